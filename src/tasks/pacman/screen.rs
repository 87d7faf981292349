//! Pacman on the screen: its briefing, and the field in play.

use std::f32::consts::TAU;

use super::rules::{Cherry, Fruit, HALF_FIELD, PACMAN_RADIUS, Pacman, Twist, UnripePeach};
use super::settings::PacmanSettings;
use crate::language;
use crate::tasks::prelude::screen::*;
use crate::ui::scene::Feedback;

impl Form for Pacman {
    const HAS_DIAGONALS: bool = true;

    fn briefing(_: &PacmanSettings, mapping: Option<&Mapping>) -> Briefing {
        let remark = match mapping {
            None => "",
            Some(mapping) if mapping.one_way_axes() != Vec2::ZERO => {
                tr!("pacman-drifts-back")
            }
            Some(_) => tr!("pacman-firmer-is-faster"),
        };
        Briefing { remark, ..Briefing::of_steering(mapping) }
    }
}

const BANNER_S: f32 = 3.0;
/// How long pacman's face shows a catch or a miss.
const MOOD_S: f32 = 0.55;
const CHOMPS_PER_S: f32 = 2.5;
/// A fruit's picture is this many of its radii high.
const FRUIT_HEIGHT: f32 = 2.5;
const LIFE_DOTS: u8 = 12;

#[derive(Default)]
struct Animation {
    facing: egui::Vec2,
    last_position: Vec2,
    /// The time that is left of each effect.
    moving_s: f32,
    mood_s: f32,
    banner_s: f32,
    was_caught: bool,
    was_ripening: bool,
    /// The fruit as it was last seen, and how long it has been there.
    fruit: Option<Cherry>,
    fruit_s: f32,
}

impl Scene for Pacman {
    const POSTER: Option<(Picture, Message)> = Some((picture!("posters/pacman"), msg!("pacman-poster")));

    fn show(&self, ui: &mut Ui, frame: &mut Frame, memory: &mut Memory) -> Option<Vec2> {
        let animation = memory.get_or(Animation::default);
        let level = format!(
            "{} · {}",
            tr!("task-level", level = self.level),
            language::stored_with_number(&self.current_level().name)
        );
        let room =
            header(ui, &tr!("task-score", score = self.score), &level, &words::clock(self.time_left_s()));
        let field = Field::fit(room, HALF_FIELD);
        show_corners(&mut frame.sprites, field.rect.expand(2.0));
        let needed = self.current_level().cherries;
        let corner = field.rect.shrink(12.0);
        stage::pips(&mut frame.sprites, corner, picture!("sprites/cherry"), self.caught_in_level, needed);
        if let Some(home) = self.home() {
            frame
                .sprites
                .show(picture!("sprites/ring"), field.at(home), 2.6 * PACMAN_RADIUS as f32 * field.scale)
                .tinted(GOOD);
        }
        let (position, fruit_at) =
            frame.smoothed(self.position, self.cherry.as_ref().map_or(Vec2::ZERO, |cherry| cherry.position));
        animation.show_fruit(self, fruit_at, &field, frame);
        animation.show_pacman(self, position, &field, frame);
        animation.show_words(self, ui, &field, frame);
        field.pointer(ui)
    }

    fn react(&self, end: &TrialEnd, memory: &mut Memory) -> Option<Sound> {
        let animation = memory.get_or(Animation::default);
        let usual = Sound::of_outcome(end.outcome)?;
        animation.was_caught = end.outcome == TrialOutcome::Hit;
        animation.mood_s = MOOD_S;
        animation.fruit_s = 0.0;
        if self.level > end.level {
            animation.banner_s = BANNER_S;
            return Some(Sound::LevelUp);
        }
        Some(match (animation.fruit.as_ref().map(|seen| seen.fruit), animation.was_caught) {
            (Some(Fruit::Pineapple), true) if self.chain == 0 => Sound::Bonus,
            (Some(Fruit::Contested), false) => Sound::Munch,
            _ => usual,
        })
    }
}

impl Animation {
    fn show_pacman(&mut self, game: &Pacman, position: Vec2, field: &Field, frame: &mut Frame) {
        let moved = art::on_screen(position - std::mem::replace(&mut self.last_position, position));
        self.moving_s -= frame.dt_s;
        self.mood_s -= frame.dt_s;
        if moved.length() > 1e-4 && moved.length() < 1.0 {
            // Going straight up or down, he keeps the side that he looked to.
            let side = if moved.x.abs() > 0.2 * moved.length() { moved.x } else { self.facing.x };
            let wanted = vec2(moved.normalized().x.abs().max(0.05).copysign(side), moved.normalized().y);
            self.facing += (wanted - self.facing) * (frame.dt_s * 18.0).min(1.0);
            self.moving_s = 0.15;
        }
        let chomp = [
            picture!("sprites/pacman-half"),
            picture!("sprites/pacman-open"),
            picture!("sprites/pacman-half"),
            picture!("sprites/pacman-shut"),
        ];
        let is_moving = self.moving_s > 0.0;
        let face = match (self.mood_s > 0.0 && frame.place.is_some(), self.was_caught) {
            (true, true) => picture!("sprites/pacman-happy"),
            (true, false) => picture!("sprites/pacman-oops"),
            _ if !game.can_catch() => chomp[3],
            _ if game.unripe.is_some() && !is_moving => picture!("sprites/pacman-calm"),
            _ if !frame.is_animated => chomp[0],
            _ if is_moving => chomp[(4.0 * CHOMPS_PER_S * frame.time_s) as usize % 4],
            _ if frame.is_blinking(3.7) => picture!("sprites/pacman-blink"),
            _ => chomp[3],
        };
        let radius = PACMAN_RADIUS as f32 * field.scale;
        frame.sprites.pacman(face, field.at(position), radius, self.facing, frame.place);
    }

    fn show_fruit(&mut self, game: &Pacman, at: Vec2, field: &Field, frame: &mut Frame) {
        self.fruit_s += frame.dt_s;
        let has_ripened = std::mem::replace(&mut self.was_ripening, game.unripe.is_some())
            && game.cherry.as_ref().is_some_and(|ripe| ripe.fruit == Fruit::Peach);
        if has_ripened {
            frame.feedback.push(Feedback { at: None, is_good: false, points: 0, sound: Some(Sound::Ripe) });
        }
        if let Some(UnripePeach { peach, ripeness, .. }) = &game.unripe {
            let (centre, radius) = (field.at(peach.position), peach.radius as f32 * field.scale);
            frame.sprites.ring(centre, 1.5 * radius + 4.0, *ripeness as f32, 4.0, GOOD);
            frame.sprites.show(picture!("sprites/peach-asleep"), centre, FRUIT_HEIGHT * radius);
        }
        let Some(cherry) = &game.cherry else {
            let eaten = self
                .fruit
                .as_ref()
                .and_then(|lost| lost.snail)
                .filter(|_| !self.was_caught && self.mood_s > 0.0);
            if let Some(snail) = eaten {
                frame.sprites.show(picture!("sprites/snail-munch"), field.at(snail), field.scale);
            }
            self.fruit_s = 0.0;
            return;
        };
        self.fruit = Some(cherry.clone());
        let (centre, radius) = (field.at(at), cherry.radius as f32 * field.scale);
        if let Some(next) = game.next_berry() {
            frame.sprites.show(picture!("sprites/berry"), field.at(next), 1.6 * radius).faded(0.3);
        }
        match cherry.snail {
            Some(snail) => {
                let picture = if frame.sway(0.8) > 0.0 {
                    picture!("sprites/snail-b")
                } else {
                    picture!("sprites/snail-a")
                };
                frame.sprites.show(picture, field.at(snail), field.scale).is_mirrored =
                    snail.x > cherry.position.x;
            }
            None => show_life(&mut frame.sprites, centre, 1.35 * radius + 8.0, cherry.life_left() as f32),
        }
        let picture = match cherry.fruit {
            Fruit::Pineapple => picture!("sprites/pineapple"),
            Fruit::Peach => picture!("sprites/peach"),
            Fruit::Berry => picture!("sprites/berry"),
            Fruit::Plum => picture!("sprites/plum"),
            Fruit::Melon => picture!("sprites/melon"),
            Fruit::Slice => picture!("sprites/melon-slice"),
            Fruit::Cherry | Fruit::Circling | Fruit::Contested | Fruit::Giant => match frame.place {
                Some(_) if cherry.position.distance(game.position) < 2.5 => {
                    picture!("sprites/cherry-worried")
                }
                _ if frame.is_blinking(2.9) => picture!("sprites/cherry-blink"),
                _ => picture!("sprites/cherry"),
            },
        };
        // A new fruit starts a little too large. Starting small would delay the moment at which it is seen.
        let landing = if frame.is_animated { 1.0 + 0.3 * (1.0 - self.fruit_s / 0.2).max(0.0) } else { 1.0 };
        let lean_rad = 0.1 * frame.sway(1.7);
        frame.sprites.show(picture, centre, FRUIT_HEIGHT * radius * landing).turned(lean_rad);
    }

    fn show_words(&mut self, game: &Pacman, ui: &Ui, field: &Field, frame: &Frame) {
        self.banner_s -= frame.dt_s;
        if game.awaited_release().is_some() || frame.session.pause().is_some() {
            return;
        }
        if game.ready_in_s() > 0.0 {
            return stage::get_ready(ui, field.rect, frame.place, Pacman::AIM.text(), game.ready_in_s());
        }
        let level = format!(
            "{} {}",
            tr!("task-level-reached", level = game.level),
            game.twist().map_or("", how_to_play)
        );
        let (words, colour) = match () {
            _ if self.banner_s > 0.0 && game.twist().is_some() => (level.as_str(), YELLOW),
            _ if !game.can_catch() && game.cherry.is_some() => (tr!("pacman-let-go"), GOOD),
            _ if game.unripe.is_some() => (tr!("pacman-peach-ripens"), GOOD),
            _ if self.banner_s > BANNER_S / 2.0 => (level.trim_end(), YELLOW),
            _ if frame.session.rest_suggested => (stage::TIRING.text(), TEXT),
            _ => return,
        };
        // The text stays in the half of the field that the fruit is not in.
        let is_fruit_high = self.fruit.as_ref().is_some_and(|seen| seen.position.y > 2.0)
            && game.unripe.is_none()
            || game.unripe.as_ref().is_some_and(|unripe| unripe.peach.position.y > 2.0);
        let top = if is_fruit_high {
            field.rect.center_bottom() - vec2(0.0, 52.0)
        } else {
            field.rect.center_top() + vec2(0.0, 6.0)
        };
        plate(ui, top, &[(words, 18.0, colour)]);
    }
}

/// Rounded brackets show where the field ends.
fn show_corners(sprites: &mut SpriteList, edge: Rect) {
    for corner in [edge.left_top(), edge.right_top(), edge.right_bottom(), edge.left_bottom()] {
        let inwards = edge.center() - corner;
        let at = |across: f32, down: f32| corner + vec2(across.copysign(inwards.x), down.copysign(inwards.y));
        sprites.path([at(48.0, 0.0), at(12.0, 0.0), at(3.5, 3.5), at(0.0, 12.0), at(0.0, 48.0)], 3.0, LINE);
    }
}

fn show_life(sprites: &mut SpriteList, centre: Pos2, radius: f32, left: f32) {
    for dot in (0..LIFE_DOTS).map(f32::from).take_while(|dot| *dot < left * f32::from(LIFE_DOTS)) {
        let way = egui::Vec2::angled(TAU * (dot / f32::from(LIFE_DOTS) - 0.25));
        sprites.disc(centre + radius * way, 2.2, TEXT.gamma_multiply(0.7));
    }
}

fn how_to_play(twist: Twist) -> &'static str {
    match twist {
        Twist::Pineapples => tr!("pacman-how-pineapples"),
        Twist::Peaches => tr!("pacman-how-peaches"),
        Twist::Berries => tr!("pacman-how-berries"),
        Twist::Carousel => tr!("pacman-how-carousel"),
        Twist::Plums => tr!("pacman-how-plums"),
        Twist::Snail => tr!("pacman-how-snail"),
        Twist::Melons => tr!("pacman-how-melons"),
        Twist::Giants => tr!("pacman-how-giants"),
        Twist::Surprises => tr!("pacman-how-surprises"),
        Twist::Feast => tr!("pacman-how-feast"),
    }
}
