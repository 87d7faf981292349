//! What the days of play changed: figures 2A, 8 and 9 of Lobov et al. 2018.

use super::games::{self, Game, by_day, first_and_last_games, scores};
use crate::chart::means;
use crate::tasks::calibration::muscle_sources;
use crate::tasks::pacman::pursuit::Rate;
use crate::tasks::prelude::*;

/// Where there are two days, only the subjects who have both are drawn, so that the bars are those of the tests.
fn first_and_last(
    title: &str,
    y_title: &str,
    meaning: &str,
    mut measures: Vec<(&str, Timeline)>,
) -> Option<Figure> {
    measures.retain(|(_, timeline)| !timeline.days.is_empty());
    let (mut first, mut last, mut drawn) = (Vec::new(), Vec::new(), Vec::new());
    for (place, (_, timeline)) in (0..).map(f64::from).zip(&measures) {
        let before = first.len();
        first.extend(timeline.pairs().iter().map(|pair| (place, pair.0)));
        last.extend(timeline.pairs().iter().map(|pair| (place, pair.1)));
        if timeline.ends().is_none() {
            first.extend(timeline.members.iter().flatten().map(|day| (place, day.1)));
        }
        drawn.push(first.len() - before);
    }
    let n = range_of(drawn)?;
    let mut ends: Vec<(u32, u32)> = measures.iter().filter_map(|(_, timeline)| timeline.ends()).collect();
    ends.dedup();
    let names = match ends[..] {
        [(first, last)] => [format!("Day {first}"), format!("Day {last}")],
        _ => ["First day".to_owned(), "Last day".to_owned()],
    };
    let mut series = vec![Series::new(&names[0], first), Series::new(&names[1], last)];
    series.retain(|one| !one.values.is_empty());
    let chart = means(Axis::named("", measures.iter().map(|measure| measure.0)), y_title, &series);
    let tested = measures.iter().filter_map(|(name, timeline)| {
        let (first, last) = timeline.ends()?;
        let days = if ends.len() > 1 { format!(" (day {first} to {last})") } else { String::new() };
        Some(timeline.change_test(&format!("{name}{days}")))
    });
    let tests = if ends.is_empty() { "" } else { " Tests: the later day less the earlier, paired." };
    Some(
        Figure::new(title, chart, format!("{meaning} Mean ± SE, a point a subject, n = {n}.{tests}"))
            .tested(tested),
    )
}

fn score_timeline(members: &[Member], input: Input) -> Timeline {
    Timeline::new(members, |results| scores(results, input))
}

pub(super) fn progress(members: &[Member]) -> Vec<Figure> {
    let by_input = Input::ALL.map(|input| (input.label(), score_timeline(members, input)));
    let meaning = format!("In {}.", games::game_length(&results_of(members)));
    let shown = [
        first_and_last("Score by interface (fig. 2A)", "Points a game", &meaning, by_input.into()),
        games::score(&Scope::Cohort(members)),
        games::deviation(&Scope::Cohort(members)),
    ];
    shown.into_iter().flatten().collect()
}

pub(super) fn roster(members: &[Member]) -> Vec<RosterColumn> {
    let timeline = score_timeline(members, Input::Emg);
    let days = timeline.ends().map_or(timeline.days.clone(), |(first, last)| vec![first, last]);
    let column = |day| RosterColumn {
        heading: format!("EMG score, day {day}"),
        cells: (0..members.len()).map(|member| shown(timeline.value(member, day), 0)).collect(),
    };
    days.into_iter().map(column).collect()
}

/// The example is the subject with the median gain in score, so that it cannot be picked to flatter.
pub(super) fn example(members: &[Member], warnings: &mut Vec<Text>) -> Vec<Block> {
    let timeline = score_timeline(members, Input::Emg);
    let gain = |member: &usize| timeline.change(*member);
    let mut players =
        Vec::from_iter((0..members.len()).filter(|&member| !timeline.members[member].is_empty()));
    if players.iter().any(|member| gain(member).is_some()) {
        players.retain(|member| gain(member).is_some());
    }
    players.sort_by(|a, b| gain(a).unwrap_or(0.0).total_cmp(&gain(b).unwrap_or(0.0)));
    let Some(Member { subject, results }) = players.get(players.len() / 2).map(|&member| &members[member])
    else {
        return Vec::new();
    };
    let heading = html! {
        h3 { "One subject's games and muscles (fig. 8 and 3B)" }
        p.note { "Subject " (subject.code) ", whose change in score is the median of " (players.len()) "." }
    };
    let figures =
        first_and_last_games(results, warnings).into_iter().chain(muscle_sources(results, warnings));
    vec![
        Block::Text(heading),
        Block::Figures(
            figures.map(|figure| figure.noted([format!("Subject {} alone.", subject.code)])).collect(),
        ),
    ]
}

pub(super) fn steering(members: &[Member]) -> Vec<Block> {
    let timeline =
        |figure: &dyn Fn(&Game) -> Option<f64>| Timeline::new(members, |results| by_day(results, figure));
    let deviation = vec![
        ("size of the mode", timeline(&|game| Some(game.mode_rad?.abs().to_degrees()))),
        ("SD", timeline(&|game| Some(game.sd_rad?.to_degrees()))),
    ];
    let rates = |name: &str, part: fn(Rate) -> Option<f64>| {
        let of = |way: Direction| (way.name(), timeline(&|game| Some(100.0 * part(game.rates.of(way))?)));
        let meaning = format!("Time in which each gesture was made and was {name}.");
        let title = format!("{} gestures (fig. 9B)", capital(name));
        first_and_last(&title, "Share of the game (%)", &meaning, Direction::ALL.map(of).into())
    };
    let spread = "The commonest angle to the best course, and the angles' spread.";
    let shown = [
        rates("optimal", |rate| rate.optimal),
        rates("incorrect", |rate| rate.incorrect),
        first_and_last("Deviation (fig. 9A)", "Angle (°)", spread, deviation),
        games::errors(&Scope::Cohort(members)),
    ];
    let shown: Vec<Figure> = shown.into_iter().flatten().collect();
    if shown.is_empty() {
        return Vec::new();
    }
    vec![Block::Text(html! { h3 { "Steering by EMG, before and after" } }), Block::Figures(shown)]
}
