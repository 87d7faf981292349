//! A gesture's pattern round the band: each electrode's activity as a distance from the centre.

use std::f32::consts::TAU;

use bevy_egui::egui::{Align2, Color32, Mesh, Painter, Pos2, Rect, Shape, Stroke, Vec2};

use super::theme::{self, GOOD, LINE, MUTED, NIGHT, YELLOW};

/// The stored pattern's strongest electrode reaches this share of the ring, which leaves room for a firmer gesture.
const STORED_REACH: f32 = 0.75;
/// Nothing is drawn nearer to the centre, so that a quiet electrode still has a corner.
const HUB: f32 = 0.08;
/// On a smaller ring, or with more electrodes, their numbers could not be read.
const LEAST_NUMBERED_RADIUS: f32 = 44.0;
const MOST_NUMBERED: usize = 16;

/// The direction of an electrode from the centre. The first is at the top, as in the fit check.
pub fn outward(channel: usize, channels: usize) -> Vec2 {
    Vec2::angled(TAU * (channel as f32 / channels as f32 - 0.25))
}

/// Draws `live` over `stored`. Both are activity above rest, and `full` fills the ring while nothing is stored.
pub fn show(painter: &Painter, area: Rect, live: &[f32], stored: Option<&[f32]>, full: f32) {
    let (centre, outer) = (area.center(), 0.5 * area.size().min_elem());
    let channels = stored.map_or(live.len(), <[f32]>::len);
    let is_numbered = outer >= LEAST_NUMBERED_RADIUS && channels <= MOST_NUMBERED;
    let radius = if is_numbered { outer - 13.0 } else { outer - 2.0 };
    painter.circle(centre, radius, NIGHT, Stroke::new(1.5, LINE));
    for channel in 0..channels {
        let way = outward(channel, channels);
        painter.line_segment([centre, centre + radius * way], Stroke::new(1.0, LINE));
        if is_numbered {
            painter.text(
                centre + (radius + 8.0) * way,
                Align2::CENTER_CENTER,
                channel + 1,
                theme::bold(11.0),
                MUTED,
            );
        }
    }
    let full = stored.map_or(full, |stored| stored.iter().copied().fold(0.0, f32::max) / STORED_REACH);
    let corners = |levels: &[f32]| {
        let reach =
            |level: &f32| Some(level / full).filter(|share| share.is_finite()).unwrap_or(0.0).clamp(HUB, 1.0);
        Vec::from_iter(
            levels
                .iter()
                .enumerate()
                .map(|(channel, level)| centre + radius * reach(level) * outward(channel, channels)),
        )
    };
    if let Some(stored) = stored {
        star(painter, centre, corners(stored), GOOD, 0.35);
    }
    star(painter, centre, corners(live), YELLOW, 0.0);
}

/// One or two electrodes make no shape, so they get a bar each.
fn star(painter: &Painter, centre: Pos2, corners: Vec<Pos2>, colour: Color32, opacity: f32) {
    if corners.len() < 3 {
        let width = if opacity > 0.0 { 12.0 } else { 4.0 };
        return corners
            .into_iter()
            .for_each(|corner| _ = painter.line_segment([centre, corner], (width, colour)));
    }
    // The shape need not be convex, so it is filled triangle by triangle.
    let (mut fill, count) = (Mesh::default(), corners.len() as u32);
    for &corner in corners.iter().chain([&centre]) {
        fill.colored_vertex(corner, colour.gamma_multiply(opacity));
    }
    (0..count).for_each(|corner| fill.add_triangle(corner, (corner + 1) % count, count));
    painter.add(Shape::mesh(fill));
    // Segments are drawn separately, because the joins of a sharp corner would show as spikes.
    for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        painter.line_segment([from, to], (2.0, colour));
    }
}
