"""A worked programme with invented data."""

from statistics import NormalDist
from typing import Any

from campaign.intake.sources import scratch_file
from campaign.reporting.wording import programme_wording
from campaign.rules.fields.particulars import Particulars
from campaign.service.documents.issuing import approve
from campaign.service.programmes.creating import create_programme
from campaign.service.programmes.viewing import programme_status
from campaign.service.trials.fixing import record_fix
from campaign.service.trials.recording import log_trials
from campaign.store.engine.database import Store

NAME = "hinge-h4"

_REQUIREMENTS = """\
id,description,reliability,confidence,retests,lower,samples,mission,shape,units,unit,trial definition
LATCH,Latches after a drop,0.9,0.9,1,,,,,,,Drop the door from 1 m; it must latch at the first push.
PULL,Pull-out strength,0.99,0.95,,400,12,,,,N,Pull one leaf from its frame; record the peak force.
WEAR,Opening cycles,0.95,0.9,,,,20000,2,6,cycles,Open and close; the play must stay under 0.5 mm.
"""
_PARTICULARS = Particulars(
    system="Cabinet hinge H4",
    customer="Cabinet maker (invented)",
    laboratory="Acceptance laboratory (invented)",
    specification="Hinge specification, clauses 5.1 to 5.3 (invented)",
    configuration="Revision B, lot 26-11",
    equipment="Drop rig D-1, tensile tester T-2, cycling rig C-6",
    invented=True,
)
_PULL_OUT = NormalDist(470, 12)


def build(store: Store) -> list[str]:
    """Run the programme up to its acceptance, and return its story."""
    with scratch_file(".csv") as file:
        file.write_text(_REQUIREMENTS, encoding="utf-8")
        planned = create_programme(store, NAME, file, particulars=_PARTICULARS).requirements
    approve(store, NAME, by="Quality lead")
    latch, pull, wear = (item.status for item in planned)

    def test(name: str, serial: str, outcome: str | None = "pass", **details: Any) -> None:
        log_trials(store, name, outcome=outcome, serial=serial, operator="bench-2", **details)

    for unit in range(1, 8):
        test(latch.name, f"L-{unit:02}")
    test(latch.name, "L-08", "fail", mode="The catch jumped its seat")
    fix = "Deeper seat for the catch"
    record_fix(store, latch.name, action=fix, cause="The seat is too shallow", revision="Revision C")
    for unit in range(latch.remaining or 0):
        test(latch.name, f"L-{unit + 9:02}")
    for unit, share in enumerate((0.54, 0.21, 0.79, 0.46, 0.04, 0.63, 0.96, 0.29, 0.71, 0.13, 0.88, 0.38), 1):
        test(pull.name, f"P-{unit:02}", None, value=f"{_PULL_OUT.inv_cdf(share):.1f}")
    for unit in range(1, 7):
        test(wear.name, f"W-{unit:02}", duration="55000")
    return [
        "All data here is invented.",
        "A hinge must meet three requirements. Their plan is approved before the first trial.",
        *(f"{item.id}, {item.description}: {item.status.judgement.words.requirement()}." for item in planned),
        f"LATCH fails at its eighth drop. Fix: {fix}. Its plan allows for one retest.",
        programme_wording.headline(programme_status(store, NAME)),
    ]
