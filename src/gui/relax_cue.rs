//! What stands over a game while it waits for the arm to let go.

use bevy_egui::egui::epaint::RectShape;
use bevy_egui::egui::{self, Key, Rect, Ui, vec2};

use crate::engine::Session;
use crate::language::tr;
use crate::signal::Gesture;
use crate::ui::theme::{self, CARD, GOOD, ROUNDING};
use crate::ui::{art, charts, widgets};

/// It has no countdown and no sound, since hurry makes a muscle tighter. True if the resting level is to be taken again.
pub fn show(ui: &mut Ui, room: Rect, session: &Session) -> bool {
    let size = vec2(theme::scaled(ui, 680.0), theme::scaled(ui, 310.0)).min(room.size());
    let card = Rect::from_center_size(room.center(), size);
    // The card is filled in last, since it grows with its words.
    let background = ui.painter().add(egui::Shape::Noop);
    let (picture, text) = card.shrink(20.0).split_left_right_at_fraction(0.36);
    art::gesture(ui.painter(), picture, &Gesture::rest(), session.info.arm);

    let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(text.with_min_x(text.left() + 20.0)));
    widgets::strong(ui, tr!("relax-cue-title"), 28.0, GOOD);
    ui.label(tr!("relax-cue-no-hurry"));
    let control = session.control();
    widgets::hint(
        ui,
        if control.is_unrecognised { tr!("relax-cue-unrecognised") } else { tr!("relax-cue-tension") },
    );
    let (bar, _) = ui.allocate_exact_size(vec2(ui.available_width(), 14.0), egui::Sense::hover());
    charts::meter(ui.painter(), bar, control.speed, GOOD);
    ui.add_space(8.0);
    widgets::hint(ui, tr!("relax-cue-loosest"));
    // The arrow keys steer here, so the button takes no focus.
    let button = ui.add(egui::Button::new(tr!("relax-cue-take-as-rest")).sense(egui::Sense::CLICK));
    let card = card.with_max_y(card.bottom().max(button.rect.bottom() + 12.0));
    ui.painter().set(background, RectShape::new(card, ROUNDING, CARD, (2.0, GOOD), egui::StrokeKind::Inside));
    button.clicked() || widgets::shortcut(ui, Key::R)
}
