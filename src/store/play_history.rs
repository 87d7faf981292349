//! The sessions that a subject has played, in order. They are read from the logs each time, so no stored total can go
//! stale.

use jiff::SignedDuration;

use super::data_prelude::*;
use super::log::{ProgrammePosition, Summary, peek_at};
use super::programme::Programme;
use crate::task_core::{GameResult, Input, MAX_GAMES_A_DAY, TaskKind};

/// One session in a subject's history.
#[derive(Clone, Debug)]
pub struct Played {
    pub path: PathBuf,
    pub info: SessionInfo,
    pub ending: Option<Ending>,
    pub summary: Summary,
}

impl Played {
    pub fn of(log: &SessionLog) -> Self {
        Self { path: log.path.clone(), info: log.info.clone(), ending: log.ending, summary: log.summary() }
    }

    pub fn game(&self) -> Option<&GameResult> {
        if self.summary.began() { self.summary.score.game.as_ref() } else { None }
    }

    pub fn is_calibration(&self) -> bool {
        self.info.is_calibration()
    }

    /// Only sessions for which this is the same are compared.
    fn kind(&self) -> (TaskKind, bool, bool, Input) {
        (self.info.task.kind(), self.info.simulated, self.info.adapted, self.info.input())
    }
}

#[derive(Clone, Debug, Default)]
pub struct PlayHistory {
    /// In the order played.
    pub played: Vec<Played>,
}

impl PlayHistory {
    /// The sessions that were completed or skipped, which a programme does not offer again.
    fn finished(&self) -> impl DoubleEndedIterator<Item = &Played> {
        let finished = |played: &&Played| matches!(played.ending, Some(Ending::Completed | Ending::Skipped));
        self.played.iter().filter(finished).filter(|played| !played.is_calibration())
    }

    /// Another computer may have continued an earlier programme, whose days do not count for a later one.
    fn positions_in(&self, programme: &Programme) -> impl Iterator<Item = &ProgrammePosition> {
        let positions = self.finished().filter_map(|played| played.info.position.as_ref());
        positions.filter(|position| programme.earlier_days == 0 || position.programme == programme.name)
    }

    /// The day to do next and its steps that are left; none when the programme is finished.
    ///
    /// Days are counted by visits, not by the calendar, so a missed day loses nothing.
    pub fn next(&self, programme: &Programme) -> Option<(u32, Vec<usize>)> {
        let done: BTreeSet<_> =
            self.positions_in(programme).map(|position| (position.day, position.step)).collect();
        let left = |day| {
            let steps = self.steps_of_begun_day(day, programme).unwrap_or(programme.steps_on(day));
            (day, Vec::from_iter((0..steps).filter(|&step| !done.contains(&(day, step)))))
        };
        (programme.earlier_days + 1..=programme.days).map(left).find(|(_, steps)| !steps.is_empty())
    }

    /// How many tasks `day` had when it was begun, so that changing the games a day does not alter that day.
    pub fn steps_of_begun_day(&self, day: u32, programme: &Programme) -> Option<usize> {
        let position = self.positions_in(programme).find(|position| position.day == day)?;
        let planned = programme.steps_on(day);
        // The number comes from a file, so it is capped before it sets the size of a list.
        Some(position.steps.map_or(planned, |steps| steps.min(planned + MAX_GAMES_A_DAY)))
    }

    /// The sessions that count as practice. Calibrations do not, nor do tasks skipped before they had a result.
    pub fn practised(&self) -> impl Iterator<Item = &Played> {
        self.finished().filter(|played| played.summary.began() && played.summary.no_result.is_none())
    }

    /// The programme's days on which anything was practised.
    pub fn days_practised(&self) -> u32 {
        self.practised().filter_map(|played| played.info.day()).collect::<BTreeSet<_>>().len() as u32
    }

    pub fn days_done(&self, programme: &Programme) -> u32 {
        self.next(programme).map_or(programme.days, |(day, _)| day - 1)
    }

    /// Whether a visit that began on `date` finished a day, with nothing of the next one begun.
    pub fn finished_a_day_on(&self, date: Date, programme: &Programme) -> bool {
        let latest = self.finished().rfind(|played| played.info.position.is_some());
        latest.is_some_and(|played| {
            played.info.visit_date == date && played.info.day() == Some(self.days_done(programme))
        })
    }

    /// The number of dates in the streak that reaches `today`. A single missed day does not break it.
    pub fn streak(&self, today: Date) -> usize {
        streak(&self.practised().map(|played| played.info.visit_date).collect(), today)
    }

    pub fn games(&self) -> impl DoubleEndedIterator<Item = (&Played, &GameResult)> {
        self.played.iter().filter_map(|played| Some((played, played.game()?)))
    }

    pub(super) fn games_by_emg(&self) -> impl DoubleEndedIterator<Item = (&Played, &GameResult)> {
        self.games().filter(|(played, _)| played.info.input() == Input::Emg)
    }

    /// The best score among the other games of the kind and length of `game`.
    pub fn best_besides(&self, game: &Played) -> Option<u32> {
        let conditions = |played: &Played| (played.kind(), played.game().map(|game| game.planned_s));
        let others = self.games().filter(|(other, _)| other.path != game.path);
        let alike = others.filter(|(other, _)| conditions(other) == conditions(game));
        alike.map(|(_, score)| score.score).max()
    }

    /// The most stars won on each level of each game by EMG. Adapted and standard games are not mixed: the latest game
    /// in the programme decides which count, so that one game for fun hides no stars.
    pub fn stars(&self) -> Vec<u8> {
        let is_simulated = self.games_by_emg().next_back().is_some_and(|(played, _)| played.info.simulated);
        let own = || self.games_by_emg().filter(|(played, _)| played.info.simulated == is_simulated);
        let (planned, for_fun): (Vec<_>, Vec<_>) =
            own().partition(|(played, _)| played.info.position.is_some());
        let mut is_adapted = BTreeMap::new();
        for (played, _) in for_fun.into_iter().chain(planned) {
            is_adapted.insert(played.info.task.name(), played.info.adapted);
        }
        let mut best = BTreeMap::new();
        let counts = |played: &Played| is_adapted[played.info.task.name()] == played.info.adapted;
        for (played, game) in own().filter(|(played, _)| counts(played)) {
            for (level, &stars) in game.stars.iter().enumerate() {
                let most = best.entry((played.info.task.name(), level)).or_insert(0);
                *most = stars.max(*most);
            }
        }
        best.into_values().collect()
    }

    /// The adaptive difficulty at the end of the latest game in which the player could let go of each gesture.
    pub fn difficulty(&self, task: TaskKind, input: Input, simulated: bool) -> f64 {
        let is_alike =
            |info: &SessionInfo| (info.task.kind(), info.input(), info.simulated) == (task, input, simulated);
        let mut alike = self.games().rev().filter(|(played, _)| is_alike(&played.info));
        alike.find_map(|(_, game)| game.difficulty.filter(|_| game.cannot_let_go.is_none())).unwrap_or(0.0)
    }

    /// The `sorts_at` of a log that is begun `now`: that time, unless the clock has been set back.
    pub fn next_sorts_at(&self, now: Timestamp) -> Timestamp {
        let times = self.played.iter().map(|played| played.info.sorts_at.unwrap_or(played.info.started));
        let next = times.max().and_then(|latest| latest.checked_add(SignedDuration::from_nanos(1)).ok());
        next.map_or(now, |next| next.max(now))
    }
}

fn streak(dates: &BTreeSet<Date>, today: Date) -> usize {
    let mut later = today;
    let is_close = |&&date: &&Date| (std::mem::replace(&mut later, date) - date).get_days() <= 2;
    dates.iter().rev().take_while(is_close).count()
}

/// The settings that give a log's position in the order of play. File names play no part, so the order is the same on
/// every computer.
#[derive(Deserialize)]
struct Order {
    started: Timestamp,
    sorts_at: Option<Timestamp>,
    #[serde(rename = "place")]
    position: Option<ProgrammePosition>,
}

impl DataDir {
    /// Reads a subject's history, or with None the guests'. An unreadable log only gives a warning.
    pub fn history(&self, subject: Option<&str>, warnings: &mut Vec<Text>) -> Result<PlayHistory> {
        let mut played: Vec<Played> = Vec::new();
        for path in self.logs(subject)? {
            let Ok(log) = SessionLog::read(&path).inspect_err(|error| warnings.push(error.into())) else {
                continue;
            };
            warnings.extend(log.faults.iter().cloned());
            // Copies of one log are next to each other in this order. They count once, and a complete one wins.
            let is_better_than =
                |last: &Played| log.is_complete() && (last.ending.is_none() || last.summary.damaged);
            match played.last_mut().filter(|last| last.info.key() == log.info.key()) {
                Some(last) if is_better_than(last) => *last = Played::of(&log),
                Some(_) => {}
                None => played.push(Played::of(&log)),
            }
        }
        Ok(PlayHistory { played })
    }

    /// The logs in a subject's own folder, or with None those made without a subject, in order of number.
    pub(super) fn log_files(&self, subject: Option<&str>) -> Result<Vec<PathBuf>> {
        let mut logs = files_in(&self.log_folder(subject), Some("myolog"))?;
        logs.sort_by_key(|path| log_number(path).unwrap_or(0));
        Ok(logs)
    }

    /// The logs in the order played, including any that are only in a cloud drive's copy of the subject's folder.
    pub fn logs(&self, subject: Option<&str>) -> Result<Vec<PathBuf>> {
        let mut paths = self.log_files(subject)?;
        for copy in subject.map(|code| self.copies_of(code)).unwrap_or_default() {
            let is_known = |path: &PathBuf| {
                let own = self.log_folder(subject).join(path.file_name().unwrap_or_default());
                own.metadata().is_ok_and(|own| path.metadata().is_ok_and(|copy| copy.len() == own.len()))
            };
            let copied = files_in(&copy.join("logs"), Some("myolog"))?;
            paths.extend(copied.into_iter().filter(|path| !is_known(path)));
        }
        let (mut logs, mut time) = (Vec::new(), Timestamp::MIN);
        for path in paths {
            // A log whose settings are lost stays behind the file before it.
            let order = peek_at::<Order>(&path);
            time = order.as_ref().map_or(time, |order| order.sorts_at.unwrap_or(order.started));
            let day_of_old_log =
                order.filter(|order| order.sorts_at.is_none()).and_then(|order| Some(order.position?.day));
            logs.push((time, day_of_old_log, path));
        }
        logs.sort_by_key(|log| log.0);
        // Older logs have no `sorts_at`, so they are sorted among themselves by day, in case the clock was set back.
        let mut by_day =
            Vec::from_iter(logs.iter().filter_map(|(_, day, path)| Some(((*day)?, path.clone()))));
        by_day.sort_by_key(|log| log.0);
        let mut by_day = by_day.into_iter().map(|(_, path)| path);
        let sorted =
            |(_, day, path): (_, Option<u32>, _)| if day.is_some() { by_day.next() } else { Some(path) };
        Ok(logs.into_iter().filter_map(sorted).collect())
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn a_streak_forgives_one_missed_day_but_not_two() {
        let dates = [1, 4, 5, 7, 8].map(|day| date(2025, 3, day)).into();
        let on = |day| streak(&dates, date(2025, 3, day));
        assert_eq!([on(8), on(10), on(11)], [4, 4, 0]);
        assert_eq!(on(6), 4, "a clock set back takes nothing away");
    }
}
