//! Classifier metrics, muscle indices and statistics, as pure functions.

mod calibration_quality;
mod classifier;
mod classifier_comparison;
mod classifier_folds;
mod ica;
mod muscles;
mod paper_scores;
pub mod stats;

pub use calibration_quality::CalibrationQuality;
pub use classifier::{Evaluation, PAPER_MEDIAN_E_MS, evaluate};
pub use classifier_comparison::{Comparison, TestRecordings, compare_decoders};
pub use classifier_folds::cross_validate;
pub use ica::{Component, Components, independent_components};
pub use muscles::{Synergy, filtered, synergy};
pub use paper_scores::PaperScores;
pub use stats::Fit;
