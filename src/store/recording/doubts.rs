//! Where the roles may be wrong: a warning or a refusal, which names the options that settle it.

use super::contents::Holding;
use super::grid::{Said, columns_in_words, numbers_of};
use super::headings::{said_by, words_of};
use super::roles::{Basis, Layout, MYO_CHANNELS};
use super::row_shape::check_shape;
use super::survey::Role;
use super::text::PLAIN_TABLE;
use crate::error::Result;
use crate::store::text::quoted;

/// A warning lists this many columns with their reasons.
const MOST_LISTED: usize = 4;

pub fn check(layout: &Layout, warnings: &mut Vec<String>) -> Result<()> {
    let roles = layout.roles();
    let unused = layout.columns(|column| roles[column] == Role::Unused);
    let (shape, alike) = (check_shape(layout)?, check_alike(layout)?);
    let mut doubts = Vec::new();
    match layout.basis {
        Basis::User => doubts.extend([odd_channels(layout), part_of_a_row(layout, &unused)]),
        Basis::Header => doubts.extend([odd_channels(layout), unused_signals(layout, &unused)]),
        Basis::Contents => doubts.push(guessed_channels(layout, &unused)),
    }
    doubts.extend([
        other_rates(layout),
        unused_labels(layout, &unused),
        lost_rows(layout, &unused),
        rows_in_turn(layout, &unused),
        shape,
        alike,
    ]);
    warnings.extend(doubts.into_iter().flatten().map(|doubt| layout.grid.warning(doubt)));
    Ok(())
}

/// "column 1 counts and starts again, and column 10 …"
fn listed(layout: &Layout, columns: &[usize], reason: impl Fn(usize) -> String) -> String {
    let told = |alike: &[usize]| match *alike {
        [only] => format!("{} {}", layout.grid.mention(only), reason(only)),
        _ => format!("each of {} {}", columns_in_words(alike), reason(alike[0])),
    };
    let is_unnamed = |column: usize| layout.grid.heads[column].name.is_empty();
    let mut groups = columns.chunk_by(|&a, &b| is_unnamed(a) && is_unnamed(b) && reason(a) == reason(b));
    let mut parts: Vec<String> = groups.by_ref().take(MOST_LISTED).map(told).collect();
    parts.extend(groups.next().map(|_| "and more".to_owned()));
    parts.join(", ")
}

fn without(columns: &[usize], left_out: &[usize]) -> Vec<usize> {
    columns.iter().copied().filter(|column| left_out.binary_search(column).is_err()).collect()
}

/// Columns that are called or chosen as EMG, and hold something else.
fn odd_channels(layout: &Layout) -> Option<String> {
    let is_odd = |&column: &usize| {
        matches!(
            layout.holdings[column],
            Holding::Clock | Holding::Counter | Holding::Switch | Holding::Steps
        )
    };
    let mut odd: Vec<usize> = layout.channels.iter().copied().filter(is_odd).collect();
    odd.sort_unstable();
    let others = without(&layout.channels, &odd);
    let remedy = match others.is_empty() {
        true => "check that --channels names the EMG".to_owned(),
        false => format!("if that is no EMG, give --channels {}", numbers_of(&others)),
    };
    let found = listed(layout, &odd, |column| layout.holdings[column].in_words().into());
    (!odd.is_empty()).then(|| format!("read as EMG, though {found}; {remedy}"))
}

/// `--channels 1-8 --samples-per-row 8` would make one channel of eight.
fn part_of_a_row(layout: &Layout, unused: &[usize]) -> Option<String> {
    let (samples, chosen) = (layout.options.samples_in_a_row(), layout.channels.len());
    let signals = unused.iter().filter(|&&column| layout.holdings[column] == Holding::Signal).count();
    (samples > 1 && signals >= chosen).then(|| {
        format!("--channels counts the columns of all {samples} samples in a row, and leaves {signals} signals out")
    })
}

/// Beside the columns that are named as EMG, others that could be.
fn unused_signals(layout: &Layout, unused: &[usize]) -> Option<String> {
    let could_be = |&column: &usize| match layout.said(column) {
        _ if layout.at_other_rates.contains(&column) => false,
        Said::Emg => true,
        Said::Unclear | Said::Unnamed => layout.holdings[column] == Holding::Signal,
        _ => false,
    };
    let last = *layout.channels.last()?;
    if let Said::Channel(number) = layout.said(last) {
        let next = number + 1;
        let number_in = |name: &str| name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse();
        let is_next =
            |&&column: &&usize| could_be(&column) && number_in(&layout.grid.heads[column].name) == Ok(next);
        if let Some(&column) =
            unused.iter().find(is_next).filter(|_| unused.iter().filter(|c| could_be(c)).count() == 1)
        {
            let (name, all) = (
                quoted(&layout.grid.heads[column].name),
                numbers_of(&[&layout.channels[..], &[column]].concat()),
            );
            return Some(format!(
                "the column {name} is not used; if it is a channel, call it ch{next}, or give --channels {all}"
            ));
        }
    }
    let same_rate = |&column: &usize| layout.grid.heads[column].rate_hz == layout.grid.heads[last].rate_hz;
    let missed: Vec<usize> = unused.iter().copied().filter(could_be).filter(same_rate).collect();
    let found = listed(layout, &missed, |_| "is not used".into());
    let (taken, all) = (numbers_of(&layout.channels), numbers_of(&[&layout.channels[..], &missed].concat()));
    (!missed.is_empty())
        .then(|| format!("{found}; give --channels {all} if that is EMG too, or --channels {taken} if not"))
}

/// Nothing is in doubt where unnamed columns are all signals.
fn guessed_channels(layout: &Layout, unused: &[usize]) -> Option<String> {
    let (taken, holdings) = (&layout.channels, layout.holdings);
    let is_undeclared = |&column: &usize| {
        matches!(layout.said(column), Said::Unnamed | Said::Unclear) && layout.contents[column].rows > 0
    };
    let left_out: Vec<usize> = unused.iter().copied().filter(is_undeclared).collect();
    let odd: Vec<usize> =
        taken.iter().copied().filter(|&column| holdings[column] != Holding::Signal).collect();
    let reason = |column: usize| holdings[column].in_words().to_owned();
    let mut findings = Vec::new();
    if taken.iter().any(|&column| *layout.said(column) == Said::Unclear) {
        findings.push("no name says which columns are EMG".to_owned());
    }
    if !left_out.is_empty() {
        findings.push(format!("not used: {}", listed(layout, &left_out, reason)));
    }
    if !odd.is_empty() {
        findings.push(format!("kept, though {}", listed(layout, &odd, reason)));
    }
    let mut remedy = format!("confirm that with --channels {}, or name others", numbers_of(taken));
    if let Some(&last) =
        odd.last().filter(|&last| taken.last() == Some(last) && layout.label.is_none() && taken.len() > 1)
    {
        remedy += &format!("; if column {0} is the class, give --label {0}", last + 1);
    }
    (!findings.is_empty())
        .then(|| format!("took {} for EMG ({}); {remedy}", columns_in_words(taken), findings.join("; ")))
}

fn other_rates(layout: &Layout) -> Option<String> {
    let rate_of = |column: usize| layout.grid.heads[column].rate_hz;
    let rate_hz = rate_of(*layout.at_other_rates.first()?)?;
    let same = Vec::from_iter(
        layout.at_other_rates.iter().copied().filter(|&column| rate_of(column) == Some(rate_hz)),
    );
    Some(format!(
        "left out {} for having another rate; to read what has {rate_hz} Hz instead, give --channels {}",
        columns_in_words(&layout.at_other_rates),
        numbers_of(&same)
    ))
}

fn unused_labels(layout: &Layout, unused: &[usize]) -> Option<String> {
    if layout.options.label.is_some() || layout.is_one_class {
        return None;
    }
    let could_be = |&column: &usize| {
        let contents = &layout.contents[column];
        let holds_classes = match layout.holdings[column] {
            Holding::Events => true,
            Holding::Names => {
                layout.label.is_none() && (!contents.has_one_text() || layout.options.classes.is_some())
            }
            Holding::Steps | Holding::Switch => {
                layout.label.is_none() && contents.is_held() && !contents.has_fractions
            }
            _ => false,
        };
        holds_classes && matches!(layout.said(column), Said::Unnamed | Said::Unclear | Said::Aside)
    };
    let mut found: Vec<usize> = unused.iter().copied().filter(could_be).collect();
    // NinaPro's `restimulus` follows the arm, and its `stimulus` only the cue.
    found.sort_by_key(|&column| layout.grid.heads[column].name != "restimulus");
    let told = listed(layout, &found, |column| layout.holdings[column].in_words().into());
    Some(format!("{told}; if those are the classes, give --label {}", layout.grid.argument(*found.first()?)))
}

/// A board's own counter shows samples that never arrived.
fn lost_rows(layout: &Layout, unused: &[usize]) -> Option<String> {
    let counts = |&&column: &&usize| {
        *layout.said(column) == Said::Counter
            && matches!(layout.holdings[column], Holding::Counter | Holding::Clock)
    };
    let &column = unused.iter().find(counts).filter(|_| layout.time.is_none())?;
    let counter = &layout.contents[column];
    let lost = counter.risen - counter.rises as f64;
    let steps_by_one = !counter.has_fractions && 2.0 * lost < counter.rises as f64;
    (steps_by_one && lost > 0.0).then(|| {
        format!(
            "{} skips {lost} numbers; those samples were lost, so later times are early",
            layout.grid.mention(column)
        )
    })
}

/// A column that names another device or channel in nearly every row.
fn rows_in_turn(layout: &Layout, unused: &[usize]) -> Option<String> {
    let alternates = |&&column: &&usize| {
        let contents = &layout.contents[column];
        let names_a_source = |word: &String| ["id", "channel", "device", "sensor"].contains(&word.as_str());
        let is_a_few = !contents.has_fractions && contents.greatest - contents.least < 16.0;
        is_a_few
            && 2 * contents.changes() > contents.numbers
            && words_of(&layout.grid.heads[column].name).last().is_some_and(names_a_source)
    };
    let &column = unused.iter().find(alternates).filter(|_| layout.basis != Basis::User)?;
    Some(format!(
        "{} changes from row to row; if the rows are of several devices or channels in turn, \
         give each its own columns or file",
        layout.grid.mention(column)
    ))
}

/// Unnamed signals of different kinds: EMG beside an accelerometer, say, or a cursor's position.
fn check_alike(layout: &Layout) -> Result<Option<String>> {
    let signals: Vec<usize> = layout
        .channels
        .iter()
        .copied()
        .filter(|&column| layout.holdings[column] == Holding::Signal)
        .collect();
    let runs: Vec<&[usize]> =
        signals.chunk_by(|&a, &b| layout.contents[a].is_like(&layout.contents[b])).collect();
    // A name such as ch9 does not say EMG, but counts for more than none.
    let is_vague = |&column: &usize| {
        matches!(layout.said(column), Said::Channel(_))
            && said_by(&layout.grid.heads[column].name) != Said::Emg
    };
    let is_doubted = |run: &&&[usize]| match layout.basis {
        Basis::User => false,
        Basis::Header if signals.iter().all(is_vague) => run.len() >= MYO_CHANNELS / 2,
        // A unit of mV, or "EMG" within a name, can also belong to a goniometer or an envelope.
        Basis::Header => {
            layout.grid.format == PLAIN_TABLE
                && signals.iter().all(|&column| *layout.said(column) == Said::Emg)
        }
        Basis::Contents => true,
    };
    let longest = runs.iter().rev().max_by_key(|run| run.len()).filter(|_| runs.len() > 1).filter(is_doubted);
    let Some((&first, &last)) = longest.and_then(|run| run.first().zip(run.last())) else { return Ok(None) };
    let likeliest =
        Vec::from_iter(layout.channels.iter().copied().filter(|column| (first..=last).contains(column)));
    let kinds: Vec<String> = runs.iter().take(2 * MOST_LISTED).map(|run| numbers_of(run)).collect();
    let cause = format!("columns {} look like different kinds of signal", kinds.join(" and "));
    let remedy = format!("name the EMG, as in --channels {}", numbers_of(&likeliest));
    // A board that numbers its rows usually sends other sensors too.
    if layout.basis == Basis::Contents && layout.has_spare_counter() {
        return Err(layout.grid.error(cause, remedy));
    }
    Ok(Some(format!("{cause}, and are all read as EMG; {remedy}")))
}
