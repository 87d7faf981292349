//! As much of BlueZ as btleplug uses, on a private bus.

use std::collections::HashMap;
use std::ffi::CString;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use dbus::arg::{PropMap, RefArg, Variant};
use dbus::blocking::Connection;
use dbus::channel::Channel;
use dbus::{Message, MessageType};

use super::band::{BATTERY, Band, COMMAND, EMG, FIRMWARE};
use super::{Bands, Plug};
use crate::process::Process;

const ADAPTER: &str = "/org/bluez/hci0";
const DEVICE_INTERFACE: &str = "org.bluez.Device1";
const CHARACTERISTIC_INTERFACE: &str = "org.bluez.GattCharacteristic1";
/// Each characteristic's handle, service and own short UUID.
const GATT: [(u16, u16, u16); 7] = [
    (BATTERY, 0x180f, 0x2a19),
    (FIRMWARE, 0x0001, 0x0201),
    (COMMAND, 0x0001, 0x0401),
    (EMG[0], 0x0005, 0x0105),
    (EMG[1], 0x0005, 0x0205),
    (EMG[2], 0x0005, 0x0305),
    (EMG[3], 0x0005, 0x0405),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Adapter {
    On,
    Off,
    Missing,
}

/// Starts a bus of our own at `socket`. `policy` is added to rules that allow everything.
pub fn start_bus(socket: &Path, policy: &str) -> Process {
    let config = socket.with_extension("conf");
    let allow = r#"<allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>"#;
    let listen = format!("<listen>unix:path={}</listen>", socket.display());
    let text =
        format!(r#"<busconfig>{listen}<policy context="default">{allow}{policy}</policy></busconfig>"#);
    std::fs::write(&config, text).unwrap();
    let mut command = Command::new("dbus-daemon");
    command.args(["--nofork", "--print-address", "--config-file"]).arg(config);
    let mut daemon =
        command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect("install dbus-daemon");
    BufReader::new(daemon.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    Process::adopt(daemon)
}

pub fn serve(socket: &Path, bands: &Bands, adapter: &Arc<Mutex<Adapter>>) -> Plug {
    let mut channel = Channel::open_private(&format!("unix:path={}", socket.display())).unwrap();
    channel.register().unwrap();
    let bus = Connection::from(channel);
    bus.request_name("org.bluez", false, false, true).unwrap();
    let (bands, adapter) = (Arc::clone(bands), Arc::clone(adapter));
    let mut bluez = Bluez { adapter: Adapter::On, scan: None, output: Vec::new() };
    Plug::running(move || {
        let _ = bus.channel().read_write(Some(Duration::from_millis(3)));
        let bands = &mut *bands.lock().unwrap();
        bluez.adapter = *adapter.lock().unwrap();
        for call in std::iter::from_fn(|| bus.channel().pop_message()) {
            if call.msg_type() == MessageType::MethodCall {
                let reply = bluez.answer(&call, bands).unwrap_or_else(|| {
                    call.error(&"org.bluez.Error.Failed".into(), &CString::new("Not connected").unwrap())
                });
                bluez.output.push(reply);
            }
        }
        bands.iter_mut().for_each(|band| bluez.pass_on(band));
        if bluez.scan.is_some_and(|last| last.elapsed() > Duration::from_millis(100)) {
            bluez.scan = Some(Instant::now());
            for band in bands.iter().filter(|band| band.advertises()) {
                bluez.change(&device_path(band), DEVICE_INTERFACE, "RSSI", i16::from(band.rssi_dbm));
            }
        }
        for message in bluez.output.drain(..) {
            // The bus is gone once the test is over.
            let _ = bus.channel().send(message);
        }
    })
}

fn uuid(short: u16) -> String {
    match short {
        0x1000.. => format!("0000{short:04x}-0000-1000-8000-00805f9b34fb"),
        _ => format!("d506{short:04x}-a904-deb9-4748-2c7f4a124842"),
    }
}

fn device_path(band: &Band) -> String {
    format!("{ADAPTER}/dev_{}", band.id().replace(':', "_"))
}

fn characteristic_path(band: &Band, handle: u16) -> String {
    let (_, service, _) = GATT.iter().find(|entry| entry.0 == handle).unwrap();
    format!("{}/service{service:04x}/char{handle:04x}", device_path(band))
}

macro_rules! properties {
    ($($name:expr => $value:expr),* $(,)?) => {
        PropMap::from([$(($name.to_owned(), Variant(Box::new($value) as Box<dyn RefArg>))),*])
    };
}

struct Bluez {
    adapter: Adapter,
    /// While scanning, when advertisements were last passed on.
    scan: Option<Instant>,
    output: Vec<Message>,
}

impl Bluez {
    fn change(&mut self, path: &str, interface: &str, name: &str, value: impl RefArg + 'static) {
        let signal =
            Message::new_signal(path, "org.freedesktop.DBus.Properties", "PropertiesChanged").unwrap();
        self.output.push(signal.append3(interface, properties! { name => value }, Vec::<String>::new()));
    }

    fn pass_on(&mut self, band: &mut Band) {
        let Some(due) = band.advance() else {
            return self.change(&device_path(band), DEVICE_INTERFACE, "Connected", false);
        };
        for (handle, value) in due {
            self.change(&characteristic_path(band, handle), CHARACTERISTIC_INTERFACE, "Value", value);
        }
    }

    /// Every object by its path, with its one interface. Bands out of reach stay listed, as BlueZ caches them.
    fn objects(&self, bands: &[Band]) -> HashMap<String, (&'static str, PropMap)> {
        let mut objects = HashMap::new();
        let text = str::to_owned;
        if self.adapter != Adapter::Missing {
            let adapter = properties! {
                "Address" => text("00:11:22:33:44:55"), "AddressType" => text("public"), "Name" => text("test"),
                "Alias" => text("test"), "Powered" => self.adapter == Adapter::On,
                "Discovering" => self.scan.is_some(), "Modalias" => text("usb:v1D6Bp0246d0552"),
            };
            objects.insert(text(ADAPTER), ("org.bluez.Adapter1", adapter));
        }
        for band in bands {
            let mut device = properties! {
                "Address" => band.id(), "AddressType" => text("public"), "Name" => band.name.clone(),
                "UUIDs" => vec![uuid(1)], "Connected" => band.is_connected(),
                "ServicesResolved" => band.is_connected(), "Paired" => false, "Bonded" => false,
                "Trusted" => false, "Blocked" => false, "LegacyPairing" => false,
            };
            if self.scan.is_some() && band.advertises() {
                device.extend(properties! { "RSSI" => i16::from(band.rssi_dbm) });
            }
            objects.insert(device_path(band), (DEVICE_INTERFACE, device));
            for &(handle, service, own) in GATT.iter().filter(|_| band.is_connected()) {
                let path = characteristic_path(band, handle);
                let service = properties! { "UUID" => uuid(service), "Primary" => true };
                objects.insert(text(path.rsplit_once('/').unwrap().0), ("org.bluez.GattService1", service));
                let flags = ["read", "write", "write-without-response", "notify"].map(text).to_vec();
                objects.insert(
                    path,
                    (CHARACTERISTIC_INTERFACE, properties! { "UUID" => uuid(own), "Flags" => flags }),
                );
            }
        }
        objects
    }

    fn answer(&mut self, call: &Message, bands: &mut [Band]) -> Option<Message> {
        let (path, member, reply) = (call.path()?.to_string(), call.member()?, call.method_return());
        let mut objects = self.objects(bands);
        let band = bands.iter_mut().find(|band| path.starts_with(&device_path(band)));
        let handle = || u16::from_str_radix(path.rsplit_once("/char")?.1, 16).ok();
        match &*member {
            "GetManagedObjects" => {
                let entry = |(path, interface)| (dbus::Path::from(path), HashMap::from([interface]));
                return Some(reply.append1(objects.into_iter().map(entry).collect::<HashMap<_, _>>()));
            }
            "Introspect" => {
                let children =
                    objects.keys().filter_map(|child| child.rsplit_once('/').filter(|split| split.0 == path));
                let nodes: String = children.map(|(_, name)| format!(r#"<node name="{name}"/>"#)).collect();
                return Some(reply.append1(format!("<node>{nodes}</node>")));
            }
            "GetAll" => return Some(reply.append1(objects.remove(&path)?.1)),
            "Get" => {
                return Some(reply.append1(objects.remove(&path)?.1.remove(call.get2::<&str, &str>().1?)?));
            }
            "Set" | "SetDiscoveryFilter" => {}
            "StartDiscovery" => self.scan = Some(Instant::now()),
            "StopDiscovery" => self.scan = None,
            "Connect" => band?.connect().then(|| self.change(&path, DEVICE_INTERFACE, "Connected", true))?,
            "Disconnect" => {
                band.filter(|band| band.is_connected())?.disconnect();
                self.change(&path, DEVICE_INTERFACE, "Connected", false);
            }
            "ReadValue" => {
                let value = band.filter(|band| band.is_connected())?.read(handle()?);
                self.change(&path, CHARACTERISTIC_INTERFACE, "Value", value.clone());
                return Some(reply.append1(value));
            }
            "StartNotify" => band.filter(|band| band.is_connected())?.subscribe(handle()?),
            "WriteValue" => {
                assert_eq!(handle(), Some(COMMAND), "undocumented write");
                let (bytes, options): (Vec<u8>, PropMap) = call.read2().ok()?;
                let with_response = options.get("type").and_then(RefArg::as_str) == Some("request");
                band.filter(|band| band.is_connected())?.order(&bytes, with_response);
            }
            other => panic!("unexpected call {other}"),
        }
        Some(reply)
    }
}
