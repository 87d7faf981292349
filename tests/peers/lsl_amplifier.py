"""An amplifier played by pylsl: sample n has the value n + c / 8 on channel c.

Usage: lsl_amplifier.py NAME TYPE CHANNELS RATE_HZ. Of every 1000 samples, those from 500 to 699 are
never sent, and number 900 is NaN.
"""

import math
import sys
import time

import pylsl


def main() -> None:
    name, kind, channels, rate_hz = sys.argv[1], sys.argv[2], int(sys.argv[3]), float(sys.argv[4])
    outlet = pylsl.StreamOutlet(pylsl.StreamInfo(name, kind, channels, rate_hz, "float32", name))
    print("ready", file=sys.stderr, flush=True)
    start_s, number = pylsl.local_clock(), 0
    while True:
        time.sleep(0.01)
        while (stamp_s := start_s + number / rate_hz) < pylsl.local_clock():
            first = math.nan if number % 1000 == 900 else number
            if not 500 <= number % 1000 < 700:
                outlet.push_sample([first + channel / 8 for channel in range(channels)], stamp_s)
            number += 1


if __name__ == "__main__":
    main()
