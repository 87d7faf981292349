//! The synthetic tests: choose recordings and decoders, and see how well the gestures are told apart.

mod results;

use crate::analysis::{TestRecordings, compare_decoders};
use crate::decode::{Ability, DecoderKind, TrainOptions};
use crate::gui::prelude::*;
use crate::signal::Progress;
use crate::store;

pub use self::results::TestResults;

#[derive(Clone, PartialEq)]
enum RecordingSource {
    /// No separate recording is tested, so the training recording is cross-validated.
    HeldOut,
    File,
    Calibration(PathBuf),
}

/// The form's choice of one recording.
#[derive(Clone)]
struct RecordingChoice {
    source: RecordingSource,
    typed_path: String,
}

impl RecordingChoice {
    fn path(&self) -> Result<Option<PathBuf>> {
        match (&self.source, self.typed_path.trim()) {
            (RecordingSource::HeldOut, _) => Ok(None),
            (RecordingSource::Calibration(log), _) => Ok(Some(log.clone())),
            (RecordingSource::File, "") => Err(fault!("synthetic-no-file")),
            (RecordingSource::File, typed) => Ok(Some(widgets::typed_path(typed).into())),
        }
    }

    fn show(&mut self, ui: &mut Ui, id: &str, name: &str, sources: &[(RecordingSource, String)]) {
        field(ui, name, |ui| {
            drop_down(ui, id, &mut self.source, sources);
            if self.source == RecordingSource::File {
                text_box(ui, &mut self.typed_path, tr!("synthetic-path-example"));
            }
        });
    }
}

#[derive(Clone)]
struct Form {
    training: RecordingChoice,
    test: RecordingChoice,
    decoders: Vec<DecoderKind>,
    rate_hz: String,

    /// The options for reading files, if the user came from "Open a recording".
    reading: Option<ReadOptions>,
}

impl Form {
    fn run(&self, usual: ReadOptions, progress: &Progress) -> Result<Route> {
        let mut reading =
            self.reading.clone().filter(|_| self.training.source == RecordingSource::File).unwrap_or(usual);
        if self.has_file() && !self.rate_hz.trim().is_empty() {
            let unreadable = |_| fault!("synthetic-rate-no-number");
            reading.rate_hz =
                Some(self.rate_hz.trim().replace(tr!("decimal-mark"), ".").parse().map_err(unreadable)?);
        }
        let (training, test, mut warnings) = (self.training.path()?, self.test.path()?, Vec::new());
        let mut read = |path: &Option<PathBuf>| -> Result<Vec<_>> {
            path.iter().map(|path| store::read_recording(path, &reading, &mut warnings)).collect()
        };
        let recordings = TestRecordings {
            training: read(&training)?,
            test: read(&test)?,
            earlier: Vec::new(),
            simulated: training.iter().chain(&test).any(|path| store::is_simulated(path)),
        };

        let comparison = compare_decoders(&recordings, &self.decoders, &TrainOptions::default(), progress)?;
        Ok(Route::TestResults(Box::new(comparison), warnings))
    }

    fn has_file(&self) -> bool {
        self.training.source == RecordingSource::File || self.test.source == RecordingSource::File
    }
}

pub struct SyntheticTests {
    form: Form,
    /// Every choice of test recording. All but the first can also be trained on.
    sources: Vec<(RecordingSource, String)>,
    listing: Background<Vec<(RecordingSource, String)>>,
    testing: Background<Route>,
}

impl SyntheticTests {
    pub fn new(data: DataDir, recording: Option<Box<(PathBuf, ReadOptions)>>) -> Self {
        let (path, reading) = recording.map(|recording| *recording).unzip();
        let typed_path = path.unwrap_or_default().display().to_string();
        let training = RecordingChoice { source: RecordingSource::File, typed_path };
        let test = RecordingChoice { source: RecordingSource::HeldOut, typed_path: String::new() };
        let decoders = vec![DecoderKind::DEFAULT, DecoderKind::ANN, DecoderKind::LDA];
        Self {
            form: Form { training, test, decoders, rate_hz: String::new(), reading },
            sources: vec![
                (RecordingSource::HeldOut, tr!("synthetic-held-out").into()),
                (RecordingSource::File, tr!("synthetic-a-file").into()),
            ],
            listing: Background::start(move |_| calibrations(&data)),
            testing: Background::default(),
        }
    }

    fn show_form(&mut self, ui: &mut Ui) {
        let form = &mut self.form;
        ui.label(tr!("synthetic-question"));
        card(ui, tr!("synthetic-recordings"), |ui| {
            form.training.show(ui, "training", tr!("synthetic-train-on"), &self.sources[1..]);
            form.test.show(ui, "test", tr!("synthetic-test-on"), &self.sources);
            if form.has_file() {
                let example = tr!("synthetic-rate-example");
                text_field(ui, tr!("synthetic-rate"), &mut form.rate_hz, example);
            }
            if form.reading.as_ref().is_some_and(|reading| !reading.as_arguments().is_empty())
                && form.training.source == RecordingSource::File
            {
                hint(ui, tr!("synthetic-corrections"));
            }
        });
        card(ui, tr!("synthetic-decoders"), |ui| {
            // Threshold control uses only two of the gestures, so its scores cannot be compared.
            let kinds = DecoderKind::ALL.iter().filter(|kind| !kind.can(Ability::Thresholds));
            let options = kinds.map(|&kind| (kind, kind.in_words()));
            ui.horizontal_wrapped(|ui| widgets::choices(ui, &mut form.decoders, options));
            hint(ui, tr!("synthetic-duration"));
        });
    }

    fn take_listing(&mut self, cx: &mut Context) {
        let Some(result) = self.listing.poll() else { return };
        let found = cx.ok_or_notify(result).unwrap_or_default();
        if let Some((newest, _)) = found.first().filter(|_| self.form.training.typed_path.is_empty()) {
            self.form.training.source = newest.clone();
        }
        self.sources.extend(found);
    }
}

/// Everyone's calibrations, the newest first.
fn calibrations(data: &DataDir) -> Result<Vec<(RecordingSource, String)>> {
    // Warnings are dropped, because other screens say which files cannot be read.
    let (mut found, warnings) = (Vec::new(), &mut Vec::new());
    let mut subjects = data.subjects(warnings)?;
    if data.settings().is_ok_and(|settings| settings.hide_names) {
        subjects.iter_mut().for_each(|subject| subject.name = None);
    }
    for subject in subjects.iter().map(Some).chain([None]) {
        let history = data.history(subject.map(|subject| subject.code.as_str()), warnings)?;
        let name = subject.map_or(tr!("synthetic-guest"), |subject| subject.display_name());
        let name = in_reading_order(name);
        for (number, played) in (1_u32..).zip(history.played.iter().filter(|played| played.is_calibration()))
        {
            let (date, simulated) = (played.info.visit_date, played.info.simulated);
            let label = match simulated {
                true => tr!("synthetic-simulated-calibration", name = name, number = number, date = date),
                false => tr!("synthetic-calibration", name = name, number = number, date = date),
            };
            found.push((date, RecordingSource::Calibration(played.path.clone()), label));
        }
    }
    found.sort_by_key(|&(date, ..)| date);
    Ok(found.into_iter().rev().map(|(_, source, label)| (source, label)).collect())
}

impl Screen for SyntheticTests {
    fn title(&self) -> String {
        tr!("synthetic-title").into()
    }

    fn is_live(&self) -> bool {
        self.listing.is_running() || self.testing.is_running()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        self.take_listing(cx);
        let (go, run) =
            page_with_action(ui, &self.title(), Some(tr!("synthetic-run")), |ui, _| self.show_form(ui));
        if run {
            let (form, reading) = (self.form.clone(), cx.shared.reading.clone());
            self.testing = Background::start(move |progress| form.run(reading, progress));
        }
        let result = self.testing.poll_with_progress(ui, tr!("synthetic-running"));
        result.and_then(|result| cx.ok_or_notify(result)).map_or(go, Go::Push)
    }
}
