//! Languages, the caseload, notes and backups, in the real window.

use crate::desktop::Desktop;
use crate::recordings::fixture;
use crate::study::files_under;
use crate::support::{Sandbox, logs_of, repo_file};

const ONE_DAY: &str = "version = 1\nname = 'Breve'\ndays = 1\nseed = 1\nstudy = false\ncoaching = true\nrest_s = 0\n\
    [[task]]\nkind = 'pacman'\ncalibration = 'quick'\nduration_s = 8\n";

fn saved_report(desktop: &mut Desktop, sandbox: &Sandbox) -> String {
    desktop.press("Report");
    desktop.press("Close");
    let reports = logs_of(&sandbox.path("data/subjects/sub-P01/results"), "report");
    std::fs::read_to_string(reports.last().unwrap()).unwrap()
}

#[test]
fn a_person_is_enrolled_in_spanish_plays_a_day_and_is_restored_elsewhere_with_the_same_report() {
    let (clinic, elsewhere) = (Sandbox::new(), Sandbox::new());
    let backup = clinic.path("copia.zip").display().to_string();
    clinic.write("data/programmes/one.toml", ONE_DAY);
    let mut desktop = Desktop::open(&clinic, &["--source", "sim", "--language", "es"]);
    desktop.press("+ Add a person");
    desktop.reach("Add a person");
    desktop.press("Enrol");
    desktop.reach("P01, 0 of 1 days done");
    desktop.key("Return");
    desktop.reach("Day 1 done");
    desktop.key("Return");
    desktop.reach("P01, 1 of 1 days done");
    desktop.press("Notes");
    desktop.fill("Note", "Buen comienzo");
    desktop.press("For the patient");
    desktop.press("Add the note");
    desktop.fill("Note", "Solo para nosotros");
    desktop.picture("Notes of both kinds", 0.5);
    // A note that was typed is kept without its button being pressed.
    desktop.press("‹ Back");
    desktop.press("Programme");
    desktop.press("Ampliar hasta el día 6");
    desktop.reach("P01, 1 of 6 days done");
    desktop.press("Backup");
    desktop.fill("Save as", &backup);
    desktop.picture("A copy for home", 0.5);
    desktop.press("Back up now");
    desktop.press("OK");
    assert!(desktop.shows("Última copia: hoy"));
    desktop.press("‹ Back");
    let report = saved_report(&mut desktop, &clinic);
    assert!(
        report.contains("lang=\"es\"") && report.contains("Buen comienzo") && !report.contains("Solo para")
    );
    let notes = |sandbox: &Sandbox| {
        std::fs::read_to_string(sandbox.path("data/subjects/sub-P01/notes.toml")).unwrap()
    };
    assert!(notes(&clinic).contains("Solo para"));
    drop(desktop);

    // This app is in English, and the person brings their own language.
    let mut desktop = Desktop::open(&elsewhere, &[]);
    desktop.press("Backup");
    desktop.reach("Back up and restore");
    desktop.drop_file(&backup);
    desktop.picture("A backup is dropped", 0.5);
    desktop.press("Restore");
    desktop.press("OK");
    desktop.press("‹ Back");
    desktop.press("P01");
    assert!(saved_report(&mut desktop, &elsewhere) == report && !notes(&elsewhere).contains("Solo para"));
    assert!(desktop.shows("Días seguidos") && desktop.shows("Fit the game"));
}

/// Each screen that needs no play, by the button that leads to it and its title. None is Back.
const TOUR: &[Option<(&str, &str)>] = &[
    Some(("Caseload", "Caseload")),
    Some(("Ana Ruiz", "P01, 0 of 10 days done")),
    Some(("Fit the game", "Fit the game")),
    None,
    Some(("Details", "Details")),
    None,
    Some(("Programme", "Programme of P01")),
    None,
    Some(("Games and tests", "Games and tests")),
    None,
    None,
    Some(("SIM01", "SIM01, 4 of 12 days done")),
    Some(("Notes", "Notes on SIM01")),
    None,
    Some(("Progress", "Progress")),
    None,
    None,
    None,
    Some(("Backup", "Back up and restore")),
    None,
    Some(("Settings", "Settings")),
    None,
    Some(("Control", "Control")),
    None,
    Some(("Synthetic tests", "Synthetic tests")),
    None,
    Some(("Armband", "Armband")),
    None,
    Some(("Study", "Study")),
    Some(("Exclusions", "Exclusions (0)")),
    None,
    Some(("Gentle rehabilitation", "New programme")),
    None,
];

/// Russian has the longest words. `MYOARCADE_LANGUAGES=en,es,de,fr,ru` tours others, and `MYOARCADE_TEXT_SCALE` larger text.
#[test]
fn words_fit_names_can_be_hidden_and_exports_stay_english() {
    let setting = |name, usual: &str| std::env::var(name).unwrap_or(usual.to_owned());
    let mut misfits = Vec::new();
    for language in setting("MYOARCADE_LANGUAGES", "ru").split(',') {
        let sandbox = Sandbox::new();
        sandbox.ok(&["restore", &repo_file("sessions/v1/simulated-backup.zip")]);
        sandbox.write("list.csv", "code,name\nP01,Ana Ruiz\nP02,דוד כהן\n");
        sandbox.ok(&["import", "list.csv", "--programme", "gentle-rehabilitation"]);
        sandbox.write(
            "data/settings.toml",
            format!("version = 1\ntext_scale = {}\n", setting("MYOARCADE_TEXT_SCALE", "1.0")),
        );
        let mut desktop = Desktop::open(&sandbox, &["--source", "sim", "--language", language]);
        for step in TOUR {
            match step {
                Some((button, title)) => {
                    desktop.press(button);
                    desktop.reach(title);
                }
                None => desktop.key("Escape"),
            }
        }
        desktop.press("Export tables (CSV)");
        desktop.press("Close");
        sandbox.ok(&["export", "--format", "csv", "--out", "tables"]);
        let tables = |folder: &str| {
            Vec::from_iter(files_under(folder.as_ref()).iter().map(|file| std::fs::read(file).unwrap()))
        };
        assert!(
            tables(&logs_of(&sandbox.path("data/results"), "csv")[0])
                == tables(sandbox.path("tables").to_str().unwrap())
        );
        desktop.key("Escape");
        desktop.press("Settings");
        desktop.press("Codes only, for privacy");
        desktop.key("Escape");
        for (button, title) in
            [("Caseload", "Caseload"), ("‹ Back", "Home"), ("Study", "Study"), ("‹ Back", "Home")]
        {
            desktop.press(button);
            desktop.reach(title);
            assert!(desktop.shows("P01") && !desktop.screen().to_string().contains("Ruiz"), "{title}");
        }
        desktop.drop_file(&fixture("gt_and_time_elapsed.csv"));
        desktop.reach("Recording of 8 channels at 100 Hz");
        misfits.extend(desktop.misfits.take().into_iter().map(|misfit| format!("{language}, {misfit}")));
    }
    assert!(misfits.is_empty(), "{}", misfits.join("\n"));
}
