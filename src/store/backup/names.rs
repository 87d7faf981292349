//! The paths within a backup. They have `/` between their parts, and are safe on every system.

const MAX_NAME_BYTES: usize = 255;
pub const MAX_DEPTH: usize = 12;

fn is_forbidden(letter: char) -> bool {
    letter.is_control() || "/\\:*?\"<>|".contains(letter)
}

/// Windows takes these for devices, whatever follows the first full stop.
fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    let is_numbered =
        |port| stem.strip_prefix(port).is_some_and(|rest| rest.len() == 1 && rest.parse::<u8>().is_ok());
    ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&stem.as_str())
        || is_numbered("COM")
        || is_numbered("LPT")
}

/// The name of a file that is not hidden, changed only as far as another system would need.
pub fn portable(name: &str) -> String {
    let mut name = name.replace(is_forbidden, "_");
    if name.ends_with(['.', ' ']) {
        name.push('_');
    }
    if is_device(&name) {
        name.insert(0, '_');
    }
    name
}

/// Whether `path` names a visible file within the folder that it is joined to.
pub fn is_safe(path: &str) -> bool {
    let is_plain = |name: &str| {
        (1..=MAX_NAME_BYTES).contains(&name.len()) && !name.starts_with('.') && portable(name) == name
    };
    path.split('/').count() <= MAX_DEPTH && path.split('/').all(is_plain)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_path_that_leaves_the_folder_on_any_system_is_safe() {
        let leaving =
            ["../x", "a/../../x", "/etc/x", "C:/x", "C:x", "a\\..\\x", "a//b", "", "a/.. /x", "a/nul.txt"];
        assert_eq!(leaving.into_iter().find(|path| is_safe(path)), None);
        assert!(is_safe("subjects/sub-P01/results/informe de José.html") && is_safe("communal/com10"));
    }

    #[test]
    fn an_awkward_name_is_made_safe() {
        let made = ["12:30?.txt", "aux.csv", "end.", "a\nb"].map(portable);
        assert_eq!(made, ["12_30_.txt", "_aux.csv", "end._", "a_b"]);
        assert!(made.iter().all(|name| is_safe(name)));
    }
}
