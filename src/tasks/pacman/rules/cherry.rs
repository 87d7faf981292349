//! Where cherries appear and how they move.

use std::f64::consts::TAU;

use super::HALF_FIELD;
use super::constants::{Constants, PACMAN_RADIUS};
use super::reach::Reach;
use crate::signal::{Direction, Draws, Vec2};
use crate::task::{Level, STEP_S, steps};

#[derive(Clone, Debug)]
pub struct Cherry {
    pub position: Vec2,
    pub radius: f64,
    pub age_steps: u32,
    pub lifetime_steps: u32,
    heading: Vec2,
    speed: f64,
    turn_rad_s: f64,
    reach: Reach,
    /// Seeds all its later choices.
    course: u64,
    constants: &'static Constants,
}

/// How far from home a cherry stays, so that resting there catches none.
fn clearance(radius: f64, constants: &Constants) -> f64 {
    PACMAN_RADIUS + radius + constants.home_clearance
}

impl Cherry {
    /// The `number`th cherry of a game. Its place and course follow from the seed and the place where
    /// the one before appeared, never from the player, so that two people get the same cherries.
    pub fn new(
        seed: u64,
        number: u32,
        previous: Vec2,
        level: &Level,
        difficulty: f64,
        reach: Reach,
        constants: &'static Constants,
    ) -> Self {
        let mut draws = Draws::new(seed, &format!("cherry {number}"));
        let room = (HALF_FIELD - constants.margin) * reach.free_axes;
        let within_reach = |place| reach.squeeze(place, room, clearance(level.radius, constants));
        let mut draw = || within_reach(Vec2::new(draws.uniform(-1.0..1.0), draws.uniform(-1.0..1.0)) * room);
        let position = (0..100)
            .map(|_| draw())
            .find(|place| place.distance(previous) >= constants.min_hop)
            .unwrap_or(within_reach(room));
        Self {
            position,
            radius: level.radius,
            age_steps: 0,
            lifetime_steps: steps(level.lifetime_s * (-difficulty).exp2()).max(1),
            heading: Vec2::from_angle(draws.uniform(0.0..TAU)),
            speed: level.speed * (difficulty.min(0.0)).exp2(),
            turn_rad_s: 0.0,
            reach,
            course: draws.seed(),
            constants,
        }
    }

    /// Sometimes moves the cherry to where `focus` leads, and pacman back if it has no room to go there.
    pub fn place_for_practice(&mut self, focus: Direction, pacman: &mut Vec2) {
        let way = focus.unit() * self.reach.two_way_axes();
        let mut draws = Draws::new(self.course, "practice");
        if way == Vec2::ZERO || !draws.chance(self.constants.focus_share) {
            return;
        }
        let room = HALF_FIELD - self.constants.margin;
        let reach = room.dot(way.abs());
        let hop = draws.uniform(self.constants.min_hop + 1.0..self.constants.min_hop + 3.0);
        *pacman -= way * (pacman.dot(way) + hop - reach).max(0.0);
        let aside = way.perp() * self.reach.free_axes * draws.uniform(-1.0..1.0);
        let (low, high) = self.reach.bounds(room, clearance(self.radius, self.constants));
        self.position = (*pacman + way * hop + aside).max(low).min(high);
    }

    pub fn step(&mut self, level: &Level, pacman: Vec2) {
        if self.age_steps.is_multiple_of(steps(1.0)) {
            self.turn_rad_s = level.turn_rad_s
                * Draws::new(self.course ^ u64::from(self.age_steps), "turn").uniform(-1.0..1.0);
        }
        self.age_steps += 1;
        let away = self.position - pacman;
        let alarm = level.flee * (1.0 - away.length() / self.constants.alarm_distance).max(0.0);
        let flee_rad_s = self.constants.flee_rad_s * alarm * self.heading.perp_dot(away).signum();
        self.heading = Vec2::from_angle((self.turn_rad_s + flee_rad_s) * STEP_S).rotate(self.heading);
        self.position += self.heading * self.reach.free_axes * self.speed * STEP_S;
        let (low, high) = self.reach.bounds(HALF_FIELD - self.radius, clearance(self.radius, self.constants));
        for axis in 0..2 {
            let inside = self.position[axis].max(low[axis]).min(high[axis]);
            if inside != self.position[axis] {
                self.heading[axis] = self.heading[axis].copysign(inside - self.position[axis]);
                self.position[axis] = inside;
            }
        }
    }

    /// From 1 when it appears to 0 when it vanishes.
    pub fn life_left(&self) -> f64 {
        1.0 - f64::from(self.age_steps) / f64::from(self.lifetime_steps)
    }
}
