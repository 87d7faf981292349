"""Prints how far a minute of real rest moves the real X pointer, for docs/control.md. Needs Xvfb."""

import argparse
import math
import os
import subprocess
import tempfile
import time
import tkinter
from pathlib import Path

from myo_datasets import ROWS_PER_S, only, read_readings, save

GESTURES = ["rest", "flexion", "extension", "radial", "ulnar", "fist"]
SETUP = """
input = [{{ name = "arm", source = "replay:rest.txt", rate_hz = {rate_hz} }}]
decoder = [{{ name = "wrist", input = "arm", model = "model.json" }}]
output = [{{ name = "pointer", decoder = "wrist", kind = "cursor"{options} }}]
"""


def travel_px(program: Path, wearing: Path, options: str, screen: tkinter.Tk) -> float:
    with tempfile.TemporaryDirectory() as scratch:
        holds = [hold for hold in only(read_readings(wearing), 1, 2) if hold.gesture in GESTURES]
        calibration = save(Path(scratch, "calibration.csv"), holds)
        train: list[str | Path] = [program, "train", calibration, f"--rate={ROWS_PER_S}", "--out=model.json"]
        subprocess.run(train, cwd=scratch, check=True, capture_output=True)
        Path(scratch, "rest.txt").write_bytes((wearing / "0.txt").read_bytes())
        Path(scratch, "setup.toml").write_text(SETUP.format(rate_hz=ROWS_PER_S, options=options))
        # From the middle, so that no edge of the screen hides a movement.
        middle = [str(screen.winfo_screenwidth() // 2), str(screen.winfo_screenheight() // 2)]
        subprocess.run(["xdotool", "mousemove", *middle], check=True)
        path = [screen.winfo_pointerxy()]
        command: list[str | Path] = [program, "control", "setup.toml", "--on", "--data", scratch]
        with subprocess.Popen(
            command, cwd=scratch, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL
        ) as control:
            while control.poll() is None:
                time.sleep(0.02)
                path.append(screen.winfo_pointerxy())
        if control.returncode != os.EX_OK:
            raise SystemExit(f"control failed on {wearing}")
        return sum(map(math.dist, path, path[1:]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the myoarcade binary")
    parser.add_argument("wearings", type=Path, nargs="+", help="folders of the readings data set")
    parser.add_argument("--dead-zone", type=float, help="in place of the default")
    options = parser.parse_args()
    screen = tkinter.Tk()
    screen.withdraw()
    keys = "" if options.dead_zone is None else f", dead_zone = {options.dead_zone}"
    for wearing in options.wearings:
        print(
            f"{wearing.name}: {travel_px(options.program.resolve(), wearing, keys, screen):.0f} px",
            flush=True,
        )


if __name__ == "__main__":
    main()
