//! The sessions that a subject has played, in order. They are read from the logs each time, so no stored total can go
//! stale.

use super::clock::kept_after;
use super::data_prelude::*;
use super::log::{Movement, ProgrammePosition, Summary, peek_at};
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

    /// Whether the arm made a movement and let go of it. Where those are not counted, it answered any check-in.
    pub fn has_moved(&self) -> bool {
        let has_released = |made: &Movement| made.repetitions > made.not_released;
        let answered = self.summary.began() && self.ending != Some(Ending::Unanswered);
        self.summary.movements.as_ref().map_or(answered, |movements| movements.iter().any(has_released))
    }

    /// Whether two games had the same rules, help, speeds and steering, so that their scores can be compared.
    fn is_like(&self, other: &Self) -> bool {
        let conditions = |played: &Self| {
            let SessionInfo { task, simulated, adapted, control, slots, revisions, .. } = &played.info;
            let steering = (played.info.input() == Input::Emg).then(|| control.clone());
            (task.kind(), *simulated, *adapted, steering, slots.clone(), revisions.rules)
        };
        self.game().zip(other.game()).is_some_and(|(own, theirs)| own.rules == theirs.rules)
            && conditions(self) == conditions(other)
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
        self.played.iter().filter(finished)
    }

    /// Another computer may have continued an earlier programme, whose days do not count for a later one.
    fn positions_in(&self, programme: &Programme) -> impl Iterator<Item = &ProgrammePosition> {
        let positions = self.finished().filter_map(|played| played.info.step());
        positions.filter(|position| programme.earlier_days == 0 || position.programme == programme.name)
    }

    /// The day to do next and its steps that are left; none when the programme is finished.
    ///
    /// Without a schedule, days are counted by visits and not by the calendar, so a missed day loses nothing.
    pub fn next(&self, programme: &Programme) -> Option<(u32, Vec<usize>)> {
        let scheduled = self.positions_in(programme).filter(|position| position.is_scheduled);
        let first = scheduled.map(|position| position.day).fold(programme.earlier_days + 1, u32::max);
        (first..=programme.days)
            .map(|day| (day, self.steps_left(day, programme)))
            .find(|(_, steps)| !steps.is_empty())
    }

    pub fn steps_left(&self, day: u32, programme: &Programme) -> Vec<usize> {
        let that_day = self.positions_in(programme).filter(|position| position.day == day);
        let done = BTreeSet::from_iter(that_day.map(|position| position.step));
        let steps = self.steps_of_begun_day(day, programme).unwrap_or(programme.steps_on(day));
        (0..steps).filter(|step| !done.contains(step)).collect()
    }

    /// The date of each session of `day`.
    pub fn dates_of(&self, day: u32) -> impl Iterator<Item = Date> {
        self.played
            .iter()
            .filter(move |played| played.info.day() == Some(day))
            .map(|played| played.info.visit_date)
    }

    /// How many tasks `day` had when it was begun, so that changing the games a day does not alter that day.
    pub fn steps_of_begun_day(&self, day: u32, programme: &Programme) -> Option<usize> {
        let position = self.positions_in(programme).find(|position| position.day == day)?;
        let planned = programme.steps_on(day);
        // The number comes from a file, so it is capped before it sets the size of a list.
        Some(position.steps.map_or(planned, |steps| steps.min(planned + MAX_GAMES_A_DAY)))
    }

    /// The games and tests in which the arm moved, except those that were skipped before they had a result.
    pub fn practised(&self) -> impl Iterator<Item = &Played> {
        self.finished().filter(|played| {
            played.info.is_exercise() && played.has_moved() && played.summary.no_result.is_none()
        })
    }

    /// The time in those games and tests that pass `counts` and had any movement, whether or not they were finished.
    /// Any practice at all counts as a minute.
    pub fn practised_minutes(&self, counts: impl Fn(&Played) -> bool) -> u32 {
        let moved = self
            .played
            .iter()
            .filter(|played| played.info.is_exercise() && played.has_moved() && counts(played));
        let minutes = moved.map(|played| played.summary.unpaused_s).sum::<f64>() / 60.0;
        if minutes > 0.0 { minutes.round().max(1.0) as u32 } else { 0 }
    }

    /// The programme's days on which anything was practised.
    pub fn days_practised(&self) -> u32 {
        self.practised().filter_map(|played| played.info.day()).collect::<BTreeSet<_>>().len() as u32
    }

    /// The days before the next one. Under a schedule some of them may have been missed.
    pub fn days_over(&self, programme: &Programme) -> u32 {
        self.next(programme).map_or(programme.days, |(day, _)| day - 1)
    }

    pub fn days_done(&self, programme: &Programme) -> u32 {
        (1..=self.days_over(programme)).filter(|&day| self.steps_left(day, programme).is_empty()).count()
            as u32
    }

    /// Whether a visit that began on `date` finished a day, with nothing of the next one begun.
    pub fn finished_a_day_on(&self, date: Date, programme: &Programme) -> bool {
        let latest = self.finished().rfind(|played| played.info.step().is_some());
        latest.is_some_and(|played| {
            played.info.visit_date == date
                && played.info.day().is_some_and(|day| self.steps_left(day, programme).is_empty())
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

    /// The best of the other games that are like `game`.
    fn best_rival(&self, game: &Played) -> Option<&GameResult> {
        let rivals = self.games().filter(|(other, _)| other.path != game.path && other.is_like(game));
        rivals.map(|(_, rival)| rival).max_by_key(|rival| rival.score)
    }

    /// The best score among the other games with the same length, help, speeds and twists as `game`.
    pub fn best_besides(&self, game: &Played) -> Option<u32> {
        Some(self.best_rival(game)?.score)
    }

    /// A higher score is no record if the arm did not move, or if adaptive difficulty began lower and so made it easier.
    pub fn is_personal_best(&self, played: &Played) -> bool {
        played.game().zip(self.best_rival(played)).is_some_and(|(game, rival)| {
            played.has_moved() && game.score > rival.score && game.first_difficulty >= rival.first_difficulty
        })
    }

    /// The gesture that last steered in `direction`.
    pub fn movement_for(&self, direction: Direction) -> Option<&Gesture> {
        self.games_by_emg().rev().find_map(|(played, _)| played.info.control.mapping.gesture(direction))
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

    /// The adaptive difficulty at the end of the latest game in which the player moved, and could let go.
    pub fn difficulty(&self, task: TaskKind, input: Input, simulated: bool) -> f64 {
        let is_alike =
            |info: &SessionInfo| (info.task.kind(), info.input(), info.simulated) == (task, input, simulated);
        let mut alike = self.games().rev().filter(|(played, _)| {
            is_alike(&played.info) && played.has_moved() && played.ending != Some(Ending::Unanswered)
        });
        alike.find_map(|(_, game)| game.difficulty.filter(|_| game.cannot_let_go.is_none())).unwrap_or(0.0)
    }

    /// The `sorts_at` of a log that is begun `now`: that time, unless the clock has been set back.
    pub fn next_sorts_at(&self, now: Timestamp) -> Timestamp {
        let times = self.played.iter().map(|played| played.info.sorts_at.unwrap_or(played.info.started));
        kept_after(times.max(), now)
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
