//! How well a pursuit was steered (Lobov et al. 2018, eq. 10–17).

mod deviation;
mod points;
mod rates;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use serde::Serialize;

use super::rules::PacmanRow;
use crate::signal::Direction;

pub use deviation::Deviation;
pub use points::{ScoredPoint, scored_points};
pub use rates::{Rate, Rates};

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct PursuitScore {
    pub points: usize,
    pub deviation: Deviation,
    pub rates: Rates,
    pub problem_gesture: Option<Direction>,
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

pub fn score_pursuit(rows: &[PacmanRow]) -> PursuitScore {
    let points = scored_points(rows);
    // The thresholds are the whole game's, so that its parts add up to it.
    let thresholds = rates::thresholds(&points);
    let score = |trial, level, points: &[&ScoredPoint]| {
        let rates = Rates::count(points, thresholds);
        let deviation = Deviation::of(points.iter().filter_map(|point| point.deviation_rad));
        PursuitPart { trial, level, points: points.len(), deviation, problem_gesture: rates.problem(), rates }
    };
    let grouped = |key: fn(&ScoredPoint) -> u32| {
        let mut groups: BTreeMap<u32, Vec<&ScoredPoint>> = BTreeMap::new();
        points.iter().for_each(|point| groups.entry(key(point)).or_default().push(point));
        groups.into_iter()
    };
    let game = score(None, 0, &points.iter().collect::<Vec<_>>());
    PursuitScore {
        points: game.points,
        deviation: game.deviation,
        rates: game.rates,
        problem_gesture: game.problem_gesture,
        by_trial: grouped(|point| point.trial)
            .map(|(n, points)| score(Some(n), points[0].level, &points))
            .collect(),
        by_level: grouped(|point| point.level).map(|(level, points)| score(None, level, &points)).collect(),
    }
}
