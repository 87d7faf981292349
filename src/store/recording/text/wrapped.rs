//! Rows whose numbers are wrapped: in a quoted list, as pandas saves one, or each behind a name, for Arduino's plotter.

use crate::store::table::cells::is_number;
use crate::store::table::sheet::head;

/// Leaves only the numbers, on the lines where they were.
pub fn unwrap_rows(text: &mut String) {
    let is_usual = |has_form: fn(&str) -> bool| {
        2 * head(text).filter(|(_, line)| has_form(line)).count() > head(text).count()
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
