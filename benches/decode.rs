//! Time to train each decoder on the full protocol of Ameri et al. 2018, and to decide, beside LibEMG.
//!
//! `cargo bench --no-default-features --bench decode [-- DECODER…]`. LibEMG is timed if `MYOARCADE_PYTHON`
//! names a Python that has it. The EMG is simulated.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use myoarcade::bench::decode::Calibration;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const RATE_HZ: f64 = 200.0;
const DECODERS: [&str; 6] = ["default", "ann", "lda", "svm", "cnn", "direct"];
/// Each gesture, and where its muscle lies on the ring of eight electrodes.
const MUSCLES: [(&str, f64); 4] =
    [("flexion", 0.5), ("extension", 4.5), ("pronation", 2.0), ("supination", 5.5)];
const MOVEMENTS: [&[usize]; 8] = [&[0], &[1], &[2], &[3], &[0, 2], &[0, 3], &[1, 2], &[1, 3]];

/// Seconds for one piece of work. CPU time is the steadier on a busy machine.
#[derive(Clone, Copy)]
struct Cost {
    wall_s: f64,
    cpu_s: Option<f64>,
}

impl Cost {
    /// Repeats `work`, which says how many pieces it did, for a second or more.
    fn of(mut work: impl FnMut() -> Result<usize>) -> Result<Self> {
        let (start, cpu_before_s, mut pieces) = (Instant::now(), cpu_s(), 0.0);
        while start.elapsed().as_secs() < 1 {
            pieces += work()? as f64;
        }
        let cpu_s = cpu_s().zip(cpu_before_s).map(|(after, before)| (after - before) / pieces);
        Ok(Self { wall_s: start.elapsed().as_secs_f64() / pieces, cpu_s })
    }

    fn print(self, what: &str, unit: &str, libemg: Option<Self>) {
        let scale = if unit == "s" { 1.0 } else { 1e6 };
        let cpu =
            self.cpu_s.map_or(String::new(), |cpu_s| format!("{:>10.3} {unit:<2} of CPU", cpu_s * scale));
        let ratio = libemg.map_or(String::new(), |other| {
            let ratio = other
                .cpu_s
                .zip(self.cpu_s)
                .map_or(other.wall_s / self.wall_s, |(theirs, ours)| theirs / ours);
            format!("   1/{ratio:.1} of LibEMG's")
        });
        println!("{what:<34}{:>10.3} {unit:<2}{cpu}{ratio}", self.wall_s * scale);
    }
}

/// Of this process and its finished children, where Linux tells it, in hundredths of a second.
fn cpu_s() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/stat").ok()?;
    let ticks = status.rsplit_once(')')?.1.split_whitespace().skip(11).take(4);
    ticks.map(|ticks| Some(ticks.parse::<f64>().ok()? / 100.0)).sum()
}

/// 30 s of rest, then four times for each movement 3 s each of rest, ramp up, hold and ramp down.
/// Rows below 30% of a ramp have no label. Muscles overlap and stray, so the classes are not trivially apart.
fn protocol_table() -> Result<String> {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut table = "ch1,ch2,ch3,ch4,ch5,ch6,ch7,ch8,gesture\n".to_owned();
    let rest: &[usize] = &[];
    for active in std::iter::once(rest).chain(MOVEMENTS.into_iter().flat_map(|movement| [movement; 4])) {
        let name = active.iter().map(|&muscle| MUSCLES[muscle].0).collect::<Vec<_>>().join("+");
        let drives = [0, 1, 2, 3]
            .map(|muscle| rng.random_range(0.0..10.0) + if active.contains(&muscle) { 15.0 } else { 0.0 });
        for row in 0..(if active.is_empty() { 30.0 } else { 12.0 } * RATE_HZ) as usize {
            let time_s = row as f64 / RATE_HZ;
            let effort = if active.is_empty() {
                0.0
            } else {
                ((time_s - 3.0).min(12.0 - time_s) / 3.0).clamp(0.0, 1.0)
            };
            let sources = drives.map(|drive| drive * effort * rng.sample::<f64, _>(StandardNormal));
            for electrode in 0..8 {
                let heard = MUSCLES.iter().zip(sources).map(|((_, place), source)| {
                    let apart = (f64::from(electrode) - place).abs();
                    source * 0.5f64.powf(apart.min(8.0 - apart))
                });
                write!(
                    table,
                    "{},",
                    (heard.sum::<f64>() + 2.0 * rng.sample::<f64, _>(StandardNormal)).round() as i32
                )?;
            }
            let label = if effort >= 0.3 {
                &name
            } else if active.is_empty() {
                "rest"
            } else {
                ""
            };
            writeln!(table, "{label}")?;
        }
    }
    Ok(table)
}

fn libemg_decision(table: &Path) -> Result<Option<Cost>> {
    let Some(python) = std::env::var_os("MYOARCADE_PYTHON") else {
        println!("MYOARCADE_PYTHON is not set, so LibEMG is not timed");
        return Ok(None);
    };
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/peers/libemg_speed.py");
    // Idle BLAS threads spin, which would count as LibEMG's CPU time.
    let output = Command::new(python)
        .arg(script)
        .arg(table)
        .env("OMP_NUM_THREADS", "1")
        .stderr(Stdio::inherit())
        .output()?;
    let answer = String::from_utf8(output.stdout)?;
    let (wall_s, cpu_s) =
        answer.lines().last().and_then(|line| line.split_once(' ')).ok_or("LibEMG gave no time")?;
    Ok(Some(Cost { wall_s: wall_s.parse()?, cpu_s: Some(cpu_s.parse()?) }))
}

/// The lines that the binary prints.
fn run(command: &[&str], table: &Path, option: &str, model: &Path) -> Result<usize> {
    let mut binary = Command::new(env!("CARGO_BIN_EXE_myoarcade"));
    let output =
        binary.args(command).arg(table).arg(option).arg(model).arg(format!("--rate={RATE_HZ}")).output()?;
    match output.status.success() {
        true => Ok(output.stdout.iter().filter(|&&byte| byte == b'\n').count()),
        false => Err(String::from_utf8_lossy(&output.stderr).into()),
    }
}

fn main() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let (table, model) = (folder.path().join("protocol.csv"), folder.path().join("model.json"));
    std::fs::write(&table, protocol_table()?)?;
    let calibration = Calibration::read(&table, RATE_HZ)?;
    println!("Simulated EMG: 414 s of nine classes on 8 channels at {RATE_HZ} Hz");
    let libemg = libemg_decision(&table)?;
    libemg.inspect(|cost| cost.print("LibEMG, Hudgins + LDA: a decision", "µs", None));

    run(&["train"], &table, "--out", &model)?;
    for (command, what) in [
        (&["predict"][..], "`predict` with reading: a decision"),
        (&["predict", "--wanted=gesture"], "The same, learning"),
    ] {
        Cost::of(|| Ok(run(command, &table, "--model", &model)? - 1))?.print(what, "µs", libemg);
    }
    let named: Vec<_> = std::env::args().filter(|word| DECODERS.contains(&word.as_str())).collect();
    for decoder in
        DECODERS.into_iter().filter(|decoder| named.is_empty() || named.iter().any(|name| name == decoder))
    {
        let mut trained = None;
        let training = Cost::of(|| {
            trained = Some(calibration.train(decoder)?);
            Ok(1)
        })?;
        training.print(&format!("{decoder}: training"), "s", None);
        let trained = trained.ok_or("nothing was trained")?;
        Cost::of(|| Ok(calibration.decide(&trained)))?.print(&format!("{decoder}: a decision"), "µs", libemg);
    }
    Ok(())
}
