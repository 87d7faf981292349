//! Time columns: their unit, the sampling rate they show, and stamps that repeat.

use super::sheet::Sheet;
use crate::error::Result;

/// Units by their spellings in a header, and how many of each make a second.
pub const UNITS: [(&[&str], f64); 4] = [
    (&["s", "sec", "secs", "seconds"], 1.0),
    (&["ms", "msec", "millis", "milliseconds"], 1e3),
    (&["us", "µs", "μs", "microseconds"], 1e6),
    (&["ns", "nanoseconds"], 1e9),
];
const NAMES: [&str; 3] = ["time", "timestamp", "t"];

#[derive(Clone, Copy)]
pub struct TimeColumn {
    pub index: usize,
    /// None where the header gives no unit.
    pub per_second: Option<f64>,
}

pub fn time_column(sheet: &Sheet) -> Result<Option<TimeColumn>> {
    for name in NAMES {
        for (spellings, per_second) in UNITS {
            // "ts" abbreviates "timestamp", in any unit.
            let keys = spellings.iter().map(|unit| format!("{name}{unit}"));
            for key in keys.filter(|key| key != "ts" || !sheet.names.iter().any(|name| name == "ts")) {
                if let Some(index) = sheet.column(&[&key])? {
                    return Ok(Some(TimeColumn { index, per_second: Some(per_second) }));
                }
            }
        }
    }
    let index = sheet.column(&["time", "timestamp", "t", "ts"])?;
    Ok(index.map(|index| TimeColumn { index, per_second: None }))
}

/// Samples per unit of time, from stamps that never fall. None if they never rise either.
///
/// Gaps are left out. On a steady clock one lost sample is a gap; where stamps are arrival times, a late
/// packet is followed by early ones, so only a long silence is.
pub fn sampling_rate(stamps: &[f64]) -> Option<f64> {
    let packets: Vec<&[f64]> = stamps.chunk_by(|a, b| a == b).collect();
    let steps: Vec<(f64, usize)> = packets.windows(2).map(|w| (w[1][0] - w[0][0], w[0].len())).collect();
    let mut lengths: Vec<f64> = steps.iter().map(|step| step.0).collect();
    lengths.sort_unstable_by(f64::total_cmp);
    let quantile = |percent: usize| lengths.get(lengths.len() * percent / 100).copied();
    let (short, median, long) = (quantile(1)?, quantile(50)?, quantile(90)?);
    let is_steady = short > 0.9 * median && long < 1.1 * median;
    let up_to = |longest: f64| {
        let kept = steps.iter().filter(|step| step.0 <= longest);
        kept.fold((0.0, 0), |sum, step| (sum.0 + step.0, sum.1 + step.1))
    };
    // A pause that keeps coming back is the wait between bursts.
    let recurring = lengths[lengths.len().saturating_sub((lengths.len() / 100).max(8))];
    let (steady, bursty) = (up_to(1.75 * median), up_to((8.0 * quantile(75)?).max(3.0 * recurring)));
    // The inside of a long burst looks steady too, but takes little of the time.
    let (time, samples) = if is_steady && 2.0 * steady.0 > bursty.0 { steady } else { bursty };
    Some(samples as f64 / time)
}

/// Rounds away what rounded stamps add to a whole rate.
pub fn round_rate(rate_hz: f64) -> f64 {
    if (rate_hz - rate_hz.round()).abs() < 1e-3 * rate_hz {
        rate_hz.round()
    } else {
        (rate_hz * 1e3).round() / 1e3
    }
}

/// Gives each sample of a packet its own time: a Myo's recorders stamp both alike.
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
    fn both_samples_of_a_packet_get_a_time() {
        let mut times_s = [0.0, 0.0, 0.5, 0.5, 0.75, 0.75];
        spread_repeats(&mut times_s, 4.0);
        assert_eq!(times_s, [0.0, 0.25, 0.5, 0.625, 0.75, 1.0]);
    }
}
