//! Gestures and numbers in a patient's words.

use crate::signal::Gesture;
use crate::task::Input;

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

pub fn input_name(input: Input) -> &'static str {
    ["Armband", "Gamepad", "Mouse", "Keyboard"][input as usize]
}
