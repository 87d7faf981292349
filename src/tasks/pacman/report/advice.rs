//! What to practise, in words that a patient can take home.

use crate::store::{PlayHistory, Problem};
use crate::tasks::pacman::rules::Pacman;
use crate::tasks::prelude::*;

pub fn what_to_practise(cohort: &Cohort, history: &PlayHistory) -> Option<Markup> {
    // A game that was left early counts here, since a stuck arm is a likely reason to leave one.
    let games = history.games().map(|(played, _)| played).filter(|played| !played.summary.damaged);
    let alike = games.filter(|played| {
        played.info.task.get::<Pacman>().is_some()
            && Cohort::of(&played.info) == *cohort
            && played.info.input() == Input::Emg
    });
    let alike = PlayHistory { played: alike.cloned().collect() };
    let (latest, _) = alike.games().next_back()?;
    let mapping = &latest.info.control.mapping;
    let names = MovementNames::new(mapping, Input::Emg);
    let direction = match alike.problem() {
        Some(Problem::CannotLetGo(way)) => {
            let why = tr!("report-pacman-why-relaxing", movement = names.name(way));
            return Some(advice(tr!("report-practise-relaxing"), &why));
        }
        Some(Problem::CannotReach(way)) if mapping.gesture(way).is_some() => {
            return Some(advice("", &tr!("report-pacman-why-reaching", movement = names.name(way))));
        }
        problem => problem.and_then(Problem::to_practise),
    };
    let Some(gesture) = direction.and_then(|way| mapping.gesture(way)) else {
        return Some(advice("", tr!("report-pacman-keep-playing")));
    };
    Some(advice(&gesture.in_words(), &tr!("report-pacman-why-practising", movement = exercise_for(gesture))))
}
