//! Rhythm's rules. A note needs a start from rest near its beat, a hold, and a release before the next.

use super::notes::{NoteSpawner, TimingWindow};
use crate::tasks::prelude::*;

/// The player's progress on the current note or rest.
#[derive(Clone, Copy, Debug, Default)]
struct Attempt {
    /// Steps of the wanted gesture without a break.
    run_steps: u32,
    /// When that first lasted long enough to count, and whether the arm had rested since the note before.
    start: Option<(f64, bool)>,
    /// Steps of the note since the start, or of the whole rest, and those of them that were right.
    due_steps: u32,
    right_steps: u32,
}

#[derive(Clone, Debug)]
pub struct Rhythm {
    pub scroller: Scroller<TimingWindow>,
    pub notes: NoteSpawner,
    attempt: Attempt,
    /// Whether the arm has been at rest since it last began a note.
    is_fresh: bool,
    /// Whether it has begun a note cleanly since the last rest. A rest earns nothing otherwise.
    has_played: bool,
}

impl Rhythm {
    pub fn new(settings: ScrollerSettings, mapping: &Mapping, seed: u64, revision: Revision) -> Self {
        let mut notes = NoteSpawner::new(mapping, seed, revision);
        let mut scroller = Scroller::new(settings, notes.constants.scroller);
        scroller.spawn_targets(|spawn| notes.next(spawn));
        Self { scroller, notes, attempt: Attempt::default(), is_fresh: false, has_played: false }
    }

    /// The error of the present note's start, if that was clean and in time.
    pub fn struck_s(&self) -> Option<f64> {
        let ((start_s, is_clean), window) = (self.attempt.start?, self.scroller.current()?.detail);
        (is_clean && (-window.early_s..=window.late_s).contains(&start_s)).then_some(start_s)
    }

    fn judge_rest(&mut self, row: &ScrollerRow) -> Verdict {
        self.count(row);
        if row.due_s < row.length_s {
            return Verdict::Open;
        }
        let share = self.right_share();
        let is_won = std::mem::take(&mut self.has_played) && share >= self.notes.constants.rest_share;
        if is_won { self.scroller.success(share) } else { Verdict::Lost }
    }

    fn judge_note(&mut self, row: &ScrollerRow, window: TimingWindow) -> Verdict {
        let constants = self.notes.constants;
        let attempt = &mut self.attempt;
        attempt.run_steps = if row.doing == row.wanted { attempt.run_steps + 1 } else { 0 };
        if attempt.start.is_none() && attempt.run_steps >= steps(constants.start_s) {
            // A gesture that was already held as the trial opened began too early to be this note's.
            let is_clean =
                std::mem::take(&mut self.is_fresh) && attempt.run_steps < self.scroller.trial_steps();
            attempt.start = Some((row.due_s - seconds(attempt.run_steps - 1), is_clean));
            self.has_played |= is_clean;
        }
        if self.attempt.start.is_some() {
            self.count(row);
        }
        let is_released = row.due_s > row.length_s && self.scroller.rest_steps >= steps(constants.calm_s);
        if !is_released && !self.scroller.is_last_step_of_trial() {
            return Verdict::Open;
        }
        match self.struck_s() {
            Some(start_s) if row.doing == ArmState::Rest && self.right_share() >= constants.note_share => {
                self.scroller.success(1.0 - start_s.abs() / window.late_s)
            }
            _ => Verdict::Lost,
        }
    }

    fn count(&mut self, row: &ScrollerRow) {
        if row.is_due() {
            self.attempt.due_steps += 1;
            self.attempt.right_steps += u32::from(row.doing == row.wanted);
        }
    }

    fn right_share(&self) -> f64 {
        f64::from(self.attempt.right_steps) / f64::from(self.attempt.due_steps.max(1))
    }
}

impl Machine for Rhythm {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        self.scroller.spawn_targets(|spawn| self.notes.next(spawn));
        let row = self.scroller.advance(control, events);
        self.is_fresh |= self.scroller.rest_steps >= steps(self.notes.constants.calm_s);
        let (Some(row), Some(window)) = (row, self.scroller.current().map(|note| note.detail)) else {
            return;
        };
        let verdict =
            if row.wanted == ArmState::Rest { self.judge_rest(&row) } else { self.judge_note(&row, window) };
        if verdict != Verdict::Open {
            self.attempt = Attempt::default();
        }
        self.scroller.record(ScrollerRow { verdict, ..row }.to_logged(), verdict, events);
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.attempt = Attempt::default();
        self.scroller.void_trial(events);
    }

    fn is_finished(&self) -> bool {
        self.scroller.is_finished()
    }

    fn view(&self) -> View {
        if self.scroller.awaits_release() {
            return View::Relax;
        }
        let Some(note) = self.scroller.next_on_screen().filter(|_| self.scroller.ready_in_s() == 0.0) else {
            return View::Wait;
        };
        let starts_in_s = seconds(note.due) - self.scroller.position_s();
        note.wanted.direction().map_or(View::Wait, |lane| View::Note {
            lane,
            starts_in_s,
            ends_in_s: starts_in_s + seconds(note.length),
        })
    }
}
