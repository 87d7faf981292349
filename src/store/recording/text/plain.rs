//! Any table of numbers, with a header or without.

use super::data_block::{DataBlock, is_numbered_header};
use super::preamble::{self, lines_above};
use crate::store::recording::headings::headings_of;
use crate::store::recording::prelude::*;
use crate::store::table::COMMENT_MARKS;

pub const PLAIN_TABLE: &str = "table";
const UNITS: [&str; 15] =
    ["", "s", "sec", "ms", "us", "v", "mv", "uv", "µv", "μv", "g", "n", "deg", "degs", "au"];

pub fn grid<'a>(path: &'a Path, text: &'a str, warnings: &mut Vec<Text>) -> Result<Grid<'a>> {
    let numbered = |keys: &[String]| keys.iter().filter(|key| channel_number(key).is_some()).count();
    // A title may name one channel, so a line that names several comes first.
    let headed = Sheet::with_header(path, text, |keys| numbered(keys) > 1)
        .or_else(|| Sheet::with_header(path, text, |keys| numbered(keys) > 0));
    let block = DataBlock::find(text);
    let mut warn = |text: Text| warnings.push(text.in_file(path));
    let is_a_setting = |sheet: &Sheet| {
        // One column with a decimal comma can look like two.
        let is_wider =
            |block: &DataBlock| block.width > sheet.width && (block.delimiter != b',' || block.width > 2);
        block.is_some_and(|block| is_wider(&block) && block.start > sheet.lines_above + 1)
    };
    if let Some(sheet) = headed.filter(|sheet| !is_a_setting(sheet)) {
        let headings = headings_of(&sheet.names);
        let is_timed = headings.iter().any(|heading| matches!(heading.declared, Declared::Time(_)));
        let rate_hz =
            if is_timed { None } else { preamble::rate_hz(&lines_above(text, sheet.lines_above - 1), warn) };
        return Ok(Grid::of_text(PLAIN_TABLE, sheet, headings).at_rate(rate_hz));
    }
    check_not_hexadecimal(text).map_err(|error| error.in_file(path))?;
    let mut block =
        block.ok_or_else(|| no_table(path, text, Expected::RowsOfNumbers, msg!("reader-what-a-table-is")))?;
    let above = lines_above(text, block.start);
    let labels = preamble::labels(&above);
    let names_emg =
        |line: &&str| !line.contains(',') && declared_by(line) == Declared::Emg && !is_comment(line);
    let is_one_name = labels.len() == 1 || above.last().is_some_and(names_emg);
    let has_leading_zero = |digits: &&str| digits.len() > 1 && digits.starts_with('0');
    let decimals = block.possible_decimals(text);
    if decimals.is_some_and(|decimals| is_one_name || decimals.iter().any(has_leading_zero)) {
        block = block.as_one_column();
    }
    let grid = match header(&above, &block) {
        Some((names, written)) if names.len() >= block.width => {
            let sheet = Sheet::of_width(path, text, block.delimiter, names.len(), block.start);
            Grid::of_text(PLAIN_TABLE, Sheet { names: written, ..sheet }, headings_of(&names))
        }
        short => {
            let names = short.map_or(0, |(names, _)| names.len());
            if names > 1 && names + 1 == block.width {
                warn(msg!("reader-short-header", names = names, columns = block.width));
            }
            let headings = if labels.len() == block.width { headings_of(&labels) } else { Vec::new() };
            Grid::of_text(PLAIN_TABLE, block.sheet(path, text), headings)
        }
    };
    Ok(grid.at_rate(preamble::rate_hz(&above, warn)))
}

/// Returns the columns' names twice: with any units from a row below them added, and as they are written.
fn header(above: &[&str], block: &DataBlock) -> Option<(Vec<String>, Vec<String>)> {
    let (&line, earlier) = above.split_last()?;
    let names_in = |line: &str| {
        // NumPy writes its header as a comment.
        let cells = cells_of(line.trim_start_matches(COMMENT_MARKS), block.delimiter);
        let width = filled_width(&cells);
        let is_prose = (is_comment(line) && (line.contains([':', '=']) || width != block.width))
            || cells.first().is_some_and(|first| first.ends_with('='))
            || preamble::rate_in(line).is_some();
        let has_words = cells.iter().any(|cell| !cell.is_empty() && !is_number(cell));
        let has_names =
            has_words && (is_numbered_header(&cells) || !cells.iter().any(|cell| is_number(cell)));
        (has_names && !is_prose).then(|| cells[..width].to_vec())
    };
    let written = cells_of(line, block.delimiter);
    let are_units = written.iter().all(|cell| UNITS.contains(&key(cell).as_str()));
    let above_units = earlier.last().filter(|_| are_units).and_then(|line| names_in(line));
    if let Some(names) = above_units.filter(|names| names.len() >= block.width) {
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
    if first_lines(text).filter(|(_, line)| is_hexadecimal(line)).count() < 2 {
        return Ok(());
    }
    let code = "numpy.save('out.npy', [[(int(x, 16) ^ 2**23) - 2**23 for x in row.split(',')[1:9]] \
        for row in open('in.txt') if row.count(',') >= 8])";
    Err(Error::new(msg!("reader-hexadecimal"), msg!("reader-convert-in-python", code = code)))
}

/// Strips what wraps the numbers, in quoted lists as pandas saves them or in `name:value` for Arduino's plotter.
pub fn unwrap_rows(text: &mut String) {
    let is_usual = |has_form: fn(&str) -> bool| {
        2 * first_lines(text).filter(|(_, line)| has_form(line)).count() > first_lines(text).count()
    };
    if is_usual(has_quoted_list) {
        text.retain(|letter| !matches!(letter, '"' | '[' | ']' | '(' | ')'));
    } else if is_usual(has_named_numbers) {
        let mut is_in_name = true;
        text.retain(|letter| {
            let is_separator = matches!(letter, ',' | '\t' | '\n');
            let is_kept = is_separator || !is_in_name;
            is_in_name = is_separator || (is_in_name && letter != ':');
            is_kept
        });
    }
}

fn has_quoted_list(line: &str) -> bool {
    let is_list = |quoted: &str| {
        let items = quoted.strip_prefix(['[', '(']).and_then(|rest| rest.strip_suffix([']', ')']));
        items.is_some_and(|items| items.contains(", ") && items.split(", ").all(is_number))
    };
    line.split('"').skip(1).step_by(2).any(is_list)
}

fn has_named_numbers(line: &str) -> bool {
    let is_named = |cell: &str| {
        cell.split_once(':').is_some_and(|(name, value)| {
            name.trim().starts_with(char::is_alphabetic) && is_number(value.trim())
        })
    };
    line.trim_end_matches(',').split([',', '\t']).all(is_named)
}
