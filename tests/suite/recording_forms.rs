//! Other files of the kinds in `recordings.rs`: other versions of each maker's layout, and misleading columns.

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

use crate::recordings::{LAYOUTS, fixture, inspect, outline};
use crate::support::Sandbox;

/// 400 lines under `header`. `line` is given the row, and a source of integer noise from -20 to 20.
fn table(header: &str, mut line: impl FnMut(u32, &mut dyn FnMut() -> i32) -> String) -> String {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let rows = (0..400).map(|row| line(row, &mut || rng.random_range(-20..=20)) + "\n");
    header.to_owned() + &rows.collect::<String>()
}

fn several(count: usize, noise: &mut dyn FnMut() -> i32) -> String {
    Vec::from_iter((0..count).map(|_| noise().to_string())).join(",")
}

fn found(text: &str, options: &str) -> (Value, String) {
    let sandbox = Sandbox::new();
    sandbox.write("emg.csv", text);
    let (found, said) = inspect(sandbox.path("emg.csv").to_str().unwrap(), options);
    (outline(&found), said)
}

#[track_caller]
fn assert_read_quietly(text: &str, expected: Value) {
    assert_eq!(found(text, ""), (expected, String::new()));
}

#[test]
fn no_unnamed_column_that_is_not_emg_becomes_a_channel_in_silence() {
    let others: [fn(u32, i32) -> String; 9] = [
        |row, _| (row % 16).to_string(),
        |row, _| (70_000 - row).to_string(),
        |row, noise| (row as i32 * 5000 + 40 * noise).to_string(),
        |row, _| (row / 3 % 2 * 1023).to_string(),
        |row, _| u32::from(row % 100 == 7).to_string(),
        |row, _| format!("{:.0}", 500.0 + 300.0 * (f64::from(row) / 40.0).sin()),
        |row, _| ((row / 4).pow(2) % 41).to_string(),
        |_, noise| format!("{}", 0.98 + f64::from(noise) / 1e3),
        |_, _| "0".to_owned(),
    ];
    for (kind, other) in others.into_iter().enumerate() {
        for before in [0, 2, 4] {
            let text = table("", |row, noise| {
                let cells = [several(before, noise), other(row, noise()), several(4 - before, noise)];
                cells.join(",").trim_matches(',').to_owned()
            });
            let (found, said) = found(&text, "--rate 200");
            let is_the_class = found[0] == 4 && found[3] != json!([]);
            assert!(
                is_the_class || said.contains("--channels"),
                "kind {kind} after {before}: {found} {said}"
            );
        }
    }
}

#[test]
fn a_counter_under_a_channels_name_or_among_the_chosen_is_pointed_out() {
    let text = table("ch1,ch2,ch3\n", |row, noise| format!("{},{}", row % 256, several(2, noise)));
    assert!(found(&text, "--rate 200").1.contains("give --channels 2-3"));
    assert!(found(&text, "--rate 200 --channels 1-2").1.contains("counts and starts again"));
    assert_eq!(found(&text, "--rate 200 --channels 2-3").1, "");
    let text = table("EMG1,EMG2,EMG left\n", |_, noise| several(3, noise));
    assert!(found(&text, "--rate 200").1.contains("--channels 1-3"));
}

#[test]
fn a_dead_or_nearly_dead_channel_keeps_its_place() {
    let text = table("", |row, noise| {
        format!("{},{},0,{}", if row % 150 < 2 { noise() } else { 0 }, noise(), noise())
    });
    assert_eq!(found(&text, "--rate 200").0, json!([4, 200.0, 400, []]));
}

#[test]
fn two_samples_in_a_row_show_by_their_channels_spreads() {
    let text = table("", |_, noise| {
        Vec::from_iter((0..16).map(|column| (noise() * (1 + column * 3 % 8)).to_string())).join(",")
    });
    assert!(found(&text, "--rate 200").1.contains("--samples-per-row 2"));
    let stamped =
        text.lines().enumerate().map(|(row, line)| format!("{},{line}\n", row * 10)).collect::<String>();
    assert_eq!(
        found(&stamped, "--time 1:ms --samples-per-row 2"),
        (json!([8, 200.0, 800, []]), String::new())
    );
}

#[test]
fn a_rate_that_is_not_whole_is_kept_from_a_time_column() {
    let text =
        table("time_s,ch1\n", |row, noise| format!("{:.7},{}", f64::from(row) * 27.0 / 58_000.0, noise()));
    assert_read_quietly(&text, json!([1, 2148.148, 400, []]));
}

#[test]
fn tables_as_scripts_and_serial_monitors_write_them_are_read() {
    let clock = |row: u32| format!("10:00:{:02}.{:03}", row / 200, row % 200 * 5);
    let two = json!([2, 200.0, 400, []]);
    assert_read_quietly(
        &table("timestamp,emg1,emg2\n", |row, noise| {
            format!("2024-03-01 {},{}", clock(row), several(2, noise))
        }),
        two.clone(),
    );
    assert_read_quietly(
        &table("# fs = 200 Hz\n", |_, noise| format!("[{}, {}]", noise(), noise())),
        two.clone(),
    );
    assert_read_quietly(
        &table("Time,Biceps,Triceps\ns,mV,mV\n", |row, noise| {
            format!("{},{}", f64::from(row) / 200.0, several(2, noise))
        }),
        two,
    );
    let decimals =
        table("# Sampling Rate (Hz):= 1000,00\n", |_, noise| format!("{},{:02}", noise(), noise().abs()));
    assert_read_quietly(&decimals, json!([1, 1000.0, 400, []]));
    let monitor = table("", |row, noise| format!("{} -> {}", clock(row), 500 + noise()));
    assert_eq!(found(&monitor, "--channels 3").0, json!([1, 200.0, 400, []]));
}

#[test]
fn a_spreadsheets_error_in_the_first_cell_is_no_comment() {
    let text = "#N/A,1,2\n".to_owned() + &table("", |_, noise| several(3, noise));
    assert!(found(&text, "--rate 200").1.contains("skipped unreadable line 1 "));
}

#[test]
fn delsys_columns_keep_their_own_rates_and_lengths() {
    let header = "Application:, Trigno Discover (2.1.0.7)\nCollection Length (seconds):, 0.2\n\
        EMG A (1), , , , B (2), , C (3), \nsensor mode: 65, , , , sensor mode: 65, , sensor mode: 40, \n\
        EMG 1 Time Series (s), EMG 1 (mV), ACC X Time Series (s), ACC X (G), EMG 1 Time Series (s), EMG 1 (mV), EMG 1 Time Series (s), EMG 1 (mV)\n\
        , 1259.2593 Hz, , 148.1481 Hz, , 1259.2593 Hz, , 2148.1481 Hz\n\
        , 0.00079 s, , 0.00675 s, , 0.00079 s, , 0.00047 s, , Type, Name\n";
    let text = table(header, |row, noise| {
        let mut pair = |rows| if row < rows { format!("{row}, {}", noise()) } else { ", ".to_owned() };
        [pair(234), pair(28), pair(234), pair(400)].join(", ") + if row == 0 { ", , General, E1" } else { "" }
    });
    let (read, said) = found(&text, "");
    assert!(
        read == json!([2, 1259.2593, 234, []]) && said.contains("--channels 8") && !said.contains("skipped"),
        "{read} {said}"
    );
    assert_eq!(found(&text, "--channels 8"), (json!([1, 2148.1481, 400, []]), String::new()));
    assert!(found(&text, "--channels 2,8").1.contains("different rates"));

    let settings = |name, rate, points| {
        format!(
            "Label: {name} Sampling frequency: {rate} Number of points: {points} start: 0 Unit: V Domain Unit: s\n"
        )
    };
    let header = settings("Biceps: EMG 4", "2.148148e+003", 390)
        + &settings("EMG 4: Acc 4.X", "1.481481e+002", 27)
        + "\nX[s],\"Biceps: EMG 4\",X[s],\"EMG 4: Acc 4.X\"\n";
    let text = table(&header, |row, noise| {
        let mut pair = |rows, rate_hz: f64| {
            if row < rows {
                format!("{:.6e},{}", f64::from(row) / rate_hz, noise())
            } else {
                "0,0".to_owned()
            }
        };
        [pair(390, 2148.148), pair(27, 148.1481)].join(",")
    });
    assert_read_quietly(&text, json!([1, 2148.148, 390, []]));
}

#[test]
fn a_vicon_file_gives_only_the_emg_of_its_devices() {
    let header = "Events\n100\nSubject,Context,Name\n\nDevices\n1000\n,,Plate - Force,Myon EMG - Voltage,,Trigno EMG - ACC\n\
        Frame,Sub Frame,Fz,TA,GM,ACCX1\n,,N,V,V,mm/s²\n";
    let text = table(header, |row, noise| format!("{},{},{}", 1 + row / 10, row % 10, several(4, noise)));
    let markers = "\nTrajectories\n100\n,,LASI,,\nFrame,Sub Frame,X,Y,Z\n,,mm,mm,mm\n1,0,10,20,30\n";
    assert_read_quietly(&(text + markers), json!([2, 1000.0, 400, []]));
}

#[test]
fn opensignals_of_two_devices_and_of_none_with_emg() {
    let device = |position, sensor| {
        format!(
            r#""d{position}": {{"position": {position}, "sensor": ["{sensor}"], "column": ["nSeq", "DI", "CH1"], "sampling rate": 500}}"#
        )
    };
    let text = |first, second| {
        let header = format!(
            "# OpenSignals Text File Format\n# {{{}, {}}}\n# EndOfHeader\n",
            device(1, second),
            device(0, first)
        );
        table(&header, |row, noise| {
            format!("{row}\t0\t{}\t{row}\t0\t{}\t", 32_000 + noise(), 32_000 + noise())
        })
    };
    assert_read_quietly(&text("ECG", "EMG"), json!([1, 500.0, 400, []]));
    assert!(found(&text("RAW", "ECG"), "").1.contains("--channels 3"));
    let (read, said) = found(&text("ECG", "EDA"), "");
    assert!(read[0].is_null() && said.contains("names no EMG channel") && said.contains("\"ECG\""), "{said}");
    let pointed =
        |cell: &str| if cell.len() == 5 { format!("{}.{}", &cell[..2], &cell[2..]) } else { cell.to_owned() };
    let grouped = Vec::from_iter(text("ECG", "EMG").split('\t').map(pointed)).join("\t");
    assert!(found(&grouped, "").1.contains("thousands separator"));
}

#[test]
fn the_oldest_openbci_files_show_their_channels_by_their_width_and_their_losses_by_their_counter() {
    let text = table("%OpenBCI Raw EEG Data\n%\n%Sample Rate = 200.0 Hz\n", |row, noise| {
        format!("{},{},0,0,0,10:00:00.000", (row + 3 * (row / 300)) % 256, several(4, noise))
    });
    let (read, said) = found(&text, "");
    assert!(read == json!([4, 200.0, 400, []]) && said.contains("skips 3 numbers"), "{read} {said}");
}

#[test]
fn each_text_layout_reads_the_same_as_windows_saves_it() {
    for (name, options, ..) in
        LAYOUTS.iter().filter(|layout| layout.0.ends_with(".csv") || layout.0.ends_with(".txt"))
    {
        let (sandbox, text) = (Sandbox::new(), std::fs::read_to_string(fixture(name)).unwrap());
        let saved = format!("\u{feff}{}\r\n", text.replace('\n', "\r\n"));
        sandbox.write(name, Vec::from_iter(saved.encode_utf16().flat_map(u16::to_le_bytes)));
        assert_eq!(
            inspect(sandbox.path(name).to_str().unwrap(), options).0,
            inspect(&fixture(name), options).0,
            "{name}"
        );
    }
}

#[test]
fn of_several_stated_rates_only_the_emgs_is_taken() {
    let rate = |header| found(&table(header, |_, noise| several(2, noise)), "");
    assert_eq!(rate("# IMU sampling rate: 100 Hz\n# frequency: 30\n# fs: 1000\n").0[1], 1000.0);
    assert_eq!(rate("# Sampling rate: 100 Hz\n# EMG sampling rate: 2000 Hz\n").0[1], 2000.0);
    let (read, said) = rate("# Original sampling rate: 4000 Hz\n# Resampled to: 1000 Hz\n");
    assert!(read[1].is_null() && said.contains("several rates (4000, 1000 Hz)"), "{said}");
}

#[test]
fn arrival_times_in_long_bursts_whole_seconds_or_minutes_give_the_true_rate() {
    let rate = |name: &str, stamp: fn(u32) -> f64| {
        found(&table(&format!("{name},ch1\n"), |row, noise| format!("{},{}", stamp(row), noise())), "")
    };
    let (read, said) =
        rate("timestamp", |row| 1.7e9 + f64::from(row / 80) * 0.32 + f64::from(row % 80) * 1e-5);
    assert!(read[1] == 250.0 && said.contains("--time none --rate 250"), "{read} {said}");
    assert_eq!(rate("timestamp", |row| 1.7e9 + f64::from((row + 45) / 50)).0[1], 50.0);
    assert_eq!(
        rate("Time (min)", |row| f64::from(row) / 6000.0),
        (json!([1, 100.0, 400, []]), String::new())
    );
}

#[test]
fn biopac_labchart_quoted_lists_and_plotter_lines_are_read() {
    let header = "a.acq\n0.5 msec/sample\n2 channels\nEMG100C\nmV\nGrip\nkg\nmin\tCH1\tCH2\t\n\t400\t400\t\n";
    let timed = |row: u32, noise: &mut dyn FnMut() -> i32| {
        format!("{}\t{}\t{}", f64::from(row) / 2000.0, noise(), noise())
    };
    let (read, said) = found(&table(header, timed), "");
    assert!(read == json!([1, 2000.0, 400, []]) && said.contains("Grip"), "{read} {said}");
    let header = "Interval=\t0.0005 s\nChannelTitle=\tEMG left\tEMG right\nRange=\t2.000 mV\t2.000 mV\n";
    assert_read_quietly(&table(header, timed), json!([2, 2000.0, 400, []]));
    let lists = table("timestamp,emg\n", |row, noise| {
        format!("{},\"[{}]\"", 1.7e9 + f64::from(row) / 200.0, several(8, noise).replace(',', ", "))
    });
    assert_read_quietly(&lists, json!([8, 200.0, 400, []]));
    let plotted = table("", |_, noise| format!("EMG1:{},EMG2:{}", noise(), noise()));
    assert_eq!(found(&plotted, "--rate 500"), (json!([2, 500.0, 400, []]), String::new()));
}

#[test]
fn what_only_sounds_like_emg_or_is_two_devices_in_turn_is_pointed_out() {
    let text = table("Biceps (mV),Knee (mV),emg_label\n", |row, noise| {
        format!("{},{},{}", noise(), (f64::from(row) / 30.0).sin(), row / 200)
    });
    let said = found(&text, "--rate 200").1;
    assert!(said.contains("--channels 1") && said.contains("--label emg_label"), "{said}");
    let text = table("myo_id,emg1,emg2\n", |row, noise| format!("{},{}", row % 2, several(2, noise)));
    assert!(found(&text, "--rate 200").1.contains("several devices"));
}

#[test]
fn a_folders_files_are_not_joined_with_their_channels_crossed() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "day/a.csv",
        table("EMG_biceps,EMG_triceps\n", |_, noise| format!("{},{}", noise(), 9 * noise())),
    );
    sandbox.write(
        "day/b.csv",
        table("EMG_triceps,EMG_biceps\n", |_, noise| format!("{},{}", 9 * noise(), noise())),
    );
    assert!(sandbox.fails(&["inspect", "day", "--rate", "200"]).contains("another order"));
    let named = sandbox.json(&["inspect", "day", "--rate", "200", "--channels", "EMG_biceps,EMG_triceps"]);
    assert!(named["channel_rms"][0].as_f64().unwrap() < 15.0, "{named}");
}
