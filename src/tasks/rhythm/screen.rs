//! Rhythm on the screen: its briefing, the notes that fall down their lanes to the outlines at the bottom,
//! and its results.

use egui_plot::PlotUi;

use super::notes::TimingWindow;
use super::rules::Rhythm;
use super::score::RhythmScore;
use crate::tasks::parts::scrolling_screen::Hud;
use crate::tasks::prelude::screen::*;
use crate::ui::scene::Feedback;
use crate::ui::theme::{HAND, LEAF, LILAC};

impl Form for Rhythm {
    fn briefing(_: &ScrollerSettings, mapping: Option<&Mapping>) -> Briefing {
        let lanes = [
            tr!("rhythm-left-arrow"),
            tr!("rhythm-right-arrow"),
            tr!("rhythm-up-arrow"),
            tr!("rhythm-down-arrow"),
        ];
        Briefing { remark: tr!("rhythm-moon"), ..Briefing::of_directions(mapping, lanes) }
    }
}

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
struct Animation {
    hud: Hud,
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

    fn show(&self, ui: &mut Ui, frame: &mut Frame, memory: &mut Memory) -> Option<Vec2> {
        let animation = memory.get_or(Animation::default);
        let (room, now_s) =
            animation.hud.show(ui, frame, &self.scroller, picture!("sprites/star"), Self::AIM);
        let (lanes, pads_y) =
            (&self.notes.lanes[..], room.bottom() - theme::scaled(ui, 26.0) - NOTE_HEIGHT / 2.0);
        let half_width = LANE_WIDTH * lanes.len() as f32 / 2.0;
        let rect = Rect::from_x_y_ranges(
            room.center().x - half_width..=room.center().x + half_width,
            room.top()..=pads_y,
        );
        let board = Board { rect, lanes, now_s };
        show_lanes(self, &board, ui, frame);
        let current = self.scroller.current().map(|note| note.due);
        for note in
            self.scroller.targets_in_view().iter().filter(|note| board.y(seconds(note.due)) > rect.top())
        {
            let is_struck = Some(note.due) == current && self.struck_s().is_some();
            match note.wanted.direction() {
                Some(lane) => show_note(note, lane, is_struck, &board, frame),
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
        let is_running = self.scroller.ready_in_s() == 0.0 && !self.scroller.awaits_release();
        Some(MusicClock { time_s: self.scroller.position_s(), is_running })
    }

    /// A note already made its sound when it was struck, so its end is silent.
    fn react(&self, end: &TrialEnd, memory: &mut Memory) -> Option<Sound> {
        let animation = memory.get_or(Animation::default);
        match animation.hud.react(&self.scroller, end)? {
            Sound::Catch if animation.latest.is_some() => None,
            Sound::Catch => Some(Sound::Ripe),
            other => Some(other),
        }
    }
}

impl Animation {
    fn show_strike(&mut self, song: &Rhythm, board: &Board, ui: &Ui, frame: &mut Frame) {
        if song.scroller.trial_steps() > 0 {
            self.latest = song.scroller.current().and_then(|note| note.wanted.direction());
        }
        let (pad, struck_s) = (board.pad(self.latest), song.struck_s());
        frame.sprites.hero = Some((pad, NOTE_HEIGHT));
        let was_struck = std::mem::replace(&mut self.was_struck, struck_s.is_some());
        let Some(error_s) = struck_s else { return };
        if !was_struck {
            frame.feedback.push(Feedback {
                at: frame.sprites.hero,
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
        let beats = board.now_s / song.notes.constants.beat_s as f32;
        let is_resting = self.latest.is_none() && song.scroller.trial_steps() > 0;
        let picture = match () {
            _ if is_resting => picture!("sprites/frog-asleep"),
            _ if self.hud.is_glad() => picture!("sprites/frog-happy"),
            _ if !frame.is_animated || beats == 0.0 || beats.fract() > 0.4 => picture!("sprites/frog-idle"),
            _ => [picture!("sprites/frog-left"), picture!("sprites/frog-right")][beats as usize % 2],
        };
        frame.sprites.show(picture, pos2(board.rect.right() + 120.0, room.bottom() - 76.0), 144.0);
    }
}

fn show_lanes(song: &Rhythm, board: &Board, ui: &Ui, frame: &mut Frame) {
    let (rect, session) = (board.rect, frame.session);
    let beat_s = song.notes.constants.beat_s;
    let beats = (f64::from(board.now_s) / beat_s).ceil() as u32..;
    for y in beats.map(|beat| board.y(f64::from(beat) * beat_s)).take_while(|&y| y > rect.top()) {
        let colour = MUTED.gamma_multiply(0.16 * board.opacity(y));
        frame.sprites.line(pos2(rect.left(), y), pos2(rect.right(), y), 1.0, colour);
    }
    for &lane in board.lanes {
        let (pad, (_, colour)) = (board.pad(Some(lane)), NOTES[lane as usize]);
        let foot = pad - vec2(0.0, NOTE_HEIGHT / 2.0);
        frame.sprites.line(pos2(pad.x, rect.top()), foot, 2.0, colour.gamma_multiply(0.3));
        let is_held = ArmState::of(session.control()) == ArmState::Moving(lane);
        if is_held {
            frame.sprites.disc(pad, 0.54 * NOTE_HEIGHT, NIGHT.lerp_to_gamma(colour, 0.4));
        }
        let angle_rad = art::on_screen(lane.unit()).angle();
        frame.sprites.show(picture!("sprites/pad"), pad, NOTE_HEIGHT).turned(angle_rad).tinted(if is_held {
            TEXT
        } else {
            colour
        });
        if let Some(gesture) =
            session.info.control.mapping.gesture(lane).filter(|_| session.input() == Input::Emg)
        {
            let font = egui::TextStyle::Small.resolve(ui.style());
            let below = pad + vec2(0.0, 0.6 * NOTE_HEIGHT);
            ui.painter().text(below, Align2::CENTER_TOP, words::gesture_name(gesture), font, TEXT);
        }
    }
}

/// A note that has been struck stays on its outline while its tail runs into it.
fn show_note(
    note: &ScrollingTarget<TimingWindow>,
    lane: Direction,
    is_struck: bool,
    board: &Board,
    frame: &mut Frame,
) {
    let (pad, (picture, colour)) = (board.pad(Some(lane)), NOTES[lane as usize]);
    let end_y = board.y(seconds(note.due + note.length)).max(board.rect.top());
    let head_y = if is_struck { pad.y } else { board.y(seconds(note.due)) };
    if note.verdict != Verdict::Open || end_y >= pad.y {
        return;
    }
    // The tail is drawn only once the note's head is opaque enough to cover it.
    if head_y > board.rect.top() + FADING_IN {
        let foot = pos2(pad.x, head_y.min(pad.y));
        let end = pos2(pad.x, end_y.max(board.rect.top() + FADING_IN / 2.0));
        let tint = if is_struck { colour.lerp_to_gamma(TEXT, 0.6) } else { colour };
        frame.sprites.line(foot, end, TAIL_WIDTH, tint);
        frame.sprites.show(picture!("sprites/spark"), end, 40.0).tinted(tint);
    }
    frame.sprites.show(picture, pos2(pad.x, head_y), NOTE_HEIGHT).faded(board.opacity(head_y)).is_hero =
        is_struck;
}

fn show_rest(rest: &ScrollingTarget<TimingWindow>, board: &Board, frame: &mut Frame) {
    let rect = board.rect;
    let [foot, top] = [rest.due, rest.due + rest.length]
        .map(|step| board.y(seconds(step)).clamp(rect.top(), rect.bottom()));
    if rest.verdict != Verdict::Open || top >= foot {
        return;
    }
    // A bracket on each side shows how long the rest lasts.
    for (x, inwards) in [(rect.left(), 22.0), (rect.right(), -22.0)] {
        let bracket = [pos2(x + inwards, top), pos2(x, top), pos2(x, foot), pos2(x + inwards, foot)];
        frame.sprites.path(bracket, 4.0, HAND);
    }
    let (centre, opacity) = (pos2(rect.center().x, foot.midpoint(top)), ((foot - top) / 60.0).min(1.0));
    frame.sprites.show(picture!("sprites/moon"), centre, NOTE_HEIGHT).faded(opacity);
    frame.sprites.show(picture!("sprites/snooze"), centre + vec2(42.0, -34.0), 22.0).faded(opacity);
}

impl Results for Rhythm {
    fn show_results(ui: &mut Ui, scored: &ScoredLog<Self>, viewer: &Viewer, _: &mut Panel) {
        scrolling_screen::show_results::<Self>(ui, scored.score, viewer, |ui| {
            widgets::card(ui, tr!("rhythm-your-timing"), |ui| show_timing(ui, scored));
        });
    }

    fn progress(score: &RhythmScore) -> Vec<ProgressPoint> {
        scrolling_screen::progress::<Self>(score)
    }
}

fn show_timing(ui: &mut Ui, &ScoredLog { log, score, .. }: &ScoredLog<Rhythm>) {
    let (lanes, count) = (&log.info.control.mapping.0, score.by_trial.len() as f64);
    let names = MovementNames::new(&log.info.control.mapping, log.info.input());
    let draw = |plot: &mut PlotUi| {
        for (index, lane) in lanes.iter().enumerate() {
            let notes = score.by_trial.iter().filter(|note| note.wanted.direction() == Some(lane.direction));
            let starts = notes.filter_map(|note| Some([f64::from(note.trial), 1000.0 * note.timing_s?]));
            charts::series(plot, index, starts.collect(), false);
        }
    };
    let (tick, x_title) = (5.0 * (count / 60.0).ceil(), tr!("rhythm-axis-note"));
    charts::plot(
        ui,
        "timing",
        200.0,
        tick,
        |plot| {
            plot.include_x(0.0)
                .include_x(count.max(1.0))
                .include_y(-200.0)
                .include_y(200.0)
                .x_axis_label(x_title)
        },
        draw,
    );
    charts::legend(ui, lanes.iter().map(|lane| words::capitalised(&names.name(lane.direction))));
    widgets::hint(ui, tr!("rhythm-chart-meaning"));
}
