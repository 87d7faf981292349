//! The parts of a task that commands, reports and screens use, each as a trait.
//!
//! Beside each trait stands a struct of function pointers, through which code can use a task without knowing its
//! type. The list builds those structs for every task, so a task that lacks a part does not compile.

mod by_decoder;
mod export;
#[cfg(feature = "gui")]
mod form;
mod movement_names;
mod report;
#[cfg(feature = "gui")]
mod results;
#[cfg(feature = "gui")]
mod scene;
pub mod scrolling;
#[cfg(feature = "gui")]
pub mod scrolling_screen;
mod setting;
pub mod standard;
#[cfg(feature = "gui")]
pub mod standard_screen;
mod subject_results;
mod tables;
pub mod text;
mod timeline;

use crate::task_core::TaskKind;

pub use by_decoder::{DecoderScore, TestScore};
pub use export::{
    Exported, GAME_TRIAL_COLUMNS, LIMITATION_COLUMNS, ScoredLog, cell_text, game_trial_values, merged,
    to_json,
};
pub use movement_names::{MovementNames, exercise_for};
pub use report::{
    DayPart, Digest, GlossaryEntry, NamedValue, Reported, RosterColumn, StudyPart, SubjectPart, SubjectView,
    advice, limitation_in_words, means_table, measures_in_words,
};
pub use setting::{Parameter, Setting, Share, listed};
pub use subject_results::{Cohort, Member, OutcomeValues, SessionResult, SubjectResults, daily, results_of};
pub use tables::{TableReader, TableScore, TableSetting, Tabled};
pub use timeline::{Scope, Timeline, over_days, over_days_above, pooled};
#[cfg(feature = "gui")]
pub use {
    form::{Briefing, Form},
    results::{Panel, ProgressPoint, Results, Viewer, progress_points, show_tiles},
    scene::{Frame, Memory, MusicClock, Scene, how_to_within},
};

/// The parts that every task has, the calibration included.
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

/// A build without the window asks nothing of a task's screens.
#[cfg(not(feature = "gui"))]
use {std::any::Any as Form, std::any::Any as Results, std::any::Any as Scene};

impl TaskParts {
    pub const fn of<T: Reported + Exported + Scene + Results>() -> Self {
        Self {
            kind: TaskKind::of::<T>(),
            report: report::ReportPart::of::<T>(),
            export: export::ExportPart::of::<T>(),
            #[cfg(feature = "gui")]
            scene: scene::ScenePart::of::<T>(),
            #[cfg(feature = "gui")]
            results: results::ResultsPart::of::<T>(),
        }
    }
}

impl PlayableParts {
    pub const fn of<T: Tabled + Form>() -> Self {
        Self {
            kind: TaskKind::of::<T>(),
            tables: tables::TablesPart::of::<T>(),
            #[cfg(feature = "gui")]
            form: form::FormPart::of::<T>(),
        }
    }
}
