//! What stands round the field of a round: its score, level, clock and countdown.

use bevy_egui::egui::{Rect, Ui, vec2};

use crate::language::{Message, tr};
use crate::task::{Outcome, Round, STEP_S, TrialEnd};
use crate::tasks::parts::Frame;
use crate::ui::art::Picture;
use crate::ui::sound::Sound;
use crate::ui::stage::{self, header, plate};
use crate::ui::theme::{TEXT, YELLOW};
use crate::ui::words;

/// How long a success or a miss shows in a face, and a new level in words.
const MOOD_S: f32 = 0.7;
const BANNER_S: f32 = 1.8;

#[derive(Default)]
pub struct Surround {
    /// These count down.
    joy_s: f32,
    banner_s: f32,
}

impl Surround {
    pub fn is_glad(&self) -> bool {
        self.joy_s > 0.0
    }

    pub fn react<Detail>(&mut self, round: &Round<Detail>, end: &TrialEnd) -> Option<Sound> {
        if end.outcome == Outcome::Hit {
            self.joy_s = MOOD_S;
        }
        if round.level > end.level {
            self.banner_s = BANNER_S;
            return Some(Sound::LevelUp);
        }
        Sound::of_outcome(end.outcome)
    }

    /// Gives the room for the field, and how far along the course the screen is, between two steps.
    pub fn show<Detail>(
        &mut self,
        ui: &Ui,
        frame: &mut Frame,
        round: &Round<Detail>,
        prize: Picture,
        aim: Message,
    ) -> (Rect, f32) {
        self.joy_s -= frame.dt_s;
        self.banner_s -= frame.dt_s;
        let level = tr!("task-level", level = round.level);
        let room =
            header(ui, &tr!("task-score", score = round.score), &level, &words::clock(round.time_left_s()));
        let (won, all) = round.level_progress();
        stage::pips(&mut frame.cast, room, prize, won, all);
        let is_held_up = round.awaits_release() || frame.session.pause().is_some();
        let top = room.center_top() + vec2(0.0, 2.0);
        match () {
            _ if is_held_up => {}
            _ if round.ready_in_s() > 0.0 => {
                stage::get_ready(ui, room, frame.place, aim.text(), round.ready_in_s())
            }
            _ if self.banner_s > 0.0 => {
                plate(ui, top, &[(&tr!("task-level-reached", level = round.level), 18.0, YELLOW)])
            }
            _ if frame.session.rest_suggested => plate(ui, top, &[(stage::TIRING.text(), 16.0, TEXT)]),
            _ => {}
        }
        let between_s = if is_held_up || round.ready_in_s() > 0.0 { 0.0 } else { frame.blend * STEP_S };
        (room, (round.position_s() + between_s) as f32)
    }
}
