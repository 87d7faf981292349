//! Numbering samples by a device's counter, and by the clock where the counter cannot tell.

use crate::device::prelude::*;

/// A counter that takes longer than this to wrap around cannot wrap during a break in the link.
const LONG_WRAP_S: f64 = 3600.0;
/// A counter that jumps this much further than the clock, or this far back, has been restarted or misread.
const MAX_JUMP_S: f64 = 2.0;

/// One sample of every channel.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub counter: Option<u64>,
    /// A row with a value that is not a number counts as lost.
    pub values: Vec<f32>,
}

/// How lost samples can be detected.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pacing {
    /// Rows carry a counter that wraps around after this many.
    Counted(u64),
    /// The link loses nothing while it is up.
    Lossless,
    /// The sender has no steady clock. Rows may carry a counter that wraps at an unknown value.
    Unclocked,
}

pub struct Numbering {
    rate_hz: f64,
    pacing: Pacing,
    timeline: Timeline<Vec<f32>>,
    origin: Instant,
    last_arrival: Instant,
    last_counter: Option<u64>,
    is_broken: bool,
}

impl Numbering {
    pub fn new(rate_hz: f64, pacing: Pacing) -> Self {
        let timeline = match pacing {
            Pacing::Counted(modulus) => Timeline::new(rate_hz.recip(), modulus),
            Pacing::Lossless => Timeline::new(rate_hz.recip(), u32::MAX.into()),
            Pacing::Unclocked => Timeline::unclocked(rate_hz.recip()),
        };
        let origin = Instant::now();
        Self { rate_hz, pacing, timeline, origin, last_arrival: origin, last_counter: None, is_broken: false }
    }

    /// Appends the rows whose numbers are now certain. False if this one was a repeat or came too late.
    pub fn push(&mut self, row: Row, arrived: Instant, out: &mut Vec<(u64, Vec<f32>)>) -> bool {
        let silence_s = arrived.saturating_duration_since(self.last_arrival).as_secs_f64();
        let is_possible = |lost: u64| lost as f64 <= (silence_s + MAX_JUMP_S) * self.rate_hz;
        let lost = match (self.pacing, self.last_counter.zip(row.counter)) {
            (Pacing::Counted(modulus), Some((last, now))) => {
                let is_long = modulus as f64 > LONG_WRAP_S * self.rate_hz;
                let (behind, lost) = ((last + modulus - now) % modulus, (now + modulus - last - 1) % modulus);
                // After a silence, a short counter with the same value has wrapped around.
                let is_old = if is_long {
                    behind as f64 <= MAX_JUMP_S * self.rate_hz
                } else {
                    behind == 0 && silence_s * self.rate_hz < modulus as f64 / 2.0
                };
                if is_old && !self.is_broken {
                    return false;
                }
                Some(lost).filter(|&lost| is_possible(lost) && (is_long || !self.is_broken))
            }
            _ if self.is_broken => None,
            (_, Some((last, now))) => {
                Some(now.checked_sub(last + 1).filter(|&lost| is_possible(lost)).unwrap_or(0))
            }
            (_, None) => Some(0),
        };
        if lost.is_none() {
            self.timeline.flush(out);
            self.timeline.restart(silence_s);
        }
        // A row that could not be read has no counter, but the device still counted it.
        self.last_counter = row.counter.or(self.last_counter.map(|last| last + 1));
        self.last_arrival = arrived;
        self.is_broken = false;
        let time_s = arrived.saturating_duration_since(self.origin).as_secs_f64();
        self.timeline.push(row.values, time_s, lost.unwrap_or(0), out);
        true
    }

    /// Appends all the rows that were held back. The next row belongs to a new connection.
    pub fn end_connection(&mut self, out: &mut Vec<(u64, Vec<f32>)>) {
        self.timeline.flush(out);
        self.is_broken = true;
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    /// The numbers given to samples of 4 ms, each sent at its own time with the counter that `counter` gives it.
    fn numbers(pacing: Pacing, sent: &[u64], counter: impl Fn(u64) -> u64) -> Vec<u64> {
        let (mut numbering, mut out) = (Numbering::new(250.0, pacing), Vec::new());
        for &number in sent {
            let arrived = numbering.origin + Duration::from_millis(4 * number);
            numbering.push(Row { counter: Some(counter(number)), values: Vec::new() }, arrived, &mut out);
        }
        numbering.end_connection(&mut out);
        out.into_iter().map(|(number, _)| number).collect()
    }

    #[test]
    fn a_byte_counter_shows_one_lost_sample_and_the_clock_shows_its_whole_rounds() {
        for lost in [1, 7, 255, 256, 300, 513] {
            let sent: Vec<u64> = (0..300).chain(300 + lost..1200).collect();
            assert_eq!(numbers(Pacing::Counted(256), &sent, |number| number % 256), sent, "{lost}");
        }
    }

    #[test]
    fn a_repeated_or_overtaken_datagram_is_skipped() {
        let sent = [0, 1, 1, 4, 5, 2, 200, 3, 201];
        assert_eq!(numbers(Pacing::Counted(1 << 32), &sent, |number| number), [0, 1, 4, 5, 200, 201]);
    }

    #[test]
    fn a_counter_that_starts_anew_is_bridged_by_the_clock() {
        let sent: Vec<u64> = (0..300).chain(400..500).collect();
        let restarted = |number| if number < 300 { number + 90_000 } else { number - 400 };
        assert_eq!(numbers(Pacing::Counted(1 << 32), &sent, restarted), sent);
    }

    #[test]
    fn a_printed_counter_shows_a_loss_and_its_wrap_does_not() {
        let sent: Vec<u64> = (0..130).chain(133..400).collect();
        assert_eq!(numbers(Pacing::Unclocked, &sent, |number| number % 100), sent);
    }
}
