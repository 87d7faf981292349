//! The one list of live sources. Each is a file or a folder that implements [`Driver`].

use super::driver::Driver;

macro_rules! drivers {
    ($($module:ident::{$($driver:ident),+},)*) => {
        $(pub(super) mod $module;)*

        /// In the order in which they are offered. The first is searched if no other is plugged in.
        pub const DRIVERS: &[&dyn Driver] = &[$($(&$module::$driver),+),*];
    };
}

drivers! {
    myo::{MyoOnBluetooth, MyoOnDongle},
    lsl::{Lsl},
}
