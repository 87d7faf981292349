//! Making a report or an export in the background, and saying where it is.

use std::path::PathBuf;

use bevy_egui::egui::Ui;

use crate::engine::Job;
use crate::error::Result;
use crate::gui::screen::Context;
use crate::language::Language;
use crate::language::tr;
use crate::report::{self, ExportFormat, ExportOptions, ReportFiles};
use crate::signal::Progress;
use crate::store::DataDir;
use crate::ui::theme::TEXT;
use crate::ui::widgets;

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
        let (data, language) = (data.clone(), Language::current());
        self.start(data.new_output(subject.as_deref(), "report", ".html"), move |path, progress| {
            report::write_report(
                &data,
                subject.as_deref(),
                ReportFiles { page: Some(path), figures: None, language },
                progress,
            )
        });
    }

    pub fn figures(&mut self, data: &DataDir) {
        let (data, language) = (data.clone(), Language::current());
        self.start(data.new_output(None, "figures", ""), move |path, progress| {
            report::write_report(
                &data,
                None,
                ReportFiles { page: None, figures: Some(path), language },
                progress,
            )
        });
    }

    pub fn export(&mut self, data: &DataDir, format: ExportFormat, name: &str) {
        let (data, options) =
            (data.clone(), ExportOptions { format, with_names: false, with_excluded: false });
        self.start(data.new_output(None, name, ""), move |path, progress| {
            report::export(&data, options, path, progress)
        });
    }

    pub fn is_busy(&self) -> bool {
        self.job.is_some()
    }

    pub fn show(&mut self, ui: &Ui, cx: &mut Context) {
        if let Some(result) = self.job.as_ref().and_then(Job::poll) {
            self.job = None;
            self.made = cx.attempt(result);
            ui.ctx().request_repaint();
        }
        if let Some(job) = self.job.take() {
            widgets::dialog(ui.ctx(), "making", |ui| {
                widgets::strong(ui, tr!("making-reading"), 20.0, TEXT);
                widgets::progress_bar(ui, job.fraction());
                self.job = (!ui.button(tr!("cancel")).clicked()).then_some(job);
            });
        } else if let Some((path, warnings)) = self.made.clone() {
            widgets::dialog(ui.ctx(), "made", |ui| {
                widgets::strong(ui, tr!("making-saved"), 20.0, TEXT);
                ui.label(path.display().to_string());
                warnings.iter().take(4).for_each(|warning| widgets::hint(ui, warning));
                ui.horizontal(|ui| {
                    let open = widgets::default_button(ui, tr!("making-open"));
                    if open {
                        cx.attempt(
                            open::that_detached(&path)
                                .map_err(|error| crate::error::Error::io("open", &path, &error)),
                        );
                    }
                    if open || ui.button(tr!("close")).clicked() {
                        self.made = None;
                    }
                });
            });
        }
    }
}
