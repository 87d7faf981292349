"""Counts the differences that reports find in simulated studies with and without one: see docs/statistics.md."""

import csv
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

GROUP = 8
PROGRAMME = """version = 1
name = "Trial"
days = 2
primary_outcome = "pacman.score"
seed = {seed}
study = true
coaching = false
rest_s = 0
[[task]]
duration_s = 60
calibration = "quick"
"""


def run(data: Path, *args: object) -> None:
    subprocess.run([sys.argv[1], "--data", data, *map(str, args)], check=True, capture_output=True)


def finds_a_difference(data: Path) -> bool:
    run(data, "report", "--figures", data / "figures")
    with (data / "figures/tests.csv").open(encoding="utf-8", newline="") as file:
        primary = next(csv.DictReader(file))
    return float(primary["rank_p"] or primary["p"]) < 0.05


def one_study(folder: Path, seed: int) -> Counter[str]:
    data, weak, programme, groups = (folder / name for name in ("data", "weak", "trial.toml", "groups.csv"))
    programme.write_text(PROGRAMME.format(seed=seed))
    run(data, "simulate", "--programme", programme, "--seed", seed, "--subjects", 2 * GROUP)
    groups.write_text(
        "code,group\n" + "".join(f"SIM{n + 1:02},{'ba'[n // GROUP]}\n" for n in range(2 * GROUP))
    )
    run(data, "import", groups, "--update")
    found = Counter({"without a difference": int(finds_a_difference(data))})
    # Group b's last day is played again, by the same people with a weakened gesture.
    run(weak, "simulate", "--programme", programme, "--seed", seed, "--subjects", GROUP, "--weak", "left")
    for log in weak.glob("subjects/*/logs/*day02-pacman*"):
        shutil.copy(log, next((data / log.parent.relative_to(weak)).glob("*day02-pacman*")))
    found["with one planted"] = finds_a_difference(data)
    return found


def main() -> None:
    studies = int(sys.argv[2])
    found: Counter[str] = Counter()
    for seed in range(1, studies + 1):
        with tempfile.TemporaryDirectory() as folder:
            found.update(one_study(Path(folder), seed))
    for kind, count in found.items():
        print(f"{kind}: p < 0.05 in {count} of {studies} simulated studies")


if __name__ == "__main__":
    main()
