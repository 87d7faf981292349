//! The Fitts' test on the screen: its form, and an arrow on a rail that is slid and turned into an outline.

use std::f32::consts::FRAC_PI_2;

use super::rules::{Fitts, FittsSettings};
use crate::tasks::prelude::screen::*;

impl Form for Fitts {
    const HAS_DIAGONALS: bool = true;

    fn show_options(ui: &mut Ui, settings: &mut FittsSettings) {
        field(ui, tr!("task-form-targets"), |ui| {
            for distance in &mut settings.distances {
                number(ui, distance, 0.1..=2.0, tr!("fitts-distance"), "");
            }
            for width in &mut settings.widths {
                number(ui, width, 0.01..=1.0, tr!("task-form-width"), "");
            }
        });
        field(ui, tr!("task-form-rules"), |ui| {
            number(ui, &mut settings.k, 0.0..=2.0, "k", "");
            number(ui, &mut settings.dwell_s, 0.0..=10.0, tr!("task-form-dwell"), " s");
            number(ui, &mut settings.timeout_s, 1.0..=300.0, tr!("task-form-time-out"), " s");
            number(ui, &mut settings.gain, 0.05..=10.0, tr!("task-form-gain"), "");
            if *settings != FittsSettings::default() && ui.button(tr!("fitts-as-in-paper")).clicked() {
                *settings = FittsSettings::default();
            }
        });
    }

    fn briefing(_: &FittsSettings, mapping: Option<&Mapping>) -> Briefing {
        Briefing::of_directions(
            mapping,
            [
                tr!("fitts-effect-left"),
                tr!("fitts-effect-right"),
                tr!("fitts-effect-clockwise"),
                tr!("fitts-effect-anticlockwise"),
            ],
        )
    }
}

/// The turn at the cursor's furthest reach. Turning is clockwise for y above 0, as the hand turns.
const FULL_TURN_RAD: f64 = 1.65;
const HUB_RADIUS: f32 = 9.0;

impl Scene for Fitts {
    fn show(&self, ui: &mut Ui, frame: &mut Frame, _: &mut Memory) -> Option<Vec2> {
        draw(ui, self, frame).pointer(ui)
    }
}

fn draw(ui: &mut Ui, test: &Fitts, frame: &mut Frame) -> Field {
    let (done, total) = test.schedule.progress();
    let practising = test.schedule.is_practice();
    let title = if practising { tr!("task-practice") } else { tr!("stored-task-fitts") };
    let room = header(ui, title, "", &tr!("task-count-of", count = (done + 1).min(total), total = total));
    let reach = test.settings.reach();
    let length = (0.42 * room.height()).min(0.17 * room.width());
    let rail = room.shrink2(vec2(0.75 * length, 0.0));
    let (rail_y, unit) = (room.top() + 0.62 * room.height(), rail.width() / 2.0 / reach as f32);
    let hub = |point: Vec2| pos2(rail.center().x + point.x as f32 * unit, rail_y);
    let angle = |y: f64| (y / reach * FULL_TURN_RAD) as f32 - FRAC_PI_2;
    frame.sprites.line(pos2(rail.left(), rail_y), pos2(rail.right(), rail_y), 4.0, LINE);

    let target = test.schedule.shown();
    let (cursor, _) = frame.smoothed(test.cursor, Vec2::ZERO);
    let inside = test.dwell().is_some();
    if let Some(target) = target {
        // The slot shows how far the hub may be off, and the fan how far the arrow may lean.
        let (centre, slack) = (hub(target.centre), target.width / 2.0);
        let rim =
            art::arc(centre, length + 12.0, angle(target.centre.y - slack), angle(target.centre.y + slack));
        show_target(&mut frame.sprites, centre, &rim, slack as f32 * unit, if inside { GOOD } else { TEXT });
        let gap = target.centre - cursor;
        let advice = if inside {
            tr!("task-hold-still").into()
        } else {
            guide(hub(cursor), length, angle(cursor.y), gap, slack, frame)
        };
        advise(ui, room.with_max_y(room.bottom() - 8.0), &advice, inside);
    } else if test.schedule.wait_s() > 1.0 {
        let order = if done == 0 { tr!("task-get-ready") } else { tr!("task-rest-your-arm") };
        countdown(ui, room.translate(vec2(0.0, -0.12 * room.height())), order, test.schedule.wait_s());
    }
    show_cursor(&mut frame.sprites, hub(cursor), length, angle(cursor.y), if inside { GOOD } else { YELLOW });
    if let Some(dwell) = test.dwell() {
        frame.sprites.ring(hub(cursor), 36.0, 1.0, 7.0, LINE);
        frame.sprites.ring(hub(cursor), 36.0, dwell as f32, 7.0, GOOD);
    }
    // For the mouse, height stands for the turn.
    Field::fit(rail, Vec2::splat(reach))
}

fn show_target(sprites: &mut SpriteList, centre: Pos2, rim: &[Pos2], slack: f32, edge: Color32) {
    // The fan is filled with spokes, each as wide as lets it end within the edges.
    for &[from, to] in rim.array_windows() {
        let spokes = (from.distance(to) / 2.0).ceil();
        for spoke in 0..spokes as u16 {
            sprites.line(centre, from.lerp(to, (f32::from(spoke) + 0.5) / spokes), 4.0, RAISED);
        }
    }
    sprites.path([&[centre], rim, &[centre]].concat(), 2.5, edge);
    let end = vec2((slack - 5.0).max(0.0), 0.0);
    sprites.capsule(centre - end, centre + end, HUB_RADIUS + 7.5, edge);
    sprites.capsule(centre - end, centre + end, HUB_RADIUS + 5.0, RAISED);
}

fn show_cursor(sprites: &mut SpriteList, hub: Pos2, length: f32, angle_rad: f32, colour: Color32) {
    sprites.arrow(vec![hub, hub + length * egui::Vec2::angled(angle_rad)], 5.0, colour);
    sprites.disc(hub, HUB_RADIUS + 2.0, colour);
    sprites.disc(hub, HUB_RADIUS - 2.0, NIGHT);
}

/// Draws small arrows for what is still to be done, and says it in words.
fn guide(hub: Pos2, length: f32, angle_rad: f32, gap: Vec2, slack: f64, frame: &mut Frame) -> String {
    // Outside the target at least one axis is further off than this.
    let off = |distance: f64| distance.abs() > 0.7 * slack;
    let mut ways = Vec::new();
    if off(gap.x) {
        let sign = gap.x.signum() as f32;
        frame.sprites.arrow(vec![hub + vec2(-10.0 * sign, 44.0), hub + vec2(34.0 * sign, 44.0)], 4.0, MUTED);
        ways.push(if gap.x < 0.0 {
            (Direction::Left, tr!("fitts-slide-left"))
        } else {
            (Direction::Right, tr!("fitts-slide-right"))
        });
    }
    if off(gap.y) {
        let sign = gap.y.signum() as f32;
        let arc = art::arc(hub, 0.72 * length, angle_rad + 0.1 * sign, angle_rad + 0.45 * sign);
        frame.sprites.arrow(arc, 4.0, MUTED);
        ways.push(if gap.y < 0.0 {
            (Direction::Down, tr!("fitts-turn-anticlockwise"))
        } else {
            (Direction::Up, tr!("fitts-turn-clockwise"))
        });
    }
    let mapping = &frame.session.info.control.mapping;
    let say = |&(way, plain): &(Direction, &str)| match mapping.gesture(way) {
        Some(gesture) if frame.session.input() == Input::Emg => how_to_within(gesture),
        _ => plain.to_owned(),
    };
    words::capitalised(&in_words(&Vec::from_iter(ways.iter().map(say))))
}
