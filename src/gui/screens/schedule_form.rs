//! The form for a weekly schedule.

use std::collections::BTreeSet;

use jiff::ToSpan;
use jiff::civil::{Date, Weekday};

use crate::gui::prelude::*;
use crate::store::{MAX_WEEKS, Schedule, Site, Week, weekday_name};

const USUAL_WEEKS: u32 = 6;

#[derive(Clone, PartialEq)]
struct Choices {
    week: Week,
    from: Date,
    weeks: u32,
}

pub struct ScheduleForm {
    stored: Schedule,
    /// The end of the stored period, which stays unless its start or its weeks are changed.
    stored_until: Option<Date>,
    opened: Choices,
    chosen: Choices,
    /// A change cannot begin before this date or this day, since earlier ones have been played.
    earliest: Date,
    first_free_day: u32,
}

impl ScheduleForm {
    pub fn new(enrolment: &Enrolment, history: &PlayHistory, today: Date) -> Self {
        let came_today = history
            .played
            .iter()
            .any(|played| played.info.position.is_some() && played.info.visit_date == today);
        let earliest = today.saturating_add(i64::from(came_today).days());
        let period = enrolment.schedule().period_on(earliest);
        let from = period.map_or(earliest, |period| period.from.max(earliest));
        let chosen = Choices {
            week: period.map(|period| period.week.clone()).unwrap_or_default(),
            from,
            weeks: period.map_or(USUAL_WEEKS, |period| (period.until - from).get_days() as u32 / 7 + 1),
        };
        Self {
            stored: enrolment.schedule().clone(),
            stored_until: period.map(|period| period.until),
            opened: chosen.clone(),
            chosen,
            earliest,
            first_free_day: history.first_untouched_day().max(enrolment.programme.earlier_days + 1),
        }
    }

    pub fn schedule(&self) -> Schedule {
        if self.chosen == self.opened {
            return self.stored.clone();
        }
        let Choices { week, from, weeks } = self.chosen.clone();
        let kept_until = self.stored_until.filter(|_| (from, weeks) == (self.opened.from, self.opened.weeks));
        let until = kept_until.unwrap_or(from.saturating_add((7 * i64::from(weeks) - 1).days()));
        self.stored.replanned([from, until], week, self.first_free_day)
    }

    pub fn show(&mut self, ui: &mut Ui) {
        let Choices { week, from, weeks } = &mut self.chosen;
        for site in Site::ALL {
            field(ui, &site.in_words(), |ui| {
                for weekday in 1..=7 {
                    let is_planned = week.site_on(weekday) == Some(site);
                    if widgets::option_button(ui, weekday_name(weekday), is_planned) {
                        week.set(weekday, (!is_planned).then_some(site));
                    }
                }
            });
        }
        let next_monday = self.earliest.nth_weekday(1, Weekday::Monday).ok();
        let starts = BTreeSet::from_iter([self.earliest, self.opened.from].into_iter().chain(next_monday));
        let labelled = |date: Date| {
            (
                date,
                format!("{} {}", weekday_name(date.weekday().to_monday_one_offset()), language::date(date)),
            )
        };
        choice_field(ui, tr!("prescription-from"), from, starts.into_iter().map(labelled));
        let slider = egui::Slider::new(weeks, 1..=MAX_WEEKS).logarithmic(true);
        field(ui, tr!("prescription-weeks"), |ui| ui.add(slider));
        let visits = self.schedule().visits();
        match visits.last().filter(|last| last.date >= self.earliest) {
            Some(last) => hint(ui, &tr!("prescription-visits", count = visits.len(), date = last.date)),
            None => hint(ui, tr!("prescription-no-schedule")),
        }
    }
}
