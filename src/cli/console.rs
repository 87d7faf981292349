//! The installed Windows program has no console of its own, so it borrows that of whatever started it.

use std::os::windows::io::AsRawHandle;

use windows_sys::Win32::System::Console::{ATTACH_PARENT_PROCESS, AttachConsole};

use crate::error::Error;

/// A stream that was sent to a file or a pipe stays there.
pub fn attach() {
    // SAFETY: the call takes no pointer. It fails harmlessly where there is no console, as from the Start menu.
    unsafe { AttachConsole(ATTACH_PARENT_PROCESS) };
}

/// From the Start menu there is nowhere to print why the window did not open.
pub fn show_if_unseen(error: &Error) {
    if std::io::stderr().as_raw_handle().is_null() {
        rfd::MessageDialog::new()
            .set_level(rfd::MessageLevel::Error)
            .set_title("myoarcade")
            .set_description(error.to_string())
            .show();
    }
}
