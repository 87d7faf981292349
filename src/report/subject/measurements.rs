//! One session of the Fitts' test, effort tracking or the diamond test.

use maud::{Markup, html};

use crate::analysis::{DiamondScore, FittsMeans, FittsTestScore, TrackingScore};
use crate::report::chart::{Axis, Ink, Plot, Series, legend};
use crate::report::figures::fitts::{self, METRICS};
use crate::report::page::Figure;
use crate::report::words::{count, percent, shown};
use crate::task::{CORNER_RADIUS, CORNERS, History, STEP_S};

pub fn fitts(test: &FittsTestScore, history: &History) -> (Markup, Vec<Figure>) {
    let (mut rows, mut times, mut figures) = (Vec::new(), Vec::new(), Vec::new());
    for (slot, run) in test.by_decoder.iter().enumerate() {
        let (name, score) = (run.decoder.as_str(), &run.score);
        let all = FittsMeans::of(score.by_target.iter(), &score.rules);
        for (movements, means) in [("all", all), ("single", score.single), ("combined", score.combined)] {
            rows.push((name, movements, means.targets, METRICS.map(|metric| (metric.of)(&means))));
        }
        times.push(Series::new(name, score.by_id.iter().map(|at| (at.id_bits, at.mean_time_s))));
        figures.push(fitts::paths(name, slot, &[fitts::rows_of_slot(history, slot)], ""));
    }
    let acquired = count(test.overall.by_id.iter().map(|at| at.targets).sum(), "acquired target");
    let caption = format!(
        "Mean time at each index, dwell included; {}. n = {acquired}.",
        fitts::rules_in_words(&test.overall.rules)
    );
    figures.push(fitts::time_against_id(&times, caption));
    (fitts::metrics_table("Targets", rows), figures)
}

/// As in Lobov et al. 2015, the line breaks where the gesture was wrong.
pub fn tracking(score: &TrackingScore, history: &History) -> Figure {
    let timed: Vec<_> =
        history.tracking.iter().enumerate().map(|(step, row)| (step as f64 * STEP_S, row)).collect();
    let percents = timed.iter().flat_map(|(_, row)| [100.0 * row.target, 100.0 * row.effort]);
    let x = Axis::from_zero("Time (s)", timed.iter().map(|row| row.0));
    let mut plot = Plot::new(x, Axis::from_zero("Effort (% of the marked range)", percents));
    plot.line(Ink::Dark, timed.iter().map(|&(time_s, row)| (time_s, 100.0 * row.target)));
    for stretch in
        timed.chunk_by(|a, b| a.1.in_gesture == b.1.in_gesture).filter(|stretch| stretch[0].1.in_gesture)
    {
        plot.line(Ink::Series(0), stretch.iter().map(|&(time_s, row)| (time_s, 100.0 * row.effort)));
    }
    let caption = format!(
        "The line breaks where the gesture was wrong. n = {}; SD once settled {}, {}.",
        count(score.holds.len(), "hold"),
        percent(score.settled_sd),
        score.gesture_share.map_or("no gesture required".into(), |share| percent(Some(share))
            + " of the time in the gesture")
    );
    Figure::new(
        "Effort tracking",
        html! { (plot.finish()) (legend([(Ink::Dark, "Target"), (Ink::Series(0), "Effort")])) },
        caption,
    )
}

pub fn diamond(score: &DiamondScore, history: &History) -> Figure {
    let reach =
        history.diamond.iter().map(|row| row.cursor.abs().max_element()).fold(1.0 + CORNER_RADIUS, f64::max);
    let mut plot = Plot::map(Axis::bare(-reach, reach), Axis::bare(-reach, reach));
    CORNERS.into_iter().for_each(|corner| plot.ring(Ink::Grey, corner.into(), CORNER_RADIUS));
    let mut names = Vec::new();
    for (index, run) in score.runs.iter().enumerate() {
        let path = history.diamond.iter().filter(|row| row.trial == run.trial);
        plot.line(Ink::Series(index), path.map(|row| row.cursor.into()));
        names.push((Ink::Series(index), format!("{}: P = {}", run.input, shown(run.performance, 2))));
    }
    let caption = format!(
        "P is 1 for a path as short as the {}'s. n = {}.",
        score.reference,
        count(score.runs.len(), "run")
    );
    Figure::new("Diamond", html! { (plot.finish()) (legend(names)) }, caption)
}
