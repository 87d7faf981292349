//! A file of any format as columns of values, with what the file declares about each.

use crate::store::prelude::*;
use crate::store::table::{ExtraCells, RowUnit, Sheet};

const MAX_NAME_CHARS: usize = 80;

pub struct Grid<'a> {
    pub path: &'a Path,
    pub format: &'static str,
    pub headings: Vec<Heading>,
    pub body: Body<'a>,
}

pub enum Body<'a> {
    Text(Sheet<'a>),
    Binary(BinaryColumns<'a>),
}

/// A binary file's columns, which read their values from its bytes when asked.
#[derive(Default)]
pub struct BinaryColumns<'a> {
    /// One for each heading.
    pub columns: Vec<Column<'a>>,
    /// Stretches that are padded with zeros in place of samples, sorted, in seconds from the first sample.
    pub padding_s: Vec<Range<f64>>,
    /// When each record begins, if there are breaks between them. All records have the same length.
    pub record_starts_s: Vec<f64>,
}

pub enum Column<'a> {
    /// The number of values, and a function that reads the value at an index.
    Numbers(usize, Box<dyn Fn(usize) -> f64 + 'a>),
    Words(usize, Box<dyn Fn(usize) -> String + 'a>),
    Events(Vec<Event>),
}

/// An annotation or a marker.
#[derive(Clone, Debug, PartialEq)]
pub struct Event {
    /// Counted from the first sample.
    pub start_s: f64,
    /// 0 for an instant.
    pub duration_s: f64,
    pub text: String,
}

/// What a file declares about one column.
#[derive(Clone, Debug)]
pub struct Heading {
    pub name: String,
    pub declared: Declared,
    pub rate_hz: Option<f64>,
    /// In a table whose columns have rates of their own, how many rows this one fills.
    pub rows: Option<usize>,
}

/// The role that a file declares for a column, by its name or in its header.
#[derive(Clone, Debug, PartialEq)]
pub enum Declared {
    Unnamed,
    /// Its name is not recognised.
    Unknown,
    Emg,
    /// It is called `ch3`, or the like.
    Channel(usize),
    /// It is the time. The number is how many of its unit make a second.
    Time(Option<f64>),
    /// It is some clock, which serves as the time only if the rate is not known otherwise.
    Clock(Option<f64>),
    Label,
    /// It numbers the samples.
    Counter,
    /// It is not EMG, but it may hold the classes.
    NotEmg,
    /// It is neither EMG nor the classes.
    Other(Quantity),
}

/// What a column measures in place of EMG. The strings are the file's own words.
#[derive(Clone, Debug, PartialEq)]
pub enum Quantity {
    /// Such as "an accelerometer".
    Known(Message),
    Sensor(String),
    InUnit(String),
    BidsType(String),
    XdfType(String),
}

impl Declared {
    /// A column of something other than EMG, which `name` puts into words.
    pub fn other(name: Message) -> Self {
        Self::Other(Quantity::Known(name))
    }

    pub fn is_clock(&self) -> bool {
        matches!(self, Self::Time(_) | Self::Clock(_))
    }
}

impl Quantity {
    pub fn name(&self) -> Text {
        match self {
            Self::Known(name) => name.into(),
            Self::Sensor(kind) => msg!("reader-thing-sensor", kind = quoted(kind)),
            Self::InUnit(unit) => msg!("reader-thing-quantity", unit = quoted(unit)),
            Self::BidsType(kind) => msg!("reader-thing-listed", kind = quoted(kind)),
            Self::XdfType(kind) => quoted(kind),
        }
    }
}

impl Heading {
    pub fn new(name: &str, declared: Declared) -> Self {
        let plain = |letter: char| if letter.is_control() { ' ' } else { letter };
        let name = name.trim().chars().take(MAX_NAME_CHARS).map(plain).collect();
        Self { name, declared, rate_hz: None, rows: None }
    }

    pub fn at_rate(self, rate_hz: Option<f64>) -> Self {
        Self { rate_hz, ..self }
    }
}

impl Column<'_> {
    pub fn len(&self) -> usize {
        match self {
            Self::Numbers(count, _) | Self::Words(count, _) => *count,
            Self::Events(_) => 0,
        }
    }
}

impl<'a> Grid<'a> {
    /// Any columns beyond the end of `headings` are unnamed.
    pub fn of_text(format: &'static str, sheet: Sheet<'a>, mut headings: Vec<Heading>) -> Self {
        let width = if let ExtraCells::To(width) = sheet.extra_cells { width } else { sheet.width };
        headings.resize(width, Heading::new("", Declared::Unnamed));
        Self { path: sheet.path, format, headings, body: Body::Text(sheet) }
    }

    pub fn at_rate(mut self, rate_hz: Option<f64>) -> Self {
        for heading in &mut self.headings {
            heading.rate_hz = rate_hz;
        }
        self
    }

    pub fn names(&self) -> Vec<String> {
        self.headings.iter().map(|heading| heading.name.clone()).collect()
    }

    pub fn events(&self, column: usize) -> Option<&[Event]> {
        let Body::Binary(binary) = &self.body else { return None };
        if let Column::Events(events) = &binary.columns[column] { Some(events) } else { None }
    }

    /// How a message refers to a column: `column 3` or `column 3 ("gt")`.
    pub fn mention(&self, column: usize) -> Text {
        match self.headings[column].name.as_str() {
            "" => msg!("reader-column", number = column + 1),
            name => msg!("reader-named-column", number = column + 1, name = quoted(name)),
        }
    }

    /// How an option can refer to a column: by its name if that is safe in any shell, or else by its number.
    pub fn argument(&self, column: usize) -> String {
        let name = &self.headings[column].name;
        let is_plain = name.starts_with(|first: char| first.is_ascii_alphabetic())
            && name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
            && !name.eq_ignore_ascii_case("none")
            && self.headings.iter().filter(|heading| heading.name.eq_ignore_ascii_case(name)).count() == 1;
        if is_plain { name.clone() } else { (column + 1).to_string() }
    }

    /// Adds the file's path to an error, and the header's line if there is one.
    pub fn error(&self, error: Error) -> Error {
        match &self.body {
            Body::Text(sheet) if !sheet.names.is_empty() => sheet.header_error(error),
            _ => error.in_file(self.path),
        }
    }

    /// A warning about one line of a table, or one sample of a binary file.
    pub fn warning_at(&self, number: usize, text: Text) -> Text {
        text.at(self.path, self.row_unit().position(number))
    }

    pub fn row_unit(&self) -> RowUnit {
        if matches!(self.body, Body::Text(_)) { RowUnit::Lines } else { RowUnit::Samples }
    }

    pub fn error_at(&self, number: usize, error: Error) -> Error {
        Error { cause: self.warning_at(number, error.cause), ..error }
    }

    pub fn warning(&self, text: Text) -> Text {
        text.in_file(self.path)
    }
}

/// Formats column indices as `--channels` takes them, counted from 1: `2-9,12`.
pub fn numbers_of(indices: &[usize]) -> String {
    ChannelList::of_runs(indices).to_string()
}
