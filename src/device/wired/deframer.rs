//! Finding frames of a fixed length that have a counter but no checksum.
//!
//! A truncated frame can end on a byte that looks right, so a frame is accepted only once what follows agrees.

use std::ops::RangeInclusive;

/// Stray bytes between two frames may be up to this many frames long.
const MAX_STRAY_FRAMES: usize = 8;

/// A frame is its start, a counter byte, the payload and an end byte.
#[derive(Clone, Debug)]
pub struct Framing {
    pub start: &'static [u8],
    pub payload_bytes: usize,
    pub end: RangeInclusive<u8>,
}

pub struct Deframer {
    framing: Framing,
    bytes: Vec<u8>,
    /// The next counter, if the last bytes that were taken were a frame.
    expected: Option<u8>,
    is_skipping: bool,
}

enum Verdict {
    Frame,
    Stray,
    Undecided,
}

impl Deframer {
    pub fn new(framing: Framing) -> Self {
        Self { framing, bytes: Vec::new(), expected: None, is_skipping: false }
    }

    fn length(&self) -> usize {
        self.framing.start.len() + self.framing.payload_bytes + 2
    }

    /// Calls `take` with the counter and payload of each frame, and returns the number of stretches skipped. Empty
    /// `fresh` bytes mean that the link is silent, so nothing follows the last frame.
    pub fn push(&mut self, fresh: &[u8], mut take: impl FnMut(u8, &[u8])) -> u64 {
        self.bytes.extend_from_slice(fresh);
        let (mut at, mut skipped) = (0, 0);
        loop {
            match self.judge(&self.bytes[at..], fresh.is_empty()) {
                Verdict::Undecided => break,
                Verdict::Frame => {
                    let frame = &self.bytes[at + self.framing.start.len()..at + self.length() - 1];
                    take(frame[0], &frame[1..]);
                    at += self.length();
                    self.expected = Some(frame[0].wrapping_add(1));
                    self.is_skipping = false;
                }
                Verdict::Stray => {
                    skipped += u64::from(!self.is_skipping);
                    at += 1;
                    self.expected = None;
                    self.is_skipping = true;
                }
            }
        }
        self.bytes.drain(..at);
        skipped
    }

    fn judge(&self, bytes: &[u8], is_silent: bool) -> Verdict {
        let (Framing { start, end, .. }, length) = (&self.framing, self.length());
        if bytes.len() < length {
            return Verdict::Undecided;
        }
        if !bytes.starts_with(start) || !end.contains(&bytes[length - 1]) {
            return Verdict::Stray;
        }
        let next_head = [start, &[bytes[start.len()].wrapping_add(1)][..]].concat();
        let (after, is_in_step) = (&bytes[length..], self.expected == Some(bytes[start.len()]));
        if after.starts_with(&next_head) {
            return Verdict::Frame;
        }
        if after.len() < next_head.len() {
            let is_last = is_silent && after.is_empty() && is_in_step;
            return if is_last { Verdict::Frame } else { Verdict::Undecided };
        }
        // With an unexpected counter, this may be a pattern within a payload, or a frame whose counter is corrupt.
        if !is_in_step {
            return Verdict::Stray;
        }
        let searched = &bytes[..bytes.len().min((MAX_STRAY_FRAMES + 1) * length)];
        match searched.windows(next_head.len()).skip(1).position(|head| head == next_head) {
            // The next frame begins within this one.
            Some(at) if at + 1 < length => Verdict::Stray,
            // Whole frames were lost after it, or stray bytes came between.
            _ if after.starts_with(start) => Verdict::Frame,
            // Its true end lies further on, so bytes have been added to it.
            Some(at) if end.contains(&searched[at]) => Verdict::Stray,
            Some(_) => Verdict::Frame,
            None if searched.len() == bytes.len() && !is_silent => Verdict::Undecided,
            None => Verdict::Stray,
        }
    }
}

/// Decodes signed 24-bit counts, high byte first, and multiplies them by `scale`.
pub fn values_of_24_bits(bytes: &[u8], scale: f64) -> Vec<f32> {
    let count = |&[high, middle, low]: &[u8; 3]| i32::from_be_bytes([high, middle, low, 0]) >> 8;
    bytes.as_chunks().0.iter().map(|bytes| (f64::from(count(bytes)) * scale) as f32).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const FRAMING: Framing = Framing { start: &[0xc7, 0x7c], payload_bytes: 4, end: 1..=1 };

    /// Every other payload byte looks like an end, as a 10-bit converter's high bytes often do.
    fn frame(counter: u8) -> Vec<u8> {
        vec![0xc7, 0x7c, counter, 1, counter, 1, 1, 1]
    }

    /// The counters found, which must have their own payloads, and the stretches skipped.
    fn found(bytes: &[u8], piece: usize) -> (Vec<u8>, u64) {
        let (mut deframer, mut counters) = (Deframer::new(FRAMING), Vec::new());
        let mut take = |counter, payload: &[u8]| {
            assert_eq!(payload, &frame(counter)[3..7]);
            counters.push(counter);
        };
        let skipped = bytes.chunks(piece).chain([&[][..]]).map(|piece| deframer.push(piece, &mut take)).sum();
        (counters, skipped)
    }

    fn stream(counters: std::ops::Range<u8>) -> Vec<u8> {
        counters.flat_map(frame).collect()
    }

    #[test]
    fn frames_that_are_split_between_reads_are_joined() {
        for piece in 1..20 {
            assert_eq!(found(&stream(10..15), piece), (vec![10, 11, 12, 13, 14], 0));
        }
    }

    #[test]
    fn a_frame_that_is_cut_anywhere_is_skipped_though_it_seems_to_end_well() {
        for kept in 3..8 {
            let bytes = [stream(10..12), frame(12)[..kept].to_vec(), stream(13..15)].concat();
            assert_eq!(found(&bytes, 3), (vec![10, 11, 13, 14], 1), "{kept}");
        }
    }

    #[test]
    fn stray_bytes_and_lost_frames_cost_no_neighbour() {
        let bytes = [stream(10..12), b"hello".to_vec(), stream(12..14), stream(40..42)].concat();
        assert_eq!(found(&bytes, 5), (vec![10, 11, 12, 13, 40, 41], 1));
    }

    #[test]
    fn a_frame_with_a_corrupt_counter_or_added_bytes_is_skipped() {
        let corrupt = [&[0xc7, 0x7c, 76][..], &frame(12)[3..]].concat();
        let lengthened = [&frame(12)[..4], &[99, 99], &frame(12)[4..]].concat();
        for damaged in [corrupt, lengthened] {
            let bytes = [stream(10..12), damaged, stream(13..15)].concat();
            assert_eq!(found(&bytes, 3), (vec![10, 11, 13, 14], 1));
        }
    }

    proptest! {
        #[test]
        fn any_bytes_are_passed_over_and_the_stream_is_found_again(
            noise in prop::collection::vec(prop_oneof![Just(0xc7), Just(0x7c), Just(1), any::<u8>()], 0..300),
        ) {
            let (mut deframer, mut counters) = (Deframer::new(FRAMING), Vec::new());
            deframer.push(&[noise, stream(100..130)].concat(), |counter, _| counters.push(counter));
            prop_assert!(counters.ends_with(&[125, 126, 127, 128]));
            prop_assert!(deframer.bytes.len() < 16);
        }
    }
}
