//! The staff's PIN. It guards the app's screens, and not the files.

use jiff::SignedDuration;
use scrypt::Scrypt;
use scrypt::password_hash::phc::PasswordHash;
use scrypt::password_hash::{PasswordHasher, PasswordVerifier};

use super::data_prelude::*;

/// It belongs to one computer, so backups leave it out.
pub const FILE: &str = "staff-lock.toml";
const LEAST_PIN_CHARS: usize = 4;
/// After this many wrong tries in a row there is a wait. Each further one doubles it, up to the longest.
const FREE_TRIES: u32 = 3;
const FIRST_WAIT_S: i64 = 30;
const LONGEST_WAIT_S: i64 = 15 * 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StaffLock {
    /// Nobody has been asked yet.
    Undecided,
    /// One person uses this computer, and has chosen to go without a PIN.
    OnlyUser,
    Pin,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct LockFile {
    version: u32,
    /// This is stated, so that a file that has lost its hash does not open the lock.
    only_user: bool,
    /// A salted scrypt hash in the PHC format.
    pin_hash: Option<String>,
    /// These are stored, so that starting the app again does not end a wait.
    wrong_tries: u32,
    last_wrong_try: Option<Timestamp>,
}

impl LockFile {
    fn wait_s(&self) -> i64 {
        let Some(doublings) = self.wrong_tries.checked_sub(FREE_TRIES) else { return 0 };
        (FIRST_WAIT_S << doublings.min(16)).min(LONGEST_WAIT_S)
    }
}

/// Checks a new PIN, and that it was typed alike twice.
pub fn check_pin(pin: &str, again: &str) -> Result<()> {
    if pin.trim().chars().count() < LEAST_PIN_CHARS {
        return Err(fault!("pin-too-short", least = LEAST_PIN_CHARS));
    }
    if pin == again { Ok(()) } else { Err(fault!("secret-typed-differently")) }
}

impl DataDir {
    /// A file that cannot be read counts as a PIN.
    pub fn staff_lock(&self) -> StaffLock {
        let path = self.root().join(FILE);
        match read_toml::<LockFile>(&path) {
            _ if !path.exists() => StaffLock::Undecided,
            Ok(file) if file.only_user => StaffLock::OnlyUser,
            _ => StaffLock::Pin,
        }
    }

    /// With none, the computer has one user and no PIN.
    pub fn set_staff_pin(&self, pin: Option<&str>) -> Result<()> {
        let hash = |pin: &str| {
            let hash: Result<PasswordHash, _> = Scrypt::default().hash_password(pin.as_bytes());
            hash.map(|hash| hash.to_string())
                .map_err(|error| fault!("value-cannot-be-saved", detail = error.to_string()))
        };
        let pin_hash = pin.map(str::trim).map(hash).transpose()?;
        let file = LockFile { version: 1, only_user: pin_hash.is_none(), pin_hash, ..LockFile::default() };
        write_toml(&self.root().join(FILE), &file)
    }

    pub fn try_staff_pin(&self, pin: &str, now: Timestamp) -> Result<()> {
        let (path, unreadable) = (self.root().join(FILE), || fault!("pin-file-unreadable", file = FILE));
        let mut file: LockFile = read_toml(&path).map_err(|_| unreadable())?;
        let hash =
            file.pin_hash.as_deref().and_then(|hash| PasswordHash::new(hash).ok()).ok_or_else(unreadable)?;
        // After the clock has been set back, the wait begins again and is no longer than it was.
        let last = file.last_wrong_try.map_or(now, |last| last.min(now));
        let left_s =
            (SignedDuration::from_secs(file.wait_s()) - now.duration_since(last)).as_secs_f64().ceil();
        let outcome = if left_s > 0.0 {
            file.last_wrong_try = Some(last);
            Err(fault!("pin-wait", seconds = left_s))
        } else if Scrypt::default().verify_password(pin.trim().as_bytes(), &hash).is_ok() {
            (file.wrong_tries, file.last_wrong_try) = (0, None);
            Ok(())
        } else {
            (file.wrong_tries, file.last_wrong_try) = (file.wrong_tries.saturating_add(1), Some(now));
            Err(fault!("pin-wrong"))
        };
        // A full disk must not keep out the staff who have come to make room.
        let _ = write_toml(&path, &file);
        outcome
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn locked() -> (tempfile::TempDir, DataDir) {
        let folder = tempfile::tempdir().unwrap();
        let data = DataDir::locate(Some(folder.path())).unwrap();
        assert_eq!(data.staff_lock(), StaffLock::Undecided);
        data.set_staff_pin(Some("heron 2741")).unwrap();
        (folder, data)
    }

    #[test]
    fn only_a_slow_hash_is_stored_and_wrong_tries_bring_a_wait_that_doubles() {
        let (folder, data) = locked();
        let stored = std::fs::read_to_string(folder.path().join(FILE)).unwrap();
        assert!(stored.contains("$scrypt$ln=17,r=8,p=1$") && !stored.contains("heron"), "{stored}");
        let try_at =
            |pin, second: i64| data.try_staff_pin(pin, Timestamp::from_second(1_000_000 + second).unwrap());
        (0..3).for_each(|_| assert_eq!(try_at("0000", 0), Err(fault!("pin-wrong"))));
        assert_eq!(try_at("heron 2741", 10), Err(fault!("pin-wait", seconds = 20)));
        assert_eq!(try_at("0000", 30), Err(fault!("pin-wrong")));
        assert_eq!(try_at("heron 2741", -9000), Err(fault!("pin-wait", seconds = 60)));
        assert_eq!(try_at("heron 2741 ", -8940), Ok(()));
        assert_eq!(try_at("0000", -8940), Err(fault!("pin-wrong")), "the right PIN ends the waits");
        assert!(check_pin("123 ", "123 ").is_err() && check_pin("1234", "1243").is_err());
    }

    #[test]
    fn a_damaged_file_keeps_the_lock_shut_and_deleting_it_is_the_way_back() {
        let (folder, data) = locked();
        for damaged in ["", "version = 1\n", "pin_hash = 'x'", "\u{0}\u{1}"] {
            std::fs::write(folder.path().join(FILE), damaged).unwrap();
            assert_eq!(data.staff_lock(), StaffLock::Pin);
            assert!(data.try_staff_pin("", Timestamp::now()).unwrap_err().remedy.contains(FILE));
        }
        std::fs::remove_file(folder.path().join(FILE)).unwrap();
        assert_eq!(data.staff_lock(), StaffLock::Undecided);
    }

    #[test]
    fn a_stored_lock_opens_to_its_pin() {
        let (folder, data) = locked();
        let example = concat!(env!("CARGO_MANIFEST_DIR"), "/sessions/v1/staff-lock.toml");
        std::fs::copy(example, folder.path().join(FILE)).unwrap();
        assert_eq!(data.try_staff_pin("2741", Timestamp::now()), Ok(()));
    }
}
