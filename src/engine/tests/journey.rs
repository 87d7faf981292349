//! The gentle programme's journey: its choices, its novelties and its rewards.

use super::*;
use crate::signal::Gesture;
use crate::store::Medals;

fn on_the_journey(folder: &Path) -> (DataDir, Enrolment) {
    enrolled_for(folder, "gentle-rehabilitation")
}

fn play(visit: Visit, player: Player) -> Journal {
    Headless::new(Pace::Unhurried).play(visit, wearing(arm()), player, |_| Ok(())).unwrap()
}

fn games(journal: &Journal) -> Vec<&str> {
    journal.games().map(|(played, _)| played.info.task.name()).collect()
}

#[test]
fn each_of_the_ten_days_offers_something_that_no_earlier_one_did() {
    let folder = tempfile::tempdir().unwrap();
    let programme = on_the_journey(folder.path()).1.programme;
    let mut seen = std::collections::BTreeSet::new();
    for day in 1..=10 {
        let novelties = programme.novelties(day);
        assert!(!novelties.is_empty() && novelties.into_iter().all(|words| seen.insert(words)), "day {day}");
    }
    assert_eq!(programme.novelties(2), ["the game Rhythm", "peaches that ripen while you rest"]);
}

#[test]
fn a_day_of_one_game_keeps_its_choice_which_any_gesture_makes_after_one_calibration() {
    for (gestures_made, chosen) in [(0, "glide"), (1, "pacman")] {
        let folder = tempfile::tempdir().unwrap();
        let (data, mut enrolment) = on_the_journey(folder.path());
        enrolment.subject.therapy.games_a_day = Some(1);
        let mut visit = next_visit(&data, &enrolment);
        visit.waits_for_jobs = true;
        let mut headless = Headless::new(Pace::Unhurried);
        headless.app.insert_resource(CurrentVisit(Some(visit))).insert_resource(wearing(arm()));
        let mut choosing_s = 0.0;
        while journal(&data).days_done(&enrolment.programme) == 0 {
            headless.update();
            headless.app.world_mut().resource_scope(|world, mut current: Mut<CurrentVisit>| {
                let visit = current.0.as_mut().unwrap();
                let mut intent = Intent::default();
                match &visit.stage {
                    Stage::Choosing(choice) if choice.left_s() > 0.0 => {
                        choosing_s += world.resource::<Time>().delta_secs_f64();
                        if gestures_made == 1 && choosing_s > 1.0 && choice.marked == 0 {
                            intent =
                                Intent { gesture: Gesture::new("radial"), effort: 1.0, calibrating: false };
                        }
                    }
                    _ => visit.proceed(world.resource::<Acquisition>()),
                }
                if matches!(visit.stage, Stage::Choosing(_)) {
                    world.remove_resource::<Autopilot>();
                    world.resource_mut::<Hands>().intent = intent;
                } else if !world.contains_resource::<Autopilot>() {
                    world.insert_resource(Autopilot(Player::new(1)));
                }
            });
        }
        assert!(choosing_s > 4.0, "{choosing_s}");
        assert_eq!((games(&journal(&data)), protocols(&journal(&data)).len()), (vec![chosen], 1));
    }
}

#[test]
fn medals_are_for_coming_trying_and_finishing_whatever_the_score() {
    let folder = tempfile::tempdir().unwrap();
    let (data, mut enrolment) = on_the_journey(folder.path());
    enrolment.programme.tasks.iter_mut().for_each(|task| task.duration_s = 40.0);
    let programme = &enrolment.programme;
    let mut lost = Player::new(1);
    lost.aim_error_rad = 5.0;
    let mut journal = play(next_visit(&data, &enrolment), lost);
    journal.played.iter_mut().filter_map(|played| played.summary.score.game.as_mut()).for_each(|game| {
        game.score = 0;
        game.won = 0;
    });
    assert_eq!([1, 2].map(|day| journal.medals(day, programme).count()), [3, 0]);

    let mut stuck = Player::new(1);
    stuck.impairment.stuck = Some(Gesture::new("flexion"));
    let journal = play(next_visit(&data, &enrolment), stuck);
    assert_eq!(
        journal.medals(2, programme),
        Medals { for_coming: true, for_effort: false, for_finishing: true }
    );
}

#[test]
fn each_day_of_play_after_the_programme_is_an_encore_in_the_next_place() {
    let folder = tempfile::tempdir().unwrap();
    let (data, mut enrolment) = on_the_journey(folder.path());
    enrolment.programme.days = 1;
    let programme = &enrolment.programme;
    let mut visit = next_visit(&data, &enrolment);
    visit.date = date(2025, 3, 10);
    let mut journal = play(visit, Player::new(1));
    let places =
        |journal: &Journal| [10, 11, 12].map(|day| journal.day_for_fun(programme, date(2025, 3, day)));
    assert_eq!((places(&journal), journal.encores(programme).len()), ([1, 2, 2], 0));
    for day in [10, 11, 11] {
        let mut for_fun = journal.played[1].clone();
        for_fun.info.place = None;
        for_fun.info.visit_date = date(2025, 3, day);
        journal.played.push(for_fun);
    }
    assert_eq!((places(&journal), journal.encores(programme).len()), ([1, 2, 3], 1));
}

#[test]
fn stars_are_summed_over_the_games_and_a_game_for_fun_hides_none() {
    let folder = tempfile::tempdir().unwrap();
    let (data, mut enrolment) = on_the_journey(folder.path());
    // Pacman is then adapted by its twists, and Glide is not.
    enrolment.subject.therapy = Default::default();
    let mut journal = play(next_visit(&data, &enrolment), Player::new(1));
    journal.played.push(journal.played[2].clone());
    for (index, stars) in [(1, 3), (2, 2), (3, 1)] {
        journal.played[index].summary.score.game.as_mut().unwrap().stars = vec![stars];
    }
    journal.played[3].info.place = None;
    journal.played[3].info.adapted = true;
    assert_eq!(journal.stars(), [2, 3]);
}
