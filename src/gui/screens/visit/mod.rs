//! Leads through a visit's stages. In a programme each goes on by itself, since one arm is in the band.

mod briefing;
mod choice;
mod command;
mod review;
mod stages;
mod thresholds;

use std::mem::{Discriminant, discriminant};

use bevy::input::gamepad::Gamepad;
use bevy_egui::egui::{Key, Ui};

use self::command::Command;
use self::stages::Stages;
use crate::device::SourceSpec;
use crate::engine::{Activity, Autopilot, Stage, Visit};
use crate::gui::navigation::{Go, Manner, Route};
use crate::gui::play::PlayView;
use crate::gui::screen::{Context, Screen};
use crate::language::tr;
use crate::store::{Ending, Pause};
use crate::task::View;
use crate::ui::art::Place;
use crate::ui::scene::Shade;
use crate::ui::sound::Sound;
use crate::ui::transition::Transition;
use crate::ui::widgets;

pub struct VisitScreen {
    /// Until the screen is reached, and the visit handed to the engine.
    waiting: Option<Visit>,
    first_activity: Option<Activity>,
    stage: Option<Discriminant<Stage>>,
    stages: Stages,
    play: PlayView,
    /// Whether thresholds have been changed and not yet saved.
    is_tuned: bool,
    /// The game that was marked in the last frame, while one is being chosen.
    marked: Option<usize>,
}

impl VisitScreen {
    pub fn new(visit: Visit, manner: Manner) -> Self {
        Self {
            first_activity: visit.activities.front().cloned(),
            waiting: Some(visit),
            stage: None,
            stages: Stages::new(manner),
            play: PlayView::default(),
            is_tuned: false,
            marked: None,
        }
    }

    /// None for a test, which stays plain, and where decoration is off.
    fn place(&self, visit: &Visit, cx: &Context) -> Option<&'static Place> {
        let manner = &self.stages.manner;
        let is_game = match &visit.stage {
            Stage::Results(_) => visit.journal.played.last()?.summary.score.game.is_some(),
            Stage::Calibrating if manner.is_study => false,
            _ => visit.activities.front()?.kind.is_game(),
        };
        let day = if matches!(visit.stage, Stage::Playing) { manner.backdrop() } else { manner.place_of_day };
        day.filter(|_| is_game && cx.shared.settings.decoration).map(Place::of_day)
    }

    fn play_view(&self, visit: &Visit, cx: &Context) -> PlayView {
        let manner = &self.stages.manner;
        let is_first_of_its_kind = visit.activities.front().is_some_and(|game| {
            game.kind.is_game()
                && game.uses_emg()
                && visit.journal.games().all(|(played, _)| played.info.task.kind() != game.task.kind())
        });
        PlayView::new(self.place(visit, cx), is_first_of_its_kind && !manner.is_study && !manner.is_quick)
    }

    fn show_task(&mut self, ui: &mut Ui, cx: &mut Context) -> Option<Command> {
        self.play.show(ui, cx);
        let session = cx.visit.session_mut()?;
        let calibrating = session.info.is_calibration();
        session.user_paused ^= ui.input(|input| input.key_pressed(Key::Escape));
        self.stages.title = if session.task().view() == View::Relax {
            tr!("visit-relax")
        } else {
            session.info.task.kind().title()
        }
        .into();
        self.stages.live = true;
        let pause = session.pause()?;
        self.stages.title =
            [tr!("visit-paused"), tr!("visit-signal-lost"), tr!("visit-cannot-save")][pause as usize].into();
        let mut command = None;
        widgets::dialog(ui.ctx(), "pause", |ui| {
            ui.heading(&self.stages.title);
            if let Some(error) = &session.trouble {
                widgets::trouble(ui, error);
            }
            if pause != Pause::User {
                ui.label(tr!("visit-nothing-lost"));
            }
            ui.horizontal_wrapped(|ui| {
                if pause == Pause::User && widgets::default_button(ui, tr!("visit-carry-on")) {
                    session.user_paused = false;
                }
                if !calibrating
                    && self.stages.manner.programme.is_some()
                    && ui.button(tr!("visit-skip-this-task")).clicked()
                {
                    command = Some(Command::End(Ending::Skipped));
                }
                let scores_now = !calibrating && self.stages.manner.programme.is_none();
                if ui
                    .button(if scores_now {
                        tr!("visit-stop-for-results")
                    } else {
                        tr!("visit-finish-later")
                    })
                    .clicked()
                {
                    command = Some(if scores_now { Command::End(Ending::Stopped) } else { Command::Leave });
                }
            });
        });
        command
    }

    fn leave(&mut self, cx: &mut Context) -> Go {
        cx.world.remove_resource::<Autopilot>();
        match (cx.visit.0.take(), self.stages.manner.programme.take()) {
            (Some(visit), Some(programme)) if visit.activities.is_empty() => {
                Go::Replace(Route::DaySummary(Box::new(visit), programme))
            }
            _ => Go::Back,
        }
    }
}

impl Screen for VisitScreen {
    fn title(&self) -> String {
        self.stages.title.clone()
    }

    fn is_live(&self) -> bool {
        self.stages.live
    }

    fn enter(&mut self, cx: &mut Context) {
        cx.visit.0 = self.waiting.take();
        let Some(visit) = &mut cx.visit.0 else { return };

        self.stages.manner.is_quick &= cx.shared.source == Some(SourceSpec::Sim);
        if self.stages.manner.is_quick {
            visit.use_steady_arm(cx.acquisition);
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let Some(visit) = cx.visit.0.as_ref().filter(|visit| !matches!(visit.stage, Stage::Done)) else {
            return self.leave(cx);
        };
        let (stage, playing) =
            (discriminant(&visit.stage), matches!(visit.stage, Stage::Calibrating | Stage::Playing));
        if self.stage.replace(stage) != Some(stage) {
            let finished = matches!(visit.stage, Stage::Results(_));
            self.play = self.play_view(visit, cx);
            let is_lively = playing && self.place(visit, cx).is_some() && !cx.shared.settings.reduced_motion;
            if is_lively { Transition::Iris } else { Transition::Fade }.begin(ui.ctx());
            self.stages.begin_stage();
            ui.memory_mut(|memory| memory.focused().into_iter().for_each(|id| memory.surrender_focus(id)));
            if finished {
                cx.play(Sound::Finish);
            }
            ui.ctx().request_repaint();
        }
        self.stages.advance(f64::from(ui.input(|input| input.unstable_dt).min(0.25)));
        let has_gamepad = !playing && cx.world.query::<&Gamepad>().iter(cx.world).next().is_some();
        let place = cx.visit.0.as_ref().and_then(|visit| self.place(visit, cx));
        cx.show_place(place, Shade::Menu);
        let command = match &cx.visit.0 {
            Some(visit) if self.stages.manner.is_quick && matches!(visit.stage, Stage::Briefing(_)) => {
                Some(Command::Proceed)
            }
            Some(visit) if !playing => {
                self.stages.show_stage(ui, visit, cx.acquisition.primary.as_ref(), has_gamepad)
            }
            _ => self.show_task(ui, cx),
        };
        let marked = cx.visit.0.as_ref().and_then(|visit| {
            if let Stage::Choosing(choice) = &visit.stage { Some(choice.marked) } else { None }
        });
        if std::mem::replace(&mut self.marked, marked).zip(marked).is_some_and(|(before, now)| before != now)
        {
            cx.play(Sound::Choose);
        }
        let (Some(command), Some(visit)) = (command, &mut cx.visit.0) else { return Go::Stay };
        visit.presentation = Some(cx.shared.settings.presentation(self.stages.manner.backdrop()));
        self.stages.live = true;
        // Thresholds are saved on leaving their screen, and not at every step of a drag.
        let was_tuned = std::mem::replace(&mut self.is_tuned, matches!(command, Command::Tune(_)));
        let mut outcome = if was_tuned && !self.is_tuned { visit.keep_fitting() } else { Ok(()) };
        match command {
            Command::Proceed => {
                // The simulated player steers simulated arms only; direct input is always a person's.
                if visit.activities.front().is_some_and(|activity| !activity.uses_emg()) {
                    cx.world.remove_resource::<Autopilot>();
                    visit.simulated_player = false;
                }
                visit.proceed(cx.acquisition);
            }
            Command::Choose(index) => {
                visit.mark_game(index);
                visit.proceed(cx.acquisition);
            }
            Command::Mark(index) => visit.mark_game(index),
            Command::FollowAdvice => visit.follow_advice(cx.acquisition),
            Command::PlayAnyway => visit.play_anyway(cx.acquisition),
            Command::Redo(gestures) => visit.redo(gestures),
            Command::PlayWithout(gestures) => {
                visit.play_without(gestures, true, cx.acquisition);
                outcome = visit.keep_fitting();
            }
            Command::Swap { old, new } => {
                visit.swap(old, new);
                outcome = visit.keep_fitting();
            }
            Command::Tune(tuning) => outcome = visit.tune(tuning, cx.acquisition),
            Command::CalibrateAgain => visit.calibrate_again(),
            Command::End(ending) => visit.end_task(ending),
            Command::Skip => visit.skip_task(cx.acquisition),
            Command::PlayAgain => {
                self.first_activity.iter_mut().for_each(|activity| activity.seed += 1);
                self.stages.manner.place_of_day.iter_mut().for_each(|day| *day += 1);
                visit.activities = self.first_activity.iter().cloned().collect();
                visit.proceed(cx.acquisition);
            }
            Command::Leave => {
                cx.attempt(outcome);
                return self.leave(cx);
            }
        }
        cx.attempt(outcome);
        Go::Stay
    }
}
