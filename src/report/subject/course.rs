//! The part of the first page that is about the person and not about a game: their goal, visits, practice and pain.

use crate::chart::trend;
use crate::report::prelude::*;
use crate::task_core::{Moment, Symptom, TOP_RATING};

/// The page names this many of the instruments that were used last. The charts have them all.
const INSTRUMENTS_SHOWN: usize = 3;

pub struct Course<'a> {
    /// None for the guest.
    pub enrolment: Option<&'a Enrolment>,
    /// The sessions that count. Real and simulated ones are never mixed.
    pub history: PlayHistory,
    pub attendance: Attendance,
    pub today: Date,
    pub outside_scores: Vec<OutsideScore>,
}

impl Course<'_> {
    pub fn goal(&self) -> Markup {
        let goal = self.enrolment.and_then(|enrolment| enrolment.subject.prescription.goal.as_ref());
        html! { @if let Some(goal) = goal { p.goal dir="auto" { (tr!("prescription-goal-is", goal = goal)) } } }
    }

    /// The visits that were made, and those planned so far, at these sites.
    fn visits_at(&self, sites: &[Site]) -> Option<[usize; 2]> {
        let schedule = self.enrolment?.schedule();
        let mut planned = self.attendance.so_far(schedule, self.today);
        planned.retain(|visit| sites.contains(&visit.site));
        let made = planned.iter().filter(|visit| self.attendance.came_to(visit)).count();
        (!planned.is_empty()).then_some([made, planned.len()])
    }

    /// None without a schedule.
    pub fn visits_tile(&self) -> Option<(String, String)> {
        let [made, planned] = self.visits_at(&Site::ALL)?;
        Some((tr!("report-days-done-of", done = made, all = planned), tr!("report-visits-made").into()))
    }

    pub fn tiles(&self) -> Vec<(String, String)> {
        let minutes = self.history.practised_minutes(|_| true);
        let target = self.enrolment.and_then(|enrolment| enrolment.subject.therapy.target.as_ref());
        let counted = self.history.played.iter().filter(|played| !played.summary.damaged);
        let made = counted.flat_map(|played| played.summary.movements.iter().flatten());
        let repetitions = made.filter(|made| target.is_none_or(|target| made.gesture == *target));
        let repetitions = repetitions.map(|made| made.repetitions).reduce(u32::saturating_add);
        let repetitions_name = target.map_or(tr!("report-repetitions").into(), |target| {
            tr!("report-repetitions-of", gesture = target)
        });
        let tiles = [
            Some((minutes.to_string(), tr!("report-minutes").into())),
            repetitions.map(|count| (count.to_string(), repetitions_name)),
            self.latest_pain().map(|pain| (pain, tr!("report-pain-tile").into())),
        ];
        tiles.into_iter().flatten().collect()
    }

    /// The first and the last rating of the latest date that has any.
    fn latest_pain(&self) -> Option<String> {
        let mut ratings = self.history.answers().rev();
        let (played, answers) = ratings.find(|(_, answers)| answers.of(Symptom::Pain).is_some())?;
        let first = self.history.first_pain_on(played.info.visit_date)?;
        let last = answers.of(Symptom::Pain).filter(|_| answers.moment != Moment::Before);
        Some(format!("{first} → {}", shown(last.map(f64::from), 0)))
    }

    /// The visits at each site, any that ended early, and the first and latest score of each instrument.
    pub fn sentences(&self) -> Vec<String> {
        let mut sentences = Vec::new();
        if let Some(enrolment) = self.enrolment {
            let planned = self.attendance.so_far(enrolment.schedule(), self.today);
            for site in Site::ALL {
                let Some([made, all]) = self.visits_at(&[site]) else { continue };
                let is_unknown = |visit: &&PlannedVisit| {
                    visit.site == site && !self.attendance.knows_of(visit, enrolment.site)
                };
                sentences.push(match planned.iter().filter(is_unknown).count() {
                    0 => tr!("report-visits-at", site = site, made = made, all = all),
                    unknown => tr!(
                        "report-visits-at-unknown",
                        site = site,
                        made = made,
                        all = all,
                        unknown = unknown
                    ),
                });
            }
        }
        for (reason, date) in self.history.early_stops() {
            let count =
                self.history.played.iter().filter(|played| played.summary.early_stop == Some(reason)).count();
            sentences.push(tr!("report-early-stops", reason = reason, count = count, date = date));
        }
        let instruments = distinct(self.outside_scores.iter().rev().map(|score| &score.instrument));
        for instrument in instruments.into_iter().take(INSTRUMENTS_SHOWN) {
            let mut own = self.outside_scores.iter().filter(|score| score.instrument == *instrument);
            let ends = own.next().into_iter().chain(own.next_back());
            let dated = ends.map(|score| format!("{} ({})", score.value.in_words(), score.date.in_words()));
            sentences.push(format!("{}.", named_value(instrument, Vec::from_iter(dated).join(" → "))));
        }
        sentences
    }

    /// What to practise. What the therapist has prescribed comes before what the games suggest.
    pub fn advice(&self, from_games: Option<&Markup>) -> Markup {
        let Some(enrolment) = self.enrolment.filter(|enrolment| !enrolment.programme.study) else {
            return from_games.cloned().unwrap_or_default();
        };
        let Subject { therapy, prescription, prescribed, .. } = &enrolment.subject;
        let problem = self.history.problem();
        let is_stuck = matches!(problem, Some(Problem::CannotLetGo(_)));
        let suggested = problem.and_then(|problem| self.history.movement_for(problem.direction()));
        let is_overruled =
            therapy.target.is_some() || (suggested.is_some() && suggested == therapy.not_alone.as_ref());
        html! {
            @if let Some(target) = &therapy.target {
                (advice(&target.in_words(), &tr!("report-practise-target", movement = exercise_for(target))))
            }
            @if let Some(advice) = from_games.filter(|_| is_stuck || !is_overruled) { (advice) }
            @if let Some(gesture) = &therapy.not_alone { p { (tr!("report-not-alone", gesture = gesture)) } }
            @if let Some(text) = &prescription.precautions { p.banner dir="auto" { (tr!("prescription-precautions-are", text = text)) } }
            p.note {
                (enrolment.plan_in_words(self.today))
                @if let Some(set) = prescribed { " " (tr!("prescription-set-on", set = set.in_words())) }
            }
        }
    }

    pub fn rating_figure(&self, symptom: Symptom) -> Option<Figure> {
        let lines = self.history.rating_lines(symptom);
        let series = Vec::from_iter(lines.into_iter().map(|(name, days)| Series::new(name, days)));
        let top = Some((tr!("report-rating-top"), f64::from(TOP_RATING)));
        let chart = (!series.is_empty())
            .then(|| trend(tr!("report-day"), tr!("report-rating-axis"), &series, top))?;
        Some(Figure::new(symptom.in_words(), chart, tr!("report-rating-caption")))
    }

    pub fn outside_figures(&self) -> Vec<Figure> {
        let scores = &self.outside_scores;
        let figure = |(instrument, days): DayLine| {
            let own = scores.iter().filter(|score| score.instrument == instrument);
            let dated = joined(own.map(|score| named_value(score.date, score.value)));
            let chart = trend(tr!("report-day"), tr!("outcome-score"), &[Series::new("", days)], None);
            Figure::new(instrument, chart, tr!("report-outside-caption", scores = dated))
        };
        self.history.outside_lines(scores).into_iter().map(figure).collect()
    }
}
