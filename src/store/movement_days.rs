//! What a therapist charts: each movement on each day.

use std::collections::BTreeMap;

use super::{Movement, Summary};
use crate::signal::Gesture;

/// One of the charted figures.
pub struct Measure {
    pub name: &'static str,
    /// Empty for a count.
    pub unit: &'static str,
    pub decimals: usize,
    /// Whether a movement that was never let go makes it a lower bound.
    pub is_cut_by_holding_on: bool,
    pub meaning: &'static str,
    /// Whether and how it can be compared between wearings of the band.
    pub comparison: &'static str,
    pub value: fn(&Movement) -> Option<f64>,
}

impl Measure {
    pub fn title(&self) -> String {
        if self.unit.is_empty() { self.name.to_owned() } else { format!("{} ({})", self.name, self.unit) }
    }
}

pub static MEASURES: [Measure; 4] = [
    Measure {
        name: "Repetitions",
        unit: "",
        decimals: 0,
        is_cut_by_holding_on: false,
        meaning: "Times made and held for at least a quarter of a second.",
        comparison: "Compares between wearings, for the same games.",
        value: |movement| Some(movement.repetitions.into()),
    },
    Measure {
        name: "Active time",
        unit: "s",
        decimals: 0,
        is_cut_by_holding_on: false,
        meaning: "How long it was held in all.",
        comparison: "Compares between wearings, for the same games.",
        value: |movement| Some(movement.active_s),
    },
    Measure {
        name: "Time to let go",
        unit: "s",
        decimals: 2,
        is_cut_by_holding_on: true,
        meaning: "Mean time held on when no longer needed, reaction included.",
        comparison: "Compares between wearings under one decoder, for the same games.",
        value: |movement| movement.let_go_s,
    },
    Measure {
        name: "Co-contraction",
        unit: "%",
        decimals: 0,
        is_cut_by_holding_on: false,
        meaning: "The opposing muscle's signal against the working one's.",
        comparison: "Does not compare between wearings: it shifts with the electrodes.",
        value: |movement| movement.co_contraction.map(|share| 100.0 * share),
    },
];

/// A game that was left early counts, since its movements were made. A damaged log does not.
#[derive(Clone, Debug, Default)]
pub struct MovementDays(BTreeMap<u32, Vec<Movement>>);

impl MovementDays {
    pub fn add(&mut self, day: u32, summary: &Summary) {
        for made in summary.movements.iter().flatten().filter(|_| summary.began() && !summary.damaged) {
            let movements = self.0.entry(day).or_default();
            match movements.iter_mut().find(|movement| movement.gesture == made.gesture) {
                Some(movement) => movement.add(made),
                None => movements.push(made.clone()),
            }
        }
    }

    /// Each day's movements, in order of day.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (u32, &Movement)> {
        self.0.iter().flat_map(|(&day, movements)| movements.iter().map(move |movement| (day, movement)))
    }

    /// Each gesture with its days and values. All measures give the same gestures in the same order.
    pub fn lines(&self, measure: &Measure) -> Vec<(Gesture, Vec<(f64, f64)>)> {
        let mut lines: Vec<(Gesture, Vec<_>)> = Vec::new();
        for (day, movement) in self.iter() {
            let index =
                lines.iter().position(|(gesture, _)| *gesture == movement.gesture).unwrap_or_else(|| {
                    lines.push((movement.gesture.clone(), Vec::new()));
                    lines.len() - 1
                });
            lines[index].1.extend((measure.value)(movement).map(|value| (f64::from(day), value)));
        }
        lines
    }
}
