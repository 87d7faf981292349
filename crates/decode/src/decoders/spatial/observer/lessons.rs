//! What may be learnt from labelled holds. Learning must never turn a compensation into a success.

use super::holds::Hold;
use super::space::{Point, Space, add_scaled, distance};

/// A hold below this level is quiet, whatever the other holds are like.
pub const QUIET_LEVEL: f32 = 0.25;
/// A louder one still counts as rest if it is this far below the weaker movements, and near the quietest.
const BELOW_MOVEMENTS: f32 = 0.4;
/// By itself a gesture may move this far, and further after a short calibration, whose mean is uncertain.
const OWN_CHANGE: f32 = 6.0;
const OWN_CHANGE_S: f32 = 40.0;
/// A synthesised pair is only a guess, so it may move this much further.
const PAIR_CHANGE: f32 = 60.0;
/// A band or a posture changes every gesture, and a compensation changes one. So a gesture may also move so many
/// times as far as another has.
const SHARED_CHANGE: f32 = 3.0;
/// Two gestures are still two if they keep this share of their calibrated distance. They are also if their distance is
/// so many times what chance gives two means of one gesture, plus a share of how far they have moved.
const APART_SHARE: f32 = 0.25;
const APART_CHANCES: f32 = 3.0;
const APART_BY_CHANGE: f32 = 0.07;
/// The distance of a hold from the others of its gesture, before any is known and at most.
const USUAL_SCATTER: f32 = 3.0;
const MOST_SCATTER: f32 = 10.0;

/// The holds that teach one class, each with its expected distance from the class.
pub type Examples<'a> = Vec<(&'a Hold, f32)>;

/// Those of `rests`, in which rest was wanted, that are quiet enough to teach it.
pub fn quiet<'a>(rests: &Examples<'a>, movements: impl Iterator<Item = &'a Hold>) -> Examples<'a> {
    let mut levels = Vec::from_iter(movements.map(|hold| hold.level));
    levels.sort_by(f32::total_cmp);
    let below_movements = levels.get(levels.len() / 4).map_or(0.0, |level| level - BELOW_MOVEMENTS);
    let quietest = rests.iter().map(|(hold, _)| hold.level).fold(f32::MAX, f32::min);
    let limit = below_movements.min(quietest + QUIET_LEVEL).max(QUIET_LEVEL);
    rests.iter().copied().filter(|(hold, _)| hold.level < limit).collect()
}

/// Each class's new mean. The examples of a class that may not move there are taken out, the furthest first.
pub fn means(space: &Space, examples: &mut [Examples], turn: usize, change: f32) -> Vec<Point> {
    let calibrated = &space.turns[turn];
    let mean = |(examples, calibrated): (&Examples, &Point)| shrunk_mean(space, examples, calibrated, change);
    let mut means = Vec::from_iter(examples.iter().zip(calibrated).map(mean));
    let scatter = scatter(space, examples);
    loop {
        let moved =
            means.iter().zip(calibrated).map(|(now, then)| distance(&now.pattern, &then.pattern)).collect();
        let proposal = Proposal { space, examples, calibrated, means: &means, moved, scatter };
        let refused = (0..means.len()).filter(|&class| proposal.is_refused(class));
        let Some(class) = refused.max_by(|&a, &b| proposal.moved[a].total_cmp(&proposal.moved[b])) else {
            follow_halves(space, examples, calibrated, &mut means);
            return means;
        };
        examples[class].clear();
        means[class] = calibrated[class].clone();
    }
}

/// A synthesised pair that has no examples moves with its halves.
fn follow_halves(space: &Space, examples: &[Examples], calibrated: &[Point], means: &mut [Point]) {
    for &pair in
        space.movements.iter().filter(|&&class| space.is_synthesised(class) && examples[class].is_empty())
    {
        let mut features = calibrated[pair].features.clone();
        for half in (0..means.len()).filter(|&half| space.halves[pair].has(half)) {
            add_scaled(&mut features, &means[half].features, 0.5);
            add_scaled(&mut features, &calibrated[half].features, -0.5);
        }
        means[pair] = space.point(features);
    }
}

fn mean_pattern(space: &Space, examples: &Examples) -> Vec<f32> {
    let mut mean = vec![0.0; space.size()];
    for (hold, _) in examples {
        add_scaled(&mut mean, &hold.point.pattern, (examples.len() as f32).recip());
    }
    mean
}

/// The calibration counts for much against one hold, and for little against several that agree on a large change.
fn shrunk_mean(space: &Space, examples: &Examples, calibrated: &Point, change: f32) -> Point {
    let expected = match examples.len() {
        0 => return calibrated.clone(),
        1 => 0.5 * change,
        _ => change.max(distance(&mean_pattern(space, examples), &calibrated.pattern)),
    };
    let total = expected.recip() + examples.iter().map(|(_, spread)| spread.recip()).sum::<f32>();
    let mut features = vec![0.0; space.size()];
    add_scaled(&mut features, &calibrated.features, expected.recip() / total);
    for (hold, spread) in examples {
        add_scaled(&mut features, &hold.point.features, spread.recip() / total);
    }
    space.point(features)
}

/// The mean distance of a hold from its gesture, for this person.
fn scatter(space: &Space, examples: &[Examples]) -> f32 {
    let (mut sum, mut freedom) = (USUAL_SCATTER * space.unit, 1.0);
    for examples in
        space.movements.iter().map(|&class| &examples[class]).filter(|examples| examples.len() > 1)
    {
        let mean = mean_pattern(space, examples);
        let apart =
            |(hold, _): &(&Hold, f32)| distance(&hold.point.pattern, &mean).min(MOST_SCATTER * space.unit);
        sum += examples.iter().map(apart).sum::<f32>();
        freedom += examples.len() as f32 - 1.0;
    }
    sum / freedom
}

/// New means, before they are accepted.
struct Proposal<'a> {
    space: &'a Space,
    examples: &'a [Examples<'a>],
    /// At the band's present turn.
    calibrated: &'a [Point],
    means: &'a [Point],
    /// Each class's distance from `calibrated`.
    moved: Vec<f32>,
    scatter: f32,
}

impl Proposal<'_> {
    fn is_refused(&self, class: usize) -> bool {
        match &self.examples[class][..] {
            [] => false,
            rests if self.space.is_rest(class) => {
                rests.iter().any(|(hold, _)| hold.level >= QUIET_LEVEL) && self.moves_alone(class)
            }
            _ => self.moves_alone(class) || (0..self.means.len()).any(|other| self.merges_into(class, other)),
        }
    }

    /// Whether it has changed far more than any other gesture, as it does when another movement is made in its place.
    fn moves_alone(&self, class: usize) -> bool {
        let Self { space, examples, means, .. } = *self;
        let is_witness =
            |&&other: &&usize| other != class && !space.is_synthesised(other) && !examples[other].is_empty();
        // A turn of the band counts as a change here.
        let change = |&other: &usize| distance(&means[other].pattern, &space.turns[0][other].pattern);
        let shared = space.movements.iter().filter(is_witness).map(change).fold(0.0, f32::max);
        let guessed = if space.is_synthesised(class) { PAIR_CHANGE } else { 0.0 };
        let own = space.unit * (OWN_CHANGE + OWN_CHANGE_S / space.calibrated_s + guessed);
        self.moved[class] > own + SHARED_CHANGE * shared
    }

    /// Whether it has come too near to `other`, which may be rest, and is the one of the two that must give way.
    fn merges_into(&self, class: usize, other: usize) -> bool {
        let Self { space, examples, calibrated, means, ref moved, scatter } = *self;
        let gives_way = match (space.is_synthesised(class), space.is_synthesised(other)) {
            (true, _) => true,
            (false, true) => false,
            (false, false) => {
                space.is_rest(other) || examples[other].is_empty() || moved[class] >= moved[other]
            }
        };
        let chance =
            scatter * (1.0 / examples[class].len() as f32 + 1.0 / (examples[other].len() as f32).max(0.5));
        let beyond_chance = space.unit + APART_CHANCES * chance + APART_BY_CHANGE * moved[class];
        let least =
            beyond_chance.min(APART_SHARE * distance(&calibrated[class].pattern, &calibrated[other].pattern));
        other != class && gives_way && distance(&means[class].pattern, &means[other].pattern) < least
    }
}
