"""Growth, as a campaign's record gives it."""

import math

import pytest

import campaign
from tests.support import text_of


def series_of(store, lengths):
    """Each series but the last ends with a failure and a fix."""
    campaign.create_campaign(store, "g", 0.99, 0.1)
    for length in lengths[:-1]:
        if length > 1:
            campaign.log_trials(store, "g", "pass", count=length - 1)
        campaign.log_trials(store, "g", "fail")
        campaign.record_fix(store, "g", action="Rework")
    campaign.log_trials(store, "g", "pass", count=lengths[-1])


def test_growth_is_said_only_when_it_is_beyond_chance(store, shell, target):
    series_of(store, [10, 12, 15])
    found = campaign.growth(store, "g")
    assert found.shape < 1 and not found.growing
    assert "could be chance" in shell("--db", target, "growth", "g").stdout


def test_it_is_in_the_report_and_never_on_the_certificate(store):
    series_of(store, [1, 2, 3, 10, 230])
    assert campaign.growth(store, "g").growing
    report = campaign.report(store, "g")
    assert "The record shows growth" in text_of(report) and b"reliability as testing went on" in report
    assert "growth" not in text_of(campaign.certify(store, "g", by="Quality lead").document).lower()


def test_time_runs_on_through_fixes_and_a_voided_failure_is_left_out(store):
    campaign.create_campaign(store, "g", None, 0.1, mtbf=5000, measured_in="h")
    for duration in (10, 90):
        campaign.log_trials(store, "g", "fail", duration=duration)
        campaign.record_fix(store, "g", action="Rework")
    campaign.void_trials(store, "g", campaign.log_trials(store, "g", "fail", duration=7).last_trial, reason="Rig")
    campaign.log_trials(store, "g", "pass", duration=450, count=2)
    assert campaign.growth(store, "g").current == pytest.approx(1000 * math.log(1000) / 4)


def test_too_little_is_refused_with_what_is_needed(store):
    series_of(store, [5, 9])
    with pytest.raises(campaign.ConflictError, match="a failure after the first series"):
        campaign.growth(store, "g")
    assert "fixes working" not in text_of(campaign.report(store, "g"))
