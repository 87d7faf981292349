//! No command: the window, or without a display one simulated day.

use super::prelude::*;
use crate::device::{Paced, SimulatedArm, SourceSpec};
use crate::engine::{Acquisition, Feed, Headless, Pace, SessionPlan, Visit};
use crate::store::{Enrolment, PlayHistory, Played, Site, Subject};
use crate::task_core::Player;

#[derive(Args)]
pub struct AppArgs {
    #[arg(long, value_name = "S", help = format!("{} [default: the one used last]", SourceSpec::help()))]
    source: Option<SourceSpec>,
    /// The other arm's source, for effort scheme 1
    #[arg(long, value_name = "S")]
    second_source: Option<SourceSpec>,
    /// Use a recorded arm, as `simulate` does
    #[arg(long, value_name = "REC", conflicts_with = "source")]
    arm: Vec<PathBuf>,
    /// What the source sends [default: what it shows itself to be]
    #[arg(long, value_parser = usage::waveform())]
    waveform: Option<Waveform>,
    /// Publish EMG, decisions and task markers as Lab Streaming Layer streams
    #[arg(long)]
    lsl_out: bool,
    /// The language of every screen [default: the person's own, the one in Settings, or the system's]
    #[arg(long, value_name = "CODE", value_enum)]
    language: Option<Language>,
    #[command(flatten)]
    reading: ReadArgs,
}

impl AppArgs {
    pub fn are_given(&self) -> bool {
        let Self { source, second_source, arm, waveform, lsl_out, language, reading } = self;
        source.is_some()
            || second_source.is_some()
            || !arm.is_empty()
            || *lsl_out
            || language.is_some()
            || !reading.options().as_arguments().is_empty()
            || waveform.is_some()
    }
}

#[cfg(feature = "gui")]
pub fn run(global: &Global, args: AppArgs) -> Result<()> {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    if !(cfg!(any(windows, target_os = "macos")) || is_set("DISPLAY") || is_set("WAYLAND_DISPLAY")) {
        return simulate_a_day(global, "there is no display");
    }
    let arm = args.reading.read_each(&args.arm)?;
    let AppArgs { source, second_source, reading, waveform, lsl_out, language, .. } = args;
    let (data, reading) = (global.data_dir()?, reading.options());
    let launch =
        crate::gui::Launch { data, source, second_source, arm, lsl_out, language, waveform, reading };
    crate::gui::run(launch)
}

#[cfg(not(feature = "gui"))]
pub fn run(global: &Global, _args: AppArgs) -> Result<()> {
    simulate_a_day(global, "this build has no window and uses no display")
}

/// The day is saved as a guest's, so that it adds no subject to a real study.
fn simulate_a_day(global: &Global, reason: &str) -> Result<()> {
    note(format_args!("{reason}, so a simulated subject plays one day instead"));
    let data = global.data_dir()?;
    let programme = data.programme("ten-day-study")?;
    let enrolment =
        Enrolment { subject: Subject::new("guest"), levels: data.levels()?, programme, site: Site::Clinic };
    let mut session_plans = SessionPlan::of_day(&enrolment, 2);
    session_plans.iter_mut().for_each(|session_plan| session_plan.position = None);
    let visit = Visit::new(data, None, enrolment.subject.arm, PlayHistory::default(), session_plans);
    let acquisition =
        Acquisition { primary: Some(Feed::new(Paced::boxed(SimulatedArm::new(1, 0)))), second: None };
    let history = Headless::new(Pace::Unhurried).play(visit, acquisition, Player::new(1), |_| Ok(()))?;
    let result =
        |played: &Played| json!({ "score": played.summary, "log": played.path.display().to_string() });
    let results = Vec::from_iter(history.played.iter().map(result));
    print_result(global, &json!({ "simulated": true, "results": results }), || {
        let text = |played: &Played| {
            let score = score_text::summary(played.info.task.kind(), &played.summary);
            format!("{score}\nSaved in {}\n\n", played.path.display())
        };
        history.played.iter().map(text).collect()
    })
}
