"""Whatever certifies, verifies: alone, against its database, and after an export and a restore."""

from itertools import count

from hypothesis import given, reject, settings
from hypothesis import strategies as st

import campaign

plans = st.sampled_from(
    [
        {},
        {"failures": 2},
        {"retests": 2},
        {"good": "0.999", "producer_risk": "0.2"},
        {"test_multiple": "1.5", "shape": "0.7"},
        {"test_multiple": "2", "life": "lambda", "failures": 1},
    ]
)
objects = st.fixed_dictionaries(
    {},
    optional={
        "copies": st.integers(1, 3),
        "usage": st.sampled_from(["1", "0.4", "1e-12"]),
        "threat": st.sampled_from(["1", "0.02", "1e-300"]),
    },
)
levels = st.sampled_from(["0.5", "0.9", "0." + "9" * 6, "0." + "123456789" * 3])


def test_whatever_certifies_verifies(store):
    names = map(str, count())

    @settings(max_examples=25)
    @given(levels, levels, plans, st.lists(objects, min_size=1, max_size=2), st.booleans())
    def check(reliability, confidence, plan, system, retested):
        name = next(names)
        try:
            campaign.create_campaign(store, name, reliability, confidence=confidence, **plan)
            for index, options in enumerate(system):
                status = campaign.add_objects(store, name, [str(index)], **options)
        except campaign.InvalidInputError:
            reject()
        for item in status.objects:
            if retested:
                campaign.log_trials(store, name, item.name, "fail")
                campaign.record_fix(store, name, item.name, action="Rework")
            campaign.log_trials(store, name, item.name, "pass", count=item.required)
        document = campaign.certify(store, name, by="QA").document
        assert campaign.verify(document).intact and campaign.verify(document, store).current
        campaign.export(store, name, "c.json")
        with campaign.Store("restored.db") as other:
            assert campaign.restore(other, "c.json") == campaign.status(store, name)
            assert campaign.verify(document, other).current

    check()


def test_a_certain_threat_verifies(store):
    campaign.create_campaign(store, "c", 0.9, 0.1)
    campaign.add_objects(store, "c", ["wall"], threat=1)
    campaign.log_trials(store, "c", "wall", "pass", count=22)
    assert campaign.verify(campaign.certify(store, "c", by="QA").document).intact
