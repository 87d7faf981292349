//! What the screens of a visit can ask of it.

use crate::decode::Tuning;
use crate::signal::Gesture;
use crate::store::Ending;

pub enum Command {
    Proceed,
    /// Does what a review advises, for this visit only.
    FollowAdvice,
    PlayAnyway,
    /// Of the games on offer: marks one, or takes it.
    Mark(usize),
    Choose(usize),
    Redo(Vec<Gesture>),
    /// These two are somebody's own choice, and so are kept for later days.
    PlayWithout(Vec<Gesture>),
    Swap {
        old: Gesture,
        new: Gesture,
    },
    Tune(Tuning),
    CalibrateAgain,
    End(Ending),
    /// Passes over a task that has not begun.
    Skip,
    PlayAgain,
    Leave,
}
