//! Effort tracking's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::Tracking;
use super::settings::{Scheme, TrackingSettings};
use crate::signal::{Gesture, Mapping};
use crate::tasks::parts::{Briefing, Form};
use crate::ui::widgets::{choice, drop_down, field};
use crate::ui::words;

impl Form for Tracking {
    const HAS_DIAGONALS: bool = false;

    fn show_options(ui: &mut Ui, options: &mut TrackingSettings) {
        let gestures = Gesture::MOVEMENTS.map(|name| (Some(Gesture::new(name)), words::capitalised(name)));
        field(ui, "Hold", |ui| {
            drop_down(
                ui,
                "held",
                &mut options.gesture,
                &[&[(None, "No gesture".into())], &gestures[..]].concat(),
            )
        });
        let schemes = [
            (Scheme::SecondSource, "1: Second band"),
            (Scheme::SpareChannel, "2: Last channel"),
            (Scheme::StrongestChannel, "3: Strongest channel"),
            (Scheme::AllChannels, "4: All channels"),
        ];
        field(ui, "Effort from", |ui| choice(ui, &mut options.scheme, schemes));
    }

    fn briefing(settings: &TrackingSettings, _: Option<&Mapping>) -> Briefing {
        let held = settings.gesture.iter().map(|held| ("Hold this throughout".to_owned(), held.clone()));
        Briefing { gestures: held.collect(), ..Briefing::default() }
    }
}
