//! The options of every command that reads a recording.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use clap::Args;

use super::output::warn_all;
use super::usage;
use crate::error::Result;
use crate::signal::{ChannelList, Recording, recording_advice};
use crate::store::{self, ClassMap, ColumnChoice, ColumnReport, NamePattern, ReadOptions, TimeChoice};

#[derive(Args, Clone, Default)]
pub struct ReadArgs {
    /// Samples a second, for a recording that does not say (a Myo gives 200)
    #[arg(long, value_name = "HZ", value_parser = usage::rate_hz)]
    rate: Option<f64>,
    /// What class numbers mean: pairs such as 0=rest,1=flexion,9= (no name: unlabelled), or a data set's
    /// numbering: uci, readings or longterm
    #[arg(long, value_name = "MAP")]
    classes: Option<ClassMap>,
    /// The EMG columns of a recording, or channels of a live source, by name or by number from 1: 2-9, EMG1,EMG3 or all
    #[arg(long, value_name = "LIST")]
    channels: Option<ChannelList>,
    /// The time column, by name or number, with s, ms, us or ns as its unit: 1:us; or none
    #[arg(long, value_name = "COLUMN[:UNIT]")]
    time: Option<TimeChoice>,
    /// The column of the classes, by name or number; or none
    #[arg(long, value_name = "COLUMN")]
    label: Option<ColumnChoice>,
    /// Where the class stands in each file's name: S1_C{class}_R{repetition}.csv
    #[arg(long, value_name = "PATTERN")]
    names: Option<NamePattern>,
    /// A row holds this many samples of every channel, one sample after another
    #[arg(long, value_name = "N")]
    samples_per_row: Option<NonZeroUsize>,
    /// The variable of a MAT or NPZ file, or the stream of an XDF file, where there is a choice
    #[arg(long, value_name = "NAME")]
    variable: Option<String>,
}

impl ReadArgs {
    pub fn options(&self) -> ReadOptions {
        let Self { rate, classes, channels, time, label, names, samples_per_row, variable } = self.clone();
        let keep_class_numbers = false;
        ReadOptions {
            rate_hz: rate,
            classes,
            channels,
            time,
            label,
            is_label_wanted: false,
            names,
            samples_per_row,
            variable,
            keep_class_numbers,
        }
    }

    /// For work that does not depend on what class numbers mean.
    pub fn signal_options(&self) -> ReadOptions {
        ReadOptions { keep_class_numbers: true, ..self.options() }
    }

    /// Reads a file or a folder, and prints any warnings.
    pub fn read(&self, path: &Path) -> Result<Recording> {
        read_and_warn(path, &self.options(), &mut ColumnReport::default())
    }

    pub fn read_each(&self, paths: &[PathBuf]) -> Result<Vec<Recording>> {
        paths.iter().map(|path| self.read(path)).collect()
    }

    /// As [`Self::read`], with [`Self::signal_options`].
    pub fn read_signal(&self, path: &Path, report: &mut ColumnReport) -> Result<Recording> {
        read_and_warn(path, &self.signal_options(), report)
    }
}

pub fn read_and_warn(path: &Path, options: &ReadOptions, report: &mut ColumnReport) -> Result<Recording> {
    let mut warnings = Vec::new();
    let recording = store::read_with_report(path, options, report, &mut warnings);
    let advice = recording.iter().flat_map(|recording| recording_advice(&recording.samples));
    warnings.extend(advice.map(|advice| advice.in_file(path)));
    warn_all(&warnings);
    recording
}
