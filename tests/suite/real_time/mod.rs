//! Tests that wait for fake devices and for play in real time, and use little CPU.
//!
//! `make test` runs them many at a time, apart from the tests that keep every core busy.

mod armband;
mod board_peers;
mod board_play;
mod boards;
pub mod control;
mod control_peers;
mod durability;
mod keyboard;
mod live_play;
mod lsl;
