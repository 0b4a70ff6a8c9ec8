"""A campaign "c" of each kind, and short ways to play it. All data is invented."""

import campaign
from campaign import log_trials, status

# Their mean is 30 and their deviation 1.97234.
SAMPLE = ["26.932", "29.022", "30.315", "31.774", "28.226", "29.685", "30.978", "33.068"]
VARIABLES = {"lower": "23.75", "samples": 8, "measured_in": "N"}
# At 0.9 and 10% it needs a credit of 21.854, and 1,000 h earn 4.
LIFE = {"mission": 500, "measured_in": "h", "shape": 2}
MTBF = {"reliability": None, "mtbf": 800, "measured_in": "h"}
SEQUENTIAL = {"sequential": True, "good": 0.98, "producer_risk": 0.1}


def start(store, objects=("a",), reliability=0.9, **plan):
    return campaign.create_campaign(store, "c", reliability, 0.1, objects=objects, **plan)


def log(store, outcome=None, name="a", **details):
    return log_trials(store, "c", name, outcome, **details)


def measure(store, values):
    return [log(store, value=value) for value in values][-1]


def certified(store):
    """The qualifications of a certificate that verifies, from a record whose cache is right."""
    issued = campaign.certify(store, "c", by="QA")
    assert campaign.verify(issued.document).intact and campaign.check(store).intact
    campaign.export(store, "c", "c.json")
    with campaign.Store("restored.db") as other:
        assert campaign.restore(other, "c.json") == status(store, "c")
    return [item.kind for item in issued.qualifications]
