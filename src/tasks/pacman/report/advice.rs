//! What to practise, in words that a patient can take home.

use maud::Markup;

use crate::chart::words::capital;
use crate::signal::{Direction, Gesture};
use crate::store::{Journal, Problem};
use crate::task::Input;
use crate::tasks::pacman::rules::Pacman;
use crate::tasks::parts::{Cohort, advice};

pub fn what_to_practise(cohort: &Cohort, journal: &Journal) -> Option<Markup> {
    // A game that was left early counts here, since a stuck arm is a likely reason to leave one.
    let games = journal.games().map(|(played, _)| played).filter(|played| !played.summary.damaged);
    let alike = games.filter(|played| {
        played.info.task.get::<Pacman>().is_some()
            && Cohort::of(&played.info) == *cohort
            && played.info.input() == Input::Emg
    });
    let alike = Journal { played: alike.cloned().collect() };
    let (latest, _) = alike.games().next_back()?;
    let mapping = &latest.info.control.mapping;
    let named = |way: Direction| {
        mapping.gesture(way).map_or(way.name().to_owned(), |gesture| format!("{} ({gesture})", way.name()))
    };
    let direction = match alike.problem() {
        Some(Problem::CannotLetGo(way)) => {
            return Some(advice(
                "relaxing",
                &format!(
                    "In the latest games the arm could not let go of {}, and held it when it was of no use. \
                 More of that movement would not help. Support the forearm, breathe out, and let the hand go loose for a few seconds before each move.",
                    named(way)
                ),
            ));
        }
        Some(Problem::CannotReach(way)) if mapping.gesture(way).is_some() => {
            return Some(advice(
                "",
                &format!(
                    "In the latest games the arm could not reach {}: it was needed for long, and hardly made. \
                 Try it gently, with the forearm supported. A therapist can give it a higher sensitivity, choose another gesture for it, or fit the game to go without.",
                    named(way)
                ),
            ));
        }
        problem => problem.and_then(Problem::to_practise),
    };
    let Some((direction, gesture)) = direction.and_then(|way| Some((way, mapping.gesture(way)?))) else {
        return Some(advice("", "No gesture stands out as a problem. Keep playing as you are."));
    };
    let why = format!(
        "Over the latest games taken together, this was the gesture most often made or held on at the wrong moment. {}",
        exercise(gesture, direction)
    );
    Some(advice(&format!("going {} ({})", direction.name(), gesture.name()), &why))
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
