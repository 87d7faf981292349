//! One file or folder a screen, and the one place that opens them.

mod after_crash;
mod backup;
mod caseload;
mod caseload_row;
mod channels;
mod configurator;
mod configurator_forms;
mod configurator_graph;
mod connection;
mod continuation;
mod day_notes;
mod day_summary;
mod evaluation;
mod exclusions;
mod fit_check;
mod fit_check_art;
mod free_play;
mod home;
mod journey_map;
mod making;
mod past_result;
mod plan_form;
mod programme_editor;
mod progress;
mod recording;
mod settings;
mod study;
mod subject;
mod subject_form;
mod subject_list;
mod therapy;
mod visit;

use super::navigation::{Route, ScreenState};
use super::screen::{Context, Screen};
use crate::store::DataDir;

type Opened = (ScreenState, Box<dyn Screen>);

fn opened(state: ScreenState, screen: impl Screen + 'static) -> Opened {
    (state, Box::new(screen))
}

pub fn home(data: DataDir) -> Opened {
    opened(ScreenState::Home, home::Home::new(data))
}

pub fn open(route: Route, cx: &mut Context) -> Opened {
    use ScreenState as State;
    match route {
        Route::Connection(onward) => opened(State::Connection, connection::Connection::new(onward)),
        Route::ChooseBand(onward) => opened(State::Connection, connection::Connection::choosing(onward)),
        Route::Channels(onward) => opened(State::Channels, channels::Channels::new(onward)),
        Route::FitCheck(onward) => opened(State::FitCheck, fit_check::FitCheck::new(onward)),
        Route::Visit(visit, manner) => opened(State::Visit, visit::VisitScreen::new(*visit, manner)),
        Route::DaySummary(visit, programme) => {
            opened(State::DaySummary, day_summary::DaySummary::new(&visit, &programme))
        }
        Route::FreePlay(data, None) => opened(State::FreePlay, free_play::FreePlay::guest(data)),
        Route::FreePlay(data, Some((enrolment, journal))) => {
            opened(State::FreePlay, free_play::FreePlay::practice(data, *enrolment, journal))
        }
        Route::Configurator => opened(State::Configurator, configurator::Configurator::new(cx)),
        Route::Recording(data, path) => opened(State::Recording, recording::OpenRecording::new(data, path)),
        Route::SyntheticTests(data, recording) => {
            opened(State::SyntheticTests, evaluation::SyntheticTests::new(data, recording))
        }
        Route::TestResults(comparison, warnings) => {
            opened(State::TestResults, evaluation::TestResults::new(*comparison, warnings))
        }
        Route::Study(data) => opened(State::Study, study::Study::new(data)),
        Route::Exclusions(data) => opened(State::Exclusions, exclusions::Exclusions::new(data)),
        Route::ProgrammeEditor(data, original) => {
            opened(State::ProgrammeEditor, programme_editor::ProgrammeEditor::copy_of(data, &original))
        }
        Route::Preferences => opened(State::Preferences, settings::Preferences),
        Route::Subject(data, code) => opened(State::Subject, subject::SubjectHome::new(data, &code)),
        Route::Enrol(data) => opened(State::SubjectForm, subject_form::SubjectForm::enrol(data)),
        Route::Details(data, enrolment) => {
            opened(State::SubjectForm, subject_form::SubjectForm::edit(data, &enrolment))
        }
        Route::Fitting(data, enrolment, problem) => {
            opened(State::Fitting, therapy::Fitting::new(data, &enrolment, problem))
        }
        Route::Progress(enrolment, journal) => {
            opened(State::Progress, progress::Progress::new(&enrolment, journal))
        }
        Route::Caseload(data) => opened(State::Caseload, caseload::Caseload::new(data)),
        Route::DayNotes(data, enrolment, journal) => {
            opened(State::DayNotes, day_notes::DayNotes::new(data, &enrolment, &journal))
        }
        Route::Continuation(data, enrolment, journal) => {
            opened(State::Continuation, continuation::Continuation::new(data, &enrolment, &journal))
        }
        Route::Backup(data, subject) => opened(State::Backup, backup::Backup::new(data, subject)),
        Route::PastResult(played) => opened(State::PastResult, past_result::PastResult::new(*played)),
    }
}
