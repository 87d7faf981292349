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
use crate::store::{MovementDays, RecordingWriter, SessionLog, Summary, create_private_dir};
use crate::tasks::parts::{Cohort, Column, TaskParts, facts, merged};
use crate::tasks::{self, parts_of, playable_parts_of};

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
            .collect(),
    ))
}

pub fn write(job: &Job, warnings: &mut Vec<String>) -> Result<()> {
    let personal = if job.with_names { PERSONAL } else { &[] };
    let subjects: Table = (SUBJECTS, SUBJECT.iter().chain(personal).chain(SUBJECT_FAULT).collect());
    let movements: Table = (MOVEMENTS, MOVEMENT.iter().collect());
    let exported = people::map(job.people, job.progress, warnings, |index, walk| {
        let (person, mut number, mut is_simulated) = (job.people[index], 0, false);
        let (mut bodies, mut charted) = (Bodies::default(), BTreeMap::<Cohort, MovementDays>::new());
        person.each_session(job.data, SessionLog::read_with_emg, walk, |session, _| {
            number += 1;
            is_simulated |= session.log.info.simulated;
            let summary = session.log.summary();
            if session.exclusion.is_none() {
                charted.entry(Cohort::of(&session.log.info)).or_default().add(session.day, &summary);
            }
            export_session(job, person, number, &session, summary, &mut bodies)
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
        bodies.add_facts(&table, (task.export.result_rows)(log, &summary).into_iter().map(keyed))?;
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
    write_file(&folder.join(&file), |out| (task.tables.write_trajectory)(log, summary, out))?;
    Ok(Some(file))
}

/// Gives the file's place within `folder`; none if the log has no EMG.
fn write_emg(folder: &Path, name: &str, log: &SessionLog) -> Result<Option<String>> {
    let Some(recording) = log.recording().filter(|recording| !recording.samples.is_empty()) else {
        return Ok(None);
    };
    create_private_dir(&folder.join("emg"))?;
    let file = format!("emg/{name}");
    let mut writer = RecordingWriter::create(&folder.join(&file), recording.channels())?;
    writer.write_recording(&recording)?;
    writer.finish()?;
    Ok(Some(file))
}
