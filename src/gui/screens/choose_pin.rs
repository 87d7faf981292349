//! Choosing a staff PIN, or deliberately going without one.

use crate::gui::prelude::*;
use crate::store::{Site, StaffLock, check_pin};

#[derive(Default)]
pub struct ChoosePin {
    /// Whether the first person is enrolled next.
    leads_to_enrolment: bool,
    typed: [String; 2],
    saving: Background<()>,
}

impl ChoosePin {
    pub fn new(leads_to_enrolment: bool) -> Self {
        Self { leads_to_enrolment, ..Self::default() }
    }

    fn save(&mut self, pin: Option<String>, cx: &Context) {
        let data = cx.shared.data.clone();
        self.saving = Background::start(move |_| data.set_staff_pin(pin.as_deref()));
    }

    fn show_pin(&mut self, ui: &mut Ui, cx: &mut Context) {
        ui.label(tr!("pin-with"));
        widgets::secret_field(ui, tr!("pin"), &mut self.typed[0], true);
        let again = widgets::secret_field(ui, tr!("secret-again"), &mut self.typed[1], false);
        let is_entered = widgets::is_entered(ui, &again);
        if (widgets::primary(ui, tr!("pin-set")) || is_entered) && !self.saving.is_running() {
            let [pin, again] = std::mem::take(&mut self.typed);
            if cx.ok_or_notify(check_pin(&pin, &again)).is_some() {
                self.save(Some(pin), cx);
            }
        }
    }
}

impl Screen for ChoosePin {
    fn title(&self) -> String {
        tr!("pin-title").into()
    }

    fn is_live(&self) -> bool {
        self.saving.is_running()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        if let Some(saved) = self.saving.poll() {
            cx.shared.cannot_save_lock = saved.is_err();
            if cx.ok_or_notify(saved).is_some() {
                cx.shared.access.unlock();
                return if self.leads_to_enrolment { Go::Replace(Route::Enrol) } else { Go::Back };
            }
        }
        // A folder that already has people is asked until it answers.
        let must_answer = cx.shared.access.lock == StaffLock::Undecided
            && !self.leads_to_enrolment
            && !cx.shared.cannot_save_lock;
        let go = if must_answer {
            ui.heading(self.title());
            Go::Stay
        } else {
            heading_with_action(ui, &self.title(), None).0
        };
        ui.columns(2, |columns| {
            card(&mut columns[0], tr!("pin-shared"), |ui| self.show_pin(ui, cx));
            card(&mut columns[1], tr!("pin-not-shared"), |ui| {
                ui.label(if cx.shared.access.site == Site::Home {
                    tr!("pin-without-at-home")
                } else {
                    tr!("pin-without")
                });
                if ui.button(tr!("pin-only-me")).clicked() {
                    self.save(None, cx);
                }
            });
        });
        hint(ui, tr!("pin-not-the-files"));
        go
    }
}
