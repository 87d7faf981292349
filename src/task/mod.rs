//! What all tasks share: their traits, steps, rows and trials, the calibration, and a simulated player.

mod calibration;
mod coach;
mod definition;
mod departure;
mod history;
mod holds;
mod impairment;
mod kind;
mod level;
mod machine;
mod outcome_measure;
mod plan;
mod playable;
mod player;
mod problem_gesture;
mod protocol;
mod round;
mod row;
mod slot;
mod therapy;
mod timetable;

pub use calibration::{Calibration, CalibrationScore, CalibrationSettings};
pub use coach::{Coach, Correction, EffortBar};
pub use definition::{GameResult, Opening, Revisions, Scoring, Task};
pub use departure::{Departure, Obstacle, Remedy};
pub use history::{Event, History, Outcome, TrialEnd};
pub use holds::{HoldGuard, HoldRule};
pub use impairment::Impairment;
pub use kind::{AnyData, TaskKind, TaskScore, TaskSettings};
pub use level::Level;
pub use machine::{JointView, Machine, STEP_S, TIME_TOLERANCE_S, View, seconds, steps};
pub use outcome_measure::OutcomeMeasure;
pub use plan::{PlayableKind, TaskList, TaskPlan};
pub use playable::{CarryOver, Compared, Diagonals, Needs, NoFlags, NoOptions, Planning, Playable};
pub use player::Player;
pub use problem_gesture::{DirectionUses, clear_problem_gesture};
pub use protocol::{HoldFault, Protocol};
#[cfg(test)]
pub use round::rehearsal;
pub use round::{
    Doing, MAX_DIFFICULTY, Moment, Prize, Release, Round, RoundSettings, Tally, TallyRule, Terms, Verdict,
    decided_trials,
};
pub use row::{LoggedRow, Row, finite_point};
pub use slot::{Input, Slot};
pub(crate) use therapy::check_movement;
pub use therapy::{GAME_RANGE_S, MAX_GAMES_A_DAY, Therapy};
#[cfg(test)]
pub use timetable::rehearse;
pub use timetable::{Hold, Pauses, Timetable, take_turns};
