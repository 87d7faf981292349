//! Time columns: their unit, the sampling rate that they give, and repeated timestamps.

use std::collections::HashSet;

use jiff::civil::{DateTime, Time};

use super::cells::{find_columns, key};

/// Units by their spellings in a header, and how many of each make a second.
pub const UNITS: [(&[&str], f64); 4] = [
    (&["s", "sec", "secs", "seconds"], 1.0),
    (&["ms", "msec", "millis", "milliseconds"], 1e3),
    (&["us", "µs", "μs", "micros", "microseconds"], 1e6),
    (&["ns", "nanoseconds"], 1e9),
];
/// This unit is never guessed, since minutes and seconds can both give a possible rate.
pub const MINUTES: (&[&str], f64) = (&["min", "minutes"], 1.0 / 60.0);
const NAMES: [&str; 3] = ["time", "timestamp", "t"];
/// Timestamps further from a straight line than rounding to a millisecond explains are arrival times.
const MAX_ROUNDING_S: f64 = 0.6e-3;
/// A decoder is reset after a longer pause than this.
const SHORTEST_PAUSE_S: f64 = 0.1;
const MIN_BURSTS: usize = 4;
const MIN_STEADY_ROWS: usize = 50;

#[derive(Clone, Copy)]
pub struct TimeColumn {
    pub index: usize,
    /// None where the header gives no unit.
    pub per_second: Option<f64>,
}

/// The columns with the most explicit name for time, and how many of their unit make a second.
pub fn time_columns(names: &[String]) -> (Vec<usize>, Option<f64>) {
    let keys: HashSet<String> = names.iter().map(|name| key(name)).collect();
    for name in NAMES {
        for (spellings, per_second) in UNITS {
            // "ts" abbreviates "timestamp", in any unit.
            let wanted = spellings.iter().map(|unit| format!("{name}{unit}"));
            let mut wanted = wanted.filter(|key| key != "ts" || !names.iter().any(|name| name == "ts"));
            if let Some(found) = wanted.find(|key| keys.contains(key)) {
                return (find_columns(names, &[&found]), Some(per_second));
            }
        }
    }
    (find_columns(names, &["time", "timestamp", "t", "ts"]), None)
}

/// How many of the unit with this name make a second.
pub fn unit_named(spelling: &str) -> Option<f64> {
    UNITS.iter().chain([&MINUTES]).find(|unit| unit.0.contains(&spelling)).map(|unit| unit.1)
}

/// The unit in which `stamp` is a Unix time between 2001 and 2096.
pub fn unix_unit(stamp: f64) -> Option<f64> {
    UNITS.iter().map(|unit| unit.1).find(|per_second| (1e9..4e9).contains(&(stamp / per_second)))
}

/// Parses a timestamp such as `10:00:00.004` or `2024-01-31 10:00:00.004` into seconds.
pub fn written_time_s(cell: &str) -> Option<f64> {
    // MATLAB's timetables write `0.004 sec`, and pandas writes `0 days 00:00:00.004`.
    if !cell.contains(':') {
        return cell.strip_suffix(" sec")?.parse().ok().filter(|time_s: &f64| time_s.abs() < 1e12);
    }
    let cell = cell.trim_start_matches("0 days ");
    let since_midnight = |time: Time| time.duration_since(Time::midnight()).as_secs_f64();
    let of_date =
        |moment: DateTime| moment.duration_since(DateTime::constant(2020, 1, 1, 0, 0, 0, 0)).as_secs_f64();
    let cell = cell.trim_end_matches('Z');
    cell.parse().map(of_date).or_else(|_| cell.parse().map(since_midnight)).ok()
}

/// Samples per unit of time, from sorted timestamps. None if they are all equal.
///
/// Gaps are left out. On a steady clock, one lost sample makes a gap. With arrival times a late packet is followed by
/// early ones, so only a long silence counts as a gap.
pub fn sampling_rate(stamps: &[f64]) -> Option<f64> {
    // Timestamps in whole seconds usually begin in the middle of one, so that second is left out.
    let mut sizes = stamps.chunk_by(|a, b| a == b).map(<[f64]>::len);
    let is_partial = matches!([sizes.next(), sizes.next(), sizes.next()], [Some(first), Some(second), Some(_)] if first < second && second >= 20);
    let packets = || stamps.chunk_by(|a, b| a == b).skip(is_partial.into());
    let steps = || packets().zip(packets().skip(1)).map(|(this, next)| (next[0] - this[0], this.len()));
    let mut lengths = Vec::with_capacity(steps().count());
    lengths.extend(steps().map(|step| step.0));
    lengths.sort_unstable_by(f64::total_cmp);
    let quantile = |percent: usize| lengths.get(lengths.len() * percent / 100).copied();
    let (short, median, long) = (quantile(1)?, quantile(50)?, quantile(90)?);
    let is_steady = short > 0.9 * median && long < 1.1 * median;
    let up_to = |longest: f64| {
        let kept = steps().filter(|step| step.0 <= longest);
        kept.fold((0.0, 0), |sum, step| (sum.0 + step.0, sum.1 + step.1))
    };
    // A pause that keeps coming back is the wait between bursts.
    let recurring = lengths[lengths.len().saturating_sub((lengths.len() / 100).max(8))];
    let (steady, bursty) = (up_to(1.75 * median), up_to((8.0 * quantile(75)?).max(3.0 * recurring)));
    // The inside of a long burst looks steady too, but takes little of the time.
    let (time, samples) = if is_steady && 2.0 * steady.0 > bursty.0 { steady } else { bursty };
    Some(samples as f64 / time)
}

/// For bursts less than two seconds apart: the overall rate, and the share of time spent in pauses.
pub fn rate_across_bursts(times_s: &[f64]) -> Option<(f64, f64)> {
    let steps = || (1..).zip(times_s.array_windows()).map(|(row, [a, b])| (row, b - a));
    let pauses = || steps().filter(|pause| pause.1 > SHORTEST_PAUSE_S);
    let (first, last) = (pauses().next()?.0, pauses().last()?.0);
    let span_s = times_s[last] - times_s[first];
    let paused_s: f64 = pauses().skip(1).map(|pause| pause.1).sum();
    let is_bursty = pauses().count() >= MIN_BURSTS && pauses().all(|pause| pause.1 < 2.0);
    is_bursty.then(|| (round_rate((last - first) as f64 / span_s), paused_s / span_s))
}

/// Rounds to a whole rate if it is within 0.1%, which rounded timestamps explain, and else to 0.001 Hz.
pub fn round_rate(rate_hz: f64) -> f64 {
    let is_whole = (rate_hz - rate_hz.round()).abs() < 1e-3 * rate_hz;
    if is_whole { rate_hz.round() } else { (rate_hz * 1e3).round() / 1e3 }
}

/// The rate of a steady clock that is not a whole number of hertz, such as 2148.148 Hz.
///
/// It is the least-squares slope of the longest stretch without a gap. `rough_hz` is from [`sampling_rate`].
pub fn fractional_rate(times_s: &[f64], rough_hz: f64) -> Option<f64> {
    let steps = times_s.array_windows().map(|[a, b]| b - a);
    let finest_s = steps.filter(|&step| step > 0.0).fold(f64::MAX, f64::min);
    let gap_s = 0.99 * (rough_hz.recip() + finest_s);
    let run = times_s.chunk_by(|a, b| b - a < gap_s).max_by_key(|run| run.len())?;
    let count = run.len() as f64;
    let points =
        || (0..).zip(run).map(|(row, time_s)| (f64::from(row) - (count - 1.0) / 2.0, time_s - run[0]));
    let mean_s = points().map(|point| point.1).sum::<f64>() / count;
    let period_s =
        points().map(|(row, time_s)| row * time_s).sum::<f64>() * 12.0 / (count * (count * count - 1.0));
    let residual_s =
        points().map(|(row, time_s)| (time_s - mean_s - row * period_s).abs()).fold(0.0, f64::max);
    let rate_hz = period_s.recip();
    let drift_s = count * (period_s - rate_hz.round().recip()).abs();
    let is_proven = run.len() >= MIN_STEADY_ROWS
        && residual_s < MAX_ROUNDING_S
        && drift_s > 2.5 * residual_s
        && (rate_hz / rough_hz - 1.0).abs() < 1e-3;
    is_proven.then(|| (rate_hz * 1e3).round() / 1e3)
}

/// Gives each sample of a packet its own time. Recorders for the Myo give both samples the same one.
pub fn spread_repeats(times_s: &mut [f64], rate_hz: f64) {
    let mut next_s = f64::INFINITY;
    for packet in times_s.chunk_by_mut(|a, b| a == b).rev() {
        let step_s = ((next_s - packet[0]) / packet.len() as f64).min(1.0 / rate_hz);
        next_s = packet[0];
        for (index, time_s) in packet.iter_mut().enumerate() {
            *time_s += index as f64 * step_s;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rate_of(stamp_ms: impl Fn(u32) -> f64) -> f64 {
        round_rate(1e3 * sampling_rate(&(0..6000).map(stamp_ms).collect::<Vec<_>>()).unwrap())
    }

    #[test]
    fn the_rate_survives_packets_gaps_rounding_and_bursts() {
        assert_eq!(rate_of(|n| f64::from(n / 2 * 10)), 200.0);
        assert_eq!(rate_of(|n| f64::from((n + n / 50) * 5)), 200.0);
        assert_eq!(rate_of(|n| (f64::from(n) / 1.2).round()), 1200.0);
        assert_eq!(rate_of(|n| (f64::from(n) / 0.3).round()), 300.0);
        assert_eq!(rate_of(|n| (f64::from(n / 2) / 1.5).ceil() * 15.0 + f64::from(n / 2 % 3) * 0.1), 200.0);
    }

    #[test]
    fn long_bursts_of_arrival_times_are_not_gaps_but_a_silence_is() {
        for rows in [4, 6, 8, 30] {
            let stamp_ms = |n: u32| f64::from(n / rows * rows * 5) + f64::from(n % rows) * 0.1;
            let rate_hz = rate_of(|n| stamp_ms(n) + if n >= 3000 { 5000.0 } else { 0.0 });
            assert!((rate_hz - 200.0).abs() < 2.5, "{rows}: {rate_hz}");
        }
    }

    #[test]
    fn a_steady_rate_that_is_not_whole_is_kept_however_its_stamps_are_rounded() {
        let found = |rate_hz: f64, rows: u32, per_second: f64| {
            let stamp = |row| (f64::from(row) / rate_hz * per_second).round() / per_second;
            // A fine clock also shows a lost sample.
            let times_s: Vec<f64> =
                (0..rows).filter(|&row| row != 20 || per_second < 1e4).map(stamp).collect();
            fractional_rate(&times_s, sampling_rate(&times_s).unwrap())
        };
        assert_eq!(found(58_000.0 / 27.0, 400, 1e7), Some(2148.148));
        assert_eq!(found(58_000.0 / 27.0, 100_000, 1e3), Some(2148.148));
        assert_eq!(found(199.9, 4000, 1e6), Some(199.9));
        for (rate_hz, rows, per_second) in [(1200.0, 300, 1e3), (300.0, 6000, 1e3), (2048.0, 400, 1e6)] {
            assert!(found(rate_hz, rows, per_second).is_none_or(|found| found == rate_hz), "{rate_hz}");
        }
    }

    #[test]
    fn written_times_count_seconds_across_midnight_where_they_have_a_date() {
        assert_eq!(written_time_s("10:00:01.250"), Some(36_001.25));
        let [before, after] = ["2024-01-31 23:59:59.5", "2024-02-01T00:00:00Z"].map(written_time_s);
        assert_eq!(after.unwrap() - before.unwrap(), 0.5);
        assert_eq!([written_time_s("1000"), written_time_s("a:b")], [None, None]);
    }

    #[test]
    fn both_samples_of_a_packet_get_a_time() {
        let mut times_s = [0.0, 0.0, 0.5, 0.5, 0.75, 0.75];
        spread_repeats(&mut times_s, 4.0);
        assert_eq!(times_s, [0.0, 0.25, 0.5, 0.625, 0.75, 1.0]);
    }
}
