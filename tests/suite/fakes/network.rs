//! A MindRove and a Trigno Control Utility, on loopback.

use std::io::{Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream, UdpSocket};
use std::sync::Arc;
use std::time::Duration;

use super::FakeThread;
use super::sensor::{Sensor, SharedSensor, in_24_bits};

const TICK: Duration = Duration::from_millis(3);
pub const TRIGNO_V_A_COUNT: f64 = 1e-6;

pub fn mindrove(port: u16, sensor: &SharedSensor) -> FakeThread {
    let (socket, sensor) = (UdpSocket::bind("127.0.0.1:0").unwrap(), Arc::clone(sensor));
    socket.set_read_timeout(Some(TICK)).unwrap();
    FakeThread::running(move || {
        let heard = socket.recv(&mut [0; 100]).ok();
        let sensor = &mut *sensor.lock().unwrap();
        sensor.commands.extend(heard.map(|length| format!("{length} bytes")));
        sensor.stream(true);
        for [(first, older), (second, newer)] in sensor.due(2, 8).as_chunks().0 {
            let counters = [first, second].map(|&number| (number as u32).wrapping_sub(700).to_le_bytes());
            let datagram = [
                &[2, 0][..],
                &in_24_bits(older),
                &in_24_bits(newer),
                &[80],
                &[7; 16],
                counters.as_flattened(),
            ]
            .concat();
            let (is_torn, has_junk) = sensor.mischief(first - first % 2);
            let send = |bytes: &[u8]| drop(socket.send_to(bytes, (Ipv4Addr::LOCALHOST, port)));
            send(&datagram[..if is_torn { 40 } else { 75 }]);
            if has_junk {
                send(&[2, 0].repeat(108));
            }
        }
    })
}

struct Utility {
    /// For commands, EMG, the other sensors, and legacy sensors' EMG, of which it has none.
    listeners: [TcpListener; 4],
    clients: [Option<TcpStream>; 4],
    input: String,
    output: Vec<u8>,
}

/// It is not backwards compatible, and sends 27 samples every 13.5 ms.
pub fn trigno(address: Ipv4Addr, sensor: &SharedSensor) -> FakeThread {
    let listeners = [50040, 50043, 50044, 50041].map(|port| TcpListener::bind((address, port)).unwrap());
    listeners.iter().for_each(|listener| listener.set_nonblocking(true).unwrap());
    let mut utility =
        Utility { listeners, clients: Default::default(), input: String::new(), output: Vec::new() };
    let sensor = Arc::clone(sensor);
    sensor.lock().unwrap().stream(false);
    FakeThread::running(move || {
        std::thread::sleep(TICK);
        utility.step(&mut sensor.lock().unwrap());
    })
}

impl Utility {
    fn step(&mut self, sensor: &mut Sensor) {
        for (place, listener) in self.listeners.iter().enumerate() {
            let Ok((mut client, _)) = listener.accept() else { continue };
            if place == 0 {
                let _ = client.write_all(b"Delsys Trigno System Digital Protocol Version 3.6.0 \r\n\r\n");
                sensor.stream(false);
            }
            client.set_nonblocking(true).and_then(|()| client.set_nodelay(true)).unwrap();
            self.clients[place] = Some(client);
            self.output.clear();
        }
        let [Some(commands), data, ..] = &mut self.clients else { return };
        let mut buffer = [0; 256];
        let count = commands.read(&mut buffer).unwrap_or(0);
        self.input += str::from_utf8(&buffer[..count]).unwrap();
        while let Some((command, rest)) = self.input.clone().split_once("\r\n\r\n") {
            let answer = match command {
                "ENDIANNESS?" => "LITTLE",
                "BACKWARDS COMPATIBILITY?" => "NO",
                "MAX SAMPLES EMG?" => "27",
                "FRAME INTERVAL?" => "0.0135",
                "START" | "STOP" | "QUIT" => "OK",
                _ => "INVALID COMMAND",
            };
            let _ = commands.write_all(format!("{answer}\r\n\r\n").as_bytes());
            sensor.stream(command == "START");
            sensor.commands.push(command.to_owned());
            self.input = rest.to_owned();
        }
        for (number, values) in sensor.due(27, 16) {
            let scale = if sensor.mischief(number).0 { f64::NAN } else { TRIGNO_V_A_COUNT };
            self.output.extend(values.iter().flat_map(|value| ((value * scale) as f32).to_le_bytes()));
        }
        // An erratic link holds back the end of a sample, which TCP may do at any byte.
        let ready = self.output.len().saturating_sub(if sensor.is_erratic { 21 } else { 0 });
        let sent = data.as_mut().map_or(ready, |data| data.write(&self.output[..ready]).unwrap_or(0));
        self.output.drain(..sent);
    }
}
