//! Says that the signal no longer fits, with a picture of what to check on the band.

use bevy_egui::egui::epaint::RectShape;
use bevy_egui::egui::{Painter, Pos2, Shape};

use super::prelude::*;
use crate::decode::MisfitCause;
use crate::engine::misfit_advice;
use crate::signal::Electrodes;
use crate::ui::pattern::outward;

const SKIN: Color32 = Color32::from_rgb(0xd9, 0xa8, 0x86);
const MOST_DRAWN: usize = 16;

/// The picture with the cause and its remedy beside it, and then `what_next`.
pub fn explain(ui: &mut Ui, cause: MisfitCause, feed: &Feed, picture_size: f32, what_next: &str) {
    ui.horizontal_top(|ui| {
        let area = widgets::space(ui, vec2(picture_size, picture_size));
        draw(ui.painter(), area, cause, feed);
        ui.add_space(8.0);
        ui.vertical(|ui| {
            widgets::trouble(ui, &misfit_advice(cause, feed));
            hint(ui, what_next);
        });
    });
}

/// A card at the foot of a task that goes on. Gives its area.
pub fn show(ui: &mut Ui, room: Rect, cause: MisfitCause, feed: &Feed, is_learning: bool) -> Rect {
    let size = vec2(theme::scaled(ui, 980.0), theme::scaled(ui, 116.0)).min(room.size());
    let card = Align2::CENTER_BOTTOM.align_size_within_rect(size, room);
    // The card's background is filled in last, because its size depends on the text.
    let background = ui.painter().add(Shape::Noop);
    let ui = &mut ui.new_child(UiBuilder::new().max_rect(card.shrink(8.0)));
    ui.spacing_mut().item_spacing.y = 2.0;
    let can_learn = is_learning && !matches!(cause, MisfitCause::Electrode(_));
    explain(
        ui,
        cause,
        feed,
        100.0,
        if can_learn { tr!("misfit-play-on") } else { tr!("misfit-does-not-count") },
    );
    let card = card.union(ui.min_rect().expand(8.0));
    ui.painter().set(background, RectShape::new(card, ROUNDING, CARD, (2.0, WARN), StrokeKind::Inside));
    card
}

/// The forearm seen end on, with its electrodes round it.
fn draw(painter: &Painter, area: Rect, cause: MisfitCause, feed: &Feed) {
    let (centre, unit) = (area.center(), 0.5 * area.width());
    let is_band = feed.sensor().electrodes == Electrodes::Band;
    let is_loose = cause == MisfitCause::Changed || (cause == MisfitCause::Turned && !is_band);
    let (count, arm) = (feed.indices().len().clamp(1, MOST_DRAWN), if is_loose { 0.34 } else { 0.46 } * unit);
    painter.circle_filled(centre, arm, SKIN);
    let (ring, size) = (0.58 * unit, (1.5 * unit / count as f32).min(0.15 * unit));
    if is_band {
        painter.circle_stroke(centre, ring, (0.06 * unit, MUTED));
    }
    for (channel, &index) in feed.indices().iter().enumerate().take(count) {
        let is_lifted = cause == MisfitCause::Electrode(channel);
        let at = centre + if is_lifted { 0.82 * unit } else { ring } * outward(channel, count);
        painter.circle_filled(
            at,
            if is_lifted { 1.2 * size } else { size },
            if is_lifted { WARN } else { TEXT },
        );
        painter.text(at, Align2::CENTER_CENTER, index + 1, theme::bold(1.4 * size), NIGHT);
    }
    let stroke = Stroke::new(0.05 * unit, WARN);
    let head = |tip: Pos2, way: egui::Vec2| {
        let (back, side) = (tip - 0.16 * unit * way, 0.1 * unit * way.rot90());
        painter.add(Shape::convex_polygon(vec![tip, back + side, back - side], WARN, Stroke::NONE));
    };
    let press = |way: egui::Vec2, from: f32, to: f32| {
        painter.line_segment([centre + from * unit * way, centre + (to + 0.1) * unit * way], stroke);
        head(centre + to * unit * way, -way);
    };
    match cause {
        MisfitCause::Electrode(channel) if channel < count => press(outward(channel, count), 0.62, 0.24),
        _ if is_loose => [1, 3, 5, 7].into_iter().for_each(|eighth| press(outward(eighth, 8), 1.15, 0.77)),
        MisfitCause::Turned => {
            let on_arc = |angle: f32| centre + 0.88 * unit * egui::Vec2::angled(angle);
            for middle in [0.0, std::f32::consts::PI] {
                painter.add(Shape::line(
                    (-6..=6).map(|step| on_arc(middle + 0.1 * step as f32)).collect(),
                    stroke,
                ));
                for end in [-1.0, 1.0] {
                    let tip = on_arc(middle + 0.76 * end);
                    head(tip, (tip - on_arc(middle + 0.58 * end)).normalized());
                }
            }
        }
        _ => {}
    }
}
