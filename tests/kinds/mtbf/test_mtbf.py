"""An MTBF test, through the services. All data is invented."""

import math
import sys

import pytest
from scipy.stats import chi2, poisson

import campaign
from campaign import record_fix, status
from tests.kinds.campaigns import MTBF, certified, log, start


def test_each_object_runs_the_time_and_all_share_the_failures(store):
    needed = start(store, ["a", "b"], failures=1, **MTBF).objects[0].required_credit
    assert needed == pytest.approx(400 * chi2.ppf(0.9, 4))
    log(store, "fail", duration=900)
    log(store, "pass", duration=9000)
    assert (log(store, "pass", "b", duration=3111).verdict, status(store, "c").provisional) == ("in-progress", True)
    assert log(store, "fail", "b", duration=0.5).verdict == "failed"
    record_fix(store, "c", "b", action="Rework")
    log(store, "pass", "b", duration=3112)
    found = status(store, "c")
    assert (found.lower_bound, found.reliability, found.failed_series) == (None, None, 1)
    assert (found.mtbf_lower_bound, found.mtbf_overall_bound) == pytest.approx((800, 2 * needed / chi2.ppf(0.9, 6)))
    assert found.retest_risk == pytest.approx(poisson.cdf(2, needed / 800))
    assert certified(store) == ["retest"]


def test_with_no_failure_allowed_the_bound_grows_until_the_first(store):
    start(store, **MTBF)
    log(store, "pass", duration=5000)
    assert log(store, "fail", duration=1000).hold == "late"
    found = status(store, "c")
    assert (found.mtbf_lower_bound, found.mtbf_overall_bound) == pytest.approx((6000 / math.log(10), 800))


def test_late_failures_in_quick_succession_contradict_it(store):
    start(store, **MTBF)
    log(store, "pass", duration=1843)
    assert log(store, "fail", duration=10, count=2).hold == "contradicted"
    assert log(store, "pass", duration=800).hold == "late"


def test_run_converts_seconds_to_its_unit(store):
    start(store, **MTBF | {"mtbf": "0.00001"})
    campaign.run_trials(store, "c", "a", [sys.executable, "-c", "import time; time.sleep(0.1)"])
    assert 0.1 / 3600 <= campaign.history(store, "c").trials[0].duration < 60 / 3600
