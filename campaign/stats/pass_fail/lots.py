"""Sampling without replacement from a finite lot."""

import math
from decimal import Decimal

from campaign.basics.errors import InvalidInputError
from campaign.stats.numerics.exact import at_most, least_integer, precise
from campaign.stats.numerics.gamma import log_gamma
from campaign.stats.pass_fail import binomial


@precise
def bad_units(lot: int, reliability: Decimal) -> int:
    return math.ceil(lot * (1 - reliability))


@precise
def pass_probability(lot: int, bad: int, trials: int, failures: int) -> Decimal:
    """The hypergeometric chance that `trials` units hold at most `failures` of the `bad`."""
    fewest = max(0, trials - (lot - bad))
    if failures >= min(bad, trials) or failures < fewest:
        return Decimal(failures >= fewest)
    total = term = (_log_ways(bad, fewest) + _log_ways(lot - bad, trials - fewest) - _log_ways(lot, trials)).exp()
    for found in range(fewest, failures):
        term = term * ((bad - found) * (trials - found)) / ((found + 1) * (lot - bad - trials + found + 1))
        total += term
    return total


def least_trials(lot: int, reliability: Decimal, risk: Decimal, failures: int) -> int:
    bad = bad_units(lot, reliability)
    if failures >= bad:
        raise InvalidInputError(
            f"A lot of {lot:,} at that reliability has only {bad:,} defective, so a plan that allows {failures:,} to "
            "fail would always accept the lot. Allow fewer failures."
        )
    return least_integer(
        lambda trials: trials >= lot or at_most(pass_probability(lot, bad, trials, failures), risk),
        start=failures + 1,
        guess=min(lot, binomial.least_trials(reliability, risk, failures)),
    )


def _log_ways(items: int, chosen: int) -> Decimal:
    return log_gamma(items + 1) - log_gamma(chosen + 1) - log_gamma(items - chosen + 1)
