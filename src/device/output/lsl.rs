//! Lab Streaming Layer streams of EMG, decisions and markers, for a recorder or another program.

use labstream::{Format, Outlet, StreamInfo};

use super::interface::{Delivery, Output, TimedControl, Wiring};
use crate::device::drivers::lsl::network_error;
use crate::device::prelude::*;

/// Stamps follow arrival times by at most this share of a period, which smooths bursts but tracks drift.
const SLEW: f64 = 0.02;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct LslSpec {
    /// The streams are called `PREFIX-emg`, `PREFIX-decisions` and `PREFIX-markers`.
    pub prefix: String,
}

impl Default for LslSpec {
    fn default() -> Self {
        Self { prefix: "myoarcade".into() }
    }
}

impl LslSpec {
    pub(super) fn check(&self) -> Result<()> {
        if self.prefix.trim().is_empty() || self.prefix.contains(char::is_control) {
            return Err(fault!("device-lsl-bad-prefix"));
        }
        Ok(())
    }

    pub(super) fn open(&self, wiring: &Wiring) -> Result<LslOutput> {
        let outlet = |suffix: &str, kind: &str, format: Format, rate_hz: f64, labels: Vec<String>| {
            let name = format!("{}-{suffix}", self.prefix);
            let builder = StreamInfo::builder(&name, kind, format).source_id(&name).rate(rate_hz);
            builder.channel_labels(labels).build().and_then(Outlet::new).map_err(network_error)
        };
        let channels = (1..=wiring.channels).map(|number| format!("ch{number}")).collect();
        let classes = wiring.classes.iter().map(Gesture::name);
        let columns = ["class", "speed", "x", "y"].into_iter().chain(classes).map(String::from).collect();
        Ok(LslOutput {
            emg: outlet("emg", "EMG", Format::Float32, wiring.rate_hz, channels)?,
            decisions: outlet("decisions", "Control", Format::Float32, 0.0, columns)?,
            markers: outlet("markers", "Markers", Format::String, 0.0, vec!["marker".into()])?,
            wiring: wiring.clone(),
            last_stamp: None,
        })
    }
}

pub struct LslOutput {
    emg: Outlet,
    decisions: Outlet,
    markers: Outlet,
    wiring: Wiring,
    /// The newest sample's number and time.
    last_stamp: Option<(u64, f64)>,
}

fn lsl_time_s(instant: Instant) -> f64 {
    labstream::clock() - instant.elapsed().as_secs_f64()
}

impl Output for LslOutput {
    fn drive(&mut self, latest: &TimedControl) -> Result<Delivery> {
        let class = latest.control.gesture.as_ref().and_then(|gesture| self.wiring.class_of(gesture));
        let velocity = latest.control.velocity().as_vec2();
        let head = [class.map_or(-1.0, |class| class as f32), latest.control.speed, velocity.x, velocity.y];
        let row = [&head[..], &latest.probabilities].concat();
        self.decisions.push_at(&row, lsl_time_s(latest.made)).map_err(network_error)?;
        let readers = [&self.emg, &self.decisions, &self.markers].map(Outlet::consumer_count);
        Ok(Delivery::Sent(msg!("device-output-sent-lsl", count = readers.iter().sum::<usize>())))
    }

    fn stop(&mut self) -> Result<()> {
        let mut row = vec![0.0_f32; 4 + self.wiring.classes.len()];
        row[0] = -1.0;
        self.decisions.push(&row).map_err(network_error)
    }

    fn samples(&mut self, chunk: &Chunk) -> Result<()> {
        let (period_s, count) = (1.0 / self.wiring.rate_hz, chunk.samples.len());
        let arrived_s = lsl_time_s(chunk.arrived.unwrap_or_else(Instant::now));
        for (offset, row) in chunk.samples.rows().enumerate() {
            let (number, mut stamp_s) =
                (chunk.first_index + offset as u64, arrived_s - (count - 1 - offset) as f64 * period_s);
            if let Some((last, last_s)) = self.last_stamp.filter(|&(last, _)| last < number) {
                let step_s = (number - last) as f64 * period_s;
                stamp_s = stamp_s.clamp(last_s + step_s * (1.0 - SLEW), last_s + step_s * (1.0 + SLEW));
            }
            self.last_stamp = Some((number, stamp_s));
            self.emg.push_at(row, stamp_s).map_err(network_error)?;
        }
        Ok(())
    }

    fn marker(&mut self, text: &str, made: Instant) -> Result<()> {
        self.markers.push_text_at(text, lsl_time_s(made)).map_err(network_error)
    }
}

impl Drop for LslOutput {
    /// An outlet discards what it has not yet sent, and cannot be asked when that is done.
    fn drop(&mut self) {
        if self.decisions.has_consumers() || self.markers.has_consumers() {
            std::thread::sleep(std::time::Duration::from_millis(300));
        }
    }
}
