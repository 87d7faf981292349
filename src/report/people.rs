//! Finds the people in the data folder, and reads their logs in parallel with one log in memory for each
//! thread.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::prelude::*;

/// Stands for whoever played without choosing a subject.
const GUEST: &str = "guest";
/// More threads would use more memory, and only wait for the disk.
const MAX_THREADS: usize = 8;

pub struct Person {
    pub subject: Subject,
    pub is_guest: bool,
    pub exclusions: Exclusions,
}

impl Person {
    /// The guest has none. A file that cannot be read gives none, and a warning.
    pub fn outside_scores(&self, data: &DataDir, warnings: &mut Vec<Text>) -> Vec<OutsideScore> {
        let found = if self.is_guest { Ok(Vec::new()) } else { data.outside_scores(&self.subject.code) };
        found.map_err(|error| warnings.push(error.into())).unwrap_or_default()
    }
}

/// The subject with this code, or else every subject and the guest. It is an error to find nobody.
pub fn find(data: &DataDir, code: Option<&str>, warnings: &mut Vec<Text>) -> Result<Vec<Person>> {
    let enrolled = |subject| Person { subject, is_guest: false, exclusions: Exclusions::default() };
    let guest =
        (!data.logs(None)?.is_empty()).then(|| Person { is_guest: true, ..enrolled(Subject::new(GUEST)) });
    let mut people: Vec<Person> = match code.map(|code| data.subject(code)) {
        Some(Ok(subject)) => vec![enrolled(subject)],
        Some(Err(error)) => vec![guest.filter(|_| code == Some(GUEST)).ok_or(error)?],
        None => data.subjects(warnings)?.into_iter().map(enrolled).chain(guest).collect(),
    };
    for person in people.iter_mut().filter(|person| !person.is_guest) {
        person.exclusions = data.exclusions_in_force(&person.subject.code, warnings);
    }
    spell_groups_alike(&mut people);
    if code.is_some() {
        warnings.extend(people.iter().flat_map(|person| &person.subject.fault).map(Text::from));
    }
    if people.is_empty() {
        let Error { cause, remedy } = fault!("report-nobody", folder = data.root());
        return Err(Error::new(cause, warnings.first().unwrap_or(&remedy)));
    }
    Ok(people)
}

/// "Control", "control" and "control " are one group, which gets its commonest spelling.
fn spell_groups_alike(people: &mut [Person]) {
    let key = |group: &str| group.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
    let mut counts = BTreeMap::<String, usize>::new();
    for group in people.iter().filter_map(|person| person.subject.group.as_deref()) {
        *counts.entry(group.trim().to_owned()).or_default() += 1;
    }
    let mut spellings = Vec::from_iter(counts.into_iter().filter(|(group, _)| !group.is_empty()));
    spellings.sort_by_key(|(_, count)| *count);
    let commonest = HashMap::<_, _>::from_iter(spellings.into_iter().map(|(group, _)| (key(&group), group)));
    for Person { subject, .. } in people {
        subject.group = subject.group.as_ref().and_then(|group| commonest.get(&key(group)).cloned());
    }
}

/// A log with the day that it counts for.
pub struct Session {
    pub log: SessionLog,
    /// The programme's day; in free play, the number of the date played, from 1.
    pub day: u32,
    /// The exclusion of this one log, if any. That of the whole subject is in [`Person`].
    pub exclusion: Option<Exclusion>,
}

impl Person {
    /// Hands `visit` each log in the order played. One that cannot be read becomes a warning.
    pub fn each_session(
        &self,
        data: &DataDir,
        scan: &mut LogScan,
        mut visit: impl FnMut(Session, &mut Vec<Text>) -> Result<()>,
    ) -> Result<()> {
        let code = (!self.is_guest).then_some(self.subject.code.as_str());
        let mut paths: Vec<PathBuf> = data.logs(code).unwrap_or_else(|error| {
            scan.warnings.push(error.into());
            Vec::new()
        });
        let (mut free_dates, mut seen, mut copies) = (Vec::new(), Vec::new(), Copies::default());
        let codes = data.codes_of(&self.subject.code);
        let mut unmatched = Vec::from_iter(self.exclusions.all.iter());
        // A log that was copied here, and not moved, counts only for whoever played it.
        let mut sessions_of = HashMap::<String, HashSet<SessionKey>>::new();
        let mut is_anothers = |log: &SessionLog| {
            let is_other_subject = |player: &&String| !codes.contains(player) && data.has_subject(player);
            let own_sessions = |player: &String| {
                let logs = data.logs(Some(player)).unwrap_or_default();
                logs.iter().filter_map(|path| Some(peek_settings(path)?.key())).collect()
            };
            log.info.subject.as_ref().filter(is_other_subject).is_some_and(|player| {
                sessions_of.entry(player.clone()).or_insert_with_key(own_sessions).contains(&log.info.key())
            })
        };
        for index in 0..paths.len() {
            match copies.read_best(&mut paths[index..]) {
                Ok(log) if seen.contains(&log.info.key()) || is_anothers(&log) => {
                    scan.warnings.push(msg!("report-log-twice", path = log.path));
                }
                Ok(log) => {
                    seen.push(log.info.key());
                    scan.warnings.extend(self.misfiling(&log, &codes));
                    scan.warnings.extend(log.warnings());
                    let day = day_of(&log.info, &mut free_dates);
                    let exclusion = self.exclusions.of_log(&log.path, &log.info).cloned();
                    unmatched.retain(|other| !other.is_of(&log.path, &log.info));
                    visit(Session { log, day, exclusion }, &mut scan.warnings)?;
                }
                Err(error) => {
                    scan.unreadable_logs += 1;
                    scan.warnings.push(error.into());
                }
            }
            scan.shared.advance(index, paths.len())?;
        }
        let lost = |name: &String| msg!("report-excluded-log-lost", code = self.subject.code, log = name);
        scan.warnings.extend(unmatched.into_iter().filter_map(|exclusion| exclusion.log.as_ref()).map(lost));
        Ok(())
    }

    /// Warns of a log that names another subject. It still counts here, since moving a log is how that
    /// mistake is fixed.
    fn misfiling(&self, log: &SessionLog, own_codes: &[String]) -> Option<Text> {
        let (played_as, code) = (log.info.subject.as_deref().unwrap_or(GUEST), &self.subject.code);
        let is_misfiled = own_codes.iter().all(|own| own != played_as);
        is_misfiled.then(|| msg!("report-log-misfiled", path = log.path, player = played_as, code = code))
    }
}

/// Finds the backup that was restored beside a damaged log. It remembers which session each file holds.
#[derive(Default)]
struct Copies(HashMap<PathBuf, Option<SessionKey>>);

impl Copies {
    /// Reads the first of `paths`. If that is incomplete and a later one is a complete copy, they change places.
    fn read_best(&mut self, paths: &mut [PathBuf]) -> Result<SessionLog> {
        let log = SessionLog::read(&paths[0])?;
        if log.is_complete() {
            return Ok(log);
        }
        for later in 1..paths.len() {
            let path = &paths[later];
            let peek = || peek_settings(path).as_ref().map(SessionInfo::key);
            let held = self.0.entry(path.clone()).or_insert_with(peek);
            if *held == Some(log.info.key())
                && let Some(copy) = SessionLog::read(path).ok().filter(SessionLog::is_complete)
            {
                paths.swap(0, later);
                return Ok(copy);
            }
        }
        Ok(log)
    }
}

fn day_of(info: &SessionInfo, free_dates: &mut Vec<Date>) -> u32 {
    info.day().unwrap_or_else(|| {
        if !free_dates.contains(&info.visit_date) {
            free_dates.push(info.visit_date);
        }
        free_dates.iter().take_while(|&&date| date != info.visit_date).count() as u32 + 1
    })
}

/// The progress and the warnings of reading one person's logs.
pub struct LogScan<'a> {
    shared: &'a SharedProgress<'a>,
    pub warnings: Vec<Text>,
    pub unreadable_logs: usize,
}

struct SharedProgress<'a> {
    progress: &'a Progress,
    people: usize,
    thousandths: AtomicUsize,
}

impl SharedProgress<'_> {
    fn advance(&self, log: usize, logs: usize) -> Result<()> {
        let step = 1000 * (log + 1) / logs - 1000 * log / logs;
        let done = self.thousandths.fetch_add(step, Relaxed) + step;
        self.progress.set(done as f32 / (1000 * self.people) as f32);
        if self.progress.is_cancelled() { Err(fault!("report-cancelled")) } else { Ok(()) }
    }
}

/// Runs `work` for each index of `people` in parallel. The results and warnings keep the order of `people`.
pub fn map<T: Send>(
    people: &[&Person],
    progress: &Progress,
    warnings: &mut Vec<Text>,
    work: impl Fn(usize, &mut LogScan) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let shared = SharedProgress { progress, people: people.len(), thousandths: AtomicUsize::new(0) };
    let (next, (sender, results)) = (AtomicUsize::new(0), crossbeam_channel::unbounded());
    let work_through = || {
        while let Some(index) = Some(next.fetch_add(1, Relaxed)).filter(|&index| index < people.len()) {
            let mut scan = LogScan { shared: &shared, warnings: Vec::new(), unreadable_logs: 0 };
            let result = work(index, &mut scan).inspect_err(|_| next.store(people.len(), Relaxed));
            let _ = sender.send((index, result, scan.warnings));
        }
    };
    let threads =
        std::thread::available_parallelism().map_or(1, usize::from).min(MAX_THREADS).min(people.len());
    let language = Language::current();
    std::thread::scope(|scope| {
        (1..threads).for_each(|_| drop(scope.spawn(move || language.speak(work_through))));
        work_through();
    });
    let mut results: Vec<_> = results.try_iter().collect();
    results.sort_by_key(|result| result.0);
    results.iter_mut().for_each(|result| warnings.append(&mut result.2));
    results.into_iter().map(|result| result.1).collect()
}
