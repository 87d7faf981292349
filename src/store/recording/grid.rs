//! Any file as columns of values, with what the file itself says of each.

use std::ops::Range;
use std::path::Path;

use crate::error::Error;
use crate::language::tr;
use crate::signal::ChannelList;
use crate::store::table::flaws::{Places, about};
use crate::store::table::sheet::{Overhang, Sheet};
use crate::store::text::quoted;

const MAX_NAME_CHARS: usize = 80;

pub struct Grid<'a> {
    pub path: &'a Path,
    pub format: &'static str,
    pub heads: Vec<Head>,
    pub body: Body<'a>,
}

pub enum Body<'a> {
    Text(Sheet<'a>),
    Stored(Stored<'a>),
}

/// A binary file's columns, which read their values from its bytes when asked.
#[derive(Default)]
pub struct Stored<'a> {
    /// One for each head.
    pub columns: Vec<Column<'a>>,
    /// Stretches in which zeros only stand in for samples, in seconds from the first sample and in order.
    pub voids_s: Vec<Range<f64>>,
    /// Where the records, all of one length, do not follow each other: when each begins.
    pub record_starts_s: Vec<f64>,
}

pub enum Column<'a> {
    /// How many there are, and the one at an index.
    Numbers(usize, Box<dyn Fn(usize) -> f64 + 'a>),
    Words(usize, Box<dyn Fn(usize) -> String + 'a>),
    Events(Vec<Event>),
}

/// An annotation or a marker.
#[derive(Clone, Debug, PartialEq)]
pub struct Event {
    /// From the first sample.
    pub start_s: f64,
    /// 0 for an instant.
    pub duration_s: f64,
    pub text: String,
}

#[derive(Clone, Debug)]
pub struct Head {
    pub name: String,
    pub said: Said,
    pub rate_hz: Option<f64>,
    /// In a table whose columns have rates of their own, how many rows this one fills.
    pub rows: Option<usize>,
}

/// What a file says of a column, by its name or in its header.
#[derive(Clone, Debug, PartialEq)]
pub enum Said {
    Unnamed,
    /// It has a name that tells nothing.
    Unclear,
    Emg,
    /// It is called `ch3`, or the like.
    Channel(usize),
    /// It is the time. The number is how many of its unit make a second.
    Time(Option<f64>),
    /// It may serve as the time, if the rate is not known otherwise.
    Clock(Option<f64>),
    Label,
    /// It numbers the samples.
    Counter,
    /// It is no EMG, though it may hold the classes.
    Aside,
    /// It is something else, such as "an accelerometer", in the current language.
    Other(String),
}

impl Head {
    pub fn new(name: &str, said: Said) -> Self {
        let plain = |letter: char| if letter.is_control() { ' ' } else { letter };
        Self {
            name: name.trim().chars().take(MAX_NAME_CHARS).map(plain).collect(),
            said,
            rate_hz: None,
            rows: None,
        }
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
    /// Columns for which `heads` has no head are unnamed.
    pub fn of_text(format: &'static str, sheet: Sheet<'a>, mut heads: Vec<Head>) -> Self {
        let width = if let Overhang::To(width) = sheet.overhang { width } else { sheet.width };
        heads.resize(width, Head::new("", Said::Unnamed));
        Self { path: sheet.path, format, heads, body: Body::Text(sheet) }
    }

    pub fn at_rate(mut self, rate_hz: Option<f64>) -> Self {
        self.heads.iter_mut().for_each(|head| head.rate_hz = rate_hz);
        self
    }

    pub fn names(&self) -> Vec<String> {
        self.heads.iter().map(|head| head.name.clone()).collect()
    }

    pub fn events(&self, column: usize) -> Option<&[Event]> {
        match &self.body {
            Body::Stored(stored) => match &stored.columns[column] {
                Column::Events(events) => Some(events),
                _ => None,
            },
            Body::Text(_) => None,
        }
    }

    /// `column 3` or `column 3 ("gt")`, as the subject of a clause.
    pub fn mention(&self, column: usize) -> String {
        match self.heads[column].name.as_str() {
            "" => tr!("reader-column", number = column + 1),
            name => tr!("reader-named-column", number = column + 1, name = quoted(name)),
        }
    }

    /// What to give an option for this column: its name, if any shell leaves that as it is, or else its number.
    pub fn argument(&self, column: usize) -> String {
        let name = &self.heads[column].name;
        let is_plain = name.starts_with(|first: char| first.is_ascii_alphabetic())
            && name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
            && !name.eq_ignore_ascii_case("none")
            && self.heads.iter().filter(|head| head.name.eq_ignore_ascii_case(name)).count() == 1;
        if is_plain { name.clone() } else { (column + 1).to_string() }
    }

    /// Names the file, and the header's line if there is one.
    pub fn error(&self, error: Error) -> Error {
        match &self.body {
            Body::Text(sheet) if !sheet.names.is_empty() => sheet.header_error(error),
            _ => error.in_file(self.path),
        }
    }

    /// `text` after "line 7" of a table, or "sample 7" of a binary file.
    pub fn warning_at(&self, number: usize, text: &str) -> String {
        let places = if matches!(self.body, Body::Text(_)) { Places::Lines } else { Places::Samples };
        tr!("reader-about", place = places.one(self.path, number), text = text)
    }

    pub fn error_at(&self, number: usize, error: Error) -> Error {
        Error { cause: self.warning_at(number, &error.cause), ..error }
    }

    pub fn warning(&self, text: String) -> String {
        about(self.path, &text)
    }
}

/// `2-9,12`, as `--channels` takes it, for places that count from 0.
pub fn numbers_of(places: &[usize]) -> String {
    ChannelList::of_runs(places).to_string()
}
