//! What a therapist charts: each movement on each day.

use std::collections::BTreeMap;

use super::{Movement, Summary};
use crate::language::{self, Message, msg};
use crate::signal::Gesture;

/// One of the charted figures.
pub struct Measure {
    pub name: Message,
    /// Empty for a count.
    pub unit: &'static str,
    pub decimals: usize,
    /// Whether a movement that was never let go makes it a lower bound.
    pub is_cut_by_holding_on: bool,
    pub meaning: Message,
    /// Whether and how it can be compared between wearings of the band.
    pub comparison: Message,
    pub value: fn(&Movement) -> Option<f64>,
}

impl Measure {
    pub fn title(&self) -> String {
        if self.unit.is_empty() {
            self.name.to_string()
        } else {
            format!("{} ({})", self.name, language::unit(self.unit))
        }
    }
}

pub static MEASURES: [Measure; 4] = [
    Measure {
        name: msg!("movement-repetitions"),
        unit: "",
        decimals: 0,
        is_cut_by_holding_on: false,
        meaning: msg!("movement-repetitions-meaning"),
        comparison: msg!("movement-compares"),
        value: |movement| Some(movement.repetitions.into()),
    },
    Measure {
        name: msg!("movement-active-time"),
        unit: "s",
        decimals: 0,
        is_cut_by_holding_on: false,
        meaning: msg!("movement-active-time-meaning"),
        comparison: msg!("movement-compares"),
        value: |movement| Some(movement.active_s),
    },
    Measure {
        name: msg!("outcome-time-to-let-go"),
        unit: "s",
        decimals: 2,
        is_cut_by_holding_on: true,
        meaning: msg!("movement-let-go-meaning"),
        comparison: msg!("movement-compares-under-one-decoder"),
        value: |movement| movement.let_go_s,
    },
    Measure {
        name: msg!("movement-co-contraction"),
        unit: "%",
        decimals: 0,
        is_cut_by_holding_on: false,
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
