//! The medals that a subject has earned, and what each day unlocks. All of it is derived from their logs.
//!
//! Nothing here depends on a score, so that a weak player earns as much as a strong one. All of it needs movement.

use super::data_prelude::*;
use super::play_history::{PlayHistory, Played};
use super::programme::Programme;
use crate::task_core::{PlayableKind, TaskPlan};

/// The backdrops, and the daily variations of the games, repeat after this many days.
pub const JOURNEY_DAYS: u32 = 10;
/// The medal for effort needs this many movements, right or wrong, or this long where none are counted.
const EFFORT_REPETITIONS: u32 = 10;
const EFFORT_S: f64 = 60.0;

/// The medals of one day.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Medals {
    pub for_coming: bool,
    pub for_effort: bool,
    pub for_finishing: bool,
}

impl Medals {
    pub fn count(self) -> u32 {
        [self.for_coming, self.for_effort, self.for_finishing].map(u32::from).iter().sum()
    }
}

impl PlayHistory {
    pub fn medals(&self, day: u32, programme: &Programme) -> Medals {
        let that_day = || self.played.iter().filter(|played| played.info.day() == Some(day));
        let tasks = || that_day().filter(|played| played.info.is_exercise() && played.has_moved());
        let movements = || tasks().filter_map(|played| played.summary.movements.as_ref());
        let for_effort = match movements().next() {
            Some(_) => movements().flatten().map(|made| made.repetitions).sum::<u32>() >= EFFORT_REPETITIONS,
            None => tasks().map(|played| played.summary.duration_s).sum::<f64>() >= EFFORT_S,
        };
        // A task that was skipped automatically, because a gesture is missing, was not given up.
        let was_given_up =
            |played: &Played| played.ending == Some(Ending::Skipped) && played.info.departure.is_none();
        let is_done = self.steps_left(day, programme).is_empty() && tasks().next().is_some();
        Medals {
            for_coming: tasks().next().is_some(),
            for_effort,
            for_finishing: is_done && !that_day().any(was_given_up),
        }
    }

    /// The dates after the programme's end on which a game was completed. Each turns a place on the map gold.
    pub fn encores(&self, programme: &Programme) -> BTreeSet<Date> {
        let last = self.played.iter().rfind(|played| played.info.position.is_some());
        let (Some(last), None) = (last, self.next(programme)) else { return BTreeSet::new() };
        let games = self
            .games()
            .map(|(played, _)| played)
            .filter(|played| played.summary.completed && played.has_moved());
        // Trying the simulated arm is not a person's practice.
        let own = games.filter(|played| played.info.simulated == last.info.simulated);
        own.map(|played| played.info.visit_date).filter(|&date| date > last.info.visit_date).collect()
    }

    /// The day whose backdrop and variations a game outside the programme uses. It is the latest day done, and after
    /// the programme's end it advances with each date played.
    pub fn day_for_fun(&self, programme: &Programme, today: Date) -> u32 {
        let is_encore = self.next(programme).is_none() && !self.finished_a_day_on(today, programme);
        let earlier_encores = self.encores(programme).range(..today).count() as u32;
        if is_encore { programme.days + earlier_encores + 1 } else { self.days_over(programme).max(1) }
    }
}

impl Programme {
    /// The names of the games and variations that `day` is the first to offer.
    pub fn novelties(&self, day: u32) -> Vec<String> {
        let plans = |day| self.plans_on(day);
        let is_new =
            |kind| !(1..day).flat_map(plans).flat_map(TaskPlan::kinds).any(|earlier| earlier == kind);
        let games = plans(day).flat_map(TaskPlan::kinds).filter(|&kind| kind.is_game() && is_new(kind));
        let twisted = plans(day).filter(|plan| plan.twists).flat_map(TaskPlan::kinds);
        let twists = twisted.filter_map(|kind: PlayableKind| kind.twist_of_day(day)).map(str::to_owned);
        distinct(games.map(|kind| tr!("journey-new-game", game = kind.kind().title())).chain(twists))
    }
}
