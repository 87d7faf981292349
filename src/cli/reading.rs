//! The options of every command that reads a recording.

use std::path::Path;

use clap::Args;

use super::output::warn_all;
use super::usage;
use crate::error::Result;
use crate::signal::{ChannelList, Recording, recording_advice};
use crate::store::{self, ClassMap, ReadOptions};

#[derive(Args, Clone, Default)]
pub struct ReadArgs {
    /// Samples a second, for a table without a time column (a Myo gives 200)
    #[arg(long, value_name = "HZ", value_parser = usage::rate_hz)]
    pub rate: Option<f64>,
    /// What class numbers mean: pairs such as 0=rest,1=flexion,9= (no name: unlabelled), or a data set's
    /// numbering: uci, readings or longterm
    #[arg(long, value_name = "MAP")]
    pub classes: Option<ClassMap>,
    /// The EMG columns of a table, or channels of a live source, by name or by number from 1: 2-9, EMG1,EMG3 or all
    #[arg(long, value_name = "LIST")]
    pub channels: Option<ChannelList>,
}

impl ReadArgs {
    pub fn options(&self) -> ReadOptions {
        ReadOptions {
            rate_hz: self.rate,
            classes: self.classes.clone(),
            channels: self.channels.clone(),
            keep_class_numbers: false,
        }
    }

    /// Reads a file or a folder, and prints any warnings.
    pub fn read(&self, path: &Path) -> Result<Recording> {
        read_aloud(path, &self.options())
    }

    /// As [`Self::read`], for work that does not depend on what class numbers mean.
    pub fn read_signal(&self, path: &Path) -> Result<Recording> {
        read_aloud(path, &ReadOptions { keep_class_numbers: true, ..self.options() })
    }
}

fn read_aloud(path: &Path, options: &ReadOptions) -> Result<Recording> {
    let mut warnings = Vec::new();
    let recording = store::read_recording(path, options, &mut warnings);
    let advice = recording.iter().flat_map(|recording| recording_advice(&recording.samples));
    warnings.extend(advice.map(|advice| format!("{}: {advice}", path.display())));
    warn_all(&warnings);
    recording
}
