"""The zones and orders of a table's times. The data are invented."""

import io
from datetime import UTC, datetime
from pathlib import Path

import pytest

from campaign import InvalidInputError, TrialReading
from campaign.basics import times
from campaign.intake.doubts import DoubtError
from campaign.intake.trial_files import read_trials


def moments(header, *cells, **options):
    Path("log.csv").write_text(f"{header};object;outcome\n" + "".join(f"{cell};a;pass\n" for cell in cells), "utf-8")
    trials = read_trials("log.csv", TrialReading(**options), io.BytesIO(), lambda rows: None)
    return [times.moment(at) for at in next(trials.batches()).at]


@pytest.mark.parametrize("cell", ["2025-07-13 14:30", "13.07.2025 14:30"])
@pytest.mark.parametrize(
    ("header", "zone", "hour"),
    [
        ("Time (UTC+8)", None, 6),
        ("Time [GMT-05:00]", "Asia/Tokyo", 19),
        ("Time (JST)", None, 5),
        ("Time (Europe/London)", None, 13),
        ("Time", "America/New_York", 18),
        ("Time (est.)", "UTC", 14),
    ],
)
def test_a_zone_is_obeyed(cell, header, zone, hour):
    assert moments(header, cell, zone=zone) == [datetime(2025, 7, 13, hour, 30, tzinfo=UTC)]


def test_a_cells_own_zone_comes_first():
    assert moments("Time (UTC+8)", "2025-07-13 14:30Z") == [datetime(2025, 7, 13, 14, 30, tzinfo=UTC)]


def test_a_row_is_known_again_in_another_zone(load):
    load("time,object,outcome\n2025-07-13 14:30,a,fail\n")
    assert load("time (UTC+8),object,outcome\n2025-07-13 14:30,a,fail\n").duplicates == 1


def test_year_one_is_no_time():
    assert moments("Time", "0001-01-01T00:00:00Z", "1/1/0001 12:00:00 AM") == []


def test_a_short_year_that_may_be_first_is_asked_about():
    with pytest.raises(DoubtError, match=r"'25-Nov-03 12:00'.*2003-11-25.*2025-11-03"):
        moments("Date", "25-Nov-03 12:00", "25-Nov-04 12:00")
    assert moments("Date", "25-Nov-03 12:00", date_order="ymd")[0].date().isoformat() == "2025-11-03"
    assert moments("Date", "25-Nov-03 12:00", date_order="dmy")[0].date().isoformat() == "2003-11-25"


def test_a_recent_log_with_the_day_first_is_not():
    assert [at.year for at in moments("Date", "03-Nov-24 12:00", "25-Nov-24 12:00")] == [2024, 2024]


@pytest.mark.parametrize("cell", ["31 лютого 2025 р.", "13.07.1025", "2025-07-13 14:30 CST", "13.07.2925", "3/4/2025"])
def test_a_refusal_quotes_the_cell(cell):
    with pytest.raises(InvalidInputError, match=f"'{cell}'"):
        moments("Date", cell)
