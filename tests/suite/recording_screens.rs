//! "Open a recording" in the real window.

use std::os::unix::fs::PermissionsExt;

use crate::desktop::Desktop;
use crate::recordings::fixture;
use crate::support::Sandbox;

#[test]
fn a_recording_is_chosen_or_dropped_corrected_by_clicks_and_tested() {
    let sandbox = Sandbox::new();
    // Without a desktop portal, the dialog is zenity's.
    sandbox.write("bin/zenity", format!("#!/bin/sh\necho '{}'\n", fixture("brainflow_raw_no_header.csv")));
    std::fs::set_permissions(sandbox.path("bin/zenity"), PermissionsExt::from_mode(0o755)).unwrap();
    let mut desktop = Desktop::open(&sandbox, &[]);
    desktop.press("Open a recording");
    desktop.reach("Open a recording");
    desktop.click(90, 90);
    desktop.reach("Recording, not read");
    // The button for the remedy that the refusal offers.
    desktop.click(690, 228);
    desktop.reach("Recording of 8 channels at 250 Hz");
    desktop.click(255, 222);
    desktop.reach("Recording of 7 channels at 250 Hz");
    desktop.key("Escape");
    desktop.reach("Home");

    desktop.drop_file(&fixture("gt_and_time_elapsed.csv"));
    desktop.reach("Recording of 8 channels at 100 Hz");
    desktop.click(185, 222);
    desktop.picture("Recording with labels", 1.0);
    desktop.key("Return");
    desktop.reach("Synthetic tests");
    desktop.key("Return");
    desktop.reach("Test results");
}
