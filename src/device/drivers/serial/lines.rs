//! Lines of numbers, as sketches print them.

use crate::signal::MAX_CHANNELS;

/// A longer line is noise, such as a wrong speed makes.
const MAX_LINE_BYTES: usize = 32 * MAX_CHANNELS;

#[derive(Clone, Debug, PartialEq)]
pub enum Line {
    /// `names` is empty unless every number has one, as in `left:12,right:40`.
    Numbers { values: Vec<f64>, names: Vec<String> },
    /// A header or a message, as its words.
    Words(Vec<String>),
    /// It holds bytes that are no text, or numbers that have run together.
    Corrupt,
}

#[derive(Default)]
pub struct Splitter {
    unfinished: Vec<u8>,
}

impl Splitter {
    /// Marks the unfinished line as corrupt. A board that restarts would append a new number to its old digits.
    pub fn mark_corrupt(&mut self) {
        if let Some(byte) = self.unfinished.first_mut() {
            *byte = 0;
        }
    }

    /// The lines that `bytes` complete, without the empty ones.
    pub fn push(&mut self, bytes: &[u8]) -> Vec<Line> {
        let mut lines = Vec::new();
        for &byte in bytes {
            if matches!(byte, b'\n' | b'\r') {
                lines.extend(parse(&std::mem::take(&mut self.unfinished)));
            } else if self.unfinished.len() < MAX_LINE_BYTES {
                self.unfinished.push(byte);
            } else {
                self.unfinished = vec![0];
                lines.push(Line::Corrupt);
            }
        }
        lines
    }
}

fn parse(bytes: &[u8]) -> Option<Line> {
    let is_text = |text: &&str| !text.contains(|c: char| c.is_control() && c != '\t');
    let Some(text) = str::from_utf8(bytes).ok().filter(is_text) else { return Some(Line::Corrupt) };
    let words: Vec<_> = text.split([',', ';', '\t', ' ', ':', '=']).filter(|word| !word.is_empty()).collect();
    let labelled = if text.contains([':', '=']) { labelled_numbers(&words) } else { None };
    match (labelled, words.iter().copied().map(number).collect()) {
        _ if words.is_empty() => None,
        (Some(line), _) => Some(line),
        (_, Some(values)) => Some(Line::Numbers { values, names: Vec::new() }),
        _ if text.contains(char::is_alphabetic) => {
            Some(Line::Words(words.into_iter().map(str::to_owned).collect()))
        }
        _ => Some(Line::Corrupt),
    }
}

/// Arduino prints ovf for a number that is too large.
fn number(word: &str) -> Option<f64> {
    if word == "ovf" { Some(f64::NAN) } else { word.parse().ok() }
}

/// Numbers that each follow a label of their own. Words after the last one are taken for its unit.
fn labelled_numbers(words: &[&str]) -> Option<Line> {
    let (mut values, mut names) = (Vec::new(), Vec::new());
    for part in words.split_inclusive(|word| number(word).is_some()) {
        let (last, label) = part.split_last()?;
        if let Some(value) = number(last) {
            values.push(value);
            names.push(Some(label.join(" ")).filter(|name| !name.is_empty())?);
        }
    }
    (!values.is_empty()).then_some(Line::Numbers { values, names })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn numbers(values: &[f64], names: &[&str]) -> Line {
        Line::Numbers { values: values.to_vec(), names: names.iter().map(|&name| name.to_owned()).collect() }
    }

    #[test]
    fn the_usual_ways_of_printing_are_read() {
        for text in ["12,-3.5\r\n", "12\t-3.5\n", " 12 -3.5 \r", "12, -3.5,\n\n", "1.2e1;-3.50\n"] {
            assert_eq!(Splitter::default().push(text.as_bytes()), [numbers(&[12.0, -3.5], &[])], "{text:?}");
        }
        assert_eq!(Splitter::default().push(b"A0:12, A1: 4\n"), [numbers(&[12.0, 4.0], &["A0", "A1"])]);
        assert_eq!(Splitter::default().push(b"Sensor value = 1.2 V\n"), [numbers(&[1.2], &["Sensor value"])]);
    }

    #[test]
    fn a_line_is_joined_across_reads_and_damage_is_told_from_words() {
        let mut splitter = Splitter::default();
        assert_eq!(splitter.push(b"51"), []);
        let header = Line::Words(vec!["EMG1".into(), "EMG2".into()]);
        let expected = [numbers(&[512.0], &[]), Line::Corrupt, Line::Corrupt, header];
        assert_eq!(splitter.push(b"2\n1.5.2\n4\xff2\nEMG1,EMG2\n"), expected);
    }

    #[test]
    fn digits_from_before_a_silence_do_not_join_those_after_it() {
        let mut splitter = Splitter::default();
        splitter.push(b"51");
        splitter.mark_corrupt();
        assert_eq!(splitter.push(b"498\n7\n"), [Line::Corrupt, numbers(&[7.0], &[])]);
    }

    #[test]
    fn an_endless_line_does_not_fill_the_memory_or_become_a_number() {
        let lines = Splitter::default().push(&[&[b'1'; 100_000][..], b"\n"].concat());
        assert!(lines.iter().all(|line| *line == Line::Corrupt));
    }
}
