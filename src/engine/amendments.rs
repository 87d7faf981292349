//! What has been changed about a person's gestures in the course of one visit.

use super::Activity;
use crate::decode::Tuning;
use crate::error::Result;
use crate::signal::{Gesture, Mapping};
use crate::store::DataDir;
use crate::task::{Obstacle, Remedy};

#[derive(Default)]
pub struct Amendments {
    /// In order: a gesture, and the one that steers in its place, if any.
    replaced: Vec<(Gesture, Option<Gesture>)>,
    pub tuning: Option<Tuning>,
}

impl Amendments {
    pub fn replace(&mut self, gesture: Gesture, by: Option<Gesture>) {
        self.replaced.push((gesture, by));
    }

    /// Whether `gesture` has been tried in this visit and given up.
    pub fn has_replaced(&self, gesture: &Gesture) -> bool {
        self.replaced.iter().any(|(old, _)| old == gesture)
    }

    /// Brings a game in line. Applying them again changes nothing more. A test stays as it is, to measure what there is.
    pub fn apply(&self, activity: &mut Activity) {
        if !activity.kind.is_game() || !activity.uses_emg() || activity.is_left_out() {
            return;
        }
        let before = &activity.control.mapping;
        let mut mapping = before.clone();
        for (old, new) in &self.replaced {
            mapping.0.retain_mut(|binding| match new {
                _ if binding.gesture != *old => true,
                Some(new) => {
                    binding.gesture = new.clone();
                    true
                }
                None => false,
            });
        }
        if mapping != *before {
            let earlier =
                activity.departure.iter().filter(|earlier| earlier.obstacle == Obstacle::NotToldApart);
            let mut lost: Vec<Gesture> = earlier.flat_map(|earlier| earlier.gestures.clone()).collect();
            lost.extend(before.singles().into_iter().filter(|gesture| self.has_replaced(gesture)));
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

    /// Writes them into the subject's fitting, for later days. `mapping` is the one now played with.
    pub fn keep(&self, data: &DataDir, code: &str, mapping: Option<&Mapping>) -> Result<()> {
        let mut subject = data.subject(code)?;
        if let Some(fault) = subject.fault {
            return Err(fault);
        }
        let therapy = &mut subject.therapy;
        if let Some(mapping) = mapping {
            therapy.gestures = therapy.gestures.take().map(|mut able| {
                able.retain(|gesture| !self.has_replaced(gesture) && !mapping.singles().contains(gesture));
                [mapping.singles(), able].concat()
            });
            therapy.mapping = Some(mapping.clone());
        }
        // Trying the direct decoder in one free game must not make it the person's own.
        if let (Some(kept), Some(tuning)) = (&mut therapy.direct, &self.tuning) {
            kept.rule = tuning.rule;
            tuning.muscles.iter().for_each(|muscle| kept.set(muscle.clone()));
        }
        data.save_subject(&subject)
    }
}
