//! The Fitts' test's results on the screen.

use bevy_egui::egui::{self, Ui, vec2};
use egui_plot::{Line, LineStyle};

use super::rules::Fitts;
use super::score::{FittsMeans, FittsScore, FittsTestScore};
use crate::language::{self, msg, tr};
use crate::signal::Vec2;
use crate::tasks::parts::{Finished, ProgressPoint, Results, Viewer};
use crate::ui::art::Field;
use crate::ui::theme::{LINE, MUTED, NIGHT, SERIES};
use crate::ui::words::{figure, percent};
use crate::ui::{charts, widgets};

const CHART_HEIGHT: f32 = 262.0;

impl Results for Fitts {
    type Panel = ();

    fn show_results(_: &mut (), ui: &mut Ui, finished: &Finished<Self>, viewer: &Viewer) -> bool {
        show_test(ui, finished, viewer.coaching);
        false
    }

    fn progress(test: &FittsTestScore) -> Vec<ProgressPoint> {
        vec![ProgressPoint { chart: msg!("fitts-chart"), line: "", value: test.overall.net_throughput_bps }]
    }
}

/// After figures 3 and 4 of Ameri et al. 2018. Without `coaching`, compared decoders stay hidden.
fn show_test(
    ui: &mut Ui,
    &Finished { log, settings, rows, score: test, .. }: &Finished<Fitts>,
    coaching: bool,
) {
    let all = &test.overall;
    if all.targets == 0 {
        return widgets::hint(ui, tr!("fitts-no-scored-target"));
    }
    widgets::figures(
        ui,
        &[
            (tr!("fitts-targets-reached"), percent(all.completion_rate)),
            (
                tr!("fitts-throughput"),
                figure(all.throughput_bps, 2, &format!(" {}", tr!("outcome-unit-bits"))),
            ),
            (tr!("outcome-path-efficiency"), percent(all.path_efficiency)),
            (tr!("fitts-overshoots-a-target"), figure(all.overshoot, 2, "")),
        ],
    );
    if !coaching {
        return;
    }
    ui.columns(3, |columns| {
        widgets::card(&mut columns[0], tr!("fitts-paths"), |ui| {
            let field = Field::allocate(ui, Vec2::splat(settings.reach()), CHART_HEIGHT);
            ui.painter().rect_filled(field.rect, 8, NIGHT);
            for path in rows.chunk_by(|a, b| a.trial == b.trial) {
                let colour = SERIES[log.history.slot_of(path[0].trial).unwrap_or(0) % SERIES.len()];
                ui.painter().circle_stroke(
                    field.at(path[0].target),
                    path[0].width as f32 / 2.0 * field.scale,
                    (1.0, LINE),
                );
                field.path(ui.painter(), path.iter().map(|row| row.cursor), (1.2, colour));
            }
            widgets::hint(ui, tr!("fitts-paths-meaning"));
        });
        widgets::card(&mut columns[1], tr!("fitts-time-against-difficulty"), |ui| {
            charts::plot(
                ui,
                "fitts",
                CHART_HEIGHT,
                0.5,
                |plot| {
                    plot.include_y(0.0)
                        .x_axis_label(tr!("fitts-axis-difficulty"))
                        .y_axis_label(tr!("task-axis-seconds"))
                },
                |plot| {
                    for (index, part) in test.by_decoder.iter().enumerate() {
                        let points: Vec<_> =
                            part.figures.by_id.iter().map(|id| [id.id_bits, id.mean_time_s]).collect();
                        if let Some(fit) = &part.figures.fit {
                            let line: Vec<_> =
                                points.iter().map(|&[id, _]| [id, fit.intercept + fit.slope * id]).collect();
                            plot.line(
                                Line::new("", line)
                                    .color(SERIES[index % SERIES.len()])
                                    .style(LineStyle::dashed_loose()),
                            );
                        }
                        charts::series(plot, index, points, false);
                    }
                },
            );
            let r2 = |part: &FittsScore| figure(part.fit.as_ref().and_then(|fit| fit.r2), 2, "");
            charts::legend(
                ui,
                test.by_decoder
                    .iter()
                    .map(|part| format!("{}, R² {}", language::stored(&part.decoder), r2(&part.figures))),
            );
        });
        widgets::card(&mut columns[2], tr!("fitts-single-and-combined"), |ui| {
            for part in &test.by_decoder {
                show_movements(ui, &part.decoder, [&part.figures.single, &part.figures.combined]);
            }
        });
    });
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
            cells.into_iter().for_each(|cell| _ = ui.small(cell));
            ui.end_row();
        }
    });
}
