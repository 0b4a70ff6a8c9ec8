"""An invented laboratory that has something for every page to show."""

from pathlib import Path

import campaign
from campaign.service.campaigns import demonstration
from campaign.service.programmes import demonstration as programme_demonstration
from campaign.store.campaigns import writes
from campaign.store.campaigns.loading import open_campaign
from campaign.store.ledger.entries import Entry

LONG = "Насос_" + "w" * 70
SKEWED = (401, 401.5, 402, 402.2, 402.4, 402.7, 403, 403.3, 403.5, 404, 404.2, 450)


def fill(store):
    demonstration.build(store)
    campaign.certify(store, "node-7", by="Quality lead")
    programme_demonstration.build(store)
    _pumps(store)
    _other_kinds(store)
    _programme(store)
    campaign.create_campaign(store, "fresh", 0.95, 0.1)
    campaign.create_campaign(store, LONG, 0.5, 0.5, objects=[LONG], particulars=campaign.Particulars(*[LONG] * 5))
    campaign.log_trials(store, LONG, LONG, "fail", serial=LONG, note=LONG)
    campaign.create_campaign(store, "cards", 0.9, 0.1, objects=[f"card-{number}" for number in range(1, 301)])
    campaign.log_trials(store, "cards", "card-1", "pass", count=9)
    campaign.log_trials(store, "cards", "card-299", "fail")


def _pumps(store):
    """Trial 8 is fixed, trial 31 is late, trial 32 has no fix, and trial 1 is voided."""
    particulars = campaign.Particulars(system="Dosing pump P-40", customer="Water utility (invented)")
    campaign.create_campaign(store, "pumps", 0.9, 0.1, objects=["pump", "valve", "motor"], particulars=particulars)
    campaign.approve(store, "pumps", by="Quality lead")
    campaign.log_trials(store, "pumps", "pump", "pass", count=7)
    campaign.log_trials(store, "pumps", "pump", "fail", serial="N7-003", mode="Leak at the shaft seal")
    campaign.attach(store, "pumps", 8, b"pressure log", file_name="pressure.txt")
    campaign.record_fix(store, "pumps", "pump", action="New seal", cause="The seal was too soft")
    campaign.log_trials(store, "pumps", "pump", "pass", count=22)
    campaign.log_trials(store, "pumps", "pump", "fail", note="Stalled on restart")
    campaign.void_trials(store, "pumps", 1, reason="Entered twice")
    Path("rig.csv").write_text("object,result,serial\nvalve,NOK,V-1\nmotor,OK,M-1\nmotor,OK,M-2\n")
    campaign.import_trials(store, "pumps", "rig.csv")
    with open_campaign(store, "pumps", write=True) as stored:
        entry = Entry(stored.scope)
        writes.add_interruption(entry, stored.find("motor").series[-1], stored.scope.written_at(1), 12.5, "Spinning up")
        entry.seal("run", "Interrupted")


def _other_kinds(store):
    campaign.create_campaign(store, "force", 0.9, 0.1, objects=["clip"], lower=300, samples=12, measured_in="N")
    for value in SKEWED:
        campaign.log_trials(store, "force", "clip", None, value=value)
    campaign.create_campaign(store, "drive", None, 0.1, objects=["drive"], mtbf=800, failures=2, measured_in="h")
    campaign.log_trials(store, "drive", "drive", "fail", duration=900)
    campaign.log_trials(store, "drive", "drive", "pass", duration=1400)
    for serial in ("D-1", LONG):
        campaign.log_trials(store, "drive", "drive", "pass", serial=serial, duration=24)
    campaign.assign(store, "drive", owner=LONG, due="2020-01-31")
    campaign.create_campaign(store, "relay", 0.9, 0.1, objects=["relay"], sequential=True, good=0.98, producer_risk=0.1)
    for outcome, count in (("pass", 14), ("fail", 1), ("pass", 9)):
        campaign.log_trials(store, "relay", "relay", outcome, count=count)


def _programme(store):
    rows = (f"REQ-{number},Invented requirement {number},0.9,0.9\n" for number in range(1, 31))
    Path("list.csv").write_text("id,description,reliability,confidence\n" + "".join(rows))
    campaign.create_programme(store, "rover", "list.csv")
    campaign.log_trials(store, "rover/REQ-27", "sample", "fail")
    campaign.log_trials(store, "rover/REQ-1", "sample", "pass", count=22)
    campaign.log_trials(store, "rover/REQ-2", "sample", "pass", count=9)
