//! Entering scores from the therapist's own instruments.

use jiff::civil::Date;

use crate::gui::prelude::*;
use crate::signal::distinct;
use crate::store::OutsideScore;

#[derive(Default)]
pub struct OutsideScores {
    code: String,
    /// As typed.
    instrument: String,
    value: String,
    date: String,
    scores: Vec<OutsideScore>,
    removing: Option<OutsideScore>,
}

impl OutsideScores {
    pub fn new(code: String, today: Date) -> Self {
        Self { code, date: today.to_string(), ..Self::default() }
    }

    fn add(&self, cx: &Context) -> Result<()> {
        let date = self.date.trim().parse().ok().filter(|&date: &Date| date <= cx.shared.today());
        let date = date.ok_or_else(|| {
            fault!("scores-not-a-date", text = self.date, today = cx.shared.today().to_string())
        })?;
        let value = self.value.trim().replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite());
        let value = value.ok_or_else(|| fault!("scores-not-a-number", text = self.value))?;
        cx.data.add_outside_score(&self.code, date, &self.instrument, value)
    }

    /// Returns true if the score is to be added.
    fn show_form(&mut self, ui: &mut Ui) -> bool {
        text_field(ui, tr!("scores-instrument"), &mut self.instrument, tr!("scores-instrument-example"));
        let used = distinct(self.scores.iter().map(|score| score.instrument.clone()));
        if !used.is_empty() {
            choice_field(
                ui,
                tr!("scores-used-before"),
                &mut self.instrument,
                used.into_iter().map(|name| (name.clone(), name)),
            );
        }
        text_field(ui, tr!("scores-date"), &mut self.date, "");
        let value = text_field(ui, tr!("outcome-score"), &mut self.value, "");
        let is_entered = widgets::is_entered(ui, &value);
        ui.button(tr!("scores-add")).clicked() || is_entered
    }

    fn confirm_removing(&mut self, ui: &Ui, cx: &mut Context) {
        let Some(score) = self.removing.clone() else { return };
        widgets::dialog(ui, tr!("scores-remove-question"), |ui| {
            ui.label(in_words(&score));
            ui.horizontal(|ui| {
                if widgets::dismiss_button(ui, tr!("keep")) {
                    self.removing = None;
                } else if ui.button(tr!("scores-remove")).clicked() {
                    self.removing = None;
                    cx.ok_or_notify(cx.data.remove_outside_score(&self.code, &score));
                    self.enter(cx);
                }
            });
        });
    }
}

fn in_words(score: &OutsideScore) -> String {
    format!(
        "{} · {} · {}",
        score.date.in_words(),
        in_reading_order(&score.instrument),
        score.value.in_words()
    )
}

impl Screen for OutsideScores {
    fn title(&self) -> String {
        format!("{} · {}", tr!("scores"), self.code)
    }

    fn enter(&mut self, cx: &mut Context) {
        self.scores = cx.ok_or_notify(cx.data.outside_scores(&self.code)).unwrap_or_default();
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let mut adds = false;
        let go = page(ui, &self.title(), |ui, _| {
            adds = card(ui, "", |ui| self.show_form(ui));
            for score in self.scores.iter().rev() {
                ui.horizontal(|ui| {
                    if ui.button(tr!("notes-remove")).clicked() {
                        self.removing = Some(score.clone());
                    }
                    ui.add(Label::new(in_words(score)).wrap());
                });
            }
        });
        self.confirm_removing(ui, cx);
        // A score that was typed but not added is saved on leaving.
        if adds || (matches!(go, Go::Back) && !self.value.trim().is_empty()) {
            if cx.ok_or_notify(self.add(cx)).is_none() {
                return Go::Stay;
            }
            self.value.clear();
            self.enter(cx);
        }
        go
    }
}
