//! The measures of each movement that a therapist follows, as a table and as figures.

use crate::report::prelude::*;

/// The number of days that fit across the page. The latest are shown.
const DAYS_SHOWN: usize = 10;

/// `None` if no game has its repetitions logged.
pub fn table(movements: &MovementDays) -> Option<Markup> {
    let days = Vec::from_iter(movements.iter().map(|(day, _)| day).collect::<BTreeSet<_>>());
    let days = Some(&days[days.len().saturating_sub(DAYS_SHOWN)..]).filter(|days| !days.is_empty())?;
    let cell = |measure: usize, gesture, day| {
        let made =
            movements.iter().find(|(on, made)| *on == day && made.gesture == gesture).map(|(_, made)| made);
        let is_least = MEASURES[measure].may_be_lower_bound && made.is_some_and(|made| made.not_released > 0);
        let value = made.and_then(MEASURES[measure].value);
        let value = shown(value, if value < Some(10.0) { MEASURES[measure].decimals } else { 0 });
        if is_least { format!("≥\u{a0}{value}") } else { value }
    };
    Some(html! {
        div.scroll {
            table.movements {
                thead { tr { th { (tr!("report-movements")) } th { (tr!("report-day")) } @for day in days { th.number { (day) } } } }
                @for (index, measure) in MEASURES.iter().enumerate() {
                    @let lines = movements.lines(measure);
                    tbody {
                        @for (row, (gesture, _)) in lines.iter().enumerate() {
                            tr {
                                @if row == 0 {
                                    th rowspan=(lines.len()) { (measure.title()) small { (measure.comparison.to_string()) } }
                                }
                                td { (gesture.in_words()) }
                                @for &day in days { td.number { (cell(index, gesture.clone(), day)) } }
                            }
                        }
                    }
                }
            }
        }
    })
}

pub fn figures(movements: &MovementDays, results: &SubjectResults) -> Vec<Figure> {
    let drawn = MEASURES.iter().filter_map(|measure| {
        let series =
            movements.lines(measure).into_iter().map(|(gesture, days)| Series::new(gesture.in_words(), days));
        let meaning = format!("{} {}", measure.meaning, measure.comparison);
        over_days(measure.name.text(), &measure.title(), &meaning, &[results], series.collect())
    });
    drawn.collect()
}
