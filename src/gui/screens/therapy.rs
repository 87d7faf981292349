//! Fitting the game to a patient.

use bevy_egui::egui::{self, Ui};

use crate::decode::MAX_MUSCLES;
use crate::error::{Error, Result};
use crate::gui::navigation::Go;
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::signal::{Direction, Gesture, Mapping};
use crate::store::{DataDir, Enrolment, Problem, Programme, Subject};
use crate::task::{GAME_RANGE_S, MAX_GAMES_A_DAY};
use crate::ui::theme::{self, WARN};
use crate::ui::widgets::{self, choice, drop_down, field};
use crate::ui::words;

pub struct Fitting {
    data: DataDir,
    subject: Subject,
    programme: Programme,
    /// All four directions, of which `in_use` says which steer.
    mapping: Mapping,
    in_use: [bool; 4],
    /// Whether the person can make no other gesture than those.
    has_no_others: bool,
    by_thresholds: bool,
    problem: Option<Problem>,
}

impl Fitting {
    pub fn new(data: DataDir, enrolment: &Enrolment, problem: Option<Problem>) -> Self {
        let subject = enrolment.subject.clone();
        let mut mapping = Mapping::wrist(subject.arm);
        let chosen = subject.therapy.mapping_for(&mapping);
        chosen.0.iter().for_each(|binding| mapping.0[binding.direction as usize] = binding.clone());
        Self {
            data,
            programme: enrolment.programme.clone(),
            mapping,
            in_use: Direction::ALL.map(|direction| chosen.gesture(direction).is_some()),
            has_no_others: subject.therapy.gestures.is_some(),
            by_thresholds: subject.therapy.direct.is_some(),
            subject,
            problem,
        }
    }

    fn used(&self) -> Mapping {
        Mapping(
            self.mapping
                .0
                .iter()
                .filter(|binding| self.in_use[binding.direction as usize])
                .cloned()
                .collect(),
        )
    }

    fn show_gestures(&mut self, ui: &mut Ui) {
        let gestures = Gesture::MOVEMENTS.map(|name| (Gesture::new(name), words::capitalised(name)));
        // The sliders give way to large text.
        let slider_width = (ui.available_width() - theme::scaled(ui, 330.0)).clamp(50.0, 100.0);
        egui::Grid::new("bindings").spacing([10.0, 4.0]).min_row_height(18.0).show(ui, |ui| {
            ui.spacing_mut().slider_width = slider_width;
            ["Can go", "By", "Sensitivity"].into_iter().for_each(|head| _ = ui.small(head));
            ui.end_row();
            for (binding, in_use) in self.mapping.0.iter_mut().zip(&mut self.in_use) {
                ui.checkbox(in_use, words::capitalised(binding.direction.name()));
                ui.add_enabled_ui(*in_use, |ui| {
                    drop_down(ui, binding.direction.name(), &mut binding.gesture, &gestures)
                });
                let slider = egui::Slider::new(&mut binding.sensitivity, 0.25..=4.0)
                    .step_by(0.25)
                    .fixed_decimals(2)
                    .suffix("×");
                ui.add_enabled(*in_use, slider);
                ui.end_row();
            }
        });
        let count = self.used().0.len();
        widgets::hint(
            ui,
            match self.used().one_way_axes().length_squared() > 0.0 {
                true => "Where a direction has no opposite, pacman drifts back on letting go.",
                false => "Cherries appear only where these gestures can reach.",
            },
        );
        if self.programme.study || count == Direction::ALL.len() || self.has_no_others {
            ui.checkbox(&mut self.has_no_others, "They can make no other movement");
        }
        if self.has_no_others || (count < Direction::ALL.len() && !self.programme.study) {
            widgets::hint(ui, "A task that needs another movement is swapped for a game, or left out.");
        }
        field(ui, "Control by", |ui| {
            choice(ui, &mut self.by_thresholds, [(false, "Patterns"), (true, "Thresholds")])
        });
        match (self.by_thresholds, count > MAX_MUSCLES) {
            (true, true) => {
                widgets::strong(ui, "Thresholds follow one or two muscles: untick the others.", 15.0, WARN)
            }
            (true, false) => {
                widgets::hint(ui, "You can drag each muscle's threshold and gain just before the game.")
            }
            (false, _) => {
                widgets::hint(ui, "Thresholds suit one or two muscles, and calibrate in under 20 seconds.")
            }
        }
        ui.checkbox(&mut self.subject.therapy.slow_pace, "Calibrate at a slower pace");
    }

    fn show_game(&mut self, ui: &mut Ui) {
        let therapy = &mut self.subject.therapy;
        ui.checkbox(&mut therapy.adaptive, "Adapt, so that about 80% are caught");
        let found = self
            .problem
            .map_or("not found yet", |problem| problem.to_practise().map_or("none for now", Direction::name));
        ui.checkbox(&mut therapy.practise_problem, format!("Practise the problem gesture ({found})"));
        ui.checkbox(&mut therapy.watch_fatigue, "Suggest a rest at a sign of fatigue");
        field(ui, "Steering help", |ui| {
            choice(ui, &mut therapy.assist, [(0.0, "None"), (0.3, "Some"), (0.6, "Much")])
        });
        field(ui, "Top speed at", |ui| {
            choice(
                ui,
                &mut therapy.effort_ceiling,
                [(None, "Full"), (Some(0.8), "80%"), (Some(0.6), "60%"), (Some(0.4), "40%")],
            )
        });
        widgets::hint(ui, "Of the calibrated effort, so trying harder gains nothing.");
    }

    fn show_dose(&mut self, ui: &mut Ui) {
        let planned = || self.programme.tasks.iter().filter(|task| task.kind.is_game());
        let (Some(first), therapy) = (planned().next(), &mut self.subject.therapy) else {
            return widgets::hint(ui, "This programme has no games.");
        };
        if self.programme.study {
            return widgets::hint(ui, "A study's days are the same for everyone.");
        }
        let day = first.days.first().copied().unwrap_or(1);
        let mut games = therapy
            .games_a_day
            .unwrap_or(planned().filter(|task| task.is_on(day)).map(|task| task.sessions()).sum());
        let mut game_s =
            therapy.game_s.unwrap_or(first.duration_s).min(therapy.time_limit_s.unwrap_or(f64::MAX));
        ui.spacing_mut().slider_width = (ui.available_width() - theme::scaled(ui, 220.0)).clamp(100.0, 210.0);
        let unclamped = egui::SliderClamping::Edits;
        if field(ui, "Games a day", |ui| {
            ui.add(egui::Slider::new(&mut games, 1..=MAX_GAMES_A_DAY).clamping(unclamped)).changed()
        }) {
            therapy.games_a_day = Some(games);
        }
        let length = egui::Slider::new(&mut game_s, GAME_RANGE_S)
            .clamping(unclamped)
            .logarithmic(true)
            .step_by(5.0)
            .fixed_decimals(0)
            .suffix(" s");
        if field(ui, "Each lasts", |ui| ui.add(length).changed()) {
            (therapy.game_s, therapy.time_limit_s) = (Some(game_s), None);
        }
        ui.horizontal_wrapped(|ui| {
            ui.label(format!(
                "{} of play a day.",
                words::capitalised(&words::duration(games as f64 * game_s))
            ));
            if (therapy.games_a_day.is_some() || therapy.game_s.or(therapy.time_limit_s).is_some())
                && ui.button("As planned").clicked()
            {
                (therapy.games_a_day, therapy.game_s, therapy.time_limit_s) = (None, None, None);
            }
        });
    }

    fn save(&mut self) -> Result<()> {
        let used = self.used();
        if self.by_thresholds && used.0.len() > MAX_MUSCLES {
            return Err(Error::new(
                "thresholds follow one or two muscles",
                "untick the other directions, or control by patterns",
            ));
        }
        let (usual, therapy) = (Mapping::wrist(self.subject.arm), &mut self.subject.therapy);
        // A longer list, from a programme's file, stays for as long as the steering does.
        let listed =
            therapy.gestures.clone().filter(|_| used.singles() == therapy.mapping_for(&usual).singles());
        therapy.gestures = self
            .has_no_others
            .then(|| listed.unwrap_or_else(|| used.singles()))
            .filter(|able| !able.is_empty());
        therapy.direct = self.by_thresholds.then(|| therapy.direct.take().unwrap_or_default());
        therapy.mapping = Some(used).filter(|used| *used != usual);
        self.data.save_subject(&self.subject)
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
                if self.programme.study {
                    widgets::strong(
                        ui,
                        "This person is in a study. Its days change only for a movement that they cannot make, and in the calibration's pace.",
                        16.0,
                        WARN,
                    );
                }
                ui.columns(2, |columns| {
                    widgets::card(&mut columns[0], "Gestures", |ui| self.show_gestures(ui));
                    widgets::card(&mut columns[1], "Difficulty and effort", |ui| self.show_game(ui));
                    widgets::card(&mut columns[1], "A day's dose", |ui| self.show_dose(ui));
                });
                widgets::hint(
                    ui,
                    "A fitted game is marked “adapted”, and its scores are never mixed with standard ones.",
                );
            },
        );
        if save { cx.attempt(self.save()).map_or(Go::Stay, |()| Go::Back) } else { go }
    }
}
