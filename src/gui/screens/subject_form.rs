//! Enrolling a subject, and editing, archiving or erasing one.

use bevy_egui::egui::{self, Ui};

use crate::error::{Error, Result};
use crate::gui::navigation::{Go, Route};
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::language::{self, Language, fault, tr};
use crate::signal::Arm;
use crate::store::{DataDir, Enrolment, Programme, Sex, Subject};
use crate::ui::widgets::{self, choice, field, text_box};

pub struct SubjectForm {
    data: DataDir,
    subject: Subject,
    /// To choose from when enrolling; an enrolled subject has just their own.
    programmes: Vec<Programme>,
    programme: usize,
    /// An enrolled subject, as they were when the form was opened.
    opened: Option<Subject>,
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
        // English is also what the app speaks before anyone has chosen, so it is not taken for the person's own.
        let language = Some(Language::current()).filter(|&language| language != Language::English);
        Self {
            data,
            subject: Subject { language, ..Subject::new(&code) },
            programmes: Vec::new(),
            programme: 0,
            opened: None,
            texts: Default::default(),
            erasing: None,
        }
    }

    pub fn edit(data: DataDir, Enrolment { subject, programme, .. }: &Enrolment) -> Self {
        let (age, body_fat) = (
            subject.age.map(|age| age.to_string()),
            subject.body_fat_percent.map(|percent| language::decimal(&percent.to_string())),
        );
        let texts = [subject.name.clone(), age, body_fat, subject.group.clone(), subject.notes.clone()]
            .map(Option::unwrap_or_default);
        Self {
            data,
            subject: subject.clone(),
            programmes: vec![programme.clone()],
            programme: 0,
            opened: Some(subject.clone()),
            texts,
            erasing: None,
        }
    }

    fn filled_in(&self) -> Result<Subject> {
        fn number<T: std::str::FromStr>(
            text: Option<String>,
            refuse: fn(&str) -> Error,
        ) -> Result<Option<T>> {
            let parse = |text: String| {
                text.trim_end_matches(['%', ' ']).replace(',', ".").parse().map_err(|_| refuse(&text))
            };
            text.map(parse).transpose()
        }
        let [name, age, body_fat, group, notes] =
            self.texts.clone().map(|text| Some(text.trim().to_owned()).filter(|text| !text.is_empty()));
        let (age, body_fat_percent) = (
            number(age, |text| fault!("person-not-an-age", text = text))?,
            number(body_fat, |text| fault!("person-not-a-percentage", text = text))?,
        );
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
        } else if let Some(opened) = &self.opened {
            return self.data.save_subject(opened, &subject).map(|()| Go::Back);
        }
        let programme = self.programmes.get(self.programme).ok_or_else(|| fault!("person-no-programme"))?;
        let enrolment = self.data.enrol(&subject.fitted_by(programme), programme)?;
        Ok(Go::Replace(Route::Subject(self.data.clone(), enrolment.subject.code)))
    }

    fn show_needed(&mut self, ui: &mut Ui) {
        field(ui, tr!("person-code"), |ui| {
            ui.add_enabled_ui(self.opened.is_none(), |ui| text_box(ui, &mut self.subject.code, "P01"))
        });
        field(ui, tr!("person-shown-as"), |ui| text_box(ui, &mut self.texts[0], tr!("person-name-example")));
        let mut arm = self.subject.arm;
        field(ui, tr!("person-arm"), |ui| {
            choice(ui, &mut arm, [(Arm::Left, tr!("person-left-arm")), (Arm::Right, tr!("person-right-arm"))])
        });
        self.subject.wear_on(arm);
        field(ui, tr!("language"), |ui| {
            let mut languages = vec![(None, tr!("person-language-of-app").to_owned())];
            languages.extend(Language::ALL.map(|language| (Some(language), language.own_name().to_owned())));
            widgets::drop_down(ui, "language", &mut self.subject.language, &languages)
        });
        field(ui, tr!("person-programme"), |ui| {
            choice(
                ui,
                &mut self.programme,
                self.programmes.iter().map(|programme| language::stored(&programme.name)).enumerate(),
            )
        });
        widgets::hint(
            ui,
            self.programmes
                .get(self.programme)
                .map_or("", |programme| language::stored(&programme.description)),
        );
    }

    fn show_optional(&mut self, ui: &mut Ui) {
        field(ui, tr!("person-age"), |ui| text_box(ui, &mut self.texts[1], tr!("person-age-example")));
        field(ui, tr!("person-sex"), |ui| {
            choice(
                ui,
                &mut self.subject.sex,
                [
                    (None, "–"),
                    (Some(Sex::Female), tr!("person-female")),
                    (Some(Sex::Male), tr!("person-male")),
                    (Some(Sex::Other), tr!("person-other-sex")),
                ],
            )
        });
        field(ui, tr!("person-trained"), |ui| {
            choice(
                ui,
                &mut self.subject.trained,
                [(None, "–"), (Some(true), tr!("yes")), (Some(false), tr!("no"))],
            )
        });
        widgets::hint(ui, tr!("person-trained-hint"));
        field(ui, tr!("person-body-fat"), |ui| {
            text_box(ui, &mut self.texts[2], tr!("person-body-fat-example"))
        });
        field(ui, tr!("person-group"), |ui| text_box(ui, &mut self.texts[3], ""));
        field(ui, tr!("notes"), |ui| text_box(ui, &mut self.texts[4], ""));
    }

    /// True once the subject is gone.
    fn confirm_erasing(&mut self, ui: &Ui, cx: &mut Context) -> bool {
        let Some(mut typed) = self.erasing.take() else { return false };
        let (code, mut keep, mut erase) = (&self.subject.code, false, false);
        widgets::dialog(ui.ctx(), "erase", |ui| {
            ui.heading(tr!("person-erase-question", code = code));
            ui.label(tr!("person-erase-warning"));
            text_box(ui, &mut typed, code);
            ui.horizontal(|ui| {
                keep = widgets::default_button(ui, tr!("keep"))
                    || ui.input(|input| input.key_pressed(egui::Key::Escape));
                erase = ui
                    .add_enabled(
                        typed.trim().eq_ignore_ascii_case(code),
                        egui::Button::new(tr!("person-erase")),
                    )
                    .clicked();
            });
        });
        self.erasing = (!keep && !erase).then_some(typed);
        erase && cx.attempt(self.data.erase_subject(code)).is_some()
    }
}

impl Screen for SubjectForm {
    fn title(&self) -> String {
        if self.opened.is_some() { tr!("person-details") } else { tr!("person-add") }.into()
    }

    fn enter(&mut self, cx: &mut Context) {
        if self.opened.is_none() {
            let programmes = self.data.programmes(&mut cx.shared.notices);
            self.programmes = cx.attempt(programmes).unwrap_or_default();
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let action = match (self.opened.is_some(), &self.subject.fault) {
            (false, _) => tr!("person-enrol"),
            (true, None) => tr!("save"),
            (true, Some(_)) => tr!("person-next-fitting"),
        };
        let (go, save) = page_with_action(ui, &self.title(), Some(action), |ui, _| {
            ui.columns(2, |columns| {
                widgets::card(&mut columns[0], tr!("person-needed"), |ui| self.show_needed(ui));
                widgets::card(&mut columns[1], tr!("person-optional"), |ui| self.show_optional(ui));
            });
            if self.opened.is_some() {
                ui.horizontal_wrapped(|ui| {
                    ui.checkbox(&mut self.subject.archived, tr!("person-archive"));
                    if self.subject.fault.is_some() {
                        ui.checkbox(&mut self.subject.simulated, tr!("person-is-simulated"));
                    }
                    if ui.button(tr!("person-erase-button")).clicked() {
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
