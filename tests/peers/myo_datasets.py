"""Held gestures from the public data sets that docs/testing.md names. Those of a Myo are in counts at 200 Hz."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import groupby
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.io import loadmat

Signal = NDArray[np.float64]

ROWS_PER_S = 200
UCI_CLASSES = dict(enumerate(["rest", "fist", "flexion", "extension", "radial", "ulnar"], start=1))
READINGS_CLASSES = ["rest", "flexion", "extension", "radial", "ulnar", "pronation", "supination", "fist"]
# The nine classes of Ameri et al. 2018.
LONGTERM_MOTIONS = {"rest": 1, "flexion": 2, "extension": 3, "pronation": 6, "supination": 7}
LONGTERM_MOTIONS |= {"flexion+pronation": 9, "extension+pronation": 10}
LONGTERM_MOTIONS |= {"flexion+supination": 13, "extension+supination": 14}
CIIL_CLASSES = ["fist", "open", "rest", "extension", "flexion"]
UNIBO_CLASSES = ["rest", "grip 1", "grip 2", "grip 3", "grip 4", "grip 5"]
INTENSITY_CLASSES = ["rest", "flexion", "extension", "pronation", "supination", "tripod", "open"]


@dataclass(frozen=True)
class Hold:
    gesture: str
    repetition: int
    signal: Signal


@dataclass(frozen=True)
class Sitting:
    """One calibration, and what its decoder is then tested on."""

    calibration: list[Hold]
    test: list[Hold]
    earlier: list[list[Hold]] = field(default_factory=list)


def stretches(table: Signal) -> list[tuple[int, Signal]]:
    """Cuts a table whose last column is a class wherever that class changes."""
    found, start = [], 0
    for label, rows in groupby(table[:, -1].tolist()):
        end = start + len(list(rows))
        found.append((int(label), table[start:end, :-1]))
        start = end
    return found


def numbered(named: list[tuple[str, Signal]]) -> list[Hold]:
    seen: Counter[str] = Counter()
    holds = []
    for gesture, signal in named:
        seen[gesture] += 1
        holds.append(Hold(gesture, seen[gesture], signal))
    return holds


def read_uci(path: Path) -> list[Hold]:
    """The file polls the band about every millisecond; this keeps what stood at each 5 ms."""
    polled = np.genfromtxt(path, skip_header=1, invalid_raise=False)
    ticks = np.ceil((polled[:, 0] - polled[0, 0]) * ROWS_PER_S / 1000).astype(int)
    table = np.repeat(polled[:-1, 1:], np.diff(ticks), axis=0)
    return numbered([(UCI_CLASSES[n], x * 1e5) for n, x in stretches(table) if n in UCI_CLASSES])


def read_readings(wearing: Path) -> list[Hold]:
    """The arm follows the cue late, so a gesture loses its first second, and rest half a second more."""
    named = []
    for number, gesture in enumerate(READINGS_CLASSES):
        table = np.genfromtxt(wearing / f"{max(number, 1)}.txt", delimiter=",", invalid_raise=False)
        late = ROWS_PER_S if number else ROWS_PER_S * 3 // 2
        cued = (signal[late:] for label, signal in stretches(table) if label == number)
        named += [(gesture, signal) for signal in cued if len(signal) > ROWS_PER_S]
    return numbered(named)


def read_longterm(day: Path) -> list[Hold]:
    named = []
    for gesture, motion in LONGTERM_MOTIONS.items():
        for path in sorted(day.glob(f"D*M{motion}T*.csv")):
            named.append((gesture, 128 * np.loadtxt(path, delimiter=",")))
    return numbered(named)


def read_ciil(files: Iterable[Path]) -> list[Hold]:
    return numbered(
        [(CIIL_CLASSES[int(path.stem[-1])], np.loadtxt(path, delimiter=",")) for path in sorted(files)]
    )


def read_unibo(path: Path) -> list[Hold]:
    """Envelopes at 500 Hz. The sensors lag, so each hold loses its first 0.5 s and its last 0.2 s."""
    variables = loadmat(path)
    found = stretches(np.column_stack([variables["emg"], variables["relabel"]]))
    return numbered(
        [(UNIBO_CLASSES[label - 1], signal[250:-100]) for label, signal in found if len(signal) > 600]
    )


def read_intensity(person: Path, pattern: str) -> list[Hold]:
    """Raw EMG at 1 kHz, from files with names such as S1_20P_C3_R1.csv."""
    gestures = {
        path: INTENSITY_CLASSES[int(path.stem.split("_")[2][1:]) - 1] for path in sorted(person.glob(pattern))
    }
    return numbered([(gesture, np.loadtxt(path, delimiter=",")) for path, gesture in gestures.items()])


def only(holds: list[Hold], first: int, last: int) -> list[Hold]:
    return [hold for hold in holds if first <= hold.repetition <= last]


def uci_people(root: Path) -> list[list[Path]]:
    """Each person's two series."""
    return [sorted(person.glob("*.txt")) for person in sorted((root / "uci").iterdir()) if person.is_dir()]


def longterm_people(root: Path) -> list[list[list[Hold]]]:
    """Each person's days, in order."""
    return [
        [read_longterm(day) for day in sorted(person.glob("day*"), key=lambda day: int(day.name[3:]))]
        for person in sorted((root / "longterm").glob("sub*"))
    ]


def suites(root: Path) -> dict[str, list[Sitting]]:
    found: dict[str, list[Sitting]] = {
        name: [] for name in ["wrist6", "wrist8", "combined9", "return8", "return9"]
    }
    for first, second in uci_people(root):
        found["wrist6"].append(Sitting(read_uci(first), read_uci(second)))
    folders = sorted(folder for folder in (root / "readings").iterdir() if folder.is_dir())
    for _, own in groupby(folders, key=lambda folder: folder.name.partition("-")[0]):
        wearings = [only(read_readings(folder), 1, 6) for folder in own]
        found["wrist8"].append(Sitting(only(wearings[0], 1, 2), only(wearings[0], 3, 6)))
        if len(wearings) >= 3:
            brief = [replace(hold, signal=hold.signal[: 2 * ROWS_PER_S]) for hold in only(wearings[2], 1, 1)]
            found["return8"].append(Sitting(brief, only(wearings[2], 3, 6), wearings[:2]))
    for days in longterm_people(root):
        for index, day in enumerate(days):
            found["combined9"].append(Sitting(only(day, 1, 2), only(day, 3, 4)))
            if index:
                found["return9"].append(Sitting(only(day, 1, 1), only(day, 3, 4), days[:index]))
    return found


def save(path: Path, holds: list[Hold]) -> Path:
    """As a recording table. An unlabelled row keeps two repetitions of one gesture apart."""
    channels = holds[0].signal.shape[1]
    with path.open("w") as table:
        print(*(f"ch{channel + 1}" for channel in range(channels)), "gesture", sep=",", file=table)
        for before, hold in zip([None, *holds], holds, strict=False):
            labels = [hold.gesture] * len(hold.signal)
            if before and before.gesture == hold.gesture:
                labels[0] = ""
            pattern = "%.6g," * channels + "%s\n"
            table.writelines(pattern % (*row, label) for row, label in zip(hold.signal, labels, strict=True))
    return path
