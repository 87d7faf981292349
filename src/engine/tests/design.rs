//! In a new study no day and no input is favoured, and a study under way keeps its rules.

use std::collections::BTreeSet;

use super::*;

fn ten_days() -> Programme {
    Programme::built_in("ten-day-study").unwrap().unwrap()
}

/// The score of a player who always heads straight for the cherry at half speed.
fn steady_score(game: &SessionPlan) -> f64 {
    let (mapping, revision) = (&game.control.mapping, game.revisions.rules);
    let start = StartParameters { mapping, slots: 1, seed: game.seed, revision };
    let (mut rules, mut events, mut score) = (game.task.start(&start), Vec::new(), 0);
    while !rules.is_finished() {
        let control = match rules.view() {
            View::Chase { position, target } => {
                Control::direct(0.5 * (target - position).normalize_or_zero())
            }
            _ => Control::default(),
        };
        rules.step(&control, &mut events);
        let points = |event| if let Event::TrialEnded(end) = event { end.points } else { 0 };
        score += events.drain(..).map(points).sum::<u32>();
    }
    score.into()
}

/// How far apart the best and the worst day's mean scores are over 60 subjects, as a share of the worst.
fn spread_of_days(programme: &Programme) -> f64 {
    let (_folder, data) = empty_data();
    let mut enrolment = data.enrol(&Subject::new("P1"), programme).unwrap();
    let mut totals = [0.0; 10];
    for number in 1..=60 {
        enrolment.subject.number = number;
        for (day, total) in (1..).zip(&mut totals) {
            let games = SessionPlan::of_day(&enrolment, day);
            *total += steady_score(games.iter().find(|game| game.uses_emg()).unwrap());
        }
    }
    totals.sort_by(f64::total_cmp);
    totals[9] / totals[0] - 1.0
}

#[test]
fn a_player_of_constant_skill_scores_alike_on_every_day() {
    let [first, counterbalanced] =
        [Some(1), None].map(|design| spread_of_days(&Programme { design, ..ten_days() }));
    println!("best day over worst: {first:.3} in the first design, {counterbalanced:.3} now");
    assert!(first > 0.1 && counterbalanced < 0.04);
}

#[test]
fn each_input_has_its_own_cherries_and_each_subject_keeps_one_of_the_six_orders() {
    let (_folder, data) = empty_data();
    let subjects = Vec::from_iter((1..=6).map(|number| Subject::new(&format!("P{number}"))));
    let (mut orders, mut seeds) = (BTreeSet::<Vec<Input>>::new(), BTreeSet::new());
    for enrolment in data.enrol_all(&subjects, &ten_days()).unwrap() {
        let days = [1, 10].map(|day| SessionPlan::of_day(&enrolment, day));
        seeds.extend(days.iter().flatten().map(|game| game.seed));
        let [first, last] = days.map(|games| Vec::from_iter(games.iter().map(|game| game.slots[0].input)));
        assert_eq!(first, last);
        orders.insert(first);
        assert_eq!([1, 10].map(|day| enrolment.programme.backdrop_on(day)), [Some(1); 2]);
    }
    assert_eq!((orders.len(), seeds.len()), (6, 36));
}

#[test]
fn a_studys_calibration_is_the_same_on_every_day_and_each_log_names_it() {
    for (design, second) in [(None, Protocol::Standard), (Some(1), Protocol::Quick)] {
        let (_folder, data) = empty_data();
        let tasks = vec![TaskPlan { duration_s: 5.0, ..TaskPlan::default() }];
        let enrolment = data.enrol(&Subject::new("P1"), &Programme { design, tasks, ..ten_days() }).unwrap();
        for _ in 0..2 {
            play(next_visit(&data, &enrolment), Player::new(1));
        }
        assert_eq!(protocols(&history(&data)), [Protocol::Standard, second]);
        let used = history(&data).played[3].info.calibration.unwrap();
        assert_eq!((used.protocol, used.with_earlier_wearings), (second, design.is_some()));
    }
}

#[test]
fn a_study_under_way_keeps_its_design_and_its_primary_outcome_for_new_subjects() {
    let (_folder, data) = empty_data();
    let shipped = data.programme("svm-and-cnn").unwrap();
    let enrol = |code, programme: &Programme| data.enrol(&Subject::new(code), programme).unwrap().programme;
    assert!(enrol("P1", &shipped).is_counterbalanced());
    assert_eq!(shipped.primary().unwrap().1.key, "net_throughput_bps");
    // This is the copy that release 0.2.0 gave its subjects.
    let path = data.root().join("subjects/sub-P1/programme.toml");
    let stored = std::fs::read_to_string(&path).unwrap().replace("design = 2\n", "");
    std::fs::write(path, stored.replace("net_throughput", "throughput")).unwrap();
    let later = enrol("P2", &shipped);
    assert_eq!((later.is_counterbalanced(), later.primary().unwrap().1.key), (false, "throughput_bps"));
    assert!(!enrol("P3", &Programme { description: "Ours".into(), ..shipped.clone() }).is_counterbalanced());
    assert!(enrol("P4", &Programme { name: "The next study".into(), ..shipped }).is_counterbalanced());
}
