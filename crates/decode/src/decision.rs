//! What a decoder makes of one window of signal, and what it can be told about that window afterwards.

use std::ops::Range;

use crate::classes::Targets;
use crate::features::argmax;
use crate::tuning::MAX_MUSCLES;

/// Whether a decision moves anything, and if not, why not.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Status {
    /// At least one level of the drive is above zero.
    Moving,
    /// The arm is relaxed.
    #[default]
    AtRest,
    /// No one gesture is likely enough to act on.
    Unsure,
    /// The arm is doing something that resembles no calibrated gesture.
    NotRecognised,
    /// The window has a gap, is flat or is clipped.
    Unusable,
}

/// A decoder's output for one window.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Decision {
    /// How far to act on each of [`Model::singles`](crate::Model::singles). It is all zeros unless the status is
    /// [`Status::Moving`]. A classifier gives 1 to a single gesture, and 1/√2 to each half of a pair.
    pub drive: Vec<f32>,
    /// Why the drive is zero, if it is.
    pub status: Status,
    /// The likeliest of [`Model::classes`](crate::Model::classes), whatever the status.
    pub class: usize,
    /// The probability of each class.
    pub probabilities: Vec<f32>,
    /// q of Lobov et al. 2018, eq. 8: a value for each single gesture, then one for rest. For decoders
    /// other than the ANN it is the mean of the classes' target outputs, weighted by their probabilities.
    pub outputs: Vec<f32>,
    /// Mean absolute value over the window and all channels, in the source's unit.
    pub effort: f32,
    /// Whether the signal is stuck at the amplifier's limits.
    pub is_clipped: bool,
    /// Under threshold control, each muscle's level: 0 at rest, and the muscle's gain during the calibrated hold.
    pub muscle_levels: [f32; MAX_MUSCLES],
    /// The number of the newest sample that it used, from 0. Lost samples are counted.
    pub row: u64,
    /// Set while the signal no longer fits the model. It does not change the drive: what to do is the caller's choice.
    pub misfit: Option<Misfit>,
    /// Whether [`Decoder::learnt`](crate::Decoder::learnt) has changed with this decision.
    pub has_learnt: bool,
    /// The drive's Euclidean length before the status set it to zero. Revision 1 of the control laws needs it.
    pub(crate) drive_length: f32,
}

impl Decision {
    /// Whether the status is [`Status::Moving`].
    pub fn is_moving(&self) -> bool {
        self.status == Status::Moving
    }

    /// Completes a classifier's decision from its probabilities: the likeliest class drives in full.
    pub(crate) fn drive_likeliest_class(&mut self, targets: &Targets) {
        self.class = argmax(&self.probabilities);
        self.outputs.fill(0.0);
        for (probability, target) in self.probabilities.iter().zip(&targets.by_class) {
            self.outputs.iter_mut().zip(target).for_each(|(output, target)| *output += probability * target);
        }
        let singles = self.drive.len();
        self.drive.copy_from_slice(&targets.by_class[self.class][..singles]);
    }
}

/// A signal that no longer fits the model, so that the band must be seen to or calibrated again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Misfit {
    /// The likeliest reason.
    pub cause: MisfitCause,
    /// The sample at which the evidence for it began, numbered as [`Decision::row`] is.
    pub since_row: u64,
}

/// Why a signal no longer fits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MisfitCause {
    /// The gestures appear on other electrodes of the ring.
    Turned,
    /// This channel, counted from 0, has lifted or saturated.
    Electrode(usize),
    /// The signal has changed in another way, as it does with a loose strap or a new posture.
    Changed,
}

/// What a decoder has learnt from context since it began.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Learnt {
    /// How far it takes the band to have turned, in half steps. It is positive towards higher channels.
    pub turned_electrodes: f32,
    /// The sample from which the latest turn by an electrode or more showed, numbered as [`Decision::row`] is.
    pub turned_at_row: Option<u64>,
    /// The furthest that any gesture has moved, in standard deviations of one window.
    pub greatest_change_sd: f32,
    /// The holds that it has learnt from and not forgotten, oldest first: each one's class and samples.
    pub holds: Vec<(usize, Range<u64>)>,
}

/// What a task knows about the latest decision, for a decoder to learn from.
#[derive(Clone, Copy, Debug)]
pub struct Context<'a> {
    /// The classes that would have been right, as indices into [`Model::classes`](crate::Model::classes).
    pub wanted: &'a [usize],
    /// If false nothing is learnt, and the context only helps to notice a misfit.
    pub teaches: bool,
}
