//! EDF (Kemp et al. 1992), EDF+ (Kemp and Olivan 2003), and BioSemi's BDF, which has 24 bits a value.

use super::bids;
use super::shared::{Kind, NumberType, ReadContext, damaged, decode_string};
use crate::store::recording::prelude::*;

/// The header has one block for the file and one for each signal.
const BLOCK_BYTES: usize = 256;
const BDF_MAGIC: &[u8] = b"\xffBIOSEMI";
/// The widths of a signal's fields. The file has the first for every signal, then the second, and so on.
const FIELD_BYTES: [usize; 9] = [16, 80, 8, 8, 8, 8, 8, 80, 8];
const MAX_EVENTS: usize = 1 << 20;
/// Our export and MNE-Python put these annotations on the zeros that pad a gap.
const PADDING: [&str; 2] = ["BAD_gap", "BAD_ACQ_SKIP"];
/// Our export also annotates how each trial ended. These are not gestures.
const OUTCOMES: [&str; 5] = ["hit", "missed", "voided", "practice", "unfinished"];

pub fn is_edf(start: &[u8]) -> bool {
    let has_size =
        start.get(184..192).and_then(|field| decode_string(field).parse().ok()) >= Some(2 * BLOCK_BYTES);
    start.starts_with(BDF_MAGIC)
        || (start.starts_with(b"0       ") && has_size && !start[..192].contains(&b'\n'))
}

struct Signal {
    label: String,
    transducer: String,
    /// The physical minimum and maximum, and then the digital minimum and maximum.
    ranges: [Option<f64>; 4],
    /// Its bytes within a record.
    range: Range<usize>,
}

struct Header {
    is_bdf: bool,
    is_ours: bool,
    is_discontinuous: bool,
    claimed_records: Option<usize>,
    record_s: f64,
    signals: Vec<Signal>,
}

impl Header {
    fn read(bytes: &[u8]) -> Result<Self> {
        let short = || damaged("EDF", msg!("reader-edf-header-short"));
        let field =
            |start: usize, width: usize| bytes.get(start..start + width).map(decode_string).ok_or_else(short);
        let number =
            |text: String| text.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite());
        let count: usize =
            field(252, 4)?.parse().map_err(|_| damaged("EDF", msg!("reader-edf-no-signal-count")))?;
        let is_bdf = bytes.starts_with(BDF_MAGIC);
        let (mut signals, mut start) = (Vec::new(), 0_usize);
        for index in 0..count {
            let signal_field = |which: usize| {
                let before: usize = FIELD_BYTES[..which].iter().sum();
                field(BLOCK_BYTES + before * count + index * FIELD_BYTES[which], FIELD_BYTES[which])
            };
            let samples: u32 = signal_field(8)?
                .parse()
                .map_err(|_| damaged("EDF", msg!("reader-edf-no-sample-count", number = index + 1)))?;
            let end = start.saturating_add(samples as usize * if is_bdf { 3 } else { 2 });
            let (label, transducer) = (signal_field(0)?, signal_field(1)?);
            let ranges = [signal_field(3)?, signal_field(4)?, signal_field(5)?, signal_field(6)?].map(number);
            signals.push(Signal { label, transducer, ranges, range: start..end });
            start = end;
        }
        Ok(Self {
            is_bdf,
            is_ours: field(88, 80)?.ends_with(" myoarcade"),
            is_discontinuous: field(192, 44)?.get(3..5) == Some("+D"),
            claimed_records: field(236, 8)?.parse().ok(),
            record_s: number(field(244, 8)?)
                .filter(|&record_s| record_s > 0.0)
                .ok_or_else(|| damaged("EDF", msg!("reader-edf-no-duration")))?,
            signals,
        })
    }
}

impl Signal {
    fn is_annotations(&self) -> bool {
        ["EDF Annotations", "BDF Annotations"].contains(&self.label.as_str())
    }

    fn declared(&self) -> Declared {
        let markers = ["status", "trigger", "marker", "event"];
        match declared_by(&self.label) {
            _ if markers.iter().any(|start| key(&self.label).starts_with(start)) => Declared::NotEmg,
            Declared::Unknown | Declared::Unnamed => match declared_by(&self.transducer) {
                declared @ (Declared::Emg | Declared::Other(_)) => declared,
                _ if channel_number(&key(&self.label)).is_some() => Declared::Unnamed,
                _ => Declared::Unknown,
            },
            declared => declared,
        }
    }

    /// The step between digital values, and the physical value of 0.
    fn scale(&self) -> Option<(f64, f64)> {
        let [low, high, digital_low, digital_high] = self.ranges;
        let step = (high? - low?) / (digital_high? - digital_low?);
        step.is_normal().then_some((step, high? - step * digital_high?))
    }
}

pub fn grid<'a>(bytes: Vec<u8>, context: &mut ReadContext<'a, '_>) -> Result<Grid<'a>> {
    let header = Header::read(&bytes)?;
    let (start, record_bytes) =
        (BLOCK_BYTES * (header.signals.len() + 1), header.signals.last().map_or(0, |last| last.range.end));
    let present = bytes.len().saturating_sub(start).checked_div(record_bytes).unwrap_or(0);
    if present == 0 {
        return Err(damaged("EDF", msg!("reader-edf-no-record")));
    }
    // A recorder that was not stopped leaves the count at -1 or 0.
    let claimed = header.claimed_records.filter(|&claimed| claimed > 0).unwrap_or(present);
    let (records, bytes) = (claimed.min(present), Rc::new(bytes));
    if claimed != present {
        context.warn(msg!("reader-edf-other-count", claimed = claimed, present = present, read = records));
    }
    let number = NumberType::new(Kind::Signed, if header.is_bdf { 3 } else { 2 }, false)
        .ok_or_else(|| damaged("EDF", msg!("reader-edf-type")))?;
    let (mut headings, mut binary) = (Vec::new(), BinaryColumns::default());
    for signal in header.signals.iter().filter(|signal| !signal.is_annotations()) {
        let (bytes, first, in_a_record) =
            (bytes.clone(), start + signal.range.start, signal.range.len() / number.bytes);
        let digital = move |index: usize| {
            number.at(&bytes, first + index / in_a_record * record_bytes + index % in_a_record * number.bytes)
        };
        let value: Box<dyn Fn(usize) -> f64> = match signal.scale() {
            // The upper byte of BioSemi's Status holds the amplifier's state, and no trigger code.
            _ if header.is_bdf && signal.label == "Status" => {
                Box::new(move |index| f64::from(digital(index) as i32 & 0xffff))
            }
            Some((step, zero)) => Box::new(move |index| zero + step * digital(index)),
            None => {
                context.warn(msg!("reader-edf-no-range", name = quoted(&signal.label)));
                Box::new(digital)
            }
        };
        binary.columns.push(Column::Numbers(records * in_a_record, value));
        let rate_hz = (in_a_record as f64 / header.record_s * 1e6).round() / 1e6;
        headings.push(Heading::new(&signal.label, signal.declared()).at_rate(Some(rate_hz)));
    }
    let (annotations, starts_s) =
        annotations(&header, bytes[start..].chunks_exact(record_bytes).take(records));
    if header.is_discontinuous && (starts_s.len() != records || !starts_s.is_sorted()) {
        return Err(damaged("EDF", msg!("reader-edf-breaks")));
    } else if header.is_discontinuous {
        binary.record_starts_s = starts_s;
    }
    let mut events = bids::read_sidecars(context, &mut headings).unwrap_or_else(|| annotations.clone());
    let is_padding = |event: &Event| PADDING.contains(&event.text.as_str());
    let gaps = annotations.iter().filter(|event| is_padding(event));
    binary.padding_s = gaps.map(|gap| gap.start_s..gap.start_s + gap.duration_s).collect();
    binary.padding_s.sort_by(|a, b| a.start.total_cmp(&b.start));
    events.retain(|event| !(is_padding(event) || header.is_ours && OUTCOMES.contains(&event.text.as_str())));
    if !events.is_empty() {
        headings.push(Heading::new("annotations", Declared::Label));
        binary.columns.push(Column::Events(events));
    }
    let format = if header.is_bdf { "BDF" } else { "EDF" };
    Ok(Grid { path: context.path, format, headings, body: Body::Binary(binary) })
}

/// The annotations, and the time at which each record begins, both counted from the first record's start.
fn annotations<'a>(header: &Header, records: impl Iterator<Item = &'a [u8]>) -> (Vec<Event>, Vec<f64>) {
    let mut signals = Vec::from_iter(&header.signals);
    signals.retain(|signal| signal.is_annotations() && !signal.range.is_empty());
    let (mut events, mut starts_s) = (Vec::new(), Vec::new());
    for record in records {
        let lists = signals.iter().flat_map(|signal| record[signal.range.clone()].split(|&byte| byte == 0));
        // Each list is an onset, perhaps a duration, and its texts. A record's first gives its own start.
        for (index, list) in lists.filter(|list| !list.is_empty()).enumerate() {
            let mut parts = list.split(|&byte| byte == 0x14).map(decode_string);
            let times = parts.next().unwrap_or_default();
            let (onset, duration) = times.split_once('\x15').unwrap_or((&times, "0"));
            let seconds = |text: &str| text.parse().ok().filter(|time_s: &f64| time_s.abs() < 1e12);
            let Some(start_s) = seconds(onset) else { continue };
            let duration_s = seconds(duration).unwrap_or(0.0).max(0.0);
            starts_s.extend((index == 0).then_some(start_s));
            let texts = parts.filter(|text| !text.is_empty()).take(MAX_EVENTS - events.len());
            events.extend(texts.map(|text| Event { start_s, duration_s, text }));
        }
    }
    let first_s = starts_s.first().copied().unwrap_or(0.0);
    for time_s in events.iter_mut().map(|event| &mut event.start_s).chain(&mut starts_s) {
        *time_s -= first_s;
    }
    (events, starts_s)
}
