//! The files that BIDS puts beside a run's `_emg.edf`: its channels' types, its events and its settings.

use std::path::{Path, PathBuf};

use super::Opening;
use crate::error::Result;
use crate::language::tr;
use crate::store::recording::grid::{Event, Head, Said};
use crate::store::table::cells::key;
use crate::store::table::sheet::{Flaw, Row, Sheet, Sought, no_table};
use crate::store::text::{quoted, read_text};

/// The run's file that ends in `suffix`, if there is one.
fn beside(run: &Path, suffix: &str) -> Option<PathBuf> {
    let entities =
        run.file_stem()?.to_str()?.strip_suffix("emg").filter(|entities| entities.ends_with('_'))?;
    Some(run.with_file_name(format!("{entities}{suffix}"))).filter(|path| path.is_file())
}

/// Whether this is a run that our export marked as simulated.
pub fn is_simulated_run(run: &Path) -> bool {
    let settings = |path: PathBuf| serde_json::from_str::<serde_json::Value>(&read_text(&path).ok()?).ok();
    beside(run, "emg.json").and_then(settings).is_some_and(|settings| settings["Simulated"] == true)
}

/// Hands `read` each row of a table, with the places of the first of each of `wanted` that it has.
fn read_table<const N: usize>(
    path: &Path,
    wanted: [&[&str]; N],
    warnings: &mut Vec<String>,
    mut read: impl FnMut(&Row, [Option<usize>; N]) -> Result<(), Flaw>,
) -> Result<()> {
    let text = read_text(path)?;
    let remedy = tr!("reader-bids-add-column", column = wanted[0][0]);
    let sheet = Sheet::with_header(path, &text, |keys| keys.iter().any(|key| key == wanted[0][0]))
        .ok_or_else(|| no_table(path, &text, Sought::KnownHeader, &remedy))?;
    let places = wanted.map(|keys| sheet.column(keys).ok().flatten());
    sheet.read_rows(warnings, |row| read(row, places))
}

/// Gives `heads` the types that the run lists, and returns its events, if it lists any.
pub fn describe(opening: &mut Opening, heads: &mut [Head]) -> Option<Vec<Event>> {
    let text = |row: &Row, place: Option<usize>| place.map_or("", |place| row.text(place)).to_owned();
    if let Some(path) = beside(opening.path, "channels.tsv") {
        let mut bad = Vec::new();
        let read = read_table(
            &path,
            [&["name"], &["type"], &["status"]],
            opening.warnings,
            |row, [name, kind, status]| {
                let (name, kind) = (text(row, name), text(row, kind));
                let Some(head) = heads.iter_mut().find(|head| head.name == name) else { return Ok(()) };
                match key(&kind).as_str() {
                    "" | "na" => {}
                    "emg" => head.said = Said::Emg,
                    "trig" => head.said = Said::Aside,
                    _ => head.said = Said::Other(tr!("reader-thing-listed", kind = quoted(&kind))),
                }
                bad.extend((head.said == Said::Emg && text(row, status) == "bad").then(|| quoted(&name)));
                Ok(())
            },
        );
        opening
            .warnings
            .extend(read.err().map(|error| tr!("reader-bids-channels-unread", cause = error.cause)));
        if !bad.is_empty() && opening.options.chosen_channels().is_none() {
            opening.warn(tr!("reader-bids-bad-channels", channels = bad.join(", ")));
        }
    }
    let (path, mut events) = (beside(opening.path, "events.tsv")?, Vec::new());
    let read = read_table(
        &path,
        [&["onset"], &["duration"], &["trialtype", "value"]],
        opening.warnings,
        |row, [onset, duration, kind]| {
            let start_s = row.number(onset.unwrap_or(0))?;
            let duration_s = duration.and_then(|place| row.usable_number(place)).unwrap_or(0.0).max(0.0);
            let text = Some(text(row, kind)).filter(|text| !text.is_empty() && text != "n/a");
            events.extend(text.map(|text| Event { start_s, duration_s, text }));
            Ok(())
        },
    );
    opening.warnings.extend(read.err().map(|error| tr!("reader-bids-events-unread", cause = error.cause)));
    (!events.is_empty()).then_some(events)
}
