//! A prescription travels between a clinic and a home.

use super::*;
use crate::store::Site;

const FILE: &str = "subjects/sub-P01/subject.toml";

fn clinic_and_home() -> [Computer; 2] {
    let (clinic, home) = (Computer::with(&["pacman"]), Computer::new());
    set_games(&clinic, 4);
    send(&clinic, &home);
    [clinic, home]
}

fn set_games(computer: &Computer, games: usize) {
    let opened = computer.data.subject("P01").unwrap();
    let mut edited = opened.clone();
    edited.therapy.games_a_day = Some(games);
    computer.data.prescribe(&opened, &edited).unwrap();
}

fn games(computer: &Computer) -> Option<usize> {
    computer.data.subject("P01").unwrap().therapy.games_a_day
}

fn send(from: &Computer, to: &Computer) {
    to.data.restore(&from.back_up_as(&BackupScope::ForHome("P01".into())), &Progress::default()).unwrap();
}

#[test]
fn the_newer_prescription_wins_in_either_direction_and_the_older_is_kept() {
    let [clinic, home] = clinic_and_home();
    assert_eq!([clinic.data.site(), home.data.site()], [Site::Clinic, Site::Home]);
    set_games(&clinic, 1);
    let opened = home.data.subject("P01").unwrap();
    let speaks_spanish = Subject { language: Some(crate::language::Language::Spanish), ..opened.clone() };
    home.data.save_subject(&opened, &speaks_spanish).unwrap();
    send(&home, &clinic);
    assert_eq!(games(&clinic), Some(1), "a later change of language is no prescription");
    send(&clinic, &home);
    let [ours, theirs] = [&clinic, &home].map(|computer| computer.data.subject("P01").unwrap());
    assert_eq!((games(&home), theirs.language), (Some(1), speaks_spanish.language));
    assert!(ours.prescribed.is_some() && ours.prescribed == theirs.prescribed);
    assert!(read_text(&home.path(&format!("{FILE}.old1"))).unwrap().contains("games_a_day = 4"));

    set_games(&home, 2);
    send(&home, &clinic);
    assert_eq!((games(&clinic), clinic.data.site()), (Some(2), Site::Clinic));
}

#[test]
fn a_dose_that_is_lowered_in_a_text_editor_reaches_home_too() {
    let [clinic, home] = clinic_and_home();
    let typed = read_text(&clinic.path(FILE)).unwrap().replace("games_a_day = 4", "games_a_day = 1 # sore");
    clinic.write(FILE, typed);
    send(&clinic, &home);
    assert_eq!(games(&home), Some(1));
}

#[test]
fn a_patient_can_take_in_only_their_own_copy_and_no_backup_carries_the_pin() {
    let [clinic, home] = clinic_and_home();
    clinic.enrol("P02", "gentle-rehabilitation");
    clinic.data.set_staff_pin(Some("2741")).unwrap();
    let (everyone, before) = (clinic.back_up(None), home.files());
    let refused = home.data.restore_of(Some("P01"), &(&everyone).into(), &Progress::default());
    assert!(refused.is_err() && home.files() == before);
    home.data.restore(&everyone, &Progress::default()).unwrap();
    assert!(home.data.has_subject("P02") && !home.path("staff-lock.toml").exists());
}
