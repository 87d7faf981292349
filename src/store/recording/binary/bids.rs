//! The files that BIDS puts beside a run's `_emg.edf`: its channels' types, its events and its settings.

use super::shared::ReadContext;
use crate::store::recording::prelude::*;

/// The run's sidecar file that ends in `suffix`, if there is one.
fn sidecar(run: &Path, suffix: &str) -> Option<PathBuf> {
    let entities =
        run.file_stem()?.to_str()?.strip_suffix("emg").filter(|entities| entities.ends_with('_'))?;
    Some(run.with_file_name(format!("{entities}{suffix}"))).filter(|path| path.is_file())
}

/// Whether this is a run that our export marked as simulated.
pub fn is_simulated_run(run: &Path) -> bool {
    let settings = |path: PathBuf| serde_json::from_str::<serde_json::Value>(&read_text(&path).ok()?).ok();
    sidecar(run, "emg.json").and_then(settings).is_some_and(|settings| settings["Simulated"] == true)
}

/// Calls `read` on each row of a table, with the index of each wanted column. A column may have several names.
fn read_table<const N: usize>(
    path: &Path,
    wanted: [&[&str]; N],
    warnings: &mut Vec<Text>,
    mut read: impl FnMut(&Row, [Option<usize>; N]) -> Result<(), RowError>,
) -> Result<()> {
    let text = read_text(path)?;
    let remedy = msg!("reader-bids-add-column", column = wanted[0][0]);
    let sheet = Sheet::with_header(path, &text, |keys| keys.iter().any(|key| key == wanted[0][0]))
        .ok_or_else(|| no_table(path, &text, Expected::KnownHeader, &remedy))?;
    let indices = wanted.map(|keys| sheet.column(keys).ok().flatten());
    sheet.read_rows(warnings, |row| read(row, indices))
}

/// Applies the run's channel types to `headings`, and returns its events, if it lists any.
pub fn read_sidecars(context: &mut ReadContext, headings: &mut [Heading]) -> Option<Vec<Event>> {
    let text =
        |row: &Row, position: Option<usize>| position.map_or("", |position| row.text(position)).to_owned();
    if let Some(path) = sidecar(context.path, "channels.tsv") {
        let mut bad = Vec::new();
        let wanted: [&[&str]; 3] = [&["name"], &["type"], &["status"]];
        let read = read_table(&path, wanted, context.warnings, |row, [name, kind, status]| {
            let (name, kind) = (text(row, name), text(row, kind));
            let Some(heading) = headings.iter_mut().find(|heading| heading.name == name) else {
                return Ok(());
            };
            match key(&kind).as_str() {
                "" | "na" => {}
                "emg" => heading.declared = Declared::Emg,
                "trig" => heading.declared = Declared::NotEmg,
                _ => heading.declared = Declared::Other(Quantity::BidsType(kind)),
            }
            let is_bad = heading.declared == Declared::Emg && text(row, status) == "bad";
            bad.extend(is_bad.then(|| quoted(&name)));
            Ok(())
        });
        if let Err(error) = read {
            context.warnings.push(msg!("reader-bids-channels-unread", cause = error.cause));
        }
        if !bad.is_empty() && context.options.chosen_channels().is_none() {
            context.warn(msg!("reader-bids-bad-channels", channels = Text::joined(bad, ", ")));
        }
    }
    let (path, mut events) = (sidecar(context.path, "events.tsv")?, Vec::new());
    let wanted: [&[&str]; 3] = [&["onset"], &["duration"], &["trialtype", "value"]];
    let read = read_table(&path, wanted, context.warnings, |row, [onset, duration, kind]| {
        let start_s = row.number(onset.unwrap_or(0))?;
        let duration_s = duration.and_then(|position| row.usable_number(position)).unwrap_or(0.0).max(0.0);
        let text = Some(text(row, kind)).filter(|text| !text.is_empty() && text != "n/a");
        events.extend(text.map(|text| Event { start_s, duration_s, text }));
        Ok(())
    });
    context.warnings.extend(read.err().map(|error| msg!("reader-bids-events-unread", cause = error.cause)));
    (!events.is_empty()).then_some(events)
}
