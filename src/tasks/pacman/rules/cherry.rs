//! Where cherries appear and how they move.

use std::f64::consts::TAU;

use super::HALF_FIELD;
use super::constants::Constants;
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
    free_axes: Vec2,
    /// Seeds all its later choices.
    course: u64,
    constants: &'static Constants,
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
        free_axes: Vec2,
        constants: &'static Constants,
    ) -> Self {
        let mut draws = Draws::new(seed, &format!("cherry {number}"));
        let room = (HALF_FIELD - constants.margin) * free_axes;
        let mut draw = || Vec2::new(draws.uniform(-1.0..1.0), draws.uniform(-1.0..1.0)) * room;
        let position = (0..100)
            .map(|_| draw())
            .find(|place| place.distance(previous) >= constants.min_hop)
            .unwrap_or(room);
        Self {
            position,
            radius: level.radius,
            age_steps: 0,
            lifetime_steps: steps(level.lifetime_s * (-difficulty).exp2()).max(1),
            heading: Vec2::from_angle(draws.uniform(0.0..TAU)),
            speed: level.speed * (difficulty.min(0.0)).exp2(),
            turn_rad_s: 0.0,
            free_axes,
            course: draws.seed(),
            constants,
        }
    }

    /// Sometimes moves the cherry to where `focus` leads, and pacman back if it has no room to go there.
    pub fn place_for_practice(&mut self, focus: Direction, pacman: &mut Vec2) {
        let way = focus.unit() * self.free_axes;
        let mut draws = Draws::new(self.course, "practice");
        if way == Vec2::ZERO || !draws.chance(self.constants.focus_share) {
            return;
        }
        let room = HALF_FIELD - self.constants.margin;
        let reach = room.dot(way.abs());
        let hop = draws.uniform(self.constants.min_hop + 1.0..self.constants.min_hop + 3.0);
        *pacman -= way * (pacman.dot(way) + hop - reach).max(0.0);
        let aside = way.perp() * self.free_axes * draws.uniform(-1.0..1.0);
        self.position = (*pacman + way * hop + aside).clamp(-room, room);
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
        self.position += self.heading * self.free_axes * self.speed * STEP_S;
        let limit = HALF_FIELD - self.radius;
        for axis in 0..2 {
            if self.position[axis].abs() > limit[axis] {
                self.position[axis] = limit[axis].copysign(self.position[axis]);
                self.heading[axis] = self.heading[axis].copysign(-self.position[axis]);
            }
        }
    }

    /// From 1 when it appears to 0 when it vanishes.
    pub fn life_left(&self) -> f64 {
        1.0 - f64::from(self.age_steps) / f64::from(self.lifetime_steps)
    }
}
