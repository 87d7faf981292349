//! The measures of each movement on each day, which therapists chart.

use super::data_prelude::*;
use super::log::{Movement, Summary};
use crate::language;

/// One of the charted figures.
pub struct Measure {
    pub name: Message,
    /// Empty for a count.
    pub unit: &'static str,
    pub decimals: usize,
    /// Whether the value is only a lower bound if a movement was never released.
    pub may_be_lower_bound: bool,
    pub meaning: Message,
    /// Whether and how it can be compared between wearings of the band.
    pub comparison: Message,
    pub value: fn(&Movement) -> Option<f64>,
}

impl Measure {
    pub fn title(&self) -> String {
        match self.unit {
            "" => self.name.to_string(),
            unit => format!("{} ({})", self.name, language::unit(unit)),
        }
    }
}

pub static MEASURES: [Measure; 4] = [
    Measure {
        name: msg!("movement-repetitions"),
        unit: "",
        decimals: 0,
        may_be_lower_bound: false,
        meaning: msg!("movement-repetitions-meaning"),
        comparison: msg!("movement-compares"),
        value: |movement| Some(movement.repetitions.into()),
    },
    Measure {
        name: msg!("movement-active-time"),
        unit: "s",
        decimals: 0,
        may_be_lower_bound: false,
        meaning: msg!("movement-active-time-meaning"),
        comparison: msg!("movement-compares"),
        value: |movement| Some(movement.active_s),
    },
    Measure {
        name: msg!("outcome-time-to-let-go"),
        unit: "s",
        decimals: 2,
        may_be_lower_bound: true,
        meaning: msg!("movement-let-go-meaning"),
        comparison: msg!("movement-compares-under-one-decoder"),
        value: |movement| movement.let_go_s,
    },
    Measure {
        name: msg!("movement-co-contraction"),
        unit: "%",
        decimals: 0,
        may_be_lower_bound: false,
        meaning: msg!("movement-co-contraction-meaning"),
        comparison: msg!("movement-does-not-compare"),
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
        let line = |gesture: Gesture| {
            let days = self.iter().filter(|(_, movement)| movement.gesture == gesture);
            let points =
                days.filter_map(|(day, movement)| Some((f64::from(day), (measure.value)(movement)?)));
            (gesture.clone(), points.collect())
        };
        distinct(self.iter().map(|(_, movement)| movement.gesture.clone())).into_iter().map(line).collect()
    }
}
