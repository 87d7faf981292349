//! Ratings of pain and tiredness from 0 to 10, given by gesture, key or mouse. `docs/home.md` gives the rules.

mod report;
mod rules;
mod score;
#[cfg(feature = "gui")]
mod screen;
#[cfg(test)]
mod tests;

use self::rules::{QuestionOptions, QuestionRow, QuestionSettings};
use self::score::Ratings;
use crate::tasks::prelude::*;

pub use rules::Questions;

impl Task for Questions {
    const NAME: &str = "questions";
    const TITLE: Message = msg!("stored-task-questions");
    const AIM: Message = msg!("questions-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);
    const IS_QUESTIONNAIRE: bool = true;
    const MEASURES: &[OutcomeMeasure] = &[
        OutcomeMeasure::lower("pain", msg!("symptom-pain"), "", 0)
            .means("From 0, none, to 10, the worst imaginable")
            .with_tile(msg!("symptom-pain")),
        OutcomeMeasure::lower("tiredness", msg!("symptom-tiredness"), "", 0)
            .means("From 0, fresh, to 10, exhausted")
            .with_tile(msg!("symptom-tiredness")),
    ];

    type Settings = QuestionSettings;
    type Row = QuestionRow;
    type Score = Ratings;

    fn start(settings: &QuestionSettings, start: &StartParameters) -> Self {
        Self::new(settings.clone(), start.mapping, start.revision)
    }

    fn score(settings: &QuestionSettings, scoring: &Scoring) -> Ratings {
        let ratings = Ratings::in_rows(scoring.trajectory.rows());
        let is_past =
            ratings.pain.is_some_and(|pain| settings.pain_limit.is_passed_by(pain, settings.first_pain));
        Ratings { moment: Some(settings.moment), past_pain_limit: Some(is_past), ..ratings }
    }

    fn answers(score: &Ratings) -> Option<Answers> {
        let ratings = Symptom::ALL.into_iter().zip([score.pain, score.tiredness]);
        Some(Answers {
            moment: score.moment?,
            ratings: ratings.filter_map(|(symptom, rating)| Some((symptom, rating?))).collect(),
            is_past_pain_limit: score.past_pain_limit?,
        })
    }
}

impl Playable for Questions {
    type Options = QuestionOptions;

    fn check(QuestionOptions { symptoms }: &QuestionOptions) -> Result<()> {
        if symptoms.is_empty() || distinct(symptoms).len() < symptoms.len() {
            return Err(fault!("questions-symptom-list"));
        }
        Ok(())
    }

    fn settings(QuestionOptions { symptoms }: QuestionOptions, planning: &Planning) -> QuestionSettings {
        let pain_limit = planning.therapy.pain_limit;
        QuestionSettings { symptoms, moment: Moment::Before, pain_limit, first_pain: None }
    }

    fn carry_over(settings: &mut QuestionSettings, earlier: &CarryOver) {
        (settings.moment, settings.first_pain) = (earlier.moment, earlier.first_pain);
    }
}
