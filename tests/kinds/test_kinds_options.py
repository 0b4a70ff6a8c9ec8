"""Which options make the terms of a plan."""

import math
from dataclasses import replace
from decimal import ROUND_CEILING, Decimal

import pytest
from scipy.special import bdtr, lambertw

from campaign import InvalidInputError
from campaign.kinds import codec, read_terms
from campaign.stats.life.longer_trials import LifeLaw
from tests.kinds.campaigns import MTBF, VARIABLES
from tests.rules.cases import LONGER, NINETY

TWO_RISKS = {"good": "0.99", "producer_risk": "0.1"}


def read(reliability="0.9", risk="0.1", confidence=None, objects=1, fresh_units=False, **options):
    return read_terms(
        reliability=reliability, risk=risk, confidence=confidence, objects=objects, fresh_units=fresh_units, **options
    )


@pytest.mark.parametrize(
    ("options", "fields"),
    [
        ({"risk": None, "confidence": "0.9"}, {}),
        ({"failures": 2}, {"failures": 2}),
        ({"retests": 0, "fresh_units": True}, {"retests": 0, "fresh_units": True}),
        ({"retests": 2, "good": "0.95"}, {"retests": 2, "good": Decimal("0.95")}),
        ({"test_multiple": 2, "shape": 2}, LONGER),
        ({"test_multiple": 1, "life": "lambda"}, {"test_multiple": 1, "life": LifeLaw.LAMBDA}),
        ({"test_multiple": "0.5", "shape": 2}, LONGER | {"test_multiple": Decimal("0.5")}),
        (TWO_RISKS, {"good": Decimal("0.99"), "producer_risk": Decimal("0.1"), "failures": 1}),
    ],
)
def test_options_become_a_requirement_that_is_stored_whole(options, fields):
    assert read(**options) == replace(NINETY, **fields) == codec.decode(codec.encode(read(**options)))


@pytest.mark.parametrize(
    ("options", "refusal"),
    [
        ({"retests": 0, "failures": 1}, "retest budget cannot be combined"),
        ({"retests": 1, **TWO_RISKS}, "retest budget cannot be combined"),
        ({"failures": 0, **TWO_RISKS}, "the two risks set those"),
        ({"producer_risk": "0.1"}, "the two risks set those"),
        ({"good": "0.9"}, "must be better"),
        ({"failures": 10**9}, "number of failures"),
        ({"retests": 1001}, "number of retests"),
        ({"shape": 2}, "only for longer trials"),
        ({"test_multiple": 2}, "need a law of life"),
        ({"test_multiple": 2, "life": "weibull"}, "Weibull law needs"),
        ({"test_multiple": 2, "life": "lambda", "shape": 2}, "Weibull law needs"),
        ({"test_multiple": 2, "life": "normal"}, "law of life"),
        ({"test_multiple": "0.5", "life": "lambda"}, "shorter than a mission"),
        ({"test_multiple": "1e4", "shape": 4}, "worth over"),
        ({"test_multiple": "1e8", "life": "lambda"}, "worth over"),
        ({"test_multiple": "1e-16", "shape": "0.5"}, "worth over"),
        ({**TWO_RISKS, "reliability": "0.0009"}, "two risks needs"),
        ({**TWO_RISKS, "risk": "9e-11"}, "two risks needs"),
        ({**TWO_RISKS, "producer_risk": "9e-11"}, "two risks needs"),
        ({**TWO_RISKS, "sequential": True, "reliability": "0.0009"}, "two risks needs"),
        ({**TWO_RISKS, "sequential": True, "risk": "9e-11"}, "two risks needs"),
        ({**TWO_RISKS, "sequential": True, "producer_risk": "9e-11"}, "two risks needs"),
        ({"units": 1, "failures": 1, "shape": 2}, "number of units"),
        ({"units": 6, "shape": 2, "test_multiple": 2}, "fixes the number of trials"),
        ({"units": 6, "shape": 2, **TWO_RISKS}, "fixes the number of trials"),
        ({"units": 6, "shape": 101}, "shape must be from"),
        ({"mission": 10, "measured_in": "h", "shape": "0.009"}, "shape must be from"),
        ({**VARIABLES, "reliability": "0.5"}, "variables plan needs"),
        ({**VARIABLES, "reliability": "0." + "9" * 13}, "variables plan needs"),
        ({**VARIABLES, "risk": "9e-7"}, "variables plan needs"),
        ({**VARIABLES, "risk": "0.51"}, "variables plan needs"),
        ({**MTBF, "good": 800}, "must be above"),
        ({**MTBF, "producer_risk": "0.1"}, "the two risks set those"),
        ({**MTBF, "good": 2400, "producer_risk": "0.1", "failures": 1}, "the two risks set those"),
    ],
)
def test_what_is_refused(options, refusal):
    with pytest.raises(InvalidInputError, match=refusal):
        read(**options)


def test_the_limits_themselves_are_admitted():
    assert read(**VARIABLES, reliability="0." + "9" * 12, risk="1e-6").samples == 8
    assert read(**VARIABLES, risk="0.5").samples == 8
    assert read(**TWO_RISKS, reliability="0.001", risk="1e-10").risk == Decimal("1e-10")
    assert read(reliability="0.999999999999", test_multiple="1e6", life="lambda").test_multiple == 10**6
    assert read(test_multiple="1e10", shape="0.1").test_multiple == 10**10


def test_any_kind_can_be_told_to_allow_no_failures():
    assert read(**VARIABLES, failures=0) == read(**VARIABLES)


def test_a_misspelt_option_is_not_passed_over():
    with pytest.raises(TypeError, match="retest"):
        read(retest=1)


@pytest.mark.parametrize(("objects", "failures"), [(0, 1), (1, 1), (2, 2)])
def test_two_risks_allow_more_failures_to_more_objects(objects, failures):
    # One allowed failure takes 38 trials of each object.
    assert 1 - bdtr(1, 38, 0.01) < 0.0555 < 1 - bdtr(1, 76, 1 - 0.99**0.5)
    assert read(good="0.99", producer_risk="0.0555", objects=objects).failures == failures


def test_a_good_design_alone_does_not_resize_a_plan():
    assert read(good="0.99", failures=3).resized(2).failures == 3


def test_a_longer_trial_under_the_lambda_law():
    age = 4 * (-lambertw(-0.9 / math.e, -1).real - 1)
    found = read(test_multiple=2, life="lambda").per_trial(Decimal("0.9"))
    assert float(found) == pytest.approx((1 + age) * math.exp(-age))


def test_a_solved_length_is_rounded_up_and_a_given_one_is_kept():
    # Six units at 0.9 and 10% need √(ln 0.1 / (6 ln 0.9)) missions each.
    exact = (Decimal("0.1").ln() / (6 * Decimal("0.9").ln())).sqrt()
    assert read(units=6, shape=2).test_multiple == exact.quantize(Decimal("1e-11"), ROUND_CEILING)
    assert read(test_multiple="1.00000000000001", shape=2).test_multiple == Decimal("1.00000000000001")
