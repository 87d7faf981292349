//! The stack of open screens. The top one is shown, and Back returns to the one beneath it.

use bevy::prelude::*;
use bevy_egui::egui::{self, Key, Ui};

use super::crash_watch::CrashWatch;
use super::navigation::{Go, Route};
use super::screen::{Context, Screen, Shared};
use super::screens;
use crate::engine::{Acquisition, CurrentVisit};
use crate::language::Language;
use crate::store::{DataDir, Subject};
use crate::ui::fonts::SystemFonts;
use crate::ui::scene::Backdrop;
use crate::ui::screen_reader::FieldNames;
use crate::ui::transition::Transition;
use crate::ui::{theme, widgets};

struct OpenScreen {
    screen: Box<dyn Screen>,
    is_for_staff: bool,
    data: DataDir,
}

#[derive(Resource)]
pub struct Shell {
    pub shared: Shared,
    /// The home screen is always at the bottom.
    stack: Vec<OpenScreen>,
    has_started: bool,
}

impl Shell {
    pub fn new(shared: Shared) -> Self {
        let home = OpenScreen { screen: screens::home(), is_for_staff: true, data: shared.data.clone() };
        Self { shared, stack: vec![home], has_started: false }
    }

    pub fn top(&self) -> &dyn Screen {
        self.stack[self.stack.len() - 1].screen.as_ref()
    }

    fn subject(&self) -> Option<&Subject> {
        self.stack.iter().rev().find_map(|open| open.screen.subject())
    }

    /// The language of the top screen.
    pub fn language(&self) -> Language {
        let is_for_staff = self.stack.last().is_some_and(|top| top.is_for_staff);
        self.shared.language(self.subject().filter(|_| !is_for_staff).and_then(|subject| subject.language))
    }

    /// Draws one frame of the top screen. Returns true if another screen is now on top.
    pub fn show(&mut self, ctx: &egui::Context, world: &mut World) -> bool {
        // Fonts take effect in the pass after they are set, so the first pass draws nothing.
        if !std::mem::replace(&mut self.has_started, true) {
            theme::install(ctx);
            ctx.add_plugin(SystemFonts::default());
            ctx.add_plugin(FieldNames::default());
            theme::scale_text(ctx, self.shared.settings.text_scale);
            self.enter_top(world);
            return true;
        }
        let depth = self.stack.len();
        world.resource_mut::<Backdrop>().wanted = None;
        let go = self.with_top(world, |screen, cx| draw(screen, ctx, depth, cx));
        theme::scale_text(ctx, self.shared.settings.text_scale);
        let (closes, route) = match go {
            Go::Stay => return false,
            Go::Back if depth == 1 => return false,
            Go::Back => (true, None),
            Go::Push(route) => (false, Some(route)),
            Go::Replace(route) => (true, Some(route)),
        };
        let opened = route.map(|route| {
            self.with_top(world, |_, cx| {
                // A screen may compose its text as it opens, so it must open in its own language.
                let is_for_staff = route.is_for_staff();
                let language = if is_for_staff { cx.shared.language(None) } else { Language::current() };
                let data = if let Route::ExampleStudy(data) = &route { data } else { cx.data }.clone();
                OpenScreen { screen: language.speak(|| screens::open(route, cx)), is_for_staff, data }
            })
        });
        if closes {
            self.stack.pop();
        }
        self.stack.extend(opened);
        widgets::clear_focus(ctx);
        Transition::Fade.begin(ctx);
        self.enter_top(world);
        true
    }

    fn enter_top(&mut self, world: &mut World) {
        self.with_top(world, |screen, cx| screen.enter(cx));
        // After a crash, the app does not offer to resume with a subject of the example study.
        let subject = self.subject().filter(|subject| !subject.simulated).map(|subject| subject.code.clone());
        world.resource::<CrashWatch>().note(|state| {
            state.screens.push(self.top().name().to_owned());
            state.language = self.language().code().to_owned();
            state.source = self.shared.source.as_ref().map(|source| source.scheme().to_owned());
            state.subject = subject;
        });
    }

    /// Calls `work` with the top screen and its context, in that screen's language.
    fn with_top<R>(&mut self, world: &mut World, work: impl FnOnce(&mut dyn Screen, &mut Context) -> R) -> R {
        let (language, top) = (self.language(), self.stack.len() - 1);
        let (OpenScreen { screen, data, .. }, shared) = (&mut self.stack[top], &mut self.shared);
        world.resource_scope(|world, mut acquisition: Mut<Acquisition>| {
            world.resource_scope(|world, mut visit: Mut<CurrentVisit>| {
                let mut cx =
                    Context { data, shared, acquisition: &mut acquisition, visit: &mut visit, world };
                language.speak(|| work(screen.as_mut(), &mut cx))
            })
        })
    }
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
