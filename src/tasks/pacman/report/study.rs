//! What the days of play changed: figures 2A, 8 and 9 of Lobov et al. 2018.

use maud::{Markup, html};

use super::games::{by_day, first_and_last_games, games_by, scores};
use super::trends;
use crate::chart::words::capital;
use crate::chart::{Axis, Figure, Point, Series, figures, means};
use crate::signal::Direction;
use crate::task::Input;
use crate::tasks::calibration::muscle_sources;
use crate::tasks::pacman::pursuit::Rate;
use crate::tasks::parts::courses;
use crate::tasks::parts::{Measure, Member, change_test, ends, measure};

/// Where some subjects have two days, only they are drawn, so that the bars are those of the tests.
fn first_and_last(title: &str, y_title: &str, meaning: &str, mut measures: Vec<Measure>) -> Option<Figure> {
    measures.retain(|measure| !measure.1.is_empty());
    let (mut first, mut last, mut drawn) = (Vec::new(), Vec::new(), Vec::new());
    for (place, (_, subjects)) in (0..).map(f64::from).zip(&measures) {
        let pairs: Vec<Point> = subjects.iter().filter_map(|days| ends(days)).collect();
        first.extend(pairs.iter().map(|pair| (place, pair.0)));
        if pairs.is_empty() {
            first.extend(subjects.iter().map(|days| (place, days[0].1)));
        }
        last.extend(pairs.iter().map(|pair| (place, pair.1)));
        drawn.push(if pairs.is_empty() { subjects.len() } else { pairs.len() });
    }
    let (fewest, most) = (drawn.iter().min()?, drawn.iter().max()?);
    let n = if fewest == most { most.to_string() } else { format!("{fewest} to {most}") };
    let series = [Series::new("First day", first), Series::new("Last day", last)];
    let chart = means(Axis::named("", measures.iter().map(|measure| measure.0)), y_title, &series);
    let caption = format!(
        "{meaning} Mean ± SE, a point a subject, n = {n}. Tests: each subject's last day less their first."
    );
    Some(Figure::new(title, chart, caption).tested(measures.iter().map(change_test)))
}

pub(super) fn progress(members: &[Member]) -> Vec<Figure> {
    let courses = courses(members);
    let by_input = Input::ALL.map(|input| measure(input.label(), members, |course| scores(course, input)));
    let meaning = format!("In {}.", trends::game_length(&courses));
    let shown = [
        first_and_last("Score by interface (fig. 2A)", "Points a game", &meaning, by_input.into()),
        trends::score(&courses),
        trends::deviation(&courses),
    ];
    shown.into_iter().flatten().collect()
}

/// The example is the subject with the median gain in score, so that it cannot be picked to flatter.
pub(super) fn example(tag: &str, members: &[Member], warnings: &mut Vec<String>) -> Markup {
    let gain = |member: &Member| ends(&scores(&member.course, Input::Emg)).map(|(first, last)| last - first);
    let mut players: Vec<&Member> =
        members.iter().filter(|member| games_by(&member.course, Input::Emg).next().is_some()).collect();
    if players.iter().any(|member| gain(member).is_some()) {
        players.retain(|member| gain(member).is_some());
    }
    players.sort_by(|a, b| gain(a).unwrap_or(0.0).total_cmp(&gain(b).unwrap_or(0.0)));
    html! {
        @if let Some(member) = players.get(players.len() / 2) {
            h3 { "One subject's games and muscles (fig. 8 and 3B)" }
            p.note { "Subject " (member.subject.code) ", whose change in score is the median of " (players.len()) "." }
            (figures(tag, first_and_last_games(&member.course, warnings).into_iter().chain(muscle_sources(&member.course, warnings))))
        }
    }
}

pub(super) fn steering(tag: &str, members: &[Member]) -> Markup {
    let deviation = vec![
        measure("size of the mode", members, |course| {
            by_day(course, |game| Some(game.mode_rad?.abs().to_degrees()))
        }),
        measure("SD", members, |course| by_day(course, |game| Some(game.sd_rad?.to_degrees()))),
    ];
    let rates = |name: &str, part: fn(Rate) -> Option<f64>| {
        let of = |way: Direction| {
            measure(way.name(), members, |course| {
                by_day(course, |game| Some(100.0 * part(game.rates.of(way))?))
            })
        };
        let meaning = format!("Time in which each gesture was made and was {name}.");
        first_and_last(
            &format!("{} gestures (fig. 9B)", capital(name)),
            "Share of the game (%)",
            &meaning,
            Direction::ALL.map(of).into(),
        )
    };
    let shown = [
        rates("optimal", |rate| rate.optimal),
        rates("incorrect", |rate| rate.incorrect),
        first_and_last(
            "Deviation (fig. 9A)",
            "Angle (°)",
            "The commonest angle to the best course, and the angles' spread.",
            deviation,
        ),
        trends::errors(&courses(members)),
    ];
    html! {
        @if shown.iter().any(Option::is_some) {
            h3 { "Steering by EMG, before and after" }
            (figures(tag, shown.into_iter().flatten()))
        }
    }
}
