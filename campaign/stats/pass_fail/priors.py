"""Plans that start from a Beta prior on reliability."""

from decimal import Decimal

from scipy.special import betaincc

from campaign.basics.errors import InvalidInputError
from campaign.stats.numerics.exact import at_most, least_integer, precise
from campaign.stats.numerics.gamma import log_gamma

MAX_WEIGHT = 10**6
MIN_RISK = Decimal("1e-15")

Prior = tuple[Decimal, Decimal]


@precise
def belief_below(prior: Prior, reliability: Decimal, trials: int, failures: int) -> Decimal:
    """What the posterior Beta(a + n − c, b + c) puts below `reliability`."""
    passes, fails = prior[0] + trials - failures, prior[1] + failures
    if reliability <= Decimal("0.5"):
        return _incomplete_beta(reliability, passes, fails)
    return max(1 - _incomplete_beta(1 - reliability, fails, passes), Decimal(0))


@precise
def least_trials(prior: Prior, reliability: Decimal, risk: Decimal, failures: int) -> int:
    if max(prior) > MAX_WEIGHT or min(risk, 1 - risk) < MIN_RISK:
        raise InvalidInputError(
            f"A prior's two numbers can be at most {MAX_WEIGHT:,}, and the risk must differ from 0 and from 1 by at "
            "least 1e-15."
        )
    passes, fails, shortfall = float(prior[0]) - failures, float(prior[1]) + failures, float(1 - reliability)
    rough = least_integer(lambda trials: betaincc(fails, passes + trials, shortfall) <= float(risk), start=failures + 1)
    return least_integer(
        lambda trials: at_most(belief_below(prior, reliability, trials, failures), risk),
        start=failures + 1,
        guess=rough,
    )


def _incomplete_beta(point: Decimal, first: Decimal, second: Decimal) -> Decimal:
    """I_x(a, b) by its hypergeometric series, whose terms are all positive and, for x ≤ ½, end up shrinking."""
    total = term = Decimal(1)
    index = 0
    while term > total.scaleb(-115):
        term *= (first + second + index) * point / (first + 1 + index)
        total, index = total + term, index + 1
    log_beta = log_gamma(first) + log_gamma(second) - log_gamma(first + second)
    return total * (first * point.ln() + second * (1 - point).ln() - log_beta).exp() / first
