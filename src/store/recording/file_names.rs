//! Reading the class of a recording from its file name.

use crate::store::prelude::*;

const MAX_PARTS: usize = 32;

/// A file's name with `{class}` in it, such as `S1_C{class}_R{repetition}.csv`. `*` and `{other}` match anything.
#[derive(Clone, Debug, PartialEq)]
pub struct NamePattern {
    text: String,
    parts: Vec<Part>,
}

#[derive(Clone, Debug, PartialEq)]
enum Part {
    Literal(String),
    Class,
    /// Digits only, so that a class's name may hold the letter that follows it.
    Repetition,
    Anything,
}

/// What a file's name says. It sorts in the order in which the files were recorded.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct NamedClass {
    pub day: i64,
    pub repetition: i64,
    pub class: Class,
    pub is_libemg: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Number(i64),
    /// Rest is recorded first.
    #[default]
    Rest,
    Name(String),
}

impl FromStr for NamePattern {
    type Err = Text;

    fn from_str(text: &str) -> Result<Self, Text> {
        let (mut parts, mut rest) = (Vec::new(), text.trim());
        while !rest.is_empty() {
            let (part, length) = if rest.starts_with('*') {
                (Part::Anything, 1)
            } else if rest.starts_with('{') {
                let length = rest.find('}').ok_or_else(|| msg!("reader-pattern-unclosed"))? + 1;
                match rest[..length].to_lowercase().as_str() {
                    "{class}" => (Part::Class, length),
                    "{repetition}" => (Part::Repetition, length),
                    _ => (Part::Anything, length),
                }
            } else {
                let length = rest.find(['{', '*']).unwrap_or(rest.len());
                (Part::Literal(rest[..length].to_owned()), length)
            };
            parts.push(part);
            rest = &rest[length..];
        }
        let classes = parts.iter().filter(|part| **part == Part::Class).count();
        if classes != 1 || parts.len() > MAX_PARTS || text.contains('/') {
            return Err(msg!("reader-expected-pattern").into());
        }
        Ok(Self { text: text.trim().to_owned(), parts })
    }
}

impl fmt::Display for NamePattern {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl NamePattern {
    /// Matches a file's name. The pattern may leave out the extension.
    pub fn read(&self, path: &Path) -> Option<NamedClass> {
        let has_ending = matches!(self.parts.last(), Some(Part::Literal(end)) if end.contains('.'));
        let name = if has_ending { path.file_name() } else { path.file_stem() }?.to_string_lossy();
        let mut found = NamedClass::default();
        matches(&self.parts, &name, &mut found, &mut HashSet::new()).then_some(found)
    }
}

/// Matches lazily, with backtracking. `failed` remembers dead ends, which keeps the time polynomial.
fn matches(parts: &[Part], name: &str, found: &mut NamedClass, failed: &mut HashSet<(usize, usize)>) -> bool {
    let Some((part, later)) = parts.split_first() else { return name.is_empty() };
    if !failed.insert((parts.len(), name.len())) {
        return false;
    }
    (0..=name.len()).filter_map(|length| name.split_at_checked(length)).any(|(taken, rest)| {
        let fits = match part {
            Part::Literal(text) => taken.eq_ignore_ascii_case(text),
            Part::Class => !taken.trim().is_empty(),
            Part::Repetition => taken.parse::<u32>().is_ok(),
            Part::Anything => true,
        };
        if !fits || !matches(later, rest, found, failed) {
            return false;
        }
        match (part, taken.parse::<u32>()) {
            (Part::Repetition, Ok(number)) => found.repetition = number.into(),
            (Part::Class, Ok(number)) => found.class = Class::Number(number.into()),
            (Part::Class, _) if !taken.eq_ignore_ascii_case("rest") => {
                found.class = Class::Name(taken.trim().to_owned())
            }
            _ => {}
        }
        true
    })
}

pub fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// `d1m10t2` gives the pattern `d#m#t#` and the numbers 1, 10 and 2.
pub fn words_and_numbers(stem: &str) -> (String, Vec<i64>) {
    let (mut pattern, mut numbers) = (String::new(), Vec::new());
    for run in stem.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
        let run = String::from_utf8_lossy(run);
        let number = run.parse::<u32>().ok();
        pattern.push_str(if number.is_some() { "#" } else { &run });
        numbers.extend(number.map(i64::from));
    }
    (pattern, numbers)
}

impl NamedClass {
    /// Recognises the names that LibEMG and the long-term data set give their files.
    pub fn known(path: &Path) -> Option<Self> {
        let (pattern, numbers) = words_and_numbers(&stem(path));
        let named = |day, repetition, class, is_libemg| {
            Some(Self { day, repetition, class: Class::Number(class), is_libemg })
        };
        match (pattern.trim_end_matches("_emg"), &numbers[..]) {
            ("d#m#t#", &[day, class, repetition]) => named(day, repetition, class, false),
            ("c_#_r_#", &[class, repetition]) => named(0, repetition, class, true),
            ("r_#_c_#", &[repetition, class]) => named(0, repetition, class, true),
            _ => None,
        }
    }
}

/// Suggests a pattern for all of `names`, with the class at the likeliest part in which they differ.
pub fn likely_pattern(names: &[String]) -> String {
    let kind = |letter: &char| (letter.is_ascii_digit(), letter.is_alphanumeric());
    let runs_of = |name: &String| {
        let letters: Vec<char> = name.chars().collect();
        letters.chunk_by(|a, b| kind(a) == kind(b)).map(String::from_iter).collect::<Vec<_>>()
    };
    let all: Vec<Vec<String>> = names.iter().map(runs_of).collect();
    let Some(first) = all.first().filter(|first| all.iter().all(|runs| runs.len() == first.len())) else {
        return "{class}".into();
    };
    let varies = |&position: &usize| all.iter().any(|runs| runs[position] != first[position]);
    let varying = Vec::from_iter((0..first.len()).filter(varies));
    let follows = |position: usize, words: &[&str]| {
        let before = first[..position].iter().rev().find(|run| run.contains(char::is_alphabetic));
        before.is_some_and(|word| words.contains(&word.to_lowercase().as_str()))
    };
    let is_repetition = |position| {
        follows(position, &["r", "rep", "repetition", "t", "trial"])
            && all.iter().all(|runs| runs[position].parse::<u32>().is_ok())
    };
    let marked =
        varying.iter().find(|&&position| follows(position, &["c", "class", "g", "gesture", "m", "label"]));
    let Some(&class) = marked.or(varying.iter().find(|&&position| !is_repetition(position))) else {
        return "{class}".into();
    };
    let part = |(position, run): (usize, &String)| match varying.contains(&position) {
        _ if position == class => "{class}".to_owned(),
        true if is_repetition(position) => "{repetition}".to_owned(),
        // Other characters could mean something to a shell, so they become a wildcard.
        false if run.chars().all(|letter| letter.is_alphanumeric() || "._- ".contains(letter)) => run.clone(),
        _ => "{any}".to_owned(),
    };
    first.iter().enumerate().map(part).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(pattern: &str, name: &str) -> Option<(Class, i64)> {
        let named = pattern.parse::<NamePattern>().unwrap().read(name.as_ref())?;
        Some((named.class, named.repetition))
    }

    #[test]
    fn a_pattern_finds_the_class_and_the_repetition() {
        let numbered = read("S{subject}_C{class}_R{repetition}.csv", "s12_c03_r10.CSV");
        assert_eq!(numbered, Some((Class::Number(3), 10)));
        assert_eq!(read("{class}_{repetition}", "key_grip_2.txt"), Some((Class::Name("key_grip".into()), 2)));
        assert_eq!(read("*-{class}.csv", "Ünal-Rest.csv"), Some((Class::Rest, 0)));
        assert_eq!(read("{class}_gesture.csv", "notes.csv"), None);
        assert_eq!(read(&format!("{}{{class}}b", "*a".repeat(15)), &"a".repeat(250)), None);
        let unusable = ["C1.csv", "{class}{class}", "{class"];
        assert!(unusable.iter().all(|text| text.parse::<NamePattern>().is_err()));
    }

    #[test]
    fn the_pattern_that_is_suggested_marks_where_the_names_differ() {
        let suggested =
            |names: &[&str]| likely_pattern(&Vec::from_iter(names.iter().map(|&name| name.to_owned())));
        assert_eq!(suggested(&["S1_C1_R1.csv", "S2_C2_R2.csv"]), "S{any}_C{class}_R{repetition}.csv");
        assert_eq!(suggested(&["fist_gesture.csv", "rest_gesture.csv"]), "{class}_gesture.csv");
        assert_eq!(suggested(&["key grip.csv", "rest.csv"]), "{class}");
    }
}
