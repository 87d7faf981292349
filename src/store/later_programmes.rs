//! Extending a subject's programme, or following it with another. Day numbers run on across programmes.

use super::data_prelude::*;
use super::levels::write_levels;
use super::play_history::PlayHistory;
use super::programme::{MAX_PROGRAMME_DAYS, Programme};
use super::subject::{Subject, check_code};

const MAX_FIRST_DAY: u32 = 9999;

impl Programme {
    /// Renumbers the days to begin at `first_day`.
    fn starting_on(mut self, first_day: u32) -> Self {
        if first_day > 1 {
            for task in &mut self.tasks {
                task.days =
                    (1..=self.days).filter(|&day| task.is_on(day)).map(|day| day + first_day - 1).collect();
            }
            self.days += first_day - 1;
            self.earlier_days = first_day - 1;
        }
        self
    }

    /// Adds days by repeating the middle ones. The first and last often hold an introduction or a test.
    pub(super) fn extended_by(&self, more_days: u32) -> Self {
        let (first, cycle) = if self.days > 2 { (2, self.days - 2) } else { (1, self.days) };
        let mut longer = Self { days: self.days + more_days, ..self.clone() };
        for task in longer.tasks.iter_mut().filter(|task| !task.days.is_empty()) {
            let added = (self.days + 1..=longer.days).filter(|day| task.is_on(first + (day - first) % cycle));
            task.days.extend(added.collect::<Vec<_>>());
        }
        longer
    }

    /// Whether it is `shorter` with nothing but days added at its end.
    pub(super) fn extends(&self, shorter: &Self) -> bool {
        let mut cut = Self { days: shorter.days, ..self.clone() };
        for task in &mut cut.tasks {
            task.days.retain(|&day| day <= shorter.days);
        }
        self.days > shorter.days && toml::to_string(&cut).ok() == toml::to_string(shorter).ok()
    }
}

fn read_copy((first_day, folder): (u32, PathBuf)) -> Result<Programme> {
    Ok(Programme::read(&folder.join(PROGRAMME_FILE))?.starting_on(first_day))
}

impl PlayHistory {
    /// The day after the last one on which anything was played.
    pub fn first_untouched_day(&self) -> u32 {
        self.played.iter().filter_map(|played| played.info.day()).max().unwrap_or(0).saturating_add(1)
    }
}

impl Subject {
    /// Replaces the subject's therapy settings with those that `programme` starts with.
    pub fn fitted_by(self, programme: &Programme) -> Self {
        // A programme's gestures are written for the right arm.
        let arm = self.arm;
        let mut fitted = Self { arm: Arm::Right, therapy: programme.therapy.clone(), ..self };
        fitted.wear_on(arm);
        fitted
    }
}

impl DataDir {
    /// The first day and the folder of each of the subject's programmes, in order. `code` must be valid.
    pub(super) fn programme_folders(&self, code: &str) -> Result<Vec<(u32, PathBuf)>> {
        let own = self.subject_folder(code);
        let numbered = |folder: PathBuf| {
            let first_day = folder.file_name()?.to_str()?.parse().ok()?;
            (1..=MAX_FIRST_DAY).contains(&first_day).then_some((first_day, folder))
        };
        let mut later = Vec::from_iter(files_in(&own.join(LATER), None)?.into_iter().filter_map(numbered));
        later.sort();
        Ok([(1, own)].into_iter().chain(later).collect())
    }

    pub(super) fn current_programme_folder(&self, code: &str) -> Result<(u32, PathBuf)> {
        Ok(self.programme_folders(code)?.pop().unwrap_or_default())
    }

    /// The subject's own copies of their programmes, ending with the current one.
    pub fn programmes_of(&self, code: &str) -> Result<Vec<Programme>> {
        check_code(code)?;
        let mut folders = self.programme_folders(code)?;
        // A programme that was replaced before its first day does not count.
        if folders.get(1).is_some_and(|(first_day, _)| *first_day == 1) {
            folders.remove(0);
        }
        folders.into_iter().map(read_copy).collect()
    }

    /// The subject's current programme.
    pub fn programme_of(&self, code: &str) -> Result<Programme> {
        check_code(code)?;
        read_copy(self.current_programme_folder(code)?)
    }

    pub fn extend_programme(&self, code: &str, more_days: u32) -> Result<()> {
        let _lock = self.lock()?;
        let path = self.current_programme_folder(&self.subject(code)?.code)?.1.join(PROGRAMME_FILE);
        let programme = Programme::read(&path)?;
        if programme.study {
            return Err(fault!("programme-study-is-fixed"));
        } else if programme.days.saturating_add(more_days) > MAX_PROGRAMME_DAYS {
            return Err(fault!("programme-too-long", most = MAX_PROGRAMME_DAYS));
        }
        write_toml(&path, &programme.extended_by(more_days))
    }

    /// Saves a prescription, and gives the programme a day for each visit of its schedule.
    pub fn prescribe(&self, opened: &Subject, edited: &Subject) -> Result<()> {
        edited.check()?;
        self.extend_to_schedule(edited)?;
        self.save_subject(opened, edited)
    }

    fn extend_to_schedule(&self, subject: &Subject) -> Result<()> {
        let programme = self.programme_of(&subject.code)?;
        let last_day = subject.schedule_in(&programme).visits().last().map_or(0, |last| last.day);
        match last_day.checked_sub(programme.days) {
            Some(more_days @ 1..) => self.extend_programme(&subject.code, more_days),
            _ => Ok(()),
        }
    }

    /// Ends the current programme, and begins `next` on the first day that has not been played.
    pub fn follow_with(&self, code: &str, next: &Programme) -> Result<()> {
        self.add_later_programme(code, next)?;
        self.extend_to_schedule(&self.subject(code)?)
    }

    fn add_later_programme(&self, code: &str, next: &Programme) -> Result<()> {
        let _lock = self.lock()?;
        let enrolment = self.enrolment(code)?;
        let first_day = self.history(Some(code), &mut Vec::new())?.first_untouched_day();
        let first_day = first_day.max(enrolment.programme.earlier_days + 1);
        if first_day > MAX_FIRST_DAY {
            return Err(fault!("programme-too-long", most = MAX_FIRST_DAY));
        }
        // Results are pooled by this name, and one subject's day 11 must not be pooled with another's day 1.
        let name = if first_day == 1 { next.name.clone() } else { format!("{} ({first_day}+)", next.name) };
        let folders =
            self.subject_codes()?.into_iter().flat_map(|other| self.programme_folders(&other)).flatten();
        let mut copies = folders.filter_map(|(_, folder)| Programme::read(&folder.join(PROGRAMME_FILE)).ok());
        let next = &next.for_new_subject(copies.find(|theirs| theirs.name == name).as_ref());
        let later = self.subject_folder(code).join(LATER);
        let folder = later.join(format!("{first_day:04}"));
        let cannot_create = |error| Error::io(FileAction::Create, &folder, &error);
        create_private_dir(&later)?;
        let staging = tempfile::tempdir_in(&later).map_err(cannot_create)?;
        let inside = staging.path().join("programme");
        write_toml(&inside.join(PROGRAMME_FILE), &Programme { name, ..next.clone() })?;
        write_levels(&inside.join("levels"), &self.levels_of(next)?)?;
        if folder.exists() {
            // The programme that is there was chosen but never begun, so nothing is lost with it.
            std::fs::rename(&folder, staging.path().join("replaced")).map_err(cannot_create)?;
        }
        std::fs::rename(inside, &folder).map_err(cannot_create)?;
        // Therapy settings that a therapist has changed are kept.
        let subject = enrolment.subject;
        if subject.fault.is_none() && subject == subject.clone().fitted_by(&enrolment.programme) {
            self.write_subject(&subject.fitted_by(next))?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn kinds_on(programme: &Programme, day: u32) -> Vec<&'static str> {
        programme.plans_on(day).filter(|plan| plan.kind.is_game()).map(|plan| plan.kind.name()).collect()
    }

    #[test]
    fn added_days_go_on_taking_turns_and_change_none_of_the_first() {
        let gentle = Programme::built_in("gentle-rehabilitation").unwrap().unwrap();
        let longer = gentle.extended_by(3).extended_by(2);
        assert!((1..=10).all(|day| kinds_on(&longer, day) == kinds_on(&gentle, day)));
        let games = [10, 11, 12, 13].map(|day| kinds_on(&longer, day)[1]);
        assert_eq!(games, ["rhythm", "glide", "rhythm", "glide"]);
        assert_eq!(kinds_on(&longer, 15).len(), 2);
        assert!(longer.extends(&gentle) && !gentle.extends(&longer) && !gentle.extends(&gentle));
        assert!(!Programme { rest_s: 1.0, ..longer }.extends(&gentle));
    }

    #[test]
    fn a_later_programme_has_nothing_on_the_days_before_it() {
        let gentle = Programme::built_in("gentle-rehabilitation").unwrap().unwrap();
        let later = gentle.clone().starting_on(5);
        assert_eq!((later.days, kinds_on(&later, 4)), (14, vec![]));
        assert_eq!(kinds_on(&later, 5), kinds_on(&gentle, 1));
        assert_eq!(PlayHistory::default().next(&later).unwrap().0, 5);
    }
}
