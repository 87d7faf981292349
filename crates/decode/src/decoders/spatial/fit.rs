//! Each gesture's distribution of features, from today's calibration and from earlier wearings of the band.

use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};

use super::constants::Constants;
use super::feature_map::FeatureMap;
use super::levels::Levels;
use super::moments::{Quadrature, Whitening, lower_triangle, triangle};
use crate::algorithm::Training;
use crate::dataset::{Dataset, is_finite};
use crate::signal::Gesture;

/// More windows of one gesture in one wearing would slow training without improving the estimate.
const MAX_WINDOWS: usize = 400;
/// A gesture's covariance is this share of its own, and the rest of the pooled one (Friedman 1989).
const OWN_SHARE: f64 = 0.5;
/// Levels vary far less at rest than in a hold, so their own covariances would take the tail of a release for a gesture.
const OWN_SHARE_OF_LEVELS: f64 = 0.15;
/// It then moves this share of the way to a multiple of the identity.
const SHRINKAGE: f64 = 0.25;
/// The standard deviation of ln(effort) that is expected on top of the calibration's: play is not a steady hold.
const EFFORT_SPREAD: f64 = 0.25;
/// A gesture's covariance changes little when the band shifts, so earlier wearings give most of the covariance.
const EARLIER_SHARE: f64 = 0.7;
/// An earlier wearing's means count as much as today's when their squared distance from today's is this
/// share of that between the gestures. They count less in proportion as the band sat differently.
const ALIKE: f64 = 0.1;
/// A longer calibration is no more certain, since the arm drifts by more than the error that remains.
const MAX_CALIBRATED_S: f64 = 10.0;

/// The trained part for up to eight neighbouring channels.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Group {
    #[serde(rename = "lens")]
    pub map: FeatureMap,
    /// One for each class.
    #[serde(rename = "clouds")]
    pub distributions: Vec<ClassDistribution>,
    /// The seconds of signal behind a gesture's mean, with earlier wearings counted by their weights.
    #[serde(rename = "known_s")]
    pub calibrated_s: f32,
}

impl Group {
    /// Every class of `today` must have a whole window.
    pub fn fit(
        &Training { today, earlier, rate_hz, first_synthesised, window_rows, is_envelope, .. }: &Training,
        first_channel: usize,
        constants: &Constants,
    ) -> Self {
        let newest_rows = constants.moment_rows(window_rows);
        let (map, rows) = match is_envelope {
            true => (FeatureMap::Levels(Levels::fit(today, first_channel)), window_rows),
            false => (FeatureMap::Moments(Whitening::fit(today, first_channel).into()), newest_rows),
        };
        let extractor =
            Extractor { map: &map, quadrature: Quadrature::new(&constants.logarithm), rows, newest_rows };
        let (distributions, weights) = distributions(&extractor, today, earlier);
        let recorded = &today.classes[..first_synthesised];
        let earlier_rows: f64 =
            earlier.iter().zip(weights).map(|(wearing, weight)| weight * mean_rows(wearing, recorded)).sum();
        let calibrated_s =
            ((mean_rows(today, recorded) + earlier_rows) / rate_hz).min(MAX_CALIBRATED_S) as f32;
        Self { map, distributions, calibrated_s }
    }
}

/// The rows that `dataset` has of each movement among `gestures`, on average.
fn mean_rows(dataset: &Dataset, gestures: &[Gesture]) -> f64 {
    let movements = || gestures.iter().filter(|gesture| !gesture.is_rest());
    let wanted = dataset
        .repetitions
        .iter()
        .filter(|repetition| movements().any(|gesture| gesture.same_as(&dataset.classes[repetition.class])));
    wanted.map(|repetition| repetition.samples.len()).sum::<usize>() as f64
        / movements().count().max(1) as f64
}

/// One gesture's mean and covariance.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ClassDistribution {
    pub mean: Vec<f32>,
    /// The lower triangle.
    covariance: Vec<f32>,
}

impl ClassDistribution {
    pub fn covariance(&self) -> DMatrix<f64> {
        let size = self.mean.len();
        DMatrix::from_fn(size, size, |a, b| self.covariance[triangle(a.max(b)) + a.min(b)].into())
    }

    /// Only the lower triangle of `covariance` is read.
    pub fn set(&mut self, mean: &[f32], covariance: &DMatrix<f64>) {
        self.mean = mean.to_vec();
        self.covariance = lower_triangle(mean.len()).map(|place| covariance[place] as f32).collect();
    }

    pub fn is_valid(&self, features: usize) -> bool {
        (self.mean.len(), self.covariance.len()) == (features, triangle(features))
            && is_finite(&self.mean)
            && is_finite(&self.covariance)
            && self.covariance().cholesky().is_some()
    }
}

#[derive(Clone)]
struct Gaussian {
    mean: DVector<f64>,
    covariance: DMatrix<f64>,
}

/// What turns windows of `rows` rows into features.
struct Extractor<'a> {
    map: &'a FeatureMap,
    quadrature: Quadrature,
    rows: usize,
    newest_rows: usize,
}

/// Also gives the weight that each earlier wearing has in the means.
fn distributions(
    extractor: &Extractor,
    today: &Dataset,
    earlier: &[Dataset],
) -> (Vec<ClassDistribution>, Vec<f64>) {
    let classes = 0..today.classes.len();
    let mut measured: Vec<_> = classes.clone().filter_map(|class| measure(extractor, today, class)).collect();
    let wearings: Vec<Vec<Option<Gaussian>>> = earlier
        .iter()
        .map(|wearing| {
            let place =
                |class: usize| wearing.classes.iter().position(|old| old.same_as(&today.classes[class]));
            classes.clone().map(|class| measure(extractor, wearing, place(class)?)).collect()
        })
        .collect();
    let weights = blend_means(&mut measured, &wearings);
    for (class, own) in measured.iter_mut().enumerate() {
        let known = wearings.iter().filter_map(|wearing| wearing[class].as_ref());
        if let Some(before) = mean_covariance(known) {
            own.covariance = &own.covariance * (1.0 - EARLIER_SHARE) + before * EARLIER_SHARE;
        }
    }

    let Some(pooled) = mean_covariance(measured.iter()) else { return (Vec::new(), weights) };
    let size = extractor.map.features();
    let isotropic = DMatrix::identity(size, size) * (pooled.trace() / size as f64).max(1e-3);
    let (own_share, effort) = match extractor.map {
        FeatureMap::Moments(_) => {
            let diagonal = extractor.map.effort_direction(&[], None).map(f64::from);
            (OWN_SHARE, DVector::from_column_slice(&diagonal[..size]) * (2.0 * EFFORT_SPREAD))
        }
        // Effort moves a level straight towards rest, so a spread along it would only turn rest into movement.
        FeatureMap::Levels(_) => (OWN_SHARE_OF_LEVELS, DVector::zeros(size)),
    };
    let distribution = |(class, own): (usize, &Gaussian)| {
        let blend = &own.covariance * own_share + &pooled * (1.0 - own_share);
        let mut covariance = blend * (1.0 - SHRINKAGE) + &isotropic * SHRINKAGE;
        if !today.classes[class].is_rest() {
            covariance += &effort * effort.transpose();
        }
        ClassDistribution {
            mean: own.mean.iter().map(|&value| value as f32).collect(),
            covariance: lower_triangle(size).map(|place| covariance[place] as f32).collect(),
        }
    };
    (measured.iter().enumerate().map(distribution).collect(), weights)
}

fn measure(
    &Extractor { map, ref quadrature, rows, newest_rows }: &Extractor,
    dataset: &Dataset,
    class: usize,
) -> Option<Gaussian> {
    let total_rows: usize = dataset.of_class(class).map(|repetition| repetition.samples.len()).sum();
    let step = newest_rows.div_ceil(3).max(total_rows.div_ceil(MAX_WINDOWS));
    let (is_dead, size) = (vec![false; dataset.channels], map.features());
    let mut values = Vec::new();
    for window in dataset.of_class(class).flat_map(|repetition| repetition.windows(rows, step)) {
        values.extend(
            map.extract(window, newest_rows, &is_dead, quadrature)[..size]
                .iter()
                .map(|&value| f64::from(value)),
        );
    }
    let count = Some(values.len() / size).filter(|&count| count > 0)?;
    let features = DMatrix::from_vec(size, count, values);
    let mean = features.column_mean();
    Some(Gaussian {
        covariance: &features * features.transpose() / count as f64 - &mean * mean.transpose(),
        mean,
    })
}

fn mean_covariance<'a>(all: impl Iterator<Item = &'a Gaussian> + Clone) -> Option<DMatrix<f64>> {
    let count = all.clone().count() as f64;
    all.map(|one| &one.covariance / count).reduce(|sum, one| sum + one)
}

/// Draws today's means towards those of the earlier wearings that look like today's.
///
/// What all gestures of a wearing share, such as the skin's conductance, is taken from today.
/// Gives each wearing's weight, where today's is 1.
fn blend_means(today: &mut [Gaussian], wearings: &[Vec<Option<Gaussian>>]) -> Vec<f64> {
    let mut weights = vec![0.0; wearings.len()];
    let mut pulls: Vec<_> = today.iter().map(|own| (own.mean.clone(), 1.0)).collect();
    for (wearing, stored) in wearings.iter().zip(&mut weights) {
        let shared: Vec<_> =
            wearing.iter().enumerate().filter_map(|(class, old)| Some((class, old.as_ref()?))).collect();
        // Two gestures can look alike by chance.
        if shared.len() < 3 {
            continue;
        }
        let centred = |means: Vec<DVector<f64>>| {
            let mut means = DMatrix::from_columns(&means);
            let centre = means.column_mean();
            means.column_iter_mut().for_each(|mut mean| mean -= &centre);
            (means, centre)
        };
        let (now, centre) = centred(shared.iter().map(|&(class, _)| today[class].mean.clone()).collect());
        let (then, _) = centred(shared.iter().map(|(_, old)| old.mean.clone()).collect());
        let weight = ALIKE * now.norm_squared() / (&now - &then).norm_squared().max(1e-6);
        *stored = weight;
        for (&(class, _), old) in shared.iter().zip(then.column_iter()) {
            pulls[class].0 += (old + &centre) * weight;
            pulls[class].1 += weight;
        }
    }
    today.iter_mut().zip(pulls).for_each(|(own, (sum, weight))| own.mean = sum / weight);
    weights
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Today's means after blending with one wearing.
    fn blended(today: [f64; 3], earlier: [f64; 3]) -> Vec<f64> {
        let at =
            |mean| Gaussian { mean: DVector::from_element(1, mean), covariance: DMatrix::identity(1, 1) };
        let mut today = today.map(at);
        blend_means(&mut today, &[earlier.map(|mean| Some(at(mean))).into()]);
        today.iter().map(|own| own.mean[0]).collect()
    }

    #[test]
    fn a_similar_wearing_moves_the_means_and_a_different_one_hardly_does() {
        // Centred, the earlier means are -11, 2, 9: a squared distance of 6 against 200, so a weight of 10/3.
        assert!((blended([-10.0, 0.0, 10.0], [89.0, 102.0, 109.0])[1] - 2.0 * 10.0 / 13.0).abs() < 1e-9);
        assert!((blended([-10.0, 0.0, 10.0], [10.0, 0.0, -10.0])[2] - 10.0).abs() < 0.5);
    }
}
