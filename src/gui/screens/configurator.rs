//! The configurator: a set-up's connections with their live values, and the forms that edit it.

use std::path::{Path, PathBuf};

use bevy_egui::egui::{Key, Ui};

use super::configurator_forms::{self, Request};
use super::configurator_graph::{self, Part};
use crate::device::SourceSpec;
use crate::device::output::{CursorSpec, OutputSpec};
use crate::engine::{Activity, Circumstances, Station, Visit};
use crate::gui::navigation::{Go, Manner, Route};
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::language::tr;
use crate::signal::Gesture;
use crate::store::{DataDir, Journal, Setup, SetupDecoder, SetupInput, SetupOutput, SignalChoice};
use crate::task::{TaskPlan, Therapy};
use crate::ui::theme::{GOOD, WARN};
use crate::ui::widgets::{self, field, text_box};
use crate::ui::words;

const OWN_FILE: &str = "setup.toml";
const PRACTICE_S: f64 = 20.0;

pub struct Configurator {
    setup: Setup,
    /// The set-up as it is on disk, or as it was offered at first.
    saved: Setup,
    file: PathBuf,
    typed_file: String,
    selected: Part,
    station: Option<Station>,
    /// The decoder that is being calibrated, and the newest log from before that.
    calibrating: Option<(usize, Option<PathBuf>)>,
}

/// A band that moves the cursor, lacking only its model.
fn first_setup(source: String) -> Setup {
    Setup {
        inputs: vec![SetupInput { name: "band".into(), source, ..SetupInput::default() }],
        decoders: vec![SetupDecoder {
            name: "wrist".into(),
            input: "band".into(),
            ..SetupDecoder::default()
        }],
        outputs: vec![SetupOutput {
            name: "cursor".into(),
            decoder: "wrist".into(),
            spec: OutputSpec::Cursor(CursorSpec::default()),
        }],
        ..Setup::default()
    }
}

fn newest_game(data: &DataDir) -> Option<PathBuf> {
    let is_game = |log: &PathBuf| {
        log.file_name().is_some_and(|name| name.to_string_lossy().contains(TaskPlan::default().kind.name()))
    };
    data.logs(None).ok()?.into_iter().rfind(is_game)
}

impl Configurator {
    pub fn new(cx: &mut Context) -> Self {
        let source =
            cx.shared.source.as_ref().map(SourceSpec::to_string).or(cx.shared.settings.source.clone());
        let (setup, file) =
            (first_setup(source.unwrap_or_else(|| "myo".into())), cx.shared.data.root().join(OWN_FILE));
        let mut screen = Self {
            saved: setup.clone(),
            setup,
            typed_file: file.display().to_string(),
            file,
            selected: Part::Decoder(0),
            station: None,
            calibrating: None,
        };
        if screen.file.exists() {
            screen.open(cx);
        }
        screen
    }

    fn open(&mut self, cx: &mut Context) {
        let file = PathBuf::from(self.typed_file.trim());
        if let Some(setup) = cx.attempt(Setup::read(&file)) {
            (self.saved, self.setup, self.file) = (setup.clone(), setup, file);
        }
    }

    fn save(&mut self, cx: &mut Context) {
        let file = PathBuf::from(self.typed_file.trim());
        if cx.attempt(self.setup.save(&file)).is_some() {
            (self.saved, self.file) = (self.setup.clone(), file);
        }
    }

    /// Saves the app's own set-up unasked, but never a user's file or one that could not be read.
    fn keep(&mut self, cx: &mut Context) {
        let is_ours = self.file == cx.shared.data.root().join(OWN_FILE);
        if is_ours
            && self.setup != self.saved
            && (!self.file.exists() || Setup::read(&self.file).is_ok())
            && cx.attempt(self.setup.save(&self.file)).is_some()
        {
            self.saved = self.setup.clone();
        }
    }

    fn folder(&self) -> &Path {
        self.file.parent().unwrap_or(Path::new(""))
    }

    fn connect(&mut self, cx: &mut Context) {
        // A band can be held only once. The connection screen takes it up again when it is next needed.
        if cx.shared.source.as_ref().is_some_and(SourceSpec::is_live) {
            cx.acquisition.primary = None;
        }
        let station = Station::start(&self.setup, self.folder(), false, &mut cx.shared.notices);
        self.station = cx.attempt(station);
    }

    /// Calibrates the wrist and both clicks. The short game that follows tries the model, and its log keeps it.
    fn calibrate(&mut self, cx: &mut Context, place: usize) -> Option<Go> {
        let (data, decoder) = (cx.shared.data.clone(), self.setup.decoders.get(place)?);
        let input = self.setup.inputs.iter().find(|input| input.name == decoder.input)?;
        let (spec, levels) = (cx.attempt(input.spec(self.folder()))?, cx.attempt(data.levels())?);
        let therapy = Therapy { mapping: Some(decoder.mapping()), ..Therapy::default() };
        let circumstances =
            Circumstances { arm: decoder.arm, levels: &levels, therapy: &therapy, turn: 0, day: 1 };
        let mut activities =
            Activity::of_plan(&TaskPlan { duration_s: PRACTICE_S, ..TaskPlan::default() }, &circumstances, 1);
        for activity in &mut activities {
            let clicks: Vec<_> = ["fist", "open"]
                .map(Gesture::new)
                .into_iter()
                .filter(|click| !activity.gestures.contains(click))
                .collect();
            activity.gestures.extend(clicks);
        }
        if cx.shared.source.as_ref() != Some(&spec)
            || input.channels.is_some()
            || cx.acquisition.primary.is_none()
        {
            cx.shared.given = SignalChoice { channels: input.channels.clone(), waveform: input.waveform };
            cx.connect(spec);
        }
        self.calibrating = Some((place, newest_game(&data)));
        let visit = Visit::new(data, None, decoder.arm, Journal::default(), activities);
        Some(Go::Push(Route::to_visit(visit, Manner::free(1))))
    }

    fn show_editing(&mut self, ui: &mut Ui, cx: &mut Context, go: &mut Go) {
        if let Some(Request::Calibrate(place)) = configurator_forms::show(ui, &mut self.setup, self.selected)
        {
            *go = self.calibrate(cx, place).unwrap_or_default();
        }
        widgets::card(ui, "", |ui| {
            field(ui, tr!("configurator-file"), |ui| {
                ui.horizontal(|ui| {
                    if ui.button(tr!("configurator-open")).clicked() {
                        self.open(cx);
                    }
                    if ui
                        .button(if self.setup == self.saved {
                            tr!("save")
                        } else {
                            tr!("configurator-save-changes")
                        })
                        .clicked()
                    {
                        self.save(cx);
                    }
                    text_box(ui, &mut self.typed_file, "setup.toml");
                });
            });
        });
    }
}

impl Screen for Configurator {
    fn title(&self) -> String {
        match self.station.as_ref().map(|station| station.readout().on) {
            None => tr!("configurator-title"),
            Some(false) => tr!("configurator-title-off"),
            Some(true) => tr!("configurator-title-on"),
        }
        .into()
    }

    fn is_live(&self) -> bool {
        self.station.is_some()
    }

    fn enter(&mut self, cx: &mut Context) {
        let Some((place, before)) = self.calibrating.take() else { return };
        let log = newest_game(&cx.shared.data).filter(|log| Some(log) != before.as_ref());
        if let Some((decoder, log)) = self.setup.decoders.get_mut(place).zip(log) {
            decoder.model = log
                .strip_prefix(self.file.parent().unwrap_or(Path::new("")))
                .unwrap_or(&log)
                .display()
                .to_string();
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let readout = self.station.as_ref().map(Station::readout);
        let is_on = readout.as_ref().is_some_and(|readout| readout.on);
        let action = match (&readout, is_on) {
            (None, _) => tr!("configurator-connect"),
            (_, false) => tr!("configurator-switch-on"),
            (_, true) => tr!("configurator-stop"),
        };
        let (go, acted) = page_with_action(ui, &self.title(), Some(action), |ui, go| {
            configurator_graph::show(ui, &mut self.setup, readout.as_ref(), &mut self.selected);
            let Some(readout) = &readout else { return self.show_editing(ui, cx, go) };
            widgets::card(ui, "", |ui| {
                configurator_graph::troubles(readout).for_each(|error| widgets::trouble(ui, error));
                for warning in readout.inputs.iter().flat_map(|input| input.warnings.iter().flatten()) {
                    ui.colored_label(WARN, words::sentence(warning));
                }
                if is_on {
                    widgets::strong(ui, tr!("configurator-in-control"), 20.0, WARN);
                    ui.label(tr!("configurator-how-to-stop"));
                    if self.setup.outputs.iter().any(|output| matches!(output.spec, OutputSpec::Cursor(_))) {
                        ui.label(tr!("configurator-stop-by-click"));
                    }
                    if self.setup.outputs.iter().any(|output| matches!(output.spec, OutputSpec::Keyboard(_)))
                    {
                        ui.label(tr!("configurator-stop-by-tap"));
                    }
                } else {
                    widgets::strong(ui, tr!("configurator-nothing-sent"), 20.0, GOOD);
                    if ui.button(tr!("configurator-disconnect")).clicked() {
                        self.station = None;
                    }
                }
            });
        });
        // Esc must stop whatever has the focus, and must not also leave the screen.
        let escaped = is_on && ui.input(|input| input.key_pressed(Key::Escape));
        match &self.station {
            Some(station) if acted || escaped => station.switch(!is_on),
            None if acted => self.connect(cx),
            _ => {}
        }
        if escaped {
            return Go::Stay;
        }
        if acted || matches!(go, Go::Back) {
            self.keep(cx);
        }
        go
    }
}
