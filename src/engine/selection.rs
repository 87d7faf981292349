//! Which of a source's channels are taken for EMG, and whether they are raw or envelopes.

use crate::device::StreamInfo;
use crate::error::Error;
use crate::language::tr;
use crate::signal::{ChannelList, Content, Electrodes, Samples, Waveform, channels_in_words, samples_in};
use crate::store::SignalChoice;

/// How much of every channel is kept, for judging it and for traces.
const KEPT_MS: f64 = 3000.0;
/// Channels are judged each time that this much more has come, and first chosen at the second time.
const JUDGE_EVERY_MS: f64 = 450.0;
const MOST_ROWS_JUDGED: usize = 1500;
/// How many verdicts of a counter are remembered, so that one odd window does not overturn them.
const COUNTER_MEMORY: i8 = 4;

#[derive(Clone, Copy)]
struct Verdict {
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
    places: Option<Vec<usize>>,
    pub mistake: Option<Error>,
    choice: SignalChoice,
    /// Whether channels that hold no signal are left out unasked.
    leaves_out: bool,
    /// One a channel; empty until the first judgement.
    verdicts: Vec<Verdict>,
    judgements: u32,
    unjudged_rows: usize,
    /// What the channels in use have shown. A burst of raw EMG is the surer sign, and is final.
    shown: Option<Waveform>,
}

impl Selection {
    pub fn new(offered: StreamInfo, choice: SignalChoice, may_leave_out: bool) -> Self {
        let mut selection = Self {
            recent: Samples::new(offered.channels.max(1)),
            // A band's dead pod is a fault to be mended, and no unwired pin.
            leaves_out: may_leave_out && offered.device.electrodes == Electrodes::Separate,
            offered,
            places: None,
            mistake: None,
            choice: SignalChoice::default(),
            verdicts: Vec::new(),
            judgements: 0,
            unjudged_rows: 0,
            shown: None,
        };
        selection.choose(choice);
        selection
    }

    pub fn choice(&self) -> &SignalChoice {
        &self.choice
    }

    pub fn places(&self) -> Option<&[usize]> {
        self.places.as_deref()
    }

    pub fn choose(&mut self, choice: SignalChoice) {
        let StreamInfo { channels, channel_names, .. } = &self.offered;
        let named = choice.channels.as_ref().map(|list| list.places(*channels, channel_names)).transpose();
        self.mistake = named.as_ref().err().cloned();
        self.choice = choice;
        self.take_places(named.ok().and_then(|named| named.or_else(|| self.likely_places())));
    }

    fn take_places(&mut self, places: Option<Vec<usize>>) {
        if places != self.places {
            self.places = places;
            self.shown = None;
        }
    }

    /// What a log says of the channels: none if all are used, in their own order.
    pub fn chosen_channels(&self) -> Option<ChannelList> {
        self.places()
            .filter(|places| !places.iter().copied().eq(0..self.offered.channels))
            .map(ChannelList::of_places)
    }

    /// None until the channels have been judged.
    pub fn content(&self, place: usize) -> Option<Content> {
        self.verdicts.get(place).map(|verdict| match verdict {
            Verdict { counter_votes: 1.., .. } => Content::Counter,
            Verdict { was_signal: true, .. } => Content::Signal,
            _ => verdict.latest,
        })
    }

    /// What the user or the kind of device says.
    pub fn stated_waveform(&self) -> Option<Waveform> {
        self.choice.waveform.or(self.offered.device.waveform)
    }

    /// What is stated, or else what contractions have shown.
    pub fn waveform(&self) -> Option<Waveform> {
        self.stated_waveform().or(self.shown)
    }

    /// The signals. Without any, all that could still become one.
    fn likely_places(&self) -> Option<Vec<usize>> {
        let all = 0..self.offered.channels;
        if !self.leaves_out {
            return Some(all.collect());
        }
        let those = |is_wanted: fn(Content) -> bool| {
            Vec::from_iter(all.clone().filter(|&place| self.content(place).is_some_and(is_wanted)))
        };
        let candidates = [
            those(|content| content == Content::Signal),
            those(|content| content != Content::Counter),
            those(|_| true),
        ];
        candidates.into_iter().find(|places| !places.is_empty() && self.judgements >= 2)
    }

    /// Takes samples of every channel. Once made, an unasked choice changes only if it `may_change`.
    pub fn observe(&mut self, samples: &Samples, may_change: bool) {
        self.recent.push(samples.values());
        self.unjudged_rows += samples.len();
        if self.unjudged_rows < samples_in(JUDGE_EVERY_MS, self.offered.rate_hz) {
            return;
        }
        self.unjudged_rows = 0;
        self.recent.keep_last(samples_in(KEPT_MS, self.offered.rate_hz));
        self.judge_channels();
        if self.choice.channels.is_none() && (may_change || self.places.is_none()) {
            self.take_places(self.likely_places());
        }
        self.judge_waveform();
    }

    fn judge_channels(&mut self) {
        let rows = self.recent.len();
        let newest = self.recent.slice(rows.saturating_sub(MOST_ROWS_JUDGED)..rows);
        let newest = Samples::from_values(self.recent.channels(), newest.to_vec());
        let unknown = Verdict { latest: Content::Constant, counter_votes: 0, was_signal: false };
        self.verdicts.resize(newest.channels(), unknown);
        for (place, verdict) in self.verdicts.iter_mut().enumerate() {
            verdict.latest = Content::of(&newest, place);
            let vote =
                i8::from(verdict.latest == Content::Counter) - i8::from(verdict.latest == Content::Signal);
            verdict.counter_votes = (verdict.counter_votes + vote).clamp(-1, COUNTER_MEMORY);
            verdict.was_signal |= verdict.latest == Content::Signal;
        }
        self.judgements = self.judgements.saturating_add(1);
    }

    fn judge_waveform(&mut self) {
        let is_signal = |place: &usize| self.content(*place) == Some(Content::Signal);
        let signals: Vec<_> = self.places.iter().flatten().copied().filter(is_signal).collect();
        if signals.is_empty() || self.offered.device.waveform.or(self.shown) == Some(Waveform::Raw) {
            return;
        }
        let samples = self.recent.picked(&signals);
        let level = |row: usize| samples.row(row).iter().sum::<f32>();
        match Waveform::shown_by(&samples, self.offered.rate_hz) {
            // Raw EMG that dies from its offset to zero also looks like a level, but one that has fallen.
            Some(Waveform::Envelope) if level(samples.len() - 1) <= level(0) => {}
            found => self.shown = found.or(self.shown),
        }
    }

    /// Whether a channel changes whatever the arm does, and so shows no life.
    pub fn moves_by_itself(&self, place: usize) -> bool {
        let has_signal =
            || self.places.iter().flatten().any(|&other| self.content(other) == Some(Content::Signal));
        self.content(place) == Some(Content::Counter)
            || (self.content(place) == Some(Content::Trigger) && has_signal())
    }

    /// The channels that were left out unasked, and have since proved to be signals.
    pub fn woken(&self) -> Vec<usize> {
        self.unused().filter(|&place| self.content(place) == Some(Content::Signal)).collect()
    }

    /// Such as "channel 1 (counter or clock)", for those of `places` that hold no signal.
    fn oddities(&self, places: impl Iterator<Item = usize> + Clone) -> Vec<String> {
        let those = |content: Content| {
            let found = Vec::from_iter(places.clone().filter(|&place| self.content(place) == Some(content)));
            (!found.is_empty()).then(|| format!("{} ({})", channels_in_words(found), content.name()))
        };
        [Content::Counter, Content::Trigger, Content::Constant].into_iter().filter_map(those).collect()
    }

    fn unused(&self) -> impl Iterator<Item = usize> + Clone {
        let is_unused = |place: &usize| self.places.as_ref().is_some_and(|places| !places.contains(place));
        (0..self.offered.channels).filter(move |place| self.choice.channels.is_none() && is_unused(place))
    }

    pub fn left_out_notice(&self) -> Option<String> {
        let oddities = self.oddities(self.unused());
        (!oddities.is_empty()).then(|| tr!("feed-left-out", channels = oddities.join("; ")))
    }

    /// Names a counter that is in use, and a channel that was left out and has since moved.
    pub fn doubt(&self) -> Option<String> {
        let is_counter = |&place: &usize| self.content(place) == Some(Content::Counter);
        let counters: Vec<_> = self.places.iter().flatten().copied().filter(is_counter).collect();
        let woken = self.woken();
        match (counters.is_empty(), woken.is_empty()) {
            (false, _) => Some(tr!("feed-counter-in-use", channels = channels_in_words(counters))),
            (_, false) => Some(tr!("feed-channel-woke", channels = channels_in_words(woken))),
            _ => None,
        }
    }
}
