//! Keeps the display on. A person who steers by EMG touches no key, so the system would otherwise lock the screen.

use crossbeam_channel::Sender;

const REASON: &str = "The armband is in use";

/// The display stays on until this is dropped, where the desktop allows it.
pub struct Awake {
    _release: Sender<()>,
}

impl Awake {
    pub fn hold() -> Self {
        let (_release, released) = crossbeam_channel::bounded(0);
        // This needs a thread, because the desktop may answer slowly and Windows ties the request to its thread.
        std::thread::spawn(move || {
            let _request = request();
            let _ = released.recv();
        });
        Self { _release }
    }
}

/// The request lasts as long as its connection. keepawake would panic here if the desktop went away first.
#[cfg(target_os = "linux")]
fn request() -> Option<dbus::blocking::Connection> {
    const SERVICE: &str = "org.freedesktop.ScreenSaver";
    let bus =
        dbus::blocking::Connection::new_address(&std::env::var("DBUS_SESSION_BUS_ADDRESS").ok()?).ok()?;
    let saver = bus.with_proxy(SERVICE, "/org/freedesktop/ScreenSaver", std::time::Duration::from_secs(5));
    let (_cookie,): (u32,) = saver.method_call(SERVICE, "Inhibit", ("myoarcade", REASON)).ok()?;
    Some(bus)
}

#[cfg(not(target_os = "linux"))]
fn request() -> Option<keepawake::KeepAwake> {
    keepawake::Builder::default().display(true).app_name("myoarcade").reason(REASON).create().ok()
}
