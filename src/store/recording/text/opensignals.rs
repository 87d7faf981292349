//! PLUX's OpenSignals, for BITalino and biosignalsplux. A comment holds each device's settings as JSON.

use std::path::Path;

use serde_json::{Map, Value};

use super::body::Body;
use super::cells_of;
use crate::language::tr;
use crate::store::recording::grid::{Grid, Head, Said};
use crate::store::table::cells::DecimalMark;
use crate::store::table::sheet::head;
use crate::store::text::quoted;

pub fn grid<'a>(path: &'a Path, text: &'a str) -> Option<Grid<'a>> {
    let devices =
        head(text).filter(|(_, line)| line.contains("column")).find_map(|(_, line)| settings_in(line))?;
    let mut devices: Vec<&Value> = devices.values().collect();
    devices.sort_by_key(|device| device["position"].as_u64());
    let heads = devices.into_iter().map(heads_of).collect::<Option<Vec<_>>>()?.concat();
    let body = Body::find(text).filter(|body| body.width == heads.len())?;
    let mut sheet = body.unnamed(path, text);
    // Counts are whole, so 32.632 is a spreadsheet's 32632 unless other values show that they were converted.
    let cells = || head(text).skip(body.start).flat_map(|(_, line)| cells_of(line, body.delimiter));
    if sheet.decimal == DecimalMark::Point && cells().all(|cell| DecimalMark::shown_by(&cell).is_none()) {
        sheet.decimal = DecimalMark::Unknown;
    }
    Some(Grid::of_text("OpenSignals text", sheet, heads))
}

/// A spreadsheet that saves the file again cuts the line into cells, and doubles its quotation marks.
fn settings_in(line: &str) -> Option<Map<String, Value>> {
    let json = line.get(line.find('{')?..=line.rfind('}')?)?;
    let unquoted =
        || json.replace("\"\"", "\0").replace('"', "").replace('\0', "\"").replace([';', '\t'], ",");
    serde_json::from_str(json).or_else(|_| serde_json::from_str(&unquoted())).ok()
}

fn heads_of(device: &Value) -> Option<Vec<Head>> {
    let list = |key: &str| {
        Some(Vec::from_iter(device[key].as_array()?.iter().map(|item| item.as_str().unwrap_or_default())))
    };
    let (columns, sensors) = (list("column")?, list("sensor")?);
    // The analogue channels come last, after the counter and the digital pins.
    let first_sensor = columns.len().checked_sub(sensors.len())?;
    let rate = &device["sampling rate"];
    let rate_hz = rate.as_f64().or_else(|| rate.as_str()?.trim().parse().ok());
    let head = |(place, name): (usize, &&str)| {
        let said = match place.checked_sub(first_sensor).map(|sensor| sensors[sensor].to_uppercase()) {
            None if place == 0 => Said::Counter,
            None => Said::Other(tr!("reader-thing-digital-pin").into()),
            Some(sensor) if sensor.contains("EMG") => Said::Emg,
            Some(sensor) if ["RAW", "CUSTOM", "UNKNOWN"].iter().any(|vague| sensor.starts_with(vague)) => {
                Said::Unclear
            }
            Some(sensor) => Said::Other(tr!("reader-thing-sensor", kind = quoted(&sensor))),
        };
        Head::new(name, said).at_rate(rate_hz)
    };
    Some(columns.iter().enumerate().map(head).collect())
}
