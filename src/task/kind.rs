//! Any task, with its settings and its score, handled without knowing its type.

use std::any::Any;
use std::collections::BTreeMap;
use std::fmt::{self, Debug};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::Value;

use super::{
    Calibration, GameResult, History, Machine, Opening, OutcomeMeasure, PlayableKind, Revisions, Scoring,
    Task, TaskList,
};
use crate::decode::CONTROL_REVISION;
use crate::error::Result;
use crate::language::{Message, tr};
use crate::signal::one_of;

/// A value of some task's own type.
pub trait AnyData: Any + Debug + erased_serde::Serialize + Send + Sync {}

impl<T: Any + Debug + Serialize + Send + Sync> AnyData for T {}

erased_serde::serialize_trait_object!(AnyData);

impl dyn AnyData {
    pub(super) fn get<T: Any>(&self) -> Option<&T> {
        (self as &dyn Any).downcast_ref()
    }
}

#[derive(Clone, Copy)]
pub struct TaskKind(&'static Definition);

/// A [`Task`] with its types erased.
struct Definition {
    name: &'static str,
    title: Message,
    aim: Message,
    revisions: Revisions,
    outcomes: &'static [OutcomeMeasure],
    read_settings: fn(Value) -> serde_json::Result<TaskSettings>,
    new_history: fn() -> History,
    start: fn(&TaskSettings, &Opening) -> Box<dyn Machine>,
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
                    revisions: Revisions {
                        rules: T::RULES_REVISION,
                        control: CONTROL_REVISION,
                        scoring: T::SCORING_REVISION,
                    },
                    read_settings: |stored| serde_json::from_value(stored).map(TaskSettings::new::<T>),
                    new_history: History::new::<T::Row>,
                    start: |settings, opening| Box::new(T::start(settings.expect::<T>(), opening)),
                    score: |settings, scoring| {
                        let score = T::score(settings.expect::<T>(), scoring);
                        TaskScore {
                            game: T::game_result(settings.expect::<T>(), &score),
                            task: T::NAME,
                            figures: Arc::new(score),
                            has_result: true,
                        }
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

    pub fn newest_revisions(self) -> Revisions {
        self.0.revisions
    }

    pub fn new_history(self) -> History {
        (self.0.new_history)()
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

/// Some task's settings. They are stored as an object whose one key is the task's name.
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

    /// None for the settings of another task.
    pub fn get<T: Task>(&self) -> Option<&T::Settings> {
        self.value.get()
    }

    /// For code that was reached through these settings' own kind.
    pub fn expect<T: Task>(&self) -> &T::Settings {
        self.get::<T>().expect("settings are handed only to their own task")
    }

    pub fn start(&self, opening: &Opening) -> Box<dyn Machine> {
        (self.kind.0.start)(self, opening)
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

impl<'de> Deserialize<'de> for TaskSettings {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let mut by_name = BTreeMap::<String, Value>::deserialize(from)?;
        let (Some((name, stored)), true) = (by_name.pop_first(), by_name.is_empty()) else {
            return Err(de::Error::custom(tr!("task-log-needs-one")));
        };
        let playable = PlayableKind::ALL.iter().map(|playable| playable.kind());
        let kinds: Vec<TaskKind> = playable.chain([TaskKind::CALIBRATION]).collect();
        let kind = one_of(&name, &kinds, TaskKind::name)?;
        (kind.0.read_settings)(stored).map_err(de::Error::custom)
    }
}

/// Some task's score.
#[derive(Clone, Debug)]
pub struct TaskScore {
    task: &'static str,
    figures: Arc<dyn AnyData>,
    pub game: Option<GameResult>,
    /// Without one, its counts and scores are zeros only for want of play, and are written as null.
    pub has_result: bool,
}

impl Serialize for TaskScore {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Named<F> {
            task: &'static str,
            #[serde(flatten)]
            figures: F,
        }
        if self.has_result {
            return Named { task: self.task, figures: &self.figures }.serialize(to);
        }
        let mut figures = serde_json::to_value(&self.figures).map_err(serde::ser::Error::custom)?;
        blank_numbers(&mut figures);
        Named { task: self.task, figures }.serialize(to)
    }
}

fn blank_numbers(figures: &mut Value) {
    /// These say how the task was set, or which part a figure is of.
    const NO_FIGURES: [&str; 5] = ["rules", "dwell_s", "trial", "reference", "reference_length"];
    match figures {
        Value::Number(_) => *figures = Value::Null,
        Value::Array(items) => items.iter_mut().for_each(blank_numbers),
        Value::Object(named) => named
            .iter_mut()
            .filter(|(key, _)| !NO_FIGURES.contains(&key.as_str()))
            .for_each(|(_, figure)| blank_numbers(figure)),
        _ => {}
    }
}

impl TaskScore {
    /// For code that was reached through this score's own kind.
    pub fn expect<T: Task>(&self) -> &T::Score {
        self.figures.get().expect("a score is handed only to its own task")
    }
}
