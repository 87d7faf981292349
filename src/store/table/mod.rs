//! Reading and writing text tables, for every command that takes one (`docs/tables.md`).

mod cells;
mod clock;
mod sheet;
mod skipped_rows;
#[cfg(test)]
mod tests;
mod trajectory;
mod writer;

pub use cells::{DELIMITERS, DecimalMark, cells_of, filled_width, find_columns, is_number, key, trim};
pub use clock::{
    MINUTES, TimeColumn, UNITS, fractional_rate, rate_across_bursts, round_rate, sampling_rate,
    spread_repeats, time_columns, unit_named, unix_unit, written_time_s,
};
pub use sheet::{
    COMMENT_MARKS, Expected, ExtraCells, MAX_LINE_BYTES, MAX_MAGNITUDE, Row, Row as TableRow, Sheet,
    first_lines, is_comment, no_table,
};
pub use skipped_rows::{RowError, RowUnit, SkippedRows};
pub use trajectory::{TrajectoryTable, read_trajectory};
pub use writer::{RecordingWriter, inert_cell, original_cell};
