//! Holds the modules to the table in `docs/architecture.md`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::support::repo_file;

fn sources(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

/// The name after each `prefix` in `text`.
fn names_after<'a>(text: &'a str, prefix: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(prefix)
        .skip(1)
        .map(|rest| rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap())
}

#[test]
fn each_module_uses_only_what_the_table_allows_and_only_from_above() {
    let doc = std::fs::read_to_string(repo_file("docs/architecture.md")).unwrap();
    let mut allowed = BTreeMap::new();
    for row in doc.lines().filter(|line| line.starts_with("| `")) {
        let cells: Vec<&str> = row.split('|').map(str::trim).collect();
        let uses: Vec<&str> = cells[3].split(", ").filter(|name| *name != "nothing").collect();
        assert!(uses.iter().all(|name| allowed.contains_key(name)), "{row} names a module below it");
        allowed.insert(cells[1].trim_matches('`'), uses);
    }
    let src = PathBuf::from(repo_file("src"));
    for path in sources(&src).into_iter().filter(|path| path.parent() != Some(&src)) {
        let module = path.strip_prefix(&src).unwrap().iter().next().unwrap().to_str().unwrap();
        let may_use = allowed.get(module).unwrap_or_else(|| panic!("{module} is not in the table"));
        let text = std::fs::read_to_string(&path).unwrap();
        for used in names_after(&text, "crate::") {
            assert!(
                [module, "error"].contains(&used) || may_use.contains(&used),
                "{} uses {used:?}",
                path.display()
            );
        }
        for (library, users) in
            [("bevy::", &["engine", "gui", "bench"][..]), ("egui", &["gui"]), ("btleplug::", &["device"])]
        {
            assert!(!text.contains(library) || users.contains(&module), "{} uses {library}", path.display());
        }
        assert!(
            !text.contains("bincode::") || path.ends_with("store/log/record.rs"),
            "{} uses bincode",
            path.display()
        );
    }
}
