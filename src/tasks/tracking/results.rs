//! Effort tracking's results on the screen.

use bevy_egui::egui::{self, Ui, vec2};

use super::rules::Tracking;
use super::scene::draw_chart;
use crate::language::tr;
use crate::tasks::parts::{Finished, ProgressPoint, Results, Viewer};
use crate::ui::art::Cast;
use crate::ui::{widgets, words};

const CHART_HEIGHT: f32 = 302.0;

impl Results for Tracking {
    type Panel = ();

    fn show_results(
        _: &mut (),
        ui: &mut Ui,
        &Finished { log, settings, score, rows, .. }: &Finished<Self>,
        _: &Viewer,
    ) -> bool {
        let mut figures = vec![
            (tr!("tracking-settling-time"), words::figure(score.settling_time_s, 1, " s")),
            (tr!("tracking-unsteadiness"), words::percent(score.settled_sd)),
            (tr!("tracking-rms-error"), words::percent(score.rms_error)),
        ];
        figures.extend(
            score.gesture_share.map(|share| (tr!("tracking-time-in-gesture"), words::percent(Some(share)))),
        );
        widgets::figures(ui, &figures);
        widgets::card(ui, tr!("tracking-chart"), |ui| {
            let (room, _) =
                ui.allocate_exact_size(vec2(ui.available_width(), CHART_HEIGHT), egui::Sense::hover());
            let mut cast = Cast::default();
            draw_chart(ui, &mut cast, room, settings, rows, &log.info);
            cast.paint(ui.painter());
            widgets::hint(ui, if settings.gesture.is_some() { tr!("tracking-line-breaks") } else { "" });
        });
        false
    }

    fn progress(_: &Self::Score) -> Vec<ProgressPoint> {
        Vec::new()
    }
}
