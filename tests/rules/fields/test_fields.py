"""The public API keeps step with the declarations, and keeps the members that were released."""

import inspect
from decimal import Decimal

import pytest

import campaign
from campaign.kinds import read_terms
from campaign.rules.fields.trials import FIX_FIELDS, TRIAL_FIELDS


@pytest.mark.parametrize(
    ("function", "fields"), [(campaign.log_trials, TRIAL_FIELDS), (campaign.record_fix, FIX_FIELDS)]
)
def test_each_declared_field_is_an_argument(function, fields):
    arguments = inspect.signature(function).parameters.values()
    assert {argument.name for argument in arguments if argument.kind is argument.KEYWORD_ONLY} == fields.keys()


def test_a_requirement_answers_for_its_terms():
    life = {"mission": 500, "measured_in": "h", "shape": 2, "acceleration": 4, "test_multiple": 3, "retests": 1}
    view = read_terms(0.9, 0.19, None, 1, **life).requirement
    assert (view.target, view.confidence, view.good_design()) == (Decimal("0.9"), Decimal("0.81"), Decimal("0.99"))
    assert (view.timed, view.has_limits, view.with_unit("5")) == (True, False, "5 h")
    assert (view.missions_per_duration, view.trial_duration) == (Decimal("0.008"), 375)
    assert float(view.per_trial(view.target)) == pytest.approx(0.9**9)
    assert (view.per_mission(0.9**9), float(view.series_risk(1))) == pytest.approx((0.9, 0.1))
