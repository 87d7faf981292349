//! The diamond test of diagonal movement (Lobov et al. 2016): join four points, once for each input.

use serde::{Deserialize, Serialize};

use super::{DiamondRow, Event, Machine, Outcome, STEP_S, TrialEnd, View, seconds, steps};
use crate::signal::{Control, Vec2, bounded};

/// In the order visited. A run starts on the last.
pub const CORNERS: [Vec2; 4] = [Vec2::Y, Vec2::X, Vec2::NEG_Y, Vec2::NEG_X];
pub const CORNER_RADIUS: f64 = 0.1;
const REACH: Vec2 = Vec2::new(1.6, 1.25);
const READY_S: f64 = 3.0;

bounded!(gain: f64 = 0.05..=10.0);
bounded!(timeout_s: f64 = 5.0..=600.0);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct DiamondSettings {
    /// Full speed in units a second; a corner is one unit from the centre.
    #[serde(deserialize_with = "gain")]
    pub gain: f64,
    #[serde(deserialize_with = "timeout_s")]
    pub timeout_s: f64,
}

impl Default for DiamondSettings {
    fn default() -> Self {
        Self { gain: 1.0, timeout_s: 90.0 }
    }
}

#[derive(Clone, Debug)]
pub struct Diamond {
    pub cursor: Vec2,
    /// The path of the present run.
    pub path: Vec<Vec2>,
    pub corners_done: usize,
    settings: DiamondSettings,
    runs: usize,
    runs_done: usize,
    wait_steps: u32,
    clock_steps: u32,
    trial: u32,
}

impl Diamond {
    pub fn new(settings: DiamondSettings, runs: usize) -> Self {
        let (cursor, wait_steps) = (CORNERS[3], steps(READY_S));
        Self {
            cursor,
            path: Vec::new(),
            corners_done: 0,
            settings,
            runs,
            runs_done: 0,
            wait_steps,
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

    fn end_run(&mut self, outcome: Outcome, events: &mut Vec<Event>) {
        events.push(Event::TrialEnded(TrialEnd::new(self.trial, outcome, self.run_s(), self.runs_done)));
        self.runs_done += usize::from(outcome != Outcome::Voided);
        self.trial += 1;
        self.path.clear();
        (self.cursor, self.corners_done, self.wait_steps) = (CORNERS[3], 0, steps(READY_S));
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
            self.cursor =
                (self.cursor + control.velocity() * self.settings.gain * STEP_S).clamp(-REACH, REACH);
        }
        self.path.push(self.cursor);
        events.push(Event::Diamond(DiamondRow {
            time_s: seconds(self.clock_steps),
            trial: self.trial,
            cursor: self.cursor,
        }));
        self.corners_done += usize::from(self.cursor.distance(CORNERS[self.corners_done]) < CORNER_RADIUS);
        if self.corners_done == CORNERS.len() {
            self.end_run(Outcome::Hit, events);
        } else if self.run_s() >= self.settings.timeout_s {
            self.end_run(Outcome::Missed, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        if !self.path.is_empty() {
            self.end_run(Outcome::Voided, events);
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
