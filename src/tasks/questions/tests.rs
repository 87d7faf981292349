use super::*;

const REST: (Vec2, f64) = (Vec2::ZERO, 0.5);
const OUT: (Vec2, f64) = (Vec2::X, 0.5);
const IN: (Vec2, f64) = (Vec2::NEG_X, 0.5);
const WAIT: (Vec2, f64) = (Vec2::ZERO, 4.0);

fn asking(gestures: &[&str]) -> Questions {
    let gestures = Vec::from_iter(gestures.iter().map(|name| Gesture::new(name)));
    let (moment, pain_limit) = Default::default();
    let settings = QuestionSettings { symptoms: Symptom::ALL.into(), moment, pain_limit, first_pain: None };
    Questions::new(settings, &Mapping::wrist(Arm::Right).limited_to(&gestures), Revision::FIRST)
}

/// Pain and tiredness, after each velocity has been held for its time.
fn answers(task: &mut Questions, script: &[(Vec2, f64)]) -> [Option<u8>; 2] {
    let (mut events, mut trajectory) = (Vec::new(), Trajectory::new::<QuestionRow>());
    for &(velocity, duration_s) in script {
        (0..steps(duration_s)).for_each(|_| task.step(&Control::direct(velocity), &mut events));
    }
    assert!(events.iter().all(|event| trajectory.push(event)));
    let ratings = Ratings::in_rows(trajectory.rows());
    [ratings.pain, ratings.tiredness]
}

#[test]
fn one_movement_counts_up_from_0_and_starts_over_after_10() {
    let script = [[REST, OUT].repeat(4), vec![WAIT], [REST, OUT].repeat(13), vec![WAIT]].concat();
    assert_eq!(answers(&mut asking(&["extension"]), &script), [Some(3), Some(1)]);
}

#[test]
fn the_opposite_movement_counts_down_and_never_leaps_to_10() {
    let script = [[REST, IN].repeat(3), vec![WAIT], [REST, OUT].repeat(14), vec![REST, IN, WAIT]].concat();
    assert_eq!(answers(&mut asking(&["flexion", "extension"]), &script), [Some(0), Some(9)]);
}

#[test]
fn a_still_or_stuck_arm_gives_no_rating() {
    for script in [vec![(Vec2::ZERO, 31.0)], vec![(Vec2::X, 31.0)], vec![REST, (Vec2::X, 31.0)]] {
        let mut task = asking(&["extension"]);
        assert_eq!(answers(&mut task, &script), [None; 2]);
        assert!(task.is_finished());
    }
}

#[test]
fn a_mark_by_hand_stands_whatever_the_arm_does_and_a_second_press_confirms_it() {
    let mut task = asking(&["extension"]);
    task.mark(6);
    assert_eq!(answers(&mut task, &[REST, (Vec2::X, 3.5)]), [Some(6), None]);
    [11, 2, 2].into_iter().for_each(|rating| task.mark(rating));
    assert_eq!(answers(&mut task, &[(Vec2::ZERO, 0.01)]), [None, Some(2)]);
}
