//! `predict`: a recording through the live decoder, a row for each decision.

use std::io::{self, Write};
use std::sync::Arc;

use super::output::write_stdout;
use super::prelude::*;
use crate::decode::{Decision, Decoder, Model, Status};
use crate::store::{self, ColumnReport, inert_cell};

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

pub fn run(global: &Global, args: &PredictArgs) -> Result<()> {
    let model = Arc::new(store::load_model(&args.model)?);
    let recording = args.read.read_signal(&args.recording, &mut ColumnReport::default())?;
    let checked = model.check_source(recording.channels(), recording.rate_hz);
    checked.map_err(|error| Error::from(error).in_file(&args.recording))?;
    if recording.samples.len() < model.window_rows() {
        warn(format_args!("{} is shorter than one window, so there is no decision", recording.name));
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
            let gesture = model.classes()[decision.class].name();
            let (probability, moving) = (decision.probabilities[decision.class], decision.is_moving());
            emit(Row { time_s, gesture, probability, moving, effort: decision.effort }, decision)?;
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
    // Only the gestures' names can need quoting, so they alone go through the CSV writer, and only once.
    let cell = |text: &str| {
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record([text])?;
        let line = writer.into_inner().map_err(|error| error.into_error())?;
        io::Result::Ok(String::from_utf8_lossy(&line[..line.len() - 1]).into_owned())
    };
    let names = model
        .classes()
        .iter()
        .map(|class| cell(&inert_cell(class.name())))
        .collect::<io::Result<Vec<_>>>()?;
    let columns = if with_all { model.classes() } else { &[] };
    let headings = columns.iter().map(|class| Ok(cell(&format!("p_{class}"))? + ","));
    writeln!(
        out,
        "time_s,gesture,probability,moving,effort,{}recognised",
        headings.collect::<io::Result<String>>()?
    )?;
    let (mut line, mut digits) = (String::new(), ryu::Buffer::new());
    for_each_decision(model, recording, |row, decision| {
        line.clear();
        let mut add = |cell: &str| line.extend([cell, ","]);
        // Rounding to a nanosecond drops the noise of binary fractions.
        add(digits.format((row.time_s * 1e9).round() / 1e9));
        add(&names[decision.class]);
        add(digits.format(row.probability));
        add(if row.moving { "true" } else { "false" });
        add(digits.format(row.effort));
        for &probability in &decision.probabilities[..columns.len()] {
            add(digits.format(probability));
        }
        line += if decision.status == Status::NotRecognised { "false\n" } else { "true\n" };
        out.write_all(line.as_bytes())
    })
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
    for_each_decision(model, recording, |row, Decision { probabilities, status, .. }| {
        writeln!(out, "{}", std::mem::replace(&mut separator, ","))?;
        let entry = Entry { row, probabilities, recognised: *status != Status::NotRecognised };
        Ok(serde_json::to_writer(&mut *out, &entry)?)
    })?;
    writeln!(out, "\n]}}")
}
