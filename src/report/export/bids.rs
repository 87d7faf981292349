//! The BIDS export: its folders, participants and trial tables.

use std::collections::{HashMap, HashSet};
use std::io::Write;
use std::path::Path;

use serde_json::{Value, json};

use super::columns::{Column, KEY, PERSONAL, PURSUIT, SUBJECT, TRIAL};
use super::rows::{self, columns, merged, write_tsv};
use super::{Job, bids_emg, suffixed, write_file, write_json};
use crate::error::Result;
use crate::report::people::{self, Person};
use crate::store::SessionLog;

const README: &str = "\
Surface EMG and behaviour from myoarcade, a myoelectric training and assessment tool.

A session is one day of a programme; ses-free01 and on are dates of free play. emg/ holds each task's raw
signal, in arbitrary units, with its cues or trials as events. Where samples were lost, and at the end of a
file, zeros stand in and are marked BAD_gap and BAD_ACQ_SKIP. beh/ holds each trial's scores, which the
sidecars define.

Simulated and adapted runs are marked in their sidecars and trial tables. Never pool them with the rest.
";

pub fn write(job: &Job, warnings: &mut Vec<String>) -> Result<()> {
    let labels = labels(job.people);
    let participants = people::map(job.people, job.progress, warnings, |index, walk| {
        let (person, label) = (job.people[index], &labels[index]);
        let (mut runs, mut number, mut has_files, mut is_simulated) = (HashMap::new(), 0, false, false);
        person.each_session(job.data, SessionLog::read_with_emg, walk, |session, warnings| {
            let (log, summary) = (&session.log, session.log.summary());
            let (task, visit) = (
                log.info.task.name(),
                format!("ses-{}{:02}", if summary.day.is_none() { "free" } else { "" }, session.day),
            );
            let run = runs.entry((visit.clone(), task)).and_modify(|run| *run += 1).or_insert(1);
            let stem = |kind| {
                job.out
                    .join(label)
                    .join(&visit)
                    .join(kind)
                    .join(format!("{label}_{visit}_task-{task}_run-{run}"))
            };
            number += 1;
            is_simulated |= summary.simulated;
            let sidecar = json!({
                "TaskName": task,
                "TaskDescription": description(task),
                "Simulated": summary.simulated,
                "Adapted": summary.adapted,
                "Completed": summary.completed,
            });
            has_files |= bids_emg::write(log, &stem("emg"), &sidecar, warnings)?;
            let trials = rows::of_trials(log, &summary, &rows::key(person, number, &session, &summary));
            has_files |= !trials.is_empty();
            write_trials(&stem("beh"), sidecar, &trials)
        })?;
        // BIDS lists only participants who have data.
        Ok(has_files.then(|| (label, rows::of_subject(person, is_simulated))))
    })?;
    let participants: Vec<_> = participants.into_iter().flatten().collect();
    let groups: &[&[Column]] = if job.with_names { &[SUBJECT, PERSONAL] } else { &[SUBJECT] };
    let head: Vec<&str> =
        ["participant_id"].into_iter().chain(columns(groups).map(|column| column.name)).collect();
    let cells = |(label, facts): &(&String, Value)| {
        [label.to_string()].into_iter().chain(columns(groups).map(|column| column.cell(facts))).collect()
    };
    write_file(&job.out.join("participants.tsv"), |out| {
        write_tsv(out, &head, participants.iter().map(cells))
    })?;
    // BIDS has its own definitions of these two.
    write_json(
        &job.out.join("participants.json"),
        &described(columns(groups).filter(|column| !["age", "sex"].contains(&column.name))),
    )?;
    let is_simulated = participants.iter().all(|participant| participant.1["simulated"] == true);
    let description = json!({
        "Name": if is_simulated { "myoarcade study (simulated data)" } else { "myoarcade study" },
        "BIDSVersion": "1.11.1",
        "DatasetType": "raw",
        "GeneratedBy": [{"Name": "myoarcade", "Version": env!("CARGO_PKG_VERSION")}],
    });
    write_json(&job.out.join("dataset_description.json"), &description)?;
    write_file(&job.out.join("README"), |out| out.write_all(README.as_bytes()))
}

/// A label has only letters and digits, so codes such as P-1 and P_1 need telling apart.
fn labels(people: &[&Person]) -> Vec<String> {
    let mut taken = HashSet::new();
    let label = |person: &&Person| {
        let mut label = person.subject.code.replace(|c: char| !c.is_ascii_alphanumeric(), "");
        while !taken.insert(label.to_lowercase()) {
            label.push('x');
        }
        format!("sub-{label}")
    };
    people.iter().map(label).collect()
}

fn description(task: &str) -> &'static str {
    match task {
        "calibration" => "Making and holding cued wrist and hand gestures.",
        "pacman" => "Steering pacman after moving cherries (Lobov et al. 2018, Sensors 18, 1122).",
        "fitts" => "Matching a target's position and orientation (Ameri et al. 2018, PLoS ONE 13, e0203835).",
        "tracking" => "Holding muscle effort at given levels (Lobov et al. 2015).",
        _ => "Joining four points with a cursor (Lobov et al. 2016).",
    }
}

/// Leaves out the columns that belong to other tasks.
fn write_trials(stem: &Path, sidecar: Value, trials: &[Value]) -> Result<()> {
    if trials.is_empty() {
        return Ok(());
    }
    let is_used = |column: &&Column| trials.iter().any(|trial| !column.cell(trial).is_empty());
    let used: Vec<&Column> = columns(&[KEY, TRIAL, PURSUIT]).filter(is_used).collect();
    let head: Vec<&str> = used.iter().map(|column| column.name).collect();
    let cells = trials.iter().map(|trial| used.iter().map(|column| column.cell(trial)).collect());
    write_file(&suffixed(stem, "beh.tsv"), |out| write_tsv(out, &head, cells))?;
    write_json(&suffixed(stem, "beh.json"), &merged(sidecar, described(used.into_iter())))
}

fn described<'a>(columns: impl Iterator<Item = &'a Column>) -> Value {
    let entry = |column: &Column| match column.unit {
        "" | "share" => json!({"Description": column.meaning}),
        unit => json!({"Description": column.meaning, "Units": unit}),
    };
    Value::Object(columns.map(|column| (column.name.to_owned(), entry(column))).collect())
}
