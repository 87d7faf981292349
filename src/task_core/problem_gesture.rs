//! Whether one direction goes wrong more often than the others, beyond what chance gives.

use crate::analysis::stats::critical_t;
use crate::signal::Direction;

/// The one-sided significance level, divided among the four directions because the worst is picked.
const LEVEL: f64 = 0.05 / 4.0;
/// The smallest difference that counts. A wide field makes up and down a little worse for everyone.
const LEAST_GAP: f64 = 0.1;

/// The scored moments in which a direction was asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct DirectionUses {
    pub all: f64,
    pub incorrect: f64,
}

fn total(uses: impl Iterator<Item = DirectionUses>) -> DirectionUses {
    uses.fold(DirectionUses::default(), |sum, more| DirectionUses {
        all: sum.all + more.all,
        incorrect: sum.incorrect + more.incorrect,
    })
}

/// The direction with the largest share of incorrect uses, if that share is clearly above the others' together.
///
/// The moments of one trial are far from independent, so noise is measured between `trials`.
pub fn clear_problem_gesture(trials: &[[DirectionUses; 4]]) -> Option<Direction> {
    let share = |uses: DirectionUses| uses.incorrect / uses.all;
    let totals = Direction::ALL.map(|way| (way, total(trials.iter().map(|trial| trial[way as usize]))));
    let used = totals.into_iter().filter(|(_, uses)| uses.all > 0.0);
    let (worst, own) = used.max_by(|a, b| share(a.1).total_cmp(&share(b.1)))?;
    let others_in = |trial: &[DirectionUses; 4]| {
        total(Direction::ALL.into_iter().filter(|&way| way != worst).map(|way| trial[way as usize]))
    };
    let others = total(trials.iter().map(others_in));
    // Somebody's only movement cannot be worse than their others.
    if others.all == 0.0 {
        return None;
    }
    let residual =
        |part: DirectionUses, whole: DirectionUses| (part.incorrect - share(whole) * part.all) / whole.all;
    let squares: f64 = trials
        .iter()
        .map(|trial| (residual(trial[worst as usize], own) - residual(others_in(trial), others)).powi(2))
        .sum();
    // A direction that was used in few trials has shown little of its own variation.
    let df = trials.iter().filter(|trial| trial[worst as usize].all > 0.0).count() - 1;
    let noise = critical_t(2.0 * LEVEL, df)? * (squares * (df + 1) as f64 / df as f64).sqrt();
    (share(own) - share(others) > noise.max(LEAST_GAP)).then_some(worst)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::Draws;

    /// Forty trials, in each of which a direction is wrong for a random share of its uses.
    fn game(seed: u64, worse_up: f64) -> Vec<[DirectionUses; 4]> {
        let mut draws = Draws::new(seed, "uses");
        let mut uses = |way| {
            let (all, worse) = (draws.uniform(1.0..40.0), if way == Direction::Up { worse_up } else { 0.0 });
            DirectionUses { all, incorrect: all * (worse + 0.7 * f64::from(draws.chance(0.4))) }
        };
        (0..40).map(|_| Direction::ALL.map(&mut uses)).collect()
    }

    #[test]
    fn chance_names_a_gesture_about_one_time_in_twenty_and_a_real_problem_nearly_always() {
        let named = |worse_up| {
            Vec::from_iter((0..1000).filter_map(|seed| clear_problem_gesture(&game(seed, worse_up))))
        };
        assert!((20..80).contains(&named(0.0).len()), "{}", named(0.0).len());
        assert!(named(0.3).into_iter().filter(|&way| way == Direction::Up).count() > 900);
    }

    #[test]
    fn one_bad_trial_is_no_evidence() {
        let uses = [10.0, 0.0, 0.0, 0.0].map(|incorrect| DirectionUses { all: 10.0, incorrect });
        assert_eq!((clear_problem_gesture(&[uses]), clear_problem_gesture(&[])), (None, None));
    }
}
