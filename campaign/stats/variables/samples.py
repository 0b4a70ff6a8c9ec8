"""A sample's mean, its deviation, and whether it could come from a normal law."""

import statistics
import warnings
from decimal import Decimal
from functools import lru_cache

from campaign.stats.numerics.exact import precise

FEWEST_FOR_NORMALITY = 3


@lru_cache(maxsize=64)
@precise
def mean_and_deviation(values: tuple[Decimal, ...]) -> tuple[Decimal, Decimal]:
    """Of at least two values."""
    return statistics.mean(values), statistics.stdev(values)


@lru_cache(maxsize=64)
@precise
def normality_p_value(values: tuple[Decimal, ...]) -> float | None:
    """By the Shapiro-Wilk test. None if the values are too few, or all the same."""
    mean, deviation = mean_and_deviation(values)
    if len(values) < FEWEST_FOR_NORMALITY or not deviation:
        return None
    from scipy.stats import shapiro

    with warnings.catch_warnings(action="ignore"):
        # Standardised first, so that values which differ only in late digits keep those digits as floats.
        return float(shapiro([float((value - mean) / deviation) for value in values]).pvalue)
