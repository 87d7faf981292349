//! Asking for a message by its key.

use std::fmt;

use fluent_bundle::FluentArgs;

use super::catalogue::Catalogue;
use super::{Language, Text};
use crate::error::Error;

/// A message that is not yet in any language. `msg!("key")` is a [`Message`], and `msg!("key", name = value)` a [`Text`].
macro_rules! msg {
    ($key:literal) => {
        $crate::language::Message::with_key($key)
    };
    ($key:literal, $($name:ident = $value:expr),+ $(,)?) => {
        $crate::language::Message::with_key($key)
            .with(vec![$((stringify!($name), $crate::language::InWords::to_text(&$value))),+])
    };
}

/// A message in the current language. `tr!("key")` is a `&'static str`, and `tr!("key", name = value)` a `String`.
macro_rules! tr {
    ($key:literal) => {
        $crate::language::Message::with_key($key).text()
    };
    ($key:literal, $($name:ident = $value:expr),+ $(,)?) => {
        $crate::language::Message::with_key($key)
            .with(vec![$((stringify!($name), $crate::language::InWords::to_text(&$value))),+])
            .to_string()
    };
}

/// An error. The message is its cause, and the attribute `.remedy` its remedy.
macro_rules! fault {
    ($key:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::language::Message::with_key($key)
            .fault(vec![$((stringify!($name), $crate::language::InWords::to_text(&$value))),*])
    };
}

pub(crate) use {fault, msg, tr};

/// Keys that begin so are for names that files hold in English.
const STORED_PREFIX: &str = "stored-";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Message(&'static str);

type Arguments = Vec<(&'static str, Text)>;

impl Message {
    /// For the macros alone, since the test of the words finds keys by those.
    pub const fn with_key(key: &'static str) -> Self {
        Self(key)
    }

    pub fn text(self) -> &'static str {
        self.text_in(Language::current())
    }

    /// For what is stored, exported or matched, which must not vary with the language.
    pub fn english(self) -> &'static str {
        self.text_in(Language::English)
    }

    fn text_in(self, language: Language) -> &'static str {
        let of = |language| Catalogue::of(language).plain.get(self.0).map(String::as_str);
        of(language).or_else(|| of(Language::English)).unwrap_or(self.0)
    }

    pub fn with(self, arguments: Arguments) -> Text {
        Text::Message { message: self, is_remedy: false, arguments }
    }

    pub fn fault(self, arguments: Arguments) -> Error {
        Error::new(self.with(arguments.clone()), Text::Message { message: self, is_remedy: true, arguments })
    }

    pub(super) fn format(self, attribute: Option<&str>, arguments: &FluentArgs) -> String {
        let of = |language| Catalogue::of(language).format(self.0, attribute, Some(arguments));
        of(Language::current()).or_else(|| of(Language::English)).unwrap_or_else(|| self.0.to_owned())
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.text())
    }
}

impl AsRef<str> for Message {
    fn as_ref(&self) -> &str {
        self.text()
    }
}

/// A name from a file, such as a shipped programme's, in the current language. A user's own stays as it is.
pub fn stored(english: &str) -> &str {
    if Language::current() == Language::English {
        return english;
    }
    let mut known =
        Catalogue::of(Language::English).plain.iter().filter(|(key, _)| key.starts_with(STORED_PREFIX));
    known.find(|(_, text)| *text == english).map_or(english, |(key, _)| Message(key).text())
}

/// As [`stored`], for a name that may have been numbered, such as "Ten-day study (11+)".
pub fn stored_with_number(english: &str) -> String {
    let name = english.trim_end_matches(|letter: char| !letter.is_alphabetic());
    stored(name).to_owned() + &english[name.len()..]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plurals_follow_each_languages_rules() {
        let seconds = |language: Language, counts: &[f64]| -> Vec<String> {
            language.speak(|| counts.iter().map(|count| tr!("duration-seconds", count = count)).collect())
        };
        assert_eq!(seconds(Language::English, &[0.0, 1.0, 1.5]), ["0 seconds", "1 second", "1.5 seconds"]);
        assert_eq!(seconds(Language::French, &[0.0, 1.5, 2.0]), ["0 seconde", "1,5 seconde", "2 secondes"]);
        assert_eq!(
            seconds(Language::Russian, &[21.0, 3.0, 11.0, 1.5]),
            ["21 секунда", "3 секунды", "11 секунд", "1,5 секунды"]
        );
    }

    #[test]
    fn a_shipped_name_is_translated_and_a_users_own_is_not() {
        let names =
            Language::Spanish.speak(|| [stored("Gentle rehabilitation"), stored("Back"), stored("Ward 3")]);
        assert_eq!(names, ["Rehabilitación suave", "Back", "Ward 3"]);
    }

    #[test]
    fn an_argument_stays_text() {
        assert_eq!(tr!("list-and", others = "{ $last }", last = "-x"), "{ $last } and -x");
    }
}
