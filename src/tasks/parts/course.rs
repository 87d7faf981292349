//! A subject's results over the days, cut down to a few numbers a log so that any study fits in memory.

use std::any::Any;
use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;

use super::{Finished, Reported, Setting, daily};
use crate::analysis::stats::Measured;
use crate::decode::SpeedLaw;
use crate::signal::{Gesture, distinct};
use crate::store::SourceInfo;
use crate::task::{Input, Revisions, Slot, TaskKind};

/// The task's outcomes under one decoder or input, in the order and units of its table.
pub type Outcomes = Vec<Option<Measured>>;

/// What a paper's methods say of a session.
#[derive(Debug, PartialEq)]
pub struct Method {
    /// The task, as a sentence.
    pub task: String,
    pub app_version: String,
    pub source: Option<SourceInfo>,
    pub law: SpeedLaw,
    pub slots: Vec<Slot>,
    /// Those that steer, by name.
    pub gestures: Vec<Gesture>,
    pub revisions: Revisions,
}

/// One session of a course.
#[derive(Clone)]
pub struct Sitting {
    pub day: u32,
    pub path: Arc<PathBuf>,
    /// None where each subject had a layout of their own, so that layouts favour no day and no group.
    pub shared_seed: Option<u64>,
    pub setting: Arc<Setting>,
    pub method: Arc<Method>,
    /// A practice has none of what follows.
    pub is_practice: bool,
    /// For each of the setting's decoders or inputs, in the units that reports show.
    pub outcomes: Arc<[Outcomes]>,
    /// A game's score, and where its adaptive difficulty ended.
    pub game: Option<(u32, Option<f64>)>,
    digests: Arc<dyn Any + Send + Sync>,
}

/// One subject in one cohort. Only tasks that were completed, and are undamaged and not excluded, count.
#[derive(Clone, Default)]
pub struct Course {
    /// In the order played.
    pub sittings: Vec<Sitting>,
    /// The days with more than a calibration.
    pub days: Vec<u32>,
}

/// Most sessions repeat an earlier one's setting and method, which are then stored once.
fn shared<'a, T: PartialEq + 'a>(new: T, mut earlier: impl Iterator<Item = &'a Arc<T>>) -> Arc<T> {
    earlier.find(|known| ***known == new).cloned().unwrap_or_else(|| Arc::new(new))
}

impl Course {
    pub(super) fn add<T: Reported>(&mut self, finished: &Finished<T>, day: u32) {
        let info = &finished.log.info;
        let method = Method {
            task: T::method(finished.settings),
            app_version: info.app_version.clone(),
            source: info.source.as_ref().map(SourceInfo::anonymous),
            law: info.control.law,
            slots: info.slots.clone(),
            gestures: BTreeSet::from_iter(T::gestures(finished)).into_iter().collect(),
            revisions: info.revisions,
        };
        let counted = Some(finished).filter(|_| !info.is_practice());
        let as_shown = |outcomes: Outcomes| {
            outcomes
                .into_iter()
                .zip(T::OUTCOMES)
                .map(|(value, measure)| Some(value?.times(measure.scale())))
                .collect()
        };
        let game = counted.and_then(|finished| finished.summary.score.game.as_ref());
        self.sittings.push(Sitting {
            day,
            shared_seed: (!info.is_counterbalanced()).then_some(info.seed),
            path: Arc::new(finished.log.path.clone()),
            setting: shared(Setting::of::<T>(info), self.sittings.iter().map(|earlier| &earlier.setting)),
            method: shared(method, self.sittings.iter().map(|earlier| &earlier.method)),
            is_practice: info.is_practice(),
            outcomes: counted.into_iter().flat_map(T::outcomes).map(as_shown).collect(),
            game: game.map(|game| (game.score, game.difficulty)),
            digests: Arc::new(counted.map_or_else(Vec::new, |finished| T::digest(finished, day))),
        });
        if !info.is_calibration() && !self.days.contains(&day) {
            self.days.push(day);
        }
    }

    /// The digests of type `D`, which belongs to one task, in the order played.
    pub fn of<D: Any>(&self) -> impl DoubleEndedIterator<Item = &D> + Clone {
        self.sittings.iter().filter_map(|sitting| sitting.digests.downcast_ref::<Vec<D>>()).flatten()
    }

    /// The sessions that have results: no calibration and no practice.
    pub fn tasks(&self) -> impl DoubleEndedIterator<Item = &Sitting> + Clone {
        self.sittings
            .iter()
            .filter(|sitting| sitting.setting.task != TaskKind::CALIBRATION && !sitting.is_practice)
    }

    /// With only those tasks whose setting is to be kept. Calibrations stay.
    pub fn only(&self, keep: impl Fn(&Setting) -> bool) -> Self {
        let is_kept =
            |sitting: &&Sitting| sitting.setting.task == TaskKind::CALIBRATION || keep(&sitting.setting);
        Self { sittings: self.sittings.iter().filter(is_kept).cloned().collect(), days: self.days.clone() }
    }

    /// Its tasks' settings, each once, in the order first played.
    pub fn settings(&self) -> impl Iterator<Item = &Setting> {
        distinct(self.tasks().map(|sitting| &*sitting.setting)).into_iter()
    }

    pub fn in_setting<'a>(&'a self, setting: &'a Setting) -> impl Iterator<Item = &'a Sitting> + Clone {
        self.tasks().filter(move |sitting| *sitting.setting == *setting)
    }

    /// The setting in which `task` was last done by `input`.
    pub fn latest_setting(&self, task: TaskKind, input: Input) -> Option<&Setting> {
        let mut settings = self.tasks().map(|sitting| &*sitting.setting);
        settings.rfind(|setting| (setting.task, setting.input) == (task, input))
    }

    /// Each day's mean of one outcome under one of a setting's decoders or inputs.
    pub fn outcome_by_day(&self, setting: &Setting, slot: usize, outcome: usize) -> Vec<(f64, Measured)> {
        let alike = self.in_setting(setting);
        let mut values = Vec::from_iter(
            alike.filter_map(|sitting| Some((sitting.day, (*sitting.outcomes.get(slot)?.get(outcome)?)?))),
        );
        values.sort_by_key(|(day, _)| *day);
        let mean = |day: &[(u32, Measured)]| {
            Some((f64::from(day[0].0), Measured::mean_of(&Vec::from_iter(day.iter().map(|one| one.1)))?))
        };
        values.chunk_by(|a, b| a.0 == b.0).filter_map(mean).collect()
    }

    pub fn share_calibrations_of(&mut self, other: &Self) {
        self.sittings.extend(other.only(|_| false).sittings);
    }

    fn games(&self) -> impl Iterator<Item = (&Sitting, u32)> {
        self.sittings.iter().filter_map(|sitting| Some((sitting, sitting.game?.0)))
    }

    pub fn has_game_by_emg(&self) -> bool {
        self.games().any(|(game, _)| game.setting.input == Input::Emg)
    }

    pub fn game_count(&self) -> usize {
        self.games().count()
    }

    /// The mean score of `task` by EMG, day by day.
    pub fn game_scores(&self, task: TaskKind) -> Vec<(f64, f64)> {
        let own =
            self.games().filter(|(game, _)| (game.setting.task, game.setting.input) == (task, Input::Emg));
        daily(own.map(|(game, score)| (game.day, Some(f64::from(score)))))
    }
}
