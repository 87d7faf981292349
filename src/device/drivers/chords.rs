//! Arduino-class boards with the Chords firmware of Upside Down Labs.

use std::time::Duration;

use crate::device::driver::{Driver, DriverWords, Search};
use crate::device::wired::{self, Board, Deframer, Framing, Pacing, Port, PortWords, Row};
use crate::device::worker::{Feed, printable};
use crate::device::{DeviceKind, NearbyDevice, Source, StreamInfo};
use crate::error::{Error, Result, in_quotes};
use crate::language::{fault, msg, tr};
use crate::signal::Electrodes;

const BAUDS: [u32; 2] = [230_400, 115_200];
/// Opening the port restarts many boards, which then hear nothing for two seconds.
const QUESTIONS: usize = 4;
const ANSWER_WAIT: Duration = Duration::from_secs(1);

/// A board's name, its rate, its channels and the bits of its converter.
type Model = (&'static str, f64, usize, u8);

const MODELS: [Model; 15] = [
    ("UNO-R3", 250.0, 6, 10),
    ("UNO-CLONE", 250.0, 6, 10),
    ("GENUINO-UNO", 250.0, 6, 10),
    ("NANO-CLASSIC", 250.0, 8, 10),
    ("NANO-CLONE", 250.0, 8, 10),
    ("MEGA-2560-R3", 250.0, 16, 10),
    ("MEGA-2560-CLONE", 250.0, 16, 10),
    ("UNO-R4", 500.0, 6, 14),
    ("GIGA-R1", 500.0, 6, 16),
    ("RPI-PICO-RP2040", 500.0, 3, 12),
    ("NPG-LITE", 500.0, 3, 12),
    ("NPG-LITE-3CH", 500.0, 3, 12),
    ("NPG-LITE-6CH", 500.0, 6, 12),
    ("STM32F4-BLACK-PILL", 500.0, 8, 12),
    ("STM32G4-CORE-BOARD", 500.0, 16, 12),
];

const PORT: PortWords = PortWords {
    scheme: "chords",
    device: msg!("device-chords-on-port"),
    rival: msg!("device-chords-rival"),
    usb_id: None,
};

const KIND: DeviceKind = DeviceKind {
    description: "sensors on a board with the Chords firmware (Upside Down Labs)",
    electrodes: Electrodes::Separate,
    waveform: None,
    silence_remedy: msg!("device-board-silence"),
    slow_remedy: msg!("device-chords-slow"),
    commands: &[],
    has_measured_rate: false,
};

pub struct Chords;

impl Driver for Chords {
    fn words(&self) -> DriverWords {
        DriverWords {
            scheme: PORT.scheme,
            argument: "PORT",
            typed_example: Some(tr!("device-chords-example")),
            label: "Chords",
            preparation: tr!("device-chords-preparation"),
            choosing: tr!("device-board-choosing"),
            survey_key: "chords",
            survey_title: "Ports that may be a Chords board",
            none_found_remedy: "plug in the board with a cable that carries data",
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        let Some(path) = name else { return PORT.offer() };
        wired::connect(ChordsBoard { port: Port::new(&PORT, path), bauds: BAUDS, deframer: None })
    }

    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        Ok(PORT.survey(search))
    }

    fn needs_name(&self) -> bool {
        true
    }
}

struct ChordsBoard {
    port: Port,
    /// The one that last worked comes first.
    bauds: [u32; 2],
    /// Set once the board has been told to stream.
    deframer: Option<Deframer>,
}

/// The model whose name ends a whole line. A board that was streaming sends its last frames before it.
fn model_in(answer: &str) -> Option<Model> {
    let lines = answer.split_inclusive('\n').filter(|line| line.ends_with('\n')).map(str::trim_end);
    lines.flat_map(|line| MODELS.into_iter().filter(move |model| line.ends_with(model.0))).next()
}

impl ChordsBoard {
    fn identify(&mut self, feed: &mut Feed) -> Result<Model> {
        let mut stranger = None;
        for _ in BAUDS {
            self.port.open(self.bauds[0])?;
            for _ in 0..QUESTIONS {
                let answer = self.port.ask(b"WHORU\n", ANSWER_WAIT, feed, |text| model_in(text).is_some())?;
                if let Some(model) = model_in(&answer) {
                    return Ok(model);
                }
                let name =
                    answer.lines().last().map(str::trim).filter(|line| line.is_ascii() && !line.is_empty());
                stranger = name.map(printable).or(stranger);
                if feed.is_stopping() {
                    return Err(self.silence());
                }
            }
            self.bauds.reverse();
        }
        let cause = match stranger {
            Some(name) => tr!("device-chords-stranger", port = self.port.path, answer = in_quotes(&name)),
            None => tr!("device-chords-mute", port = self.port.path),
        };
        Err(Error::new(cause, tr!("device-chords-upload")))
    }
}

impl Board for ChordsBoard {
    fn source(&self) -> String {
        self.port.source()
    }

    fn start(&mut self, feed: &mut Feed) -> Result<(StreamInfo, Pacing)> {
        let (name, rate_hz, channels, bits) = self.identify(feed)?;
        self.port.write(b"START\n")?;
        self.deframer =
            Some(Deframer::new(Framing { start: &[0xc7, 0x7c], payload_bytes: 2 * channels, end: 1..=1 }));
        let info = StreamInfo::live(format!("Chords {name} at {}", self.port.path), &KIND, channels, rate_hz);
        Ok((info.within(0.0, 2_f32.powi(bits.into()) - 1.0), Pacing::Counted(256)))
    }

    fn read(&mut self, feed: &mut Feed) -> Result<Vec<Row>> {
        let (bytes, mut rows) = (self.port.read()?, Vec::new());
        if let Some(deframer) = &mut self.deframer {
            feed.details.skipped_packets += deframer.push(&bytes, |counter, payload| {
                let values = payload.as_chunks().0.iter().map(|&bytes| f32::from(u16::from_be_bytes(bytes)));
                rows.push(Row { counter: Some(counter.into()), values: values.collect() });
            });
        }
        Ok(rows)
    }

    fn silence(&self) -> Error {
        fault!("device-chords-no-frames")
    }

    fn hang_up(&mut self) {
        if self.deframer.take().is_some() {
            // An unplugged board has nothing left to stop.
            let _ = self.port.write(b"STOP\n");
        }
        self.port.close();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_counts_only_once_its_line_is_whole() {
        assert_eq!(model_in("NPG-LITE"), None);
        assert_eq!(model_in("\u{fffd}|\n\x01NPG-LITE-6CH\r\n"), Some(("NPG-LITE-6CH", 500.0, 6, 12)));
    }
}
