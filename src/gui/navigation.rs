//! The screens' names, and what each is opened with. A screen names the next one only through these.

use std::path::PathBuf;

use bevy::prelude::States;

use crate::analysis::Comparison;
use crate::engine::{Activity, Visit};
use crate::store::{DataDir, Enrolment, Journal, Played, Problem, Programme, ReadOptions};

/// The screen that is showing.
#[derive(States, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum ScreenState {
    #[default]
    Home,
    Connection,
    Channels,
    FitCheck,
    Visit,
    DaySummary,
    FreePlay,
    Configurator,
    Recording,
    SyntheticTests,
    TestResults,
    Study,
    Exclusions,
    ProgrammeEditor,
    Preferences,
    Subject,
    SubjectForm,
    Fitting,
    Progress,
    PastResult,
    Caseload,
    DayNotes,
    Continuation,
    Backup,
}

/// A screen to open, with what it needs.
pub enum Route {
    Connection(Onward),
    /// The same screen, for somebody who has the wrong band.
    ChooseBand(Onward),
    Channels(Onward),
    FitCheck(Onward),
    Visit(Box<Visit>, Manner),
    DaySummary(Box<Visit>, Box<Programme>),
    /// None is a guest.
    FreePlay(DataDir, Option<(Box<Enrolment>, Journal)>),
    Configurator,
    /// With the file that was dropped on the window.
    Recording(DataDir, Option<PathBuf>),
    /// With a recording to train on, and how it is read.
    SyntheticTests(DataDir, Option<Box<(PathBuf, ReadOptions)>>),
    /// With the warnings that reading the recordings gave.
    TestResults(Box<Comparison>, Vec<String>),
    Study(DataDir),
    Exclusions(DataDir),
    ProgrammeEditor(DataDir, Box<Programme>),
    Preferences,
    /// With the subject's code.
    Subject(DataDir, String),
    Enrol(DataDir),
    Details(DataDir, Box<Enrolment>),
    Fitting(DataDir, Box<Enrolment>, Option<Problem>),
    Progress(Box<Enrolment>, Journal),
    PastResult(Box<Played>),
    Caseload(DataDir),
    DayNotes(DataDir, Box<Enrolment>, Journal),
    Continuation(DataDir, Box<Enrolment>, Journal),
    /// With the one subject to back up, or none for everyone.
    Backup(DataDir, Option<String>),
}

/// Where the armband's screens lead.
#[derive(Default)]
pub struct Onward {
    /// Where to go once there is a good signal; none when the user only came to look.
    pub then: Option<Box<Route>>,
    /// A programme's day is done only once, so it never falls to the simulated arm by accident.
    pub leads_to_a_day: bool,
}

/// How a visit is led.
pub struct Manner {
    /// None is free play, which waits for the user at each stage.
    pub programme: Option<Box<Programme>>,
    pub coaching: bool,
    /// The day whose place the games are played in; none where they are to be plain.
    pub place_of_day: Option<u32>,
    /// A study's calibration is not played as a game, and its games show no gestures.
    pub is_study: bool,
    /// Whether the simulated arm comes calibrated, and its game begins at once.
    pub is_quick: bool,
}

impl Manner {
    /// The day in whose place a game itself is played.
    pub fn backdrop(&self) -> Option<u32> {
        let day = self.place_of_day?;
        self.programme.as_ref().map_or(Some(day), |programme| programme.backdrop_on(day))
    }

    /// Free play, for a guest.
    pub fn free(day: u32) -> Self {
        Self { programme: None, coaching: true, place_of_day: Some(day), is_study: false, is_quick: false }
    }

    /// Free play, for somebody who is enrolled in `programme`.
    pub fn under(programme: &Programme, day: u32) -> Self {
        Self {
            coaching: programme.coaching,
            place_of_day: programme.decoration.then_some(day),
            is_study: programme.study,
            ..Self::free(day)
        }
    }
}

impl Route {
    /// The staff's screens keep the app's language when they are opened from a person's.
    pub fn is_for_staff(&self) -> bool {
        matches!(
            self,
            Self::Details(..)
                | Self::Fitting(..)
                | Self::DayNotes(..)
                | Self::Continuation(..)
                | Self::Backup(..)
        )
    }

    /// Goes by way of the armband if any task needs it.
    pub fn to_visit(visit: Visit, manner: Manner) -> Self {
        let uses_emg = visit.activities.iter().any(Activity::uses_emg);
        let leads_to_a_day = manner.programme.is_some();
        let route = Self::Visit(Box::new(visit), manner);
        if uses_emg {
            Self::Connection(Onward { then: Some(Box::new(route)), leads_to_a_day })
        } else {
            route
        }
    }
}

/// What a screen asks for after a frame.
#[must_use]
#[derive(Default)]
pub enum Go {
    #[default]
    Stay,
    Back,
    /// Opens a screen, from which Back returns to this one.
    Push(Route),
    Replace(Route),
}
