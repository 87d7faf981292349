//! Defining a programme without editing a file.

use bevy_egui::egui::{self, Ui};

use super::plan_form;
use crate::gui::navigation::Go;
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::store::{DataDir, Programme};
use crate::task::TaskPlan;
use crate::ui::widgets::{self, choice, field, text_box};

pub struct ProgrammeEditor {
    data: DataDir,
    programme: Programme,
    levels_folder: String,
}

impl ProgrammeEditor {
    pub fn copy_of(data: DataDir, original: &Programme) -> Self {
        let levels_folder =
            original.levels.as_ref().map(|folder| folder.display().to_string()).unwrap_or_default();
        Self {
            data,
            programme: Programme { name: format!("{} (copy)", original.name), ..original.clone() },
            levels_folder,
        }
    }

    fn show_whole(&mut self, ui: &mut Ui) {
        let programme = &mut self.programme;
        field(ui, "Name", |ui| text_box(ui, &mut programme.name, ""));
        field(ui, "Description", |ui| text_box(ui, &mut programme.description, ""));
        field(ui, "Schedule", |ui| {
            ui.add(egui::DragValue::new(&mut programme.days).range(1..=365).speed(0.1).suffix(" days"));
            ui.add(
                egui::DragValue::new(&mut programme.rest_s)
                    .range(0.0..=1800.0)
                    .max_decimals(0)
                    .suffix(" s of rest between tasks"),
            );
            ui.add(egui::DragValue::new(&mut programme.seed).prefix("seed "));
        });
        field(ui, "Difficulty", |ui| {
            choice(
                ui,
                &mut programme.study,
                [(true, "Fixed, for a study"), (false, "As the therapist fits it")],
            )
        });
        field(ui, "Coaching", |ui| choice(ui, &mut programme.coaching, [(false, "Hidden"), (true, "Shown")]));
        field(ui, "Games look", |ui| {
            choice(ui, &mut programme.decoration, [(false, "Plain"), (true, "Decorated, with music")])
        });
        field(ui, "Levels", |ui| {
            text_box(ui, &mut self.levels_folder, "the usual ones, or a folder of level files")
        });
        let named = programme.outcomes().into_iter().map(|(key, task, measure)| {
            (Some(key), format!("{}: {}", task.title(), measure.name.text().to_lowercase()))
        });
        let outcomes = Vec::from_iter([(None, "None".to_owned())].into_iter().chain(named));
        if programme.primary().is_none() {
            programme.primary_outcome = None;
        }
        field(ui, "Primary outcome", |ui| {
            widgets::drop_down(ui, "primary", &mut programme.primary_outcome, &outcomes)
        });
    }
}

fn show_days(ui: &mut Ui, task: &mut TaskPlan, days: u32) {
    let mut chosen: Vec<u32> = (1..=days).filter(|&day| task.is_on(day)).collect();
    field(ui, "On days", |ui| {
        widgets::choices(ui, &mut chosen, (1..=days).map(|day| (day, day.to_string())))
    });
    chosen.sort_unstable();
    // Days beyond a shortened programme are kept, so that they are reported instead of becoming every day.
    if !chosen.is_empty() {
        task.days = if chosen.len() == days as usize { Vec::new() } else { chosen };
    }
}

impl Screen for ProgrammeEditor {
    fn title(&self) -> String {
        "New programme".into()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let (go, save) = page_with_action(ui, "New programme", Some("Save"), |ui, _| {
            widgets::card(ui, "", |ui| self.show_whole(ui));
            let (days, mut number) = (self.programme.days, 0);
            self.programme.tasks.retain_mut(|task| {
                number += 1;
                let shown = ui.push_id(number, |ui| {
                    widgets::card(ui, &format!("Task {number}"), |ui| {
                        plan_form::show(ui, task, true);
                        show_days(ui, task, days);
                        ui.checkbox(
                            &mut task.same_targets,
                            "The same cherries or targets on each of its days",
                        );
                        ui.checkbox(&mut task.practice_only, "Only for practice, so not analysed");
                        widgets::hint(ui, "Several inputs are played in counterbalanced order.");
                        !ui.button("Remove this task").clicked()
                    })
                });
                shown.inner
            });
            if ui.button("+ Add a task").clicked() {
                self.programme.tasks.push(TaskPlan::default());
            }
        });
        if !save {
            return go;
        }
        self.programme.levels =
            Some(self.levels_folder.trim()).filter(|folder| !folder.is_empty()).map(Into::into);
        let saved =
            self.data.levels_of(&self.programme).and_then(|_| self.data.add_programme(&self.programme));
        cx.attempt(saved).map_or(Go::Stay, |_| Go::Back)
    }
}
