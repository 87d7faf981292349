//! `control`: drives the cursor, a robot or a stream, as a set-up file says.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::time::Duration;

use crossbeam_channel::Receiver;
use serde_json::json;

use super::Global;
use super::output::{note, print_result, warn_all};
use crate::engine::{Readout, Station, interrupt};
use crate::error::{Error, Result};
use crate::store::Setup;

const LOOK_EVERY: Duration = Duration::from_millis(10);

#[derive(clap::Args)]
pub struct ControlArgs {
    #[arg(value_name = "SETUP.toml")]
    setup: PathBuf,
    /// Start with the outputs switched on, instead of waiting for Enter
    #[arg(long)]
    on: bool,
    /// Only check the set-up and the files that it names
    #[arg(long, conflicts_with = "on")]
    check: bool,
}

pub fn run(global: &Global, args: &ControlArgs) -> Result<()> {
    interrupt::refuse_suspension();
    interrupt::watch();
    let (setup, folder) = (Setup::read(&args.setup)?, args.setup.parent().unwrap_or(Path::new("")));
    if args.check {
        crate::engine::check_setup(&setup, folder).map_err(|error| error.in_file(&args.setup))?;
        return print_result(global, &setup, || connections(&setup));
    }
    let mut warnings = Vec::new();
    let station = Station::start(&setup, folder, args.on, &mut warnings);
    warn_all(&warnings);
    let mut station = station.map_err(|error| error.in_file(&args.setup))?;
    note(format_args!(
        "{}Enter switches the outputs on and off; q and Enter, or Ctrl-C, quits",
        connections(&setup)
    ));
    let last = supervise(&station, &setup)?;
    // A script must learn that an output was not working.
    for (output, problem) in setup.outputs.iter().zip(station.close()) {
        if let Some(error) = problem {
            return Err(Error { cause: format!("output {:?}: {}", output.name, error.cause), ..error });
        }
    }
    let reason = if last.ended { "the input ended" } else { "asked to quit" };
    print_result(global, &json!({ "stopped_because": reason }), || format!("stopped: {reason}"))
}

fn connections(setup: &Setup) -> String {
    let feeds = setup.decoders.iter().map(|decoder| format!("{} -> {}\n", decoder.input, decoder.name));
    let drives = setup
        .outputs
        .iter()
        .map(|output| format!("{} -> {} ({})\n", output.decoder, output.name, output.spec.title()));
    feeds.chain(drives).collect()
}

fn typed_lines() -> Receiver<String> {
    let (sender, lines) = crossbeam_channel::unbounded();
    std::thread::spawn(move || {
        std::io::stdin().lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    lines
}

/// Reports changes and obeys the keyboard until there is a reason to quit.
fn supervise(station: &Station, setup: &Setup) -> Result<Readout> {
    let (lines, mut said, mut warned) = (typed_lines(), BTreeMap::new(), BTreeSet::new());
    loop {
        let readout = station.readout();
        if station.has_crashed() {
            return Err(Error::new(
                "control stopped after an internal error",
                "start again, and report the bug",
            ));
        }
        if let Some((decoder, Err(error))) =
            setup.decoders.iter().zip(&readout.decoders).find(|(_, fit)| fit.is_err())
        {
            return Err(Error::new(format!("decoder {:?}: {}", decoder.name, error.cause), &error.remedy));
        }
        if readout.ended || interrupt::requested() {
            return Ok(readout);
        }
        for (subject, state) in states(setup, &readout) {
            if said.get(&subject) != Some(&state) {
                note(format_args!("{subject}: {state}"));
                said.insert(subject, state);
            }
        }
        for (input, live) in setup.inputs.iter().zip(&readout.inputs) {
            for (kind, warning) in live.warnings.iter().enumerate() {
                if let Some(warning) = warning
                    && warned.insert((&input.name, kind))
                {
                    note(format_args!("warning: input {:?}: {warning}", input.name));
                }
            }
        }
        match lines.try_recv().map(|line| line.trim().to_lowercase()).as_deref() {
            Ok("") => station.switch(!readout.on),
            Ok("on") => station.switch(true),
            Ok("q" | "quit") => return Ok(readout),
            // Lets a test see that outputs stop on a panic.
            #[cfg(debug_assertions)]
            Ok("panic") => panic!("asked to panic"),
            // Whatever somebody types in alarm means stop.
            Ok(_) => station.switch(false),
            Err(_) => std::thread::sleep(LOOK_EVERY),
        }
    }
}

fn states(setup: &Setup, readout: &Readout) -> Vec<(String, String)> {
    let mut states = vec![("outputs".to_owned(), if readout.on { "ON" } else { "off" }.to_owned())];
    for (input, live) in setup.inputs.iter().zip(&readout.inputs) {
        states.push((
            format!("input {:?}", input.name),
            live.device.clone().unwrap_or_else(|error| error.to_string()),
        ));
    }
    for (output, status) in setup.outputs.iter().zip(&readout.outputs) {
        let working = (!status.last_sent.is_empty()).then(|| "working".to_owned());
        let state = status.problem.as_ref().map(Error::to_string).or(working);
        states.extend(state.map(|state| (format!("output {:?}", output.name), state)));
    }
    states
}
