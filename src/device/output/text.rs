//! Any robot with a bridge: the user's own command text for each gesture (Kastalskiy et al. 2018).

use std::collections::BTreeMap;

use super::interface::{Delivery, Output, TimedControl, Wiring, require_within};
use super::socket::{Socket, check_port, this_computer};
use crate::device::prelude::*;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TextSpec {
    pub host: String,
    pub port: u16,
    pub rate_hz: f64,
    /// Sent at rest, for a gesture without a command, and whenever the output stops.
    pub stop: String,
    pub line_end: String,
    /// What `{speed}` is at full effort.
    pub full_speed: f64,
    pub decimals: u8,
    /// Send no command until the one before has been answered with a line.
    pub wait_for_reply: bool,
    pub commands: BTreeMap<Gesture, String>,
}

impl Default for TextSpec {
    fn default() -> Self {
        Self {
            host: this_computer(),
            port: 9000,
            rate_hz: 10.0,
            // Only the user knows what stops their robot.
            stop: String::new(),
            line_end: "\n".into(),
            full_speed: 1.0,
            decimals: 2,
            wait_for_reply: false,
            commands: BTreeMap::new(),
        }
    }
}

impl TextSpec {
    pub(super) fn check(&self, wiring: &Wiring, is_tcp: bool) -> Result<()> {
        check_port(self.port)?;
        require_within("rate_hz", self.rate_hz, 0.5..=100.0)?;
        require_within("full_speed", self.full_speed, 1e-6..=1e6)?;
        require_within("decimals", self.decimals.into(), 0.0..=6.0)?;
        if self.stop.trim().is_empty() {
            return Err(fault!("device-commands-no-stop"));
        }
        if self.commands.is_empty() {
            return Err(fault!("device-commands-none"));
        }
        if self.wait_for_reply && !is_tcp {
            return Err(fault!("device-commands-no-replies"));
        }
        self.commands.keys().try_for_each(|gesture| wiring.require(gesture))?;
        self.commands.values().chain([&self.stop]).try_for_each(|template| check_placeholders(template))
    }

    pub(super) fn open(&self, socket: Socket) -> TextOutput {
        TextOutput { spec: self.clone(), socket, unanswered: 0, is_moving: false }
    }

    fn template_for(&self, latest: &TimedControl) -> Option<&String> {
        let gesture = latest.control.gesture.as_ref()?;
        self.commands.iter().find_map(|(known, template)| gesture.same_as(known).then_some(template))
    }

    fn command_for(&self, latest: &TimedControl) -> String {
        self.template_for(latest)
            .map_or_else(|| self.fill(&self.stop, 0.0), |template| self.fill(template, latest.control.speed))
    }

    fn fill(&self, template: &str, speed: f32) -> String {
        let speed = format!("{:.*}", self.decimals.into(), f64::from(speed) * self.full_speed);
        template.replace("{speed}", &speed).replace("{time}", &unix_time()) + &self.line_end
    }
}

pub(super) fn unix_time() -> String {
    format!("{:.3}", jiff::Timestamp::now().as_millisecond() as f64 / 1000.0)
}

/// Other braces pass, so that a command can be JSON.
fn check_placeholders(template: &str) -> Result<()> {
    let inside_braces = template.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0));
    let mut words =
        inside_braces.filter(|inside| !inside.is_empty() && inside.chars().all(char::is_alphabetic));
    match words.find(|word| !["speed", "time"].contains(word)) {
        Some(word) => Err(fault!("device-commands-unknown-gap", gap = format!("{{{word}}}"))),
        None => Ok(()),
    }
}

pub struct TextOutput {
    spec: TextSpec,
    socket: Socket,
    unanswered: usize,
    is_moving: bool,
}

impl Output for TextOutput {
    fn period(&self) -> Option<Duration> {
        Some(Duration::from_secs_f64(1.0 / self.spec.rate_hz))
    }

    fn drive(&mut self, latest: &TimedControl) -> Result<Delivery> {
        self.unanswered = self.unanswered.saturating_sub(self.socket.count_replies()?);
        let moves = self.spec.template_for(latest).is_some();
        // Relaxing must halt the robot at once, whether or not it has answered.
        let halts = self.is_moving && !moves;
        if self.spec.wait_for_reply && self.unanswered > 0 && !halts {
            return Ok(Delivery::Sent(msg!("device-output-awaiting-reply").into()));
        }
        let command = self.spec.command_for(latest);
        self.socket.send(&command)?;
        (self.unanswered, self.is_moving) = (self.unanswered + 1, moves);
        Ok(Delivery::Sent(command.trim_end().into()))
    }

    fn stop(&mut self) -> Result<()> {
        // Closing a connection with replies unread resets it, which could discard the stop.
        self.unanswered = self.unanswered.saturating_sub(self.socket.count_replies()?) + 1;
        self.is_moving = false;
        self.socket.send_stop(&self.spec.fill(&self.spec.stop, 0.0))
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixtures::{drive, wiring};
    use super::*;

    fn spec(gesture: &str, command: &str) -> TextSpec {
        let commands = [(Gesture::new(gesture), command.to_owned())].into();
        let stop = "halt {speed}".into();
        TextSpec { stop, full_speed: 80.0, decimals: 0, commands, ..TextSpec::default() }
    }

    #[test]
    fn speed_is_scaled_into_the_users_text_and_other_gestures_stop() {
        let spec = spec("Fist", r#"{"grip": {speed}}"#);
        assert_eq!(spec.check(&wiring(), false), Ok(()));
        assert_eq!(spec.command_for(&drive("fist", 0.5)), "{\"grip\": 40}\n");
        assert_eq!(spec.command_for(&drive("ulnar", 0.5)), "halt 0\n");
    }

    #[test]
    fn relaxing_halts_a_robot_that_has_not_answered() {
        let bridge = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
        let socket = Socket::tcp("127.0.0.1", bridge.local_addr().unwrap().port()).unwrap();
        let mut output = TextSpec { wait_for_reply: true, ..spec("fist", "go") }.open(socket);
        for gesture in ["fist", "fist", "rest", "rest", "fist"] {
            output.drive(&drive(gesture, 1.0)).unwrap();
        }
        drop(output);
        assert_eq!(std::io::read_to_string(bridge.accept().unwrap().0).unwrap(), "go\nhalt 0\n");
    }

    #[test]
    fn mistakes_are_found_before_anything_is_sent() {
        let cause = |spec: TextSpec| spec.check(&wiring(), false).unwrap_err().cause;
        assert!(cause(spec("fist", "go {sped}")).contains("{sped}"));
        assert!(cause(spec("wave", "go")).contains("\"wave\""));
        assert!(cause(TextSpec { stop: " ".into(), ..spec("fist", "go") }).contains("no stop command"));
        assert!(cause(TextSpec { rate_hz: f64::NAN, ..spec("fist", "go") }).contains("rate_hz"));
    }
}
