//! A round in reports, and as text.

use std::marker::PhantomData;

use super::{RoundGame, Trained};
use crate::chart::words::{count, fixed, percent};
use crate::chart::{Figure, Point};
use crate::store::Problem;
use crate::task::{Input, Tally};
use crate::tasks::parts::{
    Course, Finished, Member, StudyPart, SubjectPart, SubjectView, advice, courses, daily, means_table,
    over_days, pooled, text,
};

/// What is kept of one game of `T` by EMG.
pub struct Digest<T> {
    day: u32,
    tally: Tally,
    trained: [Option<f64>; 2],
    game: PhantomData<T>,
}

impl Trained {
    pub fn shown(&self, value: Option<f64>) -> String {
        text::figure(value, self.decimals, self.unit)
    }

    pub fn with_unit(&self) -> String {
        format!("{} ({})", self.name, self.unit.trim())
    }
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
        T::TRAINED.iter().zip(T::trained(score)).map(|(figure, value)| (figure.name, figure.shown(value))),
    );
    lines.extend(hindrance(tally).map(|words| ("Held back", words)));
    text::lines(&lines)
}

pub fn digest<T: RoundGame>(&Finished { summary, score, .. }: &Finished<T>, day: u32) -> Vec<Digest<T>> {
    let digest =
        Digest { day, tally: T::tally(score).clone(), trained: T::trained(score), game: PhantomData };
    Vec::from_iter((summary.input == Input::Emg).then_some(digest))
}

/// Such as "error in height 8%, time to let go 0.30 s".
fn trained_in_words<T: RoundGame>(values: [Option<f64>; 2]) -> Vec<String> {
    let known = T::TRAINED.into_iter().zip(values).filter(|(_, value)| value.is_some());
    known.map(|(figure, value)| format!("{} {}", figure.name.to_lowercase(), figure.shown(value))).collect()
}

/// For the day's table.
pub fn result<T: RoundGame>(score: &T::Score) -> String {
    let tally = T::tally(score);
    let successes =
        format!("{} of {} {}", tally.succeeded, tally.succeeded + tally.missed, T::PRIZES.to_lowercase());
    let mut parts = vec![format!("{} points", tally.score), successes];
    parts.extend(trained_in_words::<T>(T::trained(score)));
    parts.extend(hindrance(tally));
    parts.join(", ")
}

/// A figure of the games that tell how they were played, day by day.
fn by_day<T: RoundGame>(course: &Course, figure: impl Fn(&Digest<T>) -> Option<f64>) -> Vec<Point> {
    daily(
        course.of::<Digest<T>>().filter(|game| game.tally.is_telling()).map(|game| (game.day, figure(game))),
    )
}

fn trends<T: RoundGame>(courses: &[&Course]) -> Vec<Figure> {
    let trend = |name: &str, axis: &str, meaning: &str, figure: &dyn Fn(&Digest<T>) -> Option<f64>| {
        let series = pooled("", courses, |course| by_day(course, figure));
        over_days(&format!("{}: {}", T::TITLE, name.to_lowercase()), axis, meaning, courses, vec![series])
    };
    let trained = T::TRAINED.into_iter().enumerate().map(|(index, figure)| {
        trend(figure.name, &figure.with_unit(), &format!("{} Lower is better.", figure.meaning), &|game| {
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

pub fn subject_part<T: RoundGame>(&SubjectView { course, .. }: &SubjectView) -> SubjectPart {
    let Some(latest) = course.of::<Digest<T>>().next_back() else { return SubjectPart::default() };
    let mut figures =
        Vec::from_iter(latest.tally.success_rate.map(|rate| format!("{} succeeded", percent(Some(rate)))));
    figures.extend(trained_in_words::<T>(latest.trained));
    if let Some(words) = hindrance(&latest.tally) {
        figures = vec![words];
    }
    let games = count(course.of::<Digest<T>>().count(), "game");
    let sentence =
        format!("{} ({games}), on day {}: {}.", T::TITLE, fixed(latest.day.into(), 0), figures.join(", "));
    SubjectPart {
        sentences: Vec::from_iter((!figures.is_empty()).then_some(sentence)),
        advice: latest.tally.cannot_let_go.map(|_| {
            advice("relaxing", "In the latest game the arm did not let go. Support the forearm, breathe out, and let the hand go loose before each move.")
        }),
        trends: trends::<T>(&[course]),
        ..SubjectPart::default()
    }
}

pub fn study_part<T: RoundGame>(members: &[Member]) -> StudyPart {
    let named = |course: &Course| {
        let figures_of = |game: &Digest<T>| {
            let success = ("Succeeded (%)".to_owned(), game.tally.success_rate.map(|rate| 100.0 * rate));
            T::TRAINED.map(|figure| figure.with_unit()).into_iter().zip(game.trained).chain([success])
        };
        let telling = course.of::<Digest<T>>().filter(|game| game.tally.is_telling());
        telling.flat_map(figures_of).filter_map(|(name, value)| Some((name, value?))).collect()
    };
    StudyPart {
        trends: trends::<T>(&courses(members)),
        sections: means_table(T::TITLE, members, named),
        ..StudyPart::default()
    }
}
