//! "Fit the game": a therapist adapts the gestures, difficulty and dose to a patient.

use super::dose_form;
use super::plan_form::ARM_POSITIONS;
use crate::decode::MAX_MUSCLES;
use crate::gui::prelude::*;
use crate::signal::Mapping;
use crate::store::{Problem, Site};

pub struct FitGame {
    /// The subject as they were when the screen was opened.
    opened: Subject,
    enrolment: Enrolment,
    /// This has all four directions, and `in_use` says which of them steer.
    mapping: Mapping,
    in_use: [bool; 4],
    /// Whether the steering gestures are the only ones that the person can make.
    has_no_others: bool,
    by_thresholds: bool,
    problem: Option<Problem>,
}

impl FitGame {
    pub fn new(enrolment: Enrolment, problem: Option<Problem>) -> Self {
        let subject = &enrolment.subject;
        let mut mapping = Mapping::wrist(subject.arm);
        let chosen = subject.therapy.mapping_for(&mapping);
        chosen.0.iter().for_each(|binding| mapping.0[binding.direction as usize] = binding.clone());
        Self {
            mapping,
            in_use: Direction::ALL.map(|direction| chosen.gesture(direction).is_some()),
            has_no_others: subject.therapy.gestures.is_some(),
            by_thresholds: subject.therapy.direct.is_some(),
            opened: subject.clone(),
            enrolment,
            problem,
        }
    }

    fn used(&self) -> Mapping {
        let used = self.mapping.0.iter().filter(|binding| self.in_use[binding.direction as usize]);
        Mapping(used.cloned().collect())
    }

    fn show_gestures(&mut self, ui: &mut Ui) {
        let gestures =
            Gesture::MOVEMENTS.map(|name| (Gesture::new(name), words::gesture_name(&Gesture::new(name))));
        let name = |direction: Direction| words::capitalised(&direction.in_words());
        let font = TextStyle::Button.resolve(ui.style());
        let width = |direction| text_width(ui, &name(direction), font.clone());
        let widest = Direction::ALL.map(width).into_iter().fold(0.0, f32::max);
        // The sliders shrink to make room for large text and long names.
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
                let slider = widgets::factor_slider(&mut binding.sensitivity, 0.25..=4.0).step_by(0.25);
                let slider = ui.add_enabled(*in_use, slider);
                name_controls(ui, list.response.rect, &format!("{direction}: {by}"));
                name_controls(ui, slider.rect, &format!("{direction}: {sensitivity}"));
                ui.end_row();
            }
        });
        let count = self.used().0.len();
        let is_one_way = self.used().one_way_axes().length_squared() > 0.0;
        hint(ui, if is_one_way { tr!("fitting-drifts-back") } else { tr!("fitting-within-reach") });
        if self.enrolment.programme.study || count == Direction::ALL.len() || self.has_no_others {
            ui.checkbox(&mut self.has_no_others, tr!("fitting-no-other-movement"));
        }
        if self.has_no_others || (count < Direction::ALL.len() && !self.enrolment.programme.study) {
            hint(ui, tr!("fitting-swapped-or-left-out"));
        }
        let methods = [(false, tr!("fitting-patterns")), (true, tr!("fitting-thresholds"))];
        choice_field(ui, tr!("fitting-control-by"), &mut self.by_thresholds, methods);
        match (self.by_thresholds, count > MAX_MUSCLES) {
            (true, true) => strong(ui, tr!("fitting-untick-others"), 15.0, WARN),
            (true, false) => hint(ui, tr!("fitting-drag-thresholds")),
            (false, _) => {
                // Larger text leaves no room for both the hint and the field.
                if theme::scaled(ui, 1.0) <= 1.0 {
                    hint(ui, tr!("fitting-thresholds-suit"));
                }
                let positions = &mut self.enrolment.subject.therapy.arm_positions;
                choice_field(ui, tr!("plan-form-arm-positions"), positions, ARM_POSITIONS);
            }
        }
        ui.checkbox(&mut self.enrolment.subject.therapy.slow_pace, tr!("fitting-slow-pace"));
    }

    fn show_game(&mut self, ui: &mut Ui) {
        let therapy = &mut self.enrolment.subject.therapy;
        ui.checkbox(&mut therapy.adaptive, tr!("fitting-adapt"));
        let found = self.problem.map_or(tr!("fitting-problem-unknown").into(), |problem| {
            let gesture = problem.to_practise().map(|direction| &self.mapping.0[direction as usize].gesture);
            gesture.map_or(tr!("fitting-problem-none").into(), Gesture::in_words)
        });
        ui.checkbox(&mut therapy.practise_problem, tr!("fitting-practise-problem", found = found));
        ui.checkbox(&mut therapy.watch_fatigue, tr!("fitting-watch-fatigue"));
        let amounts = [
            (0.0, tr!("fitting-help-none")),
            (0.3, tr!("fitting-help-some")),
            (0.6, tr!("fitting-help-much")),
        ];
        choice_field(ui, tr!("fitting-steering-help"), &mut therapy.assist, amounts);
        field(ui, tr!("fitting-top-speed-at"), |ui| {
            let label = |share: Option<f32>| {
                share.map_or(tr!("fitting-full-effort").into(), |share| words::percent(Some(share.into())))
            };
            let ceilings = [None, Some(0.8), Some(0.6), Some(0.4)].map(|share| (share, label(share)));
            choice(ui, &mut therapy.effort_ceiling, ceilings)
        });
        hint(ui, tr!("fitting-effort-hint"));
    }

    fn save(&mut self, data: &DataDir) -> Result<()> {
        let used = self.used();
        if self.by_thresholds && used.0.len() > MAX_MUSCLES {
            return Err(fault!("fitting-too-many-muscles"));
        }
        let (usual, therapy) =
            (Mapping::wrist(self.enrolment.subject.arm), &mut self.enrolment.subject.therapy);
        // A programme's file can list more gestures than steer. That list is kept unless the steering gestures change.
        let listed =
            therapy.gestures.clone().filter(|_| used.singles() == therapy.mapping_for(&usual).singles());
        let able = self.has_no_others.then(|| listed.unwrap_or_else(|| used.singles()));
        therapy.gestures = able.filter(|able| !able.is_empty());
        therapy.direct = self.by_thresholds.then(|| therapy.direct.take().unwrap_or_default());
        therapy.mapping = Some(used).filter(|used| *used != usual);
        data.save_subject(&self.opened, &self.enrolment.subject)
    }
}

impl Screen for FitGame {
    fn title(&self) -> String {
        tr!("fitting-title").into()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let title = tr!("fitting-title-for", name = in_reading_order(self.enrolment.subject.display_name()));
        let (go, save) = page_with_action(ui, &title, Some(tr!("save")), |ui, _| {
            if self.enrolment.programme.study {
                strong(ui, tr!("fitting-in-study"), 16.0, WARN);
            }
            ui.columns(2, |columns| {
                card(&mut columns[0], tr!("fitting-gestures"), |ui| self.show_gestures(ui));
                card(&mut columns[1], tr!("fitting-difficulty"), |ui| self.show_game(ui));
                card(&mut columns[1], tr!("fitting-dose"), |ui| {
                    dose_form::show(ui, &mut self.enrolment, Site::Clinic)
                });
            });
            hint(ui, tr!("fitting-marked-adapted"));
        });
        if save { cx.ok_or_notify(self.save(cx.data)).map_or(Go::Stay, |()| Go::Back) } else { go }
    }
}
