//! Boards on a pseudo-terminal: a Cyton's dongle, the Chords firmware, and a sketch that prints numbers.

use std::io::{Read, Write};
use std::path::Path;
use std::sync::Arc;

use super::FakeThread;
use super::dongle::terminal_at;
use super::sensor::{Sensor, SharedSensor, in_24_bits};

/// The middle of a 10-bit converter.
pub const MIDDLE: f64 = 512.0;
/// A real port drops what nobody reads.
const MOST_UNREAD_BYTES: usize = 1 << 16;

/// `step` takes commands off the front of its input, and gives what the board sends.
fn plug_in(
    path: &Path,
    sensor: &SharedSensor,
    mut step: impl FnMut(&mut Sensor, &mut Vec<u8>) -> Vec<u8> + Send + 'static,
) -> FakeThread {
    let ((mut port, computer), sensor) = (terminal_at(path), Arc::clone(sensor));
    let (mut input, mut output) = (Vec::new(), Vec::new());
    sensor.lock().unwrap().stream(false);
    FakeThread::running(move || {
        // With nobody at the other end, reading would fail at once.
        let _held_open = &computer;
        let mut buffer = [0; 256];
        let count = port.read(&mut buffer).unwrap_or(0);
        input.extend(&buffer[..count]);
        output.extend(step(&mut sensor.lock().unwrap(), &mut input));
        output.drain(..output.len().saturating_sub(MOST_UNREAD_BYTES));
        // Short pieces cut frames in two, as USB does.
        while let Ok(count @ 1..) = port.write(&output[..output.len().min(19)]) {
            output.drain(..count);
        }
    })
}

fn frames(sensor: &mut Sensor, channels: usize, frame: impl Fn(u8, &[f64]) -> Vec<u8>) -> Vec<u8> {
    let mut bytes = Vec::new();
    for (number, values) in sensor.due(1, channels) {
        let (whole, (is_torn, has_junk)) = (frame(number as u8, &values), sensor.mischief(number));
        bytes.extend(
            &whole[..if is_torn { 3 + number as usize / 200 % (whole.len() - 3) } else { whole.len() }],
        );
        bytes.extend(b"junk".iter().filter(|_| has_junk));
    }
    bytes
}

pub fn cyton(path: &Path, sensor: &SharedSensor) -> FakeThread {
    plug_in(path, sensor, |sensor, input| {
        let mut answers = String::new();
        while let Some(length) = input
            .first()
            .map(|&first| if first == b'x' { 9 } else { 1 })
            .filter(|&length| length <= input.len())
        {
            let command = String::from_utf8(input.drain(..length).collect()).unwrap();
            answers += match command.as_bytes() {
                _ if !sensor.is_present => "Failure: Communications timeout - Device failed to poll Host$$$",
                b"v" => "OpenBCI V3 8-16 channel\nOn Board ADS1299 Device ID: 0x3E\nFirmware: v3.1.2\n$$$",
                b"d" => "updating channel settings to default$$$",
                [b'x', b'1'..=b'8', .., b'X'] => "Success: Channel set$$$",
                b"b" | b"s" => "",
                _ => panic!("undocumented command {command:?}"),
            };
            sensor.stream(command == "b");
            sensor.commands.push(command);
        }
        let frame = |counter, values: &[f64]| {
            [&[0xa0, counter][..], &in_24_bits(values), &[0xc0; 6], &[0xc0]].concat()
        };
        [answers.into_bytes(), frames(sensor, 8, frame)].concat()
    })
}

/// An Uno: six channels of 10 bits at 250 Hz.
pub fn chords(path: &Path, sensor: &SharedSensor) -> FakeThread {
    plug_in(path, sensor, |sensor, input| {
        let mut answers = Vec::new();
        while let Some(end) = input.iter().position(|&byte| byte == b'\n') {
            let command = String::from_utf8_lossy(&input[..end]).into_owned();
            input.drain(..=end);
            answers.extend(b"UNO-R3\r\n".iter().filter(|_| command == "WHORU"));
            // Anything else that it receives stops it.
            sensor.stream(command == "START");
            sensor.commands.push(command);
        }
        let frame = |counter, values: &[f64]| {
            let counts =
                values.iter().flat_map(|value| ((value + MIDDLE).clamp(0.0, 1023.0) as u16).to_be_bytes());
            [0xc7, 0x7c, counter].into_iter().chain(counts).chain([1]).collect()
        };
        [answers, frames(sensor, 6, frame)].concat()
    })
}

/// It prints as many numbers as its signal has, whether or not anybody listens.
pub fn printer(path: &Path, sensor: &SharedSensor) -> FakeThread {
    let mut channels = None;
    plug_in(path, sensor, move |sensor, input| {
        sensor.commands.extend(input.drain(..).map(|byte| byte.to_string()));
        sensor.stream(true);
        let (mut text, channels) = (String::new(), *channels.get_or_insert_with(|| (sensor.signal)(0).len()));
        for (number, values) in sensor.due(1, channels) {
            let (is_torn, has_junk) = sensor.mischief(number);
            let cells = values.iter().skip(is_torn.into()).map(|value| (value + MIDDLE).to_string());
            text += &(cells.collect::<Vec<_>>().join(",")
                + if has_junk { "\r\nbattery low\r\n" } else { "\r\n" });
        }
        text.into_bytes()
    })
}
