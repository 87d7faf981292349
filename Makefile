# `make run` and `make test` build with the same profile and features, so Bevy is compiled once.

VENV ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/myoarcade/venv

# `cargo fmt` does not see the modules that the lists of tasks, decoders and drivers declare.
RUSTFMT = rustfmt --edition 2024 $$(find src tests benches .fuzz/fuzz_targets -name "*.rs")

.PHONY: run test test-peers format lint venv

run:
	@scripts/system-packages run
	cargo run --locked -- $(ARGS)

test:
	@scripts/system-packages test
	cargo test --locked

# The tests against public recordings and other people's tools: see docs/testing.md.
test-peers: venv
	@test -d "$(DATASETS)" || { echo "error: no data sets at '$(DATASETS)'; give DATASETS=DIR" >&2; exit 1; }
	@scripts/system-packages test
	MYOARCADE_DATASETS="$(abspath $(DATASETS))" MYOARCADE_PYTHON="$(VENV)/bin/python" \
		cargo test --locked --lib --test suite -- --ignored

format:
	$(RUSTFMT)

lint: venv
	$(RUSTFMT) --check
	cargo clippy --locked --all-targets -- -D warnings
	cargo clippy --locked --all-targets --no-default-features -- -D warnings
	"$(VENV)/bin/ruff" check .
	"$(VENV)/bin/ruff" format --check .
	"$(VENV)/bin/mypy"

venv:
	@scripts/system-packages python
	@test -x "$(VENV)/bin/pip" || python3 -m venv "$(VENV)"
	"$(VENV)/bin/pip" install --quiet --disable-pip-version-check -r tests/peers/requirements.txt
	@# Its serial client needs only NumPy and pyserial, and its pins for a whole desktop app would clash with LibEMG's.
	"$(VENV)/bin/pip" install --quiet --disable-pip-version-check --no-deps chordspy==0.2.2
