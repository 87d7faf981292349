//! What steers a task.

use serde::{Deserialize, Serialize};

use crate::decode::DecoderKind;
use crate::language::{self, tr};

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, clap::ValueEnum,
)]
#[serde(rename_all = "lowercase")]
pub enum Input {
    #[default]
    Emg,
    Gamepad,
    Mouse,
    Keyboard,
}

impl Input {
    pub const ALL: [Self; 4] = [Self::Emg, Self::Gamepad, Self::Mouse, Self::Keyboard];

    /// As a report names it.
    pub fn label(self) -> &'static str {
        if self == Self::Emg { tr!("task-input-emg") } else { language::stored(self.name()) }
    }

    pub fn name(self) -> &'static str {
        ["emg", "gamepad", "mouse", "keyboard"][self as usize]
    }
}

/// One of the decoders or direct inputs that take turns in a task.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slot {
    /// As results call it: "svm", "mouse", "rigid".
    pub name: String,
    pub input: Input,
    pub decoder: Option<DecoderKind>,
    /// Whether compound gestures were left out of training.
    pub rigid: bool,
}
