//! Plots in the app's style.

use bevy_egui::egui::{self, Color32, Stroke, Ui, pos2, vec2};
use egui_plot::{GridMark, Line, MarkerShape, Plot, PlotUi, Points};

use super::theme::{GOOD, MUTED, SERIES};
use crate::language::{decimal, tr};
use crate::signal::Samples;

const MARKERS: [MarkerShape; 5] =
    [MarkerShape::Circle, MarkerShape::Square, MarkerShape::Up, MarkerShape::Diamond, MarkerShape::Down];

/// A plot that cannot be zoomed or dragged, with a tick every `x_step`.
pub fn plot(
    ui: &mut Ui,
    id: &str,
    height: f32,
    x_step: f64,
    adjust: impl FnOnce(Plot) -> Plot,
    draw: impl FnOnce(&mut PlotUi),
) {
    let shown = ui.scope(|ui| {
        let style = ui.style_mut();
        let small = egui::TextStyle::Small.resolve(style);
        style.text_styles.insert(egui::TextStyle::Body, egui::FontId::proportional(small.size - 1.0));
        style.visuals.override_text_color = Some(MUTED);
        let label = |mark: GridMark, _: &_| decimal(&((mark.value * 1e6).round() / 1e6).to_string());
        let plot = Plot::new(id)
            .x_axis_formatter(label)
            .y_axis_formatter(label)
            .height(height)
            .sense(egui::Sense::hover())
            .allow_scroll(false)
            .allow_zoom(false)
            .allow_drag(false)
            .allow_boxed_zoom(false)
            .allow_axis_zoom_drag(false)
            .show_x(false)
            .show_y(false)
            .show_grid([false, true])
            .x_grid_spacer(move |input| ticks(input.bounds, x_step))
            .y_grid_spacer(|input| ticks(input.bounds, round_step(input.bounds)))
            .grid_color(super::theme::LINE)
            .y_axis_min_width(26.0);
        adjust(plot).show(ui, draw);
    });
    super::screen_reader::name_controls(ui, shown.response.rect, tr!("chart"));
}

fn ticks((low, high): (f64, f64), step: f64) -> Vec<GridMark> {
    let numbers = (low / step).ceil() as i32..=(high / step).floor() as i32;
    // A mark's size only decides how boldly it is drawn.
    let step_size = (high - low) / 2.0;
    numbers.take(100).map(|tick| GridMark { value: f64::from(tick) * step, step_size }).collect()
}

/// 1, 2 or 5 times a power of ten, whichever first gives at most five ticks.
fn round_step((low, high): (f64, f64)) -> f64 {
    let least = (high - low).max(1e-9) / 5.0;
    let power = 10_f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0].map(|times| times * power).into_iter().find(|&step| step >= least).unwrap_or(10.0 * power)
}

/// Points joined by a line; each series has a colour and a marker of its own.
pub fn series(plot: &mut PlotUi, index: usize, points: Vec<[f64; 2]>, joined: bool) {
    let colour = SERIES[index % SERIES.len()];
    if joined {
        plot.line(Line::new("", points.clone()).color(colour).width(2.0));
    }
    plot.points(Points::new("", points).color(colour).radius(4.5).shape(MARKERS[index % MARKERS.len()]));
}

/// The names of the series drawn by [`series`], with their markers.
pub fn legend(ui: &mut Ui, names: impl IntoIterator<Item = impl AsRef<str>>) {
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = 20.0;
        legend_entries(ui, names);
    });
}

fn legend_entries(ui: &mut Ui, names: impl IntoIterator<Item = impl AsRef<str>>) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = vec2(4.0, 0.0);
        for (index, name) in names.into_iter().enumerate() {
            let font = egui::TextStyle::Small.resolve(ui.style());
            // A marker stays on the line of its name.
            if ui.available_size_before_wrap().x < 28.0 + super::fit::text_width(ui, name.as_ref(), font) {
                ui.end_row();
            }
            let (rect, _) = ui.allocate_exact_size(vec2(14.0, 14.0), egui::Sense::hover());
            let (corners, first_turn) =
                [(16, 0.0), (4, 0.125), (3, 0.75), (4, 0.0), (3, 0.25)][index % MARKERS.len()];
            let angle_rad = |n: u8| std::f32::consts::TAU * (first_turn + f32::from(n) / f32::from(corners));
            let outline =
                (0..corners).map(|n| rect.center() + 6.0 * egui::Vec2::angled(angle_rad(n))).collect();
            ui.painter().add(egui::Shape::convex_polygon(
                outline,
                SERIES[index % SERIES.len()],
                Stroke::NONE,
            ));
            ui.label(egui::RichText::new(name.as_ref()).small());
            ui.add_space(8.0);
        }
    });
}

/// A bar from 0 to 1.
pub fn meter(painter: &egui::Painter, rect: egui::Rect, share: f32, colour: Color32) {
    painter.rect_filled(rect, 6, super::theme::RAISED);
    if share > 0.0 {
        painter.rect_filled(rect.with_max_x(rect.left() + rect.width() * share.min(1.0)), 6, colour);
    }
}

/// Draws the live signal as a trace for each channel, on a common scale.
pub fn traces(ui: &mut Ui, samples: &Samples, rate_hz: f64, height: f32) {
    const SHOWN_S: f64 = 2.0;
    const COLUMNS: usize = 100;
    const MAX_LANES: usize = 16;
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), egui::Sense::hover());
    let (rows, lanes) = ((SHOWN_S * rate_hz) as usize, samples.channels().min(MAX_LANES));
    let first = samples.len().saturating_sub(rows);
    let finite = samples.slice(first..samples.len()).iter().filter(|value| value.is_finite());
    let peak = finite.fold(f32::MIN_POSITIVE, |peak, value| peak.max(value.abs()));
    // The scale shrinks slowly, so that rest looks quiet after a contraction.
    let (id, fading) = (ui.id().with("trace scale"), 1.0 - 0.05 * ui.input(|input| input.stable_dt).min(0.1));
    let scale =
        ui.data(|data| data.get_temp::<f32>(id)).map_or(4.0 * peak, |before| (before * fading).max(peak));
    ui.data_mut(|data| data.insert_temp(id, scale));
    let (lane_height, rows_per_column) = (height / lanes as f32, (rows / COLUMNS).max(1));
    // Each trace is a strip from the smallest to the largest value of each column. No spike falls between
    // points, and a software renderer draws a quarter of the triangles that a line would need.
    let mut mesh = egui::Mesh::default();
    for lane in 0..lanes {
        let middle = rect.top() + lane_height * (lane as f32 + 0.5);
        for start in (first..samples.len()).step_by(rows_per_column) {
            let values =
                (start..(start + rows_per_column).min(samples.len())).map(|row| samples.row(row)[lane]);
            let (least, greatest) = values
                .filter(|value| value.is_finite())
                .fold((0.0, 0.0), |(least, greatest), value| (value.min(least), value.max(greatest)));
            let x = rect.right() - 4.0 - (samples.len() - start) as f32 / rows as f32 * (rect.width() - 8.0);
            let corner = mesh.vertices.len() as u32;
            for (value, edge) in [(greatest, -0.5), (least, 0.5)] {
                mesh.colored_vertex(pos2(x, middle + edge - 0.5 * lane_height * value / scale), GOOD);
            }
            if start > first {
                mesh.add_triangle(corner - 2, corner - 1, corner);
                mesh.add_triangle(corner - 1, corner, corner + 1);
            }
        }
    }
    ui.painter().add(mesh);
}
