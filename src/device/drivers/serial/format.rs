//! What a board's first lines show: its channels, its rate, and any counter.

use super::lines::Line;
use crate::device::prelude::*;
use crate::device::wired::Row;
use crate::signal::{Arrival, steady_rate_hz};

/// At least this share of the lines must have the same shape, and of a counter's steps must be 1.
const AGREEING_SHARE: f64 = 0.8;
/// A measured rate this near to a multiple of ten is that multiple.
const ROUNDING: f64 = 0.004;

#[derive(Clone, Debug, PartialEq)]
pub struct Format {
    pub channels: usize,
    pub names: Vec<String>,
    /// The labels that every line has before its numbers, if it has any.
    labels: Vec<String>,
    pub rate_hz: f64,
    /// The column that counts the lines.
    counter: Option<usize>,
}

impl Format {
    /// `lines` come with their arrival in seconds.
    pub fn of(lines: &[(f64, Line)]) -> Result<Self> {
        let numbers = || {
            lines.iter().filter_map(|(_, line)| match line {
                Line::Numbers { values, names } => Some((values, names)),
                _ => None,
            })
        };
        // Where most lines have one shape, it is that of the middle one in any sorted order.
        let mut shapes: Vec<_> = numbers().map(|(values, names)| (values.len(), names)).collect();
        shapes.sort_unstable();
        let (channels, labels) =
            shapes.get(shapes.len() / 2).map_or((0, Vec::new()), |&(count, names)| (count, names.clone()));
        let usual = numbers().filter(|&(values, names)| (values.len(), names) == (channels, &labels));
        let samples: Vec<_> = usual.map(|line| line.0).collect();
        let is_uneven = (samples.len() as f64) < AGREEING_SHARE * shapes.len() as f64;
        if is_uneven || !(1..=MAX_CHANNELS).contains(&channels) {
            return Err(fault!("device-serial-uneven-lines", most = MAX_CHANNELS));
        }
        // A clock in milliseconds often steps by one too, but it also jumps where no line was lost.
        let is_count = |&column: &usize| {
            let steps = || samples.windows(2).map(|pair| pair[1][column] - pair[0][column]);
            let jumps = steps().filter(|&step| step >= 0.0 && step != 1.0).count();
            steps().filter(|&step| step == 1.0).count() as f64 >= AGREEING_SHARE * samples.len() as f64
                && jumps <= lines.len() - samples.len()
        };
        let header = lines.iter().rev().find_map(|(_, line)| match line {
            Line::Words(words) if words.len() == channels && channels > 1 => Some(words.clone()),
            _ => None,
        });
        // A corrupt line was a sample too, so it counts for the rate.
        let sent = lines.iter().filter(|(_, line)| !is_message(line, &labels));
        let arrival = |(count, &(time_s, _)): (u32, &(f64, Line))| Arrival { time_s, count: count.into() };
        let arrivals: Vec<_> = (0..).zip(sent).map(arrival).collect();
        Ok(Self {
            channels,
            names: if labels.is_empty() { header.unwrap_or_default() } else { labels.clone() },
            labels,
            rate_hz: rounded_rate_hz(steady_rate_hz(&arrivals).unwrap_or(0.0))?,
            counter: (0..channels).find(is_count),
        })
    }

    /// None for a message. A line that was meant as a sample and cannot be read gives a row that counts as lost.
    pub fn row(&self, line: &Line) -> Option<Row> {
        match line {
            _ if is_message(line, &self.labels) => None,
            Line::Numbers { values, names } if (values.len(), names) == (self.channels, &self.labels) => {
                Some(Row {
                    counter: self.counter.map(|column| u64::from(values[column] as u32)),
                    values: values.iter().map(|&value| value as f32).collect(),
                })
            }
            _ => Some(Row { counter: None, values: vec![f32::NAN; self.channels] }),
        }
    }
}

/// Words, or a number under a label that samples do not have, such as "Battery: 87".
fn is_message(line: &Line, labels: &[String]) -> bool {
    match line {
        Line::Numbers { names, .. } => names.iter().any(|name| !labels.contains(name)),
        Line::Words(_) => true,
        Line::Corrupt => false,
    }
}

/// Rounds to about three figures, which is as precise as two seconds of measuring can be.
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
    let (rate, (slowest, fastest)) = (measured_hz.round_ties_even(), RATE_RANGE_HZ.into_inner());
    Err(fault!("device-serial-wrong-rate", rate = rate, slowest = slowest, fastest = fastest))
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
    fn milliseconds_are_no_counter_and_a_status_line_is_no_sample() {
        assert_eq!(format(893.0, |number| format!("{},5\n", number * 112 / 100)).unwrap().counter, None);
        let line = |number| if number % 20 == 19 { "512\nBattery: 87\n" } else { "512\n" }.to_owned();
        let found = format(100.0, line).unwrap();
        assert_eq!(found.rate_hz, 100.0);
        let rows = Splitter::default().push(b"Battery: 87\n512\n");
        assert_eq!(Vec::from_iter(rows.iter().filter_map(|line| Some(found.row(line)?.values))), [[512.0]]);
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
