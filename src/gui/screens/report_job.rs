//! Writes a report or an export in the background, and then shows where it was saved.

use crate::gui::prelude::*;
use crate::report::{self, ExportFormat, ExportOptions, ReportFiles};
use crate::signal::Progress;

/// First the running job, and then the path that it wrote with its warnings.
#[derive(Default)]
pub struct ReportJob {
    job: Background<(PathBuf, Vec<Text>)>,
    made: Option<(PathBuf, Vec<Text>)>,
}

impl ReportJob {
    fn start(
        &mut self,
        place: Result<PathBuf>,
        make: impl FnOnce(&Path, &Progress) -> Result<Vec<Text>> + Send + 'static,
    ) {
        self.job = Background::start(move |progress| {
            place.and_then(|path| Ok((path.clone(), make(&path, progress)?)))
        });
    }

    pub fn report(&mut self, data: &DataDir, subject: Option<String>) {
        let (data, language) = (data.clone(), Language::current());
        self.start(data.new_output(subject.as_deref(), "report", ".html"), move |path, progress| {
            let files = ReportFiles { page: Some(path), figures: None, language, day_pages: false };
            report::write_report(&data, subject.as_deref(), files, progress)
        });
    }

    pub fn figures(&mut self, data: &DataDir) {
        let (data, language) = (data.clone(), Language::current());
        self.start(data.new_output(None, "figures", ""), move |path, progress| {
            let files = ReportFiles { page: None, figures: Some(path), language, day_pages: false };
            report::write_report(&data, None, files, progress)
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
        self.job.is_running()
    }

    pub fn show(&mut self, ui: &Ui, cx: &mut Context) {
        if let Some(result) = self.job.poll_with_progress(ui, tr!("making-reading")) {
            self.made = cx.ok_or_notify(result);
        }
        if let Some((path, warnings)) = self.made.clone() {
            widgets::dialog(ui, tr!("making-saved"), |ui| {
                ui.label(path.display().to_string());
                warnings.iter().take(4).for_each(|warning| hint(ui, warning));
                ui.horizontal(|ui| {
                    let open = widgets::default_button(ui, tr!("making-open"));
                    if open {
                        cx.open_in_desktop(&path);
                    }
                    if open || widgets::cancel_button(ui, tr!("close")) {
                        self.made = None;
                    }
                });
            });
        }
    }
}
