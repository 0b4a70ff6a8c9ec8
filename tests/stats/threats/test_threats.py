"""The closed forms and the chain solver, against mpmath's matrix algebra."""

from decimal import Decimal

import mpmath
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from campaign.stats.threats import chains, closed_form
from campaign.stats.threats.closed_form import Threat

threat = st.builds(Threat, st.just("t"), st.decimals("0.001", "0.33", places=3), st.decimals(0, "0.999", places=3))


@given(st.lists(threat, min_size=1, max_size=3), st.integers(0, 300))
@example([Threat("t", Decimal("1e-9"), Decimal("0.999999999999"))], 10**15)
@example([Threat("t", Decimal(1), Decimal(0))], 1)
@example([Threat("t", Decimal(1), Decimal("0.5"))], 3)
def test_time_to_failure(given_threats, at):
    size = len(given_threats) + 1
    moves = {}
    for place, item in enumerate(given_threats, 1):
        moves |= {(0, place): item.probability, (place, 0): item.neutralised, (place, size): 1 - item.neutralised}
    moves[0, 0] = 1 - sum(item.probability for item in given_threats)
    with mpmath.workdps(80):
        between = mpmath.matrix([[str(moves.get((row, column), 0)) for column in range(size)] for row in range(size)])
        fundamental = (mpmath.eye(size) - between) ** -1
        means = fundamental * mpmath.ones(size, 1)
        variance = ((2 * fundamental - mpmath.eye(size)) * means)[0] - means[0] ** 2

        def survival(step):
            return float(sum((between**step)[0, :]))

        closed = closed_form.time_to_failure(given_threats, at)
        general = chains.time_to_failure("abcde"[: size + 1], {key: float(p) for key, p in moves.items()}, {size}, at)
        for found in (closed, general):
            expected = (means[0], variance, (between**at)[0, 0], survival(at))
            assert (found.mean, found.variance, found.sound, found.survival) == pytest.approx(expected, rel=1e-9)
            median = found.quantiles["0.5"]
            assert survival(median) <= 0.5 + 1e-12 and survival(median - 1) > 0.5 - 1e-12
        shares = [fundamental[0, place] * float(moves[place, size]) for place in range(1, size)]
        assert [item.share for item in closed.threats] == pytest.approx(shares)


def test_perfect_defences_never_fail():
    found = closed_form.time_to_failure([Threat("t", Decimal("0.1"), Decimal(1))], 50)
    assert (found.mean, found.survival, found.failure_probability, found.best_to_improve) == (float("inf"), 1, 0, None)


def test_a_chain_that_can_escape_has_no_mean():
    moves = {(0, 0): 0.6, (0, 1): 0.1, (0, 2): 0.3, (2, 3): 1, (3, 2): 1}
    found = chains.time_to_failure(["up", "down", "left", "right"], moves, {1}, None)
    assert (found.mean, found.failure_probability) == (float("inf"), pytest.approx(0.25))
    assert (found.quantiles["0.1"], found.quantiles["0.5"]) == (1, None)
