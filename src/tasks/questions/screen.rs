//! A question on the screen: a scale of eleven buttons, and how to answer with the arm.

use bevy_egui::egui::{Align, Button, Key, Layout, RichText, UiBuilder};

use super::rules::{QuestionOptions, Questions};
use crate::tasks::prelude::screen::*;

const DIGITS: [Key; 10] = {
    use Key::*;
    [Num0, Num1, Num2, Num3, Num4, Num5, Num6, Num7, Num8, Num9]
};

impl Form for Questions {
    fn show_options(ui: &mut Ui, options: &mut QuestionOptions) {
        let symptoms = Symptom::ALL.map(|symptom| (symptom, symptom.in_words()));
        field(ui, tr!("questions-about"), |ui| choices(ui, &mut options.symptoms, symptoms));
        options.symptoms.sort();
    }
}

impl Scene for Questions {
    const KEYS: Message = msg!("questions-keys");

    fn show(&self, ui: &mut Ui, frame: &mut Frame, _: &mut Memory) -> Option<Vec2> {
        let View::Scale { symptom, marked, raise, lower, .. } = self.view() else { return None };
        let count = tr!("task-count-of", count = self.number + 1, total = self.settings.symptoms.len());
        let room = header(ui, Self::TITLE.text(), "", &count);
        let ui = &mut ui.new_child(UiBuilder::new().max_rect(room));
        let [question, least, most] = match symptom {
            Symptom::Pain => [tr!("questions-pain"), tr!("questions-no-pain"), tr!("questions-worst-pain")],
            Symptom::Tiredness => {
                [tr!("questions-tiredness"), tr!("questions-fresh"), tr!("questions-exhausted")]
            }
        };
        widgets::card(ui, "", |ui| {
            widgets::strong(ui, question, 30.0, TEXT);
            frame.mark = show_scale(ui, marked).or(typed_rating(ui, marked));
            ui.horizontal(|ui| {
                ui.label(least);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| ui.label(most));
            });
            let bar = widgets::strip(ui, 12.0);
            charts::meter(ui.painter(), bar, self.confirmed_share() as f32, GOOD);
        });
        let info = &frame.session.info;
        let gesture_of = |way| info.control.mapping.gesture(way).filter(|_| info.input() == Input::Emg);
        if let Some(raising) = gesture_of(raise) {
            widgets::card(ui, "", |ui| show_how(ui, raising, lower.and_then(gesture_of), info.arm));
        }
        None
    }

    fn react(&self, end: &TrialEnd, _: &mut Memory) -> Option<Sound> {
        // A rating is no success, so it gets the sound of a choice.
        (end.outcome == TrialOutcome::Hit).then_some(Sound::Choose)
    }
}

/// Returns the rating whose button was pressed.
fn show_scale(ui: &mut Ui, marked: Option<u8>) -> Option<u8> {
    let mut pressed = None;
    ui.horizontal(|ui| {
        let gaps = f32::from(TOP_RATING) * ui.spacing().item_spacing.x;
        let size = vec2((ui.available_width() - gaps) / f32::from(TOP_RATING + 1), 84.0);
        ui.spacing_mut().button_padding.x = 0.0;
        for rating in 0..=TOP_RATING {
            let (fill, ink) = if marked == Some(rating) { (YELLOW, NIGHT) } else { (RAISED, TEXT) };
            let digits = RichText::new(rating.to_string()).font(theme::bold(36.0)).color(ink);
            // The arrow keys move a simulated arm here, so the buttons take no focus.
            if ui.add_sized(size, Button::new(digits).fill(fill).sense(egui::Sense::CLICK)).clicked() {
                pressed = Some(rating);
            }
        }
    });
    pressed
}

/// A digit marks its rating, 1 and then 0 mark 10, and Enter confirms.
fn typed_rating(ui: &Ui, marked: Option<u8>) -> Option<u8> {
    match (0..).zip(DIGITS).find(|&(_, key)| widgets::shortcut(ui, key)) {
        Some((0, _)) if marked == Some(1) => Some(TOP_RATING),
        Some((digit, _)) => Some(digit),
        None => marked.filter(|_| widgets::shortcut(ui, Key::Enter)),
    }
}

fn show_how(ui: &mut Ui, raising: &Gesture, lowering: Option<&Gesture>, arm: Arm) {
    ui.horizontal_top(|ui| {
        let height = (ui.available_height() - 24.0).min(150.0);
        let picture = widgets::space(ui, vec2(1.2 * height, height));
        art::gesture(ui.painter(), picture, raising, arm);
        ui.vertical(|ui| {
            widgets::strong(ui, &tr!("questions-raise", how = words::how_to(raising)), 18.0, GOOD);
            if let Some(lowering) = lowering {
                ui.label(tr!("questions-lower", how = words::how_to(lowering)));
            }
            ui.label(tr!("questions-confirm"));
        });
    });
}

impl Results for Questions {}
