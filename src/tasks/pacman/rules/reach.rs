//! The part of the field that a player's gestures reach.

use super::constants::{HALF_FIELD, PACMAN_RADIUS};
use crate::signal::{Mapping, Vec2};

#[derive(Clone, Copy, Debug)]
pub struct Reach {
    /// 1 on each axis that can be steered at all.
    pub free_axes: Vec2,
    /// On each axis that has only one gesture, 1 or −1 for its way. Home is the wall behind.
    pub one_way: Vec2,
}

impl Reach {
    pub fn of(mapping: &Mapping) -> Self {
        Self { free_axes: mapping.free_axes(), one_way: mapping.one_way_axes() }
    }

    pub fn two_way_axes(self) -> Vec2 {
        self.free_axes - self.one_way.abs()
    }

    pub fn home(self) -> Vec2 {
        Vec2::ZERO - self.one_way * (HALF_FIELD - PACMAN_RADIUS)
    }

    /// The corners of the box from −`half` to `half`, less what is within `clearance` of home.
    pub fn bounds(self, half: Vec2, clearance: f64) -> (Vec2, Vec2) {
        let nearest = self.home() + self.one_way * clearance;
        (
            Vec2::select(self.one_way.cmpgt(Vec2::ZERO), nearest, -half),
            Vec2::select(self.one_way.cmplt(Vec2::ZERO), nearest, half),
        )
    }

    /// Moves a place in the whole box to its like within those bounds.
    pub fn squeeze(self, place: Vec2, half: Vec2, clearance: f64) -> Vec2 {
        let (low, high) = self.bounds(half, clearance);
        Vec2::select(
            self.one_way.cmpeq(Vec2::ZERO),
            place,
            low + (high - low) * (place + half) / (2.0 * half),
        )
    }
}
