//! Taking a log or a subject out of the analysis, and putting it back.

use std::path::PathBuf;

use bevy_egui::egui::Ui;

use crate::gui::navigation::Go;
use crate::gui::page::page;
use crate::gui::screen::{Context, Screen};
use crate::language::tr;
use crate::store::{DataDir, Exclusion, peek_settings};
use crate::task::Input;
use crate::ui::widgets::{self, drop_down, field, text_box};

pub struct Exclusions {
    data: DataDir,
    /// Each with its subject's code.
    excluded: Vec<(String, Exclusion)>,
    /// What can be chosen, each with its label. No log is the whole subject.
    subjects: Vec<(String, String)>,
    logs: Vec<(Option<String>, String)>,
    code: String,
    log: Option<String>,
    reason: String,
}

impl Exclusions {
    pub fn new(data: DataDir) -> Self {
        Self {
            data,
            excluded: Vec::new(),
            subjects: Vec::new(),
            logs: Vec::new(),
            code: String::new(),
            log: None,
            reason: String::new(),
        }
    }

    fn read_excluded(&mut self, cx: &mut Context) {
        let mut warnings = Vec::new();
        self.excluded = cx.attempt(self.data.all_exclusions(&mut warnings)).unwrap_or_default();
        cx.shared.notices.extend(warnings);
    }

    fn read_logs(&mut self, cx: &mut Context) {
        let paths = cx.attempt(self.data.logs(Some(&self.code))).unwrap_or_default();
        let choice = |path: &PathBuf| {
            let name = path.file_name()?.to_string_lossy().into_owned();
            // A day's games by different inputs have names that are alike.
            let game = peek_settings(path).filter(|info| !info.is_calibration());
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
        field(ui, tr!("excluding-reason"), |ui| {
            text_box(ui, &mut self.reason, tr!("excluding-reason-example"))
        });
        widgets::hint(ui, tr!("excluding-hint"));
        if ui.button(tr!("excluding-exclude")).clicked()
            && cx.attempt(self.data.exclude(&self.code, self.log.as_deref(), &self.reason)).is_some()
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
                        cx.attempt(self.data.undo_exclusion(code, exclusion.log.as_deref())).is_some();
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
            widgets::hint(ui, tr!("excluding-nothing"));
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
        // The first screen has already said what cannot be read.
        let subjects = cx.attempt(self.data.subjects(&mut Vec::new())).unwrap_or_default();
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
                return widgets::hint(ui, tr!("excluding-nobody"));
            }
            widgets::card(ui, tr!("excluding-form"), |ui| self.show_form(ui, cx));
            widgets::card(ui, tr!("excluding-list"), |ui| self.show_excluded(ui, cx));
        })
    }
}
