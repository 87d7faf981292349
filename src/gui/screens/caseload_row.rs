//! One person's row of the caseload.

use bevy_egui::egui::text::LayoutJob;
use jiff::civil::Date;

use super::subject_list::label_and_remark;
use crate::gui::prelude::*;
use crate::report::caseload::{Case, Change, Trend};

/// Where each column ends, as a share of the row.
const COLUMN_ENDS: [f32; 5] = [0.22, 0.37, 0.48, 0.74, 1.0];
const SPARKLINE_WIDTH: f32 = 48.0;

pub fn height(ui: &Ui) -> f32 {
    theme::scaled(ui, 42.0) + 6.0
}

pub fn columns(row: Rect) -> [Rect; 5] {
    // Headings and rows must line up whether or not there is a scroll bar, so the width is capped.
    let (mut left, width) = (row.left() + 6.0, 950.0_f32.min(row.width()));
    COLUMN_ENDS.map(|end| {
        let right = row.left() + end * width;
        Rect::from_x_y_ranges(std::mem::replace(&mut left, right)..=right - 6.0, row.y_range())
    })
}

/// Paints a text with a fainter one below it. With no `below`, the text is small and may take both lines.
fn paint_cell(ui: &Ui, cell: Rect, text: &str, below: Option<&str>, colour: Color32) {
    let lay_out = |text: &str, style: TextStyle, colour, lines| {
        let mut job =
            LayoutJob::simple(text.to_owned(), style.resolve(ui.style()), colour, cell.width() - 6.0);
        job.wrap.max_rows = lines;
        job.wrap.break_anywhere = lines == 1;
        ui.painter().layout_job(job)
    };
    let galleys = match below {
        Some("") => vec![lay_out(text, TextStyle::Body, colour, 1)],
        Some(below) => {
            vec![lay_out(text, TextStyle::Body, colour, 1), lay_out(below, TextStyle::Small, MUTED, 1)]
        }
        None => vec![lay_out(text, TextStyle::Small, colour, 2)],
    };
    let mut top = cell.center().y - galleys.iter().map(|galley| galley.size().y).sum::<f32>() / 2.0;
    for galley in galleys {
        let at = pos2(cell.left() + 6.0, top);
        top += galley.size().y;
        ui.painter().galley(at, galley, colour);
    }
}

fn paint_sparkline(ui: &Ui, rect: Rect, days: &[(f64, f64)], colour: Color32) {
    let places = Vec::from_iter(days.iter().map(|&(day, value)| pos2(day as f32, -value as f32)));
    let to_screen = egui::emath::RectTransform::from_to(Rect::from_points(&places).expand(1e-3), rect);
    let points = Vec::from_iter(places.into_iter().map(|place| to_screen * place));
    if let Some(&last) = points.last() {
        ui.painter().circle_filled(last, 2.5, colour);
    }
    ui.painter().line(points, Stroke::new(1.8, colour));
}

fn trend_in_words(trend: &Trend) -> (&'static str, String, Color32) {
    let (change, colour) = match trend.change {
        Change::Rising => (tr!("trend-rising"), GOOD),
        Change::Falling => (tr!("trend-falling"), WARN),
        Change::Unclear => (tr!("trend-unclear"), TEXT),
        Change::TooEarly => (tr!("trend-too-early"), MUTED),
    };
    let game = language::stored(&trend.game);
    (change, tr!("trend-measure", game = game, is_of_difficulty = trend.is_of_difficulty), colour)
}

/// Returns true if the row was pressed.
pub fn show(ui: &mut Ui, case: &Case, shows_names: bool, today: Date) -> bool {
    let (row, response) = ui.allocate_exact_size(vec2(ui.available_width(), height(ui)), Sense::click());
    let is_chosen = response.hovered() || response.has_focus();
    ui.painter().rect_filled(row, 8, if is_chosen { RAISED } else { CARD });
    if response.has_focus() {
        ui.painter().rect_stroke(row, 8, Stroke::new(2.0, TEXT), StrokeKind::Inside);
    }
    let [person, visit, days, trend_cell, attention] = columns(row);
    let mut spoken = Vec::new();
    let mut cell = |rect, text: &str, below: Option<&str>, colour| {
        let texts = [Some(text), below].into_iter().flatten();
        spoken.extend(texts.filter(|text| !text.is_empty()).map(str::to_owned));
        paint_cell(ui, rect, text, below, colour);
    };
    // A real person is also marked as simulated if their trend comes from the simulated arm.
    let trend = case.status.as_ref().and_then(|status| status.trend.as_ref());
    let (label, remark) =
        label_and_remark(&case.subject, shows_names, trend.is_some_and(|trend| trend.is_simulated));
    cell(person, &label, Some(&remark), TEXT);
    match case.status.as_ref().map(|status| (status.last_visit, status.days)) {
        None => cell(visit, tr!("caseload-reading"), None, MUTED),
        Some((last_visit, done)) => {
            match last_visit {
                Some(date) => cell(visit, &language::date(date), Some(&days_ago(date, today)), TEXT),
                None => cell(visit, tr!("caseload-not-begun"), None, MUTED),
            }
            if let Some([done, all]) = done {
                cell(days, &tr!("caseload-days-of", done = done, days = all), Some(""), TEXT);
            }
        }
    }
    if let Some(trend) = trend {
        let (line, words) = trend_cell.split_left_right_at_x(trend_cell.left() + 6.0 + SPARKLINE_WIDTH);
        let (change, measure, colour) = trend_in_words(trend);
        paint_sparkline(ui, line.shrink2(vec2(4.0, 12.0)), &trend.days, colour);
        cell(words, change, Some(&measure), colour);
    }
    let concerns = case.attention(today);
    // There is room for the gravest alone. The others are read out, and shown under the pointer.
    let more = if concerns.len() > 1 { format!(" (+{})", concerns.len() - 1) } else { String::new() };
    cell(attention, &(concerns.first().cloned().unwrap_or_default() + &more), None, WARN);
    spoken.extend(concerns.iter().skip(1).cloned());
    response.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, spoken.join(", ")));
    let response = if concerns.len() > 1 { response.on_hover_text(concerns.join("\n")) } else { response };
    response.clicked()
}

pub fn days_ago(date: Date, today: Date) -> String {
    tr!("days-ago", count = (today - date).get_days().max(0))
}
