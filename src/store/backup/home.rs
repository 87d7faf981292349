//! A person's copy for home: what they need to go on playing, and no private note.

use super::make::Source;
use crate::error::Result;
use crate::store::continuation::{LATER, PROGRAMME_FILE};
use crate::store::data_dir::toml_text;
use crate::store::{DataDir, Subject, day_notes, exclusions, identity, subject_file};

/// Anything else may hold a note: an earlier report, a file that was set aside, or one of the therapist's own.
const NEEDED: [&str; 6] = ["logs", "levels", LATER, PROGRAMME_FILE, identity::FILE, subject_file::NAME];

impl DataDir {
    /// Cuts the files of a person's folder, whose paths begin with `prefix`, down to those for home.
    /// Gives the number of private notes that are left out, with the reasons for exclusions among them.
    pub(super) fn keep_for_home(&self, code: &str, prefix: &str, sources: &mut Vec<Source>) -> Result<usize> {
        let (subject, folder) = (self.subject(code)?, self.subject_folder(code));
        // A damaged file may hold notes that cannot be found, and writing it anew would hide the loss of the fitting.
        if let Some(fault) = subject.fault {
            return Err(fault);
        }
        sources.retain(|source| {
            source.path[prefix.len()..].split('/').next().is_some_and(|top| NEEDED.contains(&top))
        });
        let excluded = self.exclusions(code)?;
        let private = usize::from(subject.notes.is_some())
            + excluded.all.len()
            + self.day_notes(code)?.iter().filter(|note| !note.is_for_patient).count();
        let mut replace = |name: &str, text: String| {
            let path = format!("{prefix}{name}");
            sources.retain(|source| source.path != path);
            sources.push(Source {
                file: folder.join(name),
                path,
                bytes: text.len() as u64,
                text: Some(text),
            });
        };
        if subject.notes.is_some() {
            replace(subject_file::NAME, subject_file::text_of(&Subject { notes: None, ..subject })?);
        }
        let notes = self.note_file(code)?.for_home();
        if !notes.all.is_empty() {
            replace(day_notes::FILE, toml_text(&folder, &notes)?);
        }
        if !excluded.all.is_empty() {
            replace(exclusions::FILE, toml_text(&folder, &excluded.for_home())?);
        }
        Ok(private)
    }
}
