"""Redoes a study report's tests with SciPy from the CSV export, and finds each on the page."""

import csv
import html
import math
import re
import sys
from pathlib import Path
from statistics import median
from typing import Any

from scipy import stats

Row = dict[str, str]


def read(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def column(rows: list[Row], name: str, **wanted: str) -> list[float]:
    """One value a subject: that of their first row with the wanted cells."""
    matching = [row for row in rows if wanted.items() <= row.items()]
    firsts = {row["subject"]: float(row[name]) for row in reversed(matching)}
    return [firsts[subject] for subject in sorted(firsts)]


def p_value(p: float) -> str:
    return "p < 0.001" if p < 0.001 else f"p = {p:.3f}"


def t_test(result: Any) -> str:
    return f") = {result.statistic:.2f}, {p_value(result.pvalue)}"


def regression(x: list[float], y: list[float]) -> str:
    line = stats.linregress(x, y)
    return f"t({len(x) - 2}) = {line.slope / line.stderr:.2f}, {p_value(line.pvalue)}"


def expected_tests(folder: Path) -> list[tuple[str, str]]:
    """Each test's figure, and the words that must be in it."""
    subjects, games = read(folder / "subjects.csv"), read(folder / "games.csv")
    calibrations, fitts = (
        read(folder / "calibrations.csv"),
        read(folder / "fitts_tests.csv"),
    )
    errors = column(calibrations, "e_ms", decoder="ann")
    re_index = [math.log(error / median(errors)) for error in errors]
    sac, fat = (
        column(calibrations, "sac_best", decoder="ann"),
        column(subjects, "body_fat_percent"),
    )

    def days(name: str, steered_by: str = "emg") -> str:
        first, last = (column(games, name, input=steered_by, day=day) for day in "12")
        return t_test(stats.ttest_rel(last, first))

    def groups(values: list[float], trait: str, member: str) -> str:
        inside = [value for value, row in zip(values, subjects, strict=True) if row[trait] == member]
        outside = [value for value, row in zip(values, subjects, strict=True) if row[trait] != member]
        return t_test(stats.ttest_ind(inside, outside, equal_var=False))

    anova = stats.f_oneway(*(column(fitts, "throughput_bps", decoder=name) for name in ("default", "lda")))
    return [
        ("fig. 2A", days("score")),
        ("fig. 2A", days("score", "mouse")),
        ("fig. 2B", regression(re_index, column(games, "score", input="emg"))),
        ("fig. 6A", groups(re_index, "trained", "true")),
        ("fig. 6B", groups(sac, "trained", "true")),
        ("fig. 6C", groups(fat, "sex", "male")),
        ("fig. 7A", regression(sac, re_index)),
        ("fig. 7B", regression(fat, re_index)),
        ("fig. 9A", days("deviation_sd_rad")),
        ("Optimal gestures", days("left_optimal")),
        ("Incorrect gestures", days("up_incorrect")),
        ("<h4>Throughput ", f"= {anova.statistic:.2f}, {p_value(anova.pvalue)}"),
    ]


def main() -> None:
    page = html.unescape(Path(sys.argv[2]).read_text(encoding="utf-8")).replace("\N{MINUS SIGN}", "-")
    figures = re.findall("<figure>.*?</figure>", page, flags=re.DOTALL)
    for title, words in expected_tests(Path(sys.argv[1])):
        figure = next(figure for figure in figures if title in figure)
        if words.replace("-0.00,", "0.00,") not in figure:
            sys.exit(f"{title} lacks {words}: {figure.split('<figcaption>')[1]}")


if __name__ == "__main__":
    main()
