//! The staff's list: where each person stands, and what needs attention (`docs/therapist.md`).

mod status;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::prelude::*;

pub use status::{Change, SubjectStatus, Trend};

/// The number of days away that counts as an absence. It is longer than a weekend.
const AWAY_DAYS: i32 = 4;
/// A visit that ended early is shown until they have come this many days later, since data from home arrive in batches.
/// Visits at home that have been unknown for as long are shown too.
const NEWS_DAYS: i32 = 14;
/// One missed visit is forgiven, as in the streak.
const MISSED_VISITS: usize = 2;

pub struct Case {
    pub subject: Subject,
    /// `None` until their logs have been read.
    pub status: Option<SubjectStatus>,
    /// Where this computer stands.
    pub site: Site,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    Person,
    LastVisit,
    DaysDone,
    Trend,
    #[default]
    Attention,
}

/// Every subject, with their standing if that is cached.
pub fn cases(data: &DataDir) -> Result<Vec<Case>> {
    let case = |subject: Subject| Case { status: data.cached(&subject.code), subject, site: data.site() };
    Ok(data.subjects(&mut Vec::new())?.into_iter().map(case).collect())
}

/// Reads the subject's logs.
pub fn status_of(data: &DataDir, subject: &Subject, progress: &Progress) -> Result<SubjectStatus> {
    data.compute_and_cache(&subject.code, || SubjectStatus::read(data, subject, progress))
}

/// Removes case and accents, so that "jose" finds "José".
fn folded(text: &str) -> String {
    text.nfd().filter(|&letter| !is_combining_mark(letter)).flat_map(char::to_lowercase).collect()
}

/// Whether each word of `search` is in the subject's code, name or group.
pub fn is_found(subject: &Subject, search: &str) -> bool {
    let fields = [Some(&subject.code), subject.name.as_ref(), subject.group.as_ref()];
    let known = Vec::from_iter(fields.into_iter().flatten().map(|field| folded(field)));
    folded(search).split_whitespace().all(|word| known.iter().any(|field| field.contains(word)))
}

impl Case {
    /// What needs attention, the most urgent first, each with its rank of urgency and in the current
    /// language.
    fn concerns(&self, today: Date) -> Vec<(usize, String)> {
        let mut all = vec![self.subject.fault.as_ref().map(|_| tr!("attention-details-damaged").to_owned())];
        if let Some(status) = &self.status {
            let is_active = !self.subject.archived && !self.subject.simulated;
            let SubjectStatus { schedule, attendance, .. } = status;
            let is_scheduled = schedule.period_on(today).is_some();
            let last_planned = schedule.visits().last().filter(|_| !is_scheduled).map_or(0, |last| last.day);
            let is_finished = status.days.is_some_and(|[done, all]| done.max(last_planned) >= all);
            let missed =
                if is_scheduled { attendance.missed_in_a_row(schedule, self.site, today) } else { 0 };
            let unknown = attendance
                .so_far(schedule, today)
                .into_iter()
                .find(|visit| !attendance.knows_of(visit, self.site));
            let unknown = unknown.filter(|visit| is_active && (today - visit.date).get_days() > NEWS_DAYS);
            let is_recent =
                |date: &&Date| status.last_visit.is_some_and(|last| (last - **date).get_days() <= NEWS_DAYS);
            let stop = |reason: EarlyStop| {
                let date = status.early_stops.get(&reason).filter(is_recent)?;
                Some(tr!("attention-early-stop", reason = capital(&reason.in_words()), date = date))
            };
            let away_days = status.last_visit.map_or(0, |date| (today - date).get_days());
            let is_falling = status.trend.as_ref().is_some_and(|trend| trend.change == Change::Falling);
            let text_if = |applies: bool, text: &str| applies.then(|| text.to_owned());
            all.extend([EarlyStop::Pain, EarlyStop::NoMovement, EarlyStop::NoAnswer].map(stop));
            all.extend([
                text_if(status.days.is_none(), tr!("attention-programme-damaged")),
                (status.faulty_logs > 0).then(|| tr!("attention-logs-damaged", count = status.faulty_logs)),
                status
                    .cannot_let_go
                    .as_ref()
                    .map(|gesture| tr!("attention-cannot-let-go", movement = gesture)),
                status.cannot_reach.as_ref().map(|gesture| tr!("attention-cannot-reach", movement = gesture)),
                text_if(status.was_tired, tr!("attention-tired")),
                text_if(is_falling, tr!("attention-falling")),
                (is_active && missed >= MISSED_VISITS).then(|| tr!("attention-missed", count = missed)),
                unknown.map(|visit| tr!("attention-no-data", site = visit.site, date = visit.date)),
                (is_active && !is_scheduled && !is_finished && away_days >= AWAY_DAYS)
                    .then(|| tr!("attention-away", count = away_days)),
                text_if(is_active && is_finished, tr!("attention-finished")),
            ]);
        }
        all.into_iter().enumerate().filter_map(|(rank, concern)| Some((rank, concern?))).collect()
    }

    pub fn attention(&self, today: Date) -> Vec<String> {
        self.concerns(today).into_iter().map(|(_, concern)| concern).collect()
    }
}

/// Sorts those who most need attention, or came most recently, to the top. `by_name` is false where names are
/// hidden.
pub fn sort(cases: &mut [Case], order: Order, by_name: bool, today: Date) {
    cases.sort_by_cached_key(|case| {
        folded(if by_name { case.subject.display_name() } else { &case.subject.code })
    });
    let last_visit = |case: &Case| case.status.as_ref()?.last_visit;
    let days = |case: &Case| case.status.as_ref()?.days;
    let change = |case: &Case| Some(case.status.as_ref()?.trend.as_ref()?.change);
    match order {
        Order::Person => {}
        Order::LastVisit => cases.sort_by_key(|case| Reverse(last_visit(case))),
        Order::DaysDone => cases.sort_by_key(|case| Reverse(days(case))),
        Order::Trend => cases.sort_by_key(|case| change(case).unwrap_or(Change::TooEarly)),
        Order::Attention => {
            cases.sort_by_cached_key(|case| case.concerns(today).first().map_or(usize::MAX, |first| first.0))
        }
    }
}
