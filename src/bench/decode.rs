//! Training, decisions and features, without the command line around them.

use std::path::Path;
use std::sync::Arc;

use crate::decode::{self, Decoder, DecoderKind, Model, TimeDomain, TrainOptions};
use crate::error::Result;
use crate::signal::{Progress, Recording};
use crate::store::{self, ReadOptions};

pub struct Calibration(Recording);

pub struct Trained(Arc<Model>);

impl Calibration {
    pub fn read(path: &Path, rate_hz: f64) -> Result<Self, String> {
        let options = ReadOptions { rate_hz: Some(rate_hz), ..Default::default() };
        store::read_recording(path, &options, &mut Vec::new()).map(Self).map_err(|error| error.to_string())
    }

    pub fn train(&self, decoder: &str) -> Result<Trained, String> {
        let decoder = DecoderKind::named(decoder).ok_or("no such decoder")?;
        let options = TrainOptions { decoder, ..Default::default() };
        let model = decode::train(std::slice::from_ref(&self.0), &[], &options, &Progress::default());
        model.map(|model| Trained(Arc::new(model))).map_err(|error| error.to_string())
    }

    /// Streams the recording through a live decoder, and gives the number of decisions.
    pub fn decide(&self, trained: &Trained) -> usize {
        let mut decoder = Decoder::new(trained.0.clone());
        self.0.samples.rows().filter(|row| std::hint::black_box(decoder.push(row)).is_some()).count()
    }

    /// For each window, the SVM's features and then each channel's RMS.
    pub fn features(&self, window_rows: usize, step_rows: usize) -> Vec<Vec<f32>> {
        let (samples, mut time_domain) = (&self.0.samples, TimeDomain::new(window_rows));
        let describe = |end: usize| {
            let window = samples.slice(end - window_rows..end);
            let mut features = vec![0.0; (TimeDomain::PER_CHANNEL + 1) * samples.channels()];
            let (first, last) = features.split_at_mut(TimeDomain::PER_CHANNEL * samples.channels());
            time_domain.extract(window, first);
            decode::rms(window, last);
            features
        };
        (window_rows..=samples.len()).step_by(step_rows).map(describe).collect()
    }
}
