//! Adding days to a person's programme, or following it with another.

use crate::gui::prelude::*;

pub struct ExtendProgramme {
    code: String,
    /// The person's programmes so far, with the current one last.
    so_far: Vec<Programme>,
    days_done: u32,
    first_untouched_day: u32,
    more_days: u32,
    programmes: Vec<Programme>,
    next: usize,
}

impl ExtendProgramme {
    pub fn new(Enrolment { subject, programme, .. }: &Enrolment, history: &PlayHistory) -> Self {
        Self {
            code: subject.code.clone(),
            so_far: vec![programme.clone()],
            days_done: history.days_done(programme),
            first_untouched_day: history.first_untouched_day().max(programme.earlier_days + 1),
            more_days: 5,
            programmes: Vec::new(),
            next: 0,
        }
    }

    fn show_history(&self, ui: &mut Ui) {
        for (index, programme) in self.so_far.iter().enumerate() {
            let last = self.so_far.get(index + 1).map_or(programme.days, |next| next.earlier_days);
            let name = language::stored_with_number(&programme.name);
            ui.label(tr!("continue-span", name = name, first = programme.earlier_days + 1, last = last));
        }
        hint(ui, &tr!("continue-history-stays", done = self.days_done));
    }

    fn show_extension(&mut self, ui: &mut Ui, cx: &mut Context, present: &Programme) -> bool {
        if present.study {
            ui.label(tr!("continue-study-is-fixed"));
            return false;
        }
        let options = [1, 5, 10, 20].map(|days| (days, tr!("continue-days", count = days)));
        ui.horizontal_wrapped(|ui| choice(ui, &mut self.more_days, options));
        hint(ui, tr!("continue-extension-hint"));
        ui.button(tr!("continue-extend-to", last = present.days + self.more_days)).clicked()
            && cx.ok_or_notify(cx.data.extend_programme(&self.code, self.more_days)).is_some()
    }

    fn show_sequel(&mut self, ui: &mut Ui, cx: &mut Context, present: &Programme) -> bool {
        let names = self.programmes.iter().map(|programme| language::stored(&programme.name).to_owned());
        let list =
            ui.horizontal(|ui| drop_down(ui, "next", &mut self.next, &Vec::from_iter(names.enumerate())));
        name_controls(ui, list.response.rect, tr!("continue-sequel"));
        let Some(next) = self.programmes.get(self.next) else { return false };
        hint(ui, language::stored(&next.description));
        if self.days_done < present.days {
            ui.colored_label(WARN, tr!("continue-ends-early", count = present.days - self.days_done));
        }
        ui.button(tr!("continue-begin-on", day = self.first_untouched_day)).clicked()
            && cx.ok_or_notify(cx.data.follow_with(&self.code, next)).is_some()
    }
}

impl Screen for ExtendProgramme {
    fn title(&self) -> String {
        tr!("continue-title", code = self.code)
    }

    fn enter(&mut self, cx: &mut Context) {
        // Warnings are dropped, because the home screen has already shown them.
        self.programmes = cx.ok_or_notify(cx.data.programmes(&mut Vec::new())).unwrap_or_default();
        if let Some(programmes) = cx.ok_or_notify(cx.data.programmes_of(&self.code)) {
            self.so_far = programmes;
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let Some(present) = self.so_far.last().cloned() else { return Go::Back };
        page(ui, &self.title(), |ui, go| {
            card(ui, tr!("continue-so-far"), |ui| self.show_history(ui));
            ui.columns(2, |columns| {
                let is_extended = card(&mut columns[0], tr!("continue-extension"), |ui| {
                    self.show_extension(ui, cx, &present)
                });
                let is_followed =
                    card(&mut columns[1], tr!("continue-sequel"), |ui| self.show_sequel(ui, cx, &present));
                if is_extended || is_followed {
                    *go = Go::Back;
                }
            });
        })
    }
}
