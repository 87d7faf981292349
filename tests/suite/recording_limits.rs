//! Recordings that are too large, or whose headers claim that they are.

use std::io::Write;

use myoarcade::bench::parsers::recording;
use proptest::prelude::*;

use crate::recordings::fixture;
use crate::support::Sandbox;

const BINARIES: [&str; 4] = ["plain.edf", "one_stream.xdf", "numpy_emg.npy", "matlab_emg.mat"];

fn bytes_of(name: &str) -> Vec<u8> {
    std::fs::read(fixture(name)).unwrap()
}

fn overwritten(name: &str, at: usize, new: &[u8]) -> Vec<u8> {
    let mut bytes = bytes_of(name);
    bytes[at..at + new.len()].copy_from_slice(new);
    bytes
}

/// Standard error and the exit code, with this many megabytes of address space.
#[cfg(target_os = "linux")]
fn capped(sandbox: &Sandbox, megabytes: usize, args: &str) -> (String, Option<i32>) {
    let script = format!("ulimit -v {}; exec \"$0\" {args}", megabytes << 10);
    let mut shell = std::process::Command::new("sh");
    let output = shell
        .args(["-c", &script, env!("CARGO_BIN_EXE_myoarcade")])
        .current_dir(sandbox.path(""))
        .output()
        .unwrap();
    (String::from_utf8_lossy(&output.stderr).into_owned(), output.status.code())
}

#[cfg(target_os = "linux")]
#[test]
fn sizes_that_a_header_claims_are_checked_and_not_allocated() {
    let mut packed = flate2::write::ZlibEncoder::new(Vec::new(), Default::default());
    packed.write_all(&[14, 0, 0, 0, 0, 0, 0, 0x7f]).unwrap();
    let packed = packed.finish().unwrap();
    let swelling =
        [&bytes_of("matlab_emg.mat")[..128], &[15, 0, 0, 0, packed.len() as u8, 0, 0, 0], &packed].concat();
    let stream = bytes_of("one_stream.xdf");
    let count = b"8</channel_count><nominal_srate>200</nominal_srate>";
    let wide = format!("{:1$}", "999999999999</channel_count>", count.len());
    let count = stream.windows(count.len()).position(|bytes| bytes == count).unwrap();
    for (name, bytes, cause) in [
        ("a.edf", overwritten("plain.edf", 252, b"9999"), "EDF file is damaged"),
        ("b.edf", overwritten("plain.edf", 256 + 216 * 8, b"99999999"), "not one whole record"),
        ("a.npy", overwritten("numpy_emg.npy", 60, b"(9999999999, 99999999999), }"), "claims more values"),
        ("b.npy", overwritten("numpy_emg.npy", 6, &[2, 0, 0xff, 0xff, 0xff, 0xff]), "header is not whole"),
        ("c.npy", overwritten("numpy_emg.npy", 60, &[b'('; 60]), "too intricate"),
        (
            "a.mat",
            overwritten("matlab_emg.mat", 160, &[0xff, 0xff, 0xff, 0x7f]),
            "claims more than the file holds",
        ),
        ("b.mat", swelling, "claims to hold 2130706432"),
        ("a.xdf", overwritten("one_stream.xdf", count, wide.as_bytes()), "the limit is 4096"),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write(name, bytes);
        let (said, code) = capped(&sandbox, 400, &format!("inspect {name} --rate 200"));
        assert!(code == Some(1) && said.contains(cause), "{name}: {said}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_table_that_is_too_long_for_the_limit_or_for_the_memory_is_refused_and_does_not_abort() {
    let sandbox = Sandbox::new();
    sandbox.write("long.csv", "1\n".repeat(112_000_000));
    let (said, code) = capped(&sandbox, 2000, "inspect long.csv --rate 200");
    assert!(code == Some(1) && said.contains("the limit is 111848106"), "{said}");
    sandbox.write("long.csv", "1\n3\n2\n".repeat(10_000_000));
    let (said, code) = capped(&sandbox, 400, "inspect long.csv --rate 200");
    assert!(code == Some(1) && said.contains("no memory"), "{said}");
    sandbox.write("long.csv", "ch1,gesture\n".to_owned() + &"1,a\n3,a\n2,a\n".repeat(5_000_000));
    for command in ["train long.csv --out model.json", "evaluate --train long.csv"] {
        let (said, code) = capped(&sandbox, 450, &format!("{command} --rate 200"));
        assert!(code == Some(1) && said.contains("no memory for another 344 MB"), "{said}");
    }
}

#[test]
fn a_recording_that_was_cut_short_is_read_as_far_as_it_goes_with_a_warning() {
    let sandbox = Sandbox::new();
    sandbox.write("cut.edf", &bytes_of("plain.edf")[..8000]);
    sandbox.write("cut.xdf", [bytes_of("one_stream.xdf"), vec![4, 0xff, 0xff, 0, 0, 3]].concat());
    for (name, samples, warning) in
        [("cut.edf", 200, "claims 2 records and the file has 1"), ("cut.xdf", 400, "cut short")]
    {
        let (found, said) = crate::recordings::inspect(sandbox.path(name).to_str().unwrap(), "");
        assert!(found["samples"] == samples && said.contains(warning), "{said}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, failure_persistence: None, ..ProptestConfig::default() })]

    /// `recording` asserts that what it reads is well formed.
    #[test]
    fn a_mangled_binary_file_is_refused_or_well_formed(
        name in prop::sample::select(&BINARIES[..]),
        edits in prop::collection::vec((0..2400_usize, prop::sample::select(&b"\0\x01\x08\xff 09-."[..])), 0..4),
    ) {
        let mut bytes = bytes_of(name);
        edits.iter().for_each(|&(at, byte)| bytes[at % if name.ends_with("edf") { 2400 } else { 300 }] = byte);
        // With a length of 4 more than a multiple of 8, a rate is given and no other option.
        let spare = (12 - bytes.len() % 8) % 8;
        bytes.extend(vec![0; if name.ends_with("npy") { spare } else { 0 }]);
        let is_read = recording(&bytes, name.rsplit('.').next().unwrap());
        prop_assert!(is_read || !edits.is_empty() || !name.ends_with("npy"));
    }
}
