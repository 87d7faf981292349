//! Scores as readable tables.

use crate::analysis::{DiamondScore, FittsScore, PursuitScore, TaskScore, TrackingScore};
use crate::signal::Direction;
use crate::store::Summary;

fn figure(value: Option<f64>, decimals: usize, unit: &str) -> String {
    value.map_or("-".into(), |value| format!("{value:.decimals$}{unit}"))
}

pub fn percent(share: Option<f64>) -> String {
    figure(share.map(|share| 100.0 * share), 1, "%")
}

fn degrees(angle_rad: Option<f64>) -> String {
    figure(angle_rad.map(f64::to_degrees), 1, "°")
}

fn lines(rows: &[(&str, String)]) -> String {
    rows.iter().map(|(name, value)| format!("{name:<20}{value}\n")).collect()
}

pub fn summary(summary: &Summary) -> String {
    let (title, body) = match &summary.score {
        TaskScore::Calibration { quality } => {
            let accuracy = quality.as_ref().map(|quality| quality.evaluation.accuracy);
            ("Calibration", lines(&[("Held-out accuracy", percent(accuracy))]))
        }
        TaskScore::Pacman(game) => {
            let cherries = format!("{} caught, {} missed", game.cherries, game.missed);
            let head = lines(&[
                ("Score", game.score.to_string()),
                ("Level", game.level.to_string()),
                ("Cherries", cherries),
            ]);
            ("Pacman", head + &pursuit(&game.pursuit))
        }
        TaskScore::Fitts(test) if test.by_decoder.len() > 1 => (
            "Fitts' test",
            test.by_decoder
                .iter()
                .map(|part| format!("\n{}\n{}", part.decoder, fitts(&part.score)))
                .collect(),
        ),
        TaskScore::Fitts(test) => ("Fitts' test", fitts(&test.overall)),
        TaskScore::Tracking(score) => ("Effort tracking", tracking(score)),
        TaskScore::Diamond(score) => ("Diamond", diamond(score)),
    };
    let flags = [
        (summary.simulated, "SIMULATED"),
        (summary.adapted, "adapted"),
        (!summary.completed, "not completed"),
        (summary.damaged, "DAMAGED"),
    ];
    let flags: String = flags.iter().filter(|(set, _)| *set).map(|(_, word)| format!(" [{word}]")).collect();
    let mut facts = vec![("Source", summary.source.clone().unwrap_or_else(|| summary.input.name().into()))];
    facts.extend((!summary.steered_by.is_empty()).then(|| ("Steered by", summary.steered_by.join(", "))));
    if summary.voided_trials > 0 || summary.lost_samples > 0 || !summary.gaps.is_empty() {
        let (gaps, lost, voided) = (summary.gaps.len(), summary.lost_samples, summary.voided_trials);
        facts.push(("Interruptions", format!("{gaps} gaps, {lost} samples lost, {voided} trials voided")));
    }
    format!("{title}{flags}\n{}{body}", lines(&facts))
}

pub fn pursuit(score: &PursuitScore) -> String {
    let deviation = &score.deviation;
    let spread =
        [deviation.mean_rad, deviation.sd_rad, deviation.mean_abs_rad, deviation.mode_rad].map(degrees);
    let mut text = lines(&[
        ("Scored points", score.points.to_string()),
        (
            "Deviation",
            format!("mean {}, SD {}, mean absolute {}, mode {}", spread[0], spread[1], spread[2], spread[3]),
        ),
        ("Problem gesture", score.problem_gesture.map_or("none", Direction::name).into()),
    ]);
    text += &format!("\n{:<9}{:>9}{:>11}\n", "Gesture", "Optimal", "Incorrect");
    for direction in Direction::ALL {
        let rate = score.rates.of(direction);
        text +=
            &format!("{:<9}{:>9}{:>11}\n", direction.name(), percent(rate.optimal), percent(rate.incorrect));
    }
    text += &format!("\n{:<9}{:>9}{:>11}{:>9}  Problem gesture\n", "Level", "Points", "Mean |α|", "SD");
    for part in &score.by_level {
        let (mean_abs, sd) = (degrees(part.deviation.mean_abs_rad), degrees(part.deviation.sd_rad));
        let problem = part.problem_gesture.map_or("none", Direction::name);
        text += &format!("{:<9}{:>9}{mean_abs:>11}{sd:>9}  {problem}\n", part.level, part.points);
    }
    text
}

pub fn fitts(score: &FittsScore) -> String {
    let bits = |value| figure(value, 3, " bit/s");
    let fit = score.fit.as_ref().map(|fit| {
        format!("time = {:.2} s + {:.2} s/bit × ID, R² {}", fit.intercept, fit.slope, figure(fit.r2, 3, ""))
    });
    let mut rows = vec![
        ("Targets", score.targets.to_string()),
        ("Completion rate", percent(score.completion_rate)),
        ("Throughput", format!("{} (mean ID / time, dwell included)", bits(score.throughput_bps))),
        ("  without dwell", bits(score.throughput_no_dwell_bps)),
        ("Path efficiency", percent(score.path_efficiency)),
        ("Overshoot", figure(score.overshoot, 2, " a target")),
        ("Fit", fit.unwrap_or("-".into())),
    ];
    for (name, part) in [("Single movements", &score.single), ("Combined movements", &score.combined)] {
        let (completed, efficient) = (percent(part.completion_rate), percent(part.path_efficiency));
        rows.push((
            name,
            format!("{completed} completed, {}, {efficient} efficient", bits(part.throughput_bps)),
        ));
    }
    lines(&rows)
}

pub fn tracking(score: &TrackingScore) -> String {
    let row = |name: &str, cells: [String; 4]| {
        format!("{name:<8}{}\n", cells.map(|cell| format!("{cell:>13}")).concat())
    };
    let cells =
        |settling_s, sd, rms, share| [figure(settling_s, 2, " s"), percent(sd), percent(rms), percent(share)];
    let mut text = String::from("\n")
        + &row("Target", ["Settling", "Settled SD", "RMS error", "In gesture"].map(String::from));
    for hold in &score.holds {
        text += &row(
            &percent(Some(hold.target)),
            cells(hold.settling_time_s, hold.settled_sd, hold.rms_error, hold.gesture_share),
        );
    }
    text + &row("All", cells(score.settling_time_s, score.settled_sd, score.rms_error, score.gesture_share))
}

pub fn diamond(score: &DiamondScore) -> String {
    let mut text = lines(&[(
        "P is measured on",
        format!("the {}, {:.2} units long", score.reference, score.reference_length),
    )]);
    text += &format!("\n{:<10}{:>9}{:>9}{:>9}\n", "Run", "Time", "Length", "P");
    for run in &score.runs {
        text += &format!(
            "{:<10}{:>7.1} s{:>9.2}{:>9}\n",
            run.input,
            run.duration_s,
            run.path_length,
            figure(run.performance, 3, "")
        );
    }
    text
}
