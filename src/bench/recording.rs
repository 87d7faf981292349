//! A recording with all its values, for the tests that compare our readers with others.

use std::path::Path;

use serde_json::{Value, json};

use crate::store::{self, ReadOptions};

/// `arguments` are options and their values, as on the command line. An error comes with its remedy.
pub fn read(path: &Path, arguments: &[&str]) -> Result<Value, String> {
    let plain = ReadOptions { keep_class_numbers: true, ..ReadOptions::default() };
    let mut pairs = arguments.as_chunks().0.iter();
    let options = pairs.try_fold(plain, |options, [option, value]| options.with(option, value));
    let mut warnings = Vec::new();
    let read = store::read_recording(path, &options.ok_or("no such options")?, &mut warnings)
        .map_err(|error| error.to_string())?;
    let spans = read.spans.iter().map(|span| json!([span.gesture, span.rows.start, span.rows.end]));
    Ok(json!({
        "rate_hz": read.rate_hz,
        "rows": Vec::from_iter(read.samples.rows()),
        "times_s": read.times_s,
        "spans": Vec::from_iter(spans),
        "warnings": warnings,
    }))
}
