//! The band turns during play, and nobody presses a key.

use std::path::Path;

use bevy_egui::egui::Key;
use serde_json::Value;

use super::app::{TestApp, first_game};
use super::computer::Computer;
use crate::device::{Paced, RecordedArm, SimulatedArm, SlippingBand, Source};
use crate::store::{ReadOptions, read_recording};

/// Begins a day of one game, which the simulated player plays.
fn playing(computer: &Computer, source: Box<dyn Source>) -> TestApp {
    let mut app = computer.start(Some("sim"));
    app.wear(source);
    app.press("P01");
    app.press("Day 1 of 1");
    app.press("Autoplay (P)");
    app
}

fn slipping() -> Box<dyn Source> {
    SlippingBand::boxed(Paced::boxed(SimulatedArm::steady()), 8.0)
}

fn finished(computer: &Computer, mut app: TestApp) -> Value {
    app.reach("Day 1 done");
    let score = computer.verified_score(Some("P01"), first_game().name());
    assert!(
        score["completed"] == true && score["cannot_let_go"].is_null() && score["cannot_reach"].is_null(),
        "{score}"
    );
    score
}

#[test]
fn a_turned_band_is_named_and_calibrated_again_in_each_position_with_no_hand() {
    let computer =
        Computer::with_person(1, false, "[[task]]\nduration_s = 30\nlearning = false\narm_positions = 3\n");
    let mut app = playing(&computer, slipping());
    for words in [
        "Elbow bent",
        "The first time",
        "Arm reaching",
        "Arm hanging",
        "Round the band",
        "These tries do not count",
    ] {
        app.wait_until(words, |app| app.shows(words));
    }
    assert!(!app.shows("go loose") && !app.shows(crate::gui::play::NOT_RECOGNISED.text()));
    app.reach("Check the band");
    app.wait_until("the countdown", |app| app.shows("Get ready to carry on"));
    assert_eq!(finished(&computer, app)["recalibrations"], 1);
}

#[test]
fn learning_says_that_the_signal_fits_again() {
    let computer = Computer::with_person(1, false, "[[task]]\nduration_s = 30\n");
    let mut app = playing(&computer, slipping());
    app.wait_until("the notice", |app| app.shows("The signal fits again"));
    let score = finished(&computer, app);
    assert!(score["recalibrations"] == 0 && score["learning"]["turned_electrodes"] == 1.0, "{score}");
}

#[test]
fn the_pause_menu_calibrates_again() {
    let computer = Computer::with_person(1, false, "[[task]]\nduration_s = 20\n");
    let mut app = playing(&computer, Paced::boxed(SimulatedArm::steady()));
    app.reach(first_game().kind().title());
    app.wait(6.0);
    app.key(Key::Escape);
    app.press("Calibrate again");
    app.reach("Teach it your gestures");
    let score = finished(&computer, app);
    assert!(
        score["recalibrations"] == 1 && score["misfits"] == 0 && score["ended_unfit"] == false,
        "{score}"
    );
}

#[test]
#[ignore = "needs the data sets"]
fn a_recorded_person_whose_band_turns_catches_four_fifths_of_their_usual_cherries() {
    let folder = Path::new(&std::env::var("MYOARCADE_DATASETS").unwrap()).join("uci/01");
    let mut series = Vec::from_iter(folder.read_dir().unwrap().map(|entry| entry.unwrap().path()));
    series.sort();
    let read =
        |path: &std::path::PathBuf| read_recording(path, &ReadOptions::default(), &mut Vec::new()).unwrap();
    let recordings = Vec::from_iter(series.iter().map(read));
    let [usual, from_the_start, in_mid_game] = [f64::MAX, 0.0, 50.0].map(|after_s| {
        let computer = Computer::with_person(1, false, "[[task]]\nduration_s = 120\n");
        let arm = Paced::boxed(RecordedArm::new(&recordings).unwrap());
        let mut app = playing(&computer, SlippingBand::boxed(arm, after_s));
        app.languages.truncate(1);
        finished(&computer, app)["cherries"].as_f64().unwrap()
    });
    println!("cherries: {usual}, turned from the start {from_the_start}, and in mid-game {in_mid_game}");
    assert!(usual > 15.0 && from_the_start.min(in_mid_game) >= 0.8 * usual);
}
