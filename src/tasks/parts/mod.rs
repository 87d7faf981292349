//! The parts of a task that commands, reports and screens use, each as a trait.
//!
//! Beside each trait stands a struct of functions that erases the task's types. The list builds those for
//! every task, so a task that lacks a part does not compile.

mod cohort;
mod course;
mod export;
mod finished;
#[cfg(feature = "gui")]
mod form;
mod progress;
mod report;
#[cfg(feature = "gui")]
mod results;
pub mod round;
#[cfg(feature = "gui")]
mod scene;
mod setting;
pub mod standard;
mod tables;
pub mod text;
mod timeline;

use crate::task::TaskKind;

pub use cohort::{Cohort, Member, courses};
pub use course::{Course, Outcomes, Sitting};
pub use export::{Column, Exported, ResultTable, cell_text, column, facts, merged};
pub use finished::Finished;
#[cfg(feature = "gui")]
pub use form::{Briefing, Form};
pub use report::{
    DayPart, Reported, RosterColumn, StudyPart, SubjectPart, SubjectView, Term, advice, means_table,
};
#[cfg(feature = "gui")]
pub use results::{ProgressPoint, Results, Viewer};
#[cfg(feature = "gui")]
pub use scene::{Frame, MusicClock, Scene, how_to_within};
pub use setting::{Aspect, Setting, aspect, aspects_of_game, aspects_of_options, listed};
pub use tables::{DwellFlag, SignalColumns, TableScore, Tabled};
pub use timeline::{Timeline, Whose, daily, over_days, over_days_above, pooled};

/// The parts that the calibration has too.
pub struct TaskParts {
    pub kind: TaskKind,
    pub report: report::ReportPart,
    pub export: export::ExportPart,
    #[cfg(feature = "gui")]
    pub scene: scene::ScenePart,
    #[cfg(feature = "gui")]
    pub results: results::ResultsPart,
}

/// The parts of a task that can be chosen.
pub struct PlayableParts {
    pub kind: TaskKind,
    pub tables: tables::TablesPart,
    #[cfg(feature = "gui")]
    pub form: form::FormPart,
}

#[cfg(feature = "gui")]
impl TaskParts {
    pub const fn of<T: Reported + Exported + Scene + Results>() -> Self {
        Self {
            kind: TaskKind::of::<T>(),
            report: report::ReportPart::of::<T>(),
            export: export::ExportPart::of::<T>(),
            scene: scene::ScenePart::of::<T>(),
            results: results::ResultsPart::of::<T>(),
        }
    }
}

#[cfg(not(feature = "gui"))]
impl TaskParts {
    pub const fn of<T: Reported + Exported>() -> Self {
        Self {
            kind: TaskKind::of::<T>(),
            report: report::ReportPart::of::<T>(),
            export: export::ExportPart::of::<T>(),
        }
    }
}

#[cfg(feature = "gui")]
impl PlayableParts {
    pub const fn of<T: Tabled + Form>() -> Self {
        Self {
            kind: TaskKind::of::<T>(),
            tables: tables::TablesPart::of::<T>(),
            form: form::FormPart::of::<T>(),
        }
    }
}

#[cfg(not(feature = "gui"))]
impl PlayableParts {
    pub const fn of<T: Tabled>() -> Self {
        Self { kind: TaskKind::of::<T>(), tables: tables::TablesPart::of::<T>() }
    }
}
