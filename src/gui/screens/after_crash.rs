//! The dialog that reports a crash, and offers to resume with the person who was playing.

use crate::gui::access::Audience;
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
                        // Whoever starts the app next may not be the one who was playing.
                        let is_open = cx.shared.access.allows(&Audience::Person(code.clone()));
                        let label = if is_open {
                            tr!("crash-resume", code = code)
                        } else {
                            tr!("crash-resume-with-pin").into()
                        };
                        if widgets::default_button(ui, &label) {
                            go = Some(Go::Push(Route::Subject(code)));
                        }
                        widgets::cancel_button(ui, tr!("crash-not-now"))
                    }
                    None => widgets::dismiss_button(ui, tr!("crash-carry-on")),
                };
                if is_closed {
                    go = Some(Go::Stay);
                }
                match self.saved.as_deref().and_then(|path| path.parent()) {
                    // The folder that it is saved in also holds the reports.
                    _ if !cx.shared.access.is_staff() => {}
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
            if cx.shared.access.is_staff() {
                hint(ui, tr!("crash-diagnostic-hint"));
            }
            if let Some(path) = &self.saved {
                hint(ui, &tr!("crash-saved", path = path));
            }
        });
        go
    }
}
