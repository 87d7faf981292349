//! A subject's days, and what carries over between them.

use super::*;

#[test]
fn days_follow_visits_whatever_the_calendar_does() {
    let folder = tempfile::tempdir().unwrap();
    let (data, enrolment) = enrolled(folder.path());
    let programme = &enrolment.programme;
    let visit_on = |day: i8, stop_with_tasks_left: usize| {
        let mut visit = next_visit(&data, &enrolment);
        visit.date = date(2025, 3, day);
        let interrupt = |visit: &Visit| match matches!(visit.stage, Stage::Playing)
            && visit.activities.len() == stop_with_tasks_left
        {
            true => Err(Error::new("interrupted", "")),
            false => Ok(()),
        };
        assert_eq!(
            Headless::new(Pace::Unhurried).play(visit, wearing(arm()), Player::new(1), interrupt).is_ok(),
            stop_with_tasks_left == 0
        );
        journal(&data)
    };
    assert_eq!(
        visit_on(10, 1).next(programme),
        Some((1, vec![1])),
        "an interrupted day resumes at its second game"
    );
    let resumed = visit_on(10, 0);
    assert!(resumed.finished_a_day_on(date(2025, 3, 10), programme));
    assert!(
        !resumed.finished_a_day_on(date(2025, 3, 11), programme),
        "a visit that ran past midnight does not use up the next date"
    );
    assert_eq!(visit_on(10, 0).days_done(programme), 2, "a second visit that is insisted on counts");
    assert_eq!(visit_on(20, 0).days_done(programme), 3, "missed dates skip nothing");
    let set_back = visit_on(1, 0);
    assert_eq!(set_back.played.last().unwrap().info.day(), Some(4), "a clock set back keeps the order");

    assert_eq!(
        protocols(&set_back),
        [Protocol::Standard, Protocol::Quick, Protocol::Quick, Protocol::Quick, Protocol::Quick]
    );
}

#[test]
fn bests_stars_and_difficulty_come_only_from_games_of_the_same_kind() {
    let folder = tempfile::tempdir().unwrap();
    let (data, mut enrolment) = enrolled(folder.path());
    enrolment.subject.therapy.adaptive = true;
    let played = Headless::new(Pace::Unhurried)
        .play(next_visit(&data, &enrolment), wearing(arm()), Player::new(1), |_| Ok(()))
        .unwrap();
    // The journal with its first game changed, and its second without stars.
    let changed = |change: fn(&mut Played)| {
        let mut journal = played.clone();
        change(&mut journal.played[1]);
        for (index, stars) in [(1, 3), (2, 0)] {
            journal.played[index].summary.score.game.as_mut().unwrap().stars = vec![stars];
        }
        (journal.best_besides(&journal.played[2]).is_some(), journal.stars()[0])
    };
    assert_eq!(changed(|_| {}), (true, 3));
    assert_eq!(changed(|played| played.info.adapted = false), (false, 0));
    assert_eq!(changed(|played| played.info.simulated = false), (false, 0));
    let lengthen = |played: &mut Played| played.summary.score.game.as_mut().unwrap().planned_s = 300.0;
    assert_eq!(changed(lengthen), (false, 3));
    let mut played = played.clone();
    played.played[2].summary.score.game.as_mut().unwrap().cannot_reach = Some(crate::signal::Direction::Up);
    assert!(
        played.difficulty(TaskKind::of::<Pacman>(), Input::Emg, true) != 0.0
            && played.problem_of(true).is_some()
    );
    assert_eq!(
        (played.difficulty(TaskKind::of::<Pacman>(), Input::Emg, false), played.problem_of(false)),
        (0.0, None)
    );
}

#[test]
fn a_shorter_calibration_does_not_stand_in_for_the_one_asked_for() {
    use Protocol::*;
    for (asked, made) in [
        ([Some(Quick), None], vec![Quick, Standard]),
        ([None, Some(Quick)], vec![Standard]),
        ([Some(RampedShort), Some(Ramped)], vec![RampedShort, Ramped]),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let (data, mut enrolment) = enrolled(folder.path());
        enrolment.programme.tasks.iter_mut().zip(asked).for_each(|(task, asked)| task.calibration = asked);
        let played = Headless::new(Pace::Unhurried)
            .play(next_visit(&data, &enrolment), wearing(arm()), Player::new(1), |_| Ok(()))
            .unwrap();
        assert_eq!(protocols(&played), made);
    }
}

#[test]
fn subjects_are_counterbalanced_within_their_own_programme() {
    let folder = tempfile::tempdir().unwrap();
    let (data, patient) = enrolled(folder.path());
    let study = data.programme("ten-day-study").unwrap();
    let numbers = [("S1", &study), ("P2", &patient.programme), ("S2", &study)]
        .map(|(code, programme)| data.enrol(&Subject::new(code), programme).unwrap().subject.number);
    assert_eq!(numbers, [1, 2, 2]);
}

#[test]
fn chosen_gestures_follow_the_band_to_the_other_arm() {
    let mut subject = Subject::new("P1");
    subject.therapy.mapping = Some(Mapping::wrist(Arm::Right));
    for arm in [Arm::Left, Arm::Left, Arm::Right] {
        subject.wear_on(arm);
        assert_eq!(subject.therapy.mapping, Some(Mapping::wrist(arm)));
    }
}

#[test]
fn a_day_goes_on_past_tracking_that_shows_no_effort() {
    let folder = tempfile::tempdir().unwrap();
    let (data, mut enrolment) = enrolled(folder.path());
    enrolment.programme.tasks[0].kind = PlayableKind::of::<Tracking>();
    let mut visit = next_visit(&data, &enrolment);
    visit.waits_for_jobs = true;
    let mut headless = Headless::new(Pace::Unhurried);
    // With no player the arm follows the calibration's cues, and then rests.
    headless.app.insert_resource(CurrentVisit(Some(visit))).insert_resource(wearing(arm()));
    for _ in 0..2000 {
        headless.update();
        headless.app.world_mut().resource_scope(|world, mut current: Mut<CurrentVisit>| {
            current.0.as_mut().unwrap().proceed(world.resource::<Acquisition>());
        });
    }
    let endings: Vec<_> = journal(&data).played.iter().map(|played| played.ending).collect();
    assert_eq!(endings[1..], [Some(Ending::Skipped), Some(Ending::Completed)]);
}

#[test]
fn a_task_that_cannot_begin_is_skipped_once_and_for_all() {
    for &kind in PlayableKind::ALL {
        let folder = tempfile::tempdir().unwrap();
        let (data, mut enrolment) = enrolled(folder.path());
        enrolment.programme.tasks[0].kind = kind;
        let mut visit = next_visit(&data, &enrolment);
        visit.stage = Stage::Failed(Error::new("it cannot begin", ""));
        visit.skip_task(&wearing(arm()));
        let shows_no_empty_results = |visit: &Visit| {
            assert!(!matches!(&visit.stage, Stage::Results(log) if log.duration_s == 0.0));
            Ok(())
        };
        Headless::new(Pace::Unhurried)
            .play(visit, wearing(arm()), Player::new(1), shows_no_empty_results)
            .unwrap();

        let journal = journal(&data);
        let endings: Vec<_> = journal.played.iter().filter_map(|played| played.ending).collect();
        assert_eq!(endings, [Ending::Skipped, Ending::Completed, Ending::Completed], "{kind:?}");
        assert_eq!(journal.days_done(&enrolment.programme), 1);
        assert!(!journal.played[0].summary.completed && journal.played[0].game().is_none());
        let today = journal.played[0].info.visit_date;
        let skipped_only = Journal { played: journal.played[..1].to_vec() };
        assert_eq!([skipped_only.streak(today), journal.streak(today)], [0, 1]);
        assert_eq!(journal.best_besides(&journal.played[2]), None, "there was no earlier game to beat");
        let audit = verify(&journal.played[0].path, &mut Vec::new()).unwrap();
        assert!(!audit.verified && audit.failure.unwrap().cause.contains("nothing to verify"));
        assert_eq!(journal.played[0].summary.no_result, Some(NoResult::Skipped));
    }
}

#[test]
fn one_unreadable_log_or_subject_hides_nothing_else() {
    let folder = tempfile::tempdir().unwrap();
    let (data, enrolment) = enrolled(folder.path());
    Headless::new(Pace::Unhurried)
        .play(next_visit(&data, &enrolment), wearing(arm()), Player::new(1), |_| Ok(()))
        .unwrap();
    data.enrol(&Subject::new("P2"), &enrolment.programme).unwrap();
    std::fs::write(&data.logs(Some("P1")).unwrap()[0], "rubbish").unwrap();
    std::fs::write(folder.path().join("subjects/sub-P2/subject.toml"), "age = 400").unwrap();
    let mut warnings = Vec::new();
    assert_eq!(data.journal(Some("P1"), &mut warnings).unwrap().days_done(&enrolment.programme), 1);
    let subjects = data.subjects(&mut warnings).unwrap();
    assert_eq!(subjects.iter().map(|subject| subject.fault.is_some()).collect::<Vec<_>>(), [false, true]);
    assert!(warnings[0].contains("calibration") && warnings[1].contains("line 1"), "{warnings:?}");
    for code in ["p1", "../P3", "", "a b"] {
        assert!(data.enrol(&Subject::new(code), &enrolment.programme).is_err(), "{code}");
    }
    data.erase_subject("P1").unwrap();
    assert!(!data.has_subject("P1") && data.has_subject("P2"));
}

#[test]
fn the_example_study_is_whole_simulated_and_apart_from_the_users_subjects() {
    let folder = tempfile::tempdir().unwrap();
    let data = DataDir::locate(Some(folder.path())).unwrap();
    let cancelled = Progress::default();
    cancelled.cancel();
    assert!(open_example_study(&data, &cancelled).is_err() && !data.example_study().root().exists());
    let example = open_example_study(&data, &Progress::default()).unwrap();
    assert!(data.subjects(&mut Vec::new()).unwrap().is_empty());
    let journal = example.journal(Some("SIM06"), &mut Vec::new()).unwrap();
    assert_eq!(journal.days_done(&example.enrolment("SIM06").unwrap().programme), 10);
    assert!(journal.played.iter().all(|played| played.summary.simulated));
}

#[test]
fn a_programme_is_extended_and_followed_by_another_with_its_history_whole() {
    let folder = tempfile::tempdir().unwrap();
    let data = DataDir::locate(Some(folder.path())).unwrap();
    let mut first = data.programme("gentle-rehabilitation").unwrap();
    first.tasks.truncate(1);
    first.tasks[0].duration_s = 10.0;
    first.days = 1;
    data.enrol(&Subject::new("P1").fitted_by(&first), &first).unwrap();
    let play_a_day = || {
        let visit = next_visit(&data, &data.enrolment("P1").unwrap());
        Headless::new(Pace::Unhurried).play(visit, wearing(arm()), Player::new(1), |_| Ok(())).unwrap();
    };
    let next_day = || journal(&data).next(&data.programme_of("P1").unwrap()).map(|next| next.0);
    play_a_day();
    assert_eq!(next_day(), None);
    data.extend_programme("P1", 3).unwrap();
    assert_eq!(next_day(), Some(2));
    play_a_day();

    // The first choice is taken back before it is begun, and days 3 and 4 of the first programme are given up.
    data.follow_with("P1", &data.programme("svm-and-cnn").unwrap()).unwrap();
    assert!(data.extend_programme("P1", 1).unwrap_err().cause.contains("a study keeps its length"));
    assert!(
        !data.subject("P1").unwrap().therapy.adaptive,
        "a fitting that nobody chose follows the programme"
    );
    data.follow_with("P1", &crate::store::Programme { name: "Next".into(), ..first.clone() }).unwrap();
    play_a_day();
    let places =
        journal(&data).games().map(|(played, _)| played.info.place.clone().unwrap()).collect::<Vec<_>>();
    let places = Vec::from_iter(places.iter().map(|place| (place.programme.as_str(), place.day)));
    assert_eq!(places, [("Gentle rehabilitation", 1), ("Gentle rehabilitation", 2), ("Next (3+)", 3)]);
    assert_eq!((next_day(), data.programmes_of("P1").unwrap().len()), (None, 2));
    let mut from_day_2 =
        crate::store::Programme { earlier_days: 1, days: 2, ..data.programme_of("P1").unwrap() };
    from_day_2.tasks[0].days = vec![2];
    assert_eq!(journal(&data).next(&from_day_2).unwrap().0, 2, "another programme's day 2 is not this one's");
    assert!(journal(&data).medals(1, &data.programme_of("P1").unwrap()).for_finishing);
}

#[test]
fn no_language_reaches_a_log() {
    let folder = tempfile::tempdir().unwrap();
    let data = DataDir::locate(Some(folder.path())).unwrap();
    let programme = data.programme("train-and-assess").unwrap();
    // An arm with one movement has its tests swapped or left out, and the log says which those were.
    let mut subject = Subject::new("P1");
    subject.therapy.gestures = Some(vec![crate::signal::Gesture::new("extension")]);
    subject.therapy.mapping = Some(Mapping(
        Mapping::wrist(Arm::Right).0.into_iter().filter(|one| one.gesture.is("extension")).collect(),
    ));
    let enrolment = data.enrol(&subject, &programme).unwrap();
    let journal = crate::language::Language::Russian.speak(|| {
        let visit = next_visit(&data, &enrolment);
        Headless::new(Pace::Unhurried).play(visit, wearing(arm()), Player::new(1), |_| Ok(())).unwrap()
    });
    assert!(journal.played.iter().any(|played| played.info.departure.is_some()));
    for played in &journal.played {
        let settings = serde_json::to_string(&played.info).unwrap();
        assert!(settings.is_ascii(), "{settings}");
    }
}
