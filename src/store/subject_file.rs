//! `subject.toml`: writing it so that a cut shows, and recovering what a damaged one still says.

use std::path::Path;

use toml::de::DeTable;

use super::data_dir::{toml_text, write_text};
use super::toml_file::refuse_newer;
use super::{DataDir, SessionLog, Subject, parse_toml, read_text};
use crate::error::Result;
use crate::language::fault;

pub const NAME: &str = "subject.toml";

/// TOML that is cut at a line's end is still valid. These are comments, so any release reads the file.
const FIRST_LINE: &str = "# This file is whole only if it has the line \"# End of file.\" at its end.";
const LAST_LINE: &str = "# End of file.";

/// A file without those lines is checked by this key, the last that every release has always written.
const LAST_KEY: [&str; 2] = ["therapy", "watch_fatigue"];

/// A whole file has about 40 lines.
const MAX_LINES_RECOVERED: usize = 200;

pub fn write(folder: &Path, subject: &Subject) -> Result<()> {
    write_text(&folder.join(NAME), &text_of(subject)?)
}

pub fn text_of(subject: &Subject) -> Result<String> {
    Ok(format!("{FIRST_LINE}\n{}\n{LAST_LINE}\n", toml_text(Path::new(NAME), subject)?))
}

pub fn parse_whole(text: &str, path: &Path) -> Result<Subject> {
    let subject: Subject = parse_toml(text, path)?;
    if subject.version == 0 {
        return Err(fault!("subject-file-empty").in_file(path));
    }
    let has_line = |wanted| text.lines().any(|line| line.trim() == wanted);
    let has_last_key =
        |table: toml::Table| table.get(LAST_KEY[0]).and_then(|part| part.get(LAST_KEY[1])).is_some();
    let is_whole =
        if has_line(FIRST_LINE) { has_line(LAST_LINE) } else { text.parse().is_ok_and(has_last_key) };
    if !is_whole {
        return Err(fault!("subject-file-cut").in_file(path));
    }
    subject.therapy.check().map_err(|error| error.in_file(path))?;
    Ok(subject)
}

/// The most whole lines from the top that can be read, as a subject and as the keys that they give.
fn readable_beginning(text: &str) -> Option<(Subject, toml::Table)> {
    let line_ends: Vec<usize> =
        text.match_indices('\n').map(|(at, _)| at + 1).take(MAX_LINES_RECOVERED).collect();
    line_ends.into_iter().rev().find_map(|end| {
        let subject: Subject = toml::from_str(&text[..end]).ok()?;
        subject.therapy.check().ok()?;
        Some((subject, text[..end].parse().ok()?))
    })
}

impl DataDir {
    /// `code` has been checked. A file with a fault gives what can be recovered, and that fault.
    pub(super) fn read_subject_file(&self, code: &str) -> Result<Subject> {
        let path = self.subject_folder(code).join(NAME);
        let text = read_text(&path);
        let fault = match text.clone().and_then(|text| parse_whole(&text, &path)) {
            Ok(subject) => return Ok(subject),
            Err(fault) => fault,
        };
        // A newer release's file is whole, so it is neither guessed at nor offered for repair.
        if let Some(table) = text.as_deref().ok().and_then(|text| DeTable::parse(text).ok()) {
            refuse_newer(table.get_ref(), &path)?;
        }
        let logs = self.logs(Some(code)).unwrap_or_default();
        if logs.is_empty() && !path.exists() {
            return Err(fault);
        }
        let (mut subject, keys) = text.ok().and_then(|text| readable_beginning(&text)).unwrap_or_default();
        // Each log also names the arm, and says whether it was simulated.
        let sessions: Vec<_> = logs.iter().filter_map(|log| Some(SessionLog::read(log).ok()?.info)).collect();
        if let Some(latest) = sessions.last() {
            if !keys.contains_key("arm") {
                subject.arm = latest.arm;
            }
            if !keys.contains_key("simulated") {
                subject.simulated = sessions.iter().all(|session| session.simulated);
            }
        }
        Ok(Subject { version: 1, fault: Some(fault), ..subject })
    }
}
