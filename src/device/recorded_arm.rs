//! An arm that plays a real person's EMG for whichever gesture is intended.

use super::paced::{Signal, file_name};
use super::prelude::*;
use crate::signal::{FilterSpec, Span, samples_in};

/// One gesture fades into the next with this time constant, as muscles do.
const ACTIVATION_S: f64 = 0.04;
const SHORTEST_REPETITION_MS: f64 = 300.0;

/// The repetitions of one gesture, played one after another in a loop.
struct Tape {
    gesture: Gesture,
    repetitions: Vec<Samples>,
    repetition: usize,
    row: usize,
    drive: f64,
    gain: f64,
}

impl Tape {
    fn next_row(&mut self, stay_in_repetition: bool) -> &[f32] {
        self.row += 1;
        if self.row >= self.repetitions[self.repetition].len() {
            self.row = 0;
            self.repetition = (self.repetition + usize::from(!stay_in_repetition)) % self.repetitions.len();
        }
        self.repetitions[self.repetition].row(self.row)
    }
}

fn add_repetition(tapes: &mut Vec<Tape>, recording: &Recording, span: &Span) {
    let samples =
        Samples::from_values(recording.channels(), recording.samples.slice(span.rows.clone()).to_vec());
    match tapes.iter_mut().find(|tape| tape.gesture.same_as(&span.gesture)) {
        Some(tape) => tape.repetitions.push(samples),
        None => {
            let (gesture, repetitions) = (span.gesture.clone(), vec![samples]);
            tapes.push(Tape { gesture, repetitions, repetition: 0, row: 0, drive: 0.0, gain: 0.0 });
        }
    }
}

fn repetitions(recording: &Recording) -> impl Iterator<Item = &Span> {
    let fewest_rows = samples_in(SHORTEST_REPETITION_MS, recording.rate_hz);
    recording.spans.iter().filter(move |span| span.rows.len() >= fewest_rows)
}

pub struct RecordedArm {
    info: StreamInfo,
    calibration: Vec<Tape>,
    play: Vec<Tape>,
    calibrating: bool,
}

impl RecordedArm {
    /// The last recording is played and the others calibrate. A single one has its repetitions split.
    pub fn new(recordings: &[Recording]) -> Result<Self> {
        // Mixing and scaling the tapes would turn an offset into steps, and hum into something no notch removes.
        let filter = FilterSpec::for_recordings(recordings, None);
        let filtered = |one: &Recording| Ok(Recording { samples: filter.applied_to(one)?, ..one.clone() });
        let recordings = recordings.iter().map(filtered).collect::<Result<Vec<_>>>()?;
        let Some((last, others)) = recordings.split_last() else {
            return Err(Error::new("a recorded arm needs a recording", "give one with --arm"));
        };
        let (mut calibration, mut play) = (Vec::new(), Vec::new());
        for other in others {
            if other.channels() != last.channels() || (other.rate_hz / last.rate_hz - 1.0).abs() > 0.02 {
                let shape = |of: &Recording| {
                    format!("{} has {} channels at {:.0} Hz", of.name, of.channels(), of.rate_hz)
                };
                let cause = format!("{}, but {}", shape(other), shape(last));
                return Err(Error::new(cause, "use recordings from one device"));
            }
            repetitions(other).for_each(|span| add_repetition(&mut calibration, other, span));
        }
        for span in repetitions(last) {
            let alike = || repetitions(last).filter(|other| other.gesture.same_as(&span.gesture));
            let earlier = alike().filter(|other| other.rows.start < span.rows.start).count();
            let calibrates = others.is_empty() && 2 * earlier < alike().count();
            add_repetition(if calibrates { &mut calibration } else { &mut play }, last, span);
        }
        let name = format!("recorded arm ({})", file_name(&last.name));
        const KIND: DeviceKind = DeviceKind::made_up("an arm simulated from a recording");
        let info = StreamInfo::simulated(name, &KIND, last.channels(), last.rate_hz);
        Ok(Self { info, calibration, play, calibrating: false })
    }

    /// Whether `gesture` itself was recorded, both for calibration and for play.
    pub fn has(&self, gesture: &Gesture) -> bool {
        let is_among = |tapes: &[Tape]| tapes.iter().any(|tape| tape.gesture.same_as(gesture));
        is_among(&self.calibration) && is_among(&self.play)
    }

    /// Fails unless rest and every single gesture in `gestures` can be played.
    pub fn require(&self, gestures: &[Gesture]) -> Result<()> {
        let missing = gestures.iter().filter(|gesture| !gesture.is_compound() && !self.has(gesture));
        match missing.map(Gesture::name).collect::<Vec<_>>().join(", ") {
            names if names.is_empty() => Ok(()),
            names => Err(Error::new(
                format!("the {} lacks repetitions of {names}", self.info.name),
                "label each gesture in every --arm recording, or at least twice in a single one",
            )),
        }
    }
}

impl Signal for RecordedArm {
    const IS_RECORDING: bool = true;

    fn info(&self) -> StreamInfo {
        self.info.clone()
    }

    fn intend(&mut self, intent: &Intent) {
        self.calibrating = intent.calibrating;
        let tapes = if intent.calibrating { &mut self.calibration } else { &mut self.play };
        let (gesture, effort) = (intent.drive.gesture(), intent.drive.strongest());
        let is_even = intent.drive.0.iter().all(|&(_, level)| level == effort);
        let recorded = is_even && tapes.iter().any(|tape| tape.gesture.same_as(&gesture));
        for tape in tapes.iter_mut().filter(|tape| !tape.gesture.is_rest()) {
            let drive = match recorded {
                true if tape.gesture.same_as(&gesture) => effort,
                true => 0.0,
                // A mixture that was never recorded is the sum of its parts.
                false => intent.mixing_factor() * intent.drive.level(tape.gesture.name()),
            };
            // Each cue plays one repetition, so that cross-validation by cue never tests on signal that it trained on.
            if intent.calibrating && tape.drive > 0.0 && drive == 0.0 {
                (tape.repetition, tape.row) = ((tape.repetition + 1) % tape.repetitions.len(), 0);
            }
            tape.drive = drive;
        }
    }

    fn next_row(&mut self, row: &mut [f32]) -> bool {
        let rising = 1.0 - (-1.0 / (self.info.rate_hz * ACTIVATION_S)).exp();
        let tapes = if self.calibrating { &mut self.calibration } else { &mut self.play };
        let mut active_power = 0.0;
        for tape in tapes.iter_mut().filter(|tape| !tape.gesture.is_rest()) {
            tape.gain += rising * (tape.drive - tape.gain);
            active_power += tape.gain * tape.gain;
        }
        row.fill(0.0);
        for tape in tapes {
            let resting = tape.gesture.is_rest();
            // Rest fills in the background noise that scaling a gesture down takes away.
            let gain = if resting { (1.0 - active_power).max(0.0).sqrt() } else { tape.gain };
            if gain > 1e-3 {
                let recorded = tape.next_row(self.calibrating && !resting);
                row.iter_mut().zip(recorded).for_each(|(value, recorded)| *value += gain as f32 * recorded);
            }
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_graded_mixture_is_the_weighted_sum_of_its_parts() {
        // A fist is 1 on the first channel, and an open hand 1 on the second.
        let values = (0..400).flat_map(|row| if row % 200 < 100 { [1.0, 0.0] } else { [0.0, 1.0] }).collect();
        let gestures = ["fist", "open"].map(Gesture::new);
        let spans = (0..4).map(|n| Span { gesture: gestures[n % 2].clone(), rows: 100 * n..100 * (n + 1) });
        let recording =
            Recording::evenly_sampled("r", 200.0, Samples::from_values(2, values), spans.collect());
        let (mut arm, mut row) = (RecordedArm::new(&[recording]).unwrap(), [0.0; 2]);
        let drive = crate::signal::Drive(gestures.into_iter().zip([1.0, 0.5]).collect());
        arm.intend(&Intent { drive, calibrating: false });
        (0..200).for_each(|_| _ = arm.next_row(&mut row));
        assert_eq!(row.map(|value| (100.0 * value).round()), [90.0, 45.0]);
    }

    #[test]
    fn play_never_uses_a_repetition_that_calibrated() {
        // Four repetitions of a fist, whose samples are all 1, 2, 3 and 4.
        let values = (0..400).map(|row| (row / 100 + 1) as f32).collect();
        let spans =
            (0..4).map(|n| Span { gesture: Gesture::new("fist"), rows: 100 * n..100 * (n + 1) }).collect();
        let recording = Recording::evenly_sampled("r", 200.0, Samples::from_values(1, values), spans);
        let mut arm = RecordedArm::new(&[recording]).unwrap();
        let mut heard = |calibrating| {
            arm.intend(&Intent { calibrating, ..Intent::of(&Gesture::new("fist"), 1.0) });
            let mut row = [0.0];
            let rows = (0..1000).map(|_| (arm.next_row(&mut row), row[0].round() as i32).1);
            rows.skip(100).collect::<std::collections::BTreeSet<_>>()
        };
        assert_eq!(heard(true), [1].into());
        assert_eq!(heard(false), [3, 4].into());
        assert!(arm.require(&[Gesture::new("open")]).unwrap_err().cause.contains("open"));
    }
}
