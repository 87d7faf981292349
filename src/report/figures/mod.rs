//! The figures that both kinds of report draw.

pub mod calibration;
pub mod fitts;
pub mod pursuit;
pub mod trends;
