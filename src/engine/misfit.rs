//! What a session does when its signal no longer fits the model: it gives learning a few trials, and then calibrates.
//!
//! Its choices are logged as inputs, so it can be improved without changing how any log replays.

use super::prelude::*;

/// Learning gets this many trials and at least the first time, or else the second.
const LEARNING_TRIALS: u32 = 3;
const LEARNING_S: [f64; 2] = [10.0, 25.0];
/// Where learning cannot help, a fault gets this long to pass by itself.
const PASSING_S: f64 = 4.0;
/// A signal that has fitted for this long is mended.
const MENDED_S: f64 = 2.0;
/// After so many misfits, each within `RELAPSE_S` of the one before, the next is not given to learning.
const RELAPSES: u32 = 2;
const RELAPSE_S: f64 = 30.0;
/// A turn that learning found by itself voids at most this much play.
const TURN_VOIDS_S: f64 = 30.0;
/// Learning has not mended a misfit after all if, of the next few trials, two or more are missed that last this long.
const PROBATION_TRIALS: u32 = 6;
const PROBATION_MISSED_S: f64 = 12.0;
/// Rest looks the same however the band has turned. So an arm that has not rested for this long is stuck, and patterns
/// that would fit a turn are no evidence of one.
const RELAXED_S: f64 = 1.0;
/// For this long the screen says that the gestures were found again.
const NOTICE_S: f64 = 4.0;

/// What is wrong and what to check, for the band or the electrodes of `feed`.
pub fn misfit_advice(cause: MisfitCause, feed: &Feed) -> Error {
    let is_band = feed.sensor().electrodes == Electrodes::Band;
    match cause {
        MisfitCause::Electrode(channel) => {
            fault!("misfit-electrode", number = feed.indices().get(channel).unwrap_or(&channel) + 1)
        }
        MisfitCause::Turned if is_band => fault!("misfit-turned"),
        _ if is_band => fault!("misfit-loose"),
        _ => fault!("misfit-moved-electrodes"),
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reaction {
    /// Nothing counts from this misfit's first sample on.
    Void(Misfit),
    Rewind,
    Calibrate(MisfitCause),
}

/// What a session knows after a step of play.
pub struct Situation {
    pub misfit: Option<Misfit>,
    /// The first sample of the latest turn that learning has found.
    pub turned_at: Option<u64>,
    /// The number of the next sample.
    pub index: u64,
    /// The trial that this step has ended, if any.
    pub ended: Option<TrialEnd>,
    pub is_finished: bool,
    pub is_resting: bool,
}

struct Episode {
    cause: MisfitCause,
    steps: u32,
    trials: u32,
    fitting_steps: u32,
}

/// The first trials after learning has followed a turn of the band.
#[derive(Default)]
struct Probation {
    since_row: u64,
    trials: u32,
    misses: u32,
    missed_s: f64,
}

pub struct MisfitWatch {
    is_learning: bool,
    rate_hz: f64,
    episode: Option<Episode>,
    turned_at: Option<u64>,
    relapses: u32,
    probation: Option<Probation>,
    /// The steps since a misfit was last mended.
    mended_steps: Option<u32>,
    /// True from a recalibration until a trial succeeds. The band is known to fit then, so a pattern that is like no
    /// gesture is the arm's own, as when it is stuck in a movement that the task does not use.
    trusts_band: bool,
    rest_steps: u32,
}

impl MisfitWatch {
    pub fn new(info: &SessionInfo) -> Self {
        let (is_learning, rate_hz) =
            (info.learning.is_some(), info.source.as_ref().map_or(0.0, |source| source.rate_hz));
        Self {
            is_learning,
            rate_hz,
            episode: None,
            turned_at: None,
            relapses: 0,
            probation: None,
            mended_steps: None,
            trusts_band: false,
            rest_steps: 0,
        }
    }

    pub fn after_recalibration(info: &SessionInfo) -> Self {
        Self { trusts_band: true, ..Self::new(info) }
    }

    /// Why the signal does not fit, while play goes on in spite of that.
    pub fn cause(&self) -> Option<MisfitCause> {
        Some(self.episode.as_ref()?.cause)
    }

    pub fn is_just_mended(&self) -> bool {
        self.episode.is_none() && self.mended_steps.is_some_and(|mended| mended < steps(NOTICE_S))
    }

    /// Ends the misfit under way, if there is one, since a calibration has been asked for.
    pub fn stop(&mut self) -> Option<Reaction> {
        self.episode.take().map(|_| Reaction::Rewind)
    }

    /// Gives the sample at which the probation began, if the trial that has `ended` ends it badly.
    fn fails_probation(&mut self, ended: Option<TrialEnd>) -> Option<u64> {
        let probation = self.probation.as_mut().filter(|probation| probation.trials < PROBATION_TRIALS)?;
        let ended = ended.filter(|ended| ended.outcome != TrialOutcome::Voided)?;
        probation.trials += 1;
        if ended.outcome == TrialOutcome::Missed {
            probation.misses += 1;
            probation.missed_s += ended.duration_s;
        }
        (probation.misses >= 2 && probation.missed_s >= PROBATION_MISSED_S).then_some(probation.since_row)
    }

    pub fn step(&mut self, now: &Situation) -> Vec<Reaction> {
        let turned_at =
            now.turned_at.filter(|_| std::mem::replace(&mut self.turned_at, now.turned_at) != now.turned_at);
        self.mended_steps = self.mended_steps.map(|mended| mended.saturating_add(1));
        self.trusts_band &= now.ended.is_none_or(|ended| ended.outcome != TrialOutcome::Hit);
        self.rest_steps = self.rest_steps.saturating_add(now.is_resting.into());
        let noticed = now.misfit.filter(|misfit| match misfit.cause {
            MisfitCause::Changed => !self.trusts_band,
            MisfitCause::Turned => self.rest_steps >= steps(RELAXED_S),
            MisfitCause::Electrode(_) => true,
        });
        let mut reactions = Vec::new();
        if self.episode.is_none() {
            if let Some(since_row) = self.fails_probation(now.ended) {
                let cause = MisfitCause::Turned;
                return vec![
                    Reaction::Void(Misfit { cause, since_row }),
                    Reaction::Rewind,
                    Reaction::Calibrate(cause),
                ];
            }
            let earliest = now.index.saturating_sub((TURN_VOIDS_S * self.rate_hz) as u64);
            let turn =
                turned_at.map(|row| Misfit { cause: MisfitCause::Turned, since_row: row.max(earliest) });
            let Some(misfit) = noticed.or(turn) else { return reactions };
            let is_relapse = self.mended_steps.is_some_and(|mended| mended < steps(RELAPSE_S));
            self.relapses = if is_relapse { self.relapses + 1 } else { 0 };
            self.episode = Some(Episode { cause: misfit.cause, steps: 0, trials: 0, fitting_steps: 0 });
            reactions.push(Reaction::Void(misfit));
        }
        let Some(episode) = &mut self.episode else { return reactions };
        episode.cause = noticed.map_or(episode.cause, |misfit| misfit.cause);
        episode.steps += 1;
        episode.trials += u32::from(now.ended.is_some());
        episode.fitting_steps = if noticed.is_some() { 0 } else { episode.fitting_steps + 1 };
        let is_mended =
            noticed.is_none() && (turned_at.is_some() || episode.fitting_steps >= steps(MENDED_S));
        let [least_s, most_s] = match episode.cause {
            _ if self.relapses >= RELAPSES => [0.0; 2],
            MisfitCause::Turned | MisfitCause::Changed if self.is_learning => LEARNING_S,
            _ => [PASSING_S; 2],
        };
        let patience_s = if episode.trials >= LEARNING_TRIALS { least_s } else { most_s };
        if is_mended {
            (self.episode, self.mended_steps) = (None, Some(0));
            self.probation =
                now.turned_at.map(|_| Probation { since_row: now.index, ..Probation::default() });
            reactions.push(Reaction::Rewind);
        } else if episode.steps >= steps(patience_s) || now.is_finished {
            reactions.extend([Reaction::Rewind, Reaction::Calibrate(episode.cause)]);
            self.episode = None;
        }
        reactions
    }
}
