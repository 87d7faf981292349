//! EDF (Kemp et al. 1992), EDF+ (Kemp and Olivan 2003), and BioSemi's BDF, which has 24 bits a value.

use std::ops::Range;
use std::rc::Rc;

use super::numbers::{Kind, NumberType, text_of};
use super::{Opening, bids, damaged};
use crate::error::Result;
use crate::language::tr;
use crate::store::recording::grid::{Body, Column, Event, Grid, Head, Said, Stored};
use crate::store::recording::headings::{channel_number, said_by};
use crate::store::table::cells::key;
use crate::store::text::quoted;

/// The header has one block for the file and one for each signal.
const BLOCK_BYTES: usize = 256;
const BDF_MAGIC: &[u8] = b"\xffBIOSEMI";
/// The widths of a signal's fields. The file has the first for every signal, then the second, and so on.
const FIELD_BYTES: [usize; 9] = [16, 80, 8, 8, 8, 8, 8, 80, 8];
const MAX_EVENTS: usize = 1 << 20;
/// Our export and MNE-Python mark with these the zeros that stand in for samples.
const VOIDS: [&str; 2] = ["BAD_gap", "BAD_ACQ_SKIP"];
/// Our export also marks how each trial ended, which is no gesture.
const OUTCOMES: [&str; 5] = ["hit", "missed", "voided", "practice", "unfinished"];

pub fn is_edf(head: &[u8]) -> bool {
    let has_size = head
        .get(184..192)
        .is_some_and(|field| text_of(field).parse().is_ok_and(|size: usize| size >= 2 * BLOCK_BYTES));
    head.starts_with(BDF_MAGIC)
        || (head.starts_with(b"0       ") && has_size && !head[..192].contains(&b'\n'))
}

struct Signal {
    label: String,
    transducer: String,
    /// The least and greatest physical value, and the digital ones that stand for them.
    ranges: [Option<f64>; 4],
    /// Its bytes within a record.
    place: Range<usize>,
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
        let short = || damaged("EDF", tr!("reader-edf-header-short"));
        let field =
            |start: usize, width: usize| bytes.get(start..start + width).map(text_of).ok_or_else(short);
        let number =
            |text: String| text.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite());
        let count: usize =
            field(252, 4)?.parse().map_err(|_| damaged("EDF", tr!("reader-edf-no-signal-count")))?;
        let is_bdf = bytes.starts_with(BDF_MAGIC);
        let (mut signals, mut start) = (Vec::new(), 0_usize);
        for index in 0..count {
            let own = |which: usize| {
                let before: usize = FIELD_BYTES[..which].iter().sum();
                field(BLOCK_BYTES + before * count + index * FIELD_BYTES[which], FIELD_BYTES[which])
            };
            let samples: u32 = own(8)?
                .parse()
                .map_err(|_| damaged("EDF", tr!("reader-edf-no-sample-count", number = index + 1)))?;
            let end = start.saturating_add(samples as usize * if is_bdf { 3 } else { 2 });
            let ranges = [own(3)?, own(4)?, own(5)?, own(6)?].map(number);
            signals.push(Signal { label: own(0)?, transducer: own(1)?, ranges, place: start..end });
            start = end;
        }
        Ok(Self {
            is_bdf,
            is_ours: field(88, 80)?.ends_with(" myoarcade"),
            is_discontinuous: field(192, 44)?.get(3..5) == Some("+D"),
            claimed_records: field(236, 8)?.parse().ok(),
            record_s: number(field(244, 8)?)
                .filter(|&record_s| record_s > 0.0)
                .ok_or_else(|| damaged("EDF", tr!("reader-edf-no-duration")))?,
            signals,
        })
    }
}

impl Signal {
    fn is_annotations(&self) -> bool {
        ["EDF Annotations", "BDF Annotations"].contains(&self.label.as_str())
    }

    fn said(&self) -> Said {
        match said_by(&self.label) {
            _ if ["status", "trigger", "marker", "event"]
                .iter()
                .any(|start| key(&self.label).starts_with(start)) =>
            {
                Said::Aside
            }
            Said::Unclear | Said::Unnamed => match said_by(&self.transducer) {
                said @ (Said::Emg | Said::Other(_)) => said,
                _ if channel_number(&key(&self.label)).is_some() => Said::Unnamed,
                _ => Said::Unclear,
            },
            said => said,
        }
    }

    /// The step between digital values, and the physical value of 0.
    fn scale(&self) -> Option<(f64, f64)> {
        let [low, high, digital_low, digital_high] = self.ranges;
        let step = (high? - low?) / (digital_high? - digital_low?);
        step.is_normal().then_some((step, high? - step * digital_high?))
    }
}

pub fn grid<'a>(bytes: Vec<u8>, opening: &mut Opening<'a, '_>) -> Result<Grid<'a>> {
    let header = Header::read(&bytes)?;
    let (start, record_bytes) =
        (BLOCK_BYTES * (header.signals.len() + 1), header.signals.last().map_or(0, |last| last.place.end));
    let present = bytes.len().saturating_sub(start).checked_div(record_bytes).unwrap_or(0);
    if present == 0 {
        return Err(damaged("EDF", tr!("reader-edf-no-record")));
    }
    // A recorder that was not stopped leaves the count at -1 or 0.
    let claimed = header.claimed_records.filter(|&claimed| claimed > 0).unwrap_or(present);
    if claimed != present {
        opening.warn(tr!(
            "reader-edf-other-count",
            claimed = claimed,
            present = present,
            read = claimed.min(present)
        ));
    }
    let (records, bytes) = (claimed.min(present), Rc::new(bytes));
    let number = NumberType::new(Kind::Signed, if header.is_bdf { 3 } else { 2 }, false)
        .ok_or_else(|| damaged("EDF", tr!("reader-edf-type")))?;
    let (mut heads, mut stored) = (Vec::new(), Stored::default());
    for signal in header.signals.iter().filter(|signal| !signal.is_annotations()) {
        let (bytes, first, in_a_record) =
            (bytes.clone(), start + signal.place.start, signal.place.len() / number.bytes);
        let digital = move |index: usize| {
            number.at(&bytes, first + index / in_a_record * record_bytes + index % in_a_record * number.bytes)
        };
        let value: Box<dyn Fn(usize) -> f64> = match signal.scale() {
            // The upper byte of BioSemi's status is the amplifier's own.
            _ if header.is_bdf && signal.label == "Status" => {
                Box::new(move |index| f64::from(digital(index) as i32 & 0xffff))
            }
            Some((step, zero)) => Box::new(move |index| zero + step * digital(index)),
            None => {
                opening.warn(tr!("reader-edf-no-range", name = quoted(&signal.label)));
                Box::new(digital)
            }
        };
        stored.columns.push(Column::Numbers(records * in_a_record, value));
        let rate_hz = (in_a_record as f64 / header.record_s * 1e6).round() / 1e6;
        heads.push(Head::new(&signal.label, signal.said()).at_rate(Some(rate_hz)));
    }
    let (annotations, starts_s) =
        annotations(&header, bytes[start..].chunks_exact(record_bytes).take(records));
    if header.is_discontinuous && (starts_s.len() != records || !starts_s.is_sorted()) {
        return Err(damaged("EDF", tr!("reader-edf-breaks")));
    } else if header.is_discontinuous {
        stored.record_starts_s = starts_s;
    }
    let mut events = bids::describe(opening, &mut heads).unwrap_or_else(|| annotations.clone());
    let is_void = |event: &Event| VOIDS.contains(&event.text.as_str());
    stored.voids_s = annotations
        .iter()
        .filter(|event| is_void(event))
        .map(|void| void.start_s..void.start_s + void.duration_s)
        .collect();
    stored.voids_s.sort_by(|a, b| a.start.total_cmp(&b.start));
    events.retain(|event| !(is_void(event) || header.is_ours && OUTCOMES.contains(&event.text.as_str())));
    if !events.is_empty() {
        heads.push(Head::new("annotations", Said::Label));
        stored.columns.push(Column::Events(events));
    }
    Ok(Grid {
        path: opening.path,
        format: if header.is_bdf { "BDF" } else { "EDF" },
        heads,
        body: Body::Stored(stored),
    })
}

/// The annotations, and when each record begins, both from the first record's start.
fn annotations<'a>(header: &Header, records: impl Iterator<Item = &'a [u8]>) -> (Vec<Event>, Vec<f64>) {
    let signals = Vec::from_iter(
        header.signals.iter().filter(|signal| signal.is_annotations() && !signal.place.is_empty()),
    );
    let (mut events, mut starts_s) = (Vec::new(), Vec::new());
    for record in records {
        let lists = signals.iter().flat_map(|signal| record[signal.place.clone()].split(|&byte| byte == 0));
        // Each list is an onset, perhaps a duration, and its texts. A record's first gives its own start.
        for (index, list) in lists.filter(|list| !list.is_empty()).enumerate() {
            let mut parts = list.split(|&byte| byte == 0x14).map(text_of);
            let times = parts.next().unwrap_or_default();
            let (onset, duration) = times.split_once('\x15').unwrap_or((&times, "0"));
            let seconds = |text: &str| text.parse().ok().filter(|time_s: &f64| time_s.abs() < 1e12);
            let (Some(start_s), duration_s) = (seconds(onset), seconds(duration).unwrap_or(0.0).max(0.0))
            else {
                continue;
            };
            starts_s.extend((index == 0).then_some(start_s));
            let texts = parts.filter(|text| !text.is_empty()).take(MAX_EVENTS - events.len());
            events.extend(texts.map(|text| Event { start_s, duration_s, text }));
        }
    }
    let first_s = starts_s.first().copied().unwrap_or(0.0);
    events
        .iter_mut()
        .map(|event| &mut event.start_s)
        .chain(&mut starts_s)
        .for_each(|time_s| *time_s -= first_s);
    (events, starts_s)
}
