//! Takes in samples, and notices when they stop.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use bevy::prelude::*;

use super::Part;
use crate::device::{
    Chunk, Link, LinkDetails, NearbyDevice, Paced, Replay, SimulatedArm, Source, SourceCommand, SourceEvent,
    SourceSpec, StreamInfo,
};
use crate::error::{Error, Result};
use crate::signal::{Intent, Samples, samples_in};
use crate::store::{ReadOptions, read_recording};
use crate::task::{STEP_S, steps};

/// No sample for this long is a lost signal; with one step more, movement has stopped within 200 ms.
const SILENCE_LIMIT_S: f64 = 0.15;
/// How much signal is kept for live traces and the fit check.
const RECENT_S: f64 = 3.0;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Acquisition>().add_systems(FixedUpdate, acquire.in_set(Part::Acquire));
}

/// Opens any source. `person` chooses the simulated arm's anatomy.
pub fn open_source(
    spec: &SourceSpec,
    person: u64,
    options: &ReadOptions,
    warnings: &mut Vec<String>,
) -> Result<Box<dyn Source>> {
    match spec {
        SourceSpec::Sim => Ok(Paced::boxed(SimulatedArm::new(person, 0))),
        SourceSpec::Replay(path) => Ok(Paced::boxed(Replay::new(read_recording(path, options, warnings)?))),
        SourceSpec::Live(driver, name) => driver.open(name.as_deref()),
    }
}

#[derive(Resource, Default)]
pub struct Acquisition {
    pub primary: Option<Feed>,
    /// The other arm's, for effort scheme 1.
    pub second: Option<Feed>,
}

/// A source, and what is known of it.
pub struct Feed {
    pub link: Link,
    /// The stream that was last seen, kept while the link is down.
    pub info: Option<StreamInfo>,
    pub battery_percent: Option<u8>,
    pub details: Option<LinkDetails>,
    pub nearby: Vec<NearbyDevice>,
    /// The samples of this step.
    pub fresh: Vec<Chunk>,
    /// The last few seconds since the signal was last lost.
    pub recent: Samples,
    source: Box<dyn Source>,
    waiting: VecDeque<SourceEvent>,
    silent_steps: u32,
    /// Whether the latest samples came, but were no signal.
    unusable: bool,
    /// Samples in each of the latest steps.
    arrivals: VecDeque<usize>,
}

impl Feed {
    pub fn new(source: Box<dyn Source>) -> Self {
        Self {
            link: Link::Searching,
            info: None,
            battery_percent: None,
            details: None,
            nearby: Vec::new(),
            fresh: Vec::new(),
            recent: Samples::new(1),
            source,
            waiting: VecDeque::new(),
            silent_steps: steps(SILENCE_LIMIT_S),
            unusable: false,
            arrivals: VecDeque::new(),
        }
    }

    pub fn is_live(&self) -> bool {
        matches!(self.link, Link::Streaming(_)) && self.silent_steps < steps(SILENCE_LIMIT_S)
    }

    pub fn is_simulated(&self) -> bool {
        self.info.as_ref().is_some_and(|info| info.simulated)
    }

    pub(super) fn is_recording(&self) -> bool {
        self.source.is_recording()
    }

    /// Why there is no signal, if there is none.
    pub fn trouble(&self) -> Option<Error> {
        let stay_near = "keep the band on and near the computer; it comes back by itself";
        (!self.is_live()).then(|| match &self.link {
            Link::Down(error) => error.clone(),
            Link::Ended => Error::new("the signal has ended", "choose a source again"),
            Link::Searching | Link::Connecting => Error::new("looking for the armband", stay_near),
            Link::Streaming(_) if self.unusable => Error::new(
                "the signal is flat, stuck at its limit or not a number",
                "check the electrodes, and the amplifier's cables and gain",
            ),
            Link::Streaming(_) => Error::new("the signal has stopped", stay_near),
        })
    }

    /// Samples a second, once a second of them has been seen.
    pub fn measured_rate_hz(&self) -> Option<f64> {
        let span_s = self.arrivals.len() as f64 * STEP_S;
        (span_s >= 1.0).then(|| self.arrivals.iter().sum::<usize>() as f64 / span_s)
    }

    pub fn command(&mut self, command: SourceCommand) {
        self.source.command(command);
    }

    pub(super) fn intend(&mut self, intent: &Intent) {
        self.source.intend(intent);
    }

    /// Takes what had arrived by `due`, or everything. A slow frame runs several steps at once, and
    /// each then gets the samples of its own 10 ms, so that results do not depend on the frame rate.
    pub(super) fn advance(&mut self, due: Option<Instant>) {
        let mut events = Vec::new();
        self.source.poll(STEP_S, &mut events);
        self.waiting.extend(events);
        self.fresh.clear();
        let is_due = |event: &mut SourceEvent| match (event, due) {
            (SourceEvent::Samples(Chunk { arrived: Some(arrived), .. }), Some(due)) => *arrived <= due,
            _ => true,
        };
        while let Some(event) = self.waiting.pop_front_if(is_due) {
            self.take(event);
        }
        let count = self.fresh.iter().map(|chunk| chunk.samples.len()).sum();
        let usable = self.newest_are_usable(count);
        self.unusable = if count > 0 { !usable } else { self.unusable };
        self.silent_steps = if usable { 0 } else { self.silent_steps.saturating_add(1) };
        if self.is_live() {
            self.arrivals.push_back(count);
            self.arrivals.drain(..self.arrivals.len().saturating_sub(steps(RECENT_S) as usize));
        } else {
            self.arrivals.clear();
            self.recent.keep_last(1);
        }
        let kept = samples_in(RECENT_S * 1000.0, self.info.as_ref().map_or(0.0, |info| info.rate_hz));
        // Trimming shifts every row, so it waits until there is a stretch to drop.
        if self.recent.len() > kept + kept / 8 {
            self.recent.keep_last(kept);
        }
    }

    /// A muscle is never exactly still, so rows that only repeat, like rows that are not numbers,
    /// come from a fault and count as silence.
    fn newest_are_usable(&self, count: usize) -> bool {
        let rows = self.recent.len();
        (rows.saturating_sub(count).max(1)..rows).any(|row| {
            let (before, now) = (self.recent.row(row - 1), self.recent.row(row));
            now.iter().zip(before).any(|(now, before)| now.is_finite() && now != before)
        })
    }

    fn take(&mut self, event: SourceEvent) {
        match event {
            SourceEvent::Link(link) => {
                if let Link::Streaming(info) = &link {
                    (self.recent, self.info) = (Samples::new(info.channels.max(1)), Some(info.clone()));
                }
                self.link = link;
            }
            SourceEvent::Samples(chunk) if chunk.samples.channels() == self.recent.channels() => {
                self.recent.push(chunk.samples.values());
                self.fresh.push(chunk);
            }
            SourceEvent::Samples(_) => {}
            SourceEvent::Battery { percent } => self.battery_percent = Some(percent),
            SourceEvent::Details(details) => self.details = Some(details),
            SourceEvent::Nearby(devices) => self.nearby = devices,
        }
    }
}

fn acquire(mut acquisition: ResMut<Acquisition>, time: Res<Time<Fixed>>) {
    // The last step of a frame takes everything, so that the newest sample affects this very frame.
    let behind: Duration = time.overstep();
    let due = if behind >= time.timestep() { Instant::now().checked_sub(behind) } else { None };
    let Acquisition { primary, second } = &mut *acquisition;
    primary.iter_mut().chain(second).for_each(|feed| feed.advance(due));
}
