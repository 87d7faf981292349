//! Effort tracking's results on the screen.

use bevy_egui::egui::{self, Ui, vec2};

use super::rules::Tracking;
use super::scene::draw_chart;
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
            ("Settling time", words::figure(score.settling_time_s, 1, " s")),
            ("Unsteadiness once settled (SD)", words::percent(score.settled_sd)),
            ("RMS error", words::percent(score.rms_error)),
        ];
        figures.extend(score.gesture_share.map(|share| ("Time in the gesture", words::percent(Some(share)))));
        widgets::figures(ui, &figures);
        widgets::card(ui, "Your effort against the steps", |ui| {
            let (room, _) =
                ui.allocate_exact_size(vec2(ui.available_width(), CHART_HEIGHT), egui::Sense::hover());
            let mut cast = Cast::default();
            draw_chart(ui, &mut cast, room, settings, rows, &log.info);
            cast.paint(ui.painter());
            widgets::hint(
                ui,
                if settings.gesture.is_some() { "The line breaks where the gesture was wrong." } else { "" },
            );
        });
        false
    }

    fn progress(_: &Self::Score) -> Vec<ProgressPoint> {
        Vec::new()
    }
}
