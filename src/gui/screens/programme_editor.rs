//! Defining a programme without editing a file.

use bevy_egui::egui::{self, Ui};

use super::plan_form;
use crate::gui::navigation::Go;
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::language::{Language, stored, tr};
use crate::store::{DataDir, Programme};
use crate::task::TaskPlan;
use crate::ui::widgets::{self, choice, field, text_box};

pub struct ProgrammeEditor {
    data: DataDir,
    programme: Programme,
    /// The original's, as its file has it. It is edited in translation, and kept if that is not changed.
    description: String,
    levels_folder: String,
}

impl ProgrammeEditor {
    pub fn copy_of(data: DataDir, original: &Programme) -> Self {
        let levels_folder =
            original.levels.as_ref().map(|folder| folder.display().to_string()).unwrap_or_default();
        Self {
            data,
            programme: Programme {
                name: tr!("programme-editor-copy", name = stored(&original.name)),
                description: stored(&original.description).to_owned(),
                ..original.clone()
            },
            description: original.description.clone(),
            levels_folder,
        }
    }

    fn show_whole(&mut self, ui: &mut Ui) {
        let programme = &mut self.programme;
        field(ui, tr!("programme-editor-name"), |ui| text_box(ui, &mut programme.name, ""));
        field(ui, tr!("programme-editor-description"), |ui| text_box(ui, &mut programme.description, ""));
        field(ui, tr!("programme-editor-schedule"), |ui| {
            let days = format!(" {}", tr!("programme-editor-days-unit", count = programme.days));
            ui.add(egui::DragValue::new(&mut programme.days).range(1..=365).speed(0.1).suffix(days));
            ui.add(
                egui::DragValue::new(&mut programme.rest_s)
                    .range(0.0..=1800.0)
                    .max_decimals(0)
                    .suffix(format!(" {}", tr!("programme-editor-rest-unit"))),
            );
            ui.add(
                egui::DragValue::new(&mut programme.seed)
                    .prefix(format!("{} ", tr!("programme-editor-seed"))),
            );
        });
        field(ui, tr!("programme-editor-difficulty"), |ui| {
            choice(
                ui,
                &mut programme.study,
                [(true, tr!("programme-editor-fixed")), (false, tr!("programme-editor-fitted"))],
            )
        });
        field(ui, tr!("programme-editor-coaching"), |ui| {
            choice(
                ui,
                &mut programme.coaching,
                [(false, tr!("programme-editor-hidden")), (true, tr!("programme-editor-shown"))],
            )
        });
        field(ui, tr!("programme-editor-look"), |ui| {
            choice(
                ui,
                &mut programme.decoration,
                [(false, tr!("programme-editor-plain")), (true, tr!("programme-editor-decorated"))],
            )
        });
        field(ui, tr!("programme-editor-levels"), |ui| {
            text_box(ui, &mut self.levels_folder, tr!("programme-editor-levels-example"))
        });
        let named = programme.outcomes().into_iter().map(|(key, task, measure)| {
            let name = measure.name.to_string();
            // German nouns keep their capitals.
            let name = if Language::current() == Language::German { name } else { name.to_lowercase() };
            (Some(key), tr!("programme-editor-outcome", task = task.title(), measure = name))
        });
        let outcomes =
            Vec::from_iter([(None, tr!("programme-editor-no-outcome").to_owned())].into_iter().chain(named));
        if programme.primary().is_none() {
            programme.primary_outcome = None;
        }
        field(ui, tr!("programme-editor-primary-outcome"), |ui| {
            widgets::drop_down(ui, "primary", &mut programme.primary_outcome, &outcomes)
        });
    }
}

fn show_days(ui: &mut Ui, task: &mut TaskPlan, days: u32) {
    let mut chosen: Vec<u32> = (1..=days).filter(|&day| task.is_on(day)).collect();
    field(ui, tr!("programme-editor-on-days"), |ui| {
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
        tr!("programme-editor-title").into()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let (go, save) = page_with_action(ui, tr!("programme-editor-title"), Some(tr!("save")), |ui, _| {
            widgets::card(ui, "", |ui| self.show_whole(ui));
            let (days, mut number) = (self.programme.days, 0);
            self.programme.tasks.retain_mut(|task| {
                number += 1;
                let shown = ui.push_id(number, |ui| {
                    widgets::card(ui, &tr!("programme-editor-task", number = number), |ui| {
                        plan_form::show(ui, task, true);
                        show_days(ui, task, days);
                        ui.checkbox(&mut task.same_targets, tr!("programme-editor-same-targets"));
                        ui.checkbox(&mut task.practice_only, tr!("programme-editor-practice-only"));
                        widgets::hint(ui, tr!("programme-editor-counterbalanced"));
                        !ui.button(tr!("programme-editor-remove-task")).clicked()
                    })
                });
                shown.inner
            });
            if ui.button(tr!("programme-editor-add-task")).clicked() {
                self.programme.tasks.push(TaskPlan::default());
            }
        });
        if !save {
            return go;
        }
        self.programme.levels =
            Some(self.levels_folder.trim()).filter(|folder| !folder.is_empty()).map(Into::into);
        let mut programme = self.programme.clone();
        if programme.description == stored(&self.description) {
            programme.description.clone_from(&self.description);
        }
        let saved = self.data.levels_of(&programme).and_then(|_| self.data.add_programme(&programme));
        cx.attempt(saved).map_or(Go::Stay, |_| Go::Back)
    }
}
