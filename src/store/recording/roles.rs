//! Which columns hold the time, the labels and the EMG. The user's word counts first, then the file's, and then
//! what a column holds.

use super::contents::{Contents, Holding};
use super::grid::{Grid, Said, numbers_of};
use super::survey::Role;
use super::{ColumnChoice, ReadOptions};
use crate::error::{Error, Result};
use crate::language::{fault, tr};
use crate::signal::ChannelList;
use crate::store::table::clock::{TimeColumn, unix_unit};
use crate::store::text::quoted;

pub const MYO_CHANNELS: usize = 8;

/// Why the EMG columns were taken.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Basis {
    User,
    Header,
    Contents,
}

/// A file's columns with their roles.
pub struct Layout<'a> {
    pub grid: &'a Grid<'a>,
    pub contents: &'a [Contents],
    pub holdings: &'a [Holding],
    pub options: &'a ReadOptions,
    /// The file's name gives its class.
    pub is_one_class: bool,
    pub time: Option<TimeColumn>,
    pub label: Option<usize>,
    /// In the order of the channels.
    pub channels: Vec<usize>,
    pub basis: Basis,
    /// Columns of EMG that are left out because their rate is not that of the others.
    pub at_other_rates: Vec<usize>,
}

impl<'a> Layout<'a> {
    /// Each role is given even if another cannot be, so that the user sees as much as is known.
    pub fn find(
        grid: &'a Grid<'a>,
        (contents, holdings): &'a (Vec<Contents>, Vec<Holding>),
        options: &'a ReadOptions,
        is_one_class: bool,
    ) -> (Self, Result<()>) {
        let mut layout = Self {
            grid,
            contents,
            holdings,
            options,
            is_one_class,
            time: None,
            label: None,
            channels: Vec::new(),
            basis: Basis::User,
            at_other_rates: Vec::new(),
        };
        let outcomes =
            [layout.take_chosen_channels(), layout.find_time(), layout.find_label(), layout.find_channels()];
        (layout, outcomes.into_iter().collect())
    }

    pub fn said(&self, column: usize) -> &Said {
        &self.grid.heads[column].said
    }

    pub fn columns(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<usize> {
        (0..self.holdings.len()).filter(|&column| is_wanted(column)).collect()
    }

    /// Whether it is neither the time nor the labels.
    fn is_free(&self, column: usize) -> bool {
        self.time.is_none_or(|time| time.index != column) && self.label != Some(column)
    }

    /// Each column's role.
    pub fn roles(&self) -> Vec<Role> {
        let mut roles = vec![Role::Unused; self.holdings.len()];
        self.channels.iter().for_each(|&column| roles[column] = Role::Emg);
        self.label.iter().for_each(|&column| roles[column] = Role::Label);
        self.time.iter().for_each(|time| roles[time.index] = Role::Time);
        roles
    }

    fn place_of(&self, choice: &ColumnChoice, option: &str) -> Result<Option<usize>> {
        choice.place(option, &self.grid.names()).map_err(|error| error.in_file(self.grid.path))
    }

    fn take_chosen_channels(&mut self) -> Result<()> {
        let places = |list: &ChannelList| {
            let names = self.grid.names();
            let is_named = names.iter().any(|name| !name.is_empty());
            list.places(names.len(), if is_named { &names } else { &[] })
        };
        let chosen = self.options.chosen_channels().map(places).transpose();
        self.channels = chosen.map_err(|error| error.in_file(self.grid.path))?.unwrap_or_default();
        Ok(())
    }

    /// The only column of which the file says so.
    fn only(&self, is_said: fn(&Said) -> bool, option: &str) -> Result<Option<usize>> {
        match self.columns(|column| is_said(self.said(column)) && self.is_free(column))[..] {
            [first, _, ..] => Err(self.grid.error(fault!(
                "reader-role-named-twice",
                name = quoted(&self.grid.heads[first].name),
                option = option,
                number = first + 1
            ))),
            ref found => Ok(found.first().copied()),
        }
    }

    /// How many of the column's unit make a second, if its name or its values leave no doubt.
    pub fn unit_of(&self, column: usize) -> Option<f64> {
        let named = match self.said(column) {
            Said::Time(unit) | Said::Clock(unit) => *unit,
            _ => None,
        };
        let contents = &self.contents[column];
        contents.has_written_times.then_some(1.0).or(named).or(unix_unit(contents.first))
    }

    /// The rising columns that could serve as the time, the likeliest first.
    pub fn clocks(&self) -> Vec<usize> {
        let mut clocks = self.columns(|column| {
            self.holdings[column] == Holding::Clock
                && self.contents[column].last > self.contents[column].first
                && matches!(self.said(column), Said::Clock(_) | Said::Unnamed | Said::Unclear)
                && self.is_free(column)
                && !self.channels.contains(&column)
        });
        clocks.sort_by_key(|&column| {
            (!matches!(self.said(column), Said::Clock(_)), std::cmp::Reverse(self.contents[column].rises))
        });
        clocks
    }

    fn find_time(&mut self) -> Result<()> {
        let mut per_second = None;
        let column = if let Some(choice) = &self.options.time {
            per_second = choice.per_second;
            self.place_of(&choice.column, "--time")?
        } else if let Some(named) = self.only(|said| matches!(said, Said::Time(_)), "--time")? {
            Some(named).filter(|&column| !matches!(self.holdings[column], Holding::Text | Holding::Names))
        } else if self.options.rate_hz.is_none() && self.grid.heads.iter().all(|head| head.rate_hz.is_none())
        {
            let is_sure = |&column: &usize| {
                matches!(self.said(column), Said::Clock(_)) || self.unit_of(column).is_some()
            };
            self.clocks().into_iter().find(is_sure)
        } else {
            None
        };
        self.time = column.map(|index| TimeColumn { index, per_second: per_second.or(self.unit_of(index)) });
        Ok(())
    }

    fn find_label(&mut self) -> Result<()> {
        let column = match &self.options.label {
            Some(choice) => self.place_of(choice, "--label")?,
            None if self.options.names.is_some() => None,
            None => self.only(|said| *said == Said::Label, "--label")?.or_else(|| self.unnamed_classes()),
        };
        if let Some(column) = column.filter(|&column| !self.is_free(column)) {
            return Err(self
                .grid
                .error(fault!("reader-time-and-labels", column = self.grid.mention(column))));
        }
        self.label = column;
        Ok(())
    }

    /// The last column of a table without names, if it holds names or small whole numbers, each kept for long.
    ///
    /// A number that never changes could be a dead channel, so it counts only beside a Myo's eight or when expected.
    fn unnamed_classes(&self) -> Option<usize> {
        let unnamed = self.columns(|column| {
            *self.said(column) == Said::Unnamed
                && self.is_free(column)
                && self.holdings[column] != Holding::Nothing
        });
        let (&last, others) = unnamed.split_last()?;
        let contents = &self.contents[last];
        let are_codes = !contents.has_fractions && contents.least >= -1.0 && contents.greatest < 1000.0;
        let holds_classes = match self.holdings[last] {
            Holding::Names => true,
            Holding::Steps | Holding::Switch => are_codes && contents.is_held(),
            Holding::Signal => are_codes && contents.is_held() && contents.changes() < 4,
            Holding::Constant => {
                are_codes && (self.options.classes.is_some() || others.len() == MYO_CHANNELS)
            }
            _ => false,
        };
        let has_named_emg =
            self.grid.heads.iter().any(|head| matches!(head.said, Said::Channel(_) | Said::Emg));
        let is_open =
            !self.is_one_class && !others.is_empty() && !has_named_emg && !self.channels.contains(&last);
        (holds_classes && is_open).then_some(last)
    }

    fn find_channels(&mut self) -> Result<()> {
        if self.options.chosen_channels().is_some() {
            return self.check_chosen_channels();
        }
        let free = |is_said: fn(&Said) -> bool| {
            self.columns(|column| is_said(self.said(column)) && self.is_free(column))
        };
        let (numbered, mut named) =
            (free(|said| matches!(said, Said::Channel(_))), free(|said| *said == Said::Emg));
        named.retain(|&column| {
            !matches!(self.holdings[column], Holding::Nothing | Holding::Text | Holding::Names)
        });
        self.basis = Basis::Header;
        if !numbered.is_empty() {
            self.channels = numbered;
            return self.order_by_number();
        } else if named.is_empty() {
            self.basis = Basis::Contents;
            self.channels = self.channels_by_contents();
        } else {
            self.channels = named;
        }
        self.keep_the_commonest_rate();
        if self.channels.is_empty() { Err(self.no_channels()) } else { Ok(()) }
    }

    fn check_chosen_channels(&self) -> Result<()> {
        let grid = self.grid;
        if let Some(&column) =
            self.channels.iter().find(|&&column| !self.is_free(column) || grid.events(column).is_some())
        {
            let name = &grid.heads[column].name;
            let cause = match name.is_empty() {
                true => {
                    tr!("reader-role-holds-no-emg", number = column + 1, role = self.roles()[column].name())
                }
                false => tr!("reader-column-holds-no-emg", number = column + 1, name = quoted(name)),
            };
            return Err(grid.error(Error::new(cause, tr!("reader-no-emg-remedy"))));
        }
        let rate_of = |&column: &usize| grid.heads[column].rate_hz;
        match self.channels.iter().find(|column| rate_of(column) != self.channels.first().and_then(rate_of)) {
            Some(&other) => Err(grid.error(fault!(
                "reader-different-rates",
                first = grid.mention(self.channels[0]),
                second = grid.mention(other)
            ))),
            None => Ok(()),
        }
    }

    fn order_by_number(&mut self) -> Result<()> {
        let grid = self.grid;
        let number_of =
            |column: usize| if let Said::Channel(number) = grid.heads[column].said { number } else { 0 };
        let all = numbers_of(&self.channels);
        self.channels.sort_by_key(|&column| number_of(column));
        for (expected, &column) in (number_of(self.channels[0]).min(1)..).zip(&self.channels) {
            let name = quoted(&grid.heads[column].name);
            if number_of(column) < expected {
                return Err(grid.error(fault!("reader-channel-twice", name = name, all = all)));
            } else if number_of(column) > expected {
                return Err(grid.error(fault!(
                    "reader-channel-missing",
                    name = name,
                    expected = expected,
                    all = all
                )));
            }
        }
        Ok(())
    }

    /// The columns that nothing but their contents can speak for.
    fn undeclared(&self) -> Vec<usize> {
        self.columns(|column| {
            matches!(self.said(column), Said::Unnamed | Said::Unclear) && self.is_free(column)
        })
    }

    /// Whether an unnamed column numbers the rows.
    pub fn has_spare_counter(&self) -> bool {
        self.undeclared().into_iter().any(|column| {
            let contents = &self.contents[column];
            self.holdings[column] == Holding::Counter
                || (self.holdings[column] == Holding::Clock && contents.risen == contents.rises as f64)
        })
    }

    fn channels_by_contents(&self) -> Vec<usize> {
        let candidates = self.undeclared();
        let holding = |wanted: &[Holding]| {
            Vec::from_iter(
                candidates.iter().copied().filter(|&column| wanted.contains(&self.holdings[column])),
            )
        };
        let signals = holding(&[Holding::Signal]);
        let (Some(&first), Some(&last)) = (signals.first(), signals.last()) else {
            // A test pattern, or a device that was not worn.
            return holding(&[Holding::Counter, Holding::Switch, Holding::Constant]);
        };
        // Boards that number their rows also send spare columns. Elsewhere one that stands still is a dead channel.
        let is_board = self.has_spare_counter();
        let is_channel = |&column: &usize| {
            self.holdings[column] == Holding::Signal
                || (first..last).contains(&column)
                || (!is_board && *self.said(column) == Said::Unnamed)
        };
        holding(&[Holding::Signal, Holding::Constant]).into_iter().filter(is_channel).collect()
    }

    fn keep_the_commonest_rate(&mut self) {
        let rate_of = |column: usize| self.grid.heads[column].rate_hz.unwrap_or(0.0);
        let mut rates: Vec<f64> = self.channels.iter().map(|&column| rate_of(column)).collect();
        rates.sort_by(f64::total_cmp);
        let commonest = rates.chunk_by(|a, b| a == b).max_by_key(|same| same.len()).map(|same| same[0]);
        (self.channels, self.at_other_rates) =
            self.channels.iter().partition(|&&column| Some(rate_of(column)) == commonest);
    }

    fn no_channels(&self) -> Error {
        let signals = self.columns(|column| self.holdings[column] == Holding::Signal && self.is_free(column));
        match signals.first() {
            Some(&first) => self.grid.error(fault!(
                "reader-no-channel-named",
                column = self.grid.mention(first),
                does = self.reason_unused(first),
                number = first + 1
            )),
            None if self.contents.iter().all(|contents| contents.rows == 0) => {
                self.grid.error(fault!("reader-no-rows"))
            }
            None => self.grid.error(fault!("reader-no-signal")),
        }
    }
}
