"""The fixtures are invented, in the shapes that TestStand writes."""

from datetime import UTC, datetime

import pytest

import campaign
from tests.intake.invented import reports, unit


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (unit("Passed", "Done", "Passed", "Skipped"), (1, 0, 0)),
        (unit("Failed", "Passed"), (1, 1, 0)),
        (unit("Error"), (1, 1, 0)),
        (unit("Passed", "Failed", "Passed"), (1, 1, 0)),
        (unit("Terminated", "Passed"), (0, 0, 1)),
        (unit("Terminated", "Failed"), (1, 1, 0)),
        ("<Report Type='Batch'/>" + unit("Passed") + unit("Failed", serial="8"), (2, 1, 0)),
    ],
)
def test_a_teststand_unit_is_one_trial(load, content, expected):
    result = load(reports(content))
    assert (result.imported, result.failures, result.skipped) == expected


def test_a_teststand_unit_keeps_its_particulars_and_imports_once(load, store):
    first = unit("Failed", "Passed", "Failed", serial="é7")
    load(reports(first).encode("latin-1"), zone="+02:00")
    (trial,) = campaign.history(store, "c").trials
    assert (trial.object, trial.serial, trial.duration) == ("board", "é7", 6.5)
    assert (trial.at, trial.note) == (datetime(2026, 3, 1, 13, 4, 5, tzinfo=UTC), "Result Failed; failed: step 2")
    grown = load(reports(first.replace("><", ">\n<"), unit("Passed")), "later.xml")
    assert (grown.imported, grown.duplicates) == (1, 1)


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (reports(unit("Odd")), "'Odd'"),
        (reports(unit("Passed", month=13)), "not a date"),
        (reports(unit("Passed"))[:-20], "malformed or incomplete"),
        (reports(), "no TestStand report"),
        (reports("<Report Type='UUT' UUTResult='Passed'/>"), "which object"),
    ],
)
def test_a_bad_teststand_report_is_refused(load, content, says):
    with pytest.raises(campaign.InvalidInputError, match=says):
        load(content)
