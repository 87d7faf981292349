//! The reader's messages, with a button for each option that they offer, so that no terminal is needed.

use crate::gui::prelude::*;
use crate::language::Offer;
use crate::signal::distinct;

fn button_label(Offer { option, value }: &Offer) -> String {
    match (*option, value.as_str()) {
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
pub fn show_offers(ui: &mut Ui, message: &Text, options: &ReadOptions) -> Option<ReadOptions> {
    let offered = Vec::from_iter(distinct(message.offers()).into_iter().filter_map(|offer| {
        let changed = options.with(offer.option, &offer.value).filter(|changed| changed != options)?;
        Some((button_label(offer), changed))
    }));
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

pub fn show_warning(ui: &mut Ui, warning: &impl ToString) {
    ui.add(Label::new(RichText::new(words::sentence(warning)).small().color(WARN)).wrap());
}

#[cfg(test)]
mod tests {
    use super::super::ReadResult;
    use super::*;

    #[test]
    fn a_refused_file_is_read_by_taking_offers_in_every_language() {
        let row = |row: u32| format!("{},{},{},{}\n", 5 * row, row * row % 23, row * row % 31, row / 100);
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, "pace,emg1,emg2,gt\n".to_owned() + &String::from_iter((0..400).map(row)))
            .unwrap();
        let path = file.path().display().to_string();
        let take = |message: &Text, options: &ReadOptions| {
            let [offer] = message.offers()[..] else { panic!("{message}") };
            assert!(!message.contains(&path), "{message}");
            (button_label(offer), options.with(offer.option, &offer.value).unwrap())
        };
        let mend = || {
            let options = ReadOptions { keep_class_numbers: true, ..ReadOptions::default() };
            let refusal = ReadResult::of(file.path(), &options).found.err().unwrap();
            assert!(!refusal.cause.contains(&path), "{refusal}");
            let (time_button, options) = take(&refusal.remedy, &options);
            let warnings = ReadResult::of(file.path(), &options).warnings;
            let (label_button, options) = take(&warnings[0], &options);
            let found = ReadResult::of(file.path(), &options).found.unwrap();
            assert_eq!((found.channels, found.rate_hz, found.gestures.len()), (2, 200.0, 4));
            [time_button, label_button]
        };
        let buttons = Language::ALL.map(|language| language.speak(mend));
        assert_eq!(buttons[0], ["Time from pace, in ms", "Labels from gt"]);
        assert_eq!(distinct(buttons).len(), Language::ALL.len());
    }
}
