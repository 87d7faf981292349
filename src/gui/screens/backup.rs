//! Backing up everyone or one person, and restoring.

use std::path::PathBuf;

use bevy_egui::egui::{self, Button, Ui};
use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

use super::caseload_row::days_ago;
use crate::engine::Job;
use crate::gui::file_dialog::{FileDialog, Wanted};
use crate::gui::navigation::Go;
use crate::gui::page::page;
use crate::gui::screen::{Context, Screen};
use crate::language::tr;
use crate::store::{BackupScope, BackupState, DataDir};
use crate::ui::theme::{TEXT, WARN};
use crate::ui::widgets::{self, field};
use crate::ui::words;

/// What was done, and what the user should know besides.
type Outcome = (Vec<String>, Vec<String>);

pub struct Backup {
    data: DataDir,
    /// None is the whole folder.
    subject: Option<String>,
    subjects: Vec<(Option<String>, String)>,
    /// Whether one person's copy is to go home with them, and so holds no private note.
    is_for_home: bool,
    state: BackupState,
    /// As typed: where to save, and what to restore.
    out: String,
    source: String,
    save_dialog: FileDialog,
    open_dialog: FileDialog,
    job: Option<Job<Outcome>>,
    outcome: Option<Outcome>,
}

/// Such as "yesterday"; none if there has been no backup.
pub fn last_in_words(state: &BackupState) -> Option<String> {
    let date = state.last?.to_zoned_datetime(TimeZone::system()).date();
    Some(days_ago(date, ZonedDateTime::now().date()))
}

impl Backup {
    pub fn new(data: DataDir, subject: Option<String>) -> Self {
        Self {
            data,
            subject,
            subjects: Vec::new(),
            is_for_home: true,
            state: BackupState::default(),
            out: String::new(),
            source: String::new(),
            save_dialog: FileDialog::default(),
            open_dialog: FileDialog::default(),
            job: None,
            outcome: None,
        }
    }

    /// In the folder that is typed, or else that of the last backup, or else among the user's documents.
    fn propose_a_name(&mut self) {
        self.state = self.data.backup_state(self.subject.as_deref(), Timestamp::now());
        let typed = widgets::typed_path(&self.out).parent().map(PathBuf::from);
        let documents = directories::UserDirs::new()
            .map(|dirs| dirs.document_dir().unwrap_or(dirs.home_dir()).to_owned());
        let folder = [typed, self.state.folder.clone(), documents]
            .into_iter()
            .flatten()
            .find(|folder| folder.is_dir());
        let who = self.subject.as_ref().map_or(String::new(), |code| format!("{code}-"));
        let who = if self.subject.is_some() && !self.is_for_home { format!("{who}private-") } else { who };
        let name = format!("myoarcade-{who}{}.zip", ZonedDateTime::now().date());
        self.out = folder.unwrap_or_default().join(name).display().to_string();
    }

    fn show_backing_up(&mut self, ui: &mut Ui) {
        let last = last_in_words(&self.state)
            .map_or(tr!("backup-never").to_owned(), |when| tr!("backup-last", when = when));
        widgets::strong(ui, &last, 19.0, if self.state.is_due { WARN } else { TEXT });
        if self.state.logs_without_copy > 0 {
            ui.label(tr!("backup-without-copy", count = self.state.logs_without_copy));
        }
        let before = (self.subject.clone(), self.is_for_home);
        field(ui, tr!("backup-of"), |ui| widgets::drop_down(ui, "who", &mut self.subject, &self.subjects));
        if self.subject.is_some() {
            let purposes = [(true, tr!("backup-for-home")), (false, tr!("backup-to-keep"))];
            field(ui, tr!("backup-purpose"), |ui| widgets::choice(ui, &mut self.is_for_home, purposes));
        }
        if (self.subject.clone(), self.is_for_home) != before {
            self.propose_a_name();
        }
        field(ui, tr!("backup-save-as"), |ui| {
            if ui.add_enabled(!self.save_dialog.is_open(), Button::new(tr!("backup-choose-where"))).clicked()
            {
                self.save_dialog.ask(tr!("backup-save-as"), Wanted::NewFile, widgets::typed_path(&self.out));
            }
            ui.horizontal(|ui| widgets::text_box(ui, &mut self.out, ""));
        });
        if let Some(path) = self.save_dialog.answer(ui) {
            self.out = path.display().to_string();
        }
        ui.horizontal(|ui| {
            if widgets::primary(ui, tr!("backup-now")) {
                let scope = match self.subject.clone() {
                    None => BackupScope::Everything,
                    Some(code) if self.is_for_home => BackupScope::ForHome(code),
                    Some(code) => BackupScope::Subject(code),
                };
                let data = self.data.clone();
                let mut out = widgets::typed_path(&self.out).to_owned();
                if !out.extension().is_some_and(|found| found.eq_ignore_ascii_case("zip")) {
                    out.add_extension("zip");
                }
                self.job = Some(Job::start(move |progress| {
                    let done = data.back_up(&scope, &out, progress)?;
                    Ok((vec![done.in_words()], done.warnings))
                }));
            }
            let goes_home = self.subject.is_some() && self.is_for_home;
            widgets::hint(ui, if goes_home { tr!("backup-home-hint") } else { tr!("backup-hint") });
        });
    }

    fn show_restoring(&mut self, ui: &mut Ui) {
        field(ui, tr!("restore-from"), |ui| {
            if ui.add_enabled(!self.open_dialog.is_open(), Button::new(tr!("restore-choose"))).clicked() {
                self.open_dialog.ask(tr!("restore-title"), Wanted::File, widgets::typed_path(&self.out));
            }
            ui.horizontal(|ui| widgets::text_box(ui, &mut self.source, tr!("restore-example")));
        });
        if let Some(path) = self.open_dialog.answer(ui).or(widgets::dropped_file(ui)) {
            self.source = path.display().to_string();
        }
        ui.horizontal(|ui| {
            if ui.add_enabled(!self.source.trim().is_empty(), Button::new(tr!("restore-now"))).clicked() {
                let (data, backup) = (self.data.clone(), widgets::typed_path(&self.source).to_owned());
                self.job = Some(Job::start(move |progress| {
                    let done = data.restore(&backup, progress)?;
                    Ok((done.in_words(), done.warnings))
                }));
            }
            widgets::hint(ui, tr!("restore-hint"));
        });
    }

    fn show_work(&mut self, ui: &Ui, cx: &mut Context) {
        if let Some(result) = self.job.as_ref().and_then(Job::poll) {
            self.job = None;
            self.outcome = cx.attempt(result);
            self.state = self.data.backup_state(self.subject.as_deref(), Timestamp::now());
            self.list_people(cx);
            // A restore into a new folder brings the settings, which must not be saved over.
            cx.shared.settings = self.data.settings().unwrap_or(cx.shared.settings.clone());
        }
        if let Some(job) = &self.job {
            widgets::dialog(ui.ctx(), "copying", |ui| {
                widgets::strong(ui, tr!("backup-working"), 20.0, TEXT);
                widgets::progress_bar(ui, job.fraction());
                if ui.button(tr!("cancel")).clicked() {
                    job.cancel();
                }
            });
        } else if let Some((lines, warnings)) = self.outcome.clone() {
            widgets::dialog(ui.ctx(), "copied", |ui| {
                widgets::strong(ui, tr!("backup-finished"), 20.0, TEXT);
                egui::ScrollArea::vertical().max_height(340.0).show(ui, |ui| {
                    warnings.iter().for_each(|warning| _ = ui.colored_label(WARN, words::sentence(warning)));
                    lines.iter().for_each(|line| _ = ui.label(line));
                });
                if widgets::default_button(ui, tr!("ok")) {
                    self.outcome = None;
                }
            });
        }
    }

    fn list_people(&mut self, cx: &mut Context) {
        let subjects = cx.attempt(self.data.subjects(&mut Vec::new())).unwrap_or_default();
        self.subjects = vec![(None, tr!("backup-everyone").to_owned())];
        self.subjects.extend(subjects.into_iter().map(|subject| (Some(subject.code.clone()), subject.code)));
    }
}

impl Screen for Backup {
    fn title(&self) -> String {
        tr!("backup").into()
    }

    fn is_live(&self) -> bool {
        self.job.is_some() || self.save_dialog.is_open() || self.open_dialog.is_open()
    }

    fn enter(&mut self, cx: &mut Context) {
        self.list_people(cx);
        self.propose_a_name();
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let go = page(ui, &self.title(), |ui, _| {
            widgets::card(ui, "", |ui| self.show_backing_up(ui));
            widgets::card(ui, tr!("restore-title"), |ui| self.show_restoring(ui));
        });
        self.show_work(ui, cx);
        go
    }
}
