//! A task's coordinates on the screen, and the arcs and arrows that are drawn there.

use bevy_egui::egui::{self, Color32, Painter, Pos2, Rect, Shape, Stroke, vec2};

use crate::signal::Vec2;

/// A task's own coordinates, with y up, fitted into part of the screen.
#[derive(Clone, Copy)]
pub struct Field {
    pub rect: Rect,
    /// The screen's points for each of the task's units.
    pub scale: f32,
}

impl Field {
    pub fn fit(room: Rect, half_size: Vec2) -> Self {
        let size = 2.0 * vec2(half_size.x as f32, half_size.y as f32);
        let scale = (room.size() / size).min_elem().max(0.01);
        Self { rect: Rect::from_center_size(room.center(), size * scale), scale }
    }

    /// Takes the full width and up to `height` of `ui`.
    pub fn allocate(ui: &mut egui::Ui, half_size: Vec2, height: f32) -> Self {
        let (room, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), egui::Sense::hover());
        Self::fit(room, half_size)
    }

    pub fn at(&self, point: Vec2) -> Pos2 {
        self.rect.center() + on_screen(point) * self.scale
    }

    /// The point under the mouse.
    pub fn pointer(&self, ui: &egui::Ui) -> Option<Vec2> {
        let position = ui.input(|input| input.pointer.latest_pos())?;
        let offset = (position - self.rect.center()) / self.scale;
        Some(Vec2::new(offset.x.into(), (-offset.y).into()))
    }

    /// A line through `points`, without those too close together to see.
    pub fn path(&self, painter: &Painter, points: impl IntoIterator<Item = Vec2>, stroke: impl Into<Stroke>) {
        let mut line: Vec<Pos2> = points.into_iter().map(|point| self.at(point)).collect();
        line.dedup_by(|next, kept| next.distance(*kept) < 2.5);
        painter.line(line, stroke.into());
    }
}

pub fn on_screen(vector: Vec2) -> egui::Vec2 {
    vec2(vector.x as f32, -vector.y as f32)
}

/// Points along a circle. Angles grow clockwise from the right, as on any screen.
pub fn arc(centre: Pos2, radius: f32, from_rad: f32, to_rad: f32) -> Vec<Pos2> {
    let pieces = ((to_rad - from_rad).abs() * 8.0).ceil().max(1.0);
    let angle_rad = |piece: u8| egui::lerp(from_rad..=to_rad, f32::from(piece) / pieces);
    (0..=pieces as u8).map(|piece| centre + radius * egui::Vec2::angled(angle_rad(piece))).collect()
}

/// A line with a head beyond its last point.
pub fn arrow(painter: &Painter, line: Vec<Pos2>, width: f32, colour: Color32) {
    let [.., before, end] = line[..] else { return };
    let along = (end - before).normalized() * (1.5 * width + 1.5);
    painter.line(line, Stroke::new(width, colour));
    let base = end - 0.2 * along;
    let head = vec![base + 1.8 * along, base - along.rot90(), base + along.rot90()];
    painter.add(Shape::convex_polygon(head, colour, Stroke::NONE));
}
