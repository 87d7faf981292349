//! Opens sources, and takes in their samples at each step.

use bevy::prelude::Fixed;

use super::prelude::*;
use crate::device::{Replay, SourceSpec};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Acquisition>().add_systems(FixedUpdate, acquire.in_set(Phase::Acquire));
}

/// Opens any source. `person` chooses the simulated arm's anatomy.
pub fn open_source(
    spec: &SourceSpec,
    person: u64,
    options: &ReadOptions,
    warnings: &mut Vec<Text>,
) -> Result<Box<dyn Source>> {
    match spec {
        SourceSpec::Sim => Ok(Paced::boxed(SimulatedArm::new(person, 0))),
        SourceSpec::Replay(path) => Ok(Paced::boxed(Replay::new(read_recording(path, options, warnings)?))),
        SourceSpec::Live(driver, name) => driver.open(name.as_deref()),
    }
}

/// The choice of channels and waveform that a [`Feed`] must apply. A replay's channels were chosen when it was read.
pub fn choice_for(spec: &SourceSpec, options: &ReadOptions, waveform: Option<Waveform>) -> SignalChoice {
    let is_replay = matches!(spec, SourceSpec::Replay(_));
    SignalChoice { channels: if is_replay { None } else { options.channels.clone() }, waveform }
}

#[derive(Resource, Default)]
pub struct Acquisition {
    pub primary: Option<Feed>,
    /// The band on the other arm, where effort tracking measures there (scheme 1 of Lobov et al. 2015).
    pub second: Option<Feed>,
}

fn acquire(mut acquisition: ResMut<Acquisition>, visit: Res<CurrentVisit>, time: Res<Time<Fixed>>) {
    // The last step of a frame takes everything, so that the newest sample affects this very frame.
    let behind: Duration = time.overstep();
    let due = if behind >= time.timestep() { Instant::now().checked_sub(behind) } else { None };
    let Acquisition { primary, second } = &mut *acquisition;
    for feed in primary.iter_mut().chain(second) {
        feed.advance(due, visit.0.as_ref().is_some_and(Visit::holds_channels));
    }
}
