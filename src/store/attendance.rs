//! A person's visits against their schedule: which day is due, how many were made, and their streak.

use super::data_prelude::*;
use super::enrolment::Enrolment;
use super::play_history::PlayHistory;
use super::schedule::{PlannedVisit, Schedule, Site};

/// What a person can play on one date.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Agenda {
    /// The day of the programme to play now.
    pub due: Option<u32>,
    /// If none is due, the day that could be brought forward.
    pub ahead: Option<u32>,
    /// The next planned visit after this date, at either site.
    pub next_visit: Option<PlannedVisit>,
}

impl Enrolment {
    pub fn agenda(&self, history: &PlayHistory, today: Date) -> Agenda {
        let (programme, visits) = (&self.programme, self.schedule().visits());
        let is_open = |day: &u32| {
            (programme.earlier_days + 1..=programme.days).contains(day)
                && !history.steps_left(*day, programme).is_empty()
        };
        let is_done_for_today = history.finished_a_day_on(today, programme);
        let Some(last) = visits.last().filter(|last| last.date >= today) else {
            let first = history.next(programme).map_or(u32::MAX, |(day, _)| day);
            let next =
                (first.max(visits.last().map_or(0, |last| last.day + 1))..=programme.days).find(is_open);
            return if is_done_for_today {
                Agenda { ahead: next, ..Agenda::default() }
            } else {
                Agenda { due: next, ..Agenda::default() }
            };
        };
        let here = || visits.iter().filter(|visit| visit.site == self.site);
        // A free date can make up for the last visit here. One at the other site may have been made without our knowing.
        let was_missed = |visit: &&PlannedVisit| history.dates_of(visit.day).all(|date| date == today);
        let planned = visits.iter().find(|visit| visit.date == today);
        let wanted = planned.or(here().rfind(|visit| visit.date < today).filter(was_missed));
        let mut later = visits.iter().filter(|visit| visit.date > today && is_open(&visit.day));
        Agenda {
            due: wanted.map(|visit| visit.day).filter(|day| is_open(day) && !is_done_for_today),
            ahead: later
                .clone()
                .find(|visit| visit.site == self.site)
                .map(|visit| visit.day)
                .or(Some(last.day + 1).filter(is_open)),
            next_visit: later.next().copied(),
        }
    }

    /// Under a schedule the streak counts planned visits, and otherwise dates.
    pub fn streak(&self, history: &PlayHistory, today: Date) -> usize {
        let visits = self.schedule().visits();
        let is_over = |last: &PlannedVisit| history.first_untouched_day() > last.day + 1;
        match visits.first().zip(visits.last()) {
            Some((first, last)) if first.date <= today && !is_over(last) => {
                Attendance::of(history).streak(self.schedule(), self.site, today)
            }
            _ => history.streak(today),
        }
    }
}

/// What the logs on one computer show of a person's visits.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Attendance {
    /// The days on which they came, and those on which they also practised.
    came: BTreeSet<u32>,
    practised: BTreeSet<u32>,
    /// The latest visit at each site. Later ones at the other site are unknown until its data are brought here.
    latest: [Option<Date>; 2],
}

impl Attendance {
    pub fn of(history: &PlayHistory) -> Self {
        let mut attendance = Self {
            practised: history.practised().filter_map(|played| played.info.day()).collect(),
            ..Self::default()
        };
        for info in history.played.iter().map(|played| &played.info) {
            let Some(position) = &info.position else { continue };
            attendance.came.insert(position.day);
            let latest = &mut attendance.latest[usize::from(position.at_home)];
            *latest = Some(info.visit_date).max(*latest);
        }
        attendance
    }

    pub fn came_to(&self, visit: &PlannedVisit) -> bool {
        self.came.contains(&visit.day)
    }

    /// The visits that have been made, and those that should have been by now.
    pub fn so_far(&self, schedule: &Schedule, today: Date) -> Vec<PlannedVisit> {
        schedule.visits().into_iter().filter(|visit| visit.date < today || self.came_to(visit)).collect()
    }

    /// Whether a computer at `here` can tell if `visit` was made.
    pub fn knows_of(&self, visit: &PlannedVisit, here: Site) -> bool {
        visit.site == here || self.came_to(visit) || Some(visit.date) <= self.latest[visit.site as usize]
    }

    /// The known visits so far, the latest first.
    fn known(&self, schedule: &Schedule, here: Site, today: Date) -> impl Iterator<Item = PlannedVisit> {
        self.so_far(schedule, today).into_iter().rev().filter(move |visit| self.knows_of(visit, here))
    }

    pub fn missed_in_a_row(&self, schedule: &Schedule, here: Site, today: Date) -> usize {
        self.known(schedule, here, today).take_while(|visit| !self.came_to(visit)).count()
    }

    /// One missed visit does not break it. A visit that ended before any practice neither adds to it nor breaks it.
    fn streak(&self, schedule: &Schedule, here: Site, today: Date) -> usize {
        let mut missed_the_next = false;
        let is_unbroken = |visit: &PlannedVisit| {
            let is_missed = !self.came_to(visit);
            !(std::mem::replace(&mut missed_the_next, is_missed) && is_missed)
        };
        self.known(schedule, here, today)
            .take_while(is_unbroken)
            .filter(|visit| self.practised.contains(&visit.day))
            .count()
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;
    use crate::store::schedule::Week;

    /// 1 March 2027 is a Monday.
    fn march(day: i8) -> Date {
        date(2027, 3, day)
    }

    fn streak(home: &[i8], days: &[u32], latest_at_home: Option<i8>, today: i8) -> usize {
        let week = Week { clinic: [1, 3, 5].into(), home: home.iter().copied().collect() };
        let schedule = Schedule::default().replanned([march(1), march(28)], week, 1);
        let came = BTreeSet::from_iter(days.iter().copied());
        let attendance =
            Attendance { practised: came.clone(), came, latest: [None, latest_at_home.map(march)] };
        attendance.streak(&schedule, Site::Clinic, march(today))
    }

    #[test]
    fn three_visits_a_week_keep_a_streak_over_weekends_and_over_one_missed_visit_but_not_two() {
        assert_eq!(streak(&[], &[1, 2, 3, 4, 5, 6], None, 15), 6);
        assert_eq!(streak(&[], &[1, 2, 4, 5], None, 15), 4);
        assert_eq!(streak(&[], &[1, 2, 5, 6], None, 15), 2);
        assert_eq!(streak(&[], &[1, 2, 3, 4], None, 15), 0);
    }

    #[test]
    fn visits_at_home_count_as_missed_only_once_later_ones_from_there_are_known() {
        // Days 4 and 5 are the first weekend's, and day 9 is the next Saturday's.
        assert_eq!(streak(&[6, 7], &[1, 2, 3, 6, 7, 8], None, 15), 6);
        assert_eq!(streak(&[6, 7], &[1, 2, 3, 6, 7, 8, 9], Some(13), 15), 4);
    }
}
