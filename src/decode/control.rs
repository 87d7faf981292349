//! Control laws: from decisions and effort to a direction and a speed.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::tone::RestingTone;
use super::{Decision, Decoder, EffortScale, Model};
use crate::signal::{Control, Filter, Gesture, Mapping, Revision, bounded};

struct Constants {
    /// Ameri et al. 2018, eq. 1.
    fitts_threshold: f32,
    /// Lobov et al. 2015: α = 0.003 at 2 kHz.
    level_time_constant_s: f64,
}

/// A row for each revision of the control laws. Stored logs replay by their row, so add one and edit none.
const REVISIONS: &[Constants] = &[Constants { fitts_threshold: 0.2, level_time_constant_s: 0.167 }];
pub const CONTROL_REVISION: Revision = Revision::newest_of(REVISIONS);

bounded!(ceiling: Option of f32 = 0.2..=1.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SpeedLaw {
    /// Effort against the greatest of any gesture, less the resting effort (Lobov et al. 2018, eq. 3–5).
    Pursuit,
    /// Effort against the greatest of the recognised gesture (Ameri et al. 2018, eq. 1).
    Fitts,
}

/// The channels that [`Control::muscle_level`] is measured on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum LevelChannels {
    All,
    Last,
    StrongestInGesture,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ControlSettings {
    pub mapping: Mapping,
    pub law: SpeedLaw,
    /// The share of a gesture's calibrated effort that already gives its top speed.
    #[serde(deserialize_with = "ceiling")]
    pub effort_ceiling: Option<f32>,
    pub level_channels: LevelChannels,
}

impl ControlSettings {
    /// `above_tone` replaces the decision's effort once the resting level has been taken again.
    pub fn speed(
        &self,
        decision: &Decision,
        above_tone: Option<f32>,
        scale: &EffortScale,
        revision: Revision,
    ) -> f32 {
        if let Some(drive) = decision.reading.drive {
            return (drive / self.effort_ceiling.unwrap_or(1.0)).min(1.0);
        }
        let (class, effort) =
            (decision.class, above_tone.map_or(decision.effort, |excess| scale.rest_threshold + excess));
        let threshold = revision.row_of(REVISIONS).fitts_threshold;
        let class_max = scale.class_max[class];
        let effort = match self.effort_ceiling {
            Some(ceiling) if effort > scale.rest_threshold => (effort / ceiling).min(class_max),
            _ => effort,
        };
        let speed = match self.law {
            SpeedLaw::Pursuit => (effort - scale.rest_threshold) / scale.max,
            SpeedLaw::Fitts => (effort / class_max - threshold) / (1.0 - threshold),
        };
        if speed.is_finite() { speed.max(0.0) } else { 0.0 }
    }
}

/// Each channel's rectified signal under an exponential average.
#[derive(Clone, Debug)]
pub struct MuscleLevels {
    weight: f32,
    levels: Vec<f32>,
}

impl MuscleLevels {
    pub fn new(rate_hz: f64, revision: Revision) -> Self {
        let time_constant_s = revision.row_of(REVISIONS).level_time_constant_s;
        Self { weight: (1.0 - (-1.0 / (rate_hz * time_constant_s)).exp()) as f32, levels: Vec::new() }
    }

    pub fn push(&mut self, row: &[f32]) {
        self.levels.resize(row.len(), 0.0);
        for (level, value) in self.levels.iter_mut().zip(row).filter(|(_, value)| value.is_finite()) {
            *level += self.weight * (value.abs() - *level);
        }
    }

    pub fn mean(&self) -> f32 {
        self.levels.iter().sum::<f32>() / self.levels.len().max(1) as f32
    }
}

/// A decoder with a control law behind it.
pub struct Controller {
    model: Arc<Model>,
    decoder: Decoder,
    settings: ControlSettings,
    revision: Revision,
    /// An amplifier's offset and hum would count as effort, so levels see the model's filter too.
    filter: Option<Filter>,
    filtered: Vec<f32>,
    levels: MuscleLevels,
    class: Option<usize>,
    /// Counts down from a second's worth, so that a warning can be read.
    clipped_rows: usize,
    tone: RestingTone,
    control: Control,
}

impl Controller {
    pub fn new(model: Arc<Model>, settings: ControlSettings, revision: Revision) -> Self {
        Self {
            decoder: Decoder::new(model.clone()),
            filter: model.filter.build(model.channels(), model.rate_hz()).ok(),
            filtered: vec![0.0; model.channels()],
            levels: MuscleLevels::new(model.rate_hz(), revision),
            tone: RestingTone::new(&model),
            model,
            settings,
            revision,
            class: None,
            clipped_rows: 0,
            control: Control::default(),
        }
    }

    pub fn model(&self) -> &Model {
        &self.model
    }

    /// Takes one sample of the model's channel count, and gives the decision if it completes one.
    pub fn push(&mut self, row: &[f32]) -> Option<&Decision> {
        self.filtered.copy_from_slice(row);
        if let Some(filter) = &mut self.filter {
            filter.apply(&mut self.filtered);
        }
        self.levels.push(&self.filtered);
        self.clipped_rows = self.clipped_rows.saturating_sub(1);
        let decision = self.decoder.push(row)?;
        if decision.is_clipped {
            self.clipped_rows = self.model.rate_hz() as usize;
        }
        let gesture = &self.model.classes()[decision.class];
        self.class = Some(decision.class);
        self.tone.note(decision);
        let above_tone = self.tone.excess(decision);
        if above_tone.is_some_and(|excess| excess <= 0.0) {
            self.control = Control { gesture: Some(Gesture::rest()), ..Control::default() };
            return Some(decision);
        }
        let (mut q, mut sensitivity) = ([0.0; 4], 0.0);
        for binding in &self.settings.mapping.0 {
            let single = self.model.singles().iter().position(|single| single.same_as(&binding.gesture));
            let activation = single.map_or(0.0, |single| decision.activations[single]);
            q[binding.direction as usize] = activation;
            sensitivity += activation * binding.sensitivity;
        }
        let active: f32 = q.iter().sum();
        let own_speed = match gesture.is_rest() {
            true => 0.0,
            false => self.settings.speed(decision, above_tone, self.model.effort(), self.revision),
        };
        let speed = if active > 0.0 { own_speed * (sensitivity / active) } else { 0.0 };
        let is_unrecognised = decision.reading.is_unrecognised;
        let gesture = (!is_unrecognised).then(|| gesture.clone());
        self.control = Control {
            q,
            speed: speed.clamp(0.0, 1.0),
            gesture_speed: own_speed.clamp(0.0, 1.0),
            gesture,
            is_unrecognised,
            muscle_level: 0.0,
        };
        Some(decision)
    }

    /// Notes that this many samples were lost just before the next.
    pub fn skip(&mut self, lost: u64) {
        self.decoder.skip(lost);
        if let Some(filter) = &mut self.filter {
            filter.skip(lost);
        }
    }

    /// Takes what the arm is doing now as its rest.
    pub fn retake_rest(&mut self) {
        self.tone.retake(&self.model);
        self.decoder.set_resting_levels(self.tone.muscle_levels);
    }

    /// Each channel's smoothed activity, in the source's unit. It is empty before the first sample.
    pub fn channel_levels(&self) -> &[f32] {
        &self.levels.levels
    }

    /// Whether clipping has stopped a movement in the last second.
    pub fn was_clipped(&self) -> bool {
        self.clipped_rows > 0
    }

    /// The standing control signal.
    pub fn control(&self) -> Control {
        let channel = match self.settings.level_channels {
            LevelChannels::All => None,
            LevelChannels::Last => Some(self.model.channels() - 1),
            LevelChannels::StrongestInGesture => {
                self.class.map(|class| self.model.effort().strongest_channel[class])
            }
        };
        let level = channel.and_then(|channel| self.levels.levels.get(channel).copied());
        Control { muscle_level: level.unwrap_or_else(|| self.levels.mean()), ..self.control.clone() }
    }

    /// Stops, and forgets the signal from before a gap. A resting level that was taken again stays.
    pub fn reset(&mut self) {
        let fresh = Self::new(self.model.clone(), self.settings.clone(), self.revision);
        self.tone = std::mem::replace(self, fresh).tone;
        self.decoder.set_resting_levels(self.tone.muscle_levels);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::Arm;

    fn speed(law: SpeedLaw, effort_ceiling: Option<f32>, effort: f32) -> f32 {
        let (mapping, level_channels) = (Mapping::wrist(Arm::Right), LevelChannels::All);
        let scale = EffortScale {
            rest_threshold: 2.0,
            max: 40.0,
            class_max: vec![20.0],
            class_mean: vec![15.0],
            strongest_channel: vec![0],
            channel_means: Vec::new(),
        };
        ControlSettings { mapping, law, effort_ceiling, level_channels }.speed(
            &Decision { effort, ..Decision::default() },
            None,
            &scale,
            Revision::FIRST,
        )
    }

    #[test]
    fn speeds_follow_the_papers_equations() {
        assert_eq!(speed(SpeedLaw::Pursuit, None, 12.0), 12.0 / 40.0 - 2.0 / 40.0);
        assert_eq!(speed(SpeedLaw::Pursuit, None, 1.9), 0.0);
        assert!((speed(SpeedLaw::Fitts, None, 12.0) - 0.5).abs() < 1e-6);
        assert_eq!(speed(SpeedLaw::Fitts, None, 3.9), 0.0);
    }

    #[test]
    fn above_the_ceiling_trying_harder_gains_nothing() {
        let at = |effort| speed(SpeedLaw::Pursuit, Some(0.5), effort);
        assert!(at(6.0) < at(10.0));
        assert_eq!([at(10.0), at(30.0)], [speed(SpeedLaw::Pursuit, None, 20.0); 2]);
        assert_eq!(at(1.9), 0.0);
    }

    #[test]
    fn the_level_covers_63_percent_of_a_step_in_167_ms_at_any_rate() {
        for rate_hz in [1000.0, 2000.0] {
            let mut levels = MuscleLevels::new(rate_hz, Revision::FIRST);
            (0..(0.167 * rate_hz) as usize).for_each(|_| levels.push(&[-1.0]));
            assert!((levels.mean() - 0.632).abs() < 0.002);
        }
    }
}
