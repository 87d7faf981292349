//! Says which gesture each remembered hold was.
//!
//! The context is a prior and not a label (after Campbell et al. 2024, who take it as the label). It is weighed
//! against how near a hold lies to each gesture, as calibrated and as the other holds show it.

use super::holds::Hold;
use super::space::{Space, add_scaled, distance};
use crate::features::argmax;

/// The prior probability that a person does one of the things that the context allows.
const COMPLIANCE: f32 = 0.85;
/// A hold's expected distance from its gesture: a constant, a part that shrinks with its length, and a part that
/// grows with the square of the change of effort, since a weak contraction has a pattern of its own.
const HOLD_SPREAD: f32 = 3.0;
const HOLD_SPREAD_MS: f32 = 1800.0;
const HOLD_SPREAD_BY_EFFORT: f32 = 15.0;
/// A gesture is expected to have moved at least this far since its calibration.
const LEAST_CHANGE: f32 = 15.0;
const ROUNDS: usize = 4;
/// A hold gets a label if one gesture has this probability.
const SURE: f32 = 0.7;
/// Two gestures have been swapped if that makes so many more holds agree with their context, and this share of all.
const SWAP_HOLDS: usize = 2;
const SWAP_AGREEMENT: f32 = 0.65;
/// Nothing is learnt until these are the odds that the arm follows the context.
const FOLLOWING_ODDS: f32 = 1.5;

pub fn prior(space: &Space, hold: &Hold, class: usize) -> f32 {
    let allowed = if hold.wanted.has(class) { COMPLIANCE / hold.wanted.0.count_ones() as f32 } else { 0.0 };
    allowed + (1.0 - COMPLIANCE) / space.movements.len() as f32
}

/// For each class, the distance that `hold` is expected to have from it, if it is that gesture.
pub fn spreads(space: &Space, hold: &Hold) -> Vec<f32> {
    let spread = |class| {
        let change = space.effort_change(hold.effort, class);
        space.unit
            * (HOLD_SPREAD + HOLD_SPREAD_MS / hold.duration_ms + HOLD_SPREAD_BY_EFFORT * change * change)
    };
    (0..space.roles.len()).map(spread).collect()
}

/// Student's t with four degrees of freedom. Holds vary in about eight directions, and an envelope's in four.
fn density(space: &Space, apart: f32, expected: f32) -> f64 {
    let (apart, expected) = (f64::from(apart), f64::from(expected));
    let square = |x: f64| x * x;
    let root = match space.is_envelope {
        true => square(1.0 + apart / expected) * expected,
        false => square(1.0 + 2.0 * apart / expected) * (1.0 + 2.0 * apart / expected) * square(expected),
    };
    square(root).recip()
}

pub struct Labels {
    /// One for each hold; none where it is unclear.
    pub classes: Vec<Option<usize>>,
    /// How far the gestures seem to have moved since the calibration.
    pub change: f32,
    /// Whether what the arm does depends on what is asked of it. That of a stuck arm does not.
    pub follows_context: bool,
}

impl Labels {
    /// `holds` are of movements, each with its [`spreads`].
    pub fn of(space: &Space, holds: &[(&Hold, &[f32])], turn: usize) -> Self {
        let mut nearest = Vec::from_iter(holds.iter().map(|(hold, _)| hold.nearest(space, turn).1));
        nearest.sort_by(f32::total_cmp);
        let change = nearest.get(nearest.len() / 2).copied().unwrap_or(0.0).max(LEAST_CHANGE * space.unit);
        let (mut classes, mut unprompted) = estimate(space, holds, turn, change);
        undo_swaps(space, holds, &mut classes, &mut unprompted);
        Self { classes, change, follows_context: odds_of_following(holds, &unprompted) > FOLLOWING_ODDS }
    }
}

/// Expectation maximisation, in which each hold is judged by means that leave it out, so that one wrong hold stays an
/// outlier. Gives each hold's label, and the class that it would get without its own context.
fn estimate(
    space: &Space,
    holds: &[(&Hold, &[f32])],
    turn: usize,
    change: f32,
) -> (Vec<Option<usize>>, Vec<usize>) {
    let count = space.roles.len();
    let (mut shares, mut unprompted) = (vec![0.0; holds.len() * count], vec![0; holds.len()]);
    let (mut densities, mut mean) = (vec![0.0; holds.len() * count], vec![0.0; space.size()]);
    for round in 0..ROUNDS {
        for &class in &space.movements {
            let weight = |index: usize| shares[index * count + class] / holds[index].1[class];
            // The calibration counts as one more hold, which is as uncertain as the change is large.
            let total = change.recip() + (0..holds.len()).map(weight).sum::<f32>();
            mean.fill(0.0);
            add_scaled(&mut mean, &space.turns[turn][class].pattern, change.recip() / total);
            for index in (0..holds.len()).filter(|&index| weight(index) > 0.0) {
                add_scaled(&mut mean, &holds[index].0.point.pattern, weight(index) / total);
            }
            for (index, (hold, spreads)) in holds.iter().enumerate() {
                let others = (total - weight(index)).max(change.recip());
                let apart = match round {
                    0 => hold.distances[turn][class],
                    _ => distance(&hold.point.pattern, &mean) * (total / others) * (total / others),
                };
                densities[index * count + class] = density(space, apart, spreads[class] + others.recip());
            }
        }
        let rows = shares.chunks_mut(count).zip(densities.chunks(count));
        for (((hold, _), unprompted), (shares, densities)) in holds.iter().zip(&mut unprompted).zip(rows) {
            let joint = |class: usize| f64::from(prior(space, hold, class)) * densities[class];
            let total: f64 = space.movements.iter().map(|&class| joint(class)).sum();
            for &class in &space.movements {
                // Leaving out the least shares saves most of the work on the means.
                shares[class] =
                    Some((joint(class) / total) as f32).filter(|&share| share > 0.01).unwrap_or(0.0);
            }
            *unprompted = (0..count).max_by(|&a, &b| densities[a].total_cmp(&densities[b])).unwrap_or(0);
        }
    }
    let label = |shares: &[f32]| Some(argmax(shares)).filter(|&class| shares[class] > SURE);
    (shares.chunks(count).map(label).collect(), unprompted)
}

/// A band that is put on the other way up makes two gestures look like each other, and no single hold can show that.
fn undo_swaps(
    space: &Space,
    holds: &[(&Hold, &[f32])],
    classes: &mut [Option<usize>],
    unprompted: &mut [usize],
) {
    let recorded = || space.movements.iter().copied().filter(|&class| !space.is_synthesised(class));
    for (a, b) in recorded().flat_map(|a| recorded().filter(move |&b| b > a).map(move |b| (a, b))) {
        let swap = |class: usize| if class == a || class == b { a + b - class } else { class };
        let labelled =
            || holds.iter().zip(&*classes).filter_map(|((hold, _), class)| Some((hold, (*class)?)));
        let now = labelled().filter(|&(hold, class)| hold.wanted.has(class)).count();
        let swapped = labelled().filter(|&(hold, class)| hold.wanted.has(swap(class))).count();
        if swapped >= now + SWAP_HOLDS && swapped as f32 >= SWAP_AGREEMENT * labelled().count() as f32 {
            classes.iter_mut().flatten().chain(&mut *unprompted).for_each(|class| *class = swap(*class));
        }
    }
}

/// The odds that holds agree with their context halfway between chance and always, against no more than by chance.
/// Chance is how often a class is wanted at all, so a context that never changes is no evidence.
fn odds_of_following(holds: &[(&Hold, &[f32])], unprompted: &[usize]) -> f32 {
    let odds = |((hold, _), &class): (&(&Hold, _), &usize)| {
        let wanted = holds.iter().filter(|(other, _)| other.wanted.has(class)).count();
        let chance = (wanted as f32 + 0.5) / (holds.len() as f32 + 1.0);
        if hold.wanted.has(class) { 0.5 * (1.0 + chance) / chance } else { 0.5 }
    };
    holds.iter().zip(unprompted).map(odds).product()
}
