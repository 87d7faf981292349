//! Glide's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::{Glide, lift_of};
use crate::language::tr;
use crate::signal::Mapping;
use crate::task::{NoOptions, RoundSettings};
use crate::tasks::parts::{Briefing, Form};

impl Form for Glide {
    const HAS_DIAGONALS: bool = false;

    fn show_options(_: &mut Ui, _: &mut NoOptions) {}

    fn briefing(_: &RoundSettings, mapping: Option<&Mapping>) -> Briefing {
        let Some(mapping) = mapping else { return Briefing::default() };
        let lift = lift_of(mapping);
        let effects = [(tr!("glide-fly-up"), lift), (tr!("glide-dive"), lift.opposite())];
        let gestures = effects
            .into_iter()
            .filter_map(|(effect, way)| Some((effect.to_owned(), mapping.gesture(way)?.clone())));
        Briefing { remark: tr!("glide-firmer-is-further"), gestures: gestures.collect() }
    }
}
