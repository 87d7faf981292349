//! The papers' figures are the same in the report, the export and `score`, and count what the papers count.

use std::collections::HashMap;

use crate::exports::{rows, rows_at};
use crate::reports::{assert_has, report};
use crate::study::{logs, study};
use crate::support::{Sandbox, repo_file};

/// The numbers of the figure whose title has `part` in it.
fn figure(sandbox: &Sandbox, part: &str) -> Vec<HashMap<String, String>> {
    let listed = rows_at(sandbox, "figures/figures.csv");
    let row = listed.iter().find(|row| row["title"].contains(part)).unwrap();
    let mut numbers = rows_at(sandbox, &format!("figures/{}.csv", row["figure"]));
    numbers.retain(|row| row.get("statistic").is_none_or(|statistic| statistic == "value"));
    numbers
}

fn sorted(values: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    values
}

fn column(rows: &[HashMap<String, String>], begins: &str) -> Vec<f64> {
    let cell =
        |row: &HashMap<String, String>| row.iter().find(|(name, _)| name.starts_with(begins))?.1.parse().ok();
    sorted(rows.iter().filter_map(cell))
}

fn assert_near(found: &[f64], expected: &[f64]) {
    let agree =
        found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-6);
    assert!(agree && !found.is_empty(), "{found:?} is not {expected:?}");
}

fn three_subjects(task: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let head =
        "version = 1\nname = 'Trial'\ndays = 1\nseed = 1\nstudy = true\ncoaching = false\nrest_s = 0\n";
    sandbox.write("trial.toml", format!("{head}[[task]]\nduration_s = 5\n{task}"));
    sandbox.ok(&["simulate", "--subjects", "3", "--programme", "trial.toml"]);
    sandbox.ok(&["report", "--figures", "figures"]);
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    sandbox
}

#[test]
fn figure_5_has_the_f_of_four_gestures_though_nine_classes_were_calibrated() {
    let (sandbox, mut expected) =
        (three_subjects("decoders = ['ann']\ndiagonals = 'recorded'\n"), Vec::new());
    for session in rows(&sandbox, "sessions.csv").iter().filter(|row| row["task"] == "calibration") {
        let nine = std::fs::read_to_string(sandbox.path(&format!("csv/{}", session["emg_file"]))).unwrap();
        let unlabel = |line: &str| {
            if line.contains('+') { line[..=line.rfind(',').unwrap()].to_owned() } else { line.to_owned() }
        };
        sandbox.write("five.csv", nine.lines().map(unlabel).collect::<Vec<_>>().join("\n"));
        let found = sandbox.json(&[
            "evaluate",
            "--train",
            "five.csv",
            "--decoder",
            "ann,lda",
            "--seed",
            &session["seed"],
        ]);
        let scores =
            found["decoders"].as_array().unwrap().iter().flat_map(|one| one["gestures"].as_array().unwrap());
        expected.extend(
            scores.filter(|score| score["gesture"] != "rest").map(|score| score["f"].as_f64().unwrap()),
        );
    }
    assert_near(&column(&figure(&sandbox, "fig. 5"), "F"), &sorted(expected.into_iter()));
}

#[test]
fn the_figures_have_the_aligned_sac_of_a_band_that_is_turned() {
    let sandbox = Sandbox::new();
    sandbox.write("arm.csv", crate::amplifiers::turned_band());
    sandbox.write("list.csv", "code,trained\nP1,yes\nP2,no\n");
    sandbox.ok(&["import", "list.csv"]);
    for code in ["P1", "P2"] {
        sandbox.ok(&["simulate", "--task", "pacman", "--arm", "arm.csv", "--seconds", "5"]);
        std::fs::rename(sandbox.path("data/guest"), sandbox.path(&format!("data/subjects/sub-{code}/logs")))
            .unwrap();
    }
    sandbox.ok(&["report", "--figures", "figures"]);
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    let of =
        |name: &str| sorted(rows(&sandbox, "calibrations.csv").iter().map(|row| row[name].parse().unwrap()));
    assert!(of("sac_best")[0] > of("sac")[1] + 0.3, "{:?} {:?}", of("sac_best"), of("sac"));
    for name in ["fig. 6B", "fig. 7A"] {
        assert_near(&column(&figure(&sandbox, name), "Aligned SAC"), &of("sac_best"));
    }
    assert!(column(&figure(&sandbox, "fig. 4"), "Aligned SAC")[0] > 1.0, "every gesture's synergists lead");
}

#[test]
fn the_exported_re_is_the_reports_whatever_decoder_played() {
    let sandbox = three_subjects("");
    let (shown, exported) = (figure(&sandbox, "fig. 7A"), rows(&sandbox, "calibrations.csv"));
    let of = |name: &str| sorted(exported.iter().map(|row| row[name].parse().unwrap()));
    let errors = of("ann_e_ms");
    assert_near(&of("re"), &Vec::from_iter(errors.iter().map(|error| (error / errors[1]).ln())));
    assert_near(&column(&shown, "Re"), &of("re"));

    let stored = sandbox.json(&["score", logs(&sandbox, "SIM01", "calibration")[0].to_str().unwrap()]);
    assert_eq!(
        stored["quality"]["paper_scores"]["f"][0].as_array().unwrap().len(),
        4,
        "so the report trains nothing"
    );
}

#[test]
fn compared_decoders_are_not_pooled_in_a_logs_score_or_in_its_trajectorys() {
    let sandbox = study();
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    let test = rows(&sandbox, "sessions.csv").into_iter().find(|row| row["task"] == "fitts").unwrap();
    let [log, table] =
        [format!("data/subjects/sub-SIM01/logs/{}", test["log"]), format!("csv/{}", test["trajectory_file"])]
            .map(|file| sandbox.json(&["score", &file]));
    for score in [&log, &table] {
        for pooled in ["throughput_bps", "net_throughput_bps", "completion_rate", "fit", "single"] {
            assert!(score[pooled].is_null(), "{pooled}");
        }
    }
    for own in log["by_decoder"].as_array().unwrap() {
        assert!(
            own["throughput_bps"].as_f64().unwrap() > 0.0
                && table["by_decoder"].as_array().unwrap().contains(own)
        );
    }
}

#[test]
fn a_game_without_a_result_scores_null() {
    let (sandbox, whole) =
        (Sandbox::new(), std::fs::read(repo_file("sessions/v2/simulated-pacman.myolog")).unwrap());
    let frames = Vec::from_iter(
        whole.windows(4).enumerate().filter(|(_, bytes)| bytes == b"\xF7MYO").map(|(at, _)| at),
    );
    sandbox.write("cut.myolog", &whole[..frames[6]]);
    let score = sandbox.json(&["score", "cut.myolog"]);
    assert_eq!(score["no_result"], "cut short");
    assert!(
        ["score", "cherries", "missed", "level", "points"]
            .iter()
            .all(|key| score.get(key).unwrap().is_null()),
        "{score}"
    );
}

#[test]
fn the_manuals_filter_gives_the_trials_that_were_scored() {
    let sandbox = study();
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    let kept = |row: &&HashMap<String, String>| {
        row["task"] == "fitts" && row["completed"] == "true" && row["practice"] == "false"
    };
    let scored: usize =
        rows(&sandbox, "fitts_tests.csv").iter().map(|row| row["targets"].parse::<usize>().unwrap()).sum();
    let trials = rows(&sandbox, "trials.csv");
    assert_eq!(trials.iter().filter(kept).count(), scored);
    assert!(trials.iter().any(|row| row["outcome"] == "practice"));
}

#[test]
fn the_papers_throughput_as_a_primary_outcome_stands_beside_completion() {
    let sandbox = study();
    for number in 1..=6 {
        let name = format!("data/subjects/sub-SIM0{number}/programme.toml");
        let stored = std::fs::read_to_string(sandbox.path(&name)).unwrap();
        sandbox.write(&name, format!("primary_outcome = 'fitts.throughput_bps'\n{stored}"));
    }
    assert_has(&report(&sandbox, &[]), &["Primary outcome: throughput", "Completion rate (%), mean (SD)"]);
}
