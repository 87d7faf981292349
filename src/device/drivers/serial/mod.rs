//! Any board that prints a line of numbers for each sample. Nothing is written to it.

mod format;
mod lines;

use self::format::Format;
use self::lines::{Line, Splitter};
use crate::device::prelude::*;
use crate::device::wired::{self, Board, Pacing, Port, PortDriver, Row, wait_for};

/// Tried in turn when the user names no speed.
const BAUDS: [u32; 5] = [115_200, 9600, 57_600, 230_400, 500_000];
/// Opening the port restarts many boards, which takes them two seconds, and a sketch may then wait for its sensor.
const FIRST_LINE_WAIT: Duration = Duration::from_secs(10);
/// After so many empty reads in a row, which take 0.3 s, an unfinished line will not be finished.
const READS_TO_DISCARD: u32 = 15;
/// This many lines of numbers in a row prove that the baud rate is right.
const LINES_TO_TRUST: usize = 3;
/// This many bytes without them are more than a greeting, so the baud rate is wrong.
const BYTES_TO_GIVE_UP: usize = 4096;
/// Lines that waited in the system's buffer come at once, and say nothing of the rate.
const BACKLOG_WAIT: Duration = Duration::from_millis(200);
const MEASURING: Duration = Duration::from_secs(2);

const KIND: DeviceKind = DeviceKind {
    has_measured_rate: true,
    ..DeviceKind::board(
        "sensors on a board that printed its samples to a serial port",
        msg!("device-board-silence"),
        msg!("device-serial-slow"),
    )
};

pub static SERIAL: PortDriver = PortDriver {
    scheme: "serial",
    device: msg!("device-serial-on-port"),
    programs: msg!("device-serial-rival"),
    usb_id: None,
    connect,
    words: || DriverWords {
        typed_example: Some(msg!("device-serial-example")),
        choosing: msg!("device-board-choosing"),
        survey_title: "Ports that may be a board that prints numbers",
        none_found_remedy: "plug in the board with a cable that carries data".into(),
        ..DriverWords::new(
            SERIAL.scheme,
            "PORT[@BAUD]",
            msg!("device-serial-label"),
            msg!("device-serial-preparation"),
        )
    },
};

fn connect(name: &str) -> Result<Box<dyn Source>> {
    let (path, bauds) = match name.rsplit_once('@') {
        Some((path, baud)) => {
            let wrong = || fault!("device-serial-not-a-speed", text = in_quotes(baud));
            (path, vec![baud.parse().ok().filter(|&baud| baud > 0).ok_or_else(wrong)?])
        }
        None => (name, BAUDS.to_vec()),
    };
    let (port, source) = (Port::new(&SERIAL, path), format!("{}:{name}", SERIAL.scheme));
    let splitter = Splitter::default();
    wired::connect(LineBoard { port, source, bauds, splitter, empty_reads: 0, format: None })
}

struct LineBoard {
    port: Port,
    source: String,
    /// The one to try comes first.
    bauds: Vec<u32>,
    splitter: Splitter,
    empty_reads: u32,
    /// What the first connection found. A sketch's rate may vary, so it is not measured again.
    format: Option<Format>,
}

impl LineBoard {
    /// Finds the baud rate at which lines of numbers arrive, and returns the lines that were read at it.
    fn find_baud(&mut self, reporter: &mut Reporter) -> Result<Vec<Line>> {
        for _ in 0..self.bauds.len() {
            self.port.open(self.bauds[0])?;
            self.splitter = Splitter::default();
            let (mut lines, mut count) = (Vec::new(), 0);
            let is_found = wait_for(FIRST_LINE_WAIT, reporter, |_| {
                let bytes = self.port.read()?;
                count += bytes.len();
                lines.extend(self.splitter.push(&bytes));
                let is_numbers = |line: &Line| matches!(line, Line::Numbers { .. });
                let is_found = lines.windows(LINES_TO_TRUST).any(|run| run.iter().all(is_numbers));
                Ok((is_found || count > BYTES_TO_GIVE_UP).then_some(is_found))
            })?;
            if is_found == Some(true) {
                return Ok(lines);
            }
            if count == 0 {
                return Err(self.silence_error());
            }
            // Words that can be read show that the speed is right.
            if let [.., Line::Words(_), Line::Words(words)] = &lines[..] {
                return Err(fault!("device-serial-words", text = in_quotes(&printable(&words.join(" ")))));
            }
            self.bauds.rotate_left(1);
        }
        Err(fault!("device-serial-noise", port = self.port.path))
    }

    fn listen(&mut self, duration: Duration, reporter: &mut Reporter) -> Result<Vec<(f64, Line)>> {
        let (began, mut timed) = (Instant::now(), Vec::new());
        wait_for(duration, reporter, |_| {
            let lines = self.splitter.push(&self.port.read()?);
            timed.extend(lines.into_iter().map(|line| (began.elapsed().as_secs_f64(), line)));
            Ok(None::<()>)
        })?;
        Ok(timed)
    }
}

impl Board for LineBoard {
    fn source(&self) -> String {
        self.source.clone()
    }

    fn start(&mut self, reporter: &mut Reporter) -> Result<(StreamInfo, Pacing)> {
        let first = self.find_baud(reporter)?;
        let is_as_before = |format: &Format| {
            let fits =
                |line: &Line| matches!(line, Line::Numbers { values, .. } if values.len() == format.channels);
            first.iter().any(fits)
        };
        let format = match self.format.clone().filter(is_as_before) {
            Some(format) => format,
            None => {
                self.listen(BACKLOG_WAIT, reporter)?;
                let words =
                    first.into_iter().filter(|line| matches!(line, Line::Words(_))).map(|line| (0.0, line));
                Format::of(&words.chain(self.listen(MEASURING, reporter)?).collect::<Vec<_>>())?
            }
        };
        let name = format!("{} at {}", msg!("stored-source-serial-board").english(), self.port.path);
        let mut info = StreamInfo::live(name, &KIND, format.channels, format.rate_hz);
        info.channel_names = format.names.iter().map(|name| printable(name)).collect();
        self.format = Some(format);
        Ok((info, Pacing::Unclocked))
    }

    fn read(&mut self, reporter: &mut Reporter) -> Result<Vec<Row>> {
        let bytes = self.port.read()?;
        self.empty_reads = if bytes.is_empty() { self.empty_reads + 1 } else { 0 };
        if self.empty_reads == READS_TO_DISCARD {
            self.splitter.mark_corrupt();
        }
        let lines = self.splitter.push(&bytes);
        let rows: Vec<_> = lines.iter().filter_map(|line| self.format.as_ref()?.row(line)).collect();
        reporter.details.skipped_packets += (lines.len() - rows.len()) as u64;
        Ok(rows)
    }

    fn silence_error(&self) -> Error {
        fault!("device-serial-no-samples", port = self.port.path)
    }

    fn disconnect(&mut self) {
        self.port.close();
    }
}

pub fn count_samples(bytes: &[u8]) -> usize {
    let lines = Splitter::default().push(bytes);
    let timed: Vec<_> =
        (0_u32..).zip(lines).map(|(number, line)| (f64::from(number) / 100.0, line)).collect();
    Format::of(&timed).map_or(0, |format| timed.iter().filter_map(|(_, line)| format.row(line)).count())
}
