# What the three packaging scripts share. They source this, and write into `dist/`.
# shellcheck shell=bash disable=SC2034
set -euo pipefail
cd "$(dirname "$0")/.."
umask 022

version="$(sed -n 's/^version = "\(.*\)"$/\1/p' Cargo.toml)"
target_dir="${CARGO_TARGET_DIR:-target}"
stage="$(mktemp -d)"
trap 'rm -rf "$stage"' EXIT
mkdir -p dist

# The manual, the examples that it links to, and the licences of all that is compiled in. Takes a folder and a Rust target.
add_documents() {
    mkdir -p "$1"
    cp -R README.md CHANGELOG.md CITATION.cff LICENSE-MIT LICENSE-APACHE docs levels programmes setups "$1"
    python3 scripts/licences.py "$2" >"$1/THIRD-PARTY.txt"
}

# Takes a size in pixels and a file.
draw_icon() {
    rsvg-convert --width "$1" --height "$1" --output "$2" packaging/myoarcade.svg
}
