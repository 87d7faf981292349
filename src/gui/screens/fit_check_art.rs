//! Live pictures of a source: the ring of pods, and a trace for each channel.

use std::f32::consts::TAU;

use bevy_egui::egui::{Align2, Color32, Rect, Shape, Stroke, Ui, Vec2, pos2, vec2};

use crate::engine::Feed;
use crate::language::tr;
use crate::signal::{FIT_WINDOW_MS, Fit, samples_in};
use crate::ui::theme::{self, GOOD, LINE, MUTED, NIGHT, RAISED, TEXT, WARN};

/// More would be too small to read. Faults on the others are still named in words.
const MOST_SHOWN: usize = 16;
const ACTIVITY_MS: f64 = 150.0;
const MOST_POINTS: usize = 400;
const CAPTION_HEIGHT: f32 = 6.0;

#[derive(Clone, Copy)]
pub struct Pod {
    /// Among the source's channels, from 1.
    number: usize,
    colour: Color32,
    is_faulty: bool,
    /// From 0 at the level of the typical channel to 1 at ten times that.
    activity: f32,
    /// The channel's own offset, and the deviation from it that fills its lane.
    centre: f32,
    full_scale: f32,
}

impl Pod {
    pub fn idle(places: impl Iterator<Item = usize>) -> Vec<Self> {
        let pod = |place| Self {
            number: place + 1,
            colour: LINE,
            is_faulty: false,
            activity: 0.0,
            centre: 0.0,
            full_scale: 1.0,
        };
        places.map(pod).collect()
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

pub fn pods(feed: &Feed, fit: Option<&Fit>) -> Vec<Pod> {
    let count = feed.places().len().min(MOST_SHOWN);
    if !feed.is_live() {
        return if count == 0 { Pod::idle(0..8) } else { Pod::idle(feed.places()[..count].iter().copied()) };
    }
    let centres: Vec<f32> = (0..count).map(|channel| mean(feed.recent.channel(channel))).collect();
    let level = |channel: usize, duration_ms| {
        mean(newest(feed, channel, duration_ms).iter().map(|value| (value - centres[channel]).abs()))
    };
    let mut levels: Vec<f32> = (0..count).map(|channel| level(channel, FIT_WINDOW_MS)).collect();
    levels.sort_by(f32::total_cmp);
    // One scale for all channels, whatever the unit, so that the odd one stands out.
    let typical = levels[count / 2].max(f32::MIN_POSITIVE);
    let pod = |channel: usize| {
        let fault = fit.and_then(|fit| fit.faults.get(channel).copied());
        Pod {
            number: feed.places()[channel] + 1,
            colour: fault.map_or(MUTED, |fault| if fault.is_some() { WARN } else { GOOD }),
            is_faulty: fault.flatten().is_some(),
            activity: (level(channel, ACTIVITY_MS) / typical).log10().clamp(0.0, 1.0),
            centre: centres[channel],
            full_scale: 12.0 * typical,
        }
    };
    (0..count).map(pod).collect()
}

pub fn ring(ui: &Ui, area: Rect, pods: &[Pod]) {
    let (painter, radius) = (ui.painter(), 0.36 * area.height());
    let size = (2.2 * radius / pods.len() as f32).min(0.27 * radius);
    painter.circle(area.center(), radius, NIGHT, Stroke::new(7.0, RAISED));
    for (channel, pod) in pods.iter().enumerate() {
        let outward = Vec2::angled(TAU * (channel as f32 / pods.len() as f32 - 0.25));
        let place = area.center() + radius * outward;
        painter.circle_filled(place, size * (1.0 + 0.5 * pod.activity), pod.colour.gamma_multiply(0.35));
        painter.circle_filled(place, size, pod.colour);
        painter.text(place, Align2::CENTER_CENTER, pod.number, theme::bold(size), NIGHT);
        if pod.is_faulty {
            painter.text(
                place - (size + 13.0) * outward,
                Align2::CENTER_CENTER,
                "!",
                theme::bold(22.0),
                WARN,
            );
        }
    }
}

pub fn traces(ui: &Ui, area: Rect, feed: &Feed, pods: &[Pod]) {
    let (painter, lane) = (ui.painter(), (area.height() - CAPTION_HEIGHT) / pods.len() as f32);
    let (left, full_rows) =
        (area.left() + 28.0, samples_in(FIT_WINDOW_MS, feed.info.as_ref().map_or(0.0, |info| info.rate_hz)));
    for (channel, pod) in pods.iter().enumerate().take(feed.recent.channels()) {
        let middle = area.top() + lane * (channel as f32 + 0.5);
        painter.text(pos2(area.left(), middle), Align2::LEFT_CENTER, pod.number, theme::bold(15.0), TEXT);
        painter.hline(
            left..=area.right(),
            middle,
            Stroke::new(1.0, if pod.is_faulty { WARN } else { RAISED }),
        );
        let values = if feed.is_live() { newest(feed, channel, FIT_WINDOW_MS) } else { Vec::new() };
        let point = |(age, value): (usize, &f32)| {
            let height = ((value - pod.centre) / pod.full_scale).clamp(-1.0, 1.0);
            pos2(
                area.right() - (area.right() - left) * age as f32 / full_rows as f32,
                middle - 0.46 * lane * height,
            )
        };
        let points = values.iter().rev().enumerate().step_by(full_rows.div_ceil(MOST_POINTS)).map(point);
        // Separate strokes, since the joins of one jagged line would shoot out as spikes.
        let points: Vec<_> = points.filter(|point| point.is_finite()).collect();
        painter.extend(
            points
                .windows(2)
                .map(|pair| Shape::line_segment([pair[0], pair[1]], Stroke::new(1.0, pod.colour))),
        );
    }
    ui.painter().text(
        area.right_bottom() + vec2(0.0, 8.0),
        Align2::RIGHT_BOTTOM,
        tr!("fit-check-last-seconds"),
        theme::bold(11.0),
        MUTED,
    );
}
