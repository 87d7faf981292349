"""Validates a BIDS export, and checks that edfio reads back the samples and cues of the CSV export."""

import csv
import itertools
import json
import subprocess
import sys
from pathlib import Path

import edfio
import numpy as np


def validate(bids: Path) -> None:
    validator = Path(sys.executable).with_name("bids-validator-deno")
    result = subprocess.run([validator, bids, "--json"], capture_output=True, text=True, check=False)
    errors = [
        issue for issue in json.loads(result.stdout)["issues"]["issues"] if issue["severity"] == "error"
    ]
    assert result.returncode == 0 and not errors, errors


def compare(edf: edfio.Edf, table: Path, samples: np.ndarray) -> None:
    assert all(signal.sampling_frequency == 200 for signal in edf.signals)
    values = np.array([signal.data for signal in edf.signals]).T
    assert np.array_equal(values[: len(samples)], samples), table
    assert len(values) - len(samples) < 200 and not values[len(samples) :].any(), table
    with table.open(encoding="utf-8") as file:
        runs = itertools.groupby(csv.DictReader(file), key=lambda row: row["gesture"])
        cues = {(round(float(next(rows)["time_s"]), 4), gesture) for gesture, rows in runs if gesture}
    assert cues <= {(round(note.onset, 4), note.text) for note in edf.annotations}, table


def main() -> None:
    bids, tidy = Path(sys.argv[1]), Path(sys.argv[2])
    validate(bids)
    # The two exports name files differently, so each EDF is found by its first second.
    edfs = [edfio.read_edf(path) for path in bids.glob("sub-*/ses-*/emg/*_emg.edf")]
    by_start = {tuple(edf.signals[0].data[:200]): edf for edf in edfs}
    tables = list(tidy.glob("emg/*.csv"))
    assert len(tables) == len(edfs) == len(by_start) > 0
    for table in tables:
        samples = np.loadtxt(table, delimiter=",", skiprows=1, usecols=range(1, 9))
        compare(by_start[tuple(samples[:200, 0])], table, samples)


if __name__ == "__main__":
    main()
