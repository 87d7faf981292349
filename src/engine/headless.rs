//! The engine without a window.

use bevy::app::MainScheduleOrder;
use bevy::prelude::{MinimalPlugins, Mut};
use bevy::time::TimeUpdateStrategy;

use super::prelude::*;

/// Nobody is there to restore a missing signal or to free a full disk, so the visit fails after this long on the
/// engine's clock.
const TIMEOUT: Duration = Duration::from_secs(60);
/// Connecting takes this long without anything being wrong.
const QUIET_WAIT: Duration = Duration::from_secs(5);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    /// On a manual clock, as fast as the computer can.
    Unhurried,
    /// Tasks run in real time, and calibrations on the manual clock.
    RealTimeInTasks,
    RealTime,
}

pub struct Headless {
    pub app: App,
    /// It is called once with each of a source's warnings.
    pub warn: fn(&[Text]),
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
        let playing = visit.as_ref().is_some_and(|visit| matches!(visit.stage, VisitStage::Playing));
        let clock = if self.pace == Pace::RealTime || (self.pace == Pace::RealTimeInTasks && playing) {
            std::thread::sleep(Duration::from_millis(5));
            TimeUpdateStrategy::Automatic
        } else {
            TimeUpdateStrategy::ManualDuration(Duration::from_millis(250))
        };
        self.app.insert_resource(clock).update();
    }

    /// Makes `visit` the current one, with these sources.
    pub(super) fn begin(&mut self, mut visit: Visit, acquisition: Acquisition) {
        visit.waits_for_jobs = self.pace != Pace::RealTime;
        self.app.insert_resource(CurrentVisit(Some(visit))).insert_resource(acquisition);
    }

    /// Lends out the visit that was begun, with the rest of the engine's state.
    pub(super) fn with_visit<T>(&mut self, act: impl FnOnce(&mut Visit, &mut World) -> T) -> T {
        self.app.world_mut().resource_scope(|world, mut current: Mut<CurrentVisit>| {
            act(current.0.as_mut().expect("a visit has been begun"), world)
        })
    }

    /// Has `player` do a whole visit, and gives back the history with that visit in it.
    ///
    /// `watch` sees the visit after each frame, and can end it with an error.
    pub fn play(
        &mut self,
        visit: Visit,
        acquisition: Acquisition,
        player: Player,
        mut watch: impl FnMut(&Visit) -> Result<()>,
    ) -> Result<PlayHistory> {
        self.begin(visit, acquisition);
        self.app.insert_resource(Autopilot(player));
        let Self { warn, pace, .. } = *self;
        let (mut troubled_for, mut reported) = (Duration::ZERO, None);
        loop {
            self.update();
            if let Some(feed) = &mut self.app.world_mut().resource_mut::<Acquisition>().primary {
                warn(&feed.take_notices());
            }
            let outcome = self.with_visit(|visit, world| {
                let acquisition = world.resource::<Acquisition>();
                watch(visit)?;
                match trouble(visit, acquisition, pace)? {
                    Some(error) if troubled_for > TIMEOUT => return Err(error),
                    Some(error) => {
                        troubled_for += world.resource::<Time>().delta();
                        // A pause during a task is reported by `watch`.
                        if visit.session.is_none()
                            && troubled_for > QUIET_WAIT
                            && reported.replace(error.clone()) != Some(error.clone())
                        {
                            warn(&[error.into()]);
                        }
                    }
                    None => troubled_for = Duration::ZERO,
                }
                match &visit.stage {
                    VisitStage::Done => return Ok(Some(std::mem::take(&mut visit.history))),
                    VisitStage::Failed(error) => return Err(error.clone()),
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

/// What is delaying the visit, if anything. An `Err` is something that ends it.
fn trouble(visit: &Visit, acquisition: &Acquisition, pace: Pace) -> Result<Option<Error>> {
    if acquisition.primary.as_ref().is_some_and(|feed| feed.link == Link::Ended) {
        let remedy = "use a longer recording, or give it as --arm";
        return Err(Error::new("the source ended before the task did", remedy));
    }
    if let Some(error) = acquisition.primary.as_ref().and_then(Feed::channel_error) {
        return Err(error);
    }
    let Some(session) = &visit.session else {
        let waiting = matches!(visit.stage, VisitStage::AwaitingSignal);
        let feeds = acquisition.primary.iter().chain(&acquisition.second);
        return Ok(feeds.filter(|_| waiting).find_map(Feed::trouble));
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
