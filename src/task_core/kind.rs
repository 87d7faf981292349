//! Handles for a task, its settings and its score, for code that does not know their types.

use std::fmt::{self, Debug};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use serde::{Serialize, Serializer};
use serde_json::Value;

use super::{
    Answers, AnyData, Calibration, GameResult, Machine, OutcomeMeasure, Revisions, Scoring, StartParameters,
    Task, Trajectory,
};
use crate::decode::CONTROL_REVISION;
use crate::error::Result;
use crate::language::Message;

#[derive(Clone, Copy)]
pub struct TaskKind(&'static Definition);

/// A [`Task`] with its types erased.
struct Definition {
    name: &'static str,
    title: Message,
    aim: Message,
    revisions: Revisions,
    is_questionnaire: bool,
    outcomes: &'static [OutcomeMeasure],
    read_settings: fn(Value) -> serde_json::Result<TaskSettings>,
    new_trajectory: fn() -> Trajectory,
    start: fn(&TaskSettings, &StartParameters) -> Box<dyn Machine>,
    score: fn(&TaskSettings, &Scoring) -> TaskScore,
}

impl TaskKind {
    pub const CALIBRATION: Self = Self::of::<Calibration>();

    pub const fn of<T: Task>() -> Self {
        Self(
            const {
                &Definition {
                    name: T::NAME,
                    title: T::TITLE,
                    aim: T::AIM,
                    outcomes: T::OUTCOMES,
                    is_questionnaire: T::IS_QUESTIONNAIRE,
                    revisions: Revisions {
                        rules: T::RULES_REVISION,
                        control: CONTROL_REVISION,
                        scoring: T::SCORING_REVISION,
                    },
                    read_settings: |stored| serde_json::from_value(stored).map(TaskSettings::new::<T>),
                    new_trajectory: Trajectory::new::<T::Row>,
                    start: |settings, start| Box::new(T::start(settings.expect::<T>(), start)),
                    score: |settings, scoring| {
                        let score = T::score(settings.expect::<T>(), scoring);
                        let game = T::game_result(settings.expect::<T>(), &score);
                        let answers = T::answers(&score);
                        TaskScore { game, answers, task: T::NAME, values: Arc::new(score), has_result: true }
                    },
                }
            },
        )
    }

    pub fn name(self) -> &'static str {
        self.0.name
    }

    pub fn title(self) -> &'static str {
        self.0.title.text()
    }

    pub fn aim(self) -> &'static str {
        self.0.aim.text()
    }

    pub fn outcomes(self) -> &'static [OutcomeMeasure] {
        self.0.outcomes
    }

    pub fn is_questionnaire(self) -> bool {
        self.0.is_questionnaire
    }

    pub fn newest_revisions(self) -> Revisions {
        self.0.revisions
    }

    pub(super) fn read_settings(self, stored: Value) -> serde_json::Result<TaskSettings> {
        (self.0.read_settings)(stored)
    }

    pub fn new_trajectory(self) -> Trajectory {
        (self.0.new_trajectory)()
    }
}

impl PartialEq for TaskKind {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for TaskKind {}

impl Hash for TaskKind {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name().hash(state);
    }
}

impl Debug for TaskKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// The settings of any task. They are stored as an object whose only key is the task's name.
#[derive(Clone, Debug)]
pub struct TaskSettings {
    kind: TaskKind,
    value: Arc<dyn AnyData>,
}

impl TaskSettings {
    pub fn new<T: Task>(settings: T::Settings) -> Self {
        Self { kind: TaskKind::of::<T>(), value: Arc::new(settings) }
    }

    pub fn kind(&self) -> TaskKind {
        self.kind
    }

    pub fn name(&self) -> &'static str {
        self.kind.name()
    }

    /// Returns `None` if these are the settings of another task.
    pub fn get<T: Task>(&self) -> Option<&T::Settings> {
        self.value.get()
    }

    /// Panics if these are another task's settings, so use it only in code chosen by [`Self::kind`].
    pub fn expect<T: Task>(&self) -> &T::Settings {
        self.get::<T>().expect("settings are handed only to their own task")
    }

    pub fn start(&self, start: &StartParameters) -> Box<dyn Machine> {
        (self.kind.0.start)(self, start)
    }

    pub fn score(&self, scoring: &Scoring) -> TaskScore {
        (self.kind.0.score)(self, scoring)
    }
}

impl Serialize for TaskSettings {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_map([(self.name(), &self.value)])
    }
}

/// The score of any task.
#[derive(Clone, Debug)]
pub struct TaskScore {
    task: &'static str,
    values: Arc<dyn AnyData>,
    pub game: Option<GameResult>,
    pub answers: Option<Answers>,
    /// If false, nothing was played. The numbers are then meaningless zeros, and are written as null.
    pub has_result: bool,
}

impl Serialize for TaskScore {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Named<F> {
            task: &'static str,
            #[serde(flatten)]
            values: F,
        }
        if self.has_result {
            return Named { task: self.task, values: &self.values }.serialize(to);
        }
        let mut values = serde_json::to_value(&self.values).map_err(serde::ser::Error::custom)?;
        blank_numbers(&mut values);
        Named { task: self.task, values }.serialize(to)
    }
}

fn blank_numbers(values: &mut Value) {
    /// These keys hold settings or labels and not results, so they keep their numbers.
    const NOT_RESULTS: [&str; 5] = ["rules", "dwell_s", "trial", "reference", "reference_length"];
    match values {
        Value::Number(_) => *values = Value::Null,
        Value::Array(items) => items.iter_mut().for_each(blank_numbers),
        Value::Object(named) => named
            .iter_mut()
            .filter(|(key, _)| !NOT_RESULTS.contains(&key.as_str()))
            .for_each(|(_, value)| blank_numbers(value)),
        _ => {}
    }
}

impl TaskScore {
    /// Panics if this is another task's score, so use it only in code chosen by the log's task.
    pub fn expect<T: Task>(&self) -> &T::Score {
        self.values.get().expect("a score is handed only to its own task")
    }
}
