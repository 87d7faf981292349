//! A toy task that only tests have: push a marker to the right, past a line, a few times.
//!
//! It shows that a task needs one file and one line of the list. It has two revisions of its rules and of
//! its scoring, to show that the old ones still serve.

use std::io::{self, Write};

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::error::Result;
use crate::language::Message;
use crate::signal::{Arm, Control, Revision, Vec2};
use crate::store::TrajectoryTable;
use crate::task::{
    AnyData, Compared, Event, GameResult, LoggedRow, Machine, Needs, NoFlags, Opening, Outcome, Planning,
    Playable, Protocol, Row, STEP_S, Scoring, Task, TrialEnd, View, seconds,
};
use crate::tasks::parts::{
    Cohort, Column, Course, DayPart, Exported, Finished, Member, Reported, ResultTable, SignalColumns,
    StudyPart, SubjectPart, SubjectView, Tabled, Term, column, facts, means_table,
};

#[cfg(feature = "gui")]
use bevy_egui::egui::{DragValue, Ui};

#[cfg(feature = "gui")]
use crate::tasks::parts::{Briefing, Form, Frame, ProgressPoint, Results, Scene, Viewer};

/// Units a second, in each revision of the rules.
const FULL_SPEEDS: &[f64] = &[1.0, 2.0];
/// For each revision of the scoring.
const POINTS_PER_PUSH: &[u32] = &[1, 10];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ToySettings {
    pushes: u32,
}

impl Default for ToySettings {
    fn default() -> Self {
        Self { pushes: 2 }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct ToyRow {
    time_s: f64,
    trial: u32,
    marker_x: f64,
}

impl Row for ToyRow {
    const HAS_OPENING_ROW: bool = false;
    const IS_SCORED_UNFINISHED: bool = false;

    fn trial(&self) -> u32 {
        self.trial
    }

    fn to_logged(&self) -> LoggedRow {
        LoggedRow::new(self.time_s, self.trial, [self.marker_x])
    }

    fn from_logged(row: &LoggedRow) -> Option<Self> {
        let &[marker_x] = row.values() else { return None };
        Some(Self { time_s: row.time_s(), trial: row.trial, marker_x })
    }
}

#[derive(Debug, Serialize)]
pub struct ToyScore {
    toy_points: u32,
}

fn score_rows(rows: &[ToyRow], revision: Revision) -> ToyScore {
    let pushes = rows.iter().filter(|row| row.marker_x >= 1.0).count() as u32;
    ToyScore { toy_points: pushes * revision.row_of(POINTS_PER_PUSH) }
}

#[derive(Default)]
pub struct Toy {
    full_speed: f64,
    pushes_left: u32,
    trials_ended: u32,
    marker_x: f64,
    clock_steps: u32,
    trial_steps: u32,
}

impl Toy {
    fn end_trial(&mut self, outcome: Outcome, events: &mut Vec<Event>) {
        self.trials_ended += 1;
        events.push(Event::TrialEnded(TrialEnd::new(
            self.trials_ended,
            outcome,
            seconds(self.trial_steps),
            0,
        )));
        self.marker_x = 0.0;
        self.trial_steps = 0;
    }
}

impl Machine for Toy {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        if self.is_finished() {
            return;
        }
        self.clock_steps += 1;
        self.trial_steps += 1;
        self.marker_x += control.velocity().x * self.full_speed * STEP_S;
        let row = ToyRow {
            time_s: seconds(self.clock_steps),
            trial: self.trials_ended + 1,
            marker_x: self.marker_x,
        };
        events.push(Event::Row(row.to_logged()));
        if self.marker_x >= 1.0 {
            self.pushes_left -= 1;
            self.end_trial(Outcome::Hit, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.end_trial(Outcome::Voided, events);
    }

    fn is_finished(&self) -> bool {
        self.pushes_left == 0
    }

    fn view(&self) -> View {
        View::Chase { position: Vec2::X * self.marker_x, target: Vec2::X * 9.0 }
    }
}

impl Task for Toy {
    const NAME: &str = "toy";
    // A key without a message stands for itself, so the toy needs no words in `assets/words/`.
    const TITLE: Message = Message::with_key("Toy");
    const AIM: Message = Message::with_key("Push the marker past the line.");
    const RULES_REVISION: Revision = Revision::newest_of(FULL_SPEEDS);
    const SCORING_REVISION: Revision = Revision::newest_of(POINTS_PER_PUSH);

    type Settings = ToySettings;
    type Row = ToyRow;
    type Score = ToyScore;

    fn start(settings: &ToySettings, opening: &Opening) -> Self {
        Self {
            full_speed: *opening.revision.row_of(FULL_SPEEDS),
            pushes_left: settings.pushes,
            ..Self::default()
        }
    }

    fn score(_: &ToySettings, scoring: &Scoring) -> ToyScore {
        score_rows(scoring.history.rows(), scoring.revision)
    }

    fn game_result(_: &ToySettings, _: &ToyScore) -> Option<GameResult> {
        None
    }
}

#[derive(clap::Args)]
pub struct ToyFlags {
    #[arg(long)]
    pushes: Option<u32>,
}

impl Playable for Toy {
    const IS_GAME: bool = false;
    const COMPARED: Compared = Compared::Nothing;

    type Options = ToySettings;
    type Flags = ToyFlags;

    fn apply_flags(flags: ToyFlags, options: &mut ToySettings) {
        options.pushes = flags.pushes.unwrap_or(options.pushes);
    }

    fn check(_: &ToySettings) -> Result<()> {
        Ok(())
    }

    fn needs(_: &ToySettings, arm: Arm) -> Needs {
        Needs { protocol: Protocol::Quick, ..Needs::wrist(arm) }
    }

    fn settings(options: ToySettings, _: &Planning) -> ToySettings {
        options
    }
}

pub struct ToyPoints(u32);

impl Reported for Toy {
    const TERMS: &[Term] = &[(Message::with_key("Toy points"), Message::with_key("What the pushes earned."))];

    type Digest = ToyPoints;

    fn text(score: &ToyScore) -> String {
        format!("{} toy points", score.toy_points)
    }

    fn method(settings: &ToySettings) -> String {
        format!("Subjects pushed a marker {} times.", settings.pushes)
    }

    fn digest(finished: &Finished<Self>, _: u32) -> Vec<ToyPoints> {
        vec![ToyPoints(finished.score.toy_points)]
    }

    fn day_part(finished: &Finished<Self>, _: u32) -> DayPart {
        DayPart { result: Self::text(finished.score), ..DayPart::default() }
    }

    fn subject_part(subject: &SubjectView, _: &mut Vec<String>) -> SubjectPart {
        let latest =
            subject.course.of().map(|ToyPoints(points)| (points.to_string(), "toy points")).next_back();
        SubjectPart { tiles: Vec::from_iter(latest), ..SubjectPart::default() }
    }

    fn study_part(_: &Cohort, members: &[Member], _: &mut Vec<String>) -> StudyPart {
        let named = |course: &Course| {
            course.of().map(|&ToyPoints(points)| ("Toy points".into(), points.into())).collect()
        };
        StudyPart { sections: means_table("Toy task", members, named), ..StudyPart::default() }
    }
}

impl Exported for Toy {
    const DESCRIPTION: &str = "Pushing a marker past a line.";
    const RESULT_TABLE: Option<ResultTable> = Some(ResultTable {
        file: "toys.csv",
        columns: &[&[column("toy_points", "/toy_points", "", "Earned")]],
    });

    fn result_rows(finished: &Finished<Self>) -> Vec<Value> {
        vec![facts(finished.score)]
    }
}

impl Tabled for Toy {
    const TRIAL_COLUMNS: &[&[Column]] = &[&[column("push", "/push", "", "Toy: counts the pushes")]];
    const TRAJECTORY_COLUMNS: &[&str] = &["marker_x"];
    const TRAJECTORY_DICTIONARY: &[SignalColumns] = &[["marker_x", "units", "Toy: the marker"]];

    type TableFlags = NoFlags;

    fn trial_facts(_: &Finished<Self>, end: &TrialEnd) -> Value {
        json!({ "push": end.trial })
    }

    fn write_trajectory(finished: &Finished<Self>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "time_s,trial,marker_x")?;
        finished
            .rows
            .iter()
            .try_for_each(|row| writeln!(out, "{},{},{}", row.time_s, row.trial, row.marker_x))
    }

    fn score_table(
        table: &TrajectoryTable,
        _: NoFlags,
        warnings: &mut Vec<String>,
    ) -> Result<(impl AnyData, String)> {
        let [marker] = table.required(["marker_x"])?;
        let rows = table.read_trials(warnings, |row, time_s, trial| {
            Ok(ToyRow { time_s, trial, marker_x: row.number(marker)? })
        })?;
        let score = score_rows(&rows, Self::SCORING_REVISION);
        let text = Self::text(&score);
        Ok((score, text))
    }
}

#[cfg(feature = "gui")]
impl Form for Toy {
    const HAS_DIAGONALS: bool = false;

    fn show_options(ui: &mut Ui, options: &mut ToySettings) {
        ui.add(DragValue::new(&mut options.pushes));
    }

    fn briefing(_: &ToySettings, mapping: Option<&crate::signal::Mapping>) -> Briefing {
        Briefing::of_steering(mapping)
    }
}

#[cfg(feature = "gui")]
impl Scene for Toy {
    type Memory = ();

    fn show(&self, _: &mut (), ui: &mut Ui, _: &mut Frame) -> Option<Vec2> {
        crate::ui::widgets::progress_bar(ui, self.marker_x as f32);
        None
    }
}

#[cfg(feature = "gui")]
impl Results for Toy {
    type Panel = ();

    fn show_results(_: &mut (), ui: &mut Ui, finished: &Finished<Self>, _: &Viewer) -> bool {
        ui.label(Self::text(finished.score));
        false
    }

    fn progress(score: &ToyScore) -> Vec<ProgressPoint> {
        vec![ProgressPoint {
            chart: Message::with_key("Toy points"),
            line: "",
            value: Some(score.toy_points.into()),
        }]
    }
}
