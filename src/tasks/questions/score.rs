//! The answers that a questionnaire ended with.

use super::rules::QuestionRow;
use crate::tasks::prelude::*;

#[derive(Debug, Serialize)]
pub struct Ratings {
    pub pain: Option<u8>,
    pub tiredness: Option<u8>,
    /// These two are unknown when a table is scored.
    pub moment: Option<Moment>,
    pub past_pain_limit: Option<bool>,
}

impl Ratings {
    pub fn in_rows(rows: &[QuestionRow]) -> Self {
        let of = |symptom| rows.iter().rfind(|row| row.is_answered && row.symptom == symptom)?.marked;
        Self {
            pain: of(Symptom::Pain),
            tiredness: of(Symptom::Tiredness),
            moment: None,
            past_pain_limit: None,
        }
    }
}
