//! A task's picture while it is played.

use bevy::prelude::{App, Commands, Component, DespawnOnExit, OnEnter, States, World};
use bevy_egui::egui::Ui;

use crate::engine::{Feed, Session};
use crate::signal::Vec2;
use crate::task::{Task, TaskKind, TrialEnd, View};
use crate::ui::sound::Sound;

/// The task that is on the screen, if any. A scene's entities are scoped to its value of this state.
#[derive(States, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Playing(pub Option<TaskKind>);

pub trait Scene: Task {
    /// Which keys move a simulated arm here.
    const KEYS: &'static str = "Arrows move the arm; 1 to 4 set the effort";

    /// What the picture remembers from frame to frame. It is new for each session.
    type Memory: Default + Send + Sync;

    /// Adds the scene's own systems, which should run while `state` holds.
    fn plugin(_app: &mut App, _state: Playing) {}

    /// Draws a frame, and gives the mouse's place in the task's own units.
    fn show(&self, memory: &mut Self::Memory, ui: &mut Ui, frame: &Frame) -> Option<Vec2>;

    /// Called once for each trial that ends, and gives its sound.
    fn react(&self, _memory: &mut Self::Memory, end: &TrialEnd) -> Option<Sound> {
        Sound::of_outcome(end.outcome)
    }
}

/// What every task's drawing is given.
pub struct Frame<'a> {
    pub session: &'a Session,
    pub feed: Option<&'a Feed>,
    /// How far the clock is between the last step and the next.
    pub blend: f64,
    pub reduced_motion: bool,
}

impl Frame<'_> {
    /// The player's marker and its target, between the last two steps.
    pub fn smoothed(&self, position: Vec2, target: Vec2) -> (Vec2, Vec2) {
        let between = |before: Vec2, now: Vec2| {
            if before.distance(now) < 0.5 { before.lerp(now, self.blend) } else { now }
        };
        match self.session.previous_view {
            View::Chase { position: p, target: t } | View::Reach { position: p, target: t, .. } => {
                (between(p, position), between(t, target))
            }
            _ => (position, target),
        }
    }
}

#[derive(Component)]
struct SceneMemory<T: Scene>(T::Memory);

pub struct ScenePart {
    pub keys: &'static str,
    pub plugin: fn(&mut App),
    pub show: fn(&mut World, &mut Ui, &Frame) -> Option<Vec2>,
    pub react: fn(&mut World, &Session, &TrialEnd) -> Option<Sound>,
}

impl ScenePart {
    pub(super) const fn of<T: Scene>() -> Self {
        Self {
            keys: T::KEYS,
            plugin: plugin::<T>,
            show: |world, ui, frame| {
                with_scene::<T, _>(world, frame.session, |task, memory| task.show(memory, ui, frame))
            },
            react: |world, session, end| {
                with_scene::<T, _>(world, session, |task, memory| task.react(memory, end))
            },
        }
    }
}

fn plugin<T: Scene>(app: &mut App) {
    let state = Playing(Some(TaskKind::of::<T>()));
    app.add_systems(OnEnter(state), move |mut commands: Commands| {
        commands.spawn((SceneMemory::<T>(T::Memory::default()), DespawnOnExit(state)));
    });
    T::plugin(app, state);
}

/// None until the scene has been entered.
fn with_scene<T: Scene, R>(
    world: &mut World,
    session: &Session,
    work: impl FnOnce(&T, &mut T::Memory) -> Option<R>,
) -> Option<R> {
    let mut memory = world.query::<&mut SceneMemory<T>>().single_mut(world).ok()?;
    work(session.rules::<T>()?, &mut memory.0)
}
