//! A sentence on one person's progress, which claims no more than their own variation allows.

use super::{Course, Setting, SubjectView};
use crate::analysis::stats::{Measured, is_change_reliable};
use crate::chart::{Point, Series};
use crate::language::{self, tr};
use crate::task::{Input, OutcomeMeasure, TaskKind};

impl SubjectView<'_> {
    /// That of the latest session of `task`. EMG comes before other inputs.
    pub fn latest_setting(&self, task: TaskKind) -> Option<&Setting> {
        Input::ALL.into_iter().find_map(|input| self.course.latest_setting(task, input))
    }

    /// How one of the task's outcomes has changed over sessions that are alike; none with fewer than two days.
    pub fn progress(&self, what: &str, task: TaskKind, outcome: usize) -> Option<String> {
        let setting = self.latest_setting(task)?;
        let is_plain = setting.input == Input::Emg && setting.steered_by.len() == 1;
        let sentences = setting.steered_by.iter().enumerate().filter_map(|(slot, name)| {
            let what = if is_plain {
                what.to_owned()
            } else {
                tr!("change-steered-by", what = what, steering = language::stored(name))
            };
            change(&what, &task.outcomes()[outcome], &self.course.outcome_by_day(setting, slot, outcome))
        });
        sentences.reduce(|said, more| format!("{said} {more}"))
    }

    /// A figure over the days, in which the sessions that were fitted otherwise than the latest stand apart.
    pub fn series(&self, days: impl Fn(&Course) -> Vec<Point>) -> Vec<Series> {
        let (alike, unlike) = (days(self.course), days(self.unlike));
        let name = if unlike.is_empty() { "" } else { tr!("change-as-now-fitted") };
        vec![Series::new(name, alike), Series::new(tr!("change-fitted-otherwise"), unlike)]
    }
}

fn change(what: &str, measure: &OutcomeMeasure, days: &[(f64, Measured)]) -> Option<String> {
    let [(first_day, first), .., (last_day, last)] = days else { return None };
    let change = last.value - first.value;
    let [from, to] = [first, last].map(|measured| measure.in_words(Some(measured.value)));
    let said = match is_change_reliable(days) {
        _ if change == 0.0 => {
            tr!("change-none", what = what, from = from, first = first_day, to = to, last = last_day)
        }
        None => tr!("change-unknown", what = what, from = from, first = first_day, to = to, last = last_day),
        Some(false) => {
            tr!("change-unclear", what = what, from = from, first = first_day, to = to, last = last_day)
        }
        Some(_) if (change > 0.0) == measure.is_higher_better => {
            tr!("change-better", what = what, from = from, first = first_day, to = to, last = last_day)
        }
        Some(_) => tr!("change-worse", what = what, from = from, first = first_day, to = to, last = last_day),
    };
    Some(match last.floor.filter(|&floor| floor > 0.0) {
        Some(floor) => tr!("change-beside-ideal", change = said, ideal = measure.in_words(Some(floor))),
        None if last.is_best => {
            tr!("change-at-ceiling", change = said, ceiling = language::stored(measure.ceiling))
        }
        None => said + ".",
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::msg;

    #[test]
    fn the_same_change_is_progress_for_a_steady_person_and_not_for_an_unsteady_one() {
        let said = |last, standard_error, measure: OutcomeMeasure| {
            let days = [(1.0, 100.0), (4.0, last)];
            let days = days.map(|(day, value)| (day, Measured::new(value).give_or_take(standard_error, 30)));
            change("It", &measure, &days).unwrap()
        };
        let [higher, lower] = [OutcomeMeasure::higher, OutcomeMeasure::lower]
            .map(|new| move || new("", msg!("outcome-mean-deviation"), "°", 0));
        assert_eq!(said(105.0, 1.0, higher()), "It has improved: from 100° on day 1 to 105° on day 4.");
        assert!(said(105.0, 1.0, lower()).contains("not as good"));
        assert!(said(150.0, 20.0, higher()).contains("not clearly changed"));
        assert!(said(150.0, f64::NAN, higher()).contains("cannot be judged"));
        assert_eq!(change("It", &higher(), &[(1.0, Measured::new(100.0))]), None);
    }
}
