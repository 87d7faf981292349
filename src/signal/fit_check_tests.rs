use std::path::{Path, PathBuf};

use rand_distr::{Distribution, StandardNormal};

use super::*;
use crate::signal::{Rng, seeded};

fn fit_of(samples: &Samples, rate_hz: f64) -> Option<Fit> {
    Fit::of(samples, rate_hz, Sensor::default())
}

fn gaussian(rng: &mut Rng) -> f32 {
    StandardNormal.sample(rng)
}

/// The advice on the channels at `indices`, as it is shown.
fn advice(fit: Option<Fit>, indices: &[usize], electrodes: Electrodes) -> Vec<Text> {
    fit.unwrap().advice(indices, electrodes).iter().map(Error::on_one_line).collect()
}

/// `window` with one channel's values changed by `damage(time_s, value)`.
fn damaged(
    window: &Samples,
    channel: usize,
    rate_hz: f64,
    mut damage: impl FnMut(f64, f32) -> f32,
) -> Samples {
    let mut values = window.values().to_vec();
    for (index, row) in values.chunks_mut(window.channels()).enumerate() {
        row[channel] = damage(index as f64 / rate_hz, row[channel]);
    }
    Samples::from_values(window.channels(), values)
}

fn hum(time_s: f64, mains_hz: f64) -> f32 {
    (TAU * mains_hz * time_s + 0.4).sin() as f32
}

/// Each fault as it would reach us from a Myo, on one channel.
fn injected(fault: Fault, window: &Samples, channel: usize, rng: &mut Rng) -> Samples {
    let mains_hz = [50.2, 59.8][channel % 2];
    damaged(window, channel, 200.0, |time_s, value| {
        let value = match fault {
            Fault::Dead => 0.0,
            Fault::Clipping => value + 100.0 * gaussian(rng),
            Fault::Humming => value + 20.0 * hum(time_s, mains_hz),
            Fault::Noisy => value + 30.0 * gaussian(rng),
        };
        value.round().clamp(-128.0, 127.0)
    })
}

#[test]
fn each_fault_is_named_on_its_own_channel() {
    let rng = &mut seeded(1, "fit");
    let rest = Samples::from_values(8, (0..3200).map(|_| (1.5 * gaussian(rng)).round()).collect());
    assert!(fit_of(&rest, 200.0).unwrap().is_good());
    for (channel, fault) in Fault::ALL.into_iter().enumerate() {
        let fit = fit_of(&injected(fault, &rest, channel, rng), 200.0);
        let expected =
            format!("channel {}: {}; {}", channel + 1, fault.name(), fault.remedy(Electrodes::Band));
        assert_eq!(advice(fit, &Vec::from_iter(0..8), Electrodes::Band), [expected]);
    }
}

#[test]
fn an_amplifier_in_volts_passes_with_an_offset_and_the_hum_that_a_notch_removes() {
    let rng = &mut seeded(2, "fit");
    let rest = Samples::from_values(6, (0..12_000).map(|_| 0.01 + 1e-5 * gaussian(rng)).collect());
    let with_hum = |volts: f32| damaged(&rest, 2, 1000.0, |time_s, value| value + volts * hum(time_s, 60.0));
    assert_eq!(fit_of(&with_hum(2e-5), 1000.0), Some(Fit { faults: vec![None; 6], mains_hz: Some(60.0) }));
    assert_eq!(fit_of(&with_hum(1e-3), 1000.0).unwrap().faults[2], Some(Fault::Humming));
}

#[test]
fn hum_on_every_channel_of_an_amplifier_holds_nobody_up() {
    let rng = &mut seeded(2, "fit");
    for mains_hz in MAINS_HZ {
        let value =
            |index: u16| 9000.0 + gaussian(rng) + 50.0 * hum(f64::from(index / 8) / 250.0, mains_hz + 0.1);
        let fit = fit_of(&Samples::from_values(8, (0..4000).map(value).collect()), 250.0);
        assert_eq!(fit, Some(Fit { faults: vec![None; 8], mains_hz: Some(mains_hz) }));
    }
}

#[test]
fn silence_is_dead_on_every_channel_and_too_little_is_not_judged() {
    let silence = |rows: usize| Samples::from_values(8, vec![0.0; 8 * rows]);
    assert_eq!(fit_of(&silence(400), 200.0).unwrap().faults, [Some(Fault::Dead); 8]);
    assert_eq!(fit_of(&silence(100), 200.0), None);
}

#[test]
fn hum_that_lies_only_in_harmonics_is_named_with_its_mains() {
    let rng = &mut seeded(4, "fit");
    let rest = Samples::from_values(2, (0..4000).map(|_| gaussian(rng)).collect());
    for mains_hz in MAINS_HZ {
        let with_hum = |size: f32| {
            let harmonics = |time_s| hum(time_s, 3.0 * mains_hz) + hum(time_s, 7.0 * mains_hz);
            fit_of(&damaged(&rest, 1, 1000.0, |time_s, value| value + size * harmonics(time_s)), 1000.0)
                .unwrap()
        };
        assert!(with_hum(2.0).is_good());
        assert!(with_hum(2.0).hum_remark().unwrap().contains(&format!("{mains_hz} Hz or its harmonics")));
        assert_eq!(with_hum(20.0).faults, [None, Some(Fault::Humming)]);
    }
    assert_eq!(fit_of(&rest, 1000.0).unwrap().hum_remark(), None);
}

#[test]
fn a_board_is_judged_by_its_own_range_and_an_envelope_may_rest_at_zero() {
    let rng = &mut seeded(5, "fit");
    let rows = (0..500).flat_map(|_| [(512.0 + 3.0 * gaussian(rng)).round(), 1023.0, 0.0]);
    let samples = Samples::from_values(3, rows.collect());
    let board = Sensor { electrodes: Electrodes::Separate, limits: Some([0.0, 1023.0]), is_envelope: false };
    let expected = format!("channels 4, 6: clipping; {}", Fault::Clipping.remedy(Electrodes::Separate));
    assert_eq!(advice(Fit::of(&samples, 250.0, board), &[0, 3, 5], board.electrodes), [expected]);
    let faults = Fit::of(&samples, 250.0, Sensor { is_envelope: true, ..board }).unwrap().faults;
    assert_eq!(faults, [None, Some(Fault::Clipping), None]);
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        folder.read_dir().into_iter().flatten().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// Every 2 s of rest in myo-readings-dataset that starts at least 1 s after its cue, without overlap.
fn resting_windows() -> Vec<Samples> {
    let root = PathBuf::from(std::env::var("MYOARCADE_DATASETS").unwrap()).join("readings");
    let mut windows = Vec::new();
    for file in entries(&root).iter().flat_map(|wearing| entries(wearing)) {
        let parse = |line: &str| line.split(',').map(|cell| cell.trim().parse().unwrap()).collect();
        let rows: Vec<Vec<f32>> = std::fs::read_to_string(file).unwrap().lines().map(parse).collect();
        for rest in rows.split(|row| row[8] != 0.0).filter_map(|rest| rest.get(200..)) {
            let values = |window: &[Vec<f32>]| window.iter().flat_map(|row| &row[..8]).copied().collect();
            windows.extend(rest.chunks_exact(400).map(|window| Samples::from_values(8, values(window))));
        }
    }
    windows
}

#[test]
#[ignore = "needs the data sets"]
fn real_resting_arms_pass_and_faults_injected_into_them_are_caught() {
    let (windows, rng) = (resting_windows(), &mut seeded(3, "fit"));
    assert!(windows.len() > 1000);
    let percent = |count: usize| 100.0 * count as f64 / windows.len() as f64;
    let alarms = windows.iter().filter(|window| !fit_of(window, 200.0).unwrap().is_good()).count();
    println!("false alarms: {alarms} of {} windows, {:.1}%", windows.len(), percent(alarms));
    assert!(percent(alarms) < 3.0);
    for fault in Fault::ALL {
        let is_caught = |&(index, window): &(usize, &Samples)| {
            fit_of(&injected(fault, window, index % 8, rng), 200.0).unwrap().faults[index % 8] == Some(fault)
        };
        let caught = windows.iter().enumerate().filter(is_caught).count();
        println!("{}: {:.1}% named", fault.name(), percent(caught));
        assert!(percent(caught) > 90.0, "{fault:?}");
    }
}
