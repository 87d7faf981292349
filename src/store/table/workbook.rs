//! The sheets of an Excel workbook, as the text of a table.

use std::collections::BTreeMap;
use std::path::Path;

use calamine::{Data, Reader, Xlsx, XlsxError, open_workbook};

use crate::error::{Error, Result};

/// A list is far smaller, and a stray cell in a sheet's last corner must not fill the memory.
const MOST_ROWS: u32 = 100_000;
const MOST_COLUMNS: u32 = 200;

pub fn is_workbook(path: &Path) -> bool {
    path.extension()
        .is_some_and(|found| found.eq_ignore_ascii_case("xlsx") || found.eq_ignore_ascii_case("xlsm"))
}

/// Each sheet as CSV, with its rows where the workbook has them, so that a message can name the row.
pub fn sheets_as_csv(path: &Path) -> Result<Vec<String>> {
    let read = || -> Result<_, XlsxError> {
        let mut workbook: Xlsx<_> = open_workbook(path)?;
        let mut sheets = Vec::new();
        for name in workbook.sheet_names() {
            let mut cells = match workbook.worksheet_cells_reader(&name) {
                Err(XlsxError::NotAWorksheet(_)) => continue,
                cells => cells?,
            };
            let mut values = BTreeMap::new();
            while let Some(cell) = cells.next_cell()? {
                let (text, (row, column)) =
                    (Data::from(cell.get_value().clone()).to_string(), cell.get_position());
                if !text.is_empty() && row < MOST_ROWS && column < MOST_COLUMNS {
                    values.insert((row, column), text.replace('\r', ""));
                }
            }
            sheets.push(as_csv(&values)?);
        }
        Ok(sheets)
    };
    let remedy = "save it again from the spreadsheet, as .xlsx without a password or as CSV";
    read().map_err(|error| Error::new(format!("cannot read the workbook: {error}"), remedy).in_file(path))
}

fn as_csv(values: &BTreeMap<(u32, u32), String>) -> std::io::Result<String> {
    let (last_row, last_column) = values.keys().fold((0, 1), |last, at| (at.0.max(last.0), at.1.max(last.1)));
    let mut table = csv::Writer::from_writer(Vec::new());
    for row in 0..=last_row {
        table.write_record(
            (0..=last_column).map(|column| values.get(&(row, column)).map_or("", String::as_str)),
        )?;
    }
    table.flush()?;
    Ok(String::from_utf8_lossy(table.get_ref()).into_owned())
}
