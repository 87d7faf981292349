//! Arduino-class boards with the Chords firmware of Upside Down Labs.

use crate::device::prelude::*;
use crate::device::wired::{self, Board, Deframer, Framing, Pacing, Port, PortDriver, Row};

const BAUDS: [u32; 2] = [230_400, 115_200];
/// Opening the port restarts many boards, which then hear nothing for two seconds.
const ATTEMPTS: usize = 4;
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

const KIND: DeviceKind = DeviceKind::board(
    "sensors on a board with the Chords firmware (Upside Down Labs)",
    msg!("device-board-silence"),
    msg!("device-chords-slow"),
);

pub static CHORDS: PortDriver = PortDriver {
    scheme: "chords",
    device: msg!("device-chords-on-port"),
    programs: msg!("device-chords-rival"),
    usb_id: None,
    words: || DriverWords {
        typed_example: Some(msg!("device-chords-example")),
        choosing: msg!("device-board-choosing"),
        survey_title: "Ports that may be a Chords board",
        none_found_remedy: "plug in the board with a cable that carries data".into(),
        ..DriverWords::new(CHORDS.scheme, "PORT", "Chords", msg!("device-chords-preparation"))
    },
    connect: |path| {
        wired::connect(ChordsBoard { port: Port::new(&CHORDS, path), bauds: BAUDS, deframer: None })
    },
};

struct ChordsBoard {
    port: Port,
    /// The one that last worked comes first.
    bauds: [u32; 2],
    /// Set once the board has been told to stream.
    deframer: Option<Deframer>,
}

/// Finds a model's name at the end of a complete line. A board that was streaming sends frames before it.
fn model_in(answer: &str) -> Option<Model> {
    let lines = answer.split_inclusive('\n').filter(|line| line.ends_with('\n')).map(str::trim_end);
    lines.flat_map(|line| MODELS.into_iter().filter(move |model| line.ends_with(model.0))).next()
}

impl ChordsBoard {
    fn identify(&mut self, reporter: &mut Reporter) -> Result<Model> {
        let mut unknown_name = None;
        for _ in BAUDS {
            self.port.open(self.bauds[0])?;
            for _ in 0..ATTEMPTS {
                let answer =
                    self.port.ask(b"WHORU\n", ANSWER_WAIT, reporter, |text| model_in(text).is_some())?;
                if let Some(model) = model_in(&answer) {
                    return Ok(model);
                }
                let name =
                    answer.lines().last().map(str::trim).filter(|line| line.is_ascii() && !line.is_empty());
                unknown_name = name.map(printable).or(unknown_name);
                if reporter.is_stopping() {
                    return Err(self.silence_error());
                }
            }
            self.bauds.reverse();
        }
        let cause = match unknown_name {
            Some(name) => msg!("device-chords-stranger", port = self.port.path, answer = in_quotes(&name)),
            None => msg!("device-chords-mute", port = self.port.path),
        };
        Err(Error::new(cause, msg!("device-chords-upload")))
    }
}

impl Board for ChordsBoard {
    fn source(&self) -> String {
        self.port.source()
    }

    fn start(&mut self, reporter: &mut Reporter) -> Result<(StreamInfo, Pacing)> {
        let (name, rate_hz, channels, bits) = self.identify(reporter)?;
        self.port.write(b"START\n")?;
        self.deframer =
            Some(Deframer::new(Framing { start: &[0xc7, 0x7c], payload_bytes: 2 * channels, end: 1..=1 }));
        let info = StreamInfo::live(format!("Chords {name} at {}", self.port.path), &KIND, channels, rate_hz);
        Ok((info.with_limits(0.0, 2_f32.powi(bits.into()) - 1.0), Pacing::Counted(256)))
    }

    fn read(&mut self, reporter: &mut Reporter) -> Result<Vec<Row>> {
        let (bytes, mut rows) = (self.port.read()?, Vec::new());
        if let Some(deframer) = &mut self.deframer {
            reporter.details.skipped_packets += deframer.push(&bytes, |counter, payload| {
                let values = payload.as_chunks().0.iter().map(|&bytes| f32::from(u16::from_be_bytes(bytes)));
                rows.push(Row { counter: Some(counter.into()), values: values.collect() });
            });
        }
        Ok(rows)
    }

    fn silence_error(&self) -> Error {
        fault!("device-chords-no-frames")
    }

    fn disconnect(&mut self) {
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
