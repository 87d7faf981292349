//! What earlier calibrations, and the games that were played on them, can teach a new model.

use super::prelude::*;

/// A calibration's log, with those of the games in which its decoder went on learning.
#[derive(Clone, Debug)]
pub struct Wearing {
    pub calibration: PathBuf,
    pub games: Vec<PathBuf>,
}

/// The holds that the decoder learnt from in `game`, and whether it found that the band had turned.
///
/// An earlier log only helps, so one that cannot be read is no reason to stop a visit.
pub fn lessons_of(game: &Path) -> Option<(Recording, bool)> {
    let log = SessionLog::read(game).ok()?;
    let has_turned = log.lessons.has_turned();
    Some((log.lessons_recording().ok()??, has_turned))
}

impl Wearing {
    /// One recording for each way in which the band sat, oldest first.
    pub fn recordings(&self) -> Vec<Recording> {
        let calibration = SessionLog::read(&self.calibration).ok().and_then(|log| log.recording().ok()?);
        let mut recordings = Vec::from_iter(calibration.filter(|recording| !recording.spans.is_empty()));
        for (lessons, has_turned) in self.games.iter().filter_map(|game| lessons_of(game)) {
            match recordings.last_mut().filter(|last| !has_turned && last.channels() == lessons.channels()) {
                Some(last) => append(last, lessons),
                None => recordings.push(lessons),
            }
        }
        recordings
    }
}

/// A second is left between the two, so that the filters start afresh.
fn append(whole: &mut Recording, part: Recording) {
    let (rows, start_s) = (whole.samples.len(), whole.duration_s() + 1.0);
    whole.samples.push(part.samples.values());
    whole.times_s.extend(part.times_s.iter().map(|time_s| start_s + time_s));
    let moved = |span: Span| Span { rows: rows + span.rows.start..rows + span.rows.end, ..span };
    whole.spans.extend(part.spans.into_iter().map(moved));
}
