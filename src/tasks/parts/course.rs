//! A subject's results over the days, cut down to a few numbers a log so that any study fits in memory.

use std::any::Any;
use std::sync::Arc;

use super::Finished;
use crate::chart::words::count;
use crate::chart::{Figure, Point, Series, trend};
use crate::store::{SessionInfo, Subject};
use crate::task::{Input, Task, TaskKind};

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

/// One subject in one cohort. Only tasks that were completed and are undamaged count.
#[derive(Default)]
pub struct Course {
    /// What each task has kept of its sessions, in the order played.
    digests: Vec<(TaskKind, Arc<dyn Any + Send + Sync>)>,
    /// The task, day, input and score of each game.
    games: Vec<(TaskKind, u32, Input, u32)>,
    /// The days with more than a calibration.
    pub days: Vec<u32>,
}

impl Course {
    pub(super) fn add<T: Task, D: Any + Send + Sync>(
        &mut self,
        finished: &Finished<T>,
        day: u32,
        digests: Vec<D>,
    ) {
        let kind = TaskKind::of::<T>();
        self.digests.extend(digests.into_iter().map(|digest| (kind, Arc::new(digest) as _)));
        if let Some(game) = &finished.summary.score.game {
            self.games.push((kind, day, finished.summary.input, game.score));
        }
        if kind != TaskKind::CALIBRATION && !self.days.contains(&day) {
            self.days.push(day);
        }
    }

    /// The digests of type `D`, which belongs to one task, in the order played.
    pub fn of<D: Any>(&self) -> impl DoubleEndedIterator<Item = &D> + Clone {
        self.digests.iter().filter_map(|(_, digest)| digest.downcast_ref())
    }

    pub fn share_calibrations_of(&mut self, other: &Self) {
        self.digests.extend(other.digests.iter().filter(|(kind, _)| *kind == TaskKind::CALIBRATION).cloned());
    }

    pub fn has_game_by_emg(&self) -> bool {
        self.games.iter().any(|&(_, _, input, _)| input == Input::Emg)
    }

    pub fn game_count(&self) -> usize {
        self.games.len()
    }

    /// The mean score on the first day by EMG, in the game that was played first.
    pub fn first_game_score(&self) -> Option<f64> {
        let first_game = self.games.first()?.0;
        let alike =
            self.games.iter().filter(|&&(kind, _, input, _)| (kind, input) == (first_game, Input::Emg));
        Some(daily(alike.map(|&(_, day, _, score)| (day, Some(f64::from(score))))).first()?.1)
    }
}

/// A subject of a study's cohort.
pub struct Member<'a> {
    pub subject: &'a Subject,
    pub course: Course,
}

pub fn courses<'a>(members: &'a [Member]) -> Vec<&'a Course> {
    members.iter().map(|member| &member.course).collect()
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

/// A figure over the days, for one course or the mean of many.
///
/// None without data. The caption ends with the n: days for one subject, subjects for several.
pub fn over_days(
    title: &str,
    y_title: &str,
    meaning: &str,
    courses: &[&Course],
    mut series: Vec<Series>,
) -> Option<Figure> {
    series.retain(|one| !one.values.is_empty());
    let sizes: Vec<usize> =
        series.iter().flat_map(|one| one.values.chunk_by(|a, b| a.0 == b.0)).map(<[_]>::len).collect();
    let n = match (*sizes.iter().min()?, *sizes.iter().max()?) {
        _ if courses.len() == 1 => {
            format!("n = {}", count(series.iter().map(|one| one.values.len()).max()?, "day"))
        }
        (least, most) if least == most => format!("Mean ± SE; n = {} a day", count(most, "subject")),
        (least, most) => format!("Mean ± SE; n = {least} to {most} subjects a day"),
    };
    Some(Figure::new(title, trend("Day", y_title, &series), format!("{meaning} {n}.")))
}

pub fn pooled(name: &str, courses: &[&Course], days: impl Fn(&Course) -> Vec<Point>) -> Series {
    Series::new(name, courses.iter().flat_map(|course| days(course)))
}
