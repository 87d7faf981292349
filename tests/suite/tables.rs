//! Users' tables, as `inspect` reads them: the clean file's result, or a message that names the cause.

use serde_json::{Value, json};

use crate::support::{Sandbox, dataset};

/// Two seconds of two channels at 200 Hz, each row written by `line(sample, ch1, ch2, gesture)`.
fn table(header: &str, line: impl Fn(f64, f64, f64, &str) -> String) -> String {
    let row = |n: i32| {
        let gesture = ["rest", "", "flexion", "Key Grip"][n as usize / 100];
        line(f64::from(n), f64::from(n * 7 % 11) / 4.0, f64::from(n * 5 % 13 - 6), gesture) + "\n"
    };
    format!("{header}\n{}", (0..400).map(row).collect::<String>())
}

fn clean() -> String {
    table("time_s,ch1,ch2,gesture", |n, a, b, gesture| format!("{},{a},{b},{gesture}", n / 200.0))
}

fn inspect(content: impl AsRef<[u8]>, options: &[&str]) -> (Value, String) {
    let sandbox = Sandbox::new();
    sandbox.write("emg.csv", content);
    let output = sandbox.run(&[&["inspect", "emg.csv", "--json"], options].concat());
    let mut found: Value = serde_json::from_slice(&output.stdout).unwrap_or_default();
    // The columns' names and order are the file's own.
    found.as_object_mut().map(|found| found.remove("columns"));
    (found, String::from_utf8(output.stderr).unwrap())
}

fn refusal(content: impl AsRef<[u8]>, options: &[&str]) -> String {
    let sandbox = Sandbox::new();
    sandbox.write("emg.csv", content);
    sandbox.fails(&[&["inspect", "emg.csv"], options].concat())
}

#[test]
fn files_as_people_save_them_give_the_clean_result() {
    let expected = inspect(clean(), &[]);
    assert_eq!((&expected.0["samples"], &expected.0["rate_hz"]), (&json!(400), &json!(200.0)));
    assert_eq!(expected.0["gestures"], json!(["rest", "flexion", "Key Grip"]));
    let forms = [
        format!("\u{feff}{}", clean().replace('\n', "\r\n")),
        clean().replace('\n', "\r"),
        clean().replace(',', ";").replace('.', ","),
        clean().replace(',', "\t").replace('.', ",").replace('-', "−"),
        format!(
            "sep=,\nSubject 3 with ch1 on the thumb side\n,,,\n{}\n\n",
            clean().replace("\n1,", "\n,,,\n1,")
        ),
        table(" Time (ms) , CH 1 ,Channel_2, Gesture,", |n, a, b, g| {
            format!("{}, {a} ,{b},\"{g}\",", n * 5.0)
        }),
        table("gesture,ch2,note,time_s,ch1", |n, a, b, g| format!("{g},{b},\"a, b\",{},{a}", n / 200.0)),
        table("time_s,ch1,ch2,gesture", |n, a, b, g| format!("{},{a},{b},{g}", (n / 2.0).floor() / 100.0)),
        table("time_ms,ch1,ch2,gesture", |n, a, b, g| format!("{},{a},{b},{g}", 1.7e12 + n * 5.0)),
        clean().replace("flexion", "Flexion").replace(",\n", "\n"),
    ];
    for form in forms {
        assert_eq!(inspect(&form, &[]), expected, "{}", &form[..120]);
    }
    let utf16: Vec<u8> = format!("\u{feff}{}", clean()).encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(inspect(utf16, &[]), expected);
}

#[test]
fn torn_and_merged_lines_are_skipped_by_name() {
    let mut lines: Vec<String> = clean().lines().map(String::from).collect();
    lines[10] = "0.045,1".into();
    lines[20] = lines[20].repeat(2);
    lines[30] = "0.145,NaN,1,rest".into();
    let (found, warning) = inspect(lines.join("\n").trim_end_matches("rip"), &[]);
    assert_eq!((&found["samples"], &found["rate_hz"]), (&json!(396), &json!(200.0)));
    assert!(warning.contains("emg.csv: skipped unreadable lines 11, 21, 31, 401"), "{warning}");
}

#[test]
fn without_a_header_a_torn_first_row_is_named_and_column_numbers_are_no_sample() {
    let read = |first| inspect(table(first, |_, a, b, _| format!("{a},{b},{b}")), &["--rate", "200"]);
    assert!(read("-1,4-").1.contains("skipped unreadable line 1 "));
    assert_eq!(read("0,1,2"), read("My recording"));
}

#[test]
fn a_misspelt_gesture_is_pointed_out() {
    let (_, warning) = inspect(clean().replacen("flexion", "flexoin", 1), &[]);
    assert!(warning.contains("line 202: the gesture \"flexoin\""), "{warning}");
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    let wide: Vec<String> = (1..=300).map(|number| format!("ch{number}")).collect();
    let cases = [
        (String::new(), "the file is empty"),
        ("time_s,ch1\n".into(), "no rows"),
        (clean().replace("ch2", "ch3"), "line 1: there is a column \"ch3\" but no ch2"),
        (clean().replace("ch2", "CH1"), "appears twice"),
        (clean() + &clean(), "line 403: the time goes back"),
        (table("time_s,ch1", |n, _, _, _| format!("{n},none")), "line 2: \"none\" in column \"ch1\""),
        (table("time_s,ch1", |n, a, _, _| format!("{},{a}", n * 5.0)), "0.2 Hz is outside"),
        (table("time,ch1", |n, a, _, _| format!("{n},{a}")), "unit of the time column"),
        (table("time_ms\tch1", |n, _, _, _| format!("{n}\t1,234")), "thousands separator"),
        (table("ch1,ch2", |_, a, b, _| format!("{a},{b}")), "--rate"),
        (table("acc_x,acc_y", |_, a, b, _| format!("{a},{b}")), "names no EMG channel"),
        (table("", |n, a, b, _| format!("{n},{a},{b}")), "rises like a time"),
        (format!("{}\n", wide.join(",")), "the limit is 256"),
        (format!("ch1,ch2\n{}", "1,".repeat(40_000)), "line 2: the line is longer"),
    ];
    for (content, cause) in cases {
        let message = refusal(content, &[]);
        assert!(message.contains("emg.csv") && message.contains(cause), "expected {cause}: {message}");
    }
}

#[test]
fn class_numbers_mean_only_what_the_user_says() {
    let numbered = table("", |n, a, b, _| format!("{a},{b},{}", (n / 200.0).floor()));
    let gestures =
        |options: &[&str]| inspect(&numbered, &[&["--rate", "200"], options].concat()).0["gestures"].take();
    assert_eq!(gestures(&[]), json!(["0", "1"]));
    assert_eq!(gestures(&["--classes", "readings"]), json!(["rest", "flexion"]));
    assert_eq!(gestures(&["--classes", "uci"]), json!(["rest"]));
    assert_eq!(gestures(&["--classes", "0=,1=pinch"]), json!(["pinch"]));
}

#[test]
fn a_libemg_folder_is_labelled_by_its_details_file() {
    let sandbox = Sandbox::new();
    for name in ["C_0_R_0_emg", "C_1_R_0_emg", "C_0_R_1_emg", "C_1_R_1_emg"] {
        sandbox.write(&format!("sgt/{name}.csv"), table("", |_, a, b, _| format!("{a},{b}")));
    }
    sandbox.write("sgt/C_0_R_0_imu.csv", "1,2,3\n");
    sandbox.write("sgt/collection_details.json", r#"{"class_map": {"0": "Hand_Close", "1": "No_Motion"}}"#);
    let found = sandbox.json(&["inspect", "sgt", "--rate", "200"]);
    assert_eq!((&found["samples"], &found["gestures"]), (&json!(1600), &json!(["fist", "rest"])));
    assert_eq!(found["by_gesture"][0]["repetitions"], 2);
}

#[test]
#[ignore = "needs the public data sets"]
fn the_public_sets_are_read_as_they_lie() {
    let sandbox = Sandbox::new();
    let inspect = |name: &str, options: &[&str]| {
        sandbox.json(&[&["inspect", dataset(name).to_str().unwrap()], options].concat())
    };
    let uci = inspect("uci/01/1_raw_data_13-12_22.03.16.txt", &[]);
    assert_eq!(uci["gestures"], json!(["rest", "fist", "flexion", "extension", "radial", "ulnar"]));
    // Its stamps run from 1 to 65661 ms.
    assert_eq!((&uci["samples"], &uci["rate_hz"]), (&json!(13133), &json!(200.0)));
    let readings = inspect("readings/10000-1", &["--rate", "200", "--classes", "readings"]);
    assert_eq!((&readings["channels"], &readings["gestures"][7]), (&json!(8), &json!("fist")));
    let longterm = inspect("longterm/sub1/day1", &["--rate", "200"]);
    assert_eq!(longterm["by_gesture"][11]["gesture"], "extension+supination");
    assert_eq!(longterm["by_gesture"][11]["repetitions"], 4);
    let damaged = dataset("damaged/readings-torn-lines.txt");
    let output = sandbox.run(&["inspect", damaged.to_str().unwrap(), "--rate", "200"]);
    assert!(output.status.success() && String::from_utf8_lossy(&output.stderr).contains("lines 1032, 1033 "));
}
