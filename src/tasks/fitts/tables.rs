//! The Fitts' test in exports and trajectory tables.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::rules::{Fitts, FittsRow};
use super::score::{FittsRules, FittsScore, score_fitts};
use crate::error::Result;
use crate::signal::{Vec2, number_in};
use crate::store::TrajectoryTable;
use crate::task::{AnyData, TrialEnd};
use crate::tasks::parts::standard::DecoderScore;
use crate::tasks::parts::{
    Column, DwellFlag, Exported, Finished, ResultTable, SignalColumns, Tabled, column, facts,
};

const TEST: &[Column] = &[
    column("decoder", "/decoder", "", "The decoder or input that steered"),
    column("targets", "/targets", "", "Scored targets"),
    column("completion_rate", "/completion_rate", "share", "Targets acquired in time"),
    column(
        "throughput_bps",
        "/throughput_bps",
        "bit/s",
        "Mean of ID / time over acquired targets, dwell included",
    ),
    column("throughput_no_dwell_bps", "/throughput_no_dwell_bps", "bit/s", "The same without the dwell"),
    column("path_efficiency", "/path_efficiency", "share", "Straight distance / path length"),
    column("overshoot", "/overshoot", "", "Mean exits from a target"),
    column("fit_slope", "/fit/slope", "s/bit", "Of mean time against ID"),
    column("fit_intercept", "/fit/intercept", "s", "Of the same line"),
    column("fit_r2", "/fit/r2", "", "Of the same line"),
    column("k", "/rules/k", "", "ID = log2((W + D) / W^k)"),
    column("dwell_s", "/rules/dwell_s", "s", "Time inside that acquires"),
    column("timeout_s", "/rules/timeout_s", "s", "Time allowed a target"),
];

impl Exported for Fitts {
    const DESCRIPTION: &str =
        "Matching a target's position and orientation (Ameri et al. 2018, PLoS ONE 13, e0203835).";
    const RESULT_TABLE: Option<ResultTable> = Some(ResultTable { file: "fitts_tests.csv", columns: &[TEST] });

    const LAST_COLUMNS: &[Column] = &[column(
        "net_throughput_bps",
        "/net_throughput_bps",
        "bit/s",
        "Throughput with each time-out counted as 0",
    )];

    fn result_rows(finished: &Finished<Self>) -> Vec<Value> {
        let row = |run: &DecoderScore<FittsScore>| match finished.summary.shortfall {
            // A decoder may have no target to score though another has, or though trials have ended.
            Some(reason) if run.figures.targets == 0 || finished.summary.no_result.is_some() => {
                json!({ "decoder": run.decoder, "rules": run.figures.rules, "no_result": reason })
            }
            _ => facts(run),
        };
        finished.score.by_decoder.iter().map(row).collect()
    }
}

#[derive(clap::Args)]
pub struct RuleFlags {
    /// For a Fitts table: the exponent of the width in the index of difficulty [default: its k, or 0.5]
    #[arg(long, value_parser = up_to::<2>)]
    k: Option<f64>,
    #[command(flatten)]
    dwell: DwellFlag,
    /// For a Fitts table: seconds allowed for a target [default: its timeout_s, or 15]
    #[arg(long, value_name = "S", value_parser = up_to::<300>)]
    timeout: Option<f64>,
}

fn up_to<const MOST: u16>(text: &str) -> Result<f64, String> {
    number_in(text, 0.0..=f64::from(MOST))
}

const COLUMNS: [&str; 5] = ["cursor_x", "cursor_y", "target_x", "target_y", "width"];

impl Tabled for Fitts {
    const TRIAL_COLUMNS: &[&[Column]] = &[&[
        column("distance", "/distance", "units", "Fitts: from the start to the target"),
        column("width", "/width", "units", "Fitts: the target's width"),
        column("id_bits", "/id_bits", "bit", "Fitts: index of difficulty"),
        column("combined", "/combined", "", "Fitts: needs both a move and a turn"),
        column("acquired_s", "/time_s", "s", "Fitts: time to acquire, dwell included"),
        column("path_efficiency", "/path_efficiency", "share", "Fitts: straight distance / path length"),
        column("overshoots", "/overshoots", "", "Fitts: exits from the target"),
    ]];
    const TRAJECTORY_COLUMNS: &[&str] = &COLUMNS;
    const TRAJECTORY_DICTIONARY: &[SignalColumns] = &[
        ["cursor_x cursor_y", "units", "Fitts: the cursor; y is its turn"],
        ["target_x target_y width", "units", "Fitts: the target"],
        ["k", "", "Fitts: as in fitts_tests.csv"],
        ["dwell_s timeout_s", "s", "Fitts: as in fitts_tests.csv"],
    ];

    type TableFlags = RuleFlags;

    fn trial_facts(finished: &Finished<Self>, end: &TrialEnd) -> Value {
        facts(finished.score.overall.by_target.iter().find(|target| target.trial == end.trial))
    }

    fn write_trajectory(finished: &Finished<Self>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "time_s,trial,{},k,dwell_s,timeout_s", COLUMNS.join(","))?;
        let FittsRules { k, dwell_s, timeout_s } = finished.score.overall.rules;
        finished.rows.iter().try_for_each(|FittsRow { time_s, trial, cursor, target, width }| {
            writeln!(
                out,
                "{time_s},{trial},{},{},{},{},{width},{k},{dwell_s},{timeout_s}",
                cursor.x, cursor.y, target.x, target.y
            )
        })
    }

    fn score_table(
        table: &TrajectoryTable,
        flags: RuleFlags,
        warnings: &mut Vec<String>,
    ) -> Result<(impl AnyData, String)> {
        let columns = table.required(COLUMNS)?;
        let rows = table.read_trials(warnings, |row, time_s, trial| {
            let [x, y, target_x, target_y, width] = row.numbers(columns)?;
            if width <= 0.0 {
                return Err(format!("the width is {width}, but must be above 0"));
            }
            Ok(FittsRow {
                time_s,
                trial,
                cursor: Vec2::new(x, y),
                target: Vec2::new(target_x, target_y),
                width,
            })
        })?;
        let usual = FittsRules::default();
        let rules = FittsRules {
            k: flags.k.or(table.setting("k", 0.0..=2.0)?).unwrap_or(usual.k),
            dwell_s: flags.dwell.or_that_of(table)?,
            timeout_s: flags.timeout.or(table.setting("timeout_s", 0.0..=300.0)?).unwrap_or(usual.timeout_s),
        };
        let score = score_fitts(&rows, &rules);
        let text = super::report::score_text(&score);
        Ok((score, text))
    }
}
