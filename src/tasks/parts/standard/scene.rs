//! The words above and below a standard test's scene.

use bevy_egui::egui::{Align2, Rect, Ui, vec2};

use crate::language::{Message, tr};
use crate::task::Timetable;
use crate::ui::fit::font_to_fit;
use crate::ui::stage::{header, plate};
use crate::ui::theme::{self, GOOD, MUTED, TEXT, YELLOW};

/// Draws the title and the count of trials, which never name a decoder. Gives the room that is left.
pub fn heading<G>(ui: &Ui, title: Message, timetable: &Timetable<G>) -> Rect {
    let (done, total) = timetable.progress();
    let title = if timetable.is_practice() { tr!("task-practice") } else { title.text() };
    let room = header(ui, title, "", &tr!("task-count-of", count = (done + 1).min(total), total = total));
    if timetable.is_counting_down() {
        let words = match (done, timetable.is_practice()) {
            (0, true) => tr!("task-get-ready-to-practise"),
            (0, false) => tr!("task-get-ready-for-test"),
            _ => tr!("task-rest-your-arm"),
        };
        let left = timetable.wait_s().ceil().max(1.0).to_string();
        plate(ui, room.center_top(), &[(words, 24.0, TEXT), (&left, 40.0, YELLOW)]);
    }
    room
}

/// One line at the foot of `room`, on what to do now.
pub fn advise(ui: &Ui, room: Rect, words: &str, is_going_well: bool) {
    let font = font_to_fit(ui, words, theme::bold(theme::scaled(ui, 22.0)), room.width());
    let colour = if is_going_well { GOOD } else { MUTED };
    ui.painter().text(room.center_bottom() - vec2(0.0, 6.0), Align2::CENTER_BOTTOM, words, font, colour);
}
