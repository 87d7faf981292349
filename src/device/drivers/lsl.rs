//! Any amplifier that publishes a Lab Streaming Layer stream.

use std::time::{Duration, Instant};

use labstream::{Buffer, Format, Inlet, Query};

use crate::device::driver::{Driver, DriverWords, Search};
use crate::device::timeline::Timeline;
use crate::device::worker::{Feed, Worker, printable};
use crate::device::{DeviceKind, Link, NearbyDevice, Source, StreamInfo};
use crate::error::{Error, Result};
use crate::signal::{Electrodes, MAX_CHANNELS, RATE_RANGE_HZ};

const SEARCH_ROUND: Duration = Duration::from_millis(400);
const ROUNDS_TO_COMPLAIN: u32 = 10;
const OPEN_WAIT: Duration = Duration::from_secs(3);
const PULL_WAIT: Duration = Duration::from_millis(50);
/// A stream silent for 3 s is looked for again, as its computer may have left the network.
const WAITS_TO_STALL: u32 = 60;
const PULL_ROWS: usize = 1024;

/// Programs for general amplifiers call any biopotential EXG or ExG.
const TYPES: [&str; 2] = ["EMG", "EXG"];

const KIND: DeviceKind = DeviceKind {
    description: "a Lab Streaming Layer stream",
    electrodes: Electrodes::Separate,
    waveform: None,
    silence_remedy: "check the amplifier and its LSL program; it reconnects by itself",
    slow_remedy: "check the rate and the chunk size in the amplifier's LSL program, and use a cable instead of Wi-Fi",
    commands: &[],
    has_measured_rate: false,
};

pub struct Lsl;

impl Driver for Lsl {
    fn words(&self) -> DriverWords {
        const START_IT: &str =
            "Start the amplifier's Lab Streaming Layer program, and its stream appears here.";
        DriverWords {
            scheme: "lsl",
            argument: "NAME",
            typed_example: None,
            label: "LSL",
            preparation: START_IT,
            choosing: START_IT,
            survey_key: "lsl",
            survey_title: "Lab Streaming Layer streams",
            none_found_remedy: "start the amplifier's LSL program, and check the firewall",
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        let name = name.map(str::to_owned);
        // A stream needs no shutdown command, so closing does not wait.
        Ok(Box::new(Worker::spawn(Duration::ZERO, move |feed| run(name, feed))?))
    }

    /// The streams that could be EMG.
    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        if !search.asks_network {
            return Err(Error::new("not searched", "add --lsl to ask the network"));
        }
        Ok(listed(&resolve(search.duration)?))
    }
}

fn resolve(duration: Duration) -> Result<Vec<labstream::StreamInfo>> {
    let mut streams = labstream::resolve_all(&Query::all(), duration).map_err(network_error)?;
    streams.sort_by(|first, second| first.name().cmp(second.name()));
    Ok(streams)
}

pub fn network_error(error: labstream::Error) -> Error {
    Error::new(
        format!("Lab Streaming Layer failed: {error}"),
        "check the network, the firewall and lsl_api.cfg",
    )
}

fn listed(streams: &[labstream::StreamInfo]) -> Vec<NearbyDevice> {
    let entry = |stream: &labstream::StreamInfo| {
        let StreamInfo { name, channels, rate_hz, .. } = describe(stream).ok()?;
        let name = format!("{name} ({channels} channels, {rate_hz} Hz)");
        Some(NearbyDevice { source: source_of(stream), name, rssi_dbm: None })
    };
    streams.iter().filter_map(entry).collect()
}

fn source_of(stream: &labstream::StreamInfo) -> String {
    format!("lsl:{}", printable(stream.name()))
}

fn describe(stream: &labstream::StreamInfo) -> Result<StreamInfo> {
    let (name, channels, rate_hz) = (printable(stream.name()), stream.channel_count(), stream.rate());
    if stream.format() == Format::String
        || !(1..=MAX_CHANNELS).contains(&channels)
        || !RATE_RANGE_HZ.contains(&rate_hz)
    {
        let (slowest_hz, fastest_hz) = RATE_RANGE_HZ.into_inner();
        return Err(Error::new(
            format!("the stream {name:?} has {channels} channels of {:?} at {rate_hz} Hz", stream.format()),
            format!(
                "choose a stream of 1 to {MAX_CHANNELS} channels of numbers at {slowest_hz} to {fastest_hz} Hz"
            ),
        ));
    }
    Ok(StreamInfo::live(name, &KIND, channels, rate_hz))
}

/// The one stream of this name or, without a name, of type EMG or else EXG. Guessing could pick another person's arm.
fn choose<'a>(
    streams: &'a [labstream::StreamInfo],
    name: Option<&str>,
) -> Result<Option<&'a labstream::StreamInfo>> {
    let has_type =
        |stream: &labstream::StreamInfo, kind: &str| stream.stream_type().eq_ignore_ascii_case(kind);
    let kind = TYPES.into_iter().find(|kind| streams.iter().any(|stream| has_type(stream, kind)));
    let mut matching = streams.iter().filter(|stream| match name {
        Some(name) => printable(stream.name()) == printable(name),
        None => kind.is_some_and(|kind| has_type(stream, kind)),
    });
    match (matching.next(), matching.next()) {
        (first, None) => Ok(first),
        _ => Err(Error::new(
            format!("there are several LSL streams {}", wanted_in_words(name)),
            "give each its own name and choose one, as in lsl:NAME",
        )),
    }
}

fn wanted_in_words(name: Option<&str>) -> String {
    name.map_or("of type EMG or EXG".to_owned(), |name| format!("called {name:?}"))
}

fn run(mut name: Option<String>, feed: &mut Feed) {
    feed.set_link(Link::Searching);
    let (mut reader, mut empty_rounds) = (None::<Reader>, 0_u32);
    while !feed.is_stopping() {
        let attempt = resolve(SEARCH_ROUND).and_then(|streams| {
            feed.set_nearby(listed(&streams));
            let Some(stream) = choose(&streams, name.as_deref())? else {
                empty_rounds = empty_rounds.saturating_add(1);
                return if empty_rounds < ROUNDS_TO_COMPLAIN {
                    Ok(())
                } else {
                    Err(not_found(name.as_deref(), &listed(&streams)))
                };
            };
            let info = describe(stream)?;
            name = Some(info.name.clone());
            empty_rounds = 0;
            reader.get_or_insert_with(|| Reader::new(info)).read(stream, feed)
        });
        if let Err(error) = attempt {
            feed.set_link(Link::Down(error));
            feed.pause(Duration::from_millis(200));
        }
    }
}

/// Other streams that answer show that the network is not at fault.
fn not_found(name: Option<&str>, others: &[NearbyDevice]) -> Error {
    let remedy = match others {
        [] => "start the amplifier's LSL program, on a network without a firewall between; \
               `myoarcade devices --lsl` lists the streams"
            .to_owned(),
        _ => {
            let sources: Vec<_> = others.iter().map(|other| other.source.as_str()).collect();
            format!(
                "start the amplifier's LSL program, or choose a stream that is there: {}",
                sources.join(", ")
            )
        }
    };
    Error::new(format!("there is no LSL stream {}", wanted_in_words(name)), remedy)
}

/// Numbers one stream's samples by their time stamps, across its interruptions.
struct Reader {
    info: StreamInfo,
    timeline: Timeline<Vec<f32>>,
    last_arrival: Instant,
}

impl Reader {
    fn new(info: StreamInfo) -> Self {
        Self { timeline: Timeline::new(1.0 / info.rate_hz, 1), info, last_arrival: Instant::now() }
    }

    /// Reads until the source is closed, or fails when the stream ends.
    fn read(&mut self, stream: &labstream::StreamInfo, feed: &mut Feed) -> Result<()> {
        let StreamInfo { name, channels, rate_hz, .. } = self.info.clone();
        if describe(stream)? != self.info {
            return Err(Error::new(
                format!("the stream {name:?} came back with other channels or another rate"),
                format!("set the amplifier to {channels} channels at {rate_hz} Hz again, or connect anew"),
            ));
        }
        // A search gives no labels. Without them the channels can still be chosen by number.
        let described = stream.fetch(OPEN_WAIT).map(|whole| whole.channels()).unwrap_or_default();
        let names = Vec::from_iter(described.iter().map(|channel| printable(&channel.label)));
        // The library's own recovery would hide the break.
        let inlet = Inlet::builder(stream).buffer(Buffer::Seconds(30.0)).recover(false).open(OPEN_WAIT);
        let mut inlet = inlet.map_err(network_error)?;
        feed.details.source = source_of(stream);
        let (mut pulled, mut numbered, mut waits) =
            (labstream::Chunk::new(channels, PULL_ROWS), Vec::new(), 0);
        while !feed.is_stopping() && !inlet.is_finished() && waits < WAITS_TO_STALL {
            pulled.clear();
            if inlet.pull_chunk(&mut pulled, PULL_WAIT).unwrap_or(0) == 0 {
                waits += 1;
                continue;
            }
            if !feed.is_streaming() {
                self.timeline.restart(self.last_arrival.elapsed().as_secs_f64());
                feed.set_link(Link::Streaming(StreamInfo {
                    channel_names: names.clone(),
                    ..self.info.clone()
                }));
            }
            waits = 0;
            self.last_arrival = Instant::now();
            pulled
                .iter()
                .for_each(|(stamp_s, row)| self.timeline.push(row.to_vec(), stamp_s, 0, &mut numbered));
            feed.send_finite_rows(&mut numbered, self.last_arrival);
        }
        self.timeline.flush(&mut numbered);
        feed.send_finite_rows(&mut numbered, self.last_arrival);
        if feed.is_stopping() {
            Ok(())
        } else {
            Err(Error::new(format!("the stream {name:?} stopped"), KIND.silence_remedy))
        }
    }
}
