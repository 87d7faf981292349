//! One run's EMG in BIDS: the EDF+ file, its channels, its events and its sidecar.

use std::path::Path;

use serde_json::{Value, json};

use super::edf::{Annotation, Edf};
use super::rows::{self, write_tsv};
use super::{suffixed, write_file, write_json};
use crate::error::Result;
use crate::signal::{Recording, Samples};
use crate::store::{SessionLog, inert_cell};
use crate::tasks::parts::{facts, merged};

/// About an hour of a Myo. A longer silence, such as a laptop's sleep, is cut to this.
const MAX_GAP_VALUES: usize = 6_000_000;

/// Whether the log had any EMG to write.
pub fn write(log: &SessionLog, stem: &Path, sidecar: &Value, warnings: &mut Vec<String>) -> Result<bool> {
    let Some(recording) = log.recording().filter(|recording| !recording.samples.is_empty()) else {
        return Ok(false);
    };
    let (samples, mut events, is_shortened) = continuous(&recording);
    let (edf, path) = (Edf::new(&samples, recording.rate_hz), suffixed(stem, "emg.edf"));
    if is_shortened {
        warnings.push(format!("{}: a very long gap was shortened, so later times are early", path.display()));
    }
    if edf.resolution() != 1.0 {
        warnings.push(format!(
            "{}: EDF has 16 bits, so values are rounded to steps of {:.1e}",
            path.display(),
            edf.resolution()
        ));
    }
    events.extend(trials(log).chain(edf.padding()));
    events.sort_by(|a, b| a.onset_s.total_cmp(&b.onset_s));
    write_file(&path, |out| edf.write(&events, out))?;
    if !events.is_empty() {
        let cells = |event: &Annotation| {
            vec![
                format!("{:.4}", event.onset_s),
                format!("{:.4}", event.duration_s),
                inert_cell(&event.text).into(),
            ]
        };
        write_file(&suffixed(stem, "events.tsv"), |out| {
            write_tsv(out, &["onset", "duration", "trial_type"], events.iter().map(cells))
        })?;
        let meaning =
            "A cued gesture, a trial's outcome, or BAD_gap and BAD_ACQ_SKIP where zeros stand in for samples";
        let software = json!({"SoftwareName": "myoarcade", "SoftwareVersion": log.info.app_version});
        write_json(
            &suffixed(stem, "events.json"),
            &json!({"trial_type": {"Description": meaning}, "StimulusPresentation": software}),
        )?;
    }
    let channels =
        (1..=samples.channels()).map(|number| vec![format!("ch{number}"), "EMG".into(), "arbitrary".into()]);
    write_file(&suffixed(stem, "channels.tsv"), |out| write_tsv(out, &["name", "type", "units"], channels))?;
    let about = json!({
        "SamplingFrequency": recording.rate_hz,
        "RecordingDuration": edf.duration_s(),
        "RecordingType": "continuous",
        "PowerLineFrequency": "n/a",
        "SoftwareFilters": "n/a",
        "EMGChannelCount": samples.channels(),
        "EMGReference": "Bipolar",
        "EMGPlacementScheme": "Other",
        "EMGPlacementSchemeDescription": format!("A ring of electrodes around the {} forearm.", facts(log.info.arm).as_str().unwrap_or_default()),
        "Source": rows::source_kind(log),
    });
    write_json(&suffixed(stem, "emg.json"), &merged(sidecar.clone(), about)).map(|()| true)
}

/// The samples with zeros where some were lost; those gaps and the cues; and whether a gap was cut short.
fn continuous(recording: &Recording) -> (Samples, Vec<Annotation>, bool) {
    let (channels, rate_hz) = (recording.channels(), recording.rate_hz);
    let during = |start: usize, end: usize, text: &str| Annotation {
        onset_s: start as f64 / rate_hz,
        duration_s: (end - start) as f64 / rate_hz,
        text: text.into(),
    };
    let (mut samples, mut events, mut places, mut is_shortened) =
        (Samples::new(channels), Vec::new(), Vec::new(), false);
    let (mut next, mut spare) = (0, MAX_GAP_VALUES / channels);
    for (row, time_s) in recording.samples.rows().zip(&recording.times_s) {
        let number = (time_s * rate_hz).round() as usize;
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
    (samples, events, is_shortened)
}

fn trials(log: &SessionLog) -> impl Iterator<Item = Annotation> {
    log.history.trials.iter().zip(&log.trial_times).map(|(end, time)| Annotation {
        onset_s: (time.end_s - end.duration_s).max(0.0),
        duration_s: end.duration_s,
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
        let (samples, events, is_shortened) = continuous(&recording(vec![0.0, 0.01, 0.04]));
        assert_eq!((samples.values(), is_shortened), (&[1.0, 2.0, 0.0, 0.0, 3.0][..], false));
        let events: Vec<_> =
            events.iter().map(|event| (event.onset_s, event.duration_s, event.text.as_str())).collect();
        assert_eq!(events, [(0.02, 0.02, "BAD_gap"), (0.04, 0.01, "rest")]);
    }

    #[test]
    fn an_endless_gap_does_not_fill_the_memory() {
        let (samples, _, is_shortened) = continuous(&recording(vec![0.0, 1e12, 2e12]));
        assert!(is_shortened && samples.len() < MAX_GAP_VALUES + 9);
    }
}
