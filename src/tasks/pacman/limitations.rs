//! Telling an arm that cannot let go of one direction from one that cannot reach another.
//!
//! The paper's problem gesture names the direction that was made at the wrong moment, so for a stuck arm it names
//! the very movement that must not be practised.

use super::rules::PacmanRow;
use crate::signal::HELD_OUTPUT;
use crate::tasks::prelude::*;

/// A spell is a run of rows in which a condition holds. A shorter break, such as a decoder's slip, does not
/// end it.
const BREAK_S: f64 = 0.2;
/// A spell counts once a hold has led away from the cherry for the first time below, or a direction has been
/// needed and not made for the second.
const OVERHELD_S: f64 = 3.0;
const UNANSWERED_S: f64 = 5.0;
/// A limitation is reported after this many spells, or for spells that fill this share of the chases.
const SPELLS: usize = 3;
const SHARE: f64 = 0.25;
/// The cherry lies in a direction when the cosine to it is above this.
const WANTED_COSINE: f64 = 0.7;

fn is_held(direction: Direction) -> impl Fn(&PacmanRow) -> bool {
    let (own, opposite) = (direction as usize, direction.opposite() as usize);
    move |row| row.q[own] - row.q[opposite] > HELD_OUTPUT
}

/// How far the cherry lies along `way`.
fn lead(row: &PacmanRow, way: Vec2) -> f64 {
    (row.cherry - row.pacman).dot(way)
}

/// Squares are compared, since a root for each row would slow a study's report.
fn lies_in(row: &PacmanRow, way: Vec2) -> bool {
    let lead = lead(row, way);
    lead * lead.abs() > WANTED_COSINE.powi(2) * row.cherry.distance_squared(row.pacman)
}

/// For each run of rows in which `lasts` holds, the number of its rows that count.
fn spells(
    rows: &[PacmanRow],
    lasts: impl Fn(&PacmanRow) -> bool,
    counts: impl Fn(&PacmanRow) -> bool,
) -> Vec<u32> {
    let (mut found, mut break_steps, longest_break) = (Vec::new(), u32::MAX, steps(BREAK_S));
    for row in rows {
        if !lasts(row) {
            break_steps = break_steps.saturating_add(1);
            continue;
        }
        if std::mem::take(&mut break_steps) >= longest_break {
            found.push(0);
        }
        if let Some(spell) = found.last_mut() {
            *spell += u32::from(counts(row));
        }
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
        let unit = way.unit();
        spells(rows, is_held(way), |row| lead(row, unit) <= 0.0)
    })
}

pub fn cannot_reach(rows: &[PacmanRow], mapping: &Mapping) -> Option<Direction> {
    worst(rows, UNANSWERED_S, |way| {
        let (unit, is_held) = (way.unit(), is_held(way));
        let rows = if mapping.gesture(way).is_some() { rows } else { &[] };
        spells(rows, |row| lies_in(row, unit) && !is_held(row), |_| true)
    })
}

/// Of the directions that were held in the last row, the one that had been held longest.
pub fn longest_held_at_end(rows: &[PacmanRow]) -> Option<Direction> {
    let last = rows.last()?;
    let held = Direction::ALL.into_iter().filter(|&way| is_held(way)(last));
    held.max_by_key(|&way| spells(rows, is_held(way), |_| true).pop())
}
