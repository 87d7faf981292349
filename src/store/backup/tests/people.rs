//! What becomes of a person's notes and logs between two computers, after a kill, and when they are erased.

use super::*;

impl Computer {
    pub fn notes(&self) -> Vec<(String, bool)> {
        self.data.day_notes("P01").unwrap().into_iter().map(|note| (note.text, note.is_for_patient)).collect()
    }

    fn for_home(&self) -> PathBuf {
        self.back_up_as(&BackupScope::ForHome("P01".into()))
    }

    fn holds(&self, text: &str) -> bool {
        self.files().values().any(|content| String::from_utf8_lossy(content).contains(text))
    }
}

#[test]
fn a_copy_for_home_holds_no_private_note_and_takes_none_away_when_it_comes_back() {
    let (clinic, home) = (Computer::with(&["calibration"]), Computer::new());
    let opened = clinic.data.subject("P01").unwrap();
    let details = Subject { notes: Some("secret of the details".into()), ..opened.clone() };
    clinic.data.save_subject(&opened, &details).unwrap();
    clinic.data.exclude("P01", Some("1"), "secret of an exclusion").unwrap();
    clinic.data.add_day_note("P01", 1, "secret of a day", false).unwrap();
    clinic.data.add_day_note("P01", 1, "Well done", true).unwrap();
    clinic.write("subjects/sub-P01/results/report.html", "an earlier report with a secret");
    clinic.write("subjects/sub-P01/notes.toml.old1", "secret");
    home.restore(&clinic.for_home());
    assert!(!home.holds("secret") && home.data.enrolment("P01").is_ok() && home.logs("P01").len() == 1);
    assert_eq!(home.notes(), [("Well done".into(), true)]);
    assert_eq!(home.data.exclusions("P01").unwrap().all.len(), 1);

    clinic.data.mark_day_note("P01", &clinic.data.day_notes("P01").unwrap()[1], false).unwrap();
    home.restore(&clinic.for_home());
    assert_eq!(home.notes(), [("Well done".into(), false)], "it is no longer printed there");
    let before = clinic.files();
    assert_eq!(clinic.restore(&home.for_home()).warnings, [""; 0]);
    assert!(clinic.files() == before && clinic.copy().files() == before, "a backup holds everything");
}

#[test]
fn two_windows_that_edit_one_person_keep_each_others_changes() {
    let computer = Computer::with(&[]);
    let enrolled = computer.data.subject("P01").unwrap();
    let opened = Subject { age: Some(70), ..enrolled.clone() };
    computer.data.save_subject(&enrolled, &opened).unwrap();
    let mut fitted = opened.clone();
    fitted.therapy.direct = Some(Default::default());
    computer.data.save_subject(&opened, &fitted).unwrap();
    let renamed = Subject { name: Some("Ada".into()), age: None, ..opened.clone() };
    computer.data.save_subject(&opened, &renamed).unwrap();
    let saved = computer.data.subject("P01").unwrap();
    assert!(saved.prescribed > opened.prescribed);
    assert_eq!(saved, Subject { therapy: fitted.therapy, prescribed: saved.prescribed, ..renamed });
}

#[test]
fn stored_notes_are_private_unless_they_are_marked() {
    let computer = Computer::with(&[]);
    let stored =
        std::fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/sessions/v1/notes-with-marks.toml")).unwrap();
    computer.write("subjects/sub-P01/notes.toml", stored);
    assert_eq!(Vec::from_iter(computer.notes().into_iter().map(|note| note.1)), [false, true]);
}

#[test]
fn a_note_that_is_removed_at_the_clinic_goes_from_the_laptop_too() {
    let clinic = Computer::with(&["calibration"]);
    clinic.data.add_day_note("P01", 1, "Written by mistake", true).unwrap();
    let home = clinic.copy();
    clinic.data.remove_day_note("P01", &clinic.data.day_notes("P01").unwrap()[0]).unwrap();
    assert!(home.holds("by mistake"));
    home.restore(&clinic.for_home());
    assert!(!home.holds("by mistake"));
}

#[test]
fn notes_in_a_conflicted_copy_are_shown_and_can_be_removed() {
    let computer = Computer::with(&[]);
    computer.data.add_day_note("P01", 1, "From the laptop", false).unwrap();
    let [own, copy] =
        ["notes.toml", "notes-LAPTOP.toml"].map(|name| computer.path("subjects/sub-P01").join(name));
    std::fs::rename(own, copy).unwrap();
    computer.data.remove_day_note("P01", &computer.data.day_notes("P01").unwrap()[0]).unwrap();
    assert!(!computer.holds("From the laptop"));
}

#[test]
fn two_computers_with_the_same_logs_have_them_in_the_same_order() {
    let clinic = Computer::with(&["calibration"]);
    let home = clinic.copy();
    clinic.play("ring");
    home.play("pacman");
    home.play("glide");
    let from_home = home.back_up(None);
    home.restore(&clinic.back_up(None));
    clinic.restore(&from_home);
    let [here, there] = [&clinic, &home].map(|computer| {
        let logs = computer.data.logs(Some("P01")).unwrap();
        Vec::from_iter(logs.iter().map(|log| SessionLog::read(log).unwrap().info.started))
    });
    assert!(here == there && here.len() == 4 && here.is_sorted());
    assert_ne!(clinic.logs("P01"), home.logs("P01"), "though their numbers differ");
}

#[test]
fn a_restore_or_a_backup_that_was_killed_renames_nobody_and_leaves_nothing() {
    let (clinic, laptop) = (Computer::with(&["calibration"]), Computer::new());
    let draft = clinic.folder.path().join("backup-abc.myoarcade-unfinished");
    std::fs::write(&draft, "half a backup").unwrap();
    let backup = clinic.back_up(None);
    assert!(!draft.exists());

    std::fs::create_dir_all(laptop.path("subjects/sub-P01")).unwrap();
    laptop.write(".restoring/subjects/sub-P01/subject.toml", "unpacked");
    laptop.write("subjects/.restoring/identity.toml", "half moved");
    laptop.data.clear_unfinished_work();
    assert_eq!(laptop.files().len(), 0);
    assert_eq!(laptop.restore(&backup).subjects[0].code, "P01");
    assert!(laptop.files() == clinic.files());
}

#[test]
fn erasing_reaches_copies_and_the_studys_results_but_nobody_else() {
    let computer = Computer::with(&["calibration"]);
    computer.enrol("P01-2", "ten-day-study");
    computer
        .write("subjects/sub-P01-LAPTOP/identity.toml", &computer.files()["subjects/sub-P01/identity.toml"]);
    for (name, content) in [
        ("report-1.html", "<td>P01</td>"),
        ("csv-1/subjects.csv", "subject\nP01\n"),
        ("csv-1/emg/sub-P01_0001_calibration.csv", "1,2"),
        ("bids-1/participants.tsv", "sub-P01\tP01\n"),
        ("bids-cut-short/sub-P01/ses-01/emg/a.edf", "0"),
        ("figures-1/figures.csv", "title"),
        ("report-before.html", "<td>P01-2</td>"),
    ] {
        computer.write(&format!("results/{name}"), content);
    }
    computer.data.erase_subject("P01").unwrap();
    let left =
        Vec::from_iter(computer.files().into_keys().filter(|name| !name.starts_with("subjects/sub-P01-2/")));
    assert_eq!(left, ["results/report-before.html"]);
    assert!(computer.data.subject("P01-2").unwrap().fault.is_none());
}
