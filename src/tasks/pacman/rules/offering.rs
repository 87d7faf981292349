//! Which fruit comes next, and when its trial begins.

use super::{Cherry, Fruit, Pacman, Twist};
use crate::signal::{Control, Vec2};
use crate::task::{Doing, Event, steps};

#[derive(Clone, Debug)]
pub struct Bud {
    pub peach: Cherry,
    /// From 0 to 1. A slip of the decoder sets it back only a little.
    pub ripeness: f64,
    waited_steps: u32,
}

impl Pacman {
    /// The first level is always the paper's.
    pub fn twist(&self) -> Option<Twist> {
        let twists = &self.settings.twists;
        Some(twists[(self.level as usize).checked_sub(2)?.checked_rem(twists.len())?])
    }

    /// Where the berry after this one will be, if this level has another.
    pub fn next_berry(&self) -> Option<Vec2> {
        let is_last = self.caught_in_level + 1 >= self.current_level().cherries;
        let is_chained = self.cherry.as_ref()?.fruit == Fruit::Berry && !is_last;
        is_chained.then(|| self.cherry_number(self.cherries_offered + 1).position)
    }

    /// Takes a step between two trials, and begins the next if it is due.
    pub(super) fn offer_cherry(&mut self, events: &mut Vec<Event>, control: &Control) {
        let Some((position, cherry)) = self.opening.take().or_else(|| self.next_opening(control)) else {
            return;
        };
        self.opening = Some((position, cherry.clone()));
        self.position = position;
        self.cherry = Some(cherry);
        self.trial += 1;
        self.report_row(control, events);
    }

    /// None while a peach ripens.
    fn next_opening(&mut self, control: &Control) -> Option<(Vec2, Cherry)> {
        let mut bud = match self.bud.take() {
            Some(bud) => bud,
            None => match self.next_fruit() {
                peach if peach.fruit == Fruit::Peach => Bud { peach, ripeness: 0.0, waited_steps: 0 },
                other => return Some((self.position, other)),
            },
        };
        let constants = &self.constants.twists;
        let change = if Doing::of(control) == Doing::Rest { 1.0 } else { -2.0 };
        bud.ripeness = (bud.ripeness + change / f64::from(steps(constants.ripening_s))).max(0.0);
        bud.waited_steps += 1;
        if bud.waited_steps >= steps(constants.ripening_patience_s) {
            bud.peach.fruit = Fruit::Cherry;
        } else if bud.ripeness < 1.0 {
            self.bud = Some(bud);
            return None;
        }
        Some((self.position, bud.peach))
    }

    fn cherry_number(&self, number: u32) -> Cherry {
        Cherry::new(
            self.seed,
            number,
            self.last_cherry_origin,
            self.current_level(),
            self.difficulty,
            self.reach,
            self.constants,
        )
    }

    fn next_fruit(&mut self) -> Cherry {
        self.cherries_offered += 1;
        let mut cherry = self.cherry_number(self.cherries_offered);
        let mut fruit =
            self.twist().map_or(Fruit::Cherry, |twist| twist.fruit(self.seed, self.cherries_offered));
        if let Some(melon) = self.split_melon.take() {
            fruit = Fruit::Slice;
            cherry.place_beside(melon);
        } else if let Some(focus) = self.settings.adaptation.focus
            && fruit != Fruit::Berry
        {
            // A berry stays where it was shown ahead.
            cherry.place_for_practice(focus, &mut self.position);
        }
        self.last_cherry_origin = cherry.position;
        cherry.turn_into(fruit, self.difficulty);
        cherry
    }
}
