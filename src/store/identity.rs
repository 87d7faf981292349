//! `identity.toml`: what tells two people with one code apart, and knows one person on two computers.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::data_dir::write_toml;
use super::{DataDir, read_toml};
use crate::error::Result;

pub const FILE: &str = "identity.toml";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Identity {
    version: u32,
    /// Drawn at random, so it says nothing about the person.
    id: String,
    /// None if they were enrolled without an identity, and got this one at a backup.
    pub enrolled_as: Option<String>,
    /// The codes that they had before a restore found theirs taken. Their earlier logs name these.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub former_codes: Vec<String>,
}

impl Identity {
    pub(super) fn drawn(enrolled_as: Option<&str>) -> Self {
        Self {
            version: 1,
            id: format!("{:032x}", rand::random::<u128>()),
            enrolled_as: enrolled_as.map(str::to_owned),
            former_codes: Vec::new(),
        }
    }

    pub(super) fn write(&self, folder: &Path) -> Result<()> {
        write_toml(&folder.join(FILE), self)
    }

    pub(super) fn is_of_same_person(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl DataDir {
    /// None for somebody who was enrolled before there were identities and has never been backed up.
    pub fn identity(&self, code: &str) -> Option<Identity> {
        read_toml(&self.subject_folder(code).join(FILE)).ok()
    }

    /// Their code, and those that they had before.
    pub fn codes_of(&self, code: &str) -> Vec<String> {
        let former = self.identity(code).map(|identity| identity.former_codes);
        [code.to_owned()].into_iter().chain(former.unwrap_or_default()).collect()
    }

    pub(super) fn give_identity(&self, code: &str) -> Result<()> {
        let folder = self.subject_folder(code);
        if folder.join(FILE).exists() { Ok(()) } else { Identity::drawn(None).write(&folder) }
    }
}
