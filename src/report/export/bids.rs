//! The BIDS export: its folders, participants and trial tables.

use std::collections::{HashMap, HashSet};
use std::io::Write;
use std::path::Path;

use serde_json::{Value, json};

use super::columns::{PERSONAL, SUBJECT, SUBJECT_FAULT};
use super::rows::{self, columns, write_tsv};
use super::{Job, bids_emg, suffixed, trials, write_file, write_json};
use crate::error::Result;
use crate::report::people::{self, Person};
use crate::task::TaskKind;
use crate::tasks::parts::{Column, merged};
use crate::tasks::parts_of;

const README: &str = "\
Surface EMG and behaviour from myoarcade, a myoelectric training and assessment tool.

A session is one day of a programme; ses-free01 and on are dates of free play. emg/ holds each task's raw
signal, in arbitrary units, with its cues or trials as events. Its rate is the one that the computer's clock
measured, so it can differ a little from run to run; the sidecar also has the nominal one. Where samples
were lost, and at the end of a file, zeros stand in and are marked BAD_gap and BAD_ACQ_SKIP. beh/ holds each
trial's scores, which the sidecars define.

Simulated and adapted runs are marked in their sidecars and trial tables. Never pool them with the rest.
";

pub fn write(job: &Job, warnings: &mut Vec<String>) -> Result<()> {
    let labels = labels(job.people);
    let participants = people::map(job.people, job.progress, warnings, |index, walk| {
        let (person, label) = (job.people[index], &labels[index]);
        let (mut runs, mut number, mut has_files, mut is_simulated) = (HashMap::new(), 0, false, false);
        person.each_session(job.data, walk, |session, warnings| {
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
            // What is left out keeps its number, so that a run has one name in every export.
            number += 1;
            if job.leaves_out(&session) {
                return Ok(());
            }
            is_simulated |= summary.simulated;
            let sidecar = json!({
                "TaskName": task,
                "TaskDescription": parts_of(log.info.task.kind()).export.description,
                "Simulated": summary.simulated,
                "Adapted": summary.adapted,
                "Completed": summary.completed,
                "Excluded": session.exclusion.is_some() || person.exclusions.of_subject().is_some(),
            });
            has_files |= bids_emg::write(log, &stem("emg"), &sidecar, warnings)?;
            let trials = trials::rows(log, &summary, &rows::key(person, number, &session, &summary));
            has_files |= !trials.is_empty();
            write_trials(&stem("beh"), sidecar, log.info.task.kind(), &trials)
        })?;
        // BIDS lists only participants who have data.
        Ok(has_files.then(|| (label, rows::of_subject(person, is_simulated))))
    })?;
    let participants: Vec<_> = participants.into_iter().flatten().collect();
    let groups: &[&[Column]] =
        if job.with_names { &[SUBJECT, PERSONAL, SUBJECT_FAULT] } else { &[SUBJECT, SUBJECT_FAULT] };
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

/// Leaves out the columns that are empty, as those of other tasks are.
fn write_trials(stem: &Path, sidecar: Value, task: TaskKind, rows: &[Vec<String>]) -> Result<()> {
    if rows.is_empty() {
        return Ok(());
    }
    let filled = trials::head()
        .into_iter()
        .enumerate()
        .filter(|&(place, _)| rows.iter().any(|row| !row[place].is_empty()));
    let used: Vec<_> =
        filled.filter_map(|(place, name)| Some((place, trials::column_of(task, name)?))).collect();
    let head: Vec<&str> = used.iter().map(|(_, column)| column.name).collect();
    let cells = rows.iter().map(|row| used.iter().map(|&(place, _)| row[place].clone()).collect());
    write_file(&suffixed(stem, "beh.tsv"), |out| write_tsv(out, &head, cells))?;
    write_json(
        &suffixed(stem, "beh.json"),
        &merged(sidecar, described(used.into_iter().map(|(_, column)| column))),
    )
}

fn described<'a>(columns: impl Iterator<Item = &'a Column>) -> Value {
    let entry = |column: &Column| match column.unit {
        "" | "share" => json!({"Description": column.meaning}),
        unit => json!({"Description": column.meaning, "Units": unit}),
    };
    Value::Object(columns.map(|column| (column.name.to_owned(), entry(column))).collect())
}
