//! The desktop's own cursor (MyoCursor, Lobov et al. 2016).

use enigo::{Coordinate, InputError, InputResult, Mouse};

use super::desktop::{self, Desktop, Target};
use super::interface::{Delivery, Output, TimedControl, Wiring, gesture_in_quotes, require_within};
use super::pointer::{Button, Pointer, PointerAction, PointerInput};
use crate::device::prelude::*;
use crate::signal::Control;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct CursorSpec {
    pub full_speed_px_s: f64,
    /// Replace that speed along one axis, since a wrist bends further than it tilts.
    pub full_speed_x_px_s: Option<f64>,
    pub full_speed_y_px_s: Option<f64>,
    /// The share of speed below which nothing moves, for a wrist that does not quite relax.
    pub dead_zone: f64,
    /// An empty name means no click.
    pub left_click: Gesture,
    pub right_click: Gesture,
}

impl Default for CursorSpec {
    fn default() -> Self {
        Self {
            full_speed_px_s: 800.0,
            full_speed_x_px_s: None,
            full_speed_y_px_s: None,
            dead_zone: 0.2,
            left_click: Gesture::new("fist"),
            right_click: Gesture::new("open"),
        }
    }
}

impl CursorSpec {
    pub const SPEEDS_PX_S: RangeInclusive<f64> = 10.0..=10_000.0;

    pub fn full_speeds_px_s(&self) -> Vec2 {
        let own_px_s = [self.full_speed_x_px_s, self.full_speed_y_px_s];
        own_px_s.map(|own| own.unwrap_or(self.full_speed_px_s)).into()
    }

    pub(super) fn check(&self, wiring: &Wiring) -> Result<()> {
        require_within("full_speed_px_s", self.full_speed_px_s, Self::SPEEDS_PX_S)?;
        require_within("full_speed_x_px_s", self.full_speeds_px_s().x, Self::SPEEDS_PX_S)?;
        require_within("full_speed_y_px_s", self.full_speeds_px_s().y, Self::SPEEDS_PX_S)?;
        require_within("dead_zone", self.dead_zone, 0.0..=0.9)?;
        let usual = Self::default();
        for (click, usual) in [(&self.left_click, usual.left_click), (&self.right_click, usual.right_click)] {
            // A model without the usual click gestures can still move the cursor.
            if *click != usual && !click.name().is_empty() {
                wiring.require(click)?;
            }
            if click.is_rest() || wiring.mapping.heading(click) != Vec2::ZERO {
                return Err(fault!("device-cursor-cannot-click", gesture = gesture_in_quotes(click)));
            }
        }
        Ok(())
    }

    pub(super) fn open(&self) -> Result<Cursor> {
        let desktop = Desktop::open(Target::Cursor)?;
        Ok(Cursor { spec: self.clone(), desktop, pointer: Pointer::new(), clicks: 0 })
    }

    fn input(&self, control: &Control) -> PointerInput {
        let is = |click: &Gesture| control.gesture.as_ref().is_some_and(|gesture| gesture.same_as(click));
        let share = ((f64::from(control.speed) - self.dead_zone) / (1.0 - self.dead_zone)).max(0.0);
        match control.direction().clamp_length_max(1.0) * share * self.full_speeds_px_s() {
            _ if is(&self.left_click) => PointerInput::Pressing(Button::Left),
            _ if is(&self.right_click) => PointerInput::Pressing(Button::Right),
            velocity if velocity.length() > 0.0 => PointerInput::Moving(velocity),
            _ => PointerInput::Still,
        }
    }
}

fn unavailable(why: InputError) -> Error {
    desktop::unavailable(Target::Cursor, why)
}

pub struct Cursor {
    spec: CursorSpec,
    desktop: Desktop,
    pointer: Pointer,
    clicks: u64,
}

impl Cursor {
    fn shift(&mut self, step: Vec2) -> InputResult<()> {
        self.desktop.enigo.move_mouse(step.x as i32, -step.y as i32, Coordinate::Rel)
    }
}

impl Output for Cursor {
    fn period(&self) -> Option<Duration> {
        Some(desktop::PERIOD)
    }

    fn drive(&mut self, latest: &TimedControl) -> Result<Delivery> {
        let input = self.spec.input(&latest.control);
        match self.pointer.step(input, self.desktop.step_ms()) {
            PointerAction::Nothing => {}
            PointerAction::Move(step) => self.shift(step).map_err(unavailable)?,
            PointerAction::Click { after_move, button } => {
                self.shift(after_move).map_err(unavailable)?;
                let button = if button == Button::Left { enigo::Button::Left } else { enigo::Button::Right };
                // Pressed and released at once, so that no way of stopping can leave a button down.
                self.desktop.enigo.button(button, enigo::Direction::Click).map_err(unavailable)?;
                self.clicks += 1;
            }
            PointerAction::SwitchOff => return Ok(Delivery::SwitchOff),
        }
        let speed = if let PointerInput::Moving(velocity) = input { velocity.length() } else { 0.0 };
        let speed = speed.round_ties_even();
        Ok(Delivery::Sent(msg!("device-output-sent-cursor", speed = speed, clicks = self.clicks)))
    }

    fn stop(&mut self) -> Result<()> {
        self.pointer = Pointer::new();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixtures::{drive, wiring};
    use super::PointerInput::{Moving, Still};
    use super::*;

    #[test]
    fn speed_rises_from_the_dead_zones_edge_to_full() {
        let spec = CursorSpec { dead_zone: 0.5, ..CursorSpec::default() };
        let hands = [0.5, 0.75, 1.0].map(|speed| spec.input(&drive("extension", speed).control));
        assert_eq!(hands, [Still, Moving(Vec2::X * 400.0), Moving(Vec2::X * 800.0)]);
    }

    #[test]
    fn a_wrist_that_does_not_quite_relax_moves_nothing_by_default() {
        assert_eq!(CursorSpec::default().input(&drive("extension", 0.15).control), Still);
    }

    #[test]
    fn a_gesture_cannot_both_move_and_click() {
        let spec = CursorSpec { left_click: Gesture::new("radial"), ..CursorSpec::default() };
        assert!(spec.check(&wiring()).unwrap_err().cause.contains("cannot click"));
    }

    #[test]
    fn each_axis_can_have_its_own_speed() {
        let spec = CursorSpec { full_speed_y_px_s: Some(200.0), ..CursorSpec::default() };
        let hands = ["extension", "radial"].map(|gesture| spec.input(&drive(gesture, 1.0).control));
        assert_eq!(hands, [Moving(Vec2::X * 800.0), Moving(Vec2::Y * 200.0)]);
        let slow = CursorSpec { full_speed_x_px_s: Some(0.0), ..spec };
        assert_eq!(slow.check(&wiring()).unwrap_err().cause, "full_speed_x_px_s is 0");
    }
}
