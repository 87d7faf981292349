//! Tests of the real binary, in one executable so that it is linked once.
//!
//! Ignored tests need the public data sets or the Python peers; `.ci/run` runs them.

mod amplifiers;
#[cfg(all(target_os = "linux", feature = "gui"))]
mod arcade_screens;
mod architecture;
#[cfg(target_os = "linux")]
mod armband;
mod backup;
#[cfg(target_os = "linux")]
mod board_peers;
#[cfg(target_os = "linux")]
mod board_play;
#[cfg(target_os = "linux")]
mod boards;
#[cfg(all(target_os = "linux", feature = "gui"))]
mod clinic_screens;
mod closed_loop;
mod cloud_copies;
#[cfg(target_os = "linux")]
mod control;
#[cfg(target_os = "linux")]
mod control_peers;
mod damage;
#[cfg(all(target_os = "linux", feature = "gui"))]
mod day_screens;
mod decoders;
mod decoders_on_real_emg;
#[cfg(all(target_os = "linux", feature = "gui"))]
mod desktop;
#[cfg(all(target_os = "linux", feature = "gui"))]
mod device_screens;
#[cfg(target_os = "linux")]
mod durability;
mod exclusions;
mod exports;
#[cfg(target_os = "linux")]
mod fakes;
mod figure_files;
mod formats;
mod games;
#[cfg(target_os = "linux")]
mod keyboard;
#[cfg(target_os = "linux")]
mod live_play;
#[cfg(target_os = "linux")]
mod lsl;
mod paper_figures;
#[cfg(all(target_os = "linux", feature = "gui"))]
mod patient_screens;
mod patients;
#[cfg(target_os = "linux")]
mod process;
mod programmes;
mod recording_forms;
mod recording_limits;
mod recording_peers;
#[cfg(all(target_os = "linux", feature = "gui"))]
mod recording_screens;
mod recordings;
mod release;
mod reports;
mod scores;
#[cfg(target_os = "linux")]
mod slips;
#[cfg(all(target_os = "linux", feature = "gui"))]
mod standard_screens;
mod standard_tests;
mod statistics;
mod study;
mod study_analysis;
mod subject_lists;
mod support;
mod tables;
#[cfg(all(target_os = "linux", feature = "gui"))]
mod window;
mod words;
