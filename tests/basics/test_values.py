from decimal import Decimal

import pytest

from campaign import InvalidInputError
from campaign.basics import formats, text
from campaign.basics.values import amount, consumer_risk, probability, whole


@pytest.mark.parametrize("typed", ["0.99", "0,99", "99%", "99", " 99 % ", ".99", "9.9e-1", 0.99, Decimal("0.990")])
def test_a_probability_reads_the_same_however_it_is_typed(typed):
    assert probability(typed, "reliability") == Decimal("0.99")


@pytest.mark.parametrize("typed", ["0", "1", "100", "101%", "-0.5", "nan", "inf", "", "1.2", "0.9_9", 99, True, None])
def test_a_bad_probability_is_refused_by_name(typed):
    with pytest.raises(InvalidInputError, match="reliability"):
        probability(typed, "reliability")


def test_the_risk_from_a_confidence_is_exact():
    assert consumer_risk(None, "0." + "9" * 30) == Decimal("1e-30")


@pytest.mark.parametrize(("risk", "confidence"), [(None, None), ("0.1", "0.9")])
def test_exactly_one_of_risk_and_confidence_is_needed(risk, confidence):
    with pytest.raises(InvalidInputError, match="confidence"):
        consumer_risk(risk, confidence)


@pytest.mark.parametrize("read", [amount, whole])
def test_a_comma_that_may_group_thousands_is_not_guessed(read):
    with pytest.raises(InvalidInputError):
        read("1,000", "value")


def test_text_rounds_to_the_cautious_side():
    assert formats.lower(0.89996) == "0.8999"
    assert formats.lower(0.99999996) == "0.9999999600"
    assert formats.upper(0.90001) == "0.9001"
    assert formats.risk(0.100001) == "10.1%"
    assert formats.risk(0.1) == "10%"
    assert formats.chance(0.99999) == "99.9%"


def test_json_has_no_infinity():
    assert formats.as_json({"mean": float("inf"), "share": float("nan")}) == {"mean": None, "share": None}


def test_names_match_without_case_outer_spaces_or_unicode_form():
    assert text.name_key(" CAFE\u0301 ") == text.name_key("café")
    assert text.name_key("cafe") != text.name_key("café")


def test_control_characters_are_spelled_out():
    assert text.printable("a\x1b[2J\u202eb\n") == r"a\x1b[2J\u202eb\n"
