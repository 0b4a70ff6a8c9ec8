"""A plan's operating characteristic: how likely a system of each reliability is to pass, at worst."""

from collections.abc import Collection
from decimal import Decimal

from campaign.rules.requirement import Requirement
from campaign.stats import bounds, spares
from campaign.stats.spares import Arrangement

Curve = list[tuple[float, float]]

# Closer together at the ends, where the curve flattens.
CHANCES = tuple(
    Decimal(per_mille).scaleb(-3)
    for per_mille in (1, 2, 3, 5, 7, 10, 14, 20, 28, *range(40, 961, 20), 972, 980, 986, 990, 994, 997, 999)
)


def characteristic(requirement: Requirement, lengths: Collection[tuple[Arrangement, int]]) -> Curve:
    """(reliability, chance of passing) pairs for objects of these arrangements and series lengths.

    The reliability that passes with chance a is the lower bound that a passed plan gives at risk a.
    """

    def reliability(chance: Decimal) -> float:
        if requirement.failures:
            return min(bounds.fixed_lower(trials, requirement.failures, chance) for _, trials in lengths)
        return min(spares.term_lower(arrangement, trials, chance) for arrangement, trials in lengths)

    return [*((requirement.per_mission(reliability(chance)), float(chance)) for chance in CHANCES), (1.0, 1.0)]
