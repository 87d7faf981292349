//! Effort tracking on the screen: its form, the staircase with the player's line over it, and its results.

use super::rules::{Scheme, Tracking, TrackingPhase, TrackingRow, TrackingSettings};
use crate::store::SessionInfo;
use crate::tasks::prelude::screen::*;
use crate::ui::widgets::drop_down;

impl Form for Tracking {
    fn show_options(ui: &mut Ui, options: &mut TrackingSettings) {
        let gestures = Gesture::MOVEMENTS
            .map(|name| (Some(Gesture::new(name)), words::gesture_name(&Gesture::new(name))));
        field(ui, tr!("tracking-hold"), |ui| {
            let none = (None, tr!("tracking-no-gesture").into());
            drop_down(ui, "held", &mut options.gesture, &[&[none], &gestures[..]].concat())
        });
        let schemes = [
            (Scheme::SecondSource, tr!("tracking-second-band")),
            (Scheme::SpareChannel, tr!("tracking-last-channel")),
            (Scheme::StrongestChannel, tr!("tracking-strongest-channel")),
            (Scheme::AllChannels, tr!("tracking-all-channels")),
        ];
        field(ui, tr!("tracking-effort-from"), |ui| choice(ui, &mut options.scheme, schemes));
    }

    fn briefing(settings: &TrackingSettings, _: Option<&Mapping>) -> Briefing {
        let held = settings.gesture.iter().map(|held| (tr!("tracking-hold-this").to_owned(), held.clone()));
        Briefing { gestures: held.collect(), ..Briefing::default() }
    }
}

/// The effort at the top of the chart.
const TOP: f64 = 1.3;

fn effort_at(chart: Rect, y: f32) -> f64 {
    f64::from((chart.bottom() - y) / chart.height()) * TOP
}

/// The line breaks where the gesture was wrong, as in Lobov et al. 2015.
fn draw_chart(
    ui: &Ui,
    sprites: &mut SpriteList,
    room: Rect,
    settings: &TrackingSettings,
    rows: &[TrackingRow],
    info: &SessionInfo,
) -> Rect {
    let band = info.revisions.scoring.row_of(super::score::REVISIONS).band;
    let (chart, painter) =
        (room.with_min_x(room.left() + 52.0).with_max_y(room.bottom() - 22.0), ui.painter());
    let total_s = settings.hold_s * settings.levels.len() as f64;
    let at = |time_s: f64, effort: f64| {
        pos2(
            chart.left() + (time_s / total_s) as f32 * chart.width(),
            chart.bottom() - (effort / TOP).clamp(0.0, 1.0) as f32 * chart.height(),
        )
    };
    let small = egui::FontId::proportional(14.0);
    for quarter in (0..=4).map(|quarters| f64::from(quarters) / 4.0) {
        sprites.line(at(0.0, quarter), at(total_s, quarter), 1.0, RAISED);
        let label = words::percent(Some(quarter));
        painter.text(at(0.0, quarter) - vec2(8.0, 0.0), Align2::RIGHT_CENTER, label, small.clone(), MUTED);
    }
    for (hold, &level) in settings.levels.iter().enumerate() {
        let (from_s, to_s) = (hold as f64 * settings.hold_s, (hold + 1) as f64 * settings.hold_s);
        sprites.rect(
            Rect::from_two_pos(at(from_s, level - band), at(to_s, level + band)),
            theme::CARD.lerp_to_gamma(GOOD, 0.2),
        );
        sprites.line(at(from_s, level), at(to_s, level), 3.0, GOOD);
        let label = words::figure(Some(to_s), 0, " s");
        painter.text(at(to_s, 0.0) + vec2(0.0, 3.0), Align2::RIGHT_TOP, label, small.clone(), MUTED);
    }
    let points: Vec<_> = rows
        .iter()
        .enumerate()
        .step_by(3)
        .map(|(step, row)| (at(step as f64 * STEP_S, row.effort), row.in_gesture))
        .collect();
    for stretch in points.chunk_by(|a, b| a.1 == b.1).filter(|stretch| stretch[0].1) {
        sprites.path(stretch.iter().map(|(point, _)| *point), 2.5, YELLOW);
    }
    if let Some(&(head, _)) = points.last() {
        sprites.disc(head, 7.0, YELLOW);
    }
    chart
}

impl Scene for Tracking {
    const KEYS: Message = msg!("tracking-keys");

    fn show(&self, ui: &mut Ui, frame: &mut Frame, _: &mut Memory) -> Option<Vec2> {
        let chart = draw(ui, self, frame);
        ui.input(|input| input.pointer.latest_pos()).map(|mouse| Vec2::Y * effort_at(chart, mouse.y))
    }
}

/// Returns the chart's place.
fn draw(ui: &mut Ui, task: &Tracking, frame: &mut Frame) -> Rect {
    let gesture = task.settings.gesture.as_ref();
    let wrong = task.phase == TrackingPhase::Follow && task.trace.last().is_some_and(|row| !row.in_gesture);
    let middle = match gesture {
        Some(gesture) if task.phase == TrackingPhase::Follow => {
            tr!("tracking-throughout", how = words::how_to(gesture))
        }
        _ => String::new(),
    };
    let room = header(ui, tr!("stored-task-tracking"), &middle, "");
    let order = match task.phase {
        TrackingPhase::MarkMinimum if task.marks_failed => {
            tr!("tracking-too-faint")
        }
        TrackingPhase::MarkMinimum => tr!("tracking-relax"),
        TrackingPhase::MarkMaximum => tr!("tracking-firm-effort"),
        TrackingPhase::Ready => tr!("tracking-ready"),
        TrackingPhase::Follow => "",
    };
    if task.phase == TrackingPhase::Follow {
        let chart =
            draw_chart(ui, &mut frame.sprites, room, &task.settings, &task.trace, &frame.session.info);
        let warning = if wrong { tr!("tracking-keep-gesture") } else { "" };
        let colour = if wrong { WARN } else { TEXT };
        ui.painter().text(chart.center_top(), Align2::CENTER_TOP, warning, theme::bold(22.0), colour);
        return chart;
    }
    countdown(ui, room.translate(vec2(0.0, -40.0)), order, task.phase_left_s());
    let shown = match task.phase {
        TrackingPhase::MarkMaximum => gesture.cloned().unwrap_or(Gesture::new("fist")),
        _ => Gesture::rest(),
    };
    art::gesture(ui.painter(), room.split_top_bottom_at_fraction(0.36).1, &shown, frame.session.info.arm);
    room.with_max_y(room.bottom() - 22.0)
}

const CHART_HEIGHT: f32 = 302.0;

impl Results for Tracking {
    fn show_results(ui: &mut Ui, scored: &ScoredLog<Self>, _: &Viewer, _: &mut Panel) {
        let &ScoredLog { log, settings, score, rows, .. } = scored;
        // The last measure is the time in the gesture, which exists only where one was required.
        let shown = Self::MEASURES.len() - usize::from(score.gesture_share.is_none());
        show_tiles(ui, &Self::MEASURES[..shown], score);
        widgets::card(ui, tr!("tracking-chart"), |ui| {
            let (room, _) =
                ui.allocate_exact_size(vec2(ui.available_width(), CHART_HEIGHT), egui::Sense::hover());
            let mut sprites = SpriteList::default();
            draw_chart(ui, &mut sprites, room, settings, rows, &log.info);
            sprites.paint(ui.painter());
            widgets::hint(ui, if settings.gesture.is_some() { tr!("tracking-line-breaks") } else { "" });
        });
    }
}
