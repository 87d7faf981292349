//! One run's EMG in BIDS: the EDF+ file, its channels, its events and its sidecar.

use std::path::Path;

use serde_json::{Value, json};

use super::edf::{Annotation, Edf};
use super::rows::{self, write_tsv};
use super::{suffixed, write_file, write_json};
use crate::error::Result;
use crate::signal::{RATE_RANGE_HZ, Recording, Samples};
use crate::store::{SessionLog, inert_cell};
use crate::tasks::parts::{facts, merged};

/// About an hour of a Myo. A longer silence, such as a laptop's sleep, is cut to this.
const MAX_GAP_VALUES: usize = 6_000_000;

/// Whether the log had any EMG to write.
pub fn write(log: &SessionLog, stem: &Path, sidecar: &Value, warnings: &mut Vec<String>) -> Result<bool> {
    let Some(recording) = log.recording().filter(|recording| !recording.samples.is_empty()) else {
        return Ok(false);
    };
    let (samples, events, is_shortened) = continuous(&recording, trials(log));
    let rate_hz = log.measured_rate_hz.filter(|hz| RATE_RANGE_HZ.contains(hz)).unwrap_or(recording.rate_hz);
    let (edf, path) = (Edf::new(&samples, rate_hz, events), suffixed(stem, "emg.edf"));
    if is_shortened {
        warnings.push(format!("{}: a very long gap was shortened, so later times are early", path.display()));
    }
    if let Some(coarsest) = edf.resolutions().filter(|&step| step != 1.0).reduce(f64::max) {
        let path = path.display();
        warnings
            .push(format!("{path}: EDF has 16 bits, so values are rounded to steps of up to {coarsest:.1e}"));
    }
    write_file(&path, |out| edf.write(out))?;
    if !edf.annotations.is_empty() {
        let cells = |Annotation { rows, text }: &Annotation| {
            let seconds = |rows| format!("{:.4}", edf.seconds(rows));
            vec![seconds(rows.start), seconds(rows.len()), inert_cell(text).into(), rows.start.to_string()]
        };
        write_file(&suffixed(stem, "events.tsv"), |out| {
            write_tsv(out, &["onset", "duration", "trial_type", "sample"], edf.annotations.iter().map(cells))
        })?;
        let meaning =
            "A cued gesture, a trial's outcome, or BAD_gap and BAD_ACQ_SKIP where zeros stand in for samples";
        let software = json!({"SoftwareName": "myoarcade", "SoftwareVersion": log.info.app_version});
        write_json(
            &suffixed(stem, "events.json"),
            &json!({"trial_type": {"Description": meaning}, "sample": {"Description": "The sample at the onset, counted from 0"}, "StimulusPresentation": software}),
        )?;
    }
    let channels =
        (1..=samples.channels()).map(|number| vec![format!("ch{number}"), "EMG".into(), "arbitrary".into()]);
    write_file(&suffixed(stem, "channels.tsv"), |out| write_tsv(out, &["name", "type", "units"], channels))?;
    let arm = facts(log.info.arm);
    let placement = match (
        log.info.source.as_ref().is_some_and(|source| source.has_separate_electrodes),
        arm.as_str().unwrap_or_default(),
    ) {
        (true, arm) => format!("Electrodes on the {arm} arm, whose places were not recorded."),
        (false, arm) => format!("A ring of electrodes around the {arm} forearm."),
    };
    let about = json!({
        "SamplingFrequency": edf.rate_hz(),
        "NominalSamplingFrequency": recording.rate_hz,
        "RecordingDuration": edf.duration_s(),
        "RecordingType": "continuous",
        "PowerLineFrequency": "n/a",
        "SoftwareFilters": "n/a",
        "EMGChannelCount": samples.channels(),
        "EMGReference": "Bipolar",
        "EMGPlacementScheme": "Other",
        "EMGPlacementSchemeDescription": placement,
        "Source": rows::source_kind(log),
    });
    write_json(&suffixed(stem, "emg.json"), &merged(sidecar.clone(), about)).map(|()| true)
}

/// The samples with zeros where some were lost; those gaps, the cues and `trials`; and whether a gap was cut short.
///
/// The rows of `trials` are sample numbers, which count the lost samples too.
fn continuous(
    recording: &Recording,
    trials: impl Iterator<Item = Annotation>,
) -> (Samples, Vec<Annotation>, bool) {
    let (channels, rate_hz) = (recording.channels(), recording.rate_hz);
    let during = |start: usize, end: usize, text: &str| Annotation { rows: start..end, text: text.into() };
    let number_at = |time_s: &f64| (time_s * rate_hz).round() as usize;
    let (mut samples, mut events, mut places, mut is_shortened) =
        (Samples::new(channels), Vec::new(), Vec::new(), false);
    let (mut next, mut spare) = (0, MAX_GAP_VALUES / channels);
    for (row, time_s) in recording.samples.rows().zip(&recording.times_s) {
        let number = number_at(time_s);
        let lost = number.saturating_sub(next);
        if lost > 0 {
            let zeros = lost.min(spare.max(1));
            (spare, is_shortened) = (spare.saturating_sub(zeros), is_shortened || zeros < lost);
            events.push(during(samples.len(), samples.len() + zeros, "BAD_gap"));
            samples.push(&vec![0.0; zeros * channels]);
        }
        next = number.saturating_add(1);
        places.push(samples.len());
        samples.push(row);
    }
    events.extend(
        recording
            .spans
            .iter()
            .map(|span| during(places[span.rows.start], places[span.rows.end - 1] + 1, span.gesture.name())),
    );
    // Right behind the last row that came before that number.
    let place_of = |number: usize| {
        let earlier = recording.times_s.partition_point(|time_s| number_at(time_s) < number);
        earlier.checked_sub(1).map_or(0, |row| places[row] + 1)
    };
    events.extend(
        trials.map(|trial| during(place_of(trial.rows.start), place_of(trial.rows.end), &trial.text)),
    );
    (samples, events, is_shortened)
}

fn trials(log: &SessionLog) -> impl Iterator<Item = Annotation> {
    log.history.trials.iter().zip(&log.trial_samples).map(|(end, samples)| Annotation {
        rows: samples.start as usize..samples.end as usize,
        text: facts(end.outcome).as_str().unwrap_or_default().into(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::{Gesture, Span};

    fn recording(times_s: Vec<f64>) -> Recording {
        let spans = vec![Span { gesture: Gesture::rest(), rows: 2..3 }];
        Recording {
            times_s,
            ..Recording::evenly_sampled("", 100.0, Samples::from_values(1, vec![1.0, 2.0, 3.0]), spans)
        }
    }

    #[test]
    fn lost_samples_become_marked_zeros_and_cues_keep_their_time() {
        let trial = Annotation { rows: 1..5, text: "hit".into() };
        let (samples, events, is_shortened) =
            continuous(&recording(vec![0.0, 0.01, 0.04]), [trial].into_iter());
        assert_eq!((samples.values(), is_shortened), (&[1.0, 2.0, 0.0, 0.0, 3.0][..], false));
        let events: Vec<_> = events.iter().map(|event| (event.rows.clone(), event.text.as_str())).collect();
        assert_eq!(events, [(2..4, "BAD_gap"), (4..5, "rest"), (1..5, "hit")]);
    }

    #[test]
    fn an_endless_gap_does_not_fill_the_memory() {
        let (samples, _, is_shortened) = continuous(&recording(vec![0.0, 1e12, 2e12]), std::iter::empty());
        assert!(is_shortened && samples.len() < MAX_GAP_VALUES + 9);
    }
}
