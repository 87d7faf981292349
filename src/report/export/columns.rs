//! The exported columns that belong to no task. A new column goes at the end of its table.

use crate::tasks::parts::{Column, SignalColumns, column};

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

/// What the table of subjects ends with.
pub const SUBJECT_FAULT: &[Column] = &[
    column(
        "details_damaged",
        "/details_damaged",
        "",
        "The subject's file is damaged, so their details may be missing",
    ),
    column(
        "exclusion_reason",
        "/exclusion_reason",
        "",
        "Why the experimenter excluded the whole subject; empty if they did not",
    ),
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
    column("task", "/task", "", "calibration, or the task as `simulate --task` names it"),
    column("started", "/started", "", "When it began, in UTC"),
    column("duration_s", "/duration_s", "s", "Pauses included"),
    column("source", "/source", "", "device, replay, recorded arm or simulated arm"),
    column("steered_by", "/steered_by", "", "The decoders or inputs, joined by +"),
    column("seed", "/seed", "", "Fixes the targets"),
    column("gaps", "/gaps", "", "Stretches without signal"),
    column("lost_samples", "/lost_samples", "", "Samples that never arrived"),
    column("voided_trials", "/voided_trials", "", "Trials spoilt by a gap or a pause"),
    column("log", "/log", "", "The log's file name"),
    column("trajectory_file", "/trajectory_file", "", "Its trajectory in this export"),
    column("emg_file", "/emg_file", "", "Its raw EMG in this export"),
    column("rules_revision", "/revisions/rules", "", "Of the task's rules"),
    column("control_revision", "/revisions/control", "", "Of the control law"),
    column("scoring_revision", "/revisions/scoring", "", "Of the task's scoring"),
];

/// What `sessions.csv` and each task's table of results end with.
pub const NO_RESULT: &[Column] = &[column(
    "no_result",
    "/no_result",
    "",
    "Why the session has no result: skipped, stopped, cut short or damaged; empty if it has one",
)];

/// What `sessions.csv` has behind that.
pub const SESSION_ADDED: &[Column] = &[
    column("departure", "/departure", "", "How the task differs from the one that was planned, and why"),
    column("repeated_holds", "/repeated_holds", "", "Holds of a calibration that were asked for again"),
    column("rests_retaken", "/rests_retaken", "", "How often the resting level was taken again in play"),
];

const EXCLUDED: Column = column(
    "excluded",
    "/excluded",
    "",
    "The experimenter excluded the session or its subject; reports leave these out",
);
const PRACTICE: Column = column(
    "practice",
    "/practice",
    "",
    "A session or a trial that was only for practice; reports leave these out",
);

/// What every row about a session ends with. A task that gains a column now must have it follow these.
pub const ANALYSIS: &[Column] = &[
    PRACTICE,
    EXCLUDED,
    column("setting", "/setting", "", "All that must be equal for two sessions of a task to be pooled"),
];

/// What every trial has among the tasks' columns.
pub const TRIAL_ADDED: &[Column] = &[PRACTICE, EXCLUDED];

/// What `sessions.csv` has behind those.
pub const EXCLUSION: &[Column] =
    &[column("exclusion_reason", "/exclusion_reason", "", "The experimenter's reason")];

/// What `sessions.csv` ends with.
pub const TIMING: &[Column] = &[column(
    "measured_rate_hz",
    "/measured_rate_hz",
    "Hz",
    "Samples a second by the computer's clock; the EMG's time_s goes by the device's own",
)];

/// A row for each day and movement.
pub const MOVEMENT: &[Column] = &[
    column("subject", "/subject", "", "The subject's code"),
    column("programme", "/programme", "", "Empty in free play"),
    column("day", "/day", "", "The programme's day; in free play, counts the dates played"),
    column("simulated", "/simulated", "", "The arm or the player was simulated: never pool with the rest"),
    column("adapted", "/adapted", "", "The games were fitted to the player: never pool with the rest"),
    column("gesture", "/gesture", "", "The movement; a diagonal counts for both its halves"),
    column(
        "repetitions",
        "/repetitions",
        "",
        "Holds of at least 0.25 s in that day's games. Compares between wearings",
    ),
    column("active_s", "/active_s", "s", "Their sum. Compares between wearings"),
    column(
        "let_go_s",
        "/let_go_s",
        "s",
        "Mean time held on when no longer needed. Compares between wearings under one decoder",
    ),
    column("timed_releases", "/timed_releases", "", "The holds that let_go_s is the mean of"),
    column(
        "not_released",
        "/not_released",
        "",
        "Those of them that were never let go, which make let_go_s a lower bound",
    ),
    column(
        "co_contraction",
        "/co_contraction",
        "share",
        "The opposing channel's level over the working one's. Does not compare between wearings",
    ),
    column("relax_cues", "/relax_cues", "", "How often play stopped to ask for its release"),
    column(
        "excluded",
        "/excluded",
        "",
        "The experimenter excluded the subject. An excluded log is in no row",
    ),
];

/// What every trial has. Each task adds columns of its own.
pub const TRIAL: &[Column] = &[
    column("task", "/task", "", "As `simulate --task` names it"),
    column("trial", "/trial", "", "Counts the session's targets, holds or runs, from 1"),
    column("outcome", "/outcome", "", "hit, missed, voided, practice or unfinished"),
    column("trial_s", "/duration_s", "s", "How long the trial lasted"),
    column("steered_by", "/steered_by", "", "The decoder or input"),
];

/// The order in which the tasks' columns of `trials.csv` were released. Any other follows these.
pub const RELEASED_TRIAL_ORDER: &str = "level score distance width id_bits combined acquired_s \
    path_efficiency overshoots target_effort settling_time_s \
    settled_sd rms_error gesture_share path_length performance points \
    deviation_mean_rad deviation_sd_rad deviation_mean_abs_rad \
    deviation_mode_rad left_optimal left_incorrect right_optimal \
    right_incorrect up_optimal up_incorrect down_optimal \
    down_incorrect wanted target_height height_error height_bias let_go_s note_length_s \
    timing_s sequence movement_time_s dx amplitude joints reaction_time_s \
    selection_time_s completion_time_s gesture accuracy practice excluded";

/// The columns that every file in `trajectories/` has, and those of the files in `emg/`.
pub const TRAJECTORY: &[SignalColumns] = &[
    ["time_s", "s", "The task's clock; voided and practice trials are left out"],
    ["trial", "", "As in trials.csv"],
    ["decoder", "", "The one that steered; only where a test compared several"],
];
pub const EMG: &[SignalColumns] = &[
    ["time_s", "s", "From the first sample; it jumps where samples were lost"],
    ["ch1…chN", "", "Raw EMG in the source's unit; a Myo's is counts"],
    ["gesture", "", "The cued gesture in a calibration; otherwise empty"],
];
