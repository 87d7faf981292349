//! The subjects and the kind of play whose results may be pooled.

use super::Course;
use crate::language::{stored_with_number, tr};
use crate::store::{SessionInfo, Subject};

/// Results may be pooled only within one of these.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cohort {
    pub simulated: bool,
    pub is_free_play: bool,
    pub programme: String,
    pub adapted: bool,
    /// From 1, where subjects played different things under one programme's name.
    pub version: Option<usize>,
}

impl Cohort {
    pub fn of(info: &SessionInfo) -> Self {
        let programme = info.place.as_ref().map_or("Free play", |place| &place.programme).to_owned();
        Self {
            simulated: info.simulated,
            is_free_play: info.place.is_none(),
            programme,
            adapted: info.adapted,
            version: None,
        }
    }

    /// Whether everyone was to play the same thing on the same day.
    pub fn is_controlled(&self) -> bool {
        !self.adapted && !self.is_free_play
    }

    /// Empty for a person's standard play. It is English, since files are named and marked by it.
    pub fn tag(&self) -> &'static str {
        ["", "adapted", "simulated", "simulated, adapted"]
            [2 * usize::from(self.simulated) + usize::from(self.adapted)]
    }

    pub fn name(&self) -> String {
        let programme = if self.is_free_play {
            tr!("report-free-play").to_owned()
        } else {
            stored_with_number(&self.programme)
        };
        programme.to_owned() + &self.version.map_or(String::new(), |number| format!(" (version {number})"))
    }

    pub fn title(&self) -> String {
        tr!("report-cohort", name = self.name(), adapted = self.adapted, simulated = self.simulated)
    }
}

/// A subject of a study's cohort.
pub struct Member<'a> {
    pub subject: &'a Subject,
    pub course: Course,
}

pub fn courses<'a>(members: &'a [Member]) -> Vec<&'a Course> {
    members.iter().map(|member| &member.course).collect()
}
