"""Where a trial or a fix goes in an object's history."""

import pytest

from campaign import ConflictError, InvalidInputError, NotFoundError
from campaign.basics import dates
from campaign.basics.dates import When
from campaign.basics.times import DAY
from campaign.rules.trials import order
from campaign.rules.trials.order import Timeline


def timeline(fixes=(), last_trial=None, failures=()):
    return Timeline(name="pump", fixes=list(fixes), last_trial=last_trial, failures=list(failures))


def test_a_pass_never_goes_ahead_of_a_failure():
    assert [order.behind_failures(5, last_failure) for last_failure in (None, 4, 6)] == [5, 5, 6]
    assert order.behind_own_failures(5) == 6


@pytest.mark.parametrize(
    ("entries", "displacing", "places"),
    [
        ([1, 2, 3], [], [10, 20, 30]),
        ([2, 1], [], [10, 19]),
        ([2, 1], [2], [10, 20]),
        ([2, 2, 1, 1], [], [10, 20, 28, 38]),
        ([3, 1, 2, 2], [], [10, 19, 29, 39]),
        ([1, 0], [], [10, 19]),
    ],
)
def test_a_failure_keeps_its_place_when_a_later_write_goes_ahead_of_it(entries, displacing, places):
    failures = [order.Ranked(10 * place, entry, entry in displacing) for place, entry in enumerate(entries, 1)]
    assert list(order.kept_places(failures)) == places


def test_a_trial_goes_to_the_series_of_its_time_or_to_the_earlier_one_that_the_tester_saw():
    fixed = timeline(fixes=[10, 20])
    assert [fixed.series_for(at, None) for at in (9, 10, 19, 20)] == [0, 1, 1, 2]
    assert [fixed.series_for(25, believed) for believed in (1, 2, 3)] == [0, 1, 2]
    assert fixed.series_for(9, 3) == 0
    with pytest.raises(NotFoundError, match="no series 4 of 'pump': it is in series 3"):
        fixed.series_for(25, 4)


@pytest.mark.parametrize(
    ("history", "expected"),
    [({}, 50), ({"fixes": [10], "last_trial": 20}, 50), ({"fixes": [70]}, 70), ({"last_trial": 60}, 60)],
)
def test_an_entry_with_no_time_comes_last(history, expected):
    assert timeline(**history).trial_time(None, failed=False, now=50) == expected
    assert timeline(**history).fix_time(None, now=50) == expected


@pytest.mark.parametrize(
    ("fixes", "failures", "a_pass", "a_failure"),
    [([], [], 0, 0), ([-5], [-3], 0, 0), ([2, 5, DAY], [7, DAY], 7, 5), ([9], [7], 9, 9)],
)
def test_a_bare_date_follows_that_days_fix_and_a_pass_its_failures_too(fixes, failures, a_pass, a_failure):
    day = dates.when("2026-03-01")
    history = timeline(fixes=[day.at + at for at in fixes], failures=[day.at + at for at in failures])
    assert history.trial_time(day, failed=False, now=day.at) == day.at + a_pass
    assert history.trial_time(day, failed=True, now=day.at) == day.at + a_failure
    assert history.trial_time(When(day.at), failed=False, now=day.at) == day.at


def test_a_fix_is_not_dated_before_the_last_trial_or_fix():
    day = dates.when("2026-03-01")
    now, last_moment = day.at + 2 * DAY, day.at + DAY - 1
    assert timeline(last_trial=last_moment).fix_time(day, now) == last_moment
    assert timeline(last_trial=day.at).fix_time(When(day.at), now) == day.at
    with pytest.raises(ConflictError, match="last trial of"):
        timeline(last_trial=last_moment + 1).fix_time(day, now)
    with pytest.raises(ConflictError, match="last fix of"):
        timeline(fixes=[day.at + 1]).fix_time(When(day.at), now)


def test_nothing_is_dated_more_than_a_day_ahead():
    assert timeline().trial_time(When(2 * DAY), failed=False, now=DAY) == 2 * DAY
    with pytest.raises(InvalidInputError, match="in the future"):
        timeline().trial_time(When(2 * DAY + 1), failed=False, now=DAY)
    with pytest.raises(InvalidInputError, match="in the future"):
        timeline().fix_time(When(2 * DAY + 1), now=DAY)
