//! What most holds a player back, judged over their latest games.

use super::{Journal, Played};
use crate::language::tr;
use crate::signal::Direction;
use crate::task::{DirectionUses, GameResult, clear_problem_gesture};

/// One game is noisy, and practising a direction changes how the others are used.
const GAMES_JUDGED: usize = 6;
const RELEASES_JUDGED: u32 = 5;
/// A movement counts as stuck if it takes this long to let go on average, however short of a stop each hold falls.
const STUCK_RELEASE_S: f64 = 1.5;
/// Short of that, one that takes this many times as long as any other is the problem gesture.
const LINGERING: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    CannotLetGo(Direction),
    CannotReach(Direction),
    /// The problem gesture: the one clearly most often made at the wrong moment (Lobov et al. 2018), or one that lingers.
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
            Self::CannotLetGo(direction) => tr!("problem-cannot-let-go", direction = direction.in_words()),
            Self::CannotReach(direction) => tr!("problem-cannot-reach", direction = direction.in_words()),
            Self::Mistimed(direction) => direction.in_words().to_owned(),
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
    // Targets that are placed for a direction halve its share, so those games count only for want of others.
    let is_always_practised = |way| games.iter().all(|game| game.practised == Some(way));
    let mut trials = Vec::new();
    for game in games {
        let flattered = game.practised.filter(|&way| !is_always_practised(way));
        for mut uses in game.uses.iter().copied() {
            flattered.into_iter().for_each(|way| uses[way as usize] = DirectionUses::default());
            trials.push(uses);
        }
    }
    clear_problem_gesture(&trials)
}

/// `games` are the latest first, and `let_go` is from [`times_to_let_go`].
fn judge(games: &[&GameResult], let_go: &[(Direction, f64)]) -> Option<Problem> {
    // A stuck arm also fails to reach the other way, so it is looked for first, and one game is enough.
    let always_slow = let_go.first().filter(|(_, time_s)| *time_s >= STUCK_RELEASE_S).map(|&(way, _)| way);
    // A game that counts no uses knows only some of the gestures, and takes any that is stuck for one of those.
    let tells_directions = |game: &&&GameResult| game.uses.iter().flatten().any(|uses| uses.all > 0.0);
    let mut surest_first = games.iter().filter(tells_directions).chain(games);
    let stuck = surest_first.find_map(|game| game.cannot_let_go).or(always_slow);
    let times_unreached = |way| games.iter().filter(|game| game.cannot_reach == Some(way)).count();
    let unreached = games
        .iter()
        .filter_map(|game| game.cannot_reach)
        .find(|&way| 2 * times_unreached(way) >= games.len());
    let lingering = match *let_go {
        [(way, slowest_s), (_, next_s), ..] if slowest_s >= LINGERING * next_s => Some(way),
        _ => None,
    };
    let mistimed = lingering.or_else(|| most_often_incorrect(games));
    stuck
        .map(Problem::CannotLetGo)
        .or(unreached.map(Problem::CannotReach))
        .or(mistimed.map(Problem::Mistimed))
}

impl Journal {
    /// That of whoever played last, the person or a simulated arm.
    pub fn problem(&self) -> Option<Problem> {
        self.problem_of(self.games_by_emg().next_back()?.0.info.simulated)
    }

    pub fn problem_of(&self, simulated: bool) -> Option<Problem> {
        let alike = self.games_by_emg().rev().filter(|(played, _)| played.info.simulated == simulated);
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
            prizes: "",
            won: 0,
            lost: 0,
            planned_s: 60.0,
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
        assert_eq!(
            [0.4, 0.9, 2.0].map(with_left),
            [Problem::Mistimed(Right), Problem::Mistimed(Left), Problem::CannotLetGo(Left)]
        );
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
