//! XDF 1.0, in which LabRecorder saves Lab Streaming Layer streams. One is the EMG, and markers label it.

use quick_xml::events::Event as Xml;

use super::arrays::choose_variable;
use super::shared::{Kind, NumberType, ReadContext, damaged, decode_string, read_uint};
use crate::store::recording::prelude::*;
use crate::store::recording::rows::check_size;

pub const MAGIC: &[u8] = b"XDF:";
/// The limit for all streams of markers together.
const MAX_MARKERS: usize = 1 << 20;
/// Chunks are stamped as they are sent, so they may overlap. A longer step back is a clock that was reset.
const MAX_OVERLAP_S: f64 = 1.0;

pub fn grid<'a>(bytes: Vec<u8>, context: &mut ReadContext<'a, '_>) -> Result<Grid<'a>> {
    let (streams, unread_from) = read_streams(&bytes)?;
    if let Some(byte) = unread_from {
        context.warn(msg!("reader-xdf-cut-short", byte = byte, all = bytes.len()));
    }
    let is_markers = |stream: &Stream| {
        stream.number.is_none() || (stream.rate_hz == 0.0 && stream.channels == 1 && !is_emg(stream))
    };
    let (markers, signals): (Vec<&Stream>, Vec<&Stream>) =
        streams.iter().filter(|stream| !stream.chunks.is_empty()).partition(|stream| is_markers(stream));
    // Two devices of one make give their streams the same name.
    let name = |(index, stream): (usize, &&Stream)| {
        let earlier = signals[..index].iter().filter(|other| other.name == stream.name).count();
        if earlier == 0 { stream.name.clone() } else { format!("{}-{}", stream.name, earlier + 1) }
    };
    let offered: Vec<(String, bool)> =
        signals.iter().enumerate().map(|found| (name(found), is_emg(found.1))).collect();
    let stream = signals[choose_variable(&offered, true, context)?];
    let number = stream.number.ok_or_else(|| fault!("reader-xdf-text-stream"))?;

    let (mut stamps_s, mut starts) = (Vec::<f64>::new(), Vec::<u32>::new());
    stream.for_each_sample(&bytes, |stamp_s, values| {
        check_size(starts.len(), 8.max(stream.channels))?;
        let latest_s = stamps_s.last().copied().filter(|latest_s| latest_s - stamp_s < MAX_OVERLAP_S);
        stamps_s.push(stamp_s.max(latest_s.unwrap_or(stamp_s)));
        starts.push(values.start as u32);
        Ok(())
    })?;
    let (bytes, starts, first_s) =
        (Rc::new(bytes), Rc::new(starts), stamps_s.first().copied().unwrap_or(0.0));
    let (mut headings, mut binary) = (Vec::new(), BinaryColumns::default());
    for channel in 0..stream.channels {
        let (bytes, starts) = (bytes.clone(), starts.clone());
        headings.push(heading_of(stream, channel).at_rate(Some(stream.rate_hz).filter(|&hz| hz > 0.0)));
        let value = move |index: usize| number.at(&bytes, starts[index] as usize + channel * number.bytes);
        binary.columns.push(Column::Numbers(stamps_s.len(), Box::new(value)));
    }
    headings.push(Heading::new("time_stamps", Declared::Time(Some(1.0))));
    binary.columns.push(Column::Numbers(stamps_s.len(), Box::new(move |index| stamps_s[index] - first_s)));

    let mut markers_left = MAX_MARKERS;
    for stream in &markers {
        let mut events = Vec::new();
        stream.for_each_sample(&bytes, |stamp_s, values| {
            let too_many = || fault!("reader-xdf-too-many-markers", limit = MAX_MARKERS);
            markers_left = markers_left.checked_sub(1).ok_or_else(too_many)?;
            let text = stream.number.map_or_else(
                || decode_string(&bytes[values.clone()]),
                |number| number.at(&bytes, values.start).to_string(),
            );
            events.push(Event { start_s: stamp_s - first_s, duration_s: 0.0, text });
            Ok(())
        })?;
        let declared = if markers.len() == 1 { Declared::Label } else { Declared::NotEmg };
        headings.push(Heading::new(&stream.name, declared));
        binary.columns.push(Column::Events(events));
    }
    Ok(Grid { path: context.path, format: "XDF", headings, body: Body::Binary(binary) })
}

fn is_emg(stream: &Stream) -> bool {
    let is_vague = !matches!(declared_by(&stream.kind), Declared::Other(_));
    declared_by(&stream.kind) == Declared::Emg
        || (is_vague && stream.rate_hz > 0.0 && declared_by(&stream.name) == Declared::Emg)
}

fn heading_of(stream: &Stream, channel: usize) -> Heading {
    let [label, kind] = stream.described.get(channel).cloned().unwrap_or_default();
    // Amplifiers call their streams EEG wherever the electrodes are.
    let is_unnamed = stream.kind.is_empty() && (label.is_empty() || channel_number(&key(&label)).is_some());
    let declared = match (declared_by(&kind), declared_by(&label)) {
        (Declared::Emg, _) => Declared::Emg,
        (_, own @ (Declared::Emg | Declared::Counter | Declared::Clock(_) | Declared::Other(_))) => own,
        (Declared::Other(_), _) if is_emg(stream) => Declared::Other(Quantity::XdfType(kind)),
        _ if is_emg(stream) => Declared::Emg,
        _ if is_unnamed => Declared::Unnamed,
        _ => Declared::Unknown,
    };
    Heading::new(&label, declared)
}

const MAX_STREAMS: usize = 1000;
const MAX_STREAM_CHANNELS: usize = 4096;
const MAX_HEADER_BYTES: usize = 4 << 20;
const STREAM_HEADER: u64 = 2;
const SAMPLES: u64 = 3;
const CLOCK_OFFSET: u64 = 4;

#[derive(Default)]
struct Stream {
    name: String,
    kind: String,
    channels: usize,
    /// 0 for a stream of markers.
    rate_hz: f64,
    /// None for text.
    number: Option<NumberType>,
    /// The label and the type of each channel that is described.
    described: Vec<[String; 2]>,
    /// The byte ranges of its chunks of samples.
    chunks: Vec<Range<usize>>,
    /// Each time at which its clock was compared with the recorder's, with the offset that was found.
    offsets_s: Vec<[f64; 2]>,
}

/// A read position in a file's bytes.
struct Cursor<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Cursor<'_> {
    fn take(&mut self, length: usize) -> Option<Range<usize>> {
        let end = self.at.checked_add(length).filter(|&end| end <= self.bytes.len())?;
        Some(std::mem::replace(&mut self.at, end)..end)
    }

    fn uint(&mut self, length: usize) -> Option<u64> {
        read_uint(self.bytes, self.take(length)?.start, length, false)
    }

    fn seconds(&mut self) -> Option<f64> {
        self.uint(8).map(f64::from_bits).filter(|time_s| time_s.abs() < 1e12)
    }

    /// Reads a length, whose first byte says how many bytes it takes.
    fn length(&mut self) -> Option<usize> {
        let width = self.uint(1).filter(|width| [1, 4, 8].contains(width))?;
        self.uint(width as usize)?.try_into().ok()
    }
}

/// Returns the streams, and the offset from which the file could not be read, if there is one.
fn read_streams(bytes: &[u8]) -> Result<(Vec<Stream>, Option<usize>)> {
    let (mut streams, mut indices) = (Vec::<Stream>::new(), BTreeMap::new());
    let mut file = Cursor { bytes, at: MAGIC.len() };
    while file.at < bytes.len() {
        let start = file.at;
        let Some(range) = file.length().and_then(|length| file.take(length)) else {
            return Ok((streams, Some(start)));
        };
        let mut chunk = Cursor { bytes: &bytes[..range.end], at: range.start };
        let (Some(tag), Some(id)) = (chunk.uint(2), chunk.uint(4)) else { continue };
        match (tag, indices.get(&id).map(|&position: &usize| &mut streams[position])) {
            (STREAM_HEADER, None) if indices.len() < MAX_STREAMS => {
                indices.insert(id, streams.len());
                streams.push(Stream::of_header(&chunk.bytes[chunk.at..])?);
            }
            (SAMPLES, Some(stream)) => stream.chunks.push(chunk.at..range.end),
            (CLOCK_OFFSET, Some(stream)) => {
                stream.offsets_s.extend(chunk.seconds().zip(chunk.seconds()).map(<[f64; 2]>::from))
            }
            _ => {}
        }
    }
    Ok((streams, None))
}

impl Stream {
    fn of_header(xml: &[u8]) -> Result<Self> {
        let unreadable = |why: Text| damaged("XDF", why);
        if xml.len() > MAX_HEADER_BYTES {
            return Err(unreadable(msg!("reader-xdf-header-long").into()));
        }
        let xml = decode_string(xml);
        let (mut reader, mut stream) = (quick_xml::Reader::from_str(&xml), Self::default());
        let (mut path, mut text, mut format) = (Vec::<String>::new(), String::new(), String::new());
        loop {
            let not_xml = |error: String| unreadable(msg!("reader-xdf-header-not-xml", error = error));
            match reader.read_event().map_err(|error| not_xml(error.to_string()))? {
                Xml::Start(element) => {
                    path.push(decode_string(element.name().as_ref()));
                    text.clear();
                    if path == ["info", "desc", "channels", "channel"] {
                        stream.described.push(Default::default());
                    }
                }
                Xml::Text(part) => text += &String::from_utf8_lossy(&part),
                Xml::GeneralRef(name) => text += &format!("&{};", String::from_utf8_lossy(&name)),
                Xml::End(_) => {
                    let value = quick_xml::escape::unescape(text.trim()).unwrap_or_default().into_owned();
                    match (path.len(), path.pop().unwrap_or_default().as_str(), stream.described.last_mut()) {
                        (2, "name", _) => stream.name = value,
                        (2, "type", _) => stream.kind = value,
                        (2, "channel_count", _) => stream.channels = value.parse().unwrap_or(0),
                        (2, "nominal_srate", _) => stream.rate_hz = value.parse().unwrap_or(0.0),
                        (2, "channel_format", _) => format = value,
                        (5, "label", Some([label, _])) if path[3] == "channel" => *label = value,
                        (5, "type", Some([_, kind])) if path[3] == "channel" => *kind = value,
                        _ => {}
                    }
                    text.clear();
                }
                Xml::Eof => break,
                _ => {}
            }
        }
        let (kind, bytes) = match format.as_str() {
            "float32" => (Kind::Float, 4),
            "double64" => (Kind::Float, 8),
            "int8" => (Kind::Signed, 1),
            "int16" => (Kind::Signed, 2),
            "int32" => (Kind::Signed, 4),
            "int64" => (Kind::Signed, 8),
            "string" => (Kind::Signed, 0),
            _ => return Err(unreadable(msg!("reader-xdf-header-no-type").into())),
        };
        stream.number = NumberType::new(kind, bytes, false);
        stream.rate_hz = if (1e-3..1e9).contains(&stream.rate_hz) { stream.rate_hz } else { 0.0 };
        if !(1..=MAX_STREAM_CHANNELS).contains(&stream.channels) {
            let (channels, limit) = (stream.channels.to_string(), MAX_STREAM_CHANNELS);
            return Err(unreadable(msg!("reader-xdf-header-channels", channels = channels, limit = limit)));
        }
        Ok(stream)
    }

    /// Calls `handle` with each sample's time on the recorder's clock and its bytes (of text, the first channel's).
    fn for_each_sample(
        &self,
        bytes: &[u8],
        mut handle: impl FnMut(f64, Range<usize>) -> Result<()>,
    ) -> Result<()> {
        let mut stamp_s = 0.0;
        for chunk in &self.chunks {
            let truncated = || -> Error { damaged("XDF", msg!("reader-xdf-bad-chunk", byte = chunk.start)) };
            let mut cursor = Cursor { bytes: &bytes[..chunk.end], at: chunk.start };
            for _ in 0..cursor.length().ok_or_else(truncated)? {
                stamp_s = match cursor.uint(1).ok_or_else(truncated)? {
                    0 if self.rate_hz > 0.0 => stamp_s + self.rate_hz.recip(),
                    0 => stamp_s,
                    _ => cursor.seconds().ok_or_else(truncated)?,
                };
                let mut text = || cursor.length().and_then(|length| cursor.take(length));
                let values = match self.number {
                    None => text().filter(|_| (1..self.channels).all(|_| text().is_some())),
                    Some(number) => cursor.take(self.channels * number.bytes),
                };
                handle(stamp_s + self.offset_s(stamp_s), values.ok_or_else(truncated)?)?;
            }
        }
        Ok(())
    }

    /// Interpolates the clock's offset linearly between two comparisons.
    fn offset_s(&self, stamp_s: f64) -> f64 {
        let next = self.offsets_s.partition_point(|offset| offset[0] < stamp_s);
        match (next.checked_sub(1).map(|last| self.offsets_s[last]), self.offsets_s.get(next).copied()) {
            (Some([from_s, before]), Some([to_s, after])) if from_s < stamp_s && stamp_s <= to_s => {
                before + (after - before) * (stamp_s - from_s) / (to_s - from_s)
            }
            (Some([_, offset_s]), _) | (_, Some([_, offset_s])) => offset_s,
            (None, None) => 0.0,
        }
    }
}
