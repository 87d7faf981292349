//! Devices for the real binary to find, behind the real btleplug, serial and socket code.

pub mod arm;
pub mod band;
pub mod bluez;
pub mod boards;
pub mod dongle;
#[cfg(feature = "gui")]
pub mod file_manager;
pub mod gforce;
pub mod network;
pub mod rig;
#[cfg(feature = "gui")]
pub mod screen_saver;
pub mod sensor;

use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard};

use self::band::Band;
use self::bluez::Adapter;
use crate::process::Process;
use crate::support::Sandbox;

pub type Bands = Arc<Mutex<Vec<Band>>>;

/// A fake's thread, which ends when this is dropped.
pub struct FakeThread(Arc<AtomicBool>);

impl FakeThread {
    pub fn running(mut step: impl FnMut() + Send + 'static) -> Self {
        let unplugged = Arc::new(AtomicBool::new(false));
        let plug = Self(Arc::clone(&unplugged));
        std::thread::spawn(move || {
            while !unplugged.load(Ordering::Relaxed) {
                step();
            }
        });
        plug
    }
}

impl Drop for FakeThread {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Via {
    Bluetooth,
    Dongle,
}

/// A sandbox with bands in reach of one kind of link.
pub struct Room {
    pub plug: Option<FakeThread>,
    _bus: Option<Process>,
    pub sandbox: Sandbox,
    pub bands: Bands,
    pub adapter: Arc<Mutex<Adapter>>,
    via: Via,
}

impl Room {
    pub fn new(via: Via, bands: Vec<Band>) -> Self {
        let (sandbox, bands, adapter) =
            (Sandbox::new(), Arc::new(Mutex::new(bands)), Arc::new(Mutex::new(Adapter::On)));
        let bus = (via == Via::Bluetooth).then(|| bluez::start_bus(&sandbox.path("bus"), ""));
        let mut room = Self { plug: None, _bus: bus, sandbox, bands, adapter, via };
        room.plug_in();
        room
    }

    pub fn plug_in(&mut self) {
        self.plug = Some(match self.via {
            Via::Bluetooth => bluez::serve(&self.sandbox.path("bus"), &self.bands, &self.adapter),
            Via::Dongle => dongle::plug_in(&self.sandbox.path("port"), &self.bands),
        });
    }

    pub fn bands(&self) -> MutexGuard<'_, Vec<Band>> {
        self.bands.lock().unwrap()
    }

    /// The `--source` for whichever band is there.
    pub fn source(&self) -> &'static str {
        if self.via == Via::Bluetooth { "myo" } else { "dongle:port" }
    }

    /// The `--source` for one band.
    pub fn source_of(&self, index: usize) -> String {
        let separator = if self.via == Via::Bluetooth { ':' } else { '@' };
        format!("{}{separator}{}", self.source(), self.bands()[index].id())
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = self.sandbox.command(args);
        command.env("DBUS_SYSTEM_BUS_ADDRESS", format!("unix:path={}", self.sandbox.path("bus").display()));
        command
    }
}

/// Makes a test for each link out of each function of a [`Via`].
macro_rules! on_both_links {
    ($($test:ident),* $(,)?) => {
        mod bluetooth { $(#[test] fn $test() { super::$test($crate::fakes::Via::Bluetooth) })* }
        mod dongle { $(#[test] fn $test() { super::$test($crate::fakes::Via::Dongle) })* }
    };
}
pub(crate) use on_both_links;
