"""Failures that come at a constant rate, as in a test of a mean time between failures."""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache

from campaign.basics.errors import InvalidInputError
from campaign.stats.numerics.exact import precise, root
from campaign.stats.pass_fail.binomial import MAX_FAILURES


@precise
def at_most_failures(expected: Decimal, failures: int) -> Decimal:
    """P(Poisson(expected) ≤ failures)."""
    total = term = (-expected).exp()
    for failed in range(failures):
        term *= expected / (failed + 1)
        total += term
    return min(total, Decimal(1))


@lru_cache(maxsize=256)
@precise
def most_expected(risk: Decimal, failures: int) -> Decimal:
    """The mean at which so few failures have the chance `risk`: χ²⁻¹(1 − β; 2f + 2) / 2."""
    if not failures:
        return -risk.ln()
    return root(lambda expected: -at_most_failures(expected, failures).ln(), -risk.ln())


def multiple(risk: float, failures: float) -> float:
    """The total test time in units of the MTBF: χ²⁻¹(1 − β; 2c + 2) / 2."""
    if not failures:
        return -math.log(risk)
    from scipy.special import gammainccinv

    return float(gammainccinv(failures + 1, risk))


def pooled_rate_upper(tests: Sequence[tuple[float, int]], risk: Decimal) -> float:
    """The upper bound on the sum of several failure rates, from each one's time and failures.

    All are scaled to the least time, as Lindstrom and Madden do, so the failures need not be whole.
    """
    if not (least := min(time for time, _ in tests)) or not float(risk):
        return math.inf
    return multiple(float(risk), least * math.fsum(failures / time for time, failures in tests)) / least


def pass_probability(expected_failures: float, failures: int) -> float:
    from scipy.special import gammaincc

    return float(gammaincc(failures + 1, expected_failures))


def least_failures(risk: float, ratio: float, producer_risk: float) -> int:
    """The least allowance that also passes a design `ratio` times as good, at the producer's risk."""
    import numpy as np
    from scipy.special import gammainc, gammainccinv

    from campaign.stats.pass_fail.two_risks import TOO_CLOSE

    shapes = np.arange(1, MAX_FAILURES + 2)
    # The slack lets an exact tie count.
    fits = np.flatnonzero(gammainc(shapes, gammainccinv(shapes, risk) / ratio) <= producer_risk * (1 + 1e-13))
    if not fits.size:
        raise InvalidInputError(TOO_CLOSE)
    return int(fits[0])
