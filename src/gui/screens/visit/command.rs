//! What a stage's screen can ask the visit to do.

use crate::decode::Tuning;
use crate::signal::Gesture;
use crate::store::Ending;

pub enum Command {
    Proceed,
    /// Does what a review advises, for this visit only.
    FollowAdvice,
    PlayAnyway,
    /// Leaves out the games that no gesture works for, and goes on with the rest of the day.
    LeaveOut(Vec<Gesture>),
    /// These two highlight one of the games on offer, and start it.
    Mark(usize),
    Choose(usize),
    Redo(Vec<Gesture>),
    /// This and `Swap` are the user's own choice, so they are saved for later days.
    PlayWithout(Vec<Gesture>),
    Swap {
        old: Gesture,
        new: Gesture,
    },
    Tune(Tuning),
    CalibrateAgain,
    End(Ending),
    /// Skips a task that has not begun.
    Skip,
    PlayAgain,
    /// Asks for the staff's PIN.
    Unlock,
    Leave,
}

/// Whether whoever is at the screen may change the fitting.
#[derive(Clone, Copy, PartialEq)]
pub enum FittingRight {
    Granted,
    BehindPin,
    /// There is no PIN to give, as on a patient's own computer.
    Denied,
}
