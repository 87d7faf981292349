//! A short calibration in a pause of a task, which needs nobody's hand from beginning to end.

use super::{Models, Visit, VisitStage};
use crate::engine::prelude::*;
use crate::engine::{NextStep, Recalibration};

/// A task whose signal stops fitting once more than this is ended, since calibrating does not help.
const MOST_RECALIBRATIONS: u32 = 2;
/// Two gestures were distinct if the cosine of their channels' levels was this far below 1. They have merged if only
/// this share of that is left.
const DISTINCT: f32 = 0.1;
const MERGED_SHARE: f32 = 0.15;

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

    /// Gives the interrupted task its new models. It ends instead if they would take one movement for two gestures.
    pub(super) fn resume_task(&mut self, models: &Models) {
        let Some(mut session) = self.interrupted.take() else { return };
        let has_merged = session
            .model()
            .zip(models.iter().flatten().next())
            .is_some_and(|(old, new)| merges_gestures(old, new));
        if !has_merged {
            session.resume(models);
        }
        (self.session, self.stage) = (Some(session), VisitStage::Playing);
        if has_merged {
            self.calibrations.clear();
            self.end_task(Ending::Skipped);
        }
    }
}

/// Whether two single gestures that were distinct in `old` have one pattern in `new`, as when one is made in place of
/// the other. A short calibration's own check cannot show that, since no two holds are quite alike.
fn merges_gestures(old: &Model, new: &Model) -> bool {
    let unlikeness = |model: &Model, a: &Gesture, b: &Gesture| {
        Some(1.0 - pattern_cosine(&model.levels_above_rest(a)?, &model.levels_above_rest(b)?))
    };
    let has_merged = |a, b| {
        let unlike = unlikeness(old, a, b).zip(unlikeness(new, a, b));
        unlike.is_some_and(|(before, now)| before > DISTINCT && now < MERGED_SHARE * before)
    };
    new.singles().iter().any(|a| new.singles().iter().any(|b| a < b && has_merged(a, b)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::decode::fixtures::{WRIST, noise_recording};
    use crate::decode::{TrainOptions, train};

    #[test]
    fn flexing_in_place_of_extending_merges_them_and_a_turned_band_does_not() {
        let model = |made: [&str; 5]| {
            let mut recording = noise_recording(&made, 1.5, 1);
            recording.spans.iter_mut().zip(WRIST).for_each(|(span, cued)| span.gesture = Gesture::new(cued));
            train(&[recording], &[], &TrainOptions::default(), &Progress::default()).unwrap()
        };
        assert!(merges_gestures(&model(WRIST), &model(["rest", "flexion", "flexion", "radial", "ulnar"])));
        assert!(!merges_gestures(&model(WRIST), &model(["rest", "extension", "radial", "ulnar", "flexion"])));
    }
}
