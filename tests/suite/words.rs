//! Holds the Fluent files in `assets/words/` to the code, and to each other.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

use crate::study::files_under;
use crate::support::repo_file;

const TRANSLATIONS: [&str; 4] = ["es", "de", "fr", "ru"];

/// What a message needs from the code, and what it gives.
#[derive(Clone, Debug, Default)]
struct Shape {
    arguments: BTreeSet<String>,
    has_remedy: bool,
    /// Without its gaps.
    text: String,
}

type Messages = BTreeMap<String, Shape>;

fn add_pattern(pattern: &Pattern<&str>, shape: &mut Shape) {
    for element in &pattern.elements {
        let gap = match element {
            PatternElement::TextElement { value } => {
                shape.text += value;
                continue;
            }
            PatternElement::Placeable { expression: Expression::Inline(gap) } => gap,
            PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                variants.iter().for_each(|variant| add_pattern(&variant.value, shape));
                selector
            }
        };
        match gap {
            InlineExpression::VariableReference { id } => _ = shape.arguments.insert(id.name.to_owned()),
            InlineExpression::StringLiteral { .. } => {}
            other => panic!("a gap holds an argument or a literal, and not {other:?}"),
        }
    }
}

fn parse(text: &str, messages: &mut Messages) {
    let resource = fluent_syntax::parser::parse(text).unwrap_or_else(|(_, errors)| {
        panic!("{} at {:?}", errors[0], errors[0].slice.clone().map(|range| &text[range]))
    });
    for entry in resource.body {
        let Entry::Message(message) = entry else { continue };
        let mut shape = Shape { has_remedy: !message.attributes.is_empty(), ..Shape::default() };
        add_pattern(message.value.as_ref().expect("a message has a value"), &mut shape);
        for attribute in &message.attributes {
            assert_eq!(attribute.id.name, "remedy");
            add_pattern(&attribute.value, &mut shape);
        }
        assert!(
            messages.insert(message.id.name.to_owned(), shape).is_none(),
            "{} stands twice",
            message.id.name
        );
    }
}

fn messages_of(code: &str) -> Messages {
    let mut messages = Messages::new();
    for path in files_under(repo_file(&format!("assets/words/{code}")).as_ref()) {
        parse(&std::fs::read_to_string(path).unwrap(), &mut messages);
    }
    messages
}

/// What each message that reads `english` says in another language, and `english` itself, for a name or a code.
#[cfg(all(target_os = "linux", feature = "gui"))]
pub fn translations_of(english: &str, code: &str) -> Vec<String> {
    let theirs = messages_of(code);
    let alike = messages_of("en").into_iter().filter(|(_, shape)| shape.text == english);
    alike.map(|(key, _)| theirs[&key].text.clone()).chain([english.to_owned()]).collect()
}

/// The text of each file in `folder`, without comments and unit tests.
fn texts_under(folder: &str) -> Vec<(PathBuf, String)> {
    let without_tests = |path: &Path| {
        let text = std::fs::read_to_string(path).unwrap().replace('\r', "");
        let lines = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
        lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
    };
    let files = files_under(repo_file(folder).as_ref());
    let read =
        files.into_iter().filter(|path| path.extension().is_some_and(|end| end == "rs" || end == "toml"));
    read.map(|path| (path.clone(), without_tests(&path))).collect()
}

/// One use of `tr!`, `msg!` or `fault!`.
struct Call {
    name: &'static str,
    key: String,
    arguments: BTreeSet<String>,
}

/// The names before `=` at the top level of a call, given the text after its key.
fn argument_names(text: &str) -> BTreeSet<String> {
    let (mut names, mut depth, mut is_in_string) = (BTreeSet::new(), 0, false);
    let mut letters = text.char_indices();
    while let Some((at, letter)) = letters.next() {
        match (is_in_string, letter) {
            (true, '\\') => _ = letters.next(),
            (_, '"') => is_in_string ^= true,
            (false, '(' | '[' | '{') => depth += 1,
            (false, ')') if depth == 0 => break,
            (false, ')' | ']' | '}') => depth -= 1,
            (false, ',') if depth == 0 => {
                let rest = text[at + 1..].trim_start();
                let (name, after) =
                    rest.split_at(rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap());
                names.extend(after.trim_start().starts_with("= ").then(|| name.to_owned()));
                names.extend(after.starts_with(" =\n").then(|| name.to_owned()));
            }
            _ => {}
        }
    }
    names
}

fn calls_in(code: &str) -> Vec<Call> {
    let mut calls = Vec::new();
    for name in ["tr!(", "msg!(", "fault!("] {
        for (at, _) in
            code.match_indices(name).filter(|&(at, _)| !code[..at].ends_with(char::is_alphanumeric))
        {
            let quoted = code[at + name.len()..].trim_start().strip_prefix('"').expect("a key is a literal");
            let (key, rest) = quoted.split_once('"').unwrap();
            calls.push(Call { name, key: key.to_owned(), arguments: argument_names(rest) });
        }
    }
    calls
}

/// `sources` are the code and the shipped files. `translations` are by their codes.
fn mistakes(sources: &[String], english: &Messages, translations: &[(&str, Messages)]) -> Vec<String> {
    let calls: Vec<Call> = sources.iter().flat_map(|code| calls_in(code)).collect();
    let mut found = Vec::new();
    for Call { name, key, arguments } in &calls {
        let Some(shape) = english.get(key) else {
            found.push(format!("{key} is missing in en"));
            continue;
        };
        // A translation may choose a plural or a case by an argument that English has no use for.
        let all = translations.iter().filter_map(|(_, messages)| messages.get(key)).chain([shape]);
        let needed: BTreeSet<String> = all.flat_map(|shape| shape.arguments.clone()).collect();
        if *arguments != needed || shape.has_remedy != (*name == "fault!(") {
            found.push(format!("{key} is called by {name}{arguments:?}), and needs {needed:?}"));
        }
    }
    let called: BTreeSet<&String> = calls.iter().map(|call| &call.key).collect();
    for (key, shape) in english {
        let is_shipped = || sources.iter().any(|text| text.contains(&format!("\"{}\"", shape.text)));
        if !(called.contains(key) || (key.starts_with("stored-") && is_shipped())) {
            found.push(format!("{key} is unused"));
        }
    }
    for (code, messages) in translations {
        found.extend(
            messages
                .keys()
                .filter(|key| !english.contains_key(*key))
                .map(|key| format!("{key} is only in {code}")),
        );
        for (key, shape) in english {
            match messages.get(key) {
                None => found.push(format!("{key} is missing in {code}")),
                Some(theirs)
                    if theirs.has_remedy != shape.has_remedy
                        || !theirs.arguments.is_superset(&shape.arguments) =>
                {
                    found.push(format!("{key} leaves something out in {code}"));
                }
                Some(_) => {}
            }
        }
    }
    found
}

#[test]
fn no_message_is_missing_unused_or_given_other_arguments_than_it_needs() {
    let sources =
        ["src", "crates", "programmes", "levels"].into_iter().flat_map(texts_under).map(|(_, text)| text);
    let translations = TRANSLATIONS.map(|code| (code, messages_of(code)));
    let found = mistakes(&sources.collect::<Vec<_>>(), &messages_of("en"), &translations);
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn each_kind_of_mistake_is_found() {
    let [mut english, mut spanish] = [Messages::new(), Messages::new()];
    parse("a = { $n } x\nb = y\nc = z\nd = { $n }\n", &mut english);
    parse("a = x\nb = y\nd = { $n }\nstray = w\n", &mut spanish);
    let code = r#"tr!("a", n = f(1, k = 2)); msg!("c"); tr!("d", m = ")"); tr!("e")"#;
    assert_eq!(
        mistakes(&[code.to_owned()], &english, &[("es", spanish)]),
        [
            r#"d is called by tr!({"m"}), and needs {"n"}"#,
            "e is missing in en",
            "b is unused",
            "stray is only in es",
            "a leaves something out in es",
            "c is missing in es",
        ]
    );
}

#[test]
fn every_shipped_programme_and_level_has_its_name_translated() {
    let english = messages_of("en");
    let known = Vec::from_iter(
        english.iter().filter(|(key, _)| key.starts_with("stored-")).map(|(_, shape)| &shape.text),
    );
    for (path, text) in ["programmes", "levels"].into_iter().flat_map(texts_under) {
        let file: toml::Table = text.parse().unwrap();
        for name in ["name", "description"].iter().filter_map(|key| file.get(*key)?.as_str()) {
            assert!(known.contains(&&name.to_owned()), "{}: {name}", path.display());
        }
    }
}
