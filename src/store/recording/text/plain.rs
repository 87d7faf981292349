//! Any table of numbers, with a header or without.

use std::path::Path;

use super::body::{Body, is_numbered_header};
use super::{cells_of, preamble};
use crate::error::{Error, Result};
use crate::language::tr;
use crate::store::recording::grid::{Grid, Said};
use crate::store::recording::headings::{channel_number, heads_of, said_by};
use crate::store::table::cells::{filled_width, is_number, key, split};
use crate::store::table::flaws::about;
use crate::store::table::sheet::{COMMENT_MARKS, Sheet, Sought, head, is_comment, no_table};

pub const FORMAT: &str = "table";
const UNITS: [&str; 15] =
    ["", "s", "sec", "ms", "us", "v", "mv", "uv", "µv", "μv", "g", "n", "deg", "degs", "au"];

pub fn grid<'a>(path: &'a Path, text: &'a str, warnings: &mut Vec<String>) -> Result<Grid<'a>> {
    let numbered = |keys: &[String]| keys.iter().filter(|key| channel_number(key).is_some()).count();
    // A title may name one channel, so a line that names several comes first.
    let headed = Sheet::with_header(path, text, |keys| numbered(keys) > 1)
        .or_else(|| Sheet::with_header(path, text, |keys| numbered(keys) > 0));
    let body = Body::find(text);
    let mut warn = |text: String| warnings.push(about(path, &text));
    let is_a_setting = |sheet: &Sheet| {
        // One column with a decimal comma can look like two.
        let is_wider = |body: &Body| body.width > sheet.width && (body.delimiter != b',' || body.width > 2);
        body.is_some_and(|body| is_wider(&body) && body.start > sheet.lines_above + 1)
    };
    if let Some(sheet) = headed.filter(|sheet| !is_a_setting(sheet)) {
        let heads = heads_of(&sheet.names);
        let is_timed = heads.iter().any(|head| matches!(head.said, Said::Time(_)));
        let rate_hz =
            if is_timed { None } else { preamble::rate_hz(&lines_above(text, sheet.lines_above - 1), warn) };
        return Ok(Grid::of_text(FORMAT, sheet, heads).at_rate(rate_hz));
    }
    check_not_hexadecimal(text).map_err(|error| error.in_file(path))?;
    let mut body =
        body.ok_or_else(|| no_table(path, text, Sought::RowsOfNumbers, tr!("reader-what-a-table-is")))?;
    let above = lines_above(text, body.start);
    let labels = preamble::labels(&above);
    let is_one_name = labels.len() == 1
        || above
            .last()
            .is_some_and(|line| !line.contains(',') && said_by(line) == Said::Emg && !is_comment(line));
    let has_leading_zero = |digits: &&str| digits.len() > 1 && digits.starts_with('0');
    if body
        .possible_decimals(text)
        .is_some_and(|decimals| is_one_name || decimals.iter().any(has_leading_zero))
    {
        body = body.as_one_column();
    }
    let grid = match header(&above, &body) {
        Some((names, written)) if names.len() >= body.width => {
            let (heads, width) = (heads_of(&names), names.len());
            Grid::of_text(FORMAT, Sheet::new(path, text, body.delimiter, written, width, body.start), heads)
        }
        short => {
            if let Some((names, _)) =
                short.filter(|(names, _)| names.len() > 1 && names.len() + 1 == body.width)
            {
                warn(tr!("reader-short-header", names = names.len(), columns = body.width));
            }
            let heads = if labels.len() == body.width { heads_of(&labels) } else { Vec::new() };
            Grid::of_text(FORMAT, body.unnamed(path, text), heads)
        }
    };
    Ok(grid.at_rate(preamble::rate_hz(&above, warn)))
}

/// Those of the first `count` lines that say anything.
pub fn lines_above(text: &str, count: usize) -> Vec<&str> {
    text.lines().take(count).filter(|line| !key(line).is_empty()).collect()
}

/// The columns' names, with any units from a row below them, and the names as they are written.
fn header(above: &[&str], body: &Body) -> Option<(Vec<String>, Vec<String>)> {
    let (&line, earlier) = above.split_last()?;
    let names_in = |line: &str| {
        let mut cells = Vec::new();
        // NumPy writes its header as a comment.
        split(line.trim_start_matches(COMMENT_MARKS), body.delimiter, &mut cells);
        let width = filled_width(&cells);
        let is_prose = (is_comment(line) && (line.contains([':', '=']) || width != body.width))
            || cells.first().is_some_and(|first| first.ends_with('='))
            || preamble::rate_in(line).is_some();
        let has_words = cells.iter().any(|cell| !cell.is_empty() && !is_number(cell));
        let has_names =
            has_words && (is_numbered_header(&cells) || !cells.iter().any(|cell| is_number(cell)));
        (has_names && !is_prose).then(|| Vec::from_iter(cells[..width].iter().map(|cell| cell.to_string())))
    };
    let written = cells_of(line, body.delimiter);
    let are_units = written.iter().all(|cell| UNITS.contains(&key(cell).as_str()));
    if let Some(names) = earlier
        .last()
        .filter(|_| are_units)
        .and_then(|line| names_in(line))
        .filter(|names| names.len() >= body.width)
    {
        let units = written.iter().map(String::as_str).chain(std::iter::repeat(""));
        let with_unit = |(name, unit): (&String, &str)| match unit.trim_matches(['(', ')', '[', ']']) {
            "" => name.clone(),
            unit => format!("{name} ({unit})"),
        };
        return Some((names.iter().zip(units).map(with_unit).collect(), names));
    }
    names_in(line).map(|names| (names.clone(), names))
}

/// A Cyton writes its SD card in hexadecimal, in which some values would pass for decimal numbers.
fn check_not_hexadecimal(text: &str) -> Result<()> {
    let is_word = |cell: &&str| cell.len() == 6 && cell.bytes().all(|byte| byte.is_ascii_hexdigit());
    let is_hexadecimal = |line: &str| {
        let words: Vec<&str> = line.trim().split(',').skip(1).take_while(is_word).collect();
        words.len() >= 8 && words.iter().any(|word| !is_number(word))
    };
    if head(text).filter(|(_, line)| is_hexadecimal(line)).count() < 2 {
        return Ok(());
    }
    let code = "numpy.save('out.npy', [[(int(x, 16) ^ 2**23) - 2**23 for x in row.split(',')[1:9]] \
        for row in open('in.txt') if row.count(',') >= 8])";
    Err(Error::new(tr!("reader-hexadecimal"), tr!("reader-convert-in-python", code = code)))
}
