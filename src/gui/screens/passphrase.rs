//! The dialogs that propose a passphrase for a new backup, and ask for that of an encrypted one.

use crate::gui::prelude::*;
use crate::store::check_passphrase;

pub enum Answer {
    Passphrase(String),
    NotEncrypted,
    Cancel,
}

#[derive(Default)]
pub struct PassphraseDialog {
    typed: [String; 2],
    refusal: Option<Error>,
}

impl PassphraseDialog {
    pub fn propose(&mut self, ui: &Ui) -> Option<Answer> {
        widgets::dialog(ui, tr!("backup-encrypt-question"), |ui| {
            ui.label(tr!("backup-encrypt-why"));
            let [typed, again] = &mut self.typed;
            widgets::secret_field(ui, tr!("backup-passphrase"), typed, true);
            let last = widgets::secret_field(ui, tr!("secret-again"), again, false);
            let is_entered = widgets::is_entered(ui, &last);
            if let Some(refusal) = &self.refusal {
                widgets::trouble(ui, refusal);
            }
            let buttons = ui.horizontal_wrapped(|ui| {
                if widgets::primary(ui, tr!("backup-encrypt")) || is_entered {
                    self.refusal = check_passphrase(typed, again).err();
                    return self.refusal.is_none().then(|| Answer::Passphrase(typed.clone()));
                }
                let is_declined = ui.button(tr!("backup-do-not-encrypt")).clicked();
                widgets::cancel_button(ui, tr!("cancel"))
                    .then_some(Answer::Cancel)
                    .or(is_declined.then_some(Answer::NotEncrypted))
            });
            buttons.inner
        })
    }

    pub fn ask(&mut self, ui: &Ui) -> Option<Answer> {
        widgets::dialog(ui, tr!("restore-is-encrypted"), |ui| {
            let typed = widgets::secret_field(ui, tr!("backup-passphrase"), &mut self.typed[0], true);
            let is_entered = widgets::is_entered(ui, &typed);
            let buttons = ui.horizontal(|ui| {
                if widgets::primary(ui, tr!("ok")) || is_entered {
                    return Some(Answer::Passphrase(self.typed[0].clone()));
                }
                widgets::cancel_button(ui, tr!("cancel")).then_some(Answer::Cancel)
            });
            buttons.inner
        })
    }
}
