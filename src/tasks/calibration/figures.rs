//! What a calibration shows: which gestures are confused, and which muscles work.

use serde_json::json;

use crate::analysis::{CalibrationQuality, Component, Components};
use crate::chart::words::{fixed, percent, shown};
use crate::chart::{Axis, Figure, Ink, Numbers, Plot, heat_map};
use crate::decode::DecoderKind;

/// Names longer than this would take the chart's room.
const NAME_CHARS: usize = 22;

pub fn confusion(CalibrationQuality { evaluation, synergy, .. }: &CalibrationQuality) -> Figure {
    let count = evaluation.gestures.len();
    // The same order every day: rest, single gestures, pairs.
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by_key(|&index| {
        let gesture = &evaluation.gestures[index].gesture;
        (!gesture.is_rest(), gesture.is_compound(), gesture)
    });
    let name = |index: usize| {
        evaluation.gestures[order[index]].gesture.name().chars().take(NAME_CHARS).collect::<String>()
    };
    let x = Axis::named("Recognised as", (1..=count).map(|number| number.to_string()));
    let y = Axis::named("", (0..count).rev().map(|index| format!("{} {}", name(index), index + 1)));
    let cell = |made: usize, decided: usize| {
        Some(((decided as f64, (count - 1 - made) as f64), evaluation.share(order[made], order[decided])?))
    };
    let cells: Vec<_> = (0..count * count).filter_map(|index| cell(index / count, index % count)).collect();
    let (mut plot, numbers) =
        heat_map([x, y], (0.94, 0.94), ("Share of its decisions", &cells), |share| share.max(0.04));
    for &(at, share) in cells.iter().filter(|cell| cell.1 >= 0.005) {
        plot.label(at, &format!("{:.0}", 100.0 * share), share > 0.6);
    }
    let also = |name, value: Option<f64>| {
        value.map_or(String::new(), |value| format!(", {name} {}", fixed(value, 2)))
    };
    let caption = format!(
        "How each gesture was recognised (%), by the {} decoder on held-out repetitions. n = {} decisions; accuracy {}, \
         mean F {:.2}, E_MS {}{}{}.",
        evaluation.decoder,
        evaluation.confusion.iter().flatten().sum::<u64>(),
        percent(Some(evaluation.accuracy)),
        evaluation.mean_f,
        shown(evaluation.e_ms, 4),
        // The paper's median is an ANN's.
        also("Re", if evaluation.decoder == DecoderKind::ANN { evaluation.re } else { None }),
        also("SAC", synergy.as_ref().map(|synergy| synergy.sac)),
    );
    let flattered = (!evaluation.split_in_time.is_empty())
        .then(|| "One repetition was tested half against half, which flatters.".into());
    let notes = flattered.into_iter().chain(synergy.as_ref().and_then(|synergy| synergy.placement_note()));
    Figure::new("Calibration", plot.finish().with_numbers(numbers), caption).noted(notes)
}

/// Figure 3B of Lobov et al. 2018: each component on a line of its own.
pub fn components(Components { components, explained, gestures }: &Components) -> [Figure; 2] {
    let rows = || Axis::named("Component", (1..=components.len()).rev().map(|number| number.to_string()));
    let height = |index: usize| (components.len() - 1 - index) as f64;
    let channels = components.first().map_or(1, |component| component.loadings.len());
    let mut loadings = Plot::new(Axis::counting("Channel", [channels as f64]), rows());
    let mut activations =
        Plot::new(Axis::from_zero("Time in held gestures (s)", [gestures.len() as f64 / 10.0]), rows());
    for (index, component) in components.iter().enumerate() {
        let (ink, base) = (Ink::Series(index), height(index));
        loadings.line(Ink::Grey, [(0.5, base), (channels as f64 + 0.5, base)]);
        for (channel, weight) in (1..).map(f64::from).zip(&component.loadings) {
            loadings.block(ink, (channel - 0.3, base), (channel + 0.3, base + 0.47 * weight), 0.9);
        }
        let range = Axis::around("", component.activations.iter().copied());
        let trace = component
            .activations
            .iter()
            .enumerate()
            .map(|(at, &value)| (at as f64 / 10.0, base - 0.45 + 0.9 * range.share(value)));
        activations.line(ink, trace);
    }
    let strongest = |activations: &[f64]| {
        let peak = activations.iter().zip(gestures).max_by(|a, b| a.0.total_cmp(b.0));
        peak.map_or(String::new(), |(_, gesture)| gesture.to_string())
    };
    let names = components
        .iter()
        .enumerate()
        .map(|(index, one)| (Ink::Series(index), format!("{} {}", index + 1, strongest(&one.activations))));
    let caption = format!(
        "Independent components of the channels' RMS in the first calibration, each scaled to its strongest channel. \
         They hold {} of the variance; n = {} windows.",
        percent(Some(*explained)),
        gestures.len()
    );
    let numbers = |head: [&str; 2], x: fn(usize) -> f64, values: fn(&Component) -> &[f64]| {
        let rows = (1..).zip(components).flat_map(|(number, component)| {
            values(component)
                .iter()
                .enumerate()
                .map(move |(at, value)| vec![json!(number), json!(x(at)), json!(value)])
        });
        Numbers::new(&["Component", head[0], head[1]], rows)
    };
    let weights = numbers(["Channel", "Loading"], |at| (at + 1) as f64, |one| &one.loadings);
    let traces =
        numbers(["Time in held gestures (s)", "Activation"], |at| at as f64 / 10.0, |one| &one.activations);
    [
        Figure::new("Muscle sources", loadings.finish().with_numbers(weights), caption),
        Figure::new(
            "Activations of the muscle sources",
            activations.finish().with_legend(names).with_numbers(traces),
            "Every 100 ms, each on its own scale (arbitrary units), and named by the gesture in which it peaks.",
        ),
    ]
}
