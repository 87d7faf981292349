//! The score of a whole task: the one implementation behind screens, commands and reports.

use serde::{Deserialize, Serialize};

use super::{DiamondScore, Evaluation, FittsRules, FittsScore, PursuitScore, Synergy, TrackingScore};
use super::{score_diamond, score_fitts, score_pursuit, score_tracking};
use crate::decode::DecoderKind;
use crate::signal::Direction;
use crate::task::{History, Level, Outcome, TaskSettings};

/// How well a calibration's gestures can be told apart, on held-out repetitions.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CalibrationQuality {
    pub evaluated_with: DecoderKind,
    pub evaluation: Evaluation,
    pub synergy: Option<Synergy>,
}

#[derive(Clone, Debug, Serialize)]
pub struct GameScore {
    pub score: u32,
    /// The highest level played.
    pub level: u32,
    /// Cherries caught, and cherries that vanished.
    pub cherries: u32,
    pub missed: u32,
    pub catch_rate: Option<f64>,
    /// From 0 to 3 for each level played, the first first.
    pub stars: Vec<u8>,
    /// Where adaptive difficulty ended.
    pub difficulty: Option<f64>,
    /// The direction that cherries were placed for.
    pub practised: Option<Direction>,
    #[serde(flatten)]
    pub pursuit: PursuitScore,
}

#[derive(Clone, Debug, Serialize)]
pub struct DecoderFittsScore {
    pub decoder: String,
    #[serde(flatten)]
    pub score: FittsScore,
}

#[derive(Clone, Debug, Serialize)]
pub struct FittsTestScore {
    #[serde(flatten)]
    pub overall: FittsScore,
    pub by_decoder: Vec<DecoderFittsScore>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "task", rename_all = "lowercase")]
pub enum TaskScore {
    Calibration { quality: Option<Box<CalibrationQuality>> },
    Pacman(Box<GameScore>),
    Fitts(Box<FittsTestScore>),
    Tracking(TrackingScore),
    Diamond(DiamondScore),
}

/// `history` holds scorable rows only; `slot_names` names the decoders or inputs that took turns.
pub fn score(
    task: &TaskSettings,
    history: &History,
    slot_names: &[String],
    quality: Option<&CalibrationQuality>,
) -> TaskScore {
    match task {
        TaskSettings::Calibration(_) => TaskScore::Calibration { quality: quality.cloned().map(Box::new) },
        TaskSettings::Pacman(settings) => {
            let (cherries, missed) = (history.count(Outcome::Hit), history.count(Outcome::Missed));
            let level = history.trials.iter().map(|end| end.level).max().unwrap_or(1);
            TaskScore::Pacman(Box::new(GameScore {
                score: history.trials.iter().fold(0, |sum, end| end.points.saturating_add(sum)),
                level,
                cherries,
                missed,
                catch_rate: (cherries + missed > 0)
                    .then(|| f64::from(cherries) / f64::from(cherries + missed)),
                stars: (1..=level)
                    .zip(&settings.levels)
                    .map(|(number, rules)| stars(history, number, rules))
                    .collect(),
                difficulty: history
                    .trials
                    .last()
                    .map(|end| end.difficulty)
                    .filter(|_| settings.adaptation.adaptive),
                practised: settings.adaptation.focus,
                pursuit: score_pursuit(&history.pacman),
            }))
        }
        TaskSettings::Fitts(settings) => {
            let rules =
                FittsRules { k: settings.k, dwell_s: settings.dwell_s, timeout_s: settings.timeout_s };
            let of_slot = |(slot, name): (usize, &String)| {
                let rows: Vec<_> = history
                    .fitts
                    .iter()
                    .filter(|row| history.slot_of(row.trial) == Some(slot))
                    .copied()
                    .collect();
                DecoderFittsScore { decoder: name.clone(), score: score_fitts(&rows, &rules) }
            };
            let by_decoder = slot_names.iter().enumerate().map(of_slot).collect();
            TaskScore::Fitts(Box::new(FittsTestScore {
                overall: score_fitts(&history.fitts, &rules),
                by_decoder,
            }))
        }
        TaskSettings::Tracking(settings) => {
            TaskScore::Tracking(score_tracking(&history.tracking, settings.gesture.is_some()))
        }
        TaskSettings::Diamond(_) => TaskScore::Diamond(score_diamond(history, slot_names)),
    }
}

/// One star for clearing a level, two for doing so without a miss, three for also averaging under a
/// third of the cherries' lifetime.
fn stars(history: &History, number: u32, rules: &Level) -> u8 {
    let (mut caught, mut missed, mut chase_s) = (0, false, 0.0);
    for end in history.trials.iter().filter(|end| end.level == number) {
        missed |= end.outcome == Outcome::Missed;
        if end.outcome == Outcome::Hit {
            (caught, chase_s) = (caught + 1, chase_s + end.duration_s);
        }
        if caught == rules.cherries {
            let quick = chase_s / f64::from(caught) < rules.lifetime_s / 3.0;
            return 1 + u8::from(!missed) + u8::from(!missed && quick);
        }
    }
    0
}
