//! What the field's standard tests share: a score for each decoder, and its place in reports, exports and results.

mod report;
#[cfg(feature = "gui")]
mod results;
#[cfg(feature = "gui")]
pub mod scene;
mod tables;

use serde::Serialize;
use serde_json::Value;

use super::{Column, Finished, Outcomes, Term, facts};
use crate::chart::Figure;
use crate::language::Message;
use crate::signal::Gesture;
use crate::task::{AnyData, Playable, Row, Scoring};

pub use report::figures_text;

/// Its first outcome is its measure of speed, and its second the completion rate.
pub trait StandardTest: Playable<Score = TestScore<<Self as StandardTest>::Figures>> {
    /// The scores of any set of trials. Its fields are JSON keys.
    type Figures: AnyData + Serialize;

    const TERMS: &'static [Term];
    /// BIDS's `TaskDescription`.
    const DESCRIPTION: &'static str;
    const TABLE_FILE: &'static str;
    /// They follow the decoder and the number of trials.
    const COLUMNS: &'static [Column];
    /// As [`super::Exported::LAST_COLUMNS`].
    const LAST_COLUMNS: &'static [Column] = &[];
    /// What it measures in a patient's words, such as "Pointing".
    const SKILL: Message;
    /// The title of its first outcome's chart in the app.
    const CHART: Message;
    /// What [`Self::parts`] goes by, as a heading.
    const PART: Message;
    /// As [`super::Reported::GRADED_BY_EFFORT`].
    const GRADED_BY_EFFORT: Option<&'static str> = Some("Speed");

    fn figures(settings: &Self::Settings, rows: &[Self::Row]) -> Self::Figures;

    fn outcomes(figures: &Self::Figures) -> Outcomes;

    /// The outcomes for each kind of trial, under its name.
    fn parts(figures: &Self::Figures) -> Vec<(String, Outcomes)>;

    /// Each scored trial's time; none for one that was not completed.
    fn times_s(figures: &Self::Figures) -> Vec<Option<f64>>;

    /// As [`super::Reported::method`].
    fn method(settings: &Self::Settings) -> String;

    /// None is those of the mapping.
    fn gestures(_settings: &Self::Settings) -> Option<Vec<Gesture>> {
        None
    }

    /// What it adds to its day's page.
    fn day_figures(_finished: &Finished<Self>) -> Vec<Figure> {
        Vec::new()
    }

    fn score_by_decoder(settings: &Self::Settings, scoring: &Scoring) -> Self::Score {
        TestScore::of(scoring, |rows| Self::figures(settings, rows))
    }
}

#[derive(Debug)]
pub struct TestScore<F> {
    pub overall: F,
    pub by_decoder: Vec<DecoderScore<F>>,
}

/// Where decoders were compared, a figure that pools them describes none of them, and is null.
impl<F: Serialize> Serialize for TestScore<F> {
    fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        const UNPOOLED: [&str; 7] =
            ["targets", "trials", "rules", "dwell_s", "by_target", "by_trial", "by_sequence"];
        let mut figures = facts(&self.overall);
        for (key, figure) in figures.as_object_mut().into_iter().flatten() {
            if self.by_decoder.len() > 1 && !UNPOOLED.contains(&key.as_str()) {
                *figure = Value::Null;
            }
        }
        figures["by_decoder"] = facts(&self.by_decoder);
        figures.serialize(to)
    }
}

impl<F> TestScore<F> {
    /// The `figures` of all trials, and of those that each decoder steered.
    pub fn of<R: Row>(scoring: &Scoring, figures: impl Fn(&[R]) -> F) -> Self {
        let of_slot = |(slot, name): (usize, &String)| DecoderScore {
            decoder: name.clone(),
            figures: figures(&scoring.history.rows_of_slot(slot)),
        };
        Self {
            overall: figures(scoring.history.rows()),
            by_decoder: scoring.slot_names.iter().enumerate().map(of_slot).collect(),
        }
    }
}

#[derive(Debug, Serialize)]
pub struct DecoderScore<F> {
    pub decoder: String,
    #[serde(flatten)]
    pub figures: F,
}

/// Each outcome of `T` with its unit.
fn in_words<T: StandardTest>(outcomes: &Outcomes) -> Vec<String> {
    let words = T::OUTCOMES.iter().zip(outcomes);
    words.map(|(measure, found)| measure.in_words(found.map(|found| found.value * measure.scale()))).collect()
}
