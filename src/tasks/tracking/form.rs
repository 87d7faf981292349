//! Effort tracking's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::Tracking;
use super::settings::{Scheme, TrackingSettings};
use crate::language::tr;
use crate::signal::{Gesture, Mapping};
use crate::tasks::parts::{Briefing, Form};
use crate::ui::widgets::{choice, drop_down, field};
use crate::ui::words;

impl Form for Tracking {
    const HAS_DIAGONALS: bool = false;

    fn show_options(ui: &mut Ui, options: &mut TrackingSettings) {
        let gestures = Gesture::MOVEMENTS
            .map(|name| (Some(Gesture::new(name)), words::gesture_name(&Gesture::new(name))));
        field(ui, tr!("tracking-hold"), |ui| {
            drop_down(
                ui,
                "held",
                &mut options.gesture,
                &[&[(None, tr!("tracking-no-gesture").into())], &gestures[..]].concat(),
            )
        });
        let schemes = [
            (Scheme::SecondSource, tr!("tracking-second-band")),
            (Scheme::SpareChannel, tr!("tracking-last-channel")),
            (Scheme::StrongestChannel, tr!("tracking-strongest-channel")),
            (Scheme::AllChannels, tr!("tracking-all-channels")),
        ];
        field(ui, tr!("tracking-effort-from"), |ui| choice(ui, &mut options.scheme, schemes));
    }

    fn briefing(settings: &TrackingSettings, _: Option<&Mapping>) -> Briefing {
        let held = settings.gesture.iter().map(|held| (tr!("tracking-hold-this").to_owned(), held.clone()));
        Briefing { gestures: held.collect(), ..Briefing::default() }
    }
}
