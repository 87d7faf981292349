//! The calibration in exports.

use serde_json::Value;

use crate::task::Calibration;
use crate::tasks::parts::{Column, Exported, Finished, ResultTable, column, facts};

const QUALITY: &[Column] = &[
    column("decoder", "/evaluation/decoder", "", "Tested on held-out repetitions"),
    column("accuracy", "/evaluation/accuracy", "share", "Right decisions"),
    column("mean_f", "/evaluation/mean_f", "", "Mean F of the gestures"),
    column("e_ms", "/evaluation/e_ms", "", "Mean squared error of the outputs"),
    column("re", "/evaluation/re", "", "ln(e_ms / 0.022), with the paper's median for its ANN"),
    column("sac", "/synergy/sac", "", "Synergist-antagonist coefficient"),
    column("sac_best", "/synergy/best/sac", "", "The same for the band's best-fitting turn"),
];

impl Exported for Calibration {
    const DESCRIPTION: &str = "Making and holding cued wrist and hand gestures.";
    const RESULT_TABLE: Option<ResultTable> =
        Some(ResultTable { file: "calibrations.csv", columns: &[QUALITY] });

    fn result_rows(finished: &Finished<Self>) -> Vec<Value> {
        finished.score.quality.iter().map(facts).collect()
    }
}
