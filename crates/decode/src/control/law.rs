//! Control laws: from decisions and effort to a direction and a speed.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::drive::Drive;
use super::mapping::Mapping;
use super::resting_level::RestingLevel;
use super::signal::Control;
use crate::error::optional_in_range;
use crate::signal::{Filter, Gesture};
use crate::{Context, Decision, Decoder, EffortScale, Learnt, Model, Revision, SpeedFrom, Status};

struct Constants {
    /// Ameri et al. 2018, eq. 1.
    fitts_threshold: f32,
    /// Lobov et al. 2015: α = 0.003 at 2 kHz.
    level_time_constant_s: f64,
}

/// A row for each revision of the control laws. Stored logs replay by their row, so add one and edit none.
const REVISIONS: &[Constants] = &[Constants { fitts_threshold: 0.2, level_time_constant_s: 0.167 }];
/// The newest revision of the control laws. An older one serves only to replay a log.
pub const CONTROL_REVISION: Revision = Revision::newest_of(REVISIONS);

fn ceiling<'de, D: serde::Deserializer<'de>>(from: D) -> Result<Option<f32>, D::Error> {
    optional_in_range(from, 0.2..=1.0)
}

/// How effort becomes speed.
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
    /// The mean of all channels.
    All,
    /// The last channel, which is then kept out of classification.
    Last,
    /// The channel that was strongest when the decided gesture was calibrated.
    StrongestInGesture,
}

/// The choices of a control law.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ControlSettings {
    /// Which gesture steers which way.
    pub mapping: Mapping,
    /// It is not used with a decoder whose speed is [from its drive](SpeedFrom::Drive).
    pub law: SpeedLaw,
    /// The share of a gesture's calibrated effort that already gives its top speed.
    #[serde(deserialize_with = "ceiling")]
    pub effort_ceiling: Option<f32>,
    /// Where effort tracking measures.
    pub level_channels: LevelChannels,
}

impl ControlSettings {
    /// The share of full speed, which may pass 1, for `effort` during the gesture `class`.
    fn speed(&self, class: usize, effort: f32, scale: &EffortScale, revision: Revision) -> f32 {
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

    fn control(&self, decision: &Decision, effort: f32, model: &Model, revision: Revision) -> Control {
        let (gesture, length) = (&model.classes()[decision.class], decision.drive_length);
        let is_graded = model.kind().profile().speed_from == SpeedFrom::Drive;
        let speed = match is_graded {
            _ if gesture.is_rest() => 0.0,
            true => (length / self.effort_ceiling.unwrap_or(1.0)).min(1.0),
            false => self.speed(decision.class, effort, model.effort(), revision),
        };
        // The length of a graded drive has gone into the speed, so only its direction is left to use.
        let share =
            |single: usize| decision.drive[single] / if is_graded && length > 0.0 { length } else { 1.0 };
        let (mut q, mut sensitivity) = ([0.0; 4], 0.0);
        for binding in &self.mapping.0 {
            let single = model.singles().iter().position(|single| single.same_as(&binding.gesture));
            let output = single.map_or(0.0, share);
            q[binding.direction as usize] = output;
            sensitivity += output * binding.sensitivity;
        }
        let active: f32 = q.iter().sum();
        let drive = match decision.status {
            Status::NotRecognised => Drive::default(),
            Status::Moving if is_graded => {
                let levels = (0..).map(|single| f64::from(share(single) * speed));
                Drive(model.singles().iter().cloned().zip(levels).filter(|&(_, level)| level > 0.0).collect())
            }
            // Each half of a classifier's likeliest class goes at the whole speed, as joints do in the TAC test.
            _ => Drive::of(gesture, speed.clamp(0.0, 1.0).into()),
        };
        Control {
            drive,
            status: decision.status,
            q,
            speed: if active > 0.0 { (speed * (sensitivity / active)).clamp(0.0, 1.0) } else { 0.0 },
            gesture: (decision.status != Status::NotRecognised).then(|| gesture.clone()),
            muscle_level: 0.0,
        }
    }
}

/// Each channel's rectified signal under an exponential average.
#[derive(Clone, Debug)]
pub struct MuscleLevels {
    weight: f32,
    levels: Vec<f32>,
}

impl MuscleLevels {
    /// `revision` gives the time constant.
    pub fn new(rate_hz: f64, revision: Revision) -> Self {
        let time_constant_s = revision.row_of(REVISIONS).level_time_constant_s;
        Self { weight: (1.0 - (-1.0 / (rate_hz * time_constant_s)).exp()) as f32, levels: Vec::new() }
    }

    /// Takes one sample of every channel.
    pub fn push(&mut self, row: &[f32]) {
        self.levels.resize(row.len(), 0.0);
        for (level, value) in self.levels.iter_mut().zip(row).filter(|(_, value)| value.is_finite()) {
            *level += self.weight * (value.abs() - *level);
        }
    }

    /// The mean over channels.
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
    /// The rows for which clipping is still reported: a second's worth, so that a warning can be read.
    clipped_rows: usize,
    resting: RestingLevel,
    control: Control,
}

impl Controller {
    /// Use [`CONTROL_REVISION`] unless an old log is being replayed.
    pub fn new(model: Arc<Model>, settings: ControlSettings, revision: Revision) -> Self {
        Self {
            decoder: Decoder::new(model.clone()),
            filter: model.filter.build(model.channels(), model.rate_hz()).ok(),
            filtered: vec![0.0; model.channels()],
            levels: MuscleLevels::new(model.rate_hz(), revision),
            resting: RestingLevel::new(&model),
            model,
            settings,
            revision,
            class: None,
            clipped_rows: 0,
            control: Control::default(),
        }
    }

    /// The model that it began with.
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
        self.class = Some(decision.class);
        self.resting.note(decision);
        let excess = self.resting.excess(decision);
        self.control = match excess {
            Some(excess) if excess <= 0.0 => Control { gesture: Some(Gesture::rest()), ..Control::default() },
            _ => {
                let effort =
                    excess.map_or(decision.effort, |excess| self.model.effort().rest_threshold + excess);
                self.settings.control(decision, effort, &self.model, self.revision)
            }
        };
        Some(decision)
    }

    /// See [`Decoder::learn`].
    pub fn learn(&mut self, context: &Context) {
        self.decoder.learn(context);
    }

    /// See [`Decoder::set_in_use`].
    pub fn set_in_use(&mut self, is_in_use: bool) {
        self.decoder.set_in_use(is_in_use);
    }

    /// See [`Decoder::learnt`].
    pub fn learnt(&self) -> Learnt {
        self.decoder.learnt()
    }

    /// See [`Decoder::snapshot`].
    pub fn snapshot(&self) -> Model {
        self.decoder.snapshot()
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
        self.resting.retake(&self.model);
        self.decoder.set_resting_levels(self.resting.muscle_levels);
    }

    /// Each channel's smoothed activity, in the source's unit. It is empty before the first sample.
    pub fn channel_levels(&self) -> &[f32] {
        &self.levels.levels
    }

    /// Whether clipping has stopped a movement in the last second.
    pub fn was_clipped(&self) -> bool {
        self.clipped_rows > 0
    }

    /// The control signal, which holds until the next decision.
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

    /// Stops, and waits for a new window, as after a lost signal. What has been learnt stays, and so does a misfit.
    pub fn interrupt(&mut self) {
        self.decoder.reset();
        self.filter.iter_mut().for_each(Filter::reset);
        self.levels.levels.clear();
        (self.class, self.clipped_rows, self.control) = Default::default();
    }

    /// Stops, and begins again from the model as it was calibrated. A resting level that was measured again stays.
    pub fn reset(&mut self) {
        let fresh = Self::new(self.model.clone(), self.settings.clone(), self.revision);
        self.resting = std::mem::replace(self, fresh).resting;
        self.decoder.set_resting_levels(self.resting.muscle_levels);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::{WRIST, noise_recording};
    use crate::{Arm, DecoderKind, Progress, TrainOptions, train};

    fn speed(law: SpeedLaw, effort_ceiling: Option<f32>, effort: f32) -> f32 {
        let (mapping, level_channels) = (Mapping::wrist(Arm::Right), LevelChannels::All);
        let scale = EffortScale {
            rest_threshold: 2.0,
            max: 40.0,
            class_max: vec![20.0],
            class_mean: vec![15.0],
            strongest_channel: vec![0],
            channel_means: vec![vec![15.0]],
        };
        ControlSettings { mapping, law, effort_ceiling, level_channels }.speed(
            0,
            effort,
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
    fn a_graded_drive_keeps_its_proportions_and_its_length_is_the_speed() {
        let options = TrainOptions { decoder: DecoderKind::DIRECT, ..TrainOptions::default() };
        let calibration = noise_recording(&[WRIST[0], WRIST[1], WRIST[3]], 1.0, 1);
        let model = train(&[calibration], &[], &options, &Progress::default()).unwrap();
        let settings = ControlSettings {
            mapping: Mapping::wrist(Arm::Right),
            law: SpeedLaw::Pursuit,
            effort_ceiling: None,
            level_channels: LevelChannels::All,
        };
        let (drive, status) = (vec![0.3, 0.4], Status::Moving);
        let decision = Decision { drive, status, class: 2, drive_length: 0.5, ..Decision::default() };
        let control = settings.control(&decision, 0.0, &model, Revision::FIRST);
        assert!(control.velocity().distance((-0.3, 0.4).into()) < 1e-6, "{control:?}");
        let levels = ["flexion", "radial", "ulnar"].map(|single| (1e3 * control.drive.level(single)).round());
        assert_eq!(levels, [300.0, 400.0, 0.0]);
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
