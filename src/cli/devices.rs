//! `devices`: what could be connected, and what stands in the way.

use std::fmt::Write;
use std::time::Duration;

use serde_json::{Value, json};

use super::{Global, output};
use crate::device::{DRIVERS, Driver, NearbyDevice, Search};
use crate::error::{Error, Result};

#[derive(clap::Args)]
pub struct DevicesArgs {
    /// Also ask the network for Lab Streaming Layer streams
    #[arg(long)]
    lsl: bool,
    /// The dongle's serial port [default: every dongle plugged in]
    #[arg(long)]
    port: Option<String>,
    /// How long to listen
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u64).range(1..=600))]
    seconds: u64,
}

struct Finding {
    key: &'static str,
    title: &'static str,
    devices: Result<Vec<NearbyDevice>>,
}

pub fn run(global: &Global, args: &DevicesArgs) -> Result<()> {
    let search = Search {
        duration: Duration::from_secs(args.seconds),
        port: args.port.clone(),
        asks_network: args.lsl,
    };
    let findings: Vec<_> = std::thread::scope(|scope| {
        let search = &search;
        let threads: Vec<_> =
            DRIVERS.iter().map(|&driver| scope.spawn(move || Finding::of(driver, search))).collect();
        threads.into_iter().filter_map(|thread| thread.join().ok()).collect()
    });
    let document: Value = findings.iter().map(|finding| (finding.key, finding.json())).collect();
    output::print_result(global, &document, || findings.iter().map(Finding::text).collect())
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
