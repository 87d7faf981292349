//! What a column holds, judged in one pass over all its values and in double precision.

use super::Trace;
use super::grid::{Body, Column, Grid};
use crate::error::Result;
use crate::language::tr;
use crate::store::table::cells::DecimalMark;
use crate::store::table::clock::written_time_s;

/// A class is held for at least this many rows on average, which no live channel is.
const MIN_ROWS_A_CLASS: usize = 20;
/// Noise too takes a few steps in one direction.
const FEWEST_STEPS_TO_COUNT: usize = 8;
/// Only this many columns are drawn.
const MAX_TRACES: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holding {
    Nothing,
    Events,
    Text,
    /// Text that stays the same for long.
    Names,
    Constant,
    /// It moves one way, or nearly.
    Clock,
    /// It moves one way, and turns back only to start again.
    Counter,
    /// Two values, as a digital input has.
    Switch,
    /// Values that are each held for long.
    Steps,
    Signal,
}

impl Holding {
    /// Completes "it …". The subject is always one column, so that each language's words can agree with it.
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Nothing => tr!("reader-it-is-empty"),
            Self::Events => tr!("reader-it-holds-events"),
            Self::Text => tr!("reader-it-holds-text"),
            Self::Names => tr!("reader-it-holds-names"),
            Self::Constant => tr!("reader-it-never-changes"),
            Self::Clock => tr!("reader-it-rises"),
            Self::Counter => tr!("reader-it-counts"),
            Self::Switch => tr!("reader-it-switches"),
            Self::Steps => tr!("reader-it-keeps-values"),
            Self::Signal => tr!("reader-it-varies"),
        }
    }
}

/// Running measures of one column.
#[derive(Clone, Debug, Default)]
pub struct Contents {
    pub numbers: usize,
    pub first: f64,
    pub last: f64,
    pub least: f64,
    pub greatest: f64,
    pub has_fractions: bool,
    /// Its numbers are the seconds of stamps such as 10:00:00.004.
    pub has_written_times: bool,
    /// The rows up to its last value.
    pub rows: usize,
    pub rises: usize,
    pub falls: usize,
    /// The sums of the steps up and down.
    pub risen: f64,
    fallen: f64,
    reversals: usize,
    /// Changes that directly follow another.
    quick_changes: usize,
    last_step: f64,
    has_just_changed: bool,
    has_third_value: bool,
    /// Of the differences from the first value.
    sum: f64,
    sum_of_squares: f64,
    texts: usize,
    text_changes: usize,
    last_text: String,
    pub trace: Option<Trace>,
}

impl Contents {
    fn add(&mut self, value: f64) {
        if self.numbers == 0 {
            [self.first, self.last, self.least, self.greatest] = [value; 4];
        }
        self.numbers += 1;
        self.has_fractions |= value != value as i64 as f64;
        self.sum += value - self.first;
        self.sum_of_squares += (value - self.first).powi(2);
        self.trace.iter_mut().for_each(|trace| trace.push(value));
        let step = value - std::mem::replace(&mut self.last, value);
        let followed_change = std::mem::replace(&mut self.has_just_changed, step != 0.0);
        if step == 0.0 {
            return;
        }
        self.has_third_value |= self.least < self.greatest && value != self.least && value != self.greatest;
        self.least = self.least.min(value);
        self.greatest = self.greatest.max(value);
        self.rises += usize::from(step > 0.0);
        self.falls += usize::from(step < 0.0);
        self.risen += step.max(0.0);
        self.fallen += (-step).max(0.0);
        self.reversals += usize::from(step * self.last_step < 0.0);
        self.quick_changes += usize::from(followed_change);
        self.last_step = step;
    }

    fn add_cell(&mut self, cell: &str, decimal: DecimalMark) {
        // A number whose mark is in doubt is still a number. Reading it will say what is wrong.
        if let Some(number) = decimal.parse(cell).or_else(|| DecimalMark::Point.parse(cell)) {
            self.add(number);
        } else if let Some(time_s) = written_time_s(cell) {
            self.has_written_times = true;
            self.add(time_s);
        } else if !["nan", "inf", "-inf"].iter().any(|word| cell.eq_ignore_ascii_case(word)) {
            self.texts += 1;
            if self.last_text != cell {
                self.text_changes += 1;
                cell.clone_into(&mut self.last_text);
            }
        }
    }

    pub fn changes(&self) -> usize {
        self.rises + self.falls
    }

    pub fn is_held(&self) -> bool {
        self.changes() * MIN_ROWS_A_CLASS < self.numbers
    }

    /// Whether its text is the same throughout.
    pub fn has_one_text(&self) -> bool {
        self.text_changes == 1
    }

    fn is_clock(&self) -> bool {
        let Self { rises, falls, risen, fallen, .. } = *self;
        // Arrival times wobble, though about a straight line, and a clock may be set back.
        let is_straight = || {
            let ((mean, sd), span) = (self.mean_and_sd(), self.last - self.first);
            (mean - self.first.midpoint(self.last)).abs() < 0.01 * span
                && (sd * 12_f64.sqrt() - span).abs() < 0.02 * span
        };
        let mostly_rises = rises >= FEWEST_STEPS_TO_COUNT
            && (fallen < 0.05 * risen || 50 * falls <= rises || (fallen < 0.4 * risen && is_straight()));
        self.has_written_times || mostly_rises || (rises == 0 && falls >= FEWEST_STEPS_TO_COUNT)
    }

    /// A counter of two bits takes three steps on for each step back, which spans its whole range.
    fn is_counter(&self) -> bool {
        let wraps = |on: usize, back: usize, distance_back: f64| {
            on >= FEWEST_STEPS_TO_COUNT
                && back > 0
                && 2 * on >= 5 * back
                && distance_back >= 0.7 * (self.greatest - self.least) * back as f64
        };
        wraps(self.rises, self.falls, self.fallen) || wraps(self.falls, self.rises, self.risen)
    }

    /// A channel that is nearly dead, or that died early, changes seldom too, but then from row to row.
    fn flickers(&self) -> bool {
        let swings = self.least < 0.0 && self.greatest > 0.0;
        self.quick_changes * if swings { 4 } else { 2 } > self.changes()
    }

    /// `liveliest` is the most changes of any column that may be a signal.
    fn holding(&self, rows: usize, liveliest: usize) -> Holding {
        let is_outpaced = 4 * self.changes() < liveliest;
        let is_switch = !self.has_third_value && self.numbers >= MIN_ROWS_A_CLASS && self.least == 0.0;
        if self.texts > self.numbers && self.text_changes * MIN_ROWS_A_CLASS <= self.texts {
            Holding::Names
        } else if self.texts > 2 * self.numbers {
            Holding::Text
        } else if 4 * self.numbers <= rows {
            Holding::Nothing
        } else if self.changes() == 0 {
            Holding::Constant
        } else if self.is_held() && is_outpaced && !self.flickers() && !self.has_written_times {
            if self.has_third_value { Holding::Steps } else { Holding::Switch }
        } else if self.is_counter() {
            Holding::Counter
        } else if self.is_clock() {
            Holding::Clock
        } else if is_switch {
            Holding::Switch
        } else {
            Holding::Signal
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

/// The measures of each column, and what each holds.
pub fn measure(grid: &Grid) -> Result<(Vec<Contents>, Vec<Holding>)> {
    let fresh =
        |column| Contents { trace: (column < MAX_TRACES).then(Trace::default), ..Contents::default() };
    let mut all: Vec<Contents> = (0..grid.heads.len()).map(fresh).collect();
    let mut rows = 0;
    match &grid.body {
        Body::Text(sheet) => sheet.scan(|row| {
            rows += 1;
            if !row.is_too_long() && (row.cells.len() >= sheet.width || !sheet.names.is_empty()) {
                for (contents, cell) in all.iter_mut().zip(row.cells).filter(|(_, cell)| !cell.is_empty()) {
                    contents.rows = rows;
                    contents.add_cell(cell, sheet.decimal);
                }
            }
            true
        })?,
        Body::Stored(stored) => {
            for (contents, column) in all.iter_mut().zip(&stored.columns) {
                contents.rows = column.len();
                for index in 0..column.len() {
                    match column {
                        Column::Numbers(_, at) => Some(at(index))
                            .filter(|value| value.is_finite())
                            .into_iter()
                            .for_each(|value| contents.add(value)),
                        Column::Words(_, at) => contents.add_cell(&at(index), DecimalMark::Point),
                        Column::Events(_) => {}
                    }
                }
            }
        }
    }
    let lively = all.iter().filter(|column| !column.is_clock() && !column.is_counter());
    let liveliest = lively.map(Contents::changes).max().unwrap_or(0);
    let holding = |(column, contents): (usize, &Contents)| match grid.events(column) {
        Some(_) => Holding::Events,
        None => contents.holding(contents.rows, liveliest),
    };
    let holdings = all.iter().enumerate().map(holding).collect();
    Ok((all, holdings))
}

#[cfg(test)]
mod tests {
    use rand_distr::{Distribution, StandardNormal};

    use super::*;
    use crate::signal::seeded;

    /// Beside a channel that changes in every one of 2000 rows.
    fn holding(mut value: impl FnMut(u32) -> f64) -> Holding {
        let mut contents = Contents::default();
        (0..2000).for_each(|row| contents.add(value(row)));
        contents.holding(2000, 2000)
    }

    #[test]
    fn clocks_counters_and_inputs_are_known_by_their_values() {
        type Form = fn(u32) -> f64;
        let forms: [(Form, Holding); 10] = [
            (|row| 1.7e9 + f64::from(row / 2) / 100.0, Holding::Clock),
            (|row| f64::from(row * 5 + row % 3 * 6), Holding::Clock),
            (|row| f64::from(5000 - row), Holding::Clock),
            (|row| f64::from(row % 16), Holding::Counter),
            (|row| f64::from(row % 4), Holding::Counter),
            (|row| f64::from(row / 300 % 2), Holding::Switch),
            (|row| f64::from(row / 3 % 2 * 1023), Holding::Switch),
            (|row| f64::from(if row % 400 == 7 { 1 + row / 400 } else { 0 }), Holding::Steps),
            (|row| f64::from(row / 100), Holding::Steps),
            (|_| 192.0, Holding::Constant),
        ];
        for (place, (form, expected)) in forms.into_iter().enumerate() {
            assert_eq!(holding(form), expected, "form {place}");
        }
    }

    #[test]
    fn weak_drifting_smoothed_and_dying_channels_are_signals() {
        let rng = &mut seeded(1, "contents");
        let mut noise = || -> f64 { StandardNormal.sample(rng) };
        assert_eq!(holding(|_| (0.2 * noise()).round()), Holding::Signal);
        assert_eq!(holding(|row| 9000.0 + f64::from(row) + 3.0 * noise()), Holding::Signal);
        assert_eq!(
            holding(|row| if row < 40 { 512.0 + (9.0 * noise()).round() } else { 0.0 }),
            Holding::Signal
        );
        assert_eq!(holding(|row| 300.0 + 200.0 * (f64::from(row) / 150.0).sin()), Holding::Signal);
        // A peak detector leaps up, and sinks slowly.
        let mut level = 0.0_f64;
        let mut peak = |_| {
            level = (0.99 * level).max(noise().abs());
            level
        };
        assert_eq!(holding(&mut peak), Holding::Signal);
    }
}
