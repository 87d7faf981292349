//! A writer of continuous EDF+ files (Kemp and Olivan 2003), without names or dates.

use std::io::{self, Write};

use crate::signal::Samples;

const DIGITAL_MAX: f64 = i16::MAX as f64;

#[derive(Clone, Debug, PartialEq)]
pub struct Annotation {
    pub onset_s: f64,
    pub duration_s: f64,
    pub text: String,
}

pub struct Edf<'a> {
    samples: &'a Samples,
    rate_hz: f64,
    /// The value that the greatest digital one stands for.
    full_scale: f64,
}

impl<'a> Edf<'a> {
    pub fn new(samples: &'a Samples, rate_hz: f64) -> Self {
        let finite = || samples.values().iter().filter(|value| value.is_finite());
        let peak = f64::from(finite().fold(0.0, |peak, value| value.abs().max(peak)));
        let is_counts = peak <= DIGITAL_MAX && finite().all(|value| value.fract() == 0.0);
        // A round number fits the header's eight characters exactly.
        let power = 10_f64.powf(peak.log10().floor());
        Self {
            samples,
            rate_hz,
            full_scale: if is_counts { DIGITAL_MAX } else { (peak / power).ceil() * power },
        }
    }

    /// The step between values; 1 for whole counts, which are kept exactly.
    pub fn resolution(&self) -> f64 {
        self.full_scale / DIGITAL_MAX
    }

    fn record_rows(&self) -> usize {
        (self.rate_hz.round() as usize).max(1)
    }

    /// About a second, as exactly as the header can say it.
    fn record_s(&self) -> f64 {
        (self.record_rows() as f64 / self.rate_hz * 1e6).round() / 1e6
    }

    fn records(&self) -> usize {
        self.samples.len().div_ceil(self.record_rows())
    }

    /// With the padding of the last record.
    pub fn duration_s(&self) -> f64 {
        self.records() as f64 * self.record_s()
    }

    /// The zeros that fill the last record, under the name that MNE-Python gives them.
    pub fn padding(&self) -> Option<Annotation> {
        let rows = self.records() * self.record_rows() - self.samples.len();
        let (onset_s, duration_s) = (self.samples.len() as f64 / self.rate_hz, rows as f64 / self.rate_hz);
        (rows > 0).then(|| Annotation { onset_s, duration_s, text: "BAD_ACQ_SKIP".into() })
    }

    pub fn write(&self, annotations: &[Annotation], out: &mut impl Write) -> io::Result<()> {
        let notes = self.notes(annotations);
        let note_words = notes.iter().map(|note| note.len().div_ceil(2)).max().unwrap_or(1);
        out.write_all(self.header(note_words).as_bytes())?;
        let (rows, channels, resolution) = (self.record_rows(), self.samples.channels(), self.resolution());
        let mut record = Vec::new();
        for (index, note) in notes.iter().enumerate() {
            record.clear();
            for channel in 0..channels {
                for row in index * rows..(index + 1) * rows {
                    let value = self.samples.values().get(row * channels + channel).copied().unwrap_or(0.0);
                    record.extend(((f64::from(value) / resolution).round() as i16).to_le_bytes());
                }
            }
            record.extend(note.as_bytes());
            record.resize(2 * (rows * channels + note_words), 0);
            out.write_all(&record)?;
        }
        Ok(())
    }

    /// Each record's own start time, then the annotations that begin in it.
    fn notes(&self, annotations: &[Annotation]) -> Vec<String> {
        let seconds = |time_s: f64| (time_s.max(0.0) * 1e6).round() / 1e6;
        let start = |record| format!("+{}\x14\x14\0", seconds(record as f64 * self.record_s()));
        let mut notes: Vec<String> = (0..self.records()).map(start).collect();
        for Annotation { onset_s, duration_s, text } in annotations {
            let record = ((onset_s / self.record_s()) as usize).min(notes.len().saturating_sub(1));
            let text = text.replace(char::is_control, " ");
            if let Some(note) = notes.get_mut(record) {
                *note += &format!("+{}\x15{}\x14{text}\x14\0", seconds(*onset_s), seconds(*duration_s));
            }
        }
        notes
    }

    fn header(&self, note_words: usize) -> String {
        let channels = self.samples.channels();
        let mut header = format!(
            "{:8}{:80}{:80}01.01.8500.00.00{:<8}{:44}{:<8}{:<8}{:<4}",
            "0",
            "X X X X",
            "Startdate X X X myoarcade",
            256 * (channels + 2),
            "EDF+C",
            self.records(),
            self.record_s(),
            channels + 1
        );
        header.extend((1..=channels).map(|number| format!("{:16}", format!("ch{number}"))));
        header += "EDF Annotations ";
        let plain = (self.full_scale as f32).to_string();
        let high = if plain.len() < 8 { plain } else { format!("{:E}", self.full_scale as f32) };
        let (low, rows, note_words) =
            (format!("-{high}"), self.record_rows().to_string(), note_words.to_string());
        // Each field for every channel and then for the annotations: transducer, unit, physical and
        // digital range, filters, samples in a record, and a reserved one.
        let fields = [
            (80, "surface EMG electrode", ""),
            (8, "a.u.", ""),
            (8, &low, "-1"),
            (8, &high, "1"),
            (8, "-32767", "-32768"),
            (8, "32767", "32767"),
            (80, "", ""),
            (8, &rows, &note_words),
            (32, "", ""),
        ];
        for (width, of_channel, of_notes) in fields {
            header += &format!("{}{of_notes:width$}", format!("{of_channel:width$}").repeat(channels));
        }
        header
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_are_stored_as_they_are_and_the_last_record_is_padded() {
        let samples = Samples::from_values(2, (0..60).map(|n| n as f32 - 30.0).collect());
        let (edf, mut bytes) = (Edf::new(&samples, 20.0), Vec::new());
        edf.write(&Vec::from_iter(edf.padding()), &mut bytes).unwrap();
        assert_eq!(&bytes[184..197], b"1024    EDF+C");
        assert_eq!(bytes[1024..1028], [(-30_i16).to_le_bytes(), (-28_i16).to_le_bytes()].concat());
        assert!(String::from_utf8_lossy(&bytes).contains("+1\x14\x14\0+1.5\x150.5\x14BAD_ACQ_SKIP\x14\0"));
    }

    #[test]
    fn other_values_get_a_scale_that_fits_the_header() {
        for (peak, scale) in [(0.43, "-0.5    "), (2.5e-7, "-3E-7   "), (5e4, "-50000  ")] {
            let samples = Samples::from_values(1, vec![peak]);
            let header = Edf::new(&samples, 199.7).header(1);
            assert!(header.len() == 768 && header.contains(scale), "{header}");
        }
    }
}
