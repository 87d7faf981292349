//! One person's line of the caseload, from their logs. It holds no words, so that it can be cached.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::analysis::stats::{Measured, Regression, is_change_reliable};
use crate::error::Result;
use crate::report::courses::Courses;
use crate::report::people::{self, Person};
use crate::signal::{Direction, Progress};
use crate::store::{DataDir, Journal, Played, Problem, Subject};
use crate::task::Input;
use crate::tasks::parts::{Course, Setting, daily};

/// A trend is about lately, so older days are left out of it.
const TREND_DAYS: usize = 10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    pub last_visit: Option<Date>,
    /// Those that are behind them, and all; none if their programme cannot be read.
    pub days: Option<[u32; 2]>,
    pub trend: Option<Trend>,
    pub faulty_logs: usize,
    pub cannot_let_go: Option<Direction>,
    pub cannot_reach: Option<Direction>,
    /// Whether the sign of fatigue showed at the last visit.
    pub was_tired: bool,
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
    /// Of the game by EMG that has most days in its latest setting. Games that were fitted otherwise do not compare.
    fn of(course: &Course, is_simulated: bool) -> Option<Self> {
        let is_latest = |setting: &&Setting| course.latest_setting(setting.task, Input::Emg) == Some(setting);
        let trend_in = |setting: &Setting| {
            let games =
                || course.in_setting(setting).filter_map(|sitting| Some((sitting.day, sitting.game?)));
            let is_of_difficulty = games().last()?.1.1.is_some();
            let value =
                |(score, difficulty)| if is_of_difficulty { difficulty } else { Some(f64::from(score)) };
            let mut days = daily(games().map(|(day, game)| (day, value(game))));
            days.drain(..days.len().saturating_sub(TREND_DAYS));
            let game = crate::language::Language::English.speak(|| setting.task.title()).to_owned();
            Some(Self { game, is_of_difficulty, is_simulated, change: Change::over(&days), days })
        };
        course
            .settings()
            .filter(is_latest)
            .filter_map(trend_in)
            .min_by_key(|trend| TREND_DAYS - trend.days.len())
    }
}

impl Standing {
    pub(super) fn read(data: &DataDir, subject: &Subject, progress: &Progress) -> Result<Self> {
        let exclusions = data.exclusions_in_force(&subject.code, &mut Vec::new());
        let person = Person { subject: subject.clone(), is_guest: false, exclusions };
        let read = people::map(&[&person], progress, &mut Vec::new(), |_, walk| {
            let (mut courses, mut journal, mut damaged) = (Courses::default(), Journal::default(), 0);
            person.each_session(data, walk, |session, _| {
                let played = Played::of(&session.log);
                courses.add(&session, &played.summary);
                // Excluding a damaged log is how it is dealt with.
                damaged += usize::from(session.log.damaged && session.exclusion.is_none());
                journal.played.push(played);
                Ok(())
            })?;
            Ok((courses.finish(), journal, damaged + walk.unreadable_logs))
        })?;
        let (courses, journal, faulty_logs) = read.into_iter().next().unwrap_or_default();
        let programme = data.programme_of(&subject.code).ok();
        // Trying the simulated arm is no visit of a person who has made real ones.
        let is_simulated = journal.played.iter().all(|played| played.info.simulated);
        let own = || journal.played.iter().filter(|played| played.info.simulated == is_simulated);
        let last_visit = own().map(|played| played.info.visit_date).max();
        let in_programme =
            courses.iter().filter(|(cohort, _)| cohort.simulated == is_simulated && !cohort.is_free_play);
        let trends = in_programme.filter_map(|(_, course)| Trend::of(course, is_simulated));
        let problem = journal.problem_of(is_simulated);
        Ok(Self {
            last_visit,
            days: programme.map(|programme| [journal.days_done(&programme), programme.days]),
            trend: trends.max_by_key(|trend| trend.days.last().map(|last| last.0 as u32)),
            faulty_logs,
            cannot_let_go: if let Some(Problem::CannotLetGo(way)) = problem { Some(way) } else { None },
            cannot_reach: if let Some(Problem::CannotReach(way)) = problem { Some(way) } else { None },
            was_tired: own()
                .any(|played| Some(played.info.visit_date) == last_visit && played.summary.rest_suggested),
        })
    }
}
