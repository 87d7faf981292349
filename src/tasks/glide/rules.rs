//! The rules of a flight: one gate or two, and then a nest, over and over.

use super::row::GlideRow;
use crate::signal::{Control, Direction, Draws, Mapping, Revision};
use crate::task::{
    Doing, Event, Machine, Moment, Prize, Round, RoundSettings, Row, STEP_S, Terms, Verdict, View, steps,
};

#[derive(Debug)]
pub struct Constants {
    round: Revision,
    /// The speed that gives full height. A comfortable contraction gives about 0.65.
    full_height_speed: f64,
    /// The owl follows the effort with this time constant, which evens out the EMG's own noise.
    smoothing_s: f64,
    /// The heights of the gates' middles.
    heights: [f64; 3],
    /// Half a gate's opening is the first, and the second times its height, as a firmer effort is less steady.
    half_gap: [f64; 2],
    /// The time to take off before a gate, to move on to a second one, and to land.
    take_off_s: f64,
    change_s: f64,
    landing_s: f64,
    /// A gate lasts the first at level 1, and the second more with each level.
    gate_s: [f64; 2],
    nest_s: f64,
    /// The share of a gate to spend within it, and of a nest to spend at rest.
    gate_share: f64,
    nest_share: f64,
    /// Gates count after this much unbroken rest, and a nest after this much flight.
    rested_s: f64,
    flown_s: f64,
    /// Below this difficulty a flight has one gate, so that no hold grows long.
    single_gate_below: f64,
    /// Each unit of difficulty divides the openings, and the times to take off and land, by 2 to these powers.
    narrowing: f64,
    hurrying: f64,
}

/// A row for each revision of the rules. Stored logs replay by their row, so add one and edit none.
pub const REVISIONS: &[Constants] = &[Constants {
    round: Revision::FIRST,
    full_height_speed: 0.8,
    smoothing_s: 0.35,
    heights: [0.35, 0.55, 0.75],
    half_gap: [0.11, 0.12],
    take_off_s: 2.4,
    change_s: 1.8,
    landing_s: 1.6,
    gate_s: [1.0, 0.12],
    nest_s: 1.2,
    gate_share: 0.6,
    nest_share: 0.7,
    rested_s: 0.5,
    flown_s: 0.5,
    single_gate_below: -1.0,
    narrowing: 0.45,
    hurrying: 0.45,
}];

/// Both are 0 for a nest.
#[derive(Clone, Copy, Debug, Default)]
pub struct Opening {
    pub height: f64,
    pub half_gap: f64,
}

/// The gesture that lifts: extension where there is a choice, as the hand then rises with the owl.
pub fn lift_of(mapping: &Mapping) -> Direction {
    let lifting = mapping.0.iter().max_by_key(|binding| {
        (binding.gesture.is("extension"), matches!(binding.direction, Direction::Up | Direction::Right))
    });
    lifting.map_or(Direction::Up, |binding| binding.direction)
}

#[derive(Clone, Debug)]
struct Course {
    constants: &'static Constants,
    seed: u64,
    lift: Direction,
    can_dive: bool,
    flights: u32,
    /// The heights of this flight's gates so far.
    gates: Vec<f64>,
}

impl Course {
    fn next(&mut self, terms: &Terms) -> Prize<Opening> {
        let constants = self.constants;
        // Above the standard difficulty only the openings change, so that nobody is rushed.
        let patience = (-constants.hurrying * terms.difficulty.min(0.0)).exp2();
        let gates = if terms.difficulty < constants.single_gate_below { 1 } else { 2 };
        let (approach_s, length_s, wanted, detail) = if self.gates.len() >= gates {
            self.gates.clear();
            self.flights += 1;
            (constants.landing_s * patience, constants.nest_s, Doing::Rest, Opening::default())
        } else {
            let approach_s =
                if self.gates.is_empty() { constants.take_off_s * patience } else { constants.change_s };
            let mut heights = constants.heights.to_vec();
            heights.retain(|height| !self.gates.contains(height));
            Draws::new(self.seed, &format!("gate {}", terms.number)).shuffle(&mut heights);
            self.gates.push(heights[0]);
            let standard_gap = constants.half_gap[0] + constants.half_gap[1] * heights[0];
            let half_gap = standard_gap * terms.leeway * (-constants.narrowing * terms.difficulty).exp2();
            let (way, sign) = if self.can_dive && self.flights % 2 == 1 {
                (self.lift.opposite(), -1.0)
            } else {
                (self.lift, 1.0)
            };
            let length_s = constants.gate_s[0] + constants.gate_s[1] * f64::from(terms.level - 1);
            (approach_s, length_s, Doing::Moving(way), Opening { height: sign * heights[0], half_gap })
        };
        let (mark, length) = (terms.from + steps(approach_s), steps(length_s));
        Prize {
            begins: terms.from,
            mark,
            length,
            ends: mark + length,
            wanted,
            detail,
            verdict: Verdict::Open,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Glide {
    pub round: Round<Opening>,
    /// A share of full height, negative in a dive.
    pub height: f64,
    /// Whether the arm has rested since the last flight, without which gates earn nothing.
    pub is_rested: bool,
    course: Course,
    /// Steps in the air since the last nest, by an arm that was rested.
    flown_steps: u32,
    /// Of the steps in which the present prize has been due: those that were right, and the sum of their errors.
    right_steps: u32,
    error_sum: f64,
}

impl Glide {
    pub fn new(settings: RoundSettings, mapping: &Mapping, seed: u64, revision: Revision) -> Self {
        let (constants, lift) = (revision.row_of(REVISIONS), lift_of(mapping));
        let can_dive = mapping.gesture(lift.opposite()).is_some();
        let mut glide = Self {
            round: Round::new(settings, constants.round),
            height: 0.0,
            is_rested: false,
            course: Course { constants, seed, lift, can_dive, flights: 0, gates: Vec::new() },
            flown_steps: 0,
            right_steps: 0,
            error_sum: 0.0,
        };
        glide.round.lay(|terms| glide.course.next(terms));
        glide
    }

    pub fn can_dive(&self) -> bool {
        self.course.can_dive
    }

    fn fly(&mut self, control: &Control) {
        let Course { constants, lift, can_dive, .. } = self.course;
        let effort = control.velocity().dot(lift.unit()) / constants.full_height_speed;
        let wished = effort.clamp(if can_dive { -1.0 } else { 0.0 }, 1.0);
        self.height += (wished - self.height) * STEP_S / constants.smoothing_s;
    }

    fn judge(&mut self, moment: &Moment, opening: Opening) -> Verdict {
        let (constants, is_nest) = (self.course.constants, moment.wanted == Doing::Rest);
        if self.round.trial_steps() == 1 {
            self.right_steps = 0;
            self.error_sum = 0.0;
            self.is_rested &= !is_nest;
        }
        self.flown_steps += u32::from(self.is_rested && !is_nest && moment.doing == moment.wanted);
        if moment.is_due() {
            let error = (self.height - opening.height).abs();
            // A wide opening may reach down to the ground, where an owl that never flew must not pass.
            let is_right = moment.doing == moment.wanted && (is_nest || error <= opening.half_gap);
            self.right_steps += u32::from(is_right);
            self.error_sum += error;
        }
        if !self.round.is_last_step_of_trial() {
            return Verdict::Open;
        }
        let length = f64::from(steps(moment.length_s));
        let share = f64::from(self.right_steps) / length;
        let (is_won, exactness) = if is_nest {
            let has_flown = std::mem::take(&mut self.flown_steps) >= steps(constants.flown_s);
            (has_flown && share >= constants.nest_share, share)
        } else {
            (
                self.is_rested && share >= constants.gate_share,
                1.0 - self.error_sum / length / opening.half_gap,
            )
        };
        if is_won { self.round.success(exactness) } else { Verdict::Lost }
    }
}

impl Machine for Glide {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        self.fly(control);
        self.round.lay(|terms| self.course.next(terms));
        let moment = self.round.advance(control, events);
        self.is_rested |= self.round.calm_steps >= steps(self.course.constants.rested_s);
        let (Some(moment), Some(opening)) = (moment, self.round.current().map(|prize| prize.detail)) else {
            return;
        };
        let verdict = self.judge(&moment, opening);
        let row =
            GlideRow { moment: Moment { verdict, ..moment }, target: opening.height, height: self.height };
        self.round.record(row.to_logged(), verdict, events);
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.round.void_trial(events);
    }

    fn is_finished(&self) -> bool {
        self.round.is_finished()
    }

    fn view(&self) -> View {
        match self.round.next_on_screen() {
            _ if self.round.awaits_release() => View::Relax,
            Some(prize) if self.round.ready_in_s() == 0.0 => {
                let target = if self.is_rested { prize.detail.height } else { 0.0 };
                View::Height { lift: self.course.lift, target, shown: self.height }
            }
            _ => View::Wait,
        }
    }
}
