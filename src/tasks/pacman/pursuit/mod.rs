//! How well a pursuit was steered (Lobov et al. 2018, eq. 10–17).

mod deviation;
mod floor;
mod points;
mod rates;
#[cfg(test)]
mod tests;

use super::rules::PacmanRow;
use crate::tasks::prelude::*;

pub use deviation::Deviation;
pub use floor::Headings;
pub use points::{ScoredPoint, scored_points};
pub use rates::{Rate, Rates};

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct PursuitScore {
    pub points: usize,
    pub deviation: Deviation,
    pub rates: Rates,
    /// By the paper's rule, which names one whenever any use was incorrect.
    pub problem_gesture: Option<Direction>,
    /// The same, if it is worse than the others by more than noise.
    pub clear_problem_gesture: Option<Direction>,
    #[serde(skip)]
    pub headings: Option<Headings>,
    /// An ideal player's mean absolute deviation, and this player's less that.
    pub deviation_floor_rad: Option<f64>,
    pub deviation_excess_rad: Option<f64>,
    pub by_trial: Vec<PursuitPart>,
    pub by_level: Vec<PursuitPart>,
}

/// The scores of one trial, or of one level.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct PursuitPart {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trial: Option<u32>,
    pub level: u32,
    pub points: usize,
    pub deviation: Deviation,
    pub rates: Rates,
    pub problem_gesture: Option<Direction>,
}

impl PursuitPart {
    pub fn uses(&self) -> [DirectionUses; 4] {
        Direction::ALL.map(|direction| {
            let (rate, points) = (self.rates.of(direction), self.points as f64);
            let (incorrect, optimal) = (rate.incorrect.unwrap_or(0.0), rate.optimal.unwrap_or(0.0));
            DirectionUses { all: (incorrect + optimal) * points, incorrect: incorrect * points }
        })
    }
}

impl PursuitScore {
    /// Adds the floor of deviation for a player who can choose between these `headings`.
    pub fn against(self, headings: Option<Headings>) -> Self {
        let floor_rad = headings.map(Headings::floor_rad);
        let excess_rad = self.deviation.mean_abs_rad.zip(floor_rad).map(|(own, floor)| own - floor);
        Self { headings, deviation_floor_rad: floor_rad, deviation_excess_rad: excess_rad, ..self }
    }
}

pub fn score_pursuit(rows: &[PacmanRow]) -> PursuitScore {
    let points = scored_points(rows);
    // The thresholds are the whole game's, so that its parts add up to it.
    let thresholds = rates::thresholds(&points);
    let score = |trial, level, points: &[&ScoredPoint]| {
        let rates = Rates::count(points, thresholds);
        let deviation = Deviation::of(points);
        PursuitPart { trial, level, points: points.len(), deviation, problem_gesture: rates.problem(), rates }
    };
    let grouped = |key: fn(&ScoredPoint) -> u32| {
        let mut groups: BTreeMap<u32, Vec<&ScoredPoint>> = BTreeMap::new();
        points
            .chunk_by(|a, b| key(a) == key(b))
            .for_each(|run| groups.entry(key(&run[0])).or_default().extend(run));
        groups.into_iter()
    };
    let game = score(None, 0, &points.iter().collect::<Vec<_>>());
    let by_trial: Vec<PursuitPart> =
        grouped(|point| point.trial).map(|(n, points)| score(Some(n), points[0].level, &points)).collect();
    PursuitScore {
        points: game.points,
        deviation: game.deviation,
        rates: game.rates,
        problem_gesture: game.problem_gesture,
        clear_problem_gesture: clear_problem_gesture(&Vec::from_iter(by_trial.iter().map(PursuitPart::uses))),
        headings: None,
        deviation_floor_rad: None,
        deviation_excess_rad: None,
        by_trial,
        by_level: grouped(|point| point.level).map(|(level, points)| score(None, level, &points)).collect(),
    }
}
