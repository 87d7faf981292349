//! Live pictures of a source: the ring of electrodes, and a trace for each channel.

use crate::gui::prelude::*;
use crate::signal::{FIT_WINDOW_MS, Fit, samples_in};
use crate::ui::pattern::outward;

/// More channels would be too small to read. Faults on the others are still reported in the text.
const MAX_SHOWN: usize = 16;
const STRENGTH_MS: f64 = 150.0;
const MAX_POINTS: usize = 400;
const CAPTION_HEIGHT: f32 = 6.0;

#[derive(Clone, Copy, Default)]
pub struct ChannelView {
    /// The channel's number in the source, from 1.
    number: usize,
    colour: Color32,
    is_faulty: bool,
    /// This is 0 at the level of the median channel, and 1 at ten times that.
    strength: f32,
    /// The channel's offset, and the deviation from it that fills the height of its trace.
    centre: f32,
    full_scale: f32,
}

impl ChannelView {
    pub fn idle(indices: impl Iterator<Item = usize>) -> Vec<Self> {
        let view = |index| Self { number: index + 1, colour: LINE, full_scale: 1.0, ..Self::default() };
        indices.map(view).collect()
    }
}

fn newest(feed: &Feed, channel: usize, duration_ms: f64) -> Vec<f32> {
    let rows = samples_in(duration_ms, feed.info.as_ref().map_or(0.0, |info| info.rate_hz));
    feed.recent.channel(channel).skip(feed.recent.len().saturating_sub(rows)).collect()
}

fn mean(values: impl ExactSizeIterator<Item = f32>) -> f32 {
    let count = values.len().max(1);
    values.sum::<f32>() / count as f32
}

pub fn views(feed: &Feed, fit: Option<&Fit>) -> Vec<ChannelView> {
    let count = feed.indices().len().min(MAX_SHOWN);
    if !feed.is_live() {
        return if count == 0 {
            ChannelView::idle(0..8)
        } else {
            ChannelView::idle(feed.indices()[..count].iter().copied())
        };
    }
    let centres: Vec<f32> = (0..count).map(|channel| mean(feed.recent.channel(channel))).collect();
    let level = |channel: usize, duration_ms| {
        mean(newest(feed, channel, duration_ms).iter().map(|value| (value - centres[channel]).abs()))
    };
    let mut levels: Vec<f32> = (0..count).map(|channel| level(channel, FIT_WINDOW_MS)).collect();
    levels.sort_by(f32::total_cmp);
    // All channels share one scale, whatever the unit, so that an unusual channel stands out.
    let typical = levels[count / 2].max(f32::MIN_POSITIVE);
    let view = |channel: usize| {
        let fault = fit.and_then(|fit| fit.faults.get(channel).copied());
        ChannelView {
            number: feed.indices()[channel] + 1,
            colour: fault.map_or(MUTED, |fault| if fault.is_some() { WARN } else { GOOD }),
            is_faulty: fault.flatten().is_some(),
            strength: (level(channel, STRENGTH_MS) / typical).log10().clamp(0.0, 1.0),
            centre: centres[channel],
            full_scale: 12.0 * typical,
        }
    };
    (0..count).map(view).collect()
}

pub fn ring(ui: &Ui, area: Rect, views: &[ChannelView]) {
    let (painter, radius) = (ui.painter(), 0.36 * area.height());
    let size = (2.2 * radius / views.len() as f32).min(0.27 * radius);
    painter.circle(area.center(), radius, NIGHT, Stroke::new(7.0, RAISED));
    for (channel, view) in views.iter().enumerate() {
        let outward = outward(channel, views.len());
        let centre = area.center() + radius * outward;
        painter.circle_filled(centre, size * (1.0 + 0.5 * view.strength), view.colour.gamma_multiply(0.35));
        painter.circle_filled(centre, size, view.colour);
        painter.text(centre, Align2::CENTER_CENTER, view.number, theme::bold(size), NIGHT);
        if view.is_faulty {
            let inside = centre - (size + 13.0) * outward;
            painter.text(inside, Align2::CENTER_CENTER, "!", theme::bold(22.0), WARN);
        }
    }
}

pub fn traces(ui: &Ui, area: Rect, feed: &Feed, views: &[ChannelView]) {
    let (painter, lane) = (ui.painter(), (area.height() - CAPTION_HEIGHT) / views.len() as f32);
    let (left, full_rows) =
        (area.left() + 28.0, samples_in(FIT_WINDOW_MS, feed.info.as_ref().map_or(0.0, |info| info.rate_hz)));
    for (channel, view) in views.iter().enumerate().take(feed.recent.channels()) {
        let middle = area.top() + lane * (channel as f32 + 0.5);
        painter.text(pos2(area.left(), middle), Align2::LEFT_CENTER, view.number, theme::bold(15.0), TEXT);
        let stroke = Stroke::new(1.0, if view.is_faulty { WARN } else { RAISED });
        painter.hline(left..=area.right(), middle, stroke);
        let values = if feed.is_live() { newest(feed, channel, FIT_WINDOW_MS) } else { Vec::new() };
        let point = |(age, value): (usize, &f32)| {
            let height = ((value - view.centre) / view.full_scale).clamp(-1.0, 1.0);
            let x = area.right() - (area.right() - left) * age as f32 / full_rows as f32;
            pos2(x, middle - 0.46 * lane * height)
        };
        let points = values.iter().rev().enumerate().step_by(full_rows.div_ceil(MAX_POINTS)).map(point);
        // Segments are drawn separately, because the joins of one jagged line would show as spikes.
        let points: Vec<_> = points.filter(|point| point.is_finite()).collect();
        for &segment in points.array_windows() {
            painter.line_segment(segment, Stroke::new(1.0, view.colour));
        }
    }
    let corner = area.right_bottom() + vec2(0.0, 8.0);
    painter.text(corner, Align2::RIGHT_BOTTOM, tr!("fit-check-last-seconds"), theme::bold(11.0), MUTED);
}
