"""A sample's mean, its deviation, and whether it could come from one normal or lognormal law."""

import math
import warnings
from collections import Counter
from collections.abc import Sequence
from decimal import Context, Decimal
from enum import StrEnum
from functools import lru_cache

from campaign.stats.numerics.exact import precise

FEWEST_FOR_NORMALITY = 3
# In deviations. With ties spread over a coarser step than this, any sample of two values would look normal.
COARSEST_STEP = Decimal("1.5")
# Few enough digits that sums of logarithms and of their squares are exact, and so the same in any order.
_LOGARITHMS = Context(prec=40)


class ValueLaw(StrEnum):
    """The law that a variables plan assumes of its values. Under the LOGNORMAL one, their logarithms are NORMAL."""

    NORMAL = "normal"
    LOGNORMAL = "lognormal"


def admits(law: ValueLaw, value: Decimal) -> bool:
    return law is ValueLaw.NORMAL or value > 0


def to_scale(law: ValueLaw, value: Decimal) -> Decimal:
    """A value that the law admits, on the scale on which it is normal."""
    return value if law is ValueLaw.NORMAL else _LOGARITHMS.ln(value)


@precise
def from_scale(law: ValueLaw, value: Decimal) -> Decimal:
    return value if law is ValueLaw.NORMAL else value.exp()


@lru_cache(maxsize=64)
def all_to_scale(law: ValueLaw, values: tuple[Decimal, ...]) -> tuple[Decimal, ...]:
    return tuple(to_scale(law, value) for value in values)


@lru_cache(maxsize=64)
@precise
def mean_and_deviation(values: tuple[Decimal, ...]) -> tuple[Decimal, Decimal]:
    """Of at least two values."""
    # Imported late, to keep a pass/fail `plan` quick.
    import statistics

    return statistics.mean(values), statistics.stdev(values)


@precise
def from_sums(count: int, total: Decimal, squares: Decimal) -> tuple[Decimal, Decimal]:
    """The mean and the deviation of at least two values, from their sum and that of their squares."""
    return total / count, (max(count * squares - total * total, Decimal(0)) / (count * (count - 1))).sqrt()


@lru_cache(maxsize=64)
@precise
def gauge_step(values: tuple[Decimal, ...]) -> Decimal:
    """The greatest common divisor of the differences between the values."""
    ratios = [value.as_integer_ratio() for value in set(values)]
    scale = math.lcm(*(denominator for _, denominator in ratios))
    scaled = [numerator * (scale // denominator) for numerator, denominator in ratios]
    return Decimal(math.gcd(*(value - scaled[0] for value in scaled))) / scale


@precise
def gauge_is_too_coarse(values: tuple[Decimal, ...]) -> bool:
    return gauge_step(values) > COARSEST_STEP * mean_and_deviation(values)[1]


@lru_cache(maxsize=64)
@precise
def normality_p_value(values: tuple[Decimal, ...], law: ValueLaw = ValueLaw.NORMAL) -> float | None:
    """By the Shapiro-Wilk test. None if the values are too few, or all the same.

    Equal values are first spread evenly over one step of the gauge, since ties alone would fail the test.
    """
    mean, deviation = mean_and_deviation(all_to_scale(law, values))
    if len(values) < FEWEST_FOR_NORMALITY or not deviation:
        return None
    from scipy.stats import shapiro

    step, half = gauge_step(values), Decimal("0.5")
    spread = [
        # A step that is wider than the value itself would spread it to where it has no logarithm.
        to_scale(law, value + (step if admits(law, value - step) else value) * ((place + half) / ties - half))
        for value, ties in Counter(values).items()
        for place in range(ties)
    ]
    with warnings.catch_warnings(action="ignore"):
        # Standardised first, so that values which differ only in late digits keep those digits as floats.
        return float(shapiro([float((value - mean) / deviation) for value in spread]).pvalue)


@precise
def equal_means_p_value(groups: Sequence[Sequence[Decimal]]) -> float | None:
    """By a one-way analysis of variance. None if there are too few values or groups, or all values are the same."""
    values = [value for group in groups for value in group]
    if not 1 < len(groups) < len(values):
        return None
    import statistics

    from scipy.special import fdtrc

    mean, means = statistics.mean(values), list(map(statistics.mean, groups))
    between = sum(len(group) * (own - mean) ** 2 for group, own in zip(groups, means, strict=True))
    within = sum((value - own) ** 2 for group, own in zip(groups, means, strict=True) for value in group)
    if not within:
        return 0.0 if between else None
    degrees = len(groups) - 1, len(values) - len(groups)
    return float(fdtrc(*degrees, float(between * degrees[1] / (within * degrees[0]))))
