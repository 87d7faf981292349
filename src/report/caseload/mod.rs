//! The staff's list: where each person stands, and what needs attention (`docs/therapist.md`).

mod standing;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;

use jiff::civil::Date;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::error::Result;
use crate::language::tr;
use crate::signal::Progress;
use crate::store::{DataDir, Subject};

pub use standing::{Change, Standing, Trend};

/// A weekend is no absence.
const AWAY_DAYS: i32 = 4;

pub struct Case {
    pub subject: Subject,
    /// None until their logs have been read.
    pub standing: Option<Standing>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Person,
    LastVisit,
    DaysDone,
    Trend,
    Attention,
}

/// Everyone, with the standings that need no log to be read.
pub fn cases(data: &DataDir) -> Result<Vec<Case>> {
    let case = |subject: Subject| Case { standing: data.cached(&subject.code), subject };
    Ok(data.subjects(&mut Vec::new())?.into_iter().map(case).collect())
}

/// Reads the subject's logs.
pub fn standing_of(data: &DataDir, subject: &Subject, progress: &Progress) -> Result<Standing> {
    data.work_out_and_cache(&subject.code, || Standing::read(data, subject, progress))
}

/// Without case and accents, so that "jose" finds "José".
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
    /// In the current language, the most pressing first. Each comes with its rank among all that there can be.
    fn concerns(&self, today: Date) -> Vec<(usize, String)> {
        let mut all = vec![self.subject.fault.as_ref().map(|_| tr!("attention-details-damaged").to_owned())];
        if let Some(standing) = &self.standing {
            let is_active = !self.subject.archived && !self.subject.simulated;
            let is_finished = standing.days.is_some_and(|[done, all]| done >= all);
            let away_days = standing.last_visit.map_or(0, |date| (today - date).get_days());
            let is_falling = standing.trend.as_ref().is_some_and(|trend| trend.change == Change::Falling);
            let said = |applies: bool, text: &str| applies.then(|| text.to_owned());
            all.extend([
                said(standing.days.is_none(), tr!("attention-programme-damaged")),
                (standing.faulty_logs > 0)
                    .then(|| tr!("attention-logs-damaged", count = standing.faulty_logs)),
                standing.cannot_let_go.map(|way| tr!("attention-cannot-let-go", direction = way.in_words())),
                standing.cannot_reach.map(|way| tr!("attention-cannot-reach", direction = way.in_words())),
                said(standing.was_tired, tr!("attention-tired")),
                said(is_falling, tr!("attention-falling")),
                (is_active && !is_finished && away_days >= AWAY_DAYS)
                    .then(|| tr!("attention-away", count = away_days)),
                said(is_active && is_finished, tr!("attention-finished")),
            ]);
        }
        all.into_iter().enumerate().filter_map(|(rank, concern)| Some((rank, concern?))).collect()
    }

    pub fn attention(&self, today: Date) -> Vec<String> {
        self.concerns(today).into_iter().map(|(_, concern)| concern).collect()
    }
}

/// Whoever the order puts first needs the staff most, or came last. `by_name` is false where names are hidden.
pub fn sort(cases: &mut [Case], order: Order, by_name: bool, today: Date) {
    cases.sort_by_cached_key(|case| {
        folded(if by_name { case.subject.display_name() } else { &case.subject.code })
    });
    match order {
        Order::Person => {}
        Order::LastVisit => {
            cases.sort_by_key(|case| Reverse(case.standing.as_ref().and_then(|known| known.last_visit)))
        }
        Order::DaysDone => {
            cases.sort_by_key(|case| Reverse(case.standing.as_ref().and_then(|known| known.days)))
        }
        Order::Trend => cases.sort_by_key(|case| {
            case.standing
                .as_ref()
                .and_then(|known| known.trend.as_ref())
                .map_or(Change::TooEarly, |trend| trend.change)
        }),
        Order::Attention => {
            cases.sort_by_cached_key(|case| case.concerns(today).first().map_or(usize::MAX, |first| first.0))
        }
    }
}
