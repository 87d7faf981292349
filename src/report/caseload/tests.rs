use jiff::civil::date;

use super::*;
use crate::engine::{StudyOptions, simulate_study};
use crate::signal::Direction;

fn simulated(folder: &std::path::Path, days: u32, stuck: Option<Direction>) -> DataDir {
    let data = DataDir::locate(Some(folder)).unwrap();
    let mut programme = data.programme("gentle-rehabilitation").unwrap();
    programme.tasks = vec![programme.tasks.remove(1)];
    programme.tasks[0].duration_s = 30.0;
    let options = StudyOptions { stuck, ..StudyOptions::able(programme, 1, days, 1) };
    simulate_study(&data, &options, &Progress::default()).unwrap();
    data
}

fn only_case(data: &DataDir) -> Case {
    let mut case = cases(data).unwrap().remove(0);
    assert_eq!(case.status, None, "what has changed is read again");
    case.status = status_of(data, &case.subject, &Progress::default()).ok();
    assert_eq!(cases(data).unwrap()[0].status, case.status, "and is then known without a log");
    case
}

#[test]
fn a_standing_follows_the_logs_the_programme_and_the_exclusions() {
    let folder = tempfile::tempdir().unwrap();
    let (data, today) = (simulated(folder.path(), 2, None), jiff::ZonedDateTime::now().date());
    let status = only_case(&data).status.unwrap();
    let trend = status.trend.unwrap();
    assert_eq!((status.days, trend.days.len(), trend.change), (Some([2, 10]), 2, Change::TooEarly));
    assert!(trend.is_of_difficulty && trend.is_simulated);
    assert!((today - status.last_visit.unwrap()).get_days() <= 1);

    data.extend_programme("SIM01", 5).unwrap();
    assert_eq!(only_case(&data).status.unwrap().days, Some([2, 15]));
    let logs = data.logs(Some("SIM01")).unwrap();
    data.exclude("SIM01", logs.last().unwrap().to_str(), "The band slipped").unwrap();
    assert_eq!(only_case(&data).status.unwrap().trend.unwrap().days.len(), 1);
    std::fs::write(&logs[0], "no log").unwrap();
    assert_eq!(only_case(&data).attention(today), ["1 damaged log"]);
}

#[test]
fn an_arm_that_cannot_let_go_needs_attention() {
    let folder = tempfile::tempdir().unwrap();
    let case = only_case(&simulated(folder.path(), 1, Some(Direction::Left)));
    assert_eq!(case.attention(date(2026, 1, 1)), ["Cannot let go: flexion"]);
}

#[test]
fn a_change_must_be_beyond_the_days_own_scatter() {
    let over =
        |values: &[f64]| Change::over(&Vec::from_iter((1..).map(f64::from).zip(values.iter().copied())));
    // SciPy's linregress gives p = 0.00015 for the first two, and 0.73 for the third.
    assert_eq!(over(&[10.0, 21.0, 29.0, 42.0, 50.0]), Change::Rising);
    assert_eq!(over(&[50.0, 42.0, 29.0, 21.0, 10.0]), Change::Falling);
    assert_eq!(over(&[10.0, 50.0, 12.0, 45.0, 25.0]), Change::Unclear);
    assert_eq!([over(&[5.0; 6]), over(&[1.0, 20.0, 30.0])], [Change::Unclear, Change::TooEarly]);
}

fn case(code: &str, name: &str, last_day: i8, days: [u32; 2]) -> Case {
    let status = SubjectStatus {
        last_visit: Some(date(2026, 3, last_day)),
        days: Some(days),
        trend: None,
        faulty_logs: 0,
        cannot_let_go: None,
        cannot_reach: None,
        was_tired: false,
        early_stops: Default::default(),
        schedule: Default::default(),
        attendance: Default::default(),
    };
    Case {
        subject: Subject { name: Some(name.into()), ..Subject::new(code) },
        status: Some(status),
        site: Default::default(),
    }
}

#[test]
fn people_are_found_and_sorted_and_only_those_who_are_expected_are_missed() {
    let today = date(2026, 3, 20);
    let mut all = [
        case("P1", "Zoe", 17, [3, 10]),
        case("P2", "Éva", 2, [10, 10]),
        case("P3", "José Ruiz", 16, [4, 10]),
    ];
    let attention = all.each_ref().map(|case| case.attention(today).concat());
    assert_eq!(attention, ["", "Programme finished", "Away for 4 days"]);
    assert_eq!(all.each_ref().map(|case| is_found(&case.subject, " ruiz JOSE")), [false, false, true]);
    let mut codes = |order, by_name| {
        sort(&mut all, order, by_name, today);
        all.iter().map(|case| case.subject.code.as_str()).collect::<String>()
    };
    assert_eq!([codes(Order::Person, true), codes(Order::Person, false)], ["P2P3P1", "P1P2P3"]);
    let others = [Order::LastVisit, Order::DaysDone, Order::Attention].map(|order| codes(order, true));
    assert_eq!(others, ["P1P3P2", "P2P3P1", "P3P2P1"]);
    all[0].subject.archived = true;
    assert_eq!(all[0].attention(today), [""; 0]);
}
