//! The screens between tasks: briefings, the calibration's review, results and waits.

use bevy_egui::egui::{self, Align, Key, Layout, Ui, vec2};

use super::briefing::{show_briefing, show_gestures};
use crate::analysis::CalibrationQuality;
use crate::engine::{Activity, Feed, Stage, Visit};
use crate::error::Error;
use crate::gui::navigation::Manner;
use crate::gui::results::ResultsView;
use crate::signal::{Arm, Gesture};
use crate::store::Ending;
use crate::task::{Input, TaskKind};
use crate::tasks::calibration::show_quality;
use crate::tasks::parts::Viewer;
use crate::ui::theme::{GOOD, TEXT, WARN};
use crate::ui::{widgets, words};

const READING_S: f64 = 8.0;
/// Below either of these a hands-free visit redoes the confused gestures once, unasked.
const PLAYABLE_ACCURACY: f64 = 0.8;
const PLAYABLE_RECALL: f64 = 0.5;
const FATIGUE_REST_S: f64 = 60.0;

/// A good average can hide one gesture that does not work at all.
fn is_playable(accuracy: f64, mut recalls: impl Iterator<Item = f64>) -> bool {
    accuracy >= PLAYABLE_ACCURACY && recalls.all(|recall| recall >= PLAYABLE_RECALL)
}

pub enum Command {
    Proceed,
    Redo(Vec<Gesture>),
    End(Ending),
    /// Passes over a task that has not begun.
    Skip,
    PlayAgain,
    Leave,
}

/// What the stages between tasks remember.
pub struct Stages {
    pub manner: Manner,
    pub title: String,
    /// Whether the screen changes by itself.
    pub live: bool,
    /// Whether the calibration has been redone in this visit.
    pub redone: bool,
    /// Seconds in this stage; none once the user has asked it to wait.
    waited_s: Option<f64>,
    /// Whether leaving now leaves part of a programme's day for later.
    resumable: bool,
    results: ResultsView,
}

impl Stages {
    pub fn new(manner: Manner) -> Self {
        Self {
            manner,
            title: String::new(),
            live: true,
            redone: false,
            waited_s: None,
            resumable: false,
            results: ResultsView::default(),
        }
    }

    pub fn begin_stage(&mut self) {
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
                &left_s.map_or(button.into(), |left_s| format!("{button} in {}", left_s.max(0.0).ceil())),
            ) {
                command = Some(Command::Proceed);
            }
            if left_s.is_some() && ui.button("Wait").clicked() {
                self.waited_s = None;
            }
            let leave = if self.resumable { "Finish later" } else { "Finish" };
            if ui.button(leave).clicked() || widgets::shortcut(ui, Key::Escape) {
                command = Some(Command::Leave);
            }
            widgets::provenance(ui, marks.0, marks.1);
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(egui::Label::new(egui::RichText::new(&self.title).heading()).truncate())
            });
        });
        command
    }

    /// Says what stands in the way. A programme can go on without the task, or it would never get further.
    fn show_obstacle(&self, ui: &mut Ui, error: &Error, activity: Option<&Activity>) -> Option<Command> {
        let skipped = widgets::card(ui, "", |ui| {
            widgets::trouble(ui, error);
            let Some(activity) = activity.filter(|_| self.resumable) else { return false };
            ui.horizontal_wrapped(|ui| {
                let clicked = ui.button(format!("Skip {}", activity.task.kind().title())).clicked();
                widgets::hint(ui, "The day goes on without this task, and the log says so.");
                clicked
            })
            .inner
        });
        skipped.then_some(Command::Skip)
    }

    fn show_review(
        &mut self,
        ui: &mut Ui,
        quality: &CalibrationQuality,
        arm: Arm,
        simulated: bool,
    ) -> Option<Command> {
        let (evaluation, pairs) = (&quality.evaluation, quality.evaluation.confused_pairs());
        let cued = || {
            evaluation
                .gestures
                .iter()
                .filter(|score| score.recall.is_some())
                .map(|score| score.gesture.clone())
        };
        let confused: Vec<_> =
            cued().filter(|gesture| pairs.iter().any(|(a, b)| a == gesture || b == gesture)).collect();
        let poor =
            !is_playable(evaluation.accuracy, evaluation.gestures.iter().filter_map(|score| score.recall));
        let redo_unasked = poor && !self.redone && !confused.is_empty() && self.waited_s.is_some();
        let mut command = match self.head(
            ui,
            if redo_unasked { "Redo" } else { "Continue" },
            READING_S,
            (simulated, false),
        ) {
            Some(Command::Proceed) if redo_unasked => Some(Command::Redo(confused.clone())),
            other => other,
        };
        widgets::scrolling(ui, |ui| {
            let verdict = if poor { "Steering will be hard like this" } else { "Ready to play" };
            widgets::strong(
                ui,
                &format!("{verdict}: {} recognised", words::percent(Some(evaluation.accuracy))),
                20.0,
                if poor { WARN } else { GOOD },
            );
            ui.horizontal_wrapped(|ui| {
                if !confused.is_empty() {
                    let named: Vec<_> = pairs.iter().take(3).map(|(a, b)| format!("{a} with {b}")).collect();
                    ui.label(format!("Sometimes confused: {}.", named.join("; ")));
                    if ui.button("Redo just those").clicked() {
                        command = Some(Command::Redo(confused));
                    }
                }
                if ui.button("Redo all").clicked() {
                    command = Some(Command::Redo(cued().collect()));
                }
            });
            if let Some(gesture) = show_quality(ui, quality, arm, true) {
                command = Some(Command::Redo(vec![gesture]));
            }
        });
        command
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
                self.title = "Teach it your gestures".into();
                let command = self.head(ui, "Start", READING_S, (simulated, false));
                let aim = TaskKind::CALIBRATION.aim();
                ui.label(format!("{aim} It takes {}.", words::duration(settings.duration_s())));
                let singles = settings.gestures.iter().filter(|gesture| !gesture.is_compound());
                show_gestures(
                    ui,
                    singles.map(|gesture| (words::gesture_name(gesture), gesture.clone())).collect(),
                    visit.arm,
                );
                if simulated {
                    widgets::hint(
                        ui,
                        "This arm is simulated, and follows the pictures by itself. In the game, the arrow keys move it.",
                    );
                }
                command
            }
            Stage::Review(quality) => {
                self.title = "Calibration results".into();
                self.show_review(ui, quality, visit.arm, simulated)
            }
            Stage::Briefing(_) => {
                let activity = activity?;
                self.title = format!("Next: {}", activity.task.kind().title());
                let lacks_gamepad =
                    !has_gamepad && activity.slots.iter().any(|slot| slot.input == Input::Gamepad);
                if lacks_gamepad {
                    self.waited_s = self.waited_s.map(|_| 0.0);
                }
                let mut command = self.head(ui, "Start", READING_S, (simulated, activity.adapted));
                if lacks_gamepad {
                    let error = Error::new("no gamepad is connected", "plug one in");
                    command = self.show_obstacle(ui, &error, Some(activity)).or(command);
                }
                show_briefing(ui, activity, visit.arm);
                command
            }
            Stage::Results(log) => {
                let played = visit.journal.played.last()?;
                self.title = format!("{} results", log.info.task.kind().title());
                let rest_s =
                    self.manner.programme.as_ref().map_or(0.0, |programme| programme.rest_s).max(READING_S);
                let (button, patience_s) = match (&self.manner.programme, activity) {
                    (None, _) => ("Play again", 0.0),
                    (_, None) => ("Summary", rest_s.min(2.0 * READING_S)),
                    _ if log.rest_suggested => ("Longer rest: next", rest_s + FATIGUE_REST_S),
                    _ => ("Rest: next", rest_s),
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
                (self.title, self.waited_s) = ("Something went wrong".into(), None);
                let command = self.head(ui, "Try again", 0.0, (false, false));
                self.show_obstacle(ui, error, activity).or(command)
            }
            Stage::Checking(job) => {
                self.show_wait(ui, "Checking your gestures", |ui| widgets::progress_bar(ui, job.fraction()))
            }
            Stage::Training(job) => {
                self.show_wait(ui, "Learning your gestures", |ui| widgets::progress_bar(ui, job.fraction()))
            }
            Stage::Scoring(_) => self.show_wait(ui, "Scoring", |_| {}),
            _ => self.show_wait(ui, "Getting ready", |ui| {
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
            ui.button("Cancel").clicked()
        });
        cancelled.then_some(Command::Leave)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_gesture_that_is_never_recognised_is_not_ready_to_play() {
        assert!(is_playable(0.81, [0.9, 0.6, 0.9].into_iter()));
        assert!(!is_playable(0.81, [1.0, 1.0, 1.0, 1.0, 0.04].into_iter()));
    }
}
