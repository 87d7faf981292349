//! Results of the Fitts' test, effort tracking and the diamond.

use bevy_egui::egui::{self, Ui, vec2};
use egui_plot::{Line, LineStyle};

use crate::analysis::{DiamondScore, FittsMeans, FittsTestScore, TrackingScore};
use crate::gui::art::Field;
use crate::gui::play::{diamond, tracking};
use crate::gui::theme::{LINE, MUTED, NIGHT, SERIES};
use crate::gui::words::{self, figure, percent};
use crate::gui::{charts, widgets};
use crate::signal::Vec2;
use crate::store::SessionLog;
use crate::task::TaskSettings;

const CHART_HEIGHT: f32 = 262.0;

/// After figures 3 and 4 of Ameri et al. 2018. Without `coaching`, compared decoders stay hidden.
pub fn show_fitts(ui: &mut Ui, log: &SessionLog, test: &FittsTestScore, coaching: bool) {
    let (TaskSettings::Fitts(settings), all) = (&log.info.task, &test.overall) else { return };
    if all.targets == 0 {
        return widgets::hint(
            ui,
            "The test stopped before its first scored target, so there are no results.",
        );
    }
    widgets::figures(
        ui,
        &[
            ("Targets reached", percent(all.completion_rate)),
            ("Throughput, dwell included", figure(all.throughput_bps, 2, " bit/s")),
            ("Path efficiency", percent(all.path_efficiency)),
            ("Overshoots a target", figure(all.overshoot, 2, "")),
        ],
    );
    if !coaching {
        return;
    }
    ui.columns(3, |columns| {
        widgets::card(&mut columns[0], "Paths", |ui| {
            let field = Field::allocate(ui, Vec2::splat(settings.reach()), CHART_HEIGHT);
            ui.painter().rect_filled(field.rect, 8, NIGHT);
            for path in log.history.fitts.chunk_by(|a, b| a.trial == b.trial) {
                let colour = SERIES[log.history.slot_of(path[0].trial).unwrap_or(0) % SERIES.len()];
                ui.painter().circle_stroke(
                    field.at(path[0].target),
                    path[0].width as f32 / 2.0 * field.scale,
                    (1.0, LINE),
                );
                field.path(ui.painter(), path.iter().map(|row| row.cursor), (1.2, colour));
            }
            widgets::hint(ui, "Position across, and turn upwards.");
        });
        widgets::card(&mut columns[1], "Time against difficulty", |ui| {
            charts::plot(
                ui,
                "fitts",
                CHART_HEIGHT,
                0.5,
                |plot| plot.include_y(0.0).x_axis_label("Index of difficulty (bits)").y_axis_label("Seconds"),
                |plot| {
                    for (index, part) in test.by_decoder.iter().enumerate() {
                        let points: Vec<_> =
                            part.score.by_id.iter().map(|id| [id.id_bits, id.mean_time_s]).collect();
                        if let Some(fit) = &part.score.fit {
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
            let r2 =
                |part: &crate::analysis::FittsScore| figure(part.fit.as_ref().and_then(|fit| fit.r2), 2, "");
            charts::legend(
                ui,
                test.by_decoder.iter().map(|part| format!("{}, R² {}", part.decoder, r2(&part.score))),
            );
        });
        widgets::card(&mut columns[2], "Single and combined", |ui| {
            for part in &test.by_decoder {
                show_movements(ui, &part.decoder, [&part.score.single, &part.score.combined]);
            }
        });
    });
}

fn show_movements(ui: &mut Ui, decoder: &str, both: [&FittsMeans; 2]) {
    let rows = [
        (decoder, ["Single", "Combined"].map(String::from)),
        ("Reached", both.map(|means| percent(means.completion_rate))),
        ("bit/s", both.map(|means| figure(means.throughput_bps, 2, ""))),
        ("Efficiency", both.map(|means| percent(means.path_efficiency))),
        ("Overshoots", both.map(|means| figure(means.overshoot, 2, ""))),
    ];
    egui::Grid::new(decoder).min_row_height(20.0).spacing(vec2(16.0, 4.0)).show(ui, |ui| {
        for (name, cells) in rows {
            ui.label(egui::RichText::new(name).small().color(MUTED));
            cells.into_iter().for_each(|cell| _ = ui.small(cell));
            ui.end_row();
        }
    });
}

pub fn show_tracking(ui: &mut Ui, log: &SessionLog, score: &TrackingScore) {
    let TaskSettings::Tracking(settings) = &log.info.task else { return };
    let mut figures = vec![
        ("Settling time", figure(score.settling_time_s, 1, " s")),
        ("Unsteadiness once settled (SD)", percent(score.settled_sd)),
        ("RMS error", percent(score.rms_error)),
    ];
    figures.extend(score.gesture_share.map(|share| ("Time in the gesture", percent(Some(share)))));
    widgets::figures(ui, &figures);
    widgets::card(ui, "Your effort against the steps", |ui| {
        let (room, _) =
            ui.allocate_exact_size(vec2(ui.available_width(), CHART_HEIGHT + 40.0), egui::Sense::hover());
        tracking::draw_chart(ui, room, settings, &log.history.tracking);
        widgets::hint(
            ui,
            if settings.gesture.is_some() { "The line breaks where the gesture was wrong." } else { "" },
        );
    });
}

pub fn show_diamond(ui: &mut Ui, log: &SessionLog, score: &DiamondScore) {
    let names: Vec<_> = score
        .runs
        .iter()
        .map(|run| {
            format!(
                "{}: {:.1} units in {:.0} s",
                words::capitalised(&run.input),
                run.path_length,
                run.duration_s
            )
        })
        .collect();
    let performance = |run: &crate::analysis::DiamondRun| {
        run.performance.map_or("Timed out".into(), |p| format!("P = {p:.2}"))
    };
    widgets::figures(
        ui,
        &names
            .iter()
            .zip(&score.runs)
            .map(|(name, run)| (name.as_str(), performance(run)))
            .collect::<Vec<_>>(),
    );
    widgets::card(ui, "", |ui| {
        let field = Field::allocate(ui, diamond::HALF_SIZE, CHART_HEIGHT + 50.0);
        diamond::draw_outline(ui.painter(), &field);
        for (index, path) in log.history.diamond.chunk_by(|a, b| a.trial == b.trial).enumerate() {
            field.path(
                ui.painter(),
                path.iter().map(|row| row.cursor),
                (3.5 - index as f32 % 3.0, SERIES[index % SERIES.len()]),
            );
        }
        charts::legend(ui, score.runs.iter().map(|run| &run.input));
        let reference = if score.reference == "mouse" {
            "the mouse's"
        } else {
            "the diamond's perimeter, as there was no mouse run"
        };
        widgets::hint(ui, &format!("P is 1 for a path as short as {reference}."));
    });
}
