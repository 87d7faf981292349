//! A visit's calibration: reviewing it, mending it, and training on it.

use std::path::PathBuf;
use std::sync::Arc;

use super::{Stage, Visit};
use crate::analysis::CalibrationQuality;
use crate::decode::Tuning;
use crate::device::{Paced, SimulatedArm};
use crate::engine::amendments::Replacement;
use crate::engine::training::TrainingSet;
use crate::engine::{Acquisition, Activity, Feed, Job, NextStep, Review};
use crate::error::Result;
use crate::language::fault;
use crate::signal::{Gesture, Recording};
use crate::store::{CalibrationUsed, Ending, Entry, Played, SessionLog};
use crate::task::{Calibration, Coach, Protocol};

/// More earlier wearings than this add time and little else.
const EARLIER_WEARINGS: usize = 5;
const LEAST_EARLIER_ACCURACY: f64 = 0.5;

impl Visit {
    /// Puts a steady simulated arm in the place of the source, with its calibration made, so that play begins at once.
    pub fn use_steady_arm(&mut self, acquisition: &mut Acquisition) {
        let mut arm = SimulatedArm::steady();
        let gestures = self.activities.front().map_or(&[][..], |activity| &activity.gestures);
        self.calibrations.push((Protocol::Standard, arm.calibration(gestures)));
        acquisition.primary = Some(Feed::new(Paced::boxed(arm)));
    }

    /// Calibrates `gestures` again, and keeps the others.
    pub fn redo(&mut self, gestures: Vec<Gesture>) {
        if let (Some(session), Stage::Review(_) | Stage::Calibrating) = (&mut self.session, &self.stage) {
            session.apply(Entry::Redo(gestures));
            (self.stage, self.has_redone) = (Stage::Calibrating, true);
        }
    }

    /// From a review: this visit's games go without `gestures`. What is left is checked again.
    pub fn play_without(&mut self, gestures: Vec<Gesture>, is_for_good: bool, acquisition: &Acquisition) {
        gestures
            .into_iter()
            .for_each(|old| self.amendments.replace(Replacement { old, new: None, is_for_good }));
        self.amend();
        match self.activities.front().is_some_and(Activity::is_left_out) {
            true => self.play_anyway(acquisition),
            false => self.stage = Stage::Calibrating,
        }
    }

    /// The movements that could steer in the place of one that is confused.
    pub fn spare_gestures(&self) -> Vec<Gesture> {
        let is_spare = |gesture: &Gesture| {
            !self.amendments.has_replaced(gesture)
                && self.activities.front().is_some_and(|game| !game.gestures.contains(gesture))
        };
        Gesture::MOVEMENTS.map(Gesture::new).into_iter().filter(is_spare).collect()
    }

    /// From a review: `new` is calibrated, and steers this visit's games in the place of `old`.
    pub fn swap(&mut self, old: Gesture, new: Gesture) {
        self.amendments.replace(Replacement { old, new: Some(new.clone()), is_for_good: true });
        self.amend();
        let gestures = self.activities.front().into_iter().flat_map(|activity| &activity.gestures);
        self.redo(gestures.filter(|gesture| gesture.includes(new.name())).cloned().collect());
    }

    /// From a try-out: sets the thresholds of this visit's games.
    pub fn tune(&mut self, tuning: Tuning, acquisition: &Acquisition) -> Result<()> {
        if let (Stage::Briefing(models), Some(try_out)) = (&mut self.stage, &mut self.try_out)
            && let Some(Some(model)) = models.first_mut()
        {
            *model = Arc::new(model.tuned(&tuning)?);
            try_out.change_model(model.clone(), acquisition.primary.as_ref());
            self.amendments.tuning = Some(tuning);
            self.amend();
        }
        Ok(())
    }

    /// From a try-out: starts over with a new calibration, in which gestures that were dropped unasked come back.
    pub fn calibrate_again(&mut self) {
        self.amendments.forget_unasked();
        self.activities.front_mut().into_iter().for_each(Activity::undo_amendments);
        self.calibrations.clear();
        (self.stage, self.try_out) = (Stage::AwaitingSignal, None);
    }

    pub fn is_enrolled(&self) -> bool {
        self.subject.is_some()
    }

    /// Keeps the thresholds, and the changes of gesture that somebody chose, for the person's later days.
    pub fn keep_fitting(&self) -> Result<()> {
        self.subject.as_ref().map_or(Ok(()), |code| self.amendments.keep(&self.data, code))
    }

    pub(super) fn amend(&mut self) {
        self.activities.front_mut().into_iter().for_each(|activity| self.amendments.apply(activity));
    }

    /// From a review: does what it advises.
    pub fn follow_advice(&mut self, acquisition: &Acquisition) {
        let Stage::Review(review) = &self.stage else { return };
        match review.next.clone() {
            NextStep::Redo(gestures) => self.redo(gestures),
            NextStep::PlayWithout(gestures) => self.play_without(gestures, false, acquisition),
            NextStep::Play => self.play_anyway(acquisition),
        }
    }

    /// From a review: goes on with the calibration as it is.
    pub fn play_anyway(&mut self, acquisition: &Acquisition) {
        self.stage = self.accept_calibration(acquisition).unwrap_or_else(Stage::Failed);
    }

    /// This subject's latest calibrations from other visits that fit today's, oldest first.
    pub(super) fn earlier_wearings(&self, activity: &Activity, acquisition: &Acquisition) -> Vec<PathBuf> {
        let Some((feed, now)) = acquisition.primary.as_ref().and_then(|feed| Some((feed, feed.described()?)))
        else {
            return Vec::new();
        };
        let fits = |played: &&Played| {
            let (Some(then), Some(source)) = (played.info.task.get::<Calibration>(), &played.info.source)
            else {
                return false;
            };
            // A gesture that was dropped is not among those checked, and a failed calibration teaches nothing.
            let checked = played
                .summary
                .score
                .expect::<Calibration>()
                .quality
                .as_ref()
                .map(|quality| &quality.evaluation);
            let was_sound = checked.is_none_or(|checked| {
                checked.accuracy >= LEAST_EARLIER_ACCURACY
                    && activity
                        .gestures
                        .iter()
                        .all(|gesture| checked.gestures.iter().any(|score| score.gesture == *gesture))
            });
            was_sound
                && played.summary.completed
                && (played.info.arm, played.info.simulated)
                    == (self.arm, feed.is_simulated() || self.simulated_player)
                && source.is_like(&now)
                && activity.gestures.iter().all(|gesture| then.gestures.contains(gesture))
        };
        // Guests are many people, so they have no earlier wearings.
        // In a study they would make the decoder better from day to day, and pass for the subject's own progress.
        let is_counterbalanced = activity.place.as_ref().is_some_and(|place| place.counterbalanced);
        let usable = activity.uses_earlier_wearings && self.subject.is_some() && !is_counterbalanced;
        let earlier = self.journal.played[..self.first_played].iter().filter(|_| usable).filter(fits);
        let paths: Vec<PathBuf> = earlier.map(|played| played.path.clone()).collect();
        paths[paths.len().saturating_sub(EARLIER_WEARINGS)..].to_vec()
    }

    pub(super) fn training_set(
        &self,
        recording: &Recording,
        acquisition: &Acquisition,
    ) -> Option<TrainingSet> {
        let activity = self.activities.front()?;
        let mut set = TrainingSet::new(
            recording,
            self.earlier_wearings(activity, acquisition),
            activity,
            acquisition.primary.as_ref().and_then(Feed::stated_waveform),
        );
        let has_paper_scores = |played: &Played| {
            played.is_calibration()
                && played.summary.completed
                && played
                    .summary
                    .score
                    .expect::<Calibration>()
                    .quality
                    .as_ref()
                    .is_some_and(|quality| quality.paper_scores.is_some())
        };
        set.is_first_of_a_study =
            activity.place.is_some() && !self.journal.played.iter().any(has_paper_scores);
        Some(set)
    }

    pub(super) fn review(&mut self, quality: Option<CalibrationQuality>) -> Stage {
        let (Some(quality), Some(session), Some(activity)) =
            (quality, &mut self.session, self.activities.front())
        else {
            return Stage::AwaitingSignal;
        };
        if let Ok(json) = serde_json::to_string(&quality) {
            session.apply(Entry::Quality(json));
        }
        let unseen = session.coach.as_ref().map_or_else(Vec::new, Coach::absent);
        Stage::Review(Box::new(Review::new(
            quality,
            &activity.control.mapping,
            &unseen,
            !self.has_redone,
            activity.kind.is_game(),
        )))
    }

    fn accept_calibration(&mut self, acquisition: &Acquisition) -> Result<Stage> {
        let lost = || fault!("visit-calibration-lost");
        let session = self.session.take().ok_or_else(lost)?;
        let recording = session.calibration_recording().ok_or_else(lost)?;
        let training_set = self.training_set(&recording, acquisition).ok_or_else(lost)?;
        if let Some(settings) = session.info.task.get::<Calibration>() {
            let with_earlier_wearings = training_set.has_earlier_wearings();
            self.calibration_used =
                Some(CalibrationUsed { protocol: settings.protocol, with_earlier_wearings });
            self.calibrations.push((settings.protocol, recording));
        }
        let is_needed = !self.activities.front().is_some_and(Activity::is_left_out);
        let writer = session.end(Ending::Completed);
        Ok(Stage::Training(Job::start(move |progress| {
            let played = Played::of(&SessionLog::read(&writer.finish()?)?);
            Ok((if is_needed { training_set.models(progress)? } else { Vec::new() }, Some(played)))
        })))
    }
}
