"""Noise like a resting arm's on eight channels, from an amplifier program with habits of its own.

Usage: lsl_muscles.py TYPE DECLARED_HZ TRUE_HZ CHUNK_S. Nothing is lost. The channels are called EMG1 to EMG8.
"""

import sys
import time

import numpy as np
import pylsl


def main() -> None:
    declared_hz, true_hz, chunk_s = map(float, sys.argv[2:])
    info = pylsl.StreamInfo("amp", sys.argv[1], 8, declared_hz, "float32", "amp")
    info.set_channel_labels([f"EMG{number}" for number in range(1, 9)])
    outlet, random = pylsl.StreamOutlet(info), np.random.default_rng(1)
    print("ready", file=sys.stderr, flush=True)
    start_s, sent = pylsl.local_clock(), 0
    while True:
        time.sleep(chunk_s)
        due = int((pylsl.local_clock() - start_s) * true_hz)
        for number in range(sent, due):
            outlet.push_sample(random.normal(0, 3, 8), start_s + number / true_hz, number == due - 1)
        sent = due


if __name__ == "__main__":
    main()
