//! A subject's results over the days, cut down to a few numbers a log so that any study fits in memory.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::chart::{Point, Series};
use super::people::Session;
use crate::analysis::{FittsMeans, FittsRules, IdTime, Rates, TaskScore};
use crate::decode::DecoderKind;
use crate::signal::Direction;
use crate::store::{Input, SessionInfo, Summary};
use crate::task::{Protocol, TaskSettings};

/// Results may be pooled only within one of these.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cohort {
    pub simulated: bool,
    pub is_free_play: bool,
    pub programme: String,
    pub adapted: bool,
}

impl Cohort {
    pub fn of(info: &SessionInfo) -> Self {
        let programme = info.place.as_ref().map_or("Free play", |place| &place.programme).to_owned();
        Self {
            simulated: info.simulated,
            is_free_play: info.place.is_none(),
            programme,
            adapted: info.adapted,
        }
    }

    /// Empty for a person's standard play.
    pub fn tag(&self) -> &'static str {
        ["", "adapted", "simulated", "simulated, adapted"]
            [2 * usize::from(self.simulated) + usize::from(self.adapted)]
    }

    pub fn title(&self) -> String {
        let (play, who) = (
            if self.adapted { "adapted" } else { "standard" },
            if self.simulated { ", simulated" } else { "" },
        );
        format!("{}: {play} play{who}", self.programme)
    }
}

#[derive(Clone)]
pub struct Game {
    pub day: u32,
    pub input: Input,
    pub path: PathBuf,
    pub length_s: f64,
    pub score: u32,
    pub cherries: u32,
    pub catch_rate: Option<f64>,
    pub mode_rad: Option<f64>,
    pub sd_rad: Option<f64>,
    pub mean_abs_rad: Option<f64>,
    pub rates: Rates,
}

#[derive(Clone)]
pub struct Calibration {
    pub day: u32,
    pub path: PathBuf,
    /// Errors compare only under one decoder, protocol and number of gestures.
    pub kind: (DecoderKind, Protocol, usize),
    pub accuracy: f64,
    pub e_ms: Option<f64>,
    pub sac: Option<f64>,
}

/// One decoder's or input's part of a Fitts' test.
pub struct FittsRun {
    pub day: u32,
    pub path: PathBuf,
    pub slot: usize,
    pub decoder: String,
    pub rules: FittsRules,
    pub all: FittsMeans,
    pub single: FittsMeans,
    pub combined: FittsMeans,
    pub by_id: Vec<IdTime>,
}

/// One subject in one cohort. Only tasks that were completed and are undamaged count.
#[derive(Default)]
pub struct Course {
    pub games: Vec<Game>,
    pub calibrations: Vec<Calibration>,
    pub fitts: Vec<FittsRun>,
    /// The figures of effort tracking and the diamond test, by name.
    pub others: Vec<(String, f64)>,
    pub days: Vec<u32>,
}

/// The mean of each day that has a value.
pub fn daily(values: impl IntoIterator<Item = (u32, Option<f64>)>) -> Vec<Point> {
    let values = values.into_iter().filter_map(|(day, value)| Some((f64::from(day), value?)));
    Series::new("", values).summaries().into_iter().map(|(day, mean, _)| (day, mean)).collect()
}

/// The first day's value and the last day's, if those are two days.
pub fn ends(days: &[Point]) -> Option<(f64, f64)> {
    if let [first, .., last] = days { Some((first.1, last.1)) } else { None }
}

impl Course {
    pub fn games_by(&self, input: Input) -> impl DoubleEndedIterator<Item = &Game> {
        self.games.iter().filter(move |game| game.input == input)
    }

    pub fn scores(&self, input: Input) -> Vec<Point> {
        daily(self.games_by(input).map(|game| (game.day, Some(f64::from(game.score)))))
    }

    /// A figure of the EMG games, day by day.
    pub fn by_day(&self, figure: impl Fn(&Game) -> Option<f64>) -> Vec<Point> {
        daily(self.games_by(Input::Emg).map(|game| (game.day, figure(game))))
    }

    pub fn error_shares(&self, direction: Direction) -> Vec<Point> {
        self.by_day(|game| Some(100.0 * game.rates.of(direction).error_share()?))
    }

    /// The calibrations of the kind that was done most often.
    pub fn like_calibrations(&self) -> impl Iterator<Item = &Calibration> {
        let alike = |kind| self.calibrations.iter().filter(move |other| Some(other.kind) == kind);
        alike(
            self.calibrations.iter().rev().map(|one| one.kind).max_by_key(|&kind| alike(Some(kind)).count()),
        )
    }

    /// NP = ln(E_day / E_first) (Kastalskiy et al. 2018, eq. 5).
    pub fn np(&self) -> Vec<Point> {
        let errors =
            daily(self.like_calibrations().map(|one| (one.day, one.e_ms.filter(|&error| error > 0.0))));
        errors.iter().map(|&(day, error)| (day, (error / errors[0].1).ln())).collect()
    }

    fn add(&mut self, Session { log, day }: &Session, score: &TaskScore) {
        let (day, path) = (*day, log.path.clone());
        match (score, &log.info.task) {
            (TaskScore::Calibration { quality: Some(quality) }, TaskSettings::Calibration(settings)) => {
                let (found, sac) = (&quality.evaluation, quality.synergy.as_ref().map(|synergy| synergy.sac));
                let kind = (found.decoder, settings.protocol, found.gestures.len());
                self.calibrations.push(Calibration {
                    day,
                    path,
                    kind,
                    accuracy: found.accuracy,
                    e_ms: found.e_ms,
                    sac,
                });
                return;
            }
            (TaskScore::Pacman(game), TaskSettings::Pacman(settings)) => self.games.push(Game {
                day,
                input: log.info.input(),
                path,
                length_s: settings.duration_s,
                score: game.score,
                cherries: game.cherries,
                catch_rate: game.catch_rate,
                mode_rad: game.pursuit.deviation.mode_rad,
                sd_rad: game.pursuit.deviation.sd_rad,
                mean_abs_rad: game.pursuit.deviation.mean_abs_rad,
                rates: game.pursuit.rates,
            }),
            (TaskScore::Fitts(test), _) => {
                self.fitts.extend(test.by_decoder.iter().enumerate().map(|(slot, run)| FittsRun {
                    day,
                    path: path.clone(),
                    slot,
                    decoder: run.decoder.clone(),
                    rules: run.score.rules,
                    all: FittsMeans::of(run.score.by_target.iter(), &run.score.rules),
                    single: run.score.single,
                    combined: run.score.combined,
                    by_id: run.score.by_id.clone(),
                }))
            }
            (TaskScore::Tracking(held), _) => {
                let settled = held.settled_holds() as f64 / held.holds.len().max(1) as f64;
                self.others.push(("Tracking: holds that settled (%)".into(), 100.0 * settled));
                self.others.extend(
                    held.settling_time_s.map(|time_s| ("Tracking: settling time (s)".into(), time_s)),
                );
                self.others.extend(
                    held.rms_error.map(|error| ("Tracking: RMS error (% of range)".into(), 100.0 * error)),
                );
            }
            (TaskScore::Diamond(diamond), _) => {
                let name = |input: &str| format!("Diamond: P by {input}, against the {}", diamond.reference);
                self.others
                    .extend(diamond.runs.iter().filter_map(|run| Some((name(&run.input), run.performance?))));
            }
            _ => return,
        }
        if !self.days.contains(&day) {
            self.days.push(day);
        }
    }
}

#[derive(Default)]
pub struct Courses(BTreeMap<Cohort, Course>);

impl Courses {
    /// Whether the session counts.
    pub fn add(&mut self, session: &Session, summary: &Summary) -> bool {
        let counts = summary.completed && !summary.damaged;
        if counts {
            let mut cohort = Cohort::of(&session.log.info);
            // A calibration is the same whichever kind of play follows it.
            cohort.adapted &= !matches!(summary.score, TaskScore::Calibration { .. });
            self.0.entry(cohort).or_default().add(session, &summary.score);
        }
        counts
    }

    pub fn finish(mut self) -> BTreeMap<Cohort, Course> {
        let adapted: Vec<Cohort> = self.0.keys().filter(|cohort| cohort.adapted).cloned().collect();
        for cohort in adapted {
            let standard = Cohort { adapted: false, ..cohort.clone() };
            let Some(course) = self.0.remove(&standard) else { continue };
            self.0.entry(cohort).or_default().calibrations.clone_from(&course.calibrations);
            if !course.days.is_empty() {
                self.0.insert(standard, course);
            }
        }
        self.0
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::store::{Ending, SessionLog};

    #[test]
    fn simulated_adapted_and_standard_games_stay_apart_and_unfinished_ones_stay_out() {
        let example = Path::new(env!("CARGO_MANIFEST_DIR")).join("sessions/v1/simulated-pacman.myolog");
        let mut courses = Courses::default();
        let mut add = |simulated, adapted, ending| {
            let mut log = SessionLog::read(&example).unwrap();
            (log.info.simulated, log.info.adapted, log.ending) = (simulated, adapted, ending);
            let summary = log.summary();
            courses.add(&Session { log, day: 1 }, &summary)
        };
        for (simulated, adapted) in [(true, false), (false, false), (false, true), (false, false)] {
            assert!(add(simulated, adapted, Some(Ending::Completed)));
        }
        assert!(!add(false, false, None) && !add(false, false, Some(Ending::Skipped)));
        let games: Vec<_> =
            courses.finish().iter().map(|(cohort, course)| (cohort.tag(), course.games.len())).collect();
        assert_eq!(games, [("", 2), ("adapted", 1), ("simulated", 1)]);
    }
}
