//! The diamond test on the screen: four points to join in order, and the paths that were taken.

use super::rules::{CORNER_RADIUS, CORNERS, Diamond};
use super::score::{DiamondRun, LENGTH, PERFORMANCE, TIME};
use crate::tasks::prelude::screen::*;

/// Its gain and time-out can be set only in a programme's file.
impl Form for Diamond {
    const HAS_DIAGONALS: bool = true;
}

const HALF_SIZE: Vec2 = Vec2::new(1.6, 1.25);

fn show_outline(sprites: &mut SpriteList, field: &Field) {
    const DASHES: u8 = 14;
    for (&from, &to) in CORNERS.iter().zip(CORNERS.iter().cycle().skip(1)) {
        let along = |dashes: f64| field.at(from.lerp(to, dashes / f64::from(DASHES)));
        for dash in (0..DASHES).map(f64::from) {
            sprites.line(along(dash + 0.25), along(dash + 0.75), 2.0, LINE);
        }
    }
}

impl Scene for Diamond {
    fn show(&self, ui: &mut Ui, frame: &mut Frame, _: &mut Memory) -> Option<Vec2> {
        let slots = &frame.session.info.slots;
        let how = match slots.get(self.slot()).map(|slot| (slot.input, slot.rigid)) {
            Some((Input::Gamepad, _)) => tr!("diamond-with-gamepad"),
            Some((Input::Mouse, _)) => tr!("diamond-with-mouse"),
            Some((Input::Keyboard, _)) => tr!("diamond-with-keyboard"),
            Some((Input::Emg, true)) => tr!("diamond-one-at-a-time"),
            _ => tr!("diamond-combine"),
        };
        let waiting = self.wait_s() > 0.0;
        let count = tr!("task-count-of", count = self.slot() + 1, total = slots.len());
        let room = header(ui, tr!("stored-task-diamond"), how, &count);
        let (field, painter) = (Field::fit(room, HALF_SIZE), ui.painter());
        let cursor = field.at(frame.smoothed(self.cursor, Vec2::ZERO).0);
        let sprites = &mut frame.sprites;
        show_outline(sprites, &field);
        for (number, &corner) in CORNERS.iter().enumerate() {
            let (fill, ink) = match number.cmp(&self.corners_done) {
                std::cmp::Ordering::Less => (LINE, TEXT),
                std::cmp::Ordering::Equal => (GOOD, NIGHT),
                std::cmp::Ordering::Greater => (NIGHT, TEXT),
            };
            let radius = CORNER_RADIUS as f32 * field.scale;
            sprites.disc(field.at(corner), radius + 2.0, if fill == GOOD { TEXT } else { LINE });
            sprites.disc(field.at(corner), radius, fill);
            painter.text(field.at(corner), Align2::CENTER_CENTER, number + 1, theme::bold(20.0), ink);
        }
        sprites.path(self.path.iter().map(|&point| field.at(point)), 2.5, YELLOW);
        sprites.disc(cursor, 10.0, NIGHT);
        sprites.disc(cursor, 8.0, YELLOW);
        if waiting {
            let left = words::figure(Some(self.wait_s().ceil()), 0, "");
            painter.text(field.rect.center(), Align2::CENTER_CENTER, left, theme::bold(52.0), YELLOW);
        }
        field.pointer(ui)
    }
}

const CHART_HEIGHT: f32 = 312.0;

impl Results for Diamond {
    fn show_results(ui: &mut Ui, scored: &ScoredLog<Self>, _: &Viewer, _: &mut Panel) {
        let &ScoredLog { score, rows, .. } = scored;
        let tile = |run: &DiamondRun| {
            let input = words::capitalised(stored(&run.input));
            let (length, time) =
                (LENGTH.in_words(Some(run.path_length)), TIME.in_words(Some(run.duration_s)));
            let name = tr!("diamond-run", input = input, length = length, time = time);
            let performance = run.performance.map(|p| format!("P = {}", PERFORMANCE.in_words(Some(p))));
            (name, performance.unwrap_or(tr!("diamond-timed-out").into()))
        };
        widgets::figures(ui, &Vec::from_iter(score.runs.iter().map(tile)));
        widgets::card(ui, "", |ui| {
            let field = Field::allocate(ui, HALF_SIZE, CHART_HEIGHT);
            let mut outline = SpriteList::default();
            show_outline(&mut outline, &field);
            outline.paint(ui.painter());
            for (index, path) in trials(rows).enumerate() {
                let stroke = (3.5 - index as f32 % 3.0, SERIES[index % SERIES.len()]);
                field.path(ui.painter(), path.iter().map(|row| row.cursor), stroke);
            }
            charts::legend(ui, score.runs.iter().map(|run| stored(&run.input)));
            let meaning = if score.reference == "mouse" {
                tr!("diamond-against-mouse")
            } else {
                tr!("diamond-against-perimeter")
            };
            widgets::hint(ui, meaning);
        });
    }
}
