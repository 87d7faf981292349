//! A subject's days, and what carries over between them.

use super::*;

#[test]
fn days_follow_visits_whatever_the_calendar_does() {
    let (_folder, data, enrolment) = enrolled();
    let programme = &enrolment.programme;
    let visit_on = |day: i8, stop_with_tasks_left: usize| {
        let mut visit = next_visit(&data, &enrolment);
        visit.date = date(2025, 3, day);
        let is_playing = |visit: &Visit| matches!(visit.stage, VisitStage::Playing);
        let interrupt =
            |visit: &Visit| match is_playing(visit) && visit.session_plans.len() == stop_with_tasks_left {
                true => Err(Error::new("interrupted", "")),
                false => Ok(()),
            };
        let played = Headless::new(Pace::Unhurried).play(visit, wearing(arm()), Player::new(1), interrupt);
        assert_eq!(played.is_ok(), stop_with_tasks_left == 0);
        history(&data)
    };
    let next = visit_on(10, 1).next(programme);
    assert_eq!(next, Some((1, vec![1])), "an interrupted day resumes at its second game");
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

    assert_eq!(protocols(&set_back), [&[Protocol::Standard][..], &[Protocol::Quick; 4]].concat());
}

#[test]
fn bests_stars_and_difficulty_come_only_from_games_of_the_same_kind() {
    let (_folder, data, mut enrolment) = enrolled();
    enrolment.subject.therapy.adaptive = true;
    let played = play(next_visit(&data, &enrolment), Player::new(1));
    // The history with its first game changed, and its second without stars.
    let changed = |change: fn(&mut Played)| {
        let mut history = played.clone();
        change(&mut history.played[1]);
        for (index, stars) in [(1, 3), (2, 0)] {
            history.played[index].summary.score.game.as_mut().unwrap().stars = vec![stars];
        }
        (history.best_besides(&history.played[2]).is_some(), history.stars()[0])
    };
    assert_eq!(changed(|_| {}), (true, 3));
    assert_eq!(changed(|played| played.info.adapted = false), (false, 0));
    assert_eq!(changed(|played| played.info.simulated = false), (false, 0));
    let lengthen =
        |played: &mut Played| played.summary.score.game.as_mut().unwrap().rules["duration_s"] = 300.into();
    assert_eq!(changed(lengthen), (false, 3));
    let mut played = played.clone();
    played.played[2].summary.score.game.as_mut().unwrap().cannot_reach = Some(Direction::Up);
    let difficulty = |simulated| played.difficulty(TaskKind::of::<Pacman>(), Input::Emg, simulated);
    assert!(difficulty(true) != 0.0 && played.problem_of(true).is_some());
    assert_eq!((difficulty(false), played.problem_of(false)), (0.0, None));
}

#[test]
fn a_shorter_calibration_does_not_stand_in_for_the_one_asked_for() {
    use Protocol::*;
    for (asked, made) in [
        ([Some(Quick), None], vec![Quick, Standard]),
        ([None, Some(Quick)], vec![Standard]),
        ([Some(RampedShort), Some(Ramped)], vec![RampedShort, Ramped]),
    ] {
        let (_folder, data, mut enrolment) = enrolled();
        enrolment.programme.tasks.iter_mut().zip(asked).for_each(|(task, asked)| task.calibration = asked);
        let played = play(next_visit(&data, &enrolment), Player::new(1));
        assert_eq!(protocols(&played), made);
    }
}

#[test]
fn subjects_are_counterbalanced_within_their_own_programme() {
    let (_folder, data, patient) = enrolled();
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
    let (_folder, data, mut enrolment) = enrolled();
    enrolment.programme.tasks[0].kind = PlayableKind::of::<Tracking>();
    // With no player the arm follows the calibration's cues, and then rests.
    let mut headless = begun(next_visit(&data, &enrolment), arm());
    for _ in 0..2000 {
        headless.update();
        headless.with_visit(|visit, world| visit.proceed(world.resource::<Acquisition>()));
    }
    let endings: Vec<_> = history(&data).played.iter().map(|played| played.ending).collect();
    assert_eq!(endings[1..], [Some(Ending::Skipped), Some(Ending::Completed)]);
}

#[test]
fn a_task_that_cannot_begin_is_skipped_once_and_for_all() {
    for &kind in PlayableKind::ALL {
        let (_folder, data, mut enrolment) = enrolled();
        enrolment.programme.tasks[0].kind = kind;
        let mut visit = next_visit(&data, &enrolment);
        visit.stage = VisitStage::Failed(Error::new("it cannot begin", ""));
        visit.skip_task(&wearing(arm()));
        let shows_no_empty_results = |visit: &Visit| {
            assert!(!matches!(&visit.stage, VisitStage::Results(log) if log.duration_s == 0.0));
            Ok(())
        };
        Headless::new(Pace::Unhurried)
            .play(visit, wearing(arm()), Player::new(1), shows_no_empty_results)
            .unwrap();

        let history = history(&data);
        let endings: Vec<_> = history.played.iter().filter_map(|played| played.ending).collect();
        assert_eq!(endings, [Ending::Skipped, Ending::Completed, Ending::Completed], "{kind:?}");
        assert_eq!(history.days_done(&enrolment.programme), 1);
        assert!(!history.played[0].summary.completed && history.played[0].game().is_none());
        let today = history.played[0].info.visit_date;
        let skipped_only = PlayHistory { played: history.played[..1].to_vec() };
        assert_eq!([skipped_only.streak(today), history.streak(today)], [0, 1]);
        assert_eq!(history.best_besides(&history.played[2]), None, "there was no earlier game to beat");
        let audit = verify(&history.played[0].path, &mut Vec::new()).unwrap();
        assert!(!audit.verified && audit.failure.unwrap().cause.contains("nothing to verify"));
        assert_eq!(history.played[0].summary.no_result, Some(NoResult::Skipped));
    }
}

#[test]
fn one_unreadable_log_or_subject_hides_nothing_else() {
    let (_folder, data, enrolment) = enrolled();
    play(next_visit(&data, &enrolment), Player::new(1));
    data.enrol(&Subject::new("P2"), &enrolment.programme).unwrap();
    std::fs::write(&data.logs(Some("P1")).unwrap()[0], "rubbish").unwrap();
    std::fs::write(data.root().join("subjects/sub-P2/subject.toml"), "age = 400").unwrap();
    let mut warnings = Vec::new();
    assert_eq!(data.history(Some("P1"), &mut warnings).unwrap().days_done(&enrolment.programme), 1);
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
    let (_folder, data) = empty_data();
    let cancelled = Progress::default();
    cancelled.cancel();
    assert!(open_example_study(&data, &cancelled).is_err() && !data.example_study().root().exists());
    let example = open_example_study(&data, &Progress::default()).unwrap();
    assert!(data.subjects(&mut Vec::new()).unwrap().is_empty());
    let history = example.history(Some("SIM06"), &mut Vec::new()).unwrap();
    assert_eq!(history.days_done(&example.enrolment("SIM06").unwrap().programme), 10);
    assert!(history.played.iter().all(|played| played.summary.simulated));
}

#[test]
fn a_programme_is_extended_and_followed_by_another_with_its_history_whole() {
    let (_folder, data) = empty_data();
    let mut first = data.programme("gentle-rehabilitation").unwrap();
    first.tasks = vec![first.tasks.remove(1)];
    first.tasks[0].duration_s = 10.0;
    first.days = 1;
    data.enrol(&Subject::new("P1").fitted_by(&first), &first).unwrap();
    let play_a_day = || play(next_visit(&data, &data.enrolment("P1").unwrap()), Player::new(1));
    let next_day = || history(&data).next(&data.programme_of("P1").unwrap()).map(|next| next.0);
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
    data.follow_with("P1", &Programme { name: "Next".into(), ..first.clone() }).unwrap();
    play_a_day();
    let played = history(&data);
    let positions = played.games().map(|(played, _)| played.info.position.as_ref().unwrap());
    let positions = Vec::from_iter(positions.map(|position| (position.programme.as_str(), position.day)));
    assert_eq!(positions, [("Gentle rehabilitation", 1), ("Gentle rehabilitation", 2), ("Next (3+)", 3)]);
    assert_eq!((next_day(), data.programmes_of("P1").unwrap().len()), (None, 2));
    let mut from_day_2 = Programme { earlier_days: 1, days: 2, ..data.programme_of("P1").unwrap() };
    from_day_2.tasks[0].days = vec![2];
    assert_eq!(history(&data).next(&from_day_2).unwrap().0, 2, "another programme's day 2 is not this one's");
    assert!(history(&data).medals(1, &data.programme_of("P1").unwrap()).for_finishing);
}

#[test]
fn no_language_reaches_a_log() {
    let (_folder, data) = empty_data();
    let programme = data.programme("train-and-assess").unwrap();
    // An arm with one movement has its tests swapped or left out, and the log says which those were.
    let mut subject = Subject::new("P1");
    subject.therapy.gestures = Some(vec![Gesture::new("extension")]);
    subject.therapy.mapping = Some(Mapping(
        Mapping::wrist(Arm::Right).0.into_iter().filter(|one| one.gesture.is("extension")).collect(),
    ));
    let enrolment = data.enrol(&subject, &programme).unwrap();
    let history = Language::Russian.speak(|| play(next_visit(&data, &enrolment), Player::new(1)));
    assert!(history.played.iter().any(|played| played.info.departure.is_some()));
    for played in &history.played {
        let settings = serde_json::to_string(&played.info).unwrap();
        assert!(settings.is_ascii(), "{settings}");
    }
}
