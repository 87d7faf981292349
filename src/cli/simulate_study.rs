//! `simulate --subjects N --days N`.

use clap::{Args, value_parser};
use serde::Serialize;

use super::Global;
use super::output::{note, print_result, with_progress};
use crate::engine::{StudyOptions, simulate_study};
use crate::error::Result;
use crate::signal::Direction;
use crate::store::{Journal, Subject};
use crate::task::Input;
use crate::tasks::parts::text::percent;

#[derive(Args)]
#[group(conflicts_with = "task")]
pub struct StudyArgs {
    /// Enrol this many simulated subjects in the data folder
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=10_000))]
    subjects: Option<u32>,
    /// Days that each plays [default: all of the programme's]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=365))]
    days: Option<u32>,
    /// A programme file, or ten-day-study (the default), svm-and-cnn or gentle-rehabilitation
    #[arg(long)]
    programme: Option<String>,
    /// Give every subject a feeble, slow gesture in this direction
    #[arg(long, value_name = "DIRECTION", value_parser = Direction::ALL.map(Direction::name))]
    weak: Option<String>,
}

#[derive(Serialize)]
struct Study {
    simulated: bool,
    programme: String,
    days: u32,
    data: String,
    subjects: Vec<Outcome>,
}

/// One subject's games by EMG.
#[derive(Serialize)]
struct Outcome {
    code: String,
    scores: Vec<u32>,
    catch_rate: Option<f64>,
    problem_gesture: Option<Direction>,
    /// The direction that each game's targets were placed for.
    practised: Vec<Option<Direction>>,
    logs: Vec<String>,
}

fn outcome((subject, journal): (Subject, Journal)) -> Outcome {
    let games =
        || journal.games().filter(|(played, _)| played.info.input() == Input::Emg).map(|(_, game)| game);
    let (caught, offered) =
        games().fold((0, 0), |(caught, offered), game| (caught + game.won, offered + game.won + game.lost));
    Outcome {
        code: subject.code,
        scores: games().map(|game| game.score).collect(),
        catch_rate: (offered > 0).then(|| f64::from(caught) / f64::from(offered)),
        problem_gesture: journal.problem_direction(),
        practised: games().map(|game| game.practised).collect(),
        logs: journal.played.iter().map(|played| played.path.display().to_string()).collect(),
    }
}

pub fn run(global: &Global, args: &StudyArgs, seed: u64) -> Result<()> {
    let data = global.data_dir()?;
    let programme = data.programme(args.programme.as_deref().unwrap_or("ten-day-study"))?;
    let weak = Direction::ALL.into_iter().find(|direction| Some(direction.name()) == args.weak.as_deref());
    let (subjects, days) = (args.subjects.unwrap_or(1), args.days.unwrap_or(programme.days));
    if days > programme.days {
        note(format_args!("warning: the programme has {} days, and then starts over", programme.days));
    }
    let options = StudyOptions { programme, subjects, days, seed, weak };
    let journals = with_progress("Simulating", |progress| simulate_study(&data, &options, progress))?;
    let subjects = journals.into_iter().map(outcome).collect();
    let study = Study {
        simulated: true,
        programme: options.programme.name,
        days,
        data: data.root().display().to_string(),
        subjects,
    };
    print_result(global, &study, || {
        let mut text = format!("{} [SIMULATED], {days} days\n\n", study.programme);
        text += &format!(
            "{:<9}{:>12}{:>12}{:>9}  Problem gesture\n",
            "Subject", "First score", "Last score", "Caught"
        );
        for subject in &study.subjects {
            let [first, last] = [subject.scores.first(), subject.scores.last()]
                .map(|score| score.map_or("-".into(), u32::to_string));
            let problem = subject.problem_gesture.map_or("none", Direction::name);
            text += &format!(
                "{:<9}{first:>12}{last:>12}{:>9}  {problem}\n",
                subject.code,
                percent(subject.catch_rate)
            );
        }
        format!("{text}\nSaved in {}", study.data)
    })
}
