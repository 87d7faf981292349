//! The reader's messages, with a button for each option that they offer, so that no terminal is needed.

use bevy_egui::egui::{Button, Label, RichText, Ui};

use crate::language::{self, tr};
use crate::signal::distinct;
use crate::store::{ReadOptions, Survey};
use crate::ui::theme::WARN;
use crate::ui::words;

/// Each option in `message` that is followed by a value, and not by prose.
///
/// Every language leaves options and their values as a command takes them, with a plain space between.
fn offers<'a>(message: &'a str, names: &[&str]) -> Vec<(&'a str, &'a str)> {
    let offer = |(start, _): (usize, &str)| {
        let from_option = &message[start..];
        let end = from_option.find(|letter: char| letter != '-' && !letter.is_ascii_lowercase())?;
        let (option, rest) = (&from_option[..end], from_option[end..].strip_prefix(' ')?);
        let value = match rest.strip_prefix('"') {
            Some(quoted) => return Some((option, quoted.split('"').next()?)),
            None => rest
                .split(|letter: char| letter == ';' || letter.is_whitespace())
                .next()?
                .trim_end_matches(','),
        };
        let column = value.split(':').next()?;
        let is_value = value.starts_with(|first: char| first.is_ascii_digit())
            || column == "none"
            || (column.is_ascii() && names.contains(&column));
        (is_value && option != "--classes").then_some((option, value))
    };
    distinct(message.match_indices("--").filter_map(offer))
}

fn in_words(option: &str, value: &str) -> String {
    match (option, value) {
        ("--channels", _) => tr!("opening-offer-channels", columns = value),
        ("--time", "none") => tr!("opening-offer-no-time").into(),
        ("--time", _) => match value.split_once(':') {
            Some((column, unit)) => {
                tr!("opening-offer-time-in-unit", column = column, unit = language::unit(unit))
            }
            None => tr!("opening-offer-time", column = value),
        },
        ("--label", "none") => tr!("opening-offer-no-labels").into(),
        ("--label", _) => tr!("opening-offer-labels", column = value),
        ("--samples-per-row", _) => tr!("opening-offer-samples", count = value),
        ("--names", _) => tr!("opening-offer-names").into(),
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
    use super::super::Reading;
    use super::*;
    use crate::language::Language;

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

    /// Each of the readers' messages with its key. A gap is filled with a digit and its own name.
    fn messages_of(language: Language) -> Vec<(String, String)> {
        let path = format!("{}/assets/words/{}/recordings.ftl", env!("CARGO_MANIFEST_DIR"), language.code());
        let file = std::fs::read_to_string(path).unwrap();
        let filled = file.replace("{ $", "1").replace(" }", "");
        let mut messages = Vec::<(String, String)>::new();
        for line in filled.lines().filter(|line| !line.starts_with('#')) {
            match line.split_once(" = ").filter(|_| line.starts_with(char::is_alphabetic)) {
                Some((key, text)) => messages.push((key.to_owned(), text.to_owned())),
                None => messages.last_mut().into_iter().for_each(|last| last.1 += &format!("\n{line}")),
            }
        }
        messages.sort();
        messages
    }

    #[test]
    fn every_message_makes_the_same_offers_in_every_language() {
        // A word of one letter, such as Spanish "y", must not pass for a column of that name.
        let letters = Vec::from_iter(('a'..='z').chain('а'..='я').map(String::from));
        let names = Vec::from_iter(letters.iter().map(String::as_str));
        let english = messages_of(Language::English);
        assert!(english.iter().filter(|(_, text)| !offers(text, &names).is_empty()).count() > 25);
        for language in Language::ALL {
            for ((key, text), (_, original)) in messages_of(language).iter().zip(&english) {
                assert_eq!(offers(text, &names), offers(original, &names), "{key} in {language:?}");
            }
        }
    }

    #[test]
    fn a_refused_file_is_read_by_taking_offers_in_every_language() {
        let row = |row: u32| format!("{},{},{},{}\n", 5 * row, row * row % 23, row * row % 31, row / 100);
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, "pace,emg1,emg2,gt\n".to_owned() + &String::from_iter((0..400).map(row)))
            .unwrap();
        let path = file.path().display().to_string();
        let take = |message: &str, options: &ReadOptions, expected: (&str, &str)| {
            assert_eq!(offers(message, &["pace", "emg1", "emg2", "gt"]), [expected], "{message}");
            assert!(!message.contains(&path), "{message}");
            let (option, value) = expected;
            (in_words(option, value), options.with(option, value).unwrap())
        };
        let mend = || {
            let options = ReadOptions { keep_class_numbers: true, ..ReadOptions::default() };
            let refusal = Reading::of(file.path(), &options).found.err().unwrap();
            assert!(!refusal.cause.contains(&path), "{refusal}");
            let (time_button, options) = take(&refusal.remedy, &options, ("--time", "pace:ms"));
            let warnings = Reading::of(file.path(), &options).warnings;
            let (label_button, options) = take(&warnings[0], &options, ("--label", "gt"));
            let found = Reading::of(file.path(), &options).found.unwrap();
            assert_eq!((found.channels, found.rate_hz, found.gestures.len()), (2, 200.0, 4));
            [time_button, label_button]
        };
        let buttons = Language::ALL.map(|language| language.speak(mend));
        assert_eq!(buttons[0], ["Time from pace, in ms", "Labels from gt"]);
        assert_eq!(distinct(buttons).len(), Language::ALL.len());
    }
}
