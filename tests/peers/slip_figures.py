"""Prints, as JSON, each person's cherries and verdicts in the games of docs/learning.md, played on their recorded EMG."""

import argparse
import json
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
from myo_datasets import ROWS_PER_S, Hold, read_uci, save, uci_people


def answering(holds: list[Hold], movement: str, rest: str) -> list[Hold]:
    """An arm that makes `movement` whichever is asked for, and `rest` when it should relax."""
    made = {(hold.gesture, hold.repetition): hold.signal for hold in holds}
    return [
        replace(hold, signal=made[rest if hold.gesture == "rest" else movement, hold.repetition])
        for hold in holds
    ]


def cases(holds: list[Hold]) -> Iterator[tuple[str, list[Hold], list[str]]]:
    """Each with its name, the holds that are played, and the options of `simulate`."""
    turned = [replace(hold, signal=np.roll(hold.signal, 1, axis=1)) for hold in holds]
    yield "usual", holds, []
    yield "turned from the start", turned, []
    yield "turned in mid-game", holds, ["--turn-band=50"]
    yield "turned from the start, without learning", turned, ["--learning=false"]
    for name, made in {
        "always flexing": ("flexion", "rest"),
        "stuck": ("flexion",) * 2,
        "clenched": ("fist",) * 2,
        "still": ("rest",) * 2,
    }.items():
        yield name, answering(holds, *made), []
        yield f"{name}, without learning", answering(holds, *made), ["--learning=false"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the myoarcade binary")
    parser.add_argument("datasets", type=Path, help="the folder that holds uci")
    options = parser.parse_args()
    found: dict[str, dict[str, list[int]]] = {}
    for first, second in uci_people(options.datasets):
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            calibration = save(folder / "calibration.csv", read_uci(first))
            for name, holds, more in cases(read_uci(second)):
                arm: list[str | Path] = [
                    "--arm",
                    calibration,
                    save(folder / "play.csv", holds),
                    f"--rate={ROWS_PER_S}",
                ]
                command = [
                    options.program,
                    "simulate",
                    "--task=pacman",
                    "--json",
                    "--data",
                    folder,
                    *arm,
                    *more,
                ]
                game = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
                figures = {
                    "cherries": game["cherries"] or 0,
                    "verdicts": sum(game[key] is not None for key in ("cannot_let_go", "cannot_reach")),
                    "misfits": game["misfits"],
                    "recalibrations": game["recalibrations"],
                    "seconds": round(game["duration_s"]),
                }
                for key, value in figures.items():
                    found.setdefault(name, {}).setdefault(key, []).append(value)
    print(json.dumps(found))


if __name__ == "__main__":
    main()
