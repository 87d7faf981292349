"""Prints the accuracy of the default decoder and of LDA on envelopes, from `myoarcade evaluate`."""

import argparse
import json
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path

import numpy as np
from envelopes import RATE_HZ, Cues, cases


def accuracies(program: Path, cues: Cues, table: Path) -> list[float]:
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
    return [decoder["accuracy"] for decoder in found["decoders"]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the myoarcade binary")
    parser.add_argument("datasets", type=Path, help="the folder that holds readings and uci")
    options = parser.parse_args()
    suites = defaultdict(list)
    with tempfile.TemporaryDirectory() as scratch:
        for case in cases(options.datasets):
            suites[case.suite].append(accuracies(options.program, case.cues, Path(scratch, "envelope.csv")))
    for suite, found in suites.items():
        default, lda = 100 * np.array(found).T
        figures = {"suite": suite, "cases": len(found), "default": default.mean(), "lda": lda.mean()}
        print(json.dumps(figures | {"behind": int((default < lda).sum()), "worst": (default - lda).min()}))


if __name__ == "__main__":
    main()
