//! What a calibration shows: which gestures are confused, and which muscles work.

use crate::analysis::{Component, Components};
use crate::tasks::prelude::*;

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
        evaluation.gestures[order[index]].gesture.in_words().chars().take(NAME_CHARS).collect::<String>()
    };
    let x =
        Axis::named(tr!("report-calibration-recognised-axis"), (1..=count).map(|number| number.to_string()));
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
    let errors = [shown(evaluation.e_ms, 4), also("SAC", synergy.as_ref().map(|synergy| synergy.best.sac))];
    let rejected = evaluation.gestures.iter().map(|score| &score.rejected);
    let caption = tr!(
        "report-calibration-caption",
        decoder = evaluation.decoder.to_string(),
        count = evaluation.confusion.iter().flatten().chain(rejected).sum::<u64>(),
        accuracy = percent(Some(evaluation.accuracy)),
        f = fixed(evaluation.mean_f, 2),
        errors = errors.concat()
    );
    let flattered =
        (!evaluation.split_in_time.is_empty()).then(|| tr!("report-calibration-flattered").into());
    let notes = flattered.into_iter().chain(synergy.as_ref().and_then(|synergy| synergy.placement_note()));
    Figure::new(Calibration::TITLE.to_string(), plot.finish().with_numbers(numbers), caption).noted(notes)
}

/// Figure 3B of Lobov et al. 2018: each component on a line of its own.
pub fn components(Components { components, explained, gestures }: &Components) -> [Figure; 2] {
    let labels = (1..=components.len()).rev().map(|number| number.to_string());
    let rows = || Axis::named(tr!("report-sources-component-axis"), labels.clone());
    let height = |index: usize| (components.len() - 1 - index) as f64;
    let channels = components.first().map_or(1, |component| component.loadings.len());
    let mut loadings =
        Plot::new(Axis::counting(tr!("report-sources-channel-axis"), [channels as f64]), rows());
    let mut activations =
        Plot::new(Axis::from_zero(tr!("report-sources-time-axis"), [gestures.len() as f64 / 10.0]), rows());
    for (index, component) in components.iter().enumerate() {
        let (ink, base) = (Ink::Series(index), height(index));
        loadings.line(Ink::Grey, [(0.5, base), (channels as f64 + 0.5, base)]);
        for (channel, weight) in (1..).map(f64::from).zip(&component.loadings) {
            loadings.block(ink, (channel - 0.3, base), (channel + 0.3, base + 0.47 * weight), 0.9);
        }
        let range = Axis::around("", component.activations.iter().copied());
        let levels = component.activations.iter().enumerate();
        let trace = levels.map(|(at, &value)| (at as f64 / 10.0, base - 0.45 + 0.9 * range.share(value)));
        activations.line(ink, trace);
    }
    let strongest = |activations: &[f64]| {
        let peak = activations.iter().zip(gestures).max_by(|a, b| a.0.total_cmp(b.0));
        peak.map_or(String::new(), |(_, gesture)| gesture.in_words())
    };
    let numbered = components.iter().enumerate();
    let names = numbered
        .map(|(index, one)| (Ink::Series(index), format!("{} {}", index + 1, strongest(&one.activations))));
    let caption = tr!("report-sources-caption", share = percent(Some(*explained)), count = gestures.len());
    let numbers = |head: [&str; 2], x: fn(usize) -> f64, values: fn(&Component) -> &[f64]| {
        let rows = (1..).zip(components).flat_map(|(number, component)| {
            let values = values(component).iter().enumerate();
            values.map(move |(at, value)| vec![json!(number), json!(x(at)), json!(value)])
        });
        Numbers::new(&["Component", head[0], head[1]], rows)
    };
    let weights = numbers(["Channel", "Loading"], |at| (at + 1) as f64, |one| &one.loadings);
    let traces =
        numbers(["Time in held gestures (s)", "Activation"], |at| at as f64 / 10.0, |one| &one.activations);
    [
        Figure::new(tr!("report-sources"), loadings.finish().with_numbers(weights), caption),
        Figure::new(
            tr!("report-sources-activations"),
            activations.finish().with_legend(names).with_numbers(traces),
            tr!("report-sources-activations-caption"),
        ),
    ]
}
