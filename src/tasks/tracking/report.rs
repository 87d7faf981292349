//! Effort tracking in reports, exports and tables.

use super::rules::{Tracking, TrackingRow, TrackingSettings};
use super::score::{TrackingScore, score_tracking};
use crate::tasks::prelude::*;

impl Reported for Tracking {
    const GRADED_BY_EFFORT: Option<&str> = None;

    fn text(score: &TrackingScore) -> String {
        let holds = score
            .holds
            .iter()
            .map(|hold| (text::percent(Some(hold.target)), text::cells(Self::MEASURES, hold)));
        let all = ("All".into(), text::cells(Self::MEASURES, score));
        text::table("Target", Self::MEASURES, holds.chain([all]))
    }

    fn method(TrackingSettings { levels, hold_s, gesture, scheme }: &TrackingSettings) -> String {
        let levels = in_words(&Vec::from_iter(levels.iter().map(|&level| percent(Some(level)))));
        let gesture = gesture.as_ref().map_or(String::new(), |gesture| format!(" in {gesture}"));
        format!(
            "Subjects held {levels} of their marked range of effort{gesture} for {hold_s} s each, measured by \
             scheme {} of Lobov et al. (2015).",
            *scheme as u8 + 1
        )
    }

    fn digest(&ScoredLog { score, .. }: &ScoredLog<Self>, _: u32) -> Vec<impl Digest> {
        let settled = score.settled_holds() as f64 / score.holds.len().max(1) as f64;
        let named = [
            ("Tracking: holds that settled (%)", Some(100.0 * settled)),
            ("Tracking: settling time (s)", score.settling_time_s),
            ("Tracking: RMS error (% of range)", score.rms_error.map(|error| 100.0 * error)),
        ];
        named.into_iter().filter_map(|(name, value)| NamedValue::<Self>::new(name, value)).collect()
    }

    fn day_part(&ScoredLog { score, rows, .. }: &ScoredLog<Self>, _: u32) -> DayPart {
        let (error, time_s) = (percent(score.rms_error), shown(score.settling_time_s, 1));
        let (settled, holds) = (score.settled_holds(), score.holds.len());
        let result =
            tr!("report-tracking-result", error = error, settled = settled, holds = holds, seconds = time_s);
        DayPart::new(result, (holds > 0).then(|| trace(score, rows)))
    }

    fn study_part(_: &Cohort, members: &[Member], _: &mut Vec<Text>) -> StudyPart {
        means_table::<Self>("Effort tracking", members)
    }
}

/// As in Lobov et al. 2015, the line breaks where the gesture was wrong.
fn trace(score: &TrackingScore, rows: &[TrackingRow]) -> Figure {
    let timed: Vec<_> = rows.iter().enumerate().map(|(step, row)| (step as f64 * STEP_S, row)).collect();
    let percents = timed.iter().flat_map(|(_, row)| [100.0 * row.target, 100.0 * row.effort]);
    let x = Axis::from_zero(tr!("report-time-axis"), timed.iter().map(|row| row.0));
    let mut plot = Plot::new(x, Axis::from_zero(tr!("report-tracking-axis"), percents));
    plot.line(Ink::Dark, timed.iter().map(|&(time_s, row)| (time_s, 100.0 * row.target)));
    for stretch in
        timed.chunk_by(|a, b| a.1.in_gesture == b.1.in_gesture).filter(|stretch| stretch[0].1.in_gesture)
    {
        plot.line(Ink::Series(0), stretch.iter().map(|&(time_s, row)| (time_s, 100.0 * row.effort)));
    }
    let gesture = match score.gesture_share {
        Some(share) => tr!("report-tracking-in-gesture", share = percent(Some(share))),
        None => tr!("report-tracking-no-gesture").to_owned(),
    };
    let sd = percent(score.settled_sd);
    let caption = tr!("report-tracking-caption", count = score.holds.len(), sd = sd, gesture = gesture);
    let names = [(Ink::Dark, tr!("report-tracking-target")), (Ink::Series(0), tr!("report-tracking-effort"))];
    Figure::new(Tracking::TITLE.to_string(), plot.finish().with_legend(names), caption)
}

impl Exported for Tracking {
    const DESCRIPTION: &str = "Holding muscle effort at given levels (Lobov et al. 2015).";
}

impl Tabled for Tracking {
    const TRIAL_COLUMNS: &[&[Column]] =
        &[columns! { "target_effort" from "/target", "share", "The effort asked for"; }];

    fn trial_values(scored: &ScoredLog<Self>, end: &TrialEnd) -> Value {
        to_json(scored.score.holds.iter().find(|hold| hold.trial == end.trial))
    }

    fn extra_values(scored: &ScoredLog<Self>, _: u32) -> Value {
        if scored.settings.gesture.is_some() { Value::Null } else { json!({ "in_gesture": null }) }
    }

    fn score_table(reader: &mut TableReader) -> Result<TableScore> {
        let [in_gesture] = reader.table.required(["in_gesture"])?;
        let read = reader.rows_with(|row: TrackingRow, line| Ok((row, !line.text(in_gesture).is_empty())))?;
        let (rows, is_required): (Vec<_>, Vec<_>) = read.into_iter().unzip();
        let score = score_tracking(&rows, is_required.contains(&true), Self::SCORING_REVISION);
        Ok(TableScore::new(score, Self::text))
    }
}
