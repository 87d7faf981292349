"""Prints, as JSON, the errors of docs/learning.md after the band, the posture or the effort has changed."""

import argparse
import csv
import json
import random
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path

import numpy as np
from libemg.emg_predictor import EMGClassifier
from libemg.feature_extractor import FeatureExtractor
from libemg.utils import get_windows
from myo_datasets import (
    READINGS_CLASSES,
    Hold,
    Signal,
    longterm_people,
    only,
    read_ciil,
    read_intensity,
    read_readings,
    read_unibo,
    save,
)
from numpy.typing import NDArray

GRACE_S = 0.2
# The share of holds in which the person does not do as asked: usually, and when the context is mere chance.
MISTAKES, CHANCE = 0.15, 0.75
REFIT_WINDOWS = 200

Names = NDArray[np.str_]


@dataclass(frozen=True)
class Change:
    """A calibration, and holds from after the change: some to practise with a context, and others to test without."""

    calibration: list[Hold]
    practice: list[Hold]
    test: list[Hold]
    rate_hz: int = 200

    def signal(self) -> Signal:
        return np.vstack([hold.signal for hold in self.practice + self.test])

    def rows(self, seconds: float) -> int:
        return round(seconds * self.rate_hz)


def changes(root: Path) -> Iterator[tuple[str, Change]]:
    folders = sorted(folder for folder in (root / "readings").iterdir() if folder.is_dir())
    for _, own in groupby(folders, key=lambda folder: folder.name.partition("-")[0]):
        first, second, *_ = (
            [h for h in read_readings(one) if h.gesture in READINGS_CLASSES[:5]] for one in own
        )
        standard = [replace(hold, signal=hold.signal[:440]) for hold in only(first, 1, 2)]
        yield "nothing", Change(standard, only(first, 3, 4), only(first, 5, 6))
        yield "band put on again", Change(standard, only(second, 1, 3), only(second, 4, 6))
    for person in sorted((root / "ciil/ElectrodeShift").glob("subject*")):
        before, after = read_ciil(person.glob("training/R_*")), read_ciil(person.glob("trial_*/R_*"))
        half = after[-1].repetition // 2
        yield "band turned", Change(only(before, 1, 2), only(after, 1, half), only(after, half + 1, 99))
    for person in sorted((root / "ciil/MinimalTrainingData").glob("subject*")):
        later = read_ciil(person.glob("test/trial_*/R_*"))
        yield (
            "brief calibration",
            Change(read_ciil(person.glob("train/R_*")), only(later, 1, 4), only(later, 5, 10)),
        )
    for bent in sorted((root / "unibo").glob("*_posture_1.mat")):
        raised = read_unibo(bent.with_name(bent.name.replace("posture_1", "posture_4")))
        yield "arm raised", Change(only(read_unibo(bent), 2, 3), only(raised, 2, 5), only(raised, 6, 9), 500)
    for person in sorted((root / "intensity").glob("S*")):
        parts = (read_intensity(person, pattern) for pattern in ("*_50P_*_R[34].csv", "*_R1.csv", "*_R2.csv"))
        yield "effort", Change(next(parts), next(parts), next(parts), 1000)
    for day in (day for days in longterm_people(root) for day in days[::2]):
        singles = [hold for hold in only(day, 1, 2) if "+" not in hold.gesture]
        yield "pairs synthesised", Change(singles, only(day, 1, 3), only(day, 4, 4))


def context(change: Change, mistakes: float, chance: random.Random) -> list[str]:
    """For each row, what a game would allow. It is ahead of the arm, and as often as not allows a second gesture."""
    movements = sorted({hold.gesture for hold in change.practice} - {"rest"})
    cells: list[str] = []
    for hold in change.practice:
        wrong, spare = chance.sample([name for name in movements if name != hold.gesture], 2)
        asked = wrong if chance.random() < mistakes else hold.gesture
        cell = asked if asked == "rest" or chance.random() < 0.5 else f"{asked}|{spare}"
        lead = min(len(cells), change.rows(chance.uniform(0.3, 0.8)))
        cells[len(cells) - lead :] = [cell] * (lead + len(hold.signal))
    return cells + [""] * sum(len(hold.signal) for hold in change.test)


def held_until_next(rows: list[int], values: list[str], length: int) -> Names:
    return np.repeat(["rest", *values], np.diff([0, *rows, length]))


def ours(change: Change, cells: list[str] | None, program: Path) -> tuple[Names, Names]:
    """For each row, the gesture that steers, and whether a calibration is said to be needed."""
    signal = change.signal()
    pairs = sorted({hold.gesture for hold in change.test} - {hold.gesture for hold in change.calibration})
    with tempfile.TemporaryDirectory() as scratch:
        folder, rate = Path(scratch), f"--rate={change.rate_hz}"
        train: list[str | Path] = [
            "train",
            save(folder / "today.csv", change.calibration),
            "--out",
            folder / "model",
        ]
        subprocess.run(
            [program, *train, rate, *(f"--synthesise={pair}" for pair in pairs)],
            check=True,
            capture_output=True,
        )
        with (folder / "play.csv").open("w") as table:
            print(*(f"ch{channel + 1}" for channel in range(signal.shape[1])), "wanted", sep=",", file=table)
            pattern = "%.6g," * signal.shape[1] + "%s\n"
            table.writelines(
                pattern % (*row, cell) for row, cell in zip(signal, cells or [""] * len(signal), strict=True)
            )
        predict: list[str | Path] = ["predict", folder / "play.csv", "--model", folder / "model", rate]
        printed = subprocess.check_output(
            [program, *predict, *(["--wanted=wanted"] if cells else [])], text=True
        )
    decisions = list(csv.DictReader(printed.splitlines()))
    rows = [change.rows(float(one["time_s"])) for one in decisions]
    steering = [one["gesture"] if one["moving"] == "true" else "rest" for one in decisions]
    needs = [one["needs_calibration"] for one in decisions]
    return held_until_next(rows, steering, len(signal)), held_until_next(rows, needs, len(signal))


def libemgs(change: Change, cells: list[str] | None) -> Names:
    """LS4 + LDA. With a context it is fitted again every 10 s, on windows labelled as by Campbell et al. 2024."""
    window, step = change.rows(0.2), change.rows(0.05)

    def ls4(signal: Signal) -> Signal:
        found: Signal = FeatureExtractor().extract_feature_group(
            "LS4", get_windows(signal, window, step), array=True
        )
        return np.where(np.isfinite(found), found, 0.0)

    gestures = sorted({hold.gesture for hold in change.calibration})
    examples = [
        (row, gestures.index(hold.gesture)) for hold in change.calibration for row in ls4(hold.signal)
    ]
    signal, decided = change.signal(), list[str]()
    features = ls4(signal)
    ends = [window - 1 + step * index for index in range(len(features))]
    for first in range(0, len(features), REFIT_WINDOWS):
        lda = EMGClassifier("LDA", silent=True)
        known, labels = (np.array(column) for column in zip(*examples, strict=True))
        lda.fit({"training_features": known, "training_labels": labels})
        for index, label in enumerate(lda.run(features[first : first + REFIT_WINDOWS])[0], first):
            decided.append(gestures[int(label)])
            allowed = cells[ends[index]].split("|") if cells and cells[ends[index]] else []
            if decided[-1] in allowed:
                examples.append((features[index], int(label)))
            elif allowed and decided[-1] != "rest":
                examples.append((features[index], gestures.index(allowed[0])))
    return held_until_next(ends, decided, len(signal))


def error(change: Change, steering: Names) -> float:
    """The share of the test, after each hold's first 200 ms, that does not steer as meant. Gestures weigh alike."""
    ends = np.cumsum([len(hold.signal) for hold in change.practice + change.test])
    wrong: dict[str, list[bool]] = {}
    for hold, own in zip(change.test, np.split(steering, ends[:-1])[len(change.practice) :], strict=True):
        wrong.setdefault(hold.gesture, []).extend(own[change.rows(GRACE_S) :] != hold.gesture)
    return float(np.mean([np.mean(rows) for rows in wrong.values()]))


def figures_of(change: Change, chance: random.Random, program: Path, with_libemg: bool) -> dict[str, float]:
    practice, test = (chance.sample(holds, len(holds)) for holds in (change.practice, change.test))
    change = replace(change, practice=practice, test=test)
    cells = context(change, MISTAKES, chance)
    fixed, needs = ours(change, None, program)
    figures = {
        "fixed": error(change, fixed),
        "learning": error(change, ours(change, cells, program)[0]),
        "misled": error(change, ours(change, context(change, CHANCE, chance), program)[0]),
        "noticed": float("true" in needs),
        "noticed_in_ten_holds": float("true" in needs[: sum(len(hold.signal) for hold in practice[:10])]),
    }
    # LibEMG cannot synthesise a pair.
    if with_libemg and not any("+" in hold.gesture for hold in test):
        figures["libemg_fixed"] = error(change, libemgs(change, None))
        figures["libemg_learning"] = error(change, libemgs(change, cells))
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the myoarcade binary")
    parser.add_argument("datasets", type=Path, help="the folder that holds the public data sets")
    parser.add_argument("--without-libemg", action="store_true")
    options = parser.parse_args()
    found: dict[str, list[dict[str, float]]] = {}
    for name, change in changes(options.datasets):
        cases = found.setdefault(name, [])
        cases.append(
            figures_of(change, random.Random(len(cases)), options.program, not options.without_libemg)
        )
    means = {
        name: {"cases": len(cases)}
        | {key: round(np.mean([case[key] for case in cases]), 4) for key in cases[0]}
        for name, cases in found.items()
    }
    print(json.dumps(means, indent=2))


if __name__ == "__main__":
    main()
