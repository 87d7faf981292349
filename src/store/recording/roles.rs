//! Choosing the columns that hold the time, the labels and the EMG.
//!
//! The user's options count first, then what the file declares, and then the columns' values.

use super::column_stats::{ColumnStats, ColumnType, infer_types};
use super::options::ColumnChoice;
use super::prelude::*;
use crate::store::table::unix_unit;

pub const MYO_CHANNELS: usize = 8;

/// What decided which columns are EMG.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ChosenBy {
    User,
    Header,
    Values,
}

/// A file's columns with their roles.
pub struct Layout<'a> {
    pub grid: &'a Grid<'a>,
    pub stats: Vec<ColumnStats>,
    pub types: Vec<ColumnType>,
    pub options: &'a ReadOptions,
    /// Whether the file's name gives the class of all its rows.
    pub is_one_class: bool,
    pub time: Option<TimeColumn>,
    pub label: Option<usize>,
    /// In the order of the channels.
    pub channels: Vec<usize>,
    pub chosen_by: ChosenBy,
    /// Columns of EMG that are left out because their rate is not that of the others.
    pub at_other_rates: Vec<usize>,
}

impl<'a> Layout<'a> {
    /// Assigns every role that it can even after an error, so that the user sees as much as is known.
    pub fn find(
        grid: &'a Grid<'a>,
        stats: Vec<ColumnStats>,
        options: &'a ReadOptions,
        is_one_class: bool,
    ) -> (Self, Result<()>) {
        let mut layout = Self {
            grid,
            types: infer_types(grid, &stats),
            stats,
            options,
            is_one_class,
            time: None,
            label: None,
            channels: Vec::new(),
            chosen_by: ChosenBy::User,
            at_other_rates: Vec::new(),
        };
        let outcomes =
            [layout.take_chosen_channels(), layout.find_time(), layout.find_label(), layout.find_channels()];
        (layout, outcomes.into_iter().collect())
    }

    pub fn declared(&self, column: usize) -> &Declared {
        &self.grid.headings[column].declared
    }

    /// The EMG's rate, if the file states it.
    pub fn header_rate_hz(&self) -> Option<f64> {
        self.grid.headings[self.channels[0]].rate_hz
    }

    pub fn columns(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<usize> {
        (0..self.types.len()).filter(|&column| is_wanted(column)).collect()
    }

    /// Whether it is neither the time nor the labels.
    fn is_free(&self, column: usize) -> bool {
        self.time.is_none_or(|time| time.index != column) && self.label != Some(column)
    }

    fn free_columns(&self, is_declared: fn(&Declared) -> bool) -> Vec<usize> {
        self.columns(|column| is_declared(self.declared(column)) && self.is_free(column))
    }

    /// Each column's role.
    pub fn roles(&self) -> Vec<Role> {
        let mut roles = vec![Role::Unused; self.types.len()];
        let channels = self.channels.iter().map(|&column| (column, Role::Emg));
        let label = self.label.map(|column| (column, Role::Label));
        for (column, role) in channels.chain(label).chain(self.time.map(|time| (time.index, Role::Time))) {
            roles[column] = role;
        }
        roles
    }

    fn find_column(&self, choice: &ColumnChoice, option: &str) -> Result<Option<usize>> {
        choice.find(option, &self.grid.names()).map_err(|error| error.in_file(self.grid.path))
    }

    fn take_chosen_channels(&mut self) -> Result<()> {
        let indices = |list: &ChannelList| {
            let names = self.grid.names();
            let is_named = names.iter().any(|name| !name.is_empty());
            list.indices(names.len(), if is_named { &names } else { &[] })
        };
        let chosen = self.options.chosen_channels().map(indices).transpose();
        self.channels = chosen.map_err(|error| error.in_file(self.grid.path))?.unwrap_or_default();
        Ok(())
    }

    /// The column that is declared to have a role. It is an error if several are.
    fn declared_column(&self, is_declared: fn(&Declared) -> bool, option: &str) -> Result<Option<usize>> {
        match self.free_columns(is_declared)[..] {
            [first, _, ..] => {
                let (name, number) = (quoted(&self.grid.headings[first].name), first + 1);
                let error = fault!("reader-role-named-twice", name = name, option = option, number = number);
                Err(self.grid.error(error))
            }
            ref found => Ok(found.first().copied()),
        }
    }

    /// How many of the column's unit make a second, if its name or its values leave no doubt.
    pub fn unit_of(&self, column: usize) -> Option<f64> {
        let named = match *self.declared(column) {
            Declared::Time(unit) | Declared::Clock(unit) => unit,
            _ => None,
        };
        let stats = &self.stats[column];
        stats.has_written_times.then_some(1.0).or(named).or(unix_unit(stats.first))
    }

    /// Whether a column is certainly a clock, and not just a row number.
    pub fn is_sure_clock(&self, column: usize) -> bool {
        matches!(self.declared(column), Declared::Clock(_)) || self.unit_of(column).is_some()
    }

    /// The rising columns that could serve as the time, the likeliest first.
    pub fn clocks(&self) -> Vec<usize> {
        let mut clocks = self.columns(|column| {
            self.types[column] == ColumnType::Clock
                && self.stats[column].last > self.stats[column].first
                && (self.is_undeclared(column) || matches!(self.declared(column), Declared::Clock(_)))
                && self.is_free(column)
                && !self.channels.contains(&column)
        });
        clocks.sort_by_key(|&column| {
            let is_named = matches!(self.declared(column), Declared::Clock(_));
            std::cmp::Reverse((is_named, self.stats[column].rises))
        });
        clocks
    }

    fn find_time(&mut self) -> Result<()> {
        let mut per_second = None;
        let is_time = |declared: &Declared| matches!(declared, Declared::Time(_));
        let has_rate = self.options.rate_hz.is_some()
            || self.grid.headings.iter().any(|heading| heading.rate_hz.is_some());
        let column = if let Some(choice) = &self.options.time {
            per_second = choice.per_second;
            self.find_column(&choice.column, "--time")?
        } else if let Some(named) = self.declared_column(is_time, "--time")? {
            Some(named).filter(|&column| !matches!(self.types[column], ColumnType::Text | ColumnType::Names))
        } else if !has_rate {
            self.clocks().into_iter().find(|&column| self.is_sure_clock(column))
        } else {
            None
        };
        self.time = column.map(|index| TimeColumn { index, per_second: per_second.or(self.unit_of(index)) });
        Ok(())
    }

    fn find_label(&mut self) -> Result<()> {
        let column = match &self.options.label {
            Some(choice) => {
                self.find_column(choice, if self.options.is_label_wanted { "--wanted" } else { "--label" })?
            }
            None if self.options.names.is_some() => None,
            None => self
                .declared_column(|declared| *declared == Declared::Label, "--label")?
                .or_else(|| self.unnamed_classes()),
        };
        if let Some(column) = column.filter(|&column| !self.is_free(column)) {
            let (column, no_time) = (self.grid.mention(column), offer_no_time());
            let error = fault!("reader-time-and-labels", column = column, no_time = no_time);
            return Err(self.grid.error(error));
        }
        self.label = column;
        Ok(())
    }

    /// The last column of a table without a header, if its values look like class labels.
    ///
    /// A constant could be a dead channel, so it counts only after a Myo's eight channels or with `--classes`.
    fn unnamed_classes(&self) -> Option<usize> {
        let mut unnamed = self.free_columns(|declared| *declared == Declared::Unnamed);
        unnamed.retain(|&column| self.types[column] != ColumnType::Empty);
        let (&last, others) = unnamed.split_last()?;
        let stats = &self.stats[last];
        let are_codes = !stats.has_fractions && stats.least >= -1.0 && stats.greatest < 1000.0;
        let holds_classes = match self.types[last] {
            ColumnType::Names => true,
            ColumnType::Steps | ColumnType::Switch => are_codes && stats.is_held(),
            ColumnType::Signal => are_codes && stats.is_held() && stats.changes() < 4,
            ColumnType::Constant => {
                are_codes && (self.options.classes.is_some() || others.len() == MYO_CHANNELS)
            }
            _ => false,
        };
        let is_emg = |column| matches!(self.declared(column), Declared::Channel(_) | Declared::Emg);
        let has_named_emg = (0..self.types.len()).any(is_emg);
        let may_be_labels =
            !self.is_one_class && !others.is_empty() && !has_named_emg && !self.channels.contains(&last);
        (holds_classes && may_be_labels).then_some(last)
    }

    fn find_channels(&mut self) -> Result<()> {
        if self.options.chosen_channels().is_some() {
            return self.check_chosen_channels();
        }
        let numbered = self.free_columns(|declared| matches!(declared, Declared::Channel(_)));
        let mut named = self.free_columns(|declared| *declared == Declared::Emg);
        named.retain(|&column| {
            !matches!(self.types[column], ColumnType::Empty | ColumnType::Text | ColumnType::Names)
        });
        self.chosen_by = ChosenBy::Header;
        if !numbered.is_empty() {
            self.channels = numbered;
            return self.order_by_number();
        } else if named.is_empty() {
            self.chosen_by = ChosenBy::Values;
            self.channels = self.channels_by_contents();
        } else {
            self.channels = named;
        }
        self.keep_the_commonest_rate();
        if self.channels.is_empty() { Err(self.no_channels()) } else { Ok(()) }
    }

    fn check_chosen_channels(&self) -> Result<()> {
        let grid = self.grid;
        let holds_no_emg = |&&column: &&usize| !self.is_free(column) || grid.events(column).is_some();
        if let Some(&column) = self.channels.iter().find(holds_no_emg) {
            let (number, role) = (column + 1, self.roles()[column].name());
            let cause = match grid.headings[column].name.as_str() {
                "" => msg!("reader-role-holds-no-emg", number = number, role = role),
                name => msg!("reader-column-holds-no-emg", number = number, name = quoted(name)),
            };
            return Err(grid.error(Error::new(cause, msg!("reader-no-emg-remedy"))));
        }
        let rate_of = |&column: &usize| grid.headings[column].rate_hz;
        let first_rate = self.channels.first().and_then(rate_of);
        let Some(&other) = self.channels.iter().find(|column| rate_of(column) != first_rate) else {
            return Ok(());
        };
        let (first, second) = (grid.mention(self.channels[0]), grid.mention(other));
        Err(grid.error(fault!("reader-different-rates", first = first, second = second)))
    }

    fn order_by_number(&mut self) -> Result<()> {
        let grid = self.grid;
        let number_of = |column: usize| {
            if let Declared::Channel(number) = grid.headings[column].declared { number } else { 0 }
        };
        let all = offer_channels(&self.channels);
        self.channels.sort_by_key(|&column| number_of(column));
        for (expected, &column) in (number_of(self.channels[0]).min(1)..).zip(&self.channels) {
            let name = quoted(&grid.headings[column].name);
            if number_of(column) < expected {
                return Err(grid.error(fault!("reader-channel-twice", name = name, all = all)));
            } else if number_of(column) > expected {
                let error = fault!("reader-channel-missing", name = name, expected = expected, all = all);
                return Err(grid.error(error));
            }
        }
        Ok(())
    }

    /// Whether the file declares no role for it, so that only its values can tell.
    pub fn is_undeclared(&self, column: usize) -> bool {
        matches!(self.declared(column), Declared::Unnamed | Declared::Unknown)
    }

    /// Whether an unnamed column numbers the rows.
    pub fn has_spare_counter(&self) -> bool {
        let counts = |column: usize| match self.types[column] {
            ColumnType::Clock => self.stats[column].risen == self.stats[column].rises as f64,
            other => other == ColumnType::Counter,
        };
        (0..self.types.len())
            .any(|column| self.is_undeclared(column) && self.is_free(column) && counts(column))
    }

    fn channels_by_contents(&self) -> Vec<usize> {
        let is_candidate = |column| self.is_undeclared(column) && self.is_free(column);
        let column_type = |wanted: &[ColumnType]| {
            self.columns(|column| is_candidate(column) && wanted.contains(&self.types[column]))
        };
        let signals = column_type(&[ColumnType::Signal]);
        let (Some(&first), Some(&last)) = (signals.first(), signals.last()) else {
            // A test pattern, or a device that was not worn.
            return column_type(&[ColumnType::Counter, ColumnType::Switch, ColumnType::Constant]);
        };
        // Boards that number their rows also send unused columns. In other files a constant is a dead channel.
        let is_board = self.has_spare_counter();
        let is_channel = |&column: &usize| {
            self.types[column] == ColumnType::Signal
                || (first..last).contains(&column)
                || (!is_board && *self.declared(column) == Declared::Unnamed)
        };
        column_type(&[ColumnType::Signal, ColumnType::Constant]).into_iter().filter(is_channel).collect()
    }

    fn keep_the_commonest_rate(&mut self) {
        let rate_of = |column: usize| self.grid.headings[column].rate_hz.unwrap_or(0.0);
        let mut rates: Vec<f64> = self.channels.iter().map(|&column| rate_of(column)).collect();
        rates.sort_by(f64::total_cmp);
        let commonest = rates.chunk_by(|a, b| a == b).max_by_key(|same| same.len()).map(|same| same[0]);
        (self.channels, self.at_other_rates) =
            self.channels.iter().partition(|&&column| Some(rate_of(column)) == commonest);
    }

    fn no_channels(&self) -> Error {
        let signals = self.columns(|column| self.types[column] == ColumnType::Signal && self.is_free(column));
        self.grid.error(match signals.first() {
            Some(&first) => {
                let (column, does) = (self.grid.mention(first), self.reason_unused(first));
                let channels = offer_channels(&[first]);
                fault!("reader-no-channel-named", column = column, does = does, channels = channels)
            }
            None if self.stats.iter().all(|stats| stats.rows == 0) => fault!("reader-no-rows"),
            None => fault!("reader-no-signal"),
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Emg,
    Time,
    Label,
    Unused,
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Self::Emg => "EMG",
            Self::Time => "time",
            Self::Label => "label",
            Self::Unused => "unused",
        }
    }
}
