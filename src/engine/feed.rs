//! An open source of EMG as the engine sees it: its newest samples, its channels in use, and whether it is live.

use super::prelude::*;
use super::selection::Selection;
use super::watchdog::Watchdog;
use crate::device::{LinkDetails, NearbyDevice, SourceCommand};

/// How much signal is kept for live traces and the fit check.
const RECENT_S: f64 = 3.0;

/// What a signal is wanted for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// Channels that hold no EMG are left out, and a stream may come in chunks.
    Play,
    /// The model decides the channels, and a stream must not pause, since a robot has to stop in time.
    Outputs,
}

pub struct Feed {
    pub link: Link,
    /// The channels in use of the stream that was last seen, kept while the link is down.
    pub info: Option<StreamInfo>,
    /// That whole stream, and which of its channels those are.
    pub selection: Option<Selection>,
    pub battery_percent: Option<u8>,
    pub details: Option<LinkDetails>,
    pub nearby: Vec<NearbyDevice>,
    /// The samples of this step.
    pub fresh: Vec<Chunk>,
    /// The last few seconds since the signal was last lost.
    pub recent: Samples,
    source: Box<dyn Source>,
    purpose: Purpose,
    /// The user's choice of channels and waveform, and the choices saved for each source on earlier days.
    choice: SignalChoice,
    remembered: BTreeMap<String, SignalChoice>,
    /// The channels that `info` and `recent` were made for.
    indices: Vec<usize>,
    waiting: VecDeque<SourceEvent>,
    watchdog: Watchdog,
    /// Samples in each of the latest steps.
    arrivals: VecDeque<usize>,
    /// Which of the three warnings and the one notice have been given.
    announced: [bool; 4],
}

impl Feed {
    pub fn new(source: Box<dyn Source>) -> Self {
        Self::for_purpose(source, Purpose::Play)
    }

    pub fn for_purpose(source: Box<dyn Source>, purpose: Purpose) -> Self {
        Self {
            link: Link::Searching,
            info: None,
            selection: None,
            battery_percent: None,
            details: None,
            nearby: Vec::new(),
            fresh: Vec::new(),
            recent: Samples::new(1),
            source,
            purpose,
            choice: SignalChoice::default(),
            remembered: BTreeMap::new(),
            indices: Vec::new(),
            waiting: VecDeque::new(),
            watchdog: Watchdog::new(purpose == Purpose::Play),
            arrivals: VecDeque::new(),
            announced: [false; 4],
        }
    }

    /// What `choice` leaves open is taken from `remembered`, once it is known which source this is.
    pub fn with_choice(self, choice: SignalChoice, remembered: BTreeMap<String, SignalChoice>) -> Self {
        Self { choice, remembered, ..self }
    }

    pub fn choose(&mut self, choice: SignalChoice) {
        if let Some(selection) = &mut self.selection {
            selection.choose(choice.clone());
        }
        self.choice = choice;
        self.follow_selection();
    }

    /// A live source's name and the user's choice for it, unless that names channels which it lacks.
    pub fn choice_to_remember(&self) -> Option<(&str, &SignalChoice)> {
        let selection = self.selection.as_ref().filter(|selection| selection.channel_error.is_none())?;
        Some((&self.details.as_ref()?.source, selection.choice()))
    }

    /// The index in the source of each channel in use.
    pub fn indices(&self) -> &[usize] {
        &self.indices
    }

    pub fn stated_waveform(&self) -> Option<Waveform> {
        self.selection.as_ref()?.stated_waveform()
    }

    pub fn waveform(&self) -> Option<Waveform> {
        self.selection.as_ref()?.waveform()
    }

    pub fn sensor(&self) -> Sensor {
        let is_envelope = self.waveform() == Some(Waveform::Envelope);
        self.info.as_ref().map(|info| info.sensor(is_envelope)).unwrap_or_default()
    }

    /// What a log says of it.
    pub fn source_info(&self) -> Option<SourceInfo> {
        let (info, selection) = self.info.as_ref().zip(self.selection.as_ref())?;
        Some(SourceInfo {
            name: info.name.clone(),
            device: Some(info.device.description.to_owned()),
            channels: info.channels,
            rate_hz: info.rate_hz,
            has_measured_rate: info.device.has_measured_rate,
            has_separate_electrodes: info.device.electrodes == Electrodes::Separate,
            chosen_channels: selection.chosen_channels(),
            waveform: selection.stated_waveform(),
        })
    }

    pub fn is_live(&self) -> bool {
        matches!(self.link, Link::Streaming(_)) && self.info.is_some() && self.watchdog.is_live()
    }

    pub fn is_simulated(&self) -> bool {
        self.info.as_ref().is_some_and(|info| info.simulated)
    }

    pub(super) fn is_recording(&self) -> bool {
        self.source.is_recording()
    }

    /// Whether a channel that was left out as constant has since shown a signal.
    pub fn has_revived_channel(&self) -> bool {
        self.selection.as_ref().is_some_and(|selection| !selection.revived().is_empty())
    }

    /// The error in a choice of channels that this source does not have. Waiting does not help with it.
    pub fn channel_error(&self) -> Option<Error> {
        self.selection.as_ref()?.channel_error.clone()
    }

    /// Why there is no signal, if there is none.
    pub fn trouble(&self) -> Option<Error> {
        let stream = match &self.link {
            _ if self.is_live() => return None,
            Link::Down(error) => return Some(error.clone()),
            Link::Ended => return Some(fault!("feed-ended")),
            Link::Searching | Link::Connecting => return Some(fault!("feed-looking-for-device")),
            Link::Streaming(stream) => stream,
        };
        Some(match (self.channel_error(), self.watchdog.chunk_s()) {
            (Some(error), _) => error,
            _ if self.info.is_none() || self.watchdog.is_starting() => fault!("feed-looking-at-channels"),
            (_, Some(chunk_s)) if self.watchdog.refuses_chunks() => {
                let ms = (1000.0 * chunk_s).round_ties_even();
                fault!("feed-too-seldom", ms = ms, remedy = stream.device.slow_remedy)
            }
            _ if self.watchdog.is_flat() => {
                let may_be_envelope =
                    matches!(self.waveform(), None | Some(Waveform::Envelope)) && !stream.simulated;
                fault!("feed-flat", may_be_envelope = may_be_envelope)
            }
            _ => fault!("feed-stopped", remedy = stream.device.silence_remedy),
        })
    }

    /// Samples a second, once a second of them has been seen.
    pub fn measured_rate_hz(&self) -> Option<f64> {
        if let Some(details) = &self.details {
            return details.measured_rate_hz;
        }
        let span_s = self.arrivals.len() as f64 * STEP_S;
        (span_s >= 1.0).then(|| self.arrivals.iter().sum::<usize>() as f64 / span_s)
    }

    fn rate_advice(&self) -> Option<Error> {
        let info = self.info.as_ref().filter(|info| !info.simulated)?;
        rate_advice(self.measured_rate_hz()?, info.rate_hz, info.device.slow_remedy)
    }

    fn chunk_advice(&self) -> Option<Error> {
        let chunk_ms = 1000.0 * self.watchdog.chunk_s().filter(|_| !self.watchdog.refuses_chunks())?;
        let remedy = self.info.as_ref()?.device.slow_remedy;
        Some(fault!("feed-lags", ms = chunk_ms.round_ties_even(), remedy = remedy))
    }

    /// What makes the signal worse without stopping it.
    pub fn warnings(&self) -> [Option<Error>; 3] {
        [self.rate_advice(), self.chunk_advice(), self.selection.as_ref().and_then(Selection::warning)]
    }

    /// The warnings and the notice of channels left out, each only the first time that it applies.
    pub fn take_notices(&mut self) -> Vec<Text> {
        let left_out = self.selection.as_ref().and_then(Selection::left_out_notice);
        let remarks = self.warnings().map(|warning| Some(warning?.on_one_line()));
        let remarks = remarks.into_iter().chain([left_out]).zip(&mut self.announced);
        remarks
            .filter_map(|(remark, announced)| remark.filter(|_| !std::mem::replace(announced, true)))
            .collect()
    }

    pub fn command(&mut self, command: SourceCommand) {
        self.source.command(command);
    }

    pub(super) fn intend(&mut self, intent: &Intent) {
        self.source.intend(intent);
    }

    /// Takes what had arrived by `due`, or everything. A slow frame runs several steps at once, and
    /// each then gets the samples of its own 10 ms, so that results do not depend on the frame rate.
    ///
    /// While a calibration or a task is using the feed (`is_in_use`), its channels do not change.
    pub(super) fn advance(&mut self, due: Option<Instant>, is_in_use: bool) {
        let mut events = Vec::new();
        self.source.poll(STEP_S, &mut events);
        self.waiting.extend(events);
        self.fresh.clear();
        let is_due = |event: &mut SourceEvent| match (event, due) {
            (SourceEvent::Samples(Chunk { arrived: Some(arrived), .. }), Some(due)) => *arrived <= due,
            _ => true,
        };
        while let Some(event) = self.waiting.pop_front_if(is_due) {
            self.take(event, is_in_use);
        }
        let is_envelope = self.waveform() == Some(Waveform::Envelope);
        let selection = self.selection.as_ref();
        let is_counter_or_trigger = |channel: usize| {
            selection.is_some_and(|chosen| chosen.is_counter_or_trigger(self.indices[channel]))
        };
        self.watchdog.step(&self.fresh, is_counter_or_trigger, is_envelope);
        if self.is_live() {
            self.arrivals.push_back(self.fresh.iter().map(|chunk| chunk.samples.len()).sum());
            self.arrivals.drain(..self.arrivals.len().saturating_sub(steps(RECENT_S) as usize));
        } else {
            self.arrivals.clear();
            self.recent.keep_last(1);
        }
        let kept = samples_in(RECENT_S * 1000.0, self.info.as_ref().map_or(0.0, |info| info.rate_hz));
        // Trimming shifts every row, so it waits until there is a stretch to drop.
        if self.recent.len() > kept + kept / 8 {
            self.recent.keep_last(kept);
        }
    }

    fn take(&mut self, event: SourceEvent, is_in_use: bool) {
        match event {
            SourceEvent::Link(link) => {
                if let Link::Streaming(info) = &link {
                    self.begin(info);
                }
                self.link = link;
            }
            SourceEvent::Samples(chunk) => self.take_samples(chunk, is_in_use),
            SourceEvent::Battery { percent } => self.battery_percent = Some(percent),
            SourceEvent::Details(details) => {
                if let Some(earlier) = self.remembered.remove(&details.source) {
                    self.choose(self.choice.clone().or(&earlier));
                }
                self.details = Some(details);
            }
            SourceEvent::Nearby(devices) => self.nearby = devices,
        }
    }

    /// A stream that comes back as it was keeps its channels.
    fn begin(&mut self, stream: &StreamInfo) {
        if self.selection.as_ref().is_none_or(|selection| selection.offered != *stream) {
            let may_leave_out = self.purpose == Purpose::Play;
            self.selection = Some(Selection::new(stream.clone(), self.choice.clone(), may_leave_out));
            self.restart();
        }
        self.recent.keep_last(0);
    }

    fn take_samples(&mut self, mut chunk: Chunk, is_in_use: bool) {
        let Some(selection) = &mut self.selection else { return };
        if chunk.samples.channels() != selection.offered.channels {
            return;
        }
        // A simulated arm is all EMG, and a simulated study would spend much of its time on proving that.
        if !selection.offered.simulated || self.source.is_recording() {
            selection.observe(&chunk.samples, !is_in_use);
            self.follow_selection();
        }
        if self.indices.is_empty() {
            return;
        }
        if !self.indices.iter().copied().eq(0..chunk.samples.channels()) {
            chunk.samples = chunk.samples.picked(&self.indices);
        }
        self.recent.push(chunk.samples.values());
        self.fresh.push(chunk);
    }

    fn follow_selection(&mut self) {
        if self.selection.as_ref().and_then(Selection::indices).unwrap_or_default() != self.indices {
            self.restart();
        }
    }

    /// Begins anew with the selection's channels.
    fn restart(&mut self) {
        let Some(selection) = &self.selection else { return };
        self.indices = selection.indices().unwrap_or_default().to_vec();
        self.info = selection.indices().map(|indices| selection.offered.picked(indices));
        self.recent = Samples::new(self.indices.len().max(1));
        self.fresh.clear();
    }
}
