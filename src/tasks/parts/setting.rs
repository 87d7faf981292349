//! All that decides whether two sessions of a task are alike, in words that can say how they differ.

use serde::Serialize;
use serde_json::Value;

use super::{Reported, facts};
use crate::chart::words::{joined, named_value};
use crate::language::{Message, decimal, msg, percent, tr, unit};
use crate::signal::in_words;
use crate::store::SessionInfo;
use crate::task::{Input, TaskKind};

const DECODER: Message = msg!("report-aspect-decoder");
const GESTURES: Message = msg!("report-aspect-gestures");
const EFFORT: Message = msg!("report-aspect-effort");
const LENGTH: Message = msg!("report-aspect-length");
const HELP: Message = msg!("report-aspect-help");
const DIFFICULTY: Message = msg!("report-aspect-difficulty");
/// The aspects that a therapist can set.
const FITTING: [Message; 6] = [DECODER, GESTURES, EFFORT, LENGTH, HELP, DIFFICULTY];

/// A name and its value, such as "steering help" and "50%". Only those made in one language compare.
pub type Aspect = (String, String);

pub fn aspect(name: impl ToString, value: impl ToString) -> Aspect {
    (name.to_string(), value.to_string())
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
        aspect(LENGTH, decimal(&duration_s.to_string()) + &unit(" s")),
        aspect(HELP, percent(&format!("{:.0}", 100.0 * assist))),
        aspect(
            DIFFICULTY,
            if is_adaptive { tr!("report-aspect-adaptive") } else { tr!("report-aspect-fixed") },
        ),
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
    /// The calibration, and what was seen and heard. Only a counterbalanced study is held to these.
    pub surroundings: Vec<Aspect>,
}

impl Setting {
    /// `info` is of task `T`.
    pub(super) fn of<T: Reported>(info: &SessionInfo) -> Self {
        let mut rules = T::aspects(info.task.expect::<T>());
        rules.push(aspect(tr!("report-aspect-rules-revision"), info.revisions.rules));
        rules.push(aspect(tr!("report-aspect-scoring-revision"), info.revisions.scoring));
        Self {
            task: info.task.kind(),
            input: info.input(),
            steered_by: info.slots.iter().map(|slot| slot.name.clone()).collect(),
            rules,
            steering: if info.input() == Input::Emg { steering(info) } else { Vec::new() },
            surroundings: if info.is_counterbalanced() { surroundings(info) } else { Vec::new() },
        }
    }

    /// Such as "Pacman by EMG", for the study's report.
    pub fn topic(&self) -> String {
        format!("{} by {}", self.task.title(), self.input.label())
    }

    pub fn aspects(&self) -> Vec<Aspect> {
        [self.steering.clone(), self.rules.clone(), self.surroundings.clone()].concat()
    }

    pub fn fitting(&self) -> String {
        listed(self.aspects().iter().filter(|(name, _)| FITTING.iter().any(|fitted| name == fitted.text())))
    }

    /// Such as "50%"; none in a test.
    pub fn help(&self) -> Option<&str> {
        self.rules.iter().find(|(name, _)| name == HELP.text()).map(|(_, value)| value.as_str())
    }

    /// What it has that `other` has not, such as "steering help: 50%".
    pub fn unlike(&self, other: &Self) -> String {
        let theirs = other.aspects();
        listed(self.aspects().iter().filter(|own| !theirs.contains(own)))
    }
}

pub fn listed<'a>(aspects: impl IntoIterator<Item = &'a Aspect>) -> String {
    joined(aspects.into_iter().map(|(name, value)| named_value(name, value)))
}

fn surroundings(info: &SessionInfo) -> Vec<Aspect> {
    let switch = |is_on| if is_on { tr!("report-aspect-on") } else { tr!("report-aspect-off") };
    let mut aspects = Vec::from_iter(info.calibration.map(|used| {
        aspect(tr!("report-aspect-calibration"), facts(used.protocol).as_str().unwrap_or_default())
    }));
    if let Some(shown) = info.presentation {
        aspects.extend([
            aspect(tr!("report-aspect-decoration"), switch(shown.backdrop.is_some())),
            aspect(tr!("report-aspect-animation"), switch(shown.animation)),
            aspect(tr!("report-aspect-sounds"), switch(shown.sounds)),
            aspect(tr!("report-aspect-music"), switch(shown.music)),
            aspect(tr!("report-aspect-buzz"), switch(shown.buzz)),
        ]);
    }
    aspects
}

fn steering(info: &SessionInfo) -> Vec<Aspect> {
    let named = info.control.mapping.0.iter().map(|binding| match binding.sensitivity {
        1.0 => binding.gesture.in_words(),
        sensitivity => format!("{} × {}", binding.gesture.in_words(), decimal(&sensitivity.to_string())),
    });
    // By name and not by direction, since a left arm mirrors a right one.
    let mut gestures: Vec<String> = named.collect();
    gestures.sort();
    let mut decoders: Vec<String> =
        info.slots.iter().filter_map(|slot| Some(slot.decoder?.to_string())).collect();
    decoders.dedup();
    let signal = info
        .source
        .as_ref()
        .map(|source| tr!("report-aspect-channels", count = source.channels, rate = source.rate_in_words()));
    vec![
        aspect(DECODER, in_words(&decoders)),
        aspect(GESTURES, in_words(&gestures)),
        aspect(
            tr!("report-aspect-diagonals"),
            if info.slots.last().is_some_and(|slot| slot.rigid) {
                tr!("report-aspect-off")
            } else {
                tr!("report-aspect-on")
            },
        ),
        aspect(EFFORT, percent(&format!("{:.0}", 100.0 * info.control.effort_ceiling.unwrap_or(1.0)))),
        aspect(tr!("report-aspect-signal"), signal.unwrap_or_default()),
        aspect(tr!("report-aspect-control-revision"), info.revisions.control),
    ]
}
