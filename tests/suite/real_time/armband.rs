//! `record` and `devices` against fake bands, on both links.

use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::fakes::band::{Band, NEVER_SLEEP, SLEEP, STOP, STREAM, number_of};
use crate::fakes::bluez::{Adapter, Peripheral, start_bus};
use crate::fakes::dongle::terminal_at;
use crate::fakes::{Room, Via, on_both_links};
use crate::process::Process;
use crate::support::Sandbox;

on_both_links!(
    samples_arrive_whole_while_the_reader_of_the_queue_stalls,
    samples_arrive_whole_while_the_whole_process_stalls,
    a_dropped_link_resumes_and_leaves_a_gap,
    a_silent_link_is_made_anew,
    a_dropped_link_never_resumes_on_another_band,
    odd_packets_are_counted_and_swapped_ones_put_back,
    a_low_rate_and_a_low_battery_are_reported,
    of_several_bands_only_the_chosen_one_is_connected,
    an_absent_band_is_reported,
    a_band_left_connected_by_a_crash_is_taken_over,
);

/// The whole rows written so far, each as its time and values.
pub fn recorded_rows(table: &Path) -> Vec<(f64, Vec<f64>)> {
    let text = std::fs::read_to_string(table).unwrap_or_default();
    let row = |line: &str| {
        let mut cells = line.split(',').filter_map(|cell| cell.trim().parse().ok());
        (cells.next().unwrap(), cells.collect())
    };
    text.split_inclusive('\n').skip(1).filter(|line| line.ends_with('\n')).map(row).collect()
}

fn room(via: Via) -> Room {
    Room::new(via, vec![Band::new("Ann", 1)])
}

fn record(room: &Room, source: &str) -> Process {
    let args =
        ["record", "--source", source, "--seconds", "600", "--wait", "200", "--out", "emg.csv", "--json"];
    Process::start(&mut room.command(&args))
}

fn numbers(room: &Room) -> Vec<u64> {
    recorded_rows(&room.sandbox.path("emg.csv")).iter().map(|(_, values)| number_of(values)).collect()
}

fn await_rows(room: &Room, recorder: &mut Process, more: usize) {
    let wanted = numbers(room).len() + more;
    recorder.until("more rows", |_| (numbers(room).len() >= wanted).then_some(()));
}

fn interrupt(recorder: &mut Process) -> Value {
    recorder.signal("INT");
    recorder.json()
}

/// The places at which the next number is not one more.
fn breaks(numbers: &[u64]) -> Vec<usize> {
    assert!(numbers.is_sorted_by(|earlier, later| earlier < later), "repeated or out of order");
    (1..numbers.len()).filter(|&place| numbers[place] != numbers[place - 1] + 1).collect()
}

fn samples_arrive_whole_while_the_reader_of_the_queue_stalls(via: Via) {
    let room = room(via);
    // Opening a pipe blocks the command's loop until somebody reads it.
    assert!(Command::new("mkfifo").arg(room.sandbox.path("pipe")).status().unwrap().success());
    let args =
        ["record", "--source", room.source(), "--seconds", "3", "--wait", "200", "--out", "pipe", "--json"];
    let mut recorder = Process::start(&mut room.command(&args));
    recorder.says("recording from Ann 22:01");
    std::thread::sleep(Duration::from_secs(2));
    room.sandbox.write("emg.csv", std::fs::read(room.sandbox.path("pipe")).unwrap());
    let (summary, numbers) = (recorder.json(), numbers(&room));
    assert_eq!(breaks(&numbers), [0; 0]);
    assert_eq!(numbers.len() as u64 + summary["lost_samples"].as_u64().unwrap(), 600);
    assert_eq!((&summary["firmware"], &summary["battery_percent"]), (&json!("1.5.1970.2"), &json!(80)));
    assert_eq!(room.bands()[0].commands, [NEVER_SLEEP, STREAM, STOP, SLEEP]);
    assert!(!room.bands()[0].is_connected());
}

fn samples_arrive_whole_while_the_whole_process_stalls(via: Via) {
    let room = room(via);
    let mut recorder = record(&room, &room.source_of(0));
    await_rows(&room, &mut recorder, 100);
    recorder.signal("STOP");
    std::thread::sleep(Duration::from_secs(2));
    recorder.signal("CONT");
    await_rows(&room, &mut recorder, 600);
    println!("{}", interrupt(&mut recorder));
    assert_eq!(breaks(&numbers(&room)), [0; 0]);
    assert_eq!(room.bands()[0].commands, [NEVER_SLEEP, STREAM, STOP, SLEEP]);
}

fn a_dropped_link_resumes_and_leaves_a_gap(via: Via) {
    let room = room(via);
    let mut recorder = record(&room, &room.source_of(0));
    await_rows(&room, &mut recorder, 100);
    room.bands()[0].in_reach = false;
    recorder.says("the link to the armband dropped");
    std::thread::sleep(Duration::from_secs(1));
    room.bands()[0].in_reach = true;
    let back = Instant::now();
    await_rows(&room, &mut recorder, 1);
    println!("resumed {:?} after the band was back", back.elapsed());
    await_rows(&room, &mut recorder, 200);
    assert!(interrupt(&mut recorder)["lost_samples"].as_u64().unwrap() >= 190);

    let [gap] = breaks(&numbers(&room))[..] else { panic!("one gap was expected") };
    let rows = recorded_rows(&room.sandbox.path("emg.csv"));
    assert!(rows[gap].0 - rows[gap - 1].0 > 0.95, "the gap must show in time_s");
    assert!(rows.is_sorted_by(|earlier, later| earlier.0 < later.0));
    assert_eq!(room.bands()[0].commands, [NEVER_SLEEP, STREAM, NEVER_SLEEP, STREAM, STOP, SLEEP]);
}

fn a_silent_link_is_made_anew(via: Via) {
    let room = room(via);
    let mut recorder = record(&room, &room.source_of(0));
    await_rows(&room, &mut recorder, 20);
    room.bands()[0].stalled = true;
    let stalled = Instant::now();
    recorder.says("connected but sends no EMG");
    await_rows(&room, &mut recorder, 20);
    println!("resumed {:?} after the stall began", stalled.elapsed());
    assert_eq!(breaks(&numbers(&room)).len(), 1);
}

fn a_dropped_link_never_resumes_on_another_band(via: Via) {
    let room = room(via);
    let mut recorder = record(&room, room.source());
    await_rows(&room, &mut recorder, 20);
    room.bands()[0].in_reach = false;
    room.bands().push(Band::new("Bob", 2));
    recorder.says("the armband C4:2F:90:11:22:01 is not in reach");
    assert_eq!(room.bands()[1].connections, 0);
}

fn odd_packets_are_counted_and_swapped_ones_put_back(via: Via) {
    let room = room(via);
    room.bands()[0].erratic = true;
    let mut recorder = record(&room, &room.source_of(0));
    await_rows(&room, &mut recorder, 500);
    assert!(interrupt(&mut recorder)["skipped_packets"].as_u64().unwrap() >= 2);
    let numbers = numbers(&room);
    // The recording may have ended between two swapped packets.
    assert_eq!(breaks(&numbers[..numbers.len() - 2]), [0; 0]);
}

fn a_low_rate_and_a_low_battery_are_reported(via: Via) {
    let room = room(via);
    room.bands()[0].working = [true, false, false, false];
    room.bands()[0].battery_percent = 15;
    let mut recorder = record(&room, &room.source_of(0));
    await_rows(&room, &mut recorder, 170);
    let summary = interrupt(&mut recorder);
    assert!(summary["lost_samples"].as_u64() > summary["samples"].as_u64());
    assert!(
        recorder.stderr().contains("of 200 samples a second arrive; move closer"),
        "{}",
        recorder.stderr()
    );
    assert!(recorder.stderr().contains("battery is at 15%"));
}

fn of_several_bands_only_the_chosen_one_is_connected(via: Via) {
    let room = Room::new(via, vec![Band::new("Ann", 1), Band::new("B\x1b[2Job", 2), Band::new("Gone", 3)]);
    room.bands()[1].rssi_dbm = -71;
    room.bands()[2].in_reach = false;
    let listing = Process::start(&mut room.command(&["devices", "--port", "port", "--json"])).json();
    let found =
        listing[if via == Via::Bluetooth { "bluetooth" } else { "dongle" }]["found"].as_array().unwrap();
    assert_eq!(found.len(), 2, "{listing}");
    assert!(found.contains(&json!({ "source": room.source_of(1), "name": "B[2Job 22:02", "rssi_dbm": -71 })));

    let mut undecided = record(&room, room.source());
    undecided.says("2 armbands are in reach");
    undecided.signal("INT");
    assert!(undecided.failure().contains("nothing was recorded"));
    await_rows(&room, &mut record(&room, &room.source_of(1).to_lowercase()), 20);
    assert_eq!(room.bands().iter().map(|band| band.connections).collect::<Vec<_>>(), [0, 1, 0]);
}

fn refusal(mut command: Command, source: &str) -> String {
    Process::start(command.args(["--source", source, "--seconds", "1", "--out", "emg.csv"])).failure()
}

fn an_absent_band_is_reported(via: Via) {
    let room = room(via);
    room.bands()[0].in_reach = false;
    let message = refusal(room.command(&["record"]), room.source());
    assert!(message.contains("no armband is in reach\n  move the band to wake it"), "{message}");
    assert!(!room.sandbox.path("emg.csv").exists());
}

fn a_band_left_connected_by_a_crash_is_taken_over(via: Via) {
    let room = room(via);
    await_rows(&room, &mut record(&room, &room.source_of(0)), 20);
    assert!(room.bands()[0].is_connected());
    std::fs::remove_file(room.sandbox.path("emg.csv")).unwrap();
    await_rows(&room, &mut record(&room, &room.source_of(0)), 20);
}

#[test]
fn a_band_streams_where_bluez_hides_its_battery() {
    let room = room(Via::Bluetooth);
    room.bands()[0].hides_battery = true;
    let mut recorder = record(&room, &room.source_of(0));
    await_rows(&room, &mut recorder, 20);
    assert_eq!(interrupt(&mut recorder)["battery_percent"], Value::Null);
}

#[test]
fn a_dongle_can_be_unplugged_and_plugged_in_again() {
    let mut room = room(Via::Dongle);
    let mut recorder = record(&room, &room.source_of(0));
    await_rows(&room, &mut recorder, 20);
    room.plug = None;
    recorder.says("warning: ");
    room.bands()[0].disconnect();
    room.plug_in();
    await_rows(&room, &mut recorder, 20);
    assert_eq!(room.bands()[0].connections, 2);
}

#[test]
fn bluetooth_that_is_off_is_named_and_then_used_once_it_is_on() {
    let room = room(Via::Bluetooth);
    *room.adapter.lock().unwrap() = Adapter::Missing;
    let mut recorder = record(&room, "myo");
    recorder.says("no Bluetooth adapter\n  plug in a Bluetooth 4.0 adapter");
    *room.adapter.lock().unwrap() = Adapter::Off;
    recorder.says("Bluetooth is switched off\n  switch it on");
    *room.adapter.lock().unwrap() = Adapter::On;
    await_rows(&room, &mut recorder, 20);
}

#[test]
fn bluetooth_without_bluez_or_without_permission_is_named() {
    let room = Room::new(Via::Dongle, Vec::new());
    assert!(refusal(room.command(&["record"]), "myo").contains("systemctl start bluetooth"));
    let _bus = start_bus(&room.sandbox.path("bus"), r#"<deny send_destination="org.bluez"/>"#);
    let _bluez = crate::fakes::bluez::serve(&room.sandbox.path("bus"), &room.bands, &room.adapter);
    let message = refusal(room.command(&["record"]), "myo");
    assert!(message.contains("no permission to use Bluetooth\n  join the bluetooth group"), "{message}");
}

#[test]
fn a_port_that_is_missing_busy_or_mute_is_named() {
    let sandbox = Sandbox::new();
    let refused = |source| refusal(sandbox.command(&["record"]), source);
    assert!(refused("dongle:port").contains("connect the dongle"));
    assert!(refused("dongle:port@12").contains("not the address of an armband"));
    let _terminal = terminal_at(&sandbox.path("port"));
    assert!(refused("dongle:port").contains("the dongle does not answer"));
    let _rival = serialport::new(sandbox.path("port").to_str().unwrap(), 9600).open().unwrap();
    assert!(refused("dongle:port").contains("quit Myo Connect"));
}

#[test]
fn a_port_without_permission_is_named() {
    use std::os::unix::fs::PermissionsExt;
    let sandbox = Sandbox::new();
    sandbox.write("port", "");
    std::fs::set_permissions(sandbox.path("port"), std::fs::Permissions::from_mode(0o000)).unwrap();
    let mut command = sandbox.command(&["record"]);
    // Root may open anything, so a copy that anybody can reach runs as nobody.
    if sandbox.path("port").metadata().unwrap().uid() == 0 {
        std::fs::set_permissions(sandbox.path(""), std::fs::Permissions::from_mode(0o755)).unwrap();
        assert!(
            Command::new("cp")
                .arg(command.get_program())
                .arg(sandbox.path("copy"))
                .status()
                .unwrap()
                .success()
        );
        command = Command::new(sandbox.path("copy"));
        command.arg("record").current_dir(sandbox.path("")).uid(65534);
    }
    let message = refusal(command, "dongle:port");
    assert!(message.contains("Permission denied") && message.contains("dialout"), "{message}");
}

#[test]
fn devices_says_what_stands_in_the_way_of_each_kind() {
    let text = Sandbox::new().ok(&["devices", "--port", "port"]);
    for words in ["Bluetooth is not available", "cannot open the dongle", "add --lsl"] {
        assert!(text.contains(words), "{text}");
    }
}
