//! Remembers the latest holds with their contexts, and works everything out again from the calibration as each arrives.
//!
//! So a wrong label can be put right later, what is forgotten leaves no trace, and small steps cannot add up.

use nalgebra::{DMatrix, DVector};

use super::super::fit::Group;
use super::super::moments::MAX_FEATURES;
use super::holds::Hold;
use super::labels::{Labels, spreads};
use super::lessons::{self, Examples, QUIET_LEVEL};
use super::space::{ClassSet, Space, distance};
use super::turn::{TurnFit, better_turn, fits};
use crate::decision::{Learnt, Misfit, MisfitCause};

const MOVEMENTS_REMEMBERED: usize = 36;
const RESTS_REMEMBERED: usize = 6;
/// A class is taught again once its holds differ, or its mean has moved this far.
const NOTICEABLE: f32 = 0.1;
/// A class's covariance gains so many times the scatter of its holds, in full once they outlast this time.
const SCATTER_WEIGHT: f32 = 3.0;
const SCATTER_MS: f32 = 2500.0;
/// Once the band has turned, a covariance says less about directions. This share of it becomes isotropic.
const TURNED_SHRINKAGE: f64 = 0.5;

struct Remembered {
    hold: Hold,
    spreads: Vec<f32>,
    fits: Vec<TurnFit>,
    label: Option<usize>,
}

/// What one class has been taught.
struct Lesson {
    mean: Vec<f32>,
    holds: Vec<Taught>,
}

struct Taught {
    rows: std::ops::Range<u64>,
    duration_ms: f32,
    features: Vec<f32>,
}

pub struct Learner {
    /// Whether the latest context may be learnt from. If not, a turn that it shows is reported and not followed.
    pub is_taught: bool,
    pub unlearnt_turn: Option<Misfit>,
    /// In half electrodes.
    pub turn: usize,
    /// The latest turn that was by an electrode or more, and the first sample after it.
    settled_turn: usize,
    turned_at_row: Option<u64>,
    /// Where each class now lies.
    pub patterns: Vec<Vec<f32>>,
    lessons: Vec<Lesson>,
    movements: Vec<Remembered>,
    /// The holds in which rest was wanted, quiet or not.
    rests: Vec<Remembered>,
}

impl Learner {
    pub fn new(space: &Space) -> Self {
        let calibrated = &space.turns[0];
        Self {
            is_taught: true,
            unlearnt_turn: None,
            turn: 0,
            settled_turn: 0,
            turned_at_row: None,
            patterns: calibrated.iter().map(|point| point.pattern.clone()).collect(),
            lessons: calibrated
                .iter()
                .map(|point| Lesson { mean: point.features.clone(), holds: Vec::new() })
                .collect(),
            movements: Vec::new(),
            rests: Vec::new(),
        }
    }

    /// Gives the classes that have changed.
    pub fn learn(&mut self, space: &Space, hold: Hold) -> ClassSet {
        // The second report of a hold only improves its mean, which can wait for the next hold.
        let is_reported =
            |memory: &mut Vec<Remembered>| memory.pop_if(|last| last.hold.rows.start == hold.rows.start);
        let was_reported = is_reported(&mut self.movements).or(is_reported(&mut self.rests)).is_some();
        let is_rest_wanted = space.rest.is_some_and(|rest| hold.wanted.has(rest));
        let is_movement_wanted = space.movements.iter().any(|&class| hold.wanted.has(class));
        if is_movement_wanted && self.is_well_above_rest(space, &hold) {
            let (spreads, fits) = (spreads(space, &hold), fits(space, &hold));
            self.movements.push(Remembered { hold, spreads, fits, label: None });
        } else if is_rest_wanted {
            self.rests.push(Remembered {
                spreads: spreads(space, &hold),
                hold,
                fits: Vec::new(),
                label: None,
            });
        } else {
            return ClassSet::default();
        }
        if was_reported {
            return ClassSet::default();
        }
        self.make_room();
        let has_turned = self.follow_turn(space);
        if self.is_taught { self.revise(space, has_turned) } else { ClassSet::default() }
    }

    fn is_well_above_rest(&self, space: &Space, hold: &Hold) -> bool {
        let quietest = self.rests.iter().map(|rest| rest.hold.level).fold(f32::MAX, f32::min);
        hold.level >= space.active_margin() + if quietest < QUIET_LEVEL { quietest } else { 0.0 }
    }

    /// The oldest hold of the commonest label goes, so that a gesture that is seldom used is not forgotten.
    fn make_room(&mut self) {
        if self.rests.len() > RESTS_REMEMBERED {
            self.rests.remove(self.rests.iter().position(|rest| rest.hold.was_at_rest).unwrap_or(0));
        }
        if self.movements.len() > MOVEMENTS_REMEMBERED {
            let alike = |label| self.movements.iter().filter(|other| other.label == label).count();
            let oldest =
                (0..self.movements.len()).rev().max_by_key(|&index| alike(self.movements[index].label));
            self.movements.remove(oldest.unwrap_or(0));
        }
    }

    /// Forgets the holds that ended before `row`.
    pub fn forget_before(&mut self, row: u64) {
        self.movements.retain(|old| old.hold.rows.end > row);
        self.rests.retain(|old| old.hold.rows.end > row);
    }

    /// True if the band is found to have turned.
    fn follow_turn(&mut self, space: &Space) -> bool {
        let holds = Vec::from_iter(self.movements.iter().map(|one| (&one.hold, &one.fits[..])));
        let better = better_turn(space, &holds, self.turn);
        let since =
            |first: usize| Misfit { cause: MisfitCause::Turned, since_row: holds[first].0.rows.start };
        let unlearnt =
            better.filter(|&(turn, _)| !self.is_taught && space.halves_between(turn, self.turn) > 1);
        self.unlearnt_turn = unlearnt.map(|(_, first)| since(first));
        let Some((turn, first)) = better.filter(|_| self.is_taught) else { return false };
        // A step of half an electrode is as likely a better estimate as a new turn.
        if space.halves_between(turn, self.settled_turn) > 1 {
            self.settled_turn = turn;
            let row = self.movements[first].hold.rows.start;
            self.turned_at_row = Some(row);
            self.forget_before(row);
        }
        self.turn = turn;
        true
    }

    fn revise(&mut self, space: &Space, has_turned: bool) -> ClassSet {
        let holds = Vec::from_iter(self.movements.iter().map(|one| (&one.hold, &one.spreads[..])));
        let labels = Labels::of(space, &holds, self.turn);
        self.movements.iter_mut().zip(labels.classes).for_each(|(one, label)| one.label = label);

        let mut examples = vec![Examples::new(); space.roles.len()];
        for one in self.movements.iter().filter(|_| labels.follows_context) {
            // A gesture that was made when another was wanted teaches neither.
            if let Some(class) = one.label.filter(|&class| one.hold.wanted.has(class)) {
                examples[class].push((&one.hold, one.spreads[class]));
            }
        }
        if let Some(rest) = space.rest {
            // A rest that was recognised has nothing to teach, and a very quiet one would only narrow the class.
            let rests = self
                .rests
                .iter()
                .filter(|one| !one.hold.was_at_rest)
                .map(|one| (&one.hold, one.spreads[rest]))
                .collect();
            examples[rest] = lessons::quiet(&rests, self.movements.iter().map(|one| &one.hold));
        }
        let means = match space.only_turns {
            true => space.turns[self.turn].clone(),
            false => lessons::means(space, &mut examples, self.turn, labels.change),
        };

        let mut changed = ClassSet::default();
        for (class, (mean, examples)) in means.into_iter().zip(examples).enumerate() {
            let starts = self.lessons[class].holds.iter().map(|taught| taught.rows.start);
            let has_other_holds = !starts.eq(examples.iter().map(|(hold, _)| hold.rows.start));
            if has_turned || has_other_holds || distance(&mean.pattern, &self.patterns[class]) > NOTICEABLE {
                let taught = |(hold, _): (&Hold, f32)| Taught {
                    rows: hold.rows.clone(),
                    duration_ms: hold.duration_ms,
                    features: hold.point.features.clone(),
                };
                self.lessons[class] =
                    Lesson { mean: mean.features, holds: examples.into_iter().map(taught).collect() };
                self.patterns[class] = mean.pattern;
                changed.0 |= 1 << class;
            }
        }
        changed
    }

    /// Sets the distribution of `class` in `groups` to that of `calibrated` with its lesson.
    pub fn teach(&self, space: &Space, class: usize, calibrated: &[Group], groups: &mut [Group]) {
        let Lesson { mean, holds } = &self.lessons[class];
        let total_ms = SCATTER_MS + holds.iter().map(|hold| hold.duration_ms).sum::<f32>();
        for (index, (calibrated, group)) in calibrated.iter().zip(groups).enumerate() {
            let size = group.map.features();
            let own = index * MAX_FEATURES..index * MAX_FEATURES + size;
            let mut covariance = calibrated.distributions[class].covariance();
            if space.halves_between(self.turn, 0) > 1 {
                let isotropic = DMatrix::identity(size, size) * (covariance.trace() / size as f64);
                covariance = covariance * (1.0 - TURNED_SHRINKAGE) + isotropic * TURNED_SHRINKAGE;
            }
            let mut widen = |towards: &[f32], weight: f32| {
                let away =
                    towards[own.clone()].iter().zip(&mean[own.clone()]).map(|(x, mean)| f64::from(x - mean));
                let away = DVector::from_iterator(size, away);
                covariance.syger(weight.into(), &away, &away, 1.0);
            };
            for hold in holds.iter().filter(|_| !space.only_turns) {
                widen(&hold.features, SCATTER_WEIGHT * hold.duration_ms / total_ms);
            }
            // Rest keeps covering where it was, or a relaxed arm could come to move something.
            if space.is_rest(class) {
                widen(&space.turns[self.turn][class].features, 1.0);
            }
            group.distributions[class].set(&mean[own], &covariance);
        }
    }

    pub fn knows(&self, class: usize) -> bool {
        !self.lessons[class].holds.is_empty()
    }

    pub fn learnt(&self, space: &Space) -> Learnt {
        let classes = self.lessons.iter().enumerate();
        let mut holds = Vec::from_iter(
            classes
                .flat_map(|(class, lesson)| lesson.holds.iter().map(move |hold| (class, hold.rows.clone()))),
        );
        holds.sort_by_key(|(_, rows)| rows.start);
        let change = |&class: &usize| distance(&self.patterns[class], &space.turns[0][class].pattern);
        let halves = space.halves_between(self.turn, 0) as f32;
        Learnt {
            turned_electrodes: 0.5 * if 2 * self.turn > space.turns.len() { -halves } else { halves },
            turned_at_row: self.turned_at_row,
            greatest_change_sd: space.movements.iter().map(change).fold(0.0, f32::max).sqrt(),
            holds,
        }
    }
}
