//! The copies that cloud drives make of a folder or a file, such as `sub-P03-LAPTOP` or `notes (1).toml`.

use super::data_prelude::*;
use super::identity::{self, Identity};

/// Whether `name` is `original` with something added after a space or a sign.
fn is_named_after(name: &str, original: &str) -> bool {
    name.strip_prefix(original)
        .is_some_and(|added| added.starts_with(|letter: char| !letter.is_alphanumeric()))
}

/// Whether `file` is named as a copy of the file called `original`.
pub(super) fn is_copy_of_file(file: &Path, original: &Path) -> bool {
    let [stem, original_stem] =
        [file, original].map(|path| path.file_stem().unwrap_or_default().to_string_lossy());
    file.extension() == original.extension() && is_named_after(&stem, &original_stem)
}

fn sessions_in(folder: &Path) -> HashSet<SessionKey> {
    let logs = files_in(&folder.join("logs"), Some("myolog")).unwrap_or_default();
    logs.iter().filter_map(|log| Some(peek_settings(log)?.key())).collect()
}

/// Whether two folders are of the same person. A similar name proves nothing: `P01-2` may not be `P01`.
fn are_of_same_person(one: &Path, other: &Path) -> bool {
    match [one, other].map(|folder| read_toml::<Identity>(&folder.join(identity::FILE)).ok()) {
        [Some(a), Some(b)] if a.is_of_same_person(&b) => true,
        [Some(a), Some(b)] if a.enrolled_as.is_some() && b.enrolled_as.is_some() => false,
        _ => !sessions_in(one).is_disjoint(&sessions_in(other)),
    }
}

impl DataDir {
    /// If the folder `sub-NAME` is a copy of a subject's folder, that subject's code.
    pub(super) fn original_of<'a>(&self, name: &'a str) -> Option<&'a str> {
        let codes = name.match_indices(|letter: char| !letter.is_alphanumeric()).map(|(end, _)| &name[..end]);
        codes.into_iter().find(|code| {
            self.has_subject(code)
                && are_of_same_person(&self.subject_folder(code), &self.subject_folder(name))
        })
    }

    /// The copies of a subject's folder, in order of name.
    pub(super) fn copies_of(&self, code: &str) -> Vec<PathBuf> {
        let (own, own_name) = (self.subject_folder(code), format!("sub-{code}"));
        let entries = std::fs::read_dir(self.subjects_folder()).into_iter().flatten().flatten();
        let named = entries.filter(|entry| is_named_after(&entry.file_name().to_string_lossy(), &own_name));
        let mut copies =
            Vec::from_iter(named.map(|entry| entry.path()).filter(|copy| are_of_same_person(&own, copy)));
        copies.sort();
        copies
    }

    /// The conflicted copies of the subject's file called `name`, in their folder and in the copies of it.
    pub(super) fn copies_of_file(&self, code: &str, name: &str) -> Result<Vec<PathBuf>> {
        let (own, mut copies) = (self.subject_folder(code), Vec::new());
        for folder in [own.clone()].into_iter().chain(self.copies_of(code)) {
            let is_copy = |file: &PathBuf| {
                is_copy_of_file(file, name.as_ref()) || (folder != own && file.ends_with(name))
            };
            copies.extend(files_in(&folder, None)?.into_iter().filter(is_copy));
        }
        Ok(copies)
    }

    /// Saves a file into which its copies have been merged, and removes those, since they would undo later edits.
    pub(super) fn save_merged(&self, code: &str, name: &str, content: &impl serde::Serialize) -> Result<()> {
        write_toml(&self.subject_file(code, name)?, content)?;
        self.copies_of_file(code, name)?.iter().try_for_each(|copy| remove_file(copy))
    }
}
