//! The facts behind each exported row, and their way into a delimited file.

use std::io::{self, Write};

use serde_json::{Value, json};

use crate::report::people::{Person, Session};
use crate::store::{MovementDays, SessionLog, Summary};
use crate::tasks::parts::{Cohort, Column, facts, listed, merged};
use crate::tasks::setting_of;

/// The brackets keep the guest apart from any subject's code.
pub fn code(person: &Person) -> &str {
    if person.is_guest { "(guest)" } else { &person.subject.code }
}

/// `is_simulated` is what the guest's logs say, since the guest has no record of its own.
pub fn of_subject(person: &Person, is_simulated: bool) -> Value {
    match person.is_guest {
        true => json!({"code": code(person), "simulated": is_simulated}),
        false => merged(
            facts(&person.subject),
            json!({"details_damaged": person.subject.fault.is_some(), "exclusion_reason": person.exclusions.of_subject().map(|exclusion| &exclusion.reason)}),
        ),
    }
}

pub fn key(
    person: &Person,
    number: usize,
    Session { log, day, exclusion }: &Session,
    summary: &Summary,
) -> Value {
    let exclusion = exclusion.as_ref().or(person.exclusions.of_subject());
    let setting = setting_of(&log.info);
    json!({
        "subject": code(person),
        "session": number,
        "programme": log.info.place.as_ref().map(|place| &place.programme),
        "day": day,
        "task": log.info.task.name(),
        "simulated": summary.simulated,
        "adapted": summary.adapted,
        "completed": summary.completed,
        "damaged": summary.damaged,
        "no_result": summary.no_result,
        "practice": log.info.is_practice(),
        "excluded": exclusion.is_some(),
        "exclusion_reason": exclusion.map(|exclusion| &exclusion.reason),
        "setting": listed(&setting.aspects()),
    })
}

pub fn of_movements(person: &Person, cohort: &Cohort, days: &MovementDays) -> Vec<Value> {
    let (programme, simulated, adapted) =
        ((!cohort.is_free_play).then_some(&cohort.programme), cohort.simulated, cohort.adapted);
    let excluded = person.exclusions.of_subject().is_some();
    let key = |day| json!({ "subject": code(person), "programme": programme, "day": day, "simulated": simulated, "adapted": adapted, "excluded": excluded });
    days.iter().map(|(day, movement)| merged(facts(movement), key(day))).collect()
}

/// People name their files, armbands and streams after themselves, so no part of a source's name goes out.
pub fn source_kind(log: &SessionLog) -> Option<&'static str> {
    let name = &log.info.source.as_ref()?.name;
    let made_up = ["simulated arm", "recorded arm", "replay"].into_iter().find(|kind| name.starts_with(kind));
    Some(made_up.filter(|_| log.info.simulated).unwrap_or("device"))
}

pub fn columns<'a>(groups: &'a [&'a [Column]]) -> impl Iterator<Item = &'a Column> {
    groups.iter().copied().flatten()
}

pub fn write_csv<S: AsRef<[u8]>>(
    out: impl Write,
    rows: impl IntoIterator<Item = impl IntoIterator<Item = S>>,
) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    rows.into_iter().try_for_each(|row| writer.write_record(row))?;
    writer.flush()
}

/// As BIDS wants it: `n/a` for nothing, and no quoting, so no tabs, quotes or line ends in a cell.
pub fn write_tsv(
    out: &mut impl Write,
    head: &[&str],
    rows: impl IntoIterator<Item = Vec<String>>,
) -> io::Result<()> {
    let plain = |cell: &String| match cell.replace(char::is_control, " ").replace('"', "'").trim() {
        "" => "n/a".to_owned(),
        text => text.to_owned(),
    };
    writeln!(out, "{}", head.join("\t"))?;
    rows.into_iter()
        .try_for_each(|row| writeln!(out, "{}", row.iter().map(plain).collect::<Vec<_>>().join("\t")))
}
