//! The form for a recording's other options, such as its sample rate and the names of its classes.

use std::collections::BTreeSet;
use std::num::NonZeroUsize;

use super::advice::show_warning;
use crate::gui::prelude::*;
use crate::signal::{RATE_RANGE_HZ, number_in};
use crate::store::{ColumnChoice, ColumnReport, Role, TimeChoice};

const USUAL_RATES_HZ: [f64; 5] = [200.0, 250.0, 500.0, 1000.0, 2000.0];
const MAX_CLASSES_SHOWN: usize = 64;

pub struct Form {
    pub options: ReadOptions,
    typed_rate: String,
    typed_names: String,
    /// The class numbers seen in the file so far. They stay listed once named, so that a name can be changed again.
    class_numbers: BTreeSet<i64>,
}

impl Default for Form {
    fn default() -> Self {
        let options = ReadOptions { keep_class_numbers: true, ..ReadOptions::default() };
        let (typed_rate, typed_names) = (String::new(), String::new());
        Self { options, typed_rate, typed_names, class_numbers: BTreeSet::new() }
    }
}

/// Shows a setting's name, and beside it the command-line option that messages call it by.
fn caption(ui: &mut Ui, name: &str, option: &str) {
    ui.horizontal_wrapped(|ui| {
        ui.label(name);
        ui.label(RichText::new(option).small().color(MUTED));
    });
}

/// A text box that returns its value when it loses the focus, and shows an error if the text cannot be parsed.
fn typed<T, E: ToString>(
    ui: &mut Ui,
    text: &mut String,
    example: &str,
    parse: impl Fn(&str) -> Result<T, E>,
) -> Option<Option<T>> {
    let response = text_box(ui, text, example);
    let value = Some(text.trim()).filter(|text| !text.is_empty()).map(parse).transpose();
    if let Some(problem) = value.as_ref().err().filter(|_| !response.has_focus()) {
        show_warning(ui, problem);
    }
    value.ok().filter(|_| response.lost_focus())
}

impl Form {
    pub fn is_changed(&self) -> bool {
        !self.options.as_arguments().is_empty()
    }

    pub fn adopt(&mut self, options: ReadOptions) {
        self.typed_names = options.names.as_ref().map_or(String::new(), ToString::to_string);
        self.options = options;
    }

    pub fn note_class_numbers(&mut self, gestures: &[Gesture]) {
        self.class_numbers.extend(gestures.iter().filter_map(|gesture| gesture.name().parse::<i64>().ok()));
    }

    pub fn show(&mut self, ui: &mut Ui, report: &ColumnReport, is_folder: bool) {
        ui.spacing_mut().item_spacing.y = 5.0;
        if report.variables.len() > 1 {
            self.show_variables(ui, &report.variables);
        }
        match report.columns.iter().position(|column| column.role == Role::Time) {
            Some(index) => self.show_unit(ui, index),
            None => self.show_rate(ui),
        }
        if is_folder {
            caption(ui, tr!("opening-names"), "--names");
            if let Some(pattern) = typed(ui, &mut self.typed_names, tr!("opening-names-example"), str::parse)
            {
                self.options.names = pattern;
            }
        }
        if !self.class_numbers.is_empty() {
            self.show_classes(ui);
        }
        ui.horizontal_wrapped(|ui| {
            let mut samples = self.options.samples_per_row.map_or(1, NonZeroUsize::get);
            let drag = ui.add(egui::DragValue::new(&mut samples).range(1..=32_768).speed(0.1));
            if drag.changed() {
                self.options.samples_per_row = NonZeroUsize::new(samples).filter(|samples| samples.get() > 1);
            }
            let name = tr!("opening-samples-in-a-row", count = samples);
            name_controls(ui, drag.rect, &name);
            caption(ui, &name, "--samples-per-row");
        });
        if self.is_changed() {
            let arguments = self.options.as_arguments().into_iter().map(|(option, value)| {
                match value.contains([' ', '{', '*']) {
                    true => format!("{option} \"{value}\""),
                    false => format!("{option} {value}"),
                }
            });
            let line = tr!("opening-in-a-command", arguments = Vec::from_iter(arguments).join(" "));
            ui.add(Label::new(RichText::new(line).small().color(MUTED)).wrap().selectable(true));
            if ui.button(tr!("opening-undo")).clicked() {
                *self = Self::default();
            }
        }
    }

    fn show_variables(&mut self, ui: &mut Ui, variables: &[String]) {
        caption(ui, tr!("opening-variable"), "--variable");
        let named = variables.iter().map(|name| (Some(name.clone()), name.clone()));
        let choices = Vec::from_iter([(None, tr!("opening-find-emg").to_owned())].into_iter().chain(named));
        let mut variable = self.options.variable.clone();
        drop_down(ui, "variable", &mut variable, &choices);
        // Another variable has other columns, so the form starts afresh.
        if variable != self.options.variable {
            *self = Self::default();
            self.options.variable = variable;
        }
    }

    fn show_unit(&mut self, ui: &mut Ui, index: usize) {
        caption(ui, tr!("opening-time-unit"), "--time");
        let mut per_second = self.options.time.as_ref().and_then(|time| time.per_second);
        let units = [
            (None, tr!("opening-find-unit")),
            (Some(1.0), tr!("unit-seconds")),
            (Some(1e3), tr!("unit-milliseconds")),
            (Some(1e6), tr!("opening-microseconds")),
            (Some(1e9), tr!("opening-nanoseconds")),
        ];
        if ui.horizontal_wrapped(|ui| choice(ui, &mut per_second, units)).inner {
            self.options.time = Some(TimeChoice { column: ColumnChoice::of_index(Some(index)), per_second });
        }
        if self.options.rate_hz.is_some() || per_second.is_none() {
            self.show_typed_rate(ui);
        }
    }

    fn show_rate(&mut self, ui: &mut Ui) {
        caption(ui, tr!("opening-rate"), "--rate");
        let usual = USUAL_RATES_HZ.map(|rate_hz| (Some(rate_hz), rate_hz.to_string()));
        let row = ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            choice(ui, &mut self.options.rate_hz, usual)
        });
        if row.inner {
            self.typed_rate = self.options.rate_hz.map_or(String::new(), |rate_hz| rate_hz.to_string());
        }
        self.show_typed_rate(ui);
    }

    fn show_typed_rate(&mut self, ui: &mut Ui) {
        if let Some(rate_hz) = typed(ui, &mut self.typed_rate, tr!("opening-rate-example"), |text| {
            number_in(&text.replace(tr!("decimal-mark"), "."), RATE_RANGE_HZ)
        }) {
            self.options.rate_hz = rate_hz;
        }
    }

    fn show_classes(&mut self, ui: &mut Ui) {
        caption(ui, tr!("opening-classes"), "--classes");
        for &number in self.class_numbers.iter().take(MAX_CLASSES_SHOWN) {
            let as_number = Some(Gesture::new(&number.to_string()));
            let gestures = ["rest"].into_iter().chain(Gesture::MOVEMENTS).map(Gesture::new);
            let named = gestures.map(|gesture| (Some(gesture.clone()), words::gesture_name(&gesture)));
            let others = [
                (as_number.clone(), tr!("opening-not-named").to_owned()),
                (None, tr!("opening-unlabelled").to_owned()),
            ];
            let before =
                self.options.classes.as_ref().and_then(|classes| classes.get(number)).unwrap_or(as_number);
            let mut gesture = before.clone();
            ui.horizontal(|ui| {
                ui.label(tr!("opening-class-is", number = number.to_string()));
                let options = Vec::from_iter(others.into_iter().chain(named));
                drop_down(ui, &format!("class {number}"), &mut gesture, &options);
            });
            if gesture != before {
                self.options.classes.get_or_insert_default().set(number, gesture);
            }
        }
    }
}
