//! A computer for the tests of the screens: its data folder, what is put there beforehand, and what is found afterwards.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use serde_json::Value;
use tempfile::TempDir;

use super::band::Bands;
use crate::engine::verify;
use crate::store::{DataDir, SessionLog, Subject};

pub fn repo_file(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A computer's data folder and the bands in its reach. They outlast a run of the app.
#[derive(Clone)]
pub struct Computer {
    folder: Rc<TempDir>,
    pub data: DataDir,
    pub bands: Bands,
}

impl Computer {
    /// With one user, and so no PIN.
    pub fn new() -> Self {
        let computer = Self::never_used();
        computer.data.set_staff_pin(None).unwrap();
        computer
    }

    pub fn never_used() -> Self {
        let folder = Rc::new(tempfile::tempdir().unwrap());
        Self {
            data: DataDir::locate(Some(&folder.path().join("data"))).unwrap(),
            folder,
            bands: Bands::default(),
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), text).unwrap();
    }

    /// Adds a programme that is offered first. A study is blinded.
    pub fn add_programme(&self, days: u32, is_study: bool, tasks: &str) {
        let head = format!("name = 'A test'\ndays = {days}\nstudy = {is_study}\ncoaching = {}", !is_study);
        self.write(
            "data/programmes/test.toml",
            &format!("version = 1\nseed = 1\nrest_s = 0\n{head}\n{tasks}"),
        );
    }

    pub fn enrol(&self, code: &str, name: Option<&str>, programme: &str) {
        let programme = self.data.programme(programme).unwrap();
        let subject = Subject { name: name.map(String::from), ..Subject::new(code) };
        self.data.enrol(&subject.fitted_by(&programme), &programme).unwrap();
    }

    /// With P01 enrolled in a programme of these tasks.
    pub fn with_person(days: u32, is_study: bool, tasks: &str) -> Self {
        let computer = Self::new();
        computer.add_programme(days, is_study, tasks);
        computer.enrol("P01", None, computer.path("data/programmes/test.toml").to_str().unwrap());
        computer
    }

    /// With SIM01, who has done four days of twelve.
    pub fn with_simulated_subject() -> Self {
        let computer = Self::new();
        computer.data.restore(&repo_file("sessions/v1/simulated-backup.zip"), &Default::default()).unwrap();
        computer
    }

    /// The logs of one task, each with its score as `score --json` prints it. No subject is the guest.
    pub fn sessions(&self, subject: Option<&str>, task: &str) -> Vec<(PathBuf, Value)> {
        let logs = self.data.logs(subject).unwrap().into_iter().map(|path| SessionLog::read(&path).unwrap());
        logs.filter(|log| log.info.task.kind().name() == task)
            .map(|log| (log.path.clone(), serde_json::to_value(log.summary()).unwrap()))
            .collect()
    }

    /// The score of the only session of `task`, whose log must verify.
    #[track_caller]
    pub fn verified_score(&self, subject: Option<&str>, task: &str) -> Value {
        let [(log, score)] = &self.sessions(subject, task)[..] else { panic!("{task} was not played once") };
        let audit = verify(log, &mut Vec::new()).unwrap();
        assert!(audit.verified && (score["input"] != "emg" || audit.decisions > 50), "{task}: {audit:?}");
        score.clone()
    }
}
