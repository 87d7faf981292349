//! A short calibration in a pause of a task, which needs nobody's hand from beginning to end.

use super::{Models, Visit, VisitStage};
use crate::engine::prelude::*;
use crate::engine::{NextStep, Recalibration};

/// A task whose signal stops fitting once more than this is ended, since calibrating does not help.
const MOST_RECALIBRATIONS: u32 = 2;

impl Visit {
    /// Why the present calibration interrupts a task, if it does.
    pub fn recalibration(&self) -> Option<Recalibration> {
        self.interrupted.as_ref()?.recalibration
    }

    /// Sets the task under way aside. Its log stays open, and goes on taking the signal.
    pub(super) fn interrupt_task(&mut self) {
        self.interrupted = self.session.take();
        self.calibrations.clear();
        self.first_current = self.history.played.len();
        self.recalibrations += u32::from(self.recalibration() != Some(Recalibration::Asked));
        self.stage = VisitStage::AwaitingSignal;
        if self.recalibrations > MOST_RECALIBRATIONS {
            self.end_task(Ending::Skipped);
        }
    }

    /// The shortest calibration that the interrupted task can go on with.
    pub(super) fn short_calibration(usual: CalibrationSettings) -> CalibrationSettings {
        let protocol = match usual.protocol {
            Protocol::Standard | Protocol::Quick => Protocol::Quick,
            Protocol::Ramped | Protocol::RampedShort => Protocol::RampedShort,
            Protocol::QuickTwice => Protocol::QuickTwice,
        };
        CalibrationSettings { protocol, interrupts_task: true, ..usual }
    }

    /// Acts on a review at once. A task cannot lose a gesture halfway, so it ends if one is unusable.
    pub(super) fn settle_review(&mut self, acquisition: &Acquisition) {
        let VisitStage::Review(review) = &self.stage else { return };
        match review.next.clone() {
            NextStep::Redo(gestures) => self.redo(gestures),
            _ if review.unusable.is_empty() => self.play_anyway(acquisition),
            _ => self.end_task(Ending::Skipped),
        }
    }

    /// Gives the interrupted task its new models, if there is one.
    pub(super) fn resume_task(&mut self, models: &Models) -> Option<VisitStage> {
        let session = self.interrupted.take()?;
        self.session.insert(session).resume(models);
        Some(VisitStage::Playing)
    }
}
