//! The real window's speed and memory. Needs Linux, xdotool and a display of at least 1280 × 720:
//! `xvfb-run -s '-screen 0 1280x720x24' cargo bench --bench window [-- SECONDS_OF_PLAY]`.

use std::process::Command;
use std::thread::sleep;
use std::time::{Duration, Instant};

#[path = "support/proc.rs"]
mod proc;

/// A row of the app's frame log.
struct Frame {
    length_ms: f64,
    ours_ms: f64,
    ours_cpu_ms: f64,
    screen: String,
}

fn median_and_99th(mut times_ms: Vec<f64>) -> String {
    times_ms.sort_by(f64::total_cmp);
    let [median, slow] = [50, 99].map(|percentile| times_ms[times_ms.len() * percentile / 100]);
    format!("median {median:.2} ms, 99th percentile {slow:.2} ms")
}

fn xdotool(args: &[&str]) -> String {
    String::from_utf8_lossy(&Command::new("xdotool").args(args).output().expect("xdotool is needed").stdout)
        .trim()
        .to_owned()
}

fn main() {
    let play_s: u64 = std::env::args().find_map(|arg| arg.parse().ok()).unwrap_or(60);
    let data = tempfile::tempdir().unwrap();
    let frame_log = data.path().join("frames.tsv");
    let programme = format!(
        "version = 1\nname = 'Benchmark'\ndays = 1\nseed = 1\nstudy = true\ncoaching = true\nrest_s = 0\n\
         [[task]]\nkind = 'pacman'\ncalibration = 'quick'\nduration_s = {}\n",
        play_s + 20
    );
    std::fs::create_dir(data.path().join("programmes")).unwrap();
    std::fs::write(data.path().join("programmes/benchmark.toml"), programme).unwrap();
    let frames = || -> Vec<Frame> {
        let text = std::fs::read_to_string(&frame_log).unwrap_or_default();
        let parse = |line: &str| {
            let mut cells = line.split('\t');
            Some(Frame {
                length_ms: cells.next()?.parse().ok()?,
                ours_ms: cells.next()?.parse().ok()?,
                ours_cpu_ms: cells.next()?.parse().ok()?,
                screen: cells.next()?.strip_prefix("myoarcade - ")?.to_owned(),
            })
        };
        text.lines().filter_map(parse).collect()
    };
    let reach = |screen: &str| {
        while !frames().last().is_some_and(|frame| frame.screen.starts_with(screen)) {
            sleep(Duration::from_millis(100));
        }
        sleep(Duration::from_millis(500));
    };

    let launched = Instant::now();
    let mut command = Command::new(env!("CARGO_BIN_EXE_myoarcade"));
    let mut app = command
        .args(["--source", "sim", "--data"])
        .arg(data.path())
        .env("MYOARCADE_FRAME_LOG", &frame_log)
        .spawn()
        .unwrap();
    // Rendering runs a frame behind, so by the fourth frame the first screen has been presented.
    while frames().len() < 4 {
        sleep(Duration::from_millis(10));
    }
    println!("first screen after {:.2} s", launched.elapsed().as_secs_f64());
    sleep(Duration::from_secs(3));
    let before_s = proc::cpu_s(app.id());
    sleep(Duration::from_secs(20));
    println!("idle menu: {:.1}% of one core", 100.0 * (proc::cpu_s(app.id()) - before_s) / 20.0);

    xdotool(&["windowfocus", &xdotool(&["search", "--name", "myoarcade - Home"])]);
    xdotool(&["mousemove", "300", "668", "sleep", "0.5", "click", "1"]);
    for screen in ["Add a person", "P01"] {
        reach(screen);
        xdotool(&["key", "Return"]);
    }
    reach("Pacman");
    xdotool(&["key", "p"]);
    for _ in 0..6 {
        sleep(Duration::from_secs(play_s) / 6);
        println!("memory in play: {:.0} MB", proc::memory_mb(app.id(), "VmRSS").unwrap());
    }
    app.kill().and_then(|()| app.wait()).unwrap();
    let logs = data.path().join("subjects/sub-P01/logs").read_dir().unwrap();
    let game = logs.map(|log| log.unwrap().path()).max().unwrap();
    let score = Command::new(env!("CARGO_BIN_EXE_myoarcade")).args(["score", "--json"]).arg(game).output();
    let score: serde_json::Value = serde_json::from_slice(&score.unwrap().stdout).unwrap();
    println!("logged: {} s of play, {} samples lost", score["duration_s"], score["lost_samples"]);

    let empty_fps = myoarcade::bench::window::empty_scene_fps(10.0);
    println!("empty scene: {empty_fps:.1} frames a second");
    for screen in ["Calibration", "Pacman"] {
        let shown: Vec<_> = frames().into_iter().filter(|frame| frame.screen == screen).collect();
        let fps = 1000.0 * shown.len() as f64 / shown.iter().map(|frame| frame.length_ms).sum::<f64>();
        println!("{screen}: {fps:.1} frames a second, {:.0}% of empty", 100.0 * fps / empty_fps);
        println!(
            "  our systems' CPU time: {}",
            median_and_99th(shown.iter().map(|frame| frame.ours_cpu_ms).collect())
        );
        println!(
            "  the same by the clock: {}",
            median_and_99th(shown.iter().map(|frame| frame.ours_ms).collect())
        );
    }
}
