//! Sorts a subject's sessions into cohorts, and lists how their games were fitted.

use super::people::Session;
use super::prelude::*;

#[derive(Default)]
pub struct ResultsByCohort(BTreeMap<Cohort, SubjectResults>);

impl ResultsByCohort {
    /// Adds the session if it counts, and returns whether it did.
    pub fn add(&mut self, session: &Session, summary: &Summary) -> bool {
        // A questionnaire is no play, so it belongs to no cohort.
        let is_play = summary.score.answers.is_none();
        let counts = is_play && summary.completed && !summary.damaged && session.exclusion.is_none();
        if counts {
            let mut cohort = Cohort::of(&session.log.info);
            // A calibration is the same whichever kind of play follows it.
            cohort.adapted &= !session.log.info.is_calibration();
            let add = parts_of(session.log.info.task.kind()).report.add_to_results;
            add(self.0.entry(cohort).or_default(), &session.log, summary, session.day);
        }
        counts
    }

    pub fn finish(mut self) -> BTreeMap<Cohort, SubjectResults> {
        let adapted: Vec<Cohort> = self.0.keys().filter(|cohort| cohort.adapted).cloned().collect();
        for cohort in adapted {
            let standard = Cohort { adapted: false, ..cohort.clone() };
            let Some(results) = self.0.remove(&standard) else { continue };
            self.0.entry(cohort).or_default().share_calibrations_of(&results);
            if !results.days.is_empty() {
                self.0.insert(standard, results);
            }
        }
        self.0
    }
}

pub const FITTING_HEAD: [Message; 4] = [
    msg!("report-fitting-game"),
    msg!("report-fitting-days"),
    msg!("report-fitting"),
    msg!("report-fitting-reached"),
];

/// A row of the table of fittings for each setting in which a game was played by EMG.
pub fn fitting_rows(results: &SubjectResults) -> Vec<Vec<String>> {
    let row = |setting: &Setting| {
        let games = results.in_setting(setting);
        let difficulties = Vec::from_iter(games.clone().filter_map(|game| game.game?.1));
        let reached = match difficulties[..] {
            [] => NONE.to_owned(),
            [only] => fixed(only, 1),
            [first, .., last] => tr!("report-from-to", from = fixed(first, 1), to = fixed(last, 1)),
        };
        let days = days_in_words(games.map(|game| game.day));
        vec![setting.task.title().to_owned(), days, setting.fitting(), reached]
    };
    let is_game_by_emg = |setting: &&Setting| setting.help().is_some() && setting.input == Input::Emg;
    results.settings().filter(is_game_by_emg).map(row).collect()
}

#[cfg(test)]
mod tests {

    use super::*;

    #[test]
    fn simulated_adapted_and_standard_games_stay_apart_and_unfinished_ones_stay_out() {
        let example = Path::new(env!("CARGO_MANIFEST_DIR")).join("sessions/v1/simulated-pacman.myolog");
        let mut all_results = ResultsByCohort::default();
        let mut add = |simulated, adapted, ending| {
            let mut log = SessionLog::read(&example).unwrap();
            log.info.simulated = simulated;
            log.info.adapted = adapted;
            log.ending = ending;
            let summary = log.summary();
            all_results.add(&Session { log, day: 1, exclusion: None }, &summary)
        };
        for (simulated, adapted) in [(true, false), (false, false), (false, true), (false, false)] {
            assert!(add(simulated, adapted, Some(Ending::Completed)));
        }
        assert!(!add(false, false, None) && !add(false, false, Some(Ending::Skipped)));
        let cohorts = all_results.finish().into_iter();
        let games = Vec::from_iter(cohorts.map(|(cohort, own)| (cohort.tag().in_words(), own.game_count())));
        assert_eq!(games, [("".into(), 2), ("adapted".into(), 1), ("simulated".into(), 1)]);
    }
}
