//! How well a decoder recognises gestures that it was not trained on (Lobov et al. 2018, section 2.5).

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::decode::{Decoder, DecoderKind, Model, TrainingNote};
use crate::error::{Error, Result};
use crate::language::{InWords, Language, fault};
use crate::signal::{Gesture, Recording};

/// The median E_MS of the 37 people in Lobov et al. 2018.
pub const PAPER_MEDIAN_E_MS: f64 = 0.022;
/// Two gestures count as confused when one is taken for the other this often.
const CONFUSED_SHARE: f64 = 0.1;

/// Calibration logs store this as JSON, so its keys must not change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Evaluation {
    pub decoder: DecoderKind,
    /// The mean recall of the gestures that were tested, so that a long rest does not outweigh them.
    pub accuracy: f64,
    /// The mean F of the gestures that were tested.
    pub mean_f: f64,
    pub gestures: Vec<GestureScore>,
    /// Numbers of decisions: a row for each gesture made and a column for each decided, as in `gestures`.
    pub confusion: Vec<Vec<u64>>,
    /// Mean squared error of the outputs (eq. 8).
    pub e_ms: Option<f64>,
    /// ln(E_MS / 0.022): eq. 9 with the paper's median. That is an ANN's, so no other decoder has this.
    pub re: Option<f64>,
    /// Gestures whose only repetition was cut in two to test them, which overstates their scores.
    pub split_in_time: Vec<Gesture>,
    /// Gestures of the test that the decoder had not learnt. They are in no figure.
    pub untrained: Vec<Gesture>,
    /// What training did that the user would not expect, in English. With several folds, it is the first such.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub remark: Option<String>,
    /// The same as a value, to show in any language. A stored evaluation has only the English.
    #[serde(skip)]
    pub training_note: Option<TrainingNote>,
}

/// Eq. 6 and 7. Recall is the share of the time that the gesture was recognised.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GestureScore {
    pub gesture: Gesture,
    pub precision: Option<f64>,
    pub recall: Option<f64>,
    pub f: Option<f64>,
    /// Decisions during this gesture that named a movement and did not act on it. They are wrong, and in no
    /// column of the confusion.
    #[serde(default)]
    pub rejected: u64,
}

impl Evaluation {
    /// Works out the figures that follow from the counts and E_MS. Older logs defined them otherwise.
    pub fn summarised(mut self) -> Self {
        let recalls = Vec::from_iter(self.gestures.iter().filter_map(|score| score.recall));
        self.accuracy = recalls.iter().sum::<f64>() / recalls.len().max(1) as f64;
        let e_ms = self.e_ms.filter(|&e_ms| e_ms > 0.0 && self.decoder == DecoderKind::ANN);
        Self { re: e_ms.map(|e_ms| (e_ms / PAPER_MEDIAN_E_MS).ln()), ..self }
    }

    /// The share of gesture `made` that was decided as `decided`, both indices into `gestures`.
    pub fn share(&self, made: usize, decided: usize) -> Option<f64> {
        let row = self.confusion.get(made)?;
        ratio(*row.get(decided)?, row.iter().sum::<u64>() + self.gestures.get(made)?.rejected)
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
    let (mut tally, decoder) = (Tally::default(), model.kind());
    tally.add(model, test)?;
    tally.finish(decoder)
}

/// Decisions counted so far, from one model or from one for each fold.
#[derive(Default)]
pub(super) struct Tally {
    gestures: Vec<Gesture>,
    confusion: Vec<Vec<u64>>,
    rejected: Vec<u64>,
    squared_error: f64,
    untrained: Vec<Gesture>,
    training_note: Option<TrainingNote>,
}

impl Tally {
    /// Each repetition goes through the live decoder from a fresh start, so no window spans two gestures.
    pub fn add(&mut self, model: Model, test: &[Recording]) -> Result<()> {
        self.training_note = self.training_note.or(model.training_note());
        let model = Arc::new(model);
        let (classes, targets) = (model.classes(), model.target_outputs());
        let indices: Vec<usize> = classes.iter().map(|class| self.index_of(class)).collect();
        let mut decoder = Decoder::new(model.clone());
        for recording in test {
            model
                .check_source(recording.channels(), recording.rate_hz)
                .map_err(|error| Error::from(error).in_file(recording.name.as_ref()))?;
            let gaps = recording.gaps();
            for span in &recording.spans {
                let exact = classes.iter().position(|class| *class == span.gesture);
                let equivalent = || classes.iter().position(|class| class.same_as(&span.gesture));
                let Some(made) = exact.or_else(equivalent) else {
                    if !self.untrained.contains(&span.gesture) {
                        self.untrained.push(span.gesture.clone());
                    }
                    continue;
                };
                decoder.reset();
                for row in span.rows.clone() {
                    if let Ok(gap) = gaps.binary_search_by_key(&row, |gap| gap.0) {
                        decoder.skip(gaps[gap].1);
                    }
                    let Some(decision) = decoder.push(recording.samples.row(row)) else { continue };
                    if decision.is_moving() || classes[decision.class].is_rest() {
                        self.confusion[indices[made]][indices[decision.class]] += 1;
                    } else {
                        self.rejected[indices[made]] += 1;
                    }
                    let errors =
                        decision.outputs.iter().zip(&targets[made]).map(|(q, u)| f64::from(q - u).powi(2));
                    self.squared_error += errors.sum::<f64>() / decision.outputs.len() as f64;
                }
            }
        }
        Ok(())
    }

    pub fn finish(self, decoder: DecoderKind) -> Result<Evaluation> {
        let Self { gestures, confusion, rejected, squared_error, untrained, training_note } = self;
        let total: u64 = confusion.iter().flatten().chain(&rejected).sum();
        if total == 0 {
            return Err(fault!("synthetic-nothing-to-test"));
        }
        let score = |(index, gesture): (usize, Gesture)| {
            let (right, rejected) = (confusion[index][index], rejected[index]);
            let made = confusion[index].iter().sum::<u64>() + rejected;
            let decided = confusion.iter().map(|row| row[index]).sum();
            let f = ratio(2 * right, made + decided).filter(|_| made > 0);
            let (precision, recall) = (ratio(right, decided), ratio(right, made));
            GestureScore { gesture, precision, recall, f, rejected }
        };
        let gestures: Vec<_> = gestures.into_iter().enumerate().map(score).collect();
        let fs: Vec<f64> = gestures.iter().filter_map(|score| score.f).collect();
        let e_ms = Some(squared_error / total as f64).filter(|e_ms| e_ms.is_finite());
        let counted = Evaluation {
            decoder,
            accuracy: 0.0,
            mean_f: fs.iter().sum::<f64>() / fs.len() as f64,
            gestures,
            confusion,
            e_ms,
            re: None,
            split_in_time: Vec::new(),
            untrained,
            remark: training_note.map(|note| Language::English.speak(|| note.in_words())),
            training_note,
        };
        Ok(counted.summarised())
    }

    fn index_of(&mut self, gesture: &Gesture) -> usize {
        self.gestures.iter().position(|known| known == gesture).unwrap_or_else(|| {
            self.gestures.push(gesture.clone());
            let count = self.gestures.len();
            self.confusion.push(Vec::new());
            self.rejected.push(0);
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
    use crate::decode::fixtures::{WRIST, altered, decisions, noise_recording};
    use crate::decode::{TrainOptions, train};
    use crate::signal::Progress;

    #[test]
    fn scores_of_a_matrix_worked_by_hand() {
        let tally = Tally {
            gestures: ["rest", "fist", "open", "untested"].map(Gesture::new).into(),
            confusion: vec![vec![19, 1, 0, 0], vec![0, 6, 0, 4], vec![0, 10, 0, 0], vec![0; 4]],
            rejected: vec![0; 4],
            squared_error: 40.0 * 0.044,
            ..Tally::default()
        };
        let found = tally.finish(DecoderKind::ANN).unwrap();
        let scores = |index: usize| {
            [found.gestures[index].precision, found.gestures[index].recall, found.gestures[index].f]
        };
        assert_eq!(found.accuracy, (0.95 + 0.6 + 0.0) / 3.0, "rest weighs no more than a gesture");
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
        assert_eq!(found.re, None, "the paper's median is an ANN's");
    }

    #[test]
    fn a_gesture_that_is_named_but_not_acted_on_is_not_right() {
        let calibration = [noise_recording(&WRIST, 2.0, 1)];
        let model = train(&calibration, &[], &TrainOptions::default(), &Progress::default()).unwrap();
        // One channel is far too loud for a flexion, though that is still the likeliest gesture.
        let flexion = noise_recording(&["flexion"], 2.0, 2);
        let odd = altered(&flexion, |channel, x| if channel == 0 { 30.0 * x } else { x });
        let all = decisions(&model, &odd.samples);
        let named = Vec::from_iter(all.iter().filter(|made| model.classes()[made.class].is("flexion")));
        let moving = named.iter().filter(|made| made.is_moving()).count();
        assert!(named.len() > 2 * moving, "{} named, {moving} moving", named.len());
        assert_eq!(evaluate(model, &[odd]).unwrap().accuracy, moving as f64 / all.len() as f64);
    }
}
