//! A condition is a task under one setting and one decoder or input. Only outcomes within one are comparable.

use crate::analysis::stats::Summary;
use crate::report::prelude::*;

/// A ceiling effect is more than this share of subjects at the best value (Terwee et al. 2007).
const CEILING_SHARE: f64 = 0.15;

pub struct Condition<'a> {
    pub setting: &'a Setting,
    pub steered_by: &'a str,
    /// A title such as "Pacman by EMG (ann)".
    pub title: String,
    /// The days on which anyone has a session, in order.
    pub days: Vec<u32>,
    pub outcomes: Vec<OutcomeSeries>,
    /// Whether it is a game whose targets were laid out differently on the last day than on the first.
    pub has_other_layouts: bool,
}

pub struct OutcomeSeries {
    pub measure: &'static OutcomeMeasure,
    pub timeline: Timeline,
    floor: Option<f64>,
    /// Each day with a ceiling effect, with how many of how many subjects were at the ceiling.
    ceilings: Vec<(u32, usize, usize)>,
}

impl OutcomeSeries {
    /// `days` are the condition's, so the baseline stays the same even if nobody has this outcome on it.
    fn new(measure: &'static OutcomeMeasure, days: &[u32], members: &[Vec<(f64, Measured)>]) -> Self {
        let values =
            |days: &Vec<(f64, Measured)>| days.iter().map(|(day, measured)| (*day, measured.value)).collect();
        let timeline = Timeline { days: days.to_vec(), members: members.iter().map(values).collect() };
        let ceiling = |&day: &u32| {
            let on_day = || members.iter().flatten().filter(|(on, _)| *on == f64::from(day));
            let (best, all) = (on_day().filter(|(_, measured)| measured.is_best).count(), on_day().count());
            (best as f64 > CEILING_SHARE * all as f64).then_some((day, best, all))
        };
        let floor = members.iter().flatten().find_map(|(_, measured)| measured.floor);
        Self { measure, floor, ceilings: timeline.days.iter().filter_map(ceiling).collect(), timeline }
    }

    /// The outcome's name with its unit, and a dagger if it is at its ceiling.
    pub fn heading(&self) -> String {
        self.measure.with_unit() + if self.ceilings.is_empty() { "" } else { " †" }
    }

    pub fn ceiling_in_words(&self) -> Option<String> {
        let &(first_day, best, all) = self.ceilings.first()?;
        let (name, did) = (in_sentence(self.measure.name), self.measure.ceiling?);
        let days = days_in_words(self.ceilings.iter().map(|ceiling| ceiling.0));
        let when =
            if self.ceilings.len() > 1 { format!("; on day {first_day},") } else { ", when".to_owned() };
        Some(format!("{name} is at its ceiling on {days}{when} {best} of {all} {did}"))
    }

    /// The mean with the SD in brackets, such as "12.3 (4.5)".
    pub fn mean_and_sd(&self, values: impl IntoIterator<Item = f64>) -> String {
        // A mean is known more finely than one person's value.
        let decimals = self.measure.decimals.max(usize::from(self.measure.unit != "points"));
        Summary::of(values)
            .map_or(NONE.into(), |all| format!("{} ({})", fixed(all.mean, decimals), shown(all.sd, decimals)))
    }
}

/// The seeds that all subjects shared on the first and the last of `days`. `None` if nobody played on one of
/// them.
pub fn layouts(members: &[Member], setting: &Setting, days: &[u32]) -> Option<(Option<u64>, Option<u64>)> {
    let on = |day: &u32| {
        let mut sessions = members.iter().flat_map(|member| member.results.in_setting(setting));
        sessions.find(|session| session.day == *day).map(|session| session.game.and(session.shared_seed))
    };
    on(days.first()?).zip(on(days.last()?))
}

impl<'a> Condition<'a> {
    /// Every condition, in the order first played and with EMG before other inputs.
    pub fn all_of(members: &'a [Member]) -> Vec<Self> {
        let mut settings = distinct(members.iter().flat_map(|member| member.results.settings()));
        settings.retain(|setting| !setting.task.outcomes().is_empty());
        let mut conditions = Vec::new();
        for &setting in &settings {
            let is_similar =
                |other: &&&Setting| (other.task, &other.steered_by) == (setting.task, &setting.steered_by);
            let other = settings.iter().filter(is_similar).find(|other| **other != setting);
            let difference = other.map(|other| setting.differences_from(other));
            let slots = 0..setting.steered_by.len();
            conditions.extend(slots.map(|slot| Self::new(members, setting, slot, difference.as_deref())));
        }
        conditions.sort_by_key(|condition| (condition.setting.input, condition.days[0]));
        conditions
    }

    fn new(members: &[Member], setting: &'a Setting, slot: usize, difference: Option<&str>) -> Self {
        let steered_by = setting.steered_by[slot].as_str();
        let details =
            Vec::from_iter((setting.input == Input::Emg).then_some(steered_by).into_iter().chain(difference));
        let mut days =
            distinct(members.iter().flat_map(|member| member.results.in_setting(setting)).map(|one| one.day));
        days.sort_unstable();
        let has_other_layouts = layouts(members, setting, &days).is_some_and(|(first, last)| first != last);
        let outcome = |(index, measure)| {
            let by_day = members.iter().map(|member| member.results.outcome_by_day(setting, slot, index));
            OutcomeSeries::new(measure, &days, &by_day.collect::<Vec<_>>())
        };
        Self {
            setting,
            steered_by,
            has_other_layouts,
            title: Setting::topic(setting.task_and_input())
                + &if details.is_empty() { String::new() } else { format!(" ({})", details.join("; ")) },
            outcomes: setting.task.outcomes().iter().enumerate().map(outcome).collect(),
            days,
        }
    }

    /// Whether they were done on the same days under the same rules, so that only what steered differs.
    pub fn differs_only_in_steering(&self, other: &Self) -> bool {
        (self.setting.task, &self.setting.rules, &self.days)
            == (other.setting.task, &other.setting.rules, &other.days)
    }

    /// The learning curve of each named set of members, or `None` with a single day.
    pub fn curve(
        &self,
        outcome: &OutcomeSeries,
        members: &[Member],
        sets: &[(&str, Vec<usize>)],
    ) -> Option<Figure> {
        outcome.timeline.ends()?;
        let series = sets.iter().map(|(name, set)| {
            let name = if name.is_empty() { String::new() } else { format!("Group {name}") };
            Series::new(name, set.iter().flat_map(|&member| outcome.timeline.members[member].iter().copied()))
        });
        let measure = outcome.measure;
        let by_group = if sets.len() > 1 { " by group" } else { "" };
        let title = format!("{}: {}{by_group}", self.setting.task.title(), in_sentence(measure.name));
        let meaning = format!("{}. {}", self.title, measure.which_is_better());
        let floor = outcome.floor.map(|floor| (floor, measure.unit));
        let y_title = measure.with_unit();
        let all = results_of(members);
        let figure = over_days_above(floor, &title, &y_title, &meaning, &all, series.collect())?;
        Some(figure.noted(outcome.ceiling_in_words().map(|words| format!("The {words}."))))
    }
}
