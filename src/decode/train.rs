//! From labelled recordings to a model.

use std::ops::RangeInclusive;

use super::classes::singles_of;
use super::classifier::{Ability, Training};
use super::corpus::{Corpus, Repetition, SIGNAL_LIMIT};
use super::model::{MAX_CLASSES, MAX_STEP_MS, MIN_WINDOW_ROWS};
use super::{EffortScale, Model, Stage, TrainOptions};
use crate::error::{Result, reserve};
use crate::language::fault;
use crate::signal::{Gesture, Recording, Samples, Waveform, is_same_rate, samples_in};

/// With this share of a window's values at its two extremes, the pattern is the amplifier's and not the arm's.
const CLIPPED_SHARE: f64 = 1.0 / 3.0;
const FEWEST_VALUES_TO_SHOW_CLIPPING: usize = 100;
/// Of the earlier wearings only this many, the latest, are used.
const WEARINGS: usize = 3;
/// Long enough to show whether a level is rising or falling.
const ENVELOPE_WINDOW_MS: f64 = 200.0;
/// Training holds at most this many more copies of the signal, some in double precision.
const COPIES_IN_TRAINING: usize = 6;
pub const STEP_RANGE_MS: RangeInclusive<f64> = 1.0..=MAX_STEP_MS;

/// Trains on `today`. The same inputs give the same model.
///
/// `earlier` has one recording for each earlier wearing, oldest first. Not every decoder uses it.
pub fn train<'a>(
    today: &[Recording],
    earlier: &[Recording],
    options: &TrainOptions,
    progress: impl Into<Stage<'a>>,
) -> Result<Model> {
    let kind = options.decoder;
    let used = if kind.can(Ability::EarlierWearings) { earlier.len().min(WEARINGS) } else { 0 };
    let earlier = &earlier[earlier.len() - used..];
    let (channels, rate_hz) = common_shape(today, earlier)?;
    check_options(options, channels)?;
    let stage = progress.into();
    stage.reach(0, 1)?;
    check_memory(today, earlier)?;

    let is_rigid = options.rigid && kind.can(Ability::RigidClasses);
    let muscles = kind.can(Ability::Thresholds).then(|| options.tuning.gestures_in(today)).transpose()?;
    let is_wanted = |class: &Gesture| match &muscles {
        Some(muscles) => class.is_rest() || muscles.contains(class),
        None => !(is_rigid && class.is_compound()),
    };
    let filter = options.filter_for(today);
    let mut corpus = Corpus::collect(today, channels, &filter, is_wanted)?;
    // A band-pass leaves no level.
    let shown = || filter.band_pass_hz.is_none().then(|| Waveform::of_recordings(today))?;
    let waveform = || options.waveform.or_else(shown);
    let is_envelope = kind.can(Ability::Envelopes) && waveform() == Some(Waveform::Envelope);
    let window_ms = if is_envelope { ENVELOPE_WINDOW_MS } else { kind.profile().window_ms };
    let window_rows = samples_in(window_ms, rate_hz).max(MIN_WINDOW_ROWS);
    let first_synthesised = corpus.classes.len();
    if kind.can(Ability::SynthesisedPairs) {
        options.synthesised_pairs.iter().try_for_each(|pair| synthesise(&mut corpus, pair))?;
    }
    check_classes(&corpus, window_rows, rate_hz)?;
    let effort = EffortScale::measure(&corpus, window_rows);
    let gain = corpus.rms(options.ignored_channel).recip();
    let corpus = corpus.scaled(gain, options.ignored_channel);
    check_alive(&corpus, gain, muscles.is_some())?;

    let mut wearings = Vec::new();
    for recording in earlier {
        let wearing = Corpus::collect(std::slice::from_ref(recording), channels, &filter, |_| true)?;
        wearings.push(wearing.scaled(gain, options.ignored_channel));
    }
    let classifier = kind.train(&Training {
        today: &corpus,
        earlier: &wearings,
        window_rows,
        rate_hz,
        is_envelope,
        first_synthesised,
        options,
        stage,
    })?;
    // An envelope at its limit is a full effort, and one sensor gives a window so few values that many are extremes.
    let is_clipping_harmless = classifier.trained.activation().acts_on_flat_signal
        || ((muscles.is_some() || is_envelope) && window_rows * channels < FEWEST_VALUES_TO_SHOW_CLIPPING);
    let model = Model {
        channels,
        rate_hz,
        window_rows,
        step_rows: samples_in(options.step_ms.unwrap_or(kind.profile().step_ms), rate_hz),
        singles: singles_of(&corpus.classes),
        classes: corpus.classes,
        filter,
        ignored_channel: options.ignored_channel,
        gain,
        signal_limit: SIGNAL_LIMIT,
        clipped_share: if is_clipping_harmless { 1.0 } else { CLIPPED_SHARE },
        effort,
        classifier,
    };
    model.validate().map_err(|_| fault!("decode-unusable-model"))?;
    stage.reach(1, 1)?;
    Ok(model)
}

fn common_shape(today: &[Recording], earlier: &[Recording]) -> Result<(usize, f64)> {
    let first = today.first().ok_or_else(|| fault!("decode-nothing-to-train-on"))?;
    for other in today.iter().chain(earlier) {
        if other.channels() != first.channels() || !is_same_rate(other.rate_hz, first.rate_hz) {
            return Err(fault!(
                "decode-unlike-recordings",
                name = other.name,
                channels = other.channels(),
                rate = other.rate_hz.round_ties_even(),
                first_name = first.name,
                first_channels = first.channels(),
                first_rate = first.rate_hz.round_ties_even()
            ));
        }
        if other.spans.is_empty() {
            return Err(fault!("decode-no-labels", name = other.name));
        }
    }
    Ok((first.channels(), first.rate_hz))
}

/// Asks for the memory beforehand, so that a lack of it is an error and no abort.
pub fn check_memory(today: &[Recording], earlier: &[Recording]) -> Result<()> {
    let values: usize = today.iter().chain(earlier).map(|recording| recording.samples.values().len()).sum();
    let mut room = Vec::<f32>::new();
    reserve(&mut room, COPIES_IN_TRAINING * values)?;
    std::hint::black_box(room);
    Ok(())
}

fn check_options(options: &TrainOptions, channels: usize) -> Result<()> {
    if let Some(step_ms) = options.step_ms.filter(|step_ms| !STEP_RANGE_MS.contains(step_ms)) {
        return Err(fault!("decode-impossible-step", step = step_ms, longest = MAX_STEP_MS));
    }
    if let Some(ignored) = options.ignored_channel.filter(|&ignored| ignored >= channels || channels == 1) {
        let number = ignored.saturating_add(1).to_string();
        return Err(fault!("decode-cannot-leave-out", number = number, channels = channels));
    }
    Ok(())
}

fn check_classes(corpus: &Corpus, window_rows: usize, rate_hz: f64) -> Result<()> {
    if !(2..=MAX_CLASSES).contains(&corpus.classes.len()) {
        return Err(fault!("decode-gesture-count", most = MAX_CLASSES, count = corpus.classes.len()));
    }
    for (class, gesture) in corpus.classes.iter().enumerate() {
        if corpus.of_class(class).all(|held| held.samples.len() < window_rows) {
            let window_ms = 1000.0 * window_rows as f64 / rate_hz;
            return Err(fault!(
                "decode-held-too-briefly",
                gesture = gesture,
                window = window_ms.round_ties_even()
            ));
        }
    }
    Ok(())
}

/// A level need differ only between holds, and a pattern must vary within one.
fn check_alive(corpus: &Corpus, gain: f64, is_level: bool) -> Result<()> {
    let varies = |held: &Repetition| {
        let first = if is_level { &corpus.repetitions[0] } else { held };
        held.samples.rows().any(|row| row != first.samples.row(0))
    };
    match gain.is_finite() && corpus.repetitions.iter().any(varies) {
        true => Ok(()),
        false => Err(fault!("decode-flat-signal")),
    }
}

/// Adds a compound class whose signal is the sum of its halves' signals, as muscles' fields add.
fn synthesise(corpus: &mut Corpus, pair: &Gesture) -> Result<()> {
    if corpus.classes.iter().any(|class| class.same_as(pair)) {
        return Ok(());
    }
    let halves: Vec<_> =
        pair.parts().map(|part| corpus.classes.iter().position(|class| class.is(part))).collect();
    let [Some(first), Some(second)] = halves[..] else {
        return Err(fault!("decode-cannot-synthesise", pair = pair));
    };
    let class = corpus.class_or_new(pair);
    let sum = |(a, b): (&Repetition, &Repetition)| {
        let values = a.samples.values().iter().zip(b.samples.values()).map(|(a, b)| a + b).collect();
        Repetition { class, samples: Samples::from_values(corpus.channels, values) }
    };
    let sums: Vec<_> = corpus.of_class(first).zip(corpus.of_class(second).cycle()).map(sum).collect();
    corpus.repetitions.extend(sums);
    Ok(())
}
