//! A picture of each gesture, as the wearer sees their own arm.
//!
//! Shapes are given for a right arm in a box 200 units wide, with the wrist at the origin and the
//! fingers pointing up; a left arm is its mirror image.

use std::f32::consts::{FRAC_PI_2, PI};

use bevy_egui::egui::emath::Rot2;
use bevy_egui::egui::{Align2, Color32, Mesh, Painter, Pos2, Rect, Shape, Stroke, Vec2, vec2};

use super::field::{arc, arrow};
use crate::signal::{Arm, Gesture};
use crate::ui::theme::{self, GOOD, HAND, HAND_LINE, LINE, MUTED, NIGHT, RAISED, YELLOW};

/// A rounded bar through some points, with its radius at the first and at the last.
type Limb = (&'static [(f32, f32)], f32, f32);

const FOREARM: Limb = (&[(0.0, 78.0), (0.0, 0.0)], 21.0, 15.0);
const PALM: [Limb; 3] = [
    (&[(-3.0, -6.0), (-11.0, -40.0)], 13.0, 11.0),
    (&[(3.0, -6.0), (11.0, -38.0)], 13.0, 11.0),
    (&[(0.0, -10.0), (0.0, -42.0)], 11.0, 11.0),
];
/// Seen flat, with the thumb on the left.
const FLAT: [Limb; 5] = [
    (&[(17.0, -40.0), (18.0, -74.0)], 5.2, 4.6),
    (&[(6.0, -44.0), (6.5, -85.0)], 5.8, 5.0),
    (&[(-5.0, -44.0), (-5.0, -89.0)], 5.8, 5.0),
    (&[(-16.0, -44.0), (-16.5, -83.0)], 5.8, 5.0),
    (&[(-9.0, -12.0), (-26.0, -30.0), (-33.0, -49.0)], 10.0, 5.5),
];
const SPREAD: [Limb; 5] = [
    (&[(16.0, -38.0), (39.0, -65.0)], 5.4, 4.6),
    (&[(6.0, -44.0), (18.0, -84.0)], 5.8, 5.0),
    (&[(-5.0, -44.0), (-7.0, -90.0)], 5.8, 5.0),
    (&[(-15.0, -44.0), (-31.0, -81.0)], 5.8, 5.0),
    (&[(-9.0, -12.0), (-31.0, -24.0), (-50.0, -36.0)], 10.0, 5.5),
];
const CLENCHED: [Limb; 5] = [
    (&[(17.0, -48.0), (15.0, -31.0)], 6.0, 5.5),
    (&[(6.5, -53.0), (5.5, -31.0)], 6.4, 5.8),
    (&[(-5.0, -55.0), (-5.0, -31.0)], 6.4, 5.8),
    (&[(-16.5, -53.0), (-15.0, -33.0)], 6.4, 5.8),
    (&[(-13.0, -14.0), (-24.0, -30.0), (-4.0, -36.0)], 9.0, 6.0),
];
/// Seen from above with the thumb on top, so that the palm faces left.
const EDGE: [Limb; 3] = [
    (&[(0.0, -4.0), (2.0, -44.0)], 14.5, 11.0),
    (&[(3.0, -44.0), (1.0, -68.0), (-3.0, -87.0)], 9.0, 5.5),
    (&[(-3.0, -12.0), (-13.0, -33.0), (-15.0, -53.0)], 10.0, 5.5),
];
const LOOSE: [Limb; 5] = [
    (&[(0.0, -4.0), (2.0, -42.0)], 14.5, 12.0),
    (&[(0.0, -42.0), (-12.0, -58.0), (-27.0, -60.0)], 6.5, 4.8),
    (&[(2.0, -44.0), (-8.0, -65.0), (-25.0, -70.0)], 7.0, 5.0),
    (&[(5.0, -44.0), (-1.0, -70.0), (-18.0, -80.0)], 8.0, 5.2),
    (&[(-3.0, -12.0), (-17.0, -28.0), (-25.0, -44.0)], 10.0, 5.5),
];

#[derive(Clone, Copy)]
struct Pen<'a> {
    painter: &'a Painter,
    wrist: Pos2,
    scale: f32,
    /// -1 mirrors the whole picture, and `flip` the hand alone.
    mirror: f32,
    flip: f32,
    turn: Rot2,
    /// Below 1 the colours are mixed with the background.
    strength: f32,
}

impl Pen<'_> {
    fn ink(&self, colour: Color32) -> Color32 {
        NIGHT.lerp_to_gamma(colour, self.strength)
    }

    fn at(&self, (x, y): (f32, f32)) -> Pos2 {
        self.wrist + self.turn * vec2(x * self.flip, y) * vec2(self.mirror, 1.0) * self.scale
    }

    fn turned(self, angle_rad: f32) -> Self {
        Self { turn: self.turn * Rot2::from_angle(angle_rad), ..self }
    }

    fn limb(&self, &(points, first_radius, last_radius): &Limb, grown: f32, colour: Color32) {
        let radius = |joint: usize| {
            (first_radius + (last_radius - first_radius) * joint as f32 / (points.len() - 1) as f32 + grown)
                * self.scale
        };
        for joint in 1..points.len() {
            let (from, to) = (self.at(points[joint - 1]), self.at(points[joint]));
            let along = (to - from).angle();
            let outline = [
                arc(to, radius(joint), along - FRAC_PI_2, along + FRAC_PI_2),
                arc(from, radius(joint - 1), along + FRAC_PI_2, along + 1.5 * PI),
            ];
            self.painter.add(match colour {
                HAND => unsmoothed(&outline.concat(), self.ink(colour)),
                _ => Shape::convex_polygon(outline.concat(), self.ink(colour), Stroke::NONE),
            });
        }
    }

    fn outlined(&self, limb: &Limb) {
        self.limb(limb, 1.3, HAND_LINE);
        self.limb(limb, 0.0, HAND);
    }

    fn line(&self, points: &[(f32, f32)]) {
        let line = points.iter().map(|&point| self.at(point)).collect();
        self.painter.line(line, Stroke::new(1.3 * self.scale, self.ink(HAND_LINE)));
    }

    fn forearm(&self) {
        self.outlined(&FOREARM);
        self.limb(&(&[(-19.0, 60.0), (19.0, 60.0)], 5.0, 5.0), 0.0, NIGHT);
        const PODS: [Limb; 4] = [
            (&[(-18.0, 52.0), (-18.5, 68.0)], 4.6, 4.6),
            (&[(-6.0, 52.0), (-6.2, 68.0)], 5.2, 5.2),
            (&[(6.0, 52.0), (6.2, 68.0)], 5.2, 5.2),
            (&[(18.0, 52.0), (18.5, 68.0)], 4.6, 4.6),
        ];
        PODS.iter().for_each(|pod| self.limb(pod, 0.0, LINE));
        self.painter.circle_filled(self.at((-6.0, 60.0)), 2.2 * self.scale, self.ink(GOOD));
    }

    /// Fingers with lines between them, and the palm over their roots.
    fn flat_hand(&self, digits: &[Limb; 5]) {
        PALM.iter().for_each(|limb| self.limb(limb, 1.3, HAND_LINE));
        digits.iter().for_each(|digit| self.outlined(digit));
        PALM.iter().for_each(|limb| self.limb(limb, 0.0, HAND));
        self.limb(&(&[(0.0, 6.0), (0.0, -6.0)], 14.6, 14.6), 0.0, HAND);
    }

    fn hand_on_edge(&self, limbs: &[Limb]) {
        limbs.iter().for_each(|limb| self.outlined(limb));
        self.limb(&(&[(0.0, 6.0), (3.0, -24.0), (5.0, -42.0)], 14.6, 7.0), 0.0, HAND);
    }

    fn arrow(&self, path: impl Iterator<Item = Vec2>, colour: Color32) {
        let line = path.map(|point| self.at(point.into())).collect();
        arrow(self.painter, line, 4.5 * self.scale, self.ink(colour));
    }

    /// An arrow beyond the fingertips, from straight ahead to `angle_rad`.
    fn sweep(&self, angle_rad: f32) {
        let path = (0..=10u8)
            .map(|step| Rot2::from_angle(angle_rad * (0.08 + 0.075 * f32::from(step))) * vec2(0.0, -105.0));
        self.arrow(path, YELLOW);
    }

    /// An arrow across the forearm, rolling towards positive or negative x.
    fn roll(&self, sign: f32) {
        let path = (0..=12u8).map(|step| {
            Vec2::angled(PI - 0.2 - 0.2 * f32::from(step)) * vec2(36.0 * sign, -15.0) + vec2(0.0, 32.0)
        });
        self.arrow(path, YELLOW.lerp_to_gamma(theme::WARN, 0.6));
    }
}

/// This is needed because anti-aliasing leaves a seam where two shapes of skin overlap.
fn unsmoothed(convex: &[Pos2], colour: Color32) -> Shape {
    let mut mesh = Mesh::default();
    convex.iter().for_each(|&corner| mesh.colored_vertex(corner, colour));
    (2..convex.len() as u32).for_each(|corner| mesh.add_triangle(0, corner - 1, corner));
    mesh.into()
}

fn single(painter: &Painter, room: Rect, name: &str, arm: Arm, strength: f32) {
    let scale = room.size().min_elem() / 220.0;
    let mirror = if arm == Arm::Left { -1.0 } else { 1.0 };
    let wrist = room.center() + vec2(0.0, 8.0 * scale);
    let upright = Pen { painter, wrist, scale, mirror, flip: 1.0, turn: Rot2::IDENTITY, strength };
    let ghost = |pen: Pen, limbs: &[Limb]| limbs.iter().for_each(|limb| pen.limb(limb, 0.0, RAISED));
    match name {
        "flexion" | "extension" => {
            let angle_rad = if name == "flexion" { -0.95 } else { 0.9 };
            ghost(upright, &EDGE);
            upright.forearm();
            upright.turned(angle_rad).hand_on_edge(&EDGE);
            upright.sweep(angle_rad);
        }
        "radial" | "ulnar" => {
            // From the side, pointing inwards with the thumb up.
            let side = Pen { wrist: room.center() + vec2(8.0 * scale * mirror, 0.0), flip: -1.0, ..upright }
                .turned(-FRAC_PI_2);
            let angle_rad = if name == "radial" { 0.5 } else { -0.6 };
            ghost(side, &[&PALM[..], &FLAT].concat());
            side.forearm();
            side.turned(angle_rad).flat_hand(&FLAT);
            Pen { flip: 1.0, ..side }.sweep(1.2 * angle_rad);
        }
        "pronation" => {
            upright.forearm();
            upright.flat_hand(&FLAT);
            for (points, ..) in &FLAT {
                let nail = upright.at(points[points.len() - 1]);
                painter.circle_stroke(nail, 2.8 * scale, Stroke::new(scale, upright.ink(HAND_LINE)));
            }
            upright.roll(-1.0);
        }
        "supination" => {
            let palm_up = Pen { flip: -1.0, ..upright };
            upright.forearm();
            palm_up.flat_hand(&FLAT);
            palm_up.line(&[(-17.0, -35.0), (-7.0, -28.0), (-2.0, -18.0), (-2.0, -7.0)]);
            palm_up.line(&[(-10.0, -42.0), (3.0, -36.0), (18.0, -34.0)]);
            upright.roll(1.0);
        }
        "fist" => {
            let curled = Pen { flip: -1.0, ..upright };
            upright.forearm();
            curled.flat_hand(&CLENCHED);
            CLENCHED.iter().for_each(|digit| curled.outlined(digit));
        }
        "open" => {
            upright.forearm();
            upright.flat_hand(&SPREAD);
        }
        _ => {
            upright.forearm();
            upright.hand_on_edge(&LOOSE);
        }
    }
}

/// A combined gesture is shown as its two parts, side by side.
pub fn gesture(painter: &Painter, room: Rect, gesture: &Gesture, arm: Arm) {
    faded_gesture(painter, room, gesture, arm, 1.0);
}

pub fn faded_gesture(painter: &Painter, room: Rect, gesture: &Gesture, arm: Arm, strength: f32) {
    let parts: Vec<&str> = gesture.parts().collect();
    let [first, second] = parts[..] else { return single(painter, room, gesture.name(), arm, strength) };
    let (left, right) = room.split_left_right_at_fraction(0.5);
    single(painter, left.with_max_x(left.right() - 10.0), first, arm, strength);
    single(painter, right.with_min_x(right.left() + 10.0), second, arm, strength);
    let font = theme::bold(room.height().min(room.width() / 2.0) / 6.0);
    painter.text(room.center(), Align2::CENTER_CENTER, "+", font, MUTED);
}
