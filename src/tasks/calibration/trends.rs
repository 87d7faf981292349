//! A subject's calibrations over the days, and their baseline: the first one, put through the two classifiers
//! of Lobov et al. 2018.

use std::path::Path;
use std::sync::OnceLock;

use super::figures;
use crate::analysis::stats::quantile;
use crate::analysis::{PAPER_MEDIAN_E_MS, PaperScores, Synergy, independent_components, synergy};
use crate::decode::DecoderKind;
use crate::tasks::prelude::*;

pub struct Calibrated {
    pub day: u32,
    pub path: PathBuf,
    /// The decoder, protocol and number of gestures. Errors are comparable only if these are equal.
    pub kind: (DecoderKind, Protocol, usize),
    pub accuracy: f64,
    pub e_ms: Option<f64>,
    /// The SAC for the band's best-fitting rotation.
    pub sac: Option<f64>,
    /// Whether a hold had to be asked for again because it began late.
    pub was_late: bool,
    /// Filled in for a study's report, on the first calibration that has a SAC.
    pub baseline: OnceLock<Baseline>,
}

/// The calibrations of the kind that was done most often.
pub fn like_calibrations(results: &SubjectResults) -> impl Iterator<Item = &Calibrated> {
    let alike = |kind| results.of::<Calibrated>().filter(move |other| Some(other.kind) == kind);
    alike(results.of::<Calibrated>().rev().map(|one| one.kind).max_by_key(|&kind| alike(Some(kind)).count()))
}

/// NP = ln(E_day / E_first) (Kastalskiy et al. 2018, eq. 5).
///
/// It is defined for the ANN, whose outputs are graded. The others are all but certain of each decision, so
/// their error is either that of a few slips or next to nothing, and its logarithm is noise.
pub fn np(results: &SubjectResults) -> Vec<Point> {
    let graded = like_calibrations(results).filter(|one| one.kind.0 == DecoderKind::ANN);
    let errors = daily(graded.map(|one| (one.day, one.e_ms.filter(|&error| error > 0.0))));
    if errors.len() < 2 {
        return Vec::new();
    }
    errors.iter().map(|&(day, error)| (day, (error / errors[0].1).ln())).collect()
}

/// Computes the baseline, if a calibration holds all four gestures on eight channels.
pub fn prepare_baseline(results: &SubjectResults, warnings: &mut Vec<Text>) {
    let Some(first) = results.of::<Calibrated>().find(|one| one.sac.is_some()) else { return };
    if first.baseline.get().is_none() {
        match Baseline::read(&first.path) {
            Ok(Some(baseline)) => _ = first.baseline.set(baseline),
            Ok(None) => {}
            Err(error) => warnings.push(error.into()),
        }
    }
}

pub fn baseline_of<'a>(member: &'a Member) -> Option<&'a Baseline> {
    member.results.of::<Calibrated>().find_map(|one| one.baseline.get())
}

/// The members, with the results removed of anyone whose baseline is from a later day than the others'.
pub fn with_common_baseline<'a>(members: &[Member<'a>]) -> Vec<Member<'a>> {
    let day_of = |member: &Member| {
        member.results.of::<Calibrated>().find(|one| one.baseline.get().is_some()).map(|one| one.day)
    };
    let first_day = members.iter().filter_map(day_of).min();
    let results_for = |member: &Member| {
        if day_of(member) == first_day { member.results.clone() } else { SubjectResults::default() }
    };
    members.iter().map(|member| Member { subject: member.subject, results: results_for(member) }).collect()
}

/// With one person Re would always be 0, so the paper's median is used.
pub(super) fn median_error(members: &[Member]) -> Option<f64> {
    let errors: Vec<f64> = members.iter().filter_map(|member| baseline_of(member)?.scores.e_ms).collect();
    if errors.len() == 1 { Some(PAPER_MEDIAN_E_MS) } else { quantile(errors, 0.5) }
}

/// NP over the days. It is relative to a subject's first day, so only those who began on the earliest day
/// count.
pub fn np_trend(all_results: &[&SubjectResults]) -> Option<Figure> {
    let meaning = tr!("report-calibration-clarity-meaning");
    let baseline = all_results.iter().filter_map(|results| Some(np(results).first()?.0)).reduce(f64::min);
    let from_baseline =
        |results: &SubjectResults| Some(np(results)).filter(|days| days.first().map(|day| day.0) == baseline);
    let series = pooled("", all_results, |results| from_baseline(results).unwrap_or_default());
    over_days(tr!("report-calibration-clarity"), "NP", meaning, all_results, vec![series])
}

pub fn sac(results: &SubjectResults) -> Vec<Point> {
    daily(like_calibrations(results).map(|one| (one.day, one.sac)))
}

pub fn sac_trend(all_results: &[&SubjectResults]) -> Option<Figure> {
    let meaning = "How much more the working muscles do than the opposing ones, in calibrations of one kind, with the band aligned.";
    let series = vec![pooled("", all_results, sac)];
    over_days("Synergy of muscles (SAC)", "Aligned SAC", meaning, all_results, series)
}

pub fn accuracy_trend(all_results: &[&SubjectResults]) -> Option<Figure> {
    let series = pooled("", all_results, |results| {
        daily(like_calibrations(results).map(|one| (one.day, Some(100.0 * one.accuracy))))
    });
    let meaning = tr!("report-calibration-accuracy-meaning");
    let y_title = tr!("report-calibration-accuracy-axis");
    over_days(tr!("report-calibration-accuracy"), y_title, meaning, all_results, vec![series])
}

pub fn muscle_sources(results: &SubjectResults, warnings: &mut Vec<Text>) -> Vec<Figure> {
    let Some(first) = results.of::<Calibrated>().next() else { return Vec::new() };
    let found = SessionLog::read(&first.path)
        .and_then(|log| log.recording()?.map(|raw| log.with_filters(raw)).transpose());
    let filtered = found.map_err(|error| warnings.push(error.into())).ok().flatten();
    independent_components(&filtered.unwrap_or_default()).iter().flat_map(figures::components).collect()
}

pub struct Baseline {
    pub synergy: Synergy,
    pub scores: PaperScores,
}

impl Baseline {
    /// `None` unless the calibration at `path` holds all four gestures on eight channels.
    pub fn read(path: &Path) -> Result<Option<Self>> {
        let log = SessionLog::read(path)?;
        let Some(CalibrationQuality { evaluation, synergy: Some(stored), paper_scores, .. }) = &log.quality
        else {
            return Ok(None);
        };
        if let Some(scores) = paper_scores {
            return Ok(Some(Self { synergy: stored.clone(), scores: scores.clone() }));
        }
        let Some(recording) = log.recording()? else { return Ok(None) };
        let scores =
            PaperScores::of(&recording, log.info.seed, evaluation).map_err(|error| error.in_file(path))?;
        Ok(synergy(&log.with_filters(recording)?).map(|synergy| Self { synergy, scores }))
    }

    /// Re, the error relative to the cohort's median (eq. 9).
    pub fn re(&self, median_error: Option<f64>) -> Option<f64> {
        Some((self.scores.e_ms? / median_error?).ln())
    }

    /// The SAC for the band's best-fitting rotation. Without aligning, it mostly shows how the band was put
    /// on.
    pub fn aligned_sac(&self) -> f64 {
        self.synergy.best.sac
    }

    /// Eq. 21 for one gesture, with the band aligned.
    pub fn sac_of(&self, gesture: &str) -> Option<f64> {
        let own = self.synergy.best.gestures.iter().find(|own| own.gesture.is(gesture))?;
        Some(own.ratio.ln())
    }
}
