//! As much of BlueZ as btleplug and bleak use, on a private bus.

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

use super::FakeThread;
use crate::process::Process;

const ADAPTER: &str = "/org/bluez/hci0";
const DEVICE_INTERFACE: &str = "org.bluez.Device1";
const CHARACTERISTIC_INTERFACE: &str = "org.bluez.GattCharacteristic1";

/// A band, as BlueZ sees it.
pub trait Peripheral: Send + 'static {
    /// Its address, name, signal strength in dBm and advertised service.
    fn advertisement(&self) -> (String, String, i8, String);
    /// Each characteristic's handle, service and own UUID.
    fn gatt(&self) -> Vec<(u16, String, String)>;
    fn is_connected(&self) -> bool;
    fn advertises(&self) -> bool;
    fn connect(&mut self) -> bool;
    fn disconnect(&mut self);
    fn read(&self, handle: u16) -> Vec<u8>;
    fn subscribe(&mut self, handle: u16);
    fn write(&mut self, handle: u16, bytes: &[u8], with_response: bool);
    /// The notifications due by now, as handle and value. None means that the link has just dropped.
    fn advance(&mut self) -> Option<Vec<(u16, Vec<u8>)>>;
}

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

pub fn serve(
    socket: &Path,
    bands: &Arc<Mutex<Vec<impl Peripheral>>>,
    adapter: &Arc<Mutex<Adapter>>,
) -> FakeThread {
    let mut channel = Channel::open_private(&format!("unix:path={}", socket.display())).unwrap();
    channel.register().unwrap();
    let bus = Connection::from(channel);
    bus.request_name("org.bluez", false, false, true).unwrap();
    let (bands, adapter) = (Arc::clone(bands), Arc::clone(adapter));
    let mut bluez = Bluez { adapter: Adapter::On, scan: None, output: Vec::new() };
    FakeThread::running(move || {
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
                bluez.change(&device_path(band), DEVICE_INTERFACE, "RSSI", i16::from(band.advertisement().2));
            }
        }
        for message in bluez.output.drain(..) {
            // The bus is gone once the test is over.
            let _ = bus.channel().send(message);
        }
    })
}

fn device_path(band: &impl Peripheral) -> String {
    format!("{ADAPTER}/dev_{}", band.advertisement().0.replace(':', "_"))
}

/// A service's path has the handle of its first characteristic.
fn characteristic_path(band: &impl Peripheral, handle: u16) -> Option<String> {
    let gatt = band.gatt();
    let (_, service, _) = gatt.iter().find(|entry| entry.0 == handle)?;
    let (first, ..) = gatt.iter().find(|entry| entry.1 == *service)?;
    Some(format!("{}/service{:04x}/char{handle:04x}", device_path(band), first - 1))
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

    /// Tells of a new connection and of the services behind it.
    fn announce(&mut self, device_at: &str, bands: &[impl Peripheral]) {
        self.change(device_at, DEVICE_INTERFACE, "Connected", true);
        let mut objects = Vec::from_iter(self.objects(bands));
        objects.sort_by(|first, second| first.0.cmp(&second.0));
        for (path, interface) in
            objects.into_iter().filter(|(path, _)| path.starts_with(&format!("{device_at}/")))
        {
            let signal =
                Message::new_signal("/", "org.freedesktop.DBus.ObjectManager", "InterfacesAdded").unwrap();
            self.output.push(signal.append2(dbus::Path::from(path), HashMap::from([interface])));
        }
        self.change(device_at, DEVICE_INTERFACE, "ServicesResolved", true);
    }

    fn pass_on(&mut self, band: &mut impl Peripheral) {
        let Some(due) = band.advance() else {
            return self.change(&device_path(band), DEVICE_INTERFACE, "Connected", false);
        };
        for (handle, value) in due {
            self.change(
                &characteristic_path(band, handle).unwrap(),
                CHARACTERISTIC_INTERFACE,
                "Value",
                value,
            );
        }
    }

    /// Every object by its path, with its one interface. Bands out of reach stay listed, as BlueZ caches them.
    fn objects(&self, bands: &[impl Peripheral]) -> HashMap<String, (&'static str, PropMap)> {
        let mut objects = HashMap::new();
        let text = str::to_owned;
        if self.adapter != Adapter::Missing {
            let adapter = properties! {
                "Address" => text("00:11:22:33:44:55"), "AddressType" => text("public"), "Name" => text("test"),
                "Alias" => text("test"), "Powered" => self.adapter == Adapter::On,
                "Discovering" => self.scan.is_some(), "Modalias" => text("usb:v1D6Bp0246d0552"),
                "Roles" => vec![text("central")],
            };
            objects.insert(text(ADAPTER), ("org.bluez.Adapter1", adapter));
        }
        for band in bands {
            let ((address, name, rssi_dbm, advertised), device_at) =
                (band.advertisement(), device_path(band));
            let mut device = properties! {
                "Address" => address, "AddressType" => text("public"), "Name" => name.clone(), "Alias" => name,
                "Adapter" => dbus::Path::from(ADAPTER), "UUIDs" => vec![advertised], "Connected" => band.is_connected(),
                "ServicesResolved" => band.is_connected(), "Paired" => false, "Bonded" => false,
                "Trusted" => false, "Blocked" => false, "LegacyPairing" => false,
            };
            if self.scan.is_some() && band.advertises() {
                device.extend(properties! { "RSSI" => i16::from(rssi_dbm) });
            }
            objects.insert(device_at.clone(), (DEVICE_INTERFACE, device));
            for (handle, service, own) in band.gatt().into_iter().filter(|_| band.is_connected()) {
                let path = characteristic_path(band, handle).unwrap();
                let service_at = text(path.rsplit_once('/').unwrap().0);
                let service = properties! { "UUID" => service, "Primary" => true, "Device" => dbus::Path::from(device_at.clone()) };
                objects.insert(service_at.clone(), ("org.bluez.GattService1", service));
                let flags = ["read", "write", "write-without-response", "notify"].map(text).to_vec();
                let characteristic = properties! { "UUID" => own, "Flags" => flags, "Service" => dbus::Path::from(service_at) };
                objects.insert(path, (CHARACTERISTIC_INTERFACE, characteristic));
            }
        }
        objects
    }

    fn answer(&mut self, call: &Message, bands: &mut [impl Peripheral]) -> Option<Message> {
        let (path, member, reply) = (call.path()?.to_string(), call.member()?, call.method_return());
        let mut objects = self.objects(bands);
        let band = bands.iter_mut().find(|band| path.starts_with(&device_path(&**band)));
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
            "Set" | "SetDiscoveryFilter" | "StopNotify" => {}
            "StartDiscovery" => self.scan = Some(Instant::now()),
            "StopDiscovery" => self.scan = None,
            "Connect" => band?.connect().then(|| self.announce(&path, bands))?,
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
                let (bytes, options): (Vec<u8>, PropMap) = call.read2().ok()?;
                let with_response = options.get("type").and_then(RefArg::as_str) == Some("request");
                band.filter(|band| band.is_connected())?.write(handle()?, &bytes, with_response);
            }
            other => panic!("unexpected call {other}"),
        }
        Some(reply)
    }
}
