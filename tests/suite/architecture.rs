//! Holds the code to the shape that `docs/architecture.md` describes.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::study::files_under;
use crate::support::repo_file;

struct Source {
    /// Its module's path from the crate's root, such as `["gui", "screens", "home"]`.
    module: Vec<String>,
    text: String,
}

impl Source {
    fn name(&self) -> String {
        self.module.join("::")
    }

    /// Without its comments and its unit tests, which may use any module.
    fn code(&self) -> String {
        if self.module.iter().any(|name| name == "tests") {
            return String::new();
        }
        let before_tests = self.text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        before_tests
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"))
            .collect::<Vec<_>>()
            .join("\n")
    }

    /// Every path in this crate that it names, from the root, and the modules that it declares.
    fn paths_used(&self) -> Vec<Vec<String>> {
        let (code, mut paths) = (self.code(), Vec::new());
        for start in ["crate::", "super::"] {
            for (at, _) in code.match_indices(start).filter(|&(at, _)| !code[..at].ends_with("::")) {
                expand(&code[at..], self.module.clone(), &mut paths);
            }
        }
        let declared = code
            .lines()
            .filter_map(|line| line.trim_start_matches("pub ").strip_prefix("mod ")?.strip_suffix(';'));
        paths.extend(declared.map(|child| [&self.module[..], &[child.to_owned()]].concat()));
        paths
    }
}

/// Adds the paths of the `use` tree that `text` begins with, and gives the text after it.
fn expand<'a>(text: &'a str, mut path: Vec<String>, paths: &mut Vec<Vec<String>>) -> &'a str {
    if let Some(mut rest) = text.strip_prefix('{') {
        while !rest.trim_start().starts_with('}') {
            rest = expand(rest.trim_start(), path.clone(), paths);
            rest = rest[rest.find([',', '}']).unwrap()..].trim_start_matches(',');
        }
        return &rest.trim_start()[1..];
    }
    let (name, rest) =
        text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()));
    match name {
        "crate" => path.clear(),
        "super" => drop(path.pop()),
        "self" | "" => {}
        _ => path.push(name.to_owned()),
    }
    match rest.strip_prefix("::") {
        Some(deeper) => expand(deeper, path, paths),
        None => {
            paths.push(path);
            rest
        }
    }
}

fn sources() -> Vec<Source> {
    let src = repo_file("src");
    let read = |path: &Path| {
        let relative = path.strip_prefix(&src).unwrap().with_extension("");
        let module =
            relative.iter().map(|name| name.to_str().unwrap().to_owned()).filter(|name| name != "mod");
        Source { module: module.collect(), text: std::fs::read_to_string(path).unwrap().replace('\r', "") }
    };
    let files = files_under(src.as_ref());
    let in_modules = files.iter().filter(|path| path.parent() != Some(src.as_ref()));
    in_modules
        .filter(|path| path.extension().is_some_and(|found| found == "rs"))
        .map(|path| read(path))
        .collect()
}

#[test]
fn each_module_uses_only_what_the_table_allows_and_only_from_above() {
    let doc = std::fs::read_to_string(repo_file("docs/architecture.md")).unwrap();
    let table = doc.split("## Modules").nth(1).unwrap().split("\n## ").next().unwrap();
    let mut allowed = BTreeMap::new();
    for row in table.lines().filter(|line| line.starts_with("| `")) {
        let cells: Vec<&str> = row.split('|').map(str::trim).collect();
        let uses: Vec<&str> = cells[3].split(", ").filter(|name| *name != "nothing").collect();
        assert!(uses.iter().all(|name| allowed.contains_key(name)), "{row} names a module below it");
        allowed.insert(cells[1].trim_matches('`'), uses);
    }
    for source in sources() {
        let (module, name, code) = (source.module[0].as_str(), source.name(), source.code());
        let may_use = allowed.get(module).unwrap_or_else(|| panic!("{module} is not in the table"));
        for path in source.paths_used() {
            let used = path[0].as_str();
            assert!(
                [module, "error", "language"].contains(&used) || may_use.contains(&used),
                "{name} uses {used}"
            );
        }
        let draws = ["gui", "ui"].contains(&module)
            || (module == "tasks"
                && ["scene", "results", "form", "toy"].contains(&source.module.last().unwrap().as_str()));
        for (library, may_use) in [
            ("bevy::", draws || ["engine", "bench"].contains(&module)),
            ("egui", draws),
            ("btleplug::", module == "device"),
            ("bincode::", name == "store::log::record"),
            // A task's rules draw through `Draws`, which a newer `rand` cannot change.
            ("rand::", !["task", "tasks"].contains(&module)),
        ] {
            assert!(may_use || !code.contains(library), "{name} uses {library}");
        }
    }
}

#[test]
fn no_task_is_imported_from_outside_its_folder() {
    let sources = sources();
    let in_tasks =
        sources.iter().filter(|source| source.module[0] == "tasks").filter_map(|source| source.module.get(1));
    let tasks: BTreeSet<&String> =
        in_tasks.filter(|name| !["parts", "calibration"].contains(&name.as_str())).collect();
    assert!(tasks.len() >= 4, "{tasks:?}");
    for source in sources.iter().filter(|source| source.module != ["tasks"]) {
        for path in source.paths_used().iter().filter(|path| path[0] == "tasks") {
            let is_own = source.module.starts_with(&path[..path.len().min(2)]);
            assert!(
                is_own || path.get(1).is_none_or(|name| !tasks.contains(name)),
                "{} uses {path:?}",
                source.name()
            );
        }
    }
}

#[test]
fn a_task_is_named_only_by_the_list_and_the_reader_of_version_1() {
    let naming = |word: &str| -> Vec<String> {
        let outside =
            sources().into_iter().filter(|source| source.module.get(1).is_none_or(|name| name != word));
        let naming = outside
            .filter(|source| source.text.replace("MarkerShape::Diamond", "").to_lowercase().contains(word));
        naming.map(|source| source.name()).collect()
    };
    assert_eq!(naming("diamond"), ["store::log::version1", "tasks"]);
    assert_eq!(naming("toy"), ["cli::tests", "tasks"]);
}

/// The files that lie on a circle of imports, or lead to one.
fn files_in_circles(files: &[Source]) -> Vec<String> {
    let file_of = |path: &[String]| {
        files
            .iter()
            .filter(|file| path.starts_with(&file.module))
            .max_by_key(|file| file.module.len())
            .map(Source::name)
    };
    let imports_of = |file: &Source| -> BTreeSet<String> {
        file.paths_used()
            .iter()
            .filter_map(|path| file_of(path))
            .filter(|used| *used != file.name())
            .collect()
    };
    let mut left: BTreeMap<_, _> = files.iter().map(|file| (file.name(), imports_of(file))).collect();
    while let Some((leaf, _)) = left.iter().find(|(_, used)| used.iter().all(|name| !left.contains_key(name)))
    {
        left.remove(&leaf.clone());
    }
    left.into_keys().collect()
}

#[test]
fn the_windows_files_import_each_other_in_no_circle() {
    let mut files = sources();
    files.retain(|file| ["gui", "ui"].contains(&file.module[0].as_str()));
    assert_eq!(files_in_circles(&files), [""; 0]);

    // The check must be able to fail.
    let page = files.iter_mut().find(|file| file.name() == "gui::page").unwrap();
    page.text += "use crate::gui::{navigation::Go, screens::home::Home};";
    assert!(files_in_circles(&files).contains(&"gui::screens::home".to_owned()));
}

/// Cargo searches every folder that is not hidden, and refuses to choose between packages with binaries.
#[test]
fn cargo_install_finds_only_one_package_in_the_repository() {
    let folders = std::fs::read_dir(repo_file("")).unwrap().map(|entry| entry.unwrap());
    let searched = folders.filter(|entry| {
        entry.path().is_dir()
            && entry.file_name() != "target"
            && !entry.file_name().to_string_lossy().starts_with('.')
    });
    let files: Vec<_> = searched.flat_map(|entry| files_under(&entry.path())).collect();
    assert!(files.len() > 100);
    assert_eq!(files.iter().find(|path| path.ends_with("Cargo.toml")), None);
}
