//! The TAC test on the screen: its form, a drawn hand over the shadow of its target, and a gauge for each
//! joint.

use glam::DVec3;

use super::hand;
use super::rules::{Joint, Posture, Tac, TacSettings};
use crate::tasks::prelude::screen::*;
use crate::ui::fit::{font_to_fit, text_width};
use crate::ui::theme::{HAND, HAND_LINE};
use crate::ui::words::capitalised;

impl Form for Tac {
    fn show_options(ui: &mut Ui, settings: &mut TacSettings) {
        field(ui, tr!("tac-joints"), |ui| {
            choices(ui, &mut settings.joints, Joint::ALL.map(|joint| (joint, capitalised(joint.movement()))))
        });
        field(ui, tr!("tac-postures-need"), |ui| {
            let counts =
                [(1, tr!("tac-one-joint")), (2, tr!("tac-two-joints")), (3, tr!("tac-three-joints"))];
            choices(ui, &mut settings.at_once, counts)
        });
        // Sorted, so that the order of the clicks does not change the test's setting.
        settings.joints.sort_by_key(|&joint| joint as usize);
        settings.at_once.sort_unstable();
        field(ui, tr!("task-form-rules"), |ui| {
            number(ui, &mut settings.tolerance_deg, 1.0..=30.0, tr!("tac-within"), "°");
            number(ui, &mut settings.hold_s, 0.1..=10.0, tr!("task-form-hold"), " s");
            let unit = format!(" {}", tr!("tac-seconds-a-joint"));
            number(ui, &mut settings.timeout_s, 1.0..=120.0, tr!("task-form-time-out"), &unit);
        });
    }

    fn briefing(settings: &TacSettings, _: Option<&Mapping>) -> Briefing {
        Briefing::of_gestures(tr!("tac-gentler-is-slower"), settings.gestures())
    }
}

impl Scene for Tac {
    const KEYS: Message = msg!("tac-keys");

    fn show(&self, ui: &mut Ui, frame: &mut Frame, _: &mut Memory) -> Option<Vec2> {
        let room = heading(ui, Self::TITLE, &self.schedule);
        let above_advice = room.with_max_y(room.bottom() - theme::scaled(ui, 40.0));
        let (stage, gauges) = above_advice.split_left_right_at_fraction(0.5);
        let (arm, scale) = (frame.session.info.arm, stage.size().min_elem() / hand::LENGTH);
        let wrist = stage.center() + vec2(0.0, 6.0 * scale);
        let is_held = self.hold.held_s.is_some();
        if let Some(&target) = self.schedule.shown() {
            let outline = if is_held { GOOD } else { LINE };
            show_hand(&mut frame.sprites, target, arm, wrist, scale, [RAISED, outline]);
        }
        show_hand(&mut frame.sprites, self.posture, arm, wrist, scale, [HAND, HAND_LINE]);
        if let Some(held_s) = self.hold.held_s {
            let centre = wrist + vec2(0.0, 42.0 * scale);
            frame.sprites.disc(centre, 30.0, NIGHT);
            frame.sprites.ring(centre, 22.0, 1.0, 7.0, LINE);
            frame.sprites.ring(centre, 22.0, (held_s / self.settings.hold_s) as f32, 7.0, GOOD);
        }
        let spacing = (gauges.height() / 4.2).min(150.0);
        for (row, &joint) in (0_u8..).zip(&self.settings.joints) {
            let rows_below_middle = f32::from(row) - (self.settings.joints.len() - 1) as f32 / 2.0 + 0.4;
            let centre = gauges.center() + vec2(0.0, rows_below_middle * spacing);
            let track = Rect::from_center_size(centre, vec2(0.88 * gauges.width(), 26.0));
            self.show_gauge(ui, frame, joint, track);
        }
        if let Some(target) = self.schedule.shown() {
            let gap = |joint: &Joint| (target - self.posture)[*joint as usize];
            let astray =
                self.settings.joints.iter().filter(|joint| gap(joint).abs() > self.settings.tolerance_deg);
            let how = astray.map(|joint| {
                how_to_within(&Gesture::new(joint.gesture_names()[usize::from(gap(joint) > 0.0)]))
            });
            let advice = words::capitalised(&how.collect::<Vec<_>>().join(", "));
            advise(ui, room, if is_held { tr!("task-hold-still") } else { &advice }, is_held);
        }
        None
    }
}

impl Tac {
    /// Draws a joint's gauge, since a few degrees are hard to see on the hand itself.
    fn show_gauge(&self, ui: &Ui, frame: &mut Frame, joint: Joint, track: Rect) {
        // The needle goes the way that the hand does.
        let mirror = if frame.session.info.arm == Arm::Left && joint != Joint::Hand { -1.0 } else { 1.0 };
        let at = |angle_deg: f64| {
            pos2(
                track.center().x + (mirror * angle_deg / self.limit_deg) as f32 * track.width() / 2.0,
                track.center().y,
            )
        };
        let (angle_deg, sprites) = (self.posture[joint as usize], &mut frame.sprites);
        sprites.capsule(track.left_center(), track.right_center(), 3.0, LINE);
        let mut needle = YELLOW;
        if let Some(target) = self.schedule.shown() {
            let (target_deg, tolerance_deg) = (target[joint as usize], self.settings.tolerance_deg);
            let is_within = (target_deg - angle_deg).abs() <= tolerance_deg;
            let band = Rect::from_two_pos(at(target_deg - tolerance_deg), at(target_deg + tolerance_deg))
                .expand2(vec2(0.0, 13.0));
            sprites.rect(band.expand(2.0), if is_within { GOOD } else { TEXT });
            sprites.rect(band, RAISED);
            needle = if is_within { GOOD } else { YELLOW };
        }
        sprites.capsule(at(angle_deg) - vec2(0.0, 18.0), at(angle_deg) + vec2(0.0, 18.0), 2.5, needle);
        let gestures = joint.gesture_names().map(|name| Gesture::new(name).in_words());
        let small = theme::bold(theme::scaled(ui, 14.0));
        let widest =
            gestures.iter().map(|gesture| text_width(ui, gesture, small.clone())).fold(0.0, f32::max);
        let name = words::capitalised(joint.movement());
        let room = track.width() - 2.0 * (widest + 8.0);
        let font = font_to_fit(ui, &name, theme::bold(theme::scaled(ui, 17.0)), room);
        ui.painter().text(track.center_top() - vec2(0.0, 10.0), Align2::CENTER_BOTTOM, name, font, TEXT);
        for (sign, gesture) in [-1.0, 1.0].into_iter().zip(gestures) {
            let align = if sign * mirror < 0.0 { Align2::LEFT_BOTTOM } else { Align2::RIGHT_BOTTOM };
            let place = at(sign * self.limit_deg) - vec2(0.0, 23.0);
            ui.painter().text(place, align, gesture, small.clone(), MUTED);
        }
    }
}

fn show_hand(
    sprites: &mut SpriteList,
    posture: Posture,
    arm: Arm,
    wrist: Pos2,
    scale: f32,
    [skin, outline]: [Color32; 2],
) {
    let mirror = if arm == Arm::Left { -1.0 } else { 1.0 };
    let at = |point: DVec3| wrist + vec2(mirror * point.x as f32, -point.y as f32) * scale;
    let bones = hand::bones_in_view(posture);
    for &(from, to, radius) in &bones {
        sprites.capsule(at(from), at(to), radius * scale + 2.0, outline);
    }
    let [furthest, nearest] = [bones[0], bones[bones.len() - 1]].map(|(from, to, _)| from.z + to.z);
    for (from, to, radius) in bones {
        // What is further away is darker, which tells the fingers apart and shows the turn.
        let nearness = ((from.z + to.z - furthest) / (nearest - furthest)) as f32;
        sprites.capsule(
            at(from),
            at(to),
            radius * scale,
            outline.lerp_to_gamma(skin, 0.35 + 0.65 * nearness),
        );
    }
}
