"""Owners, due dates, forecasts, and the list that remembers them."""

from datetime import date, timedelta

import pytest

import campaign
from campaign.basics import times
from campaign.service.campaigns.tracking import all_work


def day(offset):
    return date.today() + timedelta(offset)


def worked(store, name, passes_by_day, **options):
    campaign.create_campaign(store, name, 0.99, 0.1, **options)  # 230 passes
    for offset, passes in passes_by_day.items():
        campaign.log_trials(store, name, "pass", count=passes, at=day(offset))


@pytest.mark.parametrize(
    ("passes_by_day", "days_left"),
    [
        ({-2: 10, -1: 10, 0: 10}, 20),
        ({-10: 10, -9: 10, -8: 10}, 100),  # the idle days count: 20 in 10 days
        ({-90: 100, -2: 10, -1: 10, 0: 10}, 10),
        ({-1: 10, 0: 10}, None),
        ({0: 100}, None),
        ({-60: 10, -59: 10, -58: 10}, None),
        ({-2: 100, -1: 100, 0: 30}, None),  # nothing is left
    ],
)
def test_the_forecast_comes_from_the_recent_pace(store, passes_by_day, days_left):
    worked(store, "a", passes_by_day)
    assert campaign.status(store, "a").forecast == (days_left and day(days_left))


def test_a_failure_that_waits_for_its_fix_has_no_forecast(store):
    worked(store, "a", {-2: 10, -1: 10, 0: 10})
    campaign.log_trials(store, "a", "fail")
    assert campaign.status(store, "a").forecast is None


def test_a_life_test_ends_when_its_latest_unit_reaches_its_time(store):
    campaign.create_campaign(store, "a", None, 0.1, trials=3, mission=480, measured_in="h")
    for offset in (-2, -1, 0):
        for serial in "AB":
            campaign.log_trials(store, "a", "pass", serial=serial, duration=24 * (offset + 3), at=day(offset))
    campaign.log_trials(store, "a", "pass", serial="C", duration=0)
    assert campaign.status(store, "a").forecast == day(480 // 24)


def test_units_that_have_finished_neither_speed_nor_slow_the_rest(store):
    campaign.create_campaign(store, "a", None, 0.1, trials=6, mission=240, measured_in="h")
    for serial in "ABCD":
        campaign.log_trials(store, "a", "pass", serial=serial, duration=240, at=day(-60))
    for offset in (-2, -1, 0):
        campaign.log_trials(store, "a", "pass", serial="E", duration=24 * (offset + 3), at=day(offset))
    assert campaign.status(store, "a").forecast == day((240 - 72 + 240) // 24)


def test_a_programme_ends_with_its_slowest_requirement_if_each_has_a_forecast(store):
    worked(store, "a", {-2: 10, -1: 10, 0: 10})
    worked(store, "b", {-2: 20, -1: 5, 0: 5})
    worked(store, "idle", {})
    assert campaign.create_programme(store, "p", campaigns=["a", "b"]).name == "p"
    campaign.create_programme(store, "q", campaigns=["a", "idle"])
    assert [campaign.programme_status(store, name).forecast for name in "pq"] == [day(40), None]


def test_an_assignment_is_no_evidence_and_survives_an_export(accepted):
    assert campaign.assign(accepted, "c", owner="Test lead", due=day(-1)).overdue
    issued = campaign.certify(accepted, "c", by="Quality lead")
    status = campaign.assign(accepted, "c", owner="Rig team")
    assert (status.owner, status.due, status.certified, status.overdue) == ("Rig team", day(-1), True, False)
    assert b"Test lead" not in issued.document
    campaign.export(accepted, "c", "c.json")
    with campaign.Store("copy.db") as copy:
        campaign.restore(copy, "c.json")
        assert campaign.status(copy, "c").owner == "Rig team" and campaign.check(copy).intact
    assert campaign.assign(accepted, "c", due="").due is None
    with pytest.raises(campaign.InvalidInputError):
        campaign.assign(accepted, "c", due="soon")


def test_the_list_follows_writes_by_others_and_the_calendar(store, target, ticking, monkeypatch):
    def listed():
        return {work.name: (work.tracking.certified, work.tracking.overdue) for work in all_work(store)}

    for name in ("first", "second"):
        worked(store, name, {}, particulars=campaign.Particulars(system="Pump"))
    campaign.log_trials(store, "first", "pass")
    campaign.log_trials(store, "second", "pass", count=230)
    campaign.certify(store, "second", by="Quality lead")
    campaign.assign(store, "second", due=day(0))
    assert listed()["second"] == (True, False)
    with campaign.Store(target) as other:
        campaign.log_trials(other, "first", "fail")
    assert listed()["second"] == (False, False)
    monkeypatch.setattr(times, "today", lambda: day(1))
    assert listed()["second"] == (False, True)
