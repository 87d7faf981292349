//! Enrolling subjects in a programme.

use std::collections::HashSet;

use super::continuation::PROGRAMME_FILE;
use super::data_dir::write_toml;
use super::identity::Identity;
use super::levels::{built_in_levels, write_levels};
use super::lock::Draft;
use super::{DataDir, Programme, Subject, read_levels, subject_file};
use crate::error::Result;
use crate::language::fault;
use crate::task::Level;

/// A subject with the programme and levels that were copied at enrolment, so that later edits to
/// those files cannot change a study under way.
#[derive(Clone, Debug)]
pub struct Enrolment {
    pub subject: Subject,
    pub programme: Programme,
    pub levels: Vec<Level>,
}

impl DataDir {
    pub fn enrolment(&self, code: &str) -> Result<Enrolment> {
        let (subject, programme) = (self.subject(code)?, self.programme_of(code)?);
        Ok(Enrolment {
            subject,
            programme,
            levels: read_levels(&self.present_programme_folder(code)?.1.join("levels"))?,
        })
    }

    /// Adds a new subject, whole or not at all, and gives it its number.
    pub fn enrol(&self, subject: &Subject, programme: &Programme) -> Result<Enrolment> {
        Ok(self.enrol_all(std::slice::from_ref(subject), programme)?.remove(0))
    }

    /// As [`Self::enrol`] for each in turn. Those who are enrolled already are read only once.
    pub fn enrol_all(&self, subjects: &[Subject], programme: &Programme) -> Result<Vec<Enrolment>> {
        subjects.iter().try_for_each(Subject::check)?;
        let mut levels = self.levels_of(programme)?;
        let lock = self.lock()?;
        let mut taken =
            HashSet::<String>::from_iter(self.folder_codes()?.iter().map(|code| code.to_lowercase()));
        if let Some(twice) = subjects.iter().find(|subject| !taken.insert(subject.code.to_lowercase())) {
            return Err(fault!("code-taken", code = twice.code));
        }
        let mut others = self.subjects(&mut Vec::new())?;
        others.sort_by_key(|other| std::cmp::Reverse(other.number));
        let with_programme = |other: &Subject| {
            let theirs = Programme::read(&self.subject_folder(&other.code).join(PROGRAMME_FILE)).ok()?;
            (theirs.name == programme.name).then(|| (other.clone(), theirs))
        };
        let latest = others.iter().find_map(with_programme).map(|(other, _)| other);
        // A study that began without the further levels goes on without them, so that its subjects compare.
        if let Some(theirs) = latest
            .as_ref()
            .and_then(|other| read_levels(&self.subject_folder(&other.code).join("levels")).ok())
            && theirs == built_in_levels()?
            && programme.levels.is_none()
            && self.levels()? == theirs
        {
            levels = theirs;
        }
        // A rehearsal with simulated subjects is not the beginning of the study.
        let is_simulated = subjects.iter().all(|subject| subject.simulated);
        let under_way =
            others.iter().filter(|other| other.simulated == is_simulated).find_map(with_programme);
        let programme = programme.for_new_subject(under_way.as_ref().map(|(_, theirs)| theirs));

        let (mut number, mut enrolled) = (latest.map_or(0, |other| other.number), Vec::new());
        for subject in subjects {
            number = number.saturating_add(1);
            let (subject, draft) =
                (Subject { version: 1, number, ..subject.clone() }, Draft::begin(self, &lock)?);
            subject_file::write(&draft.0, &subject)?;
            Identity::drawn(Some(&subject.code)).write(&draft.0)?;
            write_toml(&draft.0.join(PROGRAMME_FILE), &programme)?;
            write_levels(&draft.0.join("levels"), &levels)?;
            draft.finish(&self.subject_folder(&subject.code))?;
            enrolled.push(Enrolment { subject, programme: programme.clone(), levels: levels.clone() });
        }
        Ok(enrolled)
    }
}
