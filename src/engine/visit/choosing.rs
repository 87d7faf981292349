//! The choice of a game, where a programme offers one.

use super::{Models, Stage, Visit};
use crate::engine::{Activity, Choice};

impl Visit {
    /// The games on offer that this person can play today, the planned one first.
    pub(super) fn playable_offers(&self) -> Vec<Activity> {
        let mut games = self.activities.front().map_or_else(Vec::new, Activity::on_offer);
        games.iter_mut().for_each(|game| self.amendments.apply(game));
        games.retain(|game| !game.is_left_out());
        games
    }

    /// Before a choice, takes in the gestures of every game on offer, so that any of them chooses and none needs a
    /// second calibration.
    pub(super) fn widen_for_choice(&mut self) {
        let games = self.playable_offers();
        if games.len() >= 2
            && let Some(widest) = games.into_iter().max_by_key(|game| game.gestures.len())
        {
            self.activities[0].listen_like(widest);
        }
    }

    /// The stage that follows training.
    pub(super) fn choice_or_briefing(&self, models: Models) -> Stage {
        let games = self.playable_offers();
        if games.len() < 2 { Stage::Briefing(models) } else { Stage::Choosing(Box::new(Choice::new(games))) }
    }

    /// Does nothing unless a game is being chosen.
    pub fn mark_game(&mut self, index: usize) {
        if let Stage::Choosing(choice) = &mut self.stage {
            choice.mark(index);
        }
    }

    /// The chosen game is prepared like any other, since it may need other gestures than the planned one.
    pub(super) fn take_choice(&mut self, mut choice: Choice) -> Stage {
        if let Some(planned) = self.activities.front_mut() {
            *planned = choice.games.swap_remove(choice.marked);
        }
        Stage::AwaitingSignal
    }
}
