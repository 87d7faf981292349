//! `report --figures`.

use crate::exports::{rows, rows_at};
use crate::reports::report;
use crate::study::{files_under, study};

#[test]
fn every_figure_is_a_marked_file_with_its_legend_and_its_numbers() {
    let sandbox = study();
    sandbox.write(
        "groups.csv",
        "code,group\nSIM01,=<b>\nSIM02,=<b>\nSIM03,=<b>\nSIM04,../a\nSIM05,../a\nSIM06,../a\n",
    );
    sandbox.ok(&["import", "groups.csv", "--update"]);
    for subject in [&["--subject", "SIM01"][..], &[]] {
        let page = report(&sandbox, &[&["--figures", "figures"], subject].concat());
        let index = rows_at(&sandbox, "figures/figures.csv");
        assert_eq!(index.len(), page.matches("<figure>").count());
        // Nothing is left of the report before.
        assert_eq!(files_under(&sandbox.path("figures")).len(), 2 * index.len() + 2);
        for stem in index.iter().map(|figure| &figure["figure"]) {
            let svg = std::fs::read_to_string(sandbox.path(&format!("figures/{stem}.svg"))).unwrap();
            assert!(
                svg.contains("SIMULATED DATA") && !svg.contains("var(") && !svg.contains("<b>"),
                "{stem}"
            );
            #[cfg(feature = "gui")]
            resvg::usvg::Tree::from_str(&svg, &Default::default(), &Default::default()).unwrap();
            let numbers = rows_at(&sandbox, &format!("figures/{stem}.csv"));
            assert!(!numbers.is_empty() && numbers.iter().all(|row| row["simulated"] == "true"), "{stem}");
        }
    }
    let curve = "figures/001-pacman-score-by-group-simulated";
    let svg = std::fs::read_to_string(sandbox.path(&format!("{curve}.svg"))).unwrap();
    assert!(svg.contains("Group =&lt;b&gt;") && svg.contains("Score (points)"));
    let numbers = rows_at(&sandbox, &format!("{curve}.csv"));
    let drawn = numbers
        .iter()
        .find(|row| [&row["series"], &row["Day"], &row["statistic"]] == ["Group =<b>", "2", "mean"]);
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    let mut games = rows(&sandbox, "games.csv");
    games
        .retain(|game| game["subject"].as_str() <= "SIM03" && [&game["day"], &game["input"]] == ["2", "emg"]);
    let mean = games.iter().map(|game| game["score"].parse::<f64>().unwrap()).sum::<f64>() / 3.0;
    assert!((drawn.unwrap()["Score (points)"].parse::<f64>().unwrap() - mean).abs() < 1e-9);
}

#[test]
fn a_file_of_the_users_own_is_never_replaced() {
    let sandbox = study();
    sandbox.write("figures/tests.csv", "mine");
    assert!(sandbox.fails(&["report", "--figures", "figures"]).contains("a folder of their own"));
    assert_eq!(std::fs::read_to_string(sandbox.path("figures/tests.csv")).unwrap(), "mine");
    assert_eq!(files_under(&sandbox.path("figures")).len(), 1);
}
