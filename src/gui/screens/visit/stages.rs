//! The screens between tasks: briefings, the calibration's review, results and waits.

use super::briefing::{show_briefing, show_departure, show_gestures};
use super::choice::show_choice;
use super::command::{Command, FittingRight};
use super::review::show_review;
use super::stopping::show_early_stop;
use crate::engine::{NextStep, Recalibration, VisitStage};
use crate::gui::access::Access;
use crate::gui::misfit_cue;
use crate::gui::prelude::*;
use crate::gui::results::ResultsView;
use crate::task_core::TaskKind;
use crate::tasks::parts::Viewer;

const READING_S: f64 = 8.0;
/// How long a programme waits for the person to try each gesture.
const TRY_OUT_S: f64 = 20.0;
/// How long the person has to see to the band before it is calibrated again.
const CHECKING_BAND_S: f64 = 12.0;
/// How long a review waits for somebody to see to the band, before it ends a visit in which no movement showed.
const LAST_CHANCE_S: f64 = 45.0;
const FATIGUE_REST_S: f64 = 60.0;

/// The state of the screens between tasks.
#[derive(Default)]
pub struct StageScreens {
    pub options: VisitOptions,
    pub title: String,
    /// Whether the screen changes by itself.
    pub live: bool,
    /// The seconds spent in this stage. It is none if there is no countdown, or the user has stopped it.
    waited_s: Option<f64>,
    /// Whether leaving now leaves part of a programme's day for later.
    resumable: bool,
    was_trying: bool,
    is_told_to_wait: bool,
    results: ResultsView,
}

impl StageScreens {
    pub fn new(options: VisitOptions) -> Self {
        Self { options, live: true, ..Self::default() }
    }

    /// A calibration that `interrupts_task` goes on by itself in free play too, since the person's hand is busy.
    pub fn begin_stage(&mut self, interrupts_task: bool) {
        self.was_trying = false;
        self.is_told_to_wait = false;
        self.results = ResultsView::default();
        self.waited_s = (interrupts_task || self.options.enrolment.is_some()).then_some(0.0);
    }

    pub fn advance(&mut self, elapsed_s: f64) {
        self.waited_s = self.waited_s.map(|waited_s| waited_s + elapsed_s);
        self.live = self.waited_s.is_some() || self.results.is_moving();
    }

    /// Shows a stage's heading and main button. In a programme the button is pressed automatically after `countdown_s`.
    fn show_heading(
        &mut self,
        ui: &mut Ui,
        button: &str,
        countdown_s: f64,
        marks: (bool, bool),
    ) -> Option<Command> {
        let left_s = self.waited_s.map(|waited_s| countdown_s - waited_s);
        let mut command = left_s.is_some_and(|left_s| left_s <= 0.0).then_some(Command::Proceed);
        widgets::bar(ui, |ui| {
            if widgets::primary(ui, &words::countdown(button, left_s)) {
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
                fitted_label(ui, &self.title, TextStyle::Heading, ui.visuals().text_color())
            });
        });
        command
    }

    /// Any click or Tab stops the countdown, so that the screen does not change while somebody is using it.
    fn wait_if_touched(&mut self, ui: &Ui) {
        if ui.input(|input| input.pointer.any_pressed() || input.key_pressed(Key::Tab)) {
            self.waited_s = None;
        }
    }

    /// Shows why a task cannot begin. A programme offers to skip the task, or its day could never be finished.
    fn show_obstacle(
        &self,
        ui: &mut Ui,
        error: &Error,
        session_plan: Option<&SessionPlan>,
    ) -> Option<Command> {
        let skipped = card(ui, "", |ui| {
            widgets::trouble(ui, error);
            let Some(session_plan) = session_plan.filter(|_| self.resumable) else { return false };
            ui.horizontal_wrapped(|ui| {
                let clicked =
                    ui.button(tr!("visit-skip-task", task = session_plan.task.kind().title())).clicked();
                hint(ui, tr!("visit-skip-hint"));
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
        access: &Access,
    ) -> Option<Command> {
        let session_plan = visit.session_plans.front();
        self.resumable = session_plan.is_some() && self.options.enrolment.is_some();
        let simulated =
            feed.is_some_and(Feed::is_simulated) && session_plan.is_some_and(SessionPlan::uses_emg);
        let right = match access.may_prescribe() || !visit.is_enrolled() {
            true => FittingRight::Granted,
            false if access.has_pin() => FittingRight::BehindPin,
            false => FittingRight::Denied,
        };
        match &visit.stage {
            VisitStage::CalibrationBriefing(settings)
                if let (Some(Recalibration::Misfit(cause)), Some(feed)) = (visit.recalibration(), feed) =>
            {
                self.title = tr!("misfit-check-the-band").into();
                let command = self.show_heading(ui, tr!("visit-start"), CHECKING_BAND_S, (simulated, false));
                let next = tr!("misfit-warm-up-follows", duration = words::duration(settings.duration_s()));
                card(ui, "", |ui| misfit_cue::explain(ui, cause, feed, theme::shrunk(ui, 320.0), &next));
                command
            }
            VisitStage::CalibrationBriefing(settings) => {
                self.title = tr!("visit-teach-gestures").into();
                let command = self.show_heading(ui, tr!("visit-start"), READING_S, (simulated, false));
                let aim = TaskKind::CALIBRATION.aim();
                let duration = words::duration(settings.duration_s());
                ui.label(tr!("visit-calibration-takes", aim = aim, duration = duration));
                let singles = settings.gestures.iter().filter(|gesture| !gesture.is_compound());
                show_departure(ui, session_plan?);
                let named = singles.map(|gesture| (words::gesture_name(gesture), gesture.clone())).collect();
                show_gestures(ui, named, visit.arm, None);
                if simulated {
                    hint(ui, tr!("visit-simulated-arm"));
                }
                command
            }
            VisitStage::Review(review) => {
                self.title = tr!("visit-calibration-results").into();
                // In free play the user decides whether to redo a usable calibration, or any by a simulated arm.
                let follows_advice =
                    self.options.enrolment.is_some() || !(review.unusable.is_empty() || simulated);
                let (button, main) = match &review.next {
                    NextStep::Redo(_) if follows_advice => (tr!("visit-redo"), Command::FollowAdvice),
                    NextStep::Stop => (tr!("check-in-stop"), Command::FollowAdvice),
                    NextStep::PlayWithout(_) => (tr!("visit-go-without"), Command::FollowAdvice),
                    _ => (tr!("visit-continue"), Command::PlayAnyway),
                };
                let countdown_s = match review.next {
                    NextStep::Stop => LAST_CHANCE_S,
                    _ if review.is_poor => 2.0 * READING_S,
                    _ => READING_S,
                };
                let command = self.show_heading(ui, button, countdown_s, (simulated, false));
                let command =
                    command.map(|command| if matches!(command, Command::Proceed) { main } else { command });
                self.wait_if_touched(ui);
                show_review(ui, review, visit, right).or(command)
            }
            VisitStage::Choosing(choice) => {
                (self.title, self.live) = (tr!("visit-choose-game").into(), true);
                // The choice of game has its own countdown, which runs in free play too.
                self.waited_s = (!self.is_told_to_wait).then_some(0.0);
                let button = choice.games[choice.marked].task.kind().title();
                let command = self.show_heading(ui, button, choice.left_s(), (simulated, false));
                self.is_told_to_wait = self.waited_s.is_none();
                show_choice(ui, choice, visit.try_out.as_ref()).or(command)
            }
            // A questionnaire explains itself, and the engine begins it in the next frame.
            VisitStage::Briefing(_) if session_plan.is_some_and(|plan| plan.kind.is_questionnaire()) => {
                self.live = true;
                None
            }
            VisitStage::Briefing(_) => {
                let session_plan = session_plan?;
                self.title = tr!("visit-next-task", task = session_plan.task.kind().title());
                let lacks_gamepad =
                    !has_gamepad && session_plan.slots.iter().any(|slot| slot.input == Input::Gamepad);
                if lacks_gamepad {
                    self.waited_s = self.waited_s.map(|_| 0.0);
                }
                let try_out = visit.try_out.as_ref();
                let is_trying =
                    try_out.is_some_and(|try_out| try_out.follows_calibration && !try_out.has_all_worked());
                // The last gesture to work leaves at least half the usual countdown, so the game does not start at once.
                if std::mem::replace(&mut self.was_trying, is_trying) && !is_trying {
                    self.waited_s = self.waited_s.map(|waited_s| waited_s.min(READING_S / 2.0));
                }
                let countdown_s = if is_trying { TRY_OUT_S } else { READING_S };
                let mut command =
                    self.show_heading(ui, tr!("visit-start"), countdown_s, (simulated, session_plan.adapted));
                if lacks_gamepad {
                    let error = fault!("visit-no-gamepad");
                    command = self.show_obstacle(ui, &error, Some(session_plan)).or(command);
                }
                if try_out.is_some() {
                    self.live = true;
                    self.wait_if_touched(ui);
                }
                let mut chosen = None;
                widgets::scrolling(ui, |ui| {
                    chosen = show_briefing(ui, session_plan, visit.arm, try_out, feed, right)
                });
                chosen.or(command)
            }
            VisitStage::Results(log) => {
                let played = visit.history.played.last()?;
                self.title = tr!("visit-task-results", task = log.info.task.kind().title());
                let rest_s = self
                    .options
                    .enrolment
                    .as_ref()
                    .map_or(0.0, |enrolment| enrolment.programme.rest_s)
                    .max(READING_S);
                let (button, countdown_s) = match (&self.options.enrolment, session_plan) {
                    (None, _) => (tr!("visit-play-again"), 0.0),
                    (_, None) => (tr!("visit-summary"), rest_s.min(2.0 * READING_S)),
                    _ if log.rest_suggested => (tr!("visit-longer-rest"), rest_s + FATIGUE_REST_S),
                    _ => (tr!("visit-rest"), rest_s),
                };
                let command =
                    self.show_heading(ui, button, countdown_s, (log.info.simulated, log.info.adapted));
                let (best_before, is_best) =
                    (visit.history.best_besides(played), visit.history.is_personal_best(played));
                // At home without a PIN, the user is the patient.
                let viewer = Viewer {
                    coaching: self.options.coaching,
                    is_staff: access.may_prescribe(),
                    best_before,
                    is_best,
                };
                self.wait_if_touched(ui);
                // In a study the feedback is part of the method, and must not depend on a press.
                widgets::scrolling(ui, |ui| match self.options.coaching && !self.options.is_study {
                    true => self.results.show_briefly(ui, log, played, &viewer),
                    false => self.results.show(ui, log, &played.summary, &viewer),
                });
                match command {
                    Some(Command::Proceed) if self.options.enrolment.is_none() => Some(Command::PlayAgain),
                    other => other,
                }
            }
            VisitStage::Stopped(reason) => {
                (self.title, self.waited_s) = (tr!("stopped-title").into(), None);
                let (go, is_done) = heading_with_action(ui, &self.title, Some(tr!("day-summary-done")));
                show_early_stop(ui, *reason, visit.arm, visit.is_enrolled());
                (is_done || matches!(go, Go::Back)).then_some(Command::Leave)
            }
            VisitStage::Failed(error) => {
                (self.title, self.waited_s) = (tr!("visit-went-wrong").into(), None);
                let command = self.show_heading(ui, tr!("visit-try-again"), 0.0, (false, false));
                self.show_obstacle(ui, error, session_plan).or(command)
            }
            VisitStage::Checking(job) => {
                self.show_wait(ui, tr!("visit-checking"), |ui| widgets::progress_bar(ui, job.fraction()))
            }
            VisitStage::Training(job) => {
                self.show_wait(ui, tr!("visit-learning"), |ui| widgets::progress_bar(ui, job.fraction()))
            }
            VisitStage::Scoring(_) => self.show_wait(ui, tr!("visit-scoring"), |_| {}),
            _ => self.show_wait(ui, tr!("visit-getting-ready"), |ui| {
                if let Some(error) = feed.and_then(Feed::trouble) {
                    widgets::trouble(ui, &error);
                }
            }),
        }
    }

    fn show_wait(&mut self, ui: &mut Ui, title: &str, detail: impl FnOnce(&mut Ui)) -> Option<Command> {
        (self.title, self.live) = (title.into(), true);
        let rect = Rect::from_center_size(ui.max_rect().center(), vec2(520.0, 170.0));
        let mut ui = ui.new_child(UiBuilder::new().max_rect(rect));
        let cancelled = card(&mut ui, "", |ui| {
            strong(ui, &format!("{title}…"), 24.0, TEXT);
            detail(ui);
            ui.button(tr!("cancel")).clicked() || widgets::shortcut(ui, Key::Escape)
        });
        cancelled.then_some(Command::Leave)
    }
}
