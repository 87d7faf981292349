//! Statistics of a column's values, gathered in one pass, and the type of column that they suggest.

use super::prelude::*;
use crate::store::table::written_time_s;

/// A class label stays the same for at least this many rows on average. A working channel never does.
const MIN_ROWS_A_CLASS: usize = 20;
/// Noise also takes a few steps in one direction, so a clock or a counter must take this many.
const MIN_STEPS: usize = 8;
/// Only this many columns are drawn.
const MAX_TRACES: usize = 512;
const BLOCK: usize = 256;

/// A column's type, as inferred from its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnType {
    Empty,
    Events,
    Text,
    /// Text that stays the same for many rows, as labels do.
    Names,
    Constant,
    /// Numbers that nearly always rise, or always fall.
    Clock,
    /// Numbers that count in one direction and wrap around.
    Counter,
    /// Two values, as a digital input has.
    Switch,
    /// Numbers that stay the same for many rows.
    Steps,
    Signal,
}

impl ColumnType {
    /// A phrase that completes "it …". It is always about one column, so translations need no plural.
    pub fn phrase(self) -> Message {
        match self {
            Self::Empty => msg!("reader-it-is-empty"),
            Self::Events => msg!("reader-it-holds-events"),
            Self::Text => msg!("reader-it-holds-text"),
            Self::Names => msg!("reader-it-holds-names"),
            Self::Constant => msg!("reader-it-never-changes"),
            Self::Clock => msg!("reader-it-rises"),
            Self::Counter => msg!("reader-it-counts"),
            Self::Switch => msg!("reader-it-switches"),
            Self::Steps => msg!("reader-it-keeps-values"),
            Self::Signal => msg!("reader-it-varies"),
        }
    }
}

/// Running statistics of one column.
#[derive(Clone, Debug, Default)]
pub struct ColumnStats {
    pub numbers: usize,
    pub first: f64,
    pub last: f64,
    pub least: f64,
    pub greatest: f64,
    pub has_fractions: bool,
    /// Whether its numbers were parsed from timestamps such as 10:00:00.004.
    pub has_written_times: bool,
    /// The number of rows up to its last value.
    pub rows: usize,
    pub rises: usize,
    pub falls: usize,
    /// The sums of the steps up and down.
    pub risen: f64,
    fallen: f64,
    reversals: usize,
    /// Changes that directly follow another.
    quick_changes: usize,
    /// 1 if the latest change was a rise, and -1 if it was a fall.
    last_sign: i32,
    has_just_changed: bool,
    has_third_value: bool,
    /// These two sum the differences from the first value, which keeps them precise.
    sum: f64,
    sum_of_squares: f64,
    texts: usize,
    text_changes: usize,
    last_text: String,
    /// Numbers that have yet to be counted.
    pending: Vec<f64>,
    pub trace: Option<Trace>,
}

impl ColumnStats {
    /// Numbers are counted in blocks, during which the statistics can stay in registers.
    #[inline(always)]
    fn add(&mut self, value: f64) {
        self.pending.push(value);
        if self.pending.len() == BLOCK {
            self.count_pending();
        }
    }

    fn count_pending(&mut self) {
        let mut values = std::mem::take(&mut self.pending);
        if let (0, Some(&value)) = (self.numbers, values.first()) {
            [self.first, self.last, self.least, self.greatest] = [value; 4];
        }
        self.numbers += values.len();
        if let Some(trace) = &mut self.trace {
            trace.extend(&values);
        }
        for value in values.drain(..) {
            self.count(value);
        }
        self.pending = values;
    }

    /// This runs for every cell of a file. It branches only on conditions that stay the same for long in a signal.
    #[inline(always)]
    fn count(&mut self, value: f64) {
        // Adding 2⁵² rounds away any fraction, and is quicker than a conversion to an integer.
        const WHOLE_FROM: f64 = (1_u64 << 52) as f64;
        self.has_fractions |=
            (value.abs() < WHOLE_FROM) & (value.abs() + WHOLE_FROM - WHOLE_FROM != value.abs());
        let offset = value - self.first;
        self.sum += offset;
        self.sum_of_squares += offset * offset;
        if !self.has_third_value {
            self.has_third_value =
                self.least < self.greatest && value != self.least && value != self.greatest;
        }
        if value < self.least {
            self.least = value;
        } else if value > self.greatest {
            self.greatest = value;
        }
        let step = value - self.last;
        let sign = i32::from(step > 0.0) - i32::from(step < 0.0);
        self.rises += usize::from(sign > 0);
        self.falls += usize::from(sign < 0);
        self.risen += 0.5 * (step.abs() + step);
        self.fallen += 0.5 * (step.abs() - step);
        self.reversals += usize::from(sign * self.last_sign < 0);
        self.quick_changes += usize::from(self.has_just_changed & (sign != 0));
        self.last_sign = std::hint::select_unpredictable(sign != 0, sign, self.last_sign);
        (self.last, self.has_just_changed) = (value, sign != 0);
    }

    /// Parsing text fails slowly, so a label that repeats the one above it is not parsed again.
    fn add_cell(&mut self, cell: &str, decimal: DecimalMark) {
        if self.last_text == cell {
            self.texts += 1;
        } else if let Some(number) = decimal.parse(cell).or_else(|| DecimalMark::Point.parse(cell)) {
            // A number with an ambiguous decimal mark counts here. It is reported when the rows are read.
            self.add(number);
        } else if let Some(time_s) = written_time_s(cell) {
            self.has_written_times = true;
            self.add(time_s);
        } else if !["nan", "inf", "-inf"].iter().any(|word| cell.eq_ignore_ascii_case(word)) {
            self.texts += 1;
            self.text_changes += 1;
            cell.clone_into(&mut self.last_text);
        }
    }

    pub fn changes(&self) -> usize {
        self.rises + self.falls
    }

    /// Whether its values stay the same for as long as class labels do.
    pub fn is_held(&self) -> bool {
        self.changes() * MIN_ROWS_A_CLASS < self.numbers
    }

    /// Whether its text is the same throughout.
    pub fn has_one_text(&self) -> bool {
        self.text_changes == 1
    }

    fn is_clock(&self) -> bool {
        let Self { rises, falls, risen, fallen, .. } = *self;
        // Arrival times jitter about a straight line, and a clock may be set back.
        let is_straight = || {
            let ((mean, sd), span) = (self.mean_and_sd(), self.last - self.first);
            (mean - self.first.midpoint(self.last)).abs() < 0.01 * span
                && (sd * 12_f64.sqrt() - span).abs() < 0.02 * span
        };
        let mostly_rises = rises >= MIN_STEPS
            && (fallen < 0.05 * risen || 50 * falls <= rises || (fallen < 0.4 * risen && is_straight()));
        self.has_written_times || mostly_rises || (rises == 0 && falls >= MIN_STEPS)
    }

    /// Even a two-bit counter takes three steps forward for each wrap, and a wrap spans its whole range.
    fn is_counter(&self) -> bool {
        let wraps = |forward: usize, back: usize, distance_back: f64| {
            forward >= MIN_STEPS
                && back > 0
                && 2 * forward >= 5 * back
                && distance_back >= 0.7 * (self.greatest - self.least) * back as f64
        };
        wraps(self.rises, self.falls, self.fallen) || wraps(self.falls, self.rises, self.risen)
    }

    /// A nearly dead channel changes as seldom as labels do, but its changes come in consecutive rows.
    fn flickers(&self) -> bool {
        let swings = self.least < 0.0 && self.greatest > 0.0;
        self.quick_changes * if swings { 4 } else { 2 } > self.changes()
    }

    /// `most_changes` is the largest number of changes in any column that may be a signal.
    fn column_type(&self, most_changes: usize) -> ColumnType {
        let changes_seldom = 4 * self.changes() < most_changes;
        let is_switch = !self.has_third_value && self.numbers >= MIN_ROWS_A_CLASS && self.least == 0.0;
        if self.texts > self.numbers && self.text_changes * MIN_ROWS_A_CLASS <= self.texts {
            ColumnType::Names
        } else if self.texts > 2 * self.numbers {
            ColumnType::Text
        } else if 4 * self.numbers <= self.rows {
            ColumnType::Empty
        } else if self.changes() == 0 {
            ColumnType::Constant
        } else if self.is_held() && changes_seldom && !self.flickers() && !self.has_written_times {
            if self.has_third_value { ColumnType::Steps } else { ColumnType::Switch }
        } else if self.is_counter() {
            ColumnType::Counter
        } else if self.is_clock() {
            ColumnType::Clock
        } else if is_switch {
            ColumnType::Switch
        } else {
            ColumnType::Signal
        }
    }

    fn mean_step(&self) -> f64 {
        (self.risen + self.fallen) / self.changes().max(1) as f64
    }

    fn mean_and_sd(&self) -> (f64, f64) {
        let (count, offset) = (self.numbers as f64, self.sum / self.numbers as f64);
        (self.first + offset, (self.sum_of_squares / count - offset * offset).max(0.0).sqrt())
    }

    pub fn log_spread(&self) -> f64 {
        self.mean_and_sd().1.max(f64::MIN_POSITIVE).ln()
    }

    /// Whether two signals could be channels of one device. The bounds are wide, since one muscle may rest
    /// while another works.
    pub fn is_like(&self, other: &Self) -> bool {
        let within = |times: f64, measure: fn(&Self) -> f64| {
            measure(self) <= times * measure(other) && measure(other) <= times * measure(self)
        };
        let is_centred =
            |column: &Self| column.mean_and_sd().0.abs() < 0.5 * column.mean_and_sd().1 && column.least < 0.0;
        let differ_in_sign = |one: &Self, two: &Self| is_centred(one) && two.least >= 0.0;
        self.has_fractions == other.has_fractions
            && !differ_in_sign(self, other)
            && !differ_in_sign(other, self)
            && within(50.0, Self::mean_step)
            && within(2.5, |column| column.changes() as f64 / column.numbers as f64)
            && within(4.0, |column| (column.reversals + 1) as f64 / column.changes() as f64)
            && within(12.0, |column| column.mean_step() / column.mean_and_sd().1)
    }
}

/// Gathers each column's statistics. `handle` sees each row of a table as well, and can end the pass by returning false.
pub fn measure(grid: &Grid, mut handle: impl FnMut(&Row) -> bool) -> Result<Vec<ColumnStats>> {
    let fresh =
        |column| ColumnStats { trace: (column < MAX_TRACES).then(Trace::default), ..Default::default() };
    let mut all: Vec<ColumnStats> = (0..grid.headings.len()).map(fresh).collect();
    let mut rows = 0;
    match &grid.body {
        Body::Text(sheet) => sheet.scan(|row| {
            rows += 1;
            if !row.has_wrong_width() {
                for (column, stats) in all.iter_mut().enumerate() {
                    match row.cells.simple_number(column, sheet.decimal) {
                        Some(number) => stats.add(number),
                        None if row.text(column).is_empty() => continue,
                        None => stats.add_cell(row.text(column), sheet.decimal),
                    }
                    stats.rows = rows;
                }
            }
            handle(row)
        })?,
        Body::Binary(binary) => {
            for (stats, column) in all.iter_mut().zip(&binary.columns) {
                stats.rows = column.len();
                for index in 0..column.len() {
                    match column {
                        Column::Numbers(_, at)
                            if let value = at(index)
                                && value.is_finite() =>
                        {
                            stats.add(value)
                        }
                        Column::Words(_, at) => stats.add_cell(&at(index), DecimalMark::Point),
                        _ => {}
                    }
                }
            }
        }
    }
    all.iter_mut().for_each(ColumnStats::count_pending);
    Ok(all)
}

pub fn infer_types(grid: &Grid, all: &[ColumnStats]) -> Vec<ColumnType> {
    let signals = all.iter().filter(|column| !column.is_clock() && !column.is_counter());
    let most_changes = signals.map(ColumnStats::changes).max().unwrap_or(0);
    let type_of = |column| {
        grid.events(column).map_or_else(|| all[column].column_type(most_changes), |_| ColumnType::Events)
    };
    (0..all.len()).map(type_of).collect()
}

const MAX_BARS: usize = 512;

/// A column's values from start to end, reduced to a few hundred bars for drawing.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    bars: Vec<[f64; 2]>,
    /// A bar spans two to the power of this many values.
    doublings: u32,
    /// How many more values belong to the last bar.
    room: usize,
}

impl Trace {
    fn extend(&mut self, mut values: &[f64]) {
        while let [first, others @ ..] = values {
            let Some(bar) = self.bars.last_mut().filter(|_| self.room > 0) else {
                self.begin_bar(*first);
                values = others;
                continue;
            };
            let within;
            (within, values) = values.split_at(self.room.min(values.len()));
            self.room -= within.len();
            *bar = within.iter().fold(*bar, |[least, greatest], &value| {
                [if value < least { value } else { least }, if value > greatest { value } else { greatest }]
            });
        }
    }

    #[cold]
    fn begin_bar(&mut self, value: f64) {
        if self.bars.len() == MAX_BARS {
            let merged = |[a, b]: &[[f64; 2]; 2]| [a[0].min(b[0]), a[1].max(b[1])];
            self.bars = self.bars.as_chunks().0.iter().map(merged).collect();
            self.doublings += 1;
        }
        self.bars.push([value; 2]);
        self.room = (1 << self.doublings) - 1;
    }

    /// The least and the greatest value of each stretch, so that no burst is skipped.
    pub fn bars(&self) -> &[[f64; 2]] {
        &self.bars
    }
}

#[cfg(test)]
mod tests {
    use rand_distr::{Distribution, StandardNormal};

    use super::*;
    use crate::signal::seeded;

    /// Beside a channel that changes in every one of 2000 rows.
    fn column_type(mut value: impl FnMut(u32) -> f64) -> ColumnType {
        let mut stats = ColumnStats { rows: 2000, ..ColumnStats::default() };
        (0..2000).for_each(|row| stats.add(value(row)));
        stats.count_pending();
        stats.column_type(2000)
    }

    #[test]
    fn clocks_counters_and_inputs_are_known_by_their_values() {
        type Form = fn(u32) -> f64;
        let forms: [(Form, ColumnType); 10] = [
            (|row| 1.7e9 + f64::from(row / 2) / 100.0, ColumnType::Clock),
            (|row| f64::from(row * 5 + row % 3 * 6), ColumnType::Clock),
            (|row| f64::from(5000 - row), ColumnType::Clock),
            (|row| f64::from(row % 16), ColumnType::Counter),
            (|row| f64::from(row % 4), ColumnType::Counter),
            (|row| f64::from(row / 300 % 2), ColumnType::Switch),
            (|row| f64::from(row / 3 % 2 * 1023), ColumnType::Switch),
            (|row| f64::from(if row % 400 == 7 { 1 + row / 400 } else { 0 }), ColumnType::Steps),
            (|row| f64::from(row / 100), ColumnType::Steps),
            (|_| 192.0, ColumnType::Constant),
        ];
        for (position, (form, expected)) in forms.into_iter().enumerate() {
            assert_eq!(column_type(form), expected, "form {position}");
        }
    }

    #[test]
    fn weak_drifting_smoothed_and_dying_channels_are_signals() {
        let rng = &mut seeded(1, "contents");
        let mut noise = || -> f64 { StandardNormal.sample(rng) };
        assert_eq!(column_type(|_| (0.2 * noise()).round()), ColumnType::Signal);
        assert_eq!(column_type(|row| 9000.0 + f64::from(row) + 3.0 * noise()), ColumnType::Signal);
        let dying = |row| if row < 40 { 512.0 + (9.0 * noise()).round() } else { 0.0 };
        assert_eq!(column_type(dying), ColumnType::Signal);
        assert_eq!(column_type(|row| 300.0 + 200.0 * (f64::from(row) / 150.0).sin()), ColumnType::Signal);
        // A peak detector leaps up, and sinks slowly.
        let mut level = 0.0_f64;
        let mut peak = |_| {
            level = (0.99 * level).max(noise().abs());
            level
        };
        assert_eq!(column_type(&mut peak), ColumnType::Signal);
    }

    #[test]
    fn one_spike_in_a_long_column_shows_at_its_place() {
        let mut trace = Trace::default();
        let values = Vec::from_iter((0..4096).map(|row| if row == 1027 { -9.0 } else { 1.0 }));
        values.chunks(100).for_each(|block| trace.extend(block));
        assert_eq!(trace.bars().len(), 512);
        assert_eq!(trace.bars().iter().position(|bar| *bar == [-9.0, 1.0]), Some(128));
    }
}
