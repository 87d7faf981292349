//! A backup's file, which can be encrypted with a passphrase in the age format (<https://age-encryption.org/v1>).

use std::io::BufReader;

use age::stream::StreamWriter;
use age::{DecryptError, Decryptor, Encryptor, scrypt};

use crate::store::data_prelude::*;

const MAGIC: &[u8] = b"age-encryption.org/";
const LEAST_PASSPHRASE_CHARS: usize = 8;
/// These are fixed, since the library would choose them by this computer's speed, and a slower one might then refuse
/// the file. The first is what the `age` tool uses, and takes 256 MB.
const WORK_FACTOR: u8 = 18;
const MAX_WORK_FACTOR: u8 = 21;

/// Where a backup is, with its passphrase if it has one.
#[derive(Clone)]
pub struct BackupFile {
    pub path: PathBuf,
    pub passphrase: Option<String>,
}

impl<P: AsRef<Path> + ?Sized> From<&P> for BackupFile {
    fn from(path: &P) -> Self {
        Self { path: path.as_ref().to_owned(), passphrase: None }
    }
}

pub(super) trait ReadSeek: Read + Seek {}

impl<T: Read + Seek> ReadSeek for T {}

pub fn is_encrypted(path: &Path) -> bool {
    let mut start = [0; MAGIC.len()];
    path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == MAGIC
}

/// Checks a new passphrase, and that it was typed alike twice.
pub fn check_passphrase(passphrase: &str, again: &str) -> Result<()> {
    if passphrase.chars().count() < LEAST_PASSPHRASE_CHARS {
        return Err(fault!("backup-passphrase-short", least = LEAST_PASSPHRASE_CHARS));
    }
    if passphrase == again { Ok(()) } else { Err(fault!("secret-typed-differently")) }
}

pub(super) fn encrypting<W: Write>(to: W, passphrase: &str) -> io::Result<StreamWriter<W>> {
    let mut recipient = scrypt::Recipient::new(passphrase.to_owned().into());
    recipient.set_work_factor(WORK_FACTOR);
    Encryptor::with_recipients([&recipient as _].into_iter()).map_err(io::Error::other)?.wrap_output(to)
}

/// The file is decrypted as it is read, so that no plain copy of it is written.
pub(super) fn decrypting(file: File, passphrase: &str) -> Result<Box<dyn ReadSeek>> {
    let mut identity = scrypt::Identity::new(passphrase.to_owned().into());
    identity.set_max_work_factor(MAX_WORK_FACTOR);
    let decryptor = Decryptor::new_buffered(BufReader::new(file));
    match decryptor.and_then(|decryptor| decryptor.decrypt([&identity as _].into_iter())) {
        Ok(plain) => Ok(Box::new(plain)),
        Err(DecryptError::DecryptionFailed) => Err(fault!("backup-passphrase-wrong")),
        Err(DecryptError::NoMatchingKeys) => Err(fault!("backup-encrypted-to-key")),
        Err(error) => Err(fault!("backup-damaged", detail = error.to_string())),
    }
}
