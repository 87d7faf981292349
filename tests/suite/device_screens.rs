//! The connection screen, the fit check and the configurator, in the real window.

use std::os::unix::net::UnixListener;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::control::{Robot, replaying};
use crate::desktop::Desktop;
use crate::fakes::band::{Band, NEVER_SLEEP, SLEEP, STOP, STREAM};
use crate::fakes::bluez::Peripheral;
use crate::fakes::rig::{Device, Rig};
use crate::fakes::{Room, Via, arm, screen_saver::ScreenSaver};
use crate::support::{Sandbox, wait_for};

const VIBRATE: &[u8] = &[3, 1, 2];
const SWITCH_OFF: &[u8] = &[4, 0];

fn two_bands() -> Room {
    let room = Room::new(Via::Dongle, vec![Band::new("Ann", 1), Band::new("Bob", 2)]);
    room.bands().iter_mut().for_each(|band| drop(arm::wear(band)));
    room
}

#[test]
fn a_chosen_band_buzzes_is_remembered_and_can_be_switched_off() {
    let room = two_bands();
    let mut desktop = Desktop::open(&room.sandbox, &["--source", room.source()]);
    desktop.press("Armband");
    desktop.reach("Armband");
    // The second row of the list, once it is there.
    wait_for("the band to be chosen", || {
        desktop.click(250, 263);
        (room.bands()[1].connections > 0).then_some(())
    });
    desktop.app.until("a buzz", |_| (room.bands()[1].orders == [NEVER_SLEEP, STREAM, VIBRATE]).then_some(()));
    let settings = room.sandbox.path("data/settings.toml");
    desktop.app.until("the choice to be saved", |_| {
        std::fs::read_to_string(&settings).ok().filter(|text| text.contains(&room.source_of(1)))
    });
    desktop.picture("Armband connected", 2.0);
    // The button and then its confirmation, again if a slow frame made either miss.
    wait_for("the order to switch off", || {
        desktop.click(680, 426);
        desktop.click(425, 336);
        room.bands()[1].orders.iter().any(|order| order == SWITCH_OFF).then_some(())
    });
    assert_eq!(room.bands()[0].connections, 0);
}

#[test]
fn the_remembered_band_connects_and_the_fit_check_goes_on_only_when_the_fit_is_good() {
    let (room, touching) = (two_bands(), Arc::new(AtomicBool::new(false)));
    let mut sound = std::mem::replace(&mut room.bands()[1].signal, Box::new(|_| [0; 8]));
    let touches = Arc::clone(&touching);
    room.bands()[1].signal = Box::new(move |number| {
        let mut values = sound(number);
        values[2] *= i8::from(touches.load(Ordering::Relaxed));
        values
    });
    room.sandbox.write("data/settings.toml", format!("source = '{}'", room.source_of(1)));
    let mut desktop = Desktop::open(&room.sandbox, &[]);
    desktop.key("Return");
    desktop.reach("Fit check");
    desktop.stay("Fit check", 5.0);
    touching.store(true, Ordering::Relaxed);
    desktop.reach("Teach it your gestures");
    desktop.app.signal("INT");
    assert!(desktop.app.wait().success());
    assert_eq!(room.bands()[1].orders, [NEVER_SLEEP, STREAM, STOP, SLEEP]);
}

#[test]
fn a_day_takes_the_band_over_a_tried_simulated_arm_and_gets_past_one_dead_pod_with_the_display_on() {
    let room = two_bands();
    let saver = ScreenSaver::start(&room.sandbox);
    let mut sound = std::mem::replace(&mut room.bands()[1].signal, Box::new(|_| [0; 8]));
    room.bands()[1].signal = Box::new(move |number| {
        let mut values = sound(number);
        values[2] = 0;
        values
    });
    room.sandbox.write("list.csv", "code\nP01\n");
    room.sandbox.ok(&["import", "list.csv", "--programme", "gentle-rehabilitation"]);
    room.sandbox.write("data/settings.toml", format!("source = '{}'", room.source_of(1)));
    let mut desktop = Desktop::open(&room.sandbox, &[]);
    desktop.press("Armband");
    desktop.reach("Armband");
    desktop.app.until("the band to stream", |_| {
        room.bands()[1].orders.iter().any(|order| order == STREAM).then_some(())
    });
    wait_for("the band to be let go for the simulated arm", || {
        desktop.click(250, 381);
        (!room.bands()[1].is_connected()).then_some(())
    });
    desktop.key("Escape");
    desktop.reach("Home");
    desktop.click(250, 190);
    desktop.reach("P01, 0 of 10 days done");
    // Putting the band on wakes it.
    room.bands()[1].in_reach = true;
    desktop.app.until("the display to be free", |_| (!saver.is_inhibited()).then_some(()));
    desktop.key("Return");
    desktop.reach("Fit check");
    desktop.picture("Fit check with a dead pod", 4.0);
    desktop.reach("Teach it your gestures");
    assert!(saver.is_inhibited());
}

#[test]
fn bluetooth_is_not_started_until_a_band_is_asked_for() {
    let sandbox = Sandbox::new();
    // Starting Bluetooth begins with a call at the system's bus.
    let bus = UnixListener::bind(sandbox.path("no-bus")).unwrap();
    bus.set_nonblocking(true).unwrap();
    let mut desktop = Desktop::open(&sandbox, &[]);
    // The sound system may have called there on opening.
    while bus.accept().is_ok() {}
    desktop.press("Armband");
    desktop.reach("Armband");
    desktop.stay("Armband", 2.0);
    assert!(bus.accept().is_err());
    wait_for("Bluetooth to be started", || {
        desktop.click(70, 127);
        bus.accept().ok()
    });
}

#[test]
fn a_boards_channels_are_chosen_once_by_their_traces() {
    let rig = Rig::with(Device::Chords, |sensor| drop(arm::wire(sensor)));
    rig.sandbox.write("data/settings.toml", "source = 'chords:port'");
    let mut desktop = Desktop::open(&rig.sandbox, &[]);
    desktop.key("Return");
    desktop.reach("Channels");
    let settings = || std::fs::read_to_string(rig.sandbox.path("data/settings.toml")).unwrap();
    desktop.click(600, 250);
    desktop.click(272, 125);
    desktop.app.until("the choice to be saved", |_| {
        settings().contains("channels = \"1,3,4,5,6\"\nwaveform = \"raw\"").then_some(())
    });
    desktop.click(925, 38);
    desktop.reach("Teach it your gestures");
    desktop.quit();
    let mut next_day = Desktop::open(&rig.sandbox, &[]);
    next_day.key("Return");
    next_day.reach("Teach it your gestures");
}

#[test]
fn the_configurator_stops_on_escape_works_while_hidden_and_stops_on_quitting() {
    let robot = Robot::new();
    let sandbox = replaying(&[("flexion", 300.0)], &[robot.output()]);
    for file in ["setup.toml", "model.json", "played.csv"] {
        sandbox.write(&format!("data/{file}"), std::fs::read(sandbox.path(file)).unwrap());
    }
    let mut desktop = Desktop::open(&sandbox, &[]);
    desktop.press("Control");
    desktop.reach("Control");
    desktop.key("Return");
    desktop.reach("Control: outputs off");
    assert_eq!(robot.heard(), [""; 0]);
    desktop.key("Return");
    desktop.reach("Control: outputs ON");
    robot.awaits(&mut desktop.app, "left");
    desktop.key("Escape");
    desktop.reach("Control: outputs off");
    robot.awaits(&mut desktop.app, "halt");

    desktop.key("Return");
    desktop.reach("Control: outputs ON");
    desktop.act(&["search", "--name", "myoarcade - ", "windowunmap", "--sync"]);
    (0..20).for_each(|_| drop(robot.awaits(&mut desktop.app, "left")));
    desktop.app.signal("INT");
    assert!(desktop.app.wait().success());
    assert_eq!(robot.heard().last().unwrap(), "halt\n");
}
