//! Formats that are not read, each refused by name with a way to convert it.

use std::path::Path;

use crate::error::{Error, Result};
use crate::language::{Message, fault, msg, tr};

type Remedy = fn() -> String;

fn by_maker() -> String {
    tr!("reader-convert-by-maker").into()
}

fn in_python(code: &str) -> String {
    tr!("reader-convert-in-python", code = code)
}

/// By their first bytes.
const SIGNATURES: [(&[u8], Message, Remedy); 11] = [
    (b"MATLAB 7.3", msg!("reader-foreign-mat-7-3"), || {
        let matlab = "s = load('in.mat'); save('out.mat', '-struct', 's', '-v7')";
        let python = "numpy.save('out.npy', h5py.File('in.mat')['emg'][()].T)";
        tr!("reader-convert-mat-7-3", matlab = matlab, python = python)
    }),
    (b"\x89HDF", msg!("reader-foreign-hdf5"), || {
        tr!("reader-convert-hdf5", code = "numpy.save('out.npy', h5py.File('in.h5')['emg'][()])")
    }),
    (b"RIFF", msg!("reader-foreign-wav"), || {
        in_python("rate, emg = scipy.io.wavfile.read('in.wav'); numpy.savez('out.npz', emg=emg, rate=rate)")
    }),
    (b"PAR1", msg!("reader-foreign-parquet"), || {
        in_python("pandas.read_parquet('in.parquet').to_csv('out.csv')")
    }),
    (b"TDSm", msg!("reader-foreign-tdms"), || {
        in_python("nptdms.TdmsFile('in.tdms').as_dataframe().to_csv('out.csv')")
    }),
    (b"SQLite format 3", msg!("reader-foreign-sqlite"), || tr!("reader-convert-sqlite").into()),
    (b"GDF ", msg!("reader-foreign-gdf"), || in_python("mne.io.read_raw('in.gdf').export('out.edf')")),
    (b"\x1f\x8b", msg!("reader-foreign-gzip"), || tr!("reader-convert-archive").into()),
    (b"PK\x03\x04", msg!("reader-foreign-workbook"), || tr!("reader-convert-workbook").into()),
    (b"\xd0\xcf\x11\xe0", msg!("reader-foreign-workbook"), || tr!("reader-convert-workbook").into()),
    (b"7z\xbc\xaf", msg!("reader-foreign-7-zip"), || tr!("reader-convert-archive").into()),
];

/// By their names' endings, where the contents are not text.
const EXTENSIONS: [(&[&str], Message, Remedy); 10] = [
    (&["c3d"], msg!("reader-foreign-c3d"), || {
        tr!("reader-convert-c3d", code = "numpy.save('out.npy', ezc3d.c3d('in.c3d')['data']['analogs'][0].T)")
    }),
    (&["pkl", "pickle", "p"], msg!("reader-foreign-pickle"), || {
        tr!("reader-convert-pickle", code = "numpy.save('out.npy', emg)")
    }),
    (&["acq"], msg!("reader-foreign-biopac"), by_maker),
    (&["hpf", "shpf"], msg!("reader-foreign-hpf"), || tr!("reader-convert-hpf").into()),
    (&["adicht"], msg!("reader-foreign-labchart"), by_maker),
    (&["smr", "smrx"], msg!("reader-foreign-spike2"), by_maker),
    (&["otb", "otb+", "otb4"], msg!("reader-foreign-otb"), by_maker),
    (&["poly5"], msg!("reader-foreign-poly5"), by_maker),
    (&["fif", "eeg"], msg!("reader-foreign-fif"), || {
        tr!("reader-convert-fif", code = "mne.io.read_raw('in.fif').export('out.edf')")
    }),
    (&["mat", "edf", "bdf", "xdf", "npy", "npz"], msg!("reader-foreign-misnamed"), || {
        tr!("reader-convert-misnamed").into()
    }),
];

/// Whether `head` has bytes that no text has, in a code page or in the encoding that its byte-order mark names.
fn is_binary(head: &[u8]) -> bool {
    let (text, ..) = encoding_rs::WINDOWS_1252.decode(head);
    let is_odd = |letter: &char| *letter < ' ' && !matches!(letter, '\t'..='\r' | '\x1a' | '\x1b');
    text.contains('\0') || 16 * text.chars().filter(is_odd).count() > head.len()
}

/// Refuses a file that begins with `head` unless it is text.
pub fn check(path: &Path, head: &[u8]) -> Result<()> {
    let refusal =
        |what: &Message, remedy: &Remedy| Err(Error::new(tr!("reader-foreign", what = what), remedy()));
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
            Err(fault!("reader-zero-byte", line = line))
        }
        None => Err(fault!(
            "reader-bare-numbers",
            code = "numpy.save('out.npy', numpy.fromfile('in.dat', '<i2').reshape(-1, 8))",
            wfdb = "wfdb.rdsamp('in')[0]"
        )),
    }
}
