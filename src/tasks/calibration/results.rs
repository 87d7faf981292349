//! How well each gesture was recognised.

use bevy_egui::egui::{self, Ui, vec2};

use crate::analysis::CalibrationQuality;
use crate::language::tr;
use crate::signal::{Arm, Gesture};
use crate::task::Calibration;
use crate::tasks::parts::{Finished, ProgressPoint, Results, Viewer};
use crate::ui::theme::{GOOD, TEXT, WARN};
use crate::ui::{art, widgets, words};

/// Below this a gesture feels unreliable (Lobov et al. 2018 call F = 0.8 strongly uncomfortable).
const RELIABLE: f64 = 0.85;
const PER_ROW: usize = 5;

impl Results for Calibration {
    type Panel = ();

    fn show_results(_: &mut (), ui: &mut Ui, finished: &Finished<Self>, _: &Viewer) -> bool {
        if let Some(quality) = &finished.score.quality {
            show_quality(ui, quality, finished.log.info.arm, false);
        }
        false
    }

    fn progress(_: &Self::Score) -> Vec<ProgressPoint> {
        Vec::new()
    }
}

/// Gives the gesture whose redo button was pressed.
pub fn show_quality(ui: &mut Ui, quality: &CalibrationQuality, arm: Arm, can_redo: bool) -> Option<Gesture> {
    let (evaluation, mut redo) = (&quality.evaluation, None);
    let mut scores: Vec<_> = evaluation.gestures.iter().filter(|score| score.recall.is_some()).collect();
    scores
        .sort_by_key(|score| (!score.gesture.is_rest(), score.gesture.is_compound(), score.gesture.clone()));
    let picture_height = if scores.len() > PER_ROW { 84.0 } else { 180.0 };
    for row in scores.chunks(PER_ROW) {
        ui.columns(PER_ROW, |columns| {
            for (ui, score) in columns.iter_mut().zip(row) {
                widgets::card(ui, "", |ui| {
                    ui.spacing_mut().item_spacing.y = 2.0;
                    let (picture, _) = ui.allocate_exact_size(
                        vec2(ui.available_width(), picture_height),
                        egui::Sense::hover(),
                    );
                    art::gesture(ui.painter(), picture, &score.gesture, arm);
                    ui.add(
                        egui::Label::new(
                            egui::RichText::new(words::gesture_name(&score.gesture)).small().color(TEXT),
                        )
                        .wrap(),
                    );
                    let reliable = score.recall.is_some_and(|recall| recall >= RELIABLE);
                    ui.horizontal_wrapped(|ui| {
                        let mark = if reliable { "" } else { " !" };
                        widgets::strong(
                            ui,
                            &(words::percent(score.recall) + mark),
                            20.0,
                            if reliable { GOOD } else { WARN },
                        );
                        if can_redo
                            && ui.button(egui::RichText::new(tr!("calibration-redo")).small()).clicked()
                        {
                            redo = Some(score.gesture.clone());
                        }
                    });
                });
            }
        });
    }
    let decoder = quality.evaluated_with.to_string();
    let meaning = match evaluation.split_in_time.is_empty() {
        true => tr!("calibration-recognised", decoder = decoder),
        false => tr!("calibration-recognised-in-part", decoder = decoder),
    };
    widgets::hint(ui, &meaning);
    redo
}
