//! A therapist's notes on a person's days.

use bevy_egui::egui::{self, Ui};
use jiff::civil::Date;

use crate::gui::navigation::Go;
use crate::gui::page::page;
use crate::gui::screen::{Context, Screen};
use crate::language::tr;
use crate::store::{DataDir, DayNote, Enrolment, Journal};
use crate::ui::fonts::in_reading_order;
use crate::ui::theme::TEXT;
use crate::ui::widgets::{self, field};

pub struct DayNotes {
    data: DataDir,
    code: String,
    /// Those that have been begun and the next, the latest first, each with its label.
    days: Vec<(u32, String)>,
    day: u32,
    typed: String,
    is_for_patient: bool,
    notes: Vec<DayNote>,
    removing: Option<DayNote>,
}

impl DayNotes {
    pub fn new(data: DataDir, enrolment: &Enrolment, journal: &Journal) -> Self {
        let date_of = |day| -> Option<Date> {
            Some(journal.played.iter().find(|played| played.info.day() == Some(day))?.info.visit_date)
        };
        let labelled = |day: u32| match date_of(day) {
            Some(date) => (day, tr!("notes-day-on", day = day, date = date)),
            None => (day, tr!("notes-day", day = day)),
        };
        let last = journal.first_untouched_day().min(enrolment.programme.days);
        let days = Vec::from_iter((1..=last).rev().map(labelled));
        let day = (journal.first_untouched_day() - 1).clamp(1, last);
        let code = enrolment.subject.code.clone();
        Self {
            data,
            code,
            days,
            day,
            typed: String::new(),
            is_for_patient: false,
            notes: Vec::new(),
            removing: None,
        }
    }

    fn add(&mut self, cx: &mut Context) {
        if cx
            .attempt(self.data.add_day_note(&self.code, self.day, &self.typed, self.is_for_patient))
            .is_some()
        {
            self.typed.clear();
            self.is_for_patient = false;
            self.enter(cx);
        }
    }

    fn show_form(&mut self, ui: &mut Ui, cx: &mut Context) {
        field(ui, tr!("notes-about"), |ui| widgets::drop_down(ui, "day", &mut self.day, &self.days));
        let note =
            field(ui, tr!("notes-note"), |ui| widgets::text_box(ui, &mut self.typed, tr!("notes-example")));
        let is_entered = note.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
        field(ui, tr!("notes-who-reads"), |ui| {
            widgets::choice(
                ui,
                &mut self.is_for_patient,
                [(false, tr!("notes-private")), (true, tr!("notes-for-patient"))],
            )
        });
        ui.horizontal(|ui| {
            let has_text = !self.typed.trim().is_empty();
            if (ui.add_enabled(has_text, egui::Button::new(tr!("notes-add"))).clicked() || is_entered)
                && has_text
            {
                self.add(cx);
            }
            widgets::hint(ui, tr!("notes-hint"));
        });
    }

    fn show_notes(&mut self, ui: &mut Ui, cx: &mut Context) {
        let mut marked = None;
        for note in self.notes.iter().rev() {
            widgets::card(ui, "", |ui| {
                ui.horizontal(|ui| {
                    widgets::strong(ui, &tr!("notes-day", day = note.day), 17.0, TEXT);
                    widgets::hint(ui, &tr!("notes-written", date = note.date));
                    ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                        if ui.small_button(tr!("notes-remove")).clicked() {
                            self.removing = Some(note.clone());
                        }
                        let mut is_for_patient = note.is_for_patient;
                        if ui.checkbox(&mut is_for_patient, tr!("notes-for-patient")).changed() {
                            marked = Some(note.clone());
                        }
                    });
                });
                ui.label(in_reading_order(&note.text));
            });
        }
        if let Some(note) = marked {
            cx.attempt(self.data.mark_day_note(&self.code, &note, !note.is_for_patient));
            self.enter(cx);
        }
    }

    fn confirm_removing(&mut self, ui: &Ui, cx: &mut Context) {
        let Some(note) = self.removing.clone() else { return };
        widgets::dialog(ui.ctx(), "remove", |ui| {
            widgets::strong(ui, tr!("notes-remove-question"), 20.0, TEXT);
            ui.add(egui::Label::new(in_reading_order(&note.text)).truncate());
            ui.horizontal(|ui| {
                if widgets::default_button(ui, tr!("keep")) {
                    self.removing = None;
                } else if ui.button(tr!("notes-remove-it")).clicked() {
                    self.removing = None;
                    cx.attempt(self.data.remove_day_note(&self.code, &note));
                    self.enter(cx);
                }
            });
        });
    }
}

impl Screen for DayNotes {
    fn title(&self) -> String {
        tr!("notes-title", code = self.code)
    }

    fn enter(&mut self, cx: &mut Context) {
        self.notes = cx.attempt(self.data.day_notes(&self.code)).unwrap_or_default();
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let go = page(ui, &self.title(), |ui, _| {
            widgets::card(ui, "", |ui| self.show_form(ui, cx));
            self.show_notes(ui, cx);
        });
        self.confirm_removing(ui, cx);
        // Somebody who types a note and leaves expects it to be there. If it is refused, they are told.
        if matches!(go, Go::Back) && !self.typed.trim().is_empty() {
            self.add(cx);
        }
        go
    }
}
