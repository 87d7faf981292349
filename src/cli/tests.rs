//! The toy task of `tasks/toy.rs` through the commands. No other source file names it, bar the list.

use std::collections::HashMap;

use clap::Parser;
use serde_json::json;

use super::{Cli, dispatch};
use crate::device::{Paced, SimulatedArm};
use crate::engine::{Acquisition, Feed, Headless, Pace, SessionContext, SessionPlan, Visit, verify};
use crate::signal::Arm;
use crate::store::{DataDir, PlayHistory, SessionLog};
use crate::task_core::{PlayableKind, Player, Revisions, TaskList, TaskPlan, Therapy};
use crate::tasks;
use crate::tasks::parts::to_json;

struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> String {
        self.0.path().join(name).display().to_string()
    }

    fn text(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn data(&self) -> DataDir {
        DataDir::locate(Some(self.path("data").as_ref())).unwrap()
    }

    fn run(&self, args: &[&str]) {
        let data = self.path("data");
        let line = [&["myoarcade", "--data", &data], args].concat();
        dispatch(Cli::try_parse_from(line).unwrap()).unwrap();
    }
}

#[test]
fn a_task_of_one_file_and_one_line_is_simulated_logged_verified_reported_and_exported() {
    let folder = Folder::new();
    folder.run(&["simulate", "--task", "toy", "--pushes", "3"]);
    let path = folder.data().logs(None).unwrap().pop().unwrap();
    let score = to_json(SessionLog::read(&path).unwrap().summary());
    assert_eq!(
        [&score["task"], &score["toy_points"], &score["completed"]],
        [&json!("toy"), &json!(30), &json!(true)]
    );
    folder.run(&["verify", path.to_str().unwrap()]);
    assert!(verify(&path, &mut Vec::new()).unwrap().states > 100);

    let programme = "version = 1\nname = 'Toys'\ndays = 1\nseed = 1\nstudy = true\ncoaching = true\nrest_s = 0\n\
                     [[task]]\nkind = 'toy'\ntoy = { pushes = 4 }";
    std::fs::write(folder.path("toys.toml"), programme).unwrap();
    folder.run(&["simulate", "--subjects", "1", "--programme", &folder.path("toys.toml")]);
    assert!(folder.text("data/subjects/sub-SIM01/programme.toml").contains("[task.toy]\npushes = 4"));
    folder.run(&["report", "--subject", "SIM01", "--out", &folder.path("subject.html")]);
    for part in [">toy points 40 points</td>", "<dt>Toy points</dt>"] {
        assert!(folder.text("subject.html").contains(part), "{part}");
    }
    folder.run(&["report", "--out", &folder.path("study.html")]);
    for part in ["Toy by EMG", ">Toy points (points)</td>", ">40 (–)</td>", "pushed a marker 4 times"] {
        assert!(folder.text("study.html").contains(part), "{part}");
    }

    folder.run(&["export", "--format", "csv", "--out", &folder.path("csv")]);
    let column = |table: &str, name: &str| -> Vec<String> {
        let rows = csv::Reader::from_path(folder.path(table)).unwrap().into_deserialize();
        rows.map(|row: csv::Result<HashMap<String, String>>| row.unwrap()[name].clone()).collect()
    };
    assert_eq!(column("csv/toys.csv", "toy_points"), ["40", "30"]);
    assert_eq!(column("csv/trials.csv", "push"), ["1", "2", "3", "4", "1", "2", "3"]);
    assert!(folder.text("csv/dictionary.csv").contains("trajectories,marker_x,units"));
    let trajectory = folder.path("csv/trajectories/guest_0002_toy_simulated.csv");
    let scored =
        tasks::score_table(trajectory.as_ref(), &tasks::default_table_flags(), &mut Vec::new()).unwrap();
    assert_eq!(to_json(scored), json!({ "task": "toy", "toy_points": 30 }));
}

#[test]
fn a_log_is_replayed_and_scored_by_the_revisions_that_it_names() {
    let folder = Folder::new();
    let kind = *PlayableKind::ALL.iter().find(|kind| kind.name() == "toy").unwrap();
    let play = |revisions| {
        let context =
            SessionContext { arm: Arm::Right, levels: &[], therapy: &Therapy::default(), turn: 0, day: 1 };
        let mut session_plans = SessionPlan::of_plan(&TaskPlan { kind, ..TaskPlan::default() }, &context, 1);
        session_plans[0].revisions = revisions;
        let visit = Visit::new(folder.data(), None, Arm::Right, PlayHistory::default(), session_plans);
        let arm =
            Acquisition { primary: Some(Feed::new(Paced::boxed(SimulatedArm::new(1, 0)))), second: None };
        let history = Headless::new(Pace::Unhurried).play(visit, arm, Player::new(1), |_| Ok(())).unwrap();
        let log = SessionLog::read(&history.played[1].path).unwrap();
        assert!(verify(&log.path, &mut Vec::new()).unwrap().verified);
        log.summary()
    };
    let (old, new) = (play(Revisions::first()), play(kind.kind().newest_revisions()));
    assert!(old.duration_s > 1.3 * new.duration_s, "the first rules move at half the speed");
    assert_eq!([&to_json(&old)["toy_points"], &to_json(&new)["toy_points"]], [&json!(2), &json!(20)]);
    assert_eq!(to_json(new.revisions), json!({ "rules": 2, "control": 1, "scoring": 2 }));
}
