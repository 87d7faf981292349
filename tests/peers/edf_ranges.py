"""Checks with edfio that each channel of each EDF file is as exact as its own range allows.

Usage: edf_ranges.py BIDS CSV, two exports of the same two logs.
"""

import sys
from pathlib import Path

import edfio
import numpy as np


def main() -> None:
    files = sorted(Path(sys.argv[1]).glob("sub-*/ses-*/emg/*_emg.edf"))
    tables = sorted(Path(sys.argv[2]).glob("emg/*.csv"))
    assert len(files) == len(tables) == 2
    for file, table in zip(files, tables, strict=True):
        edf = edfio.read_edf(file)
        samples = np.loadtxt(table, delimiter=",", skiprows=1, usecols=range(1, 17))
        assert (file.stat().st_size - edf.bytes_in_header_record) / edf.num_data_records <= 61_440
        for signal, values in zip(edf.signals, samples.T, strict=True):
            assert signal.sampling_frequency == 2000
            assert np.abs(signal.data[: len(values)] - values).max() <= np.abs(values).max() / 32_000


if __name__ == "__main__":
    main()
