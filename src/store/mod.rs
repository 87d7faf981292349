//! Everything on disk: session logs, subjects, programmes, models and users' own files.

mod backup;
mod cache;
mod continuation;
mod copies;
mod crash;
mod data_dir;
mod day_notes;
mod enrolment;
mod erasure;
mod exclusions;
mod files;
mod identity;
mod journal;
mod journey;
mod levels;
mod lock;
mod log;
mod log_order;
mod model;
mod movement_days;
mod problem;
mod programme;
mod provenance;
mod recording;
mod settings;
mod setup;
mod subject;
mod subject_file;
mod table;
mod text;
mod toml_file;

pub use backup::{BackupScope, BackupState};
pub use crash::{Crash, RunMarker};
pub use data_dir::DataDir;
pub use day_notes::DayNote;
pub use enrolment::Enrolment;
pub use exclusions::{Exclusion, Exclusions};
pub use files::{create_private_dir, refuse_to_overwrite_data, set_aside, write_atomically};
pub use journal::{Journal, Played};
pub use journey::{JOURNEY_DAYS, Medals};
pub use levels::read_levels;
pub use log::{
    CalibrationUsed, Ending, Entry, LogFile, LogWriter, Movement, NoResult, Pause, Place, Presentation,
    Repetition, SessionInfo, SessionKey, SessionLog, SourceInfo, Summary, for_each_entry, is_log,
    peek_settings, with_only_frame,
};
pub use model::{load_model, model_from_json, model_to_json, save_model};
pub use movement_days::{MEASURES, Measure, MovementDays};
pub use problem::Problem;
pub use programme::Programme;
pub use provenance::is_simulated;
pub use recording::{
    ClassMap, ColumnChoice, NamePattern, ReadOptions, Role, Survey, SurveyedColumn, TimeChoice, Trace,
    read_bytes_as_recording, read_recording, survey_recording,
};
pub use settings::{Settings, SignalChoice};
pub use setup::{Setup, SetupDecoder, SetupInput, SetupOutput};
pub use subject::{Sex, Subject};
pub use table::{RecordingWriter, TableRow, TrajectoryTable, inert_cell, read_subject_list, read_trajectory};
pub use text::read_text;
pub use toml_file::{parse_toml, read_toml};
