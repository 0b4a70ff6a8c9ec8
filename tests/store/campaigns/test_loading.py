"""Damage is reported as damage, and a bug as a bug."""

import pytest

import campaign
from campaign.store.campaigns import loading
from tests.support import run_sql


def test_a_missing_row_is_reported_with_its_cause(pumps):
    run_sql(pumps, "DELETE FROM tallies WHERE series = 2")
    with pytest.raises(campaign.StoreError, match=r"do not fit together\. The count of series 2 is missing"):
        campaign.status(pumps, "c")
    assert not campaign.check(pumps).intact


@pytest.mark.parametrize("command", [lambda store: campaign.status(store, "c"), campaign.check])
def test_a_programming_error_is_not_reported_as_damage(pumps, monkeypatch, command):
    monkeypatch.setattr(loading, "StoredSeries", None)
    with pytest.raises(TypeError, match="not callable"):
        command(pumps)
