//! How well a decoder recognises gestures that it was not trained on (Lobov et al. 2018, section 2.5).

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::decode::{Decoder, DecoderKind, Model};
use crate::error::Result;
use crate::language::fault;
use crate::signal::{Gesture, Recording};

/// The median E_MS of the 37 people in Lobov et al. 2018.
pub const PAPER_MEDIAN_E_MS: f64 = 0.022;
/// Two gestures count as confused when one is taken for the other this often.
const CONFUSED_SHARE: f64 = 0.1;

/// Calibration logs store this as JSON, so its keys must not change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Evaluation {
    pub decoder: DecoderKind,
    /// The share of all decisions that were right.
    pub accuracy: f64,
    /// The mean F of the gestures that were tested.
    pub mean_f: f64,
    pub gestures: Vec<GestureScore>,
    /// Numbers of decisions: a row for each gesture made and a column for each decided, as in `gestures`.
    pub confusion: Vec<Vec<u64>>,
    /// Mean squared error of the outputs (eq. 8).
    pub e_ms: Option<f64>,
    /// ln(E_MS / 0.022): eq. 9 with the paper's median.
    pub re: Option<f64>,
    /// Gestures whose only repetition was cut in two to test them, which flatters their scores.
    pub split_in_time: Vec<Gesture>,
    /// Gestures of the test that the decoder had not learnt. They are in no figure.
    pub untrained: Vec<Gesture>,
    /// What training did that the user would not expect; of several folds, the first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub remark: Option<String>,
}

/// Eq. 6 and 7. Recall is the share of the time that the gesture was recognised.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GestureScore {
    pub gesture: Gesture,
    pub precision: Option<f64>,
    pub recall: Option<f64>,
    pub f: Option<f64>,
}

impl Evaluation {
    /// The share of gesture `made` that was decided as `decided`, both indices into `gestures`.
    pub fn share(&self, made: usize, decided: usize) -> Option<f64> {
        let row = self.confusion.get(made)?;
        ratio(*row.get(decided)?, row.iter().sum())
    }

    /// Pairs of tested gestures that are often mistaken, the worst first: the one made, then the one decided.
    pub fn confused_pairs(&self) -> Vec<(Gesture, Gesture)> {
        let count = self.gestures.len();
        let mut pairs: Vec<_> = (0..count)
            .flat_map(|a| (a + 1..count).map(move |b| (a, b)))
            .filter_map(|(a, b)| {
                let (forward, back) = (self.share(a, b)?, self.share(b, a)?);
                Some(if forward >= back { (forward, a, b) } else { (back, b, a) })
            })
            .filter(|&(share, ..)| share >= CONFUSED_SHARE)
            .collect();
        pairs.sort_by(|a, b| b.0.total_cmp(&a.0));
        let name = |index: usize| self.gestures[index].gesture.clone();
        pairs.into_iter().map(|(_, made, decided)| (name(made), name(decided))).collect()
    }
}

/// Scores `model` on every labelled repetition of `test`.
pub fn evaluate(model: Model, test: &[Recording]) -> Result<Evaluation> {
    let mut tally = Tally::new(model.kind());
    tally.add(model, test)?;
    tally.finish()
}

/// Decisions counted so far, from one model or from one for each fold.
pub(super) struct Tally {
    decoder: DecoderKind,
    gestures: Vec<Gesture>,
    confusion: Vec<Vec<u64>>,
    squared_error: f64,
    untrained: Vec<Gesture>,
    remark: Option<String>,
}

impl Tally {
    pub fn new(decoder: DecoderKind) -> Self {
        Self {
            decoder,
            gestures: Vec::new(),
            confusion: Vec::new(),
            squared_error: 0.0,
            untrained: Vec::new(),
            remark: None,
        }
    }

    /// Each repetition goes through the live decoder from a fresh start, so no window spans two gestures.
    pub fn add(&mut self, model: Model, test: &[Recording]) -> Result<()> {
        self.remark = self.remark.take().or_else(|| model.remark());
        let model = Arc::new(model);
        let (classes, targets) = (model.classes(), model.target_outputs());
        let places: Vec<usize> = classes.iter().map(|class| self.place_of(class)).collect();
        let mut decoder = Decoder::new(model.clone());
        for recording in test {
            model
                .check_source(recording.channels(), recording.rate_hz)
                .map_err(|error| error.in_file(recording.name.as_ref()))?;
            for span in &recording.spans {
                let exact = classes.iter().position(|class| *class == span.gesture);
                let Some(made) =
                    exact.or_else(|| classes.iter().position(|class| class.same_as(&span.gesture)))
                else {
                    if !self.untrained.contains(&span.gesture) {
                        self.untrained.push(span.gesture.clone());
                    }
                    continue;
                };
                decoder.reset();
                for row in span.rows.clone() {
                    let Some(decision) = decoder.push(recording.samples.row(row)) else { continue };
                    self.confusion[places[made]][places[decision.class]] += 1;
                    let errors =
                        decision.outputs.iter().zip(&targets[made]).map(|(q, u)| f64::from(q - u).powi(2));
                    self.squared_error += errors.sum::<f64>() / decision.outputs.len() as f64;
                }
            }
        }
        Ok(())
    }

    pub fn finish(self) -> Result<Evaluation> {
        let Self { decoder, gestures, confusion, squared_error, untrained, remark } = self;
        let total: u64 = confusion.iter().flatten().sum();
        let accuracy = ratio((0..gestures.len()).map(|index| confusion[index][index]).sum(), total)
            .ok_or_else(|| fault!("synthetic-nothing-to-test"))?;
        let score = |(index, gesture): (usize, Gesture)| {
            let (right, made) = (confusion[index][index], confusion[index].iter().sum());
            let decided = confusion.iter().map(|row| row[index]).sum();
            let f = ratio(2 * right, made + decided).filter(|_| made > 0);
            GestureScore { gesture, precision: ratio(right, decided), recall: ratio(right, made), f }
        };
        let gestures: Vec<_> = gestures.into_iter().enumerate().map(score).collect();
        let fs: Vec<f64> = gestures.iter().filter_map(|score| score.f).collect();
        let e_ms = Some(squared_error / total as f64).filter(|e_ms| e_ms.is_finite());
        Ok(Evaluation {
            decoder,
            accuracy,
            mean_f: fs.iter().sum::<f64>() / fs.len() as f64,
            gestures,
            confusion,
            e_ms,
            re: e_ms.filter(|&e_ms| e_ms > 0.0).map(|e_ms| (e_ms / PAPER_MEDIAN_E_MS).ln()),
            split_in_time: Vec::new(),
            untrained,
            remark,
        })
    }

    fn place_of(&mut self, gesture: &Gesture) -> usize {
        self.gestures.iter().position(|known| known == gesture).unwrap_or_else(|| {
            self.gestures.push(gesture.clone());
            let count = self.gestures.len();
            self.confusion.push(Vec::new());
            self.confusion.iter_mut().for_each(|row| row.resize(count, 0));
            count - 1
        })
    }
}

fn ratio(part: u64, whole: u64) -> Option<f64> {
    (whole > 0).then(|| part as f64 / whole as f64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::decode::fixtures::{WRIST, noise_recording};
    use crate::decode::{TrainOptions, train};
    use crate::signal::Progress;

    #[test]
    fn scores_of_a_matrix_worked_by_hand() {
        let tally = Tally {
            gestures: ["rest", "fist", "open", "untested"].map(Gesture::new).into(),
            confusion: vec![vec![19, 1, 0, 0], vec![0, 6, 0, 4], vec![0, 10, 0, 0], vec![0; 4]],
            squared_error: 40.0 * 0.044,
            ..Tally::new(DecoderKind::ANN)
        };
        let found = tally.finish().unwrap();
        let scores = |index: usize| {
            [found.gestures[index].precision, found.gestures[index].recall, found.gestures[index].f]
        };
        assert_eq!(found.accuracy, 25.0 / 40.0);
        assert_eq!(scores(1), [Some(6.0 / 17.0), Some(0.6), Some(12.0 / 27.0)]);
        assert_eq!(scores(2), [None, Some(0.0), Some(0.0)]);
        assert_eq!(scores(3), [Some(0.0), None, None]);
        assert!((found.re.unwrap() - 2f64.ln()).abs() < 1e-12);
        assert_eq!(found.confused_pairs(), [(Gesture::new("open"), Gesture::new("fist"))]);
        assert_eq!(serde_json::from_value::<Evaluation>(serde_json::json!(found)).unwrap(), found);
    }

    #[test]
    fn a_wrong_answer_costs_two_of_the_five_outputs() {
        let options = TrainOptions { decoder: DecoderKind::LDA, ..Default::default() };
        let model = train(&[noise_recording(&WRIST, 2.0, 1)], &[], &options, &Progress::default()).unwrap();
        let mut test = noise_recording(&["flexion", "ulnar", "fist"], 1.0, 2);
        test.spans[1].gesture = Gesture::new("radial");
        let found = evaluate(model, &[test]).unwrap();
        assert_eq!((found.accuracy, found.untrained), (0.5, vec![Gesture::new("fist")]));
        assert!((found.e_ms.unwrap() - 0.5 * 2.0 / 5.0).abs() < 1e-4);
    }
}
