"""What is kept of a series, whether it is counted at once or as its trials come."""

from itertools import groupby, product

import pytest

from campaign.rules.records.series import FailureMark, Membership, SeriesCount
from campaign.rules.trials.units import UnitTrials, repeated_passes, unit_key
from tests.rules.cases import ALLOWANCE, PLAIN
from tests.rules.notation import counted


@pytest.mark.parametrize(("requirement", "window"), [(PLAIN, 0), (ALLOWANCE, 4)])
def test_every_short_series_has_the_same_tally_either_way(requirement, window):
    rule = requirement.rule
    for text in map("".join, product(".x", repeat=6)):
        tally = rule.tally(counted(""))
        for mark, group in groupby(text):
            tally = tally.extended(len(list(group)), failed=mark == "x", window=rule.window)
        assert tally == rule.tally(counted(text)), text
        assert (tally.trials, tally.failures, tally.run) == (6, text.count("x"), len(text.partition("x")[0]))
        assert tally.charged == text[:window].count("x")
        assert tally.late == tally.unwaived == text[window:].count("x")


def test_repeats_are_trials_that_earn_nothing_and_fill_no_window():
    rule = ALLOWANCE.rule
    tally = rule.tally(SeriesCount(trials=5, repeats=3))
    assert (tally.trials, tally.repeats, tally.run, rule.done(tally)) == (5, 3, 2, 2)
    tally = tally.with_repeats(2)
    assert (tally.trials, tally.repeats, tally.run, rule.done(tally)) == (7, 5, 2, 2)
    assert tally.extended(3, failed=True, window=rule.window).charged == 2


def test_a_tally_keeps_the_latest_failure_behind_its_fix_that_has_no_waiver():
    marks = [FailureMark(1, 1), FailureMark(2, 2, entered_in=2), FailureMark(3, 3, waived=True, entered_in=3)]
    found = [PLAIN.rule.tally(SeriesCount(3, marks[:count])).uncovered_in for count in range(4)]
    assert found == [0, 0, 2, 2]


def test_an_object_is_withdrawn_only_before_the_first_trial():
    assert Membership.on_removal(testing_has_begun=True) is Membership.REMOVED
    assert Membership.on_removal(testing_has_begun=False) is Membership.WITHDRAWN


def test_serials_match_without_case_or_leading_zeros():
    serials = ["007", "7", "70", "A1", "a1", "000", "0", "X7"]
    assert list(map(unit_key, serials)) == ["7", "7", "70", "a1", "a1", "0", "0", "x7"]


def test_only_the_first_trial_of_a_unit_can_earn_a_pass():
    rows = [("a", 1, False), ("a", 2, False), ("b", 3, False), ("c", 2, True), ("c", 1, False), ("a", 1, True)]
    series = [UnitTrials(first=0, size=size, at=0, failed=failed, unit=unit) for unit, size, failed in rows]
    assert [(item.unit, item.size) for item in repeated_passes(series)] == [("a", 2), ("b", 2), ("c", 1)]
