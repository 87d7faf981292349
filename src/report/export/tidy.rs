//! The CSV export: a table for each kind of thing, a row for each thing, and a dictionary.

use std::io::{self, Write};
use std::iter::once;

use serde_json::{Value, json};

use super::columns::{
    CALIBRATION, Column, FITTS, GAME, KEY, PERSONAL, PURSUIT, SESSION, SIGNALS, SUBJECT, TRIAL,
};
use super::rows::{self, columns, facts, merged, write_csv};
use super::{Job, write_file};
use crate::analysis::{DiamondRun, DiamondScore, TaskScore};
use crate::error::{Error, Result};
use crate::report::people::{self, Person, Session};
use crate::store::{RecordingWriter, SessionLog, create_private_dir, inert_cell};
use crate::task::{DiamondRow, FittsRow, History, PacmanRow};

/// In the order of [`export_session`]'s rows.
const TABLES: [(&str, &[&[Column]]); 5] = [
    ("sessions.csv", &[KEY, SESSION]),
    ("games.csv", &[KEY, GAME, PURSUIT]),
    ("fitts_tests.csv", &[KEY, FITTS]),
    ("calibrations.csv", &[KEY, CALIBRATION]),
    ("trials.csv", &[KEY, TRIAL, PURSUIT]),
];

pub fn write(job: &Job, warnings: &mut Vec<String>) -> Result<()> {
    let exported = people::map(job.people, job.progress, warnings, |index, walk| {
        let (person, mut number, mut is_simulated) = (job.people[index], 0, false);
        let mut bodies: [Vec<u8>; 5] = Default::default();
        person.each_session(job.data, SessionLog::read_with_emg, walk, |session, _| {
            number += 1;
            is_simulated |= session.log.info.simulated;
            for ((rows, body), (name, groups)) in
                export_session(job, person, number, &session)?.iter().zip(&mut bodies).zip(TABLES)
            {
                write_rows(body, groups, rows)
                    .map_err(|error| Error::io("write", &job.out.join(name), &error))?;
            }
            Ok(())
        })?;
        Ok((rows::of_subject(person, is_simulated), bodies))
    })?;
    let (subjects, bodies): (Vec<Value>, Vec<_>) = exported.into_iter().unzip();
    let of_subjects: &[&[Column]] = if job.with_names { &[SUBJECT, PERSONAL] } else { &[SUBJECT] };
    write_file(&job.out.join("subjects.csv"), |out| {
        write_head(out, of_subjects)?;
        write_rows(out, of_subjects, &subjects)
    })?;
    for (index, (name, groups)) in TABLES.into_iter().enumerate() {
        write_file(&job.out.join(name), |out| {
            write_head(out, groups)?;
            bodies.iter().try_for_each(|person| out.write_all(&person[index]))
        })?;
    }
    let tables = once(("subjects.csv", of_subjects)).chain(TABLES);
    let described = tables
        .flat_map(|(name, groups)| columns(groups).map(move |one| [name, one.name, one.unit, one.meaning]));
    let signals = SIGNALS.iter().flat_map(|&[folder, names, unit, meaning]| {
        names.split(' ').map(move |name| [folder, name, unit, meaning])
    });
    let lines = once(["table", "column", "unit", "meaning"]).chain(described).chain(signals);
    write_file(&job.out.join("dictionary.csv"), |out| write_csv(out, lines))
}

fn write_head(out: &mut impl Write, groups: &[&[Column]]) -> io::Result<()> {
    write_csv(out, [columns(groups).map(|column| column.name)])
}

fn write_rows(out: &mut impl Write, groups: &[&[Column]], rows: &[Value]) -> io::Result<()> {
    write_csv(out, rows.iter().map(|row| columns(groups).map(|column| column.cell(row))))
}

/// Writes the session's own files, and gives its rows for each of [`TABLES`].
fn export_session(job: &Job, person: &Person, number: usize, session: &Session) -> Result<[Vec<Value>; 5]> {
    let (log, summary) = (&session.log, session.log.summary());
    let owner = if person.is_guest { "guest".into() } else { format!("sub-{}", person.subject.code) };
    let name = format!(
        "{owner}_{number:04}_{}{}.csv",
        log.info.task.name(),
        if summary.simulated { "_simulated" } else { "" }
    );
    let History { pacman, fitts, tracking, diamond, .. } = &log.history;
    let has_rows = pacman.len() + fitts.len() + tracking.len() + diamond.len() > 0;
    let trajectory_file = has_rows.then(|| format!("trajectories/{name}"));
    if let Some(file) = &trajectory_file {
        write_file(&job.out.join(file), |out| write_trajectory(out, &log.history, &summary.score))?;
    }
    let mut emg_file = None;
    if let Some(recording) = log.recording().filter(|recording| !recording.samples.is_empty()) {
        create_private_dir(&job.out.join("emg"))?;
        let mut writer = RecordingWriter::create(
            &job.out.join(emg_file.insert(format!("emg/{name}"))),
            recording.channels(),
        )?;
        writer.write_recording(&recording)?;
        writer.finish()?;
    }
    let key = rows::key(person, number, session, &summary);
    let own = json!({
        "source": rows::source_kind(log),
        "steered_by": summary.steered_by.join("+"),
        "gaps": summary.gaps.len(),
        "log": log.path.file_name().map(|name| name.to_string_lossy()),
        "trajectory_file": trajectory_file,
        "emg_file": emg_file,
    });
    let keyed = |row: Value| merged(row, key.clone());
    let whole = keyed(merged(facts(&summary), own));
    let (mut games, mut tests, mut calibrations) = (Vec::new(), Vec::new(), Vec::new());
    match &summary.score {
        TaskScore::Pacman(_) => games.push(whole.clone()),
        TaskScore::Fitts(test) => tests.extend(test.by_decoder.iter().map(facts).map(keyed)),
        TaskScore::Calibration { quality } => calibrations.extend(quality.iter().map(facts).map(keyed)),
        TaskScore::Tracking(_) | TaskScore::Diamond(_) => {}
    }
    Ok([vec![whole], games, tests, calibrations, rows::of_trials(log, &summary, &key)])
}

/// Numbers keep every digit, so that the table scores exactly as the log does. A log holds one task.
fn write_trajectory(
    out: &mut impl Write,
    History { pacman, fitts, tracking, diamond, .. }: &History,
    score: &TaskScore,
) -> io::Result<()> {
    if !pacman.is_empty() {
        writeln!(
            out,
            "time_s,trial,level,pacman_x,pacman_y,cherry_x,cherry_y,q_left,q_right,q_up,q_down,segment"
        )?;
        pacman.iter().try_for_each(
            |PacmanRow { time_s, trial, segment, level, pacman, cherry, q: [left, right, up, down] }| {
                writeln!(
                    out,
                    "{time_s},{trial},{level},{},{},{},{},{left},{right},{up},{down},{segment}",
                    pacman.x, pacman.y, cherry.x, cherry.y
                )
            },
        )
    } else if !fitts.is_empty() {
        writeln!(out, "time_s,trial,cursor_x,cursor_y,target_x,target_y,width")?;
        fitts.iter().try_for_each(|FittsRow { time_s, trial, cursor, target, width }| {
            writeln!(out, "{time_s},{trial},{},{},{},{},{width}", cursor.x, cursor.y, target.x, target.y)
        })
    } else if let TaskScore::Diamond(DiamondScore { runs, .. }) = score {
        writeln!(out, "time_s,trial,cursor_x,cursor_y,input,completed,duration_s")?;
        for DiamondRun { trial, input, completed, duration_s, .. } in runs {
            let input = inert_cell(input).replace([',', '"', '\n', '\r'], " ");
            diamond.iter().filter(|row| row.trial == *trial).try_for_each(
                |DiamondRow { time_s, cursor, .. }| {
                    writeln!(
                        out,
                        "{time_s},{trial},{},{},{input},{completed},{duration_s}",
                        cursor.x, cursor.y
                    )
                },
            )?;
        }
        Ok(())
    } else {
        let is_required = matches!(score, TaskScore::Tracking(held) if held.gesture_share.is_some());
        writeln!(out, "time_s,trial,target,effort,in_gesture")?;
        tracking.iter().try_for_each(|row| {
            let in_gesture = if is_required { row.in_gesture.to_string() } else { String::new() };
            writeln!(out, "{},{},{},{},{in_gesture}", row.time_s, row.trial, row.target, row.effort)
        })
    }
}
