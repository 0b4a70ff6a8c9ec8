"""A sample's mean, its deviation, and whether it could come from a normal law."""

import math
import statistics
import warnings
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from campaign.stats.numerics.exact import precise

FEWEST_FOR_NORMALITY = 3
# In deviations. With ties spread over a coarser step than this, any sample of two values would look normal.
COARSEST_STEP = Decimal("1.5")


@lru_cache(maxsize=64)
@precise
def mean_and_deviation(values: tuple[Decimal, ...]) -> tuple[Decimal, Decimal]:
    """Of at least two values."""
    return statistics.mean(values), statistics.stdev(values)


@precise
def from_sums(count: int, total: Decimal, squares: Decimal) -> tuple[Decimal, Decimal]:
    """The mean and the deviation of at least two values, from their sum and that of their squares."""
    return total / count, (max(count * squares - total * total, Decimal(0)) / (count * (count - 1))).sqrt()


@lru_cache(maxsize=64)
@precise
def gauge_step(values: tuple[Decimal, ...]) -> Decimal:
    """The greatest common divisor of the differences between the values."""
    gaps = [Fraction(value) - Fraction(values[0]) for value in set(values)]
    scale = math.lcm(*(gap.denominator for gap in gaps))
    return Decimal(math.gcd(*(int(gap * scale) for gap in gaps))) / scale


@precise
def gauge_is_too_coarse(values: tuple[Decimal, ...]) -> bool:
    return gauge_step(values) > COARSEST_STEP * mean_and_deviation(values)[1]


@lru_cache(maxsize=64)
@precise
def normality_p_value(values: tuple[Decimal, ...]) -> float | None:
    """By the Shapiro-Wilk test. None if the values are too few, or all the same.

    Equal values are first spread evenly over one step of the gauge, since ties alone would fail the test.
    """
    mean, deviation = mean_and_deviation(values)
    if len(values) < FEWEST_FOR_NORMALITY or not deviation:
        return None
    from scipy.stats import shapiro

    step, half = gauge_step(values), Decimal("0.5")
    spread = [
        value + step * ((place + half) / ties - half)
        for value, ties in Counter(values).items()
        for place in range(ties)
    ]
    with warnings.catch_warnings(action="ignore"):
        # Standardised first, so that values which differ only in late digits keep those digits as floats.
        return float(shapiro([float((value - mean) / deviation) for value in spread]).pvalue)
