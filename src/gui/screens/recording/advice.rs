//! The reader's messages, with a button for each option that they offer, so that no terminal is needed.

use bevy_egui::egui::{Button, Label, RichText, Ui};

use crate::signal::distinct;
use crate::store::{ReadOptions, Survey};
use crate::ui::theme::WARN;
use crate::ui::words;

/// Each option in `message` that is followed by a value, and not by prose.
fn offers<'a>(message: &'a str, names: &[&str]) -> Vec<(&'a str, &'a str)> {
    let offer = |(start, _): (usize, &str)| {
        let (option, rest) = message[start..].split_once(' ')?;
        let value = match rest.strip_prefix('"') {
            Some(quoted) => return Some((option, quoted.split('"').next()?)),
            None => rest.split([' ', ';']).next()?.trim_end_matches(','),
        };
        let column = value.split(':').next()?;
        let is_value = value.starts_with(|first: char| first.is_ascii_digit())
            || column == "none"
            || names.contains(&column);
        (is_value && option != "--classes").then_some((option, value))
    };
    distinct(message.match_indices("--").filter_map(offer))
}

fn in_words(option: &str, value: &str) -> String {
    match (option, value) {
        ("--channels", _) => format!("Take {value} as EMG"),
        ("--time", "none") => "Ignore the times".into(),
        ("--time", _) => format!("Time from {}", value.replace(':', ", in ")),
        ("--label", "none") => "No labels".into(),
        ("--label", _) => format!("Labels from {value}"),
        ("--samples-per-row", _) => format!("{value} samples a row"),
        ("--names", _) => "Classes from the names".into(),
        _ => format!("{option} {value}"),
    }
}

/// The options as they are once the user has taken one of the offers in `message`.
pub fn show_offers(
    ui: &mut Ui,
    message: &str,
    survey: &Survey,
    options: &ReadOptions,
) -> Option<ReadOptions> {
    let names = Vec::from_iter(survey.columns.iter().map(|column| column.name.as_str()));
    let offered = offers(message, &names).into_iter().filter_map(|(option, value)| {
        Some((in_words(option, value), options.with(option, value).filter(|changed| changed != options)?))
    });
    let offered = Vec::from_iter(offered);
    let mut taken = None;
    if !offered.is_empty() {
        ui.horizontal_wrapped(|ui| {
            for (label, changed) in offered {
                if ui.add(Button::new(RichText::new(label).small())).clicked() {
                    taken = Some(changed);
                }
            }
        });
    }
    taken
}

pub fn show_warning(ui: &mut Ui, warning: &str) {
    ui.add(Label::new(RichText::new(words::sentence(warning)).small().color(WARN)).wrap());
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_options_with_values_are_offers() {
        let message = "give --channels 2-9,12, or --label gt; --channels counts all, as in --names \"a {class}\"; \
                       give --time 1:us, or --time none and --rate";
        let expected = [
            ("--channels", "2-9,12"),
            ("--label", "gt"),
            ("--names", "a {class}"),
            ("--time", "1:us"),
            ("--time", "none"),
        ];
        assert_eq!(offers(message, &["gt"]), expected);
    }
}
