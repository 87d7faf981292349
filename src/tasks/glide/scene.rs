//! The flight's picture. The course moves from right to left, past the owl.

use bevy_egui::egui::{Color32, Rect, Ui, pos2, vec2};

use super::rules::{Glide, Opening};
use crate::language::{Message, msg, tr};
use crate::signal::Vec2;
use crate::task::{Doing, Prize, Task, TrialEnd, Verdict, seconds};
use crate::tasks::parts::round::scene::Surround;
use crate::tasks::parts::{Frame, Scene};
use crate::ui::art::{Picture, picture};
use crate::ui::sound::Sound;
use crate::ui::stage::plate;
use crate::ui::theme::{GOOD, HAND, MUTED};

/// How much of the course is in view ahead of the owl.
const AHEAD_S: f32 = 5.5;
const OWL_HEIGHT: f32 = 96.0;
/// From the owl's middle down to its feet.
const FEET: f32 = 0.31 * OWL_HEIGHT;
const LANTERN_HEIGHT: f32 = 58.0;
const TURF_SIZE: [f32; 2] = [224.0, 56.0];
/// Below this height the owl has landed.
const LANDED: f64 = 0.05;

#[derive(Default)]
pub struct Animation {
    surround: Surround,
    last_height: f64,
    climb_per_s: f32,
}

/// Where times and heights are on the screen.
struct Sky {
    window: Rect,
    owl_x: f32,
    zero_y: f32,
    points_per_s: f32,
    points_per_height: f32,
    now_s: f32,
}

impl Sky {
    fn x(&self, step: u32) -> f32 {
        self.owl_x + (seconds(step) as f32 - self.now_s) * self.points_per_s
    }

    fn y(&self, height: f64) -> f32 {
        self.zero_y - height as f32 * self.points_per_height
    }
}

impl Scene for Glide {
    const KEYS: Message = msg!("glide-keys");
    const POSTER: Option<(Picture, Message)> = Some((picture!("posters/glide"), msg!("glide-poster")));

    type Memory = Animation;

    fn show(&self, animation: &mut Animation, ui: &mut Ui, frame: &mut Frame) -> Option<Vec2> {
        let (room, now_s) =
            animation.surround.show(ui, frame, &self.round, picture!("sprites/firefly"), Self::AIM);
        let (window, owl_x) = (ui.clip_rect(), room.left() + 0.26 * room.width());
        let zero_y = if self.can_dive() { room.center().y } else { room.bottom() - FEET - 42.0 };
        let points_per_s = (window.right() - owl_x) / AHEAD_S;
        // The highest lanterns stay below the heading.
        let points_per_height = zero_y - room.top() - 0.6 * LANTERN_HEIGHT;
        let sky = Sky { window, owl_x, zero_y, points_per_s, points_per_height, now_s };
        show_ground(self, &sky, frame);
        for prize in self.round.prizes_in_view() {
            if sky.x(prize.mark) > window.right() + 80.0 || sky.x(prize.ends) < window.left() - 80.0 {
                continue;
            }
            if prize.wanted == Doing::Rest {
                show_nest(prize, &sky, frame)
            } else {
                show_gate(prize, &sky, frame)
            }
        }
        let is_at_gate = self.round.current().is_some_and(|prize| prize.wanted != Doing::Rest);
        if !self.is_rested && is_at_gate && self.round.ready_in_s() == 0.0 && !self.round.awaits_release() {
            plate(ui, room.center_top() + vec2(0.0, 46.0), &[(tr!("glide-let-go"), 18.0, GOOD)]);
        }
        animation.show_owl(self, &sky, frame);
        let mouse = ui.input(|input| input.pointer.latest_pos())?;
        Some(Vec2::Y * f64::from((zero_y - mouse.y) / sky.points_per_height))
    }

    fn react(&self, animation: &mut Animation, end: &TrialEnd) -> Option<Sound> {
        animation.surround.react(&self.round, end)
    }
}

impl Animation {
    fn show_owl(&mut self, glide: &Glide, sky: &Sky, frame: &mut Frame) {
        let climbed = (glide.height - std::mem::replace(&mut self.last_height, glide.height)) as f32;
        self.climb_per_s += (climbed - self.climb_per_s * frame.dt_s) * 6.0;
        let is_on_nest = glide
            .round
            .current()
            .is_some_and(|prize| prize.wanted == Doing::Rest && sky.x(prize.mark) < sky.owl_x);
        let has_landed = glide.height.abs() < LANDED && (is_on_nest || !glide.can_dive());
        let wings = [
            picture!("sprites/owl-level"),
            picture!("sprites/owl-up"),
            picture!("sprites/owl-level"),
            picture!("sprites/owl-down"),
        ];
        let picture = match () {
            _ if has_landed && is_on_nest => picture!("sprites/owl-asleep"),
            _ if has_landed => picture!("sprites/owl-sit"),
            _ if self.surround.is_glad() && frame.place.is_some() => picture!("sprites/owl-happy"),
            _ if frame.is_lively => wings[(7.0 * frame.time_s) as usize % 4],
            _ => wings[0],
        };
        let centre = pos2(sky.owl_x, sky.y(glide.height));
        // On the moving ground it hops along.
        let hop = if has_landed && !is_on_nest && glide.round.ready_in_s() == 0.0 {
            5.0 * frame.sway(0.9).abs()
        } else {
            0.0
        };
        let tilt_rad = if frame.is_lively { (-0.5 * self.climb_per_s).clamp(-0.35, 0.35) } else { 0.0 };
        frame.cast.show_hero(picture, centre - vec2(0.0, hop), OWL_HEIGHT).turned(tilt_rad);
        if has_landed && is_on_nest {
            let rise = 3.0 * frame.sway(1.5);
            frame.cast.show(picture!("sprites/snooze"), centre + vec2(36.0, -40.0 - rise), 24.0);
        }
    }
}

fn show_ground(glide: &Glide, sky: &Sky, frame: &mut Frame) {
    let (y, window) = (sky.zero_y + FEET, sky.window);
    if glide.can_dive() || frame.place.is_none() {
        return frame.cast.line(
            pos2(window.left(), y),
            pos2(window.right(), y),
            2.0,
            HAND.gamma_multiply(0.35),
        );
    }
    let [width, height] = TURF_SIZE;
    let first = window.left() - (sky.now_s * sky.points_per_s).rem_euclid(width);
    for tile in 0..=(window.width() / width).ceil() as u16 {
        let centre = pos2(first + width * (f32::from(tile) + 0.5), y + 0.19 * height);
        frame.cast.show(picture!("sprites/turf"), centre, height).stretched(width + 0.5);
    }
}

fn show_nest(nest: &Prize<Opening>, sky: &Sky, frame: &mut Frame) {
    let (from, to) = (sky.x(nest.mark), sky.x(nest.ends));
    let (middle, width) = (from.midpoint(to), to - from + OWL_HEIGHT);
    frame.cast.show(picture!("sprites/nest"), pos2(middle, sky.zero_y + FEET), 0.42 * width).stretched(width);
    if nest.verdict == Verdict::Open {
        let lean_rad = 0.12 * frame.sway(2.4);
        frame.cast.show(picture!("sprites/moon"), pos2(middle, sky.zero_y - 74.0), 44.0).turned(lean_rad);
    }
}

fn show_gate(gate: &Prize<Opening>, sky: &Sky, frame: &mut Frame) {
    let Opening { height, half_gap } = gate.detail;
    // An opening ends at the line of rest, since the owl must be in the air to pass.
    let [near, far] = [(height.abs() - half_gap).max(LANDED), (height.abs() + half_gap).min(1.0)]
        .map(|edge| sky.y(edge * height.signum()));
    let opening = Rect::from_two_pos(pos2(sky.x(gate.mark), near), pos2(sky.x(gate.ends), far));
    let (colour, opacity) = if gate.verdict == Verdict::Lost { (MUTED, 0.25) } else { (GOOD, 1.0) };
    // One that has been passed fades before it reaches the score.
    let opacity = opacity * (1.0 - (sky.owl_x - opening.right()) / 130.0).clamp(0.0, 1.0);
    if opacity == 0.0 {
        return;
    }
    frame.cast.rect(opening, colour.gamma_multiply(0.16 * opacity));
    for (y, outwards) in [(opening.top(), -1.0), (opening.bottom(), 1.0)] {
        frame.cast.line(
            pos2(opening.left(), y),
            pos2(opening.right(), y),
            3.0,
            colour.gamma_multiply(opacity),
        );
        for x in [opening.left(), opening.right()] {
            let lean_rad = 0.08 * frame.sway(2.1) * outwards;
            let tint = Color32::WHITE.gamma_multiply(opacity);
            frame
                .cast
                .show(
                    picture!("sprites/lantern"),
                    pos2(x, y + outwards * 0.27 * LANTERN_HEIGHT),
                    LANTERN_HEIGHT,
                )
                .turned(lean_rad)
                .tinted(tint);
        }
    }
    if !gate.verdict.is_won() {
        let hover = 3.0 * frame.sway(1.3);
        frame
            .cast
            .show(picture!("sprites/firefly"), pos2(opening.right() + 16.0, sky.y(height) + hover), 44.0)
            .faded(opacity);
    }
}
