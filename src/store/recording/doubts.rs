//! Where the roles may be wrong: a warning or a refusal, which names the options that settle it.

use super::contents::Holding;
use super::grid::{Said, numbers_of};
use super::headings::{said_by, words_of};
use super::roles::{Basis, Layout, MYO_CHANNELS};
use super::row_shape::check_shape;
use super::survey::Role;
use super::text::PLAIN_TABLE;
use crate::error::Result;
use crate::language::{fault, tr};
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
        [only] => tr!("reader-column-does", column = layout.grid.mention(only), does = reason(only)),
        _ => tr!("reader-each-column-does", columns = numbers_of(alike), does = reason(alike[0])),
    };
    let is_unnamed = |column: usize| layout.grid.heads[column].name.is_empty();
    let mut groups = columns.chunk_by(|&a, &b| is_unnamed(a) && is_unnamed(b) && reason(a) == reason(b));
    let mut parts: Vec<String> = groups.by_ref().take(MOST_LISTED).map(told).collect();
    parts.extend(groups.next().map(|_| tr!("reader-and-more").to_owned()));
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
    let found = listed(layout, &odd, |column| layout.holdings[column].in_words().into());
    (!odd.is_empty()).then(|| match others.is_empty() {
        true => tr!("reader-all-channels-odd", found = found),
        false => tr!("reader-odd-channels", found = found, others = numbers_of(&others)),
    })
}

/// `--channels 1-8 --samples-per-row 8` would make one channel of eight.
fn part_of_a_row(layout: &Layout, unused: &[usize]) -> Option<String> {
    let (samples, chosen) = (layout.options.samples_in_a_row(), layout.channels.len());
    let signals = unused.iter().filter(|&&column| layout.holdings[column] == Holding::Signal).count();
    (samples > 1 && signals >= chosen)
        .then(|| tr!("reader-part-of-a-row", samples = samples, signals = signals))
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
            return Some(tr!("reader-next-channel-unused", name = name, next = next.to_string(), all = all));
        }
    }
    let same_rate = |&column: &usize| layout.grid.heads[column].rate_hz == layout.grid.heads[last].rate_hz;
    let missed: Vec<usize> = unused.iter().copied().filter(could_be).filter(same_rate).collect();
    let found = listed(layout, &missed, |_| tr!("reader-it-is-not-used").into());
    let (taken, all) = (numbers_of(&layout.channels), numbers_of(&[&layout.channels[..], &missed].concat()));
    (!missed.is_empty()).then(|| tr!("reader-unused-signals", found = found, all = all, taken = taken))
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
        findings.push(tr!("reader-finding-no-names").to_owned());
    }
    if !left_out.is_empty() {
        findings.push(tr!("reader-finding-not-used", found = listed(layout, &left_out, reason)));
    }
    if !odd.is_empty() {
        findings.push(tr!("reader-finding-kept", found = listed(layout, &odd, reason)));
    }
    let joined = |first: String, second: String| tr!("reader-clauses", first = first, second = second);
    let findings = findings.into_iter().reduce(joined)?;
    let guess =
        tr!("reader-guessed-channels", count = taken.len(), columns = numbers_of(taken), findings = findings);
    match odd.last().filter(|&last| taken.last() == Some(last) && layout.label.is_none() && taken.len() > 1) {
        Some(last) => Some(joined(guess, tr!("reader-last-may-be-class", number = last + 1))),
        None => Some(guess),
    }
}

fn other_rates(layout: &Layout) -> Option<String> {
    let rate_of = |column: usize| layout.grid.heads[column].rate_hz;
    let rate_hz = rate_of(*layout.at_other_rates.first()?)?;
    let same = Vec::from_iter(
        layout.at_other_rates.iter().copied().filter(|&column| rate_of(column) == Some(rate_hz)),
    );
    Some(tr!(
        "reader-other-rates",
        count = layout.at_other_rates.len(),
        columns = numbers_of(&layout.at_other_rates),
        rate = rate_hz,
        same = numbers_of(&same)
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
    let column = layout.grid.argument(*found.first()?);
    Some(tr!("reader-unused-labels", found = told, column = column))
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
    (steps_by_one && lost > 0.0)
        .then(|| tr!("reader-lost-rows", column = layout.grid.mention(column), lost = lost))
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
    Some(tr!("reader-rows-in-turn", column = layout.grid.mention(column)))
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
    let kinds = runs.iter().take(2 * MOST_LISTED).map(|run| numbers_of(run));
    let kinds =
        kinds.reduce(|others, last| tr!("list-and", others = others, last = last)).unwrap_or_default();
    let likeliest = numbers_of(&likeliest);
    // A board that numbers its rows usually sends other sensors too.
    if layout.basis == Basis::Contents && layout.has_spare_counter() {
        return Err(layout.grid.error(fault!("reader-unlike-signals", kinds = kinds, likeliest = likeliest)));
    }
    Ok(Some(tr!("reader-unlike-signals-read", kinds = kinds, likeliest = likeliest)))
}
