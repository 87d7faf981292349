//! Delsys Trigno sensors, through the Trigno Control Utility's server.

use std::io::{self, Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::time::Duration;

use crate::device::driver::{Driver, DriverWords, Search};
use crate::device::wired::{self, Board, Pacing, READ_WAIT, Row, wait_for};
use crate::device::worker::{Feed, printable};
use crate::device::{DeviceKind, NearbyDevice, Source, StreamInfo};
use crate::error::{Error, Result, in_quotes};
use crate::language::{Message, fault, msg, tr};
use crate::signal::{Electrodes, RATE_RANGE_HZ};

const THIS_COMPUTER: &str = "127.0.0.1";
const COMMAND_PORT: u16 = 50040;
/// A port with EMG, and its samples in a frame when nothing is upsampled.
type DataPort = (u16, f64);
const DATA_PORT: DataPort = (50043, 26.0);
const LEGACY_DATA_PORT: DataPort = (50041, 15.0);
const LEGACY: &str = "@legacy";
const FRAME_S: f64 = 0.0135;
const UPSAMPLED_HZ: f64 = 2000.0;
/// Every slot is sent, in volts, and an empty one as zeros.
const CHANNELS: usize = 16;
const FULL_SCALE_V: f32 = 0.011;
const END_OF_MESSAGE: &str = "\r\n\r\n";
const ANSWER_WAIT: Duration = Duration::from_secs(3);
/// A greeting may have several lines, and has ended after this much quiet.
const GREETING_WAIT: Duration = Duration::from_millis(200);
const MOST_ANSWER_BYTES: usize = 4096;

const START_IT: Message = msg!("device-trigno-start-it");

const KIND: DeviceKind = DeviceKind {
    description: "Delsys Trigno sensors",
    electrodes: Electrodes::Separate,
    waveform: None,
    silence_remedy: msg!("device-trigno-silence"),
    slow_remedy: msg!("device-trigno-slow"),
    commands: &[],
    has_measured_rate: false,
};

pub struct Trigno;

impl Driver for Trigno {
    fn words(&self) -> DriverWords {
        let pair = tr!("device-trigno-preparation");
        DriverWords {
            scheme: "trigno",
            argument: "HOST",
            typed_example: Some(tr!("device-trigno-example")),
            label: "Trigno",
            preparation: pair,
            choosing: pair,
            survey_key: "trigno",
            survey_title: "Delsys Trigno Control Utility",
            none_found_remedy: START_IT.text(),
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        wired::connect(Utility::at(name.unwrap_or_default()))
    }

    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        let not_asked = || Error::new("not searched", "add --trigno to ask this computer, or --trigno HOST");
        let utility = Utility::at(search.trigno_host.as_deref().ok_or_else(not_asked)?);
        utility.dial(COMMAND_PORT)?;
        Ok(vec![NearbyDevice { source: utility.source(), name: utility.name(), rssi_dbm: None }])
    }
}

struct Utility {
    host: String,
    data_port: DataPort,
    commands: Option<TcpStream>,
    data: Option<TcpStream>,
    is_big_endian: bool,
    is_started: bool,
    /// The beginning of a sample that TCP has split.
    bytes: Vec<u8>,
}

/// Appends what comes within [`READ_WAIT`].
fn receive(stream: &mut Option<TcpStream>, bytes: &mut Vec<u8>) -> Result<()> {
    use io::ErrorKind::{Interrupted, TimedOut, WouldBlock};
    let mut buffer = [0; 1 << 14];
    match stream.as_mut().map_or(Ok(0), |stream| stream.read(&mut buffer)).map_err(|error| error.kind()) {
        Ok(count @ 1..) => bytes.extend(&buffer[..count]),
        Err(Interrupted | TimedOut | WouldBlock) => {}
        _ => return Err(closed()),
    }
    Ok(())
}

fn closed() -> Error {
    Error::new(tr!("device-trigno-closed"), KIND.silence_remedy.text())
}

impl Utility {
    fn at(name: &str) -> Self {
        let (host, data_port) =
            name.strip_suffix(LEGACY).map_or((name, DATA_PORT), |host| (host, LEGACY_DATA_PORT));
        Self {
            host: if host.is_empty() { THIS_COMPUTER } else { host }.to_owned(),
            data_port,
            commands: None,
            data: None,
            is_big_endian: false,
            is_started: false,
            bytes: Vec::new(),
        }
    }

    fn name(&self) -> String {
        format!("Trigno at {}", printable(&self.host))
    }

    fn dial(&self, port: u16) -> Result<TcpStream> {
        let connect = || {
            let mut outcome = Err(io::ErrorKind::AddrNotAvailable.into());
            for address in (self.host.as_str(), port).to_socket_addrs()? {
                outcome = outcome.or_else(|_: io::Error| TcpStream::connect_timeout(&address, ANSWER_WAIT));
            }
            let stream = outcome?;
            stream.set_read_timeout(Some(READ_WAIT))?;
            stream.set_write_timeout(Some(ANSWER_WAIT)).map(|()| stream)
        };
        connect().map_err(|error| {
            let (host, error) = (printable(&self.host), error.to_string());
            Error::new(
                tr!("device-trigno-unreachable", host = host, port = port, error = error),
                START_IT.text(),
            )
        })
    }

    fn send(&mut self, command: &str) -> Result<()> {
        let stream = self.commands.as_mut().ok_or_else(closed)?;
        stream.write_all(format!("{command}{END_OF_MESSAGE}").as_bytes()).map_err(|_| closed())
    }

    /// The text that comes up to the end of a line; none if no line ends in time.
    fn listen(&mut self, patience: Duration, feed: &mut Feed) -> Result<Option<String>> {
        let mut bytes = Vec::new();
        wait_for(patience, feed, |_| {
            receive(&mut self.commands, &mut bytes)?;
            let text = String::from_utf8_lossy(&bytes);
            let is_whole =
                (text.ends_with('\n') && !text.trim().is_empty()) || bytes.len() > MOST_ANSWER_BYTES;
            Ok(is_whole.then(|| printable(text.trim())))
        })
    }

    fn ask(&mut self, command: &str, feed: &mut Feed) -> Result<String> {
        self.send(command)?;
        self.listen(ANSWER_WAIT, feed)?
            .ok_or_else(|| fault!("device-trigno-mute", host = printable(&self.host), command = command))
    }

    /// Closing with an answer unread resets the connection, and the utility may then miss the command.
    fn await_answer(&mut self) {
        let mut answer = Vec::new();
        for _ in 0..GREETING_WAIT.div_duration_f64(READ_WAIT) as u32 {
            if receive(&mut self.commands, &mut answer).is_err() || answer.ends_with(b"\n") {
                return;
            }
        }
    }

    /// A utility too old to know these questions is compatible with itself, and upsamples.
    fn rate_hz(&mut self, feed: &mut Feed) -> Result<f64> {
        let is_off = |answer: String| answer.split_whitespace().any(|word| ["NO", "OFF"].contains(&word));
        if !is_off(self.ask("BACKWARDS COMPATIBILITY?", feed)?) {
            let is_upsampled = !is_off(self.ask("UPSAMPLING?", feed)?);
            return Ok(if is_upsampled { UPSAMPLED_HZ } else { self.data_port.1 / FRAME_S });
        }
        let (samples, interval) = (self.ask("MAX SAMPLES EMG?", feed)?, self.ask("FRAME INTERVAL?", feed)?);
        // The utility writes numbers as its computer's language does.
        let number = |text: &str| text.replace(',', ".").parse::<f64>().unwrap_or(f64::NAN);
        Some(number(&samples) / number(&interval)).filter(|hz| RATE_RANGE_HZ.contains(hz)).ok_or_else(|| {
            fault!("device-trigno-wrong-rate", samples = in_quotes(&samples), interval = in_quotes(&interval))
        })
    }
}

impl Board for Utility {
    fn source(&self) -> String {
        let host = if self.host == THIS_COMPUTER { "" } else { &self.host };
        let legacy = if self.data_port == LEGACY_DATA_PORT { LEGACY } else { "" };
        format!("trigno:{host}{legacy}").trim_end_matches(':').to_owned()
    }

    fn start(&mut self, feed: &mut Feed) -> Result<(StreamInfo, Pacing)> {
        self.commands = Some(self.dial(COMMAND_PORT)?);
        feed.details.firmware = self.listen(ANSWER_WAIT, feed)?;
        wait_for(GREETING_WAIT, feed, |_| receive(&mut self.commands, &mut Vec::new()).map(|()| None::<()>))?;
        self.data = Some(
            self.dial(self.data_port.0).map_err(|error| Error { cause: error.cause, ..self.silence() })?,
        );
        // Asking leaves the byte order as another program may need it.
        self.is_big_endian = self.ask("ENDIANNESS?", feed)?.contains("BIG");
        let rate_hz = self.rate_hz(feed)?;
        let answer = self.ask("START", feed)?;
        if !answer.contains("OK") {
            return Err(fault!("device-trigno-refuses-start", answer = in_quotes(&answer)));
        }
        self.is_started = true;
        let info = StreamInfo::live(self.name(), &KIND, CHANNELS, rate_hz);
        Ok((info.within(-FULL_SCALE_V, FULL_SCALE_V), Pacing::Lossless))
    }

    fn read(&mut self, _feed: &mut Feed) -> Result<Vec<Row>> {
        receive(&mut self.data, &mut self.bytes)?;
        let number = if self.is_big_endian { f32::from_be_bytes } else { f32::from_le_bytes };
        let row = |sample: &[u8; 4 * CHANNELS]| Row {
            counter: None,
            values: sample.as_chunks().0.iter().copied().map(number).collect(),
        };
        let rows: Vec<_> = self.bytes.as_chunks().0.iter().map(row).collect();
        self.bytes.drain(..rows.len() * 4 * CHANNELS);
        Ok(rows)
    }

    fn silence(&self) -> Error {
        fault!("device-trigno-no-emg", port = self.data_port.0, legacy = LEGACY)
    }

    fn hang_up(&mut self) {
        // A utility that has gone has nothing left to stop.
        if std::mem::take(&mut self.is_started) && self.send("STOP").is_ok() {
            self.await_answer();
        }
        if self.send("QUIT").is_ok() {
            self.await_answer();
        }
        (self.commands, self.data) = (None, None);
        self.bytes.clear();
    }
}
