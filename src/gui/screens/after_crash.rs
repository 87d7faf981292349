//! The dialog that reports a crash, and offers to resume with the person who was playing.

use crate::gui::prelude::*;
use crate::store::Crash;

pub struct AfterCrash {
    crash: Crash,
    saved: Option<PathBuf>,
}

impl AfterCrash {
    pub fn new(crash: Crash) -> Self {
        Self { crash, saved: None }
    }

    /// Returns where to go, once the user has answered.
    pub fn show(&mut self, ui: &Ui, cx: &mut Context) -> Option<Go> {
        let subject = self.crash.subject.clone().filter(|code| cx.data.has_subject(code));
        let mut go = None;
        widgets::dialog(ui, tr!("crash-title"), |ui| {
            ui.label(tr!("crash-nothing-lost"));
            ui.horizontal_wrapped(|ui| {
                let is_closed = match subject {
                    Some(code) => {
                        if widgets::default_button(ui, &tr!("crash-resume", code = code)) {
                            go = Some(Go::Push(Route::Subject(code)));
                        }
                        ui.button(tr!("crash-not-now")).clicked()
                    }
                    None => widgets::default_button(ui, tr!("crash-carry-on")),
                };
                if is_closed {
                    go = Some(Go::Stay);
                }
                match self.saved.as_deref().and_then(|path| path.parent()) {
                    None if ui.button(tr!("crash-save-diagnostic")).clicked() => {
                        let path = cx.data.new_output(None, "diagnostic", ".json");
                        let saved = path.and_then(|path| self.crash.save_diagnostic(&path).map(|()| path));
                        self.saved = cx.ok_or_notify(saved);
                    }
                    Some(folder) if ui.button(tr!("crash-show-file")).clicked() => {
                        cx.open_in_desktop(folder);
                    }
                    _ => {}
                }
            });
            hint(ui, tr!("crash-diagnostic-hint"));
            if let Some(path) = &self.saved {
                hint(ui, &tr!("crash-saved", path = path));
            }
        });
        go
    }
}
