"""Prints, as JSON, what LibEMG's features and scikit-learn's models make of two 200 Hz recording tables."""

import json
import sys
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np
from libemg.feature_extractor import FeatureExtractor
from libemg.utils import get_windows
from sklearn.decomposition import FastICA
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.metrics import precision_recall_fscore_support
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC

AMERI = (["MAV", "ZC", "SSC", "WL", "MNF"], 32, 8)
LOBOV = (["RMS"], 40, 20)

Recipe = tuple[list[str], int, int]


def repetitions(path: str) -> list[tuple[str, Any]]:
    rows = [line.rpartition(",") for line in Path(path).read_text().splitlines()[1:]]
    held = groupby(rows, key=lambda row: row[2])
    return [(gesture, np.array([row[0].split(",") for row in run], dtype=float)) for gesture, run in held]


def features(signal: Any, recipe: Recipe) -> Any:
    names, size, step = recipe
    return FeatureExtractor().extract_features(names, get_windows(signal, size, step), {"MNF_fs": 1.0}, True)


def examples(held: list[tuple[str, Any]], recipe: Recipe) -> tuple[Any, list[str]]:
    blocks = [(gesture, features(signal, recipe)) for gesture, signal in held]
    return np.vstack([block for _, block in blocks]), [gesture for gesture, block in blocks for _ in block]


def main() -> None:
    training, test = repetitions(sys.argv[1]), repetitions(sys.argv[2])
    stream = np.vstack([signal for _, signal in test])
    gestures = list(dict.fromkeys(gesture for gesture, _ in training))
    lda = LinearDiscriminantAnalysis(priors=np.full(len(gestures), 1 / len(gestures)))
    lda.fit(*examples(training, LOBOV))
    # A tied vote goes to the lowest label, so the classes are numbered in myoarcade's order.
    values, names = examples(training, AMERI)
    svm = make_pipeline(StandardScaler(), SVC(gamma="auto", C=1)).fit(
        values, list(map(gestures.index, names))
    )
    levels, made = examples(test, LOBOV)
    scores = precision_recall_fscore_support(made, lda.predict(levels), labels=gestures, zero_division=0)
    ica = FastICA(5, fun=lambda u: (u * u, 2 * u.mean(axis=-1)), random_state=0, tol=1e-10, max_iter=500)
    ica.fit(examples(training + test, LOBOV)[0])
    answer = {
        "features": np.hstack([features(stream, AMERI), features(stream, (["RMS"], 32, 8))]).tolist(),
        "lda": lda.predict(features(stream, LOBOV)).tolist(),
        "svm": [gestures[label] for label in svm.predict(features(stream, AMERI))],
        "lda_scores": dict(zip(["precision", "recall", "f"], (s.tolist() for s in scores[:3]), strict=True)),
        "loadings": [(column / max(column, key=abs)).tolist() for column in ica.mixing_.T],
    }
    json.dump(answer, sys.stdout)


if __name__ == "__main__":
    main()
