//! Matching a backup's subjects to those here. The same code or the same details are never enough.

use super::logs::StoredLog;
use crate::store::data_prelude::*;
use crate::store::identity::Identity;

pub struct Person {
    /// Their current code comes first.
    codes: Vec<String>,
    pub identity: Option<Identity>,
    pub logs: Vec<StoredLog>,
    sessions: HashSet<SessionKey>,
}

/// Why two subjects are taken to be one person, the strongest evidence first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    IdentityAndCode,
    IdentityAndSession,
    CodeAndFirstSession,
    MostSessions,
}

impl Person {
    pub fn all(data: &DataDir) -> Result<Vec<Self>> {
        let read = |code: String| {
            let logs = StoredLog::all(data, Some(&code))?;
            let sessions = logs.iter().filter_map(StoredLog::key).collect();
            Ok(Self { codes: data.codes_of(&code), identity: data.identity(&code), logs, sessions })
        };
        data.subject_codes()?.into_iter().map(read).collect()
    }

    pub fn code(&self) -> &str {
        &self.codes[0]
    }

    fn has_code(&self, code: &str) -> bool {
        self.codes.iter().any(|own| own.eq_ignore_ascii_case(code))
    }

    fn enrolled_as(&self) -> Option<&str> {
        self.identity.as_ref()?.enrolled_as.as_deref()
    }

    /// A folder that was copied to make another person has the first one's identity, under another code.
    fn owns_identity(&self) -> bool {
        self.enrolled_as().is_none_or(|code| self.has_code(code))
    }

    /// Whether they may be one person. Identities from enrolment must match, but those given later can differ.
    pub fn could_be(&self, other: &Self) -> bool {
        self.has_identity_of(other) || self.enrolled_as().is_none() || other.enrolled_as().is_none()
    }

    fn has_identity_of(&self, other: &Self) -> bool {
        let identities = self.identity.as_ref().zip(other.identity.as_ref());
        identities.is_some_and(|(own, theirs)| own.is_of_same_person(theirs))
    }

    fn evidence(&self, own: &Self) -> Option<Evidence> {
        let shares_a_code = self.codes.iter().any(|code| own.has_code(code));
        let shared_sessions = self.sessions.intersection(&own.sessions).count();
        // Only the first session counts, since any other log may have been moved from one subject to another.
        let began_as = |one: &Self, other: &Self| {
            one.sessions.iter().min().is_some_and(|first| other.sessions.contains(first))
        };
        if self.has_identity_of(own) && shares_a_code && self.owns_identity() && own.owns_identity() {
            Some(Evidence::IdentityAndCode)
        } else if self.has_identity_of(own) && shared_sessions > 0 {
            Some(Evidence::IdentityAndSession)
        } else if self.could_be(own) && shares_a_code && (began_as(self, own) || began_as(own, self)) {
            Some(Evidence::CodeAndFirstSession)
        } else if own.identity.is_none() && shared_sessions > 1 && 2 * shared_sessions > self.sessions.len() {
            Some(Evidence::MostSessions)
        } else {
            None
        }
    }

    pub fn find_among<'a>(&self, ours: &'a [Self]) -> Option<&'a Self> {
        let candidates =
            ours.iter().filter_map(|own| Some(((self.evidence(own)?, own.code() != self.code()), own)));
        candidates.min_by(|a, b| a.0.cmp(&b.0)).map(|(_, own)| own)
    }
}
