//! How a person felt and fared over the days: their ratings, the visits that ended early, and their outside scores.

use super::data_prelude::*;
use super::log::EarlyStop;
use super::outside_scores::OutsideScore;
use super::play_history::{PlayHistory, Played};
use crate::task_core::{Answers, Moment, Symptom};

/// A named line of a chart, with a value for each of some days.
pub type DayLine = (String, Vec<(f64, f64)>);

impl PlayHistory {
    pub fn answers(&self) -> impl DoubleEndedIterator<Item = (&Played, &Answers)> {
        self.played.iter().filter_map(|played| Some((played, played.summary.score.answers.as_ref()?)))
    }

    pub fn first_pain_on(&self, date: Date) -> Option<u8> {
        let mut that_day = self.answers().filter(|(played, _)| played.info.visit_date == date);
        that_day.find_map(|(_, answers)| answers.of(Symptom::Pain))
    }

    /// The latest date on which the app ended a visit, for each reason.
    pub fn early_stops(&self) -> BTreeMap<EarlyStop, Date> {
        self.played
            .iter()
            .filter_map(|played| Some((played.summary.early_stop?, played.info.visit_date)))
            .collect()
    }

    /// A line for each moment at which `symptom` was rated, with each day's highest rating.
    pub fn rating_lines(&self, symptom: Symptom) -> Vec<DayLine> {
        let line = |moment: Moment| {
            let mut days = BTreeMap::new();
            for (played, answers) in self.answers().filter(|(_, answers)| answers.moment == moment) {
                if let Some((day, rating)) = played.info.day().zip(answers.of(symptom)) {
                    let highest = days.entry(day).or_insert(rating);
                    *highest = rating.max(*highest);
                }
            }
            let points = Vec::from_iter(days.into_iter().map(|(day, rating)| (day.into(), rating.into())));
            (!points.is_empty()).then(|| (moment.in_words(), points))
        };
        // The first two lines are the same in every chart, so that they keep their colours.
        [Moment::Before, Moment::After, Moment::Between].into_iter().filter_map(line).collect()
    }

    /// A line for each instrument, on the same days as the app's own measures.
    pub fn outside_lines(&self, scores: &[OutsideScore]) -> Vec<DayLine> {
        let played =
            || self.played.iter().filter_map(|played| Some((played.info.visit_date, played.info.day()?)));
        let line = |instrument: &String| {
            let own = scores.iter().filter(|score| score.instrument == *instrument);
            (instrument.clone(), own.map(|score| (score.day_among(played()).into(), score.value)).collect())
        };
        distinct(scores.iter().map(|score| &score.instrument)).into_iter().map(line).collect()
    }
}
