//! Reading text files in the encodings that Notepad and spreadsheets use.

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::error::{Error, FileAction, Result, reserve};
use crate::language::{Text, fault, msg};

/// About a day of a Myo's samples.
pub const MAX_TABLE_BYTES: u64 = 512 << 20;
const MAX_DOCUMENT_BYTES: u64 = 4 << 20;
/// Enough of a file to tell text from anything else before the rest is read.
const HEAD_BYTES: u64 = 512;
const DETECTED_BYTES: usize = 1 << 16;

/// Reads a small text file in any usual encoding. Every kind of line end becomes `\n`.
pub fn read_text(path: &Path) -> Result<String> {
    read_text_up_to(path, MAX_DOCUMENT_BYTES)
}

pub fn read_text_up_to(path: &Path, max_bytes: u64) -> Result<String> {
    decode_text(path, read_bytes(path, max_bytes, check_text)?)
}

/// Reads a whole file. `check` sees its first bytes, so a large file of the wrong kind is refused at once.
pub fn read_bytes(path: &Path, max_bytes: u64, check: impl FnOnce(&[u8]) -> Result<()>) -> Result<Vec<u8>> {
    let failed = |error| Error::io(FileAction::Read, path, &error);
    let too_large = || fault!("files-too-large", megabytes = max_bytes >> 20).in_file(path);
    let file = File::open(path).map_err(failed)?;
    let size = file.metadata().map_err(failed)?.len();
    let mut bytes = Vec::new();
    (&file).take(HEAD_BYTES).read_to_end(&mut bytes).map_err(failed)?;
    check(&bytes).map_err(|error| error.in_file(path))?;
    if size > max_bytes {
        return Err(too_large());
    }
    reserve(&mut bytes, size as usize).map_err(|error| error.in_file(path))?;
    // A pipe has no size to check beforehand.
    file.take(max_bytes).read_to_end(&mut bytes).map_err(failed)?;
    if bytes.len() as u64 > max_bytes {
        return Err(too_large());
    }
    Ok(bytes)
}

fn check_text(first_bytes: &[u8]) -> Result<()> {
    // Any code page will do to find a zero, and a byte-order mark overrides it.
    if !encoding_rs::WINDOWS_1252.decode(first_bytes).0.contains('\0') {
        return Ok(());
    }
    let is_workbook = first_bytes.starts_with(b"PK") || first_bytes.starts_with(&[0xD0, 0xCF]);
    Err(if is_workbook { fault!("files-workbook") } else { fault!("files-not-text") })
}

pub fn decode_text(path: &Path, bytes: Vec<u8>) -> Result<String> {
    let bytes = match String::from_utf8(bytes) {
        Ok(text) => return Ok(normalise(text)),
        Err(error) => error.into_bytes(),
    };
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // The detector is slow, so it sees the text only up to a little past the first byte that is not ASCII.
    let seen = bytes.len().min(Encoding::ascii_valid_up_to(&bytes) + DETECTED_BYTES);
    detector.feed(&bytes[..seen], seen == bytes.len());
    // A spreadsheet saves in the code page of its computer's country, and a few names are too little to guess from.
    let country =
        sys_locale::get_locale().and_then(|locale| Some(locale.rsplit_once('-')?.1.to_ascii_lowercase()));
    let country = country.filter(|code| code.bytes().all(|letter| letter.is_ascii_lowercase()));
    let encoding = detector.guess(country.as_deref().map(str::as_bytes), Utf8Detection::Allow);
    let mut decoded =
        DecodeReaderBytesBuilder::new().encoding(Some(encoding)).bom_override(true).build(&bytes[..]);
    let mut text = String::new();
    text.try_reserve_exact(bytes.len() + DETECTED_BYTES)
        .map_err(|_| Error::no_memory(bytes.len()).in_file(path))?;
    decoded.read_to_string(&mut text).map_err(|error| Error::io(FileAction::Read, path, &error))?;
    drop(decoded);
    drop(bytes);
    Ok(normalise(text))
}

/// Refuses a value in which letters were lost, as by damage or an earlier conversion.
pub fn check_legible(value: &str) -> Result<()> {
    if value.contains(char::REPLACEMENT_CHARACTER) {
        return Err(fault!("files-illegible", text = quoted(value)));
    }
    Ok(())
}

/// Whether a text that a user typed is neither empty, too long nor illegible.
pub fn is_usable_text(text: &str, max_chars: usize) -> bool {
    (1..=max_chars).contains(&text.chars().count()) && !text.contains(char::REPLACEMENT_CHARACTER)
}

/// Quotes a user's text for a message, shortened and without control characters.
pub fn quoted(text: &str) -> Text {
    const MAX_CHARS: usize = 60;
    let shown: String = text.chars().take(MAX_CHARS).map(|c| if c.is_control() { ' ' } else { c }).collect();
    msg!("files-quoted", text = shown + if text.chars().nth(MAX_CHARS).is_some() { "…" } else { "" })
}

/// The last part of a path, which is empty if there is none.
pub fn file_name(path: &Path) -> Cow<'_, str> {
    path.file_name().unwrap_or_default().to_string_lossy()
}

/// Whether the path ends in one of these extensions, in any letter case.
pub fn has_extension(path: &Path, known: &[&str]) -> bool {
    path.extension().is_some_and(|own| known.iter().any(|known| own.eq_ignore_ascii_case(known)))
}

/// Removes byte-order marks, and makes every line end a `\n`.
fn normalise(mut text: String) -> String {
    let marks = text.len() - text.trim_start_matches('\u{feff}').len();
    text.drain(..marks);
    // DOS ends a file with Ctrl-Z.
    text.truncate(text.trim_end_matches('\x1a').len());
    if !text.contains('\r') {
        return text;
    } else if !text.contains('\n') {
        return text.replace('\r', "\n");
    }
    text.retain(|letter| letter != '\r');
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(bytes: &[u8]) -> Result<String> {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, bytes).unwrap();
        read_text_up_to(file.path(), 1 << 20)
    }

    #[test]
    fn every_notepad_encoding_gives_the_same_text() {
        let marked = "\u{feff}name = é\r\nb\r\n";
        let little: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [marked.as_bytes(), &little, &big, b"name = \xe9\r\nb\r\n", "name = é\rb\r".as_bytes()]
        {
            assert_eq!(read(bytes).unwrap(), "name = é\nb\n");
        }
    }

    #[test]
    fn what_is_not_text_is_refused_by_name() {
        assert!(read(b"PK\x03\x04\x14\0\0\0").unwrap_err().cause.contains("workbook"));
        assert!(read(&vec![b'1'; 2 << 20]).unwrap_err().cause.contains("limit of 1 MB"));
        assert!(check_legible(&read(b"\xef\xbb\xbfcaf\xe9").unwrap()).unwrap_err().remedy.contains("UTF-8"));
    }
}
