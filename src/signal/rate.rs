//! The rate at which samples really come, from when they arrived.

use crate::error::Error;
use crate::language::{InWords, fault};

/// Clock error, lost packets and a backlog of samples keep the measured rate within these shares of the nominal one.
const SLOW_BELOW: f64 = 0.9;
const FAST_ABOVE: f64 = 1.15;

/// When samples arrived, and how many had come by then.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arrival {
    pub time_s: f64,
    pub count: f64,
}

/// Samples a second. A link can only delay samples, so this is the slope between the least delayed arrival of the
/// first third and that of the last third, which bursts and stalls do not move.
pub fn steady_rate_hz(arrivals: &[Arrival]) -> Option<f64> {
    let slope = |early: &Arrival, late: &Arrival| {
        Some((late.count - early.count) / (late.time_s - early.time_s))
            .filter(|hz| hz.is_finite() && *hz > 0.0)
    };
    let (first, last) = (arrivals.first()?, arrivals.last()?);
    let third_s = (last.time_s - first.time_s) / 3.0;
    let mut rate_hz = slope(first, last)?;
    for _ in 0..3 {
        let lag_s = |arrival: &Arrival| arrival.time_s - arrival.count / rate_hz;
        let earlier = |a: &&Arrival, b: &&Arrival| lag_s(a).total_cmp(&lag_s(b));
        let early =
            arrivals.iter().filter(|arrival| arrival.time_s <= first.time_s + third_s).min_by(earlier)?;
        let late =
            arrivals.iter().filter(|arrival| arrival.time_s >= last.time_s - third_s).min_by(earlier)?;
        rate_hz = slope(early, late)?;
    }
    Some(rate_hz)
}

/// What is wrong if samples come at another rate than the declared one. `slow_remedy` is the device's own.
pub fn rate_advice(measured_hz: f64, nominal_hz: f64, slow_remedy: impl InWords) -> Option<Error> {
    let [measured, nominal] = [measured_hz, nominal_hz].map(f64::round_ties_even);
    if measured_hz < SLOW_BELOW * nominal_hz {
        Some(fault!("device-rate-too-low", measured = measured, nominal = nominal, remedy = slow_remedy))
    } else if measured_hz > FAST_ABOVE * nominal_hz {
        Some(fault!("device-rate-too-high", measured = measured, nominal = nominal))
    } else {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bursts_jitter_and_a_stall_at_either_end_do_not_move_the_rate() {
        let arrival = |packet: u32| {
            let due_s = f64::from(packet) * 2.0 / 199.5;
            let burst_s = (due_s / 0.03).ceil() * 0.03 + f64::from(packet / 3 % 7) * 0.002;
            let time_s = if burst_s > 19.0 { burst_s.max(20.5) } else { burst_s.max(0.4) };
            Arrival { time_s, count: f64::from(2 * packet) }
        };
        let rate_hz = steady_rate_hz(&Vec::from_iter((0..2000).map(arrival))).unwrap();
        assert!((rate_hz - 199.5).abs() < 0.05, "{rate_hz}");
        assert_eq!(steady_rate_hz(&[arrival(5)]), None);
    }

    #[test]
    fn half_or_double_the_rate_is_named_and_a_slow_crystal_is_not() {
        let shown = |measured, nominal| rate_advice(measured, nominal, "mend it").unwrap().on_one_line();
        assert_eq!(shown(150.0, 200.0), "only 150 of 200 samples a second arrive; mend it");
        assert!(shown(250.0, 125.0).starts_with("250 samples a second arrive, but the source declares 125"));
        assert_eq!(rate_advice(196.0, 200.0, ""), None);
    }
}
