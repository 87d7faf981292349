//! What an export covers, and how its files are written.

use std::fs::File;
use std::io::BufWriter;

use crate::report::people::{Person, Session};
use crate::report::prelude::*;

pub struct Job<'a> {
    pub data: &'a DataDir,
    pub people: &'a [&'a Person],
    pub with_names: bool,
    pub with_excluded: bool,
    pub out: &'a Path,
    pub progress: &'a Progress,
}

impl Job<'_> {
    pub fn leaves_out(&self, session: &Session) -> bool {
        session.exclusion.is_some() && !self.with_excluded
    }
}

pub fn write_file(path: &Path, write: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) -> Result<()> {
    path.parent().map_or(Ok(()), create_private_dir)?;
    let written =
        File::create(path).map(BufWriter::new).and_then(|mut out| write(&mut out).and_then(|()| out.flush()));
    written.map_err(|error| Error::io(FileAction::Write, path, &error))
}

pub fn suffixed(stem: &Path, suffix: &str) -> PathBuf {
    let mut name = stem.as_os_str().to_owned();
    name.push(format!("_{suffix}"));
    name.into()
}

pub fn write_json(path: &Path, value: &Value) -> Result<()> {
    write_file(path, |out| writeln!(out, "{value:#}"))
}

pub fn write_csv<S: AsRef<[u8]>>(
    out: impl Write,
    rows: impl IntoIterator<Item = impl IntoIterator<Item = S>>,
) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    rows.into_iter().try_for_each(|row| writer.write_record(row))?;
    writer.flush()
}

/// As BIDS wants it: `n/a` for nothing, and no quoting, so no tabs, quotes or line ends in a cell.
pub fn write_tsv(path: &Path, head: &[&str], mut rows: impl Iterator<Item = Vec<String>>) -> Result<()> {
    let plain = |cell: &String| match cell.replace(char::is_control, " ").replace('"', "'").trim() {
        "" => "n/a".to_owned(),
        text => text.to_owned(),
    };
    write_file(path, |out| {
        writeln!(out, "{}", head.join("\t"))?;
        rows.try_for_each(|row| writeln!(out, "{}", Vec::from_iter(row.iter().map(plain)).join("\t")))
    })
}
