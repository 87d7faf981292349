//! The first page, in words that a patient can take home.

use maud::{Markup, html};

use crate::report::chart::Point;
use crate::report::course::{Cohort, Course, daily, ends};
use crate::report::figures::trends;
use crate::report::page::{Figure, figures, tiles};
use crate::report::words::{capital, count, fixed};
use crate::signal::{Direction, Gesture};
use crate::store::{Input, Journal, Programme};

/// As many as fit on the page.
pub const FIGURES: usize = 4;
/// A change smaller than this share is within the ups and downs of any two days.
const NOTABLE_CHANGE: f64 = 0.1;

/// The most telling first. Adapted difficulty holds the score level, so there the catch rate stands in.
pub fn trends(cohort: &Cohort, course: &Course) -> Vec<Figure> {
    let headline = if cohort.adapted { trends::caught } else { trends::score };
    let all = [headline, trends::deviation, trends::errors, trends::throughput, trends::accuracy];
    all.into_iter().filter_map(|figure| figure(&[course])).collect()
}

pub fn page(cohort: &Cohort, course: &Course, journal: &Journal, programme: Option<&Programme>) -> Markup {
    let scores = course.scores(Input::Emg);
    let steering = course.by_day(|game| Some(game.mean_abs_rad?.to_degrees()));
    let last_kind = course.fitts.last().map(|run| (&run.decoder, run.rules));
    let runs = course.fitts.iter().filter(|run| Some((&run.decoder, run.rules)) == last_kind);
    let throughput = daily(runs.map(|run| (run.day, run.all.throughput_bps)));
    let cherries: u32 = course.games_by(Input::Emg).map(|game| game.cherries).sum();
    let days = match programme.filter(|_| !cohort.is_free_play) {
        Some(programme) => {
            // A day that was only skipped through is behind the subject, but was not done.
            let done = course.days.iter().filter(|&&day| day <= journal.days_done(programme)).count();
            (format!("{done} of {}", programme.days), "days done")
        }
        None => {
            (course.days.len().to_string(), if course.days.len() == 1 { "day played" } else { "days played" })
        }
    };
    let latest = |days: &[Point], decimals, unit, words| {
        days.last().map(|last| (fixed(last.1, decimals) + unit, words))
    };
    let facts = [
        Some(days),
        latest(&scores, 0, "", "latest score"),
        scores.first().map(|_| (cherries.to_string(), "cherries caught in all")),
        latest(&steering, 0, "°", "off the best course, lately"),
        latest(&throughput, 2, "", "bit/s at reaching targets"),
    ];
    let sentences = [
        change("The score", &scores, 0, " points", true).filter(|_| !cohort.adapted),
        change("Steering", &steering, 0, "° off course", false),
        change("Reaching targets", &throughput, 2, " bit/s", true),
    ];
    html! {
        (tiles(&facts.into_iter().flatten().collect::<Vec<_>>()))
        p {
            @if course.days.len() < 2 { "This is the starting point. Progress will show from the second day. " }
            @for sentence in sentences.iter().flatten() { (sentence) " " }
            @if cohort.adapted { "The game is fitted to this player, so its scores do not compare with other people's." }
        }
        (pacman_advice(cohort, journal).or_else(|| fitts_advice(course)).unwrap_or_default())
        (figures(cohort.tag(), trends(cohort, course).into_iter().take(FIGURES)))
    }
}

fn change(what: &str, days: &[Point], decimals: usize, unit: &str, more_is_better: bool) -> Option<String> {
    let (first, last) = ends(days)?;
    let verdict = match last - first {
        change if change.abs() <= NOTABLE_CHANGE * first.abs() => "is about the same as at the start",
        change if (change > 0.0) == more_is_better => "has improved",
        _ => "is not as good as at the start",
    };
    let (from, to) = (fixed(first, decimals), fixed(last, decimals));
    Some(format!(
        "{what} {verdict}: from {from}{unit} on day {} to {to}{unit} on day {}.",
        days[0].0,
        days[days.len() - 1].0
    ))
}

fn pacman_advice(cohort: &Cohort, journal: &Journal) -> Option<Markup> {
    let games = journal
        .games()
        .map(|(played, _)| played)
        .filter(|played| played.summary.completed && !played.summary.damaged);
    let alike =
        games.filter(|played| Cohort::of(&played.info) == *cohort && played.info.input() == Input::Emg);
    let alike = Journal { played: alike.cloned().collect() };
    let (latest, game) = alike.games().next_back()?;
    let problem = alike.problem_direction();
    let gesture = problem.and_then(|direction| latest.info.control.mapping.gesture(direction));
    Some(html! {
        div.advice {
            @if let (Some(direction), Some(gesture)) = (problem, gesture) {
                h3 { "What to practise: going " (direction.name()) " (" (gesture.name()) ")" }
                p {
                    "In the latest games this was the problem gesture: the one most often made at the wrong moment"
                    @if let Some(share) = game.pursuit.rates.of(direction).error_share() {
                        " (" (count((100.0 * share).round() as usize, "time")) " in 100 in the last game)"
                    }
                    ". " (exercise(gesture, direction))
                }
            } @else {
                h3 { "What to practise" }
                p { "No gesture stands out as a problem. Keep playing as you are." }
            }
        }
    })
}

fn fitts_advice(course: &Course) -> Option<Markup> {
    let run = course.fitts.last()?;
    let (single, combined) = (run.single.throughput_bps?, run.combined.throughput_bps.unwrap_or(0.0));
    let (what, why) = if run.all.overshoot? >= 0.5 {
        ("stopping on the target", "The cursor often ran past. Ease off as it gets near, then relax fully.")
    } else if combined < (1.0 - NOTABLE_CHANGE) * single {
        (
            "moving and turning together",
            "Targets that need both were slower. Bend the wrist and turn the forearm at once.",
        )
    } else {
        ("nothing in particular", "The cursor stops well, and reaches all kinds of target alike.")
    };
    Some(html! { div.advice { h3 { "What to practise: " (what) } p { (why) } } })
}

fn exercise(gesture: &Gesture, direction: Direction) -> String {
    format!(
        "{}, hold for a moment, then relax fully. In the game, let go as soon as pacman has gone far enough {}.",
        capital(movement(gesture)),
        direction.name()
    )
}

fn movement(gesture: &Gesture) -> &'static str {
    match gesture.name() {
        "flexion" => "bend the wrist towards the palm",
        "extension" => "bend the wrist back",
        "radial" => "tilt the hand towards the thumb",
        "ulnar" => "tilt the hand towards the little finger",
        "pronation" => "turn the palm down",
        "supination" => "turn the palm up",
        "fist" => "make a fist",
        "open" => "spread the fingers",
        _ => "make the gesture",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn progress_is_claimed_only_where_there_is_some() {
        let said = |last, more_is_better| {
            change("It", &[(1.0, 100.0), (4.0, last)], 0, "°", more_is_better).unwrap()
        };
        assert_eq!(said(150.0, true), "It has improved: from 100° on day 1 to 150° on day 4.");
        assert!(said(150.0, false).contains("not as good") && said(105.0, true).contains("about the same"));
        assert_eq!(change("It", &[(1.0, 100.0)], 0, "", true), None);
    }
}
