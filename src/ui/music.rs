//! Background music: a loop that fades in and out, and can be synchronised with a game's clock.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU32, AtomicUsize};
use std::time::Duration;

use bevy::audio::{AddAudioSource, ChannelCount, Decodable, SampleRate, Source};
use bevy::prelude::*;
use bevy::tasks::futures::check_ready;
use bevy::tasks::{AsyncComputeTaskPool, Task};

use super::art::Place;

/// Every track is mono, at this sample rate.
const RATE_HZ: SampleRate = SampleRate::new(32_000).expect("the rate is not 0");
/// Sixteen bars. The decoder pads the last packet, and playing that padding would put each repeat off the beat.
const LOOP_SAMPLES: usize = 48 * RATE_HZ.get() as usize;
const FADE_S: f32 = 0.15;
/// The sound card takes samples in blocks, so a smaller difference from the game's clock is not corrected.
const MAX_DRIFT_S: f64 = 0.08;

pub fn plugin(app: &mut App) {
    app.add_audio_source::<Track>().init_resource::<Music>().add_systems(Last, follow);
}

#[derive(Clone, Copy)]
pub struct MusicRequest {
    pub place: &'static Place,
    /// At 0 the music is paused.
    pub volume: f32,
    /// The position that the music must be at, in a game that is played in time with it.
    pub clock_s: Option<f64>,
}

#[derive(Resource, Default)]
pub struct Music {
    /// A screen sets this in every frame in which music should play.
    pub request: Option<MusicRequest>,
    place: Option<&'static Place>,
    decoding: Option<Task<Track>>,
    playing: Option<(Entity, Track)>,
}

/// A track is shared with the audio thread, which keeps playing while an idle window draws no frames.
#[derive(Asset, TypePath, Clone)]
struct Track(Arc<TrackState>);

struct TrackState {
    samples: Vec<f32>,
    next: AtomicUsize,
    /// The bits of an `f32`.
    volume: AtomicU32,
}

impl Track {
    fn of(place: &Place) -> Self {
        let samples = AudioSource { bytes: place.music.into() }.decoder().take(LOOP_SAMPLES).collect();
        Self(Arc::new(TrackState { samples, next: 0.into(), volume: 0.into() }))
    }

    fn set(&self, volume: f32, clock_s: Option<f64>) {
        let (state, rate_hz) = (&self.0, f64::from(RATE_HZ.get()));
        state.volume.store(volume.to_bits(), Relaxed);
        if let Some(due) = clock_s.map(|clock_s| (clock_s * rate_hz) as usize)
            && due.abs_diff(state.next.load(Relaxed)) as f64 > MAX_DRIFT_S * rate_hz
        {
            state.next.store(due, Relaxed);
        }
    }
}

struct Playback {
    track: Track,
    gain: f32,
}

impl Iterator for Playback {
    type Item = f32;

    fn next(&mut self) -> Option<f32> {
        let (state, most) = (&self.track.0, 1.0 / (FADE_S * RATE_HZ.get() as f32));
        self.gain += (f32::from_bits(state.volume.load(Relaxed)) - self.gain).clamp(-most, most);
        if self.gain <= 0.0 {
            return Some(0.0);
        }
        Some(self.gain * state.samples[state.next.fetch_add(1, Relaxed).checked_rem(state.samples.len())?])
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

impl Decodable for Track {
    type Decoder = Playback;

    fn decoder(&self) -> Playback {
        Playback { track: self.clone(), gain: 0.0 }
    }
}

fn follow(mut commands: Commands, mut music: ResMut<Music>, mut tracks: ResMut<Assets<Track>>) {
    let request = music.request.take();
    if let Some(MusicRequest { place, .. }) = request
        && music.place.replace(place) != Some(place)
    {
        if let Some((player, _)) = music.playing.take() {
            commands.entity(player).despawn();
        }
        music.decoding = Some(AsyncComputeTaskPool::get().spawn(async move { Track::of(place) }));
    }
    if let Some(track) = music.decoding.as_mut().and_then(check_ready) {
        music.decoding = None;
        music.playing = Some((commands.spawn(AudioPlayer(tracks.add(track.clone()))).id(), track));
    }
    if let Some((_, track)) = &music.playing {
        track.set(request.map_or(0.0, |request| request.volume), request.and_then(|request| request.clock_s));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const BEAT_SAMPLES: usize = 24_000;

    #[test]
    fn every_place_has_sixteen_quiet_bars_with_a_pulse_on_the_beat() {
        for place in (1..=10).map(Place::of_day) {
            let samples = &Track::of(place).0.samples;
            assert_eq!(samples.len(), 64 * BEAT_SAMPLES, "{}", place.name);
            assert!(samples.iter().all(|sample| sample.abs() < 0.7), "{}", place.name);
            // The energy in each fifteenth of a beat, which is 50 ms.
            let mut energies = [0.0; 15];
            for (at, sample) in samples.iter().enumerate() {
                energies[at % BEAT_SAMPLES / 1600] += sample * sample;
            }
            assert!(energies[0].max(energies[1]) > 1.3 * energies[14], "{}: {energies:?}", place.name);
        }
    }

    #[test]
    fn a_track_waits_in_silence_loops_and_follows_a_clock_that_has_gone_back() {
        let track = Track::of(Place::of_day(1));
        let mut playback = track.decoder();
        assert!(playback.by_ref().take(1000).all(|sample| sample == 0.0));
        track.set(1.0, Some(47.0));
        assert_eq!(playback.nth(2 * 32_000), Some(track.0.samples[32_000]));
        track.set(1.0, Some(49.03));
        assert_eq!(playback.next(), Some(track.0.samples[32_001]), "30 ms is no drift");
        track.set(1.0, Some(3.0));
        assert_eq!(playback.next(), Some(track.0.samples[96_000]));
    }
}
