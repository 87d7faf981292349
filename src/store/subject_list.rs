//! Importing a list of subjects from a CSV file or an Excel workbook.

use calamine::{Data, Reader, Xlsx, XlsxError, open_workbook};

use super::data_prelude::*;
use super::subject::{Sex, Subject};
use super::table::{DecimalMark, Expected, Sheet, filled_width, key, no_table, original_cell, trim};

/// The headings that each field may have, in lower case and without punctuation, the preferred first.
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

/// The checked details from one row of the list.
#[derive(Clone, Debug, PartialEq)]
pub struct ListedSubject {
    given: Subject,
    arm: Option<Arm>,
}

impl ListedSubject {
    pub fn code(&self) -> &str {
        &self.given.code
    }

    /// Returns `subject` with every detail that the row gives filled in.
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

/// Any mistake refuses the whole list, since a skipped subject could go unnoticed.
pub fn read_subject_list(path: &Path, warnings: &mut Vec<Text>) -> Result<Vec<ListedSubject>> {
    let texts =
        if has_extension(path, &["xlsx", "xlsm"]) { sheets_as_csv(path)? } else { vec![read_text(path)?] };
    let has_code = |keys: &[String]| keys.iter().any(|key| FIELDS[0].contains(&key.as_str()));
    let mut lists = texts.iter().filter_map(|text| {
        // A title such as "Subject list" must not pass for the header.
        let is_header =
            |keys: &[String]| has_code(keys) && keys.iter().filter(|key| is_known(key)).count() > 1;
        Sheet::with_header(path, text, is_header)
            .or_else(|| Sheet::with_header(path, text, has_code).filter(|sheet| sheet.delimiter != b' '))
    });
    let no_list = || no_table(path, texts.first().map_or("", String::as_str), Expected::KnownHeader, REMEDY);
    let sheet = lists.next().ok_or_else(no_list)?;
    if lists.next().is_some() {
        let remedy = "save the one with the subjects as a file of its own";
        return Err(Error::new("several of its sheets have a column of codes", remedy).in_file(path));
    }
    let columns: Vec<Option<usize>> = FIELDS.iter().map(|keys| sheet.column(keys)).collect::<Result<_>>()?;
    for (index, name) in sheet.names.iter().enumerate() {
        if !name.is_empty() && !columns.contains(&Some(index)) {
            warnings.push(format!("{}: the column {} is not used", path.display(), quoted(name)).into());
        }
    }
    // A note may run over several lines, which only a full CSV parser can read.
    let body = sheet.body();
    let mut format = csv::ReaderBuilder::new();
    format.has_headers(false).flexible(true).delimiter(sheet.delimiter);
    let (mut reader, mut record) = (format.from_reader(body.as_bytes()), csv::StringRecord::new());
    let (mut list, mut codes) = (Vec::new(), HashSet::new());
    let unreadable = |error: csv::Error| Error::new(error.to_string(), REMEDY).in_file(path);
    while reader.read_record(&mut record).map_err(unreadable)? {
        let (start, first_line) =
            record.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
        let written = &body[start..reader.position().byte() as usize];
        let line = sheet.lines_above + first_line + written.bytes().take_while(|&byte| byte == b'\n').count();
        let mistake = |cause: &str, remedy: &str| Err(Error::new(cause, remedy).at_line(path, line));
        let cells: Vec<&str> = record.iter().map(trim).collect();
        let width = filled_width(&cells);
        if width == 0 || cells.iter().eq(sheet.names.iter()) {
            continue;
        } else if width > sheet.width {
            let cause = format!("found {width} values under {} columns", sheet.width);
            return mistake(&cause, "put quotes round a text that holds the delimiter");
        } else if cells.iter().any(|cell| cell.contains('\n')) && written.matches('"').count() % 2 == 1 {
            return mistake("a quote is opened and never closed", "close it, or remove it");
        }
        let cell = |field: usize| columns[field].and_then(|index| cells.get(index)).map_or("", |cell| cell);
        let listed =
            ListedSubject::parse(std::array::from_fn(cell)).map_err(|error| error.at_line(path, line))?;
        let code = listed.code();
        if SUMMARY_ROWS.contains(&key(code).as_str()) {
            return mistake(&format!("{code} looks like a summary row, not a subject"), "remove that row");
        } else if !codes.insert(code.to_lowercase()) {
            let cause = format!("the code {code} is listed twice");
            return mistake(&cause, "give each subject a code of their own");
        }
        list.push(listed);
    }
    if list.is_empty() {
        return Err(Error::new("the list has no subjects", "add a row for each").in_file(path));
    }
    Ok(list)
}

fn is_known(key: &str) -> bool {
    FIELDS.iter().any(|keys| keys.contains(&key))
}

fn is_blank(cell: &str) -> bool {
    ["", "-", "–", "n/a", "na"].contains(&trim(cell).to_lowercase().as_str())
}

fn number(field: &str, cell: &str, least: f64, most: f64) -> Result<Option<f64>> {
    // No age or body fat reaches a thousand, so a comma or a point is always a decimal mark.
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
            let words = Vec::from_iter(choices.iter().map(|choice| choice.0[0])).join(" or ");
            let remedy = format!("write {words}, or leave it empty");
            Err(Error::new(format!("{field} is {}", quoted(cell)), remedy))
        }
        found => Ok(found.map(|choice| choice.1)),
    }
}

/// Cells beyond this are ignored, so that a stray one in a sheet's last corner cannot fill the memory.
const MAX_ROWS: u32 = 100_000;
const MAX_COLUMNS: u32 = 200;

/// Converts each sheet to CSV. Empty rows are kept, so that a message can give a row's number.
fn sheets_as_csv(path: &Path) -> Result<Vec<String>> {
    let read = || -> Result<_, XlsxError> {
        let mut workbook: Xlsx<_> = open_workbook(path)?;
        let mut sheets = Vec::new();
        for name in workbook.sheet_names() {
            let mut cells = match workbook.worksheet_cells_reader(&name) {
                Err(XlsxError::NotAWorksheet(_)) => continue,
                cells => cells?,
            };
            let mut values = BTreeMap::new();
            while let Some(cell) = cells.next_cell()? {
                let (text, (row, column)) =
                    (Data::from(cell.get_value().clone()).to_string(), cell.get_position());
                if !text.is_empty() && row < MAX_ROWS && column < MAX_COLUMNS {
                    values.insert((row, column), text.replace('\r', ""));
                }
            }
            sheets.push(as_csv(&values)?);
        }
        Ok(sheets)
    };
    let remedy = "save it again from the spreadsheet, as .xlsx without a password or as CSV";
    read().map_err(|error| Error::new(format!("cannot read the workbook: {error}"), remedy).in_file(path))
}

fn as_csv(values: &BTreeMap<(u32, u32), String>) -> std::io::Result<String> {
    let (last_row, last_column) = values.keys().fold((0, 1), |last, at| (at.0.max(last.0), at.1.max(last.1)));
    let mut table = csv::Writer::from_writer(Vec::new());
    for row in 0..=last_row {
        let cell = |column| values.get(&(row, column)).map_or("", String::as_str);
        table.write_record((0..=last_column).map(cell))?;
    }
    table.flush()?;
    Ok(String::from_utf8_lossy(table.get_ref()).into_owned())
}
