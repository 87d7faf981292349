//! Runs a set-up on the engine's loop: its inputs feed its decoders, and they its outputs.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

use bevy::prelude::*;

use super::feed::Purpose;
use super::{Feed, Part, choice_for, open_source};
use crate::decode::{CONTROL_REVISION, ControlSettings, Controller, LevelChannels, SpeedLaw};
use crate::device::output::{Drive, OutputSpec, OutputStatus, Runner, Wiring};
use crate::device::{Link, StreamInfo};
use crate::error::{Error, Result, in_quotes};
use crate::language::tr;
use crate::signal::{Control, Fault, Vec2};
use crate::store::{ReadOptions, Setup, SetupDecoder, SignalChoice};
use crate::task::steps;

/// A signal must last this long before it moves anything, so that a flickering link does not jerk a robot.
const STEADY_S: f64 = 0.5;

pub(super) fn plugin(app: &mut App) {
    let parts = (acquire.in_set(Part::Acquire), decode.in_set(Part::Decode), output.in_set(Part::Output));
    app.add_systems(FixedUpdate, parts.run_if(resource_exists::<Switchboard>));
}

/// A set-up at work. Outputs are off until [`Self::switch`], and dropping it stops them.
#[derive(Resource)]
pub(super) struct Switchboard {
    /// Declared first because fields drop in order: outputs must send "stop" before the armband disconnects.
    outputs: Vec<Outlet>,
    decoders: Vec<Decoding>,
    inputs: Vec<Feed>,
    on: bool,
}

struct Outlet {
    decoder: usize,
    runner: Runner,
    takes_emg: bool,
    is_driven: bool,
}

struct Decoding {
    input: usize,
    controller: Controller,
    settings: ControlSettings,
    /// This step's newest decision.
    fresh: Option<Drive>,
    control: Control,
    steady_steps: u32,
    next_index: u64,
    misfit: Option<Error>,
}

/// The live values of a set-up's parts, each list in the set-up's order.
#[derive(Clone, Debug, Default)]
pub struct Readout {
    pub on: bool,
    /// Every input has come to its end.
    pub ended: bool,
    pub inputs: Vec<InputReadout>,
    /// An error is a model that does not fit its input.
    pub decoders: Vec<Result<Control>>,
    pub outputs: Vec<OutputStatus>,
}

#[derive(Clone, Debug)]
pub struct InputReadout {
    /// The device's name, or why there is no signal.
    pub device: Result<String>,
    pub rate_hz: Option<f64>,
    pub battery_percent: Option<u8>,
    /// As [`Feed::warnings`] gives them.
    pub warnings: [Option<String>; 3],
}

fn about<'a>(kind: &'a str, name: &'a str) -> impl Fn(Error) -> Error + 'a {
    move |error| Error {
        cause: tr!("files-setup-about-part", kind = kind, name = in_quotes(name), cause = error.cause),
        ..error
    }
}

/// Finds a set-up's mistakes without touching a device or the network.
pub fn check_setup(setup: &Setup, folder: &Path) -> Result<()> {
    Switchboard::without_inputs(setup, folder).map(drop)
}

impl Switchboard {
    fn without_inputs(setup: &Setup, folder: &Path) -> Result<Self> {
        for input in &setup.inputs {
            input.spec(folder).map_err(about("input", &input.name))?;
        }
        let (fed, driven) = setup.connections()?;
        let mut decoders = Vec::new();
        for (decoder, input) in setup.decoders.iter().zip(fed) {
            decoders.push(Decoding::new(decoder, input, folder).map_err(about("decoder", &decoder.name))?);
        }
        let mut outputs = Vec::new();
        for (output, decoder) in setup.outputs.iter().zip(driven) {
            let runner = Runner::start(output.spec.clone(), decoders[decoder].wiring())
                .map_err(about("output", &output.name))?;
            outputs.push(Outlet {
                decoder,
                runner,
                takes_emg: matches!(output.spec, OutputSpec::Lsl(_)),
                is_driven: false,
            });
        }
        Ok(Self { outputs, decoders, inputs: Vec::new(), on: false })
    }

    /// Files are looked for from `folder`. Devices are opened last, once all else has proved right.
    pub fn new(setup: &Setup, folder: &Path, warnings: &mut Vec<String>) -> Result<Self> {
        let mut board = Self::without_inputs(setup, folder)?;
        for input in &setup.inputs {
            let spec = input.spec(folder).map_err(about("input", &input.name))?;
            let SignalChoice { channels, waveform } = setup.signal_of(input, folder);
            // A log's channels are those of a live source, and say nothing of a table's columns.
            let channels = if spec.is_live() { channels } else { input.channels.clone() };
            let options = ReadOptions { channels, ..input.reading() };
            let source = open_source(&spec, 1, &options, warnings).map_err(about("input", &input.name))?;
            let choice = choice_for(&spec, &options, waveform);
            board
                .inputs
                .push(Feed::for_purpose(source, Purpose::Outputs).with_choice(choice, BTreeMap::new()));
        }
        Ok(board)
    }

    pub fn switch(&mut self, on: bool) {
        self.on = on;
    }

    /// Stops the outputs for good, and gives each one's problem.
    pub fn close(&mut self) -> Vec<Option<Error>> {
        // A stuck output must not hold up the others' stop.
        self.outputs.iter().for_each(|outlet| outlet.runner.stop());
        self.outputs.drain(..).map(|outlet| outlet.runner.close()).collect()
    }

    pub fn readout(&self) -> Readout {
        let clipping = |input: usize| {
            let mut fed = self.decoders.iter().filter(|decoding| decoding.input == input);
            fed.any(|decoding| decoding.controller.was_clipped()).then(|| {
                Error::new(
                    tr!("device-output-clipping"),
                    Fault::Clipping.remedy(self.inputs[input].sensor().electrodes),
                )
            })
        };
        let input = |(index, feed): (usize, &Feed)| InputReadout {
            device: feed
                .trouble()
                .or_else(|| clipping(index))
                .map_or_else(|| Ok(feed.info.iter().map(StreamInfo::name_in_words).collect()), Err),
            rate_hz: feed.measured_rate_hz(),
            battery_percent: feed.battery_percent,
            warnings: feed.warnings(),
        };
        let decoder =
            |decoding: &Decoding| decoding.misfit.clone().map_or_else(|| Ok(decoding.control.clone()), Err);
        Readout {
            on: self.on,
            ended: self.inputs.iter().all(|feed| feed.link == Link::Ended),
            inputs: self.inputs.iter().enumerate().map(input).collect(),
            decoders: self.decoders.iter().map(decoder).collect(),
            outputs: self.outputs.iter().map(|outlet| outlet.runner.status()).collect(),
        }
    }
}

impl Decoding {
    fn new(decoder: &SetupDecoder, input: usize, folder: &Path) -> Result<Self> {
        let settings = ControlSettings {
            mapping: decoder.mapping(),
            law: decoder.law.unwrap_or(SpeedLaw::Fitts),
            effort_ceiling: None,
            level_channels: LevelChannels::All,
        };
        let controller =
            Controller::new(Arc::new(decoder.load_model(folder)?), settings.clone(), CONTROL_REVISION);
        let decoding = Self {
            input,
            controller,
            settings,
            fresh: None,
            control: Control::default(),
            steady_steps: 0,
            next_index: 0,
            misfit: None,
        };
        let wiring = decoding.wiring();
        decoder.directions.values().try_for_each(|gesture| wiring.require(gesture)).map(|()| decoding)
    }

    fn wiring(&self) -> Wiring {
        let model = self.controller.model();
        Wiring {
            classes: model.classes().to_vec(),
            mapping: self.settings.mapping.clone(),
            channels: model.channels(),
            rate_hz: model.rate_hz(),
            step_ms: model.step_ms(),
        }
    }

    fn is_steady(&self) -> bool {
        self.steady_steps >= steps(STEADY_S)
    }

    fn take(&mut self, feed: &Feed) {
        let model = self.controller.model();
        let misfit = |info: &StreamInfo| {
            let error = model.check_source(info.channels, info.rate_hz).err()?;
            Some(match info.channels > model.channels() {
                true => {
                    Error { remedy: tr!("files-setup-or-choose-channels", remedy = error.remedy), ..error }
                }
                false => error,
            })
        };
        self.misfit = feed.mistake().or_else(|| feed.info.as_ref().and_then(misfit));
        self.fresh = None;
        if !feed.is_live() || self.misfit.is_some() {
            if std::mem::take(&mut self.steady_steps) > 0 {
                self.controller.reset();
                self.control = Control::default();
            }
            return;
        }
        self.steady_steps = self.steady_steps.saturating_add(1);
        let mut newest = None;
        for chunk in &feed.fresh {
            self.controller.skip(chunk.first_index.saturating_sub(self.next_index));
            self.next_index = chunk.first_index + chunk.samples.len() as u64;
            for row in chunk.samples.rows() {
                newest =
                    self.controller.push(row).map(|decision| (decision.clone(), chunk.arrived)).or(newest);
            }
        }
        let Some((decision, arrived)) = newest else { return };
        let (model, mut control) = (self.controller.model(), self.controller.control());
        let gesture = &model.classes()[decision.class];
        if gesture.is_rest() {
            control.speed = 0.0;
        } else if decision.activations.iter().all(|&activation| activation == 0.0) {
            control.gesture = None;
        } else if self.settings.mapping.heading(gesture) == Vec2::ZERO {
            // A fist steers nowhere, but its effort can still set the speed of a grip.
            control.q = [0.0; 4];
            control.speed = self.settings.speed(&decision, None, model.effort(), CONTROL_REVISION).min(1.0);
        }
        self.control = control.clone();
        // A decision is as old as its samples, so that a backlog after a hold-up moves nothing.
        self.fresh = Some(Drive {
            made: arrived.unwrap_or_else(Instant::now),
            control,
            probabilities: decision.probabilities,
        });
    }
}

fn acquire(mut board: ResMut<Switchboard>) {
    board.inputs.iter_mut().for_each(|feed| feed.advance(None, true));
}

fn decode(mut board: ResMut<Switchboard>) {
    let Switchboard { inputs, decoders, .. } = &mut *board;
    decoders.iter_mut().for_each(|decoding| decoding.take(&inputs[decoding.input]));
}

fn output(mut board: ResMut<Switchboard>) {
    let Switchboard { inputs, decoders, outputs, on } = &mut *board;
    outputs.iter().for_each(|outlet| *on &= !outlet.runner.take_switch_off());
    for outlet in outputs {
        let decoding = &decoders[outlet.decoder];
        let is_driven = *on && decoding.is_steady();
        if outlet.takes_emg && *on && decoding.misfit.is_none() {
            inputs[decoding.input].fresh.iter().for_each(|chunk| outlet.runner.samples(chunk.clone()));
        }
        match (std::mem::replace(&mut outlet.is_driven, is_driven), is_driven) {
            (false, true) => outlet.runner.marker("started"),
            (true, false) => {
                outlet.runner.stop();
                outlet.runner.marker(if *on { "stopped: signal lost" } else { "stopped: switched off" });
            }
            _ => {}
        }
        if let Some(drive) = decoding.fresh.as_ref().filter(|_| is_driven) {
            outlet.runner.drive(drive.clone());
        }
    }
}
