//! Glide's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::{Glide, lift_of};
use crate::signal::Mapping;
use crate::task::{NoOptions, RoundSettings};
use crate::tasks::parts::{Briefing, Form};

impl Form for Glide {
    const HAS_DIAGONALS: bool = false;

    fn show_options(_: &mut Ui, _: &mut NoOptions) {}

    fn briefing(_: &RoundSettings, mapping: Option<&Mapping>) -> Briefing {
        let Some(mapping) = mapping else { return Briefing::default() };
        let lift = lift_of(mapping);
        let effects = [("Fly up", lift), ("Dive", lift.opposite())];
        let gestures = effects
            .into_iter()
            .filter_map(|(effect, way)| Some((effect.to_owned(), mapping.gesture(way)?.clone())));
        Briefing { remark: "A firmer gesture goes further.", gestures: gestures.collect() }
    }
}
