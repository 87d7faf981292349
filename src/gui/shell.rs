//! Shows the screen of the present state, and keeps those that Back returns to.

use std::time::Duration;

use bevy::a11y::AccessibilityRequested;
use bevy::asset::AssetEventSystems;
use bevy::prelude::*;
use bevy::state::state::StateTransitionSystems;
use bevy::window::{MonitorSelection, PrimaryWindow, WindowMode};
use bevy::winit::{UpdateMode, WinitSettings};
use bevy_egui::egui::{self, Key, Ui};
use bevy_egui::{
    EguiContext, EguiInput, EguiPostUpdateSet, EguiPreUpdateSet, EguiPrimaryContextPass, PrimaryEguiContext,
};

use super::awake::Awake;
use super::crash_watch::CrashWatch;
use super::navigation::{Go, ScreenState};
use super::screen::{Context, Screen, Shared};
use super::screen_log::ScreenLog;
use super::screens;
use crate::device::{Paced, RecordedArm, SourceSpec};
use crate::engine::{Acquisition, Broadcast, CurrentVisit, Feed};
use crate::error::{Error, Result};
use crate::language::Language;
use crate::signal::{Recording, Waveform};
use crate::store::{Crash, DataDir, ReadOptions, Settings, SignalChoice, Subject};
use crate::ui::fonts::SystemFonts;
use crate::ui::scene::Backdrop;
use crate::ui::screen_reader::FieldNames;
use crate::ui::transition::{self, Transition};
use crate::ui::{theme, widgets};

/// Layouts are made for this many points, and scaled to the window.
const DESIGN_SIZE: egui::Vec2 = egui::vec2(1024.0, 600.0);
/// Frames drawn after a change of screen, while layout and rendering catch up.
const SETTLING_FRAMES: u32 = 6;
const IDLE_WAKE: Duration = Duration::from_secs(3);
/// A screen reader's press does not wake the window, so it is looked for this often.
const SCREEN_READER_WAKE: Duration = Duration::from_millis(150);

/// What the command line asked for.
pub struct Launch {
    pub data: DataDir,
    pub source: Option<SourceSpec>,
    pub second_source: Option<SourceSpec>,
    /// The recordings of a recorded arm, if one is wanted.
    pub arm: Vec<Recording>,
    pub reading: ReadOptions,
    pub waveform: Option<Waveform>,
    pub lsl_out: bool,
    pub language: Option<Language>,
}

pub(super) fn plugin(app: &mut App) {
    app.init_state::<ScreenState>().add_systems(EguiPrimaryContextPass, show);
    app.add_systems(
        StateTransition,
        enter
            .run_if(on_message::<StateTransitionEvent<ScreenState>>)
            .in_set(StateTransitionSystems::EnterSchedules),
    );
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

struct Stacked {
    state: ScreenState,
    screen: Box<dyn Screen>,
    is_for_staff: bool,
}

#[derive(Resource)]
pub(super) struct Shell {
    /// The last is showing, and its state is the present one.
    screens: Vec<Stacked>,
    shared: Shared,
    themed: bool,
    settling_frames: u32,
    awake: Option<Awake>,
}

impl Shell {
    pub(super) fn new(launch: Launch) -> Result<(Self, Acquisition)> {
        let Launch { data, source, second_source, arm, mut reading, waveform, language, .. } = launch;
        let (mut notices, system_language) = (Vec::new(), Language::of_system());
        language.unwrap_or(system_language).make_current();
        let settings = data.settings().unwrap_or_else(|error: Error| {
            notices.push(error.to_string());
            Settings::default()
        });
        // `--channels` is for the first source alone, and not for each recording that is opened later.
        let given = SignalChoice { channels: reading.channels.take(), waveform };
        let source = source.map(|spec| spec.or_remembered(settings.source.as_deref()));
        let mut shared = Shared {
            data: data.clone(),
            settings,
            reading,
            given,
            source,
            trying_simulated_arm: false,
            forced_language: language,
            system_language,
            crash: None,
            notices,
        };
        shared.language(None).make_current();
        let second = second_source.map(|spec| shared.open(&spec, 2, SignalChoice::default())).transpose()?;
        let primary = match shared.source.clone() {
            Some(spec) => {
                let given = std::mem::take(&mut shared.given);
                Some(shared.open(&spec, 1, given)?)
            }
            None if arm.is_empty() => None,
            None => {
                let choice = SignalChoice { channels: None, ..std::mem::take(&mut shared.given) };
                Some(Feed::new(Paced::boxed(RecordedArm::new(&arm)?)).with_choice(choice, default()))
            }
        };
        let (state, screen) = screens::home(data);
        let shell = Self {
            screens: vec![Stacked { state, screen, is_for_staff: true }],
            shared,
            themed: false,
            settling_frames: SETTLING_FRAMES,
            awake: None,
        };
        Ok((shell, Acquisition { primary, second }))
    }

    pub(super) fn tell_of(&mut self, crash: Option<Crash>) {
        self.shared.crash = crash;
    }

    fn subject(&self) -> Option<&Subject> {
        self.screens.iter().rev().find_map(|stacked| stacked.screen.subject())
    }

    fn use_language(&self, is_for_staff: bool) {
        let own = if is_for_staff { None } else { self.subject().and_then(|subject| subject.language) };
        self.shared.language(own).make_current();
    }

    fn note_screen(&self, watch: &CrashWatch) {
        // A subject of the example study is not one to resume with.
        let subject = self.subject().filter(|subject| !subject.simulated).map(|subject| subject.code.clone());
        watch.note(|state| {
            state.screens.extend(self.screens.last().map(|top| format!("{:?}", top.state)));
            state.language = Language::current().code().to_owned();
            state.source = self.shared.source.as_ref().map(|source| source.scheme().to_owned());
            state.subject = subject;
        });
    }

    /// Lends the top screen all that it may use.
    fn with_top<R>(
        &mut self,
        world: &mut World,
        work: impl FnOnce(&mut dyn Screen, &mut Context) -> R,
    ) -> Option<R> {
        self.use_language(self.screens.last()?.is_for_staff);
        let screen = &mut self.screens.last_mut()?.screen;
        Some(world.resource_scope(|world, mut acquisition: Mut<Acquisition>| {
            world.resource_scope(|world, mut visit: Mut<CurrentVisit>| {
                let mut cx = Context {
                    shared: &mut self.shared,
                    acquisition: &mut acquisition,
                    visit: &mut visit,
                    world,
                };
                work(screen.as_mut(), &mut cx)
            })
        }))
    }

    /// Gives the state to go to, if the screen has asked for another.
    fn show_top(&mut self, ctx: &egui::Context, world: &mut World) -> Option<ScreenState> {
        let depth = self.screens.len();
        world.resource_mut::<Backdrop>().wanted = None;
        let (closes, route) = match self.with_top(world, |screen, cx| draw(screen, ctx, depth, cx))? {
            Go::Stay => return None,
            Go::Back if depth == 1 => return None,
            Go::Back => (true, None),
            Go::Push(route) => (false, Some(route)),
            Go::Replace(route) => (true, Some(route)),
        };
        let opened = route.and_then(|route| {
            let is_for_staff = route.is_for_staff();
            let (state, screen) = self.with_top(world, |_, cx| {
                // A screen may put its words together as it opens.
                let language = if is_for_staff { cx.shared.language(None) } else { Language::current() };
                language.speak(|| screens::open(route, cx))
            })?;
            Some(Stacked { state, screen, is_for_staff })
        });
        if closes {
            self.screens.pop();
        }
        self.screens.extend(opened);
        ctx.memory_mut(|memory| memory.focused().into_iter().for_each(|id| memory.surrender_focus(id)));
        Transition::Fade.begin(ctx);
        self.settling_frames = SETTLING_FRAMES;
        self.screens.last().map(|top| top.state)
    }

    fn update_window(&mut self, ctx: &egui::Context, world: &mut World) {
        let Some(Stacked { screen, .. }) = self.screens.last() else { return };
        let settings = &self.shared.settings;
        if let Ok(mut window) = world.query_filtered::<&mut Window, With<PrimaryWindow>>().single_mut(world) {
            let title = format!("myoarcade - {}", screen.title());
            let mode = if settings.full_screen {
                WindowMode::BorderlessFullscreen(MonitorSelection::Current)
            } else {
                WindowMode::Windowed
            };
            if window.title != title || window.mode != mode {
                window.title = title;
                window.mode = mode;
            }
            let zoom = (window.width() / DESIGN_SIZE.x).min(window.height() / DESIGN_SIZE.y).max(0.5);
            if (zoom - ctx.zoom_factor()).abs() > 0.01 {
                ctx.set_zoom_factor(zoom);
                self.settling_frames = SETTLING_FRAMES;
            }
        }
        ctx.with_plugin(|log: &mut ScreenLog| log.title = Language::English.speak(|| screen.title()));
        theme::scale_text(ctx, settings.text_scale);
        let paused = world.resource::<CurrentVisit>().session().is_some_and(|session| session.user_paused);
        self.awake = (screen.is_live() && !paused).then(|| self.awake.take().unwrap_or_else(Awake::hold));
        let is_changing = transition::show(ctx)
            || world.resource::<Backdrop>().is_coming()
            || SystemFonts::is_searching(ctx);
        let live = screen.is_live() || is_changing || world.contains_resource::<Broadcast>();
        self.settling_frames = if live { SETTLING_FRAMES } else { self.settling_frames.saturating_sub(1) };
        let mode = if self.settling_frames > 0 {
            UpdateMode::Continuous
        } else {
            let has_reader = world.resource::<AccessibilityRequested>().get();
            UpdateMode::reactive_low_power(if has_reader { SCREEN_READER_WAKE } else { IDLE_WAKE })
        };
        world.insert_resource(WinitSettings { focused_mode: mode, unfocused_mode: mode });
    }
}

pub(super) fn show(world: &mut World) {
    let mut contexts = world.query_filtered::<&mut EguiContext, With<PrimaryEguiContext>>();
    let Ok(ctx) = contexts.single_mut(world).map(|mut context| context.get_mut().clone()) else { return };
    // Fonts take effect in the pass after they are set.
    let next = world.resource_scope(|world, mut shell: Mut<Shell>| {
        if std::mem::replace(&mut shell.themed, true) {
            return shell.show_top(&ctx, world);
        }
        theme::install(&ctx);
        ctx.add_plugin(SystemFonts::default());
        ctx.add_plugin(FieldNames::default());
        ScreenLog::from_environment().into_iter().for_each(|log| ctx.add_plugin(log));
        None
    });
    if let Some(state) = next {
        // egui may lay the same frame out twice, and by then the new screen must have been entered.
        world.resource_mut::<NextState<ScreenState>>().set(state);
        world.run_schedule(StateTransition);
    }
    world.resource_scope(|world, mut shell: Mut<Shell>| shell.update_window(&ctx, world));
}

fn enter(world: &mut World) {
    world.resource_scope(|world, mut shell: Mut<Shell>| {
        shell.with_top(world, |screen, cx| screen.enter(cx));
        shell.note_screen(world.resource::<CrashWatch>());
    });
}

fn draw(screen: &mut dyn Screen, ctx: &egui::Context, depth: usize, cx: &mut Context) -> Go {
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
    screen.show(&mut ui, cx)
}
