//! What to practise, in words that a patient can take home.

use maud::Markup;

use crate::chart::words::{capital, count};
use crate::signal::{Direction, Gesture};
use crate::store::Journal;
use crate::task::Input;
use crate::tasks::pacman::rules::Pacman;
use crate::tasks::parts::{Cohort, advice};

pub fn what_to_practise(cohort: &Cohort, journal: &Journal) -> Option<Markup> {
    let games = journal
        .games()
        .map(|(played, _)| played)
        .filter(|played| played.summary.completed && !played.summary.damaged);
    let alike = games.filter(|played| {
        played.info.task.get::<Pacman>().is_some()
            && Cohort::of(&played.info) == *cohort
            && played.info.input() == Input::Emg
    });
    let alike = Journal { played: alike.cloned().collect() };
    let (latest, _) = alike.games().next_back()?;
    let problem = alike.problem_direction();
    let gesture = problem.and_then(|direction| latest.info.control.mapping.gesture(direction));
    let (Some(direction), Some(gesture)) = (problem, gesture) else {
        return Some(advice("", "No gesture stands out as a problem. Keep playing as you are."));
    };
    let share = latest.summary.score.expect::<Pacman>().pursuit.rates.of(direction).error_share();
    let how_often = share.map_or(String::new(), |share| {
        format!(" ({} in 100 in the last game)", count((100.0 * share).round() as usize, "time"))
    });
    let why = format!(
        "In the latest games this was the problem gesture: the one most often made at the wrong moment{how_often}. {}",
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
