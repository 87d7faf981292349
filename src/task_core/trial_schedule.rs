//! The schedule of a test: its practice, its blocks, the decoders' turns and each trial's clock.

use super::{Event, TIME_TOLERANCE_S, TrialEnd, TrialOutcome, seconds, steps};
use crate::signal::Draws;

/// One trial that is to be done.
#[derive(Clone, Debug, PartialEq)]
pub struct ScheduledTrial<G> {
    pub goal: G,
    /// The block's number, from 1 in the order played. The practice is block 0.
    pub block: usize,
    pub slot: usize,
}

/// Schedules the practice, shared among the `slots`, and then each block once for each slot in a seeded
/// order.
///
/// `arrange` orders a block afresh for each slot, since a repeat would be recognised and anticipated.
pub fn schedule_blocks<G: Clone>(
    practice: Vec<G>,
    blocks: Vec<Vec<G>>,
    slots: usize,
    draws: &mut Draws,
    arrange: impl Fn(&mut [G], &mut Draws),
) -> Vec<ScheduledTrial<G>> {
    let slots = slots.max(1);
    let practice_trial = |(turn, goal)| ScheduledTrial { goal, block: 0, slot: turn % slots };
    let mut trials = Vec::from_iter(practice.into_iter().enumerate().map(practice_trial));
    let mut block = 0;
    for mut goals in blocks.into_iter().filter(|goals| !goals.is_empty()) {
        let mut order = Vec::from_iter(0..slots);
        draws.shuffle(&mut order);
        for slot in order {
            block += 1;
            arrange(&mut goals, draws);
            trials.extend(goals.iter().map(|goal| ScheduledTrial { goal: goal.clone(), block, slot }));
        }
    }
    trials
}

#[derive(Clone, Copy, Debug)]
pub struct Pauses {
    pub first_s: f64,
    pub between_trials_s: f64,
    /// The pause after a voided trial. It is also the shortest pause between blocks.
    pub resuming_s: f64,
}

#[derive(Clone, Debug)]
pub struct TrialSchedule<G> {
    trials: Vec<ScheduledTrial<G>>,
    pauses: Pauses,
    rest_s: f64,
    done: usize,
    wait_steps: u32,
    clock_steps: u32,
    /// The clock when the goal appeared.
    shown_at: Option<u32>,
    trial: u32,
}

impl<G> TrialSchedule<G> {
    /// `rest_s` is the rest between blocks.
    pub fn new(trials: Vec<ScheduledTrial<G>>, pauses: Pauses, rest_s: f64) -> Self {
        let wait_steps = steps(pauses.first_s);
        Self { trials, pauses, rest_s, done: 0, wait_steps, clock_steps: 0, shown_at: None, trial: 0 }
    }

    /// The trial that is running, or that comes next.
    pub fn next(&self) -> Option<&ScheduledTrial<G>> {
        self.trials.get(self.done)
    }

    pub fn shown(&self) -> Option<&G> {
        self.shown_at.and(self.next()).map(|trial| &trial.goal)
    }

    pub fn slot(&self) -> usize {
        self.next().map_or(0, |trial| trial.slot)
    }

    pub fn is_practice(&self) -> bool {
        self.next().is_some_and(|trial| trial.block == 0)
    }

    /// Whether the next trial is the first of the practice or of a block.
    pub fn begins_block(&self) -> bool {
        self.done == 0 || self.next().is_some_and(|next| next.block != self.trials[self.done - 1].block)
    }

    /// Whether it is waiting for the practice or a block to begin.
    pub fn is_counting_down(&self) -> bool {
        self.shown_at.is_none() && self.next().is_some() && self.begins_block()
    }

    /// Trials done and in all, counting either the practice or the test, whichever is under way.
    pub fn progress(&self) -> (usize, usize) {
        let practice = self.trials.partition_point(|trial| trial.block == 0);
        if self.done < practice {
            (self.done, practice)
        } else {
            (self.done - practice, self.trials.len() - practice)
        }
    }

    pub fn wait_s(&self) -> f64 {
        seconds(self.wait_steps)
    }

    /// Advances the clock. Within a trial, gives the time and the trial's number for this step's row.
    pub fn step(&mut self) -> Option<(f64, u32)> {
        self.next()?;
        self.clock_steps += 1;
        if self.wait_steps > 0 {
            self.wait_steps -= 1;
            return None;
        }
        if self.shown_at.is_none() {
            self.shown_at = Some(self.clock_steps);
            self.trial += 1;
        }
        Some((seconds(self.clock_steps), self.trial))
    }

    /// The time since the goal appeared, which is 0 in a trial's first row.
    pub fn elapsed_s(&self) -> f64 {
        self.shown_at.map_or(0.0, |shown_at| seconds(self.clock_steps - shown_at))
    }

    /// Ends the trial under way, if any. One that is voided is offered again.
    pub fn end_trial(&mut self, outcome: TrialOutcome, events: &mut Vec<Event>) {
        let duration_s = self.elapsed_s();
        if self.shown_at.take().is_none() {
            return;
        }
        let is_voided = outcome == TrialOutcome::Voided;
        let logged = if self.is_practice() && !is_voided { TrialOutcome::Practice } else { outcome };
        events.push(Event::TrialEnded(TrialEnd::new(self.trial, logged, duration_s, self.slot())));
        self.done += usize::from(!is_voided);
        self.wait_steps = steps(match is_voided {
            true => self.pauses.resuming_s,
            false if self.begins_block() => self.rest_s.max(self.pauses.resuming_s),
            false => self.pauses.between_trials_s,
        });
    }
}

/// Times a stay inside a target. Leaving restarts it. The rules and the score both use this.
#[derive(Clone, Copy, Debug, Default)]
pub struct Dwell {
    entered_s: Option<f64>,
    /// The time inside so far, or `None` while outside.
    pub held_s: Option<f64>,
    pub exits: u32,
}

impl Dwell {
    pub fn follow(&mut self, time_s: f64, is_inside: bool) {
        self.exits += u32::from(self.entered_s.is_some() && !is_inside);
        self.entered_s = is_inside.then(|| self.entered_s.unwrap_or(time_s));
        self.held_s = self.entered_s.map(|entered_s| time_s - entered_s);
    }

    pub fn has_lasted(&self, needed_s: f64) -> bool {
        self.held_s.is_some_and(|held_s| held_s + TIME_TOLERANCE_S >= needed_s)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_decoder_gets_every_goal_and_either_may_go_first() {
        let trials = |seed| {
            schedule_blocks(vec![0, 0], vec![vec![1, 2], vec![3]], 2, &mut Draws::new(seed, ""), |_, _| {})
        };
        for slot in 0..2 {
            let own = trials(1).into_iter().filter(|trial| trial.slot == slot).map(|trial| trial.goal);
            assert_eq!(own.collect::<Vec<_>>(), [0, 1, 2, 3]);
            assert!((0..10).any(|seed| trials(seed)[2].slot == slot));
        }
    }

    #[test]
    fn a_voided_trial_is_offered_again_and_practice_is_never_scored() {
        let trials = schedule_blocks(vec!['p'], vec![vec!['t']], 1, &mut Draws::new(1, ""), |_, _| {});
        let pauses = Pauses { first_s: 0.1, between_trials_s: 0.0, resuming_s: 0.1 };
        let (mut schedule, mut events, mut shown) =
            (TrialSchedule::new(trials, pauses, 1.0), Vec::new(), String::new());
        for outcome in [TrialOutcome::Hit, TrialOutcome::Voided, TrialOutcome::Missed] {
            while schedule.step().is_none() {}
            shown.extend(schedule.shown());
            schedule.end_trial(outcome, &mut events);
        }
        let ends = [(1, TrialOutcome::Practice), (2, TrialOutcome::Voided), (3, TrialOutcome::Missed)];
        assert_eq!(
            events,
            ends.map(|(trial, outcome)| Event::TrialEnded(TrialEnd::new(trial, outcome, 0.0, 0)))
        );
        assert_eq!((shown.as_str(), schedule.next()), ("ptt", None));
    }
}
