"""A date with no time stays that date, in whichever zone it is read."""

import csv
import time
from datetime import date, datetime, timedelta
from pathlib import Path

import pytest

import campaign
from tests.support import text_of

DAY, NEXT_DAY = date(2025, 12, 3), date(2025, 12, 4)


@pytest.fixture
def move_to(monkeypatch):
    def move_to(zone):
        monkeypatch.setenv("TZ", zone)
        time.tzset()

    return move_to


def logged(store):
    campaign.log_trials(store, "c", "fail", at="2025-12-03")
    campaign.record_fix(store, "c", action="Seal", at=DAY)
    campaign.log_trials(store, "c", "pass", count=3, at="4 Dec 2025")


def imported(store):
    Path("log.csv").write_text("date,result,fix\n,pass,\n2025-12-03,fail,Seal\n" + "2025-12-04,pass,\n" * 3)
    campaign.import_trials(store, "c", "log.csv")


@pytest.mark.parametrize("enter", [logged, imported])
@pytest.mark.parametrize(("entered_in", "read_in"), [("UTC0", "CST6"), ("HST10", "NZST-13")])
def test_it_is_the_same_in_history_certificate_and_export(store, move_to, enter, entered_in, read_in):
    move_to(entered_in)
    campaign.create_campaign(store, "c", 0.5, 0.2)
    enter(store)
    move_to(read_in)
    history = campaign.history(store, "c")
    assert {row.day for row in history.trials} == {DAY, NEXT_DAY}
    assert history.failures[0].day == history.series[0].fix.day == DAY
    text = text_of(campaign.certify(store, "c", by="QA").document)
    assert "2025-12-03 to 2025-12-04" in text and "2025-12-03 1 FAIL" in text
    assert not any(wrong in text for wrong in ("2025-12-02", "2025-12-05", "2025-12-03 00:", "2025-12-04 00:"))
    campaign.export(store, "c", "c.csv")
    with Path("c.csv").open(encoding="utf-8-sig") as file:
        assert {row["time"] for row in csv.DictReader(file)} == {"2025-12-03", "2025-12-04"}


def test_a_time_of_midnight_is_still_a_time(pumps):
    campaign.log_trials(pumps, "c", "pump", "pass", at="2025-12-03 00:00")
    assert campaign.history(pumps, "c").trials[0].day is None


@pytest.mark.parametrize(("days_before", "kinds"), [(0, []), (1, ["trials-before-plan"])])
def test_the_zone_of_entry_does_not_date_it_before_the_plan(store, move_to, days_before, kinds):
    move_to("HST10")
    today = datetime.now().date()
    campaign.create_campaign(store, "c", 0.5, 0.2)
    move_to("NZST-13")
    campaign.log_trials(store, "c", "pass", count=3, at=today - timedelta(days_before))
    move_to("HST10")
    assert [item.kind for item in campaign.certify(store, "c", by="QA").qualifications] == kinds
