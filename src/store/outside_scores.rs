//! Dated scores from a therapist's own instruments, such as the Box and Block Test.

use super::data_prelude::*;
use super::toml_file::date_with_or_without_quotes;

pub const FILE: &str = "scores.toml";
const MAX_NAME_CHARS: usize = 60;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OutsideScore {
    #[serde(deserialize_with = "date_with_or_without_quotes")]
    pub date: Date,
    pub instrument: String,
    pub value: f64,
    /// When it was entered, which identifies it when two computers' files are merged.
    written: Timestamp,
    /// The entry stays, so that an old backup does not bring the score back.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    removed: bool,
}

impl OutsideScore {
    /// The latest of the days `played`, each with its date, that came no later than this score. It is 0 before the first.
    pub fn day_among(&self, played: impl Iterator<Item = (Date, u32)>) -> u32 {
        played.filter(|(date, _)| *date <= self.date).map(|(_, day)| day).max().unwrap_or(0)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ScoreFile {
    version: u32,
    #[serde(rename = "score", default)]
    all: Vec<OutsideScore>,
}

impl ScoreFile {
    /// Adds another computer's scores. One that was removed on either stays removed.
    pub fn join(&mut self, theirs: Self) {
        for score in theirs.all {
            match self.all.iter_mut().find(|own| own.written == score.written) {
                Some(own) => own.removed |= score.removed,
                None => self.all.push(score),
            }
        }
    }
}

impl DataDir {
    fn score_file(&self, code: &str) -> Result<ScoreFile> {
        let mut file =
            read_toml_or(&self.subject_file(code, FILE)?, ScoreFile { version: 1, all: Vec::new() })?;
        for copy in self.copies_of_file(code, FILE)? {
            file.join(read_toml(&copy)?);
        }
        Ok(file)
    }

    fn edit_scores(&self, code: &str, edit: impl FnOnce(&mut Vec<OutsideScore>)) -> Result<()> {
        let _lock = self.lock()?;
        let mut file = self.score_file(code)?;
        edit(&mut file.all);
        self.save_merged(code, FILE, &file)
    }

    /// In order of date.
    pub fn outside_scores(&self, code: &str) -> Result<Vec<OutsideScore>> {
        let mut scores = self.score_file(code)?.all;
        scores.retain(|score| !score.removed && score.value.is_finite());
        scores.sort_by_key(|score| (score.date, score.written));
        Ok(scores)
    }

    pub fn add_outside_score(&self, code: &str, date: Date, instrument: &str, value: f64) -> Result<()> {
        let typed = Vec::from_iter(instrument.split_whitespace()).join(" ");
        if !is_usable_text(&typed, MAX_NAME_CHARS) {
            return Err(fault!("scores-name-unusable", most = MAX_NAME_CHARS));
        }
        self.edit_scores(code, |scores| {
            // A name that differs only in its capitals would split one chart into two.
            let known = scores
                .iter()
                .find(|score| !score.removed && score.instrument.to_lowercase() == typed.to_lowercase());
            let instrument = known.map_or(typed, |known| known.instrument.clone());
            scores.push(OutsideScore { date, instrument, value, written: Timestamp::now(), removed: false });
        })
    }

    pub fn remove_outside_score(&self, code: &str, removed: &OutsideScore) -> Result<()> {
        self.edit_scores(code, |scores| {
            for score in scores.iter_mut().filter(|score| score.written == removed.written) {
                score.removed = true;
            }
        })
    }
}
