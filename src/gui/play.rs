//! A task while it is played: its scene, its sounds, and the footer that all tasks share.

use bevy::prelude::{App, AppExtStates, NextState, PreUpdate, Res, ResMut};
use bevy::time::{Fixed, Time};
use bevy_egui::egui::{self, Align2, Rect, Ui, vec2};

use super::controls::Pointer;
use super::relax_cue;
use super::screen::Context;
use crate::device::SourceCommand;
use crate::engine::{Autopilot, CurrentVisit, Feed, Session, Stage};
use crate::task::{Input, Outcome, PlayableKind, Player, TaskList, View};
use crate::tasks::parts::{Frame, Playing};
use crate::tasks::{self, parts_of};
use crate::ui::sound::Sound;
use crate::ui::stage::notice;
use crate::ui::theme::{self, MUTED, TEXT, YELLOW};
use crate::ui::{charts, widgets, words};

pub(super) const NOT_RECOGNISED: &str = "Not recognised. Relax, and try the gesture again.";

pub(super) fn plugin(app: &mut App) {
    app.init_state::<Playing>().add_systems(PreUpdate, follow_the_visit);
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

#[derive(Default)]
pub struct PlayView {
    was_cued: bool,
}

impl PlayView {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Context) {
        self.react(cx);
        let Some(session) = cx.visit.session() else { return };
        let blend = cx.world.resource::<Time<Fixed>>().overstep_fraction_f64();
        let frame = Frame {
            session,
            feed: cx.acquisition.primary.as_ref(),
            blend,
            reduced_motion: cx.shared.settings.reduced_motion,
        };
        let (above, footer) =
            ui.max_rect().split_top_bottom_at_y(ui.max_rect().bottom() - theme::scaled(ui, 32.0));
        let mut stage =
            ui.new_child(egui::UiBuilder::new().max_rect(above.with_max_y(above.bottom() - 10.0)));
        let pointer = (parts_of(session.info.task.kind()).scene.show)(cx.world, &mut stage, &frame);
        let retakes_rest = session.task().view() == View::Relax && relax_cue::show(ui, above, session);
        if session.unrecognised.is_shown && session.task().view() != View::Relax && session.pause().is_none()
        {
            notice(ui, above, NOT_RECOGNISED);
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

    /// Sounds and buzzes for what has just happened.
    fn react(&mut self, cx: &mut Context) {
        let Some(session) = cx.visit.session_mut() else { return };
        let ended = std::mem::take(&mut session.news);
        let cued = matches!(session.task().view(), View::Cue { bar, .. } if bar > 0.0);
        let mut sounds = Vec::from_iter((cued && !self.was_cued).then_some(Sound::Cue));
        self.was_cued = cued;
        let task = session.info.task.kind();
        sounds.extend(ended.iter().filter_map(|end| (parts_of(task).scene.react)(cx.world, session, end)));
        sounds.into_iter().for_each(|sound| cx.play(sound));
        let is_game = PlayableKind::ALL.iter().any(|playable| playable.kind() == task && playable.is_game());
        let caught = is_game && ended.iter().any(|end| end.outcome == Outcome::Hit);
        if let Some(feed) = &mut cx.acquisition.primary
            && caught
            && cx.shared.settings.buzz_on_catch
        {
            feed.command(SourceCommand::Buzz);
        }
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
    let pause = key_button("Pause (Esc)");
    let keys = autopilot.map(|on| {
        *on ^= key_button(if *on { "Take over (P)" } else { "Autoplay (P)" });
        *on ^= pressed_p;
        if *on { "The simulated player has the arm" } else { parts_of(session.info.task.kind()).scene.keys }
    });
    let battery = feed
        .and_then(|feed| feed.battery_percent)
        .filter(|&percent| percent <= crate::device::LOW_BATTERY_PERCENT);
    if let Some(percent) = battery {
        widgets::badge(&mut ui, &format!("Battery {percent}%"), theme::WARN);
    }
    if session.was_clipped() {
        widgets::badge(&mut ui, "Signal too strong", theme::WARN);
    }
    widgets::provenance(&mut ui, session.info.simulated, session.info.adapted);
    ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
        if !session.info.is_calibration() {
            let control = session.control();
            let (bar, _) = ui.allocate_exact_size(vec2(60.0, 10.0), egui::Sense::hover());
            charts::meter(ui.painter(), bar, control.speed, YELLOW);
            let unnamed = match session.input() {
                Input::Emg if control.is_unrecognised => "Not recognised",
                Input::Emg => "",
                direct => words::input_name(direct),
            };
            let name = control.gesture.as_ref().map_or(unnamed.into(), words::gesture_name);
            let (label, _) =
                ui.allocate_exact_size(vec2(theme::scaled(ui, 160.0), 20.0), egui::Sense::hover());
            ui.painter().text(
                label.left_center(),
                Align2::LEFT_CENTER,
                name,
                egui::TextStyle::Small.resolve(ui.style()),
                TEXT,
            );
        }
        ui.add(
            egui::Label::new(egui::RichText::new(keys.unwrap_or_default()).small().color(MUTED)).truncate(),
        );
    });
    pause
}
