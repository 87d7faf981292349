//! `predict`: a recording through the live decoder, a row for each decision.

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;
use serde::Serialize;

use super::Global;
use super::output::{note, write_stdout};
use super::reading::ReadArgs;
use crate::decode::{Decision, Decoder, Model};
use crate::error::Result;
use crate::signal::Recording;
use crate::store::{self, Survey, inert_cell};

/// After a longer gap, the signal before it says nothing about the gesture after it.
const GAP_S: f64 = 0.1;

#[derive(Args)]
pub struct PredictArgs {
    #[arg(value_name = "REC")]
    recording: PathBuf,
    /// A model file from `train`
    #[arg(long, value_name = "MODEL")]
    model: PathBuf,
    /// Add a column for each gesture's probability
    #[arg(long)]
    probabilities: bool,
    #[command(flatten)]
    read: ReadArgs,
}

#[derive(Serialize)]
struct Row<'a> {
    /// Of the newest sample that the decision used.
    time_s: f64,
    gesture: &'a str,
    probability: f32,
    /// Whether the decision would move anything: not at rest, when unsure, or on an unknown signal.
    moving: bool,
    effort: f32,
}

impl<'a> Row<'a> {
    fn new(time_s: f64, decision: &Decision, model: &'a Model) -> Self {
        Self {
            time_s,
            gesture: model.classes()[decision.class].name(),
            probability: decision.probabilities[decision.class],
            moving: decision.is_moving(),
            effort: decision.effort,
        }
    }
}

pub fn run(global: &Global, args: &PredictArgs) -> Result<()> {
    let model = Arc::new(store::load_model(&args.model)?);
    let recording = args.read.read_signal(&args.recording, &mut Survey::default())?;
    model
        .check_source(recording.channels(), recording.rate_hz)
        .map_err(|error| error.in_file(&args.recording))?;
    if recording.samples.len() < model.window_rows() {
        note(format_args!("warning: {} is shorter than one window, so there is no decision", recording.name));
    }
    write_stdout(|out| match global.json {
        true => write_json(out, &model, &recording),
        false => write_csv(out, &model, &recording, args.probabilities),
    })
}

fn for_each_decision(
    model: &Arc<Model>,
    recording: &Recording,
    mut emit: impl FnMut(Row, &Decision) -> io::Result<()>,
) -> io::Result<()> {
    let mut decoder = Decoder::new(model.clone());
    let (mut previous_s, mut gaps) = (0.0, recording.gaps().into_iter().peekable());
    for (index, (row, &time_s)) in recording.samples.rows().zip(&recording.times_s).enumerate() {
        if let Some((_, lost)) = gaps.next_if(|&(after, _)| after == index) {
            decoder.skip(lost);
        }
        if time_s - previous_s > GAP_S + 1.0 / recording.rate_hz {
            decoder.reset();
        }
        previous_s = time_s;
        if let Some(decision) = decoder.push(row) {
            emit(Row::new(time_s, decision, model), decision)?;
        }
    }
    Ok(())
}

fn write_csv(
    out: &mut dyn Write,
    model: &Arc<Model>,
    recording: &Recording,
    with_all: bool,
) -> io::Result<()> {
    let mut table = csv::WriterBuilder::new().has_headers(false).from_writer(out);
    let names = Vec::from_iter(model.classes().iter().map(|class| inert_cell(class.name())));
    let columns = if with_all { model.classes() } else { &[] };
    let header = ["time_s", "gesture", "probability", "moving", "effort"].map(String::from);
    let probabilities = columns.iter().map(|class| format!("p_{class}"));
    // Released columns keep their places, so this one comes after the probabilities.
    table
        .write_record(header.into_iter().chain(probabilities).chain(["recognised".into()]))
        .map_err(as_io)?;
    for_each_decision(model, recording, |row, decision| {
        // Rounding to a nanosecond drops the noise of binary fractions.
        let row = Row { time_s: (row.time_s * 1e9).round() / 1e9, gesture: &names[decision.class], ..row };
        table
            .serialize((row, &decision.probabilities[..columns.len()], !decision.reading.is_unrecognised))
            .map_err(as_io)
    })?;
    table.flush()
}

/// Keeps the kind of the error, by which a closed pipe is known.
fn as_io(error: csv::Error) -> io::Error {
    match error.kind() {
        csv::ErrorKind::Io(cause) => io::Error::new(cause.kind(), error),
        _ => error.into(),
    }
}

fn write_json(out: &mut dyn Write, model: &Arc<Model>, recording: &Recording) -> io::Result<()> {
    #[derive(Serialize)]
    struct Entry<'a> {
        #[serde(flatten)]
        row: Row<'a>,
        probabilities: &'a [f32],
        recognised: bool,
    }
    write!(out, "{{\"gestures\":{},\"decisions\":[", serde_json::to_string(model.classes())?)?;
    let mut separator = "";
    for_each_decision(model, recording, |row, Decision { probabilities, reading, .. }| {
        writeln!(out, "{}", std::mem::replace(&mut separator, ","))?;
        Ok(serde_json::to_writer(
            &mut *out,
            &Entry { row, probabilities, recognised: !reading.is_unrecognised },
        )?)
    })?;
    writeln!(out, "\n]}}")
}
