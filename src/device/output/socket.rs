//! Sending lines to another program, never waiting for it and never listening.

use std::io::{Read, Write};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, TcpStream, ToSocketAddrs, UdpSocket};

use crate::device::prelude::*;

const CONNECT_WAIT: Duration = Duration::from_secs(1);
/// A datagram can be lost, so a "stop" is sent this many times.
const STOP_REPEATS: usize = 3;

pub fn this_computer() -> String {
    Ipv4Addr::LOCALHOST.to_string()
}

pub fn check_port(port: u16) -> Result<()> {
    super::interface::require_within("port", port.into(), 1.0..=u16::MAX.into())
}

enum Transport {
    /// Not connected, or a receiver that was once absent would make a later "stop" fail.
    Udp(UdpSocket),
    Tcp(TcpStream),
}

pub struct Socket {
    transport: Transport,
    peer: SocketAddr,
}

fn failure(peer: impl std::fmt::Display, error: &io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::WouldBlock => fault!("device-socket-unread", peer = peer.to_string()),
        _ => fault!("device-socket-cannot-send", peer = peer.to_string(), error = error.to_string()),
    }
}

/// IPv4 if there is a choice, as most receivers listen only there.
fn resolve(host: &str, port: u16) -> Result<SocketAddr> {
    let first = |found: std::vec::IntoIter<SocketAddr>| found.min_by_key(SocketAddr::is_ipv6);
    let found =
        (host, port).to_socket_addrs().and_then(|found| first(found).ok_or(io::ErrorKind::NotFound.into()));
    found.map_err(|error| failure(host, &error))
}

impl Socket {
    pub fn udp(host: &str, port: u16) -> Result<Self> {
        let peer = resolve(host, port)?;
        let local: IpAddr = match (peer.ip().is_loopback(), peer.is_ipv4()) {
            (true, true) => Ipv4Addr::LOCALHOST.into(),
            (true, false) => Ipv6Addr::LOCALHOST.into(),
            (false, true) => Ipv4Addr::UNSPECIFIED.into(),
            (false, false) => Ipv6Addr::UNSPECIFIED.into(),
        };
        let socket =
            UdpSocket::bind((local, 0)).and_then(|socket| socket.set_nonblocking(true).map(|()| socket));
        Ok(Self { transport: Transport::Udp(socket.map_err(|error| failure(peer, &error))?), peer })
    }

    pub fn tcp(host: &str, port: u16) -> Result<Self> {
        let peer = resolve(host, port)?;
        let connect = || {
            let stream = TcpStream::connect_timeout(&peer, CONNECT_WAIT)?;
            stream.set_nodelay(true)?;
            stream.set_nonblocking(true).map(|()| stream)
        };
        Ok(Self { transport: Transport::Tcp(connect().map_err(|error| failure(peer, &error))?), peer })
    }

    pub fn send(&mut self, text: &str) -> Result<()> {
        let sent = match &mut self.transport {
            Transport::Udp(socket) => socket.send_to(text.as_bytes(), self.peer).map(drop),
            Transport::Tcp(stream) => stream.write_all(text.as_bytes()),
        };
        sent.map_err(|error| failure(self.peer, &error))
    }

    pub fn send_stop(&mut self, text: &str) -> Result<()> {
        let repeats = if matches!(self.transport, Transport::Udp(_)) { STOP_REPEATS } else { 1 };
        (0..repeats).try_for_each(|_| self.send(text))
    }

    /// Throws away what a TCP receiver has answered, and counts its lines.
    pub fn count_replies(&mut self) -> Result<usize> {
        let Transport::Tcp(stream) = &mut self.transport else { return Ok(0) };
        let mut buffer = [0; 16_384];
        match stream.read(&mut buffer) {
            Ok(0) => Err(failure(self.peer, &io::ErrorKind::ConnectionReset.into())),
            Ok(count) => Ok(buffer[..count].iter().filter(|&&byte| byte == b'\n').count()),
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => Ok(0),
            Err(error) => Err(failure(self.peer, &error)),
        }
    }
}
