//! What a therapist charts, as a table for the first page and as figures.

use std::collections::BTreeSet;

use maud::{Markup, html};

use crate::chart::words::shown;
use crate::chart::{Figure, Series};
use crate::language::tr;
use crate::store::{MEASURES, MovementDays};
use crate::tasks::parts::{Course, over_days};

/// As many of the latest days as fit across the page.
const DAYS_SHOWN: usize = 10;

/// None if no game has its repetitions logged.
pub fn table(movements: &MovementDays) -> Option<Markup> {
    let days = Vec::from_iter(movements.iter().map(|(day, _)| day).collect::<BTreeSet<_>>());
    let days = Some(&days[days.len().saturating_sub(DAYS_SHOWN)..]).filter(|days| !days.is_empty())?;
    let cell = |measure: usize, gesture, day| {
        let made =
            movements.iter().find(|(on, made)| *on == day && made.gesture == gesture).map(|(_, made)| made);
        let is_least =
            MEASURES[measure].is_cut_by_holding_on && made.is_some_and(|made| made.not_released > 0);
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

pub fn figures(movements: &MovementDays, course: &Course) -> Vec<Figure> {
    let drawn = MEASURES.iter().filter_map(|measure| {
        let series =
            movements.lines(measure).into_iter().map(|(gesture, days)| Series::new(gesture.in_words(), days));
        let meaning = format!("{} {}", measure.meaning, measure.comparison);
        over_days(measure.name.text(), &measure.title(), &meaning, &[course], series.collect())
    });
    drawn.collect()
}
