//! The context of `predict --wanted`, from a column whose cells name the gestures that would be right.

use super::prelude::*;
use crate::decode::Model;
use crate::error::in_quotes;
use crate::signal::in_words;
use crate::store::{ReadOptions, is_log};

/// The classes that are wanted in each span of `recording`, whose labels are that column's cells.
pub fn contexts(
    path: &Path,
    recording: &Recording,
    options: &ReadOptions,
    model: &Model,
) -> Result<Vec<Vec<usize>>> {
    if is_log(path) {
        let remedy = "leave --wanted out, or give a table that has such a column";
        return Err(Error::new("a session log has no column for --wanted", remedy).in_file(path));
    }
    let class_of = |name: &str, row: usize| {
        let numbered = name.parse().ok().map(|number| options.class(number, None)).transpose()?;
        let Some(gesture) = numbered.unwrap_or(Some(Gesture::new(name))) else { return Ok(None) };
        let unknown = || {
            let (name, time_s) = (in_quotes(name), recording.times_s[row]);
            let known =
                in_words(&Vec::from_iter(model.classes().iter().map(|class| in_quotes(class.name()))));
            let cause = format!("at {time_s:.2} s {name} is wanted, which the model does not know");
            Error::new(cause, format!("name only {known}, with | between two, or leave the cell empty"))
                .in_file(path)
        };
        model.classes().iter().position(|class| class.same_as(&gesture)).map(Some).ok_or_else(unknown)
    };
    let context = |span: &crate::signal::Span| {
        let names = span.gesture.name().split('|').map(str::trim).filter(|name| !name.is_empty());
        names.filter_map(|name| class_of(name, span.rows.start).transpose()).collect()
    };
    recording.spans.iter().map(context).collect()
}
