//! Ordering a Myo's packets, which rotate over four characteristics, and numbering their samples.

use super::protocol::{CHANNELS, EmgPacket, RATE_HZ, SAMPLES_PER_PACKET, SLOTS};
use crate::device::prelude::*;

#[derive(Clone, Copy)]
pub struct Packet {
    pub slot: u8,
    pub arrived: Instant,
    pub emg: EmgPacket,
}

pub struct Sequencer {
    origin: Instant,
    timeline: Timeline<Packet>,
    /// None until a connection's first packet.
    expected_slot: Option<u8>,
    /// A packet that came one slot early. The next one shows whether the packet before it is late or lost.
    early: Option<Packet>,
    last_arrival: Instant,
    numbered: Vec<(u64, Packet)>,
}

impl Sequencer {
    pub fn new(origin: Instant) -> Self {
        let timeline = Timeline::new(SAMPLES_PER_PACKET as f64 / RATE_HZ, SLOTS.into());
        let numbered = Vec::new();
        Self { origin, timeline, expected_slot: None, early: None, last_arrival: origin, numbered }
    }

    /// Returns the chunks whose sample numbers are now known.
    pub fn push(&mut self, packet: Packet) -> impl Iterator<Item = Chunk> {
        if self.expected_slot.is_none() {
            self.timeline.restart(packet.arrived.saturating_duration_since(self.last_arrival).as_secs_f64());
        }
        self.last_arrival = packet.arrived;
        match self.early.take() {
            Some(early) if self.slots_skipped(&packet) == 0 => {
                self.accept(packet);
                // It takes the later packet's arrival time, which keeps the times in order.
                self.accept(Packet { arrived: packet.arrived, ..early });
            }
            early => {
                if let Some(early) = early {
                    self.accept(early);
                }
                match self.slots_skipped(&packet) {
                    1 => self.early = Some(packet),
                    _ => self.accept(packet),
                }
            }
        }
        self.numbered.drain(..).map(chunk)
    }

    /// Returns all the chunks that were held back. The next packet belongs to a new connection.
    pub fn end_connection(&mut self) -> impl Iterator<Item = Chunk> {
        if let Some(early) = self.early.take() {
            self.accept(early);
        }
        self.timeline.flush(&mut self.numbered);
        self.expected_slot = None;
        self.numbered.drain(..).map(chunk)
    }

    fn slots_skipped(&self, packet: &Packet) -> u8 {
        self.expected_slot.map_or(0, |expected| (packet.slot + SLOTS - expected) % SLOTS)
    }

    fn accept(&mut self, packet: Packet) {
        let time_s = packet.arrived.saturating_duration_since(self.origin).as_secs_f64();
        self.timeline.push(packet, time_s, self.slots_skipped(&packet).into(), &mut self.numbered);
        self.expected_slot = Some((packet.slot + 1) % SLOTS);
    }
}

fn chunk((number, packet): (u64, Packet)) -> Chunk {
    Chunk {
        first_index: number * SAMPLES_PER_PACKET as u64,
        arrived: Some(packet.arrived),
        samples: Samples::from_values(CHANNELS, packet.emg.to_vec()),
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use proptest::prelude::*;

    use super::*;

    /// Sends the packets with these numbers, each at its own time, and gives (number given, number sent).
    fn sequence(sent: &[u64]) -> Vec<(u64, u64)> {
        let origin = Instant::now();
        let (mut sequencer, mut chunks, mut newest) = (Sequencer::new(origin), Vec::new(), 0);
        for &number in sent {
            newest = number.max(newest);
            let arrived = origin + Duration::from_millis(10 * newest);
            let packet = Packet { slot: (number % 4) as u8, arrived, emg: [number as f32; 16] };
            chunks.extend(sequencer.push(packet));
        }
        chunks.extend(sequencer.end_connection());
        chunks.iter().map(|chunk| (chunk.first_index / 2, chunk.samples.values()[0] as u64)).collect()
    }

    fn assert_true_numbers(sent: &[u64]) {
        let mut expected: Vec<_> = sent.iter().map(|&number| (number, number)).collect();
        expected.sort_unstable();
        assert_eq!(sequence(sent), expected);
    }

    #[test]
    fn swapped_neighbours_are_put_back() {
        assert_true_numbers(&[0, 2, 1, 4, 3, 5, 6, 8, 7]);
    }

    #[test]
    fn one_two_or_three_lost_packets_leave_their_gap() {
        assert_true_numbers(&[0, 2, 3, 6, 7, 11, 12, 14]);
    }

    #[test]
    fn a_band_heard_on_only_some_characteristics_keeps_true_time() {
        for step in [2, 4] {
            assert_true_numbers(&(0..200).step_by(step).collect::<Vec<_>>());
        }
    }

    proptest! {
        #[test]
        fn no_packet_is_repeated_or_dropped(sent in prop::collection::vec(0..500_u64, 0..100)) {
            let given = sequence(&sent);
            prop_assert_eq!(given.len(), sent.len());
            prop_assert!(given.is_sorted_by(|earlier, later| earlier.0 < later.0));
        }
    }
}
