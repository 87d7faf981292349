//! How much a person is to play at a visit, and their plan in words.

use super::data_prelude::*;
use super::enrolment::Enrolment;
use super::programme::Programme;
use super::schedule::Site;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dose {
    pub games: usize,
    pub game_s: f64,
}

impl Programme {
    /// The dose of its first day with games, or none if it has no game.
    pub fn dose(&self) -> Option<Dose> {
        let games = || self.tasks.iter().filter(|task| task.kind.is_game());
        let first = games().next()?;
        let day = first.days.first().copied().unwrap_or(1);
        let games = games().filter(|task| task.is_on(day)).map(|task| task.sessions()).sum();
        Some(Dose { games, game_s: first.duration_s })
    }
}

impl Enrolment {
    /// None in a study, whose days are the same for everyone, and in a programme without games.
    pub fn dose_at(&self, site: Site) -> Option<Dose> {
        let (planned, therapy) =
            (self.programme.dose().filter(|_| !self.programme.study)?, self.therapy_at(site));
        let game_s = therapy.game_s.unwrap_or(planned.game_s).min(therapy.time_limit_s.unwrap_or(f64::MAX));
        Some(Dose { games: therapy.games_a_day.unwrap_or(planned.games), game_s })
    }

    /// The weekdays and the dose of each site, or without a schedule the doses alone.
    pub fn plan_in_words(&self, today: Date) -> String {
        let dose = |site| {
            let Dose { games, game_s } = self.dose_at(site)?;
            Some(tr!("prescription-dose", games = games, seconds = game_s.round()))
        };
        let Some(period) = self.schedule().period_on(today) else {
            let [at_clinic, at_home] = Site::ALL.map(dose);
            let each = at_clinic.as_ref().map(|dose| tr!("prescription-each-visit", dose = dose));
            let other = at_home.filter(|dose| Some(dose) != at_clinic.as_ref());
            let other =
                other.map(|dose| format!("{}.", tr!("report-named-value", name = Site::Home, value = dose)));
            return Vec::from_iter(each.into_iter().chain(other)).join(" ");
        };
        let at = |site| {
            let days = period.week.in_words(site)?;
            Some(tr!(
                "prescription-at-site",
                site = site,
                days = days,
                dose = dose(site).unwrap_or("–".into())
            ))
        };
        let until = tr!("prescription-until", date = period.until);
        Vec::from_iter(Site::ALL.into_iter().filter_map(at).chain([until])).join(" ")
    }
}
