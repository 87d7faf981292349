//! `devices`: what could be connected, and what stands in the way.

use std::fmt::Write;

use serde_json::Value;

use super::prelude::*;
use crate::device::{DRIVERS, Driver, NearbyDevice, Search};

#[derive(Args)]
pub struct DevicesArgs {
    /// Also ask the network for Lab Streaming Layer streams
    #[arg(long)]
    lsl: bool,
    /// Also start Bluetooth on macOS, where that needs permission; other systems always do
    #[arg(long)]
    bluetooth: bool,
    /// Also ask for a Trigno Control Utility, on this computer or on HOST
    #[arg(long, value_name = "HOST", num_args = 0..=1, default_missing_value = "127.0.0.1")]
    trigno: Option<String>,
    /// The one serial port to look at, which is asked whether it is a Myo's dongle [default: every USB port]
    #[arg(long)]
    port: Option<String>,
    /// How long to listen
    #[arg(long, default_value_t = 3, value_parser = value_parser!(u64).range(1..=600))]
    seconds: u64,
}

impl DevicesArgs {
    fn search(&self, system: &str) -> Search {
        Search {
            duration: Duration::from_secs(self.seconds),
            port: self.port.clone(),
            asks_network: self.lsl,
            trigno_host: self.trigno.clone(),
            // macOS aborts a program that may not use Bluetooth, which would hide every other device too.
            uses_bluetooth: self.bluetooth || system != "macos",
        }
    }
}

struct Finding {
    key: &'static str,
    title: &'static str,
    devices: Result<Vec<NearbyDevice>>,
}

pub fn run(global: &Global, args: &DevicesArgs) -> Result<()> {
    let search = args.search(std::env::consts::OS);
    let findings: Vec<_> = std::thread::scope(|scope| {
        let search = &search;
        let threads: Vec<_> =
            DRIVERS.iter().map(|&driver| scope.spawn(move || Finding::of(driver, search))).collect();
        threads.into_iter().filter_map(|thread| thread.join().ok()).collect()
    });
    let document: Value = findings.iter().map(|finding| (finding.key, finding.json())).collect();
    print_result(global, &document, || findings.iter().map(Finding::text).collect())
}

impl Finding {
    fn of(driver: &dyn Driver, search: &Search) -> Self {
        let words = driver.words();
        let devices = match driver.survey(search) {
            Ok(found) if found.is_empty() => Err(Error::new("none found", words.none_found_remedy)),
            outcome => outcome,
        };
        Self { key: words.survey_key, title: words.survey_title, devices }
    }

    fn json(&self) -> Value {
        let entry = |found: &NearbyDevice| json!({ "source": found.source, "name": found.name, "rssi_dbm": found.rssi_dbm });
        let problem =
            self.devices.as_ref().err().map(|error| json!({ "cause": error.cause, "remedy": error.remedy }));
        json!({ "found": self.devices.iter().flatten().map(entry).collect::<Value>(), "problem": problem })
    }

    fn text(&self) -> String {
        let mut text = format!("{}\n", self.title);
        for found in self.devices.iter().flatten() {
            let strength = found.rssi_dbm.map(|dbm| format!(", {dbm} dBm")).unwrap_or_default();
            let _ = writeln!(text, "  {:<40} {}{strength}", found.source, found.name);
        }
        if let Err(error) = &self.devices {
            let _ = writeln!(text, "  {}\n  {}", error.cause, error.remedy);
        }
        text + "\n"
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn on_macos_bluetooth_is_started_only_when_asked() {
        let args = |bluetooth| DevicesArgs { lsl: false, bluetooth, trigno: None, port: None, seconds: 1 };
        for driver in DRIVERS.iter().filter(|driver| driver.words().survey_title.contains("Bluetooth")) {
            assert_eq!(
                driver.survey(&args(false).search("macos")).unwrap_err().remedy,
                "add --bluetooth to start Bluetooth"
            );
        }
        assert!(args(true).search("macos").uses_bluetooth && args(false).search("linux").uses_bluetooth);
    }
}
