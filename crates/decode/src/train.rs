//! From labelled recordings to a model.

use std::ops::RangeInclusive;

use crate::algorithm::{Ability, Training};
use crate::classes::singles_of;
use crate::dataset::{Dataset, Repetition, SIGNAL_LIMIT};
use crate::error::{Error, Result, Shape};
use crate::model::{MAX_CLASSES, MAX_STEP_MS, MIN_WINDOW_ROWS};
use crate::signal::{FilterSpec, Gesture, Recording, Samples, Waveform, is_same_rate, samples_in};
use crate::watcher::WatcherModel;
use crate::{DecoderKind, EffortScale, Model, Progress, Tuning};

/// With this share of a window's values at its two extremes, the amplifier is clipping and the pattern is lost.
const CLIPPED_SHARE: f64 = 1.0 / 3.0;
const FEWEST_VALUES_TO_SHOW_CLIPPING: usize = 100;
/// Of the earlier wearings only this many, the latest, are used.
const WEARINGS: usize = 3;
/// Long enough to show whether a level is rising or falling.
const ENVELOPE_WINDOW_MS: f64 = 200.0;
/// Training holds at most this many more copies of the signal, some in double precision.
const COPIES_IN_TRAINING: usize = 6;
/// The limits of [`TrainOptions::step_ms`].
pub const STEP_RANGE_MS: RangeInclusive<f64> = 1.0..=MAX_STEP_MS;

/// What can be chosen about a decoder before it is trained. The default suits most signals.
#[derive(Clone, Debug, Default)]
pub struct TrainOptions {
    /// Options that need an [`Ability`] which this decoder lacks are ignored.
    pub decoder: DecoderKind,
    /// Seeds the networks' first weights and their order of examples.
    pub seed: u64,
    /// Leaves pairs out of the ANN: the rigid classes of Lobov et al. 2018.
    pub rigid: bool,
    /// Pairs that the default decoder makes from their halves, unless they were recorded.
    pub synthesised_pairs: Vec<Gesture>,
    /// Replaces the decoder's usual time between decisions.
    pub step_ms: Option<f64>,
    /// A channel, counted from 0, that is kept out of classification (Lobov et al. 2015, scheme 2).
    pub ignored_channel: Option<usize>,
    /// The filters that were asked for. Those that it leaves open are chosen from the signal.
    pub filter: FilterSpec,
    /// Takes the signal as it is.
    pub unfiltered: bool,
    /// With none, it is detected from the recordings.
    pub waveform: Option<Waveform>,
    /// Stops the default decoder from following the gestures as they drift.
    pub frozen: bool,
    /// For threshold control.
    pub tuning: Tuning,
    /// Replaces the tuning's threshold for every muscle.
    pub threshold: Option<f32>,
    /// Replaces the tuning's gain for every muscle.
    pub gain: Option<f32>,
}

impl TrainOptions {
    /// The filters that a model trained on `recordings` would get.
    pub fn filter_for(&self, recordings: &[Recording]) -> FilterSpec {
        match self.unfiltered {
            true => FilterSpec::default(),
            false => self.filter.or(FilterSpec::for_recordings(recordings, self.waveform)),
        }
    }
}

/// Trains on `today`. The same inputs give the same model.
///
/// `earlier` has one recording for each earlier wearing, oldest first. Not every decoder uses it.
pub fn train(
    today: &[Recording],
    earlier: &[Recording],
    options: &TrainOptions,
    progress: &Progress,
) -> Result<Model> {
    let kind = options.decoder;
    let used = if kind.can(Ability::EarlierWearings) { earlier.len().min(WEARINGS) } else { 0 };
    let earlier = &earlier[earlier.len() - used..];
    let (channels, rate_hz) = common_shape(today, earlier)?;
    check_options(options, channels)?;

    progress.report(0, 1)?;
    check_memory(today, earlier)?;

    let is_rigid = options.rigid && kind.can(Ability::RigidClasses);
    let muscles = kind.can(Ability::Thresholds).then(|| options.tuning.gestures_in(today)).transpose()?;
    let is_wanted = |class: &Gesture| match &muscles {
        Some(muscles) => class.is_rest() || muscles.contains(class),
        None => !(is_rigid && class.is_compound()),
    };
    let filter = options.filter_for(today);
    let mut dataset = Dataset::collect(today, channels, &filter, is_wanted)?;
    // A band-pass filter removes the level of an envelope, so a signal behind one is treated as raw.
    let shown = || filter.band_pass_hz.is_none().then(|| Waveform::of_recordings(today))?;
    let waveform = || options.waveform.or_else(shown);
    let shows_envelope = waveform() == Some(Waveform::Envelope);
    let is_envelope = kind.can(Ability::Envelopes) && shows_envelope;
    let window_ms = if is_envelope { ENVELOPE_WINDOW_MS } else { kind.profile().window_ms };
    let window_rows = samples_in(window_ms, rate_hz).max(MIN_WINDOW_ROWS);
    let first_synthesised = dataset.classes.len();
    if kind.can(Ability::SynthesisedPairs) {
        options.synthesised_pairs.iter().try_for_each(|pair| synthesise(&mut dataset, pair))?;
    }
    check_classes(&dataset, window_rows, rate_hz)?;
    let effort = EffortScale::measure(&dataset, window_rows);
    let gain = dataset.rms(options.ignored_channel).recip();
    let dataset = dataset.scaled(gain, options.ignored_channel);
    check_alive(&dataset, gain, muscles.is_some())?;

    let mut wearings = Vec::new();
    for recording in earlier {
        let wearing = Dataset::collect(std::slice::from_ref(recording), channels, &filter, |_| true)?;
        wearings.push(wearing.scaled(gain, options.ignored_channel));
    }
    let training = Training {
        today: &dataset,
        earlier: &wearings,
        window_rows,
        rate_hz,
        is_envelope,
        first_synthesised,
        options,
        progress,
    };
    let algorithm = kind.train(&training)?;
    let watcher = (kind != DecoderKind::DEFAULT)
        .then(|| WatcherModel::train(&Training { is_envelope: shows_envelope, ..training }));
    // An envelope at its limit means full effort. And with one sensor a window has so few values that many are
    // extremes by chance.
    let is_clipping_harmless = algorithm.trained.accepts_flat_signal()
        || ((muscles.is_some() || is_envelope) && window_rows * channels < FEWEST_VALUES_TO_SHOW_CLIPPING);
    let model = Model {
        channels,
        rate_hz,
        window_rows,
        step_rows: samples_in(options.step_ms.unwrap_or(kind.profile().step_ms), rate_hz),
        singles: singles_of(&dataset.classes),
        classes: dataset.classes,
        filter,
        ignored_channel: options.ignored_channel,
        gain,
        signal_limit: SIGNAL_LIMIT,
        clipped_share: if is_clipping_harmless { 1.0 } else { CLIPPED_SHARE },
        effort,
        algorithm,
        watcher,
    };
    model.validate().map_err(|_| Error::TrainingFailed)?;
    progress.report(1, 1)?;
    Ok(model)
}

fn common_shape(today: &[Recording], earlier: &[Recording]) -> Result<(usize, f64)> {
    let first = today.first().ok_or(Error::NoRecordings)?;
    for other in today.iter().chain(earlier) {
        if other.channels() != first.channels() || !is_same_rate(other.rate_hz, first.rate_hz) {
            let [first, other] = [first, other]
                .map(|one| (one.name.clone(), Shape { channels: one.channels(), rate_hz: one.rate_hz }));
            return Err(Error::MismatchedRecordings { first, other });
        }
        if other.spans.is_empty() {
            return Err(Error::NoLabels { recording: other.name.clone() });
        }
    }
    Ok((first.channels(), first.rate_hz))
}

/// Tries to allocate what training on these would need, so that a lack of memory is an error and not an abort.
pub fn check_memory(today: &[Recording], earlier: &[Recording]) -> Result<()> {
    let values: usize = today.iter().chain(earlier).map(|recording| recording.samples.values().len()).sum();
    let mut room = Vec::<f32>::new();
    let wanted = COPIES_IN_TRAINING * values;
    room.try_reserve_exact(wanted).map_err(|_| Error::OutOfMemory { bytes: wanted * size_of::<f32>() })?;
    std::hint::black_box(room);
    Ok(())
}

fn check_options(options: &TrainOptions, channels: usize) -> Result<()> {
    if let Some(step_ms) = options.step_ms.filter(|step_ms| !STEP_RANGE_MS.contains(step_ms)) {
        return Err(Error::StepOutOfRange { step_ms });
    }
    if let Some(ignored) = options.ignored_channel.filter(|&ignored| ignored >= channels || channels == 1) {
        return Err(Error::CannotIgnoreChannel { channel: ignored, channels });
    }
    Ok(())
}

fn check_classes(dataset: &Dataset, window_rows: usize, rate_hz: f64) -> Result<()> {
    if !(2..=MAX_CLASSES).contains(&dataset.classes.len()) {
        return Err(Error::GestureCount { found: dataset.classes.len() });
    }
    for (class, gesture) in dataset.classes.iter().enumerate() {
        if dataset.of_class(class).all(|repetition| repetition.samples.len() < window_rows) {
            let window_ms = 1000.0 * window_rows as f64 / rate_hz;
            return Err(Error::HeldTooBriefly { gesture: gesture.clone(), window_ms });
        }
    }
    Ok(())
}

/// Fails on a flat signal. For threshold control (`is_level`) it is enough that the holds differ from each other.
fn check_alive(dataset: &Dataset, gain: f64, is_level: bool) -> Result<()> {
    let varies = |repetition: &Repetition| {
        let first = if is_level { &dataset.repetitions[0] } else { repetition };
        repetition.samples.rows().any(|row| row != first.samples.row(0))
    };
    match gain.is_finite() && dataset.repetitions.iter().any(varies) {
        true => Ok(()),
        false => Err(Error::FlatSignal),
    }
}

/// Adds a compound class whose signal is the sum of its halves' signals, since the potentials of muscles add up.
fn synthesise(dataset: &mut Dataset, pair: &Gesture) -> Result<()> {
    if dataset.classes.iter().any(|class| class.same_as(pair)) {
        return Ok(());
    }
    let halves: Vec<_> =
        pair.parts().map(|part| dataset.classes.iter().position(|class| class.is(part))).collect();
    let [Some(first), Some(second)] = halves[..] else {
        return Err(Error::CannotSynthesise { pair: pair.clone() });
    };
    let class = dataset.class_or_new(pair);
    let sum = |(a, b): (&Repetition, &Repetition)| {
        let values = a.samples.values().iter().zip(b.samples.values()).map(|(a, b)| a + b).collect();
        Repetition { class, samples: Samples::from_values(dataset.channels, values) }
    };
    let sums: Vec<_> = dataset.of_class(first).zip(dataset.of_class(second).cycle()).map(sum).collect();
    dataset.repetitions.extend(sums);
    Ok(())
}
