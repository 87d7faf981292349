//! Which language is in use: one for the whole window, which a thread can set aside for a piece of work.

use std::cell::Cell;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub enum Language {
    #[serde(rename = "en")]
    #[value(name = "en")]
    English,
    #[serde(rename = "es")]
    #[value(name = "es")]
    Spanish,
    #[serde(rename = "de")]
    #[value(name = "de")]
    German,
    #[serde(rename = "fr")]
    #[value(name = "fr")]
    French,
    #[serde(rename = "ru")]
    #[value(name = "ru")]
    Russian,
}

/// Only the window changes it, so commands are always in English.
static OF_PROCESS: AtomicUsize = AtomicUsize::new(Language::English as usize);

thread_local! {
    static OF_THREAD: Cell<Option<Language>> = const { Cell::new(None) };
}

impl Language {
    pub const ALL: [Self; 5] = [Self::English, Self::Spanish, Self::German, Self::French, Self::Russian];

    pub fn code(self) -> &'static str {
        ["en", "es", "de", "fr", "ru"][self as usize]
    }

    /// In the language itself, so that its speakers can find it from any other.
    pub fn own_name(self) -> &'static str {
        ["English", "Español", "Deutsch", "Français", "Русский"][self as usize]
    }

    /// The first of the user's preferred languages that there are words for.
    pub fn of_system() -> Self {
        Self::first_of(sys_locale::get_locales())
    }

    fn first_of(locales: impl IntoIterator<Item = String>) -> Self {
        let known = |locale: String| {
            let code = locale.split(['-', '_', '.']).next().unwrap_or_default();
            // The C locale is a request for no translation.
            let code = if ["C", "POSIX"].contains(&code) { "en" } else { code };
            Self::ALL.into_iter().find(|language| language.code().eq_ignore_ascii_case(code))
        };
        locales.into_iter().find_map(known).unwrap_or(Self::English)
    }

    pub fn current() -> Self {
        OF_THREAD.get().unwrap_or_else(|| Self::ALL[OF_PROCESS.load(Relaxed)])
    }

    pub fn make_current(self) {
        OF_PROCESS.store(self as usize, Relaxed);
    }

    /// Does `work` in this language. Threads that it starts are not affected.
    pub fn speak<T>(self, work: impl FnOnce() -> T) -> T {
        struct Restore(Option<Language>);
        impl Drop for Restore {
            fn drop(&mut self) {
                OF_THREAD.set(self.0);
            }
        }
        let _restore = Restore(OF_THREAD.replace(Some(self)));
        work()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_known_locale_is_taken_and_english_stands_in_for_the_rest() {
        let first = |locales: &[&str]| Language::first_of(locales.iter().map(|&locale| locale.to_owned()));
        assert_eq!(first(&["es-MX"]), Language::Spanish);
        assert_eq!(first(&["gsw-CH", "de_CH.UTF-8", "fr"]), Language::German);
        assert_eq!([first(&["ja-JP"]), first(&[]), first(&["C", "ru"])], [Language::English; 3]);
    }

    #[test]
    fn a_language_lasts_for_its_piece_of_work() {
        let inside =
            Language::French.speak(|| (Language::Russian.speak(Language::current), Language::current()));
        assert_eq!((inside, Language::current()), ((Language::Russian, Language::French), Language::English));
    }
}
