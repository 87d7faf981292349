//! One sitting: calibrate where needed, train, play and score each task in turn.

mod calibrating;
mod choosing;

use std::collections::VecDeque;
use std::sync::Arc;

use bevy::prelude::*;
use jiff::civil::Date;
use jiff::{Timestamp, ZonedDateTime};

use super::amendments::Amendments;
use super::repetitions::REPETITIONS_REVISION;
use super::{Acquisition, Activity, Autopilot, Choice, Feed, Job, Review, Session, TryOut};
use crate::analysis::CalibrationQuality;
use crate::decode::Model;
use crate::error::{Error, Result};
use crate::language::fault;
use crate::signal::{Arm, FilterSpec, GENERATOR, Recording, Waveform};
use crate::store::{
    CalibrationUsed, DataDir, Ending, Journal, Played, Presentation, SessionInfo, SessionLog,
};
use crate::task::{Calibration, CalibrationSettings, Coach, Protocol, TaskKind, TaskSettings};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<CurrentVisit>().add_systems(Update, drive);
}

fn drive(mut visit: ResMut<CurrentVisit>, acquisition: Res<Acquisition>, autopilot: Option<Res<Autopilot>>) {
    if let Some(visit) = &mut visit.0 {
        visit.simulated_player = autopilot.is_some();
        visit.drive(&acquisition);
    }
}

/// A subject has no free hand with which to skip a task that their arm cannot begin.
fn holds_up_the_day(session: &Session) -> bool {
    session.info.place.is_some() && session.task().obstacle().is_some()
}

#[derive(Resource, Default)]
pub struct CurrentVisit(pub Option<Visit>);

impl CurrentVisit {
    pub fn session(&self) -> Option<&Session> {
        self.0.as_ref()?.session.as_ref()
    }

    pub fn session_mut(&mut self) -> Option<&mut Session> {
        self.0.as_mut()?.session.as_mut()
    }
}

type Models = Vec<Option<Arc<Model>>>;

pub enum Stage {
    /// The next task begins as soon as it has its signal.
    AwaitingSignal,
    /// Waits for [`Visit::proceed`], as do `Review`, `Choosing`, `Briefing` and `Results`.
    CalibrationBriefing(CalibrationSettings),
    Calibrating,
    Checking(Job<Option<CalibrationQuality>>),
    Review(Box<Review>),
    Training(Job<(Models, Option<Played>)>),
    Choosing(Box<Choice>),
    Briefing(Models),
    Playing,
    Scoring(Job<(SessionLog, Played)>),
    Results(Box<SessionLog>),
    Done,
    /// [`Visit::proceed`] tries again, and [`Visit::skip_task`] gives up.
    Failed(Error),
}

pub struct Visit {
    pub stage: Stage,
    pub session: Option<Session>,
    /// Set during the choice and the briefing of a game that is steered by EMG.
    pub try_out: Option<TryOut>,
    /// The tasks that are left, the present one first.
    pub activities: VecDeque<Activity>,
    /// Earlier visits, and this one from `journal.played[first_played..]`.
    pub journal: Journal,
    pub first_played: usize,
    pub arm: Arm,
    pub simulated_player: bool,
    pub date: Date,
    /// How games are shown; none without a window.
    pub presentation: Option<Presentation>,

    /// Whether to stand still during background work, so that a simulation is reproducible.
    pub waits_for_jobs: bool,
    data: DataDir,
    subject: Option<String>,
    /// This wearing's calibrations.
    calibrations: Vec<(Protocol, Recording)>,
    /// What the present task's models were trained on.
    calibration_used: Option<CalibrationUsed>,
    /// Whether any gestures of the present calibration have been redone.
    has_redone: bool,
    amendments: Amendments,
}

impl Visit {
    pub fn new(
        data: DataDir,
        subject: Option<String>,
        arm: Arm,
        journal: Journal,
        activities: Vec<Activity>,
    ) -> Self {
        Self {
            stage: Stage::AwaitingSignal,
            session: None,
            activities: activities.into(),
            first_played: journal.played.len(),
            journal,
            date: ZonedDateTime::now().date(),

            waits_for_jobs: false,
            data,
            subject,
            arm,
            simulated_player: false,
            calibrations: Vec::new(),
            try_out: None,
            presentation: None,
            calibration_used: None,
            has_redone: false,
            amendments: Amendments::default(),
        }
    }

    /// Goes on from a stage that waits for the person. In a programme nobody may be there to choose, so a
    /// calibration that cannot be steered by is dealt with as its review advises.
    pub fn proceed(&mut self, acquisition: &Acquisition) {
        if let Stage::Review(review) = &self.stage {
            let is_programme = self.activities.front().is_some_and(|activity| activity.place.is_some());
            return if is_programme && !review.unusable.is_empty() {
                self.follow_advice(acquisition)
            } else {
                self.play_anyway(acquisition)
            };
        }
        self.try_out = None;
        let next = match std::mem::replace(&mut self.stage, Stage::AwaitingSignal) {
            Stage::CalibrationBriefing(settings) => {
                self.has_redone = false;
                self.open(Some(settings), &[], acquisition).map(|()| Stage::Calibrating)
            }

            Stage::Choosing(choice) => Ok(self.take_choice(*choice)),
            Stage::Briefing(models) => self.open(None, &models, acquisition).map(|()| Stage::Playing),
            Stage::Results(_) | Stage::Done => Ok(Stage::AwaitingSignal),
            Stage::Failed(_) => {
                self.session = None;
                Ok(Stage::AwaitingSignal)
            }
            busy => Ok(busy),
        };
        self.stage = next.unwrap_or_else(Stage::Failed);
    }

    /// Passes over the next task without beginning it. It gets an empty log, since days are counted from logs.
    pub fn skip_task(&mut self, acquisition: &Acquisition) {
        let Some(activity) = self.activities.front() else { return };
        let no_models = vec![None; activity.slots.len()];
        self.try_out = None;
        match self.open(None, &no_models, acquisition) {
            Ok(()) => self.end_task(Ending::Skipped),
            Err(error) => self.stage = Stage::Failed(error),
        }
    }

    /// Ends the task under way, early or not, and scores what there is of it.
    pub fn end_task(&mut self, ending: Ending) {
        let Some(session) = self.session.take() else { return };
        let writer = session.end(ending);
        if ending != Ending::Stopped {
            self.activities.pop_front();
        }
        self.stage = Stage::Scoring(Job::start(move |_| {
            let log = SessionLog::read(&writer.finish()?)?;
            let played = Played::of(&log);
            Ok((log, played))
        }));
    }

    /// Whether a calibration of the present channels is under way or in use.
    pub(super) fn holds_channels(&self) -> bool {
        self.session.is_some() || !self.calibrations.is_empty()
    }

    fn poll<T: Send + 'static>(&self, job: &Job<T>) -> Option<Result<T>> {
        if self.waits_for_jobs { Some(job.wait()) } else { job.poll() }
    }

    fn drive(&mut self, acquisition: &Acquisition) {
        let finished = self.session.as_ref().is_some_and(Session::is_finished);
        let has_woken = acquisition.primary.as_ref().is_some_and(|feed| feed.is_live() && feed.has_woken());
        let next = match &self.stage {
            // An envelope that was still at rest has been taken for a constant, so the calibration lacks a muscle.
            Stage::Calibrating if has_woken && self.calibrations.is_empty() => self
                .session
                .take()
                .map(|session| session.end(Ending::Stopped).finish().map(|_| Stage::AwaitingSignal)),
            Stage::AwaitingSignal if has_woken && !self.holds_channels() => None,
            Stage::AwaitingSignal => self.prepare(acquisition),
            Stage::Calibrating if finished => {
                let recording = self.session.as_ref().and_then(Session::calibration_recording);
                let training_set = recording.and_then(|recording| self.training_set(&recording, acquisition));
                training_set.map(|training_set| {
                    Ok(Stage::Checking(Job::start(move |progress| training_set.quality(progress))))
                })
            }
            Stage::Checking(job) => self.poll(job).map(|quality| quality.map(|quality| self.review(quality))),
            Stage::Training(job) => self.poll(job).map(|trained| {
                // A calibration that cannot be learnt from must be done again; after other failures it stands.
                let (models, calibration) = trained.inspect_err(|_| self.calibrations.clear())?;
                let follows_calibration = calibration.is_some();
                self.journal.played.extend(calibration);
                let Some(activity) = self.activities.front().filter(|activity| !activity.is_left_out())
                else {
                    return Ok(Stage::AwaitingSignal);
                };
                // A test has no try-out: it would be practice, and could show which decoder steers.
                let model = models.first().cloned().flatten().filter(|_| activity.kind.is_game());
                self.try_out =
                    model.map(|model| TryOut::new(model, activity.control.clone(), follows_calibration));
                Ok(self.choice_or_briefing(models))
            }),
            Stage::Playing if finished => return self.end_task(Ending::Completed),
            Stage::Playing if self.session.as_ref().is_some_and(holds_up_the_day) => {
                return self.end_task(Ending::Skipped);
            }
            Stage::Scoring(job) => self.poll(job).map(|scored| {
                let (log, played) = scored?;
                let never_began = log.ending == Some(Ending::Skipped) && !played.summary.began();
                self.journal.played.push(played);
                Ok(if never_began { Stage::AwaitingSignal } else { Stage::Results(Box::new(log)) })
            }),
            _ => None,
        };
        if let Some(next) = next {
            self.stage = next.unwrap_or_else(Stage::Failed);
        }
    }

    /// The first stage of the next task, once the signals that it needs are there.
    fn prepare(&mut self, acquisition: &Acquisition) -> Option<Result<Stage>> {
        self.amend();
        let Some(activity) = self.activities.front() else { return Some(Ok(Stage::Done)) };
        if activity.is_left_out() {
            match self.playable_offers().into_iter().next() {
                Some(other) => self.activities[0] = other,
                None => self.skip_task(acquisition),
            }
            return None;
        }
        let simulated_arm =
            activity.uses_emg() && acquisition.primary.as_ref().is_some_and(Feed::is_simulated);
        self.activities[0].follow(&self.journal, self.simulated_player || simulated_arm);
        let activity = &self.activities[0];
        if !activity.uses_emg() {
            return Some(Ok(self.choice_or_briefing(vec![None; activity.slots.len()])));
        }
        if activity.uses_second_source() && acquisition.second.is_none() {
            return Some(Err(fault!("visit-needs-second-source")));
        }
        let live = |feed: &Option<Feed>| feed.as_ref().is_some_and(Feed::is_live);
        if !live(&acquisition.primary) || (activity.uses_second_source() && !live(&acquisition.second)) {
            return None;
        }
        self.widen_for_choice();
        let activity = &self.activities[0];
        let returning = !self.earlier_wearings(activity, acquisition).is_empty();
        let protocol = if returning { Protocol::Quick } else { activity.protocol };
        let serves = |(made_by, recording): &&(Protocol, Recording)| {
            let recorded = recording.gestures();
            let stream = acquisition.primary.as_ref().and_then(|feed| feed.info.as_ref());
            stream.is_some_and(|now| (now.channels, now.rate_hz) == (recording.channels(), recording.rate_hz))
                && made_by.covers(protocol)
                && activity.gestures.iter().all(|gesture| recorded.contains(gesture))
        };
        if let Some((protocol, recording)) = self.calibrations.iter().rfind(serves) {
            self.calibration_used =
                Some(CalibrationUsed { protocol: *protocol, with_earlier_wearings: returning });
            let training_set = self.training_set(recording, acquisition)?;
            return Some(Ok(Stage::Training(Job::start(move |progress| {
                Ok((training_set.models(progress)?, None))
            }))));
        }
        Some(Ok(Stage::CalibrationBriefing(CalibrationSettings {
            protocol,
            gestures: activity.gestures.clone(),
            slow_pace: activity.therapy.slow_pace,
        })))
    }

    /// Opens the log of the present task, or of the calibration before it.
    fn open(
        &mut self,
        calibration: Option<CalibrationSettings>,
        models: &[Option<Arc<Model>>],
        acquisition: &Acquisition,
    ) -> Result<()> {
        let activity = self.activities.front().ok_or_else(|| fault!("visit-no-task-left"))?;
        let calibrating = calibration.is_some();
        let primary = acquisition.primary.as_ref().filter(|_| activity.uses_emg());
        let second = acquisition.second.as_ref().filter(|_| activity.uses_second_source() && !calibrating);
        let coach = calibration.as_ref().zip(primary).and_then(|(settings, feed)| {
            let (channels, rate_hz) = feed.info.as_ref().map(|stream| (stream.channels, stream.rate_hz))?;
            // The coach uses the filtered signal only if that proves to be raw, which a resting arm cannot show.
            let filter =
                FilterSpec::for_stream(&feed.recent, rate_hz, feed.stated_waveform().or(Some(Waveform::Raw)))
                    .build(channels, rate_hz)
                    .ok();
            Some(Coach::new(channels, rate_hz, filter, settings.protocol, !feed.is_recording()))
        });
        let started = Timestamp::now();
        let info = SessionInfo {
            app_version: env!("CARGO_PKG_VERSION").to_owned(),
            started,
            sorts_at: Some(self.journal.next_sorts_at(started)),
            visit_date: self.date,
            subject: self.subject.clone(),
            arm: self.arm,
            place: activity.place.clone(),
            simulated: self.simulated_player || primary.into_iter().chain(second).any(Feed::is_simulated),
            adapted: activity.adapted && !calibrating,
            seed: activity.seed,
            generator: GENERATOR.to_owned(),
            source: primary.and_then(Feed::described),
            second_source: second.and_then(Feed::described),
            second_filter: second.and_then(|feed| {
                Some(FilterSpec::for_stream(&feed.recent, feed.info.as_ref()?.rate_hz, feed.waveform()))
            }),
            revisions: if calibrating {
                TaskKind::CALIBRATION.newest_revisions()
            } else {
                activity.revisions
            },
            task: calibration.map_or_else(|| activity.task.clone(), TaskSettings::new::<Calibration>),
            control: activity.control.clone(),
            slots: if calibrating { Vec::new() } else { activity.slots.clone() },
            repetitions: (!calibrating && activity.kind.is_game() && activity.uses_emg())
                .then_some(REPETITIONS_REVISION),
            departure: activity.departure.clone().filter(|_| !calibrating),
            calibration: self.calibration_used.filter(|_| models.iter().any(Option::is_some)),
            // A test is always plain, and has no music.
            presentation: self.presentation.filter(|_| !calibrating).map(|shown| {
                match activity.kind.is_game() {
                    true => shown,
                    false => Presentation { backdrop: None, music: false, ..shown },
                }
            }),
        };
        let mut session =
            Session::start(&self.data, info, models, activity.therapy.watch_fatigue && !calibrating)?;
        session.coach = coach;
        self.session = Some(session);
        Ok(())
    }
}

impl Drop for Visit {
    /// Leaving in mid-task closes its log properly.
    fn drop(&mut self) {
        if let Some(session) = self.session.take() {
            session.end(Ending::Stopped);
        }
    }
}
