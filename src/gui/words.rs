//! Gestures, tasks and scores in a patient's words.

use crate::analysis::GameScore;

use crate::signal::{Gesture, Mapping};
use crate::store::{Input, TaskKind};
use crate::task::TaskSettings;

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map_or_else(String::new, |first| first.to_uppercase().chain(letters).collect())
}

pub fn sentence(text: &str) -> String {
    let stop = if text.is_empty() || text.ends_with(['.', '?', '!']) { "" } else { "." };
    // The font draws a backtick as an accent on the next letter.
    capitalised(text).replace('`', "\"") + stop
}

pub fn percent(share: Option<f64>) -> String {
    figure(share.map(|share| 100.0 * share), 0, "%")
}

pub fn degrees(angle_rad: Option<f64>) -> String {
    figure(angle_rad.map(f64::to_degrees), 0, "°")
}

pub fn figure(value: Option<f64>, decimals: usize, unit: &str) -> String {
    value.map_or("–".into(), |value| format!("{value:.decimals$}{unit}"))
}

pub fn clock(seconds: f64) -> String {
    let whole = seconds.ceil() as u32;
    format!("{}:{:02}", whole / 60, whole % 60)
}

pub fn duration(seconds: f64) -> String {
    if seconds < 100.0 {
        format!("{seconds:.0} seconds")
    } else {
        format!("about {:.0} minutes", seconds / 60.0)
    }
}

pub fn gesture_name(gesture: &Gesture) -> String {
    capitalised(&gesture.parts().collect::<Vec<_>>().join(" + "))
}

pub fn how_to(gesture: &Gesture) -> String {
    let part = |name: &str| match name {
        "rest" => "let your hand go loose".to_owned(),
        "flexion" => "bend your wrist in".into(),
        "extension" => "bend your wrist out".into(),
        "radial" => "tilt your hand up".into(),
        "ulnar" => "tilt your hand down".into(),
        "pronation" => "turn your palm down".into(),
        "supination" => "turn your palm up".into(),
        "fist" => "make a fist".into(),
        "open" => "spread your fingers".into(),
        other => format!("make the gesture “{other}”"),
    };
    capitalised(&gesture.parts().map(part).collect::<Vec<_>>().join(" and "))
}

pub fn task_name(kind: TaskKind) -> &'static str {
    ["Pacman", "Fitts' test", "Effort tracking", "Diamond"][kind as usize]
}

pub fn task_title(task: &TaskSettings) -> &'static str {
    match task {
        TaskSettings::Calibration(_) => "Calibration",
        TaskSettings::Pacman(_) => task_name(TaskKind::Pacman),
        TaskSettings::Fitts(_) => task_name(TaskKind::Fitts),
        TaskSettings::Tracking(_) => task_name(TaskKind::Tracking),
        TaskSettings::Diamond(_) => task_name(TaskKind::Diamond),
    }
}

pub fn task_aim(task: &TaskSettings) -> &'static str {
    match task {
        TaskSettings::Calibration(_) => {
            "Copy each picture with a comfortable, steady effort, and relax in between."
        }
        TaskSettings::Pacman(_) => "Catch as many cherries as you can.",
        TaskSettings::Fitts(_) => {
            "Slide and turn the arrow until it sits in the outline, then relax until the ring fills."
        }
        TaskSettings::Tracking(_) => {
            "First relax, then give a firm effort. After that, keep your line on the steps."
        }
        TaskSettings::Diamond(_) => "Join the four points in order, as straight as you can.",
    }
}

pub fn input_name(input: Input) -> &'static str {
    ["Armband", "Gamepad", "Mouse", "Keyboard"][input as usize]
}

/// One kind and specific thing to try next time.
pub fn tip(game: &GameScore, mapping: &Mapping, input: Input) -> String {
    // Below this share a "problem" is only the largest of four small numbers.
    const WORTH_A_MENTION: f64 = 0.15;
    const BIAS_RAD: f64 = 0.2;
    let Some(mean_rad) = game.pursuit.deviation.mean_rad else {
        return "Pacman did not get moving this time. Try a firmer gesture, or calibrate again.".into();
    };
    let problem =
        game.pursuit.problem_gesture.and_then(|way| Some((way, game.pursuit.rates.of(way).error_share()?)));
    match problem {
        Some((way, share)) if share > WORTH_A_MENTION => {
            let how = mapping
                .gesture(way)
                .filter(|_| input == Input::Emg)
                .map_or(format!("Steer {}", way.name()), how_to);
            format!(
                "Good effort! “{}” has the most to gain. {how} a moment sooner, and let go sooner too.",
                capitalised(way.name())
            )
        }
        _ if mean_rad.abs() > BIAS_RAD => {
            let (drift, cure) = if mean_rad < 0.0 { ("left", "right") } else { ("right", "left") };
            format!(
                "Nicely steered! You tend to veer {drift} of the best course, so aim a touch to the {cure}."
            )
        }
        _ => "All your directions were on course. Next, try heading for where the cherry is going.".into(),
    }
}
