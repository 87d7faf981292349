//! A toy task that only tests have: push a marker to the right, past a line, a few times.
//!
//! It shows that a task needs one file and one line of the list. It has two revisions of its rules and of
//! its scoring, to show that logs of the older ones still replay and score as they did.

use crate::tasks::prelude::*;

/// The marker's top speed in units a second, for each revision of the rules.
const FULL_SPEEDS: &[f64] = &[1.0, 2.0];
/// The points for a push, for each revision of the scoring.
const POINTS_PER_PUSH: &[u32] = &[1, 10];

// A key without a message stands for itself, so the toy needs no words in `assets/words/`.
const POINTS: Message = Message::with_key("Toy points");

settings! {
    pub struct ToySettings {
        pushes: u32 = 2, in 1..=100;
    }
}

row! {
    pub struct ToyRow {
        marker_x: f64 = "marker_x", "units", "The marker";
    }
    const HAS_START_ROW: bool = false;
}

#[derive(Debug, Serialize)]
pub struct ToyScore {
    toy_points: u32,
}

fn score_rows(rows: &[ToyRow], revision: Revision) -> ToyScore {
    let pushes = rows.iter().filter(|row| row.marker_x >= 1.0).count() as u32;
    ToyScore { toy_points: pushes * revision.row_of(POINTS_PER_PUSH) }
}

#[derive(Clone, Default)]
pub struct Toy {
    full_speed: f64,
    pushes_left: u32,
    trials_ended: u32,
    marker_x: f64,
    clock_steps: u32,
    trial_steps: u32,
}

impl Toy {
    fn end_trial(&mut self, outcome: TrialOutcome, events: &mut Vec<Event>) {
        self.trials_ended += 1;
        let end = TrialEnd::new(self.trials_ended, outcome, seconds(self.trial_steps), 0);
        events.push(Event::TrialEnded(end));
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
        let (time_s, trial) = (seconds(self.clock_steps), self.trials_ended + 1);
        events.push(Event::Row(ToyRow { time_s, trial, marker_x: self.marker_x }.to_logged()));
        if self.marker_x >= 1.0 {
            self.pushes_left -= 1;
            self.end_trial(TrialOutcome::Hit, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.end_trial(TrialOutcome::Voided, events);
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
    const TITLE: Message = Message::with_key("Toy");
    const AIM: Message = Message::with_key("Push the marker past the line.");
    const RULES_REVISION: Revision = Revision::newest_of(FULL_SPEEDS);
    const SCORING_REVISION: Revision = Revision::newest_of(POINTS_PER_PUSH);

    const OUTCOMES: &[OutcomeMeasure] = &[OutcomeMeasure::higher("toy_points", POINTS, "points", 0)
        .means("Earned")
        .with_tile(POINTS)
        .with_chart(POINTS)];

    type Settings = ToySettings;
    type Row = ToyRow;
    type Score = ToyScore;

    fn start(settings: &ToySettings, start: &StartParameters) -> Self {
        Self {
            full_speed: *start.revision.row_of(FULL_SPEEDS),
            pushes_left: settings.pushes,
            ..Self::default()
        }
    }

    fn score(_: &ToySettings, scoring: &Scoring) -> ToyScore {
        score_rows(scoring.trajectory.rows(), scoring.revision)
    }
}

impl Playable for Toy {
    type Options = ToySettings;

    fn flags() -> Vec<Arg> {
        vec![arg!(--pushes <N>).value_parser(value_parser!(u32))]
    }

    fn apply_flags(given: &ArgMatches, options: &mut ToySettings) {
        options.pushes = given.get_one("pushes").copied().unwrap_or(options.pushes);
    }

    fn settings(options: ToySettings, _: &Planning) -> ToySettings {
        options
    }
}

impl Reported for Toy {
    const TERMS: &[GlossaryEntry] = &[(POINTS, Message::with_key("What the pushes earned."))];

    fn method(settings: &ToySettings) -> String {
        format!("Subjects pushed a marker {} times.", settings.pushes)
    }
}

impl Exported for Toy {
    const DESCRIPTION: &str = "Pushing a marker past a line.";
    const RESULT_FILE: Option<&str> = Some("toys.csv");
}

impl Tabled for Toy {
    const TRIAL_COLUMNS: &[&[Column]] = &[columns! { "push" from "/trial", "", "Counts the pushes"; }];

    fn score_table(reader: &mut TableReader) -> Result<TableScore> {
        Ok(TableScore::new(score_rows(&reader.rows()?, Self::SCORING_REVISION), Self::text))
    }
}

#[cfg(feature = "gui")]
mod screen {

    use crate::tasks::prelude::screen::*;
    use crate::tasks::toy::{Toy, ToySettings};

    impl Form for Toy {
        fn show_options(ui: &mut Ui, options: &mut ToySettings) {
            ui.add(egui::DragValue::new(&mut options.pushes).range(1..=100));
        }
    }

    impl Scene for Toy {
        fn show(&self, ui: &mut Ui, _: &mut Frame, _: &mut Memory) -> Option<Vec2> {
            crate::ui::widgets::progress_bar(ui, self.marker_x as f32);
            None
        }
    }

    impl Results for Toy {}
}
