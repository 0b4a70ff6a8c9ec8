"""A system of objects with known reliabilities: its reliability, its survivability, and where spares do most good."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import betainc, gammaln

from campaign.stats.numerics.exact import precise
from campaign.stats.systems.spares import Arrangement, enough_copies

MAX_TOTAL_COPIES = 50_000
MAX_SPARES = 1_000


@dataclass(frozen=True)
class Element:
    """An object of the system. `reliability` is one copy's, and `gain` is Θ, from managing its reliability."""

    name: str
    reliability: Decimal
    arrangement: Arrangement
    gain: Decimal = Decimal(0)

    @precise
    def effective(self) -> Decimal:
        """1 − ρ·(1 − B(x)) + Θ."""
        return 1 - self.arrangement.usage * (1 - enough_copies(self.arrangement, self.reliability)) + self.gain


@dataclass(frozen=True)
class ObjectResult:
    """One object's part in a `SystemModel`.

    name: the object.
    reliability: that of one copy.
    copies, need: it has `copies` copies, and works while `need` of them do.
    usage: the share of the time that it is in use.
    gain: Θ, what managing its reliability adds.
    effective: its reliability with its copies, usage and gain.
    cost: how much more reliable the system would be if this object never failed.
    """

    name: str
    reliability: Decimal
    copies: int
    need: int
    usage: Decimal
    gain: Decimal
    effective: float
    cost: float


@dataclass(frozen=True)
class SystemModel:
    """What the reliabilities of its objects make of a system. What was not asked for is None.

    reliability: that of the system, which needs every object.
    objects: each object's part.
    ranking: the objects' names, from the one that costs the most reliability.
    survivability: K(j) at index j: the share of the ways to lose j copies that leave the system working.
    failed: the number of failed copies that was asked about.
    efficiency: K(failed) · throughput / cost.
    spares: how many of the spare copies to give to each object, by its name.
    reliability_with_spares: that of the system with those copies.
    warnings: doubts about the inputs.
    usage_measured: the objects whose usage comes from a log of activity.
    """

    reliability: float
    objects: tuple[ObjectResult, ...]
    ranking: tuple[str, ...]
    survivability: tuple[float, ...]
    failed: int | None
    efficiency: float | None
    spares: dict[str, int] | None
    reliability_with_spares: float | None
    warnings: tuple[str, ...]
    usage_measured: tuple[str, ...] = ()


@precise
def usage_from_requests(share: Decimal, busy_time: Decimal, idle_time: Decimal, offset: Decimal) -> Decimal:
    """ατ₁ / (ατ₁ + (1 − α)τ₂) + offset."""
    return share * busy_time / (share * busy_time + (1 - share) * idle_time) + offset


@precise
def assess(elements: Sequence[Element]) -> tuple[float, tuple[ObjectResult, ...]]:
    effective = [element.effective() for element in elements]
    before, after = [Decimal(1)], [Decimal(1)]
    for first, last in zip(effective, reversed(effective), strict=True):
        before.append(before[-1] * first)
        after.append(after[-1] * last)
    return float(before[-1]), tuple(
        ObjectResult(
            element.name,
            element.reliability,
            **vars(element.arrangement),
            gain=element.gain,
            effective=float(own),
            cost=float(before[index] * after[-index - 2] * (1 - own)),
        )
        for index, (element, own) in enumerate(zip(elements, effective, strict=True))
    )


def survivability(arrangements: Sequence[Arrangement]) -> tuple[float, ...]:
    """K(j) for every j, by multiplying polynomials whose coefficients are kept as logarithms, since they are huge."""
    ways = np.zeros(1)
    for arrangement in arrangements:
        own = _log_ways(arrangement.copies)[: arrangement.copies - arrangement.need + 1]
        product = np.full(ways.size + own.size - 1, -np.inf)
        for lost, weight in enumerate(own):
            product[lost : lost + ways.size] = np.logaddexp(product[lost : lost + ways.size], ways + weight)
        ways = product
    total = sum(arrangement.copies for arrangement in arrangements)
    shares = np.zeros(total + 1)
    shares[: ways.size] = np.exp(ways - _log_ways(total)[: ways.size])
    shares[: min(arrangement.copies - arrangement.need for arrangement in arrangements) + 1] = 1
    # The logarithms leave noise in the last digits, which would show 0.7 as 0.6999.
    return tuple(float(f"{share:.12g}") for share in np.minimum.accumulate(shares))


def _log_ways(items: int) -> NDArray[np.float64]:
    chosen = np.arange(items + 1)
    return np.asarray(gammaln(items + 1) - gammaln(chosen + 1) - gammaln(items - chosen + 1))


def best_spares(elements: Sequence[Element], budget: int) -> tuple[list[int], float]:
    """The copies to add to each object, and the system's reliability with them.

    Dynamic programming, not greed: for k-of-n objects the second spare can be worth more than the first.
    """
    best, choices = np.zeros(budget + 1), []
    for element in elements:
        worth = _log_effective(element, budget)
        improved, choice = best + worth[0], np.zeros(budget + 1, dtype=np.int16)
        for added in range(1, int(np.argmax(worth)) + 1):
            candidate = best[:-added] + worth[added]
            better = np.flatnonzero(candidate > improved[added:])
            improved[added + better], choice[added + better] = candidate[better], added
        best = improved
        choices.append(choice)
    placed, left = [], budget
    for choice in reversed(choices):
        placed.append(int(choice[left]))
        left -= placed[-1]
    placed.reverse()
    placed[placed.index(max(placed))] += left  # these can improve nothing, wherever they go
    return placed, float(np.exp(best[-1]))


def _log_effective(element: Element, budget: int) -> NDArray[np.float64]:
    """ln e with 0, 1, 2… more copies. A gain cannot lift an object above 1."""
    need, spare = element.arrangement.need, element.arrangement.copies - element.arrangement.need
    too_few = betainc(spare + np.arange(budget + 1) + 1, need, float(1 - element.reliability))
    too_few[too_few < 1e-20] = 0  # beyond what a float of the system's reliability can show, so the search stops here
    with np.errstate(divide="ignore"):
        return np.asarray(np.log1p(-np.clip(float(element.arrangement.usage) * too_few - float(element.gain), 0, 1)))


class Interval(NamedTuple):
    start: Decimal
    end: Decimal


@precise
def usage_from_intervals(intervals: Mapping[str, Sequence[Interval]]) -> dict[str, Decimal] | None:
    """The union of each object's intervals, over the span of them all. None if that span is empty."""
    everything = [interval for own in intervals.values() for interval in own]
    span = max(interval.end for interval in everything) - min(interval.start for interval in everything)
    return {name: _covered(own) / span for name, own in intervals.items()} if span else None


def _covered(intervals: Iterable[Interval]) -> Decimal:
    total, reached = Decimal(0), Decimal("-Infinity")
    for start, end in sorted(intervals):
        if end > reached:
            total, reached = total + end - max(start, reached), end
    return total
