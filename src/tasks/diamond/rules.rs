//! The diamond test's settings and rules.

use crate::tasks::prelude::*;

/// The corners in the order visited. A run starts on the last.
pub const CORNERS: [Vec2; 4] = [Vec2::Y, Vec2::X, Vec2::NEG_Y, Vec2::NEG_X];
pub const CORNER_RADIUS: f64 = 0.1;

#[derive(Debug)]
pub struct Constants {
    /// How far the cursor can go from the centre.
    reach: Vec2,
    ready_s: f64,
}

/// A row for each revision of the rules. Stored logs replay by their row, so add one and edit none.
pub const REVISIONS: &[Constants] = &[Constants { reach: Vec2::new(1.6, 1.25), ready_s: 3.0 }];

settings! {
    pub struct DiamondSettings {
        /// Full speed in units a second. A corner is one unit from the centre.
        gain: f64 = 1.0, in 0.05..=10.0;
        timeout_s: f64 = 90.0, in 5.0..=600.0;
    }
}

row! {
    pub struct DiamondRow {
        cursor: Vec2 = "cursor_x cursor_y", "units", "The cursor";
    }
}

#[derive(Clone, Debug)]
pub struct Diamond {
    pub cursor: Vec2,
    /// The path of the present run.
    pub path: Vec<Vec2>,
    pub corners_done: usize,
    settings: DiamondSettings,
    constants: &'static Constants,
    runs: usize,
    runs_done: usize,
    wait_steps: u32,
    clock_steps: u32,
    trial: u32,
}

impl Diamond {
    pub fn new(settings: DiamondSettings, runs: usize, revision: Revision) -> Self {
        let constants = revision.row_of(REVISIONS);
        Self {
            cursor: CORNERS[3],
            path: Vec::new(),
            corners_done: 0,
            settings,
            constants,
            runs,
            runs_done: 0,
            wait_steps: steps(constants.ready_s),
            clock_steps: 0,
            trial: 1,
        }
    }

    pub fn wait_s(&self) -> f64 {
        seconds(self.wait_steps)
    }

    fn run_s(&self) -> f64 {
        seconds(self.path.len().saturating_sub(1) as u32)
    }

    fn end_run(&mut self, outcome: TrialOutcome, events: &mut Vec<Event>) {
        events.push(Event::TrialEnded(TrialEnd::new(self.trial, outcome, self.run_s(), self.runs_done)));
        self.runs_done += usize::from(outcome != TrialOutcome::Voided);
        self.trial += 1;
        self.path.clear();
        self.cursor = CORNERS[3];
        self.corners_done = 0;
        self.wait_steps = steps(self.constants.ready_s);
    }
}

impl Machine for Diamond {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        self.clock_steps += 1;
        if self.is_finished() || self.wait_steps > 0 {
            self.wait_steps = self.wait_steps.saturating_sub(1);
            return;
        }
        if !self.path.is_empty() {
            let reach = self.constants.reach;
            self.cursor =
                (self.cursor + control.velocity() * self.settings.gain * STEP_S).clamp(-reach, reach);
        }
        self.path.push(self.cursor);
        let row = DiamondRow { time_s: seconds(self.clock_steps), trial: self.trial, cursor: self.cursor };
        events.push(Event::Row(row.to_logged()));
        self.corners_done += usize::from(self.cursor.distance(CORNERS[self.corners_done]) < CORNER_RADIUS);
        if self.corners_done == CORNERS.len() {
            self.end_run(TrialOutcome::Hit, events);
        } else if self.run_s() >= self.settings.timeout_s {
            self.end_run(TrialOutcome::Missed, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        if !self.path.is_empty() {
            self.end_run(TrialOutcome::Voided, events);
        }
    }

    fn is_finished(&self) -> bool {
        self.runs_done >= self.runs
    }

    fn view(&self) -> View {
        if self.path.is_empty() {
            return View::Wait;
        }
        View::Reach { position: self.cursor, target: CORNERS[self.corners_done], radius: CORNER_RADIUS }
    }

    fn slot(&self) -> usize {
        self.runs_done.min(self.runs.saturating_sub(1))
    }
}
