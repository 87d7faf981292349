//! Taking a log or a subject out of the analysis, and putting it back.

use crate::gui::prelude::*;
use crate::store::{Exclusion, peek_settings};

#[derive(Default)]
pub struct Exclusions {
    /// Each exclusion with its subject's code.
    excluded: Vec<(String, Exclusion)>,
    /// The options of the two lists, each with its label. Choosing no log excludes the whole subject.
    subjects: Vec<(String, String)>,
    logs: Vec<(Option<String>, String)>,
    code: String,
    log: Option<String>,
    reason: String,
}

impl Exclusions {
    fn read_excluded(&mut self, cx: &mut Context) {
        let mut warnings = Vec::new();
        self.excluded = cx.ok_or_notify(cx.data.all_exclusions(&mut warnings)).unwrap_or_default();
        cx.shared.notices.extend(warnings);
    }

    fn read_logs(&mut self, cx: &mut Context) {
        let paths = cx.ok_or_notify(cx.data.logs(Some(&self.code))).unwrap_or_default();
        let choice = |path: &PathBuf| {
            let name = path.file_name()?.to_string_lossy().into_owned();
            // The label names the input, because one day's games have file names that look alike.
            let game = peek_settings(path).filter(|info| info.is_exercise());
            let stem = name.trim_end_matches(".myolog");
            let label = match game.map(|info| info.input()) {
                None => stem.to_owned(),
                Some(Input::Emg) => tr!("excluding-log-by-emg", log = stem),
                Some(Input::Gamepad) => tr!("excluding-log-by-gamepad", log = stem),
                Some(Input::Mouse) => tr!("excluding-log-by-mouse", log = stem),
                Some(Input::Keyboard) => tr!("excluding-log-by-keyboard", log = stem),
            };
            Some((Some(name), label))
        };
        self.logs = vec![(None, tr!("excluding-whole-subject").to_owned())];
        self.logs.extend(paths.iter().filter_map(choice));
        self.log = None;
    }

    fn show_form(&mut self, ui: &mut Ui, cx: &mut Context) {
        let before = self.code.clone();
        field(ui, tr!("excluding-subject"), |ui| drop_down(ui, "subject", &mut self.code, &self.subjects));
        if self.code != before {
            self.read_logs(cx);
        }
        field(ui, tr!("excluding-what"), |ui| drop_down(ui, "log", &mut self.log, &self.logs));
        text_field(ui, tr!("excluding-reason"), &mut self.reason, tr!("excluding-reason-example"));
        hint(ui, tr!("excluding-hint"));
        if ui.button(tr!("excluding-exclude")).clicked()
            && cx.ok_or_notify(cx.data.exclude(&self.code, self.log.as_deref(), &self.reason)).is_some()
        {
            self.reason.clear();
            self.read_excluded(cx);
        }
    }

    fn show_excluded(&mut self, ui: &mut Ui, cx: &mut Context) {
        let mut has_changed = false;
        for (code, exclusion) in &self.excluded {
            ui.horizontal_wrapped(|ui| {
                if ui.button(tr!("excluding-put-back")).clicked() {
                    has_changed =
                        cx.ok_or_notify(cx.data.undo_exclusion(code, exclusion.log.as_deref())).is_some();
                }
                ui.label(match &exclusion.log {
                    Some(log) => {
                        tr!("excluding-entry-log", code = code, log = log, reason = exclusion.reason)
                    }
                    None => tr!("excluding-entry-subject", code = code, reason = exclusion.reason),
                });
            });
        }
        if self.excluded.is_empty() {
            hint(ui, tr!("excluding-nothing"));
        }
        if has_changed {
            self.read_excluded(cx);
        }
    }
}

impl Screen for Exclusions {
    fn title(&self) -> String {
        tr!("excluding-title-counted", count = self.excluded.len())
    }

    fn enter(&mut self, cx: &mut Context) {
        // Warnings are dropped, because the home screen has already shown them.
        let subjects = cx.ok_or_notify(cx.data.subjects(&mut Vec::new())).unwrap_or_default();
        self.subjects = subjects.into_iter().map(|subject| (subject.code.clone(), subject.code)).collect();
        if let Some((first, _)) = self.subjects.first() {
            self.code = first.clone();
            self.read_logs(cx);
        }
        self.read_excluded(cx);
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        page(ui, tr!("excluding-title"), |ui, _| {
            if self.subjects.is_empty() {
                return hint(ui, tr!("excluding-nobody"));
            }
            card(ui, tr!("excluding-form"), |ui| self.show_form(ui, cx));
            card(ui, tr!("excluding-list"), |ui| self.show_excluded(ui, cx));
        })
    }
}
