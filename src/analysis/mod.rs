//! Classifier metrics, muscle indices and statistics, as pure functions.

mod calibration_quality;
mod comparison;
mod cross_validation;
mod evaluation;
mod ica;
mod muscles;

pub mod stats;

pub use calibration_quality::{CalibrationQuality, PaperScores};
pub use comparison::{Comparison, TestRecordings, compare_decoders};
pub use cross_validation::cross_validate;
pub use evaluation::{Evaluation, PAPER_MEDIAN_E_MS, evaluate};
pub use ica::{Component, Components, independent_components};
pub use muscles::{Synergy, filtered, synergy};

pub use stats::Fit;
