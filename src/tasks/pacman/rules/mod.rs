//! The game's rules.

mod cherry;
mod constants;
mod offering;
mod reach;
mod row;
#[cfg(test)]
mod tests;
mod twist;

use self::constants::Constants;
use self::reach::Reach;
use super::settings::PacmanSettings;
use crate::signal::{Control, Direction, Mapping, Revision, Vec2};
use crate::task::{
    Event, HoldGuard, Level, MAX_DIFFICULTY, Machine, Outcome, Row, STEP_S, TrialEnd, View, seconds, steps,
};

pub use cherry::Cherry;
pub use constants::{HALF_FIELD, PACMAN_RADIUS, REVISIONS};
pub use offering::Bud;
pub use row::PacmanRow;
pub use twist::{Fruit, Twist};

#[derive(Clone, Debug)]
pub struct Pacman {
    pub position: Vec2,
    pub cherry: Option<Cherry>,
    /// A peach that waits for the arm to rest. Its trial begins when it is ripe.
    pub bud: Option<Bud>,
    /// Catches in a row, in a level that chains them.
    pub chain: u32,
    pub score: u32,
    /// Counted from 1.
    pub level: u32,
    pub caught_in_level: u32,
    settings: PacmanSettings,
    constants: &'static Constants,
    seed: u64,
    reach: Reach,
    guard: Option<HoldGuard>,
    difficulty: f64,
    /// Steps of "get ready" that are left; the game's clock stands still in them.
    ready_steps: u32,
    gap_steps: u32,
    clock_steps: u32,
    /// Steps given back after voided trials.
    refunded_steps: u32,
    cherries_offered: u32,
    last_cherry_origin: Vec2,
    /// Where a melon has just been caught.
    split_melon: Option<Vec2>,
    /// The trial as it began, to offer it again.
    opening: Option<(Vec2, Cherry)>,
    trial: u32,
    segment: u32,
}

impl Pacman {
    pub fn new(settings: PacmanSettings, mapping: &Mapping, seed: u64, revision: Revision) -> Self {
        let (constants, reach) = (revision.row_of(REVISIONS), Reach::of(mapping));
        Self {
            position: reach.home(),
            guard: settings.adaptation.hold_rule.clone().map(HoldGuard::new),
            cherry: None,
            bud: None,
            chain: 0,
            split_melon: None,
            score: 0,
            level: 1,
            caught_in_level: 0,
            difficulty: settings.adaptation.difficulty,
            settings,
            constants,
            seed,
            reach,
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

    /// Where pacman drifts back to, if he does.
    pub fn home(&self) -> Option<Vec2> {
        (self.reach.one_way != Vec2::ZERO && self.reach.two_way_axes() == Vec2::ZERO)
            .then(|| self.reach.home())
    }

    /// False while the movement that made the last catch is still held.
    pub fn can_catch(&self) -> bool {
        self.guard.as_ref().is_none_or(HoldGuard::may_earn)
    }

    /// The direction to let go of, while the game waits for that.
    pub fn awaited_release(&self) -> Option<Direction> {
        self.guard.as_ref()?.awaited()
    }

    fn watch_holds(&mut self, control: &Control) {
        let gap = self.cherry.as_ref().map(|cherry| cherry.position - self.position);
        if let Some(guard) = &mut self.guard {
            guard.watch(control, |way| gap.is_some_and(|gap| gap.dot(way.unit()) <= 0.0));
        }
    }

    fn move_pacman(&mut self, control: &Control) {
        let mut velocity = control.velocity() * self.reach.free_axes;
        if let Some(cherry) = &self.cherry {
            // Steering help changes the direction of a move, and never moves a resting player.
            let helped = (cherry.position - self.position).normalize_or_zero() * velocity.length();
            velocity = velocity.lerp(helped, self.settings.adaptation.assist);
        }
        if control.q == [0.0; 4] && !control.is_unrecognised {
            velocity -= self.reach.one_way * self.constants.drift_speed / self.constants.full_speed;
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
        let is_chained = caught && self.twist().is_some_and(Twist::is_chained);
        if outcome != Outcome::Voided {
            self.chain =
                if is_chained { (self.chain + 1).min(self.constants.twists.longest_chain) } else { 0 };
        }
        let worth = self.level * cherry.fruit.worth(&self.constants.twists) * self.chain.max(1);
        let points = if caught { worth * (base + base * cherry.life_left()).round() as u32 } else { 0 };
        self.split_melon = (caught && cherry.fruit == Fruit::Melon).then_some(cherry.position);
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
        if let Some(guard) = self.guard.as_mut().filter(|_| caught) {
            guard.earn();
        }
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
            self.gap_steps = if is_chained { 0 } else { steps(self.constants.between_cherries_s) };
        }
    }
}

impl Machine for Pacman {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        if self.is_finished() {
            return;
        }
        if let Some(guard) = self.guard.as_mut().filter(|guard| guard.awaited().is_some()) {
            guard.await_rest(control);
            if guard.has_given_up() {
                self.end_trial(Outcome::Unfinished, events);
            }
            return;
        }
        if self.ready_steps > 0 {
            self.ready_steps -= 1;
            return;
        }
        self.clock_steps += 1;
        self.move_pacman(control);
        self.watch_holds(control);
        let can_catch = self.can_catch();
        if let Some(cherry) = &mut self.cherry {
            cherry.step(&self.settings.levels[self.level as usize - 1], self.position);
            let caught = can_catch && cherry.position.distance(self.position) < PACMAN_RADIUS + cherry.radius;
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
        } else if self.cherry.is_some() && self.guard.as_mut().is_some_and(HoldGuard::stop_if_overheld) {
            self.pause(events);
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
        self.time_left_s() <= 0.0 || self.guard.as_ref().is_some_and(HoldGuard::has_given_up)
    }

    fn view(&self) -> View {
        match &self.cherry {
            _ if self.awaited_release().is_some() => View::Relax,
            Some(cherry) if self.ready_steps == 0 && self.can_catch() => {
                View::Chase { position: self.position, target: cherry.position }
            }
            _ => View::Wait,
        }
    }
}
