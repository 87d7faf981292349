//! The datagrams of LibEMG's online classifier, so that games written for it run unchanged.

use super::interface::{Delivery, Output, TimedControl, Wiring};
use super::socket::{Socket, check_port, this_computer};
use super::text::unix_time;
use crate::device::prelude::*;
use crate::signal::Direction;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum LibemgFormat {
    #[default]
    Predictions,
    Probabilities,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct LibemgSpec {
    pub host: String,
    pub port: u16,
    pub format: LibemgFormat,
    /// The game's classes in its own order. If empty, those of LibEMG's Fitts task: down, up, rest, right, left.
    pub classes: Vec<Gesture>,
}

impl Default for LibemgSpec {
    fn default() -> Self {
        Self { host: this_computer(), port: 12346, format: LibemgFormat::default(), classes: Vec::new() }
    }
}

impl LibemgSpec {
    pub(super) fn check(&self, wiring: &Wiring) -> Result<()> {
        check_port(self.port)?;
        self.classes.iter().filter(|class| !class.is_rest()).try_for_each(|class| wiring.require(class))?;
        Encoder::new(self, wiring).map(drop)
    }

    pub(super) fn open(&self, wiring: &Wiring) -> Result<LibemgOutput> {
        Ok(LibemgOutput { encoder: Encoder::new(self, wiring)?, socket: Socket::udp(&self.host, self.port)? })
    }
}

struct Encoder {
    format: LibemgFormat,
    wiring: Wiring,
    /// For each of the game's classes, the decoder's.
    ours: Vec<Option<usize>>,
    rest: usize,
}

impl Encoder {
    fn new(spec: &LibemgSpec, wiring: &Wiring) -> Result<Self> {
        let toward = |direction| wiring.mapping.gesture(direction).cloned();
        let classes: Vec<_> = if spec.classes.is_empty() {
            use Direction::*;
            vec![toward(Down), toward(Up), Some(Gesture::rest()), toward(Right), toward(Left)]
        } else {
            spec.classes.iter().cloned().map(Some).collect()
        };
        let rest = classes.iter().position(|class| class.as_ref().is_some_and(Gesture::is_rest));
        let rest = rest.ok_or_else(|| fault!("device-libemg-no-rest"))?;
        let ours = classes.iter().map(|class| wiring.class_of(class.as_ref()?)).collect();
        Ok(Self { format: spec.format, wiring: wiring.clone(), ours, rest })
    }

    /// Without a decision, the message that stops the game.
    fn message(&self, latest: Option<&TimedControl>) -> String {
        let decided = latest.and_then(|latest| {
            let class = self.wiring.class_of(latest.control.gesture.as_ref()?)?;
            Some((self.ours.iter().position(|&ours| ours == Some(class))?, latest))
        });
        let speed = decided.map_or(0.0, |(_, latest)| latest.control.speed);
        match (self.format, decided) {
            (LibemgFormat::Predictions, Some((class, _))) => format!("{class} {speed:.2}\n"),
            (LibemgFormat::Predictions, None) if latest.is_some() => "-1 0.00\n".to_owned(),
            (LibemgFormat::Predictions, None) => format!("{} 0.00\n", self.rest),
            (LibemgFormat::Probabilities, _) => {
                let share = |ours: &Option<usize>| decided?.1.probabilities.get((*ours)?).copied();
                let mut shares: Vec<f32> = self.ours.iter().map(|ours| share(ours).unwrap_or(0.0)).collect();
                // This format cannot reject, so what the game has no class for counts as rest.
                shares[self.rest] += (1.0 - shares.iter().sum::<f32>()).max(0.0);
                let shares: String = shares.iter().map(|share| format!("{share:.3} ")).collect();
                format!("{shares}{speed:.2} {}", unix_time())
            }
        }
    }
}

pub struct LibemgOutput {
    encoder: Encoder,
    socket: Socket,
}

impl Output for LibemgOutput {
    fn drive(&mut self, latest: &TimedControl) -> Result<Delivery> {
        let message = self.encoder.message(Some(latest));
        self.socket.send(&message).map(|()| Delivery::Sent(message.trim_end().into()))
    }

    fn stop(&mut self) -> Result<()> {
        self.socket.send_stop(&self.encoder.message(None))
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixtures::{drive, wiring};
    use super::*;

    fn message(format: LibemgFormat, latest: Option<TimedControl>) -> String {
        let spec = LibemgSpec { format, ..LibemgSpec::default() };
        Encoder::new(&spec, &wiring()).unwrap().message(latest.as_ref())
    }

    #[test]
    fn a_gesture_that_the_game_lacks_is_rejected_or_counts_as_rest() {
        assert_eq!(message(LibemgFormat::Predictions, Some(drive("extension", 0.42))), "3 0.42\n");
        assert_eq!(message(LibemgFormat::Predictions, Some(drive("fist", 0.42))), "-1 0.00\n");
        assert_eq!(message(LibemgFormat::Predictions, None), "2 0.00\n");
        for latest in [Some(drive("fist", 0.42)), None] {
            let sent = message(LibemgFormat::Probabilities, latest);
            assert!(sent.starts_with("0.000 0.000 1.000 0.000 0.000 0.00 "));
        }
    }

    #[test]
    fn classes_without_rest_could_not_be_stopped() {
        let spec = LibemgSpec { classes: vec![Gesture::new("fist")], ..LibemgSpec::default() };
        assert!(spec.check(&wiring()).unwrap_err().cause.contains("rest"));
    }
}
