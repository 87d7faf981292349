//! The song's picture. Notes fall down their lanes to the outlines at the foot.

use bevy_egui::egui::{self, Align2, Color32, Pos2, Rect, Ui, pos2, vec2};

use super::chart::Window;
use super::rules::Rhythm;
use crate::language::{Message, msg, tr};
use crate::signal::{Direction, Vec2};
use crate::task::{Doing, Input, Prize, Task, TrialEnd, Verdict, seconds};
use crate::tasks::parts::round::scene::Surround;
use crate::tasks::parts::{Frame, MusicClock, Scene};
use crate::ui::art::{self, Picture, picture};
use crate::ui::scene::Cheer;
use crate::ui::sound::Sound;
use crate::ui::theme::{self, GOOD, HAND, LEAF, LILAC, MUTED, NIGHT, TEXT, WARN};
use crate::ui::words;

/// How much of the song is in view above the outlines.
const AHEAD_S: f32 = 3.6;
const LANE_WIDTH: f32 = 112.0;
const NOTE_HEIGHT: f32 = 78.0;
const TAIL_WIDTH: f32 = 7.0;
/// How far a note falls before it is opaque.
const FADING_IN: f32 = 40.0;
/// A start this near its beat is on it.
const ON_THE_BEAT_S: f64 = 0.12;

/// In the order of [`Direction::ALL`]. The lanes differ in their arrows, and not only in colour.
const NOTES: [(Picture, Color32); 4] = [
    (picture!("sprites/note-left"), GOOD),
    (picture!("sprites/note-right"), WARN),
    (picture!("sprites/note-up"), LEAF),
    (picture!("sprites/note-down"), LILAC),
];

#[derive(Default)]
pub struct Animation {
    surround: Surround,
    was_struck: bool,
    /// The lane of the latest note, where its points appear.
    latest: Option<Direction>,
}

/// Where times and lanes are on the screen.
struct Board<'a> {
    /// From the top of the room down to the outlines.
    rect: Rect,
    lanes: &'a [Direction],
    now_s: f32,
}

impl Board<'_> {
    /// A rest belongs to the middle.
    fn pad(&self, lane: Option<Direction>) -> Pos2 {
        let place = self.lanes.iter().position(|&own| Some(own) == lane);
        place.map_or(self.rect.center_bottom(), |place| {
            self.rect.left_bottom() + vec2(LANE_WIDTH * (place as f32 + 0.5), 0.0)
        })
    }

    fn y(&self, time_s: f64) -> f32 {
        self.rect.bottom() - (time_s as f32 - self.now_s) / AHEAD_S * self.rect.height()
    }

    /// Notes come out of the dark at the top, and go back into it below the outlines.
    fn opacity(&self, y: f32) -> f32 {
        ((y - self.rect.top()) / FADING_IN).min(1.0 - (y - self.rect.bottom()) / 70.0).clamp(0.0, 1.0)
    }
}

impl Scene for Rhythm {
    const KEYS: Message = msg!("rhythm-keys");
    const POSTER: Option<(Picture, Message)> = Some((picture!("posters/rhythm"), msg!("rhythm-poster")));

    type Memory = Animation;

    fn show(&self, animation: &mut Animation, ui: &mut Ui, frame: &mut Frame) -> Option<Vec2> {
        let (room, now_s) =
            animation.surround.show(ui, frame, &self.round, picture!("sprites/star"), Self::AIM);
        let (lanes, pads_y) =
            (&self.chart.lanes[..], room.bottom() - theme::scaled(ui, 26.0) - NOTE_HEIGHT / 2.0);
        let half_width = LANE_WIDTH * lanes.len() as f32 / 2.0;
        let rect = Rect::from_x_y_ranges(
            room.center().x - half_width..=room.center().x + half_width,
            room.top()..=pads_y,
        );
        let board = Board { rect, lanes, now_s };
        show_lanes(self, &board, ui, frame);
        let current = self.round.current().map(|note| note.mark);
        for note in self.round.prizes_in_view().iter().filter(|note| board.y(seconds(note.mark)) > rect.top())
        {
            match note.wanted.direction() {
                Some(lane) => show_note(
                    note,
                    lane,
                    Some(note.mark) == current && self.struck_s().is_some(),
                    &board,
                    frame,
                ),
                None => show_rest(note, &board, frame),
            }
        }
        animation.show_strike(self, &board, ui, frame);
        if frame.place.is_some() {
            animation.show_drummer(self, &board, room, frame);
        }
        let mouse = ui.input(|input| input.pointer.latest_pos())?;
        let pointed = lanes.iter().find(|&&lane| board.pad(Some(lane)).distance(mouse) < LANE_WIDTH / 2.0);
        Some(pointed.map_or(Vec2::ZERO, |lane| lane.unit()))
    }

    fn music_clock(&self) -> Option<MusicClock> {
        let is_running = self.round.ready_in_s() == 0.0 && !self.round.awaits_release();
        Some(MusicClock { time_s: self.round.position_s(), is_running })
    }

    /// A note has sounded as it was struck, so its end is silent.
    fn react(&self, animation: &mut Animation, end: &TrialEnd) -> Option<Sound> {
        match animation.surround.react(&self.round, end)? {
            Sound::Catch if animation.latest.is_some() => None,
            Sound::Catch => Some(Sound::Ripe),
            other => Some(other),
        }
    }
}

impl Animation {
    fn show_strike(&mut self, song: &Rhythm, board: &Board, ui: &Ui, frame: &mut Frame) {
        if song.round.trial_steps() > 0 {
            self.latest = song.round.current().and_then(|note| note.wanted.direction());
        }
        let (pad, struck_s) = (board.pad(self.latest), song.struck_s());
        frame.cast.hero = Some((pad, NOTE_HEIGHT));
        let was_struck = std::mem::replace(&mut self.was_struck, struck_s.is_some());
        let Some(error_s) = struck_s else { return };
        if !was_struck {
            frame.cheers.push(Cheer {
                at: frame.cast.hero,
                is_good: true,
                points: 0,
                sound: Some(Sound::Catch),
            });
        }
        let verdict = match error_s {
            _ if error_s.abs() <= ON_THE_BEAT_S => tr!("rhythm-on-the-beat"),
            ..0.0 => tr!("rhythm-early"),
            _ => tr!("rhythm-late"),
        };
        let beside = board.rect.left_bottom() - vec2(16.0, 0.0);
        ui.painter().text(beside, Align2::RIGHT_CENTER, verdict, theme::bold(theme::scaled(ui, 22.0)), TEXT);
    }

    fn show_drummer(&self, song: &Rhythm, board: &Board, room: Rect, frame: &mut Frame) {
        let beats = board.now_s / song.chart.constants.beat_s as f32;
        let is_resting = self.latest.is_none() && song.round.trial_steps() > 0;
        let picture = match () {
            _ if is_resting => picture!("sprites/frog-asleep"),
            _ if self.surround.is_glad() => picture!("sprites/frog-happy"),
            _ if !frame.is_lively || beats == 0.0 || beats.fract() > 0.4 => picture!("sprites/frog-idle"),
            _ => [picture!("sprites/frog-left"), picture!("sprites/frog-right")][beats as usize % 2],
        };
        frame.cast.show(picture, pos2(board.rect.right() + 120.0, room.bottom() - 76.0), 144.0);
    }
}

fn show_lanes(song: &Rhythm, board: &Board, ui: &Ui, frame: &mut Frame) {
    let (rect, session) = (board.rect, frame.session);
    let beat_s = song.chart.constants.beat_s;
    let beats = (f64::from(board.now_s) / beat_s).ceil() as u32..;
    for y in beats.map(|beat| board.y(f64::from(beat) * beat_s)).take_while(|&y| y > rect.top()) {
        frame.cast.line(
            pos2(rect.left(), y),
            pos2(rect.right(), y),
            1.0,
            MUTED.gamma_multiply(0.16 * board.opacity(y)),
        );
    }
    for &lane in board.lanes {
        let (pad, (_, colour)) = (board.pad(Some(lane)), NOTES[lane as usize]);
        frame.cast.line(
            pos2(pad.x, rect.top()),
            pad - vec2(0.0, NOTE_HEIGHT / 2.0),
            2.0,
            colour.gamma_multiply(0.3),
        );
        let is_held = Doing::of(session.control()) == Doing::Moving(lane);
        if is_held {
            frame.cast.disc(pad, 0.54 * NOTE_HEIGHT, NIGHT.lerp_to_gamma(colour, 0.4));
        }
        let angle_rad = art::on_screen(lane.unit()).angle();
        frame.cast.show(picture!("sprites/pad"), pad, NOTE_HEIGHT).turned(angle_rad).tinted(if is_held {
            TEXT
        } else {
            colour
        });
        if let Some(gesture) =
            session.info.control.mapping.gesture(lane).filter(|_| session.input() == Input::Emg)
        {
            let font = egui::TextStyle::Small.resolve(ui.style());
            ui.painter().text(
                pad + vec2(0.0, 0.6 * NOTE_HEIGHT),
                Align2::CENTER_TOP,
                words::gesture_name(gesture),
                font,
                TEXT,
            );
        }
    }
}

/// One that is struck stays on its outline, while its tail runs into it.
fn show_note(note: &Prize<Window>, lane: Direction, is_struck: bool, board: &Board, frame: &mut Frame) {
    let (pad, (picture, colour)) = (board.pad(Some(lane)), NOTES[lane as usize]);
    let end_y = board.y(seconds(note.mark + note.length)).max(board.rect.top());
    let head_y = if is_struck { pad.y } else { board.y(seconds(note.mark)) };
    if note.verdict != Verdict::Open || end_y >= pad.y {
        return;
    }
    // A tail appears once its head can hide it.
    if head_y > board.rect.top() + FADING_IN {
        let foot = pos2(pad.x, head_y.min(pad.y));
        let end = pos2(pad.x, end_y.max(board.rect.top() + FADING_IN / 2.0));
        let tint = if is_struck { colour.lerp_to_gamma(TEXT, 0.6) } else { colour };
        frame.cast.line(foot, end, TAIL_WIDTH, tint);
        frame.cast.show(picture!("sprites/spark"), end, 40.0).tinted(tint);
    }
    frame.cast.show(picture, pos2(pad.x, head_y), NOTE_HEIGHT).faded(board.opacity(head_y)).is_hero =
        is_struck;
}

fn show_rest(rest: &Prize<Window>, board: &Board, frame: &mut Frame) {
    let rect = board.rect;
    let [foot, top] = [rest.mark, rest.mark + rest.length]
        .map(|step| board.y(seconds(step)).clamp(rect.top(), rect.bottom()));
    if rest.verdict != Verdict::Open || top >= foot {
        return;
    }
    // A bracket on each side shows how long the rest lasts.
    for (x, inwards) in [(rect.left(), 22.0), (rect.right(), -22.0)] {
        frame.cast.path(
            [pos2(x + inwards, top), pos2(x, top), pos2(x, foot), pos2(x + inwards, foot)],
            4.0,
            HAND,
        );
    }
    let (centre, opacity) = (pos2(rect.center().x, foot.midpoint(top)), ((foot - top) / 60.0).min(1.0));
    frame.cast.show(picture!("sprites/moon"), centre, NOTE_HEIGHT).faded(opacity);
    frame.cast.show(picture!("sprites/snooze"), centre + vec2(42.0, -34.0), 22.0).faded(opacity);
}
