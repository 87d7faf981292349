//! Giving a rating with one movement: each moves the mark on by one, and a rest confirms it.
//!
//! Nothing is marked until the arm moves, so a still arm gives no answer, and never a rating of 0.

use crate::tasks::prelude::*;

pub struct Constants {
    /// A mark becomes the answer once it has been left alone for this long.
    confirm_s: f64,
    /// A question is given up once its mark has not changed for the first time, or it has lasted the second. The first
    /// is longer than the engine lets an arm be still, so it ends only the wait for one that is stuck.
    patience_s: f64,
    longest_s: f64,
}

/// A row for each revision of the rules. Stored logs replay by their row, so add one and edit none.
pub const REVISIONS: &[Constants] = &[Constants { confirm_s: 4.0, patience_s: 30.0, longest_s: 120.0 }];

settings! {
    pub struct QuestionOptions {
        symptoms: Vec<Symptom> = Symptom::ALL.into();
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct QuestionSettings {
    pub symptoms: Vec<Symptom>,
    pub moment: Moment,
    pub pain_limit: PainLimit,
    /// The day's first rating of pain, from which a rise is counted.
    pub first_pain: Option<u8>,
}

row! {
    pub struct QuestionRow {
        symptom: Symptom = "symptom", "", "What is being rated";
        marked: Option<u8> = "marked", "", "The rating that is marked; empty until one is";
        is_answered: bool = "answered", "", "True in the row in which the mark becomes the answer";
    }
    const HAS_START_ROW: bool = false;
}

/// The state of one question.
#[derive(Clone, Default)]
struct Asking {
    marked: Option<u8>,
    /// Whether the mark was set by a key or the mouse. What the arm then does cannot delay it.
    is_by_hand: bool,
    is_confirmed: bool,
    steps: u32,
    unchanged_steps: u32,
    calm_steps: u32,
}

#[derive(Clone)]
pub struct Questions {
    pub settings: QuestionSettings,
    /// The index of the question that is being asked.
    pub number: usize,
    constants: &'static Constants,
    /// A direction that raises the mark, and one that lowers it if the person has an opposite movement.
    raise: Direction,
    lower: Option<Direction>,
    asking: Asking,
    onsets: Onsets,
    trial: u32,
    clock_steps: u32,
}

impl Questions {
    pub fn new(settings: QuestionSettings, mapping: &Mapping, revision: Revision) -> Self {
        use Direction::{Down, Left, Right, Up};
        let is_mapped = |way: &Direction| mapping.gesture(*way).is_some();
        let raise = [Right, Up, Left, Down].into_iter().find(is_mapped).unwrap_or(Right);
        Self {
            settings,
            number: 0,
            constants: revision.row_of(REVISIONS),
            raise,
            lower: Some(raise.opposite()).filter(is_mapped),
            asking: Asking::default(),
            onsets: Onsets::default(),
            trial: 1,
            clock_steps: 0,
        }
    }

    /// The share of the wait after which the mark becomes the answer.
    pub fn confirmed_share(&self) -> f64 {
        self.asking.marked.map_or(0.0, |_| seconds(self.asking.calm_steps) / self.constants.confirm_s)
    }

    /// The first movement marks 0 whichever it is, so that a spasm cannot claim the worst pain.
    fn moved(&self, way: Option<Direction>) -> u8 {
        match (self.asking.marked, self.lower) {
            (None, _) => 0,
            (Some(marked), Some(lower)) if way == Some(lower) => marked.saturating_sub(1),
            (Some(marked), Some(_)) => (marked + 1).min(TOP_RATING),
            (Some(marked), None) => (marked + 1) % (TOP_RATING + 1),
        }
    }

    fn set_mark(&mut self, rating: u8, is_by_hand: bool) {
        self.asking =
            Asking { marked: Some(rating), is_by_hand, steps: self.asking.steps, ..Asking::default() };
    }

    fn end_trial(&mut self, outcome: TrialOutcome, events: &mut Vec<Event>) {
        events.push(Event::TrialEnded(TrialEnd::new(self.trial, outcome, seconds(self.asking.steps), 0)));
        self.trial += 1;
        self.asking = Asking::default();
    }
}

impl Machine for Questions {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        let Some(&symptom) = self.settings.symptoms.get(self.number) else { return };
        if self.onsets.step(control) && !self.asking.is_by_hand {
            self.set_mark(self.moved(ArmState::of(control).direction()), false);
        }
        let (asking, constants) = (&mut self.asking, self.constants);
        self.clock_steps += 1;
        asking.steps += 1;
        asking.unchanged_steps += 1;
        asking.calm_steps =
            if self.onsets.is_holding() && !asking.is_by_hand { 0 } else { asking.calm_steps + 1 };
        let is_answered = asking.marked.is_some()
            && (asking.is_confirmed || asking.calm_steps >= steps(constants.confirm_s));
        let (time_s, trial, marked) = (seconds(self.clock_steps), self.trial, asking.marked);
        events.push(Event::Row(QuestionRow { time_s, trial, symptom, marked, is_answered }.to_logged()));
        if is_answered {
            self.number += 1;
            self.end_trial(TrialOutcome::Hit, events);
        } else if asking.unchanged_steps >= steps(constants.patience_s)
            || asking.steps >= steps(constants.longest_s)
        {
            // An arm that cannot answer one question cannot answer the next.
            self.number = self.settings.symptoms.len();
            self.end_trial(TrialOutcome::Missed, events);
        }
    }

    fn mark(&mut self, rating: u8) {
        if self.asking.marked == Some(rating) {
            self.asking.is_confirmed = true;
        } else if rating <= TOP_RATING {
            self.set_mark(rating, true);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        // The movement that ends a pause must not be taken for an answer.
        self.onsets = Onsets::default();
        if self.asking.steps > 0 {
            self.end_trial(TrialOutcome::Voided, events);
        }
    }

    fn is_finished(&self) -> bool {
        self.number >= self.settings.symptoms.len()
    }

    fn view(&self) -> View {
        let (moment, marked, raise, lower) =
            (self.settings.moment, self.asking.marked, self.raise, self.lower);
        let symptom = self.settings.symptoms.get(self.number);
        symptom.map_or(View::Wait, |&symptom| View::Scale { symptom, moment, marked, raise, lower })
    }
}
