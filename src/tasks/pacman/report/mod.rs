//! The game in reports.

mod advice;
mod figures;
mod games;
mod outcomes;
mod study;
mod trends;

use self::figures::Pursuit;
use self::games::{Game, by_day, first_and_last_games, games_by, scores};
use super::pursuit::PursuitScore;
use super::rules::Pacman;
use super::score::GameScore;
use super::settings::PacmanSettings;
use crate::chart::words::{count, degrees, fixed};
use crate::signal::Direction;
use crate::store::Problem;
use crate::task::{Input, TaskKind};
use crate::tasks::parts::{
    Aspect, Cohort, Course, DayPart, Finished, Member, Outcomes, Reported, StudyPart, SubjectPart,
    SubjectView, Term, Whose, aspect, aspects_of_game, text,
};

impl Reported for Pacman {
    const TERMS: &[Term] = &[
        (
            "Score",
            "Points for the cherries caught in one game. A catch is worth more at a higher level, and when it is quick.",
        ),
        (
            "Deviation",
            "The angle between pacman's course and the one that would meet the cherry soonest, every 50 ms while \
         pacman moves; negative to the left. Its mean and SD are circular, and its mode is the fullest 8° bin \
         (Lobov et al. 2018, eq. 10–13).",
        ),
        (
            "Optimal and incorrect rates",
            "The share of all scored moments in which a gesture was made and pointed within 53° of the best course, \
         or did not. A diagonal counts in two directions (eq. 14–17).",
        ),
        (
            "Problem gesture",
            "The one with the largest share of incorrect uses: incorrect / (optimal + incorrect). It is named only if \
             that share is above the others' by 10 percentage points, and by more than the variation between \
             chases explains.",
        ),
        (
            "Floor of deviation",
            "With only so many directions to steer in, even a player who always takes the nearest one deviates by a \
             mean of 16° with eight, and 35° with four. The excess is the mean deviation less that.",
        ),
        (
            "Cannot let go, cannot reach",
            "A direction was held for 3 s or more while it led away from the cherry, or was needed for 5 s or more and \
             not made: three times in a game, or for a quarter of its chases. Either comes before the problem gesture.",
        ),
        (
            "Difficulty",
            "In an adapted game, each unit halves a cherry's life, and 0 is the standard game. It rises with catches and \
             falls with misses, between −3 and 3.",
        ),
    ];

    type Digest = Game;

    fn text(game: &GameScore) -> String {
        let cherries = format!("{} caught, {} missed", game.cherries, game.missed);
        let head =
            [("Score", game.score.to_string()), ("Level", game.level.to_string()), ("Cherries", cherries)];
        let hindrance = Vec::from_iter(hindrance(game).map(|words| ("Held back", words)));
        text::lines(&head) + &text::lines(&hindrance) + &pursuit_text(&game.pursuit)
    }

    fn method(PacmanSettings { levels, duration_s, adaptation, twists }: &PacmanSettings) -> String {
        let fitting = [
            adaptation.adaptive.then(|| "adaptive difficulty".to_owned()),
            (adaptation.assist > 0.0).then(|| format!("steering help of {:.0}%", 100.0 * adaptation.assist)),
            (!twists.is_empty()).then(|| "twists that changed by the day".to_owned()),
        ];
        let fitting: String = fitting.into_iter().flatten().map(|words| format!(", with {words}")).collect();
        format!(
            "Subjects steered pacman after cherries for {duration_s} s, through up to {}{fitting}. Every 50 ms, \
             pacman's course was compared with the best course of interception (Lobov et al. 2018).",
            count(levels.len(), "level")
        )
    }

    fn aspects(PacmanSettings { levels, duration_s, adaptation, twists }: &PacmanSettings) -> Vec<Aspect> {
        let numbers = levels.iter().flat_map(|level| {
            [level.cherries.into(), level.lifetime_s, level.radius, level.speed, level.turn_rad_s, level.flee]
        });
        let checksum = crc32fast::hash(&Vec::from_iter(numbers.flat_map(f64::to_le_bytes)));
        let mut aspects = aspects_of_game(*duration_s, adaptation.assist, adaptation.adaptive);
        aspects.push(aspect("levels", format!("{} (set {checksum:08x})", levels.len())));
        aspects.push(aspect("twists", if twists.is_empty() { "off" } else { "on" }));
        aspects
    }

    fn outcomes(finished: &Finished<Self>) -> Vec<Outcomes> {
        vec![outcomes::outcomes(finished)]
    }

    fn digest(finished: &Finished<Self>, day: u32) -> Vec<Game> {
        let &Finished { log, settings, score: game, .. } = finished;
        vec![Game {
            difficulty: game.difficulty.filter(|_| game.is_telling()),
            ended_unrelaxed: game.ended_unrelaxed,
            was_stuck: game.cannot_let_go.is_some(),
            day,
            input: log.info.input(),
            path: log.path.clone(),
            length_s: settings.duration_s,
            score: game.score,
            cherries: game.cherries,
            catch_rate: game.catch_rate.filter(|_| !game.ended_unrelaxed),
            mode_rad: game.pursuit.deviation.mode_rad,
            sd_rad: game.pursuit.deviation.sd_rad,
            mean_abs_rad: outcomes::deviation(finished).map(|deviation| deviation.value),
            floor_rad: game.pursuit.deviation_floor_rad,
            rates: game.pursuit.rates,
        }]
    }

    fn day_part(&Finished { summary, rows, score: game, .. }: &Finished<Self>, day: u32) -> DayPart {
        let mut result = format!(
            "{} points, level {}, {} of {} caught, {} off course",
            game.score,
            game.level,
            game.cherries,
            game.cherries + game.missed,
            degrees(game.pursuit.deviation.mean_abs_rad)
        );
        let excess =
            game.pursuit.deviation_excess_rad.filter(|_| game.pursuit.deviation_floor_rad > Some(0.0));
        result.extend(excess.map(|excess| format!(" ({} above the floor)", degrees(Some(excess)))));
        result.extend(hindrance(game).map(|words| format!("; {words}")));
        if summary.input != Input::Emg || game.pursuit.points == 0 {
            return DayPart { result, ..DayPart::default() };
        }
        let game = [Pursuit::new(format!("Day {day}"), rows)];
        let figures = vec![
            figures::paths(&game[0]),
            figures::deviation_by_level("Deviation by level", &game[0]),
            figures::rates(&game),
        ];
        DayPart { result, table: None, figures }
    }

    fn subject_part(subject: &SubjectView, warnings: &mut Vec<String>) -> SubjectPart {
        let &SubjectView { cohort, course, unlike, journal } = subject;
        let (kind, whose) = (TaskKind::of::<Self>(), Whose::Subject(subject));
        let all_games = || games_by(course, Input::Emg).chain(games_by(unlike, Input::Emg));
        let by_emg = scores(course, Input::Emg);
        let steering = by_day(course, |game| Some(game.mean_abs_rad?.to_degrees()));
        let cherries: u32 = all_games().map(|game| game.cherries).sum();
        let tiles = [
            by_emg.last().map(|latest| (fixed(latest.1, 0), "latest score")),
            by_emg.first().map(|_| (cherries.to_string(), "cherries caught in all")),
            steering.last().map(|latest| (fixed(latest.1, 0) + "°", "off the best course, lately")),
        ];
        // Adapted difficulty holds the score and the catch rate level, so there the difficulty itself stands in.
        let score_change = if cohort.adapted {
            difficulty_sentence(course)
        } else {
            subject.progress("The score", kind, outcomes::SCORE)
        };
        // A stuck arm's deviation says where the cherries happened to lie.
        let steering_change =
            match games_by(course, Input::Emg).any(|game| game.was_stuck && game.mean_abs_rad.is_some()) {
                true => Some(
                    "Steering cannot be judged, because the arm could not let go in some games.".to_owned(),
                ),
                false => subject.progress("Steering", kind, outcomes::DEVIATION),
            };
        let drawn = match cohort.adapted {
            true => trends::of_adapted_play(&whose),
            false => [trends::score, trends::deviation, trends::errors]
                .into_iter()
                .filter_map(|figure| figure(&whose))
                .collect(),
        };
        let cut_short = all_games().filter(|game| game.ended_unrelaxed).count();
        SubjectPart {
            tiles: tiles.into_iter().flatten().collect(),
            sentences: score_change
                .into_iter()
                .chain(steering_change)
                .chain((cut_short > 0).then(|| {
                    format!("{} ended early, because the arm did not relax.", count(cut_short, "game"))
                }))
                .collect(),
            advice: advice::what_to_practise(cohort, journal),
            trends: drawn,
            details: first_and_last_games(course, warnings),
            detailed_trends: Vec::new(),
        }
    }

    fn study_part(cohort: &Cohort, members: &[Member], warnings: &mut Vec<String>) -> StudyPart {
        if cohort.adapted {
            return StudyPart {
                trends: trends::of_adapted_play(&Whose::Cohort(members)),
                ..StudyPart::default()
            };
        }
        StudyPart {
            trends: study::progress(members),
            sections: study::example(members, warnings).into_iter().chain(study::steering(members)).collect(),
            roster: study::roster(members),
            ..StudyPart::default()
        }
    }
}

fn hindrance(game: &GameScore) -> Option<String> {
    let problem =
        game.cannot_let_go.map(Problem::CannotLetGo).or(game.cannot_reach.map(Problem::CannotReach))?;
    Some(problem.in_words() + if game.ended_unrelaxed { ", so it ended early" } else { "" })
}

fn difficulty_sentence(course: &Course) -> Option<String> {
    let [(first_day, first), .., (last_day, last)] = by_day(course, |game| game.difficulty)[..] else {
        return None;
    };
    let (first, last) = (fixed(first, 1), fixed(last, 1));
    Some(format!(
        "The difficulty that suits this player was {first} on day {first_day} and {last} on day {last_day}; 0 is the standard game."
    ))
}

pub fn pursuit_text(score: &PursuitScore) -> String {
    let deviation = &score.deviation;
    let spread =
        [deviation.mean_rad, deviation.sd_rad, deviation.mean_abs_rad, deviation.mode_rad].map(text::degrees);
    let floor = score.deviation_floor_rad.map_or("not known".into(), |floor| {
        format!(
            "{} for an ideal player, excess {}",
            text::degrees(Some(floor)),
            text::degrees(score.deviation_excess_rad)
        )
    });
    let mut out = text::lines(&[
        ("Scored points", score.points.to_string()),
        (
            "Deviation",
            format!("mean {}, SD {}, mean absolute {}, mode {}", spread[0], spread[1], spread[2], spread[3]),
        ),
        ("Floor", floor),
        ("Problem gesture", score.clear_problem_gesture.map_or("none above noise", Direction::name).into()),
    ]);
    out += &format!("\n{:<9}{:>9}{:>11}\n", "Gesture", "Optimal", "Incorrect");
    for direction in Direction::ALL {
        let rate = score.rates.of(direction);
        out += &format!(
            "{:<9}{:>9}{:>11}\n",
            direction.name(),
            text::percent(rate.optimal),
            text::percent(rate.incorrect)
        );
    }
    out += &format!("\n{:<9}{:>9}{:>11}{:>9}  Most often incorrect\n", "Level", "Points", "Mean |α|", "SD");
    for part in &score.by_level {
        let (mean_abs, sd) =
            (text::degrees(part.deviation.mean_abs_rad), text::degrees(part.deviation.sd_rad));
        let problem = part.problem_gesture.map_or("none", Direction::name);
        out += &format!("{:<9}{:>9}{mean_abs:>11}{sd:>9}  {problem}\n", part.level, part.points);
    }
    out
}
