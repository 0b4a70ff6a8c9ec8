"""A count of trials with limits, through the services. All data is invented."""

import sys

import pytest

import campaign
from campaign import InvalidInputError, record_fix
from tests.kinds.campaigns import certified, log, start


def test_they_decide_the_outcome_and_values_keep_their_digits(store):
    start(store, lower="-0.5", upper="3.5")
    assert [log(store, value=value).failures for value in ("-0,50", "3.500", "3.5001", "-1")] == [0, 0, 1, 1]
    assert [str(row.value) for row in campaign.history(store, "c").trials] == ["-0.50", "3.500", "3.5001", "-1"]


@pytest.mark.parametrize(("details", "says"), [({}, "needs its value"), ({"value": 3.6}, "cannot be a pass")])
def test_a_pass_needs_a_value_within_them_and_a_failure_does_not(store, details, says):
    start(store, upper=3.5)
    with pytest.raises(InvalidInputError, match=says):
        log(store, "pass", **details)
    assert log(store, "fail", **details).state == "failed"


def test_run_reads_the_last_line_of_standard_output(store):
    start(store, reliability=0.5, upper=3.5)
    script = "import sys; print('ready'); print({}); print(1, file=sys.stderr)"
    assert campaign.run_trials(store, "c", "a", [sys.executable, "-c", script.format(3.6)]).state == "failed"
    record_fix(store, "c", "a", action="Rework")
    with pytest.raises(InvalidInputError, match="not a value"):
        campaign.run_trials(store, "c", "a", [sys.executable, "-c", script.format("'done'")])
    assert campaign.run_trials(store, "c", "a", [sys.executable, "-c", script.format(3.4)]).recorded == 4
    assert certified(store) == ["retest", "interrupted"]
