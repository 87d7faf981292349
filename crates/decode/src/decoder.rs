//! The live decoder: samples in, decisions out, with no allocation but at the start and once a hold.

use std::sync::Arc;

use crate::algorithm::{Algorithm, Observation};
use crate::classes::Targets;
use crate::dataset::{Dataset, Repetition, is_finite, scaled};
use crate::decision::{Context, Decision, Learnt, Status};
use crate::decoders::Spatial;
use crate::effort::mean_absolute;
use crate::error::Result;
use crate::kind::Running;
use crate::model::Model;
use crate::signal::{Extremes, Filter, FilterSpec, Gesture, PRIMING_MS, Recording, samples_in};
use crate::tuning::MAX_MUSCLES;
use crate::watcher::Watcher;
use crate::window::{SignalMonitor, Window};

/// A [`Model`] at work on one stream of samples.
pub struct Decoder {
    model: Arc<Model>,
    targets: Targets,
    is_rest: Vec<bool>,
    /// None if the model filters nothing.
    filter: Option<Filter>,
    algorithm: Box<dyn Running>,
    watcher: Option<Watcher>,
    /// What the algorithm sees: filtered, scaled, and without any ignored channel.
    signal: Window,
    unfiltered: Window,
    efforts: Window,
    filtered: Vec<f32>,
    /// The unbroken signal since the filter was restarted, until there is enough of it to prime the filter well.
    priming: Option<Vec<f32>>,
    monitor: SignalMonitor,
    /// The samples so far, lost ones included.
    rows: u64,
    is_in_use: bool,
    rows_to_decision: usize,
    decision: Decision,
}

impl Decoder {
    /// The first decision comes when [`Model::window_rows`] samples have been pushed.
    pub fn new(model: Arc<Model>) -> Self {
        let dimensions = model.dimensions();
        let window_rows = model.window_rows;
        // Training and loading have both checked that the filter can be built.
        let filter = model.filter.build(model.channels, model.rate_hz).ok();
        let decision = Decision {
            drive: vec![0.0; model.singles.len()],
            probabilities: vec![0.0; dimensions.classes],
            outputs: vec![0.0; dimensions.targets.outputs],
            ..Decision::default()
        };
        Self {
            is_rest: model.classes.iter().map(Gesture::is_rest).collect(),
            filter: filter.filter(|_| model.filter != FilterSpec::default()),
            algorithm: model.algorithm.trained.clone().start(&dimensions),
            watcher: model
                .watcher
                .as_ref()
                .map(|watcher| Watcher::new(watcher, &dimensions, decision.clone())),
            is_in_use: true,
            rows: 0,
            signal: Window::new(window_rows, dimensions.channels),
            unfiltered: Window::new(window_rows, model.channels),
            efforts: Window::new(window_rows, 1),
            filtered: vec![0.0; model.channels],
            priming: model.filter.is_primed.then(Vec::new),
            monitor: SignalMonitor::new(dimensions.channels, window_rows),
            rows_to_decision: window_rows,
            decision,
            targets: dimensions.targets,
            model,
        }
    }

    /// Takes one sample of every channel, and gives a decision if one is due.
    ///
    /// A row of the wrong length, or with a value that is not finite, counts as a gap.
    pub fn push(&mut self, row: &[f32]) -> Option<&Decision> {
        self.store(row);
        self.rows += 1;
        self.rows_to_decision -= 1;
        if self.rows_to_decision > 0 {
            return None;
        }
        self.rows_to_decision = self.model.step_rows;
        (self.decision.row, self.decision.has_learnt) = (self.rows - 1, false);
        if self.monitor.is_unbroken() {
            self.prime_filter();
        }
        let is_usable = self.monitor.is_unbroken()
            && (!self.monitor.is_flat() || self.model.algorithm.trained.accepts_flat_signal());
        if !(is_usable && self.decide()) {
            self.mark_unusable();
        }
        Some(&self.decision)
    }

    /// Notes that this many samples were lost just before the next.
    pub fn skip(&mut self, lost: u64) {
        self.rows = self.rows.saturating_add(lost).min(1 << 62);
        self.bridge(lost);
    }

    fn bridge(&mut self, lost: u64) {
        let Some(filter) = self.filter.as_mut().filter(|_| lost > 0) else { return };
        filter.skip(lost);
        // A long gap restarts the filter, which then needs an unbroken window. A short gap only ends the priming.
        self.priming = filter.needs_priming().then(Vec::new);
        if self.priming.is_some() {
            self.monitor.note_break();
        }
    }

    /// Forgets the signal so far, as after a long gap, and waits for a new window. What has been learnt stays.
    pub fn reset(&mut self) {
        self.rows_to_decision = self.model.window_rows;
        self.restart_filter();
        self.forget_evidence();
    }

    /// Tells the algorithm which gestures would have been right at the latest decision.
    ///
    /// It is withheld after an unusable window. What is made of it depends on [`Ability::Learning`](crate::Ability::Learning).
    pub fn learn(&mut self, context: &Context) {
        if self.monitor.is_unbroken() && self.decision.status != Status::Unusable {
            self.algorithm.learn(context);
            if let Some(watcher) = &mut self.watcher {
                watcher.patterns.learn(&mut watcher.state, context);
            }
        }
    }

    /// Says whether the arm is meant to be steering, as it is at first. What it does in a break is no sign of a misfit.
    pub fn set_in_use(&mut self, is_in_use: bool) {
        self.is_in_use = is_in_use;
    }

    /// What has been learnt from context since this decoder began.
    pub fn learnt(&self) -> Learnt {
        self.watcher
            .as_ref()
            .map_or_else(|| self.algorithm.learnt(), |watcher| Spatial::learnt(&watcher.state))
    }

    /// Learns from the labelled holds of recordings, oldest first, as if each had just been made when it was wanted.
    /// This hands on what another decoder has [learnt](Self::learnt) since the same calibration.
    pub fn recall(&mut self, recordings: &[Recording]) -> Result<()> {
        let model = &self.model;
        recordings.iter().try_for_each(|one| model.check_source(one.channels(), one.rate_hz))?;
        let dataset = Dataset::collect(recordings, model.channels, &model.filter, |_| true)?;
        let Dataset { classes, repetitions, .. } = dataset.scaled(model.gain, model.ignored_channel);
        let known = |hold: Repetition| {
            let class = model.classes.iter().position(|class| class.same_as(&classes[hold.class]))?;
            Some(Repetition { class, ..hold })
        };
        let (dimensions, holds) =
            (model.dimensions(), Vec::from_iter(repetitions.into_iter().filter_map(known)));
        self.algorithm.recall(&dimensions, &holds);
        if let Some(watcher) = &mut self.watcher {
            watcher.patterns.recall(&mut watcher.state, &dimensions, &holds);
            watcher.follow_turn();
        }
        Ok(())
    }

    /// The model with what has been learnt since this decoder began. It can be saved, or given to a new decoder.
    pub fn snapshot(&self) -> Model {
        let mut model = Model::clone(&self.model);
        model.algorithm.trained = self.algorithm.snapshot();
        model.watcher = self.watcher.as_ref().map(Watcher::snapshot);
        model.effort.turn(self.learnt().turned_electrodes);
        model
    }

    pub(crate) fn set_resting_levels(&mut self, levels: [f32; MAX_MUSCLES]) {
        self.algorithm.set_resting_levels(levels);
    }

    fn forget_evidence(&mut self) {
        self.algorithm.reset();
        if let Some(watcher) = &mut self.watcher {
            Spatial::reset(&mut watcher.state);
        }
    }

    fn restart_filter(&mut self) {
        if let Some(filter) = &mut self.filter {
            filter.reset();
        }
        self.priming = self.model.filter.is_primed.then(Vec::new);
        self.monitor.note_break();
    }

    /// Fits the filter's state to the signal so far, and filters that signal again. A fit to one window does not
    /// hold far beyond it, so this is repeated at each of the first decisions.
    fn prime_filter(&mut self) {
        let (Some(rows), Some(filter)) = (self.priming.take(), &mut self.filter) else { return };
        filter.prime(&rows);
        for row in rows.chunks_exact(self.model.channels) {
            self.store_filtered(row);
        }
        let enough = samples_in(PRIMING_MS, self.model.rate_hz) * self.model.channels;
        self.priming = Some(rows).filter(|rows| rows.len() < enough);
    }

    fn store(&mut self, row: &[f32]) {
        if row.len() != self.model.channels || !is_finite(row) {
            self.bridge(1);
            self.monitor.note_break();
        } else if self.store_filtered(row) {
            self.monitor.observe(without(self.model.ignored_channel, row, &mut self.filtered));
            self.unfiltered.push(row, |value| value);
            if let Some(rows) = &mut self.priming {
                rows.extend_from_slice(row);
            }
        }
    }

    /// False if the filter overflowed.
    fn store_filtered(&mut self, row: &[f32]) -> bool {
        self.filtered.copy_from_slice(row);
        if let Some(filter) = &mut self.filter {
            filter.apply(&mut self.filtered);
            if !is_finite(&self.filtered) {
                self.restart_filter();
                return false;
            }
        }
        self.efforts.push(&[mean_absolute(&self.filtered)], |effort| effort);
        let Model { gain, signal_limit, ignored_channel, .. } = *self.model;
        if let Some(ignored) = ignored_channel {
            self.filtered.copy_within(ignored + 1.., ignored);
        }
        self.signal.push(&self.filtered, |value| scaled(value, gain, signal_limit));
        true
    }

    /// False if the algorithm overflowed.
    fn decide(&mut self) -> bool {
        let input = Observation {
            window: self.signal.get(),
            is_dead: self.monitor.dead_channels(),
            targets: &self.targets,
            row: self.rows - 1,
            is_in_use: self.is_in_use,
        };
        let decision = &mut self.decision;
        decision.status = Status::Moving;
        decision.effort = mean_absolute(self.efforts.get());
        let input = match &mut self.watcher {
            Some(watcher) => watcher.watch(input, decision),
            None => input,
        };
        self.algorithm.decide(&input, decision);
        // A quiet signal takes few values and is often at its extremes too, so only a strong one counts as clipped.
        decision.is_clipped = decision.effort > self.model.effort.max
            && share_at_extremes(self.unfiltered.get()) > self.model.clipped_share;
        decision.drive_length = decision.drive.iter().map(|level| level * level).sum::<f32>().sqrt();
        decision.status = match decision.status {
            Status::NotRecognised => Status::NotRecognised,
            _ if decision.is_clipped => Status::Unusable,
            _ if self.is_rest[decision.class] => Status::AtRest,
            _ if decision.drive.iter().all(|&level| level <= 0.0) => Status::Unsure,
            status => status,
        };
        if !decision.is_moving() {
            decision.drive.fill(0.0);
        }
        is_finite(&decision.probabilities)
    }

    fn mark_unusable(&mut self) {
        self.forget_evidence();
        let (decision, rest) = (&mut self.decision, self.is_rest.iter().position(|&is_rest| is_rest));
        (decision.status, decision.class) = (Status::Unusable, rest.unwrap_or(0));
        (decision.effort, decision.is_clipped, decision.muscle_levels, decision.drive_length) =
            Default::default();
        decision.drive.fill(0.0);
        if let Some(rest) = rest {
            decision.probabilities.fill(0.0);
            decision.probabilities[rest] = 1.0;
            decision.outputs.copy_from_slice(&self.targets.by_class[rest]);
        } else {
            decision.probabilities.fill(1.0 / self.is_rest.len() as f32);
            decision.outputs.fill(0.0);
        }
    }
}

fn share_at_extremes(values: &[f32]) -> f64 {
    let mut extremes = Extremes::NONE;
    values.iter().for_each(|&value| extremes.add(value));
    extremes.share()
}

/// `row` without its `ignored` channel. `room` is as long as `row`, and is used only if there is one to leave out.
fn without<'a>(ignored: Option<usize>, row: &'a [f32], room: &'a mut [f32]) -> &'a [f32] {
    let Some(ignored) = ignored else { return row };
    room.copy_from_slice(row);
    room.copy_within(ignored + 1.., ignored);
    &room[..row.len() - 1]
}
