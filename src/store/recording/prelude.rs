//! The store's prelude for a reader of recordings: with the grid, the options and the parts of a table.

pub use std::rc::Rc;

pub use super::grid::{BinaryColumns, Body, Column, Declared, Event, Grid, Heading, Quantity};
pub use super::headings::{channel_number, declared_by, words_of};
pub use super::options::{ReadOptions, offer_channels, offer_no_label, offer_no_time, offer_samples_per_row};
pub use crate::store::prelude::*;
pub use crate::store::table::{
    DELIMITERS, DecimalMark, Expected, ExtraCells, MAX_LINE_BYTES, Row, RowError, Sheet, TimeColumn,
    cells_of, filled_width, first_lines, is_comment, is_number, key, no_table, unit_named,
};
