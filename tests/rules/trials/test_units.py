"""A unit's time, meter and state, from its entries. All data is invented."""

from decimal import Decimal

import pytest

from campaign import ConflictError
from campaign.rules.records.series import Timing, TrialRow
from campaign.rules.trials.units import running_together, unit_key, unit_keys, units_in

LIFE, MTBF = Timing.UNIT_TOTAL, Timing.SINCE_LAST_ENTRY


def units(timing, text):
    """Each entry is SERIAL:NUMBER. With m it is a meter's reading; x is a failure, k a kept time and w a withdrawal."""
    rows = []
    for first, entry in enumerate(text.split(), 1):
        serial, rest = entry.split(":")
        number = {"reading" if "m" in rest else "duration": Decimal(rest.lstrip("mxkw"))}
        rows.append(
            TrialRow(first, 1, "x" in rest, unit=serial or None, withdrawn="w" in rest, time_kept="k" in rest, **number)
        )
    return units_in(rows, timing)


@pytest.mark.parametrize(
    ("timing", "text", "times"),
    [
        (LIFE, "A:100 a:300 A:200 :50 :50", [300, 50, 50]),
        (MTBF, "A:100 a:300 A:200 :50", [600, 50]),
        (LIFE, "A:m5100 B:m10 A:m5260 A:m5400", [300, 0]),
        (MTBF, "A:m5100 B:m10 A:m5260 A:m5400", [300, 0]),
        (MTBF, ":m5100 :m5260", [160]),
        # A failure whose reading falls earns nothing, and the next rise is over the highest.
        (MTBF, "A:m100 A:m300 A:xm200 A:m350", [250]),
        # Time that a duration has given is not earned again by the meter.
        (MTBF, "A:m100 A:500 A:m700", [600]),
        (LIFE, "A:m100 A:500 A:m700", [600]),
        (MTBF, "A:m1000 A:m2000 A:900", [1000]),
        (LIFE, "A:500 A:m1000 A:m1200", [700]),
        (LIFE, "A:1400 A:m0 A:m1400", [1400]),
        (MTBF, "A:m0 :x1600 A:m1600", [1600, 0]),
    ],
)
def test_the_time_of_each_unit(timing, text, times):
    assert [unit.time for unit in units(timing, text)] == times


def test_a_failure_whose_reading_falls_is_as_young_as_it_says():
    (unit,) = units(LIFE, "A:m100 A:m300 A:xm150 A:xm20")
    assert [row.duration for row in unit.failures] == [50, 0]


@pytest.mark.parametrize(
    ("timing", "text", "running"),
    [
        (LIFE, "A:100", True),
        (LIFE, "A:w100", False),
        (LIFE, "A:k100", False),
        (LIFE, "A:w100 A:50", False),
        (LIFE, "A:w100 A:150", True),
        (LIFE, "A:x100 A:150", False),
        (MTBF, "A:x100", False),
        (MTBF, "A:x100 A:150", True),
    ],
)
def test_when_a_unit_runs(timing, text, running):
    assert units(timing, text)[0].running is running


@pytest.mark.parametrize(
    ("timing", "text", "by_reading", "answer"),
    [
        (LIFE, "A:5 B:5 C:x3 D:w4 :9", False, ["A", "B"]),
        (LIFE, "A:5 B:5 C:4", False, "'C' at 4; 'A' and 'B' at 5"),
        (LIFE, "A:m1 B:m3 A:m9 B:m9", True, ["A", "B"]),
        (LIFE, "A:m1 B:m3 A:m9 B:m9", False, "'A' at 8; 'B' at 6"),
        (MTBF, "A:7 A:5 B:5", False, ["A", "B"]),
        (MTBF, "A:5 A:5 B:5 B:5", False, ["A", "B"]),
        (MTBF, "A:5 B:5 A:5 A:5", False, "since the last entry of 'B'"),
        (LIFE, "A:5 B:5 :x7", False, "trial 3 has no serial"),
        (LIFE, ":x3 A:5 B:5", False, ["A", "B"]),
        (MTBF, "A:m5 B:5", True, "'B' at no reading"),
        (MTBF, ":5 A:x5", False, "No unit with a serial is running"),
    ],
)
def test_one_entry_serves_the_running_units_only_if_they_stand_alike(timing, text, by_reading, answer):
    if isinstance(answer, list):
        assert running_together(units(timing, text), by_reading=by_reading) == answer
    else:
        with pytest.raises(ConflictError, match=answer):
            running_together(units(timing, text), by_reading=by_reading)


@pytest.mark.parametrize(("one", "other"), [("00601", "601"), ("sn-a", " SN-A "), ("000", "0"), ("é1", "e\u03011")])
def test_serials_that_name_one_unit(one, other):
    assert unit_key(one) == unit_key(other)


@pytest.mark.parametrize(("one", "other"), [("601", "6010"), ("A-01", "A-1"), ("A1", "B1")])
def test_serials_that_name_two(one, other):
    assert unit_key(one) != unit_key(other)


def test_serials_have_the_same_keys_together_as_alone():
    serials = ["SN-1", " 007 ", "000", "Straße", "ＡＢ１", "\u0301e", "ΟΔΟΣ"]
    assert unit_keys("\n".join(serials)) == list(map(unit_key, serials))
