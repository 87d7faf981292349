//! A desktop's screen saver, on the sandbox's own session bus.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use dbus::blocking::Connection;

use super::{FakeThread, bluez};
use crate::process::Process;
use crate::support::Sandbox;

const SERVICE: &str = "org.freedesktop.ScreenSaver";

pub struct ScreenSaver {
    /// The connections that have asked for the display to stay on.
    clients: Arc<Mutex<Vec<String>>>,
    observer: Connection,
    _plug: FakeThread,
    _bus: Process,
}

impl ScreenSaver {
    pub fn start(sandbox: &Sandbox) -> Self {
        let socket = sandbox.path("session-bus");
        let _bus = bluez::start_bus(&socket, "");
        let connect = || Connection::new_address(&format!("unix:path={}", socket.display())).unwrap();
        let (service, clients) = (connect(), Arc::<Mutex<Vec<String>>>::default());
        service.request_name(SERVICE, false, false, true).unwrap();
        let noted = Arc::clone(&clients);
        let _plug = FakeThread::running(move || {
            let _ = service.channel().read_write(Some(Duration::from_millis(20)));
            for call in std::iter::from_fn(|| service.channel().pop_message()) {
                if call.member().as_deref() == Some("Inhibit") && call.read2::<&str, &str>().is_ok() {
                    noted.lock().unwrap().push(call.sender().unwrap().to_string());
                    let _ = service.channel().send(call.method_return().append1(1_u32));
                }
            }
        });
        Self { clients, observer: connect(), _plug, _bus }
    }

    /// A request ends when its client leaves the bus.
    pub fn is_inhibited(&self) -> bool {
        let bus = self.observer.with_proxy("org.freedesktop.DBus", "/", Duration::from_secs(30));
        let (names,): (Vec<String>,) = bus.method_call("org.freedesktop.DBus", "ListNames", ()).unwrap();
        self.clients.lock().unwrap().iter().any(|client| names.contains(client))
    }
}
