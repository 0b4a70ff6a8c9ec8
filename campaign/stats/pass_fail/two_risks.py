"""The shortest plan that protects the producer as well as the consumer."""

from decimal import Decimal

import numpy as np

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message, Setting
from campaign.stats.numerics.exact import at_most, precise
from campaign.stats.pass_fail import arrays, binomial

TOO_CLOSE = Message(
    f"The good design is so close to the requirement that no plan with up to {binomial.MAX_FAILURES:,} failures can "
    "distinguish them. Raise ",
    Setting("good"),
    ", or accept more risk.",
)


@precise
def least_failures(reliability: Decimal, risk: Decimal, good: Decimal, producer_risk: Decimal, objects: int) -> int:
    """The allowance of the least n that meets both risks.

    The least length for the consumer grows with the allowance, so the first allowance whose length also satisfies the
    producer gives the least n. Floating point rules out the hopeless ones, and exact arithmetic tries the rest.
    """
    each = good ** (Decimal(1) / objects)
    for start, stop in ((0, 64), (64, 1024), (1024, binomial.MAX_FAILURES + 1)):
        allowances = np.arange(start, stop, dtype=float)
        shortfall, beta = np.full_like(allowances, float(1 - reliability)), np.full_like(allowances, float(risk))
        trials, doubtful = arrays.estimate(shortfall, beta, allowances)
        rejected = 1 - arrays.pass_probability(float(1 - each), (trials * (1 - 1e-9) - doubtful) * objects, allowances)
        for failures in map(int, allowances[~(rejected > float(producer_risk) * (1 + 1e-9) + 1e-15)]):
            length = binomial.least_trials(reliability, risk, failures)
            if at_most(1 - binomial.evenly_spread(good, objects, length, failures), producer_risk):
                return failures
    raise InvalidInputError(TOO_CLOSE)
