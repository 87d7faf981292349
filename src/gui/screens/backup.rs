//! Backing up everyone or one person, and restoring.

use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

use super::caseload_row::days_ago;
use super::passphrase::{Answer, PassphraseDialog};
use crate::gui::file_dialog::{DialogKind, FileDialog};
use crate::gui::prelude::*;
use crate::store::{BackupFile, BackupScope, BackupState, Site, is_encrypted};

/// The lines that say what was done, and the warnings.
type Messages = (Vec<String>, Vec<Text>);

#[derive(Default)]
pub struct Backup {
    /// The person to back up, or none for everyone.
    subject: Option<String>,
    subjects: Vec<(Option<String>, String)>,
    /// Whether one person's copy is to go home with them, and so holds no private note.
    is_for_home: bool,
    /// Whether that person uses the screen, and so can neither choose another nor restore anything but their own copy.
    is_for_patient: bool,
    state: BackupState,
    /// The typed paths of the backup to save and of the backup to restore.
    out: String,
    source: String,
    save_dialog: FileDialog,
    open_dialog: FileDialog,
    /// The dialogs for the passphrase of the backup to save, and of the one to restore.
    encrypting: Option<PassphraseDialog>,
    decrypting: Option<PassphraseDialog>,
    job: Background<Messages>,
    messages: Option<Messages>,
}

/// When the last backup was made, such as "yesterday". It is none if there has been no backup.
pub fn last_in_words(state: &BackupState) -> Option<String> {
    let date = state.last?.to_zoned_datetime(TimeZone::system()).date();
    Some(days_ago(date, ZonedDateTime::now().date()))
}

impl Backup {
    pub fn new(subject: Option<String>) -> Self {
        Self { subject, is_for_home: true, ..Self::default() }
    }

    pub fn for_patient(code: String) -> Self {
        Self { is_for_patient: true, ..Self::new(Some(code)) }
    }

    fn back_up(&mut self, passphrase: Option<String>, cx: &Context) {
        let scope = match self.subject.clone() {
            None => BackupScope::Everything,
            Some(code) if self.is_for_home => BackupScope::ForHome(code),
            Some(code) => BackupScope::Subject(code),
        };
        let mut path = widgets::typed_path(&self.out).to_owned();
        let ends_in =
            |path: &Path, ending| path.extension().is_some_and(|found| found.eq_ignore_ascii_case(ending));
        if ends_in(&path, "age") {
            path.set_extension("");
        }
        if !ends_in(&path, "zip") {
            path.add_extension("zip");
        }
        if passphrase.is_some() {
            path.add_extension("age");
        }
        let data = cx.data.clone();
        self.job = Background::start(move |progress| {
            let done = data.back_up(&scope, BackupFile { path, passphrase }, progress)?;
            Ok((vec![done.in_words()], done.warnings))
        });
    }

    fn restore(&mut self, passphrase: Option<String>, cx: &Context) {
        let backup = BackupFile { path: widgets::typed_path(&self.source).to_owned(), passphrase };
        let (data, only) = (cx.data.clone(), self.subject.clone().filter(|_| self.is_for_patient));
        self.job = Background::start(move |progress| {
            let done = data.restore_of(only.as_deref(), &backup, progress)?;
            Ok((done.in_words(), done.warnings))
        });
    }

    fn show_dialogs(&mut self, ui: &Ui, cx: &Context) {
        if let Some(answer) = self.encrypting.as_mut().and_then(|dialog| dialog.propose(ui)) {
            self.encrypting = None;
            match answer {
                Answer::Passphrase(passphrase) => self.back_up(Some(passphrase), cx),
                Answer::NotEncrypted => self.back_up(None, cx),
                Answer::Cancel => {}
            }
        }
        if let Some(answer) = self.decrypting.as_mut().and_then(|dialog| dialog.ask(ui)) {
            self.decrypting = None;
            if let Answer::Passphrase(passphrase) = answer {
                self.restore(Some(passphrase), cx);
            }
        }
    }

    /// Proposes a file in the typed folder, or else in that of the last backup, or else in the user's documents.
    fn propose_a_name(&mut self, data: &DataDir) {
        self.state = data.backup_state(self.subject.as_deref(), Timestamp::now());
        let typed = widgets::typed_path(&self.out).parent().map(PathBuf::from);
        let documents = directories::UserDirs::new()
            .map(|dirs| dirs.document_dir().unwrap_or(dirs.home_dir()).to_owned());
        let candidates = [typed, self.state.folder.clone(), documents];
        let folder = candidates.into_iter().flatten().find(|folder| folder.is_dir());
        let who = self.subject.as_ref().map_or(String::new(), |code| format!("{code}-"));
        let who = if self.subject.is_some() && !self.is_for_home { format!("{who}private-") } else { who };
        let name = format!("myoarcade-{who}{}.zip", ZonedDateTime::now().date());
        self.out = folder.unwrap_or_default().join(name).display().to_string();
    }

    fn show_backing_up(&mut self, ui: &mut Ui, cx: &Context) {
        let last = last_in_words(&self.state)
            .map_or(tr!("backup-never").to_owned(), |when| tr!("backup-last", when = when));
        strong(ui, &last, 19.0, if self.state.is_due { WARN } else { TEXT });
        if self.state.logs_without_copy > 0 {
            ui.label(tr!("backup-without-copy", count = self.state.logs_without_copy));
        }
        let before = (self.subject.clone(), self.is_for_home);
        if !self.is_for_patient {
            field(ui, tr!("backup-of"), |ui| drop_down(ui, "who", &mut self.subject, &self.subjects));
        }
        if self.subject.is_some() && !self.is_for_patient {
            let purposes = [(true, tr!("backup-for-home")), (false, tr!("backup-to-keep"))];
            choice_field(ui, tr!("backup-purpose"), &mut self.is_for_home, purposes);
        }
        if (self.subject.clone(), self.is_for_home) != before {
            self.propose_a_name(cx.data);
        }
        field(ui, tr!("backup-save-as"), |ui| {
            if self.save_dialog.button(ui, tr!("backup-choose-where")) {
                let near = widgets::typed_path(&self.out);
                self.save_dialog.ask(tr!("backup-save-as"), DialogKind::NewFile, near);
            }
            ui.horizontal(|ui| text_box(ui, &mut self.out, ""));
        });
        if let Some(path) = self.save_dialog.answer(ui) {
            self.out = path.display().to_string();
        }
        ui.horizontal(|ui| {
            if widgets::primary(ui, tr!("backup-now")) {
                self.encrypting = Some(PassphraseDialog::default());
            }
            let advice = match () {
                _ if self.is_for_patient => tr!("hand-in-hint"),
                _ if self.subject.is_some() && self.is_for_home => tr!("backup-home-hint"),
                _ => tr!("backup-hint"),
            };
            hint(ui, advice);
        });
    }

    fn show_restoring(&mut self, ui: &mut Ui, cx: &Context) {
        field(ui, tr!("restore-from"), |ui| {
            if self.open_dialog.button(ui, tr!("restore-choose")) {
                self.open_dialog.ask(tr!("restore-title"), DialogKind::File, widgets::typed_path(&self.out));
            }
            ui.horizontal(|ui| text_box(ui, &mut self.source, tr!("restore-example")));
        });
        if let Some(path) = self.open_dialog.answer(ui).or(widgets::dropped_file(ui)) {
            self.source = path.display().to_string();
        }
        ui.horizontal(|ui| {
            if ui.add_enabled(!self.source.trim().is_empty(), Button::new(tr!("restore-now"))).clicked() {
                match is_encrypted(widgets::typed_path(&self.source)) {
                    true => self.decrypting = Some(PassphraseDialog::default()),
                    false => self.restore(None, cx),
                }
            }
            hint(ui, if self.is_for_patient { tr!("hand-in-receive-hint") } else { tr!("restore-hint") });
        });
    }

    fn show_work(&mut self, ui: &Ui, cx: &mut Context) {
        if let Some(result) = self.job.poll() {
            self.messages = cx.ok_or_notify(result);
            self.state = cx.data.backup_state(self.subject.as_deref(), Timestamp::now());
            self.list_people(cx);
            // A restore into a new folder brings its own settings. Reading them keeps the old ones from being saved
            // over them.
            cx.shared.settings = cx.data.settings().unwrap_or(cx.shared.settings.clone());
        }
        self.job.show_progress(ui, tr!("backup-working"));
        if let Some((lines, warnings)) = self.messages.clone().filter(|_| !self.job.is_running()) {
            widgets::dialog(ui, tr!("backup-finished"), |ui| {
                egui::ScrollArea::vertical().max_height(340.0).show(ui, |ui| {
                    warnings.iter().for_each(|warning| _ = ui.colored_label(WARN, words::sentence(warning)));
                    lines.iter().for_each(|line| _ = ui.label(line));
                });
                if widgets::dismiss_button(ui, tr!("ok")) {
                    self.messages = None;
                }
            });
        }
    }

    fn list_people(&mut self, cx: &mut Context) {
        let subjects = cx.ok_or_notify(cx.data.subjects(&mut Vec::new())).unwrap_or_default();
        self.subjects = vec![(None, tr!("backup-everyone").to_owned())];
        self.subjects.extend(subjects.into_iter().map(|subject| (Some(subject.code.clone()), subject.code)));
    }
}

impl Screen for Backup {
    fn title(&self) -> String {
        if self.is_for_patient { tr!("hand-in") } else { tr!("backup") }.into()
    }

    fn is_live(&self) -> bool {
        self.job.is_running() || self.save_dialog.is_open() || self.open_dialog.is_open()
    }

    fn enter(&mut self, cx: &mut Context) {
        self.list_people(cx);
        self.propose_a_name(cx.data);
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let go = page(ui, &self.title(), |ui, _| {
            card(ui, "", |ui| self.show_backing_up(ui, cx));
            if !self.is_for_patient {
                card(ui, tr!("restore-title"), |ui| self.show_restoring(ui, cx));
            } else if cx.shared.access.site == Site::Home {
                card(ui, tr!("hand-in-receive"), |ui| self.show_restoring(ui, cx));
            }
        });
        self.show_dialogs(ui, cx);
        self.show_work(ui, cx);
        go
    }
}
