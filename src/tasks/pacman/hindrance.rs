//! Telling an arm that cannot let go of one direction from one that cannot reach another.
//!
//! The paper's problem gesture names the direction that was made at the wrong moment, so for a stuck arm it names
//! the very movement that must not be practised.

use super::rules::PacmanRow;
use crate::signal::{Direction, HELD_OUTPUT, Mapping};
use crate::task::steps;

/// A shorter break, such as a decoder's slip, does not end a spell.
const BREAK_S: f64 = 0.2;
/// A spell is a hold that led away from the cherry for the first, or a want of a direction for the second.
const OVERHELD_S: f64 = 3.0;
const UNANSWERED_S: f64 = 5.0;
/// A hindrance is named for this many spells, or for spells that fill this share of the chases.
const SPELLS: usize = 3;
const SHARE: f64 = 0.25;
/// The cherry lies in a direction when the cosine to it is above this.
const WANTED_COSINE: f64 = 0.7;

fn is_held(row: &PacmanRow, direction: Direction) -> bool {
    row.q[direction as usize] - row.q[direction.opposite() as usize] > HELD_OUTPUT
}

fn cosine_to_cherry(row: &PacmanRow, direction: Direction) -> f64 {
    (row.cherry - row.pacman).normalize_or_zero().dot(direction.unit())
}

/// For each run of rows in which `lasts` holds, the number of its rows that count.
fn spells(
    rows: &[PacmanRow],
    lasts: impl Fn(&PacmanRow) -> bool,
    counts: impl Fn(&PacmanRow) -> bool,
) -> Vec<u32> {
    let (mut found, mut break_steps) = (Vec::new(), u32::MAX);
    for row in rows {
        if !lasts(row) {
            break_steps = break_steps.saturating_add(1);
            continue;
        }
        if std::mem::take(&mut break_steps) >= steps(BREAK_S) {
            found.push(0);
        }
        found.last_mut().into_iter().for_each(|spell| *spell += u32::from(counts(row)));
    }
    found
}

/// The direction whose spells of at least `least_s` add up to most, if they are enough to name it.
fn worst(rows: &[PacmanRow], least_s: f64, spells_of: impl Fn(Direction) -> Vec<u32>) -> Option<Direction> {
    let total = |direction| {
        let long: Vec<u32> =
            spells_of(direction).into_iter().filter(|&spell| spell >= steps(least_s)).collect();
        let total: u32 = long.iter().sum();
        (total > 0 && (long.len() >= SPELLS || f64::from(total) >= SHARE * rows.len() as f64))
            .then_some((direction, total))
    };
    Direction::ALL
        .into_iter()
        .filter_map(total)
        .max_by_key(|&(_, total)| total)
        .map(|(direction, _)| direction)
}

pub fn cannot_let_go(rows: &[PacmanRow]) -> Option<Direction> {
    worst(rows, OVERHELD_S, |way| {
        spells(rows, |row| is_held(row, way), |row| cosine_to_cherry(row, way) <= 0.0)
    })
}

pub fn cannot_reach(rows: &[PacmanRow], mapping: &Mapping) -> Option<Direction> {
    worst(rows, UNANSWERED_S, |way| {
        let is_unanswered =
            |row: &PacmanRow| !is_held(row, way) && cosine_to_cherry(row, way) > WANTED_COSINE;
        spells(rows, |row| mapping.gesture(way).is_some() && is_unanswered(row), |_| true)
    })
}

/// Of the directions that were held in the last row.
pub fn longest_held_at_end(rows: &[PacmanRow]) -> Option<Direction> {
    let last = rows.last()?;
    let held = Direction::ALL.into_iter().filter(|&way| is_held(last, way));
    held.max_by_key(|&way| spells(rows, |row| is_held(row, way), |_| true).pop())
}
