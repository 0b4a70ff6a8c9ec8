from datetime import UTC, date, datetime

import pytest

from campaign import InvalidInputError
from campaign.basics import dates, times

DAY = date(2026, 3, 13)
AFTERNOON = datetime(2026, 3, 13, 14, 30)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *((typed, DAY) for typed in ("2026-03-13", "20260313", "2026/3/13", "13.03.2026", "3/13/26", "13-Mar-26")),
        *((typed, DAY) for typed in ("March 13, 2026", "Friday, 13th March 2026", "13. 3. 2026")),
        *((typed, AFTERNOON) for typed in ("2026-03-13T14:30", "3/13/2026 2:30 PM", "13 Mar 2026 at 2:30pm")),
        ("2026-03-13 16:30:00 +0200", AFTERNOON.replace(tzinfo=UTC)),
        ("2026-03-13 15:30 CET", AFTERNOON.replace(tzinfo=UTC)),
        ("13.03.2026 17:30 UTC+3", AFTERNOON.replace(tzinfo=UTC)),
        ("Fri, 13 Mar 2026 14:30:00 GMT", AFTERNOON.replace(tzinfo=UTC)),
        ("Fri Mar 13 14:30:00 UTC 2026", AFTERNOON.replace(tzinfo=UTC)),
        ("2026-03-13 12:05 AM", datetime(2026, 3, 13, 0, 5)),
        ("1/28/86", date(1986, 1, 28)),
    ],
)
def test_usual_spellings(typed, meant):
    assert dates.parse(typed) == meant


@pytest.mark.parametrize(
    "typed", ["03/04/2026", "14:30", "March 2026", "13 March", "2026-02-30", "2026-03-13 14:30 CST", "soon", "7", ""]
)
def test_nothing_is_guessed(typed):
    with pytest.raises(InvalidInputError):
        dates.parse(typed)


def test_a_time_with_no_zone_is_local():
    assert times.moment(dates.when("2026-07-01 12:00").at) == datetime(2026, 7, 1, 9, tzinfo=UTC)


def test_a_day_is_shorter_when_the_clocks_go_forward():
    midnight = dates.when("2026-03-29").at
    assert times.end_of_day(midnight) - midnight == 23 * 3600 * times.SECOND
