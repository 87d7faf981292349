//! The screens between tasks: briefings, the calibration's review, results and waits.

use bevy_egui::egui::{self, Align, Key, Layout, Ui, vec2};

use super::briefing::{show_briefing, show_departure, show_gestures};
use super::choice::show_choice;
use super::command::Command;
use super::review::show_review;
use crate::engine::{Activity, Feed, NextStep, Stage, Visit};
use crate::error::Error;
use crate::gui::navigation::Manner;
use crate::gui::results::ResultsView;
use crate::language::{fault, tr};
use crate::task::{Input, TaskKind};
use crate::tasks::parts::Viewer;
use crate::ui::fit::fitted_label;
use crate::ui::theme::TEXT;
use crate::ui::{widgets, words};

const READING_S: f64 = 8.0;
/// How long a hands-free visit waits for each gesture to be tried.
const TRY_OUT_S: f64 = 20.0;
const FATIGUE_REST_S: f64 = 60.0;

/// What the stages between tasks remember.
pub struct Stages {
    pub manner: Manner,
    pub title: String,
    /// Whether the screen changes by itself.
    pub live: bool,
    /// Seconds in this stage; none once the user has asked it to wait.
    waited_s: Option<f64>,
    /// Whether leaving now leaves part of a programme's day for later.
    resumable: bool,
    was_trying: bool,
    is_told_to_wait: bool,
    results: ResultsView,
}

impl Stages {
    pub fn new(manner: Manner) -> Self {
        Self {
            manner,
            title: String::new(),
            live: true,

            waited_s: None,
            resumable: false,
            was_trying: false,
            is_told_to_wait: false,
            results: ResultsView::default(),
        }
    }

    pub fn begin_stage(&mut self) {
        self.was_trying = false;
        self.is_told_to_wait = false;
        self.results = ResultsView::default();
        self.waited_s = self.manner.programme.as_ref().map(|_| 0.0);
    }

    pub fn advance(&mut self, elapsed_s: f64) {
        self.waited_s = self.waited_s.map(|waited_s| waited_s + elapsed_s);
        self.live = self.waited_s.is_some() || self.results.is_moving();
    }

    /// A stage's heading and main button, which a programme presses by itself after `patience_s`.
    fn head(&mut self, ui: &mut Ui, button: &str, patience_s: f64, marks: (bool, bool)) -> Option<Command> {
        let left_s = self.waited_s.map(|waited_s| patience_s - waited_s);
        let mut command = left_s.is_some_and(|left_s| left_s <= 0.0).then_some(Command::Proceed);
        widgets::bar(ui, |ui| {
            if widgets::primary(
                ui,
                &left_s.map_or(button.into(), |left_s| {
                    tr!("visit-countdown", action = button, seconds = left_s.max(0.0).ceil())
                }),
            ) {
                command = Some(Command::Proceed);
            }
            if left_s.is_some() && ui.button(tr!("visit-wait")).clicked() {
                self.waited_s = None;
            }
            let leave = if self.resumable { tr!("visit-finish-later") } else { tr!("visit-finish") };
            if ui.button(leave).clicked() || widgets::shortcut(ui, Key::Escape) {
                command = Some(Command::Leave);
            }
            widgets::provenance(ui, marks.0, marks.1);
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                fitted_label(ui, &self.title, egui::TextStyle::Heading, ui.visuals().text_color())
            });
        });
        command
    }

    /// Whoever reaches for a control below the heading must not have the screen taken from under them.
    fn wait_if_touched(&mut self, ui: &Ui) {
        if ui.input(|input| input.pointer.any_pressed() || input.key_pressed(Key::Tab)) {
            self.waited_s = None;
        }
    }

    /// Says what stands in the way. A programme can go on without the task, or it would never get further.
    fn show_obstacle(&self, ui: &mut Ui, error: &Error, activity: Option<&Activity>) -> Option<Command> {
        let skipped = widgets::card(ui, "", |ui| {
            widgets::trouble(ui, error);
            let Some(activity) = activity.filter(|_| self.resumable) else { return false };
            ui.horizontal_wrapped(|ui| {
                let clicked =
                    ui.button(tr!("visit-skip-task", task = activity.task.kind().title())).clicked();
                widgets::hint(ui, tr!("visit-skip-hint"));
                clicked
            })
            .inner
        });
        skipped.then_some(Command::Skip)
    }

    pub(super) fn show_stage(
        &mut self,
        ui: &mut Ui,
        visit: &Visit,
        feed: Option<&Feed>,
        has_gamepad: bool,
    ) -> Option<Command> {
        let activity = visit.activities.front();
        self.resumable = activity.is_some() && self.manner.programme.is_some();
        let simulated = feed.is_some_and(Feed::is_simulated) && activity.is_some_and(Activity::uses_emg);
        match &visit.stage {
            Stage::CalibrationBriefing(settings) => {
                self.title = tr!("visit-teach-gestures").into();
                let command = self.head(ui, tr!("visit-start"), READING_S, (simulated, false));
                let aim = TaskKind::CALIBRATION.aim();
                ui.label(tr!(
                    "visit-calibration-takes",
                    aim = aim,
                    duration = words::duration(settings.duration_s())
                ));
                let singles = settings.gestures.iter().filter(|gesture| !gesture.is_compound());
                show_departure(ui, activity?);
                show_gestures(
                    ui,
                    singles.map(|gesture| (words::gesture_name(gesture), gesture.clone())).collect(),
                    visit.arm,
                    None,
                );
                if simulated {
                    widgets::hint(ui, tr!("visit-simulated-arm"));
                }
                command
            }
            Stage::Review(review) => {
                self.title = tr!("visit-calibration-results").into();
                // In free play somebody is at the keys to judge a calibration that will do, or a simulated arm's.
                let is_led = self.manner.programme.is_some() || !(review.unusable.is_empty() || simulated);
                let (button, main) = match &review.next {
                    NextStep::Redo(_) if is_led => (tr!("visit-redo"), Command::FollowAdvice),
                    NextStep::PlayWithout(_)
                        if review.unusable.len() == activity?.control.mapping.0.len() =>
                    {
                        // A loose band must not use up a day by itself.
                        self.waited_s = None;
                        (tr!("visit-leave-it-out"), Command::FollowAdvice)
                    }
                    NextStep::PlayWithout(_) => (tr!("visit-go-without"), Command::FollowAdvice),
                    _ => (tr!("visit-continue"), Command::PlayAnyway),
                };
                let patience_s = if review.is_poor { 2.0 * READING_S } else { READING_S };
                let command = self.head(ui, button, patience_s, (simulated, false));
                let command =
                    command.map(|command| if matches!(command, Command::Proceed) { main } else { command });
                self.wait_if_touched(ui);
                show_review(ui, review, visit).or(command)
            }
            Stage::Choosing(choice) => {
                (self.title, self.live) = (tr!("visit-choose-game").into(), true);
                // The choice keeps its own time, in free play too.
                self.waited_s = (!self.is_told_to_wait).then_some(0.0);
                let button = choice.games[choice.marked].task.kind().title();
                let command = self.head(ui, button, choice.left_s(), (simulated, false));
                self.is_told_to_wait = self.waited_s.is_none();
                show_choice(ui, choice, visit.try_out.as_ref()).or(command)
            }
            Stage::Briefing(_) => {
                let activity = activity?;
                self.title = tr!("visit-next-task", task = activity.task.kind().title());
                let lacks_gamepad =
                    !has_gamepad && activity.slots.iter().any(|slot| slot.input == Input::Gamepad);
                if lacks_gamepad {
                    self.waited_s = self.waited_s.map(|_| 0.0);
                }
                let is_trying = visit
                    .try_out
                    .as_ref()
                    .is_some_and(|try_out| try_out.follows_calibration && !try_out.has_all_worked());
                // The last gesture to work does not start the game at once.
                if std::mem::replace(&mut self.was_trying, is_trying) && !is_trying {
                    self.waited_s = self.waited_s.map(|waited_s| waited_s.min(READING_S / 2.0));
                }
                let mut command = self.head(
                    ui,
                    tr!("visit-start"),
                    if is_trying { TRY_OUT_S } else { READING_S },
                    (simulated, activity.adapted),
                );
                if lacks_gamepad {
                    let error = fault!("visit-no-gamepad");
                    command = self.show_obstacle(ui, &error, Some(activity)).or(command);
                }
                if visit.try_out.is_some() {
                    self.live = true;
                    self.wait_if_touched(ui);
                }
                let mut chosen = None;
                widgets::scrolling(ui, |ui| {
                    chosen = show_briefing(ui, activity, visit.arm, visit.try_out.as_ref())
                });
                chosen.or(command)
            }
            Stage::Results(log) => {
                let played = visit.journal.played.last()?;
                self.title = tr!("visit-task-results", task = log.info.task.kind().title());
                let rest_s =
                    self.manner.programme.as_ref().map_or(0.0, |programme| programme.rest_s).max(READING_S);
                let (button, patience_s) = match (&self.manner.programme, activity) {
                    (None, _) => (tr!("visit-play-again"), 0.0),
                    (_, None) => (tr!("visit-summary"), rest_s.min(2.0 * READING_S)),
                    _ if log.rest_suggested => (tr!("visit-longer-rest"), rest_s + FATIGUE_REST_S),
                    _ => (tr!("visit-rest"), rest_s),
                };
                let command = self.head(ui, button, patience_s, (log.info.simulated, log.info.adapted));
                let viewer = Viewer {
                    coaching: self.manner.coaching,
                    best_before: visit.journal.best_besides(played),
                };
                widgets::scrolling(ui, |ui| self.results.show(ui, log, &played.summary, &viewer));
                command.map(|command| {
                    if matches!(command, Command::Proceed) && self.manner.programme.is_none() {
                        Command::PlayAgain
                    } else {
                        command
                    }
                })
            }
            Stage::Failed(error) => {
                (self.title, self.waited_s) = (tr!("visit-went-wrong").into(), None);
                let command = self.head(ui, tr!("visit-try-again"), 0.0, (false, false));
                self.show_obstacle(ui, error, activity).or(command)
            }
            Stage::Checking(job) => {
                self.show_wait(ui, tr!("visit-checking"), |ui| widgets::progress_bar(ui, job.fraction()))
            }
            Stage::Training(job) => {
                self.show_wait(ui, tr!("visit-learning"), |ui| widgets::progress_bar(ui, job.fraction()))
            }
            Stage::Scoring(_) => self.show_wait(ui, tr!("visit-scoring"), |_| {}),
            _ => self.show_wait(ui, tr!("visit-getting-ready"), |ui| {
                feed.and_then(Feed::trouble).iter().for_each(|error| widgets::trouble(ui, error))
            }),
        }
    }

    fn show_wait(&mut self, ui: &mut Ui, title: &str, detail: impl FnOnce(&mut Ui)) -> Option<Command> {
        (self.title, self.live) = (title.into(), true);
        let mut ui = ui.new_child(
            egui::UiBuilder::new()
                .max_rect(egui::Rect::from_center_size(ui.max_rect().center(), vec2(520.0, 170.0))),
        );
        let cancelled = widgets::card(&mut ui, "", |ui| {
            widgets::strong(ui, &format!("{title}…"), 24.0, TEXT);
            detail(ui);
            ui.button(tr!("cancel")).clicked()
        });
        cancelled.then_some(Command::Leave)
    }
}
