//! A new place, and something new to wear, for each day of a programme.

use bevy_egui::egui::{Color32, Painter, Pos2, Shape, Stroke, StrokeKind, vec2};

use super::field::Field;
use super::shapes::arc;
use crate::signal::Vec2;
use crate::ui::theme::{CHERRY, GOOD, LEAF, LILAC, NIGHT, TEXT, WARN};

#[derive(Clone, Copy)]
enum Motif {
    Dots,
    Bubbles,
    Sparkles,
    Waves,
    Peaks,
}

/// Convex pieces, in pacman's radii from his centre, with y down.
type Hat = &'static [&'static [(f32, f32)]];

const BOW: Hat = &[&[(0.0, -1.0), (-0.65, -0.7), (-0.65, -1.4)], &[(0.0, -1.0), (0.65, -1.4), (0.65, -0.7)]];
const CAP: Hat = &[
    &[(-0.7, -0.75), (-0.5, -1.25), (0.0, -1.4), (0.5, -1.25), (0.7, -0.75)],
    &[(0.0, -0.92), (1.25, -0.9), (1.25, -0.72), (0.0, -0.75)],
];
const CONE: Hat = &[&[(-0.5, -0.85), (0.0, -1.95), (0.5, -0.85)]];
const EARS: Hat =
    &[&[(-0.85, -0.55), (-0.85, -1.4), (-0.2, -0.95)], &[(0.2, -0.95), (0.85, -1.4), (0.85, -0.55)]];
const BOAT: Hat =
    &[&[(-1.0, -1.2), (1.0, -1.2), (0.6, -0.8), (-0.6, -0.8)], &[(-0.45, -1.2), (0.0, -1.75), (0.45, -1.2)]];
const TOPPER: Hat = &[
    &[(-0.85, -1.0), (0.85, -1.0), (0.85, -0.82), (-0.85, -0.82)],
    &[(-0.55, -1.75), (0.55, -1.75), (0.48, -0.9), (-0.48, -0.9)],
];
const SPROUT: Hat = &[
    &[(0.0, -0.95), (-0.6, -1.15), (-0.8, -1.65), (-0.2, -1.45)],
    &[(0.0, -0.95), (0.2, -1.45), (0.8, -1.65), (0.6, -1.15)],
];
const WIZARD: Hat =
    &[&[(-1.05, -0.75), (0.0, -1.15), (1.05, -0.75)], &[(-0.5, -0.9), (-0.35, -2.1), (0.5, -0.9)]];
const CROWN: Hat = &[
    &[(-0.6, -0.8), (-0.8, -1.6), (0.2, -0.8)],
    &[(-0.5, -0.8), (0.0, -1.75), (0.5, -0.8)],
    &[(-0.2, -0.8), (0.8, -1.6), (0.6, -0.8)],
];

#[derive(Clone, Copy)]
pub struct Scenery {
    pub name: &'static str,
    colour: Color32,
    motif: Motif,
    hat: Hat,
}

impl Scenery {
    /// The ten places come round again after day 10.
    pub fn of_day(day: u32) -> Self {
        let places: [(&str, Color32, Motif, Hat); 10] = [
            ("the Arcade", GOOD, Motif::Dots, &[]),
            ("the Blossom Garden", LILAC, Motif::Sparkles, BOW),
            ("the Hills", LEAF, Motif::Peaks, CAP),
            ("the Funfair", WARN, Motif::Bubbles, CONE),
            ("the Rooftops", TEXT, Motif::Peaks, EARS),
            ("the Harbour", GOOD, Motif::Waves, BOAT),
            ("the Theatre", CHERRY, Motif::Sparkles, TOPPER),
            ("the Lily Pond", LEAF, Motif::Bubbles, SPROUT),
            ("the Wizard's Tower", LILAC, Motif::Waves, WIZARD),
            ("the Palace", WARN, Motif::Sparkles, CROWN),
        ];
        let (name, colour, motif, hat) = places[day.saturating_sub(1) as usize % places.len()];
        Self { name, colour, motif, hat }
    }

    /// It draws only lines and dots, since filling the field is slow without a GPU.
    pub fn draw_field(&self, painter: &Painter, field: &Field) {
        painter.rect_stroke(field.rect, 16, Stroke::new(3.0, self.colour), StrokeKind::Outside);
        let (faint, size) = (NIGHT.lerp_to_gamma(self.colour, 0.26), 0.13 * field.scale);
        let stroke = Stroke::new(1.5, faint);
        for (column, row) in (-7..=7)
            .flat_map(|column| (-3..=3).map(move |row| (column, row)))
            .filter(|(column, row)| (column + row) % 2 == 0)
        {
            let at = field.at(Vec2::new(f64::from(column), 1.2 * f64::from(row)));
            let line = |points: &[(f32, f32)]| {
                Shape::line(points.iter().map(|&(x, y)| at + size * vec2(x, y)).collect(), stroke)
            };
            painter.add(match self.motif {
                Motif::Dots => Shape::circle_filled(at, 0.4 * size, faint),
                Motif::Bubbles => Shape::circle_stroke(at, size * (0.6 + 0.2 * (column % 3) as f32), stroke),
                Motif::Sparkles => {
                    Shape::Vec(vec![line(&[(-0.8, 0.0), (0.8, 0.0)]), line(&[(0.0, -0.8), (0.0, 0.8)])])
                }
                Motif::Peaks => line(&[(-1.5, 0.6), (-0.5, -0.7), (0.2, 0.2), (0.7, -0.2), (1.5, 0.6)]),
                Motif::Waves => Shape::Vec(
                    [-0.7, 0.7]
                        .map(|x| Shape::line(arc(at + vec2(x * size, 0.0), 0.75 * size, 0.35, 2.8), stroke))
                        .into(),
                ),
            });
        }
    }

    pub fn draw_hat(&self, painter: &Painter, head: Pos2, radius: f32) {
        for piece in self.hat {
            painter.add(Shape::convex_polygon(
                piece.iter().map(|&(x, y)| head + radius * vec2(x, y)).collect(),
                self.colour,
                Stroke::NONE,
            ));
        }
    }
}
