//! The Fitts' test's results on the screen.

use egui_plot::{Line, LineStyle, PlotUi};

use super::rules::Fitts;
use super::score::{FittsMeans, FittsScore, FittsTestScore};
use crate::language;
use crate::tasks::prelude::screen::*;
use crate::ui::words::{figure, percent};

const CHART_HEIGHT: f32 = 262.0;

impl Results for Fitts {
    /// After figures 3 and 4 of Ameri et al. 2018. Without coaching, compared decoders stay hidden.
    fn show_results(ui: &mut Ui, scored: &ScoredLog<Self>, viewer: &Viewer, _: &mut Panel) {
        let all = &scored.score.overall.all;
        if all.targets == 0 {
            return widgets::hint(ui, tr!("fitts-no-scored-target"));
        }
        show_tiles(ui, Self::MEASURES, all);
        if viewer.coaching {
            ui.columns(3, |columns| {
                widgets::card(&mut columns[0], tr!("fitts-paths"), |ui| show_paths(ui, scored));
                widgets::card(&mut columns[1], tr!("fitts-time-against-difficulty"), |ui| {
                    show_times(ui, scored.score)
                });
                widgets::card(&mut columns[2], tr!("fitts-single-and-combined"), |ui| {
                    for part in &scored.score.by_decoder {
                        show_movements(ui, &part.decoder, [&part.scores.single, &part.scores.combined]);
                    }
                });
            });
        }
    }

    fn progress(test: &FittsTestScore) -> Vec<ProgressPoint> {
        progress_points(Self::MEASURES, test.overall.all)
    }
}

/// Draws the cursor's path to each target, in the colour of the decoder that steered.
fn show_paths(ui: &mut Ui, &ScoredLog { log, settings, rows, .. }: &ScoredLog<Fitts>) {
    let field = Field::allocate(ui, Vec2::splat(settings.reach()), CHART_HEIGHT);
    ui.painter().rect_filled(field.rect, 8, NIGHT);
    for path in trials(rows) {
        let colour = SERIES[log.trajectory.slot_of(path[0].trial).unwrap_or(0) % SERIES.len()];
        let radius = path[0].width as f32 / 2.0 * field.scale;
        ui.painter().circle_stroke(field.at(path[0].target), radius, (1.0, LINE));
        field.path(ui.painter(), path.iter().map(|row| row.cursor), (1.2, colour));
    }
    widgets::hint(ui, tr!("fitts-paths-meaning"));
}

fn show_times(ui: &mut Ui, test: &FittsTestScore) {
    let (x_title, y_title) = (tr!("fitts-axis-difficulty"), tr!("task-axis-seconds"));
    let draw = |plot: &mut PlotUi| {
        for (index, DecoderScore { scores: score, .. }) in test.by_decoder.iter().enumerate() {
            let points: Vec<_> = score.by_id.iter().map(|id| [id.id_bits, id.mean_time_s]).collect();
            if let Some(fit) = &score.fit {
                let line = Line::new("", Vec::from_iter(points.iter().map(|&[id, _]| [id, fit.at(id)])));
                plot.line(line.color(SERIES[index % SERIES.len()]).style(LineStyle::dashed_loose()));
            }
            charts::series(plot, index, points, false);
        }
    };
    charts::plot(
        ui,
        "fitts",
        CHART_HEIGHT,
        0.5,
        |plot| plot.include_y(0.0).x_axis_label(x_title).y_axis_label(y_title),
        draw,
    );
    let name = |DecoderScore { decoder, scores: score }: &DecoderScore<FittsScore>| {
        format!("{}, R² {}", language::stored(decoder), figure(score.fit.and_then(|fit| fit.r2), 2, ""))
    };
    charts::legend(ui, test.by_decoder.iter().map(name));
}

fn show_movements(ui: &mut Ui, decoder: &str, both: [&FittsMeans; 2]) {
    let rows = [
        (language::stored(decoder), [tr!("fitts-single"), tr!("fitts-combined")].map(String::from)),
        (tr!("fitts-reached"), both.map(|means| percent(means.completion_rate))),
        (tr!("outcome-unit-bits"), both.map(|means| figure(means.throughput_bps, 2, ""))),
        (tr!("fitts-efficiency"), both.map(|means| percent(means.path_efficiency))),
        (tr!("fitts-overshoots"), both.map(|means| figure(means.overshoot, 2, ""))),
    ];
    egui::Grid::new(decoder).min_row_height(20.0).spacing(vec2(16.0, 4.0)).show(ui, |ui| {
        for (name, cells) in rows {
            ui.label(egui::RichText::new(name).small().color(MUTED));
            for cell in cells {
                ui.small(cell);
            }
            ui.end_row();
        }
    });
}
