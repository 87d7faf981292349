//! Opening a recording: its traces, what each column was taken for, and corrections by clicking.

mod advice;
mod chooser;
mod columns;
mod form;

use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use bevy_egui::egui::{self, Label, Ui};

use self::chooser::Chooser;
use self::form::Form;
use crate::engine::Job;
use crate::error::Result;
use crate::gui::navigation::{Go, Route};
use crate::gui::page::heading_with_action;
use crate::gui::screen::{Context, Screen};
use crate::language::{stored, tr};
use crate::signal::{Gesture, Recording, Waveform, channels_counted, gestures_in_words, recording_advice};
use crate::store::{self, DataDir, ReadOptions, Survey};
use crate::ui::theme::TEXT;
use crate::ui::{widgets, words};

/// Of the width, for the columns.
const COLUMNS_SHARE: f32 = 0.6;
const MOST_GESTURES_NAMED: usize = 12;

/// What came of reading. The samples themselves are not kept.
struct Reading {
    survey: Survey,
    warnings: Vec<String>,
    found: Result<Found>,
    is_simulated: bool,
}

struct Found {
    channels: usize,
    rate_hz: f64,
    duration_s: f64,
    waveform: Option<Waveform>,
    gestures: Vec<Gesture>,
}

/// The path stands above, so the messages need not repeat it.
fn without_path(message: &str, path: &Path) -> String {
    let short = message.strip_prefix(&path.display().to_string()).and_then(|rest| {
        // French has a no-break space before its colon.
        let own = [": ", "\u{a0}: ", ", "].iter().find_map(|mark| rest.strip_prefix(mark));
        let in_folder = || Some(tr!("opening-in-file", text = rest.strip_prefix(MAIN_SEPARATOR)?));
        own.map(String::from).or_else(in_folder)
    });
    short.unwrap_or_else(|| message.to_owned())
}

impl Reading {
    fn of(path: &Path, options: &ReadOptions) -> Self {
        let (mut survey, mut warnings) = (Survey::default(), Vec::new());
        let read = store::survey_recording(path, options, &mut survey, &mut warnings);
        warnings.extend(read.iter().flat_map(|recording| recording_advice(&recording.samples)));
        let found = |recording: Recording| Found {
            channels: recording.channels(),
            rate_hz: recording.rate_hz,
            duration_s: recording.duration_s(),
            waveform: Waveform::of_recordings(std::slice::from_ref(&recording)),
            gestures: recording.gestures(),
        };
        let shorten = |text: &mut String| *text = without_path(text, path);
        let mut found = read.map(found);
        warnings.iter_mut().chain(found.as_mut().err().map(|error| &mut error.cause)).for_each(shorten);
        Self { survey, warnings, found, is_simulated: store::is_simulated(path) }
    }

    fn show(&self, ui: &mut Ui) {
        widgets::provenance(ui, self.is_simulated, false);
        match &self.found {
            Ok(found) => {
                let Found { channels, rate_hz, duration_s, .. } = found;
                let duration = words::figure(Some(*duration_s), 1, " s");
                let headline = tr!(
                    "opening-headline",
                    channels = channels_counted(*channels),
                    rate = rate_hz,
                    duration = duration
                );
                widgets::strong(ui, &headline, 18.0, TEXT);
                let format = words::capitalised(stored(self.survey.format));
                let signal = match found.waveform {
                    None => format!("{format}."),
                    Some(Waveform::Raw) => tr!("opening-raw", format = format),
                    Some(Waveform::Envelope) => tr!("opening-envelope", format = format),
                };
                let gestures = match found.gestures.len() {
                    0 => tr!("opening-no-gestures").to_owned(),
                    1..=MOST_GESTURES_NAMED => {
                        tr!("opening-gestures", gestures = gestures_in_words(&found.gestures))
                    }
                    count => tr!("opening-many-gestures", count = count),
                };
                ui.add(Label::new(format!("{signal} {gestures}")).wrap());
            }
            Err(error) => widgets::trouble(ui, error),
        }
    }
}

pub struct OpenRecording {
    data: DataDir,
    chooser: Chooser,
    path: Option<PathBuf>,
    form: Form,
    reading: Option<Reading>,
    /// With the options that it was started with.
    job: Option<(Job<Reading>, ReadOptions)>,
    /// Those of `reading`.
    options_read: Option<ReadOptions>,
}

impl OpenRecording {
    pub fn new(data: DataDir, path: Option<PathBuf>) -> Self {
        let chooser = Chooser::showing(path.as_deref());
        Self { data, chooser, path, form: Form::default(), reading: None, job: None, options_read: None }
    }

    /// One reading at a time, since a large file takes much memory and cannot be stopped halfway.
    fn keep_up(&mut self, cx: &mut Context) {
        if let Some(result) = self.job.as_ref().and_then(|(job, _)| job.poll()) {
            self.options_read = self.job.take().map(|(_, options)| options);
            // A later click has already changed the columns on the screen.
            if self.options_read.as_ref() == Some(&self.form.options) {
                self.reading = cx.attempt(result);
            }
            if let Some(Reading { found: Ok(found), .. }) = &self.reading {
                self.form.note_class_numbers(&found.gestures);
            }
        }
        let is_due = self.job.is_none() && self.options_read.as_ref() != Some(&self.form.options);
        if let Some(path) = self.path.clone().filter(|_| is_due) {
            let options = self.form.options.clone();
            self.job =
                Some((Job::start(move |_| Ok(Reading::of(&path, &options))), self.form.options.clone()));
        }
    }

    fn found(&self) -> Option<&Found> {
        self.reading.as_ref()?.found.as_ref().ok().filter(|_| self.job.is_none())
    }

    fn show_reading(&mut self, ui: &mut Ui) {
        let Some(reading) = &mut self.reading else {
            return widgets::card(ui, "", |ui| match self.path {
                Some(_) => widgets::strong(ui, tr!("opening-reading"), 18.0, TEXT),
                None => {
                    widgets::strong(ui, tr!("opening-choose"), 18.0, TEXT);
                    ui.label(tr!("opening-formats"));
                }
            });
        };
        let room = ui.available_rect_before_wrap();
        let share = if reading.survey.columns.is_empty() { 0.0 } else { COLUMNS_SHARE };
        let (left, right) = room.split_left_right_at_fraction(share);
        let mut part = |rect, name| ui.new_child(egui::UiBuilder::new().max_rect(rect).id_salt(name));
        if share > 0.0 {
            let mut left = part(left.with_max_x(left.right() - 10.0), "columns");
            columns::show(&mut left, &mut reading.survey.columns, &mut self.form.options);
        }
        widgets::scrolling(&mut part(right, "settings"), |ui| {
            widgets::card(ui, "", |ui| {
                reading.show(ui);
                let remedy = reading.found.as_ref().err().map(|error| &error.remedy);
                for (index, message) in remedy.into_iter().chain(&reading.warnings).enumerate() {
                    if index > 0 || remedy.is_none() {
                        advice::show_warning(ui, message);
                    }
                    if let Some(options) =
                        advice::show_offers(ui, message, &reading.survey, &self.form.options)
                    {
                        self.form.adopt(options);
                    }
                }
            });
            if reading.survey.columns.len() + reading.survey.variables.len() > 0 || self.form.is_changed() {
                let is_folder = self.path.as_ref().is_some_and(|path| *path != reading.survey.file);
                widgets::card(ui, "", |ui| self.form.show(ui, &reading.survey, is_folder));
            }
        });
    }
}

impl Screen for OpenRecording {
    fn title(&self) -> String {
        match (self.found(), &self.reading) {
            (Some(found), _) => {
                tr!("opening-title-read", channels = channels_counted(found.channels), rate = found.rate_hz)
            }
            (None, Some(_)) if self.job.is_none() => tr!("opening-title-refused").into(),
            _ => tr!("opening-title").into(),
        }
    }

    fn is_live(&self) -> bool {
        self.job.is_some() || self.chooser.is_waiting()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let can_test = self.found().is_some_and(|found| found.gestures.len() > 1);
        let (mut go, acted) =
            heading_with_action(ui, tr!("opening-title"), can_test.then_some(tr!("opening-test-decoders")));
        if let Some(path) = self.path.clone().filter(|_| acted) {
            go = Go::Push(Route::SyntheticTests(
                self.data.clone(),
                Some(Box::new((path, self.form.options.clone()))),
            ));
        }
        if let Some(path) = self.chooser.show(ui) {
            *self = Self::new(self.data.clone(), Some(path));
        }
        self.show_reading(ui);
        self.keep_up(cx);
        go
    }
}
