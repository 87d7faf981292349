//! Everything on disk: session logs, subjects, programmes, models and users' own files.

mod attendance;
mod backup;
mod cache;
mod clock;
mod cloud_copies;
mod crash;
mod data_dir;
mod data_prelude;
mod day_notes;
mod dose;
mod enrolment;
mod exclusions;
mod files;
mod identity;
mod later_programmes;
mod levels;
mod lock;
mod log;
mod movement_days;
mod outside_scores;
mod play_history;
mod prelude;
mod prescription;
mod problem;
mod programme;
mod recording;
#[cfg(test)]
mod release_tests;
mod rewards;
mod schedule;
mod settings;
mod setup;
mod staff_lock;
mod subject;
mod subject_list;
mod table;
mod text;
mod toml_file;
mod wellbeing;

pub use attendance::{Agenda, Attendance};
pub use backup::{BackupFile, BackupScope, BackupState, check_passphrase, is_encrypted};
pub use crash::{Crash, RunMarker};
pub use data_dir::DataDir;
pub use day_notes::DayNote;
pub use dose::Dose;
pub use enrolment::Enrolment;
pub use exclusions::{Exclusion, Exclusions};
pub use files::{
    create_private_dir, load_model, refuse_to_overwrite_data, save_model, set_aside, write_atomically,
};
pub use levels::read_levels;
pub use log::{
    CalibrationUsed, EarlyStop, Ending, Entry, Learning, Lessons, LogFile, LogWriter, Movement, NoResult,
    Pause, Presentation, ProgrammePosition, Repetition, SessionInfo, SessionKey, SessionLog, SourceInfo,
    Summary, Tallies, for_each_entry, is_log, peek_settings, with_only_frame,
};
pub use movement_days::{MEASURES, Measure, MovementDays};
pub use outside_scores::OutsideScore;
pub use play_history::{PlayHistory, Played};
pub use problem::Problem;
pub use programme::Programme;
pub use recording::{
    ClassMap, ColumnChoice, ColumnInfo, ColumnReport, NamePattern, ReadOptions, Role, TimeChoice, Trace,
    is_simulated, read_bytes_as_recording, read_recording, read_with_report,
};
pub use rewards::{JOURNEY_DAYS, Medals};
pub use schedule::{MAX_WEEKS, PlannedVisit, Schedule, Site, Week, weekday_name};
pub use settings::{Settings, SignalChoice};
pub use setup::{Setup, SetupDecoder, SetupInput, SetupOutput};
pub use staff_lock::{StaffLock, check_pin};
pub use subject::{Sex, Subject};
pub use subject_list::read_subject_list;
pub use table::{RecordingWriter, TableRow, TrajectoryTable, inert_cell, read_trajectory};
pub use text::read_text;
pub use wellbeing::DayLine;
