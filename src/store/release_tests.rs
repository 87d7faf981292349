//! Opens the frozen release's files that no command prints, and checks that saving them again loses no value.

use serde_json::Value;

use super::data_prelude::*;
use super::{Crash, DataDir, Setup};

fn frozen(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("sessions/release-0.2.0").join(relative)
}

fn holds(saved: &Value, stored: &Value) -> bool {
    match stored {
        Value::Object(table) => table.iter().all(|(key, value)| holds(&saved[key], value)),
        Value::Array(list) => list.iter().enumerate().all(|(index, value)| holds(&saved[index], value)),
        _ => saved == stored,
    }
}

fn assert_whole(relative: &str, opened: impl serde::Serialize) {
    let stored = toml::from_str(&std::fs::read_to_string(frozen(relative)).unwrap()).unwrap();
    let saved = toml::from_str(&toml::to_string(&opened).unwrap()).unwrap();
    assert!(holds(&saved, &stored), "{relative} became {saved}");
}

#[test]
fn a_released_set_up_and_released_subjects_open_whole() {
    assert_whole("setup.toml", Setup::read(&frozen("setup.toml")).unwrap());
    let data = DataDir::locate(Some(&frozen("data"))).unwrap();
    for code in ["SIM01", "SIM02", "SIM03"] {
        assert_whole(&format!("data/subjects/sub-{code}/subject.toml"), data.subject(code).unwrap());
        assert_whole(&format!("data/subjects/sub-{code}/identity.toml"), data.identity(code).unwrap());
    }
    assert_eq!(data.codes_of("SIM01-2").len(), 2, "the code from before the restore is still known");
    assert_eq!(data.programmes_of("SIM01").unwrap().len(), 2);
}

#[test]
fn a_released_crash_marker_and_backup_record_open_whole() {
    let text = std::fs::read_to_string(frozen("crash.json")).unwrap();
    assert_eq!(serde_json::to_string(&serde_json::from_str::<Crash>(&text).unwrap()).unwrap(), text);

    let data = DataDir::locate(Some(&frozen("data"))).unwrap();
    let state = |code| data.backup_state(code, Timestamp::MAX);
    assert_eq!(state(None).folder, Some("/mnt/usb".into()));
    assert_eq!(state(None).last, "2027-01-01T08:29:23.67506059Z".parse().ok());
    assert_eq!(state(Some("SIM02")).last, "2027-01-01T08:29:23.980065426Z".parse().ok());
}
