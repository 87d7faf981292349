//! Sorts a subject's sessions into a course for each cohort.

use std::collections::BTreeMap;

use super::people::Session;
use crate::store::Summary;
use crate::tasks::parts::{Cohort, Course};
use crate::tasks::parts_of;

#[derive(Default)]
pub struct Courses(BTreeMap<Cohort, Course>);

impl Courses {
    /// Whether the session counts.
    pub fn add(&mut self, session: &Session, summary: &Summary) -> bool {
        let counts = summary.completed && !summary.damaged && session.exclusion.is_none();
        if counts {
            let mut cohort = Cohort::of(&session.log.info);
            // A calibration is the same whichever kind of play follows it.
            cohort.adapted &= !session.log.info.is_calibration();
            let add = parts_of(session.log.info.task.kind()).report.add_to_course;
            add(self.0.entry(cohort).or_default(), &session.log, summary, session.day);
        }
        counts
    }

    pub fn finish(mut self) -> BTreeMap<Cohort, Course> {
        let adapted: Vec<Cohort> = self.0.keys().filter(|cohort| cohort.adapted).cloned().collect();
        for cohort in adapted {
            let standard = Cohort { adapted: false, ..cohort.clone() };
            let Some(course) = self.0.remove(&standard) else { continue };
            self.0.entry(cohort).or_default().share_calibrations_of(&course);
            if !course.days.is_empty() {
                self.0.insert(standard, course);
            }
        }
        self.0
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::store::{Ending, SessionLog};

    #[test]
    fn simulated_adapted_and_standard_games_stay_apart_and_unfinished_ones_stay_out() {
        let example = Path::new(env!("CARGO_MANIFEST_DIR")).join("sessions/v1/simulated-pacman.myolog");
        let mut courses = Courses::default();
        let mut add = |simulated, adapted, ending| {
            let mut log = SessionLog::read(&example).unwrap();
            log.info.simulated = simulated;
            log.info.adapted = adapted;
            log.ending = ending;
            let summary = log.summary();
            courses.add(&Session { log, day: 1, exclusion: None }, &summary)
        };
        for (simulated, adapted) in [(true, false), (false, false), (false, true), (false, false)] {
            assert!(add(simulated, adapted, Some(Ending::Completed)));
        }
        assert!(!add(false, false, None) && !add(false, false, Some(Ending::Skipped)));
        let games: Vec<_> =
            courses.finish().iter().map(|(cohort, course)| (cohort.tag(), course.game_count())).collect();
        assert_eq!(games, [("", 2), ("adapted", 1), ("simulated", 1)]);
    }
}
