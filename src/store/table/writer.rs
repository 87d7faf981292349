//! Writing tables that a spreadsheet can open safely and our reader reads back.

use std::borrow::Cow;
use std::io::BufWriter;

use crate::store::prelude::*;

const FORMULA_STARTS: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

/// Text that a spreadsheet would run as a formula gets an apostrophe before it.
pub fn inert_cell(text: &str) -> Cow<'_, str> {
    let is_formula = text.starts_with(FORMULA_STARTS) || text.trim_start().starts_with(FORMULA_STARTS);
    if is_formula { format!("'{text}").into() } else { text.into() }
}

/// Undoes [`inert_cell`].
pub fn original_cell(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| rest.trim_start().starts_with(FORMULA_STARTS)).unwrap_or(cell)
}

/// Streams EMG into the table `time_s,ch1,…,chN,gesture`.
pub struct RecordingWriter {
    path: PathBuf,
    out: BufWriter<File>,
}

impl RecordingWriter {
    pub fn create(path: &Path, channels: usize) -> Result<Self> {
        let file = File::create(path).map_err(|error| Error::io(FileAction::Create, path, &error))?;
        let mut writer = Self { path: path.to_owned(), out: BufWriter::new(file) };
        let names: String = (1..=channels).map(|number| format!("ch{number},")).collect();
        writer.write(|out| writeln!(out, "time_s,{names}gesture"))?;
        Ok(writer)
    }

    pub fn write_row(&mut self, time_s: f64, values: &[f32], gesture: Option<&Gesture>) -> Result<()> {
        self.write(|out| {
            write!(out, "{},", (time_s * 1e6).round() / 1e6)?;
            values.iter().try_for_each(|value| write!(out, "{value},"))?;
            match gesture.map(|gesture| inert_cell(gesture.name())) {
                Some(name) if name.contains([',', ';', '"', '\n', '\t']) => {
                    writeln!(out, "\"{}\"", name.replace('"', "\"\"").replace('\n', " "))
                }
                name => writeln!(out, "{}", name.unwrap_or_default()),
            }
        })
    }

    /// Passes the rows so far to the operating system, so that they survive if the process is killed.
    pub fn flush(&mut self) -> Result<()> {
        self.write(Write::flush)
    }

    /// Dropping the writer also writes what is left, but hides a full disk.
    pub fn finish(mut self) -> Result<()> {
        self.flush()
    }

    fn write(&mut self, write: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) -> Result<()> {
        write(&mut self.out).map_err(|error| Error::io(FileAction::Write, &self.path, &error))
    }
}
