//! Reading the chosen columns' values, within a limit on memory.

use std::borrow::Cow;

use super::grid::{Body, Column, Said, Stored};
use super::roles::Layout;
use crate::error::{Error, Result, reserve};
use crate::language::{decimal, fault, tr};
use crate::signal::channels_counted;
use crate::store::table::clock::written_time_s;
use crate::store::table::flaws::{Flaw, Flaws, Places};
use crate::store::table::sheet::{Row, Sheet};

/// With the largest table's text beside it, this fits in 2 GB.
const MAX_RECORDING_BYTES: usize = 1280 << 20;
const MAX_LABEL_CHANGES: usize = 1 << 20;

/// A sample takes four bytes for each channel, and eight for its time.
pub fn check_size(samples: usize, channels: usize) -> Result<()> {
    let most = MAX_RECORDING_BYTES / (4 * channels + 8);
    if samples <= most {
        return Ok(());
    }
    Err(fault!(
        "reader-too-many-samples",
        samples = samples.to_string(),
        channels = channels_counted(channels),
        limit = most
    ))
}

/// A number for each row that mostly rises by one. Only the leaps are kept.
#[derive(Default)]
pub struct Numbering(Vec<[u32; 2]>);

impl Numbering {
    fn note(&mut self, row: usize, number: usize) {
        if self.0.last().is_none_or(|&[start, first]| first as usize + (row - start as usize) != number) {
            self.0.push([row as u32, number as u32]);
        }
    }

    pub fn of(&self, row: usize) -> usize {
        let [start, first] = self.0[self.0.partition_point(|leap| leap[0] as usize <= row) - 1];
        first as usize + (row - start as usize)
    }
}

/// A file's readable rows.
#[derive(Default)]
pub struct Rows {
    pub count: usize,
    /// Each row's line, or in a binary file its sample's number from 1.
    pub places: Numbering,
    /// Each row's number from 0, counting those that were skipped.
    pub ordinals: Numbering,
    pub stamps: Vec<f64>,
    pub values: Vec<f32>,
    /// Each label with the row at which it starts.
    pub labels: Vec<(usize, String)>,
    seen: usize,
}

/// One row of a table or of a binary file.
trait Cells {
    fn usable_number(&self, column: usize) -> Option<f64>;
    fn why_no_number(&self, column: usize) -> Flaw;
    fn text(&self, column: usize) -> Cow<'_, str>;
    /// Whether the file ends within it.
    fn is_unfinished(&self) -> bool;

    fn number(&self, column: usize) -> Result<f64, Flaw> {
        self.usable_number(column).ok_or_else(|| self.why_no_number(column))
    }
}

impl Cells for Row<'_> {
    fn usable_number(&self, column: usize) -> Option<f64> {
        Row::usable_number(self, column)
    }

    fn why_no_number(&self, column: usize) -> Flaw {
        Row::why_no_number(self, column)
    }

    fn text(&self, column: usize) -> Cow<'_, str> {
        Row::text(self, column).into()
    }

    fn is_unfinished(&self) -> bool {
        self.is_unfinished
    }
}

struct StoredRow<'a> {
    columns: &'a [Column<'a>],
    index: usize,
    count: usize,
}

impl StoredRow<'_> {
    /// A column of labels may have another rate than the EMG.
    fn index_in(&self, count: usize) -> usize {
        if count == self.count {
            self.index
        } else {
            (self.index as u64 * count as u64 / self.count as u64) as usize
        }
    }

    fn stored_number(&self, column: usize) -> f64 {
        match &self.columns[column] {
            Column::Numbers(count @ 1.., at) => at(self.index_in(*count)),
            _ => f64::NAN,
        }
    }
}

impl Cells for StoredRow<'_> {
    fn usable_number(&self, column: usize) -> Option<f64> {
        // The bound keeps sums of squares finite, even in single precision.
        Some(self.stored_number(column)).filter(|number| number.abs() < 1e19)
    }

    #[cold]
    fn why_no_number(&self, column: usize) -> Flaw {
        let number = decimal(&format!("{:e}", self.stored_number(column)));
        tr!("reader-value-unusable", value = number, column = column + 1)
    }

    fn text(&self, column: usize) -> Cow<'_, str> {
        match &self.columns[column] {
            Column::Words(count @ 1.., at) => at(self.index_in(*count)).into(),
            _ => self.usable_number(column).map_or("".into(), |number| number.to_string().into()),
        }
    }

    fn is_unfinished(&self) -> bool {
        false
    }
}

impl Rows {
    pub fn read(layout: &Layout, warnings: &mut Vec<String>) -> Result<Self> {
        let (grid, mut rows) = (layout.grid, Self::default());
        let (samples_a_row, first) = (layout.options.samples_in_a_row(), layout.channels[0]);
        let filled = layout.channels.iter().map(|&column| layout.contents[column].rows).max().unwrap_or(0);
        let mut make_room = || {
            check_size(filled * samples_a_row, layout.channels.len() / samples_a_row)?;
            reserve(&mut rows.values, (filled + 1) * layout.channels.len())?;
            reserve(&mut rows.stamps, layout.time.map_or(0, |_| filled))
        };
        make_room().map_err(|error| error.in_file(grid.path))?;
        match &grid.body {
            Body::Text(sheet) => {
                let last_row = grid.heads[first].rows.map_or(usize::MAX, |claimed| claimed.min(filled));
                rows.read_text(sheet, layout, last_row, warnings)?;
            }
            Body::Stored(stored) => rows.read_stored(stored, layout, filled, warnings)?,
        }
        if rows.labels.len() > MAX_LABEL_CHANGES {
            let cause = tr!("reader-too-many-label-changes", limit = MAX_LABEL_CHANGES);
            return Err(grid.error(Error::new(cause, tr!("reader-name-the-labels"))));
        }
        Ok(rows)
    }

    fn read_text(
        &mut self,
        sheet: &Sheet,
        layout: &Layout,
        last_row: usize,
        warnings: &mut Vec<String>,
    ) -> Result<()> {
        let mut flaws = Flaws::new(sheet.path, Places::Lines);
        sheet.scan(|row| {
            let outcome = if row.is_too_long() {
                Err(row.wrong_width())
            } else if sheet.names.is_empty() && row.cells.len() < sheet.width {
                self.seen += 1;
                Err(row.wrong_width())
            } else {
                self.push(row, row.line, layout)
            };
            flaws.note(row.line, outcome) && self.seen < last_row && self.labels.len() <= MAX_LABEL_CHANGES
        })?;
        flaws.report(warnings)
    }

    fn read_stored(
        &mut self,
        stored: &Stored,
        layout: &Layout,
        count: usize,
        warnings: &mut Vec<String>,
    ) -> Result<()> {
        let mut flaws = Flaws::new(layout.grid.path, Places::Samples);
        let rate_hz = layout.grid.heads[layout.channels[0]].rate_hz.unwrap_or(1.0);
        let mut voids_s = stored.voids_s.iter().peekable();
        for index in 0..count {
            let middle_s = stored.time_s(index, count, rate_hz) + 0.5 / rate_hz;
            while voids_s.next_if(|void_s| void_s.end <= middle_s).is_some() {}
            if voids_s.peek().is_some_and(|void_s| void_s.contains(&middle_s)) {
                self.seen += 1;
                continue;
            }
            let outcome = self.push(&StoredRow { columns: &stored.columns, index, count }, index + 1, layout);
            if !flaws.note(index + 1, outcome) || self.labels.len() > MAX_LABEL_CHANGES {
                break;
            }
        }
        flaws.report(warnings)
    }

    fn push(&mut self, row: &impl Cells, place: usize, layout: &Layout) -> Result<(), Flaw> {
        self.seen += 1;
        self.take(row, layout).inspect_err(|_| self.values.truncate(self.count * layout.channels.len()))?;
        self.places.note(self.count, place);
        self.ordinals.note(self.count, self.seen - 1);
        self.count += 1;
        Ok(())
    }

    fn take(&mut self, row: &impl Cells, layout: &Layout) -> Result<(), Flaw> {
        let stamp_in = |column| {
            let stamp = row.usable_number(column).or_else(|| written_time_s(&row.text(column)));
            stamp.ok_or_else(|| row.why_no_number(column))
        };
        let stamp = layout.time.map(|time| stamp_in(time.index)).transpose()?;
        for &column in &layout.channels {
            self.values.push(row.number(column)? as f32);
        }
        if let Some(column) = layout.label.filter(|&column| layout.grid.events(column).is_none()) {
            let (label, previous) = (row.text(column), self.labels.last().map_or("", |last| &last.1));
            // Among unnamed numbers, anything else shows a torn line.
            let must_be_number = *layout.said(column) == Said::Unnamed
                && layout.options.label.is_none()
                && 2 * layout.contents[column].numbers > layout.contents[column].rows;
            if label != previous || (must_be_number && label.is_empty()) {
                if must_be_number {
                    row.number(column)?;
                } else if row.is_unfinished() && previous.starts_with(&*label) {
                    return Err(tr!("reader-unfinished-line").into());
                }
                self.labels.push((self.count, label.into_owned()));
            }
        }
        self.stamps.extend(stamp);
        Ok(())
    }
}

impl Stored<'_> {
    /// When the sample at `index` of `count` was taken.
    pub fn time_s(&self, index: usize, count: usize, rate_hz: f64) -> f64 {
        match count.checked_div(self.record_starts_s.len()) {
            Some(in_a_record @ 1..) => {
                self.record_starts_s[index / in_a_record] + (index % in_a_record) as f64 / rate_hz
            }
            _ => index as f64 / rate_hz,
        }
    }
}
