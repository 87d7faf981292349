//! The stack of screens, and what they share.

use std::time::Duration;

use bevy::asset::AssetEventSystems;
use bevy::prelude::*;
use bevy::window::{MonitorSelection, PrimaryWindow, WindowMode};
use bevy::winit::{UpdateMode, WinitSettings};
use bevy_egui::egui::{self, Key, Ui};
use bevy_egui::{
    EguiContext, EguiInput, EguiPostUpdateSet, EguiPreUpdateSet, EguiPrimaryContextPass, PrimaryEguiContext,
};

use super::awake::Awake;
use super::screens::Home;
use super::{Launch, theme, widgets};
use crate::device::{Paced, RecordedArm, SourceSpec};
use crate::engine::{Acquisition, Broadcast, CurrentVisit, Feed, open_source};
use crate::error::{Error, Result};
use crate::store::{DataDir, ReadOptions, Settings};

/// Layouts are made for this many points, and scaled to the window.
const DESIGN_SIZE: egui::Vec2 = egui::vec2(1024.0, 600.0);
/// Frames drawn after a change of screen, while layout and rendering catch up.
const SETTLING_FRAMES: u32 = 6;
const IDLE_WAKE: Duration = Duration::from_secs(3);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, show);
    // Otherwise a letter that is new to the font's texture is missing for a frame.
    app.configure_sets(PostUpdate, EguiPostUpdateSet::PostProcessOutput.before(AssetEventSystems));
    app.add_systems(
        PreUpdate,
        drop_unchanged_modifiers.after(EguiPreUpdateSet::ProcessInput).before(EguiPreUpdateSet::BeginPass),
    );
}

/// bevy_egui reports the modifier keys in every frame, and egui asks for a new frame after any report,
/// so an idle screen would never rest.
fn drop_unchanged_modifiers(mut inputs: Query<&mut EguiInput>, mut last: Local<egui::Modifiers>) {
    for mut input in &mut inputs {
        input.0.events.retain(|event| match event {
            egui::Event::ModifiersChanged(now) => std::mem::replace(&mut *last, *now) != *now,
            _ => true,
        });
    }
}

pub trait Screen: Send + Sync {
    /// For the window's title bar.
    fn title(&self) -> String;

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go;

    /// Whether it changes by itself. Other screens are drawn only on input, and use no CPU in between.
    fn is_live(&self) -> bool {
        false
    }

    /// Called when it comes to the top, at first and on each return.
    fn enter(&mut self, _cx: &mut Context) {}
}

#[must_use]
#[derive(Default)]
pub enum Go {
    #[default]
    Stay,
    Back,
    Push(Box<dyn Screen>),
    Replace(Box<dyn Screen>),
}

impl Go {
    pub fn push(screen: impl Screen + 'static) -> Self {
        Self::Push(Box::new(screen))
    }
}

/// What outlives any one screen.
pub struct Shared {
    pub data: DataDir,
    pub settings: Settings,
    pub reading: ReadOptions,
    /// The open source, as `--source` names it; none for a recorded arm.
    pub source: Option<SourceSpec>,
    /// Whether the simulated arm was chosen on a screen, and not by `--source`.
    pub trying_simulated_arm: bool,
    /// Shown over any screen until dismissed.
    pub notices: Vec<String>,
}

pub struct Context<'a> {
    pub shared: &'a mut Shared,
    pub acquisition: &'a mut Acquisition,
    pub visit: &'a mut CurrentVisit,
    /// Every other resource.
    pub world: &'a mut World,
}

impl Context<'_> {
    /// The value, or none once the user has been told why not.
    pub fn attempt<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.shared.notices.push(error.to_string())).ok()
    }

    pub fn save_settings(&mut self) {
        self.attempt(self.shared.data.save_settings(&self.shared.settings));
    }

    /// Opens `spec` in place of the present source.
    pub fn connect(&mut self, spec: SourceSpec) {
        // A port or a band can be held only once, so the old source lets go first.
        self.acquisition.primary = None;
        let source = open_source(&spec, 1, &self.shared.reading, &mut self.shared.notices);
        self.acquisition.primary = self.attempt(source).map(Feed::new);
        self.shared.source = Some(spec);
    }
}

#[derive(Resource)]
pub(super) struct Shell {
    screens: Vec<Box<dyn Screen>>,
    shared: Shared,
    entered: bool,
    themed: bool,
    settling_frames: u32,
    awake: Option<Awake>,
}

impl Shell {
    pub(super) fn new(launch: Launch) -> Result<(Self, Acquisition)> {
        let Launch { data, source, second_source, arm, reading, .. } = launch;
        let mut notices = Vec::new();
        let settings = data.settings().unwrap_or_else(|error: Error| {
            notices.push(error.to_string());
            Settings::default()
        });
        let mut open =
            |spec: &SourceSpec, person| open_source(spec, person, &reading, &mut notices).map(Feed::new);
        let second = second_source.map(|spec| open(&spec, 2)).transpose()?;
        let primary = match &source {
            Some(spec) => Some(open(spec, 1)?),
            None if arm.is_empty() => None,
            None => Some(Feed::new(Paced::boxed(RecordedArm::new(&arm)?))),
        };
        let home = Box::new(Home::new(data.clone()));
        let shared = Shared { data, settings, reading, source, trying_simulated_arm: false, notices };
        let shell = Self {
            screens: vec![home],
            shared,
            entered: false,
            themed: false,
            settling_frames: SETTLING_FRAMES,
            awake: None,
        };
        Ok((shell, Acquisition { primary, second }))
    }

    fn show_top(
        &mut self,
        ctx: &egui::Context,
        acquisition: &mut Acquisition,
        visit: &mut CurrentVisit,
        world: &mut World,
    ) {
        let depth = self.screens.len();
        let Some(screen) = self.screens.last_mut() else { return };
        let mut cx = Context { shared: &mut self.shared, acquisition, visit, world };
        if !std::mem::replace(&mut self.entered, true) {
            screen.enter(&mut cx);
        }
        if ctx.input(|input| input.key_pressed(Key::F11)) {
            cx.shared.settings.full_screen ^= true;
            cx.save_settings();
        }
        widgets::notices(ctx, &mut cx.shared.notices);
        let area = egui::UiBuilder::new()
            .layer_id(egui::LayerId::background())
            .max_rect(ctx.viewport_rect().shrink2(egui::vec2(24.0, 14.0)));
        let mut ui = Ui::new(ctx.clone(), egui::Id::new(("screen", depth)), area);
        ui.set_clip_rect(ctx.viewport_rect());
        match screen.show(&mut ui, &mut cx) {
            Go::Stay => return,
            Go::Back if depth == 1 => return,
            Go::Back => drop(self.screens.pop()),
            Go::Push(next) => self.screens.push(next),
            Go::Replace(next) => *screen = next,
        }
        ctx.memory_mut(|memory| memory.focused().into_iter().for_each(|id| memory.surrender_focus(id)));
        (self.entered, self.settling_frames) = (false, SETTLING_FRAMES);
    }

    fn update_window(&mut self, ctx: &egui::Context, world: &mut World) {
        let Some(screen) = self.screens.last() else { return };
        let settings = &self.shared.settings;
        if let Ok(mut window) = world.query_filtered::<&mut Window, With<PrimaryWindow>>().single_mut(world) {
            let title = format!("myoarcade - {}", screen.title());
            let mode = if settings.full_screen {
                WindowMode::BorderlessFullscreen(MonitorSelection::Current)
            } else {
                WindowMode::Windowed
            };
            if window.title != title || window.mode != mode {
                (window.title, window.mode) = (title, mode);
            }
            let zoom = (window.width() / DESIGN_SIZE.x).min(window.height() / DESIGN_SIZE.y).max(0.5);
            if (zoom - ctx.zoom_factor()).abs() > 0.01 {
                ctx.set_zoom_factor(zoom);
                self.settling_frames = SETTLING_FRAMES;
            }
        }
        theme::scale_text(ctx, settings.text_scale);
        let paused = world.resource::<CurrentVisit>().session().is_some_and(|session| session.user_paused);
        self.awake = (screen.is_live() && !paused).then(|| self.awake.take().unwrap_or_else(Awake::hold));
        let live = screen.is_live() || world.contains_resource::<Broadcast>();
        self.settling_frames = if live { SETTLING_FRAMES } else { self.settling_frames.saturating_sub(1) };
        let mode = if self.settling_frames > 0 {
            UpdateMode::Continuous
        } else {
            UpdateMode::reactive_low_power(IDLE_WAKE)
        };
        world.insert_resource(WinitSettings { focused_mode: mode, unfocused_mode: mode });
    }
}

pub(super) fn show(world: &mut World) {
    let mut contexts = world.query_filtered::<&mut EguiContext, With<PrimaryEguiContext>>();
    let Ok(ctx) = contexts.single_mut(world).map(|mut context| context.get_mut().clone()) else { return };
    world.resource_scope(|world, mut shell: Mut<Shell>| {
        // Fonts take effect in the pass after they are set.
        if std::mem::replace(&mut shell.themed, true) {
            world.resource_scope(|world, mut acquisition: Mut<Acquisition>| {
                world.resource_scope(|world, mut visit: Mut<CurrentVisit>| {
                    shell.show_top(&ctx, &mut acquisition, &mut visit, world)
                });
            });
        } else {
            theme::install(&ctx);
        }
        shell.update_window(&ctx, world);
    });
}
