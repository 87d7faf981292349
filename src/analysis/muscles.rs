//! The synergist-antagonist coefficient, SAC (Lobov et al. 2018, eq. 20 and 21).

use serde::{Deserialize, Serialize};

use crate::decode::{TrainOptions, rms};
use crate::error::Result;
use crate::language::{decimal, tr};
use crate::signal::{Gesture, Recording, Span, samples_in};

const RING: usize = 8;
const RMS_WINDOW_MS: f64 = 200.0;
/// Each gesture's two synergist channels and two antagonist ones, counted from 1 as in the paper.
const ROLES: [(&str, [usize; 2], [usize; 2]); 4] = [
    ("flexion", [2, 8], [4, 6]),
    ("extension", [4, 6], [2, 8]),
    ("radial", [2, 4], [6, 8]),
    ("ulnar", [6, 8], [2, 4]),
];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Synergy {
    /// With the channels as numbered, which presumes the paper's placement of the band.
    pub sac: f64,
    pub gestures: Vec<GestureSynergy>,
    /// The placement that gives the highest coefficient. This aligned SAC is the one that compares between wearings.
    pub best: Placement,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GestureSynergy {
    pub gesture: Gesture,
    /// Synergist over antagonist activity, S/A.
    pub ratio: f64,
}

/// The paper's channel `n` is channel `n + rotation` of the ring, or `rotation + 2 − n` if mirrored.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Placement {
    pub rotation: usize,
    pub mirrored: bool,
    pub sac: f64,
    /// Logs of release 0.2.0 and earlier do not have them.
    #[serde(default)]
    pub gestures: Vec<GestureSynergy>,
}

impl Synergy {
    /// Says in words how the band seems to sit, if not as in the paper.
    pub fn placement_note(&self) -> Option<String> {
        let Placement { rotation, mirrored, sac, .. } = self.best;
        let sac = decimal(&format!("{sac:.2}"));
        match (rotation, mirrored) {
            (0, false) => None,
            (0, true) => Some(tr!("synthetic-placement-mirrored", sac = sac)),
            (_, false) => Some(tr!("synthetic-placement-turned", by = rotation, ring = RING, sac = sac)),
            (_, true) => Some(tr!("synthetic-placement-both", by = rotation, ring = RING, sac = sac)),
        }
    }
}

/// The recordings as a decoder with these options gets them. Every figure about muscles is measured on that.
pub fn filtered(recordings: &[Recording], options: &TrainOptions) -> Result<Vec<Recording>> {
    let filter = options.filter_for(recordings);
    recordings.iter().map(|one| Ok(Recording { samples: filter.applied_to(one)?, ..one.clone() })).collect()
}

/// None unless the recordings hold flexion, extension and both deviations, on a ring of eight channels. They must have been [`filtered`].
pub fn synergy(recordings: &[Recording]) -> Option<Synergy> {
    if recordings.iter().any(|recording| recording.channels() != RING) {
        return None;
    }
    let levels: Vec<_> = ROLES.iter().map(|(name, ..)| mean_rms(recordings, name)).collect::<Option<_>>()?;
    let ratios = |rotation: usize, mirrored: bool| -> Vec<f64> {
        let index = |number: usize| (rotation + if mirrored { RING + 1 - number } else { number - 1 }) % RING;
        let sum = |level: &[f64; RING], [a, b]: [usize; 2]| level[index(a)] + level[index(b)];
        let gestures = ROLES.iter().zip(&levels);
        gestures.map(|(&(_, with, against), level)| sum(level, with) / sum(level, against)).collect()
    };
    let placement = |rotation, mirrored| {
        let ratios = ratios(rotation, mirrored);
        let sac = (ratios.iter().sum::<f64>() / ROLES.len() as f64).ln();
        let named =
            |((name, ..), ratio): (&(&str, _, _), f64)| GestureSynergy { gesture: Gesture::new(name), ratio };
        let gestures = ROLES.iter().zip(ratios).map(named).collect();
        sac.is_finite().then_some(Placement { rotation, mirrored, sac, gestures })
    };
    let numbered = placement(0, false)?;
    let others =
        [false, true].into_iter().flat_map(|mirrored| (0..RING).map(move |rotation| (rotation, mirrored)));
    let best = others
        .filter_map(|(rotation, mirrored)| placement(rotation, mirrored))
        .fold(numbered.clone(), |best, other| if other.sac > best.sac { other } else { best });
    Some(Synergy { sac: numbered.sac, gestures: numbered.gestures, best })
}

/// The paper's RMS signal (eq. 1) during `span`: a value a channel, over 200 ms every 100 ms.
pub(super) fn rms_signal(recording: &Recording, span: &Span) -> Vec<Vec<f32>> {
    let rows = samples_in(RMS_WINDOW_MS, recording.rate_hz);
    let starts = (span.rows.start..(span.rows.end + 1).saturating_sub(rows)).step_by(rows.div_ceil(2));
    let level = |start| {
        let mut level = vec![0.0; recording.channels()];
        rms(recording.samples.slice(start..start + rows), &mut level);
        level
    };
    starts.map(level).filter(|level| level.iter().all(|value| value.is_finite())).collect()
}

fn mean_rms(recordings: &[Recording], gesture: &str) -> Option<[f64; RING]> {
    let mut levels = Vec::new();
    for recording in recordings {
        let spans = recording.spans.iter().filter(|span| span.gesture.is(gesture));
        levels.extend(spans.flat_map(|span| rms_signal(recording, span)));
    }
    let mean = |channel: usize| {
        levels.iter().map(|level| f64::from(level[channel])).sum::<f64>() / levels.len() as f64
    };
    (!levels.is_empty()).then(|| std::array::from_fn(mean))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::Samples;

    /// Synergists at 3 and everything else at 1, on a band turned by `rotation`.
    fn textbook_arm(rotation: usize) -> Recording {
        let (mut samples, mut spans) = (Samples::new(RING), Vec::new());
        for (name, synergists, _) in ROLES {
            let mut row = [1.0; RING];
            synergists.iter().for_each(|number| row[(number - 1 + rotation) % RING] = -3.0);
            spans.push(Span { gesture: Gesture::new(name), rows: samples.len()..samples.len() + 100 });
            samples.push(&row.repeat(100));
        }
        Recording::evenly_sampled("simulated", 200.0, samples, spans)
    }

    #[test]
    fn synergists_three_times_as_active_give_ln_3() {
        let found = synergy(&[textbook_arm(0)]).unwrap();
        assert!((found.sac - 3f64.ln()).abs() < 1e-9);
        assert!(found.gestures.iter().all(|gesture| gesture.ratio == 3.0));
        assert_eq!(found.placement_note(), None);
    }

    #[test]
    fn a_turned_band_is_noticed() {
        let found = synergy(&[textbook_arm(3)]).unwrap();
        assert_eq!((found.sac, found.best.rotation, found.best.mirrored), (0.0, 3, false));
        assert!(found.best.gestures.iter().all(|gesture| gesture.ratio == 3.0));
        assert!(found.placement_note().unwrap().contains("turned by 3 of 8 electrodes: SAC is then 1.10"));
    }

    #[test]
    fn it_needs_all_four_gestures() {
        let mut recording = textbook_arm(0);
        recording.spans.pop();
        assert_eq!(synergy(&[recording]), None);
    }
}
