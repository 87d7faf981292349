"""Envelopes made from real Myo recordings, as a smoothing sensor would send them (docs/decoders.md)."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from myo_datasets import READINGS_CLASSES, ROWS_PER_S, Signal, read_uci, stretches
from scipy.signal import lfilter

RATE_HZ = 100
Cues = list[tuple[str, Signal]]


@dataclass(frozen=True)
class Case:
    suite: str
    name: str
    cues: Cues


def smoothed(signal: Signal, time_constant_s: float) -> Signal:
    keep = np.exp(-1 / (ROWS_PER_S * time_constant_s))
    result: Signal = lfilter([1 - keep], [1, -keep], signal - signal[0], axis=0) + signal[0]
    return result


def envelope(cues: Cues, time_constant_s: float) -> Cues:
    """Rectified, smoothed, and sent in whole counts at 50 Hz to a program that polls at 100 Hz."""
    level = smoothed(np.abs(np.concatenate([signal for _, signal in cues])), time_constant_s)
    polled = np.round(15 + 12 * level)[np.arange(len(level)) // 4 * 4]
    parts = np.split(polled, np.cumsum([len(signal) for _, signal in cues])[:-1])
    return [(gesture, part[:: ROWS_PER_S // RATE_HZ]) for (gesture, _), part in zip(cues, parts, strict=True)]


def cued(wearing: Path, numbers: list[int], repetitions: int) -> Cues:
    """As they were made: the arm follows each cue late."""
    cues = []
    for number in numbers:
        table = np.genfromtxt(wearing / f"{number}.txt", delimiter=",", invalid_raise=False)
        table = table[np.isfinite(table).all(axis=1)]
        cues += [(READINGS_CLASSES[label], signal) for label, signal in stretches(table)][: 2 * repetitions]
    return cues


def impaired(cues: Cues) -> Cues:
    """A made-up impairment: the flexors join in every movement, and take seconds to let go."""
    fists = np.concatenate([signal[ROWS_PER_S:] for gesture, signal in cues if gesture == "fist"])
    signal = np.concatenate([signal for _, signal in cues])
    is_moving = np.concatenate([np.full(len(part), gesture != "rest") for gesture, part in cues]).astype(
        float
    )
    tone = 0.15 + 0.5 * np.maximum(smoothed(is_moving, 0.3), smoothed(is_moving, 1.5))
    mixed = 0.5 * signal + tone[:, None] * np.resize(fists, signal.shape)
    parts = np.split(mixed, np.cumsum([len(part) for _, part in cues])[:-1])
    return [(gesture, part) for (gesture, _), part in zip(cues, parts, strict=True)]


def cases(datasets: Path) -> Iterator[Case]:
    for wearing in sorted((datasets / "readings").glob("*-*")):
        three = cued(wearing, [2, 7], 3)
        yield Case("three gestures", wearing.name, envelope(three, 0.05))
        yield Case("smoothed for 250 ms", wearing.name, envelope(three, 0.25))
        yield Case("impaired", wearing.name, envelope(impaired(three), 0.05))
        yield Case(
            "two channels", wearing.name, [(name, part[:, [2, 6]]) for name, part in envelope(three, 0.05)]
        )
        yield Case("eight gestures", wearing.name, envelope(cued(wearing, list(range(1, 8)), 3), 0.05))
    for person in sorted((datasets / "uci").glob("[0-9]*")):
        holds = [hold for series in sorted(person.glob("*.txt")) for hold in read_uci(series)]
        yield Case(
            "six held gestures", person.name, envelope([(hold.gesture, hold.signal) for hold in holds], 0.05)
        )
