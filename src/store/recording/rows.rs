//! Reading the chosen columns' values, within a limit on memory.

use std::borrow::Cow;

use super::prelude::*;
use super::roles::Layout;
use crate::language::decimal;
use crate::signal::channels_counted;
use crate::store::table::{MAX_MAGNITUDE, SkippedRows, written_time_s};

/// A recording of this size fits in 2 GB together with the text of the largest table.
const MAX_RECORDING_BYTES: usize = 1280 << 20;
const MAX_LABEL_CHANGES: usize = 1 << 20;

/// Refuses a recording that is too large. A sample takes four bytes a channel, and eight for its time.
pub fn check_size(samples: usize, channels: usize) -> Result<()> {
    let most = MAX_RECORDING_BYTES / (4 * channels + 8);
    if samples <= most {
        return Ok(());
    }
    let (samples, channels) = (samples.to_string(), channels_counted(channels));
    Err(fault!("reader-too-many-samples", samples = samples, channels = channels, limit = most))
}

/// A number for each row, such as its line. It mostly rises by one, so only the jumps are stored.
#[derive(Default)]
pub struct Numbering(Vec<[u32; 2]>);

impl Numbering {
    #[inline]
    fn note(&mut self, row: usize, number: usize) {
        if self.0.last().is_none_or(|&[start, first]| first as usize + (row - start as usize) != number) {
            self.0.push([row as u32, number as u32]);
        }
    }

    /// The numbers of the first `count` rows, as runs of consecutive ones.
    pub fn runs(&self, count: usize) -> impl Iterator<Item = Range<usize>> {
        let ends = self.0.iter().skip(1).map(|next| next[0] as usize).chain([count]);
        let starts = self.0.iter().map(|&[start, first]| (start as usize, first as usize));
        starts.zip(ends).map(|((start, first), end)| first..first + end - start)
    }

    pub fn of(&self, row: usize) -> usize {
        let [start, first] = self.0[self.0.partition_point(|jump| jump[0] as usize <= row) - 1];
        first as usize + (row - start as usize)
    }
}

/// The columns that are read, and how.
#[derive(PartialEq)]
struct Selection {
    time: Option<usize>,
    channels: Vec<usize>,
    label: Option<usize>,
    /// In an unnamed column of class numbers, any other text means that the line is corrupt.
    are_labels_numbers: bool,
    /// Where the columns have different rates, the EMG ends before the table does.
    last_row: usize,
}

impl Selection {
    fn of(layout: &Layout) -> Self {
        let (grid, filled) = (layout.grid, filled_rows(layout));
        let claimed_rows = grid.headings[layout.channels[0]].rows;
        let is_numeric = |column: usize| {
            let stats = &layout.stats[column];
            *layout.declared(column) == Declared::Unnamed && 2 * stats.numbers > stats.rows
        };
        Self {
            time: layout.time.map(|time| time.index),
            channels: layout.channels.clone(),
            label: layout.label.filter(|&column| grid.events(column).is_none()),
            are_labels_numbers: layout.options.label.is_none() && layout.label.is_some_and(is_numeric),
            last_row: claimed_rows.map_or(usize::MAX, |claimed| claimed.min(filled)),
        }
    }
}

fn filled_rows(layout: &Layout) -> usize {
    layout.channels.iter().map(|&column| layout.stats[column].rows).max().unwrap_or(0)
}

/// A file's readable rows.
#[derive(Default)]
pub struct Rows {
    pub count: usize,
    /// Each row's line, or in a binary file its sample number, counted from 1.
    pub lines: Numbering,
    /// Each row's index among all rows, including those that were skipped.
    pub ordinals: Numbering,
    pub stamps: Vec<f64>,
    pub values: Vec<f32>,
    /// Each label with the row at which it starts.
    pub labels: Vec<(usize, String)>,
}

pub struct RowReader {
    selection: Selection,
    max_rows: usize,
    rows: Rows,
    /// The rows so far, including those that were skipped.
    seen: usize,
    skipped: SkippedRows,
    wants_more: bool,
}

/// One row of a table or of a binary file.
trait RowValues {
    fn usable_number(&self, column: usize) -> Option<f64>;
    fn number_error(&self, column: usize) -> RowError;
    fn text(&self, column: usize) -> Cow<'_, str>;
}

impl RowValues for Row<'_> {
    #[inline(always)]
    fn usable_number(&self, column: usize) -> Option<f64> {
        Row::usable_number(self, column)
    }

    fn number_error(&self, column: usize) -> RowError {
        Row::number_error(self, column)
    }

    fn text(&self, column: usize) -> Cow<'_, str> {
        Row::text(self, column).into()
    }
}

struct BinaryRow<'a> {
    columns: &'a [Column<'a>],
    index: usize,
    count: usize,
}

impl BinaryRow<'_> {
    /// A column of labels may have another rate than the EMG.
    fn index_in(&self, count: usize) -> usize {
        let scaled = || (self.index as u64 * count as u64 / self.count as u64) as usize;
        if count == self.count { self.index } else { scaled() }
    }

    fn stored_number(&self, column: usize) -> f64 {
        match &self.columns[column] {
            Column::Numbers(count @ 1.., at) => at(self.index_in(*count)),
            _ => f64::NAN,
        }
    }
}

impl RowValues for BinaryRow<'_> {
    fn usable_number(&self, column: usize) -> Option<f64> {
        Some(self.stored_number(column)).filter(|number| number.abs() < MAX_MAGNITUDE)
    }

    #[cold]
    fn number_error(&self, column: usize) -> RowError {
        let number = decimal(&format!("{:e}", self.stored_number(column)));
        msg!("reader-value-unusable", value = number, column = column + 1)
    }

    fn text(&self, column: usize) -> Cow<'_, str> {
        match &self.columns[column] {
            Column::Words(count @ 1.., at) => at(self.index_in(*count)).into(),
            _ => self.usable_number(column).map_or("".into(), |number| number.to_string().into()),
        }
    }
}

impl RowReader {
    /// Reserves memory for `max_rows`.
    pub fn new(layout: &Layout, max_rows: usize) -> Result<Self> {
        let (mut rows, columns, per_row) =
            (Rows::default(), layout.channels.len(), layout.options.samples_per_row());
        check_size(max_rows.saturating_mul(per_row), columns / per_row)?;
        reserve(&mut rows.values, (max_rows + 1) * columns)?;
        reserve(&mut rows.stamps, layout.time.map_or(0, |_| max_rows))?;
        let (selection, skipped) = (Selection::of(layout), SkippedRows::default());
        Ok(Self { selection, max_rows, rows, seen: 0, skipped, wants_more: true })
    }

    /// Whether it has read what a reader made for `layout` would.
    pub fn suits(&self, layout: &Layout) -> bool {
        self.selection == Selection::of(layout) && filled_rows(layout) <= self.max_rows
    }

    /// Goes through the whole file.
    pub fn read(layout: &Layout) -> Result<Self> {
        let count = filled_rows(layout);
        let mut reader = Self::new(layout, count).map_err(|error| error.in_file(layout.grid.path))?;
        match &layout.grid.body {
            Body::Text(sheet) => sheet.scan(|row| reader.add_line(row))?,
            Body::Binary(binary) => reader.add_samples(binary, count, layout.header_rate_hz().unwrap_or(1.0)),
        }
        Ok(reader)
    }

    /// Returns false once no more lines are needed. Any further ones are ignored.
    #[inline]
    pub fn add_line(&mut self, row: &Row) -> bool {
        if self.wants_more {
            self.seen += usize::from(!row.is_too_long());
            let outcome = if row.has_wrong_width() {
                Err(row.wrong_width())
            } else {
                self.push(row, row.line, row.is_unfinished)
            };
            self.wants_more = self.count_outcome(row.line, outcome) && self.seen < self.selection.last_row;
        }
        self.wants_more
    }

    fn add_samples(&mut self, binary: &BinaryColumns, count: usize, rate_hz: f64) {
        let mut padding_s = binary.padding_s.iter().peekable();
        for index in 0..count {
            self.seen += 1;
            let middle_s = binary.time_s(index, count, rate_hz) + 0.5 / rate_hz;
            while padding_s.next_if(|gap_s| gap_s.end <= middle_s).is_some() {}
            if padding_s.peek().is_some_and(|gap_s| gap_s.contains(&middle_s)) {
                continue;
            }
            let outcome = self.push(&BinaryRow { columns: &binary.columns, index, count }, index + 1, false);
            if !self.count_outcome(index + 1, outcome) {
                break;
            }
        }
    }

    /// Returns whether it is worth reading on.
    #[inline]
    fn count_outcome(&mut self, line: usize, outcome: Result<(), RowError>) -> bool {
        if outcome.is_err() {
            self.rows.values.truncate(self.rows.count * self.selection.channels.len());
        }
        self.skipped.note(line, outcome) && self.rows.labels.len() <= MAX_LABEL_CHANGES
    }

    /// `is_unfinished` means that the file ends within this row.
    fn push(&mut self, row: &impl RowValues, line: usize, is_unfinished: bool) -> Result<(), RowError> {
        let Self { rows, selection, .. } = self;
        let stamp_in = |column| {
            let stamp = row.usable_number(column).or_else(|| written_time_s(&row.text(column)));
            stamp.ok_or_else(|| row.number_error(column))
        };
        let stamp = selection.time.map(stamp_in).transpose()?;
        for &column in &selection.channels {
            let Some(number) = row.usable_number(column) else { return Err(row.number_error(column)) };
            rows.values.push(number as f32);
        }
        if let Some(column) = selection.label {
            let (label, previous) = (row.text(column), rows.labels.last().map_or("", |last| &last.1));
            // The C library compares two empty strings slowly, and most rows of some files have no label.
            let is_same = label.len() == previous.len() && (label.is_empty() || label == previous);
            if !is_same || (selection.are_labels_numbers && label.is_empty()) {
                if selection.are_labels_numbers {
                    row.usable_number(column).ok_or_else(|| row.number_error(column))?;
                } else if is_unfinished && previous.starts_with(&*label) {
                    return Err(msg!("reader-unfinished-line").into());
                }
                rows.labels.push((rows.count, label.into_owned()));
            }
        }
        if let Some(stamp) = stamp {
            rows.stamps.push(stamp);
        }
        rows.lines.note(rows.count, line);
        rows.ordinals.note(rows.count, self.seen - 1);
        rows.count += 1;
        Ok(())
    }

    /// Warns of the rows that were skipped, or refuses the file if there are too many of them.
    pub fn finish(mut self, grid: &Grid, warnings: &mut Vec<Text>) -> Result<Rows> {
        self.skipped.report(grid.path, grid.row_unit(), warnings)?;
        if self.rows.labels.len() > MAX_LABEL_CHANGES {
            let cause = msg!("reader-too-many-label-changes", limit = MAX_LABEL_CHANGES);
            let remedy = msg!("reader-name-the-labels", no_label = offer_no_label());
            return Err(grid.error(Error::new(cause, remedy)));
        }
        self.rows.values.shrink_to_fit();
        self.rows.stamps.shrink_to_fit();
        Ok(self.rows)
    }
}

impl BinaryColumns<'_> {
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
