//! What a subject has played so far. It is read from their logs each time, so no stored total can go stale.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use jiff::civil::Date;

use super::{DataDir, Ending, Place, Programme, SessionInfo, SessionLog, Summary};
use crate::error::Result;
use crate::task::{GameResult, Input, MAX_GAMES_A_DAY, TaskKind};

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

    /// Results are mixed only where this is the same.
    fn kind(&self) -> (TaskKind, bool, bool, Input) {
        (self.info.task.kind(), self.info.simulated, self.info.adapted, self.info.input())
    }
}

#[derive(Clone, Debug, Default)]
pub struct Journal {
    /// In the order played.
    pub played: Vec<Played>,
}

impl DataDir {
    /// A log that cannot be read becomes a warning, and hides nothing else.
    pub fn journal(&self, subject: Option<&str>, warnings: &mut Vec<String>) -> Result<Journal> {
        let mut played: Vec<Played> = Vec::new();
        for path in self.logs(subject)? {
            match SessionLog::read(&path) {
                Ok(log) => {
                    warnings.extend(log.faults.iter().cloned());
                    // Copies of one log lie side by side in the order, and count once.
                    match played.last_mut().filter(|last| last.info.key() == log.info.key()) {
                        Some(last)
                            if log.is_complete() && (last.ending.is_none() || last.summary.damaged) =>
                        {
                            *last = Played::of(&log)
                        }
                        Some(_) => {}
                        None => played.push(Played::of(&log)),
                    }
                }
                Err(error) => warnings.push(error.to_string()),
            }
        }
        Ok(Journal { played })
    }
}

impl Journal {
    /// The tasks that a programme will not offer again.
    fn settled(&self) -> impl DoubleEndedIterator<Item = &Played> {
        let settled = |played: &&Played| matches!(played.ending, Some(Ending::Completed | Ending::Skipped));
        self.played.iter().filter(settled).filter(|played| !played.is_calibration())
    }

    /// Another computer may have gone on with an earlier programme, whose days do not count for a later one.
    fn places_in(&self, programme: &Programme) -> impl Iterator<Item = &Place> {
        let places = self.settled().filter_map(|played| played.info.place.as_ref());
        places.filter(|place| programme.earlier_days == 0 || place.programme == programme.name)
    }

    /// The day to do next and its steps that are left; none when the programme is finished.
    ///
    /// Days are counted by visits, not by the calendar, so a missed day loses nothing.
    pub fn next(&self, programme: &Programme) -> Option<(u32, Vec<usize>)> {
        let done: BTreeSet<_> = self.places_in(programme).map(|place| (place.day, place.step)).collect();
        let left = |day| {
            (
                day,
                (0..self.steps_of_begun_day(day, programme).unwrap_or(programme.steps_on(day)))
                    .filter(|&step| !done.contains(&(day, step)))
                    .collect::<Vec<_>>(),
            )
        };
        (programme.earlier_days + 1..=programme.days).map(left).find(|(_, steps)| !steps.is_empty())
    }

    /// How many tasks `day` had when it was begun, so that a change of dose neither reopens nor cuts it.
    pub fn steps_of_begun_day(&self, day: u32, programme: &Programme) -> Option<usize> {
        let place = self.places_in(programme).find(|place| place.day == day)?;
        let planned = programme.steps_on(day);
        // The number comes from a file, and must not set the size of a list.
        Some(place.steps.map_or(planned, |steps| steps.min(planned + MAX_GAMES_A_DAY)))
    }

    /// The tasks that count as practice: not a calibration, nor one that was skipped before it had a result.
    pub fn practised(&self) -> impl Iterator<Item = &Played> {
        self.settled().filter(|played| played.summary.began() && played.summary.no_result.is_none())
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
        let latest = self.settled().rfind(|played| played.info.place.is_some());
        latest.is_some_and(|played| {
            played.info.visit_date == date && played.info.day() == Some(self.days_done(programme))
        })
    }

    /// Dates played in the run that reaches `today`. A single missed day does not break it.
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
        let terms = |played: &Played| (played.kind(), played.game().map(|game| game.planned_s));
        let others = self.games().filter(|(other, _)| other.path != game.path && terms(other) == terms(game));
        others.map(|(_, score)| score.score).max()
    }

    /// The most stars won on each level of each game, in play like its latest by EMG. The programme's play
    /// sets the terms where there is any, so that one game for fun hides nothing.
    pub fn stars(&self) -> Vec<u8> {
        let is_simulated = self.games_by_emg().next_back().is_some_and(|(played, _)| played.info.simulated);
        let own = || self.games_by_emg().filter(|(played, _)| played.info.simulated == is_simulated);
        let (planned, for_fun): (Vec<_>, Vec<_>) = own().partition(|(played, _)| played.info.place.is_some());
        let terms = for_fun
            .into_iter()
            .chain(planned)
            .map(|(played, _)| (played.info.task.name(), played.info.adapted));
        let mut is_adapted = BTreeMap::new();
        is_adapted.extend(terms);
        let mut best = BTreeMap::new();
        for (played, game) in
            own().filter(|(played, _)| is_adapted[played.info.task.name()] == played.info.adapted)
        {
            for (level, &stars) in game.stars.iter().enumerate() {
                let most = best.entry((played.info.task.name(), level)).or_insert(0);
                *most = stars.max(*most);
            }
        }
        best.into_values().collect()
    }

    /// Where adaptive difficulty was left, by an arm that was not stuck.
    pub fn difficulty(&self, task: TaskKind, input: Input, simulated: bool) -> f64 {
        self.games()
            .rev()
            .filter(|(played, _)| {
                (played.info.task.kind(), played.info.input(), played.info.simulated)
                    == (task, input, simulated)
            })
            .find_map(|(_, game)| game.difficulty.filter(|_| game.cannot_let_go.is_none()))
            .unwrap_or(0.0)
    }
}

fn streak(dates: &BTreeSet<Date>, today: Date) -> usize {
    let mut later = today;
    dates
        .iter()
        .rev()
        .take_while(|&&date| (std::mem::replace(&mut later, date) - date).get_days() <= 2)
        .count()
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
