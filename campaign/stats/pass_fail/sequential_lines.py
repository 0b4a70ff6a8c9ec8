"""The two lines of a sequential test, and the bound that holds whenever it stops."""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Setting
from campaign.stats.numerics.exact import MAX_TRIALS, precise
from campaign.stats.pass_fail.bounds import log_of

# The work of finding the true risks grows with the cube of the number of failures between the two lines.
MAX_WIDTH = 100
_TIE = Decimal("1e-80")


@dataclass(frozen=True)
class Lines:
    """The two lines: with c failures, accept from trial `accept + slope·c` on, and reject up to `reject + slope·c`."""

    accept: Decimal
    reject: Decimal
    slope: Decimal

    @precise
    def accept_at(self, failures: int) -> int:
        return math.ceil(self.accept + self.slope * failures - _TIE)

    @precise
    def reject_by(self, failures: int) -> int:
        return math.floor(self.reject + self.slope * failures + _TIE)

    @precise
    def after(self, trials: int, failures: int) -> "Lines":
        """The lines for the trials that are still to come."""
        shift = self.slope * failures - trials
        return Lines(self.accept + shift, self.reject + shift, self.slope)


@precise
def wald_lines(reliability: Decimal, risk: Decimal, good: Decimal, producer_risk: Decimal) -> Lines:
    """Their risks are nominal: the true consumer's risk can be above the one asked for."""
    _refuse_a_coin(risk, producer_risk)
    return _lines(reliability, good, (1 - producer_risk) / risk, producer_risk / (1 - risk))


@lru_cache(maxsize=64)
@precise
def guaranteed_lines(reliability: Decimal, risk: Decimal, good: Decimal, producer_risk: Decimal) -> Lines:
    """Accept at a likelihood ratio of 1/β and reject at α. By Ville's inequality, both risks hold."""
    _refuse_a_coin(risk, producer_risk)
    return _lines(reliability, good, 1 / risk, producer_risk)


def _refuse_a_coin(risk: Decimal, producer_risk: Decimal) -> None:
    if risk + producer_risk >= 1:
        raise InvalidInputError(
            "The two risks must add up to less than 1. Otherwise a random decision with no trials would meet them."
        )


def _lines(reliability: Decimal, good: Decimal, accepting_ratio: Decimal, rejecting_ratio: Decimal) -> Lines:
    per_pass, per_failure = (good / reliability).ln(), ((1 - reliability) / (1 - good)).ln()
    accept, reject = accepting_ratio.ln(), rejecting_ratio.ln()
    if (accept - reject) / (per_pass + per_failure) > MAX_WIDTH or accept / per_pass > MAX_TRIALS:
        raise InvalidInputError(
            "The good design is so close to the requirement that a sequential plan would hardly ever end. Raise ",
            Setting("good"),
            ", or accept more risk.",
        )
    return Lines(accept / per_pass, reject / per_pass, 1 + per_failure / per_pass)


@precise
def lower_bound(passes: int, failures: int, good: Decimal, risk: Decimal) -> float:
    """The least p with pˢ(1 − p)^f ≥ β·R₁ˢ(1 − R₁)^f."""
    if not passes:
        return 0.0
    needed = log_of(risk) + passes * log_of(good) + failures * log_of(1 - good)
    # Bisect on x = −ln p. The likelihood falls with x from its peak, and the failures' factor is at most 1.
    low, high = math.log1p(failures / passes), -needed / passes
    while low < (middle := (low + high) / 2) < high:
        if failures * math.log(-math.expm1(-middle)) - passes * middle >= needed:
            low = middle
        else:
            high = middle
    return math.exp(-high)
