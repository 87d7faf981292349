#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let examples: [&[u8]; 12] = [
        include_bytes!("../../sessions/v1/simulated-calibration.myolog"),
        include_bytes!("../../sessions/v1/simulated-pacman.myolog"),
        include_bytes!("../../sessions/v1/simulated-fitts.myolog"),
        include_bytes!("../../sessions/v1/simulated-tracking.myolog"),
        include_bytes!("../../sessions/v1/simulated-diamond.myolog"),
        include_bytes!("../../sessions/v2/simulated-calibration.myolog"),
        include_bytes!("../../sessions/v2/simulated-pacman.myolog"),
        include_bytes!("../../sessions/v2/simulated-fitts.myolog"),
        include_bytes!("../../sessions/v2/simulated-tracking.myolog"),
        include_bytes!("../../sessions/v2/simulated-diamond.myolog"),
        include_bytes!("../../sessions/v2/simulated-coached-calibration.myolog"),
        include_bytes!("../../sessions/v2/simulated-direct-pacman.myolog"),
    ];
    myoarcade::bench::parsers::log(bytes, examples[bytes.len() % examples.len()]);
});
