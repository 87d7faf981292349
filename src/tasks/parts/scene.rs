//! A task's picture while it is played.

use bevy::prelude::{App, Commands, Component, DespawnOnExit, OnEnter, World};
use bevy_egui::egui::Ui;

use crate::engine::{Feed, Session};
use crate::language::{Message, msg};
use crate::signal::{Gesture, Vec2};
use crate::task::{Task, TaskKind, TrialEnd, View};
use crate::ui::art::{Cast, Picture, Place};
use crate::ui::scene::{Cheer, Playing};
use crate::ui::sound::Sound;
use crate::ui::words;

pub trait Scene: Task {
    /// Which keys move a simulated arm here.
    const KEYS: Message = msg!("task-keys");

    /// A game's picture, and what it trains in a few words.
    const POSTER: Option<(Picture, Message)> = None;

    /// What the picture remembers from frame to frame. It is new for each session.
    type Memory: Default + Send + Sync;

    /// Adds the scene's own systems, which should run while `state` holds.
    fn plugin(_app: &mut App, _state: Playing) {}

    /// Puts a frame's sprites in `frame.cast` and its words in `ui`, and gives the mouse's place in the task's own units.
    fn show(&self, memory: &mut Self::Memory, ui: &mut Ui, frame: &mut Frame) -> Option<Vec2>;

    /// Where the music must be, in a game that is played in time with it. That music is no decoration.
    fn music_clock(&self) -> Option<MusicClock> {
        None
    }

    /// Called once for each trial that ends, and gives its sound.
    fn react(&self, _memory: &mut Self::Memory, end: &TrialEnd) -> Option<Sound> {
        Sound::of_outcome(end.outcome)
    }
}

#[derive(Clone, Copy)]
pub struct MusicClock {
    pub time_s: f64,
    pub is_running: bool,
}

/// What every task's drawing is given.
pub struct Frame<'a> {
    pub session: &'a Session,
    pub feed: Option<&'a Feed>,
    /// How far the clock is between the last step and the next.
    pub blend: f64,
    /// How long the task has been on the screen, and the last frame's share of that.
    pub time_s: f32,
    pub dt_s: f32,
    /// None where there is no decoration.
    pub place: Option<&'static Place>,
    /// Whether things may move that the task does not need.
    pub is_lively: bool,
    pub cast: Cast,
    /// For what is worth a sound or a sparkle besides the end of a trial.
    pub cheers: Vec<Cheer>,
}

impl Frame<'_> {
    /// A slow wave from −1 to 1, or 0 where nothing is to move.
    pub fn sway(&self, period_s: f32) -> f32 {
        if self.is_lively { (std::f32::consts::TAU * self.time_s / period_s).sin() } else { 0.0 }
    }

    pub fn is_blinking(&self, every_s: f32) -> bool {
        self.is_lively && self.time_s % every_s > every_s - 0.15
    }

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

/// How to make `gesture`, to stand within a sentence. Only its first letter changes, as German nouns keep their capitals.
pub fn how_to_within(gesture: &Gesture) -> String {
    let how = words::how_to(gesture);
    let mut letters = how.chars();
    letters.next().map_or_else(String::new, |first| first.to_lowercase().chain(letters).collect())
}

#[derive(Component)]
struct SceneMemory<T: Scene>(T::Memory);

pub struct ScenePart {
    pub keys: Message,
    pub plugin: fn(&mut App),
    pub poster: Option<(Picture, Message)>,
    pub show: fn(&mut World, &mut Ui, &mut Frame) -> Option<Vec2>,
    pub music_clock: fn(&Session) -> Option<MusicClock>,
    pub react: fn(&mut World, &Session, &TrialEnd) -> Option<Sound>,
}

impl ScenePart {
    pub(super) const fn of<T: Scene>() -> Self {
        Self {
            keys: T::KEYS,
            plugin: plugin::<T>,
            poster: T::POSTER,
            music_clock: |session| session.rules::<T>()?.music_clock(),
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
