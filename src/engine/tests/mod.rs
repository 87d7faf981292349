//! Whole visits through the engine, and what those tests share.

mod design;
mod feed;
mod journey;
mod patients;
mod programme;
mod signal;

use std::path::Path;
use std::time::Duration;

use bevy::time::TimeUpdateStrategy;
use jiff::civil::date;

use super::*;
use crate::device::{Paced, SimulatedArm, Source, SourceEvent};
use crate::error::Error;
use crate::signal::{Arm, FatigueMeter, Intent, Mapping, Progress};
use crate::store::{
    DataDir, Ending, Enrolment, Journal, NoResult, Pause, Played, ReadOptions, SessionLog, Subject,
    read_recording,
};
use crate::task::{
    Calibration, Input, Outcome, PlayableKind, Player, Protocol, TaskKind, TaskList, TaskPlan,
};
use crate::tasks::pacman::Pacman;
use crate::tasks::tracking::Tracking;

/// For two games of pacman a day.
fn enrolled(folder: &Path) -> (DataDir, Enrolment) {
    enrolled_for(folder, concat!(env!("CARGO_MANIFEST_DIR"), "/sessions/v1/gentle-programme.toml"))
}

fn enrolled_for(folder: &Path, programme: &str) -> (DataDir, Enrolment) {
    let data = DataDir::locate(Some(folder)).unwrap();
    let mut programme = data.programme(programme).unwrap();
    programme.tasks.iter_mut().for_each(|task| task.duration_s = 10.0);
    let enrolment = data.enrol(&Subject::new("P1"), &programme).unwrap();
    (data, enrolment)
}

fn journal(data: &DataDir) -> Journal {
    data.journal(Some("P1"), &mut Vec::new()).unwrap()
}

fn next_visit(data: &DataDir, enrolment: &Enrolment) -> Visit {
    let journal = journal(data);
    let activities = Activity::left_to_do(enrolment, &journal);
    Visit::new(data.clone(), Some("P1".into()), enrolment.subject.arm, journal, activities)
}

fn protocols(journal: &Journal) -> Vec<Protocol> {
    journal.played.iter().filter_map(|played| Some(played.info.task.get::<Calibration>()?.protocol)).collect()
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
