//! A place's music: a loop that fades in and out, and can be held to a game's clock.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU32, AtomicUsize};
use std::time::Duration;

use bevy::audio::{AddAudioSource, ChannelCount, Decodable, SampleRate, Source};
use bevy::prelude::*;
use bevy::tasks::futures::check_ready;
use bevy::tasks::{AsyncComputeTaskPool, Task};

use super::art::Place;

/// Every tune is in one channel at this rate.
const RATE_HZ: SampleRate = SampleRate::new(32_000).expect("the rate is not 0");
/// Sixteen bars. The decoder pads the last packet, which would put each further round off the beat.
const LOOP_SAMPLES: usize = 48 * RATE_HZ.get() as usize;
const FADE_S: f32 = 0.15;
/// The sound card takes samples in blocks, so a smaller difference from the game's clock is no drift.
const MOST_DRIFT_S: f64 = 0.08;

pub fn plugin(app: &mut App) {
    app.add_audio_source::<Tune>().init_resource::<Music>().add_systems(Last, follow);
}

#[derive(Clone, Copy)]
pub struct Wish {
    pub place: &'static Place,
    /// At 0 the music stands still.
    pub volume: f32,
    /// Where the music must be, in a game that is played in time with it.
    pub clock_s: Option<f64>,
}

#[derive(Resource, Default)]
pub struct Music {
    /// Set anew in each frame in which there is to be music.
    pub wish: Option<Wish>,
    place: Option<&'static Place>,
    decoding: Option<Task<Tune>>,
    playing: Option<(Entity, Tune)>,
}

/// It is shared with the sound card's thread, which goes on while an idle window draws no frames.
#[derive(Asset, TypePath, Clone)]
struct Tune(Arc<Tape>);

struct Tape {
    samples: Vec<f32>,
    next: AtomicUsize,
    /// The bits of an `f32`.
    volume: AtomicU32,
}

impl Tune {
    fn of(place: &Place) -> Self {
        let samples = AudioSource { bytes: place.music.into() }.decoder().take(LOOP_SAMPLES).collect();
        Self(Arc::new(Tape { samples, next: 0.into(), volume: 0.into() }))
    }

    fn set(&self, volume: f32, clock_s: Option<f64>) {
        let (tape, rate_hz) = (&self.0, f64::from(RATE_HZ.get()));
        tape.volume.store(volume.to_bits(), Relaxed);
        if let Some(due) = clock_s.map(|clock_s| (clock_s * rate_hz) as usize)
            && due.abs_diff(tape.next.load(Relaxed)) as f64 > MOST_DRIFT_S * rate_hz
        {
            tape.next.store(due, Relaxed);
        }
    }
}

struct Playback {
    tune: Tune,
    gain: f32,
}

impl Iterator for Playback {
    type Item = f32;

    fn next(&mut self) -> Option<f32> {
        let (tape, most) = (&self.tune.0, 1.0 / (FADE_S * RATE_HZ.get() as f32));
        self.gain += (f32::from_bits(tape.volume.load(Relaxed)) - self.gain).clamp(-most, most);
        if self.gain <= 0.0 {
            return Some(0.0);
        }
        Some(self.gain * tape.samples[tape.next.fetch_add(1, Relaxed).checked_rem(tape.samples.len())?])
    }
}

impl Source for Playback {
    fn current_span_len(&self) -> Option<usize> {
        None
    }

    fn channels(&self) -> ChannelCount {
        ChannelCount::MIN
    }

    fn sample_rate(&self) -> SampleRate {
        RATE_HZ
    }

    fn total_duration(&self) -> Option<Duration> {
        None
    }
}

impl Decodable for Tune {
    type Decoder = Playback;

    fn decoder(&self) -> Playback {
        Playback { tune: self.clone(), gain: 0.0 }
    }
}

fn follow(mut commands: Commands, mut music: ResMut<Music>, mut tunes: ResMut<Assets<Tune>>) {
    let wish = music.wish.take();
    if let Some(Wish { place, .. }) = wish
        && music.place.replace(place) != Some(place)
    {
        music.playing.take().into_iter().for_each(|(player, _)| commands.entity(player).despawn());
        music.decoding = Some(AsyncComputeTaskPool::get().spawn(async move { Tune::of(place) }));
    }
    if let Some(tune) = music.decoding.as_mut().and_then(check_ready) {
        music.decoding = None;
        music.playing = Some((commands.spawn(AudioPlayer(tunes.add(tune.clone()))).id(), tune));
    }
    if let Some((_, tune)) = &music.playing {
        tune.set(wish.map_or(0.0, |wish| wish.volume), wish.and_then(|wish| wish.clock_s));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const BEAT_SAMPLES: usize = 24_000;

    #[test]
    fn every_place_has_sixteen_quiet_bars_with_a_pulse_on_the_beat() {
        for place in (1..=10).map(Place::of_day) {
            let samples = &Tune::of(place).0.samples;
            assert_eq!(samples.len(), 64 * BEAT_SAMPLES, "{}", place.name);
            assert!(samples.iter().all(|sample| sample.abs() < 0.7), "{}", place.name);
            // The energy in each fifteenth of a beat, which is 50 ms.
            let mut energies = [0.0; 15];
            samples
                .iter()
                .enumerate()
                .for_each(|(at, sample)| energies[at % BEAT_SAMPLES / 1600] += sample * sample);
            assert!(energies[0].max(energies[1]) > 1.3 * energies[14], "{}: {energies:?}", place.name);
        }
    }

    #[test]
    fn a_tune_waits_in_silence_loops_and_follows_a_clock_that_has_gone_back() {
        let tune = Tune::of(Place::of_day(1));
        let mut playback = tune.decoder();
        assert!(playback.by_ref().take(1000).all(|sample| sample == 0.0));
        tune.set(1.0, Some(47.0));
        assert_eq!(playback.nth(2 * 32_000), Some(tune.0.samples[32_000]));
        tune.set(1.0, Some(49.03));
        assert_eq!(playback.next(), Some(tune.0.samples[32_001]), "30 ms is no drift");
        tune.set(1.0, Some(3.0));
        assert_eq!(playback.next(), Some(tune.0.samples[96_000]));
    }
}
