//! A round in reports, and as text.

use std::fmt::Display;
use std::marker::PhantomData;

use super::RoundGame;
use crate::analysis::stats::Measured;
use crate::chart::words::{in_sentence, named_value, percent};
use crate::chart::{Figure, Point};
use crate::language::tr;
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
    let stuck = tally.cannot_let_go.map(|_| tr!("report-stuck").to_owned());
    let words =
        stuck.or(tally.cannot_reach.map(|way| tr!("report-cannot-reach", direction = way.in_words())))?;
    Some(if tally.ended_unrelaxed == Some(true) {
        tr!("report-ended-early", hindrance = words)
    } else {
        words
    })
}

pub fn score_text<T: RoundGame>(score: &T::Score) -> String {
    let tally = T::tally(score);
    let successes = format!(
        "{} of {} ({})",
        tally.succeeded,
        tally.succeeded + tally.missed,
        text::percent(tally.success_rate)
    );
    let trained = T::OUTCOMES.iter().zip(T::trained_as_shown(score));
    [
        text::lines(&[("Score", tally.score.to_string()), ("Level", tally.level.to_string())]),
        text::lines(&[(T::PRIZES, successes)]),
        text::lines(&Vec::from_iter(trained.map(|(figure, value)| (figure.name, figure.in_words(value))))),
        text::lines(&Vec::from_iter(hindrance(tally).map(|words| ("Held back", words)))),
    ]
    .concat()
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
    known.map(|(figure, value)| format!("{} {}", in_sentence(figure.name), figure.in_words(value))).collect()
}

/// For the day's table.
pub fn result<T: RoundGame>(score: &T::Score) -> String {
    let tally = T::tally(score);
    let successes = tr!(
        "report-round-won",
        won = tally.succeeded,
        all = tally.succeeded + tally.missed,
        prizes = in_sentence(T::PRIZES)
    );
    let mut parts = vec![tr!("report-round-points", count = tally.score), successes];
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
    let trend =
        |name: &dyn Display, axis: &str, meaning: &str, figure: &dyn Fn(&Digest<T>) -> Option<f64>| {
            let series = whose.series(|course| by_day(course, figure));
            over_days(&named_value(T::TITLE, in_sentence(name)), axis, meaning, &whose.courses(), series)
        };
    let trained = T::OUTCOMES.iter().zip(T::TRAINED).enumerate().map(|(index, (figure, meaning))| {
        let meaning = format!("{meaning} {}", figure.which_is_better());
        trend(&figure.name, &figure.with_unit(), &meaning, &|game| game.trained[index])
    });
    let others = [
        trend(
            &tr!("report-round-success"),
            tr!("report-round-success-axis"),
            tr!("report-round-success-meaning"),
            &|game| Some(100.0 * game.tally.success_rate?),
        ),
        trend(
            &tr!("report-difficulty"),
            tr!("report-difficulty-axis"),
            tr!("report-round-adapts"),
            &|game| game.tally.difficulty,
        ),
    ];
    trained.chain(others).flatten().collect()
}

pub fn subject_part<T: RoundGame>(subject: &SubjectView) -> SubjectPart {
    let &SubjectView { course, unlike, .. } = subject;
    let Some(latest) = course.of::<Digest<T>>().next_back() else { return SubjectPart::default() };
    let mut figures = Vec::from_iter(
        latest.tally.success_rate.map(|rate| tr!("report-round-succeeded", share = percent(Some(rate)))),
    );
    figures.extend(trained_in_words::<T>(latest.trained));
    if let Some(words) = hindrance(&latest.tally) {
        figures = vec![words];
    }
    let games = course.of::<Digest<T>>().chain(unlike.of()).count();
    let sentence = tr!(
        "report-round-latest",
        task = T::TITLE,
        games = games,
        day = latest.day,
        figures = figures.join(", ")
    );
    SubjectPart {
        sentences: Vec::from_iter((!figures.is_empty()).then_some(sentence)),
        advice: latest
            .tally
            .cannot_let_go
            .map(|_| advice(tr!("report-practise-relaxing"), tr!("report-round-relax"))),
        trends: trends::<T>(&Whose::Subject(subject)),
        ..SubjectPart::default()
    }
}

pub fn study_part<T: RoundGame>(members: &[Member]) -> StudyPart {
    StudyPart { trends: trends::<T>(&Whose::Cohort(members)), ..StudyPart::default() }
}
