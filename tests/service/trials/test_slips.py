"""Which entries look like slips."""

import pytest

import campaign
from campaign.service.trials.slips import doubt_about


@pytest.mark.parametrize(
    ("limits", "usual", "doubted"),
    [
        ({"lower": "1.2", "upper": "1.8"}, ["1,55", "1.9 N", "0.7", "text"], ["155", "15,5 N", "-15"]),
        ({"upper": 30}, ["24,5 N", "31", "0.2"], ["245"]),
        ({"lower": 20}, ["24,5", "19", "60"], ["245", "2.45"]),
    ],
)
def test_a_value_far_from_the_limits(store, limits, usual, doubted):
    campaign.create_campaign(store, "v", 0.9, 0.1, objects=["clip"], measured_in="N", **limits)
    assert [value for value in usual + doubted if doubt_about(store, "v", {"value": value})] == doubted


def test_a_leap_in_time_and_a_pass_with_no_serial(store):
    def doubt(**typed):
        return doubt_about(store, "v", {"outcome": "pass", **typed})

    campaign.create_campaign(store, "v", 0.9, 0.1, objects=["fan"], mission=1000, shape=2, measured_in="h")
    assert doubt(duration="5000") is None
    for total in (24, 48):
        campaign.log_trials(store, "v", "pass", serial="A", duration=total)
    assert [doubt(serial="A", duration="120"), doubt(running=True, duration="72")] == [None, None]
    assert "an entry has added up to about 24 h" in doubt(serial="A", duration="720")
    assert "no serial" in doubt(duration="72")
    assert doubt(outcome="fail", duration="60") is None


def test_the_campaigns_own_unit_may_follow_a_number_and_no_other(store):
    campaign.create_campaign(store, "v", 0.9, 0.1, lower=20, measured_in="N")
    campaign.log_trials(store, "v", value="24,5 N")
    with pytest.raises(campaign.InvalidInputError):
        campaign.log_trials(store, "v", value="24,5 kN")
    assert [str(row.value) for row in campaign.history(store, "v").trials] == ["24.5"]


def test_a_total_where_a_further_time_belongs(store):
    campaign.create_campaign(store, "v", None, 0.1, mtbf=900, measured_in="h")
    for _ in range(2):
        campaign.log_trials(store, "v", "pass", serial="A", duration=100)
    doubts = [doubt_about(store, "v", {"outcome": "fail", "serial": "A", "duration": time}) for time in ("140", "240")]
    assert doubts[0] is None and "only the time since" in doubts[1]


def test_a_first_time_beyond_the_plan(store):
    campaign.create_campaign(store, "v", 0.9, 0.1, mission=100, measured_in="h")
    campaign.log_trials(store, "v", "pass", serial="A", duration=0)
    doubts = [doubt_about(store, "v", {"outcome": "pass", "serial": "A", "duration": time}) for time in ("100", "280")]
    assert doubts[0] is None and "the whole planned 100 h" in doubts[1]
