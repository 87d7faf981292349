//! The synthetic tests: choose recordings and decoders, and see how well the gestures are told apart.

mod results;

use std::path::PathBuf;

use bevy_egui::egui::Ui;

use crate::analysis::{TestRecordings, compare_decoders};
use crate::decode::{Ability, DecoderKind, TrainOptions};
use crate::engine::Job;
use crate::error::Result;
use crate::gui::navigation::{Go, Route};
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::language::{fault, tr};
use crate::signal::Progress;
use crate::store::{self, DataDir, ReadOptions};
use crate::ui::fonts::in_reading_order;
use crate::ui::theme::TEXT;
use crate::ui::widgets;

pub use self::results::TestResults;

#[derive(Clone, PartialEq)]
enum Origin {
    /// For the test only: there is no recording, and the training one is cross-validated.
    HeldOut,
    File,
    Calibration(PathBuf),
}

/// One recording, as the form has it.
#[derive(Clone)]
struct Pick {
    origin: Origin,
    typed_path: String,
}

impl Pick {
    fn path(&self) -> Result<Option<PathBuf>> {
        match (&self.origin, self.typed_path.trim()) {
            (Origin::HeldOut, _) => Ok(None),
            (Origin::Calibration(log), _) => Ok(Some(log.clone())),
            (Origin::File, "") => Err(fault!("synthetic-no-file")),
            (Origin::File, typed) => Ok(Some(widgets::typed_path(typed).into())),
        }
    }

    fn show(&mut self, ui: &mut Ui, id: &str, name: &str, origins: &[(Origin, String)]) {
        widgets::field(ui, name, |ui| {
            widgets::drop_down(ui, id, &mut self.origin, origins);
            if self.origin == Origin::File {
                widgets::text_box(ui, &mut self.typed_path, tr!("synthetic-path-example"));
            }
        });
    }
}

#[derive(Clone)]
struct Form {
    training: Pick,
    test: Pick,
    decoders: Vec<DecoderKind>,
    rate_hz: String,

    /// How files are read, if that was settled in opening one.
    reading: Option<ReadOptions>,
}

impl Form {
    fn run(&self, usual: ReadOptions, progress: &Progress) -> Result<Route> {
        let mut reading =
            self.reading.clone().filter(|_| self.training.origin == Origin::File).unwrap_or(usual);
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
        self.training.origin == Origin::File || self.test.origin == Origin::File
    }
}

pub struct SyntheticTests {
    form: Form,
    /// Everything that can be tested on; all but the first can be trained on.
    origins: Vec<(Origin, String)>,
    listing: Option<Job<Vec<(Origin, String)>>>,
    testing: Option<Job<Route>>,
}

impl SyntheticTests {
    pub fn new(data: DataDir, recording: Option<Box<(PathBuf, ReadOptions)>>) -> Self {
        let (path, reading) = recording.map(|recording| *recording).unzip();
        let pick = |origin| Pick { origin, typed_path: String::new() };
        Self {
            form: Form {
                training: Pick {
                    typed_path: path.unwrap_or_default().display().to_string(),
                    ..pick(Origin::File)
                },
                test: pick(Origin::HeldOut),
                decoders: vec![DecoderKind::DEFAULT, DecoderKind::ANN, DecoderKind::LDA],
                rate_hz: String::new(),

                reading,
            },
            origins: vec![
                (Origin::HeldOut, tr!("synthetic-held-out").into()),
                (Origin::File, tr!("synthetic-a-file").into()),
            ],
            listing: Some(Job::start(move |_| calibrations(&data))),
            testing: None,
        }
    }

    fn show_form(&mut self, ui: &mut Ui) {
        let form = &mut self.form;
        ui.label(tr!("synthetic-question"));
        widgets::card(ui, tr!("synthetic-recordings"), |ui| {
            form.training.show(ui, "training", tr!("synthetic-train-on"), &self.origins[1..]);
            form.test.show(ui, "test", tr!("synthetic-test-on"), &self.origins);
            if form.has_file() {
                widgets::field(ui, tr!("synthetic-rate"), |ui| {
                    widgets::text_box(ui, &mut form.rate_hz, tr!("synthetic-rate-example"))
                });
            }
            if form.reading.as_ref().is_some_and(|reading| !reading.as_arguments().is_empty())
                && form.training.origin == Origin::File
            {
                widgets::hint(ui, tr!("synthetic-corrections"));
            }
        });
        widgets::card(ui, tr!("synthetic-decoders"), |ui| {
            ui.horizontal_wrapped(|ui| {
                widgets::choices(
                    ui,
                    &mut form.decoders,
                    // Threshold control takes two of the gestures, so its scores do not compare.
                    DecoderKind::ALL
                        .iter()
                        .filter(|kind| !kind.can(Ability::Thresholds))
                        .map(|&kind| (kind, kind.title())),
                )
            });
            widgets::hint(ui, tr!("synthetic-duration"));
        });
    }

    fn take_listing(&mut self, cx: &mut Context) {
        let Some(result) = self.listing.as_ref().and_then(Job::poll) else { return };
        self.listing = None;
        let found = cx.attempt(result).unwrap_or_default();
        if let Some((newest, _)) = found.first().filter(|_| self.form.training.typed_path.is_empty()) {
            self.form.training.origin = newest.clone();
        }
        self.origins.extend(found);
    }
}

/// Everyone's calibrations, the newest first.
fn calibrations(data: &DataDir) -> Result<Vec<(Origin, String)>> {
    // Other screens say which files cannot be read.
    let (mut found, warnings) = (Vec::new(), &mut Vec::new());
    let mut subjects = data.subjects(warnings)?;
    if data.settings().is_ok_and(|settings| settings.hide_names) {
        subjects.iter_mut().for_each(|subject| subject.name = None);
    }
    for subject in subjects.iter().map(Some).chain([None]) {
        let journal = data.journal(subject.map(|subject| subject.code.as_str()), warnings)?;
        let name = subject.map_or(tr!("synthetic-guest"), |subject| subject.display_name());
        let name = in_reading_order(name);
        for (number, played) in (1_u32..).zip(journal.played.iter().filter(|played| played.is_calibration()))
        {
            let (date, simulated) = (played.info.visit_date, played.info.simulated);
            let label = match simulated {
                true => tr!("synthetic-simulated-calibration", name = name, number = number, date = date),
                false => tr!("synthetic-calibration", name = name, number = number, date = date),
            };
            found.push((date, Origin::Calibration(played.path.clone()), label));
        }
    }
    found.sort_by_key(|&(date, ..)| date);
    Ok(found.into_iter().rev().map(|(_, origin, label)| (origin, label)).collect())
}

impl Screen for SyntheticTests {
    fn title(&self) -> String {
        tr!("synthetic-title").into()
    }

    fn is_live(&self) -> bool {
        self.listing.is_some() || self.testing.is_some()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        self.take_listing(cx);
        let (go, run) =
            page_with_action(ui, &self.title(), Some(tr!("synthetic-run")), |ui, _| self.show_form(ui));
        if run {
            let (form, reading) = (self.form.clone(), cx.shared.reading.clone());
            self.testing = Some(Job::start(move |progress| form.run(reading, progress)));
        }
        let Some(job) = self.testing.take() else { return go };
        if let Some(result) = job.poll() {
            ui.ctx().request_repaint();
            return cx.attempt(result).map_or(go, Go::Push);
        }
        widgets::dialog(ui.ctx(), "testing", |ui| {
            widgets::strong(ui, tr!("synthetic-running"), 20.0, TEXT);
            widgets::progress_bar(ui, job.fraction());
            self.testing = (!ui.button(tr!("cancel")).clicked()).then_some(job);
        });
        go
    }
}
