//! Sliders whose numbers are written in the language's way.

use std::ops::RangeInclusive;

use bevy_egui::egui::Slider;
use bevy_egui::egui::emath::Numeric;

use super::words;

/// A factor with two decimals, which can be typed with a point or a comma.
pub fn factor<T: Numeric>(value: &mut T, range: RangeInclusive<T>) -> Slider<'_> {
    Slider::new(value, range)
        .fixed_decimals(2)
        .custom_formatter(|factor, _| words::figure(Some(factor), 2, ""))
        .custom_parser(|typed| typed.trim().replace(',', ".").parse().ok())
        .suffix("×")
}
