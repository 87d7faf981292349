//! `backup` and `restore`, through the real binary.

use std::process::Command;

use serde_json::json;

use crate::study::files_under;
use crate::support::{Sandbox, assert_json_holds, logs_of, repo_file};

fn report(sandbox: &Sandbox, code: &str) -> String {
    assert_eq!(sandbox.json(&["report", "--subject", code, "--out", "r.html"])["warnings"], json!([]));
    std::fs::read_to_string(sandbox.path("r.html")).unwrap()
}

fn simulated(seed: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let programme = "version = 1\nname = 'Short'\ndays = 3\nseed = 1\nstudy = false\ncoaching = true\nrest_s = 0\n\
        [[task]]\nkind = 'pacman'\ncalibration = 'quick'\nduration_s = 10\n";
    sandbox.write("short.toml", programme);
    sandbox.ok(&["simulate", "--subjects", "1", "--days", "2", "--programme", "short.toml", "--seed", seed]);
    sandbox
}

#[test]
fn a_restored_subject_has_the_same_report_and_a_namesake_is_kept_apart() {
    let (clinic, empty, other) = (simulated("1"), Sandbox::new(), simulated("2"));
    let backup = clinic.path("all.zip").display().to_string();
    assert_json_holds(
        &clinic.json(&["backup", "--out", &backup]),
        &json!({"subjects": ["SIM01"], "logs": 4}),
        "backup",
    );
    assert!(empty.ok(&["restore", &backup]).contains("SIM01: new here, with 4 logs"));
    assert_eq!(report(&empty, "SIM01"), report(&clinic, "SIM01"));
    assert!(empty.ok(&["restore", &backup]).contains("nothing was changed"));

    let before = report(&other, "SIM01");
    let renamed = json!({"subjects": [{"code": "SIM01-2", "code_in_backup": "SIM01", "is_new": true}]});
    assert_json_holds(&other.json(&["restore", &backup]), &renamed, "restore");
    assert_eq!(report(&other, "SIM01"), before);
    assert_eq!(report(&other, "SIM01-2").replace("SIM01-2", "SIM01"), report(&clinic, "SIM01"));

    assert!(clinic.fails(&["backup", "--out", "x.zip", "--subject", "P9"]).contains("no subject P9"));
    assert!(clinic.fails(&["backup", "--out", "no/such/x.zip"]).contains("cannot write"));
    assert!(Sandbox::new().fails(&["backup", "--out", "x.zip"]).contains("nothing to back up"));
    assert!(clinic.fails(&["restore", "r.html"]).contains("not a zip file"));
}

#[test]
fn an_encrypted_backup_needs_its_passphrase_and_is_opened_by_the_age_program() {
    let (clinic, elsewhere) = (simulated("1"), Sandbox::new());
    clinic.write("secret.txt", "a blue cup of tea\n");
    clinic.ok(&["backup", "--out", "all.zip.age", "--passphrase-file", "secret.txt"]);
    let backup = clinic.path("all.zip.age").display().to_string();
    assert!(!String::from_utf8_lossy(&std::fs::read(&backup).unwrap()).contains("SIM01"));
    assert!(clinic.fails(&["backup", "--out", "x.zip.age", "--encrypt"]).contains("no terminal"));

    elsewhere.write("wrong.txt", "a red cup of tea");
    elsewhere.write("right.txt", "\u{feff}a blue cup of tea\r\n");
    assert!(elsewhere.fails(&["restore", &backup]).contains("passphrase"));
    let refusal = elsewhere.fails(&["restore", &backup, "--passphrase-file", "wrong.txt"]);
    assert!(refusal.contains("not this backup's passphrase") && !elsewhere.path("data/subjects").exists());
    elsewhere.ok(&["restore", &backup, "--passphrase-file", "right.txt"]);
    assert_eq!(report(&elsewhere, "SIM01"), report(&clinic, "SIM01"));

    // age takes a passphrase only from a terminal, which `script` provides.
    let mut age = Command::new("script");
    age.args(["-qec", "age --decrypt --output plain.zip all.zip.age", "/dev/null"])
        .current_dir(clinic.path(""));
    let opened = age.stdin(std::fs::File::open(clinic.path("secret.txt")).unwrap()).output().unwrap();
    assert!(opened.status.success(), "{}", String::from_utf8_lossy(&opened.stdout));
    let third = Sandbox::new();
    third.ok(&["restore", clinic.path("plain.zip").to_str().unwrap()]);
    assert_eq!(report(&third, "SIM01"), report(&clinic, "SIM01"));

    let whole = std::fs::read(&backup).unwrap();
    third.write("cut.zip.age", &whole[..whole.len() - 100]);
    let secret = clinic.path("secret.txt").display().to_string();
    assert!(third.fails(&["restore", "cut.zip.age", "--passphrase-file", &secret]).contains("damaged"));
}

#[test]
fn a_stored_copy_for_home_opens_with_its_counterbalanced_study() {
    let sandbox = Sandbox::new();
    sandbox.ok(&["restore", &repo_file("sessions/v1/simulated-copy-for-home.zip")]);
    let game = &logs_of(&sandbox.path("data/subjects/sub-SIM01/logs"), "pacman")[0];
    assert!(
        sandbox.json(&["verify", game])["verified"] == true && sandbox.json(&["score", game])["score"] == 56
    );
    assert!(report(&sandbox, "SIM01").contains("Let go between the cherries"));
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    let setting = &crate::exports::rows(&sandbox, "games.csv")[0]["setting"];
    assert!(setting.contains("calibration: standard") && setting.contains("decoration: on"), "{setting}");
}

#[test]
fn one_subjects_backup_has_their_private_notes_only_on_request() {
    let clinic = Sandbox::new();
    clinic.ok(&["restore", &repo_file("sessions/v1/simulated-backup.zip")]);
    for (options, has_notes) in [
        (&["--subject", "SIM01"][..], false),
        (&["--subject", "SIM01", "--with-private-notes"], true),
        (&[], true),
    ] {
        let home = Sandbox::new();
        let out = home.path("copy.zip").display().to_string();
        clinic.ok(&[&["backup", "--out", &out], options].concat());
        home.ok(&["restore", &out]);
        let holds_one = |file: &std::path::PathBuf| {
            String::from_utf8_lossy(&std::fs::read(file).unwrap()).contains("Durmi")
        };
        assert_eq!(files_under(&home.path("data")).iter().any(holds_one), has_notes, "{options:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_leaves_nothing_of_a_backup() {
    use rand::{Rng, SeedableRng};
    let (sandbox, mut noise) = (Sandbox::new(), vec![0; 1 << 20]);
    rand::rngs::StdRng::seed_from_u64(1).fill_bytes(&mut noise);
    sandbox.write("data/guest/0.bin", noise);
    // So many that the backup cannot end before the signal, however slow the machine is.
    for number in 1..2000 {
        std::fs::hard_link(
            sandbox.path("data/guest/0.bin"),
            sandbox.path(&format!("data/guest/{number}.bin")),
        )
        .unwrap();
    }
    std::fs::create_dir(sandbox.path("stick")).unwrap();
    let mut backup =
        crate::process::Process::start(&mut sandbox.command(&["backup", "--out", "stick/all.zip"]));
    backup.until("the draft", |_| files_under(&sandbox.path("stick")).pop());
    backup.signal("INT");
    assert!(!backup.wait().success() && files_under(&sandbox.path("stick")).is_empty());
}

#[test]
fn a_stored_backup_opens_with_its_language_notes_and_later_programme() {
    let sandbox = Sandbox::new();
    sandbox.ok(&["restore", &repo_file("sessions/v1/simulated-backup.zip")]);
    let page = report(&sandbox, "SIM01");
    for words in ["lang=\"es\"", "Rehabilitación suave (3+)"] {
        assert!(page.contains(words), "{words}");
    }
    assert!(!page.contains("Removed") && !page.contains("Durmi"), "a stored note is private");
    let notes = sandbox.path("data/subjects/sub-SIM01/notes.toml");
    let marked = std::fs::read_to_string(&notes)
        .unwrap()
        .replace("text = \"Durmi", "for_patient = true\ntext = \"Durmi");
    std::fs::write(notes, marked).unwrap();
    assert!(report(&sandbox, "SIM01").contains("Durmió mal &lt;b&gt;"));
    for log in logs_of(&sandbox.path("data/subjects/sub-SIM01/logs"), "pacman") {
        assert_eq!(sandbox.json(&["verify", &log])["verified"], true);
    }
    sandbox.ok(&["report", "--out", "study.html"]);
    sandbox.ok(&["export", "--format", "csv", "--out", "tables"]);
    for file in files_under(&sandbox.path("tables")).into_iter().chain([sandbox.path("study.html")]) {
        assert!(
            !String::from_utf8_lossy(&std::fs::read(&file).unwrap()).contains("Durmi"),
            "{file:?} has a note"
        );
    }
}

#[test]
#[ignore = "needs Python; run `make test-peers`"]
fn python_reads_a_backup_and_finds_the_same_checksums() {
    let clinic = simulated("1");
    let files = clinic.json(&["backup", "--out", "all.zip"])["files"].clone();
    let script = "import hashlib, json, sys, zipfile\n\
        archive = zipfile.ZipFile(sys.argv[1])\n\
        listed = json.loads(archive.read('myoarcade-backup.json'))['files']\n\
        print(sum(hashlib.sha256(archive.read(one['path'])).hexdigest() == one['sha256'] for one in listed))";
    let python = std::env::var("MYOARCADE_PYTHON").unwrap();
    let output = Command::new(python).args(["-c", script]).arg(clinic.path("all.zip")).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stdout).trim(), files.to_string());
}
