"""Prints the licences of the crates that are compiled into the program for one Rust target."""

import json
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

LICENCE_WORDS = ("licen", "copying", "notice", "ofl", "ufl")


def cargo(*arguments: str) -> str:
    return subprocess.run(
        ["cargo", *arguments, "--locked"], check=True, stdout=subprocess.PIPE, encoding="utf-8"
    ).stdout


def licence_files(crate: Path) -> list[Path]:
    """Typefaces keep theirs in a folder beside them."""
    files = [*crate.glob("*"), *crate.glob("fonts/*")]
    return sorted(
        file for file in files if file.is_file() and any(word in file.name.lower() for word in LICENCE_WORDS)
    )


def main(target: str) -> None:
    tree = cargo("tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none")
    compiled_in = {" ".join(line.split()[:2]) for line in tree.splitlines()[1:]}
    packages = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", target))["packages"]
    lines = ["myoarcade contains these crates, whose source is published at crates.io.", ""]
    users: defaultdict[str, list[str]] = defaultdict(list)
    for package in packages:
        name = f"{package['name']} v{package['version']}"
        # The packages of this repository have no source, and are under the program's own licence.
        if name in compiled_in and package["source"]:
            lines.append(f"{name}: {package['license'] or 'see below'}")
            for file in licence_files(Path(package["manifest_path"]).parent):
                users[file.read_text(encoding="utf-8", errors="replace").strip()].append(name)
    for text, names in users.items():
        lines += ["", "=" * 78, ", ".join(names), "", text]
    sys.stdout.buffer.write("\n".join([*lines, ""]).encode())


if __name__ == "__main__":
    main(sys.argv[1])
