//! A writer of continuous EDF+ files (Kemp and Olivan 2003), without names or dates.

use std::io::{self, Write};
use std::ops::Range;

const DIGITAL_MAX: f64 = i16::MAX as f64;

/// The most that the EDF specification recommends for a data record.
const MOST_RECORD_BYTES: usize = 61_440;
/// Tried in turn, until a record is small enough.
const RECORDS_A_SECOND: [f64; 9] = [1.0, 2.0, 4.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0];

/// An event, with the rows that it lasted for.
#[derive(Clone, Debug, PartialEq)]
pub struct Annotation {
    pub rows: Range<usize>,
    pub text: String,
}

pub struct Edf {
    rows: usize,
    /// The annotations in order. The last one marks the padding of the last record.
    pub annotations: Vec<Annotation>,
    /// For each channel, the value that the greatest digital one stands for.
    full_scales: Vec<f64>,
    record_rows: usize,
    /// A record's length, rounded to the digits that fit in the header.
    record_s: f64,
}

/// The peak of a channel's values so far, and whether they are all whole numbers.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    peak: f32,
    has_fractions: bool,
}

impl Extent {
    pub fn include(&mut self, value: f32) {
        if value.is_finite() {
            self.peak = self.peak.max(value.abs());
            self.has_fractions |= value.fract() != 0.0;
        }
    }
}

fn full_scale(extent: &Extent) -> f64 {
    let peak = f64::from(extent.peak);
    if peak <= DIGITAL_MAX && !extent.has_fractions {
        return DIGITAL_MAX;
    }
    // A round number fits the header's eight characters exactly.
    let power = 10_f64.powf(peak.log10().floor());
    (peak / power).ceil() * power
}

impl Edf {
    /// Plans a file for `rows` samples of channels with these `extents`.
    pub fn new(rows: usize, extents: &[Extent], rate_hz: f64, mut annotations: Vec<Annotation>) -> Self {
        annotations.sort_by_key(|annotation| annotation.rows.start);
        let full_scales = extents.iter().map(full_scale).collect();
        let mut edf = Self { rows, annotations: Vec::new(), full_scales, record_rows: 1, record_s: 1.0 };
        for records in RECORDS_A_SECOND {
            edf.record_rows = ((rate_hz / records).round() as usize).max(1);
            edf.record_s = (edf.record_rows as f64 / rate_hz * 1e6).round() / 1e6;
            edf.annotations = annotations.iter().cloned().chain(edf.padding()).collect();
            if 2 * (edf.record_rows * extents.len() + note_words(&edf.notes())) <= MOST_RECORD_BYTES {
                break;
            }
        }
        edf
    }

    /// For each channel, the step between values; 1 for whole counts, which are kept exactly.
    pub fn resolutions(&self) -> impl Iterator<Item = f64> {
        self.full_scales.iter().map(|full_scale| full_scale / DIGITAL_MAX)
    }

    /// The rate that a reader finds in the header.
    pub fn rate_hz(&self) -> f64 {
        self.record_rows as f64 / self.record_s
    }

    pub fn seconds(&self, rows: usize) -> f64 {
        (rows as f64 / self.rate_hz() * 1e6).round() / 1e6
    }

    fn records(&self) -> usize {
        self.rows.div_ceil(self.record_rows)
    }

    /// The duration, including the padding of the last record.
    pub fn duration_s(&self) -> f64 {
        self.seconds(self.records() * self.record_rows)
    }

    /// The zeros that fill the last record, under the name that MNE-Python gives them.
    fn padding(&self) -> Option<Annotation> {
        let rows = self.rows..self.records() * self.record_rows;
        (!rows.is_empty()).then(|| Annotation { rows, text: "BAD_ACQ_SKIP".into() })
    }

    /// Writes the header, and returns the writer for the samples.
    pub fn begin<W: Write>(&self, mut out: W) -> io::Result<Records<W>> {
        let notes = self.notes();
        let (note_words, resolutions) = (note_words(&notes), Vec::from_iter(self.resolutions()));
        out.write_all(self.header(note_words).as_bytes())?;
        let record = vec![0; 2 * (self.record_rows * resolutions.len() + note_words)];
        let (record_rows, notes) = (self.record_rows, notes.into_iter());
        Ok(Records { out, resolutions, record_rows, notes, record, filled: 0 })
    }

    /// Each record's own start time, then the annotations that begin in it.
    fn notes(&self) -> Vec<String> {
        let start = |record| format!("+{}\x14\x14\0", self.seconds(record * self.record_rows));
        let mut notes: Vec<String> = (0..self.records()).map(start).collect();
        for Annotation { rows, text } in &self.annotations {
            let record = (rows.start / self.record_rows).min(notes.len().saturating_sub(1));
            let text = text.replace(char::is_control, " ");
            if let Some(note) = notes.get_mut(record) {
                *note +=
                    &format!("+{}\x15{}\x14{text}\x14\0", self.seconds(rows.start), self.seconds(rows.len()));
            }
        }
        notes
    }

    fn header(&self, note_words: usize) -> String {
        let channels = self.full_scales.len();
        let mut header = format!(
            "{:8}{:80}{:80}01.01.8500.00.00{:<8}{:44}{:<8}{:<8}{:<4}",
            "0",
            "X X X X",
            "Startdate X X X myoarcade",
            256 * (channels + 2),
            "EDF+C",
            self.records(),
            self.record_s,
            channels + 1
        );
        header.extend((1..=channels).map(|number| format!("{:16}", format!("ch{number}"))));
        header += "EDF Annotations ";
        let number = |&full_scale: &f64| match (full_scale as f32).to_string() {
            plain if plain.len() < 8 => plain,
            _ => format!("{:E}", full_scale as f32),
        };
        let highs: Vec<_> = self.full_scales.iter().map(number).collect();
        let same = |text: &str| vec![text.to_owned(); channels];
        // Each field for every channel and then for the annotations: transducer, unit, physical and
        // digital range, filters, samples in a record, and a reserved one.
        let fields = [
            (80, same("surface EMG electrode"), ""),
            (8, same("a.u."), ""),
            (8, highs.iter().map(|high| format!("-{high}")).collect(), "-1"),
            (8, highs, "1"),
            (8, same("-32767"), "-32768"),
            (8, same("32767"), "32767"),
            (80, same(""), ""),
            (8, same(&self.record_rows.to_string()), &note_words.to_string()),
            (32, same(""), ""),
        ];
        for (width, of_channels, of_notes) in fields {
            let texts = of_channels.iter().map(String::as_str).chain([of_notes]);
            header.extend(texts.map(|text| format!("{text:width$}")));
        }
        header
    }
}

/// Gathers samples into data records, and holds only one in memory.
pub struct Records<W> {
    out: W,
    resolutions: Vec<f64>,
    record_rows: usize,
    notes: std::vec::IntoIter<String>,
    record: Vec<u8>,
    filled: usize,
}

impl<W: Write> Records<W> {
    /// An empty `row` is one of zeros.
    pub fn push(&mut self, row: &[f32]) -> io::Result<()> {
        for (channel, (&value, resolution)) in row.iter().zip(&self.resolutions).enumerate() {
            let digital = (f64::from(value) / resolution).round() as i16;
            self.record[2 * (channel * self.record_rows + self.filled)..][..2]
                .copy_from_slice(&digital.to_le_bytes());
        }
        self.filled += 1;
        if self.filled == self.record_rows { self.flush() } else { Ok(()) }
    }

    /// Writes the record that has been begun, if there is one.
    pub fn flush(&mut self) -> io::Result<()> {
        if std::mem::take(&mut self.filled) > 0 {
            let note = self.notes.next().unwrap_or_default();
            self.record[2 * self.record_rows * self.resolutions.len()..][..note.len()]
                .copy_from_slice(note.as_bytes());
            self.out.write_all(&self.record)?;
            self.record.fill(0);
        }
        Ok(())
    }
}

/// The 16-bit words that each record keeps for its notes.
fn note_words(notes: &[String]) -> usize {
    notes.iter().map(|note| note.len().div_ceil(2)).max().unwrap_or(1)
}

#[cfg(test)]
mod tests {
    use super::*;

    use crate::signal::Samples;

    fn edf_of(samples: &Samples, rate_hz: f64) -> Edf {
        let mut extents = vec![Extent::default(); samples.channels()];
        for row in samples.rows() {
            extents.iter_mut().zip(row).for_each(|(extent, &value)| extent.include(value));
        }
        Edf::new(samples.len(), &extents, rate_hz, Vec::new())
    }

    fn written(samples: &Samples, rate_hz: f64) -> Vec<u8> {
        let mut records = edf_of(samples, rate_hz).begin(Vec::new()).unwrap();
        samples.rows().for_each(|row| records.push(row).unwrap());
        records.flush().unwrap();
        records.out
    }

    #[test]
    fn counts_are_stored_as_they_are_and_the_last_record_is_padded() {
        let samples = Samples::from_values(2, (0..60).map(|n| n as f32 - 30.0).collect());
        let bytes = written(&samples, 20.0);
        assert_eq!(&bytes[184..197], b"1024    EDF+C");
        assert_eq!(bytes[1024..1028], [(-30_i16).to_le_bytes(), (-28_i16).to_le_bytes()].concat());
        assert!(String::from_utf8_lossy(&bytes).contains("+1\x14\x14\0+1.5\x150.5\x14BAD_ACQ_SKIP\x14\0"));
    }

    #[test]
    fn other_values_get_a_scale_that_fits_the_header() {
        for (peak, scale) in [(0.43, "-0.5    "), (2.5e-7, "-3E-7   "), (5e4, "-50000  ")] {
            let samples = Samples::from_values(1, vec![peak]);
            let header = edf_of(&samples, 199.7).header(1);
            assert!(header.len() == 768 && header.contains(scale), "{header}");
        }
    }

    #[test]
    fn an_artefact_on_one_channel_leaves_anothers_rest_as_it_was() {
        let samples = Samples::from_values(2, vec![0.9, 2e-6, 0.0, -4e-6]);
        let bytes = written(&samples, 20.0);
        let resting = |row: usize| i16::from_le_bytes([bytes[1064 + 2 * row], bytes[1065 + 2 * row]]);
        assert!(resting(0).abs_diff(16_384) <= 1 && resting(1) == -32_767, "{} {}", resting(0), resting(1));
    }

    #[test]
    fn records_stay_within_the_recommended_size() {
        for (channels, rate_hz, record_s) in [(8, 2000.0, 1.0), (16, 2000.0, 0.5), (256, 20_000.0, 0.005)] {
            let samples = Samples::from_values(channels, vec![1.0; channels * rate_hz as usize]);
            let edf = edf_of(&samples, rate_hz);
            assert_eq!((edf.record_s, edf.rate_hz()), (record_s, rate_hz));
            let data_bytes = written(&samples, rate_hz).len() - 256 * (channels + 2);
            assert!(data_bytes / edf.records() <= MOST_RECORD_BYTES);
        }
    }
}
