//! Naming what a person does, and not where that takes them on the screen.

use crate::language::{InWords, tr};
use crate::signal::{Direction, Gesture, Mapping};
use crate::task_core::{Input, Scoring};

/// The directions of one game, each with its gesture if the arm steered.
#[derive(Clone, Debug)]
pub struct MovementNames(Vec<(Direction, Option<Gesture>)>);

impl Default for MovementNames {
    /// For a table, which does not say how it was steered.
    fn default() -> Self {
        Self(Direction::ALL.map(|way| (way, None)).into())
    }
}

impl MovementNames {
    pub fn new(mapping: &Mapping, input: Input) -> Self {
        let named =
            |way| mapping.gesture(way).map(|gesture| (way, (input == Input::Emg).then(|| gesture.clone())));
        Self(Direction::ALL.into_iter().filter_map(named).collect())
    }

    pub fn of(scoring: &Scoring) -> Self {
        Self::new(scoring.mapping, scoring.slots.last().map_or(Input::Emg, |slot| slot.input))
    }

    pub fn directions(&self) -> impl Iterator<Item = Direction> {
        self.0.iter().map(|(way, _)| *way)
    }

    /// The gesture that steered `way`, or else the direction itself.
    pub fn name(&self, way: Direction) -> String {
        let gesture = self.0.iter().find(|(own, _)| *own == way).and_then(|(_, gesture)| gesture.as_ref());
        gesture.map_or_else(|| way.in_words(), Gesture::in_words)
    }
}

/// The exercise for a gesture, as the start of a sentence.
pub fn exercise_for(gesture: &Gesture) -> &'static str {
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
