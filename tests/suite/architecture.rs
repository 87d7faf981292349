//! Holds the code to the shape that `docs/architecture.md` describes.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::study::files_under;
use crate::support::repo_file;

/// The modules whose files must not import each other in a circle.
const WITHOUT_CIRCLES: &[&str] =
    &["chart", "decoders", "device", "gui", "report", "store", "task_core", "tasks", "ui"];

/// The files of `tasks` that may draw, by the end of their names.
const DRAWING_FILES: [&str; 6] = ["screen", "::scene", "::results", "::form", "::prelude", "::toy"];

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
        if self.module.iter().any(|name| name.ends_with("tests")) {
            return String::new();
        }
        let before_tests = self.text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        before_tests
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"))
            .collect::<Vec<_>>()
            .join("\n")
    }

    /// The path of the item that this file re-exports as `name`, if it does.
    fn re_export(&self, name: &str) -> Option<Vec<String>> {
        let (code, mut paths) = (self.code(), Vec::new());
        for start in ["pub use ", "pub(crate) use ", "pub(super) use "] {
            for (at, _) in code.match_indices(start) {
                expand(&code[at + start.len()..], self.module.clone(), &mut paths);
            }
        }
        let own = [&self.module[..], &[name.to_owned()]].concat();
        paths.into_iter().find(|path| path.last().is_some_and(|last| last == name) && *path != own)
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
    sources_in("src")
}

fn sources_in(folder: &str) -> Vec<Source> {
    let src = repo_file(folder);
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
            || (module == "tasks" && DRAWING_FILES.iter().any(|end| name.ends_with(end)));
        for (library, may_use) in [
            ("bevy::", draws || ["engine", "bench"].contains(&module)),
            ("egui", draws),
            ("prelude::screen", draws),
            ("btleplug::", module == "device"),
            ("bincode::", name == "store::log::record"),
            // A task's rules draw through `Draws`, which a newer `rand` cannot change.
            ("rand::", !["task_core", "tasks"].contains(&module)),
        ] {
            assert!(may_use || !code.contains(library), "{name} uses {library}");
        }
    }
}

/// The names of the tasks in the list, which are also the names of their folders.
fn task_names(sources: &[Source]) -> Vec<String> {
    let list = sources.iter().find(|source| source.module == ["tasks"]).unwrap();
    let lines = list.text.split("\ntasks! {\n").nth(1).unwrap().lines().take_while(|line| *line != "}");
    let name = |line: &str| line.split("::").next().unwrap().rsplit(' ').next().unwrap().to_owned();
    let names = Vec::from_iter(lines.map(name));
    assert!(names.len() >= 10, "{names:?}");
    names
}

#[test]
fn no_task_is_imported_from_outside_its_folder() {
    let sources = sources();
    let tasks = task_names(&sources);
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

/// Code that spells a task's name and does not mean the task.
const OTHER_MEANINGS: &[&str] = &[
    "MarkerShape::Diamond",
    "self.note(ink, \"ring\"",
    // The control law and the gestures of Ameri et al. 2018, which several tasks and the outputs use.
    "SpeedLaw::Fitts",
    "    Fitts,\n",
    "Mapping::fitts",
    "fn fitts(",
    "fitts_threshold",
    // The character, who also appears in the warm-up, on the map and on the first screen.
    "sprites/pacman-",
    ".pacman(",
    "fn pacman(",
];

/// Whether `code` names `task`. A name that is also an everyday word counts only as a type, a module, a string of its
/// own or the start of a message's key.
fn names_task(code: &str, task: &str) -> bool {
    let code = OTHER_MEANINGS.iter().fold(code.to_owned(), |code, other| code.replace(other, ""));
    if !["ring", "tac", "motion", "questions"].contains(&task) {
        return code.to_lowercase().contains(task);
    }
    let type_name = task[..1].to_uppercase() + &task[1..];
    code.split(|letter: char| !letter.is_alphanumeric()).any(|word| word == type_name)
        || [format!("\"{task}\""), format!("\"{task}-"), format!("::{task}::")]
            .iter()
            .any(|form| code.contains(form))
}

#[test]
fn a_task_is_named_only_by_the_list_and_the_reader_of_version_1() {
    let sources = sources();
    let mut found = Vec::new();
    for task in task_names(&sources) {
        let may_name = |source: &Source| {
            ["tasks", "store::log::version1"].contains(&source.name().as_str())
                || source.module.get(..2) == Some(&["tasks".to_owned(), task.clone()])
        };
        let naming = sources.iter().filter(|source| !may_name(source) && names_task(&source.code(), &task));
        found.extend(naming.map(|source| format!("{} names {task}", source.name())));
    }
    assert_eq!(found, [""; 0]);

    // The check must be able to fail.
    assert!(
        names_task("play::<Ring>()", "ring")
            && names_task("name == \"tac\"", "tac")
            && names_task("GLIDE_S", "glide")
    );
    assert!(!names_task("sprites.ring(string)", "ring"));
}

/// The number of items without a default in the trait `name`, which `code` declares.
fn required_items(code: &str, name: &str) -> Option<usize> {
    let body = code.split_once(&format!("pub trait {name}:"))?.1.split("\n}").next()?;
    let count = |keyword: &str, sign_of_default: char| {
        let items = body.split(keyword).skip(1);
        items
            .filter(|item| item.chars().find(|&sign| sign == ';' || sign == sign_of_default) == Some(';'))
            .count()
    };
    Some(count("\n    fn ", '{') + count("\n    const ", '=') + count("\n    type ", '='))
}

#[test]
fn a_task_must_implement_fewer_than_thirty_items() {
    let code: String = sources()
        .iter()
        .filter(|source| source.module[0].starts_with("task"))
        .map(|source| source.code() + "\n")
        .collect();
    let traits =
        ["Row", "Machine", "Task", "Playable", "Reported", "Exported", "Tabled", "Form", "Scene", "Results"];
    let required = traits.map(|name| required_items(&code, name).expect(name));
    assert!(required.iter().sum::<usize>() < 30, "{traits:?} require {required:?}");

    let example = "pub trait T: Sized {\n    type A;\n    const B: u8;\n    const C: u8 = 0;\n    fn d();\n    fn e() {\n        d();\n    }\n}";
    assert_eq!(required_items(example, "T"), Some(3));
}

/// The list accepts only a task with every part, and `src/cli/tests.rs` takes the toy through the commands.
#[test]
fn a_whole_task_fits_in_one_file_of_under_two_hundred_lines() {
    let sources = sources();
    let files = Vec::from_iter(sources.iter().filter(|source| source.name().starts_with("tasks::toy")));
    assert!(task_names(&sources).contains(&"toy".to_owned()) && files.len() == 1);
    assert!(files[0].text.lines().count() < 200);
}

/// The file that defines the item at `path`. An item that is only re-exported is followed to its own file.
fn file_of<'a>(files: &'a [Source], path: &[String]) -> Option<&'a Source> {
    let file =
        files.iter().filter(|file| path.starts_with(&file.module)).max_by_key(|file| file.module.len())?;
    match path.get(file.module.len()).and_then(|name| file.re_export(name)) {
        Some(origin) => file_of(files, &origin),
        None => Some(file),
    }
}

/// The files that lie on a circle of imports, or lead to one.
fn files_in_circles(files: &[Source]) -> Vec<String> {
    let imports_of = |file: &Source| -> BTreeSet<String> {
        let paths = file.paths_used();
        let used = paths.iter().filter_map(|path| file_of(files, path)).map(Source::name);
        used.filter(|used| *used != file.name()).collect()
    };
    let mut left: BTreeMap<_, _> = files.iter().map(|file| (file.name(), imports_of(file))).collect();
    while let Some((leaf, _)) = left.iter().find(|(_, used)| used.iter().all(|name| !left.contains_key(name)))
    {
        left.remove(&leaf.clone());
    }
    left.into_keys().collect()
}

#[test]
fn files_import_each_other_in_no_circle() {
    let mut files = sources();
    files.extend(sources_in("crates/decode/src"));
    files.retain(|file| WITHOUT_CIRCLES.contains(&file.module[0].as_str()));
    assert_eq!(files_in_circles(&files), [""; 0]);

    // The check must be able to fail, even where the import goes through a re-export.
    files.iter_mut().find(|file| file.name() == "chart::ink").unwrap().text += "\nuse super::Plot;";
    assert!(files_in_circles(&files).contains(&"chart::plot".to_owned()));
}

/// Cargo searches every folder that is not hidden, and refuses to choose between packages with binaries.
#[test]
fn cargo_install_finds_only_one_package_with_a_binary() {
    let folders = std::fs::read_dir(repo_file("")).unwrap().map(|entry| entry.unwrap());
    let searched = folders.filter(|entry| {
        entry.path().is_dir()
            && entry.file_name() != "target"
            && !entry.file_name().to_string_lossy().starts_with('.')
    });
    let files: Vec<_> = searched.flat_map(|entry| files_under(&entry.path())).collect();
    assert!(files.len() > 100);
    for manifest in files.iter().filter(|path| path.ends_with("Cargo.toml")) {
        let declares_one = std::fs::read_to_string(manifest).unwrap().contains("[[bin]]");
        let has_one = ["src/main.rs", "src/bin"].iter().any(|path| manifest.with_file_name(path).exists());
        assert!(!declares_one && !has_one, "{} has a binary", manifest.display());
    }
}
