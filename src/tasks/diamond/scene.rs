//! The diamond test: four points, joined in order.

use bevy_egui::egui::{Align2, Ui};

use super::rules::{CORNER_RADIUS, CORNERS, Diamond};
use crate::language::tr;
use crate::signal::Vec2;
use crate::task::{Input, Machine};
use crate::tasks::parts::{Frame, Scene};
use crate::ui::art::{Cast, Field};
use crate::ui::stage::header;
use crate::ui::theme::{self, GOOD, LINE, NIGHT, TEXT, YELLOW};
use crate::ui::words;

pub const HALF_SIZE: Vec2 = Vec2::new(1.6, 1.25);

pub fn show_outline(cast: &mut Cast, field: &Field) {
    const DASHES: u8 = 14;
    for (&from, &to) in CORNERS.iter().zip(CORNERS.iter().cycle().skip(1)) {
        let along = |dashes: f64| field.at(from.lerp(to, dashes / f64::from(DASHES)));
        (0..DASHES)
            .map(f64::from)
            .for_each(|dash| cast.line(along(dash + 0.25), along(dash + 0.75), 2.0, LINE));
    }
}

impl Scene for Diamond {
    type Memory = ();

    fn show(&self, _: &mut (), ui: &mut Ui, frame: &mut Frame) -> Option<Vec2> {
        let slots = &frame.session.info.slots;
        let how = match slots.get(self.slot()).map(|slot| (slot.input, slot.rigid)) {
            Some((Input::Gamepad, _)) => tr!("diamond-with-gamepad"),
            Some((Input::Mouse, _)) => tr!("diamond-with-mouse"),
            Some((Input::Keyboard, _)) => tr!("diamond-with-keyboard"),
            Some((Input::Emg, true)) => tr!("diamond-one-at-a-time"),
            _ => tr!("diamond-combine"),
        };
        let waiting = self.wait_s() > 0.0;
        let room = header(
            ui,
            tr!("stored-task-diamond"),
            how,
            &tr!("task-count-of", count = self.slot() + 1, total = slots.len()),
        );
        let (field, painter) = (Field::fit(room, HALF_SIZE), ui.painter());
        let cursor = field.at(frame.smoothed(self.cursor, Vec2::ZERO).0);
        let cast = &mut frame.cast;
        show_outline(cast, &field);
        for (number, &corner) in CORNERS.iter().enumerate() {
            let (fill, ink) = match number.cmp(&self.corners_done) {
                std::cmp::Ordering::Less => (LINE, TEXT),
                std::cmp::Ordering::Equal => (GOOD, NIGHT),
                std::cmp::Ordering::Greater => (NIGHT, TEXT),
            };
            let radius = CORNER_RADIUS as f32 * field.scale;
            cast.disc(field.at(corner), radius + 2.0, if fill == GOOD { TEXT } else { LINE });
            cast.disc(field.at(corner), radius, fill);
            painter.text(field.at(corner), Align2::CENTER_CENTER, number + 1, theme::bold(20.0), ink);
        }
        cast.path(self.path.iter().map(|&point| field.at(point)), 2.5, YELLOW);
        cast.disc(cursor, 10.0, NIGHT);
        cast.disc(cursor, 8.0, YELLOW);
        if waiting {
            painter.text(
                field.rect.center(),
                Align2::CENTER_CENTER,
                words::figure(Some(self.wait_s().ceil()), 0, ""),
                theme::bold(52.0),
                YELLOW,
            );
        }
        field.pointer(ui)
    }
}
