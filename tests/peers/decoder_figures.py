"""Prints the error and delay table of docs/decoders.md: a decoder of ours beside LibEMG's LS4 + LDA."""

import argparse
import json
import random
import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from libemg.emg_predictor import EMGClassifier
from libemg.feature_extractor import FeatureExtractor
from libemg.utils import get_windows
from myo_datasets import ROWS_PER_S, Hold, Signal, Sitting, save, suites

GRACE_MS = 200
LONGEST_DELAY_MS = 400
MS_PER_ROW = 1000 // ROWS_PER_S
LIBEMG_WINDOW, LIBEMG_STEP = 40, 10

# The gesture decided on the arrival of each row at which there was a decision.
Verdicts = dict[int, str]


def ours(sitting: Sitting, program: Path, train_options: list[str]) -> Verdicts:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        model, shared = folder / "model.json", ["--rate", str(ROWS_PER_S), "--json"]
        train: list[str | Path] = ["train", save(folder / "today.csv", sitting.calibration), "--out", model]
        for age, wearing in enumerate(sitting.earlier):
            train += ["--earlier", save(folder / f"wearing{age}.csv", wearing)]
        subprocess.check_output([program, *train, *train_options, *shared])
        stream = save(folder / "stream.csv", [replace(hold, gesture="") for hold in sitting.test])
        answer = json.loads(subprocess.check_output([program, "predict", stream, "--model", model, *shared]))
    return {round(each["time_s"] * ROWS_PER_S): each["gesture"] for each in answer["decisions"]}


def ls4(signal: Signal) -> Signal:
    windows = get_windows(signal, LIBEMG_WINDOW, LIBEMG_STEP)
    features: Signal = FeatureExtractor().extract_feature_group("LS4", windows, array=True)
    return np.where(np.isfinite(features), features, 0.0)


def libemgs(sitting: Sitting) -> Verdicts:
    gestures = list(dict.fromkeys(hold.gesture for hold in sitting.calibration))
    blocks = [ls4(hold.signal) for hold in sitting.calibration]
    labels = np.repeat([gestures.index(hold.gesture) for hold in sitting.calibration], list(map(len, blocks)))
    lda = EMGClassifier("LDA", silent=True)
    lda.fit({"training_features": np.vstack(blocks), "training_labels": labels})
    decided = lda.run(ls4(np.vstack([hold.signal for hold in sitting.test])))[0]
    return {LIBEMG_WINDOW - 1 + LIBEMG_STEP * n: gestures[int(label)] for n, label in enumerate(decided)}


def error_and_delay(test: list[Hold], verdicts: Verdicts) -> tuple[float, float]:
    """Walks through the stream as a player would feel it: a decision stands until the next."""
    wrong: dict[str, list[bool]] = {hold.gesture: [] for hold in test}
    delays_ms, standing, row = [], "", 0
    for index, hold in enumerate(test):
        delay_ms = LONGEST_DELAY_MS
        for held_ms in range(0, len(hold.signal) * MS_PER_ROW, MS_PER_ROW):
            standing = verdicts.get(row, standing)
            row += 1
            if standing == hold.gesture:
                delay_ms = min(delay_ms, held_ms)
            if held_ms >= GRACE_MS:
                wrong[hold.gesture].append(standing != hold.gesture)
        if index and test[index - 1].gesture != hold.gesture:
            delays_ms.append(delay_ms)
    return 100 * float(np.mean([np.mean(rows) for rows in wrong.values()])), float(np.mean(delays_ms))


def as_played(sitting: Sitting, number: int, options: argparse.Namespace) -> Sitting:
    """The test's holds in a random order, with any hardship that was asked for."""
    chance = random.Random(number)
    holds = []
    for hold in chance.sample(sitting.test, len(sitting.test)):
        gains = np.ones(8)
        if options.vary_effort and hold.gesture != "rest":
            gains *= 2 ** chance.uniform(-1, 1)
        if options.dead_channel:
            gains[number % 8] = 0
        holds.append(replace(hold, signal=hold.signal * gains))
    return replace(sitting, test=holds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other options go to `myoarcade train`.")
    parser.add_argument("program", type=Path, help="the myoarcade binary")
    parser.add_argument("datasets", type=Path, help="the folder that holds uci, readings and longterm")
    parser.add_argument("--vary-effort", action="store_true", help="scale each tested gesture by 0.5 to 2")
    parser.add_argument("--dead-channel", action="store_true", help="silence a channel after calibration")
    options, train_options = parser.parse_known_args()
    print("| Suite | Cases | Error | LibEMG | Ratio | Delay | LibEMG | Ratio |\n" + "| --- " * 8 + "|")
    ratios = []
    for name, sittings in suites(options.datasets).items():
        played = [as_played(sitting, number, options) for number, sitting in enumerate(sittings)]
        if not played:
            raise SystemExit(f"{options.datasets} has no recordings for {name}")
        own = [error_and_delay(each.test, ours(each, options.program, train_options)) for each in played]
        other = [error_and_delay(each.test, libemgs(each)) for each in played]
        (error, delay), (their_error, their_delay) = np.mean(own, axis=0), np.mean(other, axis=0)
        ratios.append(error / their_error)
        print(
            f"| `{name}` | {len(played)} | {error:.1f}% | {their_error:.1f}% | {ratios[-1]:.2f} "
            f"| {delay:.0f} ms | {their_delay:.0f} ms | {delay / their_delay:.2f} |",
            flush=True,
        )
    print(f"\nMean ratio of errors: {np.mean(ratios):.2f}")


if __name__ == "__main__":
    main()
