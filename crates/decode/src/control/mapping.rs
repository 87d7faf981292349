//! Which gesture steers in which direction.

use serde::{Deserialize, Serialize};

use super::drive::Drive;
use crate::signal::Gesture;

/// x points right and y up.
pub type Vec2 = glam::DVec2;

/// A direction on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum Direction {
    Left,
    Right,
    Up,
    Down,
}

impl Direction {
    /// In the order of [`Control::q`](crate::Control::q).
    pub const ALL: [Self; 4] = [Self::Left, Self::Right, Self::Up, Self::Down];

    /// Its name in files.
    pub fn name(self) -> &'static str {
        ["left", "right", "up", "down"][self as usize]
    }

    /// Its unit vector.
    pub fn unit(self) -> Vec2 {
        [Vec2::NEG_X, Vec2::X, Vec2::Y, Vec2::NEG_Y][self as usize]
    }

    /// The other direction of its axis.
    pub fn opposite(self) -> Self {
        [Self::Right, Self::Left, Self::Down, Self::Up][self as usize]
    }
}

/// The arm that wears the band.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum Arm {
    Left,
    #[default]
    Right,
}

/// One gesture steering one way.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Binding {
    /// The way that it steers.
    pub direction: Direction,
    /// A single gesture, never a pair.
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

    /// The same mapping for the other arm, with left and right swapped.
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

    /// The gesture that steers in `direction`, if any does.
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

    /// The velocity that `drive` asks for: towards the sum of its gestures' directions, at its strongest level.
    pub fn velocity(&self, drive: &Drive) -> Vec2 {
        let strongest = drive.strongest();
        let pull =
            |binding: &Binding| binding.direction.unit() * (drive.level(binding.gesture.name()) / strongest);
        self.0.iter().map(pull).sum::<Vec2>().normalize_or_zero() * strongest
    }

    /// The unit vector in which `gesture` moves; zero for one that is not mapped.
    pub fn heading(&self, gesture: &Gesture) -> Vec2 {
        let bound = self.0.iter().filter(|binding| gesture.includes(binding.gesture.name()));
        bound.map(|binding| binding.direction.unit()).sum::<Vec2>().normalize_or_zero()
    }
}
