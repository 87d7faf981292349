//! A level for each gesture, which is what a person means and what a task is moved by.

use crate::signal::Gesture;

/// A graded mixture of single gestures: a level for each, by name. The default is rest.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drive(pub Vec<(Gesture, f64)>);

impl Drive {
    /// `gesture`, or both halves of a pair, at one `level`.
    pub fn of(gesture: &Gesture, level: f64) -> Self {
        let singles = gesture.parts().map(Gesture::new).filter(|single| !single.is_rest());
        Self(singles.map(|single| (single, level)).collect())
    }

    /// The level of the single gesture with this name; 0 if it takes no part.
    pub fn level(&self, single: &str) -> f64 {
        self.0.iter().find(|(gesture, _)| gesture.is(single)).map_or(0.0, |&(_, level)| level)
    }

    /// The greatest level; 0 at rest.
    pub fn strongest(&self) -> f64 {
        self.0.iter().map(|&(_, level)| level).fold(0.0, f64::max)
    }

    /// The gestures that take part, joined as in `flexion+radial`, or rest if none does.
    pub fn gesture(&self) -> Gesture {
        let singles = self.0.iter().map(|(gesture, _)| gesture.clone());
        singles.reduce(|others, last| Gesture::pair(&others, &last)).unwrap_or_else(Gesture::rest)
    }
}
