//! One run's EMG in BIDS: the EDF+ file, its channels, its events and its sidecar.

use std::ops::Range;

use super::edf::{Annotation, Edf, Extent};
use super::files::{suffixed, write_file, write_json, write_tsv};
use super::rows;
use crate::report::prelude::*;
use crate::signal::RATE_RANGE_HZ;

/// The most zeros that fill gaps beyond the task's own length: about an hour of a Myo. A longer gap, as when
/// a laptop sleeps, is shortened.
const MAX_GAP_VALUES: usize = 6_000_000;

/// Writes the run's files. Returns false if the log has no EMG.
pub fn write(log: &SessionLog, stem: &Path, sidecar: &Value, warnings: &mut Vec<Text>) -> Result<bool> {
    let Some(source) = log.info.source.as_ref().filter(|_| log.emg_rows > 0) else { return Ok(false) };
    let most_zeros = MAX_GAP_VALUES / source.channels + (log.duration_s * source.rate_hz) as usize;
    // The header needs every channel's range and every event, so the log is gone through twice.
    let (mut timeline, mut extents) = (Timeline::new(most_zeros), vec![Extent::default(); source.channels]);
    log.each_emg(|first_index, samples| {
        timeline.add(first_index, samples.len());
        for row in samples.rows() {
            extents.iter_mut().zip(row).for_each(|(extent, &value)| extent.include(value));
        }
        Ok(())
    })?;
    let rate_hz = log.measured_rate_hz.filter(|hz| RATE_RANGE_HZ.contains(hz)).unwrap_or(source.rate_hz);
    let edf = Edf::new(timeline.rows, &extents, rate_hz, events(log, &timeline));
    let path = suffixed(stem, "emg.edf");
    let mut warn = |warning: &str| warnings.push(format!("{}: {warning}", path.display()).into());
    if timeline.is_shortened {
        warn("a very long gap was shortened, so later times are early");
    }
    if let Some(coarsest) = edf.resolutions().filter(|&step| step != 1.0).reduce(f64::max) {
        warn(&format!("EDF has 16 bits, so values are rounded to steps of up to {coarsest:.1e}"));
    }
    write_file(&path, |out| {
        let (mut records, mut timeline) = (edf.begin(out)?, Timeline::new(most_zeros));
        let copied = log.each_emg(|first_index, samples| {
            let zeros = std::iter::repeat_n(&[][..], timeline.add(first_index, samples.len()));
            let written = zeros.chain(samples.rows()).try_for_each(|row| records.push(row));
            written.map_err(|error| Error::io(FileAction::Write, &path, &error))
        });
        copied.map_err(|error| io::Error::other(error.cause.to_string())).and_then(|()| records.flush())
    })?;
    if !edf.annotations.is_empty() {
        let cells = |Annotation { rows, text }: &Annotation| {
            let seconds = |rows| format!("{:.4}", edf.seconds(rows));
            vec![seconds(rows.start), seconds(rows.len()), inert_cell(text).into(), rows.start.to_string()]
        };
        let head = ["onset", "duration", "trial_type", "sample"];
        write_tsv(&suffixed(stem, "events.tsv"), &head, edf.annotations.iter().map(cells))?;
        let meaning =
            "A cued gesture, a trial's outcome, or BAD_gap and BAD_ACQ_SKIP where zeros stand in for samples";
        let software = json!({"SoftwareName": "myoarcade", "SoftwareVersion": log.info.app_version});
        write_json(
            &suffixed(stem, "events.json"),
            &json!({"trial_type": {"Description": meaning}, "sample": {"Description": "The sample at the onset, counted from 0"}, "StimulusPresentation": software}),
        )?;
    }
    let channels =
        (1..=source.channels).map(|number| vec![format!("ch{number}"), "EMG".into(), "arbitrary".into()]);
    write_tsv(&suffixed(stem, "channels.tsv"), &["name", "type", "units"], channels)?;
    let arm = to_json(log.info.arm);
    let placement = match (source.has_separate_electrodes, arm.as_str().unwrap_or_default()) {
        (true, arm) => format!("Electrodes on the {arm} arm, whose places were not recorded."),
        (false, arm) => format!("A ring of electrodes around the {arm} forearm."),
    };
    let about = json!({
        "SamplingFrequency": edf.rate_hz(),
        "NominalSamplingFrequency": source.rate_hz,
        "RecordingDuration": edf.duration_s(),
        "RecordingType": "continuous",
        "PowerLineFrequency": "n/a",
        "SoftwareFilters": "n/a",
        "EMGChannelCount": source.channels,
        "EMGReference": "Bipolar",
        "EMGPlacementScheme": "Other",
        "EMGPlacementSchemeDescription": placement,
        "Source": rows::source_kind(log),
    });
    write_json(&suffixed(stem, "emg.json"), &merged(sidecar.clone(), about)).map(|()| true)
}

/// Where each sample lies in a continuous file, in which zeros stand in for those that were lost.
struct Timeline {
    /// The numbers of each unbroken run of samples, and the row of its first.
    runs: Vec<(Range<u64>, usize)>,
    gaps: Vec<Range<usize>>,
    rows: usize,
    spare_zeros: usize,
    is_shortened: bool,
}

impl Timeline {
    fn new(most_zeros: usize) -> Self {
        Self { runs: Vec::new(), gaps: Vec::new(), rows: 0, spare_zeros: most_zeros, is_shortened: false }
    }

    /// Returns the number of zeros that go before these samples.
    fn add(&mut self, first_index: u64, rows: usize) -> usize {
        let lost = self.runs.last().map_or(0, |(run, _)| first_index.saturating_sub(run.end)) as usize;
        let zeros = lost.min(self.spare_zeros.max(1));
        self.spare_zeros = self.spare_zeros.saturating_sub(zeros);
        self.is_shortened |= zeros < lost;
        self.gaps.extend((zeros > 0).then_some(self.rows..self.rows + zeros));
        match self.runs.last_mut() {
            Some((run, _)) if run.end == first_index => run.end += rows as u64,
            _ => self.runs.push((first_index..first_index + rows as u64, self.rows + zeros)),
        }
        self.rows += zeros + rows;
        zeros
    }

    /// The row just after the last sample that came before this number.
    fn row_after(&self, number: u64) -> usize {
        let earlier = &self.runs[..self.runs.partition_point(|(run, _)| run.start < number)];
        earlier.last().map_or(0, |(run, row)| row + number.min(run.end).saturating_sub(run.start) as usize)
    }

    /// The rows from the first of these samples that came to the last.
    fn rows_of(&self, numbers: &Range<u64>) -> Range<usize> {
        let first = self.runs.get(self.runs.partition_point(|(run, _)| run.end <= numbers.start));
        let start =
            first.map_or(self.rows, |(run, row)| row + numbers.start.saturating_sub(run.start) as usize);
        start..self.row_after(numbers.end)
    }
}

/// The gaps, a calibration's cues, and the trials.
fn events(log: &SessionLog, timeline: &Timeline) -> Vec<Annotation> {
    let annotation = |rows, text: &str| Annotation { rows, text: text.into() };
    let gaps = timeline.gaps.iter().map(|gap| annotation(gap.clone(), "BAD_gap"));
    let cues = log.cues().iter().map(|(gesture, held)| annotation(timeline.rows_of(held), gesture.name()));
    let first = timeline.runs.first().map_or(0, |(run, _)| run.start);
    let trials = log.trajectory.trials.iter().zip(&log.trial_samples).map(|(end, samples)| {
        let [start, stop] =
            [samples.start, samples.end].map(|count| timeline.row_after(first.saturating_add(count)));
        annotation(start..stop, to_json(end.outcome).as_str().unwrap_or_default())
    });
    gaps.chain(cues.filter(|cue| !cue.rows.is_empty())).chain(trials).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lost_samples_become_marked_zeros_and_cues_keep_their_time() {
        let mut timeline = Timeline::new(100);
        assert_eq!([(10, 1), (11, 1), (14, 1)].map(|(first, rows)| timeline.add(first, rows)), [0, 0, 2]);
        assert_eq!((timeline.rows, timeline.gaps.first(), timeline.is_shortened), (5, Some(&(2..4)), false));
        assert_eq!([11..15, 13..15, 10..13].map(|held| timeline.rows_of(&held)), [1..5, 4..5, 0..2]);
    }

    #[test]
    fn an_endless_gap_does_not_fill_the_disk() {
        let mut timeline = Timeline::new(100);
        assert_eq!([0, 1 << 40, 1 << 41].map(|first| timeline.add(first, 1)), [0, 100, 1]);
        assert!(timeline.is_shortened);
    }
}
