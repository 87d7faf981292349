//! Scores, classifier metrics, muscle indices and statistics, as pure functions.

mod classifier;
mod classifier_comparison;
mod classifier_folds;
mod diamond;
mod fitts;
mod ica;
mod muscles;
mod pursuit;
pub mod stats;
mod task_score;
mod tracking;

pub use classifier::{Evaluation, PAPER_MEDIAN_E_MS, evaluate};
pub use classifier_comparison::{Comparison, TestRecordings, compare_decoders};
pub use classifier_folds::cross_validate;
pub use diamond::{DiamondRun, DiamondScore, compare_runs, score_diamond};
pub use fitts::{FittsMeans, FittsRules, FittsScore, IdTime, score_fitts};
pub use ica::{Components, independent_components};
pub use muscles::{Synergy, synergy};
pub use pursuit::{Deviation, PursuitScore, Rate, Rates, ScoredPoint, score_pursuit, scored_points};
pub use stats::Fit;
pub use task_score::{CalibrationQuality, FittsTestScore, GameScore, TaskScore, score};
pub use tracking::{SETTLED_BAND, TrackingScore, score_tracking};
