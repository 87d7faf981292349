//! A two-wheeled LEGO NXT robot, by direct commands on its Bluetooth serial port (Lobov et al. 2015).

use serialport::SerialPort;

use super::interface::{Delivery, Output, TimedControl, require_within};
use crate::device::prelude::*;
use crate::device::serial::{USUAL_BAUD, open_port};

const PERIOD: Duration = Duration::from_millis(100);
const WRITE_WAIT: Duration = Duration::from_millis(500);

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Motor {
    A,
    B,
    C,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct NxtSpec {
    pub port: String,
    pub left_motor: Motor,
    pub right_motor: Motor,
    /// Motor power at full effort, in percent.
    pub full_power: u8,
}

impl Default for NxtSpec {
    fn default() -> Self {
        Self { port: String::new(), left_motor: Motor::B, right_motor: Motor::C, full_power: 75 }
    }
}

impl NxtSpec {
    pub(super) fn check(&self) -> Result<()> {
        if self.port.is_empty() {
            return Err(fault!("device-nxt-no-port"));
        }
        if self.left_motor == self.right_motor {
            return Err(fault!("device-nxt-same-motor"));
        }
        require_within("full_power", self.full_power.into(), 1.0..=100.0)
    }

    pub(super) fn open(&self) -> Result<Nxt> {
        let (device, programs) = (msg!("device-nxt-on-port"), msg!("device-nxt-rival"));
        Ok(Nxt { port: open_port(&self.port, USUAL_BAUD, device, programs, WRITE_WAIT)?, spec: self.clone() })
    }

    /// Up drives forward, down backward, and left and right turn on the spot.
    fn wheel_powers(&self, velocity: Vec2) -> [i8; 2] {
        let power = |share: f64| (share.clamp(-1.0, 1.0) * f64::from(self.full_power)).round() as i8;
        [power(velocity.y + velocity.x), power(velocity.y - velocity.x)]
    }
}

/// SETOUTPUTSTATE without a reply, after its two bytes of length: run at a regulated speed without limit, or brake at 0.
fn set_output_state(motor: Motor, power: i8) -> [u8; 14] {
    let (on, brake, regulated, by_speed, running) = (0x01, 0x02, 0x04, 0x01, 0x20);
    let mode = on | regulated | if power == 0 { brake } else { 0 };
    [12, 0, 0x80, 0x04, motor as u8, power.cast_unsigned(), mode, by_speed, 0, running, 0, 0, 0, 0]
}

pub struct Nxt {
    spec: NxtSpec,
    port: Box<dyn SerialPort>,
}

impl Nxt {
    fn set_powers(&mut self, [left, right]: [i8; 2]) -> Result<()> {
        let bytes =
            [set_output_state(self.spec.left_motor, left), set_output_state(self.spec.right_motor, right)];
        self.port.write_all(bytes.as_flattened()).map_err(|error| {
            fault!("device-nxt-unreachable", port = self.spec.port, error = error.to_string())
        })
    }
}

impl Output for Nxt {
    fn period(&self) -> Option<Duration> {
        Some(PERIOD)
    }

    fn drive(&mut self, latest: &TimedControl) -> Result<Delivery> {
        // A command queued behind another would be stale by the time it arrived.
        if self.port.bytes_to_write().is_ok_and(|waiting| waiting > 0) {
            return Ok(Delivery::Sent(msg!("device-output-awaiting-link").into()));
        }
        let [left, right] = self.spec.wheel_powers(latest.control.velocity());
        self.set_powers([left, right])?;
        let [left, right] = [left, right].map(i32::from);
        Ok(Delivery::Sent(msg!("device-output-sent-wheels", left = left, right = right)))
    }

    fn stop(&mut self) -> Result<()> {
        self.set_powers([0, 0])
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixtures::drive;
    use super::*;

    #[test]
    fn the_gesture_picks_the_movement_and_effort_the_power() {
        let spec = NxtSpec { full_power: 80, ..NxtSpec::default() };
        let powers = |name, speed| spec.wheel_powers(drive(name, speed).control.velocity());
        assert_eq!(powers("radial", 1.0), [80, 80]);
        assert_eq!(powers("ulnar", 0.25), [-20, -20]);
        assert_eq!(powers("flexion", 0.5), [-40, 40]);
        assert_eq!(powers("extension+radial", 1.0), [80, 0]);
        assert_eq!(powers("fist", 1.0), [0, 0]);
    }
}
