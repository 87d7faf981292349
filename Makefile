# `make run` and `make test` build with the same profile and features, so Bevy is compiled once.

VENV ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/myoarcade/venv

# Every tracked or new file, because `cargo fmt` does not see the modules that the lists of tasks, decoders and drivers
# declare. The wildcard drops files that have been deleted but are still tracked.
RUSTFMT = rustfmt --edition 2024 $(wildcard $(shell git ls-files --cached --others --exclude-standard '*.rs'))

# The tests in tests/suite/real_time mostly wait, so many run at once. They run apart from the others, which would starve them.
REAL_TIME = real_time::
REAL_TIME_THREADS = 10

.PHONY: run test test-peers format lint venv

run:
	@scripts/system-packages run
	cargo run --locked -- $(ARGS)

test:
	@scripts/system-packages test
	cargo test --locked -- --skip $(REAL_TIME)
	cargo test --locked --test suite -- $(REAL_TIME) --test-threads=$(REAL_TIME_THREADS)

# The tests against public recordings and other people's tools: see docs/testing.md.
test-peers: venv
	@test -d "$(DATASETS)" || { echo "error: no data sets at '$(DATASETS)'; give DATASETS=DIR" >&2; exit 1; }
	@scripts/system-packages test
	MYOARCADE_DATASETS="$(abspath $(DATASETS))" MYOARCADE_PYTHON="$(VENV)/bin/python" \
		cargo test --locked --lib --test suite -- --ignored

format:
	@$(RUSTFMT)

lint: venv
	@scripts/system-packages test
	@$(RUSTFMT) --check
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
