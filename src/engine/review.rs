//! Whether a calibration is good enough to steer with, and what to do if it is not.

use super::prelude::*;
use crate::analysis::Evaluation;
use crate::signal::distinct;

/// Below either of these steering is hard, and the confused gestures are worth one more try.
const GOOD_ACCURACY: f64 = 0.8;
const LEAST_RECALL: f64 = 0.5;
/// A gesture is unusable when the shares in which it and another are taken for each other add up to this, or when its
/// recall is below `USABLE_RECALL`. The limits are lenient, since the final model trains on the held-out holds too.
const CONFUSED_BEYOND_USE: f64 = 0.8;
const USABLE_RECALL: f64 = 0.2;
/// A gesture in which the coach saw no contraction is still kept if it and rest both have this recall.
const FAINT_BUT_CLEAR: f64 = 0.9;

#[derive(Clone, Debug, PartialEq)]
pub enum NextStep {
    Play,
    Redo(Vec<Gesture>),
    PlayWithout(Vec<Gesture>),
    /// No movement that may be trained is left, so the visit ends.
    Stop,
}

pub struct Review {
    pub quality: CalibrationQuality,
    pub is_poor: bool,
    /// Every cued gesture that is sometimes confused with another.
    pub confused: Vec<Gesture>,
    /// The steering gestures that were never seen.
    pub absent: Vec<Gesture>,
    /// The steering gesture that is told apart least, if it is confused at all, and what it is taken for.
    pub weakest: Option<(Gesture, Gesture)>,
    /// The steering gestures that a game cannot be played with. Dropping them may reveal more.
    pub unusable: Vec<Gesture>,
    /// What happens if nobody chooses.
    pub next: NextStep,
}

/// The share of `made` that was decided as `decided`, or as a pair with it.
fn share(evaluation: &Evaluation, made: &Gesture, decided: &Gesture) -> f64 {
    let scores = &evaluation.gestures;
    let Some(row) = scores.iter().position(|score| score.gesture == *made) else { return 0.0 };
    let counts =
        |other: &Gesture| if made == decided { other.includes(made.name()) } else { other == decided };
    (0..scores.len())
        .filter(|&column| counts(&scores[column].gesture))
        .filter_map(|column| evaluation.share(row, column))
        .sum()
}

/// Which of two gestures that look alike is of no use. The first is the one that is recognised less.
///
/// The target stays in the place of a neighbour. If it looks like rest, like its opposite or like the movement that is
/// not to be trained alone, then it was not made, and playing on would reward that other movement under its name.
fn to_drop<'a>(alike: [&'a Gesture; 2], therapy: &Therapy, mapping: &Mapping) -> &'a Gesture {
    let Some(at) = alike.iter().position(|&gesture| therapy.target.as_ref() == Some(gesture)) else {
        return alike[0];
    };
    let (target, other) = (alike[at], alike[1 - at]);
    if other.is_rest() || [opposite_of(target, mapping), therapy.not_alone.as_ref()].contains(&Some(other)) {
        target
    } else {
        other
    }
}

/// What the coach saw of a calibration.
#[derive(Default)]
pub(super) struct Sightings {
    /// The gestures in which it saw no contraction.
    unseen: Vec<Gesture>,
    /// Those that were surely not made, and would let a game reward what the prescription forbids.
    not_made: Vec<Gesture>,
}

impl Sightings {
    pub(super) fn of(coach: &Coach, mapping: &Mapping, fitting: Option<&Therapy>) -> Self {
        let was_not_made = |gesture: &Gesture, therapy: &Therapy| {
            let is_target = therapy.target.as_ref() == Some(gesture);
            // Neighbouring movements can truly have much the same pattern, so only opposites are compared.
            let opposite = opposite_of(gesture, mapping)
                .filter(|&opposite| is_target || therapy.not_alone.as_ref() == Some(opposite));
            (is_target || therapy.not_alone.is_some()) && coach.was_not_made(gesture, opposite)
        };
        let mut not_made = mapping.singles();
        not_made.retain(|gesture| fitting.is_some_and(|therapy| was_not_made(gesture, therapy)));
        Self { unseen: coach.absent(), not_made }
    }
}

fn opposite_of<'a>(gesture: &Gesture, mapping: &'a Mapping) -> Option<&'a Gesture> {
    mapping.gesture(direction_of(mapping, gesture)?.opposite())
}

impl Review {
    /// At most one repeat is offered, and only a task that has a `fitting` can drop a gesture.
    pub(super) fn new(
        quality: CalibrationQuality,
        mapping: &Mapping,
        Sightings { unseen, not_made }: Sightings,
        may_redo: bool,
        fitting: Option<&Therapy>,
    ) -> Self {
        let (evaluation, rest, steering) = (&quality.evaluation, Gesture::rest(), mapping.singles());
        let recall = |gesture: &Gesture| share(evaluation, gesture, gesture);
        let is_absent = |gesture: &&Gesture| {
            unseen.contains(gesture) && recall(gesture).min(recall(&rest)) < FAINT_BUT_CLEAR
        };
        let absent: Vec<Gesture> = steering.iter().filter(is_absent).cloned().collect();

        let confusion = |a: &Gesture, b: &Gesture| share(evaluation, a, b) + share(evaluation, b, a);
        let candidates =
            steering.iter().flat_map(|one| steering.iter().chain([&rest]).map(move |other| (one, other)));
        // Of two movements that look alike, the one that is recognised less is the one to drop.
        let worst = candidates
            .filter(|(one, other)| one != other && (other.is_rest() || recall(one) <= recall(other)))
            .max_by(|a, b| confusion(a.0, a.1).total_cmp(&confusion(b.0, b.1)));
        let least_recognised = steering.iter().min_by(|a, b| recall(a).total_cmp(&recall(b)));
        let beyond_use = worst
            .filter(|(one, other)| {
                confusion(one, other) >= CONFUSED_BEYOND_USE || recall(&rest) < LEAST_RECALL
            })
            .map(|(one, other)| fitting.map_or(one, |therapy| to_drop([one, other], therapy, mapping)))
            .or(least_recognised.filter(|gesture| recall(gesture) < USABLE_RECALL));
        let unusable = distinct(absent.iter().cloned().chain(not_made));
        let unusable = if unusable.is_empty() { Vec::from_iter(beyond_use.cloned()) } else { unusable };

        let pairs = evaluation.confused_pairs();
        let is_confused = |gesture: &Gesture| {
            unusable.contains(gesture) || pairs.iter().any(|(a, b)| a == gesture || b == gesture)
        };
        let confused: Vec<Gesture> = cued(evaluation).filter(is_confused).collect();
        // A good average can hide one gesture that does not work at all.
        let mut recalls = evaluation.gestures.iter().filter_map(|score| score.recall);
        let has_failure = !unusable.is_empty() || recalls.any(|recall| recall < LEAST_RECALL);
        let is_poor = evaluation.accuracy < GOOD_ACCURACY || has_failure;
        // The coach has already asked again for what was absent.
        let next = if is_poor && may_redo && absent.is_empty() && !confused.is_empty() {
            NextStep::Redo(confused.clone())
        } else if let Some(therapy) = fitting.filter(|_| !unusable.is_empty()) {
            let may_go_on = therapy.allows_dropping(&unusable, &steering);
            if may_go_on { NextStep::PlayWithout(unusable.clone()) } else { NextStep::Stop }
        } else {
            NextStep::Play
        };
        let weakest = worst.filter(|(one, other)| confused.contains(one) && confusion(one, other) > 0.0);
        let weakest = weakest.map(|(one, other)| (one.clone(), other.clone()));
        Self { quality, is_poor, confused, absent, weakest, unusable, next }
    }

    pub fn cued(&self) -> Vec<Gesture> {
        cued(&self.quality.evaluation).collect()
    }
}

fn cued(evaluation: &Evaluation) -> impl Iterator<Item = Gesture> {
    evaluation.gestures.iter().filter(|score| score.recall.is_some()).map(|score| score.gesture.clone())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::cross_validate;
    use crate::decode::TrainOptions;
    use crate::decode::fixtures::{WRIST, noise_recording};

    /// Of two series in which each of [`WRIST`] was asked for, and `made` was made.
    fn reviewed(made: [&str; 5], unseen: &[Gesture], may_redo: bool, fitting: Option<&Therapy>) -> Review {
        let mut recording = noise_recording(&made.repeat(2), 2.0, 1);
        for (span, cued) in recording.spans.iter_mut().zip(WRIST.iter().cycle()) {
            span.gesture = Gesture::new(cued);
        }
        let evaluation =
            cross_validate(&[recording], &[], &TrainOptions::default(), &Progress::default()).unwrap();
        let evaluated_with = DecoderKind::DEFAULT;
        let quality = CalibrationQuality { evaluated_with, evaluation, synergy: None, paper_scores: None };
        let sightings = Sightings { unseen: unseen.into(), ..Sightings::default() };
        Review::new(quality, &Mapping::wrist(Arm::Right), sightings, may_redo, fitting)
    }

    #[test]
    fn two_gestures_that_look_alike_are_redone_once_and_then_a_game_goes_without_one() {
        let alike = ["rest", "flexion", "extension", "radial", "radial"];
        let both = ["radial", "ulnar"].map(Gesture::new);
        let first = reviewed(alike, &[], true, Some(&Therapy::default()));
        assert!(first.is_poor && first.quality.evaluation.accuracy > 0.7, "a good average must not hide it");
        assert_eq!(first.next, NextStep::Redo(both.to_vec()));
        let NextStep::PlayWithout(dropped) = reviewed(alike, &[], false, Some(&Therapy::default())).next
        else {
            panic!("it was played as it is")
        };
        assert!(dropped.len() == 1 && both.contains(&dropped[0]));
        assert_eq!(reviewed(alike, &[], false, None).next, NextStep::Play, "a test measures what there is");
    }

    #[test]
    fn the_target_is_never_dropped_and_flexion_is_never_left_alone() {
        let [flexion, extension, radial, ulnar] =
            ["flexion", "extension", "radial", "ulnar"].map(Gesture::new);
        let with_target = Therapy { target: Some(extension.clone()), ..Therapy::default() };
        let next = |made, unseen: &[Gesture], therapy| reviewed(made, unseen, false, Some(therapy)).next;
        let absent = ["rest", "flexion", "rest", "radial", "ulnar"];
        assert_eq!(next(absent, std::slice::from_ref(&extension), &with_target), NextStep::Stop);
        let mapping = Mapping::wrist(Arm::Right);
        for (other, dropped) in [(&radial, &radial), (&flexion, &extension), (&Gesture::rest(), &extension)] {
            assert_eq!(to_drop([&extension, other], &with_target, &mapping), dropped);
        }
        let not_alone = Therapy { not_alone: Some(flexion), ..Therapy::default() };
        let only_flexion = ["rest", "flexion", "rest", "rest", "rest"];
        assert_eq!(next(only_flexion, &[extension, radial, ulnar], &not_alone), NextStep::Stop);
    }

    #[test]
    fn gestures_that_never_came_are_dropped_together_but_a_faint_clear_one_is_kept() {
        let unseen = ["radial", "ulnar"].map(Gesture::new);
        let review = reviewed(
            ["rest", "flexion", "extension", "rest", "rest"],
            &unseen,
            true,
            Some(&Therapy::default()),
        );
        assert_eq!(review.next, NextStep::PlayWithout(unseen.to_vec()));
        let review = reviewed(WRIST, &unseen, true, Some(&Therapy::default()));
        assert_eq!((review.next, review.is_poor, review.weakest), (NextStep::Play, false, None));
    }
}
