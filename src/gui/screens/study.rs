//! The experimenter's screen: all subjects, reports, exports and programmes.

use std::path::PathBuf;

use bevy_egui::egui::Ui;

use super::home::show_subjects;
use super::programme_editor::ProgrammeEditor;
use crate::engine::Job;
use crate::error::Result;
use crate::gui::shell::{Context, Go, Screen};
use crate::gui::theme::TEXT;
use crate::gui::widgets;
use crate::report::{self, ExportFormat, ExportOptions};
use crate::signal::Progress;
use crate::store::{DataDir, Programme, Subject};

/// A report or export on its way, and then where it is.
#[derive(Default)]
pub struct Making {
    job: Option<Job<(PathBuf, Vec<String>)>>,
    made: Option<(PathBuf, Vec<String>)>,
}

impl Making {
    fn start(
        &mut self,
        place: Result<PathBuf>,
        make: impl FnOnce(&std::path::Path, &Progress) -> Result<Vec<String>> + Send + 'static,
    ) {
        self.job = Some(Job::start(move |progress| {
            place.and_then(|path| Ok((path.clone(), make(&path, progress)?)))
        }));
    }

    pub fn report(&mut self, data: &DataDir, subject: Option<String>) {
        let data = data.clone();
        self.start(data.new_output(subject.as_deref(), "report", ".html"), move |path, progress| {
            report::write_report(&data, subject.as_deref(), path, progress)
        });
    }

    fn export(&mut self, data: &DataDir, format: ExportFormat, name: &str) {
        let (data, options) = (data.clone(), ExportOptions { format, with_names: false });
        self.start(data.new_output(None, name, ""), move |path, progress| {
            report::export(&data, options, path, progress)
        });
    }

    pub fn is_busy(&self) -> bool {
        self.job.is_some()
    }

    pub fn show(&mut self, ui: &Ui, cx: &mut Context) {
        if let Some(result) = self.job.as_ref().and_then(Job::poll) {
            (self.job, self.made) = (None, cx.attempt(result));
            ui.ctx().request_repaint();
        }
        if let Some(job) = self.job.take() {
            widgets::dialog(ui.ctx(), "making", |ui| {
                widgets::strong(ui, "Reading the logs…", 20.0, TEXT);
                widgets::progress_bar(ui, job.fraction());
                self.job = (!ui.button("Cancel").clicked()).then_some(job);
            });
        } else if let Some((path, warnings)) = self.made.clone() {
            widgets::dialog(ui.ctx(), "made", |ui| {
                widgets::strong(ui, "Saved", 20.0, TEXT);
                ui.label(path.display().to_string());
                warnings.iter().take(4).for_each(|warning| widgets::hint(ui, warning));
                ui.horizontal(|ui| {
                    let open = widgets::default_button(ui, "Open");
                    if open {
                        cx.attempt(
                            open::that_detached(&path)
                                .map_err(|error| crate::error::Error::io("open", &path, &error)),
                        );
                    }
                    if open || ui.button("Close").clicked() {
                        self.made = None;
                    }
                });
            });
        }
    }
}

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
            if widgets::wide_button(ui, "Report", "the papers' analyses, as a page") {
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
        });
        widgets::card(ui, "Programmes", |ui| {
            for programme in &self.programmes {
                if widgets::wide_button(ui, &programme.name, "see, or change a copy") {
                    *go = Go::push(ProgrammeEditor::copy_of(cx.shared.data.clone(), programme));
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
        let go = widgets::page(ui, title, |ui, go| {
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
