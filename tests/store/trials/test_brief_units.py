"""A long life test is extended from a few of its rows, with the result that counting all of them gives."""

from contextlib import suppress
from uuid import uuid4

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import campaign
from campaign.service.trials.slips import doubt_about
from campaign.store.campaigns.loading import open_campaign
from campaign.store.trials import brief_units, tallies, trial_rows

LIFE = {"mission": 100, "measured_in": "h"}
PLANS = [{"shape": 2}, {"shape": 2, "test_duration": 60}, {"failures": 1}]
ODD = ["fail", "withdrawn", "void", "falls", "other way", "running", "nameless"]
STEPS = st.lists(st.tuples(st.sampled_from("AB"), st.sampled_from(["pass"] * 12 + ODD)), min_size=8, max_size=16)


@pytest.fixture(autouse=True)
def every_series_is_long(monkeypatch):
    monkeypatch.setattr(brief_units, "LONG_SERIES", 0)


def standing(units):
    return [(unit.serial, unit.time, unit.meter, unit.running, unit.failed, unit.rows[-1].first) for unit in units]


@settings(max_examples=15)
@given(plan=st.sampled_from(PLANS), by_meter=st.booleans(), steps=STEPS)
def test_any_history_is_counted_as_its_rows_are(store, plan, by_meter, steps):
    name = uuid4().hex
    campaign.create_campaign(store, name, 0.9, 0.1, objects=["a"], **LIFE, **plan)
    for number, (serial, step) in enumerate(steps, 1):
        field = "reading" if by_meter != (step == "other way") else "duration"
        entry = {field: 1 if step == "falls" else 10 * number, "withdrawn": step == "withdrawn"}
        entry |= {"running": True} if step == "running" else {} if step == "nameless" else {"serial": serial}
        with suppress(campaign.InvalidInputError, campaign.ConflictError):
            logged = campaign.log_trials(store, name, "a", "fail" if step == "fail" else "pass", **entry)
            if step == "void":
                campaign.void_trials(store, name, logged.last_trial, reason="Typed twice")
        with open_campaign(store, name) as stored:
            (series,) = stored.find("a").series
            cached = series.tally
            tallies.count_again(stored, [series])
            assert cached == series.tally
            assert standing(brief_units.of_series(stored, series)) == standing(trial_rows.units_of(stored, series))


def test_entries_after_a_failure_read_only_the_ends_of_each_running_unit(store, monkeypatch):
    campaign.create_campaign(store, "c", 0.9, 0.1, objects=["a"], shape=2, **LIFE)
    campaign.log_trials(store, "c", "a", "fail", serial="C", duration=5)
    for hours in range(10, 110, 10):
        for serial in "AB":
            campaign.log_trials(store, "c", "a", "pass", serial=serial, duration=hours)
    sizes, read = [], trial_rows.rows_where
    monkeypatch.setattr(trial_rows, "rows_where", lambda *given: sizes.append(len(rows := read(*given))) or rows)
    campaign.log_trials(store, "c", "a", "pass", running=True, duration=110)
    campaign.log_trials(store, "c", "a", "pass", serial="A", duration=120)
    assert "up to about 10 h" in doubt_about(store, "c", {"outcome": "pass", "serial": "B", "duration": "1200"})
    assert sizes == [5, 2, 5] and campaign.check(store).intact
