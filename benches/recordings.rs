//! Do time and memory grow in proportion to a recording's size, and does the largest table fit in 2 GB?

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

#[path = "support/proc.rs"]
mod proc;

/// Ten minutes of a Myo.
const USUAL_ROWS: usize = 120_000;
const CAP_KB: usize = 2_000_000;

/// Noise that is loud on one channel for each of five gestures, held for 3 s in turn. They overlap, as real ones do.
fn rows(count: usize) -> Vec<([i16; 8], usize)> {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut row = |class| {
        std::array::from_fn(|channel| rng.random_range(-9..=9) * if channel == class { 4 } else { 3 })
    };
    (0..count).map(|index| index / 600 % 5).map(|class| (row(class), class)).collect()
}

fn in_each_format(rows: &[([i16; 8], usize)]) -> [(&'static str, Vec<u8>); 5] {
    let count = rows.len();
    let bytes = |values: &mut dyn Iterator<Item = i16>| Vec::from_iter(values.flat_map(i16::to_le_bytes));
    let by_channel = |rows: &[([i16; 8], usize)]| {
        bytes(&mut (0..8).flat_map(|channel| rows.iter().map(move |row| row.0[channel])))
    };
    let lines = rows.iter().enumerate().map(|(index, (row, class))| {
        format!(
            "{},{},{}\n",
            index * 5,
            row.map(|value| value.to_string()).join(","),
            ["rest", "a", "b", "c", "d"][*class]
        )
    });
    let csv = "time_ms,ch1,ch2,ch3,ch4,ch5,ch6,ch7,ch8,gesture\n".to_owned() + &lines.collect::<String>();

    let fields = [
        (16, "EMG"),
        (80, ""),
        (8, ""),
        (8, "-99"),
        (8, "99"),
        (8, "-99"),
        (8, "99"),
        (80, ""),
        (8, "200"),
        (32, ""),
    ];
    let edf = format!("{:184}{:52}{:<8}{:8}{:4}", "0", "2304", count / 200, "1", "8")
        + &fields.map(|(width, text)| format!("{text:width$}").repeat(8)).concat();
    let edf = [edf.into_bytes(), rows.chunks(200).flat_map(by_channel).collect()].concat();

    let chunk = |tag: u8, content: &[u8]| {
        [&[4][..], &(content.len() as u32 + 6).to_le_bytes(), &[tag, 0, 1, 0, 0, 0], content].concat()
    };
    let stream = "<info><type>EMG</type><channel_count>8</channel_count><nominal_srate>200</nominal_srate><channel_format>int16</channel_format></info>";
    let samples = rows.chunks(100).flat_map(|rows| {
        let unstamped = rows.iter().flat_map(|row| [vec![0], bytes(&mut row.0.into_iter())].concat());
        chunk(3, &Vec::from_iter([1, rows.len() as u8].into_iter().chain(unstamped)))
    });
    let xdf = [b"XDF:".to_vec(), chunk(2, stream.as_bytes()), samples.collect()].concat();

    let words = |words: &[usize]| Vec::from_iter(words.iter().flat_map(|&word| (word as u32).to_le_bytes()));
    let matrix = [
        words(&[14, 48 + 16 * count, 6, 8, 10, 0, 5, 8, count, 8, 0x3_0001]),
        b"emg\0".to_vec(),
        words(&[3, 16 * count]),
        by_channel(rows),
    ];
    let mut packed = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(&matrix.concat()).unwrap();
    let packed = packed.finish().unwrap();
    let mat =
        [format!("{:124}\0\x01IM", "MATLAB 5.0").into_bytes(), words(&[15, packed.len()]), packed].concat();

    let header =
        format!("{:117}\n", format!("{{'descr': '<i2', 'fortran_order': True, 'shape': ({count}, 8), }}"));
    let npy = [b"\x93NUMPY\x01\0\x76\0".to_vec(), header.into_bytes(), by_channel(rows)].concat();
    [("a.csv", csv.into_bytes()), ("a.edf", edf), ("a.xdf", xdf), ("a.mat", mat), ("a.npy", npy)]
}

/// The seconds of CPU and the peak memory in MB, under the cap.
fn cost(folder: &Path, args: &str) -> (f64, f64) {
    let script = format!("ulimit -v {CAP_KB}; exec \"$0\" {args}");
    let mut command = Command::new("sh");
    command.args(["-c", &script, env!("CARGO_BIN_EXE_myoarcade")]).current_dir(folder);
    let mut run = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let mut peak_mb = 0.0;
    while let Some(most_mb) = proc::memory_mb(run.id(), "VmHWM") {
        peak_mb = most_mb;
        std::thread::sleep(Duration::from_millis(2));
    }
    let cpu_s = proc::cpu_s(run.id());
    assert!(run.wait().unwrap().success(), "{args}");
    (cpu_s, peak_mb)
}

fn main() {
    let scratch = tempfile::tempdir().unwrap();
    let folders = [1, 10].map(|times| {
        let folder = scratch.path().join(times.to_string());
        std::fs::create_dir(&folder).unwrap();
        in_each_format(&rows(times * USUAL_ROWS))
            .iter()
            .for_each(|(name, bytes)| std::fs::write(folder.join(name), bytes).unwrap());
        folder
    });
    let reading = ["csv", "edf", "xdf", "mat", "npy"].map(|format| format!("inspect a.{format} --rate 200"));
    let training = ["svm", "cnn", "ann", "lda", "default"]
        .map(|decoder| format!("train a.csv --out model.json --decoder {decoder}"));
    let using = ["predict a.csv --model model.json", "evaluate --train a.csv"].map(String::from);
    for args in reading.iter().chain(&training).chain(&using) {
        let [(usual_s, usual_mb), (large_s, large_mb)] = folders.each_ref().map(|folder| cost(folder, args));
        println!(
            "{args:50} {usual_s:6.2} s {usual_mb:4.0} MB; ten times as long: {large_s:6.2} s {large_mb:4.0} MB"
        );
    }

    // One digit a value gives the most samples for a table's size.
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let block = Vec::from_iter(
        (0..1 << 19)
            .flat_map(|cell| [rng.random_range(b'0'..=b'9'), if cell % 8 == 7 { b'\n' } else { b',' }]),
    );
    let mut largest = BufWriter::new(File::create(scratch.path().join("largest.csv")).unwrap());
    (0..511).for_each(|_| largest.write_all(&block).unwrap());
    largest.flush().unwrap();
    let (cpu_s, peak_mb) = cost(scratch.path(), "inspect largest.csv --rate 200");
    println!("511 MB of eight bare channels: {cpu_s:.1} s {peak_mb:.0} MB");
}
