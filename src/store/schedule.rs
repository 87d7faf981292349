//! A weekly schedule of visits at the clinic and at home.
//!
//! It gives each date its day of the programme. So two computers number the days alike without hearing from each other.

use jiff::ToSpan;

use super::data_prelude::*;
use super::toml_file::date_with_or_without_quotes;

pub const MAX_WEEKS: u32 = 520;
/// An empty, hidden file, so that no backup carries it to another computer.
const AT_HOME_FILE: &str = ".at-home";

bounded!(first_day: u32 = 1..=9999);

/// Where a computer stands, or a visit is planned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Site {
    #[default]
    Clinic,
    Home,
}

impl Site {
    pub const ALL: [Self; 2] = [Self::Clinic, Self::Home];
}

impl InWords for Site {
    fn to_text(&self) -> Text {
        [msg!("site-clinic"), msg!("site-home")][*self as usize].into()
    }
}

impl DataDir {
    pub fn site(&self) -> Site {
        if self.root().join(AT_HOME_FILE).exists() { Site::Home } else { Site::Clinic }
    }

    pub fn set_site(&self, site: Site) -> Result<()> {
        let path = self.root().join(AT_HOME_FILE);
        match site {
            _ if site == self.site() => Ok(()),
            Site::Home => super::toml_file::write_text(&path, ""),
            Site::Clinic => remove_file(&path),
        }
    }
}

/// The weekdays of each site, where 1 is Monday.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Week {
    pub clinic: BTreeSet<i8>,
    pub home: BTreeSet<i8>,
}

impl Week {
    pub fn site_on(&self, weekday: i8) -> Option<Site> {
        Site::ALL
            .into_iter()
            .zip([&self.clinic, &self.home])
            .find(|(_, days)| days.contains(&weekday))
            .map(|(site, _)| site)
    }

    pub fn set(&mut self, weekday: i8, site: Option<Site>) {
        for (own, days) in Site::ALL.into_iter().zip([&mut self.clinic, &mut self.home]) {
            days.remove(&weekday);
            days.extend((site == Some(own)).then_some(weekday));
        }
    }

    /// The weekdays of `site` in a list, or none if it has no visits.
    pub fn in_words(&self, site: Site) -> Option<String> {
        let days = Vec::from_iter((1..=7).filter(|&day| self.site_on(day) == Some(site)).map(weekday_name));
        (!days.is_empty()).then(|| days.join(", "))
    }
}

/// A weekday's short name.
pub fn weekday_name(weekday: i8) -> &'static str {
    let names = [
        msg!("weekday-1"),
        msg!("weekday-2"),
        msg!("weekday-3"),
        msg!("weekday-4"),
        msg!("weekday-5"),
        msg!("weekday-6"),
        msg!("weekday-7"),
    ];
    names[weekday as usize - 1].text()
}

/// A stretch of dates with the same visits in every week.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Period {
    #[serde(deserialize_with = "date_with_or_without_quotes")]
    pub from: Date,
    /// Its last date.
    #[serde(deserialize_with = "date_with_or_without_quotes")]
    pub until: Date,
    /// The programme's day of its first visit.
    #[serde(deserialize_with = "first_day")]
    first_day: u32,
    pub week: Week,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlannedVisit {
    pub date: Date,
    pub day: u32,
    pub site: Site,
}

/// A change begins a new period, so that it cannot rewrite which past visits were planned.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Schedule(Vec<Period>);

impl Schedule {
    pub const NONE: &Self = &Self(Vec::new());

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn visits(&self) -> Vec<PlannedVisit> {
        let of_period = |period: &Period| {
            let dates = period
                .from
                .series(1.day())
                .take(7 * MAX_WEEKS as usize)
                .take_while(|&date| date <= period.until);
            let planned = dates
                .filter_map(|date| Some((date, period.week.site_on(date.weekday().to_monday_one_offset())?)));
            Vec::from_iter(planned.zip(period.first_day..).map(|((date, site), day)| PlannedVisit {
                date,
                day,
                site,
            }))
        };
        self.0.iter().flat_map(of_period).collect()
    }

    /// The period that is under way on `today`, or else the next.
    pub fn period_on(&self, today: Date) -> Option<&Period> {
        self.0.iter().find(|period| period.until >= today)
    }

    /// The same up to `from`, and then `week` until `until`. No new visit gets a day before `first_free_day`.
    pub fn replanned(&self, [from, until]: [Date; 2], week: Week, first_free_day: u32) -> Self {
        let cut = |period: &Period| Period {
            until: period.until.min(from.saturating_sub(1.day())),
            ..period.clone()
        };
        let mut schedule = Self(self.0.iter().map(cut).collect());
        let first_day = schedule.visits().last().map_or(1, |last| last.day + 1).max(first_free_day);
        schedule.0.push(Period { from, until, first_day, week });
        schedule.0.retain(|period| !Self(vec![period.clone()]).visits().is_empty());
        schedule
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn a_change_keeps_the_past_visits_and_numbers_on_from_them() {
        // 1 March 2027 is a Monday.
        let march = |day| date(2027, 3, day);
        let week = |clinic: &[i8], home: &[i8]| Week {
            clinic: clinic.iter().copied().collect(),
            home: home.iter().copied().collect(),
        };
        let listed = |schedule: &Schedule| {
            Vec::from_iter(
                schedule.visits().into_iter().map(|visit| (visit.date.day(), visit.day, visit.site)),
            )
        };
        let first = Schedule::default().replanned([march(2), march(15)], week(&[1, 5], &[3]), 4);
        let (clinic, home) = (Site::Clinic, Site::Home);
        let planned =
            [(3, 4, home), (5, 5, clinic), (8, 6, clinic), (10, 7, home), (12, 8, clinic), (15, 9, clinic)];
        assert_eq!(listed(&first), planned);
        let changed = first.replanned([march(8), march(15)], week(&[], &[7]), 1);
        assert_eq!(listed(&changed), [planned[0], planned[1], (14, 6, home)]);
        assert!(first.replanned([march(2), march(15)], Week::default(), 1).is_empty());
    }
}
