//! Drawing a task while it is played.

mod calibration;
pub mod diamond;
mod fitts;
mod pacman;
pub mod tracking;

use bevy::time::{Fixed, Time};
use bevy_egui::egui::{self, Align2, Rect, Ui, vec2};

use super::art::Field;
use super::controls::Pointer;
use super::shell::Context;
use super::sound::{self, Sound};
use super::theme::{self, MUTED, TEXT, YELLOW};
use super::{charts, widgets, words};
use crate::device::SourceCommand;
use crate::engine::{Autopilot, Feed, Session};
use crate::signal::Vec2;
use crate::store::Input;
use crate::task::{Outcome, Player, Task, View};

/// What a task's picture remembers from frame to frame.
#[derive(Default)]
pub struct PlayView {
    pacman: pacman::Animation,
    was_cued: bool,
}

/// What every task's drawing is given.
struct Frame<'a> {
    session: &'a Session,
    /// How far the clock is between the last step and the next.
    blend: f64,
    calm: bool,
}

impl Frame<'_> {
    /// The player's marker and its target, between the last two steps.
    fn smoothed(&self, position: Vec2, target: Vec2) -> (Vec2, Vec2) {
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

impl PlayView {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Context) {
        self.react(cx);
        let Some(session) = cx.visit.session() else { return };
        let blend = cx.world.resource::<Time<Fixed>>().overstep_fraction_f64();
        let frame = Frame { session, blend, calm: cx.shared.settings.reduced_motion };
        let (above, footer) =
            ui.max_rect().split_top_bottom_at_y(ui.max_rect().bottom() - theme::scaled(ui, 32.0));
        let mut stage =
            ui.new_child(egui::UiBuilder::new().max_rect(above.with_max_y(above.bottom() - 10.0)));
        let mouse = ui.input(|input| input.pointer.latest_pos());
        let in_field = |field: Field| mouse.map(|mouse| field.point_under(mouse));
        let pointer = match session.task() {
            Task::Calibration(task) => {
                calibration::show(&mut stage, task, &frame, cx.acquisition.primary.as_ref());
                None
            }
            Task::Pacman(task) => in_field(self.pacman.show(&mut stage, task, &frame)),
            Task::Fitts(task) => in_field(fitts::show(&mut stage, task, &frame)),
            Task::Tracking(task) => {
                let chart = tracking::show(&mut stage, task, &frame);
                mouse.map(|mouse| Vec2::Y * tracking::effort_at(chart, mouse.y))
            }
            Task::Diamond(task) => in_field(diamond::show(&mut stage, task, &frame)),
        };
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
        if let Some(session) = cx.visit.session_mut().filter(|_| pause) {
            session.user_paused = true;
        }
    }

    /// Sounds, buzzes and sparkles for what has just happened.
    fn react(&mut self, cx: &mut Context) {
        let Some(session) = cx.visit.session_mut() else { return };
        let news = std::mem::take(&mut session.news);
        let cued = matches!(session.task().machine().view(), View::Cue { bar, .. } if bar > 0.0);
        let mut sounds = Vec::from_iter((cued && !self.was_cued).then_some(Sound::Cue));
        self.was_cued = cued;
        let mut caught = false;
        for end in news {
            match (session.task(), end.outcome) {
                (Task::Calibration(_), _) | (_, Outcome::Voided | Outcome::Unfinished) => {}
                (_, Outcome::Missed) => sounds.push(Sound::Miss),
                (Task::Pacman(game), _) => {
                    caught = true;
                    self.pacman.celebrate(game, &end);
                    sounds.push(if game.level > end.level { Sound::LevelUp } else { Sound::Catch });
                }
                _ => sounds.push(Sound::Catch),
            }
        }
        sounds.into_iter().for_each(|sound| sound::play(cx, sound));
        if let Some(feed) =
            cx.acquisition.primary.as_mut().filter(|_| caught && cx.shared.settings.buzz_on_catch)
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
        match session.task() {
            _ if *on => "The simulated player has the arm",
            Task::Calibration(_) => "The simulated arm follows the pictures by itself",
            Task::Tracking(_) => "Hold G to contract; 1 to 4 set the effort",
            _ => "Arrows move the arm; 1 to 4 set the effort",
        }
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
        if !matches!(session.task(), Task::Calibration(_)) {
            let control = session.control();
            let (bar, _) = ui.allocate_exact_size(vec2(60.0, 10.0), egui::Sense::hover());
            charts::meter(ui.painter(), bar, control.speed, YELLOW);
            let unnamed = if session.input() == Input::Emg { "" } else { words::input_name(session.input()) };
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

/// A line of three texts above the task. Gives the room that is left.
fn header(ui: &Ui, left: &str, middle: &str, right: &str) -> Rect {
    let (line, room) = ui.max_rect().split_top_bottom_at_y(ui.max_rect().top() + theme::scaled(ui, 40.0));
    let font = |points| theme::bold(theme::scaled(ui, points));
    ui.painter().text(line.left_center(), Align2::LEFT_CENTER, left, font(24.0), YELLOW);
    ui.painter().text(line.center(), Align2::CENTER_CENTER, middle, font(20.0), TEXT);
    ui.painter().text(line.right_center(), Align2::RIGHT_CENTER, right, font(24.0), TEXT);
    room.with_min_y(room.top() + 8.0)
}

/// A word over a countdown.
fn countdown(ui: &Ui, room: Rect, words: &str, left_s: f64) {
    let centre = room.center() - vec2(0.0, 0.26 * room.height());
    ui.painter().text(centre, Align2::CENTER_BOTTOM, words, theme::bold(theme::scaled(ui, 26.0)), TEXT);
    ui.painter().text(centre, Align2::CENTER_TOP, format!("{}", left_s.ceil()), theme::bold(52.0), YELLOW);
}
