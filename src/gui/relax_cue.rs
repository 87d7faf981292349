//! What stands over a game while it waits for the arm to let go.

use bevy_egui::egui::{self, Key, Rect, Ui, vec2};

use crate::engine::Session;
use crate::signal::Gesture;
use crate::ui::theme::{self, CARD, GOOD, ROUNDING};
use crate::ui::{art, charts, widgets};

/// It has no countdown and no sound, since hurry makes a muscle tighter. True if the resting level is to be taken again.
pub fn show(ui: &mut Ui, room: Rect, session: &Session) -> bool {
    let size = vec2(theme::scaled(ui, 680.0), theme::scaled(ui, 310.0)).min(room.size());
    let card = Rect::from_center_size(room.center(), size);
    ui.painter().rect(card, ROUNDING, CARD, (2.0, GOOD), egui::StrokeKind::Inside);
    let (picture, text) = card.shrink(20.0).split_left_right_at_fraction(0.36);
    art::gesture(ui.painter(), picture, &Gesture::rest(), session.info.arm);

    let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(text.with_min_x(text.left() + 20.0)));
    widgets::strong(ui, "Let your hand go loose", 28.0, GOOD);
    ui.label("Breathe out slowly. There is no hurry: the game waits, and goes on when you have let go.");
    let control = session.control();
    widgets::hint(
        ui,
        if control.is_unrecognised {
            "Still tense, in a way that is not recognised"
        } else {
            "Tension that is left"
        },
    );
    let (bar, _) = ui.allocate_exact_size(vec2(ui.available_width(), 14.0), egui::Sense::hover());
    charts::meter(ui.painter(), bar, control.speed, GOOD);
    ui.add_space(8.0);
    widgets::hint(ui, "If this is as loose as the arm gets today:");
    // The arrow keys steer here, so the button takes no focus.
    ui.add(egui::Button::new("Take this as rest (R)").sense(egui::Sense::CLICK)).clicked()
        || widgets::shortcut(ui, Key::R)
}
