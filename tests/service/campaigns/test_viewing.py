"""What to run next, for a target time to failure."""

from math import ceil, log

import pytest

import campaign
from campaign import InvalidInputError, add_objects, log_trials


def test_the_runs_for_a_target_time_to_failure(store):
    campaign.create_campaign(store, "c", 0.9, 0.1)
    add_objects(store, "c", ["filter"], threat=0.02)
    log_trials(store, "c", "filter", "pass", count=90)
    (target,) = campaign.next_steps(store, "c", mttf=5000).mttf_runs
    assert target.required == ceil(-log(0.1) * 0.02 * 5000 / 1.02) == target.remaining + 90
    log_trials(store, "c", "filter", "pass", count=target.remaining)
    assert campaign.status(store, "c").mttf_lower_bound >= 5000
    with pytest.raises(InvalidInputError, match="more than 1"):
        add_objects(store, "c", ["scanner"], threat=0.99)
