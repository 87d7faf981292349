//! Fake devices on the manual clock. Each is worn by a simulated arm, which the app takes for a person's.

use std::sync::{Arc, Mutex, MutexGuard};

use crate::device::{
    DeviceKind, Link, LinkDetails, NearbyDevice, Paced, SimulatedArm, Source, SourceCommand, SourceEvent,
    SourceSpec, StreamInfo,
};
use crate::signal::{Electrodes, Intent, Samples};

const BAND: DeviceKind = DeviceKind {
    commands: &[SourceCommand::Buzz, SourceCommand::SwitchOff],
    ..DeviceKind::made_up("a band")
};
const BOARD: DeviceKind = DeviceKind { electrodes: Electrodes::Separate, ..DeviceKind::made_up("a board") };

/// A search for `myo` finds `myo:Ann` and `myo:Bob`. A source of any other kind is a board.
#[derive(Clone, Default)]
pub struct Bands(Arc<Mutex<State>>);

#[derive(Default)]
pub struct State {
    /// Every source that the app has opened, and the one that is open now.
    pub opened: Vec<String>,
    pub open: Option<String>,
    pub commands: Vec<SourceCommand>,
    /// The index of a channel that sends only zeros.
    pub dead_channel: Option<usize>,
    pub is_silent: bool,
    /// Whether the arm stays at rest, whatever it is asked to do.
    pub is_limp: bool,
}

impl Bands {
    pub fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap()
    }

    pub fn open(&self, spec: &SourceSpec) -> Box<dyn Source> {
        let source = spec.to_string();
        self.state().opened.push(source.clone());
        self.state().open = Some(source.clone());
        Box::new(Device { bands: self.clone(), source, arm: Paced::boxed(SimulatedArm::new(1, 0)) })
    }
}

struct Device {
    bands: Bands,
    source: String,
    arm: Box<dyn Source>,
}

impl Source for Device {
    fn poll(&mut self, dt_s: f64, events: &mut Vec<SourceEvent>) {
        let Some((scheme, name)) = self.source.split_once(':') else {
            let nearby = |name: &str| NearbyDevice {
                source: format!("myo:{name}"),
                name: name.into(),
                rssi_dbm: Some(-70),
            };
            return events.push(SourceEvent::Nearby(["Ann", "Bob"].map(nearby).into()));
        };
        let (mut from_arm, state) = (Vec::new(), self.bands.state());
        self.arm.poll(dt_s, &mut from_arm);
        for event in from_arm {
            match event {
                SourceEvent::Link(Link::Streaming(StreamInfo { channels, rate_hz, .. })) => {
                    let kind = if scheme == "myo" { &BAND } else { &BOARD };
                    let (source, measured_rate_hz) = (self.source.clone(), Some(rate_hz));
                    events.push(SourceEvent::Link(Link::Streaming(StreamInfo::live(
                        name, kind, channels, rate_hz,
                    ))));
                    events.push(SourceEvent::Details(LinkDetails {
                        source,
                        measured_rate_hz,
                        ..Default::default()
                    }));
                    events.push(SourceEvent::Battery { percent: 10 });
                }
                SourceEvent::Samples(mut chunk) if !state.is_silent => {
                    let (channels, values) =
                        (chunk.samples.channels(), chunk.samples.values().iter().enumerate());
                    let values = values
                        .map(|(at, &x)| if Some(at % channels) == state.dead_channel { 0.0 } else { x });
                    chunk.samples = Samples::from_values(channels, values.collect());
                    events.push(SourceEvent::Samples(chunk));
                }
                _ => {}
            }
        }
    }

    fn intend(&mut self, intent: &Intent) {
        if !self.bands.state().is_limp {
            self.arm.intend(intent);
        }
    }

    fn command(&mut self, command: SourceCommand) {
        self.bands.state().commands.push(command);
    }
}

impl Drop for Device {
    fn drop(&mut self) {
        self.bands.state().open = None;
    }
}
