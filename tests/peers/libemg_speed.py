"""Prints the wall and CPU seconds that LibEMG takes for Hudgins' features and LDA on one 200 ms window."""

import sys
import time

import numpy as np
from libemg.emg_predictor import EMGClassifier
from libemg.feature_extractor import FeatureExtractor
from libemg.utils import get_windows

DECISIONS = 2000


def main() -> None:
    table = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, dtype=str)
    windows = get_windows(table[:, :-1].astype(float), 40, 10)
    labels = np.unique(table[39::10, -1], return_inverse=True)[1]
    extractor, lda = FeatureExtractor(), EMGClassifier("LDA", silent=True)
    lda.fit(
        {
            "training_features": extractor.extract_feature_group("HTD", windows, array=True),
            "training_labels": labels,
        }
    )
    wall_s, cpu_s = time.perf_counter(), time.process_time()
    for index in range(DECISIONS):
        lda.run(extractor.extract_feature_group("HTD", windows[index : index + 1], array=True))
    print((time.perf_counter() - wall_s) / DECISIONS, (time.process_time() - cpu_s) / DECISIONS)


if __name__ == "__main__":
    main()
