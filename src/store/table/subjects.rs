//! A list of subjects, as a spreadsheet saves it.

use std::collections::HashSet;
use std::path::Path;

use super::cells::{DecimalMark, key, trim};
use super::sheet::{Sheet, Sought, no_table};
use super::workbook::{is_workbook, sheets_as_csv};
use super::writer::original_cell;
use crate::error::{Error, Result};
use crate::signal::Arm;
use crate::store::text::{check_legible, quoted, read_text};
use crate::store::{Sex, Subject};

/// Each field's column keys, the preferred first.
const FIELDS: [&[&str]; 9] = [
    &["code", "subjectcode", "subject", "subjectid", "participantid", "participant", "id"],
    &["name"],
    &["arm", "hand", "side"],
    &["age", "ageyears"],
    &["sex", "gender"],
    &["trained"],
    &["bodyfatpercent", "bodyfat", "bf"],
    &["group"],
    &["notes", "note", "comment", "comments"],
];
const REMEDY: &str = "give the list a header with code, and any of name, arm, age, sex, trained, body_fat_percent, group, notes";
const SUMMARY_ROWS: [&str; 5] = ["total", "sum", "mean", "average", "median"];
const ARMS: [(&[&str], Arm); 2] = [(&["left", "l"], Arm::Left), (&["right", "r"], Arm::Right)];
const SEXES: [(&[&str], Sex); 3] = [
    (&["female", "f", "woman"], Sex::Female),
    (&["male", "m", "man"], Sex::Male),
    (&["other", "o"], Sex::Other),
];
const ANSWERS: [(&[&str], bool); 2] =
    [(&["yes", "y", "true", "1"], true), (&["no", "n", "false", "0"], false)];

/// One row: the details that it gives, which have been checked.
#[derive(Clone, Debug, PartialEq)]
pub struct ListedSubject {
    given: Subject,
    arm: Option<Arm>,
}

impl ListedSubject {
    pub fn code(&self) -> &str {
        &self.given.code
    }

    /// `subject`, with every detail that the row gives.
    pub fn applied_to(self, mut subject: Subject) -> Subject {
        subject.wear_on(self.arm.unwrap_or(subject.arm));
        let Subject { name, age, sex, trained, body_fat_percent, group, notes, .. } = self.given;
        Subject {
            name: name.or(subject.name),
            age: age.or(subject.age),
            sex: sex.or(subject.sex),
            trained: trained.or(subject.trained),
            body_fat_percent: body_fat_percent.or(subject.body_fat_percent),
            group: group.or(subject.group),
            notes: notes.or(subject.notes),
            ..subject
        }
    }

    fn parse(cells: [&str; 9]) -> Result<Self> {
        cells.iter().try_for_each(|cell| check_legible(cell))?;
        let [code, name, arm, age, sex, trained, body_fat, group, notes] = cells;
        let text = |cell: &str| (!cell.is_empty()).then(|| original_cell(cell).to_owned());
        let given = Subject {
            name: text(name),
            age: number("age", age, 1.0, 120.0)?.map(|years| years as u32),
            sex: choice("sex", sex, &SEXES)?,
            trained: choice("trained", trained, &ANSWERS)?,
            body_fat_percent: number("body fat", body_fat.trim_end_matches('%'), 1.0, 80.0)?,
            group: text(group),
            notes: text(notes),
            ..Subject::new(code)
        };
        given.check()?;
        Ok(Self { given, arm: choice("arm", arm, &ARMS)? })
    }
}

/// Any mistake refuses the whole list: a subject who is skipped would be missed.
pub fn read_subject_list(path: &Path, warnings: &mut Vec<String>) -> Result<Vec<ListedSubject>> {
    let texts = if is_workbook(path) { sheets_as_csv(path)? } else { vec![read_text(path)?] };
    let has_code = |keys: &[String]| keys.iter().any(|key| FIELDS[0].contains(&key.as_str()));
    let mut lists = texts.iter().filter_map(|text| {
        // A title such as "Subject list" must not pass for the header.
        let sheet = Sheet::with_header(path, text, |keys| {
            has_code(keys) && keys.iter().filter(|key| is_known(key)).count() > 1
        })
        .or_else(|| Sheet::with_header(path, text, has_code).filter(|sheet| sheet.delimiter != b' '));
        Some((text, sheet?))
    });
    let no_list = || no_table(path, texts.first().map_or("", String::as_str), Sought::KnownHeader, REMEDY);
    let (text, sheet) = lists.next().ok_or_else(no_list)?;
    if lists.next().is_some() {
        let remedy = "save the one with the subjects as a file of its own";
        return Err(Error::new("several of its sheets have a column of codes", remedy).in_file(path));
    }
    let columns: Vec<Option<usize>> = FIELDS.iter().map(|keys| sheet.column(keys)).collect::<Result<_>>()?;
    let unused = sheet
        .names
        .iter()
        .enumerate()
        .filter(|(index, name)| !name.is_empty() && !columns.contains(&Some(*index)));
    warnings.extend(
        unused.map(|(_, name)| format!("{}: the column {} is not used", path.display(), quoted(name))),
    );
    // A note may run over several lines, which only a full CSV parser follows.
    let body: String = text.split_inclusive('\n').skip(sheet.lines_above).collect();
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(sheet.delimiter)
        .from_reader(body.as_bytes());
    let (mut list, mut codes) = (Vec::new(), HashSet::new());
    let mut record = csv::StringRecord::new();
    while reader
        .read_record(&mut record)
        .map_err(|error| Error::new(error.to_string(), REMEDY).in_file(path))?
    {
        let end = reader.position().byte() as usize;
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let blank_lines = body[start..].bytes().take_while(|&byte| byte == b'\n').count();
        let line = sheet.lines_above
            + record.position().map_or(1, |position| position.line() as usize)
            + blank_lines;
        let cells: Vec<&str> = record.iter().map(trim).collect();
        let width = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        if width == 0 || cells.iter().eq(sheet.names.iter()) {
            continue;
        }
        let listed = match ListedSubject::parse(std::array::from_fn(|field| {
            columns[field].and_then(|index| cells.get(index)).map_or("", |cell| cell)
        })) {
            _ if width > sheet.width => Err(Error::new(
                format!("found {width} values under {} columns", sheet.width),
                "put quotes round a text that holds the delimiter",
            )),
            _ if cells.iter().any(|cell| cell.contains('\n'))
                && body[start..end].matches('"').count() % 2 == 1 =>
            {
                Err(Error::new("a quote is opened and never closed", "close it, or remove it"))
            }
            Ok(listed) if SUMMARY_ROWS.contains(&key(listed.code()).as_str()) => Err(Error::new(
                format!("{} looks like a summary row, not a subject", listed.code()),
                "remove that row",
            )),
            Ok(listed) if !codes.insert(listed.code().to_lowercase()) => Err(Error::new(
                format!("the code {} is listed twice", listed.code()),
                "give each subject a code of their own",
            )),
            parsed => parsed,
        };
        list.push(listed.map_err(|error| error.at_line(path, line))?);
    }
    if list.is_empty() {
        Err(Error::new("the list has no subjects", "add a row for each").in_file(path))
    } else {
        Ok(list)
    }
}

fn is_known(key: &str) -> bool {
    FIELDS.iter().any(|keys| keys.contains(&key))
}

fn is_blank(cell: &str) -> bool {
    ["", "-", "–", "n/a", "na"].contains(&trim(cell).to_lowercase().as_str())
}

fn number(field: &str, cell: &str, least: f64, most: f64) -> Result<Option<f64>> {
    // No age or body fat reaches a thousand, so either mark is a decimal one.
    match DecimalMark::Point.parse(&trim(cell).replace(',', ".")) {
        None if is_blank(cell) => Ok(None),
        Some(number) if (least..=most).contains(&number) => Ok(Some(number)),
        _ => Err(Error::new(
            format!("the {field} is {}", quoted(cell)),
            format!("give a number from {least} to {most}, or leave it empty"),
        )),
    }
}

fn choice<T: Copy>(field: &str, cell: &str, choices: &[(&[&str], T)]) -> Result<Option<T>> {
    match choices.iter().find(|choice| choice.0.contains(&key(cell).as_str())) {
        None if !is_blank(cell) => {
            let words: Vec<&str> = choices.iter().map(|choice| choice.0[0]).collect();
            Err(Error::new(
                format!("{field} is {}", quoted(cell)),
                format!("write {}, or leave it empty", words.join(" or ")),
            ))
        }
        found => Ok(found.map(|choice| choice.1)),
    }
}
