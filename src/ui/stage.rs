//! The heading and the countdown that tasks' pictures share.

use bevy_egui::egui::{Align2, Rect, Ui, vec2};

use super::theme::{self, NIGHT, ROUNDING, TEXT, WARN, YELLOW};

/// A line of three texts above the task. Gives the room that is left.
pub fn header(ui: &Ui, left: &str, middle: &str, right: &str) -> Rect {
    let (line, room) = ui.max_rect().split_top_bottom_at_y(ui.max_rect().top() + theme::scaled(ui, 40.0));
    let font = |points| theme::bold(theme::scaled(ui, points));
    ui.painter().text(line.left_center(), Align2::LEFT_CENTER, left, font(24.0), YELLOW);
    ui.painter().text(line.center(), Align2::CENTER_CENTER, middle, font(20.0), TEXT);
    ui.painter().text(line.right_center(), Align2::RIGHT_CENTER, right, font(24.0), TEXT);
    room.with_min_y(room.top() + 8.0)
}

/// A word over a countdown.
pub fn countdown(ui: &Ui, room: Rect, words: &str, left_s: f64) {
    let centre = room.center() - vec2(0.0, 0.26 * room.height());
    ui.painter().text(centre, Align2::CENTER_BOTTOM, words, theme::bold(theme::scaled(ui, 26.0)), TEXT);
    ui.painter().text(centre, Align2::CENTER_TOP, format!("{}", left_s.ceil()), theme::bold(52.0), YELLOW);
}

/// A line of advice at the foot of `room`, over whatever is drawn there.
pub fn notice(ui: &Ui, room: Rect, text: &str) {
    let galley = ui.painter().layout_no_wrap(text.to_owned(), theme::bold(theme::scaled(ui, 18.0)), WARN);
    let plate =
        Rect::from_center_size(room.center_bottom() - vec2(0.0, 44.0), galley.size() + vec2(28.0, 14.0));
    ui.painter().rect_filled(plate, ROUNDING, NIGHT);
    ui.painter().galley(plate.center() - galley.size() / 2.0, galley, WARN);
}
