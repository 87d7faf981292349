//! The synthetic tests of Lobov et al. 2018, for several decoders on the same recordings.

use serde::Serialize;

use super::{
    Components, Evaluation, Synergy, cross_validate, evaluate, filtered, independent_components, synergy,
};
use crate::decode::{DecoderKind, TrainOptions, check_memory, train};
use crate::error::Result;
use crate::language::{InWords, Text, msg};
use crate::signal::{Gesture, Progress, Recording, distinct};

#[derive(Clone, Debug, Default)]
pub struct TestRecordings {
    pub training: Vec<Recording>,
    /// If there are none, `training` is cross-validated.
    pub test: Vec<Recording>,
    /// One recording for each earlier wearing, oldest first.
    pub earlier: Vec<Recording>,
    /// Whether any of them is known to be simulated.
    pub simulated: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct Comparison {
    pub simulated: bool,
    pub cross_validated: bool,
    pub decoders: Vec<Evaluation>,
    /// This and the components are of the training and test recordings together.
    pub synergy: Option<Synergy>,
    pub independent_components: Option<Components>,
}

impl Comparison {
    /// What a reader must know to judge the figures, starting with how they were got.
    pub fn notes(&self) -> Vec<Text> {
        let list = |gestures: &[Gesture]| Text::joined(gestures, ", ");
        let mut notes = Vec::new();
        for found in &self.decoders {
            notes.extend(found.training_note.map(|note| note.to_text()));
            let split = &found.split_in_time;
            if !split.is_empty() {
                notes.push(msg!("synthetic-split-in-time", gestures = list(split)));
            }
            if !found.untrained.is_empty() {
                notes.push(msg!("synthetic-not-learnt", gestures = list(&found.untrained)));
            }
        }
        let basis = match self.cross_validated {
            true => msg!("synthetic-cross-validated"),
            false => msg!("synthetic-trained-and-tested"),
        };
        distinct([basis.into()].into_iter().chain(notes))
    }
}

/// Tests each of `kinds`, trained otherwise as `options` says.
pub fn compare_decoders(
    recordings: &TestRecordings,
    kinds: &[DecoderKind],
    options: &TrainOptions,
    progress: &Progress,
) -> Result<Comparison> {
    let TestRecordings { training, test, earlier, simulated } = recordings;
    check_memory(training, test)?;
    let run = |(index, &decoder): (usize, &DecoderKind)| {
        let options = TrainOptions { decoder, ..options.clone() };
        let progress = &progress.part(index, kinds.len());
        match test.is_empty() {
            true => cross_validate(training, earlier, &options, progress),
            false => evaluate(train(training, earlier, &options, progress)?, test),
        }
    };
    let decoders = kinds.iter().enumerate().map(run).collect::<Result<_>>()?;
    let all = filtered(&[&training[..], test].concat(), options)?;
    Ok(Comparison {
        simulated: *simulated,
        cross_validated: test.is_empty(),
        decoders,
        synergy: synergy(&all),
        independent_components: independent_components(&all),
    })
}
