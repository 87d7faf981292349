//! Leads through a visit's stages. In a programme each goes on by itself, since one arm is in the band.

mod briefing;
mod stages;

use std::mem::{Discriminant, discriminant};

use bevy::input::gamepad::Gamepad;
use bevy_egui::egui::{Key, Ui};

use super::connection::Connection;
use super::day_summary::DaySummary;
use crate::engine::{Activity, Autopilot, Stage, Visit};
use crate::gui::play::PlayView;
use crate::gui::results::ResultsView;
use crate::gui::shell::{Context, Go, Screen};
use crate::gui::sound::{self, Sound};
use crate::gui::{widgets, words};
use crate::signal::Gesture;
use crate::store::{Ending, Pause, Programme};
use crate::task::TaskSettings;

pub struct Manner {
    /// None is free play, which waits for the user at each stage.
    pub programme: Option<Programme>,
    pub coaching: bool,
}

enum Command {
    Proceed,
    Redo(Vec<Gesture>),
    End(Ending),
    /// Passes over a task that has not begun.
    Skip,
    PlayAgain,
    Leave,
}

pub struct VisitScreen {
    /// Until the screen is reached, and the visit handed to the engine.
    waiting: Option<Visit>,
    manner: Manner,
    first_activity: Option<Activity>,
    title: String,
    stage: Option<Discriminant<Stage>>,
    /// Seconds in this stage; none once the user has asked it to wait.
    waited_s: Option<f64>,
    redone: bool,
    /// Whether leaving now leaves part of a programme's day for later.
    resumable: bool,
    live: bool,
    play: PlayView,
    results: ResultsView,
}

impl VisitScreen {
    /// Goes by way of the armband if any task needs it.
    pub fn start(visit: Visit, manner: Manner) -> Go {
        let uses_emg = visit.activities.iter().any(Activity::uses_emg);
        let screen = Box::new(Self {
            first_activity: visit.activities.front().cloned(),
            waiting: Some(visit),
            manner,
            title: String::new(),
            stage: None,
            waited_s: None,
            redone: false,
            resumable: false,
            live: true,
            play: PlayView::default(),
            results: ResultsView::default(),
        });
        match (uses_emg, &screen.manner.programme) {
            (false, _) => Go::Push(screen),
            (true, None) => Go::push(Connection::new(Some(screen))),
            (true, Some(_)) => Go::push(Connection::for_a_day(screen)),
        }
    }

    fn show_task(&mut self, ui: &mut Ui, cx: &mut Context) -> Option<Command> {
        self.play.show(ui, cx);
        let session = cx.visit.session_mut()?;
        let calibrating = matches!(session.info.task, TaskSettings::Calibration(_));
        session.user_paused ^= ui.input(|input| input.key_pressed(Key::Escape));
        (self.title, self.live) = (words::task_title(&session.info.task).into(), true);
        let pause = session.pause()?;
        self.title = ["Paused", "Signal lost", "Cannot save"][pause as usize].into();
        let mut command = None;
        widgets::dialog(ui.ctx(), "pause", |ui| {
            ui.heading(&self.title);
            if let Some(error) = &session.trouble {
                widgets::trouble(ui, error);
            }
            if pause != Pause::User {
                ui.label("Nothing is lost. Once this is mended, play goes on by itself and the interrupted try does not count.");
            }
            ui.horizontal_wrapped(|ui| {
                if pause == Pause::User && widgets::default_button(ui, "Carry on") {
                    session.user_paused = false;
                }
                if !calibrating && self.manner.programme.is_some() && ui.button("Skip this task").clicked() {
                    command = Some(Command::End(Ending::Skipped));
                }
                let scores_now = !calibrating && self.manner.programme.is_none();
                if ui.button(if scores_now { "Stop and see the results" } else { "Finish later" }).clicked() {
                    command = Some(if scores_now { Command::End(Ending::Stopped) } else { Command::Leave });
                }
            });
        });
        command
    }

    fn leave(&mut self, cx: &mut Context) -> Go {
        cx.world.remove_resource::<Autopilot>();
        match (cx.visit.0.take(), self.manner.programme.take()) {
            (Some(visit), Some(programme)) if visit.activities.is_empty() => {
                Go::Replace(Box::new(DaySummary::new(&visit, &programme)))
            }
            _ => Go::Back,
        }
    }
}

impl Screen for VisitScreen {
    fn title(&self) -> String {
        self.title.clone()
    }

    fn is_live(&self) -> bool {
        self.live
    }

    fn enter(&mut self, cx: &mut Context) {
        cx.visit.0 = self.waiting.take();
        cx.visit.0.iter_mut().for_each(|visit| visit.mains_hz = cx.shared.settings.mains_hz);
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let Some(visit) = cx.visit.0.as_ref().filter(|visit| !matches!(visit.stage, Stage::Done)) else {
            return self.leave(cx);
        };
        let (stage, playing) =
            (discriminant(&visit.stage), matches!(visit.stage, Stage::Calibrating | Stage::Playing));
        if self.stage.replace(stage) != Some(stage) {
            let finished = matches!(visit.stage, Stage::Results(_));
            (self.play, self.results) = Default::default();
            self.waited_s = self.manner.programme.as_ref().map(|_| 0.0);
            ui.memory_mut(|memory| memory.focused().into_iter().for_each(|id| memory.surrender_focus(id)));
            if finished {
                sound::play(cx, Sound::Finish);
            }
            ui.ctx().request_repaint();
        }
        self.waited_s =
            self.waited_s.map(|waited_s| waited_s + f64::from(ui.input(|input| input.unstable_dt).min(0.25)));
        self.live = self.waited_s.is_some() || self.results.is_replaying();
        let has_gamepad = !playing && cx.world.query::<&Gamepad>().iter(cx.world).next().is_some();
        let command = match &cx.visit.0 {
            Some(visit) if !playing => {
                self.show_stage(ui, visit, cx.acquisition.primary.as_ref(), has_gamepad)
            }
            _ => self.show_task(ui, cx),
        };
        let (Some(command), Some(visit)) = (command, &mut cx.visit.0) else { return Go::Stay };
        self.live = true;
        match command {
            Command::Proceed => {
                // The simulated player steers simulated arms only; direct input is always a person's.
                if visit.activities.front().is_some_and(|activity| !activity.uses_emg()) {
                    cx.world.remove_resource::<Autopilot>();
                    visit.simulated_player = false;
                }
                visit.proceed(cx.acquisition);
            }
            Command::Redo(gestures) => {
                self.redone = true;
                visit.redo(gestures);
            }
            Command::End(ending) => visit.end_task(ending),
            Command::Skip => visit.skip_task(cx.acquisition),
            Command::PlayAgain => {
                self.first_activity.iter_mut().for_each(|activity| activity.seed += 1);
                visit.activities = self.first_activity.iter().cloned().collect();
                visit.proceed(cx.acquisition);
            }
            Command::Leave => return self.leave(cx),
        }
        Go::Stay
    }
}
