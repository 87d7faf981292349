//! The instants at which a pursuit is scored, and the best course at each.

use crate::tasks::pacman::rules::PacmanRow;
use crate::tasks::prelude::*;

const STEP_S: f64 = 0.05;
const STILL_SPEED: f64 = 1e-9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ScoredPoint {
    pub time_s: f64,
    pub trial: u32,
    pub level: u32,
    pub pacman: Vec2,
    pub cherry: Vec2,
    /// A unit vector.
    pub best_direction: Vec2,
    /// Negative where pacman heads left of the best direction, or `None` while it stands still.
    pub deviation_rad: Option<f64>,
    /// The same angle as a unit vector, which its trial, its level and the game each add up.
    pub deviation_unit: Vec2,
    /// δ: the direction that the gestures asked for.
    pub command: Vec2,
}

/// Direction in which a pursuer at `speed` meets the target soonest (Lobov et al. 2018, eq. 11–13).
///
/// A target that cannot be caught is aimed at one step ahead.
pub fn best_direction(gap: Vec2, target_velocity: Vec2, speed: f64) -> Option<Vec2> {
    let lead_s = interception_time_s(gap, target_velocity, speed).unwrap_or(STEP_S);
    (gap + target_velocity * lead_s).try_normalize()
}

/// The smallest positive root of a·t² + 2b·t + c, in the form that stays exact as the speeds become equal.
fn interception_time_s(gap: Vec2, target_velocity: Vec2, speed: f64) -> Option<f64> {
    let (a, b, c) =
        (target_velocity.length_squared() - speed * speed, gap.dot(target_velocity), gap.dot(gap));
    let time_s = c / ((b * b - a * c).sqrt() - b);
    (speed > STILL_SPEED && time_s > 0.0 && time_s.is_finite()).then_some(time_s)
}

/// A point every 50 ms of each trial; no velocity spans two trials or a pause.
pub fn scored_points(rows: &[PacmanRow]) -> Vec<ScoredPoint> {
    let mut points = Vec::new();
    for stretch in rows.chunk_by(|a, b| (a.trial, a.segment) == (b.trial, b.segment)) {
        points.extend(on_grid(stretch).array_windows().filter_map(|[now, next]| score_point(now, next)));
    }
    points
}

fn score_point(now: &PacmanRow, next: &PacmanRow) -> Option<ScoredPoint> {
    let velocity = (next.pacman - now.pacman) / STEP_S;
    let speed = velocity.length();
    let best = best_direction(now.cherry - now.pacman, (next.cherry - now.cherry) / STEP_S, speed)?;
    let deviation_rad = (speed > STILL_SPEED).then(|| velocity.perp_dot(best).atan2(velocity.dot(best)));
    let [left, right, up, down] = now.q;
    Some(ScoredPoint {
        time_s: now.time_s,
        trial: now.trial,
        level: now.level,
        pacman: now.pacman,
        cherry: now.cherry,
        best_direction: best,
        deviation_rad,
        deviation_unit: deviation_rad.map_or(Vec2::ZERO, Vec2::from_angle),
        command: Vec2::new(right - left, up - down),
    })
}

fn on_grid(rows: &[PacmanRow]) -> Vec<PacmanRow> {
    let (start_s, end_s) = (rows[0].time_s, rows[rows.len() - 1].time_s);
    let steps = ((end_s - start_s + TIME_TOLERANCE_S) / STEP_S) as usize;
    let mut before = 0;
    let at_step = |step| {
        let time_s = start_s + step as f64 * STEP_S;
        while rows.get(before + 1).is_some_and(|next| next.time_s <= time_s + TIME_TOLERANCE_S) {
            before += 1;
        }
        let from = &rows[before];
        // On a row itself, rounding must not mix in a trace of the next one's gesture.
        let to = match rows.get(before + 1) {
            Some(to) if time_s - from.time_s > TIME_TOLERANCE_S => to,
            _ => return PacmanRow { time_s, ..*from },
        };
        let share = (time_s - from.time_s) / (to.time_s - from.time_s);
        PacmanRow {
            time_s,
            pacman: from.pacman + (to.pacman - from.pacman) * share,
            cherry: from.cherry + (to.cherry - from.cherry) * share,
            q: std::array::from_fn(|index| from.q[index] + (to.q[index] - from.q[index]) * share),
            ..*from
        }
    };
    (0..=steps).map(at_step).collect()
}
