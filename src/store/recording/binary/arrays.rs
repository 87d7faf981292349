//! Named arrays, as MATLAB and NumPy save them: which is the EMG, and which others go with it.

use std::rc::Rc;

use super::Opening;
use super::numbers::{NumberType, text_of, whole_number};
use crate::error::{Error, Result};
use crate::language::{fault, tr};
use crate::store::recording::grid::{Body, Column, Grid, Head, Said, Stored};
use crate::store::recording::headings::said_by;
use crate::store::recording::stated_rate::{Claim, surest};
use crate::store::table::cells::key;
use crate::store::text::quoted;

pub const MAX_ARRAYS: usize = 4096;
const MAX_COLUMNS: usize = 1 << 15;
/// Anything shorter is a list of settings.
const FEWEST_SAMPLES: usize = 32;
/// Some NinaPro files have a label or two fewer than samples.
const LENGTH_SLACK: usize = 2;
/// More rows than this are as likely trials as channels.
const MOST_LIKELY_CHANNELS: usize = 16;
const MOST_LISTED: usize = 12;

#[derive(Clone, Copy)]
pub enum Item {
    Number(NumberType),
    /// Text of this many bytes, in UTF-32 if it is wide.
    Text {
        bytes: usize,
        is_wide: bool,
        is_big_endian: bool,
    },
}

/// All its items lie within `bytes`.
#[derive(Clone)]
pub struct Array {
    /// A structure's field is `parent.field`.
    pub name: String,
    /// The length of each dimension, and the bytes from one item to the next along it.
    pub axes: Vec<(usize, usize)>,
    pub item: Item,
    pub bytes: Rc<Vec<u8>>,
    pub start: usize,
}

impl Array {
    /// The axes of a dense array whose items are `item_bytes` apart, and its size in bytes. None if that overflows.
    pub fn dense_axes(
        shape: &[usize],
        item_bytes: usize,
        is_column_major: bool,
    ) -> Option<(Vec<(usize, usize)>, usize)> {
        let (mut axes, mut size) = (vec![(0, 0); shape.len()], item_bytes);
        for step in 0..shape.len() {
            let axis = if is_column_major { step } else { shape.len() - 1 - step };
            axes[axis] = (shape[axis], size);
            size = size.checked_mul(shape[axis])?;
        }
        axes.retain(|axis| axis.0 != 1);
        Some((axes, size))
    }

    fn own_name(&self) -> &str {
        self.name.rsplit('.').next().unwrap_or_default()
    }

    fn longest(&self) -> usize {
        if self.axes.iter().any(|axis| axis.0 == 0) {
            0
        } else {
            self.axes.iter().map(|axis| axis.0).max().unwrap_or(1)
        }
    }

    fn is_numeric(&self) -> bool {
        matches!(self.item, Item::Number(_))
    }

    /// The items along one axis, from the one `offset` bytes into the array.
    fn column(&self, (length, step): (usize, usize), offset: usize) -> Column<'static> {
        let (data, first) = (self.bytes.clone(), self.start + offset);
        match self.item {
            Item::Number(number) => {
                Column::Numbers(length, Box::new(move |index| number.at(&data, first + index * step)))
            }
            Item::Text { bytes, is_wide, is_big_endian } => Column::Words(
                length,
                Box::new(move |index| {
                    let stored = &data[first + index * step..][..bytes];
                    let letter = |at| {
                        char::from_u32(whole_number(stored, at, 4, is_big_endian)? as u32)
                            .filter(|&letter| letter != '\0')
                    };
                    if is_wide { (0..bytes).step_by(4).map_while(letter).collect() } else { text_of(stored) }
                }),
            ),
        }
    }

    /// What its name says of a vector that stands beside the EMG.
    fn said_beside(&self) -> Said {
        let name = key(self.own_name());
        match said_by(self.own_name()) {
            _ if ["gesture", "gestures", "class", "classes", "label", "labels"].contains(&name.as_str()) => {
                Said::Label
            }
            _ if name == "t" => Said::Clock(None),
            Said::Other(what) if name.len() > 1 => Said::Other(what),
            said @ (Said::Clock(_) | Said::Counter | Said::Emg) => said,
            _ => Said::Aside,
        }
    }
}

/// What `--variable` chooses among.
#[derive(Clone, Copy, PartialEq)]
pub enum Among {
    Variables,
    Streams,
}

/// The place among `offered` of the one that `--variable` names, or else of the only one that is marked as EMG,
/// or of the only one.
pub fn choose_among(among: Among, offered: &[(String, bool)], opening: &mut Opening) -> Result<usize> {
    *opening.variables = offered.iter().map(|(name, _)| name.replace(char::is_control, " ")).collect();
    let marked = Vec::from_iter((0..offered.len()).filter(|&place| offered[place].1));
    let (names, is_stream) = (&*opening.variables, among == Among::Streams);
    let cause = match (&opening.options.variable, &marked[..]) {
        _ if offered.is_empty() => return Err(fault!("reader-no-variable", is_stream = is_stream)),
        (Some(wanted), _) => {
            let exact = names.iter().position(|name| name == wanted);
            match exact.or(names.iter().position(|name| name.eq_ignore_ascii_case(wanted.trim()))) {
                Some(place) => return Ok(place),
                None => tr!("reader-no-such-variable", is_stream = is_stream, name = quoted(wanted)),
            }
        }
        (None, &[only]) => return Ok(only),
        (None, _) if offered.len() == 1 => return Ok(0),
        (None, _) => {
            let count = if marked.is_empty() { offered.len() } else { marked.len() };
            tr!("reader-several-variables", is_stream = is_stream, count = count)
        }
    };
    let mut listed: Vec<String> = names.iter().take(MOST_LISTED).map(|name| quoted(name)).collect();
    listed.extend(
        (names.len() > MOST_LISTED).then(|| tr!("reader-and-count-more", count = names.len() - MOST_LISTED)),
    );
    Err(Error::new(cause, tr!("reader-choose-variable", is_stream = is_stream, names = listed.join(", "))))
}

pub fn grid<'a>(format: &'static str, arrays: &[Array], opening: &mut Opening<'a, '_>) -> Result<Grid<'a>> {
    let main = main_array(arrays, opening)?;
    let (mut heads, mut stored) = (Vec::new(), Stored::default());
    let is_emg = said_by(main.own_name()) == Said::Emg;
    let length = match main.axes[..] {
        [only] => only.0,
        [down, across] => {
            let is_turned = across.0 > down.0 && opening.options.samples_per_row.is_none();
            let (along, columns) = if is_turned { (across, down) } else { (down, across) };
            check_columns(columns.0, along.0, is_turned, opening)?;
            for column in 0..columns.0 {
                let name = if main.name.is_empty() {
                    String::new()
                } else {
                    format!("{} {}", main.own_name(), column + 1)
                };
                heads.push(Head::new(&name, if is_emg { Said::Emg } else { Said::Unnamed }));
                stored.columns.push(main.column(along, column * columns.1));
            }
            along.0
        }
        _ => {
            let shape = Vec::from_iter(main.axes.iter().map(|axis| axis.0.to_string())).join(" × ");
            let code = "emg = numpy.load('in.npy'); numpy.save('out.npy', emg.reshape(-1, emg.shape[-1]))";
            return Err(fault!("reader-too-many-axes", shape = shape, code = code));
        }
    };
    let is_vector = main.axes.len() == 1;
    // Where each channel is a vector of its own, the others of its length may be channels too.
    let are_peers = is_vector && opening.options.variable.is_none();
    for array in arrays.iter().filter(
        |array| matches!(array.axes[..], [(own, _)] if own.abs_diff(length) <= LENGTH_SLACK && own > 0),
    ) {
        let said = match array.said_beside() {
            _ if std::ptr::eq(array, main) && !are_peers => Said::Emg,
            Said::Aside if array.name.is_empty() => Said::Unnamed,
            Said::Aside if are_peers && array.axes[0].0 == length => Said::Unclear,
            Said::Emg if !are_peers || array.axes[0].0 != length => Said::Aside,
            said => said,
        };
        heads.push(Head::new(&array.name, said));
        stored.columns.push(array.column(array.axes[0], 0));
    }
    let vectors = heads.iter().filter(|head| head.said == Said::Emg).count();
    if are_peers && vectors > 1 && opening.options.chosen_channels().is_none() {
        opening.warn(tr!("reader-vectors-as-channels", count = vectors));
    }
    let rate_hz = surest(&stated_rates(arrays, main), |doubt| opening.warn(doubt));
    Ok(Grid { path: opening.path, format, heads, body: Body::Stored(stored) }.at_rate(rate_hz))
}

/// The numbers that are named as a rate. Each structure may have one of its own, so the nearest to `main` ranks first.
fn stated_rates(arrays: &[Array], main: &Array) -> Vec<((usize, Claim), f64)> {
    let stated = |array: &Array| {
        let Item::Number(number) = array.item else { return None };
        let claim = array.axes.is_empty().then(|| Claim::of(array.own_name()))??;
        let shared = array.name.split('.').zip(main.name.split('.')).take_while(|(a, b)| a == b).count();
        let is_foreign = claim == Claim::OfAnotherSensor
            || array
                .name
                .split('.')
                .skip(shared)
                .any(|part| part != array.own_name() && matches!(said_by(part), Said::Other(_)));
        Some(((shared, claim), number.at(&array.bytes, array.start)))
            .filter(|found| found.1 > 0.0 && !is_foreign)
    };
    arrays.iter().filter_map(stated).collect()
}

fn main_array<'a>(arrays: &'a [Array], opening: &mut Opening) -> Result<&'a Array> {
    let fewest = if arrays.len() == 1 { 2 } else { FEWEST_SAMPLES };
    let mut found: Vec<&Array> =
        arrays.iter().filter(|array| array.is_numeric() && array.longest() >= fewest).collect();
    let is_emg = |array: &Array| array.name.split('.').any(|part| said_by(part) == Said::Emg);
    let is_signal = |array: &&Array| match array.said_beside() {
        _ if array.axes.len() > 1 => true,
        Said::Aside => !key(array.own_name()).contains("stimulus"),
        said => said == Said::Emg,
    };
    if found.iter().any(is_signal) {
        found.retain(is_signal);
    }
    let has_matrix = found.iter().any(|array| array.axes.len() > 1);
    let has_plain = found.iter().any(|array| key(array.own_name()) == "emg");
    let has_emg = found.iter().any(|array| is_emg(array));
    let are_alike = !has_matrix
        && found
            .iter()
            .filter(|array| is_emg(array) == has_emg)
            .map(|array| array.longest())
            .collect::<std::collections::HashSet<_>>()
            .len()
            == 1;
    let first_alike = found.iter().position(|array| is_emg(array) == has_emg).filter(|_| are_alike);
    let is_likely = |(place, array): (usize, &&Array)| match first_alike {
        Some(first) => place == first,
        None if has_plain => key(array.own_name()) == "emg",
        None if has_emg => is_emg(array),
        None => array.axes.len() > 1,
    };
    let offered: Vec<(String, bool)> =
        found.iter().enumerate().map(|found| (found.1.name.clone(), is_likely(found))).collect();
    let chosen = choose_among(Among::Variables, &offered, opening)?;
    opening.variables.retain(|name| !name.is_empty());
    Ok(found[chosen])
}

fn check_columns(columns: usize, rows: usize, is_turned: bool, opening: &mut Opening) -> Result<()> {
    if columns > MAX_COLUMNS {
        return Err(fault!("reader-too-many-columns", columns = columns, limit = MAX_COLUMNS));
    } else if is_turned && columns > MOST_LIKELY_CHANNELS && opening.options.chosen_channels().is_none() {
        opening.warn(tr!("reader-rows-as-channels", count = columns, samples = rows));
    }
    Ok(())
}
