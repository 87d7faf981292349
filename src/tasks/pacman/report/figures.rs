//! One or two games of pacman, as in figure 8 of Lobov et al. 2018.

use crate::tasks::pacman::limitations::cannot_let_go;
use crate::tasks::pacman::pursuit::{Deviation, PursuitScore, ScoredPoint, score_pursuit, scored_points};
use crate::tasks::pacman::rules::{HALF_FIELD, PacmanRow};
use crate::tasks::prelude::*;

/// A reader cannot tell more chases than this apart on one field.
const CHASES_SHOWN: usize = 5;
/// Arrows of the best course are this far apart, in field units.
const ARROW_SPACING: f64 = 1.1;

pub struct ScoredGame {
    day: u32,
    points: Vec<ScoredPoint>,
    score: PursuitScore,
    cannot_let_go: Option<Direction>,
    names: MovementNames,
}

impl ScoredGame {
    pub fn new(day: u32, log: &SessionLog) -> Self {
        let rows = log.trajectory.rows::<PacmanRow>();
        Self {
            day,
            points: scored_points(rows),
            score: score_pursuit(rows),
            cannot_let_go: cannot_let_go(rows).filter(|_| !log.trajectory.allows_no_verdict),
            names: MovementNames::new(&log.info.control.mapping, log.info.input()),
        }
    }

    fn name(&self) -> String {
        tr!("report-day-number", day = self.day)
    }

    fn chases(&self) -> Vec<&[ScoredPoint]> {
        self.points.chunk_by(|a, b| a.trial == b.trial).collect()
    }

    /// The chase of median length, so that the example is neither the best nor the worst.
    fn typical_chase(&self) -> &[ScoredPoint] {
        let mut chases = self.chases();
        chases.sort_by_key(|chase| chase.len());
        chases.get(chases.len() / 2).copied().unwrap_or_default()
    }
}

fn field(chases: &[(Ink, &[ScoredPoint])]) -> Plot {
    let edge = HALF_FIELD;
    let mut plot = Plot::map(Axis::bare(-edge.x, edge.x), Axis::bare(-edge.y, edge.y));
    plot.block(Ink::Grey, (-edge).into(), edge.into(), 0.1);
    for &(ink, chase) in chases {
        let (Some(first), Some(last)) = (chase.first(), chase.last()) else { continue };
        plot.line(Ink::Series(2), chase.iter().map(|point| point.cherry.into()));
        plot.dot(Ink::Series(2), last.cherry.into(), 3.0);
        plot.line(ink, chase.iter().map(|point| point.pacman.into()));
        plot.dot(ink, first.pacman.into(), 3.0);
        let mut arrow_at = Vec2::INFINITY;
        for point in chase {
            if point.pacman.distance(arrow_at) > ARROW_SPACING {
                plot.arrow(Ink::Dark, point.pacman.into(), point.best_direction);
                arrow_at = point.pacman;
            }
        }
    }
    plot
}

fn named(games: &[ScoredGame]) -> Vec<(Ink, String)> {
    games.iter().enumerate().map(|(index, game)| (Ink::Series(index), game.name())).collect()
}

pub fn paths(game: &ScoredGame) -> Figure {
    let all = game.chases();
    let shown: Vec<_> = all
        .iter()
        .step_by(all.len().div_ceil(CHASES_SHOWN).max(1))
        .map(|&chase| (Ink::Series(0), chase))
        .collect();
    let chart = field(&shown).finish().with_legend([
        (Ink::Series(0), tr!("report-pacman-from-start")),
        (Ink::Series(2), tr!("report-pacman-cherry")),
    ]);
    let caption = tr!("report-pacman-paths-caption", shown = shown.len(), count = all.len());
    Figure::new(tr!("report-pacman-paths"), chart, caption)
}

/// Figures 8A and 8B.
pub fn typical_chases(games: &[ScoredGame]) -> [Figure; 2] {
    let chases: Vec<_> =
        games.iter().enumerate().map(|(index, game)| (Ink::Series(index), game.typical_chase())).collect();
    let with_cherry = named(games).into_iter().chain([(Ink::Series(2), tr!("report-pacman-cherry").into())]);
    let map = field(&chases).finish().with_legend(with_cherry);
    let elapsed_s = |chase: &[ScoredPoint], point: &ScoredPoint| point.time_s - chase[0].time_s;
    let lengths_s = chases.iter().filter_map(|(_, chase)| Some(elapsed_s(chase, chase.last()?)));
    let mut plot = Plot::new(
        Axis::from_zero(tr!("report-pacman-chase-time-axis"), lengths_s),
        angle_axis(tr!("report-pacman-deviation-axis")),
    );
    for &(ink, chase) in &chases {
        let angles: Vec<Option<Point>> = chase
            .iter()
            .map(|point| Some((elapsed_s(chase, point), point.deviation_rad?.to_degrees())))
            .collect();
        // The line breaks where pacman stood still, or the angle wrapped round.
        for stretch in angles.chunk_by(|a, b| a.zip(*b).is_some_and(|(a, b)| (a.1 - b.1).abs() < 180.0)) {
            plot.line(ink, stretch.iter().flatten().copied());
        }
    }
    [
        Figure::new(tr!("report-pacman-typical"), map, tr!("report-pacman-typical-caption")),
        Figure::new(
            tr!("report-pacman-along"),
            plot.finish().with_legend(named(games)),
            tr!("report-pacman-along-caption"),
        ),
    ]
}

fn angle_axis(title: &str) -> Axis {
    Axis::stepped(title, -180.0, 180.0, 90.0)
}

/// Each bin's centre in degrees, and its share of the angles.
fn shares(deviation: &Deviation) -> impl Iterator<Item = Point> {
    let all = f64::from(deviation.moving_points().max(1));
    deviation
        .histogram
        .iter()
        .enumerate()
        .map(move |(bin, &n)| (Deviation::bin_centre_rad(bin).to_degrees(), f64::from(n) / all))
}

/// Figure 8C.
pub fn deviation_by_level(title: &str, game: &ScoredGame) -> Figure {
    let levels = &game.score.by_level;
    let cells: Vec<(Point, f64)> = levels
        .iter()
        .flat_map(|part| {
            shares(&part.deviation).map(|(angle, share)| ((angle, f64::from(part.level)), share))
        })
        .collect();
    let fullest = cells.iter().map(|cell| cell.1).fold(f64::MIN_POSITIVE, f64::max);
    let bin_deg = 360.0 / game.score.deviation.histogram.len() as f64;
    let y = Axis::counting(tr!("report-pacman-level-axis"), levels.iter().map(|part| f64::from(part.level)));
    let axes = [angle_axis(tr!("report-pacman-angle-axis")), y];
    let (plot, numbers) =
        heat_map(axes, (bin_deg, 0.92), ("Share of the level", &cells), |share| share / fullest);
    let Deviation { mean_rad, sd_rad, .. } = game.score.deviation;
    let caption = tr!(
        "report-pacman-by-level-caption",
        darkest = percent(Some(fullest)),
        count = game.score.deviation.moving_points(),
        mean = degrees(mean_rad),
        sd = degrees(sd_rad)
    );
    Figure::new(title, plot.finish().with_numbers(numbers), caption)
}

/// Figure 8D.
pub fn distribution(games: &[ScoredGame]) -> Figure {
    let percents = |game: &ScoredGame| {
        shares(&game.score.deviation).map(|(angle, share)| (angle, 100.0 * share)).collect::<Vec<_>>()
    };
    let y = Axis::from_zero(
        tr!("report-pacman-distribution-axis"),
        games.iter().flat_map(percents).map(|bin| bin.1),
    );
    let mut plot = Plot::new(angle_axis(tr!("report-pacman-angle-axis")), y);
    for (index, game) in games.iter().enumerate() {
        plot.line(Ink::Series(index), percents(game));
    }
    let described = games.iter().map(|game| {
        let Deviation { mode_rad, sd_rad, .. } = game.score.deviation;
        tr!(
            "report-pacman-distribution-of",
            game = game.name(),
            count = game.score.deviation.moving_points(),
            mode = degrees(mode_rad),
            sd = degrees(sd_rad)
        )
    });
    let caption = format!("{} {}", tr!("report-pacman-bins"), Vec::from_iter(described).join(" "));
    Figure::new(tr!("report-pacman-distribution"), plot.finish().with_legend(named(games)), caption)
}

/// Figure 8E: optimal rates upwards, incorrect ones downwards.
pub fn rates(games: &[ScoredGame]) -> Figure {
    let span = |game: &ScoredGame, direction| {
        let rate = game.score.rates.of(direction);
        [-100.0 * rate.incorrect.unwrap_or(0.0), 100.0 * rate.optimal.unwrap_or(0.0)]
    };
    // Games share a figure only if they had the same gestures.
    let names = games.last().map(|game| game.names.clone()).unwrap_or_default();
    let spans = games
        .iter()
        .flat_map(|game| names.directions().map(move |direction| span(game, direction)))
        .flatten();
    let mut y = Axis::from_zero(tr!("report-pacman-rates-axis"), spans);
    for (_, label) in &mut y.ticks {
        *label = label.replace('−', "");
    }
    let mut plot = Plot::new(Axis::named("", names.directions().map(|way| names.name(way))), y);
    let width = 0.64 / games.len() as f64;
    for (index, game) in games.iter().enumerate() {
        for (column, direction) in (0_u8..).zip(names.directions()) {
            let (left, [incorrect, optimal]) =
                (f64::from(column) - 0.32 + index as f64 * width, span(game, direction));
            plot.block(Ink::Series(index), (left, 0.0), (left + 0.94 * width, optimal), 0.9);
            plot.block(Ink::Series(index), (left, 0.0), (left + 0.94 * width, incorrect), 0.4);
        }
    }
    plot.line(Ink::Dark, [(-0.5, 0.0), (names.directions().count() as f64 - 0.5, 0.0)]);
    let described = games.iter().map(|game| {
        let problem = match game.score.clear_problem_gesture {
            Some(way) => tr!("report-pacman-problem", movement = names.name(way)),
            None => tr!("report-pacman-no-problem").to_owned(),
        };
        let stuck = game.cannot_let_go.map(|way| tr!("report-pacman-stuck", movement = names.name(way)));
        let findings = joined([problem].into_iter().chain(stuck));
        tr!("report-pacman-rates-of", game = game.name(), count = game.score.points, findings = findings)
    });
    let caption = format!("{} {}", tr!("report-pacman-rates-caption"), Vec::from_iter(described).join(" "));
    let rows = games.iter().flat_map(|game| {
        names.directions().map(move |way| {
            let [incorrect, optimal] = span(game, way);
            vec![json!(game.name()), json!(way), json!(optimal), json!(incorrect.abs())]
        })
    });
    let numbers = Numbers::new(&["game", "direction", "Optimal (% of time)", "Incorrect (% of time)"], rows);
    let legend = if games.len() > 1 { named(games) } else { Vec::new() };
    Figure::new(tr!("report-pacman-rates"), plot.finish().with_legend(legend).with_numbers(numbers), caption)
}

/// All of figure 8, for a first game and, if there is one, a last.
pub fn before_and_after(games: &[ScoredGame]) -> Vec<Figure> {
    let levels = games
        .iter()
        .map(|game| deviation_by_level(&tr!("report-pacman-by-level-on-day", day = game.day), game));
    typical_chases(games).into_iter().chain(levels).chain([distribution(games), rates(games)]).collect()
}
