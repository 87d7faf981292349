//! Finds how far the band has turned. Two holds then mend every gesture at once.

use super::holds::Hold;
use super::labels::prior;
use super::space::Space;

/// The odds by which another turn must explain the latest holds better. No one hold gives more than these.
const ODDS: f64 = 1000.0;
/// A hold that is nearer than this to a gesture is no better explained.
const NEAR: f32 = 4.0;
/// A hold is a witness to a turn if that brings it to this share of its distance, and to a gesture that was wanted.
const WITNESS_SHARE: f32 = 0.8;

/// How well each turn explains one hold.
pub struct TurnFit {
    likelihood: f64,
    class: usize,
    distance: f32,
}

pub fn fits(space: &Space, hold: &Hold) -> Vec<TurnFit> {
    let priors = Vec::from_iter(space.movements.iter().map(|&class| prior(space, hold, class)));
    let fit = |turn: usize| {
        // The tails are heavy, so that a hold which is like nothing favours no turn.
        let term = |(&class, prior): (&usize, &f32)| {
            let apart = f64::from(hold.distances[turn][class] + NEAR * space.unit);
            f64::from(*prior) / (apart * apart * apart * apart)
        };
        let (class, distance) = hold.nearest(space, turn);
        TurnFit { likelihood: space.movements.iter().zip(&priors).map(term).sum(), class, distance }
    };
    (0..space.turns.len()).map(fit).collect()
}

/// A turn that explains the latest of `holds` far better than `present` does, with the first hold since it happened.
///
/// It needs witnesses of two different gestures. Somebody who flexes when asked to extend would otherwise pass for
/// a band that has turned half way round.
pub fn better_turn(space: &Space, holds: &[(&Hold, &[TurnFit])], present: usize) -> Option<(usize, usize)> {
    let (mut best, mut best_odds, mut witnesses) = (None, ODDS, Vec::new());
    for turn in
        (0..space.turns.len()).step_by(1 + usize::from(space.only_turns)).filter(|&turn| turn != present)
    {
        let (mut odds, mut has_two) = (1.0, false);
        witnesses.clear();
        for (index, &(hold, fits)) in holds.iter().enumerate().rev() {
            let (new, old) = (&fits[turn], &fits[present]);
            odds *= (new.likelihood / old.likelihood).clamp(ODDS.recip(), ODDS);
            if !has_two && hold.wanted.has(new.class) && new.distance < WITNESS_SHARE * old.distance {
                has_two = witnesses.iter().any(|&other| hold.is_other_gesture(space, other, turn));
                witnesses.push(hold);
            }
            if has_two && odds > best_odds {
                (best, best_odds) = (Some((turn, index)), odds);
            }
        }
    }
    best
}
