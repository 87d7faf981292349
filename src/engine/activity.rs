//! Turns a programme's day, or a free game's choices, into the exact tasks to run.

use crate::decode::{Ability, ControlSettings};
use crate::signal::{Arm, Gesture};
use crate::store::{Enrolment, Journal, Place};
use crate::task::{
    CarryOver, Compared, Diagonals, Input, Level, Planning, PlayableKind, Protocol, Revisions, Slot,
    TaskPlan, TaskSettings, Therapy,
};

/// Who is playing, and with what.
pub struct Circumstances<'a> {
    pub arm: Arm,
    pub levels: &'a [Level],
    pub therapy: &'a Therapy,
    /// Which of the counterbalanced orders of inputs applies.
    pub turn: usize,
}

#[derive(Clone, Debug)]
pub struct Activity {
    pub kind: PlayableKind,
    pub task: TaskSettings,
    pub revisions: Revisions,
    pub control: ControlSettings,
    pub slots: Vec<Slot>,
    /// What must be calibrated, rest included; nothing under direct input.
    pub gestures: Vec<Gesture>,
    pub synthesised_pairs: Vec<Gesture>,
    pub protocol: Protocol,
    /// Whether earlier wearings may fill in, and shorten the calibration.
    pub uses_earlier_wearings: bool,
    needs_second_source: bool,
    pub seed: u64,
    pub adapted: bool,
    pub therapy: Therapy,
    pub place: Option<Place>,
}

impl Activity {
    /// The tasks of one day, in the order that this subject does them.
    pub fn of_day(enrolment: &Enrolment, day: u32) -> Vec<Self> {
        let Enrolment { subject, programme, levels } = enrolment;
        let standard = Therapy::default();
        let therapy = if programme.study { &standard } else { &subject.therapy };
        let circumstances =
            Circumstances { arm: subject.arm, levels, therapy, turn: subject.number as usize + day as usize };
        let mut activities = Vec::new();
        for (index, plan) in (0..).zip(&programme.tasks).filter(|(_, plan)| plan.is_on(day)) {
            let mut seed = u64::from(programme.seed) * 1_000_000 + u64::from(day) * 1000 + index;
            if plan.decoders.len() > 1 {
                // One order of decoders for everyone would be confounded with learning and fatigue.
                seed ^= u64::from(subject.number % 4096) << 40;
            }
            activities.extend(Self::of_plan(plan, &circumstances, seed));
        }
        for (step, activity) in activities.iter_mut().enumerate() {
            activity.place = Some(Place { programme: programme.name.clone(), day, step });
        }
        activities
    }

    /// What is left of the subject's next day; nothing once the programme is finished.
    pub fn left_to_do(enrolment: &Enrolment, journal: &Journal) -> Vec<Self> {
        let Some((day, steps)) = journal.next(&enrolment.programme) else { return Vec::new() };
        let numbered = Self::of_day(enrolment, day).into_iter().enumerate();
        numbered.filter(|(step, _)| steps.contains(step)).map(|(_, activity)| activity).collect()
    }

    /// One session for each input, or one for them all where the task compares them.
    pub fn of_plan(plan: &TaskPlan, circumstances: &Circumstances, seed: u64) -> Vec<Self> {
        if plan.kind.compared() == Compared::Inputs {
            let mut inputs = plan.inputs.clone();
            inputs.sort_by_key(|&input| input == Input::Emg);
            return vec![Self::new(plan, &inputs, circumstances, seed)];
        }
        let order = balanced_order(plan.inputs.len(), circumstances.turn);
        order.into_iter().map(|index| Self::new(plan, &[plan.inputs[index]], circumstances, seed)).collect()
    }

    fn new(plan: &TaskPlan, inputs: &[Input], circumstances: &Circumstances, seed: u64) -> Self {
        let &Circumstances { arm, levels, .. } = circumstances;
        let needs = plan.needs(arm);
        let therapy = if plan.kind.is_game() { circumstances.therapy.clone() } else { Therapy::default() };
        let mapping = therapy.mapping.clone().unwrap_or_else(|| needs.mapping.clone());
        let duration_s = therapy.time_limit_s.map_or(plan.duration_s, |limit_s| limit_s.min(plan.duration_s));
        let adapted = therapy.adaptive
            || therapy.assist != 0.0
            || mapping != needs.mapping
            || duration_s != plan.duration_s
            || therapy.practise_problem
            || therapy.effort_ceiling.is_some();
        let diagonals = plan.diagonals.unwrap_or(match needs.diagonals {
            Diagonals::Synthesised if !plan.decoders_can(Ability::SynthesisedPairs) => Diagonals::Off,
            usual => usual,
        });
        let pairs_if = |wanted| if diagonals == wanted { mapping.diagonals() } else { Vec::new() };
        let mut gestures = [vec![Gesture::rest()], mapping.singles(), pairs_if(Diagonals::Recorded)].concat();
        gestures.extend(needs.extra_gesture.filter(|extra| !gestures.contains(extra)));
        if !inputs.contains(&Input::Emg) {
            gestures.clear();
        }
        Self {
            kind: plan.kind,
            task: plan.settings(&Planning { levels, duration_s, therapy: &therapy }),
            revisions: plan.kind.kind().newest_revisions(),
            slots: inputs.iter().flat_map(|&input| slots(plan, input, diagonals)).collect(),
            gestures,
            synthesised_pairs: pairs_if(Diagonals::Synthesised),
            control: ControlSettings {
                mapping,
                law: needs.law,
                effort_ceiling: therapy.effort_ceiling,
                level_channels: needs.level_channels,
            },
            protocol: plan.calibration.unwrap_or(needs.protocol),
            uses_earlier_wearings: needs.allows_earlier_wearings
                && plan.decoders_can(Ability::EarlierWearings)
                && plan.calibration.is_none_or(|set| set == Protocol::Quick),
            needs_second_source: needs.second_source,
            seed,
            adapted,
            therapy,
            place: None,
        }
    }

    pub fn uses_emg(&self) -> bool {
        !self.gestures.is_empty()
    }

    pub fn uses_second_source(&self) -> bool {
        self.uses_emg() && self.needs_second_source
    }

    /// Takes up difficulty and practice where the latest games left them.
    pub(super) fn follow(&mut self, journal: &Journal, simulated: bool) {
        let Some(slot) = self.slots.first() else { return };
        let problem =
            if self.therapy.practise_problem { journal.problem_direction_of(simulated) } else { None };
        let earlier = CarryOver {
            difficulty: journal.difficulty(self.task.kind(), slot.input, simulated),
            focus: problem.filter(|&direction| self.control.mapping.gesture(direction).is_some()),
        };
        self.kind.carry_over(&mut self.task, &earlier);
    }
}

fn slots(plan: &TaskPlan, input: Input, diagonals: Diagonals) -> Vec<Slot> {
    let slot = |name: &str, decoder, rigid| Slot { name: name.to_owned(), input, decoder, rigid };
    let first = plan.decoders.first().copied();
    match (input, plan.kind.compared(), diagonals) {
        (Input::Emg, Compared::Inputs, Diagonals::Off) => vec![slot("rigid", first, true)],
        (Input::Emg, Compared::Inputs, _) => vec![slot("rigid", first, true), slot("fuzzy", first, false)],
        (Input::Emg, ..) => plan
            .decoders
            .iter()
            .map(|&kind| slot(&kind.to_string(), Some(kind), diagonals == Diagonals::Off))
            .collect(),
        _ => vec![slot(input.name(), None, false)],
    }
}

/// A row of a Williams square: over `2 * count` turns, each condition stands in each place, and
/// follows each other one, equally often.
fn balanced_order(count: usize, turn: usize) -> Vec<usize> {
    let zigzag = |place: usize| if place % 2 == 1 { place.div_ceil(2) } else { count - place / 2 };
    let mut order: Vec<usize> = (0..count).map(|place| (zigzag(place) + turn) % count).collect();
    if count % 2 == 1 && (turn / count) % 2 == 1 {
        order.reverse();
    }
    order
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::store::{Programme, Subject};

    #[test]
    fn six_subjects_get_the_six_orders_of_three_inputs() {
        let orders: BTreeSet<_> = (3..9).map(|turn| balanced_order(3, turn)).collect();
        assert_eq!(orders.len(), 6);
        assert_eq!([balanced_order(2, 0), balanced_order(2, 1)], [[0, 1], [1, 0]]);
    }

    #[test]
    fn a_study_ignores_the_therapists_fitting_and_rehabilitation_marks_it() {
        for stem in Programme::built_in_stems() {
            let programme = Programme::built_in(stem).unwrap().unwrap();
            let subject =
                Subject { therapy: Therapy { assist: 0.5, ..Therapy::default() }, ..Subject::new("P1") };
            let enrolment = Enrolment { subject, programme: programme.clone(), levels: Vec::new() };
            let activities = Activity::of_day(&enrolment, 1);
            assert_eq!(activities.len(), programme.steps_on(1));
            assert!(activities.iter().all(|activity| activity.adapted != programme.study), "{stem}");
        }
    }
}
