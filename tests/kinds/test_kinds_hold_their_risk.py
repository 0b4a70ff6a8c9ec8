"""A system that just meets the requirement, tested through the real services by a lab that fixes nothing.

The lab stops as soon as it is accepted, gives up on a series whenever that looks better, and tries again.
"""

import math
from contextlib import suppress

import numpy as np
import pytest
from scipy.stats import norm

import campaign
from tests.support import margin

RELIABILITY, RISK, ATTEMPTS = 0.8, 0.2, 4


def variables(log, random):
    for value in random.normal(norm.ppf(RELIABILITY), 1, 4):
        logged = log(value=round(value, 6))
        if value < 0.3:
            break
    return logged


def life(log, random):
    while True:
        # Shape 2, and a mission of 10. Units are taken off the test at any age.
        lasts, planned = 10 * math.sqrt(random.exponential() / -math.log(RELIABILITY)), random.uniform(10, 25)
        logged = log("fail" if lasts < planned else "pass", duration=round(min(lasts, planned), 6))
        if logged.state != "open":
            return logged


def mtbf(log, random):
    while True:
        lasts = random.exponential(100)
        logged = log("fail" if lasts < 150 else "pass", duration=round(min(lasts, 150), 6))
        if logged.state != "open":
            return logged


def sequential(log, random):
    # It tests on well into the zone where the series has failed.
    for _ in range(4):
        passes = int(random.geometric(1 - RELIABILITY)) - 1
        if passes and (logged := log("pass", count=passes)).state == "passed":
            break
        logged = log("fail")
    return logged


PLANS = {
    variables: {"reliability": RELIABILITY, "lower": 0, "samples": 4},
    life: {"reliability": RELIABILITY, "mission": 10, "measured_in": "h", "shape": 2},
    mtbf: {"mtbf": 100, "measured_in": "h", "failures": 1},
    sequential: {"reliability": RELIABILITY, "sequential": True, "good": 0.95, "producer_risk": 0.2},
}


def play(store, name, run_series, random):
    """Whether the first series was accepted, and whether any acceptance had an overall bound above the truth."""
    campaign.create_campaign(store, name, risk=RISK, objects=["a"], **PLANS[run_series])
    at_first = False
    for attempt in range(ATTEMPTS):
        logged = run_series(lambda *words, **details: campaign.log_trials(store, name, "a", *words, **details), random)
        with suppress(campaign.ConflictError):
            if logged.hold == "not-normal":
                campaign.waive_normality(store, name, reason="Chance")
            elif logged.hold:
                campaign.waive_failure(store, name, logged.last_trial, reason="A fluke")
        if logged.state == "passed" and (status := campaign.status(store, name)).verdict == "accepted":
            at_first = at_first or not attempt
            if (status.overall_bound or status.mtbf_overall_bound) >= float(status.requirement.target):
                return at_first, True
        campaign.record_fix(store, name, "a", action="Nothing")
    return at_first, False


@pytest.mark.simulation
@pytest.mark.parametrize("run_series", PLANS)
def test_each_kind_holds_its_risk(tmp_path, campaigns, run_series):
    random = np.random.default_rng(13)
    with campaign.Store(tmp_path / "lab.db") as store:
        at_first, shown = np.mean([play(store, str(number), run_series, random) for number in range(campaigns)], axis=0)
    print(f"Accepted at the first attempt {at_first:.1%}; shown to meet the requirement in {ATTEMPTS}, {shown:.1%}")
    assert 0 < at_first <= RISK + margin(RISK, campaigns) and shown <= RISK + margin(RISK, campaigns)
