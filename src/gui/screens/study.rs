//! The experimenter's screen: all subjects, reports, exports and programmes.

use bevy_egui::egui::Ui;

use super::making::Making;
use super::subject_list::show_subjects;
use crate::gui::navigation::{Go, Route};
use crate::gui::page::page;
use crate::gui::screen::{Context, Screen};
use crate::report::ExportFormat;
use crate::store::{DataDir, Programme, Subject};
use crate::ui::widgets;

pub struct Study {
    data: DataDir,
    subjects: Vec<Subject>,
    programmes: Vec<Programme>,
    making: Making,
}

impl Study {
    pub fn new(data: DataDir) -> Self {
        Self { data, subjects: Vec::new(), programmes: Vec::new(), making: Making::default() }
    }

    fn show_tools(&mut self, ui: &mut Ui, cx: &Context, go: &mut Go) {
        widgets::card(ui, "Results", |ui| {
            if widgets::wide_button(ui, "Report", "outcomes, tests and methods") {
                self.making.report(&self.data, None);
            }
            for (format, name, label) in [
                (ExportFormat::Csv, "csv", "Export tables (CSV)"),
                (ExportFormat::Bids, "bids", "Export BIDS-EMG"),
            ] {
                if widgets::wide_button(ui, label, "codes, not names") {
                    self.making.export(&self.data, format, name);
                }
            }
            if widgets::wide_button(ui, "Export figures", "SVG, each with its numbers") {
                self.making.figures(&self.data);
            }
            if widgets::wide_button(ui, "Exclusions", "take out, or put back") {
                *go = Go::Push(Route::Exclusions(self.data.clone()));
            }
        });
        widgets::card(ui, "Programmes", |ui| {
            for programme in &self.programmes {
                if widgets::wide_button(ui, &programme.name, "see, or change a copy") {
                    *go =
                        Go::Push(Route::ProgrammeEditor(cx.shared.data.clone(), Box::new(programme.clone())));
                }
            }
        });
    }
}

impl Screen for Study {
    fn title(&self) -> String {
        "Study".into()
    }

    fn is_live(&self) -> bool {
        self.making.is_busy()
    }

    fn enter(&mut self, cx: &mut Context) {
        // The first screen has already said what cannot be read.
        self.subjects = cx.attempt(self.data.subjects(&mut Vec::new())).unwrap_or_default();
        self.programmes = cx.attempt(cx.shared.data.programmes(&mut Vec::new())).unwrap_or_default();
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let title = if self.data == cx.shared.data { "Study" } else { "Example study (simulated)" };
        let go = page(ui, title, |ui, go| {
            ui.columns(2, |columns| {
                widgets::card(&mut columns[0], &format!("Subjects ({})", self.subjects.len()), |ui| {
                    show_subjects(ui, &self.data, self.subjects.iter(), go)
                });
                self.show_tools(&mut columns[1], cx, go);
            });
        });
        self.making.show(ui, cx);
        go
    }
}
