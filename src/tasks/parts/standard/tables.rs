//! A standard test's table of results.

use serde_json::{Value, json};

use super::{DecoderScore, StandardTest};
use crate::tasks::parts::{Column, Exported, Finished, ResultTable, column, facts};

const SHARED: &[Column] = &[
    column("decoder", "/decoder", "", "The decoder or input that steered"),
    column("trials", "/trials", "", "Scored trials"),
    column("completion_rate", "/completion_rate", "share", "Those that were completed in time"),
];

impl<T: StandardTest> Exported for T {
    const DESCRIPTION: &'static str = <T as StandardTest>::DESCRIPTION;
    const RESULT_TABLE: Option<ResultTable> =
        Some(ResultTable { file: T::TABLE_FILE, columns: &[SHARED, T::COLUMNS] });

    const LAST_COLUMNS: &'static [Column] = <T as StandardTest>::LAST_COLUMNS;

    fn result_rows(finished: &Finished<Self>) -> Vec<Value> {
        let row = |run: &DecoderScore<T::Figures>| match finished.summary.shortfall {
            Some(reason) if T::times_s(&run.figures).is_empty() => {
                json!({ "decoder": run.decoder, "no_result": reason })
            }
            _ => facts(run),
        };
        finished.score.by_decoder.iter().map(row).collect()
    }
}
