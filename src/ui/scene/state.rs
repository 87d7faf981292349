//! What a screen tells the scene's systems.

use bevy::ecs::schedule::ScheduleLabel;
use bevy::prelude::*;
use bevy_egui::egui::{self, Pos2};

use crate::task::TaskKind;
use crate::ui::art::{Cast, Place};
use crate::ui::sound::Sound;

/// The task that is on the screen, if any. A scene's entities are scoped to its value of this state.
#[derive(States, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Playing(pub Option<TaskKind>);

/// Runs once a frame, on one thread, since its systems are too short to be worth sharing out.
#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
pub struct SceneUpdate;

/// All that runs in [`SceneUpdate`].
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub struct SceneSystems;

/// Set anew in each frame of a task.
#[derive(Resource, Default)]
pub struct Staging {
    pub cast: Cast,
    /// The window's size in egui's points, which are the scene's units too.
    pub size: egui::Vec2,
    pub pixels_per_point: f32,
    /// None where there is no decoration.
    pub place: Option<&'static Place>,
    pub reduced_motion: bool,
}

impl Staging {
    /// Whether things may move that the task does not need.
    pub fn is_lively(&self) -> bool {
        self.place.is_some() && !self.reduced_motion
    }
}

/// Something has gone well or badly. Particles, points, the squash and sound each read this by themselves.
#[derive(Message, Clone, Copy)]
pub struct Cheer {
    /// Where, and how large the player is there. None is only heard.
    pub at: Option<(Pos2, f32)>,
    pub is_good: bool,
    pub points: u32,
    pub sound: Option<Sound>,
}
