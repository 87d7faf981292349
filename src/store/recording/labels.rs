//! Repetitions of gestures, from a column of labels or from a file's events.

use std::collections::{HashMap, HashSet};

use super::classes::{ClassMap, gesture_named};
use super::grid::{Body, Event};
use super::roles::Layout;
use super::rows::Rows;
use super::timing::Timing;
use crate::error::{Error, Result};
use crate::language::{fault, tr};
use crate::signal::{Gesture, Span};
use crate::store::table::cells::{DecimalMark, key};
use crate::store::table::writer::original_cell;
use crate::store::text::{check_legible, quoted};

const MIN_GESTURE_ROWS: usize = 3;
const MAX_GESTURES: usize = 1000;

/// Numbers are codes, except under `gesture`, where they are names unless the user explains them.
fn gesture_of(
    label: &str,
    layout: &Layout,
    column: usize,
    known: Option<&ClassMap>,
) -> Result<Option<Gesture>> {
    let decimal = if let Body::Text(sheet) = &layout.grid.body { sheet.decimal } else { DecimalMark::Point };
    let is_code = || layout.options.classes.is_some() || key(&layout.grid.heads[column].name) != "gesture";
    match decimal.parse(label).filter(|number| number.fract() == 0.0 && is_code()) {
        Some(number) => layout.options.class(number as i64, known),
        // NumPy and pandas write this for no value.
        None if label.eq_ignore_ascii_case("nan") => Ok(None),
        None if label.contains(char::is_control) => {
            Err(fault!("reader-control-character", gesture = quoted(label)))
        }
        None => check_legible(label).map(|()| gesture_named(original_cell(label))),
    }
}

fn check_count(layout: &Layout, spans: &[Span]) -> Result<()> {
    if spans.iter().map(|span| &span.gesture).collect::<HashSet<_>>().len() <= MAX_GESTURES {
        return Ok(());
    }
    let cause = tr!("reader-too-many-gestures", limit = MAX_GESTURES);
    Err(layout.grid.error(Error::new(cause, tr!("reader-name-the-labels"))))
}

/// The spans count rows, and not the samples in them.
pub fn of_column(
    layout: &Layout,
    rows: &Rows,
    known: Option<&ClassMap>,
    warnings: &mut Vec<String>,
) -> Result<Vec<Span>> {
    let (grid, mut spans) = (layout.grid, Vec::<Span>::new());
    let Some(column) = layout.label else { return Ok(spans) };
    let ends = rows.labels.iter().skip(1).map(|next| next.0).chain([rows.count]);
    for ((start, label), end) in rows.labels.iter().zip(ends) {
        let gesture = gesture_of(label, layout, column, known)
            .map_err(|error| grid.error_at(rows.places.of(*start), error))?;
        match (spans.last_mut(), gesture) {
            (Some(last), Some(same)) if last.rows.end == *start && last.gesture == same => {
                last.rows.end = end
            }
            (_, Some(gesture)) => spans.push(Span { gesture, rows: *start..end }),
            (_, None) => {}
        }
    }
    check_count(layout, &spans)?;
    // A name on a row or two of a whole recording is a slip of the keyboard, not a gesture.
    let mut lengths: HashMap<&Gesture, usize> = HashMap::new();
    spans.iter().for_each(|span| *lengths.entry(&span.gesture).or_default() += span.rows.len());
    if let Some(stray) = spans
        .iter()
        .find(|span| lengths[&span.gesture] * layout.options.samples_in_a_row() < MIN_GESTURE_ROWS)
    {
        let doubt = tr!("reader-stray-gesture", gesture = quoted(stray.gesture.name()));
        warnings.push(grid.warning_at(rows.places.of(stray.rows.start), &doubt));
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
    warnings: &mut Vec<String>,
) -> Result<Vec<Span>> {
    let grid = layout.grid;
    let row_at = |time_s: f64| {
        timing.times_s.partition_point(|&own_s| own_s < time_s - timing.delay_s - 0.5 / timing.rate_hz)
    };
    let (mut bad, mut cues): (Vec<&Event>, Vec<&Event>) = events.iter().partition(|event| is_bad(event));
    let are_markers = cues.iter().all(|cue| cue.duration_s == 0.0);
    cues.retain(|cue| are_markers || cue.duration_s > 0.0);
    // Of two that begin together, the shorter says more.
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
            let spoilt = bad.peek().filter(|rows| rows.start < end).cloned().unwrap_or(end..end);
            if spoilt.start > start {
                spans.push(Span { gesture: gesture.clone(), rows: start..spoilt.start });
            }
            start = spoilt.end;
        }
    }
    if overlaps > 0 {
        warnings.push(grid.warning(tr!("reader-events-overlap", count = overlaps)));
    }
    if are_markers && !spans.is_empty() && layout.options.label.is_none() {
        warnings.push(grid.warning(tr!("reader-events-without-durations", argument = grid.argument(column))));
    }
    check_count(layout, &spans).map(|()| spans)
}
