//! Coaching after a game.

use super::score::GameScore;
use crate::language::tr;
use crate::signal::{Direction, Mapping};
use crate::task::Input;
use crate::ui::words::{capitalised, how_to};

/// One kind and specific thing to try next time.
pub fn tip(game: &GameScore, mapping: &Mapping, input: Input) -> String {
    const BIAS_RAD: f64 = 0.2;
    if let Some(way) = game.cannot_let_go {
        return tr!("pacman-tip-let-go", direction = way.in_words());
    }
    let Some(mean_rad) = game.pursuit.deviation.mean_rad else {
        return tr!("pacman-tip-not-moving").into();
    };
    if let Some(way) = game.cannot_reach {
        return tr!("pacman-tip-out-of-reach", direction = capitalised(way.in_words()));
    }
    match game.pursuit.clear_problem_gesture {
        Some(way) => {
            let how = match mapping.gesture(way) {
                Some(gesture) if input == Input::Emg => how_to(gesture),
                _ => steer(way).to_owned(),
            };
            tr!("pacman-tip-sooner", how = how, direction = capitalised(way.in_words()))
        }
        // Along a line, or drifting home, pacman has no aim to correct.
        _ if mapping.0.len() < Direction::ALL.len() => tr!("pacman-tip-start-fresh").into(),
        _ if mean_rad < -BIAS_RAD => tr!("pacman-tip-veers-left").into(),
        _ if mean_rad > BIAS_RAD => tr!("pacman-tip-veers-right").into(),
        _ => tr!("pacman-tip-lead").into(),
    }
}

fn steer(way: Direction) -> &'static str {
    match way {
        Direction::Left => tr!("pacman-steer-left"),
        Direction::Right => tr!("pacman-steer-right"),
        Direction::Up => tr!("pacman-steer-up"),
        Direction::Down => tr!("pacman-steer-down"),
    }
}
