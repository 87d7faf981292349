//! Recordings in the layouts that other tools write. The values in `tests/fixtures/recordings` are made up.

use std::path::Path;

use myoarcade::bench::recording::read;
use serde_json::{Value, json};

use crate::support::{Sandbox, repo_file};

pub fn fixture(name: &str) -> String {
    repo_file(&format!("tests/fixtures/recordings/{name}"))
}

/// What `inspect` finds, or null, and its standard error.
pub fn inspect(path: &str, options: &str) -> (Value, String) {
    let output = Sandbox::new()
        .run(&[&["inspect", path, "--json"], &Vec::from_iter(options.split_whitespace())[..]].concat());
    assert!([Some(0), Some(1)].contains(&output.status.code()), "{path} {options}: {output:?}");
    (serde_json::from_slice(&output.stdout).unwrap_or_default(), String::from_utf8(output.stderr).unwrap())
}

/// The channels, the rate, the samples and the gestures.
pub fn outline(found: &Value) -> Value {
    json!([found["channels"], found["rate_hz"], found["samples"], found["gestures"]])
}

/// A file, the options that it needs, and the channels, rate, samples and gestures that must then be read.
type Layout = (&'static str, &'static str, usize, f64, usize, &'static [&'static str]);

pub const LAYOUTS: [Layout; 27] = [
    ("unix_seconds_first_no_header.csv", "", 8, 200.0, 400, &[]),
    ("unix_microseconds_first_no_header.csv", "", 8, 200.0, 400, &[]),
    ("relative_microseconds_first_no_header.txt", "--time 1:us", 8, 200.0, 400, &[]),
    ("trailing_cursor_and_nanoseconds.csv", "--rate 200 --channels 1-8", 8, 200.0, 400, &[]),
    (
        "eight_samples_a_row",
        "--rate 200 --samples-per-row 8 --label 65 --classes 0=rest,1=fist",
        8,
        200.0,
        1600,
        &["rest", "fist"],
    ),
    ("brainflow_raw_no_header.csv", "--rate 250 --channels 2-9", 8, 250.0, 400, &[]),
    ("openbci_sd_card_ragged.csv", "--rate 250 --channels 2-9", 8, 250.0, 400, &[]),
    ("row_number_and_value.csv", "--rate 100 --channels 2", 1, 100.0, 100, &[]),
    (
        "named_sensor_and_text_label.csv",
        "--rate 100 --channels Muscle --label Output",
        1,
        100.0,
        390,
        &["rest", "curl"],
    ),
    ("numbered_header.csv", "", 8, 200.0, 399, &[]),
    (
        "gt_and_time_elapsed.csv",
        "--label gt --classes 0=rest,1=open,2=fist",
        8,
        100.0,
        390,
        &["rest", "open", "fist"],
    ),
    ("opensignals_bitalino.txt", "", 1, 1000.0, 390, &[]),
    ("opensignals_plux.txt", "", 2, 1000.0, 390, &[]),
    ("openbci_gui_v4.txt", "", 8, 250.0, 390, &[]),
    ("openbci_gui_v6.txt", "", 8, 250.0, 390, &[]),
    ("delsys_discover.csv", "", 2, 2148.1481, 390, &[]),
    ("noraxon_semicolons.csv", "", 2, 2000.0, 390, &[]),
    ("vicon_two_emg_groups.csv", "", 4, 2000.0, 390, &[]),
    ("one_column_with_comments.txt", "", 1, 1000.0, 390, &[]),
    ("myo_capture_folder", "", 8, 200.0, 300, &[]),
    ("libemg_metadata_json", "--rate 200", 8, 200.0, 400, &["rest", "fist"]),
    (
        "class_in_file_name",
        "--rate 200 --names S1_20P_C{class}_R{repetition}.csv --classes 1=rest,2=fist",
        8,
        200.0,
        400,
        &["rest", "fist"],
    ),
    ("gesture_in_file_name", "--names {class}_gesture.csv", 8, 200.0, 398, &["rest", "fist"]),
    ("plain.edf", "", 8, 200.0, 400, &[]),
    ("one_stream.xdf", "", 8, 200.0, 400, &[]),
    ("numpy_emg.npy", "--rate 200", 8, 200.0, 400, &[]),
    (
        "matlab_emg.mat",
        "--rate 200 --label restimulus --classes 0=rest,1=fist",
        8,
        200.0,
        400,
        &["rest", "fist"],
    ),
];

#[test]
fn each_layout_is_read_with_its_options_and_no_column_is_then_in_doubt() {
    for (name, options, channels, rate_hz, samples, gestures) in LAYOUTS {
        let (found, said) = inspect(&fixture(name), options);
        assert_eq!(outline(&found), json!([channels, rate_hz, samples, gestures]), "{name}: {said}");
        assert!(
            !["--channels", "--label", "--names", "skipped"].iter().any(|doubt| said.contains(doubt)),
            "{said}"
        );
    }
}

#[test]
fn the_first_sample_is_the_one_that_stands_in_the_emg_columns() {
    for (name, first) in [
        ("unix_seconds_first_no_header.csv", &[0.0, -4.0, -3.0][..]),
        ("eight_samples_a_row", &[0.0, 1.0, 6.0, 8.0, -3.0, 3.0, 2.0, 1.0]),
        ("openbci_sd_card_ragged.csv", &[51921.98, 47194.2]),
        ("numbered_header.csv", &[-1.0, 1.0, 7.0]),
        ("opensignals_bitalino.txt", &[532.0]),
        ("opensignals_plux.txt", &[32632.0, 33351.0]),
        ("openbci_gui_v4.txt", &[51929.61, 47175.95]),
        ("delsys_discover.csv", &[0.0190664, 0.0155623]),
        ("noraxon_semicolons.csv", &[47.217016, -13.917344]),
        ("vicon_two_emg_groups.csv", &[-1.2e-4, 0.0, 0.0, -2.82e-5]),
    ] {
        let options = LAYOUTS.iter().find(|layout| layout.0 == name).unwrap().1;
        let found = read(fixture(name).as_ref(), &Vec::from_iter(options.split_whitespace())).unwrap();
        let row: Vec<f32> = serde_json::from_value(found["rows"][0].clone()).unwrap();
        assert_eq!(row[..first.len()], *first, "{name}");
    }
}

#[test]
fn leaving_out_an_option_for_a_column_gives_a_message_that_names_it() {
    for (name, options, ..) in LAYOUTS {
        let words = Vec::from_iter(options.split_whitespace());
        let rate = words
            .as_chunks()
            .0
            .iter()
            .find(|[option, _]| *option == "--rate")
            .map_or(String::new(), |pair| pair.join(" "));
        for given in ["", &rate] {
            let said = inspect(&fixture(name), given).1;
            for option in
                words.iter().filter(|word| word.starts_with("--") && !["--rate", "--classes"].contains(word))
            {
                assert!(said.contains(option), "{name} {given} does not name {option}: {said}");
            }
        }
    }
}

#[test]
fn the_remedies_that_are_offered_work_as_they_are_written() {
    for (name, given, offered, expected) in [
        ("relative_microseconds_first_no_header.txt", "", "--time 1:us", json!([8, 200.0, 400, []])),
        ("trailing_cursor_and_nanoseconds.csv", "--rate 200", "--channels 1-8", json!([8, 200.0, 400, []])),
        ("brainflow_raw_no_header.csv", "", "--channels 2-9", json!([8, 250.0, 400, []])),
        ("row_number_and_value.csv", "--rate 100", "--channels 2", json!([1, 100.0, 100, []])),
        ("gt_and_time_elapsed.csv", "--rate 200", "--time time_elapsed:s", json!([8, 100.0, 390, []])),
        (
            "eight_samples_a_row",
            "--rate 200 --label 65",
            "--samples-per-row 8",
            json!([8, 200.0, 1600, ["0", "1"]]),
        ),
        (
            "gesture_in_file_name",
            "",
            "--names \"{class}_gesture.csv\"",
            json!([8, 200.0, 398, ["rest", "fist"]]),
        ),
        ("trials_as_rows.csv", "--rate 500", "--samples-per-row 150", json!([1, 500.0, 6000, []])),
        ("uci_two_series_in_one_file.csv", "--rate 1000", "--time none", json!([8, 1000.0, 390, ["1", "2"]])),
    ] {
        let said = inspect(&fixture(name), given).1;
        assert!(said.contains(offered), "{name}: {said}");
        let (found, said) = inspect(&fixture(name), &format!("{given} {}", offered.replace('"', "")));
        assert_eq!(outline(&found), expected, "{name}: {said}");
    }
}

#[test]
fn two_series_in_one_file_are_to_be_cut_apart_and_not_sorted() {
    let (sandbox, path) = (Sandbox::new(), fixture("uci_two_series_in_one_file.csv"));
    let said = sandbox.fails(&["inspect", &path]);
    assert!(
        said.contains("line 197") && said.contains("cut the file in two there") && !said.contains("sort"),
        "{said}"
    );
    let text = std::fs::read_to_string(path).unwrap();
    let lines = Vec::from_iter(text.split_inclusive('\n'));
    sandbox.write("cut/1.csv", lines[..196].concat());
    sandbox.write("cut/2.csv", lines[0].to_owned() + &lines[196..].concat());
    assert_eq!(outline(&sandbox.json(&["inspect", "cut"])), json!([8, 200.0, 78, ["rest", "fist"]]));
}

#[test]
fn what_holds_no_gestures_or_no_layout_says_so() {
    assert!(inspect(&fixture("trials_as_rows.csv"), "--rate 500").0.is_null());
    let (found, said) = inspect(&fixture("int16_dat"), "--rate 200");
    assert!(
        found.is_null() && said.contains("bare binary numbers") && said.contains("numpy.fromfile"),
        "{said}"
    );
    let (found, said) = inspect(&fixture("libemg_regression"), "--rate 200");
    assert!(
        found["gestures"] == json!([]) && said.contains("continuous") && said.contains("--classes"),
        "{said}"
    );
    assert_eq!(
        inspect(&fixture("libemg_regression"), "--rate 200 --classes 0=flexion").0["gestures"],
        json!(["flexion"])
    );
    for (name, start, what, remedy) in [
        ("a.mat", &b"MATLAB 7.3 MAT-file, Platform: PCWIN64\0\0"[..], "version 7.3", "'-v7'"),
        ("a.c3d", b"\x02\x50\0\0\x10\0", "C3D", "ezc3d"),
        ("a.wav", b"RIFF\0\0\0\0WAVE", "WAV", "wavfile"),
        ("a.csv", b"1,2\n3,4\n5,6\n7,8\n9,10\n11,12\n13,14\n15,\0\n", "line 8 has a zero byte", "remove it"),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write(name, start);
        let said = sandbox.fails(&["inspect", name]);
        assert!(said.contains(what) && said.contains(remedy), "{said}");
    }
}

#[test]
fn inspect_says_what_it_took_each_column_for_even_when_it_refuses() {
    let (found, _) = inspect(&fixture("opensignals_plux.txt"), "");
    let roles = Vec::from_iter(
        found["columns"].as_array().unwrap().iter().map(|column| column["role"].as_str().unwrap()),
    );
    assert_eq!(roles, ["unused", "unused", "emg", "emg", "unused"]);
    assert_eq!(
        found["columns"][4],
        json!({"number": 5, "name": "CH3", "role": "unused", "reason": "it is named as a sensor of the kind \"XYZ\""})
    );
    let sandbox = Sandbox::new();
    let printed = sandbox.ok(&["inspect", &fixture("gt_and_time_elapsed.csv")]);
    assert!(
        printed.contains("envelope") && printed.contains("5-12    emg0 … emg7   EMG        named as EMG"),
        "{printed}"
    );
    assert!(
        sandbox
            .fails(&["inspect", &fixture("brainflow_raw_no_header.csv")])
            .contains("it counts and starts again")
    );
}

#[test]
fn every_command_that_reads_a_recording_takes_the_options() {
    let (sandbox, folder) = (Sandbox::new(), fixture("eight_samples_a_row"));
    let options = Vec::from_iter(LAYOUTS[4].1.split(' '));
    let run = |args: &[&str]| sandbox.json(&[args, &options].concat());
    assert_eq!(run(&["train", &folder, "--out", "model.json"])["channels"], 8);
    assert_eq!(run(&["predict", &folder, "--model", "model.json"])["gestures"], json!(["rest", "fist"]));
    assert_eq!(run(&["evaluate", "--train", &folder])["decoders"][0]["accuracy"], 1.0);
    let replay = format!("replay:{folder}");
    assert_eq!(run(&["record", "--source", &replay, "--seconds", "0.2", "--out", "copy.csv"])["channels"], 8);
    sandbox.write("day.edf", std::fs::read(fixture("plain.edf")).unwrap());
    assert!(
        sandbox
            .fails(&[&["train", &folder, "--out", "day.edf"], &options[..]].concat())
            .contains("would overwrite")
    );
}

#[test]
fn our_own_bids_export_reads_as_its_log_and_is_known_to_be_simulated() {
    let sandbox = Sandbox::new();
    sandbox.ok(&["simulate", "--task", "pacman", "--seconds", "20"]);
    sandbox.ok(&["export", "--format", "bids", "--out", "bids"]);
    fn runs_in(folder: &Path) -> Vec<String> {
        let paths = std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
        let found = paths.flat_map(|path| runs_in(&path).into_iter().chain([path.display().to_string()]));
        found.filter(|path| path.ends_with("_emg.edf")).collect()
    }
    let runs = runs_in(&sandbox.path("bids"));
    for task in ["calibration", "pacman"] {
        let run = runs.iter().find(|run| run.contains(&format!("task-{task}"))).unwrap();
        let log = crate::support::logs_of(&sandbox.path("data/guest"), task).remove(0);
        let [exported, logged] = [run, &log].map(|path| read(path.as_ref(), &[]).unwrap());
        assert!(exported == logged, "{task}: {} against {}", exported["spans"], logged["spans"]);
        if task == "calibration" {
            assert_eq!(sandbox.json(&["evaluate", "--train", run])["simulated"], true);
        }
    }
    let folder = Path::new(&runs[0]).parent().unwrap();
    assert_eq!(sandbox.json(&["inspect", folder.to_str().unwrap()])["format"], "EDF");
}
