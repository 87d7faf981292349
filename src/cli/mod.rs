//! The command line: one file a command.

mod app;
mod backup;
#[cfg(all(windows, feature = "no-console"))]
mod console;
mod control;
mod devices;
mod evaluate;
mod exclude;
mod export;
mod import;
mod inspect;
mod output;
mod passphrase;
mod predict;
mod prelude;
mod prompt;
mod reading;
mod record;
mod report;
mod restore;
mod score;
mod score_text;
mod simulate;
mod simulate_study;
mod task_flags;
#[cfg(test)]
mod tests;
mod train;
mod usage;
mod verify;
mod wanted;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};

use crate::error::Result;
use crate::store::DataDir;

/// Myoelectric training and assessment. Without a command, opens the app.
#[derive(Parser)]
#[command(name = "myoarcade", version)]
struct Cli {
    #[command(flatten)]
    global: Global,
    #[command(flatten)]
    app: app::AppArgs,
    #[command(subcommand)]
    command: Option<Command>,
}

/// Options that every command takes.
#[derive(Args)]
struct Global {
    /// Folder for subjects, logs and settings [default: the platform's data folder]
    #[arg(long, global = true, value_name = "DIR")]
    data: Option<PathBuf>,
    /// Print the result as one JSON document
    #[arg(long, global = true)]
    json: bool,
}

impl Global {
    fn data_dir(&self) -> Result<DataDir> {
        DataDir::locate(self.data.as_deref()).inspect(DataDir::clear_unfinished_work)
    }
}

#[derive(Subcommand)]
enum Command {
    /// Have a simulated player do one task, or a whole study
    Simulate(simulate::SimulateArgs),
    /// Score a session log or a trajectory table
    Score(score::ScoreArgs),
    /// Run a log's raw EMG through its own model again, and compare
    Verify(verify::VerifyArgs),
    /// Write a subject's report, or the study's, as one HTML file
    Report(report::ReportArgs),
    /// Take a log or a subject out of the analysis, with a reason, or put it back
    Exclude(exclude::ExcludeArgs),
    /// Write the study as tidy CSV tables or as BIDS-EMG
    Export(export::ExportArgs),
    /// Enrol the subjects of a spreadsheet's list
    Import(import::ImportArgs),
    /// Copy the data folder, or one subject, into a zip file that is checked, and encrypted if you wish
    Backup(backup::BackupArgs),
    /// Add what a backup has and the data folder lacks; nothing is taken away
    Restore(restore::RestoreArgs),
    /// Say what a recording or a log holds
    Inspect(inspect::InspectArgs),
    /// Train a decoder on labelled recordings
    Train(train::TrainArgs),
    /// Stream a recording through the live decoder, and print each decision as CSV
    Predict(predict::PredictArgs),
    /// Test decoders on held-out repetitions, and measure the muscles
    Evaluate(evaluate::EvaluateArgs),
    /// List armbands, boards and streams, and what stands in the way of each
    Devices(devices::DevicesArgs),
    /// Record raw EMG into a table
    Record(record::RecordArgs),
    /// Drive the cursor, a robot or a stream from a source
    Control(control::ControlArgs),
}

/// Runs the command line that the process was given. Exit 0 is success, 1 a failure, 2 wrong usage.
pub fn run() -> ExitCode {
    #[cfg(all(windows, feature = "no-console"))]
    console::attach();
    let cli = Cli::parse();
    #[cfg(all(windows, feature = "no-console"))]
    let is_the_app = cli.command.is_none();
    if cli.command.is_some() && cli.app.are_given() {
        usage::refuse("only --data and --json may stand before a command; put its other options after it");
    }
    match dispatch(cli) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            output::note(format_args!("error: {error}"));
            #[cfg(all(windows, feature = "no-console"))]
            if is_the_app {
                console::show_if_unseen(&error);
            }
            ExitCode::FAILURE
        }
    }
}

fn dispatch(Cli { global, app, command }: Cli) -> Result<()> {
    match command {
        None => app::run(&global, app),
        Some(Command::Simulate(args)) => simulate::run(&global, &args),
        Some(Command::Score(args)) => score::run(&global, &args),
        Some(Command::Verify(args)) => verify::run(&global, &args),
        Some(Command::Report(args)) => report::run(&global, &args),
        Some(Command::Exclude(args)) => exclude::run(&global, &args),
        Some(Command::Export(args)) => export::run(&global, &args),
        Some(Command::Import(args)) => import::run(&global, &args),
        Some(Command::Backup(args)) => backup::run(&global, &args),
        Some(Command::Restore(args)) => restore::run(&global, &args),
        Some(Command::Inspect(args)) => inspect::run(&global, args),
        Some(Command::Train(args)) => train::run(&global, &args),
        Some(Command::Predict(args)) => predict::run(&global, &args),
        Some(Command::Evaluate(args)) => evaluate::run(&global, &args),
        Some(Command::Devices(args)) => devices::run(&global, &args),
        Some(Command::Record(args)) => record::run(&global, &args),
        Some(Command::Control(args)) => control::run(&global, &args),
    }
}
