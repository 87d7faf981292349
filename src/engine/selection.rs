//! Which of a source's channels are taken for EMG, and whether they are raw or envelopes.

use super::prelude::*;

/// How much of every channel is kept, for judging it and for traces.
const KEPT_MS: f64 = 3000.0;
/// Channels are judged each time that this much more has come, and first chosen at the second time.
const JUDGE_EVERY_MS: f64 = 450.0;
const MOST_ROWS_JUDGED: usize = 1500;
/// A channel collects up to this many votes for being a counter, so that one odd window does not change its kind.
const COUNTER_MEMORY: i8 = 4;

#[derive(Clone, Copy)]
struct ChannelKind {
    latest: Content,
    /// Above zero for a counter.
    counter_votes: i8,
    /// A muscle's envelope can stand still at rest, so a channel that has once been a signal stays one.
    was_signal: bool,
}

pub struct Selection {
    /// The stream as its source offers it.
    pub offered: StreamInfo,
    /// The last few seconds of every channel.
    pub recent: Samples,
    /// The channels in use, counted from 0. None while they are being judged, or if the choice cannot be met.
    indices: Option<Vec<usize>>,
    /// The error in a choice of channels that this source does not have.
    pub channel_error: Option<Error>,
    choice: SignalChoice,
    /// Whether channels that hold no signal are left out automatically.
    leaves_out: bool,
    /// One for each channel; empty until the first judgement.
    kinds: Vec<ChannelKind>,
    judgements: u32,
    unjudged_rows: usize,
    /// Raw EMG is the more certain finding, so it is never revised.
    detected_waveform: Option<Waveform>,
}

impl Selection {
    pub fn new(offered: StreamInfo, choice: SignalChoice, may_leave_out: bool) -> Self {
        let mut selection = Self {
            recent: Samples::new(offered.channels.max(1)),
            // A dead electrode in a band is a fault to report, whereas a board may have inputs that are not connected.
            leaves_out: may_leave_out && offered.device.electrodes == Electrodes::Separate,
            offered,
            indices: None,
            channel_error: None,
            choice: SignalChoice::default(),
            kinds: Vec::new(),
            judgements: 0,
            unjudged_rows: 0,
            detected_waveform: None,
        };
        selection.choose(choice);
        selection
    }

    pub fn choice(&self) -> &SignalChoice {
        &self.choice
    }

    pub fn indices(&self) -> Option<&[usize]> {
        self.indices.as_deref()
    }

    pub fn choose(&mut self, choice: SignalChoice) {
        let StreamInfo { channels, channel_names, .. } = &self.offered;
        let named = choice.channels.as_ref().map(|list| list.indices(*channels, channel_names)).transpose();
        self.channel_error = named.as_ref().err().cloned();
        self.choice = choice;
        self.set_indices(named.ok().and_then(|named| named.or_else(|| self.likely_indices())));
    }

    fn set_indices(&mut self, indices: Option<Vec<usize>>) {
        if indices != self.indices {
            self.indices = indices;
            self.detected_waveform = None;
        }
    }

    /// What a log says of the channels: none if all are used, in their own order.
    pub fn chosen_channels(&self) -> Option<ChannelList> {
        self.indices()
            .filter(|indices| !indices.iter().copied().eq(0..self.offered.channels))
            .map(ChannelList::of_indices)
    }

    /// None until the channels have been judged.
    pub fn content(&self, index: usize) -> Option<Content> {
        self.kinds.get(index).map(|kind| match kind {
            ChannelKind { counter_votes: 1.., .. } => Content::Counter,
            ChannelKind { was_signal: true, .. } => Content::Signal,
            _ => kind.latest,
        })
    }

    /// What the user or the kind of device says.
    pub fn stated_waveform(&self) -> Option<Waveform> {
        self.choice.waveform.or(self.offered.device.waveform)
    }

    /// What is stated, or else what contractions have shown.
    pub fn waveform(&self) -> Option<Waveform> {
        self.stated_waveform().or(self.detected_waveform)
    }

    /// The channels with a signal. If there are none, those that could still show one.
    fn likely_indices(&self) -> Option<Vec<usize>> {
        let all = 0..self.offered.channels;
        if !self.leaves_out {
            return Some(all.collect());
        }
        let those = |is_wanted: fn(Content) -> bool| {
            Vec::from_iter(all.clone().filter(|&index| self.content(index).is_some_and(is_wanted)))
        };
        let signals = those(|content| content == Content::Signal);
        let candidates = [signals, those(|content| content != Content::Counter), those(|_| true)];
        candidates.into_iter().find(|indices| !indices.is_empty() && self.judgements >= 2)
    }

    /// Takes samples of every channel. An automatic choice that has been made is revised only if `may_change`.
    pub fn observe(&mut self, samples: &Samples, may_change: bool) {
        self.recent.push(samples.values());
        self.unjudged_rows += samples.len();
        if self.unjudged_rows < samples_in(JUDGE_EVERY_MS, self.offered.rate_hz) {
            return;
        }
        self.unjudged_rows = 0;
        self.recent.keep_last(samples_in(KEPT_MS, self.offered.rate_hz));
        self.judge_channels();
        if self.choice.channels.is_none() && (may_change || self.indices.is_none()) {
            self.set_indices(self.likely_indices());
        }
        self.judge_waveform();
    }

    fn judge_channels(&mut self) {
        let rows = self.recent.len();
        let newest = self.recent.slice(rows.saturating_sub(MOST_ROWS_JUDGED)..rows);
        let newest = Samples::from_values(self.recent.channels(), newest.to_vec());
        let unknown = ChannelKind { latest: Content::Constant, counter_votes: 0, was_signal: false };
        self.kinds.resize(newest.channels(), unknown);
        for (index, kind) in self.kinds.iter_mut().enumerate() {
            kind.latest = Content::of(&newest, index);
            let vote = i8::from(kind.latest == Content::Counter) - i8::from(kind.latest == Content::Signal);
            kind.counter_votes = (kind.counter_votes + vote).clamp(-1, COUNTER_MEMORY);
            kind.was_signal |= kind.latest == Content::Signal;
        }
        self.judgements = self.judgements.saturating_add(1);
    }

    fn judge_waveform(&mut self) {
        let signals = self.in_use_with(Content::Signal);
        if signals.is_empty()
            || self.offered.device.waveform.or(self.detected_waveform) == Some(Waveform::Raw)
        {
            return;
        }
        let samples = self.recent.picked(&signals);
        let level = |row: usize| samples.row(row).iter().sum::<f32>();
        match Waveform::shown_by(&samples, self.offered.rate_hz) {
            // Raw EMG whose offset drops to zero when a lead comes off looks like an envelope too, but a falling one.
            Some(Waveform::Envelope) if level(samples.len() - 1) <= level(0) => {}
            found => self.detected_waveform = found.or(self.detected_waveform),
        }
    }

    /// Whether a channel changes whatever the arm does, so that its changes do not prove that the signal is live.
    pub fn is_counter_or_trigger(&self, index: usize) -> bool {
        let has_signal = || !self.in_use_with(Content::Signal).is_empty();
        self.content(index) == Some(Content::Counter)
            || (self.content(index) == Some(Content::Trigger) && has_signal())
    }

    /// The channels that were left out automatically, and have since shown a signal.
    pub fn revived(&self) -> Vec<usize> {
        self.unused().filter(|&index| self.content(index) == Some(Content::Signal)).collect()
    }

    /// Such as "channel 1 (counter or clock)", for those of `indices` that hold no signal.
    fn non_signals(&self, indices: impl Iterator<Item = usize> + Clone) -> Vec<Text> {
        let those = |content: Content| {
            let found = Vec::from_iter(indices.clone().filter(|&index| self.content(index) == Some(content)));
            (!found.is_empty()).then(|| {
                Text::joined([channels_named(found), Text::from(content.name()).enclosed("(", ")")], " ")
            })
        };
        [Content::Counter, Content::Trigger, Content::Constant].into_iter().filter_map(those).collect()
    }

    fn in_use_with(&self, content: Content) -> Vec<usize> {
        self.indices.iter().flatten().copied().filter(|&index| self.content(index) == Some(content)).collect()
    }

    fn unused(&self) -> impl Iterator<Item = usize> + Clone {
        let is_unused = |index: &usize| self.indices.as_ref().is_some_and(|indices| !indices.contains(index));
        (0..self.offered.channels).filter(move |index| self.choice.channels.is_none() && is_unused(index))
    }

    pub fn left_out_notice(&self) -> Option<Text> {
        let non_signals = self.non_signals(self.unused());
        (!non_signals.is_empty()).then(|| msg!("feed-left-out", channels = Text::joined(non_signals, "; ")))
    }

    /// A warning that a counter is in use, or that a channel which was left out has since shown a signal.
    pub fn warning(&self) -> Option<Error> {
        let (counters, revived) = (self.in_use_with(Content::Counter), self.revived());
        match (counters.is_empty(), revived.is_empty()) {
            (false, _) => Some(fault!("feed-counter-in-use", channels = channels_named(counters))),
            (_, false) => Some(fault!("feed-channel-woke", channels = channels_named(revived))),
            _ => None,
        }
    }
}
