"""A lab that fixes nothing, and makes every legitimate move to look good, through the real services.

It knows the true reliability, and stops as soon as it could certify a bound above it.
"""

from contextlib import suppress
from datetime import UTC, datetime, timedelta

import numpy as np
import pytest

import campaign
from tests.support import margin

RISK, MOVES = 0.2, 6
LONG_AGO = datetime(2020, 1, 1, tzinfo=UTC)


class Lab:
    def __init__(self, store, name, truth, objects, random, **plan):
        self.where, self.truth, self.random = (store, name), truth, random
        self.each = truth ** (1 / objects)
        # The run that would take the bound of the current series above the truth.
        self.wanted = int(np.log(RISK) / np.log(truth)) + 1
        self.status = campaign.create_campaign(store, name, 0.7, RISK, objects=list("abc"[:objects]), **plan)

    def play(self):
        """Whether it could certify too high a bound from the current series, and from the whole record."""
        current = False
        for _ in range(MOVES):
            for item in self.status.objects:
                self.improve(item)
            self.status = campaign.status(*self.where)
            if self.status.verdict == "accepted":
                current = current or self.status.lower_bound > self.truth
                if self.status.overall_bound > self.truth:
                    return current, True
        return current, False

    def improve(self, item):
        goal = max(item.required, self.wanted) if not self.status.requirement.failures else item.required
        if item.state == "failed":
            self.try_to_shed_the_failure(item)
        if item.stop or (item.done < goal and item.done < self.trials_in_series(item)):
            campaign.record_fix(*self.where, item.name, action="Nothing")
            self.run(item, goal)
        elif item.done < goal:
            self.run(item, goal - item.done)

    def trials_in_series(self, item):
        return campaign.history(*self.where, item.name, limit=0).series[-1].trials if item.failures else 0

    def try_to_shed_the_failure(self, item):
        if self.random.random() < 0.5:
            self.run(item, item.required, at=LONG_AGO + timedelta(minutes=1) if item.series == 1 else None)
        else:
            campaign.remove_object(*self.where, item.name, reason="Dropped")
            campaign.add_objects(*self.where, [item.name])

    def run(self, item, most, at=None):
        passes = min(int(self.random.geometric(1 - self.each)) - 1, most)
        if passes:
            campaign.log_trials(*self.where, item.name, "pass", count=passes, at=at)
        if passes < most:
            failure = campaign.log_trials(*self.where, item.name, "fail")
            with suppress(campaign.ConflictError):
                campaign.waive_failure(*self.where, failure.last_trial, reason="A fluke")


@pytest.mark.simulation
@pytest.mark.parametrize(
    ("truth", "objects", "plan"), [(0.69, 1, {}), (0.9, 1, {}), (0.69, 2, {}), (0.69, 2, {"failures": 1})]
)
def test_the_overall_bound_overstates_no_more_often_than_the_risk(tmp_path, campaigns, truth, objects, plan):
    random, outcomes = np.random.default_rng(11), []
    with campaign.Store(tmp_path / "lab.db") as store:
        for number in range(campaigns):
            outcomes.append(Lab(store, str(number), truth, objects, random, **plan).play())
    current, overall = np.mean(outcomes, axis=0)
    print(f"Overstated: the overall bound {overall:.1%}, that of the current series {current:.1%}")
    limit = RISK + margin(RISK, campaigns)
    assert overall < limit < current, "the moves must be good enough to fool the bound of the current series"
