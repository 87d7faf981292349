//! A therapist sets a person's goal, target, limits and schedule.

use jiff::civil::Date;

use super::dose_form;
use super::schedule_form::ScheduleForm;
use crate::gui::prelude::*;
use crate::signal::Mapping;
use crate::store::Site;
use crate::task_core::TOP_RATING;

pub struct PrescriptionScreen {
    /// The subject as they were when the screen was opened.
    opened: Subject,
    enrolment: Enrolment,
    /// The goal and the precautions, as typed.
    texts: [String; 2],
    schedule: ScheduleForm,
    shows_schedule: bool,
}

impl PrescriptionScreen {
    pub fn new(enrolment: Enrolment, history: &PlayHistory, today: Date) -> Self {
        let prescription = &enrolment.subject.prescription;
        Self {
            opened: enrolment.subject.clone(),
            texts: [&prescription.goal, &prescription.precautions]
                .map(|text| text.clone().unwrap_or_default()),
            schedule: ScheduleForm::new(&enrolment, history, today),
            shows_schedule: false,
            enrolment,
        }
    }

    fn show_goal(&mut self, ui: &mut Ui) {
        text_field(ui, tr!("prescription-goal"), &mut self.texts[0], tr!("prescription-goal-example"));
        text_field(
            ui,
            tr!("prescription-precautions"),
            &mut self.texts[1],
            tr!("prescription-precautions-example"),
        );
        ui.checkbox(&mut self.enrolment.subject.prescription.prints_name, tr!("prescription-prints-name"));
    }

    fn show_movements(&mut self, ui: &mut Ui) {
        let Enrolment { subject: Subject { therapy, arm, .. }, programme, .. } = &mut self.enrolment;
        if programme.study {
            return hint(ui, tr!("fitting-same-for-everyone"));
        }
        let mut steering = therapy.mapping_for(&Mapping::wrist(*arm)).singles();
        steering.extend(therapy.not_alone.clone().filter(|gesture| !steering.contains(gesture)));
        let named =
            steering.into_iter().map(|gesture| (Some(gesture.clone()), words::gesture_name(&gesture)));
        let options = Vec::from_iter([(None, "–".to_owned())].into_iter().chain(named));
        field(ui, tr!("prescription-target"), |ui| drop_down(ui, "target", &mut therapy.target, &options));
        field(ui, tr!("prescription-not-alone"), |ui| {
            drop_down(ui, "alone", &mut therapy.not_alone, &options)
        });
        hint(ui, tr!("prescription-movements-hint"));
    }

    fn show_pain(&mut self, ui: &mut Ui) {
        if !self.enrolment.programme.tasks.iter().any(|task| task.kind.is_questionnaire()) {
            return hint(ui, tr!("prescription-pain-not-asked"));
        }
        let limit = &mut self.enrolment.subject.therapy.pain_limit;
        for (name, value) in [
            (tr!("prescription-pain-rise"), &mut limit.rise),
            (tr!("prescription-pain-level"), &mut limit.level),
        ] {
            field(ui, name, |ui| ui.add(egui::Slider::new(value, 0..=TOP_RATING)));
        }
        hint(ui, tr!("prescription-pain-hint"));
    }

    fn save(&self, data: &DataDir) -> Result<()> {
        let mut subject = self.enrolment.subject.clone();
        let prescription = &mut subject.prescription;
        [prescription.goal, prescription.precautions] =
            self.texts.clone().map(|text| Some(text.trim().to_owned()).filter(|text| !text.is_empty()));
        if !self.enrolment.programme.study {
            prescription.schedule = self.schedule.schedule();
        }
        data.prescribe(&self.opened, &subject)
    }
}

impl Screen for PrescriptionScreen {
    fn title(&self) -> String {
        tr!("prescription").into()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let title = format!("{} · {}", self.title(), in_reading_order(self.opened.display_name()));
        let (go, save) = page_with_action(ui, &title, Some(tr!("save")), |ui, _| {
            ui.horizontal(|ui| {
                if !self.enrolment.programme.study {
                    choice(
                        ui,
                        &mut self.shows_schedule,
                        [(false, tr!("prescription-limits")), (true, tr!("prescription-schedule"))],
                    );
                }
                if let Some(set) = self.opened.prescribed {
                    hint(ui, &tr!("prescription-set-on", set = set.in_words()));
                }
            });
            if self.shows_schedule {
                card(ui, "", |ui| self.schedule.show(ui));
                ui.columns(2, |columns| {
                    for (ui, site) in columns.iter_mut().zip(Site::ALL) {
                        card(ui, &site.in_words(), |ui| dose_form::show(ui, &mut self.enrolment, site));
                    }
                });
            } else {
                card(ui, "", |ui| self.show_goal(ui));
                ui.columns(2, |columns| {
                    card(&mut columns[0], tr!("prescription-movements"), |ui| self.show_movements(ui));
                    card(&mut columns[1], tr!("prescription-pain"), |ui| self.show_pain(ui));
                });
            }
        });
        if save { cx.ok_or_notify(self.save(cx.data)).map_or(Go::Stay, |()| Go::Back) } else { go }
    }
}
