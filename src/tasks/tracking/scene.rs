//! Effort tracking: the staircase, and the player's line over it.

use bevy_egui::egui::{self, Align2, Rect, Ui, pos2, vec2};

use super::rules::{Tracking, TrackingPhase, TrackingRow};
use super::settings::TrackingSettings;
use crate::language::{Message, msg, tr};
use crate::signal::{Gesture, Vec2};
use crate::store::SessionInfo;
use crate::task::STEP_S;
use crate::tasks::parts::{Frame, Scene};
use crate::ui::art::Cast;
use crate::ui::stage::{countdown, header};
use crate::ui::theme::{self, GOOD, MUTED, RAISED, TEXT, WARN, YELLOW};
use crate::ui::{art, words};

/// The effort at the top of the chart.
const TOP: f64 = 1.3;

fn effort_at(chart: Rect, y: f32) -> f64 {
    f64::from((chart.bottom() - y) / chart.height()) * TOP
}

/// The line breaks where the gesture was wrong, as in Lobov et al. 2015.
pub fn draw_chart(
    ui: &Ui,
    cast: &mut Cast,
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
        cast.line(at(0.0, quarter), at(total_s, quarter), 1.0, RAISED);
        painter.text(
            at(0.0, quarter) - vec2(8.0, 0.0),
            Align2::RIGHT_CENTER,
            words::percent(Some(quarter)),
            small.clone(),
            MUTED,
        );
    }
    for (hold, &level) in settings.levels.iter().enumerate() {
        let (from_s, to_s) = (hold as f64 * settings.hold_s, (hold + 1) as f64 * settings.hold_s);
        cast.rect(
            Rect::from_two_pos(at(from_s, level - band), at(to_s, level + band)),
            theme::CARD.lerp_to_gamma(GOOD, 0.2),
        );
        cast.line(at(from_s, level), at(to_s, level), 3.0, GOOD);
        painter.text(
            at(to_s, 0.0) + vec2(0.0, 3.0),
            Align2::RIGHT_TOP,
            words::figure(Some(to_s), 0, " s"),
            small.clone(),
            MUTED,
        );
    }
    let points: Vec<_> = rows
        .iter()
        .enumerate()
        .step_by(3)
        .map(|(step, row)| (at(step as f64 * STEP_S, row.effort), row.in_gesture))
        .collect();
    for stretch in points.chunk_by(|a, b| a.1 == b.1).filter(|stretch| stretch[0].1) {
        cast.path(stretch.iter().map(|(point, _)| *point), 2.5, YELLOW);
    }
    if let Some(&(head, _)) = points.last() {
        cast.disc(head, 7.0, YELLOW);
    }
    chart
}

impl Scene for Tracking {
    const KEYS: Message = msg!("tracking-keys");

    type Memory = ();

    fn show(&self, _: &mut (), ui: &mut Ui, frame: &mut Frame) -> Option<Vec2> {
        let chart = draw(ui, self, frame);
        ui.input(|input| input.pointer.latest_pos()).map(|mouse| Vec2::Y * effort_at(chart, mouse.y))
    }
}

/// Gives the chart's place.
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
        let chart = draw_chart(ui, &mut frame.cast, room, &task.settings, &task.trace, &frame.session.info);
        let warning = if wrong { tr!("tracking-keep-gesture") } else { "" };
        ui.painter().text(
            chart.center_top(),
            Align2::CENTER_TOP,
            warning,
            theme::bold(22.0),
            if wrong { WARN } else { TEXT },
        );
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
