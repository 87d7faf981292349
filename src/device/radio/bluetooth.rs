//! A band through the computer's own Bluetooth.

use std::collections::HashMap;

use btleplug::api::{
    BDAddr, Central, CentralEvent, CentralState, CharPropFlags, Characteristic, Manager as _,
    Peripheral as _, ScanFilter, ValueNotification, WriteType,
};
use btleplug::platform::{Adapter, Manager, Peripheral, PeripheralId};
use futures::stream::BoxStream;
use futures::{StreamExt, future};
use tokio::runtime::Runtime;
use tokio::sync::mpsc::{UnboundedReceiver, unbounded_channel};
use tokio::task::JoinSet;
use tokio::time::timeout;

use super::link::{BandModel, FoundBand, Notification, Radio, SCAN_ROUND, link_dropped, link_lost};
use crate::device::prelude::*;

const CALL_WAIT: Duration = Duration::from_secs(4);
/// The first connection to a band reads all its services, which is slow.
const CONNECT_WAIT: Duration = Duration::from_secs(12);

pub struct Bluetooth {
    model: &'static BandModel,
    adapter: Option<Adapter>,
    /// The adapter's events while scanning.
    scan: Option<BoxStream<'static, CentralEvent>>,
    heard: HashMap<String, Peripheral>,
    band: Option<Peripheral>,
    /// A `None` in this queue is the disconnection.
    notifications: Option<UnboundedReceiver<Option<Notification>>>,
    forwarders: JoinSet<()>,
    /// Declared last because fields drop in order: the runtime must outlive the streams that run on it.
    runtime: Runtime,
}

impl Bluetooth {
    pub fn new(model: &'static BandModel) -> Result<Self> {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
        let runtime = runtime.map_err(|error| unavailable(&btleplug::Error::Other(error.into()), model))?;
        let (adapter, scan, heard, band, notifications, forwarders) = Default::default();
        Ok(Self { model, adapter, scan, heard, band, notifications, forwarders, runtime })
    }

    /// The bands of this make that are in reach, if Bluetooth may be started.
    pub fn survey(model: &'static BandModel, search: &Search) -> Result<Vec<NearbyDevice>> {
        if !search.uses_bluetooth {
            return Err(Error::new("not searched", "add --bluetooth to start Bluetooth"));
        }
        super::link::survey(Self::new(model)?, search.duration)
    }

    /// Some systems never answer a call to a band that has gone, so each call has a deadline.
    fn call<T>(&self, call: impl Future<Output = btleplug::Result<T>>) -> btleplug::Result<T> {
        let answer = self.runtime.block_on(async { timeout(CALL_WAIT, call).await });
        answer.unwrap_or(Err(btleplug::Error::TimedOut(CALL_WAIT)))
    }

    /// An adapter that is switched on, if there is one.
    async fn find_adapter() -> btleplug::Result<Adapter> {
        let adapters = Manager::new().await?.adapters().await?;
        for adapter in &adapters {
            if adapter.adapter_state().await? == CentralState::PoweredOn {
                return Ok(adapter.clone());
            }
        }
        adapters.into_iter().next().ok_or(btleplug::Error::NoAdapterAvailable)
    }

    /// None while Bluetooth is switched off.
    fn scan_round(&mut self) -> btleplug::Result<Option<Vec<FoundBand>>> {
        let adapter = self.adapter.take().map_or_else(|| self.call(Self::find_adapter()), Ok)?;
        let scan = self.scan.take();
        if self.call(adapter.adapter_state())? == CentralState::PoweredOff {
            // On Linux an adapter that was unplugged also looks switched off, and another may have come.
            self.adapter = (!cfg!(target_os = "linux")).then_some(adapter);
            return Ok(None);
        }
        let mut events = match scan {
            Some(events) => events,
            None => self.call(async {
                let events = adapter.events().await?;
                adapter.start_scan(ScanFilter { services: vec![self.model.service] }).await?;
                Ok(events)
            })?,
        };
        let mut ids: Vec<_> = self.runtime.block_on(async {
            let round = events.by_ref().take_until(tokio::time::sleep(SCAN_ROUND));
            round.filter_map(|event| future::ready(advertiser(event))).collect().await
        });
        ids.sort();
        ids.dedup();
        let mut bands = Vec::new();
        for id in ids {
            // A device can vanish between its advertisement and this question.
            let inspected = self.call(inspect_device(&adapter, &id, self.model.service));
            if let Ok(Some((band, peripheral))) = inspected {
                self.heard.insert(band.id.clone(), peripheral);
                bands.push(band);
            }
        }
        self.adapter = Some(adapter);
        self.scan = Some(events);
        Ok(Some(bands))
    }

    fn stop_scan(&mut self) {
        // Dropping a stream of events needs the runtime.
        let _context = self.runtime.enter();
        if let (Some(_), Some(adapter)) = (self.scan.take(), &self.adapter) {
            // A scan that cannot be stopped ends with the program.
            let _ = self.call(adapter.stop_scan());
        }
    }

    /// Moves notifications to an unbounded queue whenever the runtime runs, since Windows and macOS keep only 16.
    fn forward(&mut self, adapter: &Adapter, band: &Peripheral) -> btleplug::Result<()> {
        let id = band.id();
        let values = self.call(band.notifications())?.map(|ValueNotification { uuid, value, .. }| {
            Some(Notification { characteristic: Some(uuid), value, arrived: Instant::now() })
        });
        // The notifications do not end when the link does.
        let ends = self.call(adapter.events())?.filter_map(move |event| {
            let ended = matches!(&event, CentralEvent::DeviceDisconnected(gone) if *gone == id)
                || matches!(event, CentralEvent::StateUpdate(CentralState::PoweredOff));
            future::ready(ended.then_some(None))
        });
        // Values first, so that the last ones are not overtaken by the disconnection.
        let mut both = futures::stream::select_with_strategy(values, ends, |(): &mut ()| Default::default());
        let (sender, receiver) = unbounded_channel();
        let forwarder =
            async move { while both.next().await.is_some_and(|item| sender.send(item).is_ok()) {} };
        self.forwarders.spawn_on(forwarder, self.runtime.handle());
        self.notifications = Some(receiver);
        Ok(())
    }

    fn characteristic(&self, uuid: Uuid) -> Result<(&Peripheral, Characteristic)> {
        let found = self.band.as_ref().and_then(|band| {
            Some((band, band.characteristics().into_iter().find(|found| found.uuid == uuid)?))
        });
        found.ok_or_else(|| {
            let cause = msg!("device-band-lacks-characteristic", uuid = uuid.to_string());
            Error::new(cause, self.model.unsupported_remedy)
        })
    }
}

fn advertiser(event: CentralEvent) -> Option<PeripheralId> {
    match event {
        CentralEvent::DeviceDiscovered(id)
        | CentralEvent::DeviceUpdated(id)
        | CentralEvent::RssiUpdate { id, .. }
        | CentralEvent::ServicesAdvertisement { id, .. } => Some(id),
        _ => None,
    }
}

async fn inspect_device(
    adapter: &Adapter,
    id: &PeripheralId,
    service: Uuid,
) -> btleplug::Result<Option<(FoundBand, Peripheral)>> {
    let peripheral = adapter.peripheral(id).await?;
    let Some(found) = peripheral.properties().await?.filter(|found| found.services.contains(&service)) else {
        return Ok(None);
    };
    // The system also lists bands that it only remembers. A band that a crash left connected does not advertise.
    if found.rssi.is_none() && !peripheral.is_connected().await? {
        return Ok(None);
    }
    let id = if found.address == BDAddr::default() { id.to_string() } else { found.address.to_string() };
    let name = found.advertisement_name.or(found.local_name);
    Ok(Some((FoundBand { id, name, rssi_dbm: found.rssi }, peripheral)))
}

fn unavailable(error: &btleplug::Error, model: &BandModel) -> Error {
    let or_dongle = |remedy: Message| match model.has_dongle {
        true => msg!("device-bluetooth-or-dongle", remedy = remedy),
        false => remedy.into(),
    };
    let detail = format!("{error:?}");
    let denied =
        ["PermissionDenied", "AccessDenied", "NotAuthorized"].iter().any(|word| detail.contains(word));
    if matches!(error, btleplug::Error::NoAdapterAvailable) {
        let remedy = or_dongle(msg!("device-bluetooth-plug-in-adapter"));
        return Error::new(msg!("device-bluetooth-no-adapter"), remedy);
    }
    if denied {
        let remedy = match std::env::consts::OS {
            "linux" => msg!("device-bluetooth-allow-linux"),
            "macos" => msg!("device-bluetooth-allow-macos"),
            _ => msg!("device-bluetooth-allow-windows"),
        };
        return Error::new(msg!("device-bluetooth-denied"), remedy);
    }
    let remedy = match std::env::consts::OS {
        "linux" => msg!("device-bluetooth-start-bluez"),
        _ => msg!("device-bluetooth-restart"),
    };
    Error::new(msg!("device-bluetooth-unavailable", error = error.to_string()), or_dongle(remedy))
}

fn failed(error: btleplug::Error) -> Error {
    link_lost(msg!("device-bluetooth-failed", error = error.to_string()))
}

impl Radio for Bluetooth {
    fn model(&self) -> &'static BandModel {
        self.model
    }

    fn source(&self, id: &str) -> String {
        format!("{}:{id}", self.model.scheme)
    }

    fn scan(&mut self) -> Result<Vec<FoundBand>> {
        let heard = self.scan_round().map_err(|error| unavailable(&error, self.model))?;
        heard.ok_or_else(|| fault!("device-bluetooth-off"))
    }

    fn connect(&mut self, id: &str, cancelled: &dyn Fn() -> bool) -> Result<()> {
        self.stop_scan();
        self.band = self.heard.remove(id);
        let (Some(adapter), Some(band)) = (self.adapter.clone(), self.band.clone()) else {
            return Err(failed(btleplug::Error::DeviceNotFound));
        };
        let connect = async {
            if !band.is_connected().await? {
                band.connect().await?;
            }
            band.discover_services().await
        };
        let deadline = async {
            let start = Instant::now();
            while !cancelled() && start.elapsed() < CONNECT_WAIT {
                tokio::time::sleep(SCAN_ROUND).await;
            }
        };
        let connected = self.runtime.block_on(async {
            tokio::select! {
                connected = connect => connected,
                () = deadline => Err(btleplug::Error::TimedOut(CONNECT_WAIT)),
            }
        });
        connected.and_then(|()| self.forward(&adapter, &band)).map_err(failed)
    }

    fn read(&mut self, uuid: Uuid) -> Result<Vec<u8>> {
        let (band, characteristic) = self.characteristic(uuid)?;
        self.call(band.read(&characteristic)).map_err(failed)
    }

    fn subscribe(&mut self, uuid: Uuid) -> Result<()> {
        let (band, characteristic) = self.characteristic(uuid)?;
        self.call(band.subscribe(&characteristic)).map_err(failed)
    }

    fn write(&mut self, uuid: Uuid, value: &[u8]) -> Result<()> {
        let (band, characteristic) = self.characteristic(uuid)?;
        let write_types =
            characteristic.properties & (CharPropFlags::WRITE | CharPropFlags::WRITE_WITHOUT_RESPONSE);
        let can_respond = write_types != CharPropFlags::WRITE_WITHOUT_RESPONSE;
        let write_type = if can_respond { WriteType::WithResponse } else { WriteType::WithoutResponse };
        self.call(band.write(&characteristic, value, write_type)).map_err(failed)
    }

    fn receive(&mut self, wait: Duration) -> Result<Option<Notification>> {
        let queue = self.notifications.as_mut().ok_or_else(link_dropped)?;
        match self.runtime.block_on(async { timeout(wait, queue.recv()).await }) {
            Ok(received) => received.flatten().map(Some).ok_or_else(link_dropped),
            Err(_elapsed) => Ok(None),
        }
    }

    fn disconnect(&mut self) {
        self.stop_scan();
        self.runtime.block_on(self.forwarders.shutdown());
        self.notifications = None;
        self.heard.clear();
        if let Some(band) = self.band.take() {
            // Also after a connection that timed out, which the system would go on attempting.
            let _ = self.call(band.disconnect());
        }
    }
}
