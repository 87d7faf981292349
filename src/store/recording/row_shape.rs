//! Telling a row that is one sample from one that holds several, or a whole trial.

use super::grid::numbers_of;
use super::roles::{Basis, Layout, MYO_CHANNELS};
use crate::error::Result;
use crate::language::{fault, tr};
use crate::signal::MAX_CHANNELS;

/// More unnamed channels than this are seldom what they seem.
const MANY_CHANNELS: usize = 32;

/// The number of channels after which the columns' spreads repeat, as where a row holds several samples.
fn repeating_channels(layout: &Layout) -> Option<usize> {
    let spreads: Vec<f64> =
        layout.channels.iter().map(|&column| layout.contents[column].log_spread()).collect();
    let difference = |lag: usize| {
        let pairs = spreads.iter().zip(&spreads[lag..]);
        pairs.map(|(a, b)| (a - b).abs()).sum::<f64>() / (spreads.len() - lag) as f64
    };
    let count = spreads.len();
    let mut periods =
        (2..=count / 2).take(MANY_CHANNELS).filter(|period| count >= 12 && count.is_multiple_of(*period));
    periods.find(|&period| difference(1) > 0.15 && difference(period) < 0.2 * difference(1))
}

/// Refuses rows that cannot be read as asked, and gives a warning where they may not be what they seem.
pub fn check_shape(layout: &Layout) -> Result<Option<String>> {
    let (grid, count, samples) = (layout.grid, layout.channels.len(), layout.options.samples_in_a_row());
    let all = numbers_of(&layout.channels);
    if !count.is_multiple_of(samples) {
        return Err(grid.error(fault!(
            "reader-samples-do-not-divide",
            count = count,
            all = all,
            samples = samples.to_string()
        )));
    }
    if count / samples > MAX_CHANNELS {
        return Err(grid.error(fault!(
            "reader-too-many-channels",
            channels = count / samples,
            limit = MAX_CHANNELS,
            count = count
        )));
    } else if layout.options.samples_per_row.is_some() || layout.basis == Basis::User {
        return Ok(None);
    }
    let is_guess = layout.basis == Basis::Contents && count > MANY_CHANNELS;
    let rows = layout.contents[layout.channels[0]].rows;
    if is_guess
        && rows < count
        && !(count - 1).is_multiple_of(MYO_CHANNELS)
        && !count.is_multiple_of(MYO_CHANNELS)
    {
        return Err(grid.error(fault!("reader-hardly-channels", count = count, rows = rows, all = all)));
    }
    let channels = match repeating_channels(layout) {
        Some(channels) => channels,
        None if is_guess && count % MYO_CHANNELS <= 1 => MYO_CHANNELS,
        None if is_guess => 1,
        None => return Ok(None),
    };
    let samples = count / channels;
    Ok(Some(match channels > 1 && rows < count {
        true => tr!(
            "reader-maybe-samples-or-trials",
            count = count,
            channels = channels,
            samples = samples,
            all = all
        ),
        false => {
            tr!("reader-maybe-samples", count = count, channels = channels, samples = samples, all = all)
        }
    }))
}
