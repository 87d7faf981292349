//! The app's mascot, cherries and stars.

use std::f32::consts::{PI, TAU};

use bevy_egui::egui::{self, Color32, Mesh, Painter, Pos2, Shape, Stroke, Vec2, vec2};

use super::shapes::arc;
use crate::ui::theme::{CHERRY, LEAF, NIGHT, YELLOW};

/// Fills an outline whose every point can be seen from `hub`, and smooths its edge.
fn fan(painter: &Painter, hub: Pos2, outline: Vec<Pos2>, colour: Color32) {
    let mut mesh = Mesh::default();
    [hub].iter().chain(&outline).for_each(|&point| mesh.colored_vertex(point, colour));
    let count = outline.len() as u32;
    (0..count).for_each(|corner| mesh.add_triangle(0, 1 + corner, 1 + (corner + 1) % count));
    painter.add(mesh);
    painter.add(Shape::closed_line(outline, Stroke::new(1.0, colour)));
}

/// `facing` is a unit vector on the screen, and `mouth` runs from 0, shut, to 1.
pub fn pacman(painter: &Painter, centre: Pos2, radius: f32, facing: Vec2, mouth: f32) {
    let half_gape = 0.08 + 0.72 * mouth;
    let throat = centre - facing * 0.15 * radius;
    let mut outline = arc(centre, radius, facing.angle() + half_gape, facing.angle() + TAU - half_gape);
    outline.push(throat);
    fan(painter, throat, outline, YELLOW);
    // The eye stays on top when he turns round.
    let up = if facing.x < -0.01 { -facing.rot90() } else { facing.rot90() };
    painter.circle_filled(centre + radius * (0.55 * up + 0.05 * facing), 0.13 * radius, NIGHT);
}

pub fn cherry(painter: &Painter, centre: Pos2, radius: f32) {
    let at = |x: f32, y: f32| centre + radius * vec2(x, y);
    let stem = Stroke::new((0.11 * radius).max(1.0), LEAF);
    for (x, y, shade) in [(0.45, 0.25, 0.82), (-0.42, 0.38, 1.0)] {
        let curve = [at(x, y), at(x * 0.6, -0.55), at(0.25, -0.95)];
        painter.add(egui::epaint::QuadraticBezierShape::from_points_stroke(
            curve,
            false,
            Color32::TRANSPARENT,
            stem,
        ));
        painter.circle_filled(at(x, y), 0.55 * radius, NIGHT.lerp_to_gamma(CHERRY, shade));
        painter.circle_filled(at(x - 0.19, y - 0.19), 0.13 * radius, Color32::from_white_alpha(190));
    }
    painter.add(Shape::convex_polygon(
        vec![at(0.25, -0.95), at(0.55, -1.15), at(0.98, -1.0), at(0.62, -0.74)],
        LEAF,
        Stroke::NONE,
    ));
}

/// Filled when it has been won, and an outline until then.
pub fn star(painter: &Painter, centre: Pos2, radius: f32, won: bool) {
    let point = |n: u8| {
        centre + radius * [1.0, 0.48][usize::from(n % 2)] * Vec2::angled(f32::from(n) * PI / 5.0 - PI / 2.0)
    };
    let outline = (0..10).map(point).collect();
    if won {
        fan(painter, centre, outline, YELLOW);
    } else {
        painter.add(Shape::closed_line(outline, Stroke::new(1.0, crate::ui::theme::LINE)));
    }
}
