"""Prints how the default decoder and LDA do on envelopes, from `myoarcade evaluate`."""

import argparse
import json
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np
from envelopes import RATE_HZ, Cues, cases


def shares(decoder: dict[str, Any]) -> list[float]:
    """The decisions that are right, rejected and mistaken, with each gesture weighing the same."""
    rejected = np.array([gesture["rejected"] for gesture in decoder["gestures"]])
    rejected_share = float(np.mean(rejected / (rejected + np.sum(decoder["confusion"], axis=1))))
    return [decoder["accuracy"], rejected_share, 1 - decoder["accuracy"] - rejected_share]


def evaluate(program: Path, cues: Cues, table: Path) -> list[list[float]]:
    channels = cues[0][1].shape[1]
    lines = [",".join([*(f"ch{number + 1}" for number in range(channels)), "gesture"])]
    for gesture, signal in cues:
        lines += [",".join([*map(str, row), gesture]) for row in signal.astype(int).tolist()]
        # An unlabelled row parts two repetitions of one gesture.
        lines.append(lines[-1].removesuffix(gesture))
    table.write_text("\n".join(lines) + "\n")
    command = [
        str(program),
        "evaluate",
        "--train",
        str(table),
        "--rate",
        str(RATE_HZ),
        "--decoder",
        "default,lda",
    ]
    found = json.loads(subprocess.check_output([*command, "--json"]))
    return [shares(decoder) for decoder in found["decoders"]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the myoarcade binary")
    parser.add_argument("datasets", type=Path, help="the folder that holds readings and uci")
    options = parser.parse_args()
    suites = defaultdict(list)
    with tempfile.TemporaryDirectory() as scratch:
        for case in cases(options.datasets):
            suites[case.suite].append(evaluate(options.program, case.cues, Path(scratch, "envelope.csv")))
    for suite, found in suites.items():
        default, lda = (
            dict(zip(["right", "rejected", "mistaken"], means, strict=True))
            for means in 100 * np.mean(found, axis=0)
        )
        print(json.dumps({"suite": suite, "cases": len(found), "default": default, "lda": lda}))


if __name__ == "__main__":
    main()
