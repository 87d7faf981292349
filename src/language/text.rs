//! Text as a value, which takes a language only when it is shown.

use std::fmt;
use std::path::{Path, PathBuf};

use fluent_bundle::{FluentArgs, FluentValue};

use super::{Message, msg, tr};

/// What an error, a warning or a part of one says. `Display` puts it into the current language.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Text {
    /// The same in every language, such as a user's own words or another library's message.
    Verbatim(String),
    /// A message with its arguments. With `is_remedy`, it stands for the message's attribute `.remedy`.
    Message {
        message: Message,
        is_remedy: bool,
        arguments: Vec<(&'static str, Text)>,
    },
    /// The bits of an `f64`. A number chooses the plural, and takes the language's decimal mark.
    Number(u64),
    /// A number that is already rounded, and takes only the decimal mark.
    Digits(String),
    Date(jiff::civil::Date),
    /// A name that files hold in English: see [`super::stored`].
    Stored(String),
    Joined(Vec<Text>, &'static str),
    Offer(Offer),
    Error(Box<crate::error::Error>),
    /// What is said about a file, and perhaps about a position in it, such as "line 7".
    InFile {
        path: PathBuf,
        position: Option<Box<Text>>,
        text: Box<Text>,
    },
}

/// A command's option with a value, which a message suggests. A screen shows it as a button.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Offer {
    pub option: &'static str,
    pub value: String,
}

impl Text {
    pub fn offer(option: &'static str, value: impl ToString) -> Self {
        Self::Offer(Offer { option, value: value.to_string() })
    }

    pub fn joined(parts: impl IntoIterator<Item = impl Into<Self>>, separator: &'static str) -> Self {
        Self::Joined(parts.into_iter().map(Into::into).collect(), separator)
    }

    /// A list as in a sentence: "flexion, radial and ulnar".
    pub fn list(parts: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        let mut parts = Vec::from_iter(parts.into_iter().map(Into::into));
        match parts.pop() {
            Some(last) if !parts.is_empty() => {
                msg!("list-and", others = Self::joined(parts, ", "), last = last)
            }
            only => only.unwrap_or_else(|| "".into()),
        }
    }

    pub fn enclosed(self, before: &str, after: &str) -> Self {
        Self::joined([before.into(), self, after.into()], "")
    }

    pub fn in_file(self, path: &Path) -> Self {
        Self::InFile { path: path.into(), position: None, text: self.into() }
    }

    pub fn at(self, path: &Path, position: Self) -> Self {
        Self::InFile { path: path.into(), position: Some(position.into()), text: self.into() }
    }

    /// For a screen that already shows `shown`, which is the file or a folder that holds it.
    pub fn without_path(self, shown: &Path) -> Self {
        let Self::InFile { path, position, text } = self else { return self };
        match (path.strip_prefix(shown), position) {
            (Ok(_), None) if path == shown => *text,
            (Ok(_), Some(position)) if path == shown => msg!("files-about", subject = position, text = text),
            (Ok(name), position) => {
                msg!("files-in-folder", text = Self::InFile { path: name.into(), position, text })
            }
            (Err(_), position) => Self::InFile { path, position, text },
        }
    }

    /// The options that it suggests, in the order of its arguments.
    pub fn offers(&self) -> Vec<&Offer> {
        match self {
            Self::Offer(offer) => vec![offer],
            Self::Message { arguments, .. } => arguments.iter().flat_map(|(_, text)| text.offers()).collect(),
            Self::Joined(parts, _) => parts.iter().flat_map(Self::offers).collect(),
            Self::InFile { text, .. } => text.offers(),
            _ => Vec::new(),
        }
    }

    fn fluent_value(&self) -> FluentValue<'_> {
        match self {
            Self::Number(bits) => f64::from_bits(*bits).into(),
            Self::Verbatim(text) => text.into(),
            other => other.to_string().into(),
        }
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&match self {
            Self::Verbatim(text) => text.clone(),
            Self::Message { message, is_remedy, arguments } => {
                let values = arguments.iter().map(|(name, text)| (*name, text.fluent_value()));
                message.format(is_remedy.then_some("remedy"), &FluentArgs::from_iter(values))
            }
            Self::Number(bits) => super::decimal(&f64::from_bits(*bits).to_string()),
            Self::Digits(digits) => super::decimal(digits),
            Self::Error(error) => error.to_string(),
            Self::Date(date) => super::date(*date),
            Self::Stored(english) => super::stored(english).to_owned(),
            Self::Joined(parts, separator) => {
                Vec::from_iter(parts.iter().map(Self::to_string)).join(separator)
            }
            // A pattern of file names has braces, which a shell would expand.
            Self::Offer(Offer { option, value }) if value.contains('{') => format!("{option} \"{value}\""),
            Self::Offer(Offer { option, value }) => format!("{option} {value}"),
            Self::InFile { path, position, text } => {
                let position = position.as_ref().map_or(String::new(), |position| format!(", {position}"));
                tr!("files-about", subject = format!("{}{position}", path.display()), text = text)
            }
        })
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:?}", self.to_string())
    }
}

/// So that a parser of the command line can give one as its error.
impl std::error::Error for Text {}

/// Commands write JSON in English.
impl serde::Serialize for Text {
    fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(&super::Language::English.speak(|| self.to_string()))
    }
}

/// Only tests may look into the words.
#[cfg(test)]
impl Text {
    pub fn contains(&self, words: &str) -> bool {
        self.to_string().contains(words)
    }

    pub fn starts_with(&self, words: &str) -> bool {
        self.to_string().starts_with(words)
    }
}

#[cfg(test)]
impl<T: AsRef<str>> PartialEq<T> for Text {
    fn eq(&self, words: &T) -> bool {
        self.to_string().as_str() == words.as_ref()
    }
}

/// A value that has words, and so can fill a gap in a message.
pub trait InWords {
    fn to_text(&self) -> Text;

    /// In the current language, for showing.
    fn in_words(&self) -> String {
        self.to_text().to_string()
    }
}

macro_rules! arguments {
    ($($($kind:ty),+ => |$value:ident| $text:expr;)*) => {$($(
        impl InWords for $kind {
            fn to_text(&self) -> Text {
                let $value = self;
                $text
            }
        }
    )+)*};
}

arguments! {
    u8, u16, u32, u64, usize, i32, i64 => |number| (*number as f64).to_text();
    f64 => |number| Text::Number(number.to_bits());
    str, String => |text| Text::Verbatim(text.to_string());
    Path, PathBuf => |path| Text::Verbatim(path.display().to_string());
    jiff::civil::Date => |date| Text::Date(*date);
    Message => |message| message.with(Vec::new());
    Text, Box<Text> => |text| Text::clone(text);
    // A message chooses between `[yes]` and `*[no]` by it.
    bool => |is_so| if *is_so { "yes" } else { "no" }.to_text();
}

impl<T: InWords + ?Sized> InWords for &T {
    fn to_text(&self) -> Text {
        (**self).to_text()
    }
}

impl<T: InWords + ?Sized> From<&T> for Text {
    fn from(value: &T) -> Self {
        value.to_text()
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        Self::Verbatim(text)
    }
}

impl From<Message> for Text {
    fn from(message: Message) -> Self {
        message.to_text()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::Error;
    use crate::language::Language;

    #[test]
    fn an_error_takes_the_language_in_which_it_is_shown() {
        let made_in_english = Error::no_memory(1 << 20).at_line(Path::new("a.csv"), 7);
        assert!(made_in_english.cause.starts_with("a.csv, line 7: "));
        let in_french = Language::French.speak(|| made_in_english.to_string());
        assert!(
            in_french.starts_with("a.csv, ligne 7\u{a0}: ") && in_french.contains("mémoire"),
            "{in_french}"
        );
    }

    #[test]
    fn a_path_that_the_screen_shows_is_left_out() {
        let warning = Text::from("odd").at(Path::new("day/a.csv"), msg!("files-line", number = 7));
        let shown =
            ["day/a.csv", "day", "other"].map(|path| warning.clone().without_path(path.as_ref()).to_string());
        assert_eq!(shown, ["line 7: odd", "in a.csv, line 7: odd", "day/a.csv, line 7: odd"]);
    }
}
