"""What spare copies and part-time use let an object's trials show about the system."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Setting
from campaign.basics.values import Number, probability, whole
from campaign.stats.numerics.exact import at_most, least_integer, precise, root
from campaign.stats.pass_fail.binomial import least_trials, pass_probability
from campaign.stats.pass_fail.bounds import log_of, run_lower

MAX_COPIES = 1_000
MIN_USAGE = Decimal("1e-12")


@dataclass(frozen=True)
class Arrangement:
    """An object installed as `copies` alike, of which it needs `need`, and in use with probability `usage`."""

    copies: int = 1
    need: int = 1
    usage: Decimal = Decimal(1)

    @classmethod
    def read(cls, copies: int | None, need: int | None, usage: Number | None) -> "Arrangement":
        copies = 1 if copies is None else whole(copies, "number of copies", least=1, most=MAX_COPIES)
        need = 1 if need is None else whole(need, "number of copies needed", least=1, most=MAX_COPIES)
        if need > copies:
            raise InvalidInputError(
                f"An object cannot need {need} copies when it has only {copies}. Raise ", Setting("copies"), "."
            )
        return cls(copies, need, Decimal(1) if usage is None else _usage(usage))

    @property
    def plain(self) -> bool:
        return self.copies == 1 and self.usage == 1


def _usage(value: Number) -> Decimal:
    usage = probability(value, "usage", one=True)
    if usage < MIN_USAGE:
        raise InvalidInputError(f"The usage must be at least {MIN_USAGE:f}. Leave out an object that is never used.")
    return usage


def enough_copies(arrangement: Arrangement, reliability: Decimal) -> Decimal:
    """B(x) = P(Binomial(copies, x) ≥ need)."""
    return pass_probability(reliability, arrangement.copies, arrangement.copies - arrangement.need)


@lru_cache(maxsize=4096)
@precise
def least_run(arrangement: Arrangement, reliability: Decimal, risk: Decimal) -> int:
    """The least run n with B(β^(1/n))^ρ ≥ P."""
    if arrangement.plain:
        return least_trials(reliability, risk)
    rough_risk, allowed = log_of(risk), -log_of(reliability) / float(arrangement.usage)

    def suffices(run: int) -> bool:
        # `log` settles every object's run, so floating point answers wherever it is far from a tie.
        rough = _rough_hazard(arrangement, rough_risk / run)
        if rough is not None and not math.isclose(rough, allowed, rel_tol=1e-9):
            return rough < allowed
        return at_most(reliability ** (1 / arrangement.usage), enough_copies(arrangement, (risk.ln() / run).exp()))

    return least_integer(suffices)


def _rough_hazard(arrangement: Arrangement, log_copy: float) -> float | None:
    """−ln B(x) from ln x, or None where a float could not be trusted with it."""
    copies, up, down = arrangement.copies, math.exp(log_copy), -math.expm1(log_copy)
    if copies > 100:
        return None
    too_few = sum(math.comb(copies, good) * up**good * down ** (copies - good) for good in range(arrangement.need))
    return -math.log1p(-too_few) if too_few < 0.9999 else None


def term_lower(arrangement: Arrangement, run: int, risk: Decimal) -> float:
    """B(β^(1/run))^ρ. The least of these over a system's objects is its lower bound."""
    return term_of(arrangement, run_lower(run, risk))


def term_of(arrangement: Arrangement, copy: float) -> float:
    """B(copy)^ρ, from a lower bound on one copy."""
    if arrangement.plain or not copy:
        return copy
    return math.pow(enough_copies(arrangement, Decimal(copy)), arrangement.usage)


@precise
def least_copies(single: Arrangement, reliability: Decimal, risk: Decimal, run: int) -> int:
    """The fewest copies, with the need and usage of `single`, for which a run of that length suffices."""
    target, copy = reliability ** (1 / single.usage), (risk.ln() / run).exp()

    def suffices(copies: int) -> bool:
        return at_most(target, enough_copies(replace(single, copies=copies), copy))

    if not suffices(MAX_COPIES):
        raise InvalidInputError(
            f"So few trials would need over {MAX_COPIES:,} copies. Allow more trials with ", Setting("trials"), "."
        )
    return least_integer(suffices, start=single.need, most=MAX_COPIES)


@precise
def weakest_copy(arrangement: Arrangement, reliability: Decimal) -> Decimal:
    """The copy reliability x at which B(x)^ρ equals `reliability`."""
    if arrangement.plain:
        return reliability
    hazard = -reliability.ln() / arrangement.usage
    return (-root(lambda copy: -enough_copies(arrangement, (-copy).exp()).ln(), hazard)).exp()
