//! A therapist's dated notes on a person's days.

use super::data_prelude::*;
use super::toml_file::date_with_or_without_quotes;

pub const FILE: &str = "notes.toml";
const MAX_NOTE_CHARS: usize = 2000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DayNote {
    /// The programme's day that it is about.
    pub day: u32,
    /// The local date on which it was written.
    #[serde(deserialize_with = "date_with_or_without_quotes")]
    pub date: Date,
    /// This also identifies the note when two computers' files are merged.
    pub written: Timestamp,
    /// Empty once it has been removed. The entry stays, so that an old backup does not bring the note back.
    pub text: String,
    /// Whether it is printed in the patient's report and included in their copy for home.
    #[serde(rename = "for_patient", default, skip_serializing_if = "std::ops::Not::not")]
    pub is_for_patient: bool,
    /// When `is_for_patient` was last changed, so that the later choice wins in a merge.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    marked: Option<Timestamp>,
    /// Whether its text is empty only because it was left out of a copy for home.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    withheld: bool,
}

impl DayNote {
    fn is_removed(&self) -> bool {
        self.text.is_empty() && !self.withheld
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NoteFile {
    version: u32,
    #[serde(rename = "note", default)]
    pub all: Vec<DayNote>,
}

impl NoteFile {
    /// Adds another computer's notes. A note that was removed on either stays removed.
    pub fn join(&mut self, theirs: Self) {
        for note in theirs.all {
            let Some(own) = self.all.iter_mut().find(|own| own.written == note.written) else {
                self.all.push(note);
                continue;
            };
            if note.marked > own.marked {
                (own.is_for_patient, own.marked) = (note.is_for_patient, note.marked);
            }
            if note.is_removed() || own.withheld {
                (own.text, own.withheld) = (note.text, note.withheld);
            }
        }
    }

    /// Keeps only the notes for the patient. A private note that was once sent home keeps an entry without text, which
    /// makes it private there too.
    pub fn for_home(mut self) -> Self {
        self.all.retain(|note| note.is_for_patient || note.is_removed() || note.marked.is_some());
        for note in self.all.iter_mut().filter(|note| !note.is_for_patient && !note.is_removed()) {
            (note.text, note.withheld) = (String::new(), true);
        }
        self
    }
}

impl DataDir {
    pub(super) fn note_file(&self, code: &str) -> Result<NoteFile> {
        let mut file =
            read_toml_or(&self.subject_file(code, FILE)?, NoteFile { version: 1, all: Vec::new() })?;
        for copy in self.copies_of_file(code, FILE)? {
            file.join(read_toml(&copy)?);
        }
        Ok(file)
    }

    fn edit_notes(&self, code: &str, edit: impl FnOnce(&mut Vec<DayNote>)) -> Result<()> {
        let _lock = self.lock()?;
        let mut file = self.note_file(code)?;
        edit(&mut file.all);
        self.save_merged(code, FILE, &file)
    }

    /// The notes, sorted by day and then by when they were written.
    pub fn day_notes(&self, code: &str) -> Result<Vec<DayNote>> {
        let mut notes = self.note_file(code)?.all;
        notes.retain(|note| !note.text.is_empty());
        notes.sort_by_key(|note| (note.day, note.written));
        Ok(notes)
    }

    pub fn add_day_note(&self, code: &str, day: u32, text: &str, is_for_patient: bool) -> Result<()> {
        let text = text.trim();
        if !is_usable_text(text, MAX_NOTE_CHARS) {
            return Err(fault!("note-unusable", most = MAX_NOTE_CHARS));
        }
        self.edit_notes(code, |notes| {
            let now = ZonedDateTime::now();
            let (date, written, text) = (now.date(), now.timestamp(), text.to_owned());
            notes.push(DayNote { day, date, written, text, is_for_patient, marked: None, withheld: false });
        })
    }

    pub fn mark_day_note(&self, code: &str, marked: &DayNote, is_for_patient: bool) -> Result<()> {
        self.edit_notes(code, |notes| {
            for note in notes.iter_mut().filter(|note| note.written == marked.written) {
                (note.is_for_patient, note.marked) = (is_for_patient, Some(Timestamp::now()));
            }
        })
    }

    pub fn remove_day_note(&self, code: &str, removed: &DayNote) -> Result<()> {
        self.edit_notes(code, |notes| {
            for note in notes.iter_mut().filter(|note| note.written == removed.written) {
                note.text.clear();
            }
        })
    }
}
