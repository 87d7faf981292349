//! Whole visits through the engine, and what those tests share.

mod programme;
mod signal;

use std::path::Path;
use std::time::Duration;

use bevy::time::TimeUpdateStrategy;
use jiff::civil::date;

use super::*;
use crate::analysis::TaskScore;
use crate::device::{Paced, SimulatedArm, Source, SourceEvent};
use crate::error::Error;
use crate::signal::{Arm, FatigueMeter, Gesture, Intent, Mapping, Progress};
use crate::store::{
    DataDir, Ending, Enrolment, Input, Journal, Pause, ReadOptions, SessionInfo, SessionLog, Subject,
    TaskKind, read_recording,
};
use crate::task::{Outcome, Player, Protocol, Scheme, Task, TaskSettings};

fn enrolled(folder: &Path) -> (DataDir, Enrolment) {
    let data = DataDir::locate(Some(folder)).unwrap();
    let mut programme = data.programme("gentle-rehabilitation").unwrap();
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
    let protocol = |task: &TaskSettings| match task {
        TaskSettings::Calibration(settings) => Some(settings.protocol),
        _ => None,
    };
    journal.played.iter().filter_map(|played| protocol(&played.info.task)).collect()
}

fn wearing(source: Box<dyn Source>) -> Acquisition {
    Acquisition { primary: Some(Feed::new(source)), second: None }
}

fn arm() -> Box<dyn Source> {
    Paced::boxed(SimulatedArm::new(1, 0))
}
