"""Prints, as JSON, the figures of docs/decoders.md on moving only when meant and on threshold control."""

import argparse
import json
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, product
from pathlib import Path

import numpy as np
from myo_datasets import (
    READINGS_CLASSES,
    ROWS_PER_S,
    Hold,
    Signal,
    Sitting,
    longterm_people,
    only,
    read_readings,
    save,
    stretches,
    suites,
)
from numpy.typing import NDArray

WRIST = READINGS_CLASSES[1:5]
DIAGONALS = ["+".join(pair) for pair in product(WRIST[:2], WRIST[2:])]
GRACE_ROWS = ROWS_PER_S // 5
EFFORT_ROWS = ROWS_PER_S // 10
# The part of a hold that the app's standard and quick-twice calibrations learn from.
STANDARD_S, QUICK_S = 2.2, 1.2


@dataclass(frozen=True)
class Decoder:
    """The program under test, with a folder for its model."""

    program: Path
    folder: Path

    def call(self, *words: str | Path) -> bytes:
        return subprocess.check_output([self.program, *words, f"--rate={ROWS_PER_S}", "--json"])

    def train(self, holds: list[Hold], options: list[str], earlier: list[list[Hold]]) -> None:
        for age, wearing in enumerate(earlier):
            options = [*options, f"--earlier={save(self.folder / f'{age}.csv', wearing)}"]
        self.call("train", save(self.folder / "today.csv", holds), "--out", self.folder / "model", *options)

    def movement(self, signal: Signal) -> NDArray[np.str_]:
        """For each row, the gesture that moves something, or rest."""
        stream = save(self.folder / "stream.csv", [Hold("", 1, signal)])
        made = np.full(len(signal), "rest", dtype="U32")
        decisions = json.loads(self.call("predict", stream, "--model", self.folder / "model"))["decisions"]
        rows = [round(each["time_s"] * ROWS_PER_S) for each in decisions]
        for each, start, end in zip(decisions, rows, [*rows[1:], len(signal)], strict=True):
            made[start:end] = each["gesture"] if each["moving"] else "rest"
        return made


def among(holds: list[Hold], movements: list[str], seconds: float = 60) -> list[Hold]:
    kept = [hold for hold in holds if hold.gesture in ["rest", *movements]]
    return [replace(hold, signal=hold.signal[: round(seconds * ROWS_PER_S)]) for hold in kept]


def effort(signal: Signal) -> Signal:
    running = np.cumsum(np.abs(signal).mean(axis=1))
    return (running - np.concatenate([np.zeros(EFFORT_ROWS), running[:-EFFORT_ROWS]])) / EFFORT_ROWS


def later_play(wearing: Path, gesture: str) -> tuple[Signal, NDArray[np.bool_]] | None:
    """A file as it was made, from 2 s before its third cue, and the rows from 1 s into each hold."""
    table = np.genfromtxt(wearing / f"{READINGS_CLASSES.index(gesture)}.txt", delimiter=",")
    held, cues, row = np.zeros(len(table), dtype=bool), [], 0
    for label, signal in stretches(table):
        if label:
            cues.append(row)
            held[row + ROWS_PER_S : row + len(signal)] = len(cues) > 2
        row += len(signal)
    start = cues[2] - 2 * ROWS_PER_S if len(cues) > 2 else None
    return None if start is None else (table[start:, :-1], held[start:])


def travel(decoder: Decoder, wearing: Path, calibration: list[Hold], gain: float) -> dict[str, float]:
    resting = np.quantile([x for hold in among(calibration, []) for x in effort(hold.signal)], 0.95)
    greatest = max(effort(hold.signal).max() for hold in calibration)
    found: dict[str, list[float]] = {name: [] for name in ["hit", "asked", "stray", "usual", "unasked"]}
    for gesture in READINGS_CLASSES[1:]:
        if (played := later_play(wearing, gesture)) is None:
            continue
        signal, held = np.clip(gain * played[0], -128, 127), played[1]
        made, speed = decoder.movement(signal), np.clip((effort(signal) - resting) / greatest, 0, 1)
        if gesture in WRIST:
            found["hit"].append(np.mean(made[held] == gesture))
            found["asked"].append(speed[made == gesture].sum())
            found["stray"].append(speed[~np.isin(made, ["rest", gesture])].sum())
            found["usual"].append(speed[held].mean())
        else:
            found["unasked"].append(np.where(made == "rest", 0, speed)[held].mean())
    return {name: float(np.mean(values)) for name, values in found.items()}


def in_play(
    decoder: Decoder, root: Path, returning: bool = False, seconds: float = 60, gain: float = 1
) -> dict[str, float]:
    folders = sorted(folder for folder in (root / "readings").iterdir() if folder.is_dir())
    cases = []
    for _, own in groupby(folders, key=lambda folder: folder.name.partition("-")[0]):
        wearings = list(own)[: 3 if returning else 1]
        *earlier, today = [among(only(read_readings(folder), 1, 2), WRIST, seconds) for folder in wearings]
        today = among(only(today, 1, 1), WRIST, 2) if returning else today
        decoder.train(today, [f"--synthesise={pair}" for pair in DIAGONALS], earlier)
        cases.append(travel(decoder, wearings[-1], today, gain))
    mean = {name: float(np.mean([case[name] for case in cases])) for name in cases[0]}
    return {
        "hit": mean["hit"],
        "stray": mean["stray"] / mean["asked"],
        "unasked": mean["unasked"] / mean["usual"],
    }


def real_pairs(decoder: Decoder, root: Path) -> dict[str, float]:
    as_pair, as_part = [], []
    for day in (day for days in longterm_people(root) for day in days):
        pairs = [hold for hold in only(day, 3, 4) if "+" in hold.gesture]
        singles = [hold for hold in only(day, 1, 2) if "+" not in hold.gesture]
        decoder.train(singles, sorted({f"--synthesise={hold.gesture}" for hold in pairs}), [])
        for hold in pairs:
            made = decoder.movement(hold.signal)[GRACE_ROWS:]
            as_pair.append(np.mean(made == hold.gesture))
            as_part.append(np.mean([name in [hold.gesture, *hold.gesture.split("+")] for name in made]))
    return {"pair": float(np.mean(as_pair)), "pair_or_half": float(np.mean(as_part))}


def followed(decoder: Decoder, sitting: Sitting, movements: list[str], channels: list[int]) -> float:
    """With only `channels`, after the app's own calibration for thresholds: two short holds of each."""

    def wired(holds: list[Hold]) -> list[Hold]:
        return [replace(hold, signal=hold.signal[:, channels]) for hold in holds]

    calibration = among(only(sitting.calibration, 1, 2), movements, QUICK_S)
    decoder.train(wired(calibration), ["--decoder=direct"], [])
    test = wired(among(sitting.test, movements))
    made = decoder.movement(np.vstack([hold.signal for hold in test]))
    right: dict[str, list[bool]] = {hold.gesture: [] for hold in test}
    ends = np.cumsum([len(hold.signal) for hold in test])
    for hold, own in zip(test, np.split(made, ends[:-1]), strict=True):
        right[hold.gesture] += list(own[GRACE_ROWS:] == hold.gesture)
    return float(np.mean([np.mean(rows) for rows in right.values()]))


def wirings(decoder: Decoder, sitting: Sitting) -> Iterator[tuple[str, float]]:
    """The electrodes are put where the decoder itself finds each muscle among the eight."""
    pair = WRIST[:2]
    table = save(decoder.folder / "today.csv", among(only(sitting.calibration, 1, 2), pair, QUICK_S))
    chosen = json.loads(decoder.call("train", table, "--decoder=direct", "--out", decoder.folder / "model"))
    best = {muscle["gesture"]: muscle["channel"] - 1 for muscle in chosen["muscles"]}
    yield "two_channels", followed(decoder, sitting, pair, list(best.values()))
    for gesture in pair:
        yield f"{gesture}_on_one", followed(decoder, sitting, [gesture], [best[gesture]])
    yield "both_on_one", followed(decoder, sitting, pair, [best["extension"]])


def thresholds(decoder: Decoder, root: Path) -> dict[str, dict[str, float]]:
    figures = {}
    for name, sittings in suites(root).items():
        if not name.startswith("return"):
            cases = [dict(wirings(decoder, sitting)) for sitting in sittings]
            figures[name] = {key: float(np.mean([case[key] for case in cases])) for key in cases[0]}
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the myoarcade binary")
    parser.add_argument("datasets", type=Path, help="the folder that holds uci, readings and longterm")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        decoder, root = Decoder(options.program, Path(scratch)), options.datasets
        figures = {
            "first": in_play(decoder, root),
            "returning": in_play(decoder, root, returning=True),
            "short_holds": in_play(decoder, root, seconds=STANDARD_S),
            "half_effort": in_play(decoder, root, gain=0.5),
            "double_effort": in_play(decoder, root, gain=2),
            "pairs": real_pairs(decoder, root),
            "direct": thresholds(decoder, root),
        }
    print(json.dumps(figures, indent=2))


if __name__ == "__main__":
    main()
