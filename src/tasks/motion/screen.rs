//! The Motion test on the screen: its form, the gesture to make, what the decoder sees, and a bar that right
//! decisions fill.

use super::rules::{Class, Motion, MotionSettings};
use crate::tasks::prelude::screen::*;
use crate::ui::words::gesture_name;

impl Form for Motion {
    fn show_options(ui: &mut Ui, settings: &mut MotionSettings) {
        let gestures = Gesture::MOVEMENTS.map(|name| (Gesture::new(name), gesture_name(&Gesture::new(name))));
        field(ui, tr!("motion-gestures"), |ui| choices(ui, &mut settings.gestures, gestures));
        // Sorted, so that the order of the clicks does not change the test's setting.
        settings.gestures.sort_by_key(|gesture| Class::of(Some(gesture)));
        field(ui, tr!("task-form-rules"), |ui| {
            let repetitions =
                [(1, tr!("motion-once-each")), (3, tr!("motion-three-times")), (6, tr!("motion-six-times"))];
            choice(ui, &mut settings.repetitions, repetitions);
            number(ui, &mut settings.needed_s, 0.1..=10.0, tr!("task-form-hold"), " s");
            number(ui, &mut settings.timeout_s, 1.0..=60.0, tr!("task-form-time-out"), " s");
        });
    }

    fn briefing(settings: &MotionSettings, _: Option<&Mapping>) -> Briefing {
        Briefing::of_gestures(tr!("motion-no-undoing"), settings.gestures.clone())
    }
}

impl Scene for Motion {
    const KEYS: Message = msg!("motion-keys");

    fn show(&self, ui: &mut Ui, frame: &mut Frame, _: &mut Memory) -> Option<Vec2> {
        let (room, arm) = (heading(ui, Self::TITLE, &self.schedule), frame.session.info.arm);
        let above_bar = room.with_max_y(room.bottom() - theme::scaled(ui, 40.0) - 40.0);
        let picture =
            Rect::from_center_size(above_bar.center(), vec2(above_bar.height(), above_bar.height()));
        let Some((asked, count)) = self.schedule.shown().zip(self.count) else {
            let below_words = picture.with_min_y(picture.top() + 90.0);
            art::faded_gesture(ui.painter(), below_words, &Gesture::rest(), arm, 0.5);
            advise(ui, room, tr!("motion-relax"), false);
            return None;
        };
        art::gesture(ui.painter(), picture, asked, arm);
        let seen = frame.session.control().gesture.clone().unwrap_or_else(Gesture::rest);
        let inset = Rect::from_center_size(
            pos2(picture.right().midpoint(room.right()), picture.center().y),
            0.42 * picture.size(),
        );
        art::faded_gesture(ui.painter(), inset, &seen, arm, if count.is_right { 1.0 } else { 0.6 });
        let (font, colour) =
            (theme::bold(theme::scaled(ui, 16.0)), if count.is_right { GOOD } else { MUTED });
        let label = tr!("motion-seen", gesture = seen);
        ui.painter().text(inset.center_bottom(), Align2::CENTER_TOP, label, font, colour);

        let [from, to] =
            [-0.45, 0.45].map(|side| picture.center_bottom() + vec2(side * picture.width(), 20.0));
        frame.sprites.capsule(from, to, 9.0, LINE);
        if count.right_s > 0.0 {
            let share = (count.right_s / self.settings.needed_s).min(1.0) as f32;
            frame.sprites.capsule(from, from.lerp(to, share), 9.0, GOOD);
        }
        let how = words::how_to(asked);
        let advice = if count.is_held_from_before { tr!("motion-relax-first") } else { &how };
        advise(ui, room, advice, count.is_right);
        None
    }
}
