//! A band that turns on a simulated or recorded arm in the middle of play.

use super::{Chunk, Source, SourceEvent};
use crate::signal::Intent;

/// Moves every channel's signal on to the next channel, from a given time after the first movement in play.
pub struct SlippingBand {
    source: Box<dyn Source>,
    left_s: f64,
    has_begun: bool,
}

impl SlippingBand {
    pub fn boxed(source: Box<dyn Source>, after_s: f64) -> Box<dyn Source> {
        Box::new(Self { source, left_s: after_s, has_begun: false })
    }
}

impl Source for SlippingBand {
    fn poll(&mut self, dt_s: f64, events: &mut Vec<SourceEvent>) {
        let first = events.len();
        self.source.poll(dt_s, events);
        self.left_s -= if self.has_begun { dt_s } else { 0.0 };
        for event in events[first..].iter_mut().filter(|_| self.left_s < 0.0) {
            if let SourceEvent::Samples(Chunk { samples, .. }) = event {
                let channels = samples.channels();
                *samples =
                    samples.picked(&Vec::from_iter((0..channels).map(|to| (to + channels - 1) % channels)));
            }
        }
    }

    fn intend(&mut self, intent: &Intent) {
        self.has_begun |= !intent.calibrating && intent.drive.strongest() > 0.0;
        self.source.intend(intent);
    }

    fn is_recording(&self) -> bool {
        self.source.is_recording()
    }
}
