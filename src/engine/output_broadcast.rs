//! Publishes a visit's EMG, decisions and task markers on Lab Streaming Layer, for recording beside EEG.

use std::path::PathBuf;
use std::time::Instant;

use bevy::prelude::*;

use super::{Acquisition, CurrentVisit, Part, Session};
use crate::device::output::{Drive, LslSpec, OutputSpec, Runner, Wiring};
use crate::error::Error;
use crate::signal::{Arm, Gesture, Mapping};
use crate::store::{Entry, Pause};
use crate::task::View;

/// No decoder in a task decides less often.
const LONGEST_STEP_MS: f64 = 100.0;

pub(super) fn plugin(app: &mut App) {
    // Entries are gone once they are logged, so markers are read just before.
    let systems = (mark.after(Part::Step).before(Part::Log), publish_emg.in_set(Part::Output));
    app.add_systems(FixedUpdate, systems.run_if(resource_exists::<Broadcast>));
}

/// While this exists and a source is connected, the streams are published.
#[derive(Resource, Default)]
pub struct Broadcast {
    /// With the shape of the EMG that it was opened for.
    streams: Option<(Runner, Wiring)>,
    task: Option<(PathBuf, &'static str)>,
    cue: Option<Gesture>,
}

impl Broadcast {
    pub fn problem(&self) -> Option<Error> {
        self.streams.as_ref()?.0.status().problem
    }
}

/// One list for every task, since a stream cannot change its channels.
fn every_class() -> Vec<Gesture> {
    let singles = [Gesture::rest()].into_iter().chain(Gesture::MOVEMENTS.map(Gesture::new));
    singles
        .chain([Mapping::wrist, Mapping::fitts].into_iter().flat_map(|of| of(Arm::Right).diagonals()))
        .collect()
}

fn publish_emg(mut broadcast: ResMut<Broadcast>, acquisition: Res<Acquisition>) {
    let Some((feed, info)) = acquisition.primary.as_ref().and_then(|feed| Some((feed, feed.info.as_ref()?)))
    else {
        return;
    };
    let (channels, rate_hz) = (info.channels, info.rate_hz);
    if broadcast.streams.as_ref().is_none_or(|(_, open)| (open.channels, open.rate_hz) != (channels, rate_hz))
    {
        let wiring = Wiring {
            classes: every_class(),
            mapping: Mapping(Vec::new()),
            channels,
            rate_hz,
            step_ms: LONGEST_STEP_MS,
        };
        let runner = Runner::start(OutputSpec::Lsl(LslSpec::default()), wiring.clone());
        broadcast.streams = runner.ok().map(|runner| (runner, wiring));
    }
    if let Some((runner, _)) = &broadcast.streams {
        feed.fresh.iter().for_each(|chunk| runner.samples(chunk.clone()));
    }
}

fn mark(mut broadcast: ResMut<Broadcast>, visit: Res<CurrentVisit>) {
    let Broadcast { streams: Some((runner, wiring)), task, cue } = &mut *broadcast else { return };
    let session = visit.session().filter(|session| !session.task().is_finished());
    if task.as_ref().map(|(log, _)| log.as_path()) != session.map(Session::log_path) {
        let ended =
            std::mem::replace(task, session.map(|now| (now.log_path().to_owned(), now.info.task.name())));
        // The last trial's end belongs before that of its task.
        let last_entries =
            visit.session().filter(|_| session.is_none()).into_iter().flat_map(Session::unwritten);
        last_entries.filter_map(marker).for_each(|text| runner.marker(&text));
        ended.iter().for_each(|(_, name)| runner.marker(&format!("end {name}")));
        task.iter().for_each(|(_, name)| runner.marker(&format!("start {name}")));
    }
    let Some(session) = session else { return };
    for entry in session.unwritten() {
        if let Entry::Decision { class, probability, .. } = *entry {
            let decided = session.gestures().get(class as usize);
            let share = |known: &Gesture| {
                if decided.is_some_and(|gesture| gesture.same_as(known)) { probability } else { 0.0 }
            };
            let probabilities = wiring.classes.iter().map(share).collect();
            runner.drive(Drive { made: Instant::now(), control: session.control().clone(), probabilities });
        }
        marker(entry).iter().for_each(|text| runner.marker(text));
    }
    let shown = match session.task().view() {
        View::Cue { gesture, bar } if bar > 0.0 => Some(gesture),
        _ => None,
    };
    if shown != *cue {
        shown.iter().for_each(|gesture| runner.marker(&format!("cue {gesture}")));
        *cue = shown;
    }
}

fn marker(entry: &Entry) -> Option<String> {
    Some(match entry {
        Entry::TrialEnded(end) => format!("trial {} {:?}", end.trial, end.outcome).to_lowercase(),
        Entry::Pause(Some(Pause::SignalLost)) => "pause: signal lost".to_owned(),
        Entry::Pause(Some(_)) => "pause".to_owned(),
        Entry::Pause(None) => "resume".to_owned(),
        _ => return None,
    })
}
