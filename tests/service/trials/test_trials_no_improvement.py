"""Voids aside, no sequence of writes moves a stored failure to a later place, or lets a failed series pass."""

from contextlib import suppress
from datetime import UTC, datetime, timedelta
from itertools import count
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule, run_state_machine_as_test

import campaign

objects, hours, sizes = st.sampled_from("ab"), st.none() | st.integers(0, 4), st.integers(0, 4)
serials = st.sampled_from(["1", "2", "3", "4"])


def at(hour):
    return None if hour is None else datetime(2020, 1, 1, tzinfo=UTC) + timedelta(hours=hour)


class Writes(RuleBasedStateMachine):
    def __init__(self, store, name, **plan):
        super().__init__()
        self.where, self.shared = (store, name), "failures" in plan
        self.places, self.failed = {}, set()
        campaign.create_campaign(store, name, 0.5, 0.35, objects=["a", "b"], **plan)

    def attempt(self, command, *arguments, **options):
        with suppress(campaign.ConflictError, campaign.InvalidInputError, campaign.NotFoundError):
            command(*self.where, *arguments, **options)

    @rule(owner=objects, passes=sizes, failures=st.integers(0, 1), hour=hours, serial=serials, stale=st.booleans())
    def log(self, owner, passes, failures, hour, serial, stale):
        details = {"at": at(hour), "serial": serial, "series": 1 if stale else None}
        self.attempt(campaign.log_trials, owner, passes=passes, failures=failures, **details)

    @rule(
        rows=st.lists(
            st.tuples(objects, st.sampled_from(["pass", "fail"]), sizes, st.integers(0, 4), serials), max_size=3
        ),
        order=st.sampled_from([None, "oldest-first"]),
        fixed=st.sampled_from([None, "Rework"]),
    )
    def upload(self, rows, order, fixed):
        lines = (f"{owner},{outcome},{size},{at(hour)},{serial}" for owner, outcome, size, hour, serial in rows)
        Path("log.csv").write_text("\n".join(["object,outcome,count,time,serial", *lines]))
        reading = campaign.TrialReading(order=order, columns={"count": "count"})
        self.attempt(campaign.import_trials, "log.csv", reading, again=True, fixed_after_failure=fixed)

    @rule(owner=objects, hour=hours)
    def fix(self, owner, hour):
        self.attempt(campaign.record_fix, owner, action="Rework", at=at(hour))

    @rule(trial=st.integers(1, 12))
    def waive(self, trial):
        self.attempt(campaign.waive_failure, trial, reason="Overload")

    @rule(owner=objects)
    def remove(self, owner):
        self.attempt(campaign.remove_object, owner, reason="Dropped")

    @rule(owner=st.sampled_from("abc"))
    def add(self, owner):
        self.attempt(campaign.add_objects, [owner])

    @invariant()
    def nothing_has_improved(self):
        record = campaign.history(*self.where, limit=0)
        places = {item.trial: (item.series, item.position) for item in record.failures}
        assert all(places[trial] <= place for trial, place in self.places.items())
        failed = {(item.object, item.series) for item in record.series if item.state == "failed"}
        assert self.failed <= failed
        # A shared allowance fails every series that draws on it, and a fix of one object frees it for the others.
        self.places = places
        self.failed = {
            (item.object, item.series)
            for item in record.series
            if item.state == "failed" and (item.fix or not self.shared)
        }

    def teardown(self):
        # The cache, which `log` extends without reading a trial, agrees with a count from scratch.
        assert campaign.report(*self.where)


@pytest.mark.parametrize("plan", [{}, {"failures": 1}, {"retests": 2}, {"failures": 1, "fresh_units": True}], ids=str)
def test_no_write_improves_the_record(store, plan):
    names = map(str, count())
    run_state_machine_as_test(
        lambda: Writes(store, next(names), **plan), settings=settings(max_examples=15, stateful_step_count=25)
    )
