//! What has been changed about a person's gestures in the course of one visit.

use super::Activity;
use crate::decode::Tuning;
use crate::error::Result;
use crate::signal::{Gesture, Mapping};
use crate::store::{DataDir, Enrolment};
use crate::task::{Obstacle, Remedy};

pub struct Replacement {
    pub old: Gesture,
    /// The gesture that steers in its place, if any.
    pub new: Option<Gesture>,
    /// Whether somebody chose it, so that it is kept for later days.
    pub is_for_good: bool,
}

#[derive(Default)]
pub struct Amendments {
    /// In the order made.
    replacements: Vec<Replacement>,
    pub tuning: Option<Tuning>,
}

fn replaced<'a>(mut mapping: Mapping, replacements: impl Iterator<Item = &'a Replacement>) -> Mapping {
    for Replacement { old, new, .. } in replacements {
        match new {
            Some(new) => mapping
                .0
                .iter_mut()
                .filter(|binding| binding.gesture == *old)
                .for_each(|binding| binding.gesture = new.clone()),
            None => mapping.0.retain(|binding| binding.gesture != *old),
        }
    }
    mapping
}

impl Amendments {
    pub fn replace(&mut self, replacement: Replacement) {
        self.replacements.push(replacement);
    }

    pub fn forget_unasked(&mut self) {
        self.replacements.retain(|replacement| replacement.is_for_good);
    }

    /// Whether `gesture` has been tried in this visit and given up.
    pub fn has_replaced(&self, gesture: &Gesture) -> bool {
        self.replacements.iter().any(|replacement| replacement.old == *gesture)
    }

    /// Brings a game in line. Applying them again changes nothing more. A test stays as it is, to measure what there is.
    pub fn apply(&self, activity: &mut Activity) {
        if !activity.kind.is_game() || !activity.uses_emg() || activity.is_left_out() {
            return;
        }
        let mapping = replaced(activity.control.mapping.clone(), self.replacements.iter());
        if mapping != activity.control.mapping {
            let mut lost = activity.begin_amendment().control.mapping.singles();
            lost.retain(|gesture| self.has_replaced(gesture));
            if mapping.0.is_empty() {
                return activity.depart(lost, Obstacle::NotToldApart, Remedy::LeftOut);
            }
            activity.steer_with(mapping);
            activity.depart(lost, Obstacle::NotToldApart, Remedy::OtherGestures);
        }
        if let Some(tuning) = &self.tuning {
            activity.therapy.direct = Some(tuning.clone());
        }
    }

    /// Writes those that are for good into the subject's fitting.
    pub fn keep(&self, data: &DataDir, code: &str) -> Result<()> {
        let Enrolment { mut subject, programme, .. } = data.enrolment(code)?;
        if let Some(fault) = subject.fault {
            return Err(fault);
        }
        let opened = subject.clone();
        let before = subject.therapy.mapping_for(&Mapping::wrist(subject.arm));
        let mapping =
            replaced(before.clone(), self.replacements.iter().filter(|replacement| replacement.is_for_good));
        let therapy = &mut subject.therapy;
        if mapping != before && !mapping.0.is_empty() {
            // A study's days follow only the list of what a person can make.
            therapy.gestures =
                therapy.gestures.take().or(programme.study.then(Vec::new)).map(|mut others| {
                    others.retain(|gesture| {
                        !before.singles().contains(gesture) && !mapping.singles().contains(gesture)
                    });
                    [mapping.singles(), others].concat()
                });
            therapy.mapping = Some(mapping);
        }
        // Trying the direct decoder in one free game must not make it the person's own.
        if let (Some(kept), Some(tuning)) = (&mut therapy.direct, &self.tuning) {
            kept.rule = tuning.rule;
            tuning.muscles.iter().for_each(|muscle| kept.set(muscle.clone()));
        }
        data.save_subject(&opened, &subject)
    }
}
