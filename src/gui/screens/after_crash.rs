//! Saying that the app did not close properly, and offering to go on from there.

use std::path::PathBuf;

use bevy_egui::egui::Ui;

use crate::error::Error;
use crate::gui::navigation::{Go, Route};
use crate::gui::screen::Context;
use crate::language::tr;
use crate::store::Crash;
use crate::ui::theme::TEXT;
use crate::ui::widgets;

pub struct AfterCrash {
    crash: Crash,
    saved: Option<PathBuf>,
}

impl AfterCrash {
    pub fn new(crash: Crash) -> Self {
        Self { crash, saved: None }
    }

    /// Where to go, once the user has answered.
    pub fn show(&mut self, ui: &Ui, cx: &mut Context) -> Option<Go> {
        let data = cx.shared.data.clone();
        let subject = self.crash.subject.clone().filter(|code| data.has_subject(code));
        let mut go = None;
        widgets::dialog(ui.ctx(), "crash", |ui| {
            widgets::strong(ui, tr!("crash-title"), 20.0, TEXT);
            ui.label(tr!("crash-nothing-lost"));
            ui.horizontal_wrapped(|ui| {
                let is_closed = match subject {
                    Some(code) => {
                        if widgets::default_button(ui, &tr!("crash-resume", code = code)) {
                            go = Some(Go::Push(Route::Subject(data.clone(), code)));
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
                        let path = data.new_output(None, "diagnostic", ".json");
                        self.saved = cx
                            .attempt(path.and_then(|path| self.crash.save_diagnostic(&path).map(|()| path)));
                    }
                    Some(folder) if ui.button(tr!("crash-show-file")).clicked() => {
                        cx.attempt(
                            open::that_detached(folder).map_err(|error| Error::io("open", folder, &error)),
                        );
                    }
                    _ => {}
                }
            });
            widgets::hint(ui, tr!("crash-diagnostic-hint"));
            self.saved.iter().for_each(|path| widgets::hint(ui, &tr!("crash-saved", path = path)));
        });
        go
    }
}
