//! Asking for the staff's PIN. The shell also lays this over any screen that has locked.

use crate::gui::prelude::*;

#[derive(Default)]
pub struct Unlock {
    typed: String,
    trying: Background<()>,
    refusal: Option<Error>,
}

impl Screen for Unlock {
    fn title(&self) -> String {
        tr!("for-staff").into()
    }

    fn is_live(&self) -> bool {
        self.trying.is_running()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        match self.trying.poll() {
            Some(Ok(())) => {
                cx.shared.access.unlock();
                return Go::Back;
            }
            Some(Err(refusal)) => self.refusal = Some(refusal),
            None => {}
        }
        let mut is_entered = false;
        let (go, is_pressed) = page_with_action(ui, &self.title(), Some(tr!("pin-unlock")), |ui, _| {
            card(ui, "", |ui| {
                ui.label(tr!("pin-needed"));
                let typed = widgets::secret_field(ui, tr!("pin"), &mut self.typed, true);
                is_entered = widgets::is_entered(ui, &typed);
                if let Some(refusal) = &self.refusal {
                    widgets::trouble(ui, refusal);
                }
            });
            hint(ui, tr!("pin-forgotten"));
        });
        if (is_pressed || is_entered) && !self.typed.is_empty() && !self.trying.is_running() {
            let (data, pin) = (cx.shared.data.clone(), std::mem::take(&mut self.typed));
            self.trying = Background::start(move |_| data.try_staff_pin(&pin, jiff::Timestamp::now()));
            self.refusal = None;
        }
        go
    }
}
