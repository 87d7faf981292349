//! The rules of a song. A note needs a start from rest near its beat, a hold, and a release before the next.

use super::chart::{Chart, Window};
use crate::signal::{Control, Mapping, Revision};
use crate::task::{Doing, Event, Machine, Moment, Round, RoundSettings, Row, Verdict, View, seconds, steps};

/// What has been made of the present note or rest.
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
    pub round: Round<Window>,
    pub chart: Chart,
    attempt: Attempt,
    /// Whether the arm has been at rest since it last began a note.
    is_fresh: bool,
    /// Whether it has begun a note cleanly since the last rest. A rest earns nothing otherwise.
    has_played: bool,
}

impl Rhythm {
    pub fn new(settings: RoundSettings, mapping: &Mapping, seed: u64, revision: Revision) -> Self {
        let mut chart = Chart::new(mapping, seed, revision);
        let mut round = Round::new(settings, chart.constants.round);
        round.lay(|terms| chart.next(terms));
        Self { round, chart, attempt: Attempt::default(), is_fresh: false, has_played: false }
    }

    /// The error of the present note's start, if that was clean and in time.
    pub fn struck_s(&self) -> Option<f64> {
        let ((start_s, is_clean), window) = (self.attempt.start?, self.round.current()?.detail);
        (is_clean && (-window.early_s..=window.late_s).contains(&start_s)).then_some(start_s)
    }

    fn judge_rest(&mut self, moment: &Moment) -> Verdict {
        self.count(moment);
        if moment.due_s < moment.length_s {
            return Verdict::Open;
        }
        let share = self.right_share();
        let is_won = std::mem::take(&mut self.has_played) && share >= self.chart.constants.rest_share;
        if is_won { self.round.success(share) } else { Verdict::Lost }
    }

    fn judge_note(&mut self, moment: &Moment, window: Window) -> Verdict {
        let constants = self.chart.constants;
        let attempt = &mut self.attempt;
        attempt.run_steps = if moment.doing == moment.wanted { attempt.run_steps + 1 } else { 0 };
        if attempt.start.is_none() && attempt.run_steps >= steps(constants.start_s) {
            // A gesture that was already held as the trial opened began too early to be this note's.
            let is_clean = std::mem::take(&mut self.is_fresh) && attempt.run_steps < self.round.trial_steps();
            attempt.start = Some((moment.due_s - seconds(attempt.run_steps - 1), is_clean));
            self.has_played |= is_clean;
        }
        if self.attempt.start.is_some() {
            self.count(moment);
        }
        let is_released = moment.due_s > moment.length_s && self.round.calm_steps >= steps(constants.calm_s);
        if !is_released && !self.round.is_last_step_of_trial() {
            return Verdict::Open;
        }
        match self.struck_s() {
            Some(start_s) if moment.doing == Doing::Rest && self.right_share() >= constants.note_share => {
                self.round.success(1.0 - start_s.abs() / window.late_s)
            }
            _ => Verdict::Lost,
        }
    }

    fn count(&mut self, moment: &Moment) {
        if moment.is_due() {
            self.attempt.due_steps += 1;
            self.attempt.right_steps += u32::from(moment.doing == moment.wanted);
        }
    }

    fn right_share(&self) -> f64 {
        f64::from(self.attempt.right_steps) / f64::from(self.attempt.due_steps.max(1))
    }
}

impl Machine for Rhythm {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        self.round.lay(|terms| self.chart.next(terms));
        let moment = self.round.advance(control, events);
        self.is_fresh |= self.round.calm_steps >= steps(self.chart.constants.calm_s);
        let (Some(moment), Some(window)) = (moment, self.round.current().map(|note| note.detail)) else {
            return;
        };
        let verdict = if moment.wanted == Doing::Rest {
            self.judge_rest(&moment)
        } else {
            self.judge_note(&moment, window)
        };
        if verdict != Verdict::Open {
            self.attempt = Attempt::default();
        }
        self.round.record(Moment { verdict, ..moment }.to_logged(), verdict, events);
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.attempt = Attempt::default();
        self.round.void_trial(events);
    }

    fn is_finished(&self) -> bool {
        self.round.is_finished()
    }

    fn view(&self) -> View {
        if self.round.awaits_release() {
            return View::Relax;
        }
        let Some(note) = self.round.next_on_screen().filter(|_| self.round.ready_in_s() == 0.0) else {
            return View::Wait;
        };
        let starts_in_s = seconds(note.mark) - self.round.position_s();
        note.wanted.direction().map_or(View::Wait, |lane| View::Note {
            lane,
            starts_in_s,
            ends_in_s: starts_in_s + seconds(note.length),
        })
    }
}
