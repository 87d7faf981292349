//! What most holds a player back, judged over their latest games.

use super::Journal;
use crate::signal::Direction;
use crate::task::GameResult;

/// One game is noisy, and practising a direction changes how the others are used.
const GAMES_JUDGED: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    CannotLetGo(Direction),
    CannotReach(Direction),
    /// The problem gesture of Lobov et al. 2018: the one most often made at the wrong moment.
    Mistimed(Direction),
}

impl Problem {
    /// The direction to place targets in. More of a stuck movement would train what therapy works against,
    /// and targets that are out of reach would only discourage.
    pub fn to_practise(self) -> Option<Direction> {
        if let Self::Mistimed(direction) = self { Some(direction) } else { None }
    }

    pub fn in_words(self) -> String {
        match self {
            Self::CannotLetGo(direction) => format!("cannot let go of {}", direction.name()),
            Self::CannotReach(direction) => format!("cannot reach {}", direction.name()),
            Self::Mistimed(direction) => direction.name().to_owned(),
        }
    }

    /// `games` are the latest first.
    fn of(games: &[&GameResult]) -> Option<Self> {
        // A stuck arm also fails to reach the other way, so it is looked for first, and one game is enough.
        let stuck = games.iter().find_map(|game| game.cannot_let_go);
        let times_unreached = |way| games.iter().filter(|game| game.cannot_reach == Some(way)).count();
        let unreached = games
            .iter()
            .filter_map(|game| game.cannot_reach)
            .find(|&way| 2 * times_unreached(way) >= games.len());
        let incorrect_share = |direction: Direction| {
            // Targets that are placed for a direction halve its share, so those games count only for want of others.
            let is_always_practised = games.iter().all(|game| game.practised == Some(direction));
            let uses = games
                .iter()
                .filter(|game| is_always_practised || game.practised != Some(direction))
                .map(|game| game.uses[direction as usize]);
            let (incorrect, all) =
                uses.fold((0.0, 0.0), |(incorrect, all), uses| (incorrect + uses.incorrect, all + uses.all));
            (incorrect > 0.0).then(|| (direction, incorrect / all))
        };
        let mistimed =
            Direction::ALL.into_iter().filter_map(incorrect_share).max_by(|a, b| a.1.total_cmp(&b.1));
        // Somebody's only movement cannot be worse than their others.
        let is_used = |way: &Direction| games.iter().any(|game| game.uses[*way as usize].all > 0.0);
        let mistimed = mistimed.filter(|_| Direction::ALL.into_iter().filter(is_used).count() > 1);
        stuck
            .map(Self::CannotLetGo)
            .or(unreached.map(Self::CannotReach))
            .or(mistimed.map(|(way, _)| Self::Mistimed(way)))
    }
}

impl Journal {
    /// That of whoever played last, the person or a simulated arm.
    pub fn problem(&self) -> Option<Problem> {
        self.problem_of(self.games_by_emg().next_back()?.0.info.simulated)
    }

    pub fn problem_of(&self, simulated: bool) -> Option<Problem> {
        let alike = self.games_by_emg().rev().filter(|(played, _)| played.info.simulated == simulated);
        Problem::of(&alike.map(|(_, game)| game).take(GAMES_JUDGED).collect::<Vec<_>>())
    }
}
