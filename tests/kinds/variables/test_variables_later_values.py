"""Values that come after a variables plan's sample."""

import pytest

import campaign

SAMPLE = ("30.1", "31", "29.5", "30.4", "28.9", "30.8", "31.5", "29.9")


# With six values at 22.1 the mean is 1.12 deviations above the limit, and no k for 0.9 is below 1.28.
@pytest.mark.parametrize(("later", "kinds"), [("30", []), ("22.1", ["later-values"])])
def test_they_qualify_the_certificate_if_they_speak_against_it(store, later, kinds):
    campaign.create_campaign(store, "c", 0.9, 0.1, objects=["joint"], samples=8, lower=22)
    for value in (*SAMPLE, *[later] * 6):
        campaign.log_trials(store, "c", "joint", value=value)
    issued = campaign.certify(store, "c", by="QA")
    assert [item.kind for item in campaign.verify(issued.document, store).qualifications] == kinds
    campaign.record_fix(store, "c", "joint", action="New die")
    for value in SAMPLE:
        campaign.log_trials(store, "c", "joint", value=value)
    assert [item.kind for item in campaign.certify(store, "c", by="QA").qualifications] == ["retest"]
