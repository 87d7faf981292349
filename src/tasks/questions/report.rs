//! The ratings in a day's page and in tables. Reports chart them, and exports list them, through [`Task::answers`].

use super::rules::{QuestionSettings, Questions};
use super::score::Ratings;
use crate::tasks::prelude::*;

impl Reported for Questions {
    const GRADED_BY_EFFORT: Option<&str> = None;

    fn method(settings: &QuestionSettings) -> String {
        let symptoms =
            Vec::from_iter(settings.symptoms.iter().map(|symptom| in_sentence(symptom.in_words())));
        format!("Subjects rated their {} from 0 to 10.", in_words(&symptoms))
    }
}

impl Exported for Questions {
    const DESCRIPTION: &str = "Rating pain and tiredness from 0 to 10.";
}

impl Tabled for Questions {
    fn score_table(reader: &mut TableReader) -> Result<TableScore> {
        Ok(TableScore::new(Ratings::in_rows(&reader.rows()?), Self::text))
    }
}
