use super::Correction::{Discard, Repeat};
use super::*;
use crate::decode::fixtures::noise_recording;

/// A coach, and the number of the next sample.
struct Lesson(Coach, u64);

impl Lesson {
    fn new() -> Self {
        Self(Coach::new(8, 200.0, None, Protocol::Standard, true), 0)
    }

    fn make(&mut self, gesture: &str, duration_s: f64) {
        let samples = noise_recording(&[gesture], duration_s, self.1).samples;
        self.0.push(self.1, &samples);
        self.1 += samples.len() as u64;
    }

    /// After a second of rest `cued` is asked for, and each of `made` is held for a second. Also gives the start.
    fn hold(&mut self, cued: &str, made: [&str; 2]) -> (u64, Vec<Correction>) {
        self.make("rest", 1.0);
        let start = self.1;
        made.into_iter().for_each(|gesture| self.make(gesture, 1.0));
        (start, self.0.judge(&Gesture::new(cued), start..self.1))
    }
}

#[test]
fn each_kind_of_faulty_hold_is_dropped_and_asked_for_again() {
    for (cued, made, fault) in [
        ("flexion", ["rest", "rest"], HoldFault::Missed),
        ("flexion", ["rest", "flexion"], HoldFault::Late),
        ("flexion", ["flexion", "rest"], HoldFault::LetGoEarly),
        ("rest", ["flexion", "flexion"], HoldFault::NotRelaxed),
    ] {
        let mut lesson = Lesson::new();
        let (start, corrections) = lesson.hold(cued, made);
        assert_eq!(corrections, [Discard(start), Repeat(Gesture::new(cued), fault)]);
        assert_eq!(lesson.hold(cued, [cued; 2]).1, [], "{fault:?}");
    }
}

#[test]
fn of_two_unlike_holds_the_third_shows_which_was_wrong() {
    for (wrong, made) in [(0, ["radial", "flexion"]), (1, ["flexion", "radial"])] {
        let mut lesson = Lesson::new();
        let holds = made.map(|gesture| lesson.hold("flexion", [gesture; 2]));
        assert_eq!(holds[1].1, [Repeat(Gesture::new("flexion"), HoldFault::Inconsistent)]);
        assert_eq!(lesson.hold("flexion", ["flexion"; 2]).1, [Discard(holds[wrong].0)]);
    }
}

#[test]
fn a_gesture_that_never_comes_is_asked_for_only_once_more() {
    let mut lesson = Lesson::new();
    let tries = [(); 3].map(|()| lesson.hold("ulnar", ["rest"; 2]));
    assert_eq!(tries.each_ref().map(|(_, corrections)| corrections.len()), [2, 0, 0]);
    assert_eq!(lesson.0.absent(), [Gesture::new("ulnar")]);
    assert_eq!(lesson.hold("ulnar", ["ulnar"; 2]).1, [Discard(tries[1].0), Discard(tries[2].0)]);
    assert_eq!(lesson.0.absent(), []);
}

#[test]
fn the_band_holds_a_repeat_of_the_first_hold_and_not_rest() {
    let (mut lesson, flexion) = (Lesson::new(), Gesture::new("flexion"));
    lesson.hold("flexion", ["flexion"; 2]);
    for (made, is_within) in [("flexion", true), ("rest", false), ("flexion+radial+ulnar", false)] {
        lesson.make(made, 0.5);
        let bar = lesson.0.bar(&flexion, 0.0).unwrap();
        assert_eq!(bar.band.contains(&bar.effort), is_within, "{made}");
    }
}
