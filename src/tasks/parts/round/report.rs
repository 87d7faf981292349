//! A round in reports, and as text.

use std::marker::PhantomData;

use super::RoundGame;
use crate::analysis::stats::Measured;
use crate::chart::words::{count, fixed, percent};
use crate::chart::{Figure, Point};
use crate::store::Problem;
use crate::task::{Input, RoundSettings, Tally};
use crate::tasks::parts::{
    Aspect, Course, Finished, Member, Outcomes, StudyPart, SubjectPart, SubjectView, Whose, advice,
    aspects_of_game, daily, over_days, text,
};

/// What is kept of one game of `T` by EMG.
pub struct Digest<T> {
    day: u32,
    tally: Tally,
    trained: [Option<f64>; 2],
    game: PhantomData<T>,
}

/// `what` is a sentence without its end.
pub fn method(what: &str, settings: &RoundSettings) -> String {
    let adaptive = if settings.adaptive { ", with adaptive difficulty" } else { "" };
    let help = (settings.assist > 0.0)
        .then(|| format!(", with tolerances wider by {:.0}%", 100.0 * settings.assist));
    format!("{what}, for {} s{adaptive}{}.", settings.duration_s, help.unwrap_or_default())
}

pub fn aspects(settings: &RoundSettings) -> Vec<Aspect> {
    aspects_of_game(settings.duration_s, settings.assist, settings.adaptive)
}

pub fn outcomes<T: RoundGame>(score: &T::Score) -> Outcomes {
    let tally = T::tally(score);
    let success =
        Measured::of_successes((0..tally.succeeded + tally.missed).map(|trial| trial < tally.succeeded));
    T::trained(score)
        .map(|figure| figure.filter(|_| tally.is_telling()))
        .into_iter()
        .chain([success])
        .collect()
}

pub fn hindrance(tally: &Tally) -> Option<String> {
    // Glide knows two gestures at most, and takes any that is stuck for one of those, so none is named.
    let stuck = tally.cannot_let_go.map(|_| "the arm did not let go".to_owned());
    let words = stuck.or(tally.cannot_reach.map(|way| Problem::CannotReach(way).in_words()))?;
    Some(words + if tally.ended_unrelaxed == Some(true) { ", so it ended early" } else { "" })
}

pub fn score_text<T: RoundGame>(score: &T::Score) -> String {
    let tally = T::tally(score);
    let successes = format!(
        "{} of {} ({})",
        tally.succeeded,
        tally.succeeded + tally.missed,
        text::percent(tally.success_rate)
    );
    let mut lines =
        vec![("Score", tally.score.to_string()), ("Level", tally.level.to_string()), (T::PRIZES, successes)];
    lines.extend(
        T::OUTCOMES
            .iter()
            .zip(T::trained_as_shown(score))
            .map(|(figure, value)| (figure.name, figure.in_words(value))),
    );
    lines.extend(hindrance(tally).map(|words| ("Held back", words)));
    text::lines(&lines)
}

pub fn digest<T: RoundGame>(&Finished { summary, score, .. }: &Finished<T>, day: u32) -> Vec<Digest<T>> {
    let digest = Digest {
        day,
        tally: T::tally(score).clone(),
        trained: T::trained_as_shown(score),
        game: PhantomData,
    };
    Vec::from_iter((summary.input == Input::Emg).then_some(digest))
}

/// Such as "error in height 8%, time to let go 0.30 s".
fn trained_in_words<T: RoundGame>(values: [Option<f64>; 2]) -> Vec<String> {
    let known = T::OUTCOMES.iter().zip(values).filter(|(_, value)| value.is_some());
    known
        .map(|(figure, value)| format!("{} {}", figure.name.to_lowercase(), figure.in_words(value)))
        .collect()
}

/// For the day's table.
pub fn result<T: RoundGame>(score: &T::Score) -> String {
    let tally = T::tally(score);
    let successes =
        format!("{} of {} {}", tally.succeeded, tally.succeeded + tally.missed, T::PRIZES.to_lowercase());
    let mut parts = vec![format!("{} points", tally.score), successes];
    parts.extend(trained_in_words::<T>(T::trained_as_shown(score)));
    parts.extend(hindrance(tally));
    parts.join(", ")
}

/// A figure of the games that tell how they were played, day by day.
fn by_day<T: RoundGame>(course: &Course, figure: impl Fn(&Digest<T>) -> Option<f64>) -> Vec<Point> {
    daily(
        course.of::<Digest<T>>().filter(|game| game.tally.is_telling()).map(|game| (game.day, figure(game))),
    )
}

fn trends<T: RoundGame>(whose: &Whose) -> Vec<Figure> {
    let trend = |name: &str, axis: &str, meaning: &str, figure: &dyn Fn(&Digest<T>) -> Option<f64>| {
        let series = whose.series(|course| by_day(course, figure));
        over_days(&format!("{}: {}", T::TITLE, name.to_lowercase()), axis, meaning, &whose.courses(), series)
    };
    let trained = T::OUTCOMES.iter().zip(T::TRAINED).enumerate().map(|(index, (figure, meaning))| {
        trend(figure.name, &figure.with_unit(), &format!("{meaning} Lower is better."), &|game| {
            game.trained[index]
        })
    });
    let adapts = "The game adapts so that about 80% succeed, so progress shows here. Higher is better.";
    let others = [
        trend("Success", "Succeeded (%)", "The share of trials that succeeded.", &|game| {
            Some(100.0 * game.tally.success_rate?)
        }),
        trend("Difficulty", "Difficulty (0 is standard)", adapts, &|game| game.tally.difficulty),
    ];
    trained.chain(others).flatten().collect()
}

pub fn subject_part<T: RoundGame>(subject: &SubjectView) -> SubjectPart {
    let &SubjectView { course, unlike, .. } = subject;
    let Some(latest) = course.of::<Digest<T>>().next_back() else { return SubjectPart::default() };
    let mut figures =
        Vec::from_iter(latest.tally.success_rate.map(|rate| format!("{} succeeded", percent(Some(rate)))));
    figures.extend(trained_in_words::<T>(latest.trained));
    if let Some(words) = hindrance(&latest.tally) {
        figures = vec![words];
    }
    let games = count(course.of::<Digest<T>>().chain(unlike.of()).count(), "game");
    let sentence =
        format!("{} ({games}), on day {}: {}.", T::TITLE, fixed(latest.day.into(), 0), figures.join(", "));
    SubjectPart {
        sentences: Vec::from_iter((!figures.is_empty()).then_some(sentence)),
        advice: latest.tally.cannot_let_go.map(|_| {
            advice("relaxing", "In the latest game the arm did not let go. Support the forearm, breathe out, and let the hand go loose before each move.")
        }),
        trends: trends::<T>(&Whose::Subject(subject)),
        ..SubjectPart::default()
    }
}

pub fn study_part<T: RoundGame>(members: &[Member]) -> StudyPart {
    StudyPart { trends: trends::<T>(&Whose::Cohort(members)), ..StudyPart::default() }
}
