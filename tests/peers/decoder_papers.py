"""Prints the figures that docs/decoders.md sets beside the papers', from `myoarcade evaluate`."""

import argparse
import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from myo_datasets import ROWS_PER_S, longterm_people, only, save, uci_people

STEERING = ["flexion", "extension", "radial", "ulnar"]


def evaluate(program: Path, train: Path, test: Path, *options: str) -> Any:
    command: list[str | Path] = [program, "evaluate", "--train", train, "--test", test, "--json", *options]
    return json.loads(subprocess.check_output(command))


def spread(values: list[float]) -> str:
    return f"mean {np.mean(values):.3f}, SD {np.std(values, ddof=1):.3f}, n = {len(values)}"


def lobov(program: Path, root: Path) -> None:
    people = [evaluate(program, a, b, "--decoder", "ann,lda,default") for a, b in uci_people(root)]
    for results in zip(*(person["decoders"] for person in people), strict=True):
        scores = [score for result in results for score in result["gestures"]]
        mean_f = {name: np.mean([s["f"] for s in scores if s["gesture"] == name]) for name in STEERING}
        listed = ", ".join(f"{name} {f:.2f}" for name, f in mean_f.items())
        print(
            f"{results[0]['decoder']}: F {listed}; median E_MS {np.median([r['e_ms'] for r in results]):.3f}"
        )
    sacs = [person["synergy"]["sac"] for person in people]
    print(f"SAC: {spread(sacs)}:", *(f"{sac:.2f}" for sac in sacs), flush=True)


def ameri(program: Path, root: Path) -> None:
    accuracies: dict[str, list[float]] = {"svm": [], "cnn": [], "default": []}
    options = ["--decoder", ",".join(accuracies), "--rate", str(ROWS_PER_S)]
    with tempfile.TemporaryDirectory() as scratch:
        for day in (day for person in longterm_people(root) for day in person):
            train = save(Path(scratch, "train.csv"), only(day, 1, 3))
            test = save(Path(scratch, "test.csv"), only(day, 4, 4))
            for result in evaluate(program, train, test, *options)["decoders"]:
                accuracies[result["decoder"]].append(result["accuracy"])
    for decoder, values in accuracies.items():
        print(f"{decoder} on nine classes: accuracy {spread(values)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the myoarcade binary")
    parser.add_argument("datasets", type=Path, help="the folder that holds uci and longterm")
    options = parser.parse_args()
    lobov(options.program, options.datasets)
    ameri(options.program, options.datasets)


if __name__ == "__main__":
    main()
