//! The game in reports.

mod advice;
mod figures;
mod games;
mod study;
mod trends;

use maud::html;

use self::figures::Pursuit;
use self::games::{Game, by_day, first_and_last_games, games_by, scores};
use super::pursuit::PursuitScore;
use super::rules::Pacman;
use super::score::GameScore;
use crate::chart::Point;
use crate::chart::words::{degrees, fixed, shown};
use crate::signal::Direction;
use crate::task::Input;
use crate::tasks::parts::{
    DayPart, Finished, Member, Reported, RosterColumn, StudyPart, SubjectPart, SubjectView, Term, change,
    text,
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
            "The one with the largest share of incorrect uses: incorrect / (optimal + incorrect).",
        ),
    ];

    type Digest = Game;

    fn text(game: &GameScore) -> String {
        let cherries = format!("{} caught, {} missed", game.cherries, game.missed);
        let head =
            [("Score", game.score.to_string()), ("Level", game.level.to_string()), ("Cherries", cherries)];
        text::lines(&head) + &pursuit_text(&game.pursuit)
    }

    fn digest(&Finished { log, settings, score: game, .. }: &Finished<Self>, day: u32) -> Vec<Game> {
        vec![Game {
            day,
            input: log.info.input(),
            path: log.path.clone(),
            length_s: settings.duration_s,
            score: game.score,
            cherries: game.cherries,
            catch_rate: game.catch_rate,
            mode_rad: game.pursuit.deviation.mode_rad,
            sd_rad: game.pursuit.deviation.sd_rad,
            mean_abs_rad: game.pursuit.deviation.mean_abs_rad,
            rates: game.pursuit.rates,
        }]
    }

    fn day_part(&Finished { summary, rows, score: game, .. }: &Finished<Self>, day: u32) -> DayPart {
        let result = format!(
            "{} points, level {}, {} of {} caught, {} off course",
            game.score,
            game.level,
            game.cherries,
            game.cherries + game.missed,
            degrees(game.pursuit.deviation.mean_abs_rad)
        );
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

    fn subject_part(
        &SubjectView { cohort, course, journal }: &SubjectView,
        warnings: &mut Vec<String>,
    ) -> SubjectPart {
        let by_emg = scores(course, Input::Emg);
        let steering = by_day(course, |game| Some(game.mean_abs_rad?.to_degrees()));
        let cherries: u32 = games_by(course, Input::Emg).map(|game| game.cherries).sum();
        let tiles = [
            by_emg.last().map(|latest| (fixed(latest.1, 0), "latest score")),
            by_emg.first().map(|_| (cherries.to_string(), "cherries caught in all")),
            steering.last().map(|latest| (fixed(latest.1, 0) + "°", "off the best course, lately")),
        ];
        // Adapted difficulty holds the score level, so there the catch rate stands in.
        let score_change =
            if cohort.adapted { None } else { change("The score", &by_emg, 0, " points", true) };
        let headline = if cohort.adapted { trends::caught } else { trends::score };
        SubjectPart {
            tiles: tiles.into_iter().flatten().collect(),
            sentences: score_change
                .into_iter()
                .chain(change("Steering", &steering, 0, "° off course", false))
                .collect(),
            advice: advice::what_to_practise(cohort, journal),
            trends: [headline, trends::deviation, trends::errors]
                .into_iter()
                .filter_map(|figure| figure(&[course]))
                .collect(),
            details: first_and_last_games(course, warnings),
            detailed_trends: Vec::new(),
        }
    }

    fn study_part(tag: &str, members: &[Member], warnings: &mut Vec<String>) -> StudyPart {
        let score_column = |heading, pick: fn(&[Point]) -> Option<&Point>| {
            let cell = |member: &Member| shown(pick(&scores(&member.course, Input::Emg)).map(|day| day.1), 0);
            RosterColumn { heading, cells: members.iter().map(cell).collect() }
        };
        StudyPart {
            trends: study::progress(members),
            sections: html! { (study::example(tag, members, warnings)) (study::steering(tag, members)) },
            roster: vec![
                score_column("First EMG score", <[_]>::first),
                score_column("Last EMG score", <[_]>::last),
            ],
            ..StudyPart::default()
        }
    }
}

pub fn pursuit_text(score: &PursuitScore) -> String {
    let deviation = &score.deviation;
    let spread =
        [deviation.mean_rad, deviation.sd_rad, deviation.mean_abs_rad, deviation.mode_rad].map(text::degrees);
    let mut out = text::lines(&[
        ("Scored points", score.points.to_string()),
        (
            "Deviation",
            format!("mean {}, SD {}, mean absolute {}, mode {}", spread[0], spread[1], spread[2], spread[3]),
        ),
        ("Problem gesture", score.problem_gesture.map_or("none", Direction::name).into()),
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
    out += &format!("\n{:<9}{:>9}{:>11}{:>9}  Problem gesture\n", "Level", "Points", "Mean |α|", "SD");
    for part in &score.by_level {
        let (mean_abs, sd) =
            (text::degrees(part.deviation.mean_abs_rad), text::degrees(part.deviation.sd_rad));
        let problem = part.problem_gesture.map_or("none", Direction::name);
        out += &format!("{:<9}{:>9}{mean_abs:>11}{sd:>9}  {problem}\n", part.level, part.points);
    }
    out
}
