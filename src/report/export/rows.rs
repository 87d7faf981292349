//! The values behind each exported row.

use super::columns::{KEY, TRIAL};
use crate::report::people::{Person, Session};
use crate::report::prelude::*;
use crate::task_core::{Symptom, TrialEnd, TrialOutcome};

/// The brackets keep the guest apart from any subject's code.
pub fn code(person: &Person) -> &str {
    if person.is_guest { "(guest)" } else { &person.subject.code }
}

/// `is_simulated` is what the guest's logs say, since the guest has no record of its own.
pub fn of_subject(person: &Person, is_simulated: bool) -> Value {
    match person.is_guest {
        true => json!({"code": code(person), "simulated": is_simulated}),
        false => merged(
            to_json(&person.subject),
            json!({"planned_visits": Some(person.subject.prescription.schedule.visits().len()).filter(|&count| count > 0), "details_damaged": person.subject.fault.is_some(), "exclusion_reason": person.exclusions.of_subject().map(|exclusion| &exclusion.reason)}),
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
        "programme": log.info.position.as_ref().map(|position| &position.programme),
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
        "setting": listed(setting.parameters()),
    })
}

pub fn of_movements(person: &Person, cohort: &Cohort, days: &MovementDays) -> Vec<Value> {
    let (programme, simulated, adapted) =
        ((!cohort.is_free_play).then_some(&cohort.programme), cohort.simulated, cohort.adapted);
    let excluded = person.exclusions.of_subject().is_some();
    let key = |day| json!({ "subject": code(person), "programme": programme, "day": day, "simulated": simulated, "adapted": adapted, "excluded": excluded });
    days.iter().map(|(day, movement)| merged(to_json(movement), key(day))).collect()
}

/// `key` has the values of the session.
pub fn of_answers(log: &SessionLog, summary: &Summary, key: &Value) -> Vec<Value> {
    let Some(answers) = &summary.score.answers else { return Vec::new() };
    let row = |&(symptom, rating): &(Symptom, u8)| {
        let own = json!({
            "instrument": "numeric rating scale",
            "item": symptom,
            "value": rating,
            "moment": answers.moment,
            "date": log.info.visit_date,
            "past_pain_limit": symptom == Symptom::Pain && answers.is_past_pain_limit,
        });
        merged(own, key.clone())
    };
    answers.ratings.iter().map(row).collect()
}

pub fn of_outside_score(person: &Person, score: &OutsideScore, day: u32) -> Value {
    json!({
        "subject": code(person),
        "day": day,
        "instrument": score.instrument,
        "item": "total",
        "value": score.value,
        "date": score.date,
        "simulated": person.subject.simulated,
        "excluded": person.exclusions.of_subject().is_some(),
    })
}

/// The kind of source. Its name is never exported, since people name files, armbands and streams after
/// themselves.
pub fn source_kind(log: &SessionLog) -> Option<&'static str> {
    let name = &log.info.source.as_ref()?.name;
    let made_up = ["simulated arm", "recorded arm", "replay"].into_iter().find(|kind| name.starts_with(kind));
    Some(made_up.filter(|_| log.info.simulated).unwrap_or("device"))
}

/// The text of a row's cell under each of `columns`.
pub fn cells(columns: &[Column], values: &Value) -> Vec<String> {
    columns.iter().map(|column| cell_text(column.value(values))).collect()
}

/// The columns of a trial of `task`.
pub fn trial_columns(task: &PlayableParts) -> Vec<Column> {
    [KEY, TRIAL, &(task.tables.trial_columns)()].concat()
}

/// The values of every trial, voided ones too. `key` has the values of their session.
pub fn of_trials(task: &PlayableParts, log: &SessionLog, summary: &Summary, key: &Value) -> Vec<Value> {
    let row = |end: &TrialEnd| {
        let own = (task.tables.trial_values)(log, summary, end);
        let shared = json!({
            "trial": end.trial,
            "outcome": end.outcome,
            "duration_s": end.duration_s,
            "steered_by": summary.steered_by.get(end.slot as usize),
            "practice": log.info.is_practice() || end.outcome == TrialOutcome::Practice || own["practice"] == true,
        });
        // The session's values come last, so that a column such as `completed` means the same in every row.
        merged(merged(merged(json!({}), own), key.clone()), shared)
    };
    log.trajectory.trials.iter().map(row).collect()
}
