use jiff::SignedDuration;
use tempfile::TempDir;

use super::BackupScope;
use super::manifest::{self, FileEntry, Manifest, copy_with_checksum};
use super::restore::Restored;
use crate::store::Subject;
use crate::store::data_prelude::*;

mod people;
mod prescriptions;

/// A computer's data folder.
struct Computer {
    data: DataDir,
    folder: TempDir,
}

fn example(task: &str) -> Vec<u8> {
    std::fs::read(format!("{}/sessions/v2/simulated-{task}.myolog", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn tree(folder: &Path, prefix: &str, files: &mut BTreeMap<String, Vec<u8>>) {
    for path in std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path()) {
        let name = format!("{prefix}{}", path.file_name().unwrap().to_string_lossy());
        if path.is_dir() {
            tree(&path, &format!("{name}/"), files);
        } else if ![".last-backup.toml", ".lock"].contains(&name.as_str()) {
            files.insert(name, std::fs::read(path).unwrap());
        }
    }
}

impl Computer {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { data: DataDir::locate(Some(&folder.path().join("data"))).unwrap(), folder }
    }

    /// With P01, who has played these.
    fn with(tasks: &[&str]) -> Self {
        let computer = Self::new();
        computer.enrol("P01", "gentle-rehabilitation");
        for task in tasks {
            computer.play(task);
        }
        computer
    }

    fn enrol(&self, code: &str, programme: &str) {
        self.data.enrol(&Subject::new(code), &self.data.programme(programme).unwrap()).unwrap();
    }

    fn remove_identity(&self) {
        std::fs::remove_file(self.path("subjects/sub-P01/identity.toml")).unwrap();
    }

    fn path(&self, relative: &str) -> PathBuf {
        self.data.root().join(relative)
    }

    fn write(&self, relative: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(relative).parent().unwrap()).unwrap();
        std::fs::write(self.path(relative), content).unwrap();
    }

    fn play(&self, task: &str) {
        let number = self.logs("P01").len() + 1;
        self.write(&format!("subjects/sub-P01/logs/{number:04}-{task}.myolog"), example(task));
    }

    fn logs(&self, code: &str) -> Vec<String> {
        let logs = self.data.log_files(Some(code)).unwrap();
        logs.iter().map(|log| log.file_stem().unwrap().to_string_lossy().into()).collect()
    }

    fn files(&self) -> BTreeMap<String, Vec<u8>> {
        let mut files = BTreeMap::new();
        tree(self.data.root(), "", &mut files);
        files
    }

    fn back_up(&self, subject: Option<&str>) -> PathBuf {
        self.back_up_as(&subject.map_or(BackupScope::Everything, |code| BackupScope::Subject(code.into())))
    }

    fn back_up_as(&self, scope: &BackupScope) -> PathBuf {
        let out = self.folder.path().join("backup.zip");
        self.data.back_up(scope, &out, &Progress::default()).unwrap();
        out
    }

    fn warnings_of_backup(&self, out: &Path) -> Result<usize> {
        Ok(self.data.back_up(&BackupScope::Everything, out, &Progress::default())?.warnings.len())
    }

    /// Each restore is done twice, and the second time must change nothing.
    fn restore(&self, backup: &Path) -> Restored {
        let first = self.data.restore(backup, &Progress::default()).unwrap();
        let files = self.files();
        let second = self.data.restore(backup, &Progress::default()).unwrap();
        assert!(self.files() == files && second.files_added == 0 && second.warnings.is_empty(), "{second:?}");
        first
    }

    fn copy(&self) -> Self {
        let copy = Self::new();
        copy.restore(&self.back_up(None));
        copy
    }

    fn refusal(&self, archive: &[u8]) -> String {
        let (path, before) = (self.folder.path().join("bad.zip"), (self.files(), self.data.root().exists()));
        std::fs::write(&path, archive).unwrap();
        let error = self.data.restore(&path, &Progress::default()).unwrap_err();
        assert!((self.files(), self.data.root().exists()) == before, "{error}");
        error.cause.to_string()
    }
}

#[test]
fn a_folder_comes_back_byte_for_byte_without_the_example_study_or_other_backups() {
    let clinic = Computer::with(&["calibration", "pacman"]);
    clinic.write("guest/0001-ring.myolog", example("ring"));
    clinic.write("settings.toml", "version = 1\nvolume = 0.25\n");
    clinic.write("results/informe de José.html", "");
    let expected = clinic.files();
    clinic.write("example-study/subjects/sub-SIM01/subject.toml", "");
    std::fs::copy(clinic.back_up(None), clinic.path("results/earlier.zip")).unwrap();
    assert!(clinic.copy().files() == expected);
}

#[test]
fn one_persons_backup_holds_nothing_of_anyone_else() {
    let clinic = Computer::with(&["pacman"]);
    clinic.enrol("P02", "ten-day-study");
    clinic.write("guest/0001-ring.myolog", example("ring"));
    let home = Computer::new();
    home.restore(&clinic.back_up(Some("P01")));
    assert!(home.files().keys().all(|path| path.starts_with("subjects/sub-P01/")));
    assert_eq!(home.logs("P01"), ["0001-pacman"]);
}

#[test]
fn days_from_home_join_the_clinics_in_their_order_with_their_notes_and_exclusions() {
    let clinic = Computer::with(&["calibration"]);
    clinic.data.add_day_note("P01", 1, "Removed later", false).unwrap();
    let home = clinic.copy();
    clinic.play("ring");
    clinic.data.remove_day_note("P01", &clinic.data.day_notes("P01").unwrap()[0]).unwrap();
    clinic.data.exclude("P01", Some("2"), "At the clinic").unwrap();
    home.play("pacman");
    home.play("glide");
    home.data.add_day_note("P01", 2, "From home", false).unwrap();
    home.data.exclude("P01", Some("3"), "At home").unwrap();
    home.data.extend_programme("P01", 5).unwrap();

    let restored = clinic.restore(&home.back_up(Some("P01")));
    assert_eq!((restored.logs_added, restored.subjects[0].is_new), (2, false));
    assert_eq!(restored.warnings, ["P01 played day 1 on both computers; both count until one is excluded"]);
    assert_eq!(clinic.logs("P01"), ["0001-calibration", "0002-ring", "0003-pacman", "0004-glide"]);
    assert_eq!(clinic.notes(), [("From home".into(), false)]);
    let excluded =
        clinic.data.exclusions_in_force("P01", &mut Vec::new()).all.into_iter().filter_map(|one| one.log);
    assert_eq!(Vec::from_iter(excluded), ["0002-ring.myolog", "0004-glide.myolog"]);
    assert_eq!(clinic.data.programme_of("P01").unwrap().days, 15);
    assert_eq!(home.restore(&clinic.back_up(None)).logs_added, 1, "a renumbered log is still the same log");
}

#[test]
fn two_people_with_one_code_stay_two_even_with_the_same_details() {
    for has_identities in [true, false] {
        let (clinic, other) = (Computer::with(&[]), Computer::with(&["pacman"]));
        if !has_identities {
            clinic.remove_identity();
            other.remove_identity();
        }
        let restored = clinic.restore(&other.back_up(None));
        assert!(restored.warnings[0].contains("added as P01-2"), "{restored:?}");
        other.play("glide");
        clinic.restore(&other.back_up(None));
        assert_eq!([clinic.logs("P01").len(), clinic.logs("P01-2").len()], [0, 2]);

        // Going the other way, each is known under their other code.
        let codes = other.restore(&clinic.back_up(None)).subjects;
        let codes = Vec::from_iter(codes.iter().map(|one| (&*one.code, one.is_new)));
        assert_eq!(codes, [("P01-3", true), ("P01", false)]);
    }
}

#[test]
fn copies_from_before_there_were_identities_are_one_person_by_a_log_that_they_share() {
    let (clinic, home) = (Computer::with(&["calibration"]), Computer::with(&["calibration", "pacman"]));
    clinic.remove_identity();
    clinic.restore(&home.back_up(None));
    assert_eq!((clinic.data.subject_codes().unwrap().len(), clinic.logs("P01").len()), (1, 2));
}

#[test]
fn a_moved_log_or_a_copied_folder_makes_nobody_somebody_else() {
    let (clinic, other) = (Computer::with(&["calibration"]), Computer::with(&["pacman", "glide"]));
    let backup = other.back_up(None);
    clinic.restore(&backup);
    let moved = ["P01-2/logs/0001-pacman.myolog", "P01/logs/0002-pacman.myolog"]
        .map(|log| clinic.path(&format!("subjects/sub-{log}")));
    std::fs::rename(&moved[0], &moved[1]).unwrap();
    let restored = clinic.data.restore(&backup, &Progress::default()).unwrap();
    assert!(restored.files_added == 0 && restored.warnings[0].contains("is filed under P01"), "{restored:?}");

    // On each computer, a copy of one person's folder is made into another person.
    let first = Computer::with(&[]);
    let second = first.copy();
    for (computer, task) in [(&first, "ring"), (&second, "tac")] {
        computer.play(task);
        std::fs::rename(computer.path("subjects/sub-P01"), computer.path("subjects/sub-P03")).unwrap();
    }
    assert_eq!(first.restore(&second.back_up(None)).subjects[0].code, "P03-2");
}

#[test]
fn a_person_is_known_in_a_renamed_folder_and_without_their_identity() {
    let clinic = Computer::with(&["calibration", "pacman"]);
    let backup = clinic.back_up(None);
    std::fs::rename(clinic.path("subjects/sub-P01"), clinic.path("subjects/sub-P07")).unwrap();
    assert_eq!(clinic.restore(&backup).files_added, 0);
    clinic.write("subjects/sub-P07/identity.toml", "");
    assert_eq!((clinic.restore(&backup).files_added, clinic.data.subject_codes().unwrap().len()), (1, 1));

    let [unplayed, twin] = [(); 2].map(|()| Computer::with(&[]));
    unplayed.remove_identity();
    twin.remove_identity();
    twin.write("subjects/sub-P01/subject.toml", &unplayed.files()["subjects/sub-P01/subject.toml"]);
    assert_eq!(unplayed.restore(&twin.back_up(None)).files_added, 0);
    twin.play("pacman");
    let restored = unplayed.restore(&twin.back_up(None));
    assert_eq!(restored.subjects[0].code, "P01-2", "nothing showed that they are one");
}

#[test]
fn an_exclusion_of_what_was_here_is_told_and_one_that_was_undone_stays_undone() {
    let clinic = Computer::with(&["pacman"]);
    let home = clinic.copy();
    home.data.exclude("P01", None, "Withdrew").unwrap();
    let backup = home.back_up(None);
    assert!(clinic.restore(&backup).warnings[0].contains("Withdrew"));
    clinic.data.undo_exclusion("P01", None).unwrap();
    clinic.restore(&backup);
    assert_eq!(clinic.data.exclusions_in_force("P01", &mut Vec::new()).all, []);
}

#[test]
#[cfg(target_os = "linux")]
fn odd_names_and_links_lose_nothing_and_stop_nothing() {
    let clinic = Computer::with(&["pacman"]);
    clinic.write("subjects/sub-p01/logs/0001-12:30.myolog", example("glide"));
    clinic.write("results/r.html", "");
    std::os::unix::fs::symlink("gone", clinic.path("link")).unwrap();
    let out = clinic.folder.path().join("odd.zip");
    assert_eq!(clinic.warnings_of_backup(&out), Ok(3));
    let other = Computer::new();
    other.write("results", "a file");
    other.restore(&out);
    assert_eq!([other.logs("P01"), other.logs("p01_")], [["0001-pacman"], ["0001-12_30"]]);
    assert!(other.path("results.restored/r.html").exists());
}

#[test]
fn what_is_damaged_here_is_mended_and_what_is_whole_here_is_never_replaced() {
    let clinic = Computer::with(&["calibration", "pacman", "glide", "ring"]);
    let (whole, old) = (clinic.files(), clinic.copy());
    let mut flipped = example("calibration");
    flipped[example("calibration").len() / 2] ^= 1;
    clinic.write("subjects/sub-P01/logs/0001-calibration.myolog", flipped);
    let game = example("pacman");
    clinic.write("subjects/sub-P01/logs/0002-pacman.myolog", &game[..game.len() - 900]);
    clinic.write("subjects/sub-P01/logs/0003-glide.myolog", "");
    std::fs::remove_file(clinic.path("subjects/sub-P01/logs/0004-ring.myolog")).unwrap();
    clinic.write("subjects/sub-P01/subject.toml", "version = 1\n");
    let damaged = clinic.files();

    old.restore(&clinic.back_up(None));
    assert!(whole.iter().all(|(path, bytes)| old.files()[path] == *bytes) && old.logs("P01").len() == 4);
    clinic.restore(&old.back_up(None));
    let mended = clinic.files();
    assert!(whole.iter().all(|(path, bytes)| mended[path] == *bytes) && clinic.logs("P01").len() == 4);
    assert!(damaged.values().all(|bytes| mended.values().any(|kept| kept == bytes)), "nothing is lost");
}

#[test]
fn another_computers_fitting_settings_and_levels_do_not_take_over() {
    let clinic = Computer::with(&[]);
    let home = clinic.copy();
    clinic.enrol("P02", "ten-day-study");
    clinic.write("settings.toml", "version = 1\nvolume = 0.25\n");
    let levels = clinic.data.levels().unwrap();
    let opened = home.data.subject("P01").unwrap();
    home.data.save_subject(&opened, &Subject { age: Some(70), ..opened.clone() }).unwrap();
    home.write("settings.toml", "version = 1\nvolume = 1.0\n");
    home.write("levels/1.toml", &home.files()["subjects/sub-P01/levels/003.toml"]);
    assert_eq!(clinic.restore(&home.back_up(None)).warnings.len(), 2);
    assert_eq!(clinic.data.subject("P01").unwrap().age, None);
    assert_eq!(clinic.data.settings().unwrap().volume, 0.25);
    assert_eq!(clinic.data.levels().unwrap(), levels);
}

/// An archive that holds `files`, with a manifest that `alter` has changed.
fn crafted(files: &[(&str, &[u8])], alter: impl FnOnce(&mut Manifest)) -> Vec<u8> {
    let (mut zip, options) =
        (zip::ZipWriter::new(std::io::Cursor::new(Vec::new())), zip::write::SimpleFileOptions::default());
    let mut manifest = Manifest { version: 1, created: Timestamp::now(), ..Manifest::default() };
    for &(path, content) in files {
        zip.start_file(path, options).unwrap();
        let (bytes, sha256) = copy_with_checksum(content, &mut zip).unwrap();
        manifest.files.push(FileEntry { path: path.into(), bytes, sha256 });
    }
    alter(&mut manifest);
    zip.start_file(manifest::NAME, options).unwrap();
    zip.write_all(&serde_json::to_vec(&manifest).unwrap()).unwrap();
    zip.finish().unwrap().into_inner()
}

#[test]
fn an_archive_that_is_unsafe_swollen_or_altered_changes_nothing() {
    let (empty, zeros) = (Computer::new(), vec![0; 40 << 20]);
    let refuses = |archive: Vec<u8>, words: &str| {
        let cause = empty.refusal(&archive);
        assert!(cause.contains(words), "{cause}");
    };
    let leaving = ["../outside", "/outside", "guest\\..\\..\\outside", "C:outside"];
    for path in leaving.into_iter().chain([".running/1.json", "A.txt", "a.txt/b"]) {
        refuses(crafted(&[("a.txt", b"1"), (path, b"2")], |_| {}), "not a safe path");
    }
    refuses(crafted(&[("../outside", b"1")], |manifest| manifest.files.clear()), "not a safe path");
    refuses(crafted(&[("a", b"1")], |manifest| manifest.files.clear()), "no checksum");
    refuses(crafted(&[("a", &zeros)], |_| {}), "swell past the limit");
    refuses(crafted(&[("a", &zeros)], |manifest| manifest.files[0].bytes = 1), "does not match");
    refuses(crafted(&[("a", b"1")], |manifest| manifest.files[0].bytes = u64::MAX), "swell past the limit");
    let altered = crafted(&[("a", b"1"), ("b", b"2")], |manifest| manifest.files[1].sha256.clear());
    refuses(altered, "does not match");
    refuses(crafted(&[], |manifest| manifest.version = 2), "newer");
    refuses(b"no zip".to_vec(), "not a zip file");
    assert!(!empty.folder.path().join("outside").exists());
}

#[test]
fn a_cut_or_a_flipped_bit_anywhere_is_refused_or_harmless() {
    let source = Computer::new();
    source.write("guest/0001.myolog", &example("pacman")[..600]);
    source.write("settings.toml", "version = 1\n");
    let (whole, mut refusals) = (std::fs::read(source.back_up(None)).unwrap(), 0);
    for at in (0..whole.len()).step_by(3) {
        let (target, mut flipped) = (Computer::new(), whole.clone());
        target.refusal(&whole[..at]);
        flipped[at] ^= 1 << (at % 8);
        let path = target.folder.path().join("flipped.zip");
        std::fs::write(&path, flipped).unwrap();
        match target.data.restore(&path, &Progress::default()) {
            Ok(_) => assert!(target.files() == source.files(), "byte {at}"),
            Err(_) => refusals += usize::from(!target.data.root().exists()),
        }
    }
    assert!(refusals > whole.len() / 5, "{refusals} of {}", whole.len() / 3);
}

#[test]
fn a_folder_that_packs_too_well_still_comes_back() {
    let clinic = Computer::new();
    clinic.write("results/zeros", vec![0; 24 << 20]);
    assert!(clinic.copy().files() == clinic.files());
}

#[test]
fn a_backup_replaces_only_one_that_it_makes_needless() {
    let clinic = Computer::with(&["pacman"]);
    let out = clinic.back_up(None);
    let warnings = || clinic.warnings_of_backup(&out);
    clinic.play("glide");
    assert_eq!(warnings(), Ok(0));
    std::fs::remove_file(clinic.path("subjects/sub-P01/logs/0001-pacman.myolog")).unwrap();
    assert_eq!(warnings(), Ok(1));
    assert_eq!(clinic.restore(&out.with_added_extension("old1")).logs_added, 1);
    clinic.write("subjects/sub-P01/subject.toml", "");
    assert_eq!(warnings(), Ok(2), "the last whole copy of their details is kept");
    std::fs::write(&out, "a thesis").unwrap();
    assert!(warnings().is_err() && std::fs::read(&out).unwrap() == b"a thesis");
}

#[test]
fn the_reminder_comes_three_days_after_the_first_session_without_a_copy() {
    let clinic = Computer::with(&["pacman"]);
    clinic.write("subjects/sub-P01/logs/0002-glide-simulated.myolog", example("glide"));
    let after = |hours| {
        let state = clinic.data.backup_state(None, Timestamp::now() + SignedDuration::from_hours(hours));
        (state.last.is_some(), state.logs_without_copy, state.is_due)
    };
    assert_eq!([after(71), after(73)], [(false, 1, false), (false, 1, true)]);
    clinic.back_up(Some("P01"));
    assert_eq!(after(500), (false, 0, false));
    clinic.back_up(None);
    assert_eq!(after(500), (true, 0, false));
}
