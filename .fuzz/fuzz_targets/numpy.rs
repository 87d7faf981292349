#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    myoarcade::bench::parsers::recording(bytes, "npy");
});
