//! The CSV export: a table for each kind of thing, a row for each thing, and a dictionary.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::Path;

use serde_json::{Value, json};

use super::columns::{
    ANALYSIS, EMG, EXCLUSION, KEY, MOVEMENT, NO_RESULT, PERSONAL, SESSION, SESSION_ADDED, SUBJECT,
    SUBJECT_FAULT, TIMING, TRAJECTORY,
};
use super::rows::{self, columns, write_csv};
use super::{Job, trials, write_file};
use crate::error::{Error, Result};
use crate::report::people::{self, Person, Session};
use crate::report::study;
use crate::store::{MovementDays, RecordingWriter, SessionLog, Summary, create_private_dir, inert_cell};
use crate::task::Compared;
use crate::tasks::parts::{Cohort, Column, TaskParts, facts, merged};
use crate::tasks::{self, parts_of, playable_of, playable_parts_of};

const SUBJECTS: &str = "subjects.csv";
const SESSIONS: &str = "sessions.csv";
const TRIALS: &str = "trials.csv";
const MOVEMENTS: &str = "movements.csv";

/// A table, by its file's name, and its columns.
type Table = (&'static str, Vec<&'static Column>);

/// The text of one person's rows in each table.
#[derive(Default)]
struct Bodies(BTreeMap<&'static str, Vec<u8>>);

impl Bodies {
    fn add(&mut self, file: &'static str, rows: impl IntoIterator<Item = Vec<String>>) -> Result<()> {
        write_csv(self.0.entry(file).or_default(), rows)
            .map_err(|error| Error::io("write", Path::new(file), &error))
    }

    fn add_facts(&mut self, (file, columns): &Table, rows: impl IntoIterator<Item = Value>) -> Result<()> {
        self.add(file, rows.into_iter().map(|row| columns.iter().map(|column| column.cell(&row)).collect()))
    }
}

fn sessions_table() -> Table {
    (SESSIONS, columns(&[KEY, SESSION, NO_RESULT, SESSION_ADDED, ANALYSIS, EXCLUSION, TIMING]).collect())
}

fn result_table(task: &TaskParts) -> Option<Table> {
    let table = task.export.result_table.as_ref()?;
    Some((
        table.file,
        KEY.iter()
            .chain(columns(table.columns))
            .chain(NO_RESULT)
            .chain(task.export.added_columns)
            .chain(ANALYSIS)
            .chain(task.export.last_columns)
            .collect(),
    ))
}

pub fn write(job: &Job, warnings: &mut Vec<String>) -> Result<()> {
    let personal = if job.with_names { PERSONAL } else { &[] };
    let subjects: Table = (SUBJECTS, SUBJECT.iter().chain(personal).chain(SUBJECT_FAULT).collect());
    let movements: Table = (MOVEMENTS, MOVEMENT.iter().collect());
    let of_cohorts = study::facts_of_cohorts(job.data, job.people, job.progress)?;
    let exported = people::map(job.people, job.progress, warnings, |index, walk| {
        let (person, mut number, mut is_simulated) = (job.people[index], 0, false);
        let (mut bodies, mut charted) = (Bodies::default(), BTreeMap::<Cohort, MovementDays>::new());
        person.each_session(job.data, walk, |session, _| {
            // What is left out keeps its number, so that a session has one number in every export.
            number += 1;
            if job.leaves_out(&session) {
                return Ok(());
            }
            is_simulated |= session.log.info.simulated;
            let summary = session.log.summary();
            if session.exclusion.is_none() {
                charted.entry(Cohort::of(&session.log.info)).or_default().add(session.day, &summary);
            }
            export_session(
                job,
                person,
                number,
                &session,
                summary,
                of_cohorts.get(&session.log.path),
                &mut bodies,
            )
        })?;
        bodies.add_facts(
            &movements,
            charted.iter().flat_map(|(cohort, days)| rows::of_movements(person, cohort, days)),
        )?;
        bodies.add_facts(&subjects, [rows::of_subject(person, is_simulated)])?;
        Ok(bodies)
    })?;
    let mut tables = vec![subjects, sessions_table()];
    tables.extend(tasks::ALL.iter().filter_map(result_table));
    tables.extend([(TRIALS, trials::described()), movements]);
    for (file, columns) in &tables {
        let mut head: Vec<_> = columns.iter().map(|column| column.name).collect();
        head.dedup();
        write_file(&job.out.join(file), |out| {
            write_csv(&mut *out, [head])?;
            exported.iter().filter_map(|bodies| bodies.0.get(file)).try_for_each(|body| out.write_all(body))
        })?;
    }
    write_file(&job.out.join("dictionary.csv"), |out| write_csv(out, dictionary(&tables)))
}

/// A column that several tasks share has one line, with each one's meaning.
fn dictionary(tables: &[Table]) -> Vec<[String; 4]> {
    let mut entries = vec![["table", "column", "unit", "meaning"]];
    for (file, columns) in tables {
        entries.extend(columns.iter().map(|column| [*file, column.name, column.unit, column.meaning]));
    }
    let of_tasks = tasks::PLAYABLE.iter().flat_map(|task| task.tables.trajectory_dictionary);
    let trajectories = TRAJECTORY.iter().chain(of_tasks).map(|columns| ("trajectories", columns));
    for (folder, &[names, unit, meaning]) in trajectories.chain(EMG.iter().map(|columns| ("emg", columns))) {
        entries.extend(names.split(' ').map(|name| [folder, name, unit, meaning]));
    }
    let mut lines: Vec<[String; 4]> = Vec::new();
    for entry in entries {
        match lines.iter_mut().find(|line| line[..2] == entry[..2]) {
            Some([.., meaning]) => *meaning += &format!(". {}", entry[3]),
            None => lines.push(entry.map(String::from)),
        }
    }
    lines
}

/// Writes the session's own files, and adds its rows to `bodies`.
fn export_session(
    job: &Job,
    person: &Person,
    number: usize,
    session: &Session,
    summary: Summary,
    of_cohort: Option<&Value>,
    bodies: &mut Bodies,
) -> Result<()> {
    let log = &session.log;
    let owner = if person.is_guest { "guest".into() } else { format!("sub-{}", person.subject.code) };
    let mark = if summary.simulated { "_simulated" } else { "" };
    let name = format!("{owner}_{number:04}_{}{mark}.csv", log.info.task.name());
    let own = json!({
        "source": rows::source_kind(log),
        "steered_by": summary.steered_by.join("+"),
        "gaps": summary.gaps.len(),
        "log": log.path.file_name().map(|name| name.to_string_lossy()),
        "trajectory_file": write_trajectory(job.out, &name, log, &summary)?,
        "emg_file": write_emg(job.out, &name, log)?,
    });
    let key = rows::key(person, number, session, &summary);
    let keyed = |row: Value| match row["no_result"].clone() {
        Value::Null => merged(row, key.clone()),
        own_reason => merged(merged(row, key.clone()), json!({ "no_result": own_reason })),
    };
    bodies.add_facts(&sessions_table(), [keyed(merged(facts(&summary), own))])?;
    let task = parts_of(log.info.task.kind());
    if let Some(table) = result_table(task) {
        let rows = (task.export.result_rows)(log, &summary).into_iter();
        bodies
            .add_facts(&table, rows.map(|row| keyed(merged(row, of_cohort.cloned().unwrap_or_default()))))?;
    }
    bodies.add(TRIALS, trials::rows(log, &summary, &key))
}

/// Gives the file's place within `folder`; none if the log has no rows.
fn write_trajectory(
    folder: &Path,
    name: &str,
    log: &SessionLog,
    summary: &Summary,
) -> Result<Option<String>> {
    let (Some(task), true) = (playable_parts_of(log.info.task.kind()), log.history.has_rows()) else {
        return Ok(None);
    };
    let file = format!("trajectories/{name}");
    let compares_decoders = summary.steered_by.len() > 1
        && playable_of(task.kind).is_some_and(|playable| playable.compared() == Compared::Decoders);
    write_file(&folder.join(&file), |out| {
        if !compares_decoders {
            return (task.tables.write_trajectory)(log, summary, out);
        }
        // Each row names its decoder, so that `score` does not pool them. Its second cell is the trial.
        let mut table = Vec::new();
        (task.tables.write_trajectory)(log, summary, &mut table)?;
        let slots =
            BTreeMap::from_iter(log.history.trials.iter().map(|end| (end.trial.to_string(), end.slot)));
        String::from_utf8_lossy(&table).lines().try_for_each(|line| {
            let slot = line.split(',').nth(1).and_then(|trial| slots.get(trial));
            let name = slot.and_then(|&slot| summary.steered_by.get(slot as usize));
            writeln!(out, "{line},{}", inert_cell(name.map_or("decoder", String::as_str)))
        })
    })?;
    Ok(Some(file))
}

/// Gives the file's place within `folder`; none if the log has no EMG.
fn write_emg(folder: &Path, name: &str, log: &SessionLog) -> Result<Option<String>> {
    let Some(source) = log.info.source.as_ref().filter(|_| log.emg_rows > 0) else { return Ok(None) };
    create_private_dir(&folder.join("emg"))?;
    let file = format!("emg/{name}");
    let mut writer = RecordingWriter::create(&folder.join(&file), source.channels)?;
    let mut first = None;
    log.each_emg(|first_index, samples| {
        let first = *first.get_or_insert(first_index);
        (first_index..).zip(samples.rows()).try_for_each(|(index, row)| {
            let cue = log.cues().iter().find(|(_, held)| held.contains(&index));
            writer.write_row(index.saturating_sub(first) as f64 / source.rate_hz, row, cue.map(|cue| &cue.0))
        })
    })?;
    writer.finish()?;
    Ok(Some(file))
}
