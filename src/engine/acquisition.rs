//! Opens sources, and takes in their samples at each step.

use std::time::{Duration, Instant};

use bevy::prelude::*;

use super::{CurrentVisit, Feed, Part, Visit};
use crate::device::{Paced, Replay, SimulatedArm, Source, SourceSpec};
use crate::error::Result;
use crate::signal::Waveform;
use crate::store::{ReadOptions, SignalChoice, read_recording};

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

/// What is left for a feed to choose once [`open_source`] has run. A replay's channels are chosen in reading it.
pub fn choice_for(spec: &SourceSpec, options: &ReadOptions, waveform: Option<Waveform>) -> SignalChoice {
    let is_replay = matches!(spec, SourceSpec::Replay(_));
    SignalChoice { channels: if is_replay { None } else { options.channels.clone() }, waveform }
}

#[derive(Resource, Default)]
pub struct Acquisition {
    pub primary: Option<Feed>,
    /// The other arm's, for effort scheme 1.
    pub second: Option<Feed>,
}

fn acquire(mut acquisition: ResMut<Acquisition>, visit: Res<CurrentVisit>, time: Res<Time<Fixed>>) {
    // The last step of a frame takes everything, so that the newest sample affects this very frame.
    let behind: Duration = time.overstep();
    let due = if behind >= time.timestep() { Instant::now().checked_sub(behind) } else { None };
    let Acquisition { primary, second } = &mut *acquisition;
    primary
        .iter_mut()
        .chain(second)
        .for_each(|feed| feed.advance(due, visit.0.as_ref().is_some_and(Visit::holds_channels)));
}
