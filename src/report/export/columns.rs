//! Every exported column, once: where its value comes from, and its line in the data dictionary.

use serde_json::Value;

use crate::store::inert_cell;

pub struct Column {
    pub name: &'static str,
    /// A JSON pointer into the row's facts, which are mostly the JSON of `score`.
    source: &'static str,
    pub unit: &'static str,
    pub meaning: &'static str,
}

const fn column(
    name: &'static str,
    source: &'static str,
    unit: &'static str,
    meaning: &'static str,
) -> Column {
    Column { name, source, unit, meaning }
}

impl Column {
    /// Empty where the figure is undefined. Text is made safe for a spreadsheet.
    pub fn cell(&self, facts: &Value) -> String {
        match facts.pointer(self.source) {
            None | Some(Value::Null) => String::new(),
            Some(Value::String(text)) => inert_cell(text).into_owned(),
            Some(other) => other.to_string(),
        }
    }
}

pub const SUBJECT: &[Column] = &[
    column("subject", "/code", "", "The subject's code; (guest) stands for sessions without one"),
    column("arm", "/arm", "", "The arm that wears the band"),
    column("age", "/age", "years", "As entered at enrolment"),
    column("sex", "/sex", "", "female, male or other"),
    column("trained", "/trained", "", "Regularly practises sport or fine hand work"),
    column("body_fat_percent", "/body_fat_percent", "%", "Body fat"),
    column("group", "/group", "", "The experimenter's grouping"),
    column("archived", "/archived", "", "Hidden from the app's list"),
    column("simulated", "/simulated", "", "Not a person"),
];

/// Only on request.
pub const PERSONAL: &[Column] = &[
    column("name", "/name", "", "The name shown in the app"),
    column("notes", "/notes", "", "The experimenter's notes"),
];

/// What every row about a session begins with.
pub const KEY: &[Column] = &[
    column("subject", "/subject", "", "The subject's code"),
    column("session", "/session", "", "Counts the subject's tasks and calibrations, from 1"),
    column("programme", "/programme", "", "Empty in free play"),
    column("day", "/day", "", "The programme's day; in free play, counts the dates played"),
    column("simulated", "/simulated", "", "The arm or the player was simulated: never pool with the rest"),
    column("adapted", "/adapted", "", "The task was fitted to the player: never pool with the rest"),
    column("completed", "/completed", "", "Played to its end; reports leave out the others"),
    column("damaged", "/damaged", "", "Part of the log was lost; reports leave these out"),
];

pub const SESSION: &[Column] = &[
    column("task", "/task", "", "calibration, pacman, fitts, tracking or diamond"),
    column("started", "/started", "", "When it began, in UTC"),
    column("duration_s", "/duration_s", "s", "Pauses included"),
    column("source", "/source", "", "device, replay, recorded arm or simulated arm"),
    column("steered_by", "/steered_by", "", "The decoders or inputs, joined by +"),
    column("seed", "/seed", "", "Fixes the cherries and targets"),
    column("gaps", "/gaps", "", "Stretches without signal"),
    column("lost_samples", "/lost_samples", "", "Samples that never arrived"),
    column("voided_trials", "/voided_trials", "", "Trials spoilt by a gap or a pause"),
    column("log", "/log", "", "The log's file name"),
    column("trajectory_file", "/trajectory_file", "", "Its trajectory in this export"),
    column("emg_file", "/emg_file", "", "Its raw EMG in this export"),
];

pub const GAME: &[Column] = &[
    column("input", "/input", "", "emg, gamepad, mouse or keyboard"),
    column("score", "/score", "points", "The game's score"),
    column("level", "/level", "", "The highest level played"),
    column("cherries", "/cherries", "", "Cherries caught"),
    column("missed", "/missed", "", "Cherries that vanished"),
    column(
        "problem_gesture",
        "/problem_gesture",
        "",
        "The direction with the largest share of incorrect uses",
    ),
];

/// Of a game, or of one of its trials.
pub const PURSUIT: &[Column] = &[
    column("points", "/points", "", "Scored moments, one every 50 ms"),
    column("deviation_mean_rad", "/deviation/mean_rad", "rad", "Circular mean angle to the best course"),
    column("deviation_sd_rad", "/deviation/sd_rad", "rad", "Its circular standard deviation"),
    column("deviation_mean_abs_rad", "/deviation/mean_abs_rad", "rad", "Its mean size"),
    column("deviation_mode_rad", "/deviation/mode_rad", "rad", "Its mode; negative is to the left"),
    column("left_optimal", "/rates/left/optimal", "share", "Scored moments with an optimal left"),
    column("left_incorrect", "/rates/left/incorrect", "share", "Scored moments with an incorrect left"),
    column("right_optimal", "/rates/right/optimal", "share", "Scored moments with an optimal right"),
    column("right_incorrect", "/rates/right/incorrect", "share", "Scored moments with an incorrect right"),
    column("up_optimal", "/rates/up/optimal", "share", "Scored moments with an optimal up"),
    column("up_incorrect", "/rates/up/incorrect", "share", "Scored moments with an incorrect up"),
    column("down_optimal", "/rates/down/optimal", "share", "Scored moments with an optimal down"),
    column("down_incorrect", "/rates/down/incorrect", "share", "Scored moments with an incorrect down"),
];

pub const FITTS: &[Column] = &[
    column("decoder", "/decoder", "", "The decoder or input that steered"),
    column("targets", "/targets", "", "Scored targets"),
    column("completion_rate", "/completion_rate", "share", "Targets acquired in time"),
    column("throughput_bps", "/throughput_bps", "bit/s", "Mean of ID / time, dwell included"),
    column("throughput_no_dwell_bps", "/throughput_no_dwell_bps", "bit/s", "The same without the dwell"),
    column("path_efficiency", "/path_efficiency", "share", "Straight distance / path length"),
    column("overshoot", "/overshoot", "", "Mean exits from a target"),
    column("fit_slope", "/fit/slope", "s/bit", "Of mean time against ID"),
    column("fit_intercept", "/fit/intercept", "s", "Of the same line"),
    column("fit_r2", "/fit/r2", "", "Of the same line"),
    column("k", "/rules/k", "", "ID = log2((W + D) / W^k); score's --k"),
    column("dwell_s", "/rules/dwell_s", "s", "Time inside that acquires; score's --dwell"),
    column("timeout_s", "/rules/timeout_s", "s", "Time allowed a target; score's --timeout"),
];

pub const CALIBRATION: &[Column] = &[
    column("decoder", "/evaluation/decoder", "", "Tested on held-out repetitions"),
    column("accuracy", "/evaluation/accuracy", "share", "Right decisions"),
    column("mean_f", "/evaluation/mean_f", "", "Mean F of the gestures"),
    column("e_ms", "/evaluation/e_ms", "", "Mean squared error of the outputs"),
    column("re", "/evaluation/re", "", "ln(e_ms / 0.022), with the paper's median for its ANN"),
    column("sac", "/synergy/sac", "", "Synergist-antagonist coefficient"),
    column("sac_best", "/synergy/best/sac", "", "The same for the band's best-fitting turn"),
];

pub const TRIAL: &[Column] = &[
    column("task", "/task", "", "pacman, fitts, tracking or diamond"),
    column("trial", "/trial", "", "One cherry, target, hold or run"),
    column("outcome", "/outcome", "", "hit, missed, voided, practice or unfinished"),
    column("trial_s", "/duration_s", "s", "How long the trial lasted"),
    column("steered_by", "/steered_by", "", "The decoder or input"),
    column("level", "/level", "", "Pacman: the level"),
    column("score", "/score", "points", "Pacman: what the catch earned"),
    column("distance", "/distance", "units", "Fitts: from the start to the target"),
    column("width", "/width", "units", "Fitts: the target's width"),
    column("id_bits", "/id_bits", "bit", "Fitts: index of difficulty"),
    column("combined", "/combined", "", "Fitts: needs both a move and a turn"),
    column("acquired_s", "/time_s", "s", "Fitts: time to acquire, dwell included"),
    column("path_efficiency", "/path_efficiency", "share", "Fitts: straight distance / path length"),
    column("overshoots", "/overshoots", "", "Fitts: exits from the target"),
    column("target_effort", "/target", "share", "Tracking: the effort asked for"),
    column("settling_time_s", "/settling_time_s", "s", "Tracking: until effort stayed near it"),
    column("settled_sd", "/settled_sd", "share", "Tracking: SD of effort once settled"),
    column("rms_error", "/rms_error", "share", "Tracking: RMS error of effort"),
    column("gesture_share", "/gesture_share", "share", "Tracking: time in the required gesture"),
    column("path_length", "/path_length", "units", "Diamond: length of the path"),
    column("performance", "/performance", "", "Diamond: P = 1 - (L - L_ref) / L_ref"),
];

/// The columns of the files in `trajectories/` and `emg/`: file, names, unit and meaning.
pub const SIGNALS: &[[&str; 4]] = &[
    ["trajectories", "time_s", "s", "The task's clock; voided and practice trials are left out"],
    ["trajectories", "trial", "", "As in trials.csv"],
    ["trajectories", "segment", "", "Pacman: changes at a pause"],
    ["trajectories", "level", "", "Pacman: the level"],
    ["trajectories", "pacman_x pacman_y cherry_x cherry_y", "units", "Pacman: position; y points up"],
    ["trajectories", "q_left q_right q_up q_down", "", "Pacman: the decoder's output, 0 to 1"],
    ["trajectories", "cursor_x cursor_y", "units", "Fitts and diamond: the cursor; in Fitts, y is its turn"],
    ["trajectories", "target_x target_y width", "units", "Fitts: the target"],
    ["trajectories", "target effort", "share", "Tracking: of the marked range"],
    [
        "trajectories",
        "in_gesture",
        "",
        "Tracking: the required gesture was recognised; empty if none is required",
    ],
    ["trajectories", "input completed", "", "Diamond: what steered this run, and whether it reached its end"],
    ["trajectories", "duration_s", "s", "Diamond: the length of this run"],
    ["emg", "time_s", "s", "From the first sample; it jumps where samples were lost"],
    ["emg", "ch1…chN", "", "Raw EMG in the source's unit; a Myo's is counts"],
    ["emg", "gesture", "", "The cued gesture in a calibration; otherwise empty"],
];
