//! One person's line of the staff's list, computed from their logs. It has no translated text, so it can be
//! cached.

use serde::{Deserialize, Serialize};

use crate::analysis::stats::{Regression, is_change_reliable};
use crate::report::cohorts::ResultsByCohort;
use crate::report::people::{self, Person};
use crate::report::prelude::*;
use crate::signal::Gesture;

/// A trend describes recent progress, so it uses only this many of the latest days.
const TREND_DAYS: usize = 10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SubjectStatus {
    pub last_visit: Option<Date>,
    /// The days done and the days in all, or `None` if their programme cannot be read.
    pub days: Option<[u32; 2]>,
    pub trend: Option<Trend>,
    pub faulty_logs: usize,
    pub cannot_let_go: Option<Gesture>,
    pub cannot_reach: Option<Gesture>,
    /// Whether the sign of fatigue showed at the last visit.
    pub was_tired: bool,
    pub early_stops: BTreeMap<EarlyStop, Date>,
    pub schedule: Schedule,
    pub attendance: Attendance,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Change {
    Falling,
    Unclear,
    Rising,
    TooEarly,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trend {
    /// The game's English title.
    pub game: String,
    /// While difficulty adapts, the score stays level by design, so the difficulty is followed instead.
    pub is_of_difficulty: bool,
    pub is_simulated: bool,
    /// Each day's number and mean.
    pub days: Vec<(f64, f64)>,
    pub change: Change,
}

impl Change {
    pub(super) fn over(days: &[(f64, f64)]) -> Self {
        let measured = Vec::from_iter(days.iter().map(|&(day, value)| (day, Measured::new(value))));
        match is_change_reliable(&measured) {
            _ if days.len() < Regression::MIN_POINTS => Self::TooEarly,
            Some(true) if days[0].1 < days[days.len() - 1].1 => Self::Rising,
            Some(true) => Self::Falling,
            _ => Self::Unclear,
        }
    }
}

impl Trend {
    /// The trend of the EMG game with the most days in its latest setting. Other settings are not comparable.
    fn of(results: &SubjectResults, is_simulated: bool) -> Option<Self> {
        let is_latest =
            |setting: &&Setting| results.latest_setting(setting.task, Input::Emg) == Some(setting);
        let trend_in = |setting: &Setting| {
            let games =
                || results.in_setting(setting).filter_map(|session| Some((session.day, session.game?)));
            let is_of_difficulty = games().last()?.1.1.is_some();
            let value =
                |(score, difficulty)| if is_of_difficulty { difficulty } else { Some(f64::from(score)) };
            let mut days = daily(games().map(|(day, game)| (day, value(game))));
            days.drain(..days.len().saturating_sub(TREND_DAYS));
            let game = Language::English.speak(|| setting.task.title()).to_owned();
            Some(Self { game, is_of_difficulty, is_simulated, change: Change::over(&days), days })
        };
        let trends = results.settings().filter(is_latest).filter_map(trend_in);
        trends.min_by_key(|trend| TREND_DAYS - trend.days.len())
    }
}

impl SubjectStatus {
    pub(super) fn read(data: &DataDir, subject: &Subject, progress: &Progress) -> Result<Self> {
        let exclusions = data.exclusions_in_force(&subject.code, &mut Vec::new());
        let person = Person { subject: subject.clone(), is_guest: false, exclusions };
        let read = people::map(&[&person], progress, &mut Vec::new(), |_, scan| {
            let (mut all_results, mut history, mut damaged) =
                (ResultsByCohort::default(), PlayHistory::default(), 0);
            person.each_session(data, scan, |session, _| {
                let played = Played::of(&session.log);
                all_results.add(&session, &played.summary);
                // A damaged log that has been excluded needs no more attention.
                damaged += usize::from(session.log.damaged && session.exclusion.is_none());
                history.played.push(played);
                Ok(())
            })?;
            Ok((all_results.finish(), history, damaged + scan.unreadable_logs))
        })?;
        let (all_results, history, faulty_logs) = read.into_iter().next().unwrap_or_default();
        let programme = data.programme_of(&subject.code).ok();
        // If a person has real sessions, their simulated ones do not count as visits.
        let is_simulated = history.played.iter().all(|played| played.info.simulated);
        let own = || history.played.iter().filter(|played| played.info.simulated == is_simulated);
        let last_visit = own().map(|played| played.info.visit_date).max();
        let in_programme =
            all_results.iter().filter(|(cohort, _)| cohort.simulated == is_simulated && !cohort.is_free_play);
        let trends = in_programme.filter_map(|(_, results)| Trend::of(results, is_simulated));
        let problem = history.problem_of(is_simulated);
        Ok(Self {
            last_visit,
            early_stops: PlayHistory { played: own().cloned().collect() }.early_stops(),
            schedule: programme
                .as_ref()
                .map(|programme| subject.schedule_in(programme).clone())
                .unwrap_or_default(),
            attendance: Attendance::of(&history),
            days: programme.map(|programme| [history.days_done(&programme), programme.days]),
            trend: trends.max_by_key(|trend| trend.days.last().map(|last| last.0 as u32)),
            faulty_logs,
            cannot_let_go: if let Some(Problem::CannotLetGo(way)) = problem {
                history.movement_for(way).cloned()
            } else {
                None
            },
            cannot_reach: if let Some(Problem::CannotReach(way)) = problem {
                history.movement_for(way).cloned()
            } else {
                None
            },
            was_tired: own()
                .any(|played| Some(played.info.visit_date) == last_visit && played.summary.rest_suggested),
        })
    }
}
