//! What the study's report tests, pools and claims.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::exports::{rows, rows_at};
use crate::reports::{assert_has, report};
use crate::study::{Files, files_of, logs, sandbox_with};
use crate::support::{Sandbox, peer, repo_file};

const HEAD: &str = "version = 1\nname = 'Trial'\nseed = 1\nstudy = true\ncoaching = false\nrest_s = 0\n";
const GAME: &str = "[[task]]\nduration_s = 40\ncalibration = 'quick'\n";
const SUBJECTS: usize = 16;

fn simulated(programme: &str, subjects: usize, more: &[&str]) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("trial.toml", programme);
    sandbox.ok(&[&["simulate", "--programme", "trial.toml", "--subjects", &subjects.to_string()], more].concat());
    sandbox
}

fn three_days() -> String {
    format!("{HEAD}days = 3\nprimary_outcome = 'pacman.score'\n{GAME}")
}

static COHORT: LazyLock<Files> = LazyLock::new(|| files_of(&simulated(&three_days(), SUBJECTS, &[])));

/// Puts the subjects with these numbers, from 0, in group b, and the rest in a.
fn group(sandbox: &Sandbox, subjects: usize, in_b: &[usize]) {
    let line = |index| format!("SIM{:02},{}\n", index + 1, if in_b.contains(&index) { 'b' } else { 'a' });
    sandbox.write("groups.csv", "code,group\n".to_owned() + &(0..subjects).map(line).collect::<String>());
    sandbox.ok(&["import", "groups.csv", "--update"]);
}

/// The rows of `tests.csv`. The primary outcome's come first.
fn tests(sandbox: &Sandbox) -> Vec<HashMap<String, String>> {
    sandbox.ok(&["report", "--figures", "figures"]);
    rows_at(sandbox, "figures/tests.csv")
}

fn deciding_p(test: &HashMap<String, String>) -> f64 {
    ["holm_p", "rank_p", "p"].into_iter().find_map(|column| test[column].parse().ok()).unwrap()
}

#[test]
fn a_planted_difference_between_groups_is_found() {
    // Group b's last day is played by the same people with a weakened gesture.
    let (sandbox, weakened) =
        (sandbox_with(&COHORT), simulated(&three_days(), SUBJECTS / 2, &["--weak", "left"]));
    for code in (1..=SUBJECTS / 2).map(|number| format!("SIM{number:02}")) {
        let [own, weak] = [&sandbox, &weakened].map(|folder| logs(folder, &code, "day03-pacman").remove(0));
        std::fs::copy(weak, own).unwrap();
    }
    group(&sandbox, SUBJECTS, &Vec::from_iter(0..SUBJECTS / 2));
    let primary = &tests(&sandbox)[0];
    assert!(primary["table_or_figure"].ends_with("change from day 1 to 3, group b less group a"));
    assert!(deciding_p(primary) < 0.05 && primary["estimate"].starts_with('-'), "{primary:?}");
    assert_has(
        &report(&sandbox, &[]),
        &["Pacman: score by group", "Group a", "Group b", "Floor: an ideal player"],
    );
}

#[test]
fn groups_on_different_programmes_are_compared_on_the_assessment_that_they_share() {
    let assessed = |name: &str, between: &str| {
        format!(
            "{}days = 3\nprimary_outcome = 'pacman.score'\n{GAME}days = [1, 3]\nsame_targets = true\n[[task]]\ndays = [2]\nduration_s = 5\n{between}",
            HEAD.replace("Trial", name)
        )
    };
    let sandbox = simulated(&assessed("Training", "kind = 'glide'\n"), 3, &[]);
    sandbox.write("control.toml", assessed("Control", "inputs = ['mouse']\n"));
    sandbox.ok(&["simulate", "--subjects", "3", "--seed", "2", "--programme", "control.toml"]);
    group(&sandbox, 6, &[3, 4, 5]);
    let primary = &tests(&sandbox)[0];
    assert_eq!([&primary["part"], &primary["n"]], ["Groups on different programmes, simulated", "3 and 3"]);
    assert!(!primary["p"].is_empty() && !report(&sandbox, &[]).contains("layout"));
    // Two more follow the first programme, with no group and a mistyped one. Another's is in capitals.
    sandbox.ok(&["simulate", "--subjects", "2", "--seed", "3", "--programme", "trial.toml"]);
    sandbox.write("groups.csv", "code,group\nSIM02,A\nSIM08,aa\n");
    sandbox.ok(&["import", "groups.csv", "--update"]);
    assert_eq!(tests(&sandbox)[0]["p"], primary["p"]);
    assert_has(&report(&sandbox, &[]), &["leaves out SIM07 (no group) and SIM08 (“aa”)"]);
}

#[test]
fn only_a_study_of_the_first_design_has_layouts_that_favour_a_day() {
    let first = simulated(&format!("design = 1\n{}", three_days()), 1, &[]);
    assert_has(&report(&first, &[]), &["Each day had its own layout"]);
    assert!(!report(&sandbox_with(&COHORT), &[]).contains("layout"));
}

#[test]
fn games_that_were_decorated_are_not_pooled_with_plain_ones() {
    let sandbox = simulated(&three_days(), 1, &[]);
    sandbox.write("data/settings.toml", "decoration = false");
    sandbox.ok(&["simulate", "--subjects", "1", "--programme", "trial.toml"]);
    assert_has(&report(&sandbox, &[]), &["decoration: on here, but off in version 2"]);
}

#[test]
fn a_stuck_arm_is_not_praised_for_its_steering() {
    let page = report(&simulated(&three_days(), 1, &["--stuck", "left"]), &["--subject", "SIM01"]);
    assert!(page.contains("Steering cannot be judged") && !page.contains("has improved"));
}

#[test]
fn groups_that_are_drawn_by_lot_differ_about_one_time_in_twenty() {
    use rand::SeedableRng;
    let sandbox = sandbox_with(&COHORT);
    // The calibrations would only slow each report.
    let calibrations =
        (1..=SUBJECTS).flat_map(|number| logs(&sandbox, &format!("SIM{number:02}"), "calibration"));
    calibrations.for_each(|log| std::fs::remove_file(log).unwrap());
    let is_found = |seed: &u64| {
        let lot = rand::seq::index::sample(
            &mut rand::rngs::ChaCha8Rng::seed_from_u64(*seed),
            SUBJECTS,
            SUBJECTS / 2,
        );
        group(&sandbox, SUBJECTS, &lot.into_vec());
        deciding_p(&tests(&sandbox)[0]) < 0.05
    };
    // Of 120 lots, from 1 to 13 is what 5% gives 99 times in 100.
    let found = (0..120).filter(is_found).count();
    assert!((1..=13).contains(&found), "{found}");
}

#[test]
fn no_other_day_stands_in_for_a_missing_one_and_the_report_says_who_lacks_it() {
    let sandbox = sandbox_with(&COHORT);
    let missing = [logs(&sandbox, "SIM01", "day03"), logs(&sandbox, "SIM02", "day01-pacman")].concat();
    missing.into_iter().for_each(|log| std::fs::remove_file(log).unwrap());
    sandbox.write("late.csv", "code\nLATE\n");
    sandbox.ok(&["import", "late.csv", "--programme", &repo_file("programmes/svm-and-cnn.toml")]);
    let page = report(&sandbox, &[])
        .replace(" class=\"number\"", "")
        .replace(" class=\"\"", "")
        .replace("</td><td>", "|");
    assert_has(
        &page,
        &[
            "Trial|–|16|0|0|1|15|14",
            "SIM01|day 2 of 3|no: score in Pacman is missing on day 3, the last day",
            "SIM02|day 3 of 3|no: score in Pacman is missing on day 1, the baseline",
            "LATE|not begun",
            "EMG, n = 14:",
        ],
    );
    let primary = &tests(&sandbox)[..2];
    assert_eq!(
        [&primary[0]["test"], &primary[1]["test"]],
        ["Score (points), change", "Score (points), trend"]
    );
    assert!(primary.iter().all(|test| test["n"] == "14" && !test["holm_p"].is_empty()));
    assert_has(&report(&sandbox, &["--subject", "SIM02"]), &["Pacman has no result on day 1"]);
}

#[test]
fn programmes_with_one_name_are_parted_by_what_was_played() {
    let sandbox = Sandbox::new();
    for name in ["default", "lda"] {
        let programme = repo_file(&format!("tests/fixtures/study/same-name-{name}.toml"));
        sandbox.ok(&["simulate", "--subjects", "4", "--programme", &programme]);
    }
    let page = report(&sandbox, &[]);
    assert_has(
        &page,
        &[
            "Short (version 2): standard play, simulated <small>4 subjects",
            "decoder: lda here, but default in version 1",
        ],
    );
    assert!(!page.contains("n = 8") && !page.contains("(NP)"), "LDA's errors are next to zero");

    group(&sandbox, 8, &[4, 5, 6, 7]);
    assert_has(&report(&sandbox, &[]), &["did no task alike"]);

    // Their aim hardly changes in these two short games, though scores swing by half.
    let claims = (1..=8).map(|number| report(&sandbox, &["--subject", &format!("SIM{number:02}")]));
    assert_eq!(
        claims.filter(|page| page.contains("has improved") || page.contains("not as good")).count(),
        0
    );
}

#[test]
fn practice_is_kept_out_of_the_comparison_of_decoders_whether_or_not_it_is_marked() {
    let fitts = "calibration = 'quick'\nfitts = { distances = [0.5], widths = [0.3], blocks = 1, practice = 0, dwell_s = 0.5 }\n";
    for mark in ["", "practice_only = true\n"] {
        let programme = format!(
            "{HEAD}days = 2\nprimary_outcome = 'fitts.overshoot'\n[[task]]\nkind = 'fitts'\ndays = [1]\n{mark}{fitts}\
             [[task]]\nkind = 'fitts'\ndays = [2]\ndecoders = ['lda', 'svm']\n{fitts}"
        );
        let sandbox = simulated(&programme, 3, &[]);
        let all = tests(&sandbox);
        assert_eq!(
            [&all[0]["table_or_figure"], &all[0]["test"]],
            ["Overshoot by decoder", "Paired, svm less lda"]
        );
        assert!(all[1]["test"].contains("Ameri et al. 2018") && all[1]["n"] == "3, 3");
        assert!(all.iter().all(|test| !test["test"].contains("default")));
        assert_eq!(report(&sandbox, &[]).contains("Measured once"), mark.is_empty());
    }
}

#[test]
fn steering_help_is_shown_and_exported_and_never_taken_for_progress() {
    let programme = |assist| {
        format!(
            "{}days = 4\n{GAME}[therapy]\nadaptive = true\nassist = {assist}\n",
            HEAD.replace("true", "false")
        )
    };
    let (sandbox, helped) = (simulated(&programme(0.0), 4, &[]), simulated(&programme(0.6), 1, &[]));
    let last_game = |folder| logs(folder, "SIM01", "day04-pacman").remove(0);
    std::fs::copy(last_game(&helped), last_game(&sandbox)).unwrap();
    let page = report(&sandbox, &["--subject", "SIM01"]);
    assert_has(
        &page,
        &[
            "was fitted differently (steering help: 60%) from that on days 1 to 3",
            "help 60%; difficulty",
            "Other fittings",
        ],
    );
    assert!(!page.contains("has improved"));
    assert!(tests(&sandbox).is_empty() && report(&sandbox, &[]).contains("n = 3 to 4 subjects a day"));
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    let games = rows(&sandbox, "games.csv");
    assert_eq!(Vec::from_iter(games[..4].iter().map(|game| &game["assist"])), ["0.0", "0.0", "0.0", "0.6"]);
    assert!(games[2]["setting"] != games[3]["setting"] && games[3]["deviation_floor_rad"].is_empty());
}

#[test]
fn a_ceiling_is_named_and_a_new_study_has_room_while_one_under_way_keeps_its_levels() {
    let long_games = format!("{HEAD}days = 2\n[[task]]\ninputs = ['mouse']\nduration_s = 240\n");
    let levels_of = |sandbox: &Sandbox, code| {
        sandbox.path(&format!("data/subjects/sub-{code}/levels")).read_dir().unwrap().count()
    };
    let sandbox = simulated(&long_games, 3, &[]);
    assert!(levels_of(&sandbox, "SIM01") == 30 && !report(&sandbox, &[]).contains("At the ceiling"));

    let under_way = Sandbox::new();
    under_way.write("trial.toml", &long_games);
    under_way.write("first.csv", "code\nP01\n");
    under_way.ok(&["import", "first.csv", "--programme", "trial.toml"]);
    (17..=30).for_each(|level| {
        std::fs::remove_file(under_way.path(&format!("data/subjects/sub-P01/levels/0{level}.toml"))).unwrap()
    });
    under_way.ok(&["simulate", "--subjects", "3", "--programme", "trial.toml"]);
    assert_eq!(levels_of(&under_way, "SIM03"), 16);
    assert_has(
        &report(&under_way, &[]),
        &["score is at its ceiling on days 1 and 2; on day 1, 3 of 3 reached the top level"],
    );
}

#[test]
fn the_methods_come_from_the_logs_and_an_unknown_primary_outcome_is_refused() {
    let sandbox = sandbox_with(&COHORT);
    assert_has(
        &report(&sandbox, &[]),
        &[
            "16 simulated subjects followed the programme “Trial”",
            "a simulated arm, on 8 channels at 200 Hz",
            "calibrated by one hold of 2.2 s",
            "every 25 ms on a window of 100 ms",
            "after cherries for 40 s",
            "revision 1 of the rules",
            "Sensors 18, 1122",
        ],
    );
    sandbox.write("bad.toml", three_days().replace("pacman.score", "fitts.overshoot"));
    let message = sandbox.fails(&["simulate", "--subjects", "1", "--programme", "bad.toml"]);
    assert!(message.contains("line 8") && message.contains("use one of pacman.score"), "{message}");
}

#[test]
#[ignore = "needs Python with SciPy and statsmodels"]
fn every_test_of_an_outcome_is_scipys_on_the_exported_tables() {
    let ring = "[[task]]\nkind = 'ring'\ndays = [1, 3]\ndecoders = ['default', 'lda', 'svm']\ncalibration = 'quick'\n\
                ring = { targets = 5, diameters = [0.8], widths = [0.2], practice = 0, timeout_s = 7 }\n";
    let sandbox = simulated(&(three_days() + ring), 14, &[]);
    group(&sandbox, 14, &[1, 3, 5, 7, 9, 11]);
    logs(&sandbox, "SIM01", "day03").into_iter().for_each(|log| std::fs::remove_file(log).unwrap());
    let log = logs(&sandbox, "SIM03", "day02-pacman").remove(0);
    sandbox.ok(&["exclude", "--subject", "SIM03", "--log", log.to_str().unwrap(), "--reason", "noise"]);
    sandbox.ok(&["exclude", "--subject", "SIM04", "--reason", "withdrew"]);
    sandbox.ok(&["report", "--figures", "figures"]);
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    let output = peer("outcome_statistics.py")
        .args([sandbox.path("csv"), sandbox.path("figures/tests.csv")])
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
