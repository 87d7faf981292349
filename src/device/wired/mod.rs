//! Devices that are reached through a serial port or a socket.

mod connection;
mod deframer;
mod numbering;
mod port;

pub use connection::{Board, READ_WAIT, connect, wait_for};
pub use deframer::{Deframer, Framing, values_of_24_bits};
pub use numbering::{Pacing, Row};
pub use port::{Port, PortDriver};
