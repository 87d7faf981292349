//! A subject's calibrations over the days.

use std::path::PathBuf;
use std::sync::OnceLock;

use super::baseline::Baseline;
use super::figures;
use crate::analysis::stats::quantile;
use crate::analysis::{PAPER_MEDIAN_E_MS, independent_components};
use crate::chart::{Figure, Point};
use crate::decode::DecoderKind;
use crate::language::tr;
use crate::store::SessionLog;
use crate::task::Protocol;
use crate::tasks::parts::{Course, Member, daily, over_days, pooled};

pub struct Calibrated {
    pub day: u32,
    pub path: PathBuf,
    /// Errors compare only under one decoder, protocol and number of gestures.
    pub kind: (DecoderKind, Protocol, usize),
    pub accuracy: f64,
    pub e_ms: Option<f64>,
    /// With the band aligned.
    pub sac: Option<f64>,
    /// Whether a hold had to be asked for again because it began late.
    pub was_late: bool,
    /// Filled in for a study's report, on the first calibration that has a SAC.
    pub baseline: OnceLock<Baseline>,
}

/// The calibrations of the kind that was done most often.
pub fn like_calibrations(course: &Course) -> impl Iterator<Item = &Calibrated> {
    let alike = |kind| course.of::<Calibrated>().filter(move |other| Some(other.kind) == kind);
    alike(course.of::<Calibrated>().rev().map(|one| one.kind).max_by_key(|&kind| alike(Some(kind)).count()))
}

/// NP = ln(E_day / E_first) (Kastalskiy et al. 2018, eq. 5).
///
/// It is defined for the ANN, whose outputs are graded. The others are all but certain of each decision, so
/// their error is either that of a few slips or next to nothing, and its logarithm is noise.
pub fn np(course: &Course) -> Vec<Point> {
    let graded = like_calibrations(course).filter(|one| one.kind.0 == DecoderKind::ANN);
    let errors = daily(graded.map(|one| (one.day, one.e_ms.filter(|&error| error > 0.0))));
    if errors.len() < 2 {
        return Vec::new();
    }
    errors.iter().map(|&(day, error)| (day, (error / errors[0].1).ln())).collect()
}

/// Computes the baseline, if a calibration holds all four gestures on eight channels.
pub fn prepare_baseline(course: &Course, warnings: &mut Vec<String>) {
    let Some(first) = course.of::<Calibrated>().find(|one| one.sac.is_some()) else { return };
    if first.baseline.get().is_none() {
        match Baseline::read(&first.path) {
            Ok(Some(baseline)) => _ = first.baseline.set(baseline),
            Ok(None) => {}
            Err(error) => warnings.push(error.to_string()),
        }
    }
}

pub fn baseline_of<'a>(member: &'a Member) -> Option<&'a Baseline> {
    member.course.of::<Calibrated>().find_map(|one| one.baseline.get())
}

/// The members, of whom any whose first calibration came on a later day than the others' has none.
pub fn with_common_baseline<'a>(members: &[Member<'a>]) -> Vec<Member<'a>> {
    let day_of = |member: &Member| {
        member.course.of::<Calibrated>().find(|one| one.baseline.get().is_some()).map(|one| one.day)
    };
    let first_day = members.iter().filter_map(day_of).min();
    let course_of =
        |member: &Member| if day_of(member) == first_day { member.course.clone() } else { Course::default() };
    members.iter().map(|member| Member { subject: member.subject, course: course_of(member) }).collect()
}

/// With one person Re would always be 0, so the paper's median is used.
pub(super) fn median_error(members: &[Member]) -> Option<f64> {
    let errors: Vec<f64> = members.iter().filter_map(|member| baseline_of(member)?.scores.e_ms).collect();
    if errors.len() == 1 { Some(PAPER_MEDIAN_E_MS) } else { quantile(errors, 0.5) }
}

/// Of the courses that begin on the same day as the earliest, since each is measured from its first.
pub fn np_trend(courses: &[&Course]) -> Option<Figure> {
    let meaning = tr!("report-calibration-clarity-meaning");
    let baseline = courses.iter().filter_map(|course| Some(np(course).first()?.0)).reduce(f64::min);
    let from_baseline =
        |course: &Course| Some(np(course)).filter(|days| days.first().map(|day| day.0) == baseline);
    let series = pooled("", courses, |course| from_baseline(course).unwrap_or_default());
    over_days(tr!("report-calibration-clarity"), "NP", meaning, courses, vec![series])
}

pub fn sac(course: &Course) -> Vec<Point> {
    daily(like_calibrations(course).map(|one| (one.day, one.sac)))
}

pub fn sac_trend(courses: &[&Course]) -> Option<Figure> {
    let meaning = "How much more the working muscles do than the opposing ones, in calibrations of one kind, with the band aligned.";
    over_days("Synergy of muscles (SAC)", "Aligned SAC", meaning, courses, vec![pooled("", courses, sac)])
}

pub fn accuracy_trend(courses: &[&Course]) -> Option<Figure> {
    let series = pooled("", courses, |course| {
        daily(like_calibrations(course).map(|one| (one.day, Some(100.0 * one.accuracy))))
    });
    let meaning = tr!("report-calibration-accuracy-meaning");
    over_days(
        tr!("report-calibration-accuracy"),
        tr!("report-calibration-accuracy-axis"),
        meaning,
        courses,
        vec![series],
    )
}

pub fn muscle_sources(course: &Course, warnings: &mut Vec<String>) -> Vec<Figure> {
    let Some(first) = course.of::<Calibrated>().next() else { return Vec::new() };
    let found = SessionLog::read(&first.path)
        .and_then(|log| log.recording()?.map(|raw| log.behind_filters(raw)).transpose());
    let filtered = found.map_err(|error| warnings.push(error.to_string())).ok().flatten();
    independent_components(&filtered.unwrap_or_default()).iter().flat_map(figures::components).collect()
}
