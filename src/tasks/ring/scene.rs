//! The ring test: a dot, and a circle of targets of which one is lit.

use bevy_egui::egui::Ui;

use super::rules::{Ring, round_the_ring};
use crate::signal::Vec2;
use crate::task::Task;
use crate::tasks::parts::standard::scene::heading;
use crate::tasks::parts::{Frame, Scene};
use crate::ui::art::Field;
use crate::ui::theme::{CARD, GOOD, LINE, NIGHT, RAISED, TEXT, YELLOW};

const CURSOR_RADIUS: f32 = 6.0;

impl Scene for Ring {
    type Memory = ();

    fn show(&self, _: &mut (), ui: &mut Ui, frame: &mut Frame) -> Option<Vec2> {
        let field = Field::fit(heading(ui, Self::TITLE, &self.timetable), Vec2::splat(self.settings.reach()));
        let (cursor, _) = frame.smoothed(self.cursor, Vec2::ZERO);
        let (next, cast) = (self.timetable.next()?.goal, &mut frame.cast);
        if self.timetable.is_counting_down() {
            return field.pointer(ui);
        }
        let radius = next.width as f32 / 2.0 * field.scale;
        for target in
            round_the_ring(self.settings.targets, next.diameter, next.width).take(self.settings.targets)
        {
            cast.disc(field.at(target.centre), radius, LINE);
            cast.disc(field.at(target.centre), radius - 1.5, CARD);
        }
        if let Some(target) = self.timetable.shown() {
            let centre = field.at(target.centre);
            cast.disc(centre, radius, if self.dwell.held_s.is_some() { GOOD } else { TEXT });
            cast.disc(centre, radius - 4.0, RAISED);
            if let Some(held_s) = self.dwell.held_s {
                cast.ring(centre, radius + 9.0, (held_s / self.settings.dwell_s) as f32, 6.0, GOOD);
            }
        }
        cast.disc(field.at(cursor), CURSOR_RADIUS + 2.0, NIGHT);
        cast.disc(field.at(cursor), CURSOR_RADIUS, YELLOW);
        field.pointer(ui)
    }
}
