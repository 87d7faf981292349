//! Glide's rules. A flight has one or two gates and then a nest, and flights follow each other.

use crate::tasks::prelude::*;

#[derive(Debug)]
pub struct Constants {
    scroller: Revision,
    /// The speed that gives full height. A comfortable contraction gives about 0.65.
    full_height_speed: f64,
    /// The owl follows the effort with this time constant, which evens out the EMG's own noise.
    smoothing_s: f64,
    /// The heights of the gates' middles.
    heights: [f64; 3],
    /// Half a gate's opening is `[0] + [1] × height`, since a firmer effort is less steady.
    half_gap: [f64; 2],
    /// The time to take off before a gate, to move on to a second one, and to land.
    take_off_s: f64,
    change_s: f64,
    landing_s: f64,
    /// A gate lasts `[0]` at level 1, and `[1]` longer with each further level.
    gate_s: [f64; 2],
    nest_s: f64,
    /// The share of a gate to spend within it, and of a nest to spend at rest.
    gate_share: f64,
    nest_share: f64,
    /// A gate earns points only after this much unbroken rest, and a nest only after this much flight.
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
    scroller: Revision::FIRST,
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

/// A gate's middle and half its opening, as shares of full height. Both are 0 for a nest.
#[derive(Clone, Copy, Debug, Default)]
pub struct Gate {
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
struct Spawner {
    constants: &'static Constants,
    seed: u64,
    lift: Direction,
    can_dive: bool,
    flights: u32,
    /// The heights of this flight's gates so far.
    gates: Vec<f64>,
}

impl Spawner {
    fn next(&mut self, spawn: &SpawnParameters) -> ScrollingTarget<Gate> {
        let constants = self.constants;
        // Above the standard difficulty only the openings change, so that nobody is rushed.
        let patience = (-constants.hurrying * spawn.difficulty.min(0.0)).exp2();
        let gates = if spawn.difficulty < constants.single_gate_below { 1 } else { 2 };
        let (approach_s, length_s, wanted, detail) = if self.gates.len() >= gates {
            self.gates.clear();
            self.flights += 1;
            (constants.landing_s * patience, constants.nest_s, ArmState::Rest, Gate::default())
        } else {
            let approach_s =
                if self.gates.is_empty() { constants.take_off_s * patience } else { constants.change_s };
            let mut heights = constants.heights.to_vec();
            heights.retain(|height| !self.gates.contains(height));
            Draws::new(self.seed, &format!("gate {}", spawn.number)).shuffle(&mut heights);
            self.gates.push(heights[0]);
            let standard_gap = constants.half_gap[0] + constants.half_gap[1] * heights[0];
            let half_gap =
                standard_gap * spawn.tolerance_factor * (-constants.narrowing * spawn.difficulty).exp2();
            let (way, sign) = if self.can_dive && self.flights % 2 == 1 {
                (self.lift.opposite(), -1.0)
            } else {
                (self.lift, 1.0)
            };
            let length_s = constants.gate_s[0] + constants.gate_s[1] * f64::from(spawn.level - 1);
            (approach_s, length_s, ArmState::Moving(way), Gate { height: sign * heights[0], half_gap })
        };
        let (due, length) = (spawn.from + steps(approach_s), steps(length_s));
        ScrollingTarget {
            begins: spawn.from,
            due,
            length,
            ends: due + length,
            wanted,
            detail,
            verdict: Verdict::Open,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Glide {
    pub scroller: Scroller<Gate>,
    /// A share of full height, negative in a dive.
    pub height: f64,
    /// Whether the arm has rested since the last flight, without which gates earn nothing.
    pub is_rested: bool,
    spawner: Spawner,
    /// Steps in the air since the last nest, by an arm that was rested.
    flown_steps: u32,
    /// While the current target has been due: the number of right steps, and the sum of the errors in height.
    right_steps: u32,
    error_sum: f64,
}

impl Glide {
    pub fn new(settings: ScrollerSettings, mapping: &Mapping, seed: u64, revision: Revision) -> Self {
        let (constants, lift) = (revision.row_of(REVISIONS), lift_of(mapping));
        let can_dive = mapping.gesture(lift.opposite()).is_some();
        let mut glide = Self {
            scroller: Scroller::new(settings, constants.scroller),
            height: 0.0,
            is_rested: false,
            spawner: Spawner { constants, seed, lift, can_dive, flights: 0, gates: Vec::new() },
            flown_steps: 0,
            right_steps: 0,
            error_sum: 0.0,
        };
        glide.scroller.spawn_targets(|spawn| glide.spawner.next(spawn));
        glide
    }

    pub fn can_dive(&self) -> bool {
        self.spawner.can_dive
    }

    fn fly(&mut self, control: &Control) {
        let Spawner { constants, lift, can_dive, .. } = self.spawner;
        let effort = control.velocity().dot(lift.unit()) / constants.full_height_speed;
        let wished = effort.clamp(if can_dive { -1.0 } else { 0.0 }, 1.0);
        self.height += (wished - self.height) * STEP_S / constants.smoothing_s;
    }

    fn judge(&mut self, row: &ScrollerRow, gate: Gate) -> Verdict {
        let (constants, is_nest) = (self.spawner.constants, row.wanted == ArmState::Rest);
        if self.scroller.trial_steps() == 1 {
            self.right_steps = 0;
            self.error_sum = 0.0;
            self.is_rested &= !is_nest;
        }
        self.flown_steps += u32::from(self.is_rested && !is_nest && row.doing == row.wanted);
        if row.is_due() {
            let error = (self.height - gate.height).abs();
            // A wide opening may reach down to the ground, where an owl that never flew must not pass.
            let is_right = row.doing == row.wanted && (is_nest || error <= gate.half_gap);
            self.right_steps += u32::from(is_right);
            self.error_sum += error;
        }
        if !self.scroller.is_last_step_of_trial() {
            return Verdict::Open;
        }
        let length = f64::from(steps(row.length_s));
        let share = f64::from(self.right_steps) / length;
        let (is_won, exactness) = if is_nest {
            let has_flown = std::mem::take(&mut self.flown_steps) >= steps(constants.flown_s);
            (has_flown && share >= constants.nest_share, share)
        } else {
            (self.is_rested && share >= constants.gate_share, 1.0 - self.error_sum / length / gate.half_gap)
        };
        if is_won { self.scroller.success(exactness) } else { Verdict::Lost }
    }
}

impl Machine for Glide {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        self.fly(control);
        self.scroller.spawn_targets(|spawn| self.spawner.next(spawn));
        let row = self.scroller.advance(control, events);
        self.is_rested |= self.scroller.rest_steps >= steps(self.spawner.constants.rested_s);
        let (Some(row), Some(gate)) = (row, self.scroller.current().map(|prize| prize.detail)) else {
            return;
        };
        let verdict = self.judge(&row, gate);
        let row =
            GlideRow { common: ScrollerRow { verdict, ..row }, target: gate.height, height: self.height };
        self.scroller.record(row.to_logged(), verdict, events);
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.scroller.void_trial(events);
    }

    fn is_finished(&self) -> bool {
        self.scroller.is_finished()
    }

    fn view(&self) -> View {
        match self.scroller.next_on_screen() {
            _ if self.scroller.awaits_release() => View::Relax,
            Some(prize) if self.scroller.ready_in_s() == 0.0 => {
                let target = if self.is_rested { prize.detail.height } else { 0.0 };
                View::Height { lift: self.spawner.lift, target, shown: self.height }
            }
            _ => View::Wait,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GlideRow {
    pub common: ScrollerRow,
    /// Shares of full height. They are 0 at the nests, and negative in a dive.
    pub target: f64,
    pub height: f64,
}

impl AsRef<ScrollerRow> for GlideRow {
    fn as_ref(&self) -> &ScrollerRow {
        &self.common
    }
}

/// The shared row with two more columns, and with this game's own name for the column of what is wanted.
impl Row for GlideRow {
    const COLUMNS: &[RowColumn] = &{
        let &[level, due, length, wanted, doing, earned] = ScrollerRow::COLUMNS else { unreachable!() };
        let meaning = "The direction whose gesture the gate needs, or rest for a nest";
        let gate = RowColumn { names: "gate", meaning, ..wanted };
        let meaning = "Of full height; negative in a dive";
        let heights = RowColumn { names: "target_height height", unit: "share", meaning, ..due };
        [level, due, length, gate, doing, earned, heights]
    };
    const HAS_START_ROW: bool = ScrollerRow::HAS_START_ROW;
    const IS_SCORED_UNFINISHED: bool = ScrollerRow::IS_SCORED_UNFINISHED;
    const IS_SINGLE_PRECISION: bool = true;
    const LOGGED_AS_STEPS: &[usize] = ScrollerRow::LOGGED_AS_STEPS;

    fn time_s(&self) -> f64 {
        self.common.time_s
    }

    fn trial(&self) -> u32 {
        self.common.trial
    }

    fn values(&self) -> impl Iterator<Item = f64> {
        self.common.values().chain([self.target, self.height])
    }

    fn from_values(time_s: f64, trial: u32, values: &[f64]) -> Option<Self> {
        let (first, &[target, height]) = values.split_last_chunk()?;
        let common = ScrollerRow::from_values(time_s, trial, first)?;
        (target.is_finite() && height.is_finite()).then_some(Self { common, target, height })
    }
}
