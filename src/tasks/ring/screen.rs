//! The ring test on the screen: its form, and a dot inside a circle of targets of which one is lit.

use super::rules::{Ring, RingSettings, round_the_ring};
use crate::tasks::prelude::screen::*;
use crate::ui::theme::CARD;

impl Form for Ring {
    const HAS_DIAGONALS: bool = true;

    fn show_options(ui: &mut Ui, settings: &mut RingSettings) {
        field(ui, tr!("task-form-targets"), |ui| {
            choice(ui, &mut settings.targets, [7, 9, 13].map(|targets| (targets, targets.to_string())));
            for diameter in &mut settings.diameters {
                number(ui, diameter, 0.2..=2.0, tr!("ring-diameter"), "");
            }
            for width in &mut settings.widths {
                number(ui, width, 0.02..=1.0, tr!("task-form-width"), "");
            }
        });
        field(ui, tr!("task-form-rules"), |ui| {
            number(ui, &mut settings.dwell_s, 0.1..=10.0, tr!("task-form-dwell"), " s");
            number(ui, &mut settings.timeout_s, 1.0..=300.0, tr!("task-form-time-out"), " s");
            number(ui, &mut settings.gain, 0.05..=10.0, tr!("task-form-gain"), "");
        });
    }
}

const CURSOR_RADIUS: f32 = 6.0;

impl Scene for Ring {
    fn show(&self, ui: &mut Ui, frame: &mut Frame, _: &mut Memory) -> Option<Vec2> {
        let field = Field::fit(heading(ui, Self::TITLE, &self.schedule), Vec2::splat(self.settings.reach()));
        let (cursor, _) = frame.smoothed(self.cursor, Vec2::ZERO);
        let (next, sprites) = (self.schedule.next()?.goal, &mut frame.sprites);
        if self.schedule.is_counting_down() {
            return field.pointer(ui);
        }
        let radius = next.width as f32 / 2.0 * field.scale;
        for target in
            round_the_ring(self.settings.targets, next.diameter, next.width).take(self.settings.targets)
        {
            sprites.disc(field.at(target.centre), radius, LINE);
            sprites.disc(field.at(target.centre), radius - 1.5, CARD);
        }
        if let Some(target) = self.schedule.shown() {
            let centre = field.at(target.centre);
            sprites.disc(centre, radius, if self.dwell.held_s.is_some() { GOOD } else { TEXT });
            sprites.disc(centre, radius - 4.0, RAISED);
            if let Some(held_s) = self.dwell.held_s {
                sprites.ring(centre, radius + 9.0, (held_s / self.settings.dwell_s) as f32, 6.0, GOOD);
            }
        }
        sprites.disc(field.at(cursor), CURSOR_RADIUS + 2.0, NIGHT);
        sprites.disc(field.at(cursor), CURSOR_RADIUS, YELLOW);
        field.pointer(ui)
    }
}
