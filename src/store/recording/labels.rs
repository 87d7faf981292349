//! Finding the spans of rows in which gestures were held, from a column of labels or from events.

use super::classes::{ClassMap, gesture_named};
use super::prelude::*;
use super::roles::Layout;
use super::rows::Rows;
use super::timing::Timing;
use crate::store::table::original_cell;

const MIN_GESTURE_ROWS: usize = 3;
const MAX_GESTURES: usize = 1000;

/// Numbers are class codes, except in a column called `gesture`, where they are names unless `--classes` is given.
fn gesture_of(text: &str, layout: &Layout, column: usize, map: Option<&ClassMap>) -> Result<Option<Gesture>> {
    let decimal = if let Body::Text(sheet) = &layout.grid.body { sheet.decimal } else { DecimalMark::Point };
    let is_code = || layout.options.classes.is_some() || key(&layout.grid.headings[column].name) != "gesture";
    match decimal.parse(text).filter(|number| number.fract() == 0.0 && is_code()) {
        Some(number) => layout.options.class(number as i64, map),
        // NumPy and pandas write this for a missing value.
        None if text.eq_ignore_ascii_case("nan") => Ok(None),
        None if text.contains(char::is_control) => {
            Err(fault!("reader-control-character", gesture = quoted(text)))
        }
        None => check_legible(text).map(|()| gesture_named(original_cell(text))),
    }
}

fn check_count(layout: &Layout, spans: &[Span]) -> Result<()> {
    if spans.iter().map(|span| &span.gesture).collect::<HashSet<_>>().len() <= MAX_GESTURES {
        return Ok(());
    }
    let cause = msg!("reader-too-many-gestures", limit = MAX_GESTURES);
    Err(layout.grid.error(Error::new(cause, msg!("reader-name-the-labels", no_label = offer_no_label()))))
}

/// The spans count rows of the file, which may each hold several samples.
pub fn of_column(
    layout: &Layout,
    rows: &Rows,
    known: Option<&ClassMap>,
    warnings: &mut Vec<Text>,
) -> Result<Vec<Span>> {
    let (grid, mut spans) = (layout.grid, Vec::<Span>::new());
    let Some(column) = layout.label else { return Ok(spans) };
    let ends = rows.labels.iter().skip(1).map(|next| next.0).chain([rows.count]);
    for ((start, label), end) in rows.labels.iter().zip(ends) {
        let gesture = gesture_of(label, layout, column, known)
            .map_err(|error| grid.error_at(rows.lines.of(*start), error))?;
        let Some(gesture) = gesture else { continue };
        match spans.last_mut() {
            Some(last) if last.rows.end == *start && last.gesture == gesture => last.rows.end = end,
            _ => spans.push(Span { gesture, rows: *start..end }),
        }
    }
    check_count(layout, &spans)?;
    // A name that is on only one or two rows of a whole recording is probably a typing mistake.
    let mut lengths: HashMap<&Gesture, usize> = HashMap::new();
    for span in &spans {
        *lengths.entry(&span.gesture).or_default() += span.rows.len() * layout.options.samples_per_row();
    }
    if let Some(stray) = spans.iter().find(|span| lengths[&span.gesture] < MIN_GESTURE_ROWS) {
        let warning = msg!("reader-stray-gesture", gesture = quoted(stray.gesture.name()));
        warnings.push(grid.warning_at(rows.lines.of(stray.rows.start), warning));
    }
    Ok(spans)
}

/// MNE-Python's mark for a stretch that is not to be used.
fn is_bad(event: &Event) -> bool {
    event.text.get(..3).is_some_and(|start| start.eq_ignore_ascii_case("bad"))
}

/// An event lasts for its duration, or until the next begins. Where none has a duration, each lasts until the next.
pub fn of_events(
    layout: &Layout,
    column: usize,
    events: &[Event],
    timing: &Timing,
    warnings: &mut Vec<Text>,
) -> Result<Vec<Span>> {
    let grid = layout.grid;
    let row_at = |time_s: f64| {
        timing.times_s.partition_point(|&own_s| own_s < time_s - timing.delay_s - 0.5 / timing.rate_hz)
    };
    let (mut bad, mut cues): (Vec<&Event>, Vec<&Event>) = events.iter().partition(|event| is_bad(event));
    let are_markers = cues.iter().all(|cue| cue.duration_s == 0.0);
    cues.retain(|cue| are_markers || cue.duration_s > 0.0);
    // Of two events that begin together the shorter is more specific, so it comes last and wins.
    cues.sort_by(|a, b| a.start_s.total_cmp(&b.start_s).then(b.duration_s.total_cmp(&a.duration_s)));
    bad.sort_by(|a, b| a.start_s.total_cmp(&b.start_s));
    let bad = bad.iter().map(|event| row_at(event.start_s)..row_at(event.start_s + event.duration_s));
    let mut bad = bad.filter(|rows| !rows.is_empty()).peekable();
    let (mut spans, mut overlaps) = (Vec::new(), 0);
    for (index, cue) in cues.iter().enumerate() {
        let next = cues.get(index + 1).map_or(timing.times_s.len(), |next| row_at(next.start_s));
        let own_end = if are_markers { next } else { row_at(cue.start_s + cue.duration_s) };
        overlaps += usize::from(own_end > next + 1);
        let gesture =
            gesture_of(cue.text.trim(), layout, column, None).map_err(|error| error.in_file(grid.path))?;
        let (mut start, end) = (row_at(cue.start_s), own_end.min(next));
        while let Some(gesture) = gesture.as_ref().filter(|_| start < end) {
            while bad.next_if(|rows| rows.end <= start).is_some() {}
            let bad_rows = bad.peek().filter(|rows| rows.start < end).cloned().unwrap_or(end..end);
            if bad_rows.start > start {
                spans.push(Span { gesture: gesture.clone(), rows: start..bad_rows.start });
            }
            start = bad_rows.end;
        }
    }
    if overlaps > 0 {
        warnings.push(grid.warning(msg!("reader-events-overlap", count = overlaps)));
    }
    if are_markers && !spans.is_empty() && layout.options.label.is_none() {
        let (label, no_label) = (Text::offer("--label", grid.argument(column)), offer_no_label());
        let warning = msg!("reader-events-without-durations", label = label, no_label = no_label);
        warnings.push(grid.warning(warning));
    }
    check_count(layout, &spans).map(|()| spans)
}
