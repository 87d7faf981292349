//! Effort tracking in reports.

use super::rules::{Tracking, TrackingRow};
use super::score::TrackingScore;
use super::settings::TrackingSettings;
use crate::chart::words::{percent, shown};
use crate::chart::{Axis, Figure, Ink, Plot};
use crate::language::tr;
use crate::signal::in_words;
use crate::task::{STEP_S, Task};
use crate::tasks::parts::{
    Cohort, Course, DayPart, Finished, Member, Reported, StudyPart, SubjectPart, SubjectView, Term,
    means_table, text,
};

/// One figure of a session, under the name of its row in the study's table.
pub struct NamedFigure(&'static str, f64);

impl Reported for Tracking {
    const TERMS: &[Term] = &[];

    const GRADED_BY_EFFORT: Option<&str> = None;

    type Digest = NamedFigure;

    fn text(score: &TrackingScore) -> String {
        let row = |name: &str, cells: [String; 4]| {
            format!("{name:<8}{}\n", cells.map(|cell| format!("{cell:>13}")).concat())
        };
        let cells = |settling_s, sd, rms, share| {
            [text::figure(settling_s, 2, " s"), text::percent(sd), text::percent(rms), text::percent(share)]
        };
        let mut out = String::from("\n")
            + &row("Target", ["Settling", "Settled SD", "RMS error", "In gesture"].map(String::from));
        for hold in &score.holds {
            out += &row(
                &text::percent(Some(hold.target)),
                cells(hold.settling_time_s, hold.settled_sd, hold.rms_error, hold.gesture_share),
            );
        }
        out + &row(
            "All",
            cells(score.settling_time_s, score.settled_sd, score.rms_error, score.gesture_share),
        )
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

    fn digest(&Finished { score, .. }: &Finished<Self>, _: u32) -> Vec<NamedFigure> {
        let settled = score.settled_holds() as f64 / score.holds.len().max(1) as f64;
        let named = [
            ("Tracking: holds that settled (%)", Some(100.0 * settled)),
            ("Tracking: settling time (s)", score.settling_time_s),
            ("Tracking: RMS error (% of range)", score.rms_error.map(|error| 100.0 * error)),
        ];
        named.into_iter().filter_map(|(name, value)| Some(NamedFigure(name, value?))).collect()
    }

    fn day_part(&Finished { score, rows, .. }: &Finished<Self>, _: u32) -> DayPart {
        let (error, time_s) = (percent(score.rms_error), shown(score.settling_time_s, 1));
        let (settled, holds) = (score.settled_holds(), score.holds.len());
        DayPart {
            result: tr!(
                "report-tracking-result",
                error = error,
                settled = settled,
                holds = holds,
                seconds = time_s
            ),
            table: None,
            figures: if holds == 0 { Vec::new() } else { vec![trace(score, rows)] },
        }
    }

    fn subject_part(_: &SubjectView, _: &mut Vec<String>) -> SubjectPart {
        SubjectPart::default()
    }

    fn study_part(_: &Cohort, members: &[Member], _: &mut Vec<String>) -> StudyPart {
        let named =
            |course: &Course| course.of().map(|&NamedFigure(name, value)| (name.to_owned(), value)).collect();
        StudyPart { sections: means_table("Effort tracking", members, named), ..StudyPart::default() }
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
    let caption = tr!(
        "report-tracking-caption",
        count = score.holds.len(),
        sd = percent(score.settled_sd),
        gesture = gesture
    );
    Figure::new(
        Tracking::TITLE.to_string(),
        plot.finish().with_legend([
            (Ink::Dark, tr!("report-tracking-target")),
            (Ink::Series(0), tr!("report-tracking-effort")),
        ]),
        caption,
    )
}
