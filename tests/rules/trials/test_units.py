import pytest

from campaign.rules.trials.units import unit_key


@pytest.mark.parametrize(("one", "other"), [("00601", "601"), ("sn-a", " SN-A "), ("000", "0"), ("é1", "e\u03011")])
def test_serials_that_name_one_unit(one, other):
    assert unit_key(one) == unit_key(other)


@pytest.mark.parametrize(("one", "other"), [("601", "6010"), ("A-01", "A-1"), ("A1", "B1")])
def test_serials_that_name_two(one, other):
    assert unit_key(one) != unit_key(other)
