//! Adding days to a person's programme, or following it with another.

use bevy_egui::egui::Ui;

use crate::gui::navigation::Go;
use crate::gui::page::page;
use crate::gui::screen::{Context, Screen};
use crate::language::{self, tr};
use crate::store::{DataDir, Enrolment, Journal, Programme};
use crate::ui::screen_reader::name_controls;
use crate::ui::theme::WARN;
use crate::ui::widgets::{self, choice};

pub struct Continuation {
    data: DataDir,
    code: String,
    /// Their programmes so far, the present one last.
    history: Vec<Programme>,
    days_done: u32,
    first_untouched_day: u32,
    more_days: u32,
    programmes: Vec<Programme>,
    next: usize,
}

impl Continuation {
    pub fn new(data: DataDir, Enrolment { subject, programme, .. }: &Enrolment, journal: &Journal) -> Self {
        Self {
            data,
            code: subject.code.clone(),
            history: vec![programme.clone()],
            days_done: journal.days_done(programme),
            first_untouched_day: journal.first_untouched_day().max(programme.earlier_days + 1),
            more_days: 5,
            programmes: Vec::new(),
            next: 0,
        }
    }

    fn show_history(&self, ui: &mut Ui) {
        for (index, programme) in self.history.iter().enumerate() {
            let last = self.history.get(index + 1).map_or(programme.days, |next| next.earlier_days);
            let name = language::stored_with_number(&programme.name);
            ui.label(tr!("continue-span", name = name, first = programme.earlier_days + 1, last = last));
        }
        widgets::hint(ui, &tr!("continue-history-stays", done = self.days_done));
    }

    fn show_extension(&mut self, ui: &mut Ui, cx: &mut Context, present: &Programme) -> bool {
        if present.study {
            ui.label(tr!("continue-study-is-fixed"));
            return false;
        }
        ui.horizontal_wrapped(|ui| {
            choice(
                ui,
                &mut self.more_days,
                [1, 5, 10, 20].map(|days| (days, tr!("continue-days", count = days))),
            )
        });
        widgets::hint(ui, tr!("continue-extension-hint"));
        ui.button(tr!("continue-extend-to", last = present.days + self.more_days)).clicked()
            && cx.attempt(self.data.extend_programme(&self.code, self.more_days)).is_some()
    }

    fn show_sequel(&mut self, ui: &mut Ui, cx: &mut Context, present: &Programme) -> bool {
        let names = self.programmes.iter().map(|programme| language::stored(&programme.name).to_owned());
        let list = ui.horizontal(|ui| {
            widgets::drop_down(ui, "next", &mut self.next, &Vec::from_iter(names.enumerate()))
        });
        name_controls(ui, list.response.rect, tr!("continue-sequel"));
        let Some(next) = self.programmes.get(self.next) else { return false };
        widgets::hint(ui, language::stored(&next.description));
        if self.days_done < present.days {
            ui.colored_label(WARN, tr!("continue-ends-early", count = present.days - self.days_done));
        }
        ui.button(tr!("continue-begin-on", day = self.first_untouched_day)).clicked()
            && cx.attempt(self.data.follow_with(&self.code, next)).is_some()
    }
}

impl Screen for Continuation {
    fn title(&self) -> String {
        tr!("continue-title", code = self.code)
    }

    fn enter(&mut self, cx: &mut Context) {
        // The first screen has already said what cannot be read.
        self.programmes = cx.attempt(self.data.programmes(&mut Vec::new())).unwrap_or_default();
        if let Some(history) = cx.attempt(self.data.programmes_of(&self.code)) {
            self.history = history;
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let Some(present) = self.history.last().cloned() else { return Go::Back };
        page(ui, &self.title(), |ui, go| {
            widgets::card(ui, tr!("continue-so-far"), |ui| self.show_history(ui));
            ui.columns(2, |columns| {
                let is_extended = widgets::card(&mut columns[0], tr!("continue-extension"), |ui| {
                    self.show_extension(ui, cx, &present)
                });
                let is_followed = widgets::card(&mut columns[1], tr!("continue-sequel"), |ui| {
                    self.show_sequel(ui, cx, &present)
                });
                if is_extended || is_followed {
                    *go = Go::Back;
                }
            });
        })
    }
}
