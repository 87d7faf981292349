//! A therapist's notes on a person's days.

use jiff::civil::Date;

use crate::gui::prelude::*;
use crate::store::DayNote;

#[derive(Default)]
pub struct DayNotes {
    code: String,
    /// The days that have been begun and the next one, the latest first, each with its label.
    days: Vec<(u32, String)>,
    day: u32,
    typed: String,
    is_for_patient: bool,
    notes: Vec<DayNote>,
    removing: Option<DayNote>,
}

impl DayNotes {
    pub fn new(enrolment: &Enrolment, history: &PlayHistory) -> Self {
        let date_of = |day| -> Option<Date> {
            Some(history.played.iter().find(|played| played.info.day() == Some(day))?.info.visit_date)
        };
        let labelled = |day: u32| match date_of(day) {
            Some(date) => (day, tr!("notes-day-on", day = day, date = date)),
            None => (day, tr!("notes-day", day = day)),
        };
        let last = history.first_untouched_day().min(enrolment.programme.days);
        let days = Vec::from_iter((1..=last).rev().map(labelled));
        let day = (history.first_untouched_day() - 1).clamp(1, last);
        let code = enrolment.subject.code.clone();
        Self { code, days, day, ..Self::default() }
    }

    fn add(&mut self, cx: &mut Context) {
        let added = cx.data.add_day_note(&self.code, self.day, &self.typed, self.is_for_patient);
        if cx.ok_or_notify(added).is_some() {
            self.typed.clear();
            self.is_for_patient = false;
            self.enter(cx);
        }
    }

    fn show_form(&mut self, ui: &mut Ui, cx: &mut Context) {
        field(ui, tr!("notes-about"), |ui| drop_down(ui, "day", &mut self.day, &self.days));
        let note = text_field(ui, tr!("notes-note"), &mut self.typed, tr!("notes-example"));
        let is_entered = widgets::is_entered(ui, &note);
        let readers = [(false, tr!("notes-private")), (true, tr!("notes-for-patient"))];
        choice_field(ui, tr!("notes-who-reads"), &mut self.is_for_patient, readers);
        ui.horizontal(|ui| {
            let has_text = !self.typed.trim().is_empty();
            let is_pressed = ui.add_enabled(has_text, Button::new(tr!("notes-add"))).clicked();
            if (is_pressed || is_entered) && has_text {
                self.add(cx);
            }
            hint(ui, tr!("notes-hint"));
        });
    }

    fn show_notes(&mut self, ui: &mut Ui, cx: &mut Context) {
        let mut marked = None;
        for note in self.notes.iter().rev() {
            card(ui, "", |ui| {
                ui.horizontal(|ui| {
                    strong(ui, &tr!("notes-day", day = note.day), 17.0, TEXT);
                    hint(ui, &tr!("notes-written", date = note.date));
                    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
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
            cx.ok_or_notify(cx.data.mark_day_note(&self.code, &note, !note.is_for_patient));
            self.enter(cx);
        }
    }

    fn confirm_removing(&mut self, ui: &Ui, cx: &mut Context) {
        let Some(note) = self.removing.clone() else { return };
        widgets::dialog(ui, tr!("notes-remove-question"), |ui| {
            ui.add(Label::new(in_reading_order(&note.text)).truncate());
            ui.horizontal(|ui| {
                if widgets::dismiss_button(ui, tr!("keep")) {
                    self.removing = None;
                } else if ui.button(tr!("notes-remove-it")).clicked() {
                    self.removing = None;
                    cx.ok_or_notify(cx.data.remove_day_note(&self.code, &note));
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
        self.notes = cx.ok_or_notify(cx.data.day_notes(&self.code)).unwrap_or_default();
    }

    fn cover(&mut self, cx: &mut Context) {
        if !self.typed.trim().is_empty() {
            self.add(cx);
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let go = page(ui, &self.title(), |ui, _| {
            card(ui, "", |ui| self.show_form(ui, cx));
            self.show_notes(ui, cx);
        });
        self.confirm_removing(ui, cx);
        // A note that was typed but not added is saved on leaving. If it cannot be saved, the user is told.
        if matches!(go, Go::Back) {
            self.cover(cx);
        }
        go
    }
}
