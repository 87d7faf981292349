//! Opening a recording: its traces, what each column was taken for, and corrections by clicking.

mod advice;
mod chooser;
mod columns;
mod form;

use self::chooser::Chooser;
use self::form::Form;
use crate::gui::prelude::*;
use crate::language::stored;
use crate::signal::{Recording, Waveform, channels_counted, gestures_in_words, recording_advice};
use crate::store::{self, ColumnReport};

/// The share of the width that the list of columns takes.
const COLUMNS_SHARE: f32 = 0.6;
const MAX_GESTURES_NAMED: usize = 12;

/// The result of reading the file. The samples themselves are not kept.
struct ReadResult {
    report: ColumnReport,
    warnings: Vec<Text>,
    found: Result<RecordingSummary>,
    is_simulated: bool,
}

struct RecordingSummary {
    channels: usize,
    rate_hz: f64,
    duration_s: f64,
    waveform: Option<Waveform>,
    gestures: Vec<Gesture>,
}

impl ReadResult {
    fn of(path: &Path, options: &ReadOptions) -> Self {
        let (mut report, mut warnings) = (ColumnReport::default(), Vec::new());
        let read = store::read_with_report(path, options, &mut report, &mut warnings);
        warnings.extend(read.iter().flat_map(|recording| recording_advice(&recording.samples)));
        let found = |recording: Recording| RecordingSummary {
            channels: recording.channels(),
            rate_hz: recording.rate_hz,
            duration_s: recording.duration_s(),
            waveform: Waveform::of_recordings(std::slice::from_ref(&recording)),
            gestures: recording.gestures(),
        };
        let found = read.map(found).map_err(|error| Error { cause: error.cause.without_path(path), ..error });
        let warnings = warnings.into_iter().map(|warning| warning.without_path(path)).collect();
        Self { report, warnings, found, is_simulated: store::is_simulated(path) }
    }

    fn show(&self, ui: &mut Ui) {
        widgets::provenance(ui, self.is_simulated, false);
        match &self.found {
            Ok(found) => {
                let (channels, rate) = (channels_counted(found.channels), found.rate_hz);
                let duration = words::figure(Some(found.duration_s), 1, " s");
                let headline = tr!("opening-headline", channels = channels, rate = rate, duration = duration);
                strong(ui, &headline, 18.0, TEXT);
                let format = words::capitalised(stored(self.report.format));
                let signal = match found.waveform {
                    None => format!("{format}."),
                    Some(Waveform::Raw) => tr!("opening-raw", format = format),
                    Some(Waveform::Envelope) => tr!("opening-envelope", format = format),
                };
                let gestures = match found.gestures.len() {
                    0 => tr!("opening-no-gestures").to_owned(),
                    1..=MAX_GESTURES_NAMED => {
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

#[derive(Default)]
pub struct RecordingScreen {
    chooser: Chooser,
    path: Option<PathBuf>,
    form: Form,
    result: Option<ReadResult>,
    job: Background<ReadResult>,
    /// The options that the latest job was started with.
    options_read: Option<ReadOptions>,
}

impl RecordingScreen {
    pub fn new(path: Option<PathBuf>) -> Self {
        Self { chooser: Chooser::showing(path.as_deref()), path, ..Self::default() }
    }

    /// Only one read runs at a time, because a large file takes much memory and cannot be stopped halfway.
    fn read_if_changed(&mut self, cx: &mut Context) {
        if let Some(result) = self.job.poll() {
            // A result is dropped if the user has changed the options since its read began.
            if self.options_read.as_ref() == Some(&self.form.options) {
                self.result = cx.ok_or_notify(result);
            }
            if let Some(ReadResult { found: Ok(found), .. }) = &self.result {
                self.form.note_class_numbers(&found.gestures);
            }
        }
        let is_due = !self.job.is_running() && self.options_read.as_ref() != Some(&self.form.options);
        if let Some(path) = self.path.clone().filter(|_| is_due) {
            let options = self.form.options.clone();
            self.options_read = Some(options.clone());
            self.job = Background::start(move |_| Ok(ReadResult::of(&path, &options)));
        }
    }

    fn found(&self) -> Option<&RecordingSummary> {
        self.result.as_ref()?.found.as_ref().ok().filter(|_| !self.job.is_running())
    }

    fn show_result(&mut self, ui: &mut Ui) {
        let Some(result) = &mut self.result else {
            return card(ui, "", |ui| match self.path {
                Some(_) => strong(ui, tr!("opening-reading"), 18.0, TEXT),
                None => {
                    strong(ui, tr!("opening-choose"), 18.0, TEXT);
                    ui.label(tr!("opening-formats"));
                }
            });
        };
        let room = ui.available_rect_before_wrap();
        let share = if result.report.columns.is_empty() { 0.0 } else { COLUMNS_SHARE };
        let (left, right) = room.split_left_right_at_fraction(share);
        let mut part = |rect, name| ui.new_child(UiBuilder::new().max_rect(rect).id_salt(name));
        if share > 0.0 {
            let mut left = part(left.with_max_x(left.right() - 10.0), "columns");
            columns::show(&mut left, &mut result.report.columns, &mut self.form.options);
        }
        widgets::scrolling(&mut part(right, "settings"), |ui| {
            card(ui, "", |ui| {
                result.show(ui);
                let remedy = result.found.as_ref().err().map(|error| &error.remedy);
                for (index, message) in remedy.into_iter().chain(&result.warnings).enumerate() {
                    if index > 0 || remedy.is_none() {
                        advice::show_warning(ui, message);
                    }
                    if let Some(options) = advice::show_offers(ui, message, &self.form.options) {
                        self.form.adopt(options);
                    }
                }
            });
            if result.report.columns.len() + result.report.variables.len() > 0 || self.form.is_changed() {
                let is_folder = self.path.as_ref().is_some_and(|path| *path != result.report.file);
                card(ui, "", |ui| self.form.show(ui, &result.report, is_folder));
            }
        });
    }
}

impl Screen for RecordingScreen {
    fn title(&self) -> String {
        match (self.found(), &self.result) {
            (Some(found), _) => {
                tr!("opening-title-read", channels = channels_counted(found.channels), rate = found.rate_hz)
            }
            (None, Some(_)) if !self.job.is_running() => tr!("opening-title-refused").into(),
            _ => tr!("opening-title").into(),
        }
    }

    fn is_live(&self) -> bool {
        self.job.is_running() || self.chooser.is_waiting()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let can_test = self.found().is_some_and(|found| found.gestures.len() > 1);
        let (mut go, acted) =
            heading_with_action(ui, tr!("opening-title"), can_test.then_some(tr!("opening-test-decoders")));
        if let Some(path) = self.path.clone().filter(|_| acted) {
            go = Go::Push(Route::SyntheticTests(Some(Box::new((path, self.form.options.clone())))));
        }
        if let Some(path) = self.chooser.show(ui) {
            *self = Self::new(Some(path));
        }
        self.show_result(ui);
        self.read_if_changed(cx);
        go
    }
}
