//! Arcs and arrows.

use bevy_egui::egui::{self, Color32, Painter, Pos2, Shape, Stroke};

/// Points along a circle. Angles grow clockwise from the right, as on any screen.
pub fn arc(centre: Pos2, radius: f32, from_rad: f32, to_rad: f32) -> Vec<Pos2> {
    let pieces = ((to_rad - from_rad).abs() * 8.0).ceil().max(1.0);
    (0..=pieces as u8)
        .map(|piece| {
            centre + radius * egui::Vec2::angled(egui::lerp(from_rad..=to_rad, f32::from(piece) / pieces))
        })
        .collect()
}

/// A line with a head beyond its last point.
pub fn arrow(painter: &Painter, line: Vec<Pos2>, width: f32, colour: Color32) {
    let [.., before, end] = line[..] else { return };
    let along = (end - before).normalized() * (1.5 * width + 1.5);
    painter.line(line, Stroke::new(width, colour));
    let base = end - 0.2 * along;
    painter.add(Shape::convex_polygon(
        vec![base + 1.8 * along, base - along.rot90(), base + along.rot90()],
        colour,
        Stroke::NONE,
    ));
}
