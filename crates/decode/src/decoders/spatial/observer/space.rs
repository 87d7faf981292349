//! The space in which holds are compared, and where the calibrated gestures lie in it at each turn of the band.
//!
//! A *pattern* is a hold's mean features in units of how one window varies, with the direction of effort taken out.
//! Every distance in this module is a squared one between patterns, for eight channels of raw EMG. Two holds of one
//! gesture are about 4 apart, and two gestures 10 to 200.

use std::array::from_fn;

use nalgebra::DMatrix;

use super::super::constants::Constants;
use super::super::feature_map::FeatureMap;
use super::super::fit::Group;
use super::super::likelihood::Triangle;
use super::super::moments::{Features, MAX_FEATURES, Quadrature, inverse_root};
use super::super::rejection::Role;
use crate::algorithm::Dimensions;
use crate::features::dot;

/// The variance that is added along the direction of effort. For raw EMG it takes that direction out. An envelope's
/// few channels cannot spare it.
const EFFORT_VARIANCE: f64 = 100.0;
const ENVELOPE_EFFORT_VARIANCE: f64 = 0.03;
/// An envelope varies in proportion to its level, so its height above rest is compressed from about this value on.
const ENVELOPE_KNEE: f32 = 2.0;
/// Fewer channels are hardly a ring.
const FEWEST_IN_A_RING: usize = 6;
/// A hold is active from this share of the way from rest to the weakest gesture, or from e^0.5 times the resting effort.
const ACTIVE_LEVEL: f32 = 0.3;
const ACTIVE_NATS: f32 = 0.5;

/// What the observer reads of a model.
pub struct Calibrated<'a> {
    pub groups: &'a [Group],
    pub roles: &'a [Role],
    pub constants: &'a Constants,
    pub only_turns: bool,
}

/// A set of classes. A model has at most 64.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ClassSet(pub u64);

impl ClassSet {
    pub fn has(self, class: usize) -> bool {
        self.0 >> class & 1 == 1
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }
}

impl FromIterator<usize> for ClassSet {
    fn from_iter<I: IntoIterator<Item = usize>>(classes: I) -> Self {
        Self(classes.into_iter().fold(0, |set, class| set | 1 << class))
    }
}

/// Mean features with their pattern. Each has [`MAX_FEATURES`] values for each group.
#[derive(Clone, Debug)]
pub struct Point {
    pub features: Vec<f32>,
    pub pattern: Vec<f32>,
}

pub fn distance(a: &[f32], b: &[f32]) -> f32 {
    let mut sums = [0.0; 12];
    for (a, b) in a.as_chunks::<12>().0.iter().zip(b.as_chunks::<12>().0) {
        for lane in 0..12 {
            sums[lane] += (a[lane] - b[lane]) * (a[lane] - b[lane]);
        }
    }
    from_fn::<f32, 4, _>(|lane| sums[lane] + sums[lane + 4] + sums[lane + 8]).iter().sum()
}

pub fn add_scaled(sums: &mut [f32], values: &[f32], weight: f32) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += weight * value);
}

fn padded(values: &[f32]) -> Features {
    from_fn(|feature| values.get(feature).copied().unwrap_or(0.0))
}

struct GroupSpace {
    whitening: Box<Triangle>,
    /// An envelope's features at rest. Raw EMG has none, since its features are logarithms already.
    resting: Option<Features>,
}

impl GroupSpace {
    fn new(group: &Group, recorded: &[usize], rest: Option<usize>) -> Self {
        let size = group.map.steady_features();
        let resting = matches!(group.map, FeatureMap::Levels(_))
            .then(|| padded(rest.map_or(&[], |rest| &group.distributions[rest].mean)));
        let mut pooled = match resting {
            Some(_) => DMatrix::from_element(size, size, ENVELOPE_EFFORT_VARIANCE),
            None => {
                let effort = group.map.effort_direction(&[], None);
                DMatrix::from_fn(size, size, |a, b| EFFORT_VARIANCE * f64::from(effort[a] * effort[b]))
            }
        };
        for distribution in recorded.iter().map(|&class| &group.distributions[class]) {
            let covariance = distribution.covariance();
            // This is the slope of the compression at the gesture's mean.
            let slope = |feature: usize| {
                let height = resting.map(|resting| distribution.mean[feature] - resting[feature]);
                f64::from(height.map_or(1.0, |height| libm::hypotf(height, ENVELOPE_KNEE).recip()))
            };
            let share = (recorded.len() as f64).recip();
            pooled += DMatrix::from_fn(size, size, |a, b| share * covariance[(a, b)] * slope(a) * slope(b));
        }
        let root = inverse_root(pooled).unwrap_or_else(|| DMatrix::identity(size, size));
        Self { whitening: Box::new(Triangle::of(&root)), resting }
    }

    fn pattern(&self, features: &Features) -> Features {
        let compressed = |resting: Features| {
            from_fn(|feature| libm::asinhf((features[feature] - resting[feature]) / ENVELOPE_KNEE))
        };
        self.whitening.times(&self.resting.map_or(*features, compressed))
    }
}

pub struct Space {
    groups: Vec<GroupSpace>,
    pub roles: Vec<Role>,
    pub rest: Option<usize>,
    /// For each synthesised pair, the single gestures that it was made from.
    pub halves: Vec<ClassSet>,
    /// Every class but rest.
    pub movements: Vec<usize>,
    /// Each class as calibrated, at each turn of the band in half electrodes. There is only the first unless the
    /// channels can be a ring.
    pub turns: Vec<Vec<Point>>,
    pub is_envelope: bool,
    /// Whether nothing may be learnt but a turn by whole electrodes.
    pub only_turns: bool,
    /// What a distance that is stated for eight channels of raw EMG is multiplied by.
    pub unit: f32,
    pub calibrated_s: f32,
    /// The distance between the two nearest single gestures; 0 if there is only one.
    pub least_separation: f32,
    class_efforts: Vec<f32>,
    rest_effort: f32,
    /// How far the weakest gesture is above rest: in nats for raw EMG, and in the signal's unit for an envelope.
    gap: f32,
}

impl Space {
    pub fn new(model: &Calibrated, dimensions: &Dimensions) -> Self {
        let (roles, first) = (model.roles.to_vec(), &model.groups[0]);
        let rest = roles.iter().position(|&role| role == Role::Rest);
        let movements = Vec::from_iter((0..roles.len()).filter(|&class| Some(class) != rest));
        let recorded =
            Vec::from_iter(movements.iter().copied().filter(|&class| roles[class] != Role::SynthesisedPair));
        let is_envelope = matches!(first.map, FeatureMap::Levels(_));
        // A distance in few dimensions varies more for its size, so the unit shrinks only by the square root.
        let usual_features = if is_envelope { 16.0 } else { MAX_FEATURES as f32 };
        let unit = |group: &Group| (group.map.steady_features() as f32 / usual_features).sqrt();
        let class_efforts = dimensions.effort.class_mean.clone();
        let weakest = recorded.iter().map(|&class| class_efforts[class]).fold(f32::MAX, f32::min);
        let rest_effort = rest.map_or(0.25 * weakest, |rest| class_efforts[rest]).max(0.02 * weakest);
        let shares_a_half =
            |a: usize, b: usize| dot(&dimensions.targets.by_class[a], &dimensions.targets.by_class[b]) > 0.0;
        let halves = |pair: usize| {
            let is_half = |&single: &usize| roles[single] == Role::Single && shares_a_half(pair, single);
            (0..roles.len()).filter(|_| roles[pair] == Role::SynthesisedPair).filter(is_half).collect()
        };
        let mut space = Self {
            halves: (0..roles.len()).map(halves).collect(),
            groups: model.groups.iter().map(|group| GroupSpace::new(group, &recorded, rest)).collect(),
            turns: Vec::new(),
            only_turns: model.only_turns,
            unit: model.groups.iter().map(unit).sum(),
            least_separation: 0.0,
            calibrated_s: first.calibrated_s,
            gap: match is_envelope {
                true => (weakest - rest_effort).max(0.05 * rest_effort),
                false => libm::logf(weakest / rest_effort).max(0.2),
            },
            roles,
            rest,
            movements,
            is_envelope,
            class_efforts,
            rest_effort,
        };
        let mean = |class: usize| {
            model.groups.iter().flat_map(|group| padded(&group.distributions[class].mean)).collect()
        };
        let means: Vec<Vec<f32>> = (0..space.roles.len()).map(mean).collect();
        let turns = turned(model, dimensions, &means).unwrap_or_else(|| vec![means]);
        let points = |means: Vec<Vec<f32>>| means.into_iter().map(|mean| space.point(mean)).collect();
        space.turns = turns.into_iter().map(points).collect();
        let singles = space.turns[0].iter().zip(&space.roles).filter(|(_, role)| **role == Role::Single);
        let singles = Vec::from_iter(singles.map(|(point, _)| &point.pattern));
        let pairs = (0..singles.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        space.least_separation =
            pairs.map(|(a, b)| distance(singles[a], singles[b])).reduce(f32::min).unwrap_or(0.0);
        space
    }

    pub fn size(&self) -> usize {
        self.groups.len() * MAX_FEATURES
    }

    pub fn find_pattern(&self, features: &[f32], pattern: &mut [f32]) {
        let parts = features.as_chunks().0.iter().zip(pattern.as_chunks_mut().0);
        for (group, (features, pattern)) in self.groups.iter().zip(parts) {
            *pattern = group.pattern(features);
        }
    }

    pub fn point(&self, features: Vec<f32>) -> Point {
        let mut pattern = vec![0.0; features.len()];
        self.find_pattern(&features, &mut pattern);
        Point { features, pattern }
    }

    pub fn is_rest(&self, class: usize) -> bool {
        self.rest == Some(class)
    }

    pub fn is_synthesised(&self, class: usize) -> bool {
        self.roles[class] == Role::SynthesisedPair
    }

    /// An effort on the scale where the calibrated rest is 0, and the weakest gesture 1.
    pub fn level(&self, effort: f32) -> f32 {
        let rise =
            if self.is_envelope { effort - self.rest_effort } else { libm::logf(effort / self.rest_effort) };
        rise / self.gap
    }

    /// The difference of level by which a hold is well above a resting one.
    pub fn active_margin(&self) -> f32 {
        if self.is_envelope { ACTIVE_LEVEL } else { ACTIVE_LEVEL.min(ACTIVE_NATS / self.gap) }
    }

    pub fn is_active(&self, effort: f32) -> bool {
        self.level(effort) >= self.active_margin()
    }

    /// The logarithm of `effort` over that of `class` in the calibration. It is 0 for an envelope, whose pattern
    /// holds its effort.
    pub fn effort_change(&self, effort: f32, class: usize) -> f32 {
        if self.is_envelope { 0.0 } else { libm::logf(effort / self.class_efforts[class]) }
    }

    /// How many half electrodes lie between two turns, the short way round.
    pub fn halves_between(&self, a: usize, b: usize) -> usize {
        a.abs_diff(b).min(self.turns.len() - a.abs_diff(b))
    }
}

/// `means` at each turn of the band. Halfway between two electrodes they are the mean of those on either side.
fn turned(model: &Calibrated, dimensions: &Dimensions, means: &[Vec<f32>]) -> Option<Vec<Vec<Vec<f32>>>> {
    let [Group { map: FeatureMap::Moments(whitening), .. }] = model.groups else { return None };
    if dimensions.channels < FEWEST_IN_A_RING || dimensions.ignored_channel.is_some() {
        return None;
    }
    let quadrature = Quadrature::new(&model.constants.logarithm);
    let mut whole = vec![means.to_vec()];
    for places in 1..dimensions.channels {
        let turn = |mean: &Vec<f32>| Some(whitening.turned(&padded(mean), places, &quadrature)?.to_vec());
        whole.push(means.iter().map(turn).collect::<Option<_>>()?);
    }
    let midpoint = |(a, b): (&Vec<f32>, &Vec<f32>)| a.iter().zip(b).map(|(a, b)| 0.5 * (a + b)).collect();
    let neighbours = whole.iter().zip(whole.iter().cycle().skip(1));
    Some(
        neighbours
            .flat_map(|(here, next)| [here.clone(), here.iter().zip(next).map(midpoint).collect()])
            .collect(),
    )
}
