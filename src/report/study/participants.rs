//! Who was enrolled, who finished and who was analysed, and what was excluded.

use crate::report::cohorts::ResultsByCohort;
use crate::report::people::{LogScan, Person};
use crate::report::prelude::*;

pub struct Participant<'a> {
    person: &'a Person,
    /// Their programmes. The table of participants uses the first, in which they were enrolled.
    pub programmes: Vec<Programme>,
    /// The latest day of their programme on which they completed a task.
    last_day: Option<u32>,
    /// How their tasks differed from the plan, each sentence once.
    departures: BTreeSet<String>,
    pub sessions: usize,
    pub unfinished_sessions: usize,
    pub gaps: usize,
    pub voided_trials: usize,
    pub duration_s: f64,
}

/// For each subject who is in a cohort, what they lack for its main analysis, if anything.
pub type Analysed<'a> = BTreeMap<&'a str, Option<String>>;

impl<'a> Participant<'a> {
    /// Reads a participant, and their results in each cohort. An excluded subject's logs are not read.
    pub fn read(
        data: &DataDir,
        person: &'a Person,
        scan: &mut LogScan,
    ) -> Result<(Self, Vec<(Cohort, Member<'a>)>)> {
        let programmes =
            data.programmes_of(&person.subject.code).map_err(|error| scan.warnings.push(error.into()));
        let mut own = Self {
            person,
            programmes: programmes.unwrap_or_default(),
            last_day: None,
            departures: BTreeSet::new(),
            sessions: 0,
            unfinished_sessions: 0,
            gaps: 0,
            voided_trials: 0,
            duration_s: 0.0,
        };
        if own.is_excluded() {
            return Ok((own, Vec::new()));
        }
        let mut all_results = ResultsByCohort::default();
        person.each_session(data, scan, |session, _| {
            let summary = session.log.summary();
            all_results.add(&session, &summary);
            let is_of_later = own.programmes.get(1).is_some_and(|later| session.day > later.earlier_days);
            if summary.completed && session.log.info.is_exercise() && !is_of_later {
                own.last_day = own.last_day.max(summary.day);
            }
            own.sessions += 1;
            own.unfinished_sessions +=
                usize::from((!summary.completed && summary.began()) || summary.damaged);
            own.departures.extend(summary.departure.clone());
            own.gaps += summary.gaps.len();
            own.voided_trials += summary.voided_trials as usize;
            own.duration_s += summary.duration_s;
            Ok(())
        })?;
        let member = |(cohort, results)| {
            for task in tasks::ALL {
                (task.report.prepare_for_study)(&results, &mut scan.warnings);
            }
            (cohort, Member { subject: &person.subject, results })
        };
        Ok((own, all_results.finish().into_iter().map(member).collect()))
    }

    pub fn code(&self) -> &'a str {
        &self.person.subject.code
    }

    fn is_excluded(&self) -> bool {
        self.person.exclusions.of_subject().is_some()
    }

    fn has_finished(&self) -> bool {
        self.programmes.first().is_some_and(|programme| self.last_day >= Some(programme.days))
    }

    fn is_analysed(&self, analysed: &Analysed) -> bool {
        analysed.get(self.code()).is_some_and(Option::is_none)
    }

    /// `None` for somebody who finished and was analysed, or is listed as excluded.
    fn remark(&self, analysed: &Analysed) -> Option<Vec<String>> {
        if self.is_excluded() || (self.has_finished() && self.is_analysed(analysed)) {
            return None;
        }
        let days =
            self.programmes.first().map_or(String::new(), |programme| format!(" of {}", programme.days));
        let got_to = self.last_day.map_or("not begun".to_owned(), |day| format!("day {day}{days}"));
        let analysis = match analysed.get(self.code()) {
            Some(None) => "yes".to_owned(),
            Some(Some(missing)) => format!("no: {missing}"),
            None => "no: no completed task of the programme".to_owned(),
        };
        Some(vec![self.code().to_owned(), got_to, analysis])
    }
}

fn flow(participants: &[Participant], analysed: &Analysed) -> Markup {
    let mut arms: BTreeMap<[&str; 2], Vec<&Participant>> = BTreeMap::new();
    for one in participants {
        let programme = one.programmes.first().map_or("not known", |programme| &programme.name);
        arms.entry([programme, one.person.subject.group.as_deref().unwrap_or(NONE)]).or_default().push(one);
    }
    let rows = arms.iter().map(|(names, arm)| {
        let those =
            |counts: &dyn Fn(&Participant) -> bool| arm.iter().filter(|one| counts(one)).count().to_string();
        let counts = [
            arm.len().to_string(),
            those(&|one| one.is_excluded()),
            those(&|one| !one.is_excluded() && one.last_day.is_none()),
            those(&|one| one.last_day.is_some() && !one.has_finished()),
            those(&|one| one.has_finished()),
            those(&|one| one.is_analysed(analysed)),
        ];
        names.map(String::from).into_iter().chain(counts).collect()
    });
    let stages = ["Enrolled", "Excluded", "Not begun", "Left, or under way", "Finished", "Analysed"];
    table(&[&["Programme", "Group"][..], &stages].concat(), 2, rows)
}

/// For a paper's methods. Empty for free play, in which nobody is enrolled.
pub fn flow_in_words(participants: &[Participant], cohort: &Cohort, analysed: usize) -> String {
    let enrolled = || {
        let is_in =
            |one: &&Participant| one.programmes.first().is_some_and(|own| own.name == cohort.programme);
        participants.iter().filter(is_in).filter(|one| one.person.subject.simulated == cohort.simulated)
    };
    if cohort.is_free_play || enrolled().next().is_none() {
        return String::new();
    }
    let exclusions = enrolled().flat_map(|one| &one.person.exclusions.all);
    let logs = exclusions.filter(|exclusion| exclusion.log.is_some()).count();
    let subjects = enrolled().filter(|one| one.is_excluded()).count();
    let excluded =
        [(subjects, "subject"), (logs, "single session")].into_iter().filter(|&(number, _)| number > 0);
    let excluded = in_words(&Vec::from_iter(excluded.map(|(number, noun)| count(number, noun))));
    format!(
        "Of {} enrolled in that programme, {} finished, and {analysed} had the main outcome. The experimenter excluded {}.",
        enrolled().count(),
        enrolled().filter(|one| one.has_finished()).count(),
        if excluded.is_empty() { "nothing" } else { &excluded },
    )
}

pub fn section(participants: &[Participant], analysed: &Analysed) -> Markup {
    let remarks = Vec::from_iter(participants.iter().filter_map(|one| one.remark(analysed)));
    let excluded = Vec::from_iter(participants.iter().flat_map(|one| {
        one.person.exclusions.all.iter().map(|exclusion| {
            let date = exclusion.date.to_string();
            [one.code(), exclusion.what(), &exclusion.reason, &date].map(String::from).into()
        })
    }));
    let mut departures: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for one in participants {
        for sentence in &one.departures {
            departures.entry(sentence).or_default().push(one.code());
        }
    }
    html! {
        h2 { "Who took part" }
        (flow(participants, analysed))
        p.note {
            "To finish is to complete a task on the programme's last day. To be analysed is to have the primary "
            "outcome, or else the first, on both the baseline and the last day, or under every decoder compared. "
            "A missing day is never replaced by another. Trends use everyone with three days or more."
        }
        @if !remarks.is_empty() {
            h3 { "Not finished, or not analysed" }
            (table(&["Subject", "Got as far as", "Analysed"], 3, remarks))
        }
        @if !departures.is_empty() {
            h3 { "Not as planned" }
            (table(&["On some days", "Subjects"], 2, departures.into_iter().map(|(what, who)| vec![what.into(), who.join(", ")])))
        }
        h3 { "Exclusions" }
        @if excluded.is_empty() {
            p { "The experimenter excluded nothing." }
        } @else {
            (table(&["Subject", "Excluded", "Reason", "Since"], 4, excluded))
        }
    }
}
