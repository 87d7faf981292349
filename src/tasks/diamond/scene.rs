//! The diamond test: four points, joined in order.

use bevy_egui::egui::{Align2, Painter, Shape, Stroke, Ui};

use super::rules::{CORNER_RADIUS, CORNERS, Diamond};
use crate::signal::Vec2;
use crate::task::{Input, Machine};
use crate::tasks::parts::{Frame, Scene};
use crate::ui::art::Field;
use crate::ui::stage::header;
use crate::ui::theme::{self, GOOD, LINE, NIGHT, TEXT, YELLOW};
use crate::ui::words;

pub const HALF_SIZE: Vec2 = Vec2::new(1.6, 1.25);

pub fn draw_outline(painter: &Painter, field: &Field) {
    let round: Vec<_> = CORNERS.iter().chain(&CORNERS[..1]).map(|&corner| field.at(corner)).collect();
    painter.extend(Shape::dashed_line(&round, Stroke::new(2.0, LINE), 8.0, 8.0));
}

impl Scene for Diamond {
    type Memory = ();

    fn show(&self, _: &mut (), ui: &mut Ui, frame: &Frame) -> Option<Vec2> {
        let slots = &frame.session.info.slots;
        let how = match slots.get(self.slot()) {
            Some(slot) if slot.input != Input::Emg => format!("With the {}", slot.input.name()),
            Some(slot) if slot.rigid => "One gesture at a time".into(),
            _ => "Combine gestures to go diagonally".into(),
        };
        let waiting = self.wait_s() > 0.0;
        let room = header(ui, "Diamond", &how, &format!("{} of {}", self.slot() + 1, slots.len()));
        let (field, painter) = (Field::fit(room, HALF_SIZE), ui.painter());
        draw_outline(painter, &field);
        for (number, &corner) in CORNERS.iter().enumerate() {
            let (fill, ink) = match number.cmp(&self.corners_done) {
                std::cmp::Ordering::Less => (LINE, NIGHT),
                std::cmp::Ordering::Equal => (GOOD, NIGHT),
                std::cmp::Ordering::Greater => (NIGHT, TEXT),
            };
            painter.circle(
                field.at(corner),
                CORNER_RADIUS as f32 * field.scale,
                fill,
                Stroke::new(2.0, if fill == GOOD { TEXT } else { LINE }),
            );
            painter.text(field.at(corner), Align2::CENTER_CENTER, number + 1, theme::bold(20.0), ink);
        }
        field.path(painter, self.path.iter().copied(), (2.5, YELLOW));
        painter.circle(
            field.at(frame.smoothed(self.cursor, Vec2::ZERO).0),
            8.0,
            YELLOW,
            Stroke::new(2.0, NIGHT),
        );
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
