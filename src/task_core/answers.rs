//! What a person says of their pain and tiredness, and the pain at which their visit ends.

use serde::{Deserialize, Serialize};

use super::{CellFormat, RowField};
use crate::language::{InWords, Text, msg};
use crate::signal::bounded;

/// Ratings are on the numeric rating scale, where 0 is none and this is the worst imaginable.
pub const TOP_RATING: u8 = 10;

bounded!(rating: u8 = 0..=TOP_RATING);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Symptom {
    Pain,
    Tiredness,
}

impl Symptom {
    /// Logs store a symptom as its index in this list.
    pub const ALL: [Self; 2] = [Self::Pain, Self::Tiredness];
}

impl InWords for Symptom {
    fn to_text(&self) -> Text {
        [msg!("symptom-pain"), msg!("symptom-tiredness")][*self as usize].into()
    }
}

impl RowField for Symptom {
    const FORMAT: CellFormat = CellFormat::Name(&["pain", "tiredness"]);

    fn numbers(self) -> impl IntoIterator<Item = f64> {
        [f64::from(self as u8)]
    }

    fn take(numbers: &mut impl Iterator<Item = f64>) -> Option<Self> {
        Self::ALL.get(numbers.next()? as usize).copied()
    }
}

/// A rating, or none.
impl RowField for Option<u8> {
    const FORMAT: CellFormat = CellFormat::OptionalCount;

    fn numbers(self) -> impl IntoIterator<Item = f64> {
        [self.map_or(-1.0, f64::from)]
    }

    fn take(numbers: &mut impl Iterator<Item = f64>) -> Option<Self> {
        let number = numbers.next().filter(|&number| number <= f64::from(TOP_RATING))?;
        Some((number >= 0.0).then_some(number as u8))
    }
}

/// When a rating is asked for, against the exercise of that visit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Moment {
    #[default]
    Before,
    Between,
    After,
}

impl InWords for Moment {
    fn to_text(&self) -> Text {
        [msg!("moment-before"), msg!("moment-between"), msg!("moment-after")][*self as usize].into()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PainLimit {
    /// The most by which pain may rise above the day's first rating.
    #[serde(deserialize_with = "rating")]
    pub rise: u8,
    /// The highest rating with which a visit goes on.
    #[serde(deserialize_with = "rating")]
    pub level: u8,
}

impl Default for PainLimit {
    fn default() -> Self {
        Self { rise: 2, level: 7 }
    }
}

impl PainLimit {
    pub fn is_default(&self) -> bool {
        *self == Self::default()
    }

    pub fn is_passed_by(self, pain: u8, first_pain: Option<u8>) -> bool {
        pain > self.level || first_pain.is_some_and(|first| pain > first.saturating_add(self.rise))
    }
}

/// The answers of one questionnaire. A question that got none is left out.
#[derive(Clone, Debug, PartialEq)]
pub struct Answers {
    pub moment: Moment,
    pub ratings: Vec<(Symptom, u8)>,
    pub is_past_pain_limit: bool,
}

impl Answers {
    pub fn of(&self, symptom: Symptom) -> Option<u8> {
        self.ratings.iter().find(|(asked, _)| *asked == symptom).map(|&(_, rating)| rating)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pain_is_past_the_limit_by_its_rise_or_by_its_level_but_not_at_either() {
        let is_passed = |(pain, first)| PainLimit { rise: 2, level: 7 }.is_passed_by(pain, first);
        assert_eq!([(3, Some(1)), (7, Some(6)), (7, None)].map(is_passed), [false; 3]);
        assert_eq!([(4, Some(1)), (8, Some(8)), (8, None)].map(is_passed), [true; 3]);
    }
}
