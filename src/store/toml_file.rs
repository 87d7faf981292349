//! Reading and writing TOML files, with helpful errors since people edit them by hand.

use toml::de::{DeTable, DeValue};

use super::files::{create_private_dir, files_in, write_atomically};
use super::prelude::*;

/// The newest version of each format, unless it names its own.
pub const NEWEST_VERSION: i64 = 1;

pub fn read_toml<T: DeserializeOwned>(path: &Path) -> Result<T> {
    parse_toml(&read_text(path)?, path)
}

pub fn read_toml_or<T: DeserializeOwned>(path: &Path, if_missing: T) -> Result<T> {
    if path.exists() { read_toml(path) } else { Ok(if_missing) }
}

/// `path` only names the text in messages.
pub fn parse_toml<T: DeserializeOwned>(text: &str, path: &Path) -> Result<T> {
    parse_toml_with(text, path, NEWEST_VERSION, |table| T::deserialize(toml::de::Deserializer::from(table)))
}

/// As [`parse_toml`] for a format whose `newest` version is given, with `read` to turn the parsed table into a value.
pub fn parse_toml_with<T>(
    text: &str,
    path: &Path,
    newest: i64,
    read: impl FnOnce(toml::Spanned<DeTable>) -> Result<T, toml::de::Error>,
) -> Result<T> {
    let line_at = |offset: usize| 1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
    let mistake = |error: toml::de::Error| {
        let line = line_at(error.span().map_or(0, |span| span.start));
        let remedy = match error.message().starts_with("missing field") {
            true => msg!("files-toml-add-key"),
            false => remedy_for(text.lines().nth(line - 1).unwrap_or_default()),
        };
        Error::new(error.message().trim(), remedy).at_line(path, line)
    };
    let table = DeTable::parse(text).map_err(mistake)?;
    refuse_newer(table.get_ref(), path, newest)?;
    let mut values: Vec<_> = table.get_ref().values().collect();
    while let Some(value) = values.pop() {
        match value.get_ref() {
            DeValue::String(string) => {
                check_legible(string).map_err(|error| error.at_line(path, line_at(value.span().start)))?;
            }
            DeValue::Array(items) => values.extend(items.iter()),
            DeValue::Table(inner) => values.extend(inner.values()),
            _ => {}
        }
    }
    read(table).map_err(mistake)
}

pub fn refuse_newer(table: &DeTable, path: &Path, newest: i64) -> Result<()> {
    if let Some(DeValue::Integer(version)) = table.get("version").map(|value| value.get_ref())
        && i64::from_str_radix(version.as_str(), version.radix()).is_ok_and(|found| found > newest)
    {
        let cause = msg!("files-toml-newer", version = version.to_string(), newest = newest);
        return Err(Error::new(cause, msg!("files-install-newer")).in_file(path));
    }
    Ok(())
}

pub fn is_of_newer_version(path: &Path, newest: i64) -> bool {
    let text = read_text(path).unwrap_or_default();
    DeTable::parse(&text).is_ok_and(|table| refuse_newer(table.get_ref(), path, newest).is_err())
}

/// Most syntax errors come from word processors or from another country's notation.
fn remedy_for(line: &str) -> Message {
    let code = line.split('#').next().unwrap_or_default();
    let decimal_comma = |w: &[u8]| w[0].is_ascii_digit() && w[1] == b',' && w[2].is_ascii_digit();
    if code.contains(char::REPLACEMENT_CHARACTER) {
        msg!("files-toml-save-as-utf8")
    } else if code.contains(['“', '”', '‘', '’', '„']) {
        msg!("files-toml-straight-quotes")
    } else if code.contains('\u{a0}') {
        msg!("files-toml-no-break-space")
    } else if !code.contains(['[', '"']) && code.as_bytes().windows(3).any(decimal_comma) {
        msg!("files-toml-decimal-point")
    } else {
        msg!("files-toml-correct-line")
    }
}

/// Lists a folder's TOML files, including those to which Notepad has added `.txt`.
pub fn toml_files_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let is_toml = |path: &PathBuf| {
        let name = path.to_string_lossy().to_lowercase();
        name.ends_with(".toml") || (name.ends_with(".toml.txt") && !path.with_extension("").exists())
    };
    Ok(files_in(folder, None)?.into_iter().filter(is_toml).collect())
}

/// Saves `value` atomically as TOML, creating its folder.
pub fn write_toml(path: &Path, value: &impl serde::Serialize) -> Result<()> {
    write_text(path, &toml_text(path, value)?)
}

pub fn toml_text(path: &Path, value: &impl serde::Serialize) -> Result<String> {
    toml::to_string_pretty(value)
        .map_err(|error| fault!("value-cannot-be-saved", detail = error.to_string()).in_file(path))
}

/// Saves `text` atomically, creating its folder.
pub fn write_text(path: &Path, text: &str) -> Result<()> {
    path.parent().map_or(Ok(()), create_private_dir)?;
    write_atomically(path, text.as_bytes())
}

/// Accepts a date with or without quotes, since people who type one leave them out, as TOML allows.
pub fn date_with_or_without_quotes<'de, D: serde::Deserializer<'de>>(from: D) -> Result<Date, D::Error> {
    let text = match toml::Value::deserialize(from)? {
        toml::Value::String(text) => text,
        other => other.to_string(),
    };
    text.parse().map_err(|_| serde::de::Error::custom("write the date as 2026-03-14"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Debug, PartialEq, serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Example {
        name: String,
        speed: f64,
    }

    fn parse(text: &str) -> Result<Example> {
        parse_toml(text, Path::new("a.toml"))
    }

    #[test]
    fn mistakes_name_their_line() {
        let comma = parse("name = 'a'\nspeed = 0,5").unwrap_err();
        assert!(comma.cause.starts_with("a.toml, line 2") && comma.remedy.contains("decimal point"));
        assert!(parse("name = 'a'\n\nsped = 1").unwrap_err().cause.contains("line 3: unknown field `sped`"));
        assert!(parse("name = 'a'").unwrap_err().remedy.starts_with("add that key"));
    }

    #[test]
    fn a_newer_version_is_refused_before_its_fields() {
        assert!(parse("other = 1\nversion = 2").unwrap_err().cause.contains("format version 2"));
    }

    #[test]
    fn lost_letters_matter_in_a_value_but_not_in_a_comment() {
        assert_eq!(parse("# \u{fffd}\nname = 'a'\nspeed = 2"), Ok(Example { name: "a".into(), speed: 2.0 }));
        assert!(parse("speed = 2\nname = '\u{fffd}'").unwrap_err().cause.contains("line 2"));
    }
}
