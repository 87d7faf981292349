//! `report`, on a simulated study.

use std::collections::BTreeSet;

use crate::study::{files_under, logs, study};
use crate::support::{Sandbox, peer};

pub fn report(sandbox: &Sandbox, options: &[&str]) -> String {
    sandbox.ok(&[&["report", "--out", "report.html"], options].concat());
    let page = std::fs::read_to_string(sandbox.path("report.html")).unwrap();
    for unwanted in ["<script", "<i>", "NaN", "=\"inf", "://", "src=", "href=", "Ada Private", "secret note"]
    {
        assert!(!page.contains(unwanted), "the page holds {unwanted}");
    }
    page
}

pub fn assert_has(page: &str, parts: &[&str]) {
    parts.iter().for_each(|part| assert!(page.contains(part), "the page lacks {part}"));
}

fn assert_every_figure_is_marked_simulated(page: &str) {
    assert!(page.contains("Simulated data.") && page.contains("<figure>"));
    assert_eq!(page.matches("<figure>").count(), page.matches("class=\"tag\">simulated").count());
}

#[test]
fn the_study_report_has_the_papers_figures_and_keeps_typed_text_as_text() {
    let page = report(&study(), &[]);
    assert_has(
        &page,
        &["fig. 2A", "fig. 2B", "fig. 4", "fig. 5", "fig. 6A", "fig. 6B", "fig. 6C", "fig. 7A", "fig. 7B"],
    );
    assert_has(
        &page,
        &["fig. 8", "fig. 9A", "fig. 9B", "One-way ANOVA, n = 6, 6: F(1, 10)", "dwell 0.5 s", "Diamond: P"],
    );
    assert_has(&page, &["&lt;script&gt;alert(1)", "Short &lt;i&gt;study"]);
    assert!(!page.contains("too few subjects"));
    assert_every_figure_is_marked_simulated(&page);
}

#[test]
fn a_subjects_report_gives_the_scores_of_their_logs() {
    let sandbox = study();
    let page = report(&sandbox, &["--subject", "SIM01"]);
    assert_has(
        &page,
        &[
            "<strong>2 of 2</strong>",
            "What to practise",
            "Deviation by level",
            "(NP)",
            "Time against difficulty",
        ],
    );
    assert_has(&page, &["Effort tracking", "Diamond", "Muscle sources"]);
    assert_every_figure_is_marked_simulated(&page);
    for log in logs(&sandbox, "SIM01", "pacman") {
        let game = sandbox.json(&["score", log.to_str().unwrap()]);
        assert_has(
            &page,
            &[&format!("{} points, level {}, {} of", game["score"], game["level"], game["cherries"])],
        );
    }
}

#[test]
fn adapted_play_is_analysed_apart_and_too_few_are_not_tested() {
    let sandbox = Sandbox::new();
    let programme = "version = 1\nname = 'Same'\ndays = 2\nseed = 1\nstudy = false\ncoaching = true\nrest_s = 0.0\n\
                     [[task]]\nduration_s = 10.0\ndiagonals = 'off'\n";
    sandbox.write("standard.toml", programme);
    sandbox.write("adapted.toml", format!("{programme}[therapy]\nassist = 0.5\n"));
    sandbox.ok(&["simulate", "--subjects", "2", "--programme", "standard.toml"]);
    sandbox.ok(&["simulate", "--subjects", "1", "--programme", "adapted.toml"]);
    let page = report(&sandbox, &[]);
    assert_has(
        &page,
        &[
            "Same: standard play, simulated <small>2 subjects",
            "Same: adapted play, simulated <small>1 subject",
        ],
    );
    assert_has(&page, &["EMG, n = 2: too few subjects to test", "no test is run", "steering help: 50%"]);
    assert!(!page.contains("95% CI"));
}

#[test]
fn bad_and_unfinished_files_are_named_and_hide_nothing_else() {
    let sandbox = study();
    let cut = logs(&sandbox, "SIM02", "fitts").remove(0);
    let bytes = std::fs::read(&cut).unwrap();
    std::fs::write(&cut, &bytes[..bytes.len() * 3 / 4]).unwrap();
    sandbox.write("data/subjects/sub-SIM02/logs/0099-just-begun.myolog", "");
    sandbox.write("data/subjects/sub-SIM06/subject.toml", "age = ");
    let page = report(&sandbox, &[]);
    assert_has(
        &page,
        &["0099-just-begun.myolog", "subject.toml, line 1", "EMG, n = 6:", "One-way ANOVA, n = 5, 5:"],
    );
    assert!(!page.contains(sandbox.path("data").to_str().unwrap()));
    assert_has(
        &report(&sandbox, &["--subject", "SIM02"]),
        &["cut short or still running; not counted in progress"],
    );
    for format in ["csv", "bids"] {
        assert_eq!(
            sandbox.json(&["export", "--format", format, "--out", format])["warnings"]
                .as_array()
                .unwrap()
                .len(),
            3
        );
    }
}

#[test]
fn there_is_a_report_or_a_message_for_every_kind_of_data_folder() {
    let sandbox = Sandbox::new();
    assert!(sandbox.fails(&["report", "--out", "report.html"]).contains("no subjects or sessions"));
    sandbox.ok(&["simulate", "--task", "pacman", "--seconds", "10"]);
    assert_has(&report(&sandbox, &[]), &["Guest sessions", "day played", "What to practise"]);
    sandbox.write("new.csv", "code\nP01\n");
    sandbox.ok(&["import", "new.csv"]);
    assert_has(&report(&sandbox, &[]), &["No task has been completed", "--subject guest"]);
    assert_has(&report(&sandbox, &["--subject", "P01"]), &["No task has been completed"]);
    assert!(
        sandbox.fails(&["report", "--subject", "P02", "--out", "report.html"]).contains("no subject P02")
    );
    assert!(sandbox.fails(&["report", "--out", "missing/report.html"]).contains("cannot write"));
}

/// Adapted games, and the tests that the study lacks.
const OTHER_TASKS: &str = "version = 1\nname = 'X'\ndays = 2\nseed = 1\nstudy = false\ncoaching = true\nrest_s = 0.0
[therapy]\nadaptive = true\nassist = 0.5
[[task]]\nkind = 'pacman'\nduration_s = 15.0
[[task]]\nkind = 'glide'\nduration_s = 20.0
[[task]]\nkind = 'rhythm'\nduration_s = 20.0
[[task]]\nkind = 'ring'\ndays = [1]\nring = { targets = 5, diameters = [0.8], widths = [0.3], practice = 2, rest_s = 0 }
[[task]]\nkind = 'motion'\ndays = [1]\nmotion = { repetitions = 1, practice = 2, rest_s = 0 }
[[task]]\nkind = 'tac'\ndays = [1]
tac = { joints = ['wrist', 'hand'], at_once = [1], repetitions = 1, practice = 2, rest_s = 0 }
";

/// None of them is a word in Spanish or Russian, or the name of a decoder.
const ENGLISH_WORDS: &str = "the and of to in on with for from is was by not each day days game games score \
    points level time trial trials mean gesture gestures left right up down rest flexion extension mouse \
    simulated adapted calibration steering difficulty better";

/// What stands between the tags of a page's body.
fn visible_text(page: &str) -> String {
    let (_, body) = page.split_once("<body>").unwrap();
    body.split('<').filter_map(|piece| Some(piece.split_once('>')?.1)).collect::<Vec<_>>().join(" ")
}

fn has_between_digits(text: &str, mark: char) -> bool {
    let letters = Vec::from_iter(text.chars());
    letters.windows(3).any(|three| three[0].is_ascii_digit() && three[1] == mark && three[2].is_ascii_digit())
}

#[test]
fn a_subjects_report_is_wholly_in_the_language_asked_for() {
    let others = Sandbox::new();
    others.write("others.toml", OTHER_TASKS);
    others.ok(&["simulate", "--subjects", "1", "--programme", "others.toml"]);
    for sandbox in [study(), others] {
        for (code, title) in [("es", "Participante SIM01"), ("ru", "Участник SIM01")] {
            let page = report(&sandbox, &["--subject", "SIM01", "--language", code]);
            assert_has(&page, &[&format!("<html lang=\"{code}\">"), title]);
            let text = visible_text(&page);
            let words = BTreeSet::from_iter(
                text.split(|letter: char| !letter.is_alphabetic()).map(str::to_lowercase),
            );
            let english = Vec::from_iter(ENGLISH_WORDS.split(' ').filter(|&word| words.contains(word)));
            assert!(english.is_empty(), "{code} has {english:?} in {text}");
            // The version has points, as have Russian dates.
            let text = text.replace(env!("CARGO_PKG_VERSION"), "");
            let mut numbers =
                text.split_whitespace().filter(|word| code != "ru" || word.matches('.').count() < 2);
            assert_eq!(numbers.find(|word| has_between_digits(word, '.')), None, "{code}");
            assert!(has_between_digits(&text, ','));
            // Commas in coordinates would spoil the figures.
            let mut tags = page.split('<').filter_map(|piece| Some(piece.split_once('>')?.0));
            assert_eq!(tags.find(|tag| has_between_digits(tag, ',')), None);
        }
    }
}

#[test]
fn figures_have_the_same_names_and_numbers_in_every_language() {
    let sandbox = study();
    let [english, russian] = ["en", "ru"].map(|code| {
        sandbox.ok(&["report", "--subject", "SIM01", "--language", code, "--figures", code]);
        files_under(&sandbox.path(code))
    });
    assert!(english.len() > 2 && english.len() == russian.len());
    for (english, russian) in english.iter().zip(&russian) {
        assert_eq!(english.file_name(), russian.file_name());
        let [original, translated] = [english, russian].map(|path| std::fs::read_to_string(path).unwrap());
        if english.extension().unwrap() == "csv" {
            assert_eq!(original, translated, "{}", english.display());
        } else {
            assert!(translated.contains("ДАННЫЕ СИМУЛЯЦИИ"), "{}", russian.display());
        }
    }
}

#[test]
fn the_command_and_the_studys_report_stay_in_english() {
    let sandbox = study();
    let log = std::fs::read(logs(&sandbox, "SIM01", "pacman").remove(0)).unwrap();
    sandbox.write("data/subjects/sub-SIM01/logs/0099-copy.myolog", log);
    let run = |options: &[&str]| sandbox.json(&[&["report", "--out", "report.html"], options].concat());
    let page = || std::fs::read_to_string(sandbox.path("report.html")).unwrap();

    let english = run(&["--subject", "SIM01"]);
    assert!(english["warnings"].to_string().contains("in the folder twice"));
    assert_eq!(run(&["--subject", "SIM01", "--language", "es"]), english);
    assert_has(&page(), &["dos veces en la carpeta"]);
    let unknown = ["report", "--subject", "P02", "--language", "es", "--out", "report.html"];
    assert!(sandbox.fails(&unknown).contains("no subject P02"));

    assert!(!run(&[])["warnings"].to_string().contains("--language"));
    assert!(
        run(&["--language", "de"])["warnings"].to_string().contains("--language is for one subject's report")
    );
    assert_has(&page(), &["<html lang=\"en\">", "Study report", "Definitions", "dwell 0.5 s"]);
}

#[test]
#[ignore = "needs Python with SciPy"]
fn the_pages_tests_are_scipys_on_the_exported_tables() {
    let sandbox = study();
    report(&sandbox, &[]);
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    let output = peer("report_statistics.py")
        .args([sandbox.path("csv"), sandbox.path("report.html")])
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
