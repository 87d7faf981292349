//! The experimenter's screen: all subjects, reports, exports and programmes.

use super::report_job::ReportJob;
use super::subject_list::show_subjects;
use crate::gui::prelude::*;
use crate::report::ExportFormat;

#[derive(Default)]
pub struct Study {
    subjects: Vec<Subject>,
    programmes: Vec<Programme>,
    report_job: ReportJob,
}

impl Study {
    fn show_tools(&mut self, ui: &mut Ui, cx: &Context, go: &mut Go) {
        card(ui, tr!("study-results"), |ui| {
            if widgets::menu_button(ui, tr!("report-button"), tr!("study-report-remark")) {
                self.report_job.report(cx.data, None);
            }
            for (format, name, label) in [
                (ExportFormat::Csv, "csv", tr!("study-export-tables")),
                (ExportFormat::Bids, "bids", tr!("study-export-bids")),
            ] {
                if widgets::menu_button(ui, label, tr!("study-export-remark")) {
                    self.report_job.export(cx.data, format, name);
                }
            }
            if widgets::menu_button(ui, tr!("study-export-figures"), tr!("study-figures-remark")) {
                self.report_job.figures(cx.data);
            }
            if widgets::menu_button(ui, tr!("study-exclusions"), tr!("study-exclusions-remark")) {
                *go = Go::Push(Route::Exclusions);
            }
        });
        card(ui, tr!("study-programmes"), |ui| {
            for programme in &self.programmes {
                if widgets::menu_button(ui, language::stored(&programme.name), tr!("study-programme-remark"))
                {
                    *go = Go::Push(Route::ProgrammeEditor(Box::new(programme.clone())));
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
        self.report_job.is_busy()
    }

    fn enter(&mut self, cx: &mut Context) {
        // Warnings are dropped, because the home screen has already shown them.
        self.subjects = cx.ok_or_notify(cx.data.subjects(&mut Vec::new())).unwrap_or_default();
        self.programmes = cx.ok_or_notify(cx.shared.data.programmes(&mut Vec::new())).unwrap_or_default();
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let title = if *cx.data == cx.shared.data { tr!("study") } else { tr!("study-example-title") };
        let go = page(ui, title, |ui, go| {
            ui.columns(2, |columns| {
                card(&mut columns[0], &tr!("study-subjects", count = self.subjects.len()), |ui| {
                    show_subjects(ui, self.subjects.iter(), !cx.shared.settings.hide_names, go)
                });
                self.show_tools(&mut columns[1], cx, go);
            });
        });
        self.report_job.show(ui, cx);
        go
    }
}
