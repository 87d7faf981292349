//! The chunks of an XDF 1.0 file, gathered into its streams.

use std::collections::BTreeMap;
use std::ops::Range;

use quick_xml::events::Event as Xml;

use super::damaged;
use super::numbers::{Kind, NumberType, text_of, whole_number};
use crate::error::{Error, Result};
use crate::language::tr;

const MAX_STREAMS: usize = 1000;
const MAX_STREAM_CHANNELS: usize = 4096;
const MAX_HEADER_BYTES: usize = 4 << 20;
const STREAM_HEADER: u64 = 2;
const SAMPLES: u64 = 3;
const CLOCK_OFFSET: u64 = 4;

#[derive(Default)]
pub struct Stream {
    pub name: String,
    pub kind: String,
    pub channels: usize,
    /// 0 for a stream of markers.
    pub rate_hz: f64,
    /// None for text.
    pub number: Option<NumberType>,
    /// The label and the type of each channel that is described.
    pub described: Vec<[String; 2]>,
    /// Where the file has its samples.
    chunks: Vec<Range<usize>>,
    /// When its clock was compared with the recorder's, and what had to be added to it.
    offsets_s: Vec<[f64; 2]>,
}

/// A place in a file's bytes.
struct Cursor<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Cursor<'_> {
    fn take(&mut self, length: usize) -> Option<Range<usize>> {
        let end = self.at.checked_add(length).filter(|&end| end <= self.bytes.len())?;
        Some(std::mem::replace(&mut self.at, end)..end)
    }

    fn whole(&mut self, length: usize) -> Option<u64> {
        whole_number(self.bytes, self.take(length)?.start, length, false)
    }

    fn seconds(&mut self) -> Option<f64> {
        self.whole(8).map(f64::from_bits).filter(|time_s| time_s.abs() < 1e12)
    }

    /// A number that begins with its own length.
    fn length(&mut self) -> Option<usize> {
        let width = self.whole(1).filter(|width| [1, 4, 8].contains(width))?;
        self.whole(width as usize)?.try_into().ok()
    }
}

/// The streams, and the byte from which the file could not be read, if there is one.
pub fn read_streams(bytes: &[u8]) -> Result<(Vec<Stream>, Option<usize>)> {
    let (mut streams, mut places) = (Vec::<Stream>::new(), BTreeMap::new());
    let mut file = Cursor { bytes, at: super::xdf::MAGIC.len() };
    while file.at < bytes.len() {
        let start = file.at;
        let Some(range) = file.length().and_then(|length| file.take(length)) else {
            return Ok((streams, Some(start)));
        };
        let mut chunk = Cursor { bytes: &bytes[..range.end], at: range.start };
        let (Some(tag), Some(id)) = (chunk.whole(2), chunk.whole(4)) else { continue };
        match (tag, places.get(&id).map(|&place: &usize| &mut streams[place])) {
            (STREAM_HEADER, None) if places.len() < MAX_STREAMS => {
                places.insert(id, streams.len());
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
        let unreadable = |why: &str| damaged("XDF", why);
        if xml.len() > MAX_HEADER_BYTES {
            return Err(unreadable(tr!("reader-xdf-header-long")));
        }
        let xml = text_of(xml);
        let (mut reader, mut stream) = (quick_xml::Reader::from_str(&xml), Self::default());
        let (mut path, mut text, mut format) = (Vec::<String>::new(), String::new(), String::new());
        loop {
            match reader
                .read_event()
                .map_err(|error| unreadable(&tr!("reader-xdf-header-not-xml", error = error.to_string())))?
            {
                Xml::Start(element) => {
                    path.push(text_of(element.name().as_ref()));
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
                        (2, "nominal_srate", _) => {
                            stream.rate_hz =
                                value.parse().ok().filter(|hz| (1e-3..1e9).contains(hz)).unwrap_or(0.0)
                        }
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
            _ => return Err(unreadable(tr!("reader-xdf-header-no-type"))),
        };
        stream.number = NumberType::new(kind, bytes, false);
        if !(1..=MAX_STREAM_CHANNELS).contains(&stream.channels) {
            return Err(unreadable(&tr!(
                "reader-xdf-header-channels",
                channels = stream.channels.to_string(),
                limit = MAX_STREAM_CHANNELS
            )));
        }
        Ok(stream)
    }

    pub fn has_samples(&self) -> bool {
        !self.chunks.is_empty()
    }

    /// Hands `visit` each sample's time on the recorder's clock, and its bytes; of text, the first channel's.
    pub fn for_each_sample(
        &self,
        bytes: &[u8],
        mut visit: impl FnMut(f64, Range<usize>) -> Result<()>,
    ) -> Result<()> {
        let mut stamp_s = 0.0;
        for chunk in &self.chunks {
            let torn = || -> Error { damaged("XDF", tr!("reader-xdf-torn-chunk", byte = chunk.start)) };
            let mut cursor = Cursor { bytes: &bytes[..chunk.end], at: chunk.start };
            for _ in 0..cursor.length().ok_or_else(torn)? {
                stamp_s = match cursor.whole(1).ok_or_else(torn)? {
                    0 if self.rate_hz > 0.0 => stamp_s + self.rate_hz.recip(),
                    0 => stamp_s,
                    _ => cursor.seconds().ok_or_else(torn)?,
                };
                let mut text = || cursor.length().and_then(|length| cursor.take(length));
                let values = match self.number {
                    None => text().filter(|_| (1..self.channels).all(|_| text().is_some())),
                    Some(number) => cursor.take(self.channels * number.bytes),
                };
                visit(stamp_s + self.offset_s(stamp_s), values.ok_or_else(torn)?)?;
            }
        }
        Ok(())
    }

    /// Between two comparisons of the clocks, the offset changes evenly.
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
