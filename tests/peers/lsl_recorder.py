"""Reads myoarcade's three streams with pylsl until a marker ends with the given text; prints JSON."""

import json
import sys
import time
from typing import Any

import pylsl


class Stream:
    def __init__(self, suffix: str) -> None:
        self.inlet = pylsl.StreamInlet(pylsl.resolve_byprop("name", f"myoarcade-{suffix}", timeout=200)[0])
        self.labels = self.inlet.info().get_channel_labels()
        self.inlet.open_stream()
        self.rows: list[list[Any]] = []
        self.stamps_s: list[float] = []

    def pull(self) -> None:
        rows, stamps_s = self.inlet.pull_chunk()
        self.rows += rows
        self.stamps_s += stamps_s

    def summary(self) -> dict[str, Any]:
        span_s = self.stamps_s[-1] - self.stamps_s[0] if self.stamps_s else 0
        rate_hz = (len(self.rows) - 1) / span_s if span_s else None
        return {"labels": self.labels, "rows": self.rows, "stamp_rate_hz": rate_hz}


def main() -> None:
    streams = {suffix: Stream(suffix) for suffix in ("emg", "decisions", "markers")}
    rounds_after_marker = 0
    while rounds_after_marker < 25:
        time.sleep(0.02)
        for stream in streams.values():
            stream.pull()
        if len(streams["emg"].rows) >= 200 and len(streams["decisions"].rows) >= 10:
            print("reading", file=sys.stderr, flush=True)
            rounds_after_marker += any(row[0].endswith(sys.argv[1]) for row in streams["markers"].rows)
    print(json.dumps({suffix: stream.summary() for suffix, stream in streams.items()}))


if __name__ == "__main__":
    main()
