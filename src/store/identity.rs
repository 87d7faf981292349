//! `identity.toml`: a random id that tells apart two people with one code, and matches one on two computers.

use super::data_prelude::*;

pub const FILE: &str = "identity.toml";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Identity {
    version: u32,
    /// It is random, so it says nothing about the person.
    id: String,
    /// Their code at enrolment. None if they were enrolled without an identity, and got one at a backup.
    pub enrolled_as: Option<String>,
    /// The codes that they had before a restore renamed them. Their earlier logs contain these.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub former_codes: Vec<String>,
}

impl Identity {
    pub(super) fn random(enrolled_as: Option<&str>) -> Self {
        let id = format!("{:032x}", rand::random::<u128>());
        Self { version: 1, id, enrolled_as: enrolled_as.map(str::to_owned), former_codes: Vec::new() }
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
        if folder.join(FILE).exists() { Ok(()) } else { Identity::random(None).write(&folder) }
    }
}
