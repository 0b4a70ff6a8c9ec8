"""What qualifies a programme as a whole."""

from pathlib import Path

import pytest

import campaign
from tests.support import text_of


@pytest.fixture
def hinge(ticking, store):
    Path("list.csv").write_text("id,reliability,risk\nLATCH,0.5,0.2\nSEAL,0.5,0.2\n", encoding="utf-8")
    campaign.create_programme(store, "p", "list.csv")
    return store


def passes(store, label):
    campaign.log_trials(store, f"p/{label}", "sample", "pass", count=3)


def own(store, name):
    """Those of the whole programme, which the status, page one and `verify` must all give."""
    found = campaign.programme_status(store, name).own_qualifications
    issued = campaign.certify(store, name, by="Quality lead")
    front = text_of(issued.document).partition("Checking this certificate")[0]
    assert all(item.text in front and item in issued.qualifications for item in found)
    assert campaign.verify(issued.document).qualifications == issued.qualifications
    return {item.kind: item.text for item in found}


def test_a_new_programme_cannot_hide_a_requirement_that_failed(hinge):
    passes(hinge, "SEAL")
    campaign.create_programme(hinge, "part", campaigns=["p/SEAL"])
    assert own(hinge, "part") == {}
    campaign.log_trials(hinge, "p/LATCH", "sample", "fail")
    assert "from 'p', but leaves out LATCH" in own(hinge, "part")["left-out"]
    campaign.record_fix(hinge, "p/LATCH", "sample", action="None")
    assert "left-out" in own(hinge, "part")
    passes(hinge, "LATCH")
    assert own(hinge, "part") == own(hinge, "p") == {}


def test_it_says_which_requirements_were_tested_before_a_new_revision(hinge):
    passes(hinge, "SEAL")
    campaign.record_fix(hinge, "p/LATCH", "sample", action="Thicker latch", revision="B")
    passes(hinge, "LATCH")
    text = own(hinge, "p")["earlier-revision"]
    assert "LATCH brought in the revision 'B'" in text and text.endswith("count for SEAL.")
    campaign.record_fix(hinge, "p/SEAL", "sample", action="Thicker latch", revision="b")
    passes(hinge, "SEAL")
    assert own(hinge, "p") == {}


def test_trials_after_the_revision_need_no_remark(hinge):
    campaign.record_fix(hinge, "p/LATCH", "sample", action="Thicker latch", revision="B")
    for label in ("LATCH", "SEAL"):
        passes(hinge, label)
    assert own(hinge, "p") == {}


def test_many_qualifications_are_summed_up_in_sentences(hinge):
    for label in ("LATCH", "SEAL"):
        name = f"p/{label}"
        campaign.log_trials(hinge, name, "sample", "fail", count=2)
        campaign.void_trials(hinge, name, 1, reason="Slip")
        campaign.record_fix(hinge, name, "sample", action="Rework")
        campaign.log_trials(hinge, name, "sample", "pass", count=3, serial="H-1")
        campaign.log_trials(hinge, name, "sample", "fail")
        campaign.waive_failure(hinge, name, 6, reason="Overload")
    assert "A failure was waived in LATCH and SEAL." in text_of(campaign.report(hinge, "p"))
