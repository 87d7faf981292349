//! A subject's scores over the days, and every task that they have done.

use std::collections::BTreeMap;

use crate::gui::prelude::*;
use crate::store::{DayLine, Ending, MEASURES, Measure, MovementDays, Played, Problem};
use crate::task_core::{Symptom, TOP_RATING};
use crate::tasks;
use crate::tasks::parts::{ProgressPoint, TaskParts};

/// A session's input, whether it was adapted, and whether it was simulated. Different conditions never share a chart.
type Condition = (Input, bool, bool);

fn condition_of(played: &Played) -> Condition {
    (played.info.input(), played.info.adapted, played.info.simulated)
}

fn condition_name((input, adapted, simulated): Condition) -> String {
    let input = words::input_name(input);
    match (adapted, simulated) {
        (false, false) => input.to_owned(),
        (true, false) => tr!("progress-adapted", input = input),
        (false, true) => tr!("progress-simulated", input = input),
        (true, true) => tr!("progress-adapted-simulated", input = input),
    }
}

/// One line of a chart, with its values on each day.
struct Line {
    chart: Message,
    name: String,
    days: BTreeMap<u32, Vec<f64>>,
}

impl Line {
    fn daily_means(&self) -> Vec<[f64; 2]> {
        let mean = |(&day, values): (&u32, &Vec<f64>)| {
            [f64::from(day), values.iter().sum::<f64>() / values.len() as f64]
        };
        self.days.iter().map(mean).collect()
    }
}

struct Chart {
    id: String,
    title: String,
    /// Each line's name, which is empty if it is the only one, and its points.
    lines: Vec<(String, Vec<[f64; 2]>)>,
    remark: &'static str,
    /// The end of its scale, if that is fixed.
    top: Option<f64>,
}

impl Chart {
    fn of_lines(title: String, lines: Vec<DayLine>, top: Option<f64>) -> Self {
        let lines =
            lines.into_iter().map(|(name, days)| (name, days.into_iter().map(<[f64; 2]>::from).collect()));
        Self { id: format!("reported {title}"), title, lines: lines.collect(), remark: "", top }
    }

    fn show(&self, ui: &mut Ui, days: f64) {
        let tick_width = if days < 100.0 { 24.0 } else { 42.0 };
        let days_a_tick = (days * tick_width / f64::from(ui.available_width())).ceil();
        charts::plot(
            ui,
            &self.id,
            140.0,
            days_a_tick,
            |plot| {
                plot.include_y(0.0)
                    .include_y(self.top.unwrap_or(0.0))
                    .include_x(0.7)
                    .include_x(days + 0.3)
                    .x_axis_label(tr!("progress-axis-day"))
            },
            |plot| {
                self.lines
                    .iter()
                    .enumerate()
                    .for_each(|(index, (_, points))| charts::series(plot, index, points.clone(), true))
            },
        );
        if self.lines.iter().any(|(name, _)| !name.is_empty()) {
            charts::legend(ui, self.lines.iter().map(|(name, _)| name));
        }
        if !self.remark.is_empty() {
            hint(ui, self.remark);
        }
    }
}

pub struct Progress {
    code: String,
    outside_lines: Vec<DayLine>,
    heading: String,
    days: u32,
    history: PlayHistory,
    conditions: Vec<Condition>,
    condition: Condition,
}

impl Progress {
    pub fn new(Enrolment { subject, programme, .. }: &Enrolment, history: PlayHistory) -> Self {
        let tasks = || {
            history.played.iter().filter(|played| played.info.position.is_some() && played.info.is_exercise())
        };
        let conditions = Vec::from_iter(tasks().map(condition_of).collect::<std::collections::BTreeSet<_>>());
        let latest_by_emg = tasks().map(condition_of).rfind(|condition| condition.0 == Input::Emg);
        let condition = latest_by_emg.or(conditions.first().copied()).unwrap_or_default();
        let (name, done) = (in_reading_order(subject.display_name()), history.days_done(programme));
        let heading = tr!("progress-heading", name = name, done = done, days = programme.days);
        Self {
            code: subject.code.clone(),
            outside_lines: Vec::new(),
            heading,
            days: programme.days,
            history,
            conditions,
            condition,
        }
    }

    /// One task's charts. They show its completed sessions in the chosen condition that had the same settings as the
    /// latest.
    fn charts_of(&self, task: &TaskParts) -> Vec<Chart> {
        let counts = |played: &&Played| {
            played.info.task.kind() == task.kind
                && played.summary.completed
                && played.summary.no_result.is_none()
                && !played.info.is_practice()
                && condition_of(played) == self.condition
        };
        let counted = self.history.played.iter().filter(counts);
        let mut sessions = Vec::from_iter(counted.filter_map(|played| Some((played.info.day()?, played))));
        let (all, latest) =
            (sessions.len(), sessions.last().map(|(_, played)| tasks::setting_of(&played.info)));
        sessions
            .retain(|(_, played)| played.is_calibration() || Some(tasks::setting_of(&played.info)) == latest);
        let remark = if sessions.len() < all { tr!("progress-only-alike") } else { "" };
        let mut lines: Vec<Line> = Vec::new();
        for (day, played) in sessions {
            for ProgressPoint { chart, line: name, value } in (task.results.progress)(&played.summary) {
                let known = lines.iter().position(|line| (line.chart, &line.name) == (chart, &name));
                let index = known.unwrap_or_else(|| {
                    lines.push(Line { chart, name, days: BTreeMap::new() });
                    lines.len() - 1
                });
                if let Some(value) = value {
                    lines[index].days.entry(day).or_default().push(value);
                }
            }
        }
        let chart = |lines: &[Line]| Chart {
            id: lines[0].chart.english().into(),
            title: lines[0].chart.to_string(),
            lines: lines.iter().map(|line| (line.name.to_owned(), line.daily_means())).collect(),
            remark,
            top: None,
        };
        lines.chunk_by(|a, b| a.chart == b.chart).map(chart).collect()
    }

    fn movement_charts(&self) -> Vec<Chart> {
        let mut movements = MovementDays::default();
        for played in self.history.played.iter().filter(|played| condition_of(played) == self.condition) {
            if let Some(day) = played.info.day() {
                movements.add(day, &played.summary);
            }
        }
        let line = |(gesture, days): (Gesture, Vec<_>)| {
            (gesture.in_words(), days.into_iter().map(<[f64; 2]>::from).collect())
        };
        let chart = |measure: &Measure| Chart {
            id: measure.name.english().into(),
            top: None,
            title: measure.title(),
            lines: movements.lines(measure).into_iter().map(line).collect(),
            remark: measure.comparison.text(),
        };
        MEASURES.iter().map(chart).collect()
    }

    /// What the person has said, and for the staff what they have measured themselves.
    fn reported_charts(&self, is_staff: bool) -> Vec<Chart> {
        let alike = self
            .history
            .answers()
            .map(|(played, _)| played)
            .filter(|played| played.info.simulated == self.condition.2);
        let alike = PlayHistory { played: alike.cloned().collect() };
        let rated = Symptom::ALL.map(|symptom| {
            Chart::of_lines(symptom.in_words(), alike.rating_lines(symptom), Some(TOP_RATING.into()))
        });
        let outside = self.outside_lines.iter().filter(|_| is_staff).map(|(instrument, days)| {
            Chart::of_lines(in_reading_order(instrument), vec![(String::new(), days.clone())], None)
        });
        rated.into_iter().chain(outside).collect()
    }

    /// A patient is told what to practise, and not what their arm cannot do.
    fn problem_in_words(&self, is_staff: bool) -> Option<String> {
        let problem = self.history.problem()?;
        let movement = self.history.movement_for(problem.direction())?;
        match problem {
            Problem::Mistimed(_) => Some(tr!("progress-mistimed", movement = movement)),
            _ if !is_staff => None,
            Problem::CannotLetGo(_) => Some(tr!("progress-cannot-let-go", movement = movement)),
            Problem::CannotReach(_) => Some(tr!("progress-cannot-reach", movement = movement)),
        }
    }

    fn show_charts(&self, ui: &mut Ui, mut shown: Vec<Chart>, across: usize) {
        shown.retain(|chart| chart.lines.iter().any(|(_, days)| !days.is_empty()));
        for row in shown.chunks(across) {
            ui.columns(across, |columns| {
                for (ui, chart) in columns.iter_mut().zip(row) {
                    card(ui, &chart.title, |ui| chart.show(ui, f64::from(self.days)));
                }
            });
        }
    }
}

/// A button with a session's day, task and score. Returns true if it was pressed.
fn show_session(ui: &mut Ui, played: &Played) -> bool {
    let day = played.info.day().map_or(tr!("progress-extra").into(), |day| tr!("progress-day", day = day));
    let score = match (played.game(), played.summary.no_result) {
        (Some(game), None) => format!(" · {}", tr!("progress-points", score = game.score)),
        _ => String::new(),
    };
    let ending = match played.ending {
        _ if played.summary.damaged => Some(tr!("progress-damaged")),
        Some(Ending::Completed) => None,
        Some(Ending::Skipped) if played.info.departure.is_some() && !played.summary.began() => {
            Some(tr!("progress-left-out"))
        }
        Some(Ending::Skipped) => Some(tr!("progress-skipped")),
        _ => Some(tr!("progress-unfinished")),
    };
    let date = language::date(played.info.visit_date);
    let mut remark = format!("{date} · {}", condition_name(condition_of(played)));
    remark.extend(ending.map(|ending| format!(" · {ending}")));
    widgets::wide_button(ui, &format!("{day} · {}{score}", played.info.task.kind().title()), &remark)
}

impl Screen for Progress {
    fn title(&self) -> String {
        tr!("progress-title").into()
    }

    fn enter(&mut self, cx: &mut Context) {
        let scores = cx.ok_or_notify(cx.data.outside_scores(&self.code)).unwrap_or_default();
        self.outside_lines = self.history.outside_lines(&scores);
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let is_staff = cx.shared.access.is_staff();
        let mut go = heading_with_action(ui, &self.heading, None).0;
        widgets::scrolling(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                let options = self.conditions.iter().map(|&condition| (condition, condition_name(condition)));
                choice(ui, &mut self.condition, options);
                if is_staff && ui.button(tr!("scores")).clicked() {
                    go = Go::Push(Route::OutsideScores(self.code.clone()));
                }
                if let Some(words) = self.problem_in_words(is_staff) {
                    ui.label(words);
                }
            });
            if self.history.played.is_empty() {
                ui.label(tr!("progress-nothing-yet"));
                return;
            }
            self.show_charts(ui, self.movement_charts(), MEASURES.len());
            self.show_charts(ui, self.reported_charts(is_staff), 3);
            self.show_charts(ui, tasks::ALL.iter().flat_map(|task| self.charts_of(task)).collect(), 3);
            card(ui, tr!("progress-every-task"), |ui| {
                for played in
                    self.history.played.iter().rev().filter(|played| played.summary.score.answers.is_none())
                {
                    if show_session(ui, played) {
                        go = Go::Push(Route::PastResult(Box::new(played.clone())));
                    }
                }
            });
        });
        go
    }
}
