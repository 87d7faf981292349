//! Warnings and errors for roles that may be wrong. Each names the options that would settle the matter.

use super::column_stats::ColumnType;
use super::grid::numbers_of;
use super::prelude::*;
use super::roles::{ChosenBy, Layout, MYO_CHANNELS, Role};
use super::text::PLAIN_TABLE;

/// A warning lists this many columns with their reasons.
const MAX_LISTED: usize = 4;

pub fn warn_of_doubtful_roles(layout: &Layout, warnings: &mut Vec<Text>) -> Result<()> {
    let roles = layout.roles();
    let unused = layout.columns(|column| roles[column] == Role::Unused);
    let (shape, alike) = (check_shape(layout)?, check_alike(layout)?);
    let about_channels = match layout.chosen_by {
        ChosenBy::User => [non_signal_channels(layout), part_of_a_row(layout, &unused)],
        ChosenBy::Header => [non_signal_channels(layout), unused_signals(layout, &unused)],
        ChosenBy::Values => [guessed_channels(layout, &unused), None],
    };
    let about_unused =
        [unused_labels, lost_rows, interleaved_rows].map(|warning_of| warning_of(layout, &unused));
    let all =
        about_channels.into_iter().chain([other_rates(layout)]).chain(about_unused).chain([shape, alike]);
    warnings.extend(all.flatten().map(|warning| layout.grid.warning(warning)));
    Ok(())
}

/// Describes columns by their types, as in "column 1 counts and starts again, column 10 never changes".
fn with_types(layout: &Layout, columns: &[usize]) -> Text {
    listed(layout, columns, |column| layout.types[column].phrase())
}

/// Neighbouring unnamed columns with the same phrase are listed together.
fn listed(layout: &Layout, columns: &[usize], phrase: impl Fn(usize) -> Message) -> Text {
    let describe = |alike: &[usize]| match *alike {
        [only] => msg!("reader-column-does", column = layout.grid.mention(only), does = phrase(only)),
        _ => msg!("reader-each-column-does", columns = numbers_of(alike), does = phrase(alike[0])),
    };
    let is_unnamed = |column: usize| layout.grid.headings[column].name.is_empty();
    let mut groups = columns.chunk_by(|&a, &b| is_unnamed(a) && is_unnamed(b) && phrase(a) == phrase(b));
    let mut parts: Vec<Text> = groups.by_ref().take(MAX_LISTED).map(describe).collect();
    parts.extend(groups.next().map(|_| msg!("reader-and-more").into()));
    Text::joined(parts, ", ")
}

/// Warns of columns that are named or chosen as EMG, but do not look like a signal.
fn non_signal_channels(layout: &Layout) -> Option<Text> {
    let odd_types = [ColumnType::Clock, ColumnType::Counter, ColumnType::Switch, ColumnType::Steps];
    let (mut odd, others): (Vec<usize>, Vec<usize>) =
        layout.channels.iter().partition(|&&column| odd_types.contains(&layout.types[column]));
    odd.sort_unstable();
    let found = with_types(layout, &odd);
    (!odd.is_empty()).then(|| match others.is_empty() {
        true => msg!("reader-all-channels-odd", found = found),
        false => msg!("reader-odd-channels", found = found, others = offer_channels(&others)),
    })
}

/// Warns of `--channels 1-8 --samples-per-row 8`, which would read eight channels as one.
fn part_of_a_row(layout: &Layout, unused: &[usize]) -> Option<Text> {
    let (samples, chosen) = (layout.options.samples_per_row(), layout.channels.len());
    let signals = unused.iter().filter(|&&column| layout.types[column] == ColumnType::Signal).count();
    (samples > 1 && signals >= chosen)
        .then(|| msg!("reader-part-of-a-row", samples = samples, signals = signals))
}

/// Warns of other columns that could be EMG, besides those that are named as EMG.
fn unused_signals(layout: &Layout, unused: &[usize]) -> Option<Text> {
    let could_be = |&column: &usize| match layout.declared(column) {
        _ if layout.at_other_rates.contains(&column) => false,
        Declared::Emg => true,
        Declared::Unknown | Declared::Unnamed => layout.types[column] == ColumnType::Signal,
        _ => false,
    };
    let last = *layout.channels.last()?;
    if let Declared::Channel(number) = layout.declared(last) {
        let next = number + 1;
        let number_in = |name: &str| name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse();
        let is_next = |&&column: &&usize| {
            could_be(&column) && number_in(&layout.grid.headings[column].name) == Ok(next)
        };
        let is_only_one = unused.iter().filter(|column| could_be(column)).count() == 1;
        if is_only_one && let Some(&column) = unused.iter().find(is_next) {
            let name = quoted(&layout.grid.headings[column].name);
            let all = offer_channels(&[&layout.channels[..], &[column]].concat());
            return Some(msg!("reader-next-channel-unused", name = name, next = next.to_string(), all = all));
        }
    }
    let same_rate =
        |&column: &usize| layout.grid.headings[column].rate_hz == layout.grid.headings[last].rate_hz;
    let missed: Vec<usize> = unused.iter().copied().filter(could_be).filter(same_rate).collect();
    let found = listed(layout, &missed, |_| msg!("reader-it-is-not-used"));
    let (taken, all) =
        (offer_channels(&layout.channels), offer_channels(&[&layout.channels[..], &missed].concat()));
    (!missed.is_empty()).then(|| msg!("reader-unused-signals", found = found, all = all, taken = taken))
}

/// Warns that the channels were guessed from their values, unless all columns are unnamed signals.
fn guessed_channels(layout: &Layout, unused: &[usize]) -> Option<Text> {
    let (taken, types) = (&layout.channels, &layout.types);
    let is_undeclared = |&column: &usize| layout.is_undeclared(column) && layout.stats[column].rows > 0;
    let left_out: Vec<usize> = unused.iter().copied().filter(is_undeclared).collect();
    let odd: Vec<usize> =
        taken.iter().copied().filter(|&column| types[column] != ColumnType::Signal).collect();
    let mut findings = Vec::new();
    if taken.iter().any(|&column| *layout.declared(column) == Declared::Unknown) {
        findings.push(msg!("reader-finding-no-names").into());
    }
    if !left_out.is_empty() {
        findings.push(msg!("reader-finding-not-used", found = with_types(layout, &left_out)));
    }
    if !odd.is_empty() {
        findings.push(msg!("reader-finding-kept", found = with_types(layout, &odd)));
    }
    let joined = |first: Text, second: Text| msg!("reader-clauses", first = first, second = second);
    let findings = findings.into_iter().reduce(joined)?;
    let (count, columns, channels) = (taken.len(), numbers_of(taken), offer_channels(taken));
    let guess = msg!(
        "reader-guessed-channels",
        count = count,
        columns = columns,
        channels = channels,
        findings = findings
    );
    let may_be_class =
        |&last: &&usize| taken.last() == Some(last) && layout.label.is_none() && taken.len() > 1;
    let Some(last) = odd.last().filter(may_be_class) else { return Some(guess) };
    let label = Text::offer("--label", last + 1);
    Some(joined(guess, msg!("reader-last-may-be-class", number = last + 1, label = label)))
}

fn other_rates(layout: &Layout) -> Option<Text> {
    let (others, rate_of) = (&layout.at_other_rates, |column: usize| layout.grid.headings[column].rate_hz);
    let (count, rate_hz) = (others.len(), rate_of(*others.first()?)?);
    let same = Vec::from_iter(others.iter().copied().filter(|&column| rate_of(column) == Some(rate_hz)));
    let (columns, same) = (numbers_of(others), offer_channels(&same));
    Some(msg!("reader-other-rates", count = count, columns = columns, rate = rate_hz, same = same))
}

fn unused_labels(layout: &Layout, unused: &[usize]) -> Option<Text> {
    if layout.options.label.is_some() || layout.is_one_class {
        return None;
    }
    let could_be = |&column: &usize| {
        let stats = &layout.stats[column];
        let holds_classes = match layout.types[column] {
            ColumnType::Events => true,
            _ if layout.label.is_some() => false,
            ColumnType::Names => !stats.has_one_text() || layout.options.classes.is_some(),
            ColumnType::Steps | ColumnType::Switch => stats.is_held() && !stats.has_fractions,
            _ => false,
        };
        holds_classes
            && matches!(layout.declared(column), Declared::Unnamed | Declared::Unknown | Declared::NotEmg)
    };
    let mut found: Vec<usize> = unused.iter().copied().filter(could_be).collect();
    // NinaPro's `restimulus` follows the arm, and its `stimulus` only the cue.
    found.sort_by_key(|&column| layout.grid.headings[column].name != "restimulus");
    let label = Text::offer("--label", layout.grid.argument(*found.first()?));
    Some(msg!("reader-unused-labels", found = with_types(layout, &found), label = label))
}

/// Warns where a board's sample counter skips, which means that samples were lost.
fn lost_rows(layout: &Layout, unused: &[usize]) -> Option<Text> {
    let counts = |&&column: &&usize| {
        *layout.declared(column) == Declared::Counter
            && matches!(layout.types[column], ColumnType::Counter | ColumnType::Clock)
    };
    let &column = unused.iter().find(counts).filter(|_| layout.time.is_none())?;
    let counter = &layout.stats[column];
    let lost = counter.risen - counter.rises as f64;
    let steps_by_one = !counter.has_fractions && 2.0 * lost < counter.rises as f64;
    (steps_by_one && lost > 0.0)
        .then(|| msg!("reader-lost-rows", column = layout.grid.mention(column), lost = lost))
}

/// Warns where a column of device or channel numbers changes in nearly every row.
fn interleaved_rows(layout: &Layout, unused: &[usize]) -> Option<Text> {
    let alternates = |&&column: &&usize| {
        let stats = &layout.stats[column];
        let names_a_source = |word: &String| ["id", "channel", "device", "sensor"].contains(&word.as_str());
        let is_a_few = !stats.has_fractions && stats.greatest - stats.least < 16.0;
        is_a_few
            && 2 * stats.changes() > stats.numbers
            && words_of(&layout.grid.headings[column].name).last().is_some_and(names_a_source)
    };
    let &column = unused.iter().find(alternates).filter(|_| layout.chosen_by != ChosenBy::User)?;
    Some(msg!("reader-rows-in-turn", column = layout.grid.mention(column)))
}

/// Checks that the channels look alike, and are not EMG mixed with an accelerometer or a cursor position.
fn check_alike(layout: &Layout) -> Result<Option<Text>> {
    let mut signals = layout.channels.clone();
    signals.retain(|&column| layout.types[column] == ColumnType::Signal);
    let runs: Vec<&[usize]> = signals.chunk_by(|&a, &b| layout.stats[a].is_like(&layout.stats[b])).collect();
    // A name such as ch9 does not say EMG, but is better evidence than no name.
    let is_vague = |&column: &usize| {
        matches!(layout.declared(column), Declared::Channel(_))
            && declared_by(&layout.grid.headings[column].name) != Declared::Emg
    };
    let is_suspect = |run: &&&[usize]| match layout.chosen_by {
        ChosenBy::User => false,
        ChosenBy::Header if signals.iter().all(is_vague) => run.len() >= MYO_CHANNELS / 2,
        // A unit of mV, or "EMG" within a name, can also belong to a goniometer or an envelope.
        ChosenBy::Header => {
            layout.grid.format == PLAIN_TABLE
                && signals.iter().all(|&column| *layout.declared(column) == Declared::Emg)
        }
        ChosenBy::Values => true,
    };
    let longest = runs.iter().rev().max_by_key(|run| run.len()).filter(|_| runs.len() > 1).filter(is_suspect);
    let Some((&first, &last)) = longest.and_then(|run| run.first().zip(run.last())) else { return Ok(None) };
    let likeliest =
        Vec::from_iter(layout.channels.iter().copied().filter(|column| (first..=last).contains(column)));
    let kinds = runs.iter().take(2 * MAX_LISTED).map(|run| Text::from(numbers_of(run)));
    let kinds =
        kinds.reduce(|others, last| msg!("list-and", others = others, last = last)).unwrap_or("".into());
    let likeliest = offer_channels(&likeliest);
    // A board that numbers its rows usually sends other sensors too.
    if layout.chosen_by == ChosenBy::Values && layout.has_spare_counter() {
        return Err(layout.grid.error(fault!("reader-unlike-signals", kinds = kinds, likeliest = likeliest)));
    }
    Ok(Some(msg!("reader-unlike-signals-read", kinds = kinds, likeliest = likeliest)))
}

/// More unnamed columns than this are seldom all separate channels.
const MANY_CHANNELS: usize = 32;

/// The period with which the columns' spreads repeat, as they do where a row holds several samples.
fn repeating_channels(layout: &Layout) -> Option<usize> {
    let spreads: Vec<f64> = layout.channels.iter().map(|&column| layout.stats[column].log_spread()).collect();
    let difference = |lag: usize| {
        let pairs = spreads.iter().zip(&spreads[lag..]);
        pairs.map(|(a, b)| (a - b).abs()).sum::<f64>() / (spreads.len() - lag) as f64
    };
    let count = spreads.len();
    let mut periods =
        (2..=count / 2).take(MANY_CHANNELS).filter(|period| count >= 12 && count.is_multiple_of(*period));
    periods.find(|&period| difference(1) > 0.15 && difference(period) < 0.2 * difference(1))
}

/// Checks the number of samples in a row. Returns a warning if a row may hold several, or a whole trial.
fn check_shape(layout: &Layout) -> Result<Option<Text>> {
    let (grid, count, samples) = (layout.grid, layout.channels.len(), layout.options.samples_per_row());
    let (all, one_channel) = (offer_channels(&layout.channels), offer_samples_per_row(count));
    if !count.is_multiple_of(samples) {
        let (samples, all) = (samples.to_string(), numbers_of(&layout.channels));
        let error = fault!("reader-samples-do-not-divide", count = count, all = all, samples = samples);
        return Err(grid.error(error));
    } else if count / samples > MAX_CHANNELS {
        let (channels, limit) = (count / samples, MAX_CHANNELS);
        let error =
            fault!("reader-too-many-channels", channels = channels, limit = limit, one_channel = one_channel);
        return Err(grid.error(error));
    } else if layout.options.samples_per_row.is_some() || layout.chosen_by == ChosenBy::User {
        return Ok(None);
    }
    let is_guess = layout.chosen_by == ChosenBy::Values && count > MANY_CHANNELS;
    let rows = layout.stats[layout.channels[0]].rows;
    if is_guess && rows < count && count % MYO_CHANNELS > 1 {
        let error = fault!(
            "reader-hardly-channels",
            count = count,
            rows = rows,
            one_channel = one_channel,
            all = all
        );
        return Err(grid.error(error));
    }
    let channels = match repeating_channels(layout) {
        Some(channels) => channels,
        None if is_guess && count % MYO_CHANNELS <= 1 => MYO_CHANNELS,
        None if is_guess => 1,
        None => return Ok(None),
    };
    let per_row = offer_samples_per_row(count / channels);
    Ok(Some(if channels > 1 && rows < count {
        msg!(
            "reader-maybe-samples-or-trials",
            count = count,
            channels = channels,
            per_row = per_row,
            one_channel = one_channel,
            all = all
        )
    } else {
        msg!("reader-maybe-samples", count = count, channels = channels, per_row = per_row, all = all)
    }))
}
