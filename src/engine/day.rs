//! A programme's day as one person does it: in their order, at their dose, and without what they cannot do.

use super::{Activity, Circumstances};
use crate::language::Language;
use crate::signal::{Direction, Draws};
use crate::store::{Enrolment, Journal, Place};
use crate::task::{Departure, Obstacle, Remedy, TaskPlan, Therapy};

/// The length of the game that takes the place of a test.
const SWAPPED_GAME_S: f64 = 90.0;
/// Keeps the seeds of the games that a dose adds apart from those of the day's own tasks.
const ADDED_GAME_SEEDS: u64 = 500;

impl Activity {
    /// The tasks of one day, in the order that this subject does them.
    pub fn of_day(enrolment: &Enrolment, day: u32) -> Vec<Self> {
        day_of(enrolment, day, None)
    }

    /// What is left of the subject's next day; nothing once the programme is finished.
    pub fn left_to_do(enrolment: &Enrolment, journal: &Journal) -> Vec<Self> {
        let Some((day, left)) = journal.next(&enrolment.programme) else { return Vec::new() };
        let steps = journal.steps_of_begun_day(day, &enrolment.programme);
        let numbered = day_of(enrolment, day, steps).into_iter().enumerate();
        numbered
            .filter(|(step, _)| steps.is_none() || left.contains(step))
            .map(|(_, activity)| activity)
            .collect()
    }
}

/// `steps` is the number of tasks that the day was begun with, if it has been.
fn day_of(enrolment: &Enrolment, day: u32, steps: Option<usize>) -> Vec<Activity> {
    let programme = &enrolment.programme;
    let mut activities = as_planned(enrolment, day);
    let tests = activities.iter().filter(|activity| !is_dosed(activity)).count();
    let dose = enrolment.subject.therapy.games_a_day.filter(|_| !programme.study);
    if let Some(steps) = steps.or(dose.map(|games| tests + games)) {
        resize(&mut activities, steps);
    }
    let steps = Some(activities.len()).filter(|&steps| steps != programme.steps_on(day));
    for (step, activity) in activities.iter_mut().enumerate() {
        let practice_only = activity.is_practice();
        activity.place = Some(Place {
            programme: programme.name.clone(),
            day,
            step,
            steps,
            practice_only,
            counterbalanced: programme.is_counterbalanced(),
        });
    }
    activities
}

fn as_planned(Enrolment { subject, programme, levels }: &Enrolment, day: u32) -> Vec<Activity> {
    let mut own = subject.therapy.clone();
    // Whoever is fitted with fewer than four directions is taken to have no more. A study needs it said outright.
    let fewer =
        own.mapping.as_ref().filter(|mapping| mapping.0.len() < Direction::ALL.len() && !programme.study);
    own.gestures = own.gestures.clone().or(fewer.map(|mapping| mapping.singles()));
    let standard = Therapy { slow_pace: own.slow_pace, ..Therapy::default() };
    // A subject keeps one order of inputs, so that a change between two days is not one of turn.
    let turn = subject.number as usize + if programme.is_counterbalanced() { 0 } else { day as usize };
    let made = |plan: &TaskPlan, therapy, seed| {
        Activity::of_plan(plan, &Circumstances { arm: subject.arm, levels, therapy, turn, day }, seed)
    };

    let (mut activities, mut has_swapped) = (Vec::new(), false);
    for (index, plan) in (0..).zip(&programme.tasks).filter(|(_, plan)| plan.is_on(day)) {
        let seeded_day = if plan.same_targets { 0 } else { day };
        let mut seed = u64::from(programme.seed) * 1_000_000 + u64::from(seeded_day) * 1000 + index;
        if plan.decoders.len() > 1 {
            // One order of decoders for everyone would be confounded with learning and fatigue.
            seed ^= u64::from(subject.number % 4096) << 40;
        }
        let fitted = made(plan, &own, seed);
        let planned = if programme.study { made(plan, &standard, seed) } else { fitted.clone() };
        for (mut activity, fitted) in planned.into_iter().zip(fitted) {
            let gestures = own.lacking(&activity.gestures);
            if !gestures.is_empty() {
                let planned = Language::English.speak(|| activity.task.kind().title()).to_owned();
                let remedy;
                (activity, remedy) = if own.lacking(&fitted.gestures).is_empty() {
                    (fitted, Remedy::OtherGestures)
                } else if !std::mem::replace(&mut has_swapped, true) {
                    // One game stands in for all of a day's tests, so that the day does not become a row of them.
                    let game = TaskPlan { duration_s: SWAPPED_GAME_S, ..TaskPlan::default() };
                    (made(&game, &own, seed).remove(0), Remedy::SwappedForGame)
                } else {
                    (activity, Remedy::LeftOut)
                };
                activity.departure =
                    Some(Departure { planned, gestures, obstacle: Obstacle::CannotMake, remedy });
            }
            if programme.is_counterbalanced() && (!plan.same_targets || plan.sessions() > 1) {
                activity.seed = own_layout(seed, subject.number, &activity);
            }
            activities.push(activity);
        }
    }
    activities
}

/// Some layouts are easier than others, and one that has just been played is known. Drawing one for each subject,
/// day and input gives every day and input the same expected score.
fn own_layout(seed: u64, subject: u32, activity: &Activity) -> u64 {
    let input = activity.slots.first().map_or("", |slot| slot.input.name());
    // A spreadsheet keeps 15 digits of a number.
    Draws::new(seed, &format!("layout of subject {subject} by {input}")).seed() >> 16
}

/// A game that stands in for a test keeps that test's place, so that the swap is always logged.
fn is_dosed(activity: &Activity) -> bool {
    activity.kind.is_game()
        && activity.departure.as_ref().is_none_or(|departure| departure.remedy != Remedy::SwappedForGame)
}

/// Takes games off the end, or repeats them, until there are `steps` tasks. A day without games stays as it is.
fn resize(activities: &mut Vec<Activity>, steps: usize) {
    // A game that offers a choice goes last, since it can stand for the others.
    let is_fixed = |activity: &Activity| is_dosed(activity) && !activity.offers_a_choice();
    while activities.len() > steps
        && let Some(last_game) =
            activities.iter().rposition(is_fixed).or(activities.iter().rposition(is_dosed))
    {
        activities.remove(last_game);
    }
    let games: Vec<Activity> = activities.iter().filter(|activity| is_dosed(activity)).cloned().collect();
    for (step, mut game) in (activities.len()..steps).zip(games.into_iter().cycle()) {
        game.seed += ADDED_GAME_SEEDS + step as u64;

        activities.push(game);
    }
}
