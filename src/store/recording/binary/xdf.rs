//! XDF, in which LabRecorder saves Lab Streaming Layer streams: one is the EMG, and markers are its labels.

use std::rc::Rc;

use super::Opening;
use super::arrays::{Among, choose_among};
use super::numbers::text_of;
use super::xdf_streams::{Stream, read_streams};
use crate::error::Result;
use crate::language::{fault, tr};
use crate::store::recording::grid::{Body, Column, Event, Grid, Head, Said, Stored};
use crate::store::recording::headings::{channel_number, said_by};
use crate::store::recording::rows::check_size;
use crate::store::table::cells::key;
use crate::store::text::quoted;

pub const MAGIC: &[u8] = b"XDF:";
/// Of all the streams of markers together.
const MAX_MARKERS: usize = 1 << 20;
/// Chunks are stamped as they are sent, so they may overlap. A longer step back is a clock that was reset.
const MAX_OVERLAP_S: f64 = 1.0;

pub fn grid<'a>(bytes: Vec<u8>, opening: &mut Opening<'a, '_>) -> Result<Grid<'a>> {
    let (streams, unread_from) = read_streams(&bytes)?;
    if let Some(byte) = unread_from {
        opening.warn(tr!("reader-xdf-cut-short", byte = byte, all = bytes.len()));
    }
    let is_markers = |stream: &Stream| {
        stream.number.is_none() || (stream.rate_hz == 0.0 && stream.channels == 1 && !is_emg(stream))
    };
    let (markers, signals): (Vec<&Stream>, Vec<&Stream>) =
        streams.iter().filter(|stream| stream.has_samples()).partition(|stream| is_markers(stream));
    // Two devices of one make give their streams the same name.
    let name = |(index, stream): (usize, &&Stream)| match signals[..index]
        .iter()
        .filter(|other| other.name == stream.name)
        .count()
    {
        0 => stream.name.clone(),
        earlier => format!("{}-{}", stream.name, earlier + 1),
    };
    let offered: Vec<(String, bool)> =
        signals.iter().enumerate().map(|found| (name(found), is_emg(found.1))).collect();
    let stream = signals[choose_among(Among::Streams, &offered, opening)?];
    let Some(number) = stream.number else {
        return Err(fault!("reader-xdf-text-stream"));
    };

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
    let (mut heads, mut stored) = (Vec::new(), Stored::default());
    for channel in 0..stream.channels {
        let (bytes, starts) = (bytes.clone(), starts.clone());
        heads.push(head_of(stream, channel).at_rate(Some(stream.rate_hz).filter(|&hz| hz > 0.0)));
        stored.columns.push(Column::Numbers(
            starts.len(),
            Box::new(move |index| number.at(&bytes, starts[index] as usize + channel * number.bytes)),
        ));
    }
    heads.push(Head::new("time_stamps", Said::Time(Some(1.0))));
    stored.columns.push(Column::Numbers(stamps_s.len(), Box::new(move |index| stamps_s[index] - first_s)));

    let mut room = MAX_MARKERS;
    for stream in &markers {
        let mut events = Vec::new();
        stream.for_each_sample(&bytes, |stamp_s, values| {
            let too_many = || fault!("reader-xdf-too-many-markers", limit = MAX_MARKERS);
            room = room.checked_sub(1).ok_or_else(too_many)?;
            let text = stream.number.map_or_else(
                || text_of(&bytes[values.clone()]),
                |number| number.at(&bytes, values.start).to_string(),
            );
            events.push(Event { start_s: stamp_s - first_s, duration_s: 0.0, text });
            Ok(())
        })?;
        heads.push(Head::new(&stream.name, if markers.len() == 1 { Said::Label } else { Said::Aside }));
        stored.columns.push(Column::Events(events));
    }
    Ok(Grid { path: opening.path, format: "XDF", heads, body: Body::Stored(stored) })
}

fn is_emg(stream: &Stream) -> bool {
    let is_vague = !matches!(said_by(&stream.kind), Said::Other(_));
    said_by(&stream.kind) == Said::Emg
        || (is_vague && stream.rate_hz > 0.0 && said_by(&stream.name) == Said::Emg)
}

fn head_of(stream: &Stream, channel: usize) -> Head {
    let [label, kind] = stream.described.get(channel).cloned().unwrap_or_default();
    let said = match (said_by(&kind), said_by(&label)) {
        (Said::Emg, _) => Said::Emg,
        (_, said @ (Said::Emg | Said::Counter | Said::Clock(_) | Said::Other(_))) => said,
        (Said::Other(_), _) if is_emg(stream) => Said::Other(quoted(&kind)),
        _ if is_emg(stream) => Said::Emg,
        // Amplifiers call their streams EEG wherever the electrodes are.
        _ if stream.kind.is_empty() && (label.is_empty() || channel_number(&key(&label)).is_some()) => {
            Said::Unnamed
        }
        _ => Said::Unclear,
    };
    Head::new(&label, said)
}
