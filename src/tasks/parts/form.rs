//! The screens that come before a task: the form for its options, and its briefing.

use bevy_egui::egui::Ui;

use crate::language::tr;
use crate::signal::{Gesture, Mapping};
use crate::task_core::{Playable, TaskPlan, TaskSettings};
use crate::ui::words::gesture_name;

pub trait Form: Playable {
    /// Whether the form offers a choice of diagonals.
    const HAS_DIAGONALS: bool = false;

    /// The form also offers every game a length, and every task its inputs, decoder and calibration.
    fn show_options(_ui: &mut Ui, _options: &mut Self::Options) {}

    /// `mapping` is none where no armband steers.
    fn briefing(_settings: &Self::Settings, mapping: Option<&Mapping>) -> Briefing {
        Briefing::of_steering(mapping)
    }
}

#[derive(Default)]
pub struct Briefing {
    /// A sentence to follow the task's aim.
    pub remark: &'static str,
    /// The gestures to show, each under what it does.
    pub gestures: Vec<(String, Gesture)>,
}

impl Briefing {
    /// `effects` says what each direction does, in the order of [`Direction::ALL`].
    ///
    /// [`Direction::ALL`]: crate::signal::Direction::ALL
    pub fn of_directions(mapping: Option<&Mapping>, effects: [&str; 4]) -> Self {
        let bindings = mapping.iter().flat_map(|mapping| &mapping.0);
        let gestures =
            bindings.map(|binding| (effects[binding.direction as usize].to_owned(), binding.gesture.clone()));
        Self { remark: "", gestures: gestures.collect() }
    }

    /// For a task that asks for gestures by name, and does not map them to directions.
    pub fn of_gestures(remark: &'static str, gestures: Vec<Gesture>) -> Self {
        Self {
            remark,
            gestures: gestures.into_iter().map(|gesture| (gesture_name(&gesture), gesture)).collect(),
        }
    }

    pub fn of_steering(mapping: Option<&Mapping>) -> Self {
        Self::of_directions(
            mapping,
            [tr!("task-go-left"), tr!("task-go-right"), tr!("task-go-up"), tr!("task-go-down")],
        )
    }
}

pub struct FormPart {
    pub has_diagonals: bool,
    pub show_options: fn(&mut Ui, &mut TaskPlan),
    pub briefing: fn(&TaskSettings, Option<&Mapping>) -> Briefing,
}

impl FormPart {
    pub(super) const fn of<T: Form>() -> Self {
        Self {
            has_diagonals: T::HAS_DIAGONALS,
            show_options: |ui, plan| plan.edit_options::<T>(|options| T::show_options(ui, options)),
            briefing: |settings, mapping| T::briefing(settings.expect::<T>(), mapping),
        }
    }
}
