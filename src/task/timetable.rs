//! The course of a standard test: its practice, its blocks, the decoders' turns, and the clock of each trial.

use super::{Event, Outcome, TIME_TOLERANCE_S, TrialEnd, seconds, steps};
use crate::signal::Draws;

/// One trial that is to be done.
#[derive(Clone, Debug, PartialEq)]
pub struct Turn<G> {
    pub goal: G,
    /// Counted from 1 in the order played; 0 is practice.
    pub block: usize,
    pub slot: usize,
}

/// The practice, shared out among the `slots`, and then each of `blocks` once for each slot, in a seeded order.
///
/// `arrange` orders a block afresh for each slot, since a repeat would be recognised and anticipated.
pub fn take_turns<G: Clone>(
    practice: Vec<G>,
    blocks: Vec<Vec<G>>,
    slots: usize,
    draws: &mut Draws,
    arrange: impl Fn(&mut [G], &mut Draws),
) -> Vec<Turn<G>> {
    let slots = slots.max(1);
    let mut turns =
        Vec::from_iter((0..).zip(practice).map(|(turn, goal)| Turn { goal, block: 0, slot: turn % slots }));
    let mut block = 0;
    for mut goals in blocks.into_iter().filter(|goals| !goals.is_empty()) {
        let mut order = Vec::from_iter(0..slots);
        draws.shuffle(&mut order);
        for slot in order {
            block += 1;
            arrange(&mut goals, draws);
            turns.extend(goals.iter().map(|goal| Turn { goal: goal.clone(), block, slot }));
        }
    }
    turns
}

#[derive(Clone, Copy, Debug)]
pub struct Pauses {
    pub first_s: f64,
    pub between_trials_s: f64,
    /// After a trial that was voided, and at least between blocks.
    pub resuming_s: f64,
}

#[derive(Clone, Debug)]
pub struct Timetable<G> {
    turns: Vec<Turn<G>>,
    pauses: Pauses,
    rest_s: f64,
    done: usize,
    wait_steps: u32,
    clock_steps: u32,
    /// The clock when the goal appeared.
    shown_at: Option<u32>,
    trial: u32,
}

impl<G> Timetable<G> {
    /// `rest_s` is the rest between blocks.
    pub fn new(turns: Vec<Turn<G>>, pauses: Pauses, rest_s: f64) -> Self {
        let wait_steps = steps(pauses.first_s);
        Self { turns, pauses, rest_s, done: 0, wait_steps, clock_steps: 0, shown_at: None, trial: 0 }
    }

    /// The turn on show, or about to be.
    pub fn next(&self) -> Option<&Turn<G>> {
        self.turns.get(self.done)
    }

    pub fn shown(&self) -> Option<&G> {
        self.shown_at.and(self.next()).map(|turn| &turn.goal)
    }

    pub fn slot(&self) -> usize {
        self.next().map_or(0, |turn| turn.slot)
    }

    pub fn is_practice(&self) -> bool {
        self.next().is_some_and(|turn| turn.block == 0)
    }

    /// Whether the next trial is the first of the practice or of a block.
    pub fn begins_block(&self) -> bool {
        self.done == 0 || self.next().is_some_and(|next| next.block != self.turns[self.done - 1].block)
    }

    /// Whether it is waiting for the practice or a block to begin.
    pub fn is_counting_down(&self) -> bool {
        self.shown_at.is_none() && self.next().is_some() && self.begins_block()
    }

    /// Trials done and in all, counting either the practice or the test, whichever is under way.
    pub fn progress(&self) -> (usize, usize) {
        let practice = self.turns.partition_point(|turn| turn.block == 0);
        if self.done < practice {
            (self.done, practice)
        } else {
            (self.done - practice, self.turns.len() - practice)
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

    /// Since the goal appeared; 0 at a trial's opening row.
    pub fn elapsed_s(&self) -> f64 {
        self.shown_at.map_or(0.0, |shown_at| seconds(self.clock_steps - shown_at))
    }

    /// Ends the trial under way, if any. One that is voided is offered again.
    pub fn end_trial(&mut self, outcome: Outcome, events: &mut Vec<Event>) {
        let duration_s = self.elapsed_s();
        if self.shown_at.take().is_none() {
            return;
        }
        let is_voided = outcome == Outcome::Voided;
        let logged = if self.is_practice() && !is_voided { Outcome::Practice } else { outcome };
        events.push(Event::TrialEnded(TrialEnd::new(self.trial, logged, duration_s, self.slot())));
        self.done += usize::from(!is_voided);
        self.wait_steps = steps(match is_voided {
            true => self.pauses.resuming_s,
            false if self.begins_block() => self.rest_s.max(self.pauses.resuming_s),
            false => self.pauses.between_trials_s,
        });
    }
}

/// A stay inside a target, which leaving restarts. Rules and scores both count by this.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hold {
    entered_s: Option<f64>,
    /// None while outside.
    pub held_s: Option<f64>,
    pub exits: u32,
}

impl Hold {
    pub fn follow(&mut self, time_s: f64, is_inside: bool) {
        self.exits += u32::from(self.entered_s.is_some() && !is_inside);
        self.entered_s = is_inside.then(|| self.entered_s.unwrap_or(time_s));
        self.held_s = self.entered_s.map(|entered_s| time_s - entered_s);
    }

    pub fn has_lasted(&self, needed_s: f64) -> bool {
        self.held_s.is_some_and(|held_s| held_s + TIME_TOLERANCE_S >= needed_s)
    }
}

/// Plays `test` to its end, with the control that `arm` gives at each step.
#[cfg(test)]
pub fn rehearse<R: super::Row, M: super::Machine>(
    mut test: M,
    mut arm: impl FnMut(&mut M, &mut Vec<Event>) -> crate::signal::Control,
) -> super::History {
    let (mut history, mut events) = (super::History::new::<R>(), Vec::new());
    while !test.is_finished() {
        let control = arm(&mut test, &mut events);
        test.step(&control, &mut events);
        events.drain(..).for_each(|event| assert!(history.push(&event)));
    }
    history.keep_scorable(&Default::default());
    history
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_decoder_gets_every_goal_and_either_may_go_first() {
        let turns =
            |seed| take_turns(vec![0, 0], vec![vec![1, 2], vec![3]], 2, &mut Draws::new(seed, ""), |_, _| {});
        for slot in 0..2 {
            let own = turns(1).into_iter().filter(|turn| turn.slot == slot).map(|turn| turn.goal);
            assert_eq!(own.collect::<Vec<_>>(), [0, 1, 2, 3]);
            assert!((0..10).any(|seed| turns(seed)[2].slot == slot));
        }
    }

    #[test]
    fn a_voided_trial_is_offered_again_and_practice_is_never_scored() {
        let turns = take_turns(vec!['p'], vec![vec!['t']], 1, &mut Draws::new(1, ""), |_, _| {});
        let pauses = Pauses { first_s: 0.1, between_trials_s: 0.0, resuming_s: 0.1 };
        let (mut timetable, mut events, mut shown) =
            (Timetable::new(turns, pauses, 1.0), Vec::new(), String::new());
        for outcome in [Outcome::Hit, Outcome::Voided, Outcome::Missed] {
            while timetable.step().is_none() {}
            shown.extend(timetable.shown());
            timetable.end_trial(outcome, &mut events);
        }
        let ends = [(1, Outcome::Practice), (2, Outcome::Voided), (3, Outcome::Missed)];
        assert_eq!(
            events,
            ends.map(|(trial, outcome)| Event::TrialEnded(TrialEnd::new(trial, outcome, 0.0, 0)))
        );
        assert_eq!((shown.as_str(), timetable.next()), ("ptt", None));
    }
}
