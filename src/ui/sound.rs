//! Short chimes, computed from a few notes each.

use std::f32::consts::TAU;

use bevy::audio::Volume;
use bevy::prelude::*;

use crate::task::Outcome;

const RATE_HZ: u32 = 22_050;
const NOTE_GAP_S: f32 = 0.07;
const RING_S: f32 = 0.3;

#[derive(Clone, Copy)]
pub enum Sound {
    Catch,
    Miss,
    LevelUp,
    Cue,
    Finish,
}

impl Sound {
    pub fn of_outcome(outcome: Outcome) -> Option<Self> {
        match outcome {
            Outcome::Hit | Outcome::Practice => Some(Self::Catch),
            Outcome::Missed => Some(Self::Miss),
            Outcome::Voided | Outcome::Unfinished => None,
        }
    }
}

/// Semitones above A4, for each [`Sound`].
const TUNES: [&[i8]; 5] = [&[10, 15], &[-5, -9], &[3, 7, 10, 15, 19], &[3], &[3, 7, 10, 7, 10, 15]];

#[derive(Resource)]
struct Chimes([Handle<AudioSource>; 5]);

pub fn plugin(app: &mut App) {
    app.add_systems(Startup, |mut commands: Commands, mut sources: ResMut<Assets<AudioSource>>| {
        commands
            .insert_resource(Chimes(TUNES.map(|tune| sources.add(AudioSource { bytes: wav(tune).into() }))));
    });
    app.add_systems(Update, forget_unplayed);
}

#[derive(Component)]
struct Asked(Timer);

pub fn play(world: &mut World, sound: Sound, volume: f32) {
    if let Some(chimes) = world.get_resource::<Chimes>()
        && volume > 0.0
    {
        let player = AudioPlayer(chimes.0[sound as usize].clone());
        let settings = PlaybackSettings::DESPAWN.with_volume(Volume::Linear(volume));
        world.spawn((player, settings, Asked(Timer::from_seconds(2.0, TimerMode::Once))));
    }
}

/// Without a sound card nothing is ever played, so nothing would be despawned.
fn forget_unplayed(mut commands: Commands, time: Res<Time>, mut sounds: Query<(Entity, &mut Asked)>) {
    for (entity, mut asked) in &mut sounds {
        if asked.0.tick(time.delta()).is_finished() {
            commands.entity(entity).try_despawn();
        }
    }
}

/// A mono 16-bit WAV file.
fn wav(tune: &[i8]) -> Vec<u8> {
    let sample = |index: u32| {
        let notes = (0u8..).zip(tune).map(|(order, &semitones)| {
            let age_s = (index as f32 / RATE_HZ as f32 - f32::from(order) * NOTE_GAP_S).max(0.0);
            let phase = TAU * 440.0 * (f32::from(semitones) / 12.0).exp2() * age_s;
            (phase.sin() + 0.25 * (2.0 * phase).sin())
                * (age_s * 200.0).min(1.0)
                * (-6.0 * age_s / RING_S).exp()
        });
        ((notes.sum::<f32>() * 12_000.0) as i16).to_le_bytes()
    };
    let count = ((tune.len() as f32 * NOTE_GAP_S + RING_S) * RATE_HZ as f32) as u32;
    // PCM in one channel; the rate in samples and in bytes; 2 bytes and 16 bits a sample.
    let format = [16, 0x0001_0001, RATE_HZ, 2 * RATE_HZ, 0x0010_0002].map(u32::to_le_bytes);
    let head: [&[u8]; 6] = [
        b"RIFF",
        &(36 + 2 * count).to_le_bytes(),
        b"WAVEfmt ",
        format.as_flattened(),
        b"data",
        &(2 * count).to_le_bytes(),
    ];
    head.concat().into_iter().chain((0..count).flat_map(sample)).collect()
}

#[cfg(test)]
mod tests {
    use bevy::audio::Decodable;

    use super::*;

    #[test]
    fn bevy_decodes_every_chime_to_something_audible_and_unclipped() {
        for tune in TUNES {
            let peak = AudioSource { bytes: wav(tune).into() }.decoder().map(f32::abs).fold(0.0, f32::max);
            assert!((0.2..0.95).contains(&peak), "{tune:?} peaks at {peak}");
        }
    }
}
