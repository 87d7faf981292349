//! The calibration in exports.

use serde_json::Value;

use crate::task::Calibration;
use crate::tasks::parts::{Column, Exported, Finished, ResultTable, column, facts};

const QUALITY: &[Column] = &[
    column("decoder", "/evaluation/decoder", "", "Tested on held-out repetitions"),
    column(
        "accuracy",
        "/evaluation/accuracy",
        "share",
        "The mean over the gestures of the share decided rightly and acted on",
    ),
    column("mean_f", "/evaluation/mean_f", "", "Mean F of the gestures"),
    column("e_ms", "/evaluation/e_ms", "", "Mean squared error of the outputs"),
    column(
        "re",
        "/re",
        "",
        "The report's Re: ln(ann_e_ms / the cohort's median); only for a subject's baseline",
    ),
    column("sac", "/synergy/sac", "", "Synergist-antagonist coefficient, as the channels are numbered"),
    column(
        "sac_best",
        "/synergy/best/sac",
        "",
        "The report's SAC: the same for the band's best-fitting turn",
    ),
];

impl Exported for Calibration {
    const DESCRIPTION: &str = "Making and holding cued wrist and hand gestures.";
    const RESULT_TABLE: Option<ResultTable> =
        Some(ResultTable { file: "calibrations.csv", columns: &[QUALITY] });

    const LAST_COLUMNS: &[Column] =
        &[column("ann_e_ms", "/ann_e_ms", "", "E_MS of the paper's ANN; only for a subject's baseline")];

    fn result_rows(finished: &Finished<Self>) -> Vec<Value> {
        finished.score.quality.iter().map(facts).collect()
    }
}
