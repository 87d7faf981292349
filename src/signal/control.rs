//! The control signal that steers tasks and outputs, and how gestures map onto it.

use serde::{Deserialize, Serialize};

use super::Gesture;
use crate::language::msg;

/// x points right and y up.
pub type Vec2 = glam::DVec2;

/// A direction counts as held above this output. Each half of a pair has 0.71.
pub const HELD_OUTPUT: f64 = 0.4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    Left,
    Right,
    Up,
    Down,
}

impl Direction {
    /// In the order of [`Control::q`].
    pub const ALL: [Self; 4] = [Self::Left, Self::Right, Self::Up, Self::Down];

    pub fn name(self) -> &'static str {
        ["left", "right", "up", "down"][self as usize]
    }

    /// In the current language.
    pub fn in_words(self) -> &'static str {
        [msg!("direction-left"), msg!("direction-right"), msg!("direction-up"), msg!("direction-down")]
            [self as usize]
            .text()
    }

    pub fn unit(self) -> Vec2 {
        [Vec2::NEG_X, Vec2::X, Vec2::Y, Vec2::NEG_Y][self as usize]
    }

    pub fn opposite(self) -> Self {
        [Self::Right, Self::Left, Self::Down, Self::Up][self as usize]
    }
}

/// The arm that wears the band.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Arm {
    Left,
    #[default]
    Right,
}

/// What steers a task at one instant. The default stands still.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Control {
    /// Outputs for left, right, up and down, each from 0 to 1 (Lobov et al. 2018, fig. 1B).
    pub q: [f32; 4],
    /// Share of full speed, from 0 to 1.
    pub speed: f32,
    /// The same for the recognised gesture, whether or not it steers in a direction.
    pub gesture_speed: f32,
    /// The recognised gesture; none under direct input, without a signal, or when none is recognised.
    pub gesture: Option<Gesture>,
    /// The arm is doing something that is like no calibrated gesture, so nothing moves.
    pub is_unrecognised: bool,
    /// Smoothed muscle activity in the source's own unit, for effort tracking.
    pub muscle_level: f32,
}

impl Control {
    /// The control that a mouse, gamepad or keyboard gives; a length of 1 is full speed.
    pub fn direct(velocity: Vec2) -> Self {
        let heading = velocity.normalize_or_zero();
        let speed = velocity.length().min(1.0) as f32;
        let q = Direction::ALL.map(|direction| heading.dot(direction.unit()).max(0.0) as f32);
        Self { q, speed, muscle_level: speed, ..Self::default() }
    }

    /// Whether the gesture for `direction` is being made, alone or in a pair.
    pub fn holds(&self, direction: Direction) -> bool {
        self.direction().dot(direction.unit()) > HELD_OUTPUT
    }

    /// δ of Lobov et al. 2018, eq. 14.
    pub fn direction(&self) -> Vec2 {
        let [left, right, up, down] = self.q.map(f64::from);
        Vec2::new(right - left, up - down)
    }

    /// Velocity as a share of full speed; never longer than 1.
    pub fn velocity(&self) -> Vec2 {
        self.direction().clamp_length_max(1.0) * f64::from(self.speed)
    }
}

/// What a person means to do. Only simulated and recorded arms are told it.
#[derive(Clone, Debug, PartialEq)]
pub struct Intent {
    pub gesture: Gesture,
    /// 1 is the comfortable contraction of a calibration.
    pub effort: f64,
    /// A recorded arm keeps separate repetitions for calibration and for play.
    pub calibrating: bool,
}

impl Default for Intent {
    fn default() -> Self {
        Self { gesture: Gesture::rest(), effort: 0.0, calibrating: false }
    }
}

/// One gesture steering one way.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Binding {
    pub direction: Direction,
    pub gesture: Gesture,
    /// Multiplies the speed, so that a weak gesture can go as fast as the others.
    pub sensitivity: f32,
}

/// Which gesture steers which way. A direction without a binding cannot be moved in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Mapping(pub Vec<Binding>);

impl Mapping {
    /// Lobov et al. 2018: flexion and extension move sideways, radial up and ulnar down.
    pub fn wrist(arm: Arm) -> Self {
        Self::of(arm, ["radial", "ulnar"])
    }

    /// Ameri et al. 2018: flexion and extension move sideways, and forearm rotation turns the cursor.
    pub fn fitts(arm: Arm) -> Self {
        match arm {
            Arm::Right => Self::of(arm, ["supination", "pronation"]),
            Arm::Left => Self::of(arm, ["pronation", "supination"]),
        }
    }

    fn of(arm: Arm, [up, down]: [&str; 2]) -> Self {
        let names = match arm {
            Arm::Right => ["flexion", "extension", up, down],
            Arm::Left => ["extension", "flexion", up, down],
        };
        let bind = |(direction, name)| Binding { direction, gesture: Gesture::new(name), sensitivity: 1.0 };
        Self(Direction::ALL.into_iter().zip(names).map(bind).collect())
    }

    /// The same for the other arm.
    pub fn mirrored(mut self) -> Self {
        for binding in &mut self.0 {
            binding.direction = match binding.direction {
                Direction::Left => Direction::Right,
                Direction::Right => Direction::Left,
                along => along,
            };
        }
        self.0.sort_by_key(|binding| binding.direction);
        self
    }

    pub fn gesture(&self, direction: Direction) -> Option<&Gesture> {
        self.0.iter().find(|binding| binding.direction == direction).map(|binding| &binding.gesture)
    }

    /// The mapped single gestures.
    pub fn singles(&self) -> Vec<Gesture> {
        Direction::ALL.into_iter().filter_map(|direction| self.gesture(direction).cloned()).collect()
    }

    /// The compound gestures that move diagonally, in the order left-up, left-down, right-up, right-down.
    pub fn diagonals(&self) -> Vec<Gesture> {
        use Direction::*;
        [(Left, Up), (Left, Down), (Right, Up), (Right, Down)]
            .into_iter()
            .filter_map(|(across, along)| Some(Gesture::pair(self.gesture(across)?, self.gesture(along)?)))
            .collect()
    }

    /// 1 on each axis that can be steered at least one way, 0 on any other.
    pub fn free_axes(&self) -> Vec2 {
        let free = |pair: [Direction; 2]| f64::from(pair.iter().any(|&way| self.gesture(way).is_some()));
        Vec2::new(free([Direction::Left, Direction::Right]), free([Direction::Up, Direction::Down]))
    }

    /// On each axis that can be steered only one way, 1 or −1 for that way; 0 on any other.
    pub fn one_way_axes(&self) -> Vec2 {
        Direction::ALL.into_iter().filter(|&way| self.gesture(way).is_some()).map(Direction::unit).sum()
    }

    /// For somebody who can make only `gestures`. Those that it binds keep their directions, and others
    /// take the directions that are left.
    pub fn limited_to(&self, gestures: &[Gesture]) -> Self {
        let mut limited =
            Self(self.0.iter().filter(|binding| gestures.contains(&binding.gesture)).cloned().collect());
        let unbound = gestures.iter().filter(|gesture| !self.singles().contains(gesture));
        let mut vacant: Vec<_> =
            self.0.iter().filter(|binding| !gestures.contains(&binding.gesture)).collect();
        // A direction that completes an axis is worth more than one that opens another.
        vacant.sort_by_key(|binding| limited.gesture(binding.direction.opposite()).is_none());
        for (binding, gesture) in vacant.into_iter().zip(unbound) {
            limited.0.push(Binding { gesture: gesture.clone(), ..binding.clone() });
        }
        limited.0.sort_by_key(|binding| binding.direction);
        limited
    }

    /// At most two bindings, which are opposite ones where there are any.
    pub fn cut_to_two(mut self) -> Self {
        let one_way = self.one_way_axes();
        self.0.sort_by_key(|binding| (binding.direction.unit().dot(one_way) > 0.0, binding.direction));
        self.0.truncate(2);
        self
    }

    /// The unit vector in which `gesture` moves; zero for one that is not mapped.
    pub fn heading(&self, gesture: &Gesture) -> Vec2 {
        let bound = self.0.iter().filter(|binding| gesture.includes(binding.gesture.name()));
        bound.map(|binding| binding.direction.unit()).sum::<Vec2>().normalize_or_zero()
    }
}
