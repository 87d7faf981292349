//! One file a screen.

mod configurator;
mod configurator_forms;
mod configurator_graph;
mod connection;
mod day_summary;
mod evaluation;
mod fit_check;
mod fit_check_art;
mod free_play;
mod home;
mod past_result;
mod plan_form;
mod programme_editor;
mod progress;
mod settings;
mod study;
mod subject;
mod subject_form;
mod therapy;
mod visit;

pub use home::Home;
