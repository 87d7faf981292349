//! The simulated player cannot move a real arm, so it tells the wearer what to do.

use super::output::note;
use crate::device::{Source, SourceCommand, SourceEvent};
use crate::signal::{Gesture, Intent};

pub struct Prompted {
    source: Box<dyn Source>,
    asked: Gesture,
}

impl Prompted {
    pub fn boxed(source: Box<dyn Source>) -> Box<dyn Source> {
        Box::new(Self { source, asked: Gesture::rest() })
    }
}

impl Source for Prompted {
    fn poll(&mut self, dt_s: f64, events: &mut Vec<SourceEvent>) {
        self.source.poll(dt_s, events);
    }

    fn intend(&mut self, intent: &Intent) {
        let wanted = if intent.drive.strongest() > 0.0 { intent.drive.gesture() } else { Gesture::rest() };
        if wanted != self.asked {
            note(format_args!("now: {wanted}"));
            self.asked = wanted;
        }
    }

    fn command(&mut self, command: SourceCommand) {
        self.source.command(command);
    }
}
