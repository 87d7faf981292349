//! The diamond test in reports.

use super::rules::{CORNER_RADIUS, CORNERS, Diamond, DiamondRow, DiamondSettings};
use super::score::DiamondScore;
use crate::chart::words::{named_value, shown};
use crate::chart::{Axis, Figure, Ink, Plot};
use crate::language::{msg, stored, tr};
use crate::task::Task;
use crate::tasks::parts::{
    Cohort, Course, DayPart, Finished, Member, Reported, StudyPart, SubjectPart, SubjectView, Term,
    means_table, text,
};

/// P of one run, under the name of its row in the study's table.
pub struct Performance(String, f64);

impl Reported for Diamond {
    const TERMS: &[Term] = &[(msg!("report-term-p"), msg!("report-term-p-meaning"))];

    type Digest = Performance;

    fn text(score: &DiamondScore) -> String {
        let mut out = text::lines(&[(
            "P is measured on",
            format!("the {}, {:.2} units long", score.reference, score.reference_length),
        )]);
        out += &format!("\n{:<10}{:>9}{:>9}{:>9}\n", "Run", "Time", "Length", "P");
        for run in &score.runs {
            out += &format!(
                "{:<10}{:>7.1} s{:>9.2}{:>9}\n",
                run.input,
                run.duration_s,
                run.path_length,
                text::figure(run.performance, 3, "")
            );
        }
        out
    }

    fn method(DiamondSettings { gain, timeout_s }: &DiamondSettings) -> String {
        format!(
            "Subjects joined the corners of a diamond, 1 unit from its centre, at up to {gain} units/s and within \
             {timeout_s} s (Lobov et al. 2016)."
        )
    }

    fn digest(&Finished { score, .. }: &Finished<Self>, _: u32) -> Vec<Performance> {
        let name = |input: &str| format!("Diamond: P by {input}, against the {}", score.reference);
        score.runs.iter().filter_map(|run| Some(Performance(name(&run.input), run.performance?))).collect()
    }

    fn day_part(&Finished { score, rows, .. }: &Finished<Self>, _: u32) -> DayPart {
        let figures = if score.runs.is_empty() { Vec::new() } else { vec![paths(score, rows)] };
        DayPart { result: tr!("report-diamond-runs", count = score.runs.len()), table: None, figures }
    }

    fn subject_part(_: &SubjectView, _: &mut Vec<String>) -> SubjectPart {
        SubjectPart::default()
    }

    fn study_part(_: &Cohort, members: &[Member], _: &mut Vec<String>) -> StudyPart {
        let named =
            |course: &Course| course.of().map(|Performance(name, value)| (name.clone(), *value)).collect();
        StudyPart { sections: means_table("Diamond test", members, named), ..StudyPart::default() }
    }
}

fn paths(score: &DiamondScore, rows: &[DiamondRow]) -> Figure {
    let reach = rows.iter().map(|row| row.cursor.abs().max_element()).fold(1.0 + CORNER_RADIUS, f64::max);
    let mut plot = Plot::map(Axis::bare(-reach, reach), Axis::bare(-reach, reach));
    CORNERS.into_iter().for_each(|corner| plot.ring(Ink::Grey, corner.into(), CORNER_RADIUS));
    let mut names = Vec::new();
    for (index, run) in score.runs.iter().enumerate() {
        let path = rows.iter().filter(|row| row.trial == run.trial);
        plot.line(Ink::Series(index), path.map(|row| row.cursor.into()));
        let performance = format!("P = {}", shown(run.performance, 2));
        names.push((Ink::Series(index), named_value(stored(&run.input), performance)));
    }
    let caption = tr!("report-diamond-caption", reference = score.reference, count = score.runs.len());
    Figure::new(Diamond::TITLE.to_string(), plot.finish().with_legend(names), caption)
}
