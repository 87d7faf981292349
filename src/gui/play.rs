//! A task while it is played: its scene, its sounds, and the footer that all tasks share.

use bevy::prelude::{
    App, Commands, IntoScheduleConfigs, MessageReader, NextState, PreUpdate, Res, ResMut, Resource,
};
use bevy::time::{Fixed, Time};
use bevy_egui::egui::{self, Align2, Rect, Ui, vec2};

use super::controls::Pointer;
use super::lesson::Lesson;
use super::relax_cue;
use super::screen::Context;
use crate::device::SourceCommand;
use crate::engine::{Autopilot, CurrentVisit, Feed, Session, Stage};
use crate::language::{Message, msg, percent, tr};
use crate::task::{Input, Player, TrialEnd, View};
use crate::tasks::parts::Frame;
use crate::tasks::{self, parts_of};
use crate::ui::art::{Cast, Place};
use crate::ui::fit::fitted_label;
use crate::ui::music::{Music, Wish};
use crate::ui::scene::{Cheer, Playing, SceneSystems, SceneUpdate, Shade, Staging};
use crate::ui::sound::{self, Sound};
use crate::ui::stage::notice;
use crate::ui::theme::{self, MUTED, TEXT, YELLOW};
use crate::ui::{charts, widgets, words};

pub(super) const NOT_RECOGNISED: Message = msg!("play-not-recognised-advice");

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Voice>().add_systems(PreUpdate, follow_the_visit);
    app.add_systems(SceneUpdate, sound_cheers.in_set(SceneSystems));
    for task in tasks::ALL {
        (task.scene.plugin)(app);
    }
}

fn follow_the_visit(visit: Res<CurrentVisit>, mut next: ResMut<NextState<Playing>>) {
    let is_playing =
        visit.0.as_ref().is_some_and(|visit| matches!(visit.stage, Stage::Calibrating | Stage::Playing));
    let task = if is_playing { visit.session().map(|session| session.info.task.kind()) } else { None };
    next.as_mut().set_if_neq(Playing(task));
}

/// The volume of a task's sounds.
#[derive(Resource, Default)]
struct Voice(f32);

fn sound_cheers(
    mut commands: Commands,
    mut cheers: MessageReader<Cheer>,
    voice: Res<Voice>,
    staging: Res<Staging>,
) {
    let (volume, climbs) = (voice.0, staging.place.is_some());
    for sound in cheers.read().filter_map(|cheer| cheer.sound) {
        commands.queue(move |world: &mut _| sound::play(world, sound, volume, climbs));
    }
}

#[derive(Default)]
pub struct PlayView {
    /// None where there is no decoration.
    place: Option<&'static Place>,
    lesson: Option<Lesson>,
    was_cued: bool,
    time_s: f32,
}

impl PlayView {
    pub fn new(place: Option<&'static Place>, teaches: bool) -> Self {
        Self { place, lesson: teaches.then(Lesson::default), ..Self::default() }
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut Context) {
        let ended = self.react(cx);
        let has_many_words = cx.visit.session().is_some_and(|session| session.info.is_calibration());
        cx.show_place(self.place, if has_many_words { Shade::Menu } else { Shade::Play });
        let Some(session) = cx.visit.session() else { return };
        let dt_s = if session.pause().is_some() { 0.0 } else { ui.input(|input| input.stable_dt).min(0.1) };
        self.time_s += dt_s;
        let reduced_motion = cx.shared.settings.reduced_motion;
        let mut frame = Frame {
            session,
            feed: cx.acquisition.primary.as_ref(),
            blend: cx.world.resource::<Time<Fixed>>().overstep_fraction_f64(),
            time_s: self.time_s,
            dt_s,
            place: self.place,
            is_lively: self.place.is_some() && !reduced_motion,
            cast: Cast::default(),
            cheers: Vec::new(),
        };
        let (above, footer) =
            ui.max_rect().split_top_bottom_at_y(ui.max_rect().bottom() - theme::scaled(ui, 32.0));
        let mut stage =
            ui.new_child(egui::UiBuilder::new().max_rect(above.with_max_y(above.bottom() - 10.0)));
        let pointer = (parts_of(session.info.task.kind()).scene.show)(cx.world, &mut stage, &mut frame);
        let Frame { cast, cheers, .. } = frame;
        cx.world.write_message_batch(
            ended.into_iter().map(|cheer| Cheer { at: cast.hero, ..cheer }).chain(cheers),
        );
        let (size, pixels_per_point) = (ui.ctx().viewport_rect().size(), ui.pixels_per_point());
        cx.world.insert_resource(Staging { cast, size, pixels_per_point, place: self.place, reduced_motion });
        cx.world.insert_resource(Voice(cx.shared.settings.volume));
        cx.world.resource_mut::<Music>().wish = self.music(session, cx.shared.settings.music_volume());
        if let Some(lesson) = self.lesson.as_mut().filter(|_| session.task().view() != View::Relax) {
            lesson.show(ui, above, session, dt_s);
        }
        let retakes_rest = session.task().view() == View::Relax && relax_cue::show(ui, above, session);
        if session.unrecognised.is_shown && session.task().view() != View::Relax && session.pause().is_none()
        {
            notice(ui, above, NOT_RECOGNISED.text());
        }
        let by_keys =
            session.input() == Input::Emg && cx.acquisition.primary.as_ref().is_some_and(Feed::is_simulated);
        let mut autopilot = cx.world.contains_resource::<Autopilot>();
        let pause = show_footer(
            ui,
            footer,
            session,
            cx.acquisition.primary.as_ref(),
            by_keys.then_some(&mut autopilot),
        );
        let seed = session.info.seed;
        cx.world.insert_resource(Pointer(pointer));
        match (autopilot && by_keys, cx.world.contains_resource::<Autopilot>()) {
            (true, false) => cx.world.insert_resource(Autopilot(Player::new(seed))),
            // A log that is not marked simulated is never steered by the simulated player.
            (false, true) => drop(cx.world.remove_resource::<Autopilot>()),
            _ => {}
        }
        if let Some(session) = cx.visit.session_mut() {
            session.user_paused |= pause;
            if retakes_rest {
                session.retake_rest();
            }
        }
    }

    /// It is silent while play waits, and in the calibration, whose cues must be heard.
    fn music(&self, session: &Session, volume: f32) -> Option<Wish> {
        let clock = (parts_of(session.info.task.kind()).scene.music_clock)(session);
        let place =
            self.place.or(clock.map(|_| Place::of_day(1))).filter(|_| !session.info.is_calibration())?;
        let is_running = session.pause().is_none()
            && session.task().view() != View::Relax
            && clock.is_none_or(|clock| clock.is_running);
        Some(Wish {
            place,
            volume: if is_running { volume } else { 0.0 },
            clock_s: clock.map(|clock| clock.time_s),
        })
    }

    /// Buzzes for what has just happened, and gives a cheer for each trial that has ended.
    fn react(&mut self, cx: &mut Context) -> Vec<Cheer> {
        let Some(session) = cx.visit.session_mut() else { return Vec::new() };
        let ended = std::mem::take(&mut session.news);
        let cued = matches!(session.task().view(), View::Cue { bar, .. } if bar > 0.0);
        let is_new_cue = !std::mem::replace(&mut self.was_cued, cued) && cued;
        let react = parts_of(session.info.task.kind()).scene.react;
        // Only games give points.
        let cheer = |end: &TrialEnd| Cheer {
            at: None,
            is_good: end.points > 0,
            points: end.points,
            sound: react(cx.world, session, end),
        };
        let cheers: Vec<Cheer> = ended.iter().map(cheer).collect();
        if is_new_cue {
            cx.play(Sound::Cue);
        }
        let caught = cheers.iter().any(|cheer| cheer.is_good);
        if let Some(feed) = &mut cx.acquisition.primary
            && caught
            && cx.shared.settings.buzz_on_catch
        {
            feed.command(SourceCommand::Buzz);
        }
        cheers
    }
}

/// What the decoder makes of the arm, the keys that apply, and the way to pause. True if that was taken.
fn show_footer(
    ui: &mut Ui,
    rect: Rect,
    session: &Session,
    feed: Option<&Feed>,
    autopilot: Option<&mut bool>,
) -> bool {
    let mut ui = ui.new_child(
        egui::UiBuilder::new().max_rect(rect).layout(egui::Layout::right_to_left(egui::Align::Center)),
    );
    // The arrow keys steer here, so they must not wander between buttons.
    let pressed_p = widgets::shortcut(&ui, egui::Key::P);
    let mut key_button = |label: &str| {
        ui.add(egui::Button::new(egui::RichText::new(label).small()).sense(egui::Sense::CLICK)).clicked()
    };
    let pause = key_button(tr!("play-pause"));
    let keys = autopilot.map(|on| {
        *on ^= key_button(if *on { tr!("play-take-over") } else { tr!("play-autoplay") });
        *on ^= pressed_p;
        if *on { tr!("play-simulated-player") } else { parts_of(session.info.task.kind()).scene.keys.text() }
    });
    let battery = feed
        .and_then(|feed| feed.battery_percent)
        .filter(|&percent| percent <= crate::device::LOW_BATTERY_PERCENT);
    if let Some(charge) = battery {
        widgets::badge(&mut ui, &tr!("play-battery", charge = percent(&charge.to_string())), theme::WARN);
    }
    if session.was_clipped() {
        widgets::badge(&mut ui, tr!("play-signal-too-strong"), theme::WARN);
    }
    widgets::provenance(&mut ui, session.info.simulated, session.info.adapted);
    ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
        if !session.info.is_calibration() {
            let control = session.control();
            let (bar, _) = ui.allocate_exact_size(vec2(60.0, 10.0), egui::Sense::hover());
            charts::meter(ui.painter(), bar, control.speed, YELLOW);
            let unnamed = match session.input() {
                Input::Emg if control.is_unrecognised => tr!("play-not-recognised"),
                Input::Emg => "",
                direct => words::input_name(direct),
            };
            let name = control.gesture.as_ref().map_or(unnamed.into(), words::gesture_name);
            let name = ui.painter().layout_no_wrap(name, egui::TextStyle::Small.resolve(ui.style()), TEXT);
            let width = theme::scaled(ui, 160.0).max(name.size().x);
            let (label, _) = ui.allocate_exact_size(vec2(width, 20.0), egui::Sense::hover());
            ui.painter().galley(
                Align2::LEFT_CENTER.anchor_size(label.left_center(), name.size()).min,
                name,
                TEXT,
            );
        }
        fitted_label(ui, keys.unwrap_or_default(), egui::TextStyle::Small, MUTED);
    });
    pause
}
