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
    let named = |way: Direction| match mapping.gesture(way) {
        Some(gesture) => format!("{} ({})", way.in_words(), gesture.in_words()),
        None => way.in_words().to_owned(),
    };
    let direction = match alike.problem() {
        Some(Problem::CannotLetGo(way)) => {
            let why = tr!("report-pacman-why-relaxing", movement = named(way));
            return Some(advice(tr!("report-practise-relaxing"), &why));
        }
        Some(Problem::CannotReach(way)) if mapping.gesture(way).is_some() => {
            return Some(advice("", &tr!("report-pacman-why-reaching", movement = named(way))));
        }
        problem => problem.and_then(Problem::to_practise),
    };
    let Some((direction, gesture)) = direction.and_then(|way| Some((way.in_words(), mapping.gesture(way)?)))
    else {
        return Some(advice("", tr!("report-pacman-keep-playing")));
    };
    let why = tr!("report-pacman-why-going", movement = movement(gesture), direction = direction);
    Some(advice(&tr!("report-pacman-practise-going", direction = direction, gesture = gesture), &why))
}

/// The exercise for a gesture, as the start of a sentence.
fn movement(gesture: &Gesture) -> &'static str {
    match gesture.name() {
        "flexion" => tr!("report-exercise-flexion"),
        "extension" => tr!("report-exercise-extension"),
        "radial" => tr!("report-exercise-radial"),
        "ulnar" => tr!("report-exercise-ulnar"),
        "pronation" => tr!("report-exercise-pronation"),
        "supination" => tr!("report-exercise-supination"),
        "fist" => tr!("report-exercise-fist"),
        "open" => tr!("report-exercise-open"),
        _ => tr!("report-exercise-other"),
    }
}
