//! PLUX's OpenSignals, for BITalino and biosignalsplux. A comment holds each device's settings as JSON.

use serde_json::{Map, Value};

use super::data_block::DataBlock;
use crate::store::recording::prelude::*;

pub fn grid<'a>(path: &'a Path, text: &'a str) -> Option<Grid<'a>> {
    let devices = first_lines(text)
        .filter(|(_, line)| line.contains("column"))
        .find_map(|(_, line)| settings_in(line))?;
    let mut devices: Vec<&Value> = devices.values().collect();
    devices.sort_by_key(|device| device["position"].as_u64());
    let headings = devices.into_iter().map(headings_of).collect::<Option<Vec<_>>>()?.concat();
    let block = DataBlock::find(text).filter(|block| block.width == headings.len())?;
    let mut sheet = block.sheet(path, text);
    // Counts are whole numbers, so 32.632 may be a spreadsheet's 32632, unless other values prove a decimal point.
    let cells = || first_lines(text).skip(block.start).flat_map(|(_, line)| cells_of(line, block.delimiter));
    if sheet.decimal == DecimalMark::Point && cells().all(|cell| DecimalMark::shown_by(&cell).is_none()) {
        sheet.decimal = DecimalMark::Unknown;
    }
    Some(Grid::of_text("OpenSignals text", sheet, headings))
}

/// A spreadsheet that saves the file again cuts the line into cells, and doubles its quotation marks.
fn settings_in(line: &str) -> Option<Map<String, Value>> {
    let json = line.get(line.find('{')?..=line.rfind('}')?)?;
    let unquoted =
        || json.replace("\"\"", "\0").replace('"', "").replace('\0', "\"").replace([';', '\t'], ",");
    serde_json::from_str(json).or_else(|_| serde_json::from_str(&unquoted())).ok()
}

fn headings_of(device: &Value) -> Option<Vec<Heading>> {
    let list = |key: &str| {
        Some(Vec::from_iter(device[key].as_array()?.iter().map(|item| item.as_str().unwrap_or_default())))
    };
    let (columns, sensors) = (list("column")?, list("sensor")?);
    // The analogue channels come last, after the counter and the digital pins.
    let first_sensor = columns.len().checked_sub(sensors.len())?;
    let rate = &device["sampling rate"];
    let rate_hz = rate.as_f64().or_else(|| rate.as_str()?.trim().parse().ok());
    let heading = |(position, name): (usize, &&str)| {
        let declared = match position.checked_sub(first_sensor).map(|sensor| sensors[sensor].to_uppercase()) {
            None if position == 0 => Declared::Counter,
            None => Declared::other(msg!("reader-thing-digital-pin")),
            Some(sensor) if sensor.contains("EMG") => Declared::Emg,
            Some(sensor) if ["RAW", "CUSTOM", "UNKNOWN"].iter().any(|vague| sensor.starts_with(vague)) => {
                Declared::Unknown
            }
            Some(sensor) => Declared::Other(Quantity::Sensor(sensor)),
        };
        Heading::new(name, declared).at_rate(rate_hz)
    };
    Some(columns.iter().enumerate().map(heading).collect())
}
