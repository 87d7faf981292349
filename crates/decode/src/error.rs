//! What can go wrong, as values. A program may put them into its own words; `Display` gives brief English.

use std::fmt;
use std::ops::RangeInclusive;

use serde::{Deserialize, Deserializer, de};

use crate::signal::{FilterSpec, Gesture};

/// A result whose error is this crate's.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a filter, a training or a model file is of no use.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "the messages in `Display` say what each variant and field means")]
pub enum Error {
    Cancelled,
    OutOfMemory { bytes: usize },
    UnusableFilter { filter: FilterSpec, rate_hz: f64 },

    NoRecordings,
    NoLabels { recording: String },
    MismatchedRecordings { first: (String, Shape), other: (String, Shape) },
    StepOutOfRange { step_ms: f64 },
    CannotIgnoreChannel { channel: usize, channels: usize },
    GestureCount { found: usize },
    HeldTooBriefly { gesture: Gesture, window_ms: f64 },
    FlatSignal,
    CannotSynthesise { pair: Gesture },
    TrainingFailed,
    LdaNoVariance,
    CnnTooLarge { channels: usize, window_rows: usize },
    CnnDiverged,

    NoRest,
    MuscleCount { found: usize },
    MuscleNotRecorded { gesture: Gesture, recorded: Vec<Gesture> },
    NoSuchChannel { gesture: Gesture, number: usize, channels: usize },
    ChannelsIgnoredAndChosen,

    WrongChannels { found: usize, trained: usize },
    WrongRate { found_hz: f64, trained_hz: f64 },
    UnreadableModel { reason: String },
    OtherFormat { format: String },
    NewerModel { version: u64 },
    DamagedModel(ModelPart),
}

/// What two recordings must have in common to be trained on together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape {
    /// The number of EMG channels.
    pub channels: usize,
    /// Samples a second.
    pub rate_hz: f64,
}

/// The field of a model file that failed validation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each variant is named after its field")]
pub enum ModelPart {
    Channels,
    Rate,
    Step,
    Gestures,
    IgnoredChannel,
    Gain,
    Window,
    SignalLimit,
    ClippedShare,
    Filter,
    EffortScale,
    Weights,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        use Error::*;
        f.write_str(&match self {
            Cancelled => "training was cancelled".into(),
            OutOfMemory { bytes } => format!("there is no memory for another {bytes} bytes"),
            UnusableFilter { filter, rate_hz } => format!("{filter:?} cannot be built at {rate_hz} Hz"),
            NoRecordings => "there is nothing to train on".into(),
            NoLabels { recording } => format!("{recording} has no gesture labels"),
            MismatchedRecordings { first, other } => format!("{other:?} does not match {first:?}"),
            StepOutOfRange { step_ms } => format!("decisions cannot be {step_ms} ms apart"),
            CannotIgnoreChannel { channel, channels } => {
                format!("channel {channel} of {channels}, counted from 0, cannot be ignored")
            }
            GestureCount { found } => format!("cannot train on {found} gestures"),
            HeldTooBriefly { gesture, window_ms } => format!("{gesture} is never held for {window_ms} ms"),
            FlatSignal => "the signal is flat on every channel".into(),
            CannotSynthesise { pair } => format!("{pair} is not a pair of calibrated gestures"),
            TrainingFailed => "training did not reach a usable model".into(),
            LdaNoVariance => "the gestures' features do not vary".into(),
            CnnTooLarge { channels, window_rows } => {
                format!("windows of {channels} channels by {window_rows} samples are too large for the CNN")
            }
            CnnDiverged => "the CNN's training diverged".into(),
            NoRest => "threshold control needs a gesture called rest".into(),
            MuscleCount { found } => format!("threshold control follows one or two movements, not {found}"),
            MuscleNotRecorded { gesture, .. } => format!("{gesture} was not recorded"),
            NoSuchChannel { gesture, number, channels } => {
                format!("{gesture} is set to channel {number}, but there are {channels}")
            }
            ChannelsIgnoredAndChosen => "channels cannot be both ignored and chosen".into(),
            WrongChannels { found, trained } => format!("the model needs {trained} channels, not {found}"),
            WrongRate { found_hz, trained_hz } => format!("the model needs {trained_hz} Hz, not {found_hz}"),
            UnreadableModel { reason } => format!("not a model file, or a damaged one: {reason}"),
            OtherFormat { format } => format!("not a model file: its format is {format:?}"),
            NewerModel { version } => format!("the model's format version {version} is too new"),
            DamagedModel(part) => format!("the model is damaged in its {part:?}"),
        })
    }
}

impl std::error::Error for Error {}

/// Deserialises an optional number and checks its range then, so that the parser can report the line of a mistake.
pub(crate) fn optional_in_range<'de, T, D>(from: D, range: RangeInclusive<T>) -> Result<Option<T>, D::Error>
where
    T: Deserialize<'de> + PartialOrd + fmt::Display,
    D: Deserializer<'de>,
{
    Option::deserialize(from)?.map(|value| in_range(value, range)).transpose()
}

pub(crate) fn in_range<T: PartialOrd + fmt::Display, E: de::Error>(
    value: T,
    range: RangeInclusive<T>,
) -> Result<T, E> {
    let (least, most) = (range.start(), range.end());
    match range.contains(&value) {
        true => Ok(value),
        false => Err(E::custom(format_args!("{value} is out of range: use a value from {least} to {most}"))),
    }
}
