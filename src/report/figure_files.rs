//! A report's figures as files of their own, each with its numbers, and all its tests as one table.

use super::export::{write_csv, write_file};
use super::prelude::*;

/// The list of figures. A later report reads it to learn which files it may replace.
const INDEX: &str = "figures.csv";
const INDEX_HEAD: [&str; 5] = ["figure", "part", "title", "marked", "caption"];
const TESTS: &str = "tests.csv";
const MAX_TITLE_CHARS: usize = 60;

/// A file name of ASCII letters and digits only, so that nothing that a user typed can escape the folder.
fn stem_of(title: &str) -> String {
    let words = title.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-").to_lowercase()
}

fn files_of(stem: &str) -> [String; 2] {
    ["svg", "csv"].map(|extension| format!("{stem}.{extension}"))
}

/// The files that an earlier report wrote into `folder`.
fn earlier_files(folder: &Path) -> Vec<String> {
    let Ok(mut index) = csv::Reader::from_path(folder.join(INDEX)) else { return Vec::new() };
    if !index.headers().is_ok_and(|head| *head == INDEX_HEAD[..]) {
        return Vec::new();
    }
    let stems = index.into_records().flatten().filter_map(|row| Some(row.get(0)?.to_owned()));
    let own =
        stems.filter(|stem| stem.starts_with(|first: char| first.is_ascii_digit()) && *stem == stem_of(stem));
    own.flat_map(|stem| files_of(&stem)).chain([TESTS, INDEX].map(String::from)).collect()
}

fn write_table(path: &Path, head: &[&str], rows: impl Iterator<Item = Vec<Value>>) -> Result<()> {
    let head = head.iter().map(|name| inert_cell(name).into_owned()).collect::<Vec<_>>();
    let rows = rows.map(|row| row.iter().map(cell_text).collect::<Vec<_>>());
    write_file(path, |out| write_csv(out, [head].into_iter().chain(rows)))
}

/// `gallery` is in English, and supplies the file names and tables. `drawn` is the same in the pictures'
/// language.
pub fn write(folder: &Path, gallery: &Gallery, (drawn, language): (&Gallery, Language)) -> Result<()> {
    // A session that ended while the two were made would put pictures under the wrong names.
    let is_alike = drawn.figures.len() == gallery.figures.len();
    let (drawn, language) = if is_alike { (drawn, language) } else { (gallery, Language::English) };
    let tag = |figure: &Figure| Language::English.speak(|| figure.tag.in_words());
    let stems = Vec::from_iter((1..).zip(&gallery.figures).map(|(number, (_, figure))| {
        let title: String = figure.title.chars().take(MAX_TITLE_CHARS).collect();
        stem_of(&format!("{number:03} {title} {}", tag(figure)))
    }));
    let earlier = earlier_files(folder);
    let mut wanted = stems.iter().flat_map(|stem| files_of(stem)).chain([TESTS, INDEX].map(String::from));
    if let Some(taken) = wanted.find(|name| !earlier.contains(name) && folder.join(name).exists()) {
        let cause = format!("{} already has a file {taken}, which is not from a report", folder.display());
        return Err(Error::new(cause, "give the figures a folder of their own"));
    }
    create_private_dir(folder)?;
    // A figure left from an earlier report could be mistaken for one of the present data.
    for path in earlier.iter().map(|name| folder.join(name)).filter(|path| path.exists()) {
        std::fs::remove_file(&path).map_err(|error| Error::io(FileAction::Replace, &path, &error))?;
    }
    let listed = stems.iter().zip(&gallery.figures);
    let entry = |(stem, (part, figure)): (&String, &(String, Figure))| {
        vec![json!(stem), json!(part), json!(figure.title), json!(tag(figure)), json!(figure.caption)]
    };
    write_table(&folder.join(INDEX), &INDEX_HEAD, listed.clone().map(entry))?;
    for ((stem, (_, figure)), (_, drawn)) in listed.zip(&drawn.figures) {
        let ([picture, table], numbers) =
            (files_of(stem).map(|name| folder.join(name)), figure.chart.numbers());
        write_file(&picture, |out| out.write_all(language.speak(|| drawn.standalone_svg()).as_bytes()))?;
        let head = Vec::from_iter(numbers.head.iter().map(String::as_str).chain(["simulated"]));
        let marked = |row: &Vec<Value>| [&row[..], &[json!(figure.tag.simulated)]].concat();
        write_table(&table, &head, numbers.rows.iter().map(marked))?;
    }
    let row = |([part, title], test): &([String; 2], Test)| {
        [vec![json!(part), json!(title)], test.values()].concat()
    };
    let tests = gallery.tests.iter().map(row);
    write_table(&folder.join(TESTS), &[&["part", "table_or_figure"][..], &Test::COLUMNS].concat(), tests)
}
