//! The game's picture.

use std::f32::consts::{FRAC_PI_2, TAU};

use bevy_egui::egui::{self, Align2, Stroke, Ui, vec2};

use super::rules::{HALF_FIELD, PACMAN_RADIUS, Pacman};
use crate::signal::Vec2;
use crate::task::{Outcome, TrialEnd};
use crate::tasks::parts::{Frame, Scene};
use crate::ui::art::{self, Field, Scenery};
use crate::ui::sound::Sound;
use crate::ui::stage::{countdown, header};
use crate::ui::theme::{self, CHERRY, GOOD, LINE, MUTED, TEXT, YELLOW};
use crate::ui::words;

const BURST_S: f32 = 0.9;
const LEVEL_BANNER_S: f32 = 1.8;
/// Units travelled in one chomp.
const CHOMP_LENGTH: f32 = 1.1;

struct Burst {
    at: Vec2,
    points: u32,
    age_s: f32,
}

#[derive(Default)]
pub struct Animation {
    facing_rad: f32,
    chomps: f32,
    last_position: Vec2,
    bursts: Vec<Burst>,
    banner_left_s: f32,
}

impl Scene for Pacman {
    type Memory = Animation;

    fn show(&self, animation: &mut Animation, ui: &mut Ui, frame: &Frame) -> Option<Vec2> {
        animation.show(ui, self, frame).pointer(ui)
    }

    fn react(&self, animation: &mut Animation, end: &TrialEnd) -> Option<Sound> {
        if end.outcome != Outcome::Hit {
            return Sound::of_outcome(end.outcome);
        }
        animation.celebrate(self, end);
        Some(if self.level > end.level { Sound::LevelUp } else { Sound::Catch })
    }
}

impl Animation {
    fn celebrate(&mut self, game: &Pacman, end: &TrialEnd) {
        self.bursts.push(Burst { at: game.position, points: end.points, age_s: 0.0 });
        if game.level > end.level {
            self.banner_left_s = LEVEL_BANNER_S;
        }
    }

    fn show(&mut self, ui: &mut Ui, game: &Pacman, frame: &Frame) -> Field {
        let level = format!("Level {} · {}", game.level, game.current_level().name);
        let room = header(ui, &format!("Score {}", game.score), &level, &words::clock(game.time_left_s()));
        let (field, painter) = (Field::fit(room, HALF_FIELD), ui.painter());
        let scenery = Scenery::of_day(frame.session.info.day().unwrap_or(1));
        scenery.draw_field(painter, &field);
        for pip in 0..game.current_level().cherries.min(10) {
            let at = field.rect.left_top() + vec2(22.0 + 26.0 * pip as f32, 22.0);
            if pip < game.caught_in_level {
                art::cherry(painter, at, 10.0);
            } else {
                painter.circle_stroke(at, 6.0, Stroke::new(1.5, LINE));
            }
        }

        if let Some(home) = game.home() {
            painter.circle_stroke(
                field.at(home),
                1.1 * PACMAN_RADIUS as f32 * field.scale,
                Stroke::new(2.5, GOOD),
            );
        }
        let (position, cherry_at) =
            frame.smoothed(game.position, game.cherry.as_ref().map_or(Vec2::ZERO, |cherry| cherry.position));
        if let Some(cherry) = &game.cherry {
            let (centre, radius) = (field.at(cherry_at), cherry.radius as f32 * field.scale);
            let time_left = art::arc(
                centre,
                1.3 * radius + 6.0,
                -FRAC_PI_2,
                -FRAC_PI_2 + TAU * cherry.life_left() as f32,
            );
            painter.line(time_left, Stroke::new(2.5, CHERRY.gamma_multiply(0.55)));
            art::cherry(painter, centre, radius);
        }

        let dt_s = ui.input(|input| input.stable_dt).min(0.1);
        let moved = art::on_screen(position - std::mem::replace(&mut self.last_position, position));
        if moved.length() > 1e-4 {
            let turn_rad = (moved.angle() - self.facing_rad + TAU / 2.0).rem_euclid(TAU) - TAU / 2.0;
            self.facing_rad += turn_rad * (dt_s * 20.0).min(1.0);
            self.chomps += moved.length() / CHOMP_LENGTH;
        }
        let mouth = match frame.reduced_motion {
            _ if !game.can_catch() => 0.0,
            true => 0.7,
            false => 0.5 + 0.5 * (self.chomps * TAU).cos(),
        };
        let radius = PACMAN_RADIUS as f32 * field.scale;
        art::pacman(painter, field.at(position), radius, egui::Vec2::angled(self.facing_rad), mouth);
        scenery.draw_hat(painter, field.at(position), radius);
        self.show_bursts(painter, &field, dt_s, frame.reduced_motion);

        self.banner_left_s -= dt_s;
        let is_waiting = game.awaited_release().is_some();
        let message = match (self.banner_left_s > 0.0, frame.session.rest_suggested) {
            _ if !game.can_catch() && game.cherry.is_some() && !is_waiting => {
                Some(("Let go, then go again".into(), 24.0, GOOD))
            }
            (true, _) => Some((format!("Level {}!", game.level), 30.0, YELLOW)),
            (_, true) => {
                Some(("Your arm may be tiring. A longer rest follows this game.".into(), 17.0, MUTED))
            }
            _ => None,
        };
        if let Some((text, points, colour)) = message {
            painter.text(
                field.rect.center_top() + vec2(0.0, 14.0),
                Align2::CENTER_TOP,
                text,
                theme::bold(points),
                colour,
            );
        }
        if game.ready_in_s() > 0.0 && !is_waiting && frame.session.pause().is_none() {
            countdown(ui, field.rect, "Get ready", game.ready_in_s());
        }
        field
    }

    fn show_bursts(&mut self, painter: &egui::Painter, field: &Field, dt_s: f32, reduced_motion: bool) {
        self.bursts.retain(|burst| burst.age_s < BURST_S);
        for burst in &mut self.bursts {
            burst.age_s += dt_s;
            let (centre, done) = (field.at(burst.at), (burst.age_s / BURST_S).min(1.0));
            let spread = if reduced_motion { 0.0 } else { 1.0 - (1.0 - done).powi(3) };
            let sparks: u8 = if reduced_motion { 0 } else { 14 };
            for spark in 0..sparks {
                let reach = field.scale * (0.5 + spread * (0.7 + 0.25 * f32::from(spark % 3)));
                let colour = [CHERRY, YELLOW, GOOD][usize::from(spark % 3)];
                painter.circle_filled(
                    centre + reach * egui::Vec2::angled(f32::from(spark) * TAU / 14.0),
                    5.5 * (1.0 - done),
                    colour,
                );
            }
            let above = centre - vec2(0.0, field.scale * (0.7 + 0.6 * spread));
            painter.text(
                above,
                Align2::CENTER_BOTTOM,
                format!("+{}", burst.points),
                theme::bold(22.0),
                TEXT.gamma_multiply(1.0 - done * done),
            );
        }
    }
}
