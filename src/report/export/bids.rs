//! The BIDS export: its folders, participants and trial tables.

use super::columns::{PERSONAL, SUBJECT};
use super::files::{Job, suffixed, write_file, write_json, write_tsv};
use super::{bids_emg, rows};
use crate::report::people::{self, Person};
use crate::report::prelude::*;

const README: &str = "\
Surface EMG and behaviour from myoarcade, a myoelectric training and assessment tool.

A session is one day of a programme; ses-free01 and on are dates of free play. emg/ holds each task's raw
signal, in arbitrary units, with its cues or trials as events. Its rate is the one that the computer's clock
measured, so it can differ a little from run to run; the sidecar also has the nominal one. Where samples
were lost, and at the end of a file, zeros stand in and are marked BAD_gap and BAD_ACQ_SKIP. beh/ holds each
trial's scores, which the sidecars define.

Simulated and adapted runs are marked in their sidecars and trial tables. Never pool them with the rest.
";

pub fn write(job: &Job, warnings: &mut Vec<Text>) -> Result<()> {
    let labels = labels(job.people);
    let participants = people::map(job.people, job.progress, warnings, |index, scan| {
        let (person, label) = (job.people[index], &labels[index]);
        let (mut runs, mut number, mut has_files, mut is_simulated) = (HashMap::new(), 0, false, false);
        person.each_session(job.data, scan, |session, warnings| {
            let (log, summary) = (&session.log, session.log.summary());
            let task = log.info.task.name();
            let visit = format!("ses-{}{:02}", if summary.day.is_none() { "free" } else { "" }, session.day);
            let run = runs.entry((visit.clone(), task)).and_modify(|run| *run += 1).or_insert(1);
            let name = format!("{label}_{visit}_task-{task}_run-{run}");
            let stem = |kind| job.out.join(label).join(&visit).join(kind).join(&name);
            // Excluded sessions are counted too, so that a run has the same name in every export.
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
            let Some(task) = playable_parts_of(log.info.task.kind()) else { return Ok(()) };
            let trials = rows::of_trials(task, log, &summary, &rows::key(person, number, &session, &summary));
            has_files |= !trials.is_empty();
            write_trials(&stem("beh"), sidecar, rows::trial_columns(task), &trials)
        })?;
        // BIDS lists only participants who have data.
        Ok(has_files.then(|| (label, rows::of_subject(person, is_simulated))))
    })?;
    let participants: Vec<_> = participants.into_iter().flatten().collect();
    let columns = [SUBJECT, if job.with_names { PERSONAL } else { &[] }].concat();
    let head = Vec::from_iter(["participant_id"].into_iter().chain(columns.iter().map(|column| column.name)));
    let cells = |(label, values): &(&String, Value)| {
        [vec![label.to_string()], rows::cells(&columns, values)].concat()
    };
    write_tsv(&job.out.join("participants.tsv"), &head, participants.iter().map(cells))?;
    // BIDS has its own definitions of these two.
    let own_columns = columns.iter().filter(|column| !["age", "sex"].contains(&column.name));
    write_json(&job.out.join("participants.json"), &column_definitions(own_columns))?;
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

/// Leaves out the columns that are empty in every row.
fn write_trials(stem: &Path, sidecar: Value, mut columns: Vec<Column>, trials: &[Value]) -> Result<()> {
    if trials.is_empty() {
        return Ok(());
    }
    columns.retain(|column| trials.iter().any(|trial| !cell_text(column.value(trial)).is_empty()));
    let head = Vec::from_iter(columns.iter().map(|column| column.name));
    let cells = trials.iter().map(|trial| rows::cells(&columns, trial));
    write_tsv(&suffixed(stem, "beh.tsv"), &head, cells)?;
    write_json(&suffixed(stem, "beh.json"), &merged(sidecar, column_definitions(columns.iter())))
}

fn column_definitions<'a>(columns: impl Iterator<Item = &'a Column>) -> Value {
    let entry = |column: &Column| match column.unit {
        "" | "share" => json!({"Description": column.meaning}),
        unit => json!({"Description": column.meaning, "Units": unit}),
    };
    Value::Object(columns.map(|column| (column.name.to_owned(), entry(column))).collect())
}
