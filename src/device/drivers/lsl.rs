//! Any amplifier that publishes a Lab Streaming Layer stream.

use labstream::{Buffer, Format, Inlet, Query, StreamInfo as LslStream};

use crate::device::prelude::*;

const SEARCH_ROUND: Duration = Duration::from_millis(400);
const ROUNDS_TO_REPORT: u32 = 10;
const OPEN_WAIT: Duration = Duration::from_secs(3);
const PULL_WAIT: Duration = Duration::from_millis(50);
/// A stream silent for 3 s is looked for again, as its computer may have left the network.
const WAITS_TO_STALL: u32 = 60;
const PULL_ROWS: usize = 1024;

/// Programs for general amplifiers call any biopotential EXG or ExG.
const TYPES: [&str; 2] = ["EMG", "EXG"];

const KIND: DeviceKind =
    DeviceKind::board("a Lab Streaming Layer stream", msg!("device-lsl-silence"), msg!("device-lsl-slow"));

pub struct Lsl;

impl Driver for Lsl {
    fn words(&self) -> DriverWords {
        DriverWords {
            survey_title: "Lab Streaming Layer streams",
            none_found_remedy: "start the amplifier's LSL program, and check the firewall".into(),
            ..DriverWords::new("lsl", "NAME", "LSL", msg!("device-lsl-preparation"))
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        let name = name.map(str::to_owned);
        // A stream needs no shutdown command, so closing does not wait.
        Ok(Box::new(Worker::spawn(Duration::ZERO, move |reporter| run(name, reporter))?))
    }

    /// The streams that could be EMG.
    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        if !search.asks_network {
            return Err(Error::new("not searched", "add --lsl to ask the network"));
        }
        Ok(listed(&resolve(search.duration)?))
    }
}

fn resolve(duration: Duration) -> Result<Vec<LslStream>> {
    let mut streams = labstream::resolve_all(&Query::all(), duration).map_err(network_error)?;
    streams.sort_by(|first, second| first.name().cmp(second.name()));
    Ok(streams)
}

pub fn network_error(error: labstream::Error) -> Error {
    fault!("device-lsl-failed", error = error.to_string())
}

fn listed(streams: &[LslStream]) -> Vec<NearbyDevice> {
    let entry = |stream: &LslStream| {
        let StreamInfo { name, channels, rate_hz, .. } = describe(stream).ok()?;
        let name = tr!("device-lsl-listed", name = name, channels = channels, rate = rate_hz);
        Some(NearbyDevice { source: source_of(stream), name, rssi_dbm: None })
    };
    streams.iter().filter_map(entry).collect()
}

fn source_of(stream: &LslStream) -> String {
    format!("lsl:{}", printable(stream.name()))
}

fn describe(stream: &LslStream) -> Result<StreamInfo> {
    let (name, channels, rate_hz) = (printable(stream.name()), stream.channel_count(), stream.rate());
    let is_in_range = (1..=MAX_CHANNELS).contains(&channels) && RATE_RANGE_HZ.contains(&rate_hz);
    if stream.format() == Format::String || !is_in_range {
        let (slowest_hz, fastest_hz) = RATE_RANGE_HZ.into_inner();
        return Err(fault!(
            "device-lsl-unusable",
            name = in_quotes(&name),
            channels = channels,
            format = format!("{:?}", stream.format()),
            rate = rate_hz,
            most = MAX_CHANNELS,
            slowest = slowest_hz,
            fastest = fastest_hz
        ));
    }
    Ok(StreamInfo::live(name, &KIND, channels, rate_hz))
}

/// The only stream with this name, or without one, of type EMG or else EXG. A guess could pick another person.
fn choose<'a>(streams: &'a [LslStream], name: Option<&str>) -> Result<Option<&'a LslStream>> {
    let has_type = |stream: &LslStream, kind: &str| stream.stream_type().eq_ignore_ascii_case(kind);
    let kind = TYPES.into_iter().find(|kind| streams.iter().any(|stream| has_type(stream, kind)));
    let mut matching = streams.iter().filter(|stream| match name {
        Some(name) => printable(stream.name()) == printable(name),
        None => kind.is_some_and(|kind| has_type(stream, kind)),
    });
    let cause = match (matching.next(), matching.next(), name) {
        (first, None, _) => return Ok(first),
        (.., Some(name)) => msg!("device-lsl-several-of-name", name = in_quotes(name)),
        (.., None) => msg!("device-lsl-several-of-type").into(),
    };
    Err(Error::new(cause, msg!("device-lsl-name-each")))
}

fn run(mut name: Option<String>, reporter: &mut Reporter) {
    reporter.set_link(Link::Searching);
    let (mut reader, mut empty_rounds) = (None::<Reader>, 0_u32);
    while !reporter.is_stopping() {
        let attempt = resolve(SEARCH_ROUND).and_then(|streams| {
            reporter.set_nearby(listed(&streams));
            let Some(stream) = choose(&streams, name.as_deref())? else {
                empty_rounds = empty_rounds.saturating_add(1);
                let missing = || not_found(name.as_deref(), &listed(&streams));
                return if empty_rounds < ROUNDS_TO_REPORT { Ok(()) } else { Err(missing()) };
            };
            let info = describe(stream)?;
            name = Some(info.name.clone());
            empty_rounds = 0;
            reader.get_or_insert_with(|| Reader::new(info)).read(stream, reporter)
        });
        if let Err(error) = attempt {
            reporter.set_link(Link::Down(error));
            reporter.pause(Duration::from_millis(200));
        }
    }
}

/// The error for a missing stream. If other streams answer, the network is not at fault.
fn not_found(name: Option<&str>, others: &[NearbyDevice]) -> Error {
    let remedy = match &Vec::from_iter(others.iter().map(|other| other.source.as_str()))[..] {
        [] => msg!("device-lsl-start-it").into(),
        sources => msg!("device-lsl-start-or-choose", streams = sources.join(", ")),
    };
    let cause = match name {
        Some(name) => msg!("device-lsl-none-of-name", name = in_quotes(name)),
        None => msg!("device-lsl-none-of-type").into(),
    };
    Error::new(cause, remedy)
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
    fn read(&mut self, stream: &LslStream, reporter: &mut Reporter) -> Result<()> {
        let StreamInfo { name, channels, rate_hz, .. } = self.info.clone();
        if describe(stream)? != self.info {
            let (name, hz) = (in_quotes(&name), rate_hz);
            return Err(fault!("device-lsl-came-back-changed", name = name, channels = channels, rate = hz));
        }
        // A search gives no labels. Without them the channels can still be chosen by number.
        let described = stream.fetch(OPEN_WAIT).map(|whole| whole.channels()).unwrap_or_default();
        let names = Vec::from_iter(described.iter().map(|channel| printable(&channel.label)));
        // The library's own recovery would hide the break.
        let inlet = Inlet::builder(stream).buffer(Buffer::Seconds(30.0)).recover(false).open(OPEN_WAIT);
        let mut inlet = inlet.map_err(network_error)?;
        reporter.details.source = source_of(stream);
        let (mut pulled, mut numbered, mut waits) =
            (labstream::Chunk::new(channels, PULL_ROWS), Vec::new(), 0);
        while !reporter.is_stopping() && !inlet.is_finished() && waits < WAITS_TO_STALL {
            pulled.clear();
            if inlet.pull_chunk(&mut pulled, PULL_WAIT).unwrap_or(0) == 0 {
                waits += 1;
                continue;
            }
            if !reporter.is_streaming() {
                self.timeline.restart(self.last_arrival.elapsed().as_secs_f64());
                let info = StreamInfo { channel_names: names.clone(), ..self.info.clone() };
                reporter.set_link(Link::Streaming(info));
            }
            waits = 0;
            self.last_arrival = Instant::now();
            for (stamp_s, row) in pulled.iter() {
                self.timeline.push(row.to_vec(), stamp_s, 0, &mut numbered);
            }
            reporter.send_finite_rows(&mut numbered, self.last_arrival);
        }
        self.timeline.flush(&mut numbered);
        reporter.send_finite_rows(&mut numbered, self.last_arrival);
        let stopped = || Error::new(msg!("device-lsl-stopped", name = in_quotes(&name)), KIND.silence_remedy);
        if reporter.is_stopping() { Ok(()) } else { Err(stopped()) }
    }
}
