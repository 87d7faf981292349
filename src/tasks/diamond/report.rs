//! The diamond test in reports, exports and tables.

use super::rules::{CORNER_RADIUS, CORNERS, Diamond, DiamondRow, DiamondSettings};
use super::score::{DiamondRun, DiamondScore, PERFORMANCE, compare_runs};
use crate::tasks::prelude::*;

impl Reported for Diamond {
    const TERMS: &[GlossaryEntry] = &[(msg!("report-term-p"), msg!("report-term-p-meaning"))];

    fn text(score: &DiamondScore) -> String {
        let reference = format!("the {}, {:.2} units long", score.reference, score.reference_length);
        let runs = score.runs.iter().map(|run| (run.input.clone(), text::cells(Self::MEASURES, run)));
        text::lines(&[("P is measured on", reference)]) + &text::table("Run", Self::MEASURES, runs)
    }

    fn method(DiamondSettings { gain, timeout_s }: &DiamondSettings) -> String {
        format!(
            "Subjects joined the corners of a diamond, 1 unit from its centre, at up to {gain} units/s and within \
             {timeout_s} s (Lobov et al. 2016)."
        )
    }

    fn digest(&ScoredLog { score, .. }: &ScoredLog<Self>, _: u32) -> Vec<impl Digest> {
        let name = |input: &str| format!("Diamond: P by {input}, against the {}", score.reference);
        let runs = score.runs.iter();
        runs.filter_map(|run| NamedValue::<Self>::new(name(&run.input), run.performance)).collect()
    }

    fn day_part(&ScoredLog { score, rows, .. }: &ScoredLog<Self>, _: u32) -> DayPart {
        let figure = (!score.runs.is_empty()).then(|| paths(score, rows));
        DayPart::new(tr!("report-diamond-runs", count = score.runs.len()), figure)
    }

    fn study_part(_: &Cohort, members: &[Member], _: &mut Vec<Text>) -> StudyPart {
        means_table::<Self>("Diamond test", members)
    }
}

fn paths(score: &DiamondScore, rows: &[DiamondRow]) -> Figure {
    let reach = rows.iter().map(|row| row.cursor.abs().max_element()).fold(1.0 + CORNER_RADIUS, f64::max);
    let mut plot = Plot::map(Axis::bare(-reach, reach), Axis::bare(-reach, reach));
    for corner in CORNERS {
        plot.ring(Ink::Grey, corner.into(), CORNER_RADIUS);
    }
    let mut names = Vec::new();
    for (index, run) in score.runs.iter().enumerate() {
        let path = rows.iter().filter(|row| row.trial == run.trial);
        plot.line(Ink::Series(index), path.map(|row| row.cursor.into()));
        let performance = format!("P = {}", shown(run.performance, PERFORMANCE.decimals));
        names.push((Ink::Series(index), named_value(stored(&run.input), performance)));
    }
    let caption = tr!("report-diamond-caption", reference = score.reference, count = score.runs.len());
    Figure::new(Diamond::TITLE.to_string(), plot.finish().with_legend(names), caption)
}

impl Exported for Diamond {
    const DESCRIPTION: &str = "Joining four points with a cursor (Lobov et al. 2016).";
}

impl Tabled for Diamond {
    const EXTRA_COLUMNS: &[Column] = columns! {
        "input", "", "What steered this run";
        "completed", "", "Whether this run reached its end";
        "duration_s", "s", "The length of this run";
    };
    const NEEDS_EXTRA_COLUMNS: bool = true;

    fn trial_values(scored: &ScoredLog<Self>, end: &TrialEnd) -> Value {
        Self::extra_values(scored, end.trial)
    }

    fn extra_values(scored: &ScoredLog<Self>, trial: u32) -> Value {
        to_json(scored.score.runs.iter().find(|run| run.trial == trial))
    }

    fn score_table(reader: &mut TableReader) -> Result<TableScore> {
        let [input, completed, duration] = reader.table.required(["input", "completed", "duration_s"])?;
        let read = reader.rows_with(|row: DiamondRow, line| {
            Ok((row, (line.text(input).to_lowercase(), line.truth(completed)?, line.number(duration)?)))
        })?;
        let runs = read.chunk_by(|(a, _), (b, _)| a.trial == b.trial).map(|rows| {
            let path: Vec<_> = rows.iter().map(|row| row.0).collect();
            let (input, completed, duration_s) = rows[0].1.clone();
            DiamondRun::along(&path, input, completed, duration_s)
        });
        Ok(TableScore::new(compare_runs(runs.collect()), Self::text))
    }
}
