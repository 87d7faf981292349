//! What a board's first lines show: its channels, its rate, and any counter.

use super::lines::Line;
use crate::device::wired::Row;
use crate::error::{Error, Result};
use crate::signal::{Arrival, MAX_CHANNELS, RATE_RANGE_HZ, steady_rate_hz};

/// This share of the lines must have one length, and of a counter's steps be one.
const AGREEING_SHARE: f64 = 0.8;
/// A measured rate this near to a multiple of ten is that multiple.
const ROUNDING: f64 = 0.004;

#[derive(Clone, Debug, PartialEq)]
pub struct Format {
    pub channels: usize,
    pub names: Vec<String>,
    pub rate_hz: f64,
    /// The column that counts the lines.
    counter: Option<usize>,
}

fn agree(count: usize, of: usize) -> bool {
    count as f64 >= AGREEING_SHARE * of as f64
}

impl Format {
    /// `lines` come with their arrival in seconds.
    pub fn of(lines: &[(f64, Line)]) -> Result<Self> {
        let numbers = || {
            lines.iter().filter_map(|(time_s, line)| match line {
                Line::Numbers { values, names } => Some((*time_s, values, names)),
                _ => None,
            })
        };
        let mut lengths: Vec<usize> = numbers().map(|(_, values, _)| values.len()).collect();
        lengths.sort_unstable();
        let channels = lengths.get(lengths.len() / 2).copied().unwrap_or(0);
        let samples: Vec<_> = numbers().filter(|(_, values, _)| values.len() == channels).collect();
        let mut labels = samples.iter().map(|(_, _, names)| *names);
        let usual_names = labels.next_back().cloned().unwrap_or_default();
        let are_alike = agree(samples.len(), lengths.len())
            && agree(1 + labels.filter(|&names| *names == usual_names).count(), samples.len());
        if !are_alike || !(1..=MAX_CHANNELS).contains(&channels) {
            let remedy =
                format!("have the sketch print all its channels, up to {MAX_CHANNELS}, on one line a sample");
            return Err(Error::new("the board's lines do not all hold the same channels", remedy));
        }
        let is_count = |&column: &usize| {
            let steps = samples.windows(2).filter(|pair| pair[1].1[column] - pair[0].1[column] == 1.0);
            samples.len() > 1 && agree(steps.count(), samples.len())
        };
        let header = lines.iter().rev().find_map(|(_, line)| match line {
            Line::Words(words) if words.len() == channels && channels > 1 => Some(words.clone()),
            _ => None,
        });
        // A line that was torn took its turn too.
        let turns = lines.iter().filter(|(_, line)| !matches!(line, Line::Words(_)));
        let arrivals: Vec<_> = (0_u32..)
            .zip(turns)
            .map(|(count, &(time_s, _))| Arrival { time_s, count: count.into() })
            .collect();
        Ok(Self {
            channels,
            names: if usual_names.is_empty() { header.unwrap_or_default() } else { usual_names },
            rate_hz: rounded_rate_hz(steady_rate_hz(&arrivals).unwrap_or(0.0))?,
            counter: (0..channels).find(is_count),
        })
    }

    /// None for a message. A line that was meant as a sample and cannot be read gives a row that counts as lost.
    pub fn row(&self, line: &Line) -> Option<Row> {
        match line {
            Line::Numbers { values, .. } if values.len() == self.channels => Some(Row {
                counter: self.counter.map(|column| u64::from(values[column] as u32)),
                values: values.iter().map(|&value| value as f32).collect(),
            }),
            Line::Words(_) => None,
            _ => Some(Row { counter: None, values: vec![f32::NAN; self.channels] }),
        }
    }
}

/// To about three figures, which is as exact as two seconds can tell.
fn rounded_rate_hz(measured_hz: f64) -> Result<f64> {
    let tens_hz = (measured_hz / 10.0).round() * 10.0;
    let rate_hz = match measured_hz {
        _ if (measured_hz - tens_hz).abs() <= ROUNDING * tens_hz => tens_hz,
        ..100.0 => (measured_hz * 10.0).round() / 10.0,
        _ => measured_hz.round(),
    };
    if RATE_RANGE_HZ.contains(&rate_hz) {
        return Ok(rate_hz);
    }
    let (slowest_hz, fastest_hz) = RATE_RANGE_HZ.into_inner();
    Err(Error::new(
        format!("the board prints {measured_hz:.0} lines a second"),
        format!(
            "change the sketch's delay or speed so that it prints {slowest_hz} to {fastest_hz}; raw EMG needs 200 or more"
        ),
    ))
}

#[cfg(test)]
mod tests {
    use super::super::lines::Splitter;
    use super::*;

    fn format(rate_hz: f64, line: impl Fn(u32) -> String) -> Result<Format> {
        let mut splitter = Splitter::default();
        // A USB adapter passes lines on every 16 ms.
        let arrival_s = |number: u32| (f64::from(number) / rate_hz / 0.016).ceil() * 0.016;
        let numbered = (0..(2.0 * rate_hz) as u32).flat_map(|number| {
            splitter.push(line(number).as_bytes()).into_iter().map(move |line| (arrival_s(number), line))
        });
        Format::of(&numbered.collect::<Vec<_>>())
    }

    #[test]
    fn the_rate_the_header_and_the_counter_are_found() {
        let line =
            |number| if number == 0 { "n,biceps\n".to_owned() } else { format!("{},7\n", number % 256) };
        let found = format(437.0, line).unwrap();
        assert_eq!((found.channels, found.counter), (2, Some(0)));
        assert!((found.rate_hz - 437.0).abs() <= 1.0, "{found:?}");
        assert_eq!(found.names, ["n", "biceps"]);
        assert_eq!(format(499.0, |_| "3\n".into()).unwrap().rate_hz, 500.0);
    }

    #[test]
    fn channels_on_lines_of_their_own_and_a_slow_sketch_are_refused() {
        let causes = [
            format(200.0, |number| format!("A{}:5\n", number % 2)),
            format(200.0, |number| "5,".repeat(1 + number as usize % 3) + "\n"),
        ];
        assert!(causes.into_iter().all(|found| found.unwrap_err().cause.contains("same channels")));
        assert!(format(10.0, |_| "5\n".into()).unwrap_err().cause.contains("10 lines a second"));
    }
}
