//! `record`: raw EMG from any source into a table.

use std::time::Instant;

use super::prelude::*;
use crate::device::{
    Chunk, LOW_BATTERY_PERCENT, Link, LinkDetails, Source, SourceEvent, SourceSpec, StreamInfo,
};
use crate::engine::{choice_for, interrupt, open_source};
use crate::signal::{
    ChannelList, Content, FIT_WINDOW_MS, Fault, Fit, Intent, Samples, channels_named, is_envelope,
    rate_advice, samples_in,
};
use crate::store::{RecordingWriter, set_aside};

const POLL: Duration = Duration::from_millis(10);

#[derive(Args)]
pub struct RecordArgs {
    #[arg(long, help = SourceSpec::help())]
    source: SourceSpec,
    /// How long to record, from the first sample; Ctrl-C ends it sooner
    #[arg(long, value_parser = seconds)]
    seconds: f64,
    /// The table to write; an earlier one of that name is kept as FILE.csv.old1
    #[arg(long, value_name = "FILE.csv")]
    out: PathBuf,
    /// Label every row with this gesture, which the simulated arm also makes
    #[arg(long)]
    gesture: Option<String>,
    /// Keep trying this long for the first sample, instead of failing at the first obstacle
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    wait: Option<f64>,
    #[command(flatten)]
    reading: ReadArgs,
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|value| *value > 0.0 && *value <= 1e6);
    seconds.ok_or("give seconds above 0, up to a million")
}

#[derive(Serialize)]
struct Summary {
    device: String,
    firmware: Option<String>,
    battery_percent: Option<u8>,
    samples: u64,
    channels: usize,
    rate_hz: f64,
    measured_rate_hz: Option<f64>,
    duration_s: f64,
    gaps: u64,
    lost_samples: u64,
    skipped_packets: u64,
}

/// A recording under way.
struct Recorder {
    writer: RecordingWriter,
    info: StreamInfo,
    /// The channels that are kept, among the source's.
    indices: Vec<usize>,
    first_index: u64,
    wanted_rows: u64,
    /// The row after the last that was written or lost.
    next_row: u64,
    samples: u64,
    gaps: u64,
    last_arrival: Instant,
    newest: Samples,
}

impl Recorder {
    fn start(
        args: &RecordArgs,
        offered: &StreamInfo,
        channels: Option<&ChannelList>,
        first_index: u64,
    ) -> Result<Self> {
        let indices = match channels {
            Some(list) => list.indices(offered.channels, &offered.channel_names)?,
            None => (0..offered.channels).collect(),
        };
        let info = offered.picked(&indices);
        if let Some(kept) = set_aside(&args.out)? {
            warn(format_args!("the earlier {} is kept as {}", args.out.display(), kept.display()));
        }
        Ok(Self {
            writer: RecordingWriter::create(&args.out, info.channels)?,
            first_index,
            wanted_rows: samples_in(args.seconds * 1000.0, info.rate_hz) as u64,
            next_row: 0,
            samples: 0,
            gaps: 0,
            last_arrival: Instant::now(),
            newest: Samples::new(info.channels),
            info,
            indices,
        })
    }

    fn add(&mut self, chunk: &Chunk, gesture: Option<&Gesture>) -> Result<()> {
        let first_row = chunk.first_index.saturating_sub(self.first_index).min(self.wanted_rows);
        self.gaps += u64::from(first_row > self.next_row);
        self.next_row = first_row;
        for (row, values) in (first_row..self.wanted_rows).zip(chunk.samples.picked(&self.indices).rows()) {
            self.writer.write_row(row as f64 / self.info.rate_hz, values, gesture)?;
            self.newest.push(values);
            (self.next_row, self.samples) = (row + 1, self.samples + 1);
        }
        self.last_arrival = Instant::now();
        Ok(())
    }

    /// While the link is down no sample marks the end, so the clock does.
    fn is_over(&mut self, link_is_down: bool) -> bool {
        let silent_rows =
            if link_is_down { self.last_arrival.elapsed().as_secs_f64() * self.info.rate_hz } else { 0.0 };
        if self.next_row < self.wanted_rows && self.next_row + silent_rows as u64 >= self.wanted_rows {
            (self.next_row, self.gaps) = (self.wanted_rows, self.gaps + 1);
        }
        self.next_row >= self.wanted_rows
    }

    /// What is wrong with the rate, and with the last seconds of each channel.
    fn warnings(&self, details: &LinkDetails) -> Vec<Text> {
        let StreamInfo { rate_hz, device, .. } = self.info;
        let rate = details.measured_rate_hz.and_then(|hz| rate_advice(hz, rate_hz, device.slow_remedy));
        let mut warnings = Vec::from_iter(rate.as_ref().map(Error::on_one_line));
        let is_counter = |&channel: &usize| Content::of(&self.newest, channel) == Content::Counter;
        let (counters, others): (Vec<_>, Vec<_>) = (0..self.info.channels).partition(is_counter);
        let in_source =
            |channels: &[usize]| Vec::from_iter(channels.iter().map(|&channel| self.indices[channel]));
        if !counters.is_empty() {
            let counters = channels_named(in_source(&counters));
            warnings
                .push(format!("{counters}: a counter or clock, and no EMG; --channels leaves it out").into());
        }
        if others.is_empty() {
            return warnings;
        }
        let samples = self.newest.picked(&others);
        let sensor = self.info.sensor(device.waveform.is_none() && is_envelope(&samples, rate_hz));
        if let Some(mut fit) = Fit::of(&samples, rate_hz, sensor) {
            // The arm need not be at rest here, and a working muscle is as loud as noise.
            fit.faults.iter_mut().for_each(|fault| *fault = fault.filter(|&fault| fault != Fault::Noisy));
            warnings
                .extend(fit.advice(&in_source(&others), sensor.electrodes).iter().map(Error::on_one_line));
            if let Some(hum) = fit.hum_remark() {
                warnings.push(hum.enclosed("", "; the table keeps it, and training filters it out"));
            }
        }
        warnings
    }

    fn finish(self, details: LinkDetails, battery_percent: Option<u8>) -> Result<Summary> {
        let warnings = self.warnings(&details);
        self.writer.finish()?;
        warn_all(&warnings);
        let StreamInfo { name, channels, rate_hz, .. } = self.info;
        Ok(Summary {
            device: name,
            firmware: details.firmware,
            battery_percent,
            samples: self.samples,
            channels,
            rate_hz,
            measured_rate_hz: details.measured_rate_hz,
            duration_s: self.next_row as f64 / rate_hz,
            gaps: self.gaps,
            lost_samples: self.next_row.saturating_sub(self.samples),
            skipped_packets: details.skipped_packets,
        })
    }
}

pub fn run(global: &Global, args: &RecordArgs) -> Result<()> {
    interrupt::watch();
    let options = args.reading.signal_options();
    let remembered = || global.data_dir().ok()?.settings().ok()?.source;
    let needs_name = matches!(args.source, SourceSpec::Live(driver, None) if driver.needs_name());
    let spec = args.source.or_remembered(needs_name.then(remembered).flatten().as_deref());
    let mut source = with_warnings(|warnings| open_source(&spec, 1, &options, warnings))?;
    if let Some(name) = &args.gesture {
        source.intend(&Intent::cued(&Gesture::new(name), 1.0));
    }
    let summary = record(source, args, choice_for(&spec, &options, None).channels.as_ref())?;
    print_result(global, &summary, || {
        let Summary { device, channels, rate_hz, duration_s, .. } = &summary;
        let Summary { samples, gaps, lost_samples, skipped_packets, .. } = &summary;
        let rate_hz = (rate_hz * 10.0).round() / 10.0;
        let skipped =
            if *skipped_packets > 0 { format!("; {skipped_packets} packets skipped") } else { String::new() };
        format!(
            "{device}: {duration_s:.2} s of {channels} channels at {rate_hz} Hz, saved in {}\n\
             {samples} samples; {lost_samples} lost, in {gaps} gaps{skipped}",
            args.out.display()
        )
    })
}

fn record(mut source: Box<dyn Source>, args: &RecordArgs, channels: Option<&ChannelList>) -> Result<Summary> {
    let (opened, gesture) = (Instant::now(), args.gesture.as_deref().map(Gesture::new));
    let (mut link, mut details, mut battery) = (Link::Searching, LinkDetails::default(), None);
    let (mut recorder, mut events) = (None::<Recorder>, Vec::new());
    while link != Link::Ended && !interrupt::requested() {
        source.poll(POLL.as_secs_f64(), &mut events);
        for event in events.drain(..) {
            match event {
                SourceEvent::Link(new) => {
                    announce(&new, recorder.is_some() || args.wait.is_some());
                    link = new;
                }
                SourceEvent::Samples(chunk) => {
                    if let (None, Link::Streaming(info)) = (&recorder, &link) {
                        recorder = Some(Recorder::start(args, info, channels, chunk.first_index)?);
                    }
                    recorder.as_mut().map_or(Ok(()), |recorder| recorder.add(&chunk, gesture.as_ref()))?;
                }
                SourceEvent::Battery { percent } => {
                    if battery.replace(percent) != Some(percent) && percent <= LOW_BATTERY_PERCENT {
                        warn(format_args!("the armband's battery is at {percent}%; charge it soon"));
                    }
                }
                SourceEvent::Details(new) => details = new,
                SourceEvent::Nearby(_) => {}
            }
        }
        if let Some(recorder) = &mut recorder {
            recorder.writer.flush()?;
            recorder.newest.keep_last(samples_in(FIT_WINDOW_MS, recorder.info.rate_hz));
            if recorder.is_over(matches!(link, Link::Down(_))) {
                break;
            }
        } else if let Link::Down(error) = &link
            && opened.elapsed().as_secs_f64() >= args.wait.unwrap_or(0.0)
        {
            return Err(error.clone());
        }
        if args.source.is_live() {
            std::thread::sleep(POLL);
        }
    }
    let nothing = || Error::new("nothing was recorded", "wait for the first sample before stopping");
    recorder.ok_or_else(nothing)?.finish(details, battery)
}

/// A problem that ends the command is not printed here, since it becomes the command's error.
fn announce(link: &Link, keeps_trying: bool) {
    match link {
        Link::Streaming(info) => note(format_args!("recording from {}", info.name)),
        Link::Down(error) if keeps_trying => warn(error),
        _ => {}
    }
}
