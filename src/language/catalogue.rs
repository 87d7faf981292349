//! The Fluent files in `assets/words/`, compiled in and parsed when a language is first used.

use std::collections::HashMap;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_syntax::ast::Entry;

use super::Language;

/// `include_str!` and not a whole folder, so that a changed word causes a new build.
macro_rules! files_of {
    ($code:literal) => {
        files_of!($code: "common" "people" "visit" "tasks" "report" "tools" "recordings" "devices" "files")
    };
    ($code:literal: $($topic:literal)*) => {
        &[$(include_str!(concat!("../../assets/words/", $code, "/", $topic, ".ftl"))),*]
    };
}

/// In the order of [`Language::ALL`].
const FILES: [&[&str]; 5] =
    [files_of!("en"), files_of!("es"), files_of!("de"), files_of!("fr"), files_of!("ru")];

pub struct Catalogue {
    bundle: FluentBundle<FluentResource>,
    /// The messages that take no arguments, ready to be lent out in every frame.
    pub plain: HashMap<String, String>,
}

impl Catalogue {
    pub fn of(language: Language) -> &'static Self {
        static ALL: [OnceLock<Catalogue>; 5] = [const { OnceLock::new() }; 5];
        ALL[language as usize].get_or_init(|| Self::parse(language))
    }

    /// A test holds the files free of mistakes, so here whatever can be read is used.
    fn parse(language: Language) -> Self {
        let mut bundle = FluentBundle::new_concurrent(language.code().parse().into_iter().collect());
        // The marks that isolate right-to-left arguments would end up in files and terminals.
        bundle.set_use_isolating(false);
        let mut keys = Vec::new();
        for &file in FILES[language as usize] {
            let resource = FluentResource::try_new(file.to_owned()).unwrap_or_else(|(readable, _)| readable);
            for entry in resource.entries() {
                if let Entry::Message(message) = entry {
                    keys.push(message.id.name.to_owned());
                }
            }
            bundle.add_resource_overriding(resource);
        }
        let mut catalogue = Self { bundle, plain: HashMap::new() };
        let with_text = |key: String| Some((catalogue.format(&key, None, None)?, key));
        catalogue.plain = keys.into_iter().filter_map(with_text).map(|(text, key)| (key, text)).collect();
        catalogue.bundle.set_formatter(Some(|value, _| match value {
            FluentValue::Number(number) => Some(super::decimal(&number.as_string())),
            _ => None,
        }));
        catalogue
    }

    /// None if the message is missing, or needs an argument that it is not given.
    pub fn format(
        &self,
        key: &str,
        attribute: Option<&str>,
        arguments: Option<&FluentArgs>,
    ) -> Option<String> {
        let message = self.bundle.get_message(key)?;
        let pattern = match attribute {
            Some(name) => message.get_attribute(name)?.value(),
            None => message.value()?,
        };
        let mut mistakes = Vec::new();
        let text = self.bundle.format_pattern(pattern, arguments, &mut mistakes);
        mistakes.is_empty().then(|| text.into_owned())
    }
}
