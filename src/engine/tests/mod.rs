//! Whole visits through the engine, and what those tests share.

mod design;
mod feed;
mod journey;
mod patients;
mod programme;
mod recorded;
mod signal;
mod slipping;

use bevy::time::TimeUpdateStrategy;
use jiff::civil::date;
use tempfile::TempDir;

use super::*;
use crate::tasks::pacman::Pacman;
use crate::tasks::tracking::Tracking;

/// An empty data folder, which lasts as long as the first value.
fn empty_data() -> (TempDir, DataDir) {
    let folder = tempfile::tempdir().unwrap();
    let data = DataDir::locate(Some(folder.path())).unwrap();
    (folder, data)
}

/// For two games of pacman a day.
fn enrolled() -> (TempDir, DataDir, Enrolment) {
    enrolled_for(concat!(env!("CARGO_MANIFEST_DIR"), "/sessions/v1/gentle-programme.toml"))
}

fn enrolled_for(programme: &str) -> (TempDir, DataDir, Enrolment) {
    let (folder, data) = empty_data();
    let mut programme = data.programme(programme).unwrap();
    programme.tasks.iter_mut().for_each(|task| task.duration_s = 10.0);
    let enrolment = data.enrol(&Subject::new("P1"), &programme).unwrap();
    (folder, data, enrolment)
}

/// Has `player` do `visit` with the simulated arm.
fn play(visit: Visit, player: Player) -> PlayHistory {
    Headless::new(Pace::Unhurried).play(visit, wearing(arm()), player, |_| Ok(())).unwrap()
}

/// An engine for a test that runs the frames of `visit` itself.
fn begun(visit: Visit, source: Box<dyn Source>) -> Headless {
    let mut headless = Headless::new(Pace::Unhurried);
    headless.begin(visit, wearing(source));
    headless
}

fn history(data: &DataDir) -> PlayHistory {
    data.history(Some("P1"), &mut Vec::new()).unwrap()
}

fn next_visit(data: &DataDir, enrolment: &Enrolment) -> Visit {
    let history = history(data);
    let session_plans =
        SessionPlan::left_of_day(enrolment, &history, history.next(&enrolment.programme).unwrap().0);
    Visit::new(data.clone(), Some("P1".into()), enrolment.subject.arm, history, session_plans)
}

fn protocols(history: &PlayHistory) -> Vec<Protocol> {
    history.played.iter().filter_map(|played| Some(played.info.task.get::<Calibration>()?.protocol)).collect()
}

/// Sets the plan's task, with its options as a programme would give them.
fn choose(plan: &mut TaskPlan, kind: PlayableKind, options: &str) {
    plan.kind = kind;
    plan.read_options(kind, toml::de::ValueDeserializer::parse(options).unwrap()).unwrap();
}

fn wearing(source: Box<dyn Source>) -> Acquisition {
    Acquisition { primary: Some(Feed::new(source)), second: None }
}

fn arm() -> Box<dyn Source> {
    Paced::boxed(SimulatedArm::new(1, 0))
}
