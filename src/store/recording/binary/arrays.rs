//! Choosing among named arrays, as MATLAB and NumPy save them: which is the EMG, and which belong with it.

use super::shared::{NumberType, ReadContext, decode_string, read_uint};
use crate::store::recording::headings::{RateMatch, best_rate};
use crate::store::recording::prelude::*;

pub const MAX_ARRAYS: usize = 4096;
const MAX_COLUMNS: usize = 1 << 15;
/// Anything shorter is a list of settings.
const MIN_SAMPLES: usize = 32;
/// Some NinaPro files have a label or two fewer than samples.
const LENGTH_SLACK: usize = 2;
/// More rows than this are as likely trials as channels.
const MAX_LIKELY_CHANNELS: usize = 16;
const MAX_LISTED: usize = 12;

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

/// The length and the stride, in bytes, of each dimension.
type Axes = Vec<(usize, usize)>;

/// A view of an array whose items have been checked to lie within `bytes`.
#[derive(Clone)]
pub struct Array {
    /// A structure's field is `parent.field`.
    pub name: String,
    pub axes: Axes,
    pub item: Item,
    pub bytes: Rc<Vec<u8>>,
    pub start: usize,
}

impl Array {
    /// The axes of a dense array whose items are `item_bytes` apart, and its size in bytes. None if that overflows.
    pub fn dense_axes(shape: &[usize], item_bytes: usize, is_column_major: bool) -> Option<(Axes, usize)> {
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
        let lengths = self.axes.iter().map(|axis| axis.0);
        if lengths.clone().any(|length| length == 0) { 0 } else { lengths.max().unwrap_or(1) }
    }

    /// The items along one axis, starting `offset` bytes into the array.
    fn column(&self, (length, step): (usize, usize), offset: usize) -> Column<'static> {
        let (data, first) = (self.bytes.clone(), self.start + offset);
        match self.item {
            Item::Number(number) => {
                Column::Numbers(length, Box::new(move |index| number.at(&data, first + index * step)))
            }
            Item::Text { bytes, is_wide, is_big_endian } => {
                let text_at = move |index: usize| {
                    let stored = &data[first + index * step..][..bytes];
                    let letter = |at| char::from_u32(read_uint(stored, at, 4, is_big_endian)? as u32);
                    let wide = (0..bytes).step_by(4).map_while(letter).take_while(|&letter| letter != '\0');
                    if is_wide { wide.collect() } else { decode_string(stored) }
                };
                Column::Words(length, Box::new(text_at))
            }
        }
    }

    /// The role that its name declares, for a vector that is stored beside the EMG.
    fn role_beside_emg(&self) -> Declared {
        let (name, labels) =
            (key(self.own_name()), ["gesture", "gestures", "class", "classes", "label", "labels"]);
        match declared_by(self.own_name()) {
            _ if labels.contains(&name.as_str()) => Declared::Label,
            _ if name == "t" => Declared::Clock(None),
            Declared::Other(what) if name.len() > 1 => Declared::Other(what),
            declared @ (Declared::Clock(_) | Declared::Counter | Declared::Emg) => declared,
            _ => Declared::NotEmg,
        }
    }
}

/// Returns the index of the variable or stream that `--variable` names, or else of the only one that is flagged as EMG,
/// or of the only one that there is.
pub fn choose_variable(
    offered: &[(String, bool)],
    is_stream: bool,
    context: &mut ReadContext,
) -> Result<usize> {
    *context.variables = offered.iter().map(|(name, _)| name.replace(char::is_control, " ")).collect();
    let marked = Vec::from_iter((0..offered.len()).filter(|&position| offered[position].1));
    let names = &*context.variables;
    let cause = match (&context.options.variable, &marked[..]) {
        _ if offered.is_empty() => return Err(fault!("reader-no-variable", is_stream = is_stream)),
        (Some(wanted), _) => {
            let exact = names.iter().position(|name| name == wanted);
            match exact.or(names.iter().position(|name| name.eq_ignore_ascii_case(wanted.trim()))) {
                Some(position) => return Ok(position),
                None => msg!("reader-no-such-variable", is_stream = is_stream, name = quoted(wanted)),
            }
        }
        (None, &[only]) => return Ok(only),
        (None, _) if offered.len() == 1 => return Ok(0),
        (None, _) => {
            let count = if marked.is_empty() { offered.len() } else { marked.len() };
            msg!("reader-several-variables", is_stream = is_stream, count = count)
        }
    };
    let mut listed: Vec<Text> = names.iter().take(MAX_LISTED).map(|name| quoted(name)).collect();
    if names.len() > MAX_LISTED {
        listed.push(msg!("reader-and-count-more", count = names.len() - MAX_LISTED));
    }
    let names = Text::joined(listed, ", ");
    Err(Error::new(cause, msg!("reader-choose-variable", is_stream = is_stream, names = names)))
}

pub fn grid<'a>(
    format: &'static str,
    arrays: &[Array],
    context: &mut ReadContext<'a, '_>,
) -> Result<Grid<'a>> {
    let main = main_array(arrays, context)?;
    let (mut headings, mut stored) = (Vec::new(), BinaryColumns::default());
    let declared =
        if declared_by(main.own_name()) == Declared::Emg { Declared::Emg } else { Declared::Unnamed };
    let length = match main.axes[..] {
        [only] => only.0,
        [down, across] => {
            let is_transposed = across.0 > down.0 && context.options.samples_per_row.is_none();
            let (along, columns) = if is_transposed { (across, down) } else { (down, across) };
            check_columns(columns.0, along.0, is_transposed, context)?;
            for column in 0..columns.0 {
                let numbered = (!main.name.is_empty()).then(|| format!("{} {}", main.own_name(), column + 1));
                headings.push(Heading::new(&numbered.unwrap_or_default(), declared.clone()));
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
    let vectors_are_channels = is_vector && context.options.variable.is_none();
    let has_length = |own: usize| own > 0 && own.abs_diff(length) <= LENGTH_SLACK;
    for array in arrays.iter().filter(|array| matches!(array.axes[..], [(own, _)] if has_length(own))) {
        let declared = match array.role_beside_emg() {
            _ if std::ptr::eq(array, main) && !vectors_are_channels => Declared::Emg,
            Declared::NotEmg if array.name.is_empty() => Declared::Unnamed,
            Declared::NotEmg if vectors_are_channels && array.axes[0].0 == length => Declared::Unknown,
            Declared::Emg if !vectors_are_channels || array.axes[0].0 != length => Declared::NotEmg,
            declared => declared,
        };
        headings.push(Heading::new(&array.name, declared));
        stored.columns.push(array.column(array.axes[0], 0));
    }
    let vectors = headings.iter().filter(|heading| heading.declared == Declared::Emg).count();
    if vectors_are_channels && vectors > 1 && context.options.chosen_channels().is_none() {
        context.warn(msg!("reader-vectors-as-channels", count = vectors));
    }
    let rate_hz = best_rate(&stated_rates(arrays, main), |warning| context.warn(warning));
    Ok(Grid { path: context.path, format, headings, body: Body::Binary(stored) }.at_rate(rate_hz))
}

/// The scalars that are named as a rate. Each structure may have its own, so the nearest to `main` ranks highest.
fn stated_rates(arrays: &[Array], main: &Array) -> Vec<((usize, RateMatch), f64)> {
    let stated = |array: &Array| {
        let Item::Number(number) = array.item else { return None };
        let rate_match = array.axes.is_empty().then(|| RateMatch::of(array.own_name()))??;
        let shared = array.name.split('.').zip(main.name.split('.')).take_while(|(a, b)| a == b).count();
        let is_sensor = |part| part != array.own_name() && matches!(declared_by(part), Declared::Other(_));
        let is_of_emg =
            rate_match != RateMatch::OfAnotherSensor && !array.name.split('.').skip(shared).any(is_sensor);
        let rate_hz = number.at(&array.bytes, array.start);
        (is_of_emg && rate_hz > 0.0).then_some(((shared, rate_match), rate_hz))
    };
    arrays.iter().filter_map(stated).collect()
}

fn main_array<'a>(arrays: &'a [Array], context: &mut ReadContext) -> Result<&'a Array> {
    let fewest = if arrays.len() == 1 { 2 } else { MIN_SAMPLES };
    let mut found = Vec::from_iter(arrays);
    found.retain(|array| matches!(array.item, Item::Number(_)) && array.longest() >= fewest);
    let is_emg = |array: &Array| array.name.split('.').any(|part| declared_by(part) == Declared::Emg);
    let is_signal = |array: &&Array| match array.role_beside_emg() {
        _ if array.axes.len() > 1 => true,
        Declared::NotEmg => !key(array.own_name()).contains("stimulus"),
        declared => declared == Declared::Emg,
    };
    if found.iter().any(is_signal) {
        found.retain(is_signal);
    }
    let has_matrix = found.iter().any(|array| array.axes.len() > 1);
    let has_plain = found.iter().any(|array| key(array.own_name()) == "emg");
    let has_emg = found.iter().any(|array| is_emg(array));
    let likely = found.iter().filter(|array| is_emg(array) == has_emg);
    let are_alike =
        !has_matrix && HashSet::<usize>::from_iter(likely.map(|array| array.longest())).len() == 1;
    let first_alike = found.iter().position(|array| is_emg(array) == has_emg).filter(|_| are_alike);
    let is_likely = |(position, array): (usize, &&Array)| match first_alike {
        Some(first) => position == first,
        None if has_plain => key(array.own_name()) == "emg",
        None if has_emg => is_emg(array),
        None => array.axes.len() > 1,
    };
    let offered: Vec<(String, bool)> =
        found.iter().enumerate().map(|found| (found.1.name.clone(), is_likely(found))).collect();
    let chosen = choose_variable(&offered, false, context)?;
    context.variables.retain(|name| !name.is_empty());
    Ok(found[chosen])
}

fn check_columns(columns: usize, rows: usize, is_transposed: bool, context: &mut ReadContext) -> Result<()> {
    if columns > MAX_COLUMNS {
        return Err(fault!("reader-too-many-columns", columns = columns, limit = MAX_COLUMNS));
    } else if is_transposed && columns > MAX_LIKELY_CHANNELS && context.options.chosen_channels().is_none() {
        let (per_row, all) = (offer_samples_per_row(rows), offer_channels(&Vec::from_iter(0..columns)));
        context.warn(msg!("reader-rows-as-channels", count = columns, per_row = per_row, all = all));
    }
    Ok(())
}
