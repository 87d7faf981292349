//! Formats that cannot be read. The error for each names the format, and says how to convert it.

use super::prelude::*;

type Remedy = fn() -> Text;

fn by_maker() -> Text {
    msg!("reader-convert-by-maker").into()
}

fn in_python(code: &str) -> Text {
    msg!("reader-convert-in-python", code = code)
}

/// Formats that are recognised by their first bytes.
const SIGNATURES: [(&[u8], Message, Remedy); 11] = [
    (b"MATLAB 7.3", msg!("reader-unsupported-mat-7-3"), || {
        let matlab = "s = load('in.mat'); save('out.mat', '-struct', 's', '-v7')";
        let python = "numpy.save('out.npy', h5py.File('in.mat')['emg'][()].T)";
        msg!("reader-convert-mat-7-3", matlab = matlab, python = python)
    }),
    (b"\x89HDF", msg!("reader-unsupported-hdf5"), || {
        msg!("reader-convert-hdf5", code = "numpy.save('out.npy', h5py.File('in.h5')['emg'][()])")
    }),
    (b"RIFF", msg!("reader-unsupported-wav"), || {
        in_python("rate, emg = scipy.io.wavfile.read('in.wav'); numpy.savez('out.npz', emg=emg, rate=rate)")
    }),
    (b"PAR1", msg!("reader-unsupported-parquet"), || {
        in_python("pandas.read_parquet('in.parquet').to_csv('out.csv')")
    }),
    (b"TDSm", msg!("reader-unsupported-tdms"), || {
        in_python("nptdms.TdmsFile('in.tdms').as_dataframe().to_csv('out.csv')")
    }),
    (b"SQLite format 3", msg!("reader-unsupported-sqlite"), || msg!("reader-convert-sqlite").into()),
    (b"GDF ", msg!("reader-unsupported-gdf"), || in_python("mne.io.read_raw('in.gdf').export('out.edf')")),
    (b"\x1f\x8b", msg!("reader-unsupported-gzip"), || msg!("reader-convert-archive").into()),
    (b"PK\x03\x04", msg!("reader-unsupported-workbook"), || msg!("reader-convert-workbook").into()),
    (b"\xd0\xcf\x11\xe0", msg!("reader-unsupported-workbook"), || msg!("reader-convert-workbook").into()),
    (b"7z\xbc\xaf", msg!("reader-unsupported-7-zip"), || msg!("reader-convert-archive").into()),
];

/// Formats that are recognised by their extension, if the file is not text.
const EXTENSIONS: [(&[&str], Message, Remedy); 10] = [
    (&["c3d"], msg!("reader-unsupported-c3d"), || {
        let code = "numpy.save('out.npy', ezc3d.c3d('in.c3d')['data']['analogs'][0].T)";
        msg!("reader-convert-c3d", code = code)
    }),
    (&["pkl", "pickle", "p"], msg!("reader-unsupported-pickle"), || {
        msg!("reader-convert-pickle", code = "numpy.save('out.npy', emg)")
    }),
    (&["acq"], msg!("reader-unsupported-biopac"), by_maker),
    (&["hpf", "shpf"], msg!("reader-unsupported-hpf"), || msg!("reader-convert-hpf").into()),
    (&["adicht"], msg!("reader-unsupported-labchart"), by_maker),
    (&["smr", "smrx"], msg!("reader-unsupported-spike2"), by_maker),
    (&["otb", "otb+", "otb4"], msg!("reader-unsupported-otb"), by_maker),
    (&["poly5"], msg!("reader-unsupported-poly5"), by_maker),
    (&["fif", "eeg"], msg!("reader-unsupported-fif"), || {
        msg!("reader-convert-fif", code = "mne.io.read_raw('in.fif').export('out.edf')")
    }),
    (&["mat", "edf", "bdf", "xdf", "npy", "npz"], msg!("reader-unsupported-misnamed"), || {
        msg!("reader-convert-misnamed").into()
    }),
];

/// Whether `first_bytes` has bytes that no text has, in a code page or in the encoding that its byte-order mark names.
fn is_binary(first_bytes: &[u8]) -> bool {
    let (text, ..) = encoding_rs::WINDOWS_1252.decode(first_bytes);
    let is_odd = |letter: &char| *letter < ' ' && !matches!(letter, '\t'..='\r' | '\x1a' | '\x1b');
    text.contains('\0') || 16 * text.chars().filter(is_odd).count() > first_bytes.len()
}

/// Refuses a file that begins with `first_bytes` unless it is text.
pub fn check(path: &Path, first_bytes: &[u8]) -> Result<()> {
    let refusal =
        |what: &Message, remedy: &Remedy| Err(Error::new(msg!("reader-unsupported", what = what), remedy()));
    if let Some((_, what, remedy)) = SIGNATURES.iter().find(|known| first_bytes.starts_with(known.0)) {
        return refusal(what, remedy);
    } else if !is_binary(first_bytes) {
        return Ok(());
    }
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let odd_bytes =
        first_bytes.iter().filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()).count();
    match EXTENSIONS.iter().find(|known| known.0.contains(&extension.as_str())) {
        Some((_, what, remedy)) => refusal(what, remedy),
        None if 32 * odd_bytes < first_bytes.len() && first_bytes.is_ascii() => {
            let line =
                first_bytes.iter().take_while(|&&byte| byte != 0).filter(|&&byte| byte == b'\n').count() + 1;
            Err(fault!("reader-zero-byte", line = line))
        }
        None => {
            let code = "numpy.save('out.npy', numpy.fromfile('in.dat', '<i2').reshape(-1, 8))";
            Err(fault!("reader-bare-numbers", code = code, wfdb = "wfdb.rdsamp('in')[0]"))
        }
    }
}
