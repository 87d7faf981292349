//! What every fake board and band has: a clock, a signal, and ways to misbehave.

use std::sync::{Arc, Mutex};
use std::time::Instant;

pub type SharedSensor = Arc<Mutex<Sensor>>;

pub struct Sensor {
    pub rate_hz: f64,
    /// The counts, about zero, of the sample with a given number. A device pads or cuts them to its channels.
    pub signal: Box<dyn FnMut(u64) -> Vec<f64> + Send>,
    /// Every command that it has received.
    pub commands: Vec<String>,
    pub is_present: bool,
    /// Its samples go nowhere, though it stays connected.
    pub is_mute: bool,
    /// Whether it sometimes cuts a frame short, and sends junk between frames.
    pub is_erratic: bool,
    next: Option<u64>,
    switched_on: Instant,
}

/// A sample whose values encode its own number.
pub fn numbered(number: u64) -> Vec<f64> {
    let digit = |place: u32| (number / 100_u64.pow(place) % 100) as f64;
    vec![digit(0), digit(1), digit(2), -digit(0), 127.0, -128.0]
}

impl Sensor {
    pub fn new(rate_hz: f64) -> Self {
        Self {
            rate_hz,
            signal: Box::new(numbered),
            commands: Vec::new(),
            is_present: true,
            is_mute: false,
            is_erratic: false,
            next: None,
            switched_on: Instant::now(),
        }
    }

    fn number_now(&self) -> u64 {
        (self.switched_on.elapsed().as_secs_f64() * self.rate_hz) as u64
    }

    pub fn stream(&mut self, is_on: bool) {
        self.next = is_on.then(|| self.next.unwrap_or(self.number_now()));
    }

    /// The samples that have been taken since the last call, in whole batches, each with its number.
    pub fn due(&mut self, batch: u64, channels: usize) -> Vec<(u64, Vec<f64>)> {
        let Some(first) = self.next else { return Vec::new() };
        let end = first + (self.number_now() - first) / batch * batch;
        self.next = Some(end);
        let sample = |number| {
            let mut values = (self.signal)(number);
            values.resize(channels, 0.0);
            (number, values)
        };
        let is_heard = self.is_present && !self.is_mute;
        (first..end).filter(|_| is_heard).map(sample).collect()
    }

    /// Whether the frame with this sample is to be cut short, and whether junk is to follow it.
    pub fn mischief(&self, number: u64) -> (bool, bool) {
        (self.is_erratic && number % 200 == 50, self.is_erratic && number % 200 == 150)
    }
}

/// Signed, in 24 bits, high byte first.
pub fn in_24_bits(values: &[f64]) -> Vec<u8> {
    values.iter().flat_map(|&value| (value as i32).to_be_bytes().into_iter().skip(1)).collect()
}
