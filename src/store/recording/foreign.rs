//! Formats that are not read, each refused by name with a way to convert it.

use std::path::Path;

use crate::error::{Error, Result};

const BY_MAKER: &str = "export it as CSV, EDF or MAT from the program that recorded it";

/// By their first bytes.
const SIGNATURES: [(&[u8], &str, &str); 11] = [
    (
        b"MATLAB 7.3",
        "a MAT file of version 7.3",
        "in MATLAB: s = load('in.mat'); save('out.mat', '-struct', 's', '-v7'); \
         or in Python: numpy.save('out.npy', h5py.File('in.mat')['emg'][()].T)",
    ),
    (
        b"\x89HDF",
        "an HDF5 file",
        "in Python: numpy.save('out.npy', h5py.File('in.h5')['emg'][()]); with another data set, use its name",
    ),
    (
        b"RIFF",
        "a WAV file",
        "in Python: rate, emg = scipy.io.wavfile.read('in.wav'); numpy.savez('out.npz', emg=emg, rate=rate)",
    ),
    (b"PAR1", "a Parquet file", "in Python: pandas.read_parquet('in.parquet').to_csv('out.csv')"),
    (
        b"TDSm",
        "a LabVIEW TDMS file",
        "in Python: nptdms.TdmsFile('in.tdms').as_dataframe().to_csv('out.csv')",
    ),
    (b"SQLite format 3", "an SQLite database", "export the table of samples as CSV"),
    (b"GDF ", "a GDF file", "in Python: mne.io.read_raw('in.gdf').export('out.edf')"),
    (b"\x1f\x8b", "a gzip archive", "unpack it"),
    (b"PK\x03\x04", "a workbook or an archive", "save the sheet as CSV, or unpack it"),
    (b"\xd0\xcf\x11\xe0", "a workbook or an archive", "save the sheet as CSV, or unpack it"),
    (b"7z\xbc\xaf", "a 7-Zip archive", "unpack it"),
];

/// By their names' endings, where the contents are not text.
const EXTENSIONS: [(&[&str], &str, &str); 10] = [
    (
        &["c3d"],
        "a C3D file",
        "export the devices as CSV from Nexus or Mokka; \
         or in Python: numpy.save('out.npy', ezc3d.c3d('in.c3d')['data']['analogs'][0].T)",
    ),
    (
        &["pkl", "pickle", "p"],
        "a Python pickle",
        "load it in Python, and save the EMG with numpy.save('out.npy', emg)",
    ),
    (&["acq"], "a BIOPAC AcqKnowledge file", BY_MAKER),
    (
        &["hpf", "shpf"],
        "a Delsys HPF file",
        "export it as CSV with the Delsys File Utility or Trigno Discover",
    ),
    (&["adicht"], "a LabChart file", BY_MAKER),
    (&["smr", "smrx"], "a Spike2 file", BY_MAKER),
    (&["otb", "otb+", "otb4"], "an OT Bioelettronica file", BY_MAKER),
    (&["poly5"], "a TMSi Poly5 file", BY_MAKER),
    (
        &["fif", "eeg"],
        "a FIF or BrainVision file",
        "in Python: mne.io.read_raw('in.fif').export('out.edf'), or from the .vhdr",
    ),
    (
        &["mat", "edf", "bdf", "xdf", "npy", "npz"],
        "not the format that its name says",
        "check that it was copied whole, or save it again",
    ),
];

const BARE_NUMBERS: &str = "if it holds 16-bit integers of 8 channels, in Python: \
    numpy.save('out.npy', numpy.fromfile('in.dat', '<i2').reshape(-1, 8)); with a .hea file beside it, \
    take wfdb.rdsamp('in')[0]";

/// Whether `head` has bytes that no text has, in UTF-8, UTF-16 or a code page.
fn is_binary(head: &[u8]) -> bool {
    let is_odd = |unit: u16| unit < 0x20 && !matches!(unit, 0x09..=0x0d | 0x1a | 0x1b);
    let are_odd = |units: &mut dyn Iterator<Item = u16>| {
        let odd: Vec<u16> = units.filter(|&unit| is_odd(unit)).collect();
        odd.contains(&0) || 16 * odd.len() > head.len()
    };
    let pairs = || head.as_chunks::<2>().0.iter().copied();
    match crate::store::text::utf16_of(head) {
        Some(encoding) if encoding == encoding_rs::UTF_16LE => are_odd(&mut pairs().map(u16::from_le_bytes)),
        Some(_) => are_odd(&mut pairs().map(u16::from_be_bytes)),
        None => are_odd(&mut head.iter().map(|&byte| u16::from(byte))),
    }
}

/// Refuses a file that begins with `head` unless it is text.
pub fn check(path: &Path, head: &[u8]) -> Result<()> {
    let refusal =
        |what: &str, remedy: &str| Err(Error::new(format!("this is {what}, which cannot be read"), remedy));
    if let Some((_, what, remedy)) = SIGNATURES.iter().find(|known| head.starts_with(known.0)) {
        return refusal(what, remedy);
    } else if !is_binary(head) {
        return Ok(());
    }
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let odd_bytes = head.iter().filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()).count();
    match EXTENSIONS.iter().find(|known| known.0.contains(&extension.as_str())) {
        Some((_, what, remedy)) => refusal(what, remedy),
        None if 32 * odd_bytes < head.len() && head.is_ascii() => {
            let line = head.iter().take_while(|&&byte| byte != 0).filter(|&&byte| byte == b'\n').count() + 1;
            Err(Error::new(
                format!("line {line} has a zero byte, which no text has"),
                "remove it in a text editor",
            ))
        }
        None => Err(Error::new(
            "this is not a text file; it may be bare binary numbers, which do not say their type or their channels",
            BARE_NUMBERS,
        )),
    }
}
