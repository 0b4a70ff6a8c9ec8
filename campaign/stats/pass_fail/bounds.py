"""Confidence bounds on reliability from observed trials."""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache

from campaign.basics.values import complement
from campaign.stats.numerics.exact import precise


@lru_cache(maxsize=64)
@precise
def log_of(share: Decimal) -> float:
    """ln, taken before the number is rounded to a float: many nines keep their digits."""
    return float(share.ln())


def run_lower(run: int, risk: Decimal) -> float:
    """Sudakov's bound β^(1/run) from the passes before the first failure; 0 with none."""
    return math.exp(log_of(risk) / run) if run else 0.0


def run_upper(run: int, planned: int, risk: Decimal) -> float:
    """γ^(1/(run + 1)) after a failure, and 1 when the series ended without one."""
    return math.exp(log_of(complement(risk)) / (run + 1)) if run < planned else 1.0


def run_upper_truncated(run: int, planned: int, risk: Decimal) -> float:
    """The root t of (1 − t^(run+1)) / (1 − t^(planned+1)) = β, or 1 where there is none below 1."""
    if run + 1 >= risk * (planned + 1):
        return 1.0
    # Bisect on x = −ln t, in which the ratio rises from (run+1)/(planned+1) to 1.
    low, high = 0.0, -log_of(complement(risk)) / (run + 1)
    while low < (middle := (low + high) / 2) < high:
        if math.expm1(-(run + 1) * middle) / math.expm1(-(planned + 1) * middle) < risk:
            low = middle
        else:
            high = middle
    return math.exp(-low)


def fixed_lower(trials: int, failures: float, risk: Decimal) -> float:
    """Clopper-Pearson: Beta⁻¹(β; n − r, r + 1)."""
    if failures >= trials:
        return 0.0
    if failures == 0:
        return run_lower(trials, risk)
    from scipy.special import betaincinv

    return float(betaincinv(trials - failures, failures + 1, float(risk)))


def pooled_lower(samples: Sequence[tuple[int, int]], risk: Decimal) -> float:
    """Lindstrom and Madden's bound for objects in series, from each one's trials and failures.

    It is Clopper-Pearson on the fewest trials, with the failures that the whole would have had in so many.
    """
    if any(failures >= trials for trials, failures in samples):
        return 0.0
    least = min(trials for trials, _ in samples)
    share_failing = -math.expm1(math.fsum(math.log1p(-failures / trials) for trials, failures in samples))
    return fixed_lower(least, least * share_failing, risk)


def fixed_upper(trials: int, failures: int, risk: Decimal) -> float:
    """Clopper-Pearson: Beta⁻¹(γ; n − r + 1, r)."""
    if failures == 0:
        return 1.0
    from scipy.special import betainccinv

    return float(betainccinv(trials - failures + 1, failures, float(risk)))
