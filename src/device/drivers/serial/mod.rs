//! Any board that prints a line of numbers for each sample. Nothing is written to it.

mod format;
mod lines;

use std::time::{Duration, Instant};

use self::format::Format;
use self::lines::{Line, Splitter};
use crate::device::driver::{Driver, DriverWords, Search};
use crate::device::wired::{self, Board, Pacing, Port, PortWords, Row, wait_for};
use crate::device::worker::{Feed, printable};
use crate::device::{DeviceKind, NearbyDevice, Source, StreamInfo};
use crate::error::{Error, Result, in_quotes};
use crate::language::{fault, msg, tr};
use crate::signal::Electrodes;

/// Tried in turn when the user names no speed.
const BAUDS: [u32; 5] = [115_200, 9600, 57_600, 230_400, 500_000];
/// Opening the port restarts many boards, which takes them two seconds, and a sketch may then wait for its sensor.
const FIRST_LINE_WAIT: Duration = Duration::from_secs(10);
/// After so many empty reads in a row, which take 0.3 s, an unfinished line will not be finished.
const READS_TO_SPOIL: u32 = 15;
/// So many lines of numbers in a row are no accident of a wrong speed, and so many bytes without them are no banner.
const LINES_TO_TRUST: usize = 3;
const BYTES_TO_GIVE_UP: usize = 4096;
/// Lines that waited in the system's buffer come at once, and say nothing of the rate.
const BACKLOG_WAIT: Duration = Duration::from_millis(200);
const MEASURING: Duration = Duration::from_secs(2);

const PORT: PortWords = PortWords {
    scheme: "serial",
    device: msg!("device-serial-on-port"),
    rival: msg!("device-serial-rival"),
    usb_id: None,
};

const KIND: DeviceKind = DeviceKind {
    description: "sensors on a board that printed its samples to a serial port",
    electrodes: Electrodes::Separate,
    waveform: None,
    silence_remedy: msg!("device-board-silence"),
    slow_remedy: msg!("device-serial-slow"),
    commands: &[],
    has_measured_rate: true,
};

pub struct SerialLines;

impl Driver for SerialLines {
    fn words(&self) -> DriverWords {
        DriverWords {
            scheme: PORT.scheme,
            argument: "PORT[@BAUD]",
            typed_example: Some(tr!("device-serial-example")),
            label: tr!("device-serial-label"),
            preparation: tr!("device-serial-preparation"),
            choosing: tr!("device-board-choosing"),
            survey_key: "serial",
            survey_title: "Ports that may be a board that prints numbers",
            none_found_remedy: "plug in the board with a cable that carries data",
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        let Some(name) = name else { return PORT.offer() };
        let (path, bauds) = match name.rsplit_once('@') {
            Some((path, baud)) => {
                let wrong = || fault!("device-serial-not-a-speed", text = in_quotes(baud));
                (path, vec![baud.parse().ok().filter(|&baud| baud > 0).ok_or_else(wrong)?])
            }
            None => (name, BAUDS.to_vec()),
        };
        let (port, source) = (Port::new(&PORT, path), format!("{}:{name}", PORT.scheme));
        wired::connect(Printer {
            port,
            source,
            bauds,
            splitter: Splitter::default(),
            empty_reads: 0,
            format: None,
        })
    }

    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        Ok(PORT.survey(search))
    }

    fn needs_name(&self) -> bool {
        true
    }
}

struct Printer {
    port: Port,
    source: String,
    /// The one to try comes first.
    bauds: Vec<u32>,
    splitter: Splitter,
    empty_reads: u32,
    /// What the first connection found. A sketch's pace may vary, so its rate is not measured again.
    format: Option<Format>,
}

impl Printer {
    /// Finds the speed at which lines of numbers come. Gives the last of them, after any words that came before.
    fn find_speed(&mut self, feed: &mut Feed) -> Result<Vec<Line>> {
        for _ in 0..self.bauds.len() {
            self.port.open(self.bauds[0])?;
            self.splitter = Splitter::default();
            let (mut lines, mut count) = (Vec::new(), 0);
            let is_found = wait_for(FIRST_LINE_WAIT, feed, |_| {
                let bytes = self.port.read()?;
                count += bytes.len();
                lines.extend(self.splitter.push(&bytes));
                let is_found = lines
                    .windows(LINES_TO_TRUST)
                    .any(|run| run.iter().all(|line| matches!(line, Line::Numbers { .. })));
                Ok((is_found || count > BYTES_TO_GIVE_UP).then_some(is_found))
            })?;
            if is_found == Some(true) {
                return Ok(lines);
            }
            if count == 0 {
                return Err(self.silence());
            }
            // Words that can be read show that the speed is right.
            if let [.., Line::Words(_), Line::Words(words)] = &lines[..] {
                return Err(fault!("device-serial-words", text = in_quotes(&printable(&words.join(" ")))));
            }
            self.bauds.rotate_left(1);
        }
        Err(fault!("device-serial-noise", port = self.port.path))
    }

    fn listen(&mut self, duration: Duration, feed: &mut Feed) -> Result<Vec<(f64, Line)>> {
        let (began, mut timed) = (Instant::now(), Vec::new());
        wait_for(duration, feed, |_| {
            let lines = self.splitter.push(&self.port.read()?);
            timed.extend(lines.into_iter().map(|line| (began.elapsed().as_secs_f64(), line)));
            Ok(None::<()>)
        })?;
        Ok(timed)
    }
}

impl Board for Printer {
    fn source(&self) -> String {
        self.source.clone()
    }

    fn start(&mut self, feed: &mut Feed) -> Result<(StreamInfo, Pacing)> {
        let first = self.find_speed(feed)?;
        let is_as_before = |format: &Format| {
            first
                .iter()
                .any(|line| matches!(line, Line::Numbers { values, .. } if values.len() == format.channels))
        };
        let format = match self.format.clone().filter(is_as_before) {
            Some(format) => format,
            None => {
                self.listen(BACKLOG_WAIT, feed)?;
                let words =
                    first.into_iter().filter(|line| matches!(line, Line::Words(_))).map(|line| (0.0, line));
                Format::of(&words.chain(self.listen(MEASURING, feed)?).collect::<Vec<_>>())?
            }
        };
        let info = StreamInfo {
            channel_names: format.names.iter().map(|name| printable(name)).collect(),
            ..StreamInfo::live(
                format!("{} at {}", msg!("stored-source-serial-board").english(), self.port.path),
                &KIND,
                format.channels,
                format.rate_hz,
            )
        };
        self.format = Some(format);
        Ok((info, Pacing::Unclocked))
    }

    fn read(&mut self, feed: &mut Feed) -> Result<Vec<Row>> {
        let bytes = self.port.read()?;
        self.empty_reads = if bytes.is_empty() { self.empty_reads + 1 } else { 0 };
        if self.empty_reads == READS_TO_SPOIL {
            self.splitter.spoil();
        }
        let lines = self.splitter.push(&bytes);
        let rows: Vec<_> = lines.iter().filter_map(|line| self.format.as_ref()?.row(line)).collect();
        feed.details.skipped_packets += (lines.len() - rows.len()) as u64;
        Ok(rows)
    }

    fn silence(&self) -> Error {
        fault!("device-serial-no-samples", port = self.port.path)
    }

    fn hang_up(&mut self) {
        self.port.close();
    }
}

pub fn count_samples(bytes: &[u8]) -> usize {
    let lines = Splitter::default().push(bytes);
    let timed: Vec<_> =
        (0_u32..).zip(lines).map(|(number, line)| (f64::from(number) / 100.0, line)).collect();
    Format::of(&timed).map_or(0, |format| timed.iter().filter_map(|(_, line)| format.row(line)).count())
}
