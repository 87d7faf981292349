//! All that decides whether two sessions of a task are alike, in words that can say how they differ.

use serde::Serialize;
use serde_json::Value;

use super::{Reported, facts};
use crate::signal::in_words;
use crate::store::SessionInfo;
use crate::task::{Input, TaskKind};

const HELP: &str = "steering help";
/// The aspects that a therapist can set.
const FITTING: [&str; 6] = ["decoder", "gestures", "effort for top speed", "length", HELP, "difficulty"];

/// A name and its value, such as "steering help" and "50%".
pub type Aspect = (String, String);

pub fn aspect(name: &str, value: impl ToString) -> Aspect {
    (name.to_owned(), value.to_string())
}

/// A test's options, under their keys in a programme.
pub fn aspects_of_options(options: impl Serialize) -> Vec<Aspect> {
    let Value::Object(options) = facts(options) else { return Vec::new() };
    options
        .into_iter()
        .map(|(key, value)| (key, value.to_string().replace('"', "").replace(',', ", ")))
        .collect()
}

/// What every game has. Where adaptive difficulty stands is a result, and no part of the setting.
pub fn aspects_of_game(duration_s: f64, assist: f64, is_adaptive: bool) -> Vec<Aspect> {
    vec![
        aspect("length", format!("{duration_s} s")),
        aspect(HELP, format!("{:.0}%", 100.0 * assist)),
        aspect("difficulty", if is_adaptive { "adaptive" } else { "fixed" }),
    ]
}

#[derive(Clone, Debug, PartialEq)]
pub struct Setting {
    pub task: TaskKind,
    pub input: Input,
    /// The decoders or inputs that took turns.
    pub steered_by: Vec<String>,
    /// The task's own aspects.
    pub rules: Vec<Aspect>,
    /// Those of control by EMG; none under direct input.
    pub steering: Vec<Aspect>,
}

impl Setting {
    /// `info` is of task `T`.
    pub(super) fn of<T: Reported>(info: &SessionInfo) -> Self {
        let mut rules = T::aspects(info.task.expect::<T>());
        rules.push(aspect("revision of the rules", info.revisions.rules));
        rules.push(aspect("revision of the scoring", info.revisions.scoring));
        Self {
            task: info.task.kind(),
            input: info.input(),
            steered_by: info.slots.iter().map(|slot| slot.name.clone()).collect(),
            rules,
            steering: if info.input() == Input::Emg { steering(info) } else { Vec::new() },
        }
    }

    /// Such as "Pacman by EMG".
    pub fn topic(&self) -> String {
        format!("{} by {}", self.task.title(), self.input.label())
    }

    pub fn aspects(&self) -> Vec<Aspect> {
        [self.steering.clone(), self.rules.clone()].concat()
    }

    pub fn fitting(&self) -> String {
        listed(self.aspects().iter().filter(|(name, _)| FITTING.contains(&name.as_str())))
    }

    /// Such as "50%"; none in a test.
    pub fn help(&self) -> Option<&str> {
        self.rules.iter().find(|(name, _)| name == HELP).map(|(_, value)| value.as_str())
    }

    /// What it has that `other` has not, such as "steering help: 50%".
    pub fn unlike(&self, other: &Self) -> String {
        let theirs = other.aspects();
        listed(self.aspects().iter().filter(|own| !theirs.contains(own)))
    }
}

pub fn listed<'a>(aspects: impl IntoIterator<Item = &'a Aspect>) -> String {
    aspects.into_iter().map(|(name, value)| format!("{name}: {value}")).collect::<Vec<_>>().join("; ")
}

fn steering(info: &SessionInfo) -> Vec<Aspect> {
    let named = info.control.mapping.0.iter().map(|binding| match binding.sensitivity {
        1.0 => binding.gesture.to_string(),
        sensitivity => format!("{} × {sensitivity}", binding.gesture),
    });
    // By name and not by direction, since a left arm mirrors a right one.
    let mut gestures: Vec<String> = named.collect();
    gestures.sort();
    let mut decoders: Vec<String> =
        info.slots.iter().filter_map(|slot| Some(slot.decoder?.to_string())).collect();
    decoders.dedup();
    let signal =
        info.source.as_ref().map(|source| format!("{} channels {}", source.channels, source.rate_in_words()));
    vec![
        aspect("decoder", in_words(&decoders)),
        aspect("gestures", in_words(&gestures)),
        aspect("diagonals", if info.slots.last().is_some_and(|slot| slot.rigid) { "off" } else { "on" }),
        aspect("effort for top speed", format!("{:.0}%", 100.0 * info.control.effort_ceiling.unwrap_or(1.0))),
        aspect("signal", signal.unwrap_or_default()),
        aspect("revision of the control law", info.revisions.control),
    ]
}
