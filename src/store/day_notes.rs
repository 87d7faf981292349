//! A therapist's dated notes on a person's days.

use std::path::PathBuf;

use jiff::civil::Date;
use jiff::{Timestamp, ZonedDateTime};
use serde::{Deserialize, Serialize};

use super::data_dir::write_toml;
use super::exclusions::date;
use super::{DataDir, read_toml};
use crate::error::Result;
use crate::language::fault;

pub const FILE: &str = "notes.toml";
const MAX_NOTE_CHARS: usize = 2000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DayNote {
    /// The programme's day that it is about.
    pub day: u32,
    /// The local date on which it was written.
    #[serde(deserialize_with = "date")]
    pub date: Date,
    /// By this, two computers know the same note.
    pub written: Timestamp,
    /// Empty once it has been removed. The entry stays, so that an old backup does not bring the note back.
    pub text: String,
    /// Only such a note is printed in their report, or goes home with them.
    #[serde(rename = "for_patient", default, skip_serializing_if = "std::ops::Not::not")]
    pub is_for_patient: bool,
    /// When that was last changed, so that the later choice wins between two computers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    marked: Option<Timestamp>,
    /// Its text was left out of a copy for home, and has not been removed.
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

    /// A private note may have gone home earlier, when it was marked for the patient. It then leaves an entry
    /// without text, which makes it private there too.
    pub fn for_home(mut self) -> Self {
        self.all.retain(|note| note.is_for_patient || note.is_removed() || note.marked.is_some());
        for note in self.all.iter_mut().filter(|note| !note.is_for_patient && !note.is_removed()) {
            (note.text, note.withheld) = (String::new(), true);
        }
        self
    }
}

impl DataDir {
    fn notes_path(&self, code: &str) -> Result<PathBuf> {
        Ok(self.subject_folder(&self.subject(code)?.code).join(FILE))
    }

    pub(super) fn note_file(&self, code: &str) -> Result<NoteFile> {
        let path = self.notes_path(code)?;
        let mut file =
            if path.exists() { read_toml(&path)? } else { NoteFile { version: 1, all: Vec::new() } };
        for copy in self.copies_of_file(code, FILE)? {
            file.join(read_toml(&copy)?);
        }
        Ok(file)
    }

    fn edit_notes(&self, code: &str, edit: impl FnOnce(&mut Vec<DayNote>)) -> Result<()> {
        let _lock = self.lock()?;
        let mut file = self.note_file(code)?;
        edit(&mut file.all);
        write_toml(&self.notes_path(code)?, &file)?;
        self.remove_copies_of_file(code, FILE)
    }

    /// In order of day, and then as they were written.
    pub fn day_notes(&self, code: &str) -> Result<Vec<DayNote>> {
        let mut notes = self.note_file(code)?.all;
        notes.retain(|note| !note.text.is_empty());
        notes.sort_by_key(|note| (note.day, note.written));
        Ok(notes)
    }

    pub fn add_day_note(&self, code: &str, day: u32, text: &str, is_for_patient: bool) -> Result<()> {
        let text = text.trim();
        if !(1..=MAX_NOTE_CHARS).contains(&text.chars().count()) || text.contains(char::REPLACEMENT_CHARACTER)
        {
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
            notes
                .iter_mut()
                .filter(|note| note.written == removed.written)
                .for_each(|note| note.text.clear());
        })
    }
}
