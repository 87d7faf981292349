//! Our readers against edfio, pyxdf, SciPy and NumPy, and the conversions that our messages advise.

use std::process::Command;

use myoarcade::bench::recording::read;
use serde_json::{Value, json};

use crate::recordings::{fixture, outline};
use crate::support::{Sandbox, assert_json_holds, dataset, peer};

fn printed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[ignore = "needs the Python peers"]
fn binary_files_give_the_values_times_and_labels_that_other_readers_find() {
    let sandbox = Sandbox::new();
    let cases: Vec<Value> =
        serde_json::from_str(&printed(peer("recording_files.py").arg(sandbox.path("")))).unwrap();
    assert_eq!(cases.len(), 29);
    for case in cases {
        let options =
            Vec::from_iter(case["options"].as_array().unwrap().iter().map(|word| word.as_str().unwrap()));
        let name = case["file"].as_str().unwrap();
        let found = read(&sandbox.path(name), &options).unwrap_or_else(|error| panic!("{error}"));
        assert_json_holds(&found, &case["expected"], &format!("{name} {options:?}"));
    }
}

#[test]
#[ignore = "needs the Python peers"]
fn the_conversions_that_are_advised_give_files_that_open() {
    let sandbox = Sandbox::new();
    let python = |line: &str| {
        let mut command = Command::new(std::env::var("MYOARCADE_PYTHON").unwrap());
        printed(
            command
                .current_dir(sandbox.path(""))
                .args(["-c", &format!("import h5py, numpy, scipy.io.wavfile\n{line}")]),
        )
    };
    sandbox.write("in.dat", std::fs::read(fixture("int16_dat/classe_0.dat")).unwrap());
    let card = (0..200).map(|row| {
        format!(
            "{row:02X}{}\n",
            (0..8)
                .map(|column| format!(",{:06X}", ((row * row * 37 + column * 11) % 201 - 100) & 0xff_ffff))
                .collect::<String>()
        )
    });
    sandbox.write("in.txt", card.collect::<String>());
    python(
        "emg = numpy.random.default_rng(1).normal(0, 99, (200, 8)).astype('i2')\n\
         scipy.io.wavfile.write('in.wav', 200, emg)\nnumpy.save('in.npy', emg.reshape(4, 50, 8))\n\
         h5py.File('in.h5', 'w')['emg'] = emg\nh5py.File('in.mat', 'w', userblock_size=512)['emg'] = emg.T",
    );
    let mut mat = std::fs::read(sandbox.path("in.mat")).unwrap();
    mat[..10].copy_from_slice(b"MATLAB 7.3");
    sandbox.write("in.mat", mat);
    for name in ["in.dat", "in.txt", "in.wav", "in.h5", "in.mat", "in.npy"] {
        let said = sandbox.fails(&["inspect", name]);
        let advice = said.split_once("in Python: ").unwrap_or_else(|| panic!("{said}")).1;
        python(advice.split("; with ").next().unwrap());
        let out = if advice.contains("out.npz") { "out.npz" } else { "out.npy" };
        assert_eq!(
            outline(&sandbox.json(&["inspect", out, "--rate", "200"])),
            json!([8, 200.0, 200, []]),
            "{name}"
        );
        std::fs::remove_file(sandbox.path(out)).unwrap();
    }
}

#[test]
#[ignore = "needs the data sets and the Python peers"]
fn on_envelopes_of_real_emg_the_default_decoder_mistakes_less_than_lda_and_rejects_under_a_tenth() {
    let lines = printed(peer("envelope_figures.py").arg(env!("CARGO_BIN_EXE_myoarcade")).arg(dataset("")));
    assert_eq!(lines.lines().count(), 6);
    for suite in lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        let percent = |decoder: &str, figure: &str| suite[decoder][figure].as_f64().unwrap();
        assert!(percent("default", "mistaken") < percent("lda", "mistaken"), "{suite}");
        assert!(percent("default", "rejected") < 10.0, "{suite}");
    }
}
