//! A sandbox with one fake device of any kind but the Myo, which can be unplugged.

use std::net::{Ipv4Addr, UdpSocket};
use std::process::Command;
use std::sync::atomic::{AtomicU8, Ordering};
use std::sync::{Arc, Mutex, MutexGuard};

use super::bluez::{self, Adapter};
use super::gforce::GForce;
use super::sensor::{Sensor, SharedSensor};
use super::{FakeThread, boards, network};
use crate::process::Process;
use crate::support::Sandbox;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Device {
    GForce,
    MindRove,
    Cyton,
    Chords,
    Serial,
    Trigno,
}

impl Device {
    pub const ALL: [Self; 6] =
        [Self::GForce, Self::MindRove, Self::Cyton, Self::Chords, Self::Serial, Self::Trigno];

    pub fn rate_hz(self) -> f64 {
        [500.0, 500.0, 250.0, 250.0, 400.0, 2000.0][self as usize]
    }

    /// The count that the sensor made, from the value that the product should record for it.
    pub fn count(self, value: f64) -> f64 {
        match self {
            Self::GForce => value,
            Self::MindRove => value / 0.045,
            Self::Cyton => value / 0.022_351_744,
            Self::Chords | Self::Serial => value - boards::MIDDLE,
            Self::Trigno => value / network::TRIGNO_V_A_COUNT,
        }
    }
}

/// Runs `test` for all of `cases` at once, since each mostly waits. A thread has its case's name.
pub fn side_by_side<T: std::fmt::Debug + Copy + Send>(cases: &[T], test: impl Fn(T) + Sync) {
    std::thread::scope(|scope| {
        for &case in cases {
            let test = &test;
            std::thread::Builder::new()
                .name(format!("{case:?}"))
                .spawn_scoped(scope, move || test(case))
                .unwrap();
        }
    });
}

pub struct Rig {
    plug: Option<FakeThread>,
    _bus: Option<Process>,
    pub sandbox: Sandbox,
    pub device: Device,
    pub gforce: Arc<Mutex<Vec<GForce>>>,
    pub udp_port: u16,
    /// A loopback address of its own, since the utility's ports are fixed.
    pub host: Ipv4Addr,
    sensor: SharedSensor,
}

impl Rig {
    pub fn new(device: Device) -> Self {
        Self::with(device, |_| {})
    }

    pub fn with(device: Device, prepare: impl FnOnce(&mut Sensor)) -> Self {
        static RIGS: AtomicU8 = AtomicU8::new(1);
        let (sandbox, mut sensor) = (Sandbox::new(), Sensor::new(device.rate_hz()));
        prepare(&mut sensor);
        let (sensor, [.., high, low]) = (Arc::new(Mutex::new(sensor)), std::process::id().to_be_bytes());
        let mut rig = Self {
            plug: None,
            _bus: (device == Device::GForce).then(|| bluez::start_bus(&sandbox.path("bus"), "")),
            sandbox,
            device,
            gforce: Arc::new(Mutex::new(vec![GForce::new(Arc::clone(&sensor))])),
            udp_port: UdpSocket::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port(),
            host: Ipv4Addr::new(127, high | 1, low, RIGS.fetch_add(1, Ordering::Relaxed)),
            sensor,
        };
        rig.plug_in();
        rig
    }

    pub fn sensor(&self) -> MutexGuard<'_, Sensor> {
        self.sensor.lock().unwrap()
    }

    pub fn plug_in(&mut self) {
        self.sensor().is_present = true;
        let (port, sensor) = (self.sandbox.path("port"), &self.sensor);
        self.plug = self.plug.take().or_else(|| {
            Some(match self.device {
                Device::GForce => {
                    bluez::serve(&self.sandbox.path("bus"), &self.gforce, &Arc::new(Mutex::new(Adapter::On)))
                }
                Device::MindRove => network::mindrove(self.udp_port, sensor),
                Device::Cyton => boards::cyton(&port, sensor),
                Device::Chords => boards::chords(&port, sensor),
                Device::Serial => boards::printer(&port, sensor),
                Device::Trigno => network::trigno(self.host, sensor),
            })
        });
    }

    /// A band goes out of reach, a port vanishes, and a server is closed.
    pub fn unplug(&mut self) {
        if matches!(self.device, Device::GForce | Device::MindRove) {
            self.sensor().is_present = false;
        } else {
            // The link is removed first, because another test may get the terminal's name.
            let _ = std::fs::remove_file(self.sandbox.path("port"));
            self.plug = None;
        }
    }

    pub fn source(&self) -> String {
        match self.device {
            Device::GForce => "gforce".to_owned(),
            Device::MindRove => format!("mindrove:{}", self.udp_port),
            Device::Cyton => "cyton:port".to_owned(),
            Device::Chords => "chords:port".to_owned(),
            Device::Serial => "serial:port".to_owned(),
            Device::Trigno => format!("trigno:{}", self.host),
        }
    }

    pub fn bus_address(&self) -> String {
        format!("unix:path={}", self.sandbox.path("bus").display())
    }

    /// `line` is split at its spaces.
    pub fn command(&self, line: &str) -> Command {
        let mut command = self.sandbox.command(&Vec::from_iter(line.split(' ')));
        command.env("DBUS_SYSTEM_BUS_ADDRESS", self.bus_address());
        command
    }

    /// Starts the command with this device as its source.
    pub fn start(&self, line: &str) -> Process {
        Process::start(self.command(line).args(["--source", &self.source()]))
    }
}
