//! The one list of live sources. Each is a file or a folder that implements [`Driver`].

use super::driver::Driver;

macro_rules! drivers {
    ($($module:ident::{$($driver:ident),+},)*) => {
        $(pub(super) mod $module;)*

        /// In the order in which they are offered.
        pub const DRIVERS: &[&dyn Driver] = &[$($(&$module::$driver),+),*];
    };
}

drivers! {
    myo::{MyoOnBluetooth, MyoOnDongle},
    gforce::{GForce},
    mindrove::{MindRove},
    cyton::{CYTON},
    chords::{CHORDS},
    serial::{SERIAL},
    trigno::{Trigno},
    lsl::{Lsl},
}

/// The samples that the parsers of boards and bands find in `bytes`. For fuzzing.
pub fn count_board_samples(bytes: &[u8]) -> usize {
    cyton::count_samples(bytes) + serial::count_samples(bytes) + gforce::count_samples(bytes)
}
