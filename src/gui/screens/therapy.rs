//! Fitting the game to a patient.

use bevy_egui::egui::{self, Ui};

use crate::gui::navigation::Go;
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::signal::{Direction, Gesture, Mapping, Vec2};
use crate::store::{DataDir, Enrolment, Subject};
use crate::ui::widgets::{self, choice, drop_down, field};
use crate::ui::words;

pub struct Fitting {
    data: DataDir,
    subject: Subject,
    /// All four directions, of which `axes` says which are in use.
    mapping: Mapping,
    axes: Vec2,
    in_a_study: bool,
    problem: Option<Direction>,
}

impl Fitting {
    pub fn new(data: DataDir, enrolment: &Enrolment, problem: Option<Direction>) -> Self {
        let subject = enrolment.subject.clone();
        let mut mapping = Mapping::wrist(subject.arm);
        let chosen = subject.therapy.mapping.clone().unwrap_or_else(|| mapping.clone());
        chosen.0.iter().for_each(|binding| mapping.0[binding.direction as usize] = binding.clone());
        Self {
            data,
            subject,
            mapping,
            axes: chosen.free_axes(),
            in_a_study: enrolment.programme.study,
            problem,
        }
    }

    fn show_gestures(&mut self, ui: &mut Ui) {
        ui.horizontal_wrapped(|ui| {
            choice(
                ui,
                &mut self.axes,
                [(Vec2::ONE, "All four"), (Vec2::X, "Left and right"), (Vec2::Y, "Up and down")],
            )
        });
        let gestures = Gesture::MOVEMENTS.map(|name| (Gesture::new(name), words::capitalised(name)));
        egui::Grid::new("bindings").show(ui, |ui| {
            ui.spacing_mut().slider_width = 110.0;
            ["", "Gesture", "Sensitivity"].into_iter().for_each(|head| _ = ui.small(head));
            ui.end_row();
            for binding in
                self.mapping.0.iter_mut().filter(|binding| binding.direction.unit().dot(self.axes) != 0.0)
            {
                ui.label(words::capitalised(binding.direction.name()));
                drop_down(ui, binding.direction.name(), &mut binding.gesture, &gestures);
                ui.add(
                    egui::Slider::new(&mut binding.sensitivity, 0.25..=4.0)
                        .step_by(0.25)
                        .fixed_decimals(2)
                        .suffix("×"),
                );
                ui.end_row();
            }
        });
        widgets::hint(
            ui,
            "Cherries appear only where these gestures can reach. Raise the sensitivity of a gesture that is weak.",
        );
    }

    fn show_game(&mut self, ui: &mut Ui) {
        let therapy = &mut self.subject.therapy;
        ui.checkbox(&mut therapy.adaptive, "Adapt, so that about 80% are caught");
        let found = self.problem.map_or("not found yet", Direction::name);
        ui.checkbox(&mut therapy.practise_problem, format!("Practise the problem gesture ({found})"));
        ui.checkbox(&mut therapy.watch_fatigue, "Suggest a rest at a sign of fatigue");
        field(ui, "Steering help", |ui| {
            choice(ui, &mut therapy.assist, [(0.0, "None"), (0.3, "Some"), (0.6, "Much")])
        });
        field(ui, "Game limit", |ui| {
            choice(
                ui,
                &mut therapy.time_limit_s,
                [(None, "None"), (Some(30.0), "30 s"), (Some(45.0), "45 s"), (Some(60.0), "60 s")],
            )
        });
        field(ui, "Effort ceiling", |ui| {
            choice(
                ui,
                &mut therapy.effort_ceiling,
                [(None, "None"), (Some(0.8), "80%"), (Some(0.6), "60%"), (Some(0.4), "40%")],
            )
        });
        widgets::hint(
            ui,
            "That share of the calibrated effort gives top speed, so trying harder gains nothing.",
        );
    }
}

impl Screen for Fitting {
    fn title(&self) -> String {
        "Fit the game".into()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let (go, save) = page_with_action(
            ui,
            &format!("Fit the game to {}", self.subject.display_name()),
            Some("Save"),
            |ui, _| {
                if self.in_a_study {
                    widgets::strong(
                        ui,
                        "This person is in a study, whose days are fixed. These settings apply to their extra games only.",
                        16.0,
                        crate::ui::theme::WARN,
                    );
                }
                ui.columns(2, |columns| {
                    widgets::card(&mut columns[0], "Gestures", |ui| self.show_gestures(ui));
                    widgets::card(&mut columns[1], "Difficulty and effort", |ui| self.show_game(ui));
                });
                widgets::hint(
                    ui,
                    "A fitted game is marked “adapted”, and its scores are never mixed with standard ones.",
                );
            },
        );
        if !save {
            return go;
        }
        let used = Mapping(
            self.mapping
                .0
                .iter()
                .filter(|binding| binding.direction.unit().dot(self.axes) != 0.0)
                .cloned()
                .collect(),
        );
        self.subject.therapy.mapping = Some(used).filter(|used| *used != Mapping::wrist(self.subject.arm));
        cx.attempt(self.data.save_subject(&self.subject)).map_or(Go::Stay, |()| Go::Back)
    }
}
