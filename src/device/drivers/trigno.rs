//! Delsys Trigno sensors, through the Trigno Control Utility's server.

use std::io::{Read, Write};
use std::net::{TcpStream, ToSocketAddrs};

use crate::device::prelude::*;
use crate::device::wired::{self, Board, Pacing, READ_WAIT, Row, wait_for};

const THIS_COMPUTER: &str = "127.0.0.1";
const COMMAND_PORT: u16 = 50040;
/// A TCP port with EMG, and the number of samples in each frame when upsampling is off.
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
const MAX_ANSWER_BYTES: usize = 4096;

const START_IT: Message = msg!("device-trigno-start-it");

const KIND: DeviceKind =
    DeviceKind::board("Delsys Trigno sensors", msg!("device-trigno-silence"), msg!("device-trigno-slow"));

pub struct Trigno;

impl Driver for Trigno {
    fn words(&self) -> DriverWords {
        DriverWords {
            typed_example: Some(msg!("device-trigno-example")),
            survey_title: "Delsys Trigno Control Utility",
            none_found_remedy: START_IT.into(),
            ..DriverWords::new("trigno", "HOST", "Trigno", msg!("device-trigno-preparation"))
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        wired::connect(Utility::at(name.unwrap_or_default()))
    }

    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        let not_asked = || Error::new("not searched", "add --trigno to ask this computer, or --trigno HOST");
        let utility = Utility::at(search.trigno_host.as_deref().ok_or_else(not_asked)?);
        utility.connect_to(COMMAND_PORT)?;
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
    Error::new(msg!("device-trigno-closed"), KIND.silence_remedy)
}

impl Utility {
    fn at(name: &str) -> Self {
        let (host, data_port) =
            name.strip_suffix(LEGACY).map_or((name, DATA_PORT), |host| (host, LEGACY_DATA_PORT));
        let host = if host.is_empty() { THIS_COMPUTER } else { host }.to_owned();
        let (commands, data, bytes) = Default::default();
        Self { host, data_port, commands, data, is_big_endian: false, is_started: false, bytes }
    }

    fn name(&self) -> String {
        format!("Trigno at {}", printable(&self.host))
    }

    fn connect_to(&self, port: u16) -> Result<TcpStream> {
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
            let cause = msg!("device-trigno-unreachable", host = host, port = port, error = error);
            Error::new(cause, START_IT)
        })
    }

    fn send(&mut self, command: &str) -> Result<()> {
        let stream = self.commands.as_mut().ok_or_else(closed)?;
        stream.write_all(format!("{command}{END_OF_MESSAGE}").as_bytes()).map_err(|_| closed())
    }

    /// The text that comes up to the end of a line; none if no line ends in time.
    fn listen(&mut self, timeout: Duration, reporter: &mut Reporter) -> Result<Option<String>> {
        let mut bytes = Vec::new();
        wait_for(timeout, reporter, |_| {
            receive(&mut self.commands, &mut bytes)?;
            let text = String::from_utf8_lossy(&bytes);
            let is_whole =
                (text.ends_with('\n') && !text.trim().is_empty()) || bytes.len() > MAX_ANSWER_BYTES;
            Ok(is_whole.then(|| printable(text.trim())))
        })
    }

    fn ask(&mut self, command: &str, reporter: &mut Reporter) -> Result<String> {
        self.send(command)?;
        self.listen(ANSWER_WAIT, reporter)?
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

    /// Asks for the rate. A utility too old to know these queries acts as in compatibility mode, and upsamples.
    fn rate_hz(&mut self, reporter: &mut Reporter) -> Result<f64> {
        let is_off = |answer: String| answer.split_whitespace().any(|word| ["NO", "OFF"].contains(&word));
        if !is_off(self.ask("BACKWARDS COMPATIBILITY?", reporter)?) {
            let is_upsampled = !is_off(self.ask("UPSAMPLING?", reporter)?);
            return Ok(if is_upsampled { UPSAMPLED_HZ } else { self.data_port.1 / FRAME_S });
        }
        let (samples, interval) =
            (self.ask("MAX SAMPLES EMG?", reporter)?, self.ask("FRAME INTERVAL?", reporter)?);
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

    fn start(&mut self, reporter: &mut Reporter) -> Result<(StreamInfo, Pacing)> {
        self.commands = Some(self.connect_to(COMMAND_PORT)?);
        reporter.details.firmware = self.listen(ANSWER_WAIT, reporter)?;
        wait_for(GREETING_WAIT, reporter, |_| {
            receive(&mut self.commands, &mut Vec::new()).map(|()| None::<()>)
        })?;
        let data = self.connect_to(self.data_port.0);
        self.data = Some(data.map_err(|error| Error { cause: error.cause, ..self.silence_error() })?);
        // The byte order is queried and not set, since another program may rely on it.
        self.is_big_endian = self.ask("ENDIANNESS?", reporter)?.contains("BIG");
        let rate_hz = self.rate_hz(reporter)?;
        let answer = self.ask("START", reporter)?;
        if !answer.contains("OK") {
            return Err(fault!("device-trigno-refuses-start", answer = in_quotes(&answer)));
        }
        self.is_started = true;
        let info = StreamInfo::live(self.name(), &KIND, CHANNELS, rate_hz);
        Ok((info.with_limits(-FULL_SCALE_V, FULL_SCALE_V), Pacing::Lossless))
    }

    fn read(&mut self, _reporter: &mut Reporter) -> Result<Vec<Row>> {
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

    fn silence_error(&self) -> Error {
        fault!("device-trigno-no-emg", port = self.data_port.0, legacy = LEGACY)
    }

    fn disconnect(&mut self) {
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
