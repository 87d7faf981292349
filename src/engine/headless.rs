//! The engine without a window.

use std::time::Duration;

use bevy::app::MainScheduleOrder;
use bevy::prelude::*;
use bevy::time::TimeUpdateStrategy;

use super::{Acquisition, Autopilot, CurrentVisit, Feed, Stage, Visit};
use crate::device::Link;
use crate::error::{Error, Result};
use crate::store::{Journal, Pause};
use crate::task::Player;

/// With nobody there to mend it, a missing signal or a full disk is given up on after this long
/// on the engine's clock.
const PATIENCE: Duration = Duration::from_secs(60);
/// Connecting takes this long without anything being wrong.
const QUIET_WAIT: Duration = Duration::from_secs(5);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    /// On a manual clock, as fast as the computer can.
    Unhurried,
    /// Unhurried, but for the tasks themselves.
    RealTimeInTasks,
    RealTime,
}

pub struct Headless {
    pub app: App,
    /// Is told of a source's warnings, each once.
    pub warn: fn(&[String]),
    pace: Pace,
}

impl Headless {
    pub fn new(pace: Pace) -> Self {
        let mut app = App::new();
        app.add_plugins((MinimalPlugins, super::plugin));
        for schedule in app.world().resource::<MainScheduleOrder>().labels.clone() {
            super::run_on_one_thread(&mut app, schedule);
        }
        app.finish();
        app.cleanup();
        Self { app, warn: |_| {}, pace }
    }

    /// Runs one frame.
    pub fn update(&mut self) {
        let visit = &self.app.world().resource::<CurrentVisit>().0;
        let playing = visit.as_ref().is_some_and(|visit| matches!(visit.stage, Stage::Playing));
        let clock = if self.pace == Pace::RealTime || (self.pace == Pace::RealTimeInTasks && playing) {
            std::thread::sleep(Duration::from_millis(5));
            TimeUpdateStrategy::Automatic
        } else {
            TimeUpdateStrategy::ManualDuration(Duration::from_millis(250))
        };
        self.app.insert_resource(clock).update();
    }

    /// Has `player` do a whole visit, and gives back the journal with that visit in it.
    ///
    /// `watch` sees the visit after each frame, and can end it with an error.
    pub fn play(
        &mut self,
        mut visit: Visit,
        acquisition: Acquisition,
        player: Player,
        mut watch: impl FnMut(&Visit) -> Result<()>,
    ) -> Result<Journal> {
        visit.waits_for_jobs = self.pace != Pace::RealTime;
        self.app
            .insert_resource(CurrentVisit(Some(visit)))
            .insert_resource(acquisition)
            .insert_resource(Autopilot(player));
        let (mut troubled_for, mut told) = (Duration::ZERO, None);
        loop {
            self.update();
            if let Some(feed) = &mut self.app.world_mut().resource_mut::<Acquisition>().primary {
                (self.warn)(&feed.take_news());
            }
            let outcome = self.app.world_mut().resource_scope(|world, mut current: Mut<CurrentVisit>| {
                let visit = current.0.as_mut().expect("the visit stays until it is taken below");
                let acquisition = world.resource::<Acquisition>();
                watch(visit)?;
                match trouble(visit, acquisition, self.pace)? {
                    Some(error) if troubled_for > PATIENCE => return Err(error),
                    Some(error) => {
                        troubled_for += world.resource::<Time>().delta();
                        // A task tells of its own pauses.
                        if visit.session.is_none()
                            && troubled_for > QUIET_WAIT
                            && told.replace(error.clone()) != Some(error.clone())
                        {
                            (self.warn)(&[error.to_string()]);
                        }
                    }
                    None => troubled_for = Duration::ZERO,
                }
                match &visit.stage {
                    Stage::Done => return Ok(Some(std::mem::take(&mut visit.journal))),
                    Stage::Failed(error) => return Err(error.clone()),
                    _ => visit.proceed(acquisition),
                }
                Ok(None)
            });
            if let Some(ended) = outcome.transpose() {
                self.app.insert_resource(CurrentVisit(None));
                return ended;
            }
        }
    }
}

/// What holds the visit up, or as an error what ends it.
fn trouble(visit: &Visit, acquisition: &Acquisition, pace: Pace) -> Result<Option<Error>> {
    if acquisition.primary.as_ref().is_some_and(|feed| feed.link == Link::Ended) {
        return Err(Error::new(
            "the source ended before the task did",
            "use a longer recording, or give it as --arm",
        ));
    }
    if let Some(mistake) = acquisition.primary.as_ref().and_then(Feed::mistake) {
        return Err(mistake);
    }
    let Some(session) = &visit.session else {
        let waiting = matches!(visit.stage, Stage::AwaitingSignal);
        return Ok(acquisition
            .primary
            .iter()
            .chain(&acquisition.second)
            .filter(|_| waiting)
            .find_map(Feed::trouble));
    };
    if let Some(obstacle) = session.task().obstacle() {
        return Err(obstacle);
    }
    match (&session.trouble, session.pause()) {
        // On a manual clock, waiting would only pile up samples that cannot be written.
        (Some(error), Some(Pause::DiskFault)) if pace == Pace::Unhurried => Err(error.clone()),
        (trouble, _) => Ok(trouble.clone()),
    }
}
