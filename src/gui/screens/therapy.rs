//! Fitting the game to a patient.

use bevy_egui::egui::{self, Ui};

use crate::decode::MAX_MUSCLES;
use crate::error::Result;
use crate::gui::navigation::Go;
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::language::{fault, tr, unit};
use crate::signal::{Direction, Gesture, Mapping};
use crate::store::{DataDir, Enrolment, Problem, Programme, Subject};
use crate::task::{GAME_RANGE_S, MAX_GAMES_A_DAY};
use crate::ui::fit::text_width;
use crate::ui::fonts::in_reading_order;
use crate::ui::screen_reader::name_controls;
use crate::ui::theme::{self, WARN};
use crate::ui::widgets::{self, choice, drop_down, field};
use crate::ui::{slider, words};

pub struct Fitting {
    data: DataDir,
    /// As they were when the screen was opened.
    opened: Subject,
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
            opened: subject.clone(),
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
        let gestures =
            Gesture::MOVEMENTS.map(|name| (Gesture::new(name), words::gesture_name(&Gesture::new(name))));
        let name = |direction: Direction| words::capitalised(direction.in_words());
        let font = egui::TextStyle::Button.resolve(ui.style());
        let width = |direction| text_width(ui, &name(direction), font.clone());
        let widest = Direction::ALL.map(width).into_iter().fold(0.0, f32::max);
        // The sliders give way to large text and long names.
        let slider_width = (ui.available_width() - theme::scaled(ui, 284.0) - widest).clamp(50.0, 100.0);
        egui::Grid::new("bindings").spacing([10.0, 4.0]).min_row_height(18.0).show(ui, |ui| {
            ui.spacing_mut().slider_width = slider_width;
            let [by, sensitivity] = [tr!("fitting-by"), tr!("fitting-sensitivity")];
            for head in [tr!("fitting-can-go"), by, sensitivity] {
                ui.small(head);
            }
            ui.end_row();
            for (binding, in_use) in self.mapping.0.iter_mut().zip(&mut self.in_use) {
                let direction = name(binding.direction);
                ui.checkbox(in_use, &direction);
                let list = ui.add_enabled_ui(*in_use, |ui| {
                    drop_down(ui, binding.direction.name(), &mut binding.gesture, &gestures)
                });
                let slider = slider::factor(&mut binding.sensitivity, 0.25..=4.0).step_by(0.25);
                let slider = ui.add_enabled(*in_use, slider);
                name_controls(ui, list.response.rect, &format!("{direction}: {by}"));
                name_controls(ui, slider.rect, &format!("{direction}: {sensitivity}"));
                ui.end_row();
            }
        });
        let count = self.used().0.len();
        widgets::hint(
            ui,
            match self.used().one_way_axes().length_squared() > 0.0 {
                true => tr!("fitting-drifts-back"),
                false => tr!("fitting-within-reach"),
            },
        );
        if self.programme.study || count == Direction::ALL.len() || self.has_no_others {
            ui.checkbox(&mut self.has_no_others, tr!("fitting-no-other-movement"));
        }
        if self.has_no_others || (count < Direction::ALL.len() && !self.programme.study) {
            widgets::hint(ui, tr!("fitting-swapped-or-left-out"));
        }
        field(ui, tr!("fitting-control-by"), |ui| {
            choice(
                ui,
                &mut self.by_thresholds,
                [(false, tr!("fitting-patterns")), (true, tr!("fitting-thresholds"))],
            )
        });
        match (self.by_thresholds, count > MAX_MUSCLES) {
            (true, true) => widgets::strong(ui, tr!("fitting-untick-others"), 15.0, WARN),
            (true, false) => widgets::hint(ui, tr!("fitting-drag-thresholds")),
            (false, _) => widgets::hint(ui, tr!("fitting-thresholds-suit")),
        }
        ui.checkbox(&mut self.subject.therapy.slow_pace, tr!("fitting-slow-pace"));
    }

    fn show_game(&mut self, ui: &mut Ui) {
        let therapy = &mut self.subject.therapy;
        ui.checkbox(&mut therapy.adaptive, tr!("fitting-adapt"));
        let found = self.problem.map_or(tr!("fitting-problem-unknown"), |problem| {
            problem.to_practise().map_or(tr!("fitting-problem-none"), Direction::in_words)
        });
        ui.checkbox(&mut therapy.practise_problem, tr!("fitting-practise-problem", found = found));
        ui.checkbox(&mut therapy.watch_fatigue, tr!("fitting-watch-fatigue"));
        field(ui, tr!("fitting-steering-help"), |ui| {
            choice(
                ui,
                &mut therapy.assist,
                [
                    (0.0, tr!("fitting-help-none")),
                    (0.3, tr!("fitting-help-some")),
                    (0.6, tr!("fitting-help-much")),
                ],
            )
        });
        field(ui, tr!("fitting-top-speed-at"), |ui| {
            let label = |share: Option<f32>| {
                share.map_or(tr!("fitting-full-effort").into(), |share| words::percent(Some(share.into())))
            };
            let ceilings = [None, Some(0.8), Some(0.6), Some(0.4)].map(|share| (share, label(share)));
            choice(ui, &mut therapy.effort_ceiling, ceilings)
        });
        widgets::hint(ui, tr!("fitting-effort-hint"));
    }

    fn show_dose(&mut self, ui: &mut Ui) {
        let planned = || self.programme.tasks.iter().filter(|task| task.kind.is_game());
        let (Some(first), therapy) = (planned().next(), &mut self.subject.therapy) else {
            return widgets::hint(ui, tr!("fitting-no-games"));
        };
        if self.programme.study {
            return widgets::hint(ui, tr!("fitting-same-for-everyone"));
        }
        let day = first.days.first().copied().unwrap_or(1);
        let mut games = therapy
            .games_a_day
            .unwrap_or(planned().filter(|task| task.is_on(day)).map(|task| task.sessions()).sum());
        let mut game_s =
            therapy.game_s.unwrap_or(first.duration_s).min(therapy.time_limit_s.unwrap_or(f64::MAX));
        ui.spacing_mut().slider_width = (ui.available_width() - theme::scaled(ui, 220.0)).clamp(100.0, 210.0);
        let unclamped = egui::SliderClamping::Edits;
        if field(ui, tr!("fitting-games-a-day"), |ui| {
            ui.add(egui::Slider::new(&mut games, 1..=MAX_GAMES_A_DAY).clamping(unclamped)).changed()
        }) {
            therapy.games_a_day = Some(games);
        }
        let length = egui::Slider::new(&mut game_s, GAME_RANGE_S)
            .clamping(unclamped)
            .logarithmic(true)
            .step_by(5.0)
            .fixed_decimals(0)
            .suffix(unit(" s"));
        if field(ui, tr!("fitting-each-lasts"), |ui| ui.add(length).changed()) {
            (therapy.game_s, therapy.time_limit_s) = (Some(game_s), None);
        }
        ui.horizontal_wrapped(|ui| {
            ui.label(tr!(
                "fitting-play-a-day",
                duration = words::capitalised(&words::duration(games as f64 * game_s))
            ));
            if (therapy.games_a_day.is_some() || therapy.game_s.or(therapy.time_limit_s).is_some())
                && ui.button(tr!("fitting-as-planned")).clicked()
            {
                (therapy.games_a_day, therapy.game_s, therapy.time_limit_s) = (None, None, None);
            }
        });
    }

    fn save(&mut self) -> Result<()> {
        let used = self.used();
        if self.by_thresholds && used.0.len() > MAX_MUSCLES {
            return Err(fault!("fitting-too-many-muscles"));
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
        self.data.save_subject(&self.opened, &self.subject)
    }
}

impl Screen for Fitting {
    fn title(&self) -> String {
        tr!("fitting-title").into()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let (go, save) = page_with_action(
            ui,
            &tr!("fitting-title-for", name = in_reading_order(self.subject.display_name())),
            Some(tr!("save")),
            |ui, _| {
                if self.programme.study {
                    widgets::strong(ui, tr!("fitting-in-study"), 16.0, WARN);
                }
                ui.columns(2, |columns| {
                    widgets::card(&mut columns[0], tr!("fitting-gestures"), |ui| self.show_gestures(ui));
                    widgets::card(&mut columns[1], tr!("fitting-difficulty"), |ui| self.show_game(ui));
                    widgets::card(&mut columns[1], tr!("fitting-dose"), |ui| self.show_dose(ui));
                });
                widgets::hint(ui, tr!("fitting-marked-adapted"));
            },
        );
        if save { cx.attempt(self.save()).map_or(Go::Stay, |()| Go::Back) } else { go }
    }
}
