"""Redoes each test of a study's outcomes with SciPy and statsmodels from the CSV export, and compares tests.csv."""

import csv
import math
import sys
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path
from typing import Any

import numpy as np
from scipy import stats
from statsmodels.stats.diagnostic import lilliefors
from statsmodels.stats.multitest import multipletests

Row = dict[str, str]
# Each subject's value on each day.
Days = dict[str, dict[int, float]]
# The title of a table or figure and the test's name, with its figures under their columns in tests.csv.
Family = dict[tuple[str, str], dict[str, float]]

FIRST, LAST = 1, 3
DECODERS = ("default", "lda", "svm")
PACMAN = {"score": ("Score (points)", 1.0), "deviation_mean_abs_rad": ("Mean deviation (°)", 180 / math.pi)}
RING = {
    "net_throughput_bps": ("Net throughput (bit/s)", 1.0),
    "effective_throughput_bps": ("Effective throughput (bit/s)", 1.0),
    "completion_rate": ("Completion rate (%)", 100.0),
    "nominal_throughput_bps": ("Nominal throughput (bit/s)", 1.0),
    "movement_time_s": ("Movement time (s)", 1.0),
}


def read(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def by_day(rows: list[Row], column: str, scale: float) -> Days:
    days: Days = {}
    for row in rows:
        if row[column] and (row["completed"], row["excluded"], row["practice"]) == ("true", "false", "false"):
            days.setdefault(row["subject"], {})[int(row["day"])] = scale * float(row[column])
    return days


def strands(folder: Path) -> Iterator[tuple[str, str, Days]]:
    for column, (name, scale) in PACMAN.items():
        yield "Pacman by EMG (default)", name, by_day(read(folder / "games.csv"), column, scale)
    for decoder in DECODERS:
        rows = [row for row in read(folder / "ring_tests.csv") if row["decoder"] == decoder]
        for column, (name, scale) in RING.items():
            yield f"Ring test by EMG ({decoder})", name, by_day(rows, column, scale)


def is_skewed(values: list[float]) -> bool:
    return len(values) >= 5 and np.ptp(values) > 0 and bool(lilliefors(values, pvalmethod="approx")[1] < 0.05)


def figures(result: Any, ranks: Any) -> dict[str, float]:
    low, high = result.confidence_interval()
    found = {
        "ci95_low": low,
        "ci95_high": high,
        "statistic": result.statistic,
        "df": result.df,
        "p": result.pvalue,
    }
    return found | ({"rank_statistic": ranks.statistic, "rank_p": ranks.pvalue} if ranks else {})


def against_zero(values: list[float]) -> dict[str, float]:
    if len(values) < 3 or np.ptp(values) < 1e-9:
        return {}
    # Rounding error must not part values that are tied.
    ranks = stats.wilcoxon(np.round(values, 9)) if is_skewed(values) else None
    return figures(stats.ttest_1samp(values, 0), ranks) | {"estimate": float(np.mean(values))}


def between(a: list[float], b: list[float]) -> dict[str, float]:
    if min(len(a), len(b)) < 3 or np.ptp(a) + np.ptp(b) < 1e-9:
        return {}
    ranks = stats.mannwhitneyu(np.round(b, 9), np.round(a, 9)) if is_skewed(a) or is_skewed(b) else None
    return figures(stats.ttest_ind(b, a, equal_var=False), ranks) | {
        "estimate": float(np.mean(b) - np.mean(a))
    }


def over_the_days(folder: Path) -> list[Family]:
    group = {row["subject"]: row["group"] for row in read(folder / "subjects.csv")}

    def by_group(values: dict[str, float]) -> dict[str, float]:
        return between(
            *([value for code, value in values.items() if group[code] == wanted] for wanted in "ab")
        )

    primary: Family = {}
    groups: Family = {}
    changes: Family = {}
    trends: Family = {}
    for strand, name, days in strands(folder):
        title = f"{strand}: change from day {FIRST} to {LAST}"
        change = {code: own[LAST] - own[FIRST] for code, own in days.items() if {FIRST, LAST} <= own.keys()}
        changes[title, f"{name}, change"] = against_zero(list(change.values()))
        (primary if name == "Score (points)" else groups)[f"{title}, group b less group a", name] = by_group(
            change
        )
        long_enough = {code: own for code, own in days.items() if len(own) > 2}
        if slopes := {
            code: stats.linregress(list(own), list(own.values())).slope for code, own in long_enough.items()
        }:
            changes[title, f"{name}, trend"] = against_zero(list(slopes.values()))
            trends[f"{strand}: trend a day, group b less group a", name] = by_group(slopes)
    return [primary, groups, trends, changes]


def between_decoders(folder: Path) -> Family:
    family: Family = {}
    for name, _ in RING.values():
        own = [days for strand, other, days in strands(folder) if other == name and strand.startswith("Ring")]
        shared = {code: set.intersection(*(set(days.get(code, {})) for days in own)) for code in own[0]}
        means = [
            [np.mean([days[code][day] for day in on]) for code, on in shared.items() if on] for days in own
        ]
        for (first, a), (second, b) in combinations(zip(DECODERS, means, strict=True), 2):
            key = (f"{name.split(' (')[0]} by decoder", f"Paired, {second} less {first}")
            family[key] = against_zero(list(np.subtract(b, a)))
    return family


def correct(family: Family) -> None:
    tested = [test for test in family.values() if test]
    if len(tested) > 1:
        corrected = multipletests([test.get("rank_p", test["p"]) for test in tested], method="holm")[1]
        for test, p in zip(tested, corrected, strict=True):
            test["holm_p"] = p


def main() -> None:
    folder = Path(sys.argv[1])
    reported = {(row["table_or_figure"], row["test"]): row for row in read(Path(sys.argv[2]))}
    families = [*over_the_days(folder), between_decoders(folder)]
    if not any("rank_p" in test for family in families for test in family.values()):
        sys.exit("this study needs no rank test, so it checks none")
    # What is left are the papers' own tests, of which only the correction is new.
    papers = {key: row for key, row in reported.items() if not any(key in family for family in families)}
    families.append(
        {key: {c: float(row[c]) for c in ("p", "rank_p") if row[c]} for key, row in papers.items()}
    )
    for family in families:
        correct(family)
        for key, expected in family.items():
            for column in {"p", "rank_p", "holm_p"} | expected.keys():
                found, wanted = reported[key][column], expected.get(column)
                if (found == "") != (wanted is None) or not np.isclose(
                    float(found or 0), wanted or 0, rtol=1e-6
                ):
                    sys.exit(f"{key}: {column} is {found!r}, but should be {wanted}")


if __name__ == "__main__":
    main()
