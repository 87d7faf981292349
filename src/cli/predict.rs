//! `predict`: a recording through the live decoder, a row for each decision.

use std::io::{self, Write};
use std::sync::Arc;

use super::output::write_stdout;
use super::prelude::*;
use super::reading::read_and_warn;
use super::wanted::contexts;
use crate::decode::{Context, Decision, Decoder, Model, Status};
use crate::store::{self, ColumnChoice, ColumnReport, ReadOptions, inert_cell};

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
    /// Learn from this column, whose cells name the gestures that would be right just then, with | between
    #[arg(long, value_name = "COLUMN")]
    wanted: Option<ColumnChoice>,
    /// Save the model with what it has learnt
    #[arg(long, value_name = "FILE")]
    save_model: Option<PathBuf>,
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
    if let Some(path) = &args.save_model {
        store::refuse_to_overwrite_data(path)?;
        super::train::refuse_to_overwrite_input("--save-model", path, [&args.recording])?;
    }
    let mut options = args.read.signal_options();
    if args.wanted.is_some() {
        options = ReadOptions { label: args.wanted.clone(), is_label_wanted: true, ..options };
    }
    let recording = read_and_warn(&args.recording, &options, &mut ColumnReport::default())?;
    let checked = model.check_source(recording.channels(), recording.rate_hz);
    checked.map_err(|error| Error::from(error).in_file(&args.recording))?;
    if recording.samples.len() < model.window_rows() {
        warn(format_args!("{} is shorter than one window, so there is no decision", recording.name));
    }
    let contexts = match args.wanted {
        Some(_) => contexts(&args.recording, &recording, &options, &model)?,
        None => Vec::new(),
    };
    let decoder = Decoder::new(model.clone());
    let mut stream = Stream { model: &model, recording: &recording, contexts, decoder, is_done: false };
    write_stdout(|out| match global.json {
        true => write_json(out, &mut stream),
        false => write_csv(out, &mut stream, args.probabilities),
    })?;
    let Some(path) = &args.save_model else { return Ok(()) };
    if !stream.is_done {
        // Whoever reads the table has stopped early, and the model must still learn from the whole recording.
        stream.decoder = Decoder::new(model.clone());
        _ = stream.for_each_decision(|_, _| Ok(()));
    }
    store::save_model(path, &stream.decoder.snapshot())
}

/// A recording on its way through a decoder.
struct Stream<'a> {
    model: &'a Model,
    recording: &'a Recording,
    /// The classes that are wanted in each of the recording's spans. It is empty without a context.
    contexts: Vec<Vec<usize>>,
    decoder: Decoder,
    is_done: bool,
}

impl Stream<'_> {
    fn for_each_decision(
        &mut self,
        mut emit: impl FnMut(Row, &Decision) -> io::Result<()>,
    ) -> io::Result<()> {
        let Self { model, recording, decoder, .. } = self;
        let (mut previous_s, mut gaps) = (0.0, recording.gaps().into_iter().peekable());
        let mut contexts = recording.spans.iter().zip(&self.contexts).peekable();
        for (index, (row, &time_s)) in recording.samples.rows().zip(&recording.times_s).enumerate() {
            if let Some((_, lost)) = gaps.next_if(|&(after, _)| after == index) {
                decoder.skip(lost);
            }
            if time_s - previous_s > GAP_S + 1.0 / recording.rate_hz {
                decoder.reset();
            }
            previous_s = time_s;
            let Some(decision) = decoder.push(row) else { continue };
            let gesture = model.classes()[decision.class].name();
            let (probability, moving) = (decision.probabilities[decision.class], decision.is_moving());
            emit(Row { time_s, gesture, probability, moving, effort: decision.effort }, decision)?;
            while contexts.next_if(|(span, _)| span.rows.end <= index).is_some() {}
            if let Some((_, wanted)) = contexts.peek().filter(|(span, _)| span.rows.start <= index) {
                decoder.learn(&Context { wanted, teaches: true });
            }
        }
        self.is_done = true;
        Ok(())
    }
}

fn write_csv(out: &mut dyn Write, stream: &mut Stream, with_all: bool) -> io::Result<()> {
    let model = stream.model;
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
        "time_s,gesture,probability,moving,effort,{}recognised,needs_calibration",
        headings.collect::<io::Result<String>>()?
    )?;
    let (mut line, mut digits) = (String::new(), ryu::Buffer::new());
    stream.for_each_decision(|row, decision| {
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
        line += if decision.status == Status::NotRecognised { "false," } else { "true," };
        line += if decision.misfit.is_some() { "true\n" } else { "false\n" };
        out.write_all(line.as_bytes())
    })
}

fn write_json(out: &mut dyn Write, stream: &mut Stream) -> io::Result<()> {
    #[derive(Serialize)]
    struct Entry<'a> {
        #[serde(flatten)]
        row: Row<'a>,
        probabilities: &'a [f32],
        recognised: bool,
        needs_calibration: bool,
    }
    write!(out, "{{\"gestures\":{},\"decisions\":[", serde_json::to_string(stream.model.classes())?)?;
    let mut separator = "";
    stream.for_each_decision(|row, Decision { probabilities, status, misfit, .. }| {
        writeln!(out, "{}", std::mem::replace(&mut separator, ","))?;
        let entry = Entry {
            row,
            probabilities,
            recognised: *status != Status::NotRecognised,
            needs_calibration: misfit.is_some(),
        };
        Ok(serde_json::to_writer(&mut *out, &entry)?)
    })?;
    writeln!(out, "\n]}}")
}
