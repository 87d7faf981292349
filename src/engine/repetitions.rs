//! Cuts a game's control signal into repetitions of each movement.

use crate::decode::Model;
use crate::signal::{Control, Direction, Gesture, Mapping, Revision};
use crate::store::Repetition;
use crate::task::{View, seconds, steps};

struct Constants {
    /// A shorter break does not end a repetition, and a shorter hold is none.
    release_s: f64,
    shortest_s: f64,
    /// A movement that was never of use is a slip, and its release is not timed, unless it lasts this long.
    slip_s: f64,
}

/// A row for each revision. Stored logs replay by their row, so add one and edit none.
const REVISIONS: &[Constants] = &[Constants { release_s: 0.2, shortest_s: 0.25, slip_s: 1.0 }];
pub const REPETITIONS_REVISION: Revision = Revision::newest_of(REVISIONS);

/// A repetition under way. Its moments are steps of the meter's clock.
#[derive(Clone, Copy, Default)]
struct Open {
    held_steps: u32,
    began: u32,
    last_of_use: Option<u32>,
    last_tense: u32,
    /// The sums of the working and the opposing channel's levels.
    levels: [f64; 2],
    was_overheld: bool,
}

pub struct RepetitionMeter {
    constants: &'static Constants,
    /// For each direction, its working and its opposing channel.
    channels: [Option<[usize; 2]>; 4],
    open: [Option<Open>; 4],
    clock: u32,
}

/// The working channel is the one on which the gesture most exceeded the opposite one in calibration, and the
/// opposing channel the reverse. Without an opposite gesture, rest stands in, and the electrode across the band opposes.
fn channels_of(direction: Direction, mapping: &Mapping, model: &Model) -> Option<[usize; 2]> {
    let means = |gesture: &Gesture| {
        model.effort().channel_means.get(model.classes().iter().position(|class| class.same_as(gesture))?)
    };
    let most_above = |one: &[f32], other: &[f32]| {
        (0..one.len()).max_by(|&a, &b| (one[a] - other[a]).total_cmp(&(one[b] - other[b])))
    };
    let own = means(mapping.gesture(direction)?)?;
    let (working, opposing) = match mapping.gesture(direction.opposite()).and_then(means) {
        Some(opposite) => (most_above(own, opposite)?, most_above(opposite, own)?),
        None => {
            let working = most_above(own, means(&Gesture::rest())?)?;
            (working, (working + own.len() / 2) % own.len())
        }
    };
    (opposing != working).then_some([working, opposing])
}

fn is_of_use(direction: Direction, view: &View) -> bool {
    match *view {
        View::Chase { position, target } | View::Reach { position, target, .. } => {
            (target - position).dot(direction.unit()) > 0.0
        }
        View::Effort { target, .. } => target > 0.0,
        View::Height { .. } => view.wanted() == Some(direction),
        // The next note is shown as soon as one ends, and holding on until it comes is of no use.
        View::Note { lane, starts_in_s, .. } => lane == direction && starts_in_s <= 0.0,
        View::Wait | View::Relax | View::Cue { .. } | View::Posture { .. } => false,
    }
}

impl RepetitionMeter {
    pub fn new(mapping: &Mapping, model: &Model, revision: Revision) -> Self {
        let channels = Direction::ALL.map(|direction| channels_of(direction, mapping, model));
        Self { constants: revision.row_of(REVISIONS), channels, open: [None; 4], clock: 0 }
    }

    /// Takes a step, with the view after it and each channel's level. Gives those that have ended.
    pub fn step(&mut self, control: &Control, view: &View, levels: &[f32]) -> Vec<Repetition> {
        self.clock += 1;
        let mut ended = Vec::new();
        for direction in Direction::ALL {
            let (slot, channels) = (&mut self.open[direction as usize], self.channels[direction as usize]);
            if control.holds(direction) {
                let open = slot.get_or_insert(Open { began: self.clock - 1, ..Open::default() });
                // Waiting to relax is no exercise, though it counts in the time to let go.
                open.held_steps += u32::from(*view != View::Relax);
                open.last_tense = self.clock;
                open.last_of_use = is_of_use(direction, view).then_some(self.clock).or(open.last_of_use);
                open.was_overheld |= *view == View::Relax;
                for (sum, channel) in open.levels.iter_mut().zip(channels.into_iter().flatten()) {
                    *sum += f64::from(levels.get(channel).copied().unwrap_or(0.0));
                }
            } else if let Some(open) = slot {
                if control.is_unrecognised {
                    open.last_tense = self.clock;
                } else if self.clock - open.last_tense >= steps(self.constants.release_s) {
                    ended.extend(self.close(direction));
                }
            }
        }
        ended
    }

    /// Ends those under way, at a pause or at the end of the game.
    pub fn interrupt(&mut self) -> Vec<Repetition> {
        Direction::ALL.into_iter().filter_map(|direction| self.close(direction)).collect()
    }

    fn close(&mut self, direction: Direction) -> Option<Repetition> {
        let open = self.open[direction as usize]
            .take()
            .filter(|open| open.held_steps >= steps(self.constants.shortest_s))?;
        let was_released = open.last_tense < self.clock;
        let held_on = open.last_tense - open.last_of_use.unwrap_or(open.began);
        // A pause that falls within an ordinary release says nothing about it.
        let is_timed = held_on
            >= if open.last_of_use.is_some() && was_released { 1 } else { steps(self.constants.slip_s) };
        let [working, opposing] = open.levels;
        Some(Repetition {
            direction,
            held_s: seconds(open.held_steps),
            let_go_s: is_timed.then(|| seconds(held_on)),
            co_contraction: Some((opposing / working) as f32).filter(|share| share.is_finite()),
            was_released,
            was_overheld: open.was_overheld,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::Vec2;

    #[test]
    fn a_game_is_cut_into_repetitions_as_worked_out_on_paper() {
        let mut meter = RepetitionMeter {
            constants: &REVISIONS[0],
            channels: [Some([0, 1]); 4],
            open: [None; 4],
            clock: 0,
        };
        let (right, rest) = (Control::direct(Vec2::X), Control::default());
        let chase = View::Chase { position: Vec2::ZERO, target: Vec2::X };
        let mut found = Vec::new();
        for (control, view, duration_s) in [
            // A slip of the decoder, and then 0.4 s of holding on after the catch.
            (&right, &chase, 1.0),
            (&rest, &chase, 0.1),
            (&right, &chase, 0.5),
            (&right, &View::Wait, 0.4),
            (&rest, &View::Wait, 1.0),
            // A twitch, and a movement that is let go in time.
            (&right, &chase, 0.1),
            (&rest, &chase, 1.0),
            (&right, &chase, 0.3),
            (&rest, &chase, 1.0),
            // One that is never let go.
            (&right, &chase, 1.0),
            (&right, &View::Relax, 5.0),
        ] {
            (0..steps(duration_s)).for_each(|_| found.extend(meter.step(control, view, &[8.0, 2.0])));
        }
        found.extend(meter.interrupt());
        assert!(
            found.iter().all(|made| made.direction == Direction::Right && made.co_contraction == Some(0.25))
        );
        let found: Vec<_> = found
            .iter()
            .map(|made| (made.held_s, made.let_go_s, made.was_released, made.was_overheld))
            .collect();
        assert_eq!(
            found,
            [(1.9, Some(0.4), true, false), (0.3, None, true, false), (1.0, Some(5.0), false, true)]
        );
    }
}
