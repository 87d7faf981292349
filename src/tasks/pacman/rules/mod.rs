//! The game's rules.

mod cherry;
mod constants;
mod row;
#[cfg(test)]
mod tests;

use self::constants::Constants;
use super::settings::{MAX_DIFFICULTY, PacmanSettings};
use crate::signal::{Control, Revision, Vec2};
use crate::task::{Event, Level, Machine, Outcome, Row, STEP_S, TrialEnd, View, seconds, steps};

pub use cherry::Cherry;
pub use constants::{HALF_FIELD, PACMAN_RADIUS, REVISIONS};
pub use row::PacmanRow;

#[derive(Clone, Debug)]
pub struct Pacman {
    pub position: Vec2,
    pub cherry: Option<Cherry>,
    pub score: u32,
    /// Counted from 1.
    pub level: u32,
    pub caught_in_level: u32,
    settings: PacmanSettings,
    constants: &'static Constants,
    seed: u64,
    free_axes: Vec2,
    difficulty: f64,
    /// Steps of "get ready" that are left; the game's clock stands still in them.
    ready_steps: u32,
    gap_steps: u32,
    clock_steps: u32,
    /// Steps given back after voided trials.
    refunded_steps: u32,
    cherries_offered: u32,
    last_cherry_origin: Vec2,
    /// The trial as it began, to offer it again.
    opening: Option<(Vec2, Cherry)>,
    trial: u32,
    segment: u32,
}

impl Pacman {
    pub fn new(settings: PacmanSettings, free_axes: Vec2, seed: u64, revision: Revision) -> Self {
        let constants = revision.row_of(REVISIONS);
        Self {
            position: Vec2::ZERO,
            cherry: None,
            score: 0,
            level: 1,
            caught_in_level: 0,
            difficulty: settings.adaptation.difficulty,
            settings,
            constants,
            seed,
            free_axes,
            ready_steps: steps(constants.ready_s),
            gap_steps: 0,
            clock_steps: 0,
            refunded_steps: 0,
            cherries_offered: 0,
            last_cherry_origin: Vec2::ZERO,
            opening: None,
            trial: 0,
            segment: 0,
        }
    }

    pub fn current_level(&self) -> &Level {
        &self.settings.levels[self.level as usize - 1]
    }

    pub fn time_left_s(&self) -> f64 {
        seconds((steps(self.settings.duration_s) + self.refunded_steps).saturating_sub(self.clock_steps))
    }

    /// The countdown before play begins or resumes.
    pub fn ready_in_s(&self) -> f64 {
        seconds(self.ready_steps)
    }

    fn offer_cherry(&mut self, events: &mut Vec<Event>, control: &Control) {
        let (position, cherry) = self.opening.take().unwrap_or_else(|| self.next_opening());
        self.opening = Some((position, cherry.clone()));
        self.position = position;
        self.cherry = Some(cherry);
        self.trial += 1;
        self.report_row(control, events);
    }

    fn next_opening(&mut self) -> (Vec2, Cherry) {
        self.cherries_offered += 1;
        let (number, previous) = (self.cherries_offered, self.last_cherry_origin);
        let mut cherry = Cherry::new(
            self.seed,
            number,
            previous,
            self.current_level(),
            self.difficulty,
            self.free_axes,
            self.constants,
        );
        let mut position = self.position;
        if let Some(focus) = self.settings.adaptation.focus {
            cherry.place_for_practice(focus, &mut position);
        }
        self.last_cherry_origin = cherry.position;
        (position, cherry)
    }

    fn move_pacman(&mut self, control: &Control) {
        let mut velocity = control.velocity() * self.free_axes;
        if let Some(cherry) = &self.cherry {
            // Steering help changes the direction of a move, and never moves a resting player.
            let helped = (cherry.position - self.position).normalize_or_zero() * velocity.length();
            velocity = velocity.lerp(helped, self.settings.adaptation.assist);
        }
        let limit = HALF_FIELD - PACMAN_RADIUS;
        self.position = (self.position + velocity * self.constants.full_speed * STEP_S).clamp(-limit, limit);
    }

    fn report_row(&self, control: &Control, events: &mut Vec<Event>) {
        events.extend(self.cherry.iter().map(|cherry| {
            let row = PacmanRow {
                time_s: seconds(self.clock_steps),
                trial: self.trial,
                segment: self.segment,
                level: self.level,
                pacman: self.position,
                cherry: cherry.position,
                q: control.q.map(f64::from),
            };
            Event::Row(row.to_logged())
        }));
    }

    fn end_trial(&mut self, outcome: Outcome, events: &mut Vec<Event>) {
        let Some(cherry) = self.cherry.take() else { return };
        let caught = outcome == Outcome::Hit;
        let base = self.constants.base_points;
        let points = if caught { self.level * (base + base * cherry.life_left()).round() as u32 } else { 0 };
        if self.settings.adaptation.adaptive {
            let change = match outcome {
                Outcome::Hit => self.constants.harder_per_catch,
                Outcome::Missed => -self.constants.easier_per_miss,
                _ => 0.0,
            };
            self.difficulty = (self.difficulty + change).clamp(-MAX_DIFFICULTY, MAX_DIFFICULTY);
        }
        let end = TrialEnd::new(self.trial, outcome, seconds(cherry.age_steps), 0);
        events.push(Event::TrialEnded(TrialEnd {
            level: self.level,
            points,
            difficulty: self.difficulty,
            ..end
        }));
        self.score += points;
        self.caught_in_level += u32::from(caught);
        if self.caught_in_level >= self.current_level().cherries {
            self.level = (self.level + 1).min(self.settings.levels.len() as u32);
            self.caught_in_level = 0;
        }
        if outcome == Outcome::Voided {
            self.refunded_steps += cherry.age_steps;
        } else {
            self.opening = None;
            self.gap_steps = steps(self.constants.between_cherries_s);
        }
    }
}

impl Machine for Pacman {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        if self.is_finished() {
            return;
        }
        if self.ready_steps > 0 {
            self.ready_steps -= 1;
            return;
        }
        self.clock_steps += 1;
        self.move_pacman(control);
        if let Some(cherry) = &mut self.cherry {
            cherry.step(&self.settings.levels[self.level as usize - 1], self.position);
            let caught = cherry.position.distance(self.position) < PACMAN_RADIUS + cherry.radius;
            let vanished = cherry.life_left() <= 0.0;
            self.report_row(control, events);
            if caught || vanished {
                self.end_trial(if caught { Outcome::Hit } else { Outcome::Missed }, events);
            }
        } else if self.gap_steps > 0 {
            self.gap_steps -= 1;
        } else {
            self.offer_cherry(events, control);
        }
        if self.is_finished() {
            self.end_trial(Outcome::Unfinished, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.end_trial(Outcome::Voided, events);
        if let Some((position, _)) = self.opening {
            self.position = position;
        }
        self.ready_steps = steps(self.constants.ready_s);
    }

    /// A game goes on where it stopped; the new segment keeps scores from spanning the pause.
    fn pause(&mut self, _events: &mut Vec<Event>) {
        self.segment += 1;
        self.ready_steps = self.ready_steps.max(steps(self.constants.ready_after_pause_s));
    }

    fn is_finished(&self) -> bool {
        self.time_left_s() <= 0.0
    }

    fn view(&self) -> View {
        match &self.cherry {
            Some(cherry) if self.ready_steps == 0 => {
                View::Chase { position: self.position, target: cherry.position }
            }
            _ => View::Wait,
        }
    }
}
