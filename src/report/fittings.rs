//! How each person's games were fitted, day by day.

use crate::chart::words::{NONE, days_in_words, fixed};
use crate::language::{Message, msg, tr};
use crate::task::Input;
use crate::tasks::parts::{Course, Setting};

pub const HEAD: [Message; 4] = [
    msg!("report-fitting-game"),
    msg!("report-fitting-days"),
    msg!("report-fitting"),
    msg!("report-fitting-reached"),
];

/// A row for each setting in which a game was played by EMG.
pub fn rows(course: &Course) -> Vec<Vec<String>> {
    let row = |setting: &Setting| {
        let games = course.in_setting(setting);
        let difficulties = Vec::from_iter(games.clone().filter_map(|game| game.game?.1));
        let reached = match difficulties[..] {
            [] => NONE.to_owned(),
            [only] => fixed(only, 1),
            [first, .., last] => tr!("report-from-to", from = fixed(first, 1), to = fixed(last, 1)),
        };
        vec![
            setting.task.title().to_owned(),
            days_in_words(games.map(|game| game.day)),
            setting.fitting(),
            reached,
        ]
    };
    course
        .settings()
        .filter(|setting| setting.help().is_some() && setting.input == Input::Emg)
        .map(row)
        .collect()
}
