//! The Motion test: the gesture to make, what the decoder sees, and a bar that right decisions fill.

use bevy_egui::egui::{Align2, Rect, Ui, pos2, vec2};

use super::rules::Motion;
use crate::language::{Message, msg, tr};
use crate::signal::{Gesture, Vec2};
use crate::task::Task;
use crate::tasks::parts::standard::scene::{advise, heading};
use crate::tasks::parts::{Frame, Scene};
use crate::ui::theme::{self, GOOD, LINE, MUTED};
use crate::ui::{art, words};

impl Scene for Motion {
    const KEYS: Message = msg!("motion-keys");

    type Memory = ();

    fn show(&self, _: &mut (), ui: &mut Ui, frame: &mut Frame) -> Option<Vec2> {
        let (room, arm) = (heading(ui, Self::TITLE, &self.timetable), frame.session.info.arm);
        let above_bar = room.with_max_y(room.bottom() - theme::scaled(ui, 40.0) - 40.0);
        let picture =
            Rect::from_center_size(above_bar.center(), vec2(above_bar.height(), above_bar.height()));
        let Some((asked, count)) = self.timetable.shown().zip(self.count) else {
            art::faded_gesture(
                ui.painter(),
                picture.with_min_y(picture.top() + 90.0),
                &Gesture::rest(),
                arm,
                0.5,
            );
            advise(ui, room, tr!("motion-relax"), false);
            return None;
        };
        art::gesture(ui.painter(), picture, asked, arm);
        let seen = frame.session.control().gesture.clone().unwrap_or_else(Gesture::rest);
        let inset = Rect::from_center_size(
            pos2(picture.right().midpoint(room.right()), picture.center().y),
            0.42 * picture.size(),
        );
        art::faded_gesture(ui.painter(), inset, &seen, arm, if count.is_right { 1.0 } else { 0.6 });
        let (font, colour) =
            (theme::bold(theme::scaled(ui, 16.0)), if count.is_right { GOOD } else { MUTED });
        ui.painter().text(
            inset.center_bottom(),
            Align2::CENTER_TOP,
            tr!("motion-seen", gesture = seen),
            font,
            colour,
        );

        let [from, to] =
            [-0.45, 0.45].map(|side| picture.center_bottom() + vec2(side * picture.width(), 20.0));
        frame.cast.capsule(from, to, 9.0, LINE);
        if count.right_s > 0.0 {
            frame.cast.capsule(
                from,
                from.lerp(to, (count.right_s / self.settings.needed_s).min(1.0) as f32),
                9.0,
                GOOD,
            );
        }
        let how = words::how_to(asked);
        advise(
            ui,
            room,
            if count.is_held_from_before { tr!("motion-relax-first") } else { &how },
            count.is_right,
        );
        None
    }
}
