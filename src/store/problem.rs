//! Finding a player's main problem from their latest games.

use super::data_prelude::*;
use super::play_history::{PlayHistory, Played};
use crate::task_core::{DirectionUses, GameResult, clear_problem_gesture};

/// One game is noisy, and practising a direction changes how the others are used.
const GAMES_JUDGED: usize = 6;
const RELEASES_JUDGED: u32 = 5;
/// A movement counts as stuck if its release takes this long on average, even if no hold stopped the game.
const STUCK_RELEASE_S: f64 = 1.5;
/// Otherwise, a movement whose release takes this many times as long as any other is the problem gesture.
const SLOW_RELEASE_RATIO: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    CannotLetGo(Direction),
    CannotReach(Direction),
    /// The problem gesture: the one most often made at the wrong moment (Lobov et al. 2018), or slowest released.
    Mistimed(Direction),
}

impl Problem {
    /// The direction to place targets in. More of a stuck movement would train what therapy works against,
    /// and targets that are out of reach would only discourage.
    pub fn to_practise(self) -> Option<Direction> {
        if let Self::Mistimed(direction) = self { Some(direction) } else { None }
    }

    pub fn direction(self) -> Direction {
        let (Self::CannotLetGo(direction) | Self::CannotReach(direction) | Self::Mistimed(direction)) = self;
        direction
    }

    pub fn in_words(self) -> String {
        match self {
            Self::CannotLetGo(direction) => tr!("problem-cannot-let-go", direction = direction),
            Self::CannotReach(direction) => tr!("problem-cannot-reach", direction = direction),
            Self::Mistimed(direction) => direction.in_words(),
        }
    }
}

/// Each direction's mean time to let go, where enough releases were timed, the slowest first.
fn times_to_let_go(games: &[(&Played, &GameResult)]) -> Vec<(Direction, f64)> {
    let time_of = |direction: Direction| {
        let made = games.iter().flat_map(|(played, _)| {
            played.info.control.mapping.0.iter().zip(played.summary.movements.iter().flatten())
        });
        let own =
            made.filter(|(binding, _)| binding.direction == direction).map(|(_, movement)| movement.clone());
        let all = own.reduce(|mut all, more| {
            all.add(&more);
            all
        })?;
        Some((direction, all.let_go_s.filter(|_| all.timed_releases >= RELEASES_JUDGED)?))
    };
    let mut times: Vec<_> = Direction::ALL.into_iter().filter_map(time_of).collect();
    times.sort_by(|a, b| b.1.total_cmp(&a.1));
    times
}

fn most_often_incorrect(games: &[&GameResult]) -> Option<Direction> {
    // Practising a direction halves its share of errors, so those games count for it only if there are no others.
    let is_always_practised = |direction| games.iter().all(|game| game.practised == Some(direction));
    let mut trials = Vec::new();
    for game in games {
        let practised = game.practised.filter(|&direction| !is_always_practised(direction));
        for mut uses in game.uses.iter().copied() {
            if let Some(direction) = practised {
                uses[direction as usize] = DirectionUses::default();
            }
            trials.push(uses);
        }
    }
    clear_problem_gesture(&trials)
}

/// `games` are the latest first, and `let_go` is from [`times_to_let_go`].
fn judge(games: &[&GameResult], let_go: &[(Direction, f64)]) -> Option<Problem> {
    // A stuck arm also fails to reach the other way, so it is looked for first, and one game is enough.
    let always_slow =
        let_go.first().filter(|(_, time_s)| *time_s >= STUCK_RELEASE_S).map(|&(direction, _)| direction);
    // A game that does not count each direction's uses may blame the wrong gesture, so it is asked last.
    let tells_directions = |game: &&&GameResult| game.uses.iter().flatten().any(|uses| uses.all > 0.0);
    let mut surest_first = games.iter().filter(tells_directions).chain(games);
    let stuck = surest_first.find_map(|game| game.cannot_let_go).or(always_slow);
    let times_unreached =
        |direction| games.iter().filter(|game| game.cannot_reach == Some(direction)).count();
    let is_usual = |&direction: &Direction| 2 * times_unreached(direction) >= games.len();
    let unreached = games.iter().filter_map(|game| game.cannot_reach).find(is_usual);
    let slow_to_release = let_go.first_chunk().and_then(|&[(direction, slowest_s), (_, next_s)]| {
        (slowest_s >= SLOW_RELEASE_RATIO * next_s).then_some(direction)
    });
    let mistimed = slow_to_release.or_else(|| most_often_incorrect(games));
    let milder = unreached.map(Problem::CannotReach).or(mistimed.map(Problem::Mistimed));
    stuck.map(Problem::CannotLetGo).or(milder)
}

impl PlayHistory {
    /// The main problem of whoever played last, the person or a simulated arm.
    pub fn problem(&self) -> Option<Problem> {
        self.problem_of(self.games_by_emg().next_back()?.0.info.simulated)
    }

    pub fn problem_of(&self, simulated: bool) -> Option<Problem> {
        // A game that ended at a check-in has no verdict, and must not outvote those that have.
        let counts =
            |played: &Played| played.info.simulated == simulated && played.summary.early_stop.is_none();
        let alike = self.games_by_emg().rev().filter(|(played, _)| counts(played));
        let latest: Vec<_> = alike.take(GAMES_JUDGED).collect();
        judge(&latest.iter().map(|&(_, game)| game).collect::<Vec<_>>(), &times_to_let_go(&latest))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Direction::*;

    /// With these of 100 uses incorrect in each direction, in each of ten trials.
    fn game(incorrect: [f64; 4], practised: Option<Direction>) -> GameResult {
        GameResult {
            score: 0,
            prizes: crate::language::Message::with_key("prizes"),
            won: 0,
            lost: 0,
            rules: serde_json::Value::Null,
            first_difficulty: 0.0,
            stars: Vec::new(),
            difficulty: None,
            practised,
            uses: vec![incorrect.map(|incorrect| DirectionUses { all: 100.0, incorrect }); 10],
            cannot_let_go: None,
            cannot_reach: None,
        }
    }

    #[test]
    fn practising_a_direction_does_not_hide_that_it_is_the_worst() {
        let (plain, practising) =
            (game([40.0, 40.0, 60.0, 40.0], None), game([45.0, 45.0, 20.0, 45.0], Some(Up)));
        assert_eq!(judge(&[&practising, &practising, &plain], &[]), Some(Problem::Mistimed(Up)));
    }

    #[test]
    fn a_slow_release_is_practised_only_while_it_is_not_a_stuck_one() {
        let played = game([10.0, 50.0, 10.0, 10.0], None);
        let with_left = |time_s| judge(&[&played], &[(Left, time_s), (Right, 0.3)]).unwrap();
        let expected = [Problem::Mistimed(Right), Problem::Mistimed(Left), Problem::CannotLetGo(Left)];
        assert_eq!([0.4, 0.9, 2.0].map(with_left), expected);
        assert_eq!(with_left(2.0).to_practise(), None);
    }

    #[test]
    fn not_letting_go_comes_before_not_reaching_and_that_before_mistiming() {
        let unreached = GameResult { cannot_reach: Some(Right), ..game([50.0, 0.0, 10.0, 10.0], None) };
        let stuck = GameResult { cannot_let_go: Some(Left), ..unreached.clone() };
        assert_eq!(judge(&[&unreached], &[]), Some(Problem::CannotReach(Right)));
        assert_eq!(judge(&[&unreached, &stuck], &[]), Some(Problem::CannotLetGo(Left)));
    }
}
