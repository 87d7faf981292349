//! Numbering packets that carry no counter, so that lost packets leave a gap and late ones do not.
//!
//! A packet's lag is its arrival time minus the time that its number implies. Late packets are held back until the lag
//! either returns to normal, as when a backlog drains, or settles higher, as after a loss. A backlog that drains slowly
//! is passed on as it arrives, and only the lag that remains at the end counts as lost.

/// Bursts make this much lag in a healthy link.
const JITTER_S: f64 = 0.07;
/// A lag that holds for this long has settled.
const SETTLE_S: f64 = 0.06;
const LONGEST_HOLD_S: f64 = 0.5;
/// A device's clock may run this much slower than ours without any loss.
const DRIFT: f64 = 0.02;
/// A burst reaches its lowest lag within this time.
const BURST_S: f64 = 0.02;
/// If a later burst has a lag that is lower by this much, a backlog is draining.
const LEAST_GAIN_S: f64 = 0.002;
/// A backlog whose lag has not fallen for this long has drained.
const DRAINED_S: f64 = 0.25;

/// A backlog that is being passed on.
#[derive(Clone, Copy)]
struct Drain {
    best_lag_s: f64,
    /// The time and the lag when the lag last fell.
    gained: (f64, f64),
}

struct Held<T> {
    number: u64,
    time_s: f64,
    lag_s: f64,
    packet: T,
}

pub struct Timeline<T> {
    period_s: f64,
    /// Losses that the caller cannot see come in multiples of this many packets.
    unseen_run: u64,
    next_number: u64,
    /// The time of the latest packet and the lag of one that is on time; none before the first.
    latest: Option<(f64, f64)>,
    held: Vec<Held<T>>,
    /// The first held packet since which the lag has been steady.
    steady_from: usize,
    drain: Option<Drain>,
    drift: f64,
}

impl<T> Timeline<T> {
    pub fn new(period_s: f64, unseen_run: u64) -> Self {
        let (held, drift) = (Vec::new(), DRIFT);
        Self { period_s, unseen_run, next_number: 0, latest: None, held, steady_from: 0, drain: None, drift }
    }

    /// For a sender without a clock, whose rate may halve, so that only a silence shows a loss.
    pub fn unclocked(period_s: f64) -> Self {
        Self { drift: 1.0, ..Self::new(period_s, 1) }
    }

    /// Takes a packet that follows `known_lost` missing ones, and appends those whose numbers are now certain.
    pub fn push(&mut self, packet: T, time_s: f64, known_lost: u64, out: &mut Vec<(u64, T)>) {
        let number = self.next_number + known_lost;
        self.next_number = number + 1;
        let lag_s = time_s - number as f64 * self.period_s;
        let (before_s, usual_s) = self.latest.unwrap_or((time_s, lag_s));
        let silence_s = time_s - before_s;
        let is_on_time = self.held.is_empty() && self.drain.is_none();
        let usual_s = lag_s.min(usual_s + if is_on_time { self.drift * self.period_s } else { 0.0 });
        self.latest = Some((time_s, usual_s));

        let has_fallen = self.held.get(self.steady_from).is_some_and(|first| lag_s < first.lag_s - SETTLE_S);
        if has_fallen || silence_s > JITTER_S + self.period_s {
            self.steady_from = self.held.len();
            self.drain = None;
        }
        self.held.push(Held { number, time_s, lag_s, packet });
        if lag_s - usual_s <= JITTER_S {
            self.drain = None;
            self.release(0, out);
        } else if let Some(drain) = self.drain {
            self.follow(drain, time_s, lag_s, out);
        } else if time_s - self.held[self.steady_from].time_s >= SETTLE_S
            || (time_s - self.held[0].time_s).abs() > LONGEST_HOLD_S + silence_s
        {
            self.drain = self.slow_drain(time_s);
            match self.drain {
                Some(_) => self.release(0, out),
                None => self.flush(out),
            }
        }
    }

    /// The state of a slow drain, if the held packets' lag is still falling from burst to burst.
    fn slow_drain(&self, time_s: f64) -> Option<Drain> {
        let steady = &self.held[self.steady_from..];
        let least = |held: &[Held<T>]| held.iter().map(|held| held.lag_s).fold(f64::MAX, f64::min);
        let first_burst = steady.iter().take_while(|held| held.time_s < steady[0].time_s + BURST_S).count();
        let best_lag_s = least(steady);
        (best_lag_s < least(&steady[..first_burst]) - LEAST_GAIN_S)
            .then_some(Drain { best_lag_s, gained: (time_s, best_lag_s) })
    }

    /// Passes on one packet of a backlog, after a gap if the backlog has drained and some lag remains.
    fn follow(&mut self, mut drain: Drain, time_s: f64, lag_s: f64, out: &mut Vec<(u64, T)>) {
        drain.best_lag_s = drain.best_lag_s.min(lag_s);
        if lag_s < drain.gained.1 - LEAST_GAIN_S {
            drain.gained = (time_s, lag_s);
        }
        if time_s - drain.gained.0 < DRAINED_S {
            self.drain = Some(drain);
            self.release(0, out);
        } else {
            self.drain = None;
            self.settle(drain.best_lag_s, out);
        }
    }

    /// Numbers the held packets by what is known now, without waiting for more.
    pub fn flush(&mut self, out: &mut Vec<(u64, T)>) {
        let settled_s = self.held[self.steady_from..].iter().map(|held| held.lag_s).reduce(f64::min);
        if let Some(settled_s) = settled_s {
            self.settle(settled_s, out);
        }
    }

    fn settle(&mut self, settled_s: f64, out: &mut Vec<(u64, T)>) {
        let Some((time_s, usual_s)) = self.latest else { return };
        let runs = ((settled_s - usual_s) / (self.period_s * self.unseen_run as f64)).round();
        // The limit keeps a wild time stamp from overflowing the numbers.
        let lost = (runs as u64).min(u64::from(u32::MAX)) * self.unseen_run;
        self.latest = Some((time_s, settled_s - lost as f64 * self.period_s));
        self.release(lost, out);
    }

    /// Starts afresh after a break in the link, and leaves a gap of `silence_s` before the next packet.
    pub fn restart(&mut self, silence_s: f64) {
        self.drain = None;
        if self.latest.take().is_some() {
            self.next_number += ((silence_s / self.period_s).round() as u64).saturating_sub(1).max(1);
        }
    }

    fn release(&mut self, lost: u64, out: &mut Vec<(u64, T)>) {
        self.next_number += lost;
        self.steady_from = 0;
        out.extend(self.held.drain(..).map(|held| (held.number + lost, held.packet)));
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// Feeds each packet at its time in ms, and says whether every one got its own number back.
    fn numbers_are_true(packets: impl IntoIterator<Item = (u64, f64)>) -> bool {
        let (mut timeline, mut out, mut count) = (Timeline::new(0.01, 4), Vec::new(), 0);
        for (number, time_ms) in packets {
            timeline.push(number, time_ms / 1000.0, 0, &mut out);
            count += 1;
        }
        out.len() == count && out.iter().all(|(given, truth)| given == truth)
    }

    #[test]
    fn bursts_are_not_losses() {
        for burst in [1, 3, 5, 10] {
            assert!(numbers_are_true((0..600).map(|n| (n, (n / burst * burst) as f64 * 10.0))), "{burst}");
        }
    }

    #[test]
    fn a_backlog_that_drains_is_not_a_loss() {
        let after_stall = |n: u64| if n < 100 { 0.0 } else { 3000.0 + (n - 100) as f64 * 0.5 };
        assert!(numbers_are_true((0..600).map(|n| (n, after_stall(n).max(n as f64 * 10.0)))));
    }

    /// Packet `n` of a link that stalls at 1 s, and then passes `count` packets every `interval_ms`.
    fn drained_ms(n: u64, stall_ms: f64, count: u64, interval_ms: f64) -> f64 {
        let queued_ms =
            n.checked_sub(100).map(|behind| 1000.0 + stall_ms + (behind / count) as f64 * interval_ms);
        queued_ms.unwrap_or(0.0).max(n as f64 * 10.0)
    }

    #[test]
    fn a_backlog_that_drains_slowly_is_not_a_loss() {
        for stall_ms in [100.0, 150.0, 400.0, 1000.0] {
            for (count, interval_ms) in [(4, 30.0), (4, 37.5), (2, 15.0), (6, 50.0), (1, 7.5), (1, 9.0)] {
                let packets = (0..2000).map(|n| (n, drained_ms(n, stall_ms, count, interval_ms)));
                assert!(numbers_are_true(packets), "{stall_ms} ms, {count} every {interval_ms} ms");
            }
        }
    }

    #[test]
    fn a_loss_behind_a_slow_backlog_still_leaves_later_times_true() {
        let (mut timeline, mut out) = (Timeline::new(0.01, 4), Vec::new());
        for n in 0..600 {
            let lost = if n < 100 { 0 } else { 20 };
            let time_s = drained_ms(n, 200.0, 4, 30.0) / 1000.0 + lost as f64 * 0.01;
            timeline.push(n + lost, time_s, 0, &mut out);
        }
        assert_eq!((out.len(), out[599]), (600, (619, 619)));
    }

    #[test]
    fn a_sender_without_a_clock_may_slow_down_but_its_silence_is_a_gap() {
        let (mut timeline, mut out) = (Timeline::unclocked(0.01), Vec::new());
        (0..500).for_each(|n| timeline.push((), f64::from(n) * 0.014, 0, &mut out));
        assert_eq!(out.last(), Some(&(499, ())));
        (0..50).for_each(|n| timeline.push((), 8.0 + f64::from(n) * 0.01, 0, &mut out));
        assert!((648..=650).contains(&out[549].0), "{:?}", out[549]);
    }

    #[test]
    fn whole_rotations_that_never_came_leave_a_gap_in_the_right_place() {
        for lost in [8, 12, 100] {
            let packets = (0..100).chain(100 + lost..400).map(|n| (n, n as f64 * 10.0));
            assert!(numbers_are_true(packets), "{lost}");
        }
    }

    #[test]
    fn exact_time_stamps_give_the_exact_loss_at_a_high_rate() {
        let (mut timeline, mut out) = (Timeline::new(0.001, 1), Vec::new());
        (0..500).chain(700..900).for_each(|n| timeline.push(n, n as f64 / 1000.0, 0, &mut out));
        assert_eq!(out.last(), Some(&(899, 899)));
    }

    #[test]
    fn a_clock_one_percent_off_makes_no_gaps_in_ten_minutes() {
        for period_ms in [9.9, 10.1] {
            assert!(numbers_are_true((0..60_000).map(|n| (n, n as f64 * period_ms))));
        }
    }

    #[test]
    fn a_restart_leaves_a_gap_as_long_as_the_break() {
        let (mut timeline, mut out) = (Timeline::new(0.01, 4), Vec::new());
        timeline.push('a', 7.0, 0, &mut out);
        timeline.restart(2.5);
        timeline.push('b', 0.3, 0, &mut out);
        assert_eq!(out, [(0, 'a'), (250, 'b')]);
    }

    proptest! {
        #[test]
        fn at_any_times_each_packet_comes_out_once_and_in_order(
            packets in prop::collection::vec((prop_oneof![0.0..2.0, any::<f64>()], 0..4_u64), 0..200),
        ) {
            let (mut timeline, mut out) = (Timeline::new(0.01, 4), Vec::new());
            for (index, &(time_s, lost)) in packets.iter().enumerate() {
                timeline.push(index, time_s, lost, &mut out);
            }
            timeline.flush(&mut out);
            prop_assert!(out.iter().map(|&(_, index)| index).eq(0..packets.len()));
            prop_assert!(out.is_sorted_by(|earlier, later| earlier.0 < later.0));
        }
    }
}
