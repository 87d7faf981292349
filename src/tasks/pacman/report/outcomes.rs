//! A game's outcomes, with how far they would vary if it were played again.

use crate::analysis::stats::{Measured, Summary};
use crate::signal::Vec2;
use crate::task::Outcome;
use crate::tasks::pacman::pursuit::PursuitPart;
use crate::tasks::pacman::rules::Pacman;
use crate::tasks::parts::{Finished, Outcomes};

/// Their places in [`crate::task::Task::OUTCOMES`].
pub const SCORE: usize = 0;
pub const DEVIATION: usize = 1;

pub fn outcomes(finished: &Finished<Pacman>) -> Outcomes {
    let &Finished { log, settings, score: game, .. } = finished;
    let (mut since_catch_s, mut intervals_s, mut last_points) = (0.0, Vec::new(), 0);
    for end in log.history.trials.iter().filter(|end| end.outcome != Outcome::Voided) {
        since_catch_s += end.duration_s;
        if end.outcome == Outcome::Hit {
            intervals_s.push(std::mem::take(&mut since_catch_s));
            last_points = end.points;
        }
    }
    // The SD of a count in a fixed time is its root times the intervals' coefficient of variation.
    let catches = intervals_s.len();
    let spread = Summary::of(intervals_s).and_then(|all| Some(all.sd? / all.mean * (catches as f64).sqrt()));
    let spread = spread.unwrap_or(f64::NAN);
    // One catch more or fewer would be one at the last level.
    let score = Measured::new(game.score.into()).give_or_take(spread * f64::from(last_points), catches);
    let is_best = settings.levels.len() > 1 && game.level as usize >= settings.levels.len();
    vec![Some(Measured { is_best, ..score }), deviation(finished)]
}

pub fn deviation(&Finished { log, score: game, .. }: &Finished<Pacman>) -> Option<Measured> {
    // Neither drifting home nor an arm that is stuck is steering.
    let is_steered = game.cannot_let_go.is_none() && log.info.control.mapping.one_way_axes() == Vec2::ZERO;
    if log.info.adapted && !is_steered {
        return None;
    }
    let chase =
        |part: &PursuitPart| Some((part.deviation.mean_abs_rad?, part.deviation.moving_points().into()));
    let by_chase = Measured::of_weighted_trials(game.pursuit.by_trial.iter().filter_map(chase))?;
    Some(Measured { floor: game.pursuit.deviation_floor_rad, ..by_chase })
}
