//! The rows of a flight.

use crate::task::{LoggedRow, Moment, Row};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GlideRow {
    pub moment: Moment,
    /// Shares of full height. They are 0 at the nests, and negative in a dive.
    pub target: f64,
    pub height: f64,
}

impl AsRef<Moment> for GlideRow {
    fn as_ref(&self) -> &Moment {
        &self.moment
    }
}

impl Row for GlideRow {
    const HAS_OPENING_ROW: bool = Moment::HAS_OPENING_ROW;
    const IS_SCORED_UNFINISHED: bool = Moment::IS_SCORED_UNFINISHED;

    fn trial(&self) -> u32 {
        self.moment.trial
    }

    fn to_logged(&self) -> LoggedRow {
        let [level, due, length, wanted, doing, points] = self.moment.values();
        // Single precision halves a row.
        let [target, height] = [self.target, self.height].map(|share| f64::from(share as f32));
        LoggedRow::new(
            self.moment.time_s,
            self.moment.trial,
            [level, due, length, wanted, doing, points, target, height],
        )
    }

    fn from_logged(row: &LoggedRow) -> Option<Self> {
        let &[_, _, _, _, _, _, target, height] = row.values() else { return None };
        let moment = Moment::from_logged(row)?;
        (target.is_finite() && height.is_finite()).then_some(Self { moment, target, height })
    }
}
