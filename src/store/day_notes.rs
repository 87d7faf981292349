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
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NoteFile {
    version: u32,
    #[serde(rename = "note", default)]
    pub all: Vec<DayNote>,
}

impl DataDir {
    fn notes_path(&self, code: &str) -> Result<PathBuf> {
        Ok(self.subject_folder(&self.subject(code)?.code).join(FILE))
    }

    fn note_file(&self, code: &str) -> Result<NoteFile> {
        let path = self.notes_path(code)?;
        if path.exists() { read_toml(&path) } else { Ok(NoteFile { version: 1, all: Vec::new() }) }
    }

    /// In order of day, and then as they were written.
    pub fn day_notes(&self, code: &str) -> Result<Vec<DayNote>> {
        let mut notes = self.note_file(code)?.all;
        notes.retain(|note| !note.text.is_empty());
        notes.sort_by_key(|note| (note.day, note.written));
        Ok(notes)
    }

    pub fn add_day_note(&self, code: &str, day: u32, text: &str) -> Result<()> {
        let text = text.trim();
        if !(1..=MAX_NOTE_CHARS).contains(&text.chars().count()) || text.contains(char::REPLACEMENT_CHARACTER)
        {
            return Err(fault!("note-unusable", most = MAX_NOTE_CHARS));
        }
        let (mut file, now) = (self.note_file(code)?, ZonedDateTime::now());
        file.all.push(DayNote { day, date: now.date(), written: now.timestamp(), text: text.to_owned() });
        write_toml(&self.notes_path(code)?, &file)
    }

    pub fn remove_day_note(&self, code: &str, removed: &DayNote) -> Result<()> {
        let mut file = self.note_file(code)?;
        file.all.iter_mut().filter(|note| *note == removed).for_each(|note| note.text.clear());
        write_toml(&self.notes_path(code)?, &file)
    }
}
