//! Coaching after a game.

use super::score::GameScore;
use crate::signal::{Direction, Mapping};
use crate::task::Input;
use crate::ui::words::{capitalised, how_to};

/// One kind and specific thing to try next time.
pub fn tip(game: &GameScore, mapping: &Mapping, input: Input) -> String {
    const BIAS_RAD: f64 = 0.2;
    if let Some(way) = game.cannot_let_go {
        return format!(
            "Letting go of “{}” was the hard part. Rest your arm, breathe out, and let your hand go loose before each move.",
            way.name()
        );
    }
    let Some(mean_rad) = game.pursuit.deviation.mean_rad else {
        return "Pacman did not get moving this time. Relax, then make each gesture as you did in the calibration.".into();
    };
    if let Some(way) = game.cannot_reach {
        return format!(
            "“{}” was out of reach this time. Calibrating again may help, or the game can be fitted to go without it.",
            capitalised(way.name())
        );
    }
    match game.pursuit.clear_problem_gesture {
        Some(way) => {
            let how = match mapping.gesture(way) {
                Some(gesture) if input == Input::Emg => how_to(gesture),
                _ => format!("Steer {}", way.name()),
            };
            format!(
                "Good effort! “{}” has the most to gain. {how} a moment sooner, and let go sooner too.",
                capitalised(way.name())
            )
        }
        // Along a line, or drifting home, pacman has no aim to correct.
        _ if mapping.0.len() < Direction::ALL.len() => {
            "Good effort! Let go fully after each cherry, so that the next move starts fresh.".into()
        }
        _ if mean_rad.abs() > BIAS_RAD => {
            let (drift, cure) = if mean_rad < 0.0 { ("left", "right") } else { ("right", "left") };
            format!(
                "Nicely steered! You tend to veer {drift} of the best course, so aim a touch to the {cure}."
            )
        }
        _ => "No direction lagged behind the others. Next, try heading for where the cherry is going.".into(),
    }
}
