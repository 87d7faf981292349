//! The score of a test in which several decoders may take turns.

use serde::Serialize;
use serde_json::Value;

use super::to_json;
use crate::task_core::{Row, Scoring};

#[derive(Debug)]
pub struct TestScore<F> {
    pub overall: F,
    pub by_decoder: Vec<DecoderScore<F>>,
}

/// Where decoders were compared, a pooled value describes none of them, so it is written as null.
impl<F: Serialize> Serialize for TestScore<F> {
    fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        const UNPOOLED: [&str; 7] =
            ["targets", "trials", "rules", "dwell_s", "by_target", "by_trial", "by_sequence"];
        let mut scores = to_json(&self.overall);
        for (key, value) in scores.as_object_mut().into_iter().flatten() {
            if self.by_decoder.len() > 1 && !UNPOOLED.contains(&key.as_str()) {
                *value = Value::Null;
            }
        }
        scores["by_decoder"] = to_json(&self.by_decoder);
        scores.serialize(to)
    }
}

impl<F> TestScore<F> {
    /// The text of the whole test, or each decoder's text under its name where several were compared.
    pub fn text(&self, text_of: impl Fn(&F) -> String) -> String {
        if self.by_decoder.len() <= 1 {
            return text_of(&self.overall);
        }
        self.by_decoder.iter().map(|one| format!("\n{}\n{}", one.decoder, text_of(&one.scores))).collect()
    }

    /// Scores all trials together, and then each decoder's trials by themselves.
    pub fn of<R: Row>(scoring: &Scoring, scores: impl Fn(&[R]) -> F) -> Self {
        let of_slot = |(slot, name): (usize, &String)| DecoderScore {
            decoder: name.clone(),
            scores: scores(&scoring.trajectory.rows_of_slot(slot)),
        };
        Self {
            overall: scores(scoring.trajectory.rows()),
            by_decoder: scoring.slot_names.iter().enumerate().map(of_slot).collect(),
        }
    }
}

#[derive(Debug, Serialize)]
pub struct DecoderScore<F> {
    pub decoder: String,
    #[serde(flatten)]
    pub scores: F,
}
