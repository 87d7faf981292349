//! Enrolling a subject, and editing, archiving or erasing one.

use bevy_egui::egui::{self, Ui};

use crate::error::{Error, Result};
use crate::gui::navigation::{Go, Route};
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::signal::Arm;
use crate::store::{DataDir, Enrolment, Programme, Sex, Subject};
use crate::ui::widgets::{self, choice, field, text_box};

pub struct SubjectForm {
    data: DataDir,
    subject: Subject,
    /// To choose from when enrolling; an enrolled subject has just their own.
    programmes: Vec<Programme>,
    programme: usize,
    enrolled: bool,
    /// Name, age, body fat, group and notes, as typed.
    texts: [String; 5],
    /// What has been typed to confirm erasing.
    erasing: Option<String>,
}

impl SubjectForm {
    pub fn enrol(data: DataDir) -> Self {
        let code = (1..)
            .map(|number| format!("P{number:02}"))
            .find(|code| !data.has_subject(code))
            .unwrap_or_default();
        Self {
            data,
            subject: Subject::new(&code),
            programmes: Vec::new(),
            programme: 0,
            enrolled: false,
            texts: Default::default(),
            erasing: None,
        }
    }

    pub fn edit(data: DataDir, Enrolment { subject, programme, .. }: &Enrolment) -> Self {
        let (age, body_fat) = (
            subject.age.map(|age| age.to_string()),
            subject.body_fat_percent.map(|percent| percent.to_string()),
        );
        let texts = [subject.name.clone(), age, body_fat, subject.group.clone(), subject.notes.clone()]
            .map(Option::unwrap_or_default);
        Self {
            data,
            subject: subject.clone(),
            programmes: vec![programme.clone()],
            programme: 0,
            enrolled: true,
            texts,
            erasing: None,
        }
    }

    fn filled_in(&self) -> Result<Subject> {
        fn number<T: std::str::FromStr>(text: Option<String>, what: &str) -> Result<Option<T>> {
            let parse = |text: String| {
                text.trim_end_matches(['%', ' ']).replace(',', ".").parse().map_err(|_| {
                    Error::new(format!("“{text}” is not {what}"), "type a number, or leave it empty")
                })
            };
            text.map(parse).transpose()
        }
        let [name, age, body_fat, group, notes] =
            self.texts.clone().map(|text| Some(text.trim().to_owned()).filter(|text| !text.is_empty()));
        let (age, body_fat_percent) =
            (number(age, "an age in whole years")?, number(body_fat, "a percentage of body fat")?);
        Ok(Subject {
            code: self.subject.code.trim().to_owned(),
            name,
            age,
            body_fat_percent,
            group,
            notes,
            ..self.subject.clone()
        })
    }

    fn save(&self) -> Result<Go> {
        let subject = self.filled_in()?;
        if subject.fault.is_some() {
            // The file is replaced only once the fitting has been checked too.
            subject.check()?;
            let enrolment = Enrolment { subject, ..self.data.enrolment(&self.subject.code)? };
            return Ok(Go::Replace(Route::Fitting(self.data.clone(), Box::new(enrolment), None)));
        } else if self.enrolled {
            return self.data.save_subject(&subject).map(|()| Go::Back);
        }
        let programme = self.programmes.get(self.programme).ok_or_else(|| {
            Error::new("no programme can be used", "correct the files that the first screen names")
        })?;
        // A programme's gestures are written for the right arm.
        let mut fitted = Subject { arm: Arm::Right, therapy: programme.therapy.clone(), ..subject };
        fitted.wear_on(self.subject.arm);
        let enrolment = self.data.enrol(&fitted, programme)?;
        Ok(Go::Replace(Route::Subject(self.data.clone(), enrolment.subject.code)))
    }

    fn show_needed(&mut self, ui: &mut Ui) {
        field(ui, "Code", |ui| {
            ui.add_enabled_ui(!self.enrolled, |ui| text_box(ui, &mut self.subject.code, "P01"))
        });
        field(ui, "Shown as", |ui| text_box(ui, &mut self.texts[0], "any name, or none"));
        let mut arm = self.subject.arm;
        field(ui, "Armband on", |ui| {
            choice(ui, &mut arm, [(Arm::Left, "Left arm"), (Arm::Right, "Right arm")])
        });
        self.subject.wear_on(arm);
        field(ui, "Programme", |ui| {
            choice(
                ui,
                &mut self.programme,
                self.programmes.iter().map(|programme| &programme.name).enumerate(),
            )
        });
        widgets::hint(ui, self.programmes.get(self.programme).map_or("", |programme| &programme.description));
    }

    fn show_optional(&mut self, ui: &mut Ui) {
        field(ui, "Age", |ui| text_box(ui, &mut self.texts[1], "years"));
        field(ui, "Sex", |ui| {
            choice(
                ui,
                &mut self.subject.sex,
                [
                    (None, "–"),
                    (Some(Sex::Female), "Female"),
                    (Some(Sex::Male), "Male"),
                    (Some(Sex::Other), "Other"),
                ],
            )
        });
        field(ui, "Trained", |ui| {
            choice(ui, &mut self.subject.trained, [(None, "–"), (Some(true), "Yes"), (Some(false), "No")])
        });
        widgets::hint(ui, "Trained: regular sport or fine hand work.");
        field(ui, "Body fat", |ui| text_box(ui, &mut self.texts[2], "percent"));
        field(ui, "Group", |ui| text_box(ui, &mut self.texts[3], ""));
        field(ui, "Notes", |ui| text_box(ui, &mut self.texts[4], ""));
    }

    /// True once the subject is gone.
    fn confirm_erasing(&mut self, ui: &Ui, cx: &mut Context) -> bool {
        let Some(mut typed) = self.erasing.take() else { return false };
        let (code, mut keep, mut erase) = (&self.subject.code, false, false);
        widgets::dialog(ui.ctx(), "erase", |ui| {
            ui.heading(format!("Erase {code} for good?"));
            ui.label("Every game, recording and report of theirs in the data folder is deleted, and cannot be brought back. Type their code to confirm.");
            text_box(ui, &mut typed, code);
            ui.horizontal(|ui| {
                keep = widgets::default_button(ui, "Keep")
                    || ui.input(|input| input.key_pressed(egui::Key::Escape));
                erase = ui
                    .add_enabled(typed.trim().eq_ignore_ascii_case(code), egui::Button::new("Erase"))
                    .clicked();
            });
        });
        self.erasing = (!keep && !erase).then_some(typed);
        erase && cx.attempt(self.data.erase_subject(code)).is_some()
    }
}

impl Screen for SubjectForm {
    fn title(&self) -> String {
        if self.enrolled { "Details" } else { "Add a person" }.into()
    }

    fn enter(&mut self, cx: &mut Context) {
        if !self.enrolled {
            let programmes = self.data.programmes(&mut cx.shared.notices);
            self.programmes = cx.attempt(programmes).unwrap_or_default();
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let action = match (self.enrolled, &self.subject.fault) {
            (false, _) => "Enrol",
            (true, None) => "Save",
            (true, Some(_)) => "Next: the fitting",
        };
        let (go, save) = page_with_action(ui, &self.title(), Some(action), |ui, _| {
            ui.columns(2, |columns| {
                widgets::card(&mut columns[0], "No real name is needed", |ui| self.show_needed(ui));
                widgets::card(&mut columns[1], "Optional, for a study", |ui| self.show_optional(ui));
            });
            if self.enrolled {
                ui.horizontal_wrapped(|ui| {
                    ui.checkbox(
                        &mut self.subject.archived,
                        "Archived: off the first screen, but kept in the study",
                    );
                    if self.subject.fault.is_some() {
                        ui.checkbox(&mut self.subject.simulated, "Simulated, not a person");
                    }
                    if ui.button("Erase…").clicked() {
                        self.erasing = Some(String::new());
                    }
                });
            }
        });
        match (self.confirm_erasing(ui, cx), save) {
            (true, _) => Go::Back,
            (_, true) => cx.attempt(self.save()).unwrap_or_default(),
            _ => go,
        }
    }
}
