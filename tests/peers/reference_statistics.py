"""Prints tests/fixtures/statistics.json: SciPy's and statsmodels' results on the samples it holds."""

import json
import sys
from pathlib import Path
from typing import Any

import numpy as np
import statsmodels.api as sm
from scipy import stats
from statsmodels.stats.diagnostic import lilliefors
from statsmodels.stats.multitest import multipletests


def t_test(result: Any, difference: float, sd: float) -> list[float]:
    low, high = result.confidence_interval()
    return [
        difference,
        low,
        high,
        result.statistic,
        result.df,
        result.pvalue,
        difference / sd,
    ]


def normality(values: list[float]) -> list[float]:
    distance, p = lilliefors(values, pvalmethod="approx")
    return [distance, min(p, 0.1)]


def results(a: list[float], b: list[float], c: list[float]) -> dict[str, list[float]]:
    changes = np.subtract(b, a)
    pooled_sd = np.sqrt(sm.OLS(a + c, np.repeat(np.eye(2), [len(a), len(c)], axis=0)).fit().scale)
    line = sm.OLS(b, sm.add_constant(a)).fit()
    groups = sm.OLS(a + b + c, np.repeat(np.eye(3), [len(a), len(b), len(c)], axis=0)).fit()
    found: dict[str, Any] = {
        "a": a,
        "b": b,
        "c": c,
        "summary": [np.mean(a), stats.tstd(a), stats.sem(a)],
        "quartiles": np.quantile(a, [0.25, 0.5, 0.75]),
        "welch": t_test(
            stats.ttest_ind(c, a, equal_var=False),
            float(np.mean(c) - np.mean(a)),
            pooled_sd,
        ),
        "paired": t_test(stats.ttest_rel(b, a), float(np.mean(changes)), stats.tstd(changes)),
        "regression": [
            line.params[1],
            *line.conf_int()[1],
            line.tvalues[1],
            line.df_resid,
            line.pvalues[1],
            line.params[0],
            line.rsquared,
        ],
        "lilliefors_a": normality(a),
        "lilliefors_c": normality(c),
        "anova": [*stats.f_oneway(a, b, c), groups.rsquared],
    }
    # Rounding error must not part values that are tied.
    found["wilcoxon"] = list(stats.wilcoxon(changes.round(9)))
    found["wilcoxon_tied"] = list(stats.wilcoxon(changes.round()))
    found["mann_whitney"] = list(stats.mannwhitneyu(c, a))
    found["mann_whitney_tied"] = list(stats.mannwhitneyu(np.round(c), np.round(a)))
    family = [found[key][5] for key in ("welch", "paired", "regression")] + [found["wilcoxon"][1], 0.6]
    found["holm"] = multipletests(family, method="holm")[1]
    return {key: [float(f"{value:.10g}") for value in np.asarray(values)] for key, values in found.items()}


def main() -> None:
    cases = json.loads(Path(sys.argv[1]).read_text())
    lines = (json.dumps(results(case["a"], case["b"], case["c"])) for case in cases)
    print("[\n" + ",\n".join(lines) + "\n]")


if __name__ == "__main__":
    main()
