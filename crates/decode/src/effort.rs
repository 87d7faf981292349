//! How strong a person's rest and gestures are, for proportional control.

use serde::{Deserialize, Serialize};

use crate::dataset::{Dataset, is_finite};

/// Efforts are mean absolute values over a window and all channels, in the source's unit
/// (Lobov et al. 2018, eq. 3).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EffortScale {
    /// The effort that rest stays under; 0 if rest was not calibrated.
    pub rest_threshold: f32,
    /// P_max of Lobov et al. 2018, eq. 4.
    pub max: f32,
    /// Each class's greatest effort: Y of Ameri et al. 2018, eq. 1.
    pub class_max: Vec<f32>,
    /// Each class's mean effort.
    pub class_mean: Vec<f32>,
    /// For each class, the channel with the greatest mean absolute value, counted from 0.
    pub strongest_channel: Vec<usize>,
    /// For each class, each channel's mean absolute value.
    pub channel_means: Vec<Vec<f32>>,
}

impl EffortScale {
    /// Every class must have at least one window.
    pub(crate) fn measure(dataset: &Dataset, window_rows: usize) -> Self {
        let mut efforts = vec![Vec::new(); dataset.classes.len()];
        for (class, window) in dataset.windows(window_rows, window_rows.div_ceil(4)) {
            efforts[class].push(mean_absolute(window));
        }
        efforts.iter_mut().for_each(|class| class.sort_by(f32::total_cmp));
        let class_max: Vec<f32> = efforts.iter().map(|class| class[class.len() - 1]).collect();
        let class_mean: Vec<f32> = efforts.iter().map(|class| mean_absolute(class)).collect();
        let moving = || (0..efforts.len()).filter(|&class| !dataset.classes[class].is_rest());
        let rest_threshold = dataset.rest().map_or(0.0, |rest| {
            // A twitch during rest must not raise the threshold above the weakest gesture.
            let weakest = moving().map(|class| class_mean[class]).fold(f32::MAX, f32::min);
            let quantile = |share: f64| efforts[rest][((efforts[rest].len() - 1) as f64 * share) as usize];
            (1.1 * quantile(0.95)).min(quantile(0.5).midpoint(weakest).max(quantile(0.5)))
        });
        Self {
            rest_threshold,
            max: moving().map(|class| class_max[class]).fold(f32::MIN_POSITIVE, f32::max),
            strongest_channel: (0..efforts.len()).map(|class| strongest_channel(dataset, class)).collect(),
            channel_means: (0..efforts.len()).map(|class| channel_means(dataset, class)).collect(),
            class_max,
            class_mean,
        }
    }

    /// Moves each channel's figures to the channel that now picks up its signal.
    pub(crate) fn turn(&mut self, electrodes: f32) {
        for (means, strongest) in self.channel_means.iter_mut().zip(&mut self.strongest_channel) {
            let places = (electrodes as isize).rem_euclid(means.len() as isize) as usize;
            means.rotate_right(places);
            *strongest = (*strongest + places) % means.len();
        }
    }

    pub(crate) fn is_valid(&self, classes: usize, channels: usize) -> bool {
        [self.class_max.len(), self.class_mean.len(), self.strongest_channel.len()] == [classes; 3]
            && self.strongest_channel.iter().all(|&channel| channel < channels)
            && [&self.class_max[..], &self.class_mean, &[self.rest_threshold, self.max]]
                .iter()
                .all(|efforts| is_finite(efforts) && efforts.iter().all(|&effort| effort >= 0.0))
            && self.max > 0.0
            && self.channel_means.len() == classes
            && self.channel_means.iter().all(|means| means.len() == channels)
    }
}

pub fn mean_absolute(values: &[f32]) -> f32 {
    (values.iter().map(|value| f64::from(value.abs())).sum::<f64>() / values.len() as f64) as f32
}

fn channel_sums(dataset: &Dataset, class: usize) -> Vec<f64> {
    let mut sums = vec![0.0; dataset.channels];
    for row in dataset.of_class(class).flat_map(|repetition| repetition.samples.rows()) {
        sums.iter_mut().zip(row).for_each(|(sum, value)| *sum += f64::from(value.abs()));
    }
    sums
}

fn channel_means(dataset: &Dataset, class: usize) -> Vec<f32> {
    let rows: usize = dataset.of_class(class).map(|repetition| repetition.samples.len()).sum();
    channel_sums(dataset, class).into_iter().map(|sum| (sum / rows as f64) as f32).collect()
}

fn strongest_channel(dataset: &Dataset, class: usize) -> usize {
    let sums = channel_sums(dataset, class);
    (0..sums.len()).max_by(|&a, &b| sums[a].total_cmp(&sums[b])).unwrap_or(0)
}
