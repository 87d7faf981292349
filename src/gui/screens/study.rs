//! The experimenter's screen: all subjects, reports, exports and programmes.

use bevy_egui::egui::Ui;

use super::making::Making;
use super::subject_list::show_subjects;
use crate::gui::navigation::{Go, Route};
use crate::gui::page::page;
use crate::gui::screen::{Context, Screen};
use crate::language::{self, tr};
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
        widgets::card(ui, tr!("study-results"), |ui| {
            if widgets::menu_button(ui, tr!("report-button"), tr!("study-report-remark")) {
                self.making.report(&self.data, None);
            }
            for (format, name, label) in [
                (ExportFormat::Csv, "csv", tr!("study-export-tables")),
                (ExportFormat::Bids, "bids", tr!("study-export-bids")),
            ] {
                if widgets::menu_button(ui, label, tr!("study-export-remark")) {
                    self.making.export(&self.data, format, name);
                }
            }
            if widgets::menu_button(ui, tr!("study-export-figures"), tr!("study-figures-remark")) {
                self.making.figures(&self.data);
            }
            if widgets::menu_button(ui, tr!("study-exclusions"), tr!("study-exclusions-remark")) {
                *go = Go::Push(Route::Exclusions(self.data.clone()));
            }
        });
        widgets::card(ui, tr!("study-programmes"), |ui| {
            for programme in &self.programmes {
                if widgets::menu_button(ui, language::stored(&programme.name), tr!("study-programme-remark"))
                {
                    *go =
                        Go::Push(Route::ProgrammeEditor(cx.shared.data.clone(), Box::new(programme.clone())));
                }
            }
        });
    }
}

impl Screen for Study {
    fn title(&self) -> String {
        tr!("study").into()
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
        let title = if self.data == cx.shared.data { tr!("study") } else { tr!("study-example-title") };
        let go = page(ui, title, |ui, go| {
            ui.columns(2, |columns| {
                widgets::card(&mut columns[0], &tr!("study-subjects", count = self.subjects.len()), |ui| {
                    show_subjects(ui, &self.data, self.subjects.iter(), !cx.shared.settings.hide_names, go)
                });
                self.show_tools(&mut columns[1], cx, go);
            });
        });
        self.making.show(ui, cx);
        go
    }
}
