"""An object's life, from its trials."""

import pytest

import campaign
from campaign import ConflictError, log_trials


def test_life_from_the_current_series_without_voided_trials(pumps):
    log_trials(pumps, "c", "pump", "fail", duration=1)
    campaign.record_fix(pumps, "c", "pump", action="Rework")
    campaign.void_trials(
        pumps, "c", log_trials(pumps, "c", "pump", "pass", count=4, duration=100).last_trial, reason="Slip"
    )
    log_trials(pumps, "c", "pump", "fail", duration=50)
    assert campaign.life_of_object(pumps, "c", "pump").models.exponential.mean == 350
    log_trials(pumps, "c", "pump", "fail")
    with pytest.raises(ConflictError, match="no duration"):
        campaign.life_of_object(pumps, "c", "pump")
