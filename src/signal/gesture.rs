//! Names of gestures.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::language::{Argument, tr};

/// A class name as the user wrote it: one of ours, a pair such as `flexion+radial`, or any other.
///
/// Cloning does not allocate.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Gesture(Arc<str>);

impl Gesture {
    /// The single gestures that the product can cue and draw, besides rest.
    pub const MOVEMENTS: [&str; 8] =
        ["flexion", "extension", "radial", "ulnar", "pronation", "supination", "fist", "open"];

    pub fn new(name: &str) -> Self {
        Self(name.into())
    }

    pub fn rest() -> Self {
        Self::new("rest")
    }

    /// Both gestures at once.
    pub fn pair(first: &Self, second: &Self) -> Self {
        Self::new(&format!("{first}+{second}"))
    }

    pub fn name(&self) -> &str {
        &self.0
    }

    /// Its name in the current language, to stand within a sentence. A user's own name stays as it is.
    pub fn in_words(&self) -> String {
        let part = |name| match name {
            "rest" => tr!("gesture-rest"),
            "flexion" => tr!("gesture-flexion"),
            "extension" => tr!("gesture-extension"),
            "radial" => tr!("gesture-radial"),
            "ulnar" => tr!("gesture-ulnar"),
            "pronation" => tr!("gesture-pronation"),
            "supination" => tr!("gesture-supination"),
            "fist" => tr!("gesture-fist"),
            "open" => tr!("gesture-open"),
            other => other,
        };
        self.0.split('+').map(part).collect::<Vec<_>>().join("+")
    }

    /// Whether this is the gesture called `name`, in any letter case.
    pub fn is(&self, name: &str) -> bool {
        self.0.eq_ignore_ascii_case(name)
    }

    pub fn is_rest(&self) -> bool {
        self.is("rest")
    }

    /// The single gestures in this one: itself, or both halves of a pair.
    pub fn parts(&self) -> impl Iterator<Item = &str> {
        self.0.split('+').map(str::trim).filter(|part| !part.is_empty())
    }

    pub fn is_compound(&self) -> bool {
        self.parts().count() > 1
    }

    /// Whether `single` is this gesture or a half of it.
    pub fn includes(&self, single: &str) -> bool {
        self.parts().any(|part| part.eq_ignore_ascii_case(single))
    }

    /// Whether both name the same movement, whatever the letter case or the order of a pair.
    pub fn same_as(&self, other: &Self) -> bool {
        self.parts().count() == other.parts().count() && self.parts().all(|part| other.includes(part))
    }
}

/// Each once, in the order of their first appearance.
pub fn distinct<T: PartialEq>(things: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut found = Vec::new();
    for thing in things {
        if !found.contains(&thing) {
            found.push(thing);
        }
    }
    found
}

/// "flexion, radial and ulnar".
pub fn in_words(things: &[impl ToString]) -> String {
    let names: Vec<_> = things.iter().map(ToString::to_string).collect();
    match names.split_last() {
        Some((last, others)) if !others.is_empty() => {
            tr!("list-and", others = others.join(", "), last = last)
        }
        _ => names.concat(),
    }
}

pub fn gestures_in_words<'a>(gestures: impl IntoIterator<Item = &'a Gesture>) -> String {
    in_words(&Vec::from_iter(gestures.into_iter().map(Gesture::in_words)))
}

impl Argument for Gesture {
    fn value(&self) -> fluent_bundle::FluentValue<'_> {
        self.in_words().into()
    }
}

/// The stored name, which no language changes.
impl fmt::Display for Gesture {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&self.0)
    }
}
