//! The Motion test's rules, and its order of gestures.

use super::settings::MotionSettings;
use crate::signal::{Control, Draws, Gesture, Revision};
use crate::task::{
    Event, LoggedRow, Machine, Outcome, Pauses, Row, TIME_TOLERANCE_S, Timetable, View, take_turns,
};

/// A row for each revision of the rules. Stored logs replay by their row, so add one and edit none.
pub const REVISIONS: &[Pauses] = &[Pauses { first_s: 3.0, between_trials_s: 2.5, resuming_s: 2.5 }];
/// What the simulated player is asked for: a comfortable contraction.
const EFFORT: f64 = 0.8;

/// A gesture by its place in [`Class::NAMES`], which is what a log stores.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Class(u8);

impl Class {
    /// Stored logs fix this order. "other" is any class besides these, such as a pair.
    pub const NAMES: [&str; 10] = [
        "rest",
        "other",
        "flexion",
        "extension",
        "radial",
        "ulnar",
        "pronation",
        "supination",
        "fist",
        "open",
    ];
    pub const REST: Self = Self(0);
    const OTHER: Self = Self(1);

    pub fn named(name: &str) -> Option<Self> {
        Self::NAMES.iter().position(|known| known.eq_ignore_ascii_case(name)).map(|place| Self(place as u8))
    }

    /// A signal that is not recognised moves nothing, and so counts as rest.
    pub fn of(gesture: Option<&Gesture>) -> Self {
        gesture.map_or(Self::REST, |gesture| Self::named(gesture.name()).unwrap_or(Self::OTHER))
    }

    pub fn name(self) -> &'static str {
        Self::NAMES[usize::from(self.0)]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MotionRow {
    pub time_s: f64,
    /// One trial is one gesture.
    pub trial: u32,
    pub asked: Class,
    /// It holds until the next row.
    pub decided: Class,
    pub needed_s: f64,
    pub timeout_s: f64,
}

impl Row for MotionRow {
    const HAS_OPENING_ROW: bool = true;
    const IS_SCORED_UNFINISHED: bool = false;

    fn trial(&self) -> u32 {
        self.trial
    }

    fn to_logged(&self) -> LoggedRow {
        LoggedRow::new(
            self.time_s,
            self.trial,
            [self.asked.0.into(), self.decided.0.into(), self.needed_s, self.timeout_s],
        )
    }

    fn from_logged(row: &LoggedRow) -> Option<Self> {
        let &[asked, decided, needed_s, timeout_s] = row.values() else { return None };
        let class = |place: f64| Class::NAMES.get(place as usize).map(|_| Class(place as u8));
        Some(Self {
            time_s: row.time_s(),
            trial: row.trial,
            asked: class(asked)?,
            decided: class(decided)?,
            needed_s,
            timeout_s,
        })
    }
}

/// One trial so far. The rules and the score both count by this.
#[derive(Clone, Copy, Debug)]
pub struct Count {
    pub cued_s: f64,
    /// The first decision that was not rest, and the first right one.
    pub moved_s: Option<f64>,
    pub selected_s: Option<f64>,
    pub right_s: f64,
    pub latest_s: f64,
    pub is_right: bool,
    /// A gesture that was being made before it was asked for counts only once it has been let go.
    pub is_held_from_before: bool,
}

impl Count {
    pub fn new(first: &MotionRow) -> Self {
        let time_s = first.time_s;
        Self {
            cued_s: time_s,
            moved_s: None,
            selected_s: None,
            right_s: 0.0,
            latest_s: time_s,
            is_right: false,
            is_held_from_before: true,
        }
    }

    /// Gives the trial's outcome, once it has one.
    pub fn follow(&mut self, row: &MotionRow) -> Option<Outcome> {
        // A table may have a row only where the decision changes, so the time needed may be reached between two.
        let step_s = row.time_s - self.latest_s;
        let overrun_s = if self.is_right { (self.right_s + step_s - row.needed_s).max(0.0) } else { 0.0 };
        if self.is_right {
            self.right_s += step_s - overrun_s;
        }
        self.latest_s = row.time_s - overrun_s;
        self.is_held_from_before &= row.decided == row.asked;
        self.is_right = row.decided == row.asked && !self.is_held_from_before;
        self.moved_s = self.moved_s.or((row.decided != Class::REST).then_some(row.time_s));
        self.selected_s = self.selected_s.or(self.is_right.then_some(row.time_s));
        let left_s = row.timeout_s - (self.latest_s - self.moved_s.unwrap_or(self.cued_s));
        if self.right_s + TIME_TOLERANCE_S >= row.needed_s && left_s >= -TIME_TOLERANCE_S {
            Some(Outcome::Hit)
        } else {
            (left_s <= TIME_TOLERANCE_S).then_some(Outcome::Missed)
        }
    }
}

#[derive(Clone, Debug)]
pub struct Motion {
    pub settings: MotionSettings,
    pub timetable: Timetable<Gesture>,
    /// None between trials.
    pub count: Option<Count>,
}

impl Motion {
    pub fn new(settings: MotionSettings, slots: usize, seed: u64, revision: Revision) -> Self {
        let practice = settings.gestures.iter().cycle().take(settings.practice).cloned().collect();
        let blocks = vec![settings.gestures.clone(); settings.repetitions];
        let turns = take_turns(practice, blocks, slots, &mut Draws::new(seed, "motion"), |goals, draws| {
            draws.shuffle(goals)
        });
        Self {
            timetable: Timetable::new(turns, *revision.row_of(REVISIONS), settings.rest_s),
            settings,
            count: None,
        }
    }

    fn end_trial(&mut self, outcome: Outcome, events: &mut Vec<Event>) {
        self.timetable.end_trial(outcome, events);
        self.count = None;
    }
}

impl Machine for Motion {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        let Some((time_s, trial)) = self.timetable.step() else { return };
        let MotionSettings { needed_s, timeout_s, .. } = self.settings;
        let (asked, decided) = (Class::of(self.timetable.shown()), Class::of(control.gesture.as_ref()));
        let row = MotionRow { time_s, trial, asked, decided, needed_s, timeout_s };
        events.push(Event::Row(row.to_logged()));
        if let Some(outcome) = self.count.get_or_insert_with(|| Count::new(&row)).follow(&row) {
            self.end_trial(outcome, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.end_trial(Outcome::Voided, events);
    }

    fn view(&self) -> View {
        let asked =
            |gesture: &Gesture| View::Effort { gesture: Some(gesture.clone()), target: EFFORT, shown: None };
        self.timetable.shown().map_or(View::Wait, asked)
    }

    fn is_finished(&self) -> bool {
        self.timetable.next().is_none()
    }

    fn slot(&self) -> usize {
        self.timetable.slot()
    }
}
