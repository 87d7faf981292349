//! Transitions between screens: a fade from dark, or a circle that opens on a game.

use bevy_egui::egui::{self, Context, Id, LayerId, Order};

use super::theme::NIGHT;

const FADE_S: f32 = 0.25;
const IRIS_S: f32 = 0.7;
/// No fade begins sooner than this after another, so that a run of short screens cannot flicker.
const MIN_INTERVAL_S: f64 = 0.5;

#[derive(Clone, Copy, PartialEq)]
pub enum Transition {
    Fade,
    Iris,
}

#[derive(Clone, Copy)]
struct Running {
    kind: Transition,
    began_s: f64,
    age_s: f32,
}

fn id() -> Id {
    Id::new("transition")
}

impl Transition {
    pub fn begin(self, ctx: &Context) {
        let began_s = ctx.input(|input| input.time);
        let last: Option<Running> = ctx.data(|data| data.get_temp(id()));
        let may_follow = |last: Running| match (last.kind, self) {
            // A game often opens just after a short screen, while the window is still dark.
            (Self::Fade, Self::Iris) => true,
            (Self::Fade, Self::Fade) => began_s - last.began_s >= MIN_INTERVAL_S,
            (Self::Iris, _) => began_s - last.began_s >= 2.0 * MIN_INTERVAL_S,
        };
        if last.is_none_or(may_follow) {
            ctx.data_mut(|data| data.insert_temp(id(), Running { kind: self, began_s, age_s: 0.0 }));
        }
    }
}

/// Paints the current transition over everything. Returns true while there is one.
pub fn show(ctx: &Context) -> bool {
    let Some(running) = ctx.data(|data| data.get_temp::<Running>(id())) else { return false };
    let done = running.age_s / if running.kind == Transition::Iris { IRIS_S } else { FADE_S };
    if done >= 1.0 {
        return false;
    }
    // The frame that wakes an idle window seems to last for as long as the window slept, so its length is capped.
    let age_s = running.age_s + ctx.input(|input| input.unstable_dt).min(0.04);
    ctx.data_mut(|data| data.insert_temp(id(), Running { age_s, ..running }));
    let (painter, window) = (ctx.layer_painter(LayerId::new(Order::Tooltip, id())), ctx.viewport_rect());
    match running.kind {
        Transition::Fade => _ = painter.rect_filled(window, 0, NIGHT.gamma_multiply(1.0 - done)),
        Transition::Iris => {
            let corner = window.size().length() / 2.0;
            let opening = corner * done * done;
            let mut ring = egui::Mesh::default();
            for step in 0..=72_u32 {
                let way = egui::Vec2::angled((5.0 * step as f32).to_radians());
                ring.colored_vertex(window.center() + opening * way, NIGHT);
                ring.colored_vertex(window.center() + 1.01 * corner * way, NIGHT);
            }
            (0..2 * 72).for_each(|first| ring.add_triangle(first, first + 1, first + 2));
            painter.add(ring);
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The times at which a transition begins, if screens change ten times a second with these kinds in turn.
    fn beginnings_s(kinds: &[Transition]) -> Vec<f64> {
        let (ctx, mut beginnings) = (Context::default(), Vec::new());
        for (frame, kind) in (0..10).zip(kinds.iter().cycle()) {
            ctx.begin_pass(egui::RawInput { time: Some(0.1 * f64::from(frame)), ..Default::default() });
            kind.begin(&ctx);
            beginnings.extend(ctx.data(|data| data.get_temp::<Running>(id())).map(|running| running.began_s));
            ctx.end_pass().textures_delta.clear();
        }
        beginnings.dedup();
        beginnings
    }

    #[test]
    fn screens_that_change_ten_times_a_second_darken_the_window_at_most_twice_and_a_game_still_opens() {
        assert_eq!(beginnings_s(&[Transition::Fade]), [0.0, 0.5]);
        assert_eq!(beginnings_s(&[Transition::Fade, Transition::Iris]), [0.0, 0.1]);
    }
}
