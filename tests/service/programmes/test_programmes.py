"""Programmes: their list, their verdict and their documents."""

import csv
import json
import re
from pathlib import Path

import pytest

import campaign
from campaign import Particulars, Verdict
from campaign.reporting.documents import envelope
from campaign.rules.verdict.programmes import verdict_of
from tests.support import text_of

LIST = (
    "ID;Requirement;Reliability;Confidence (%);Min;UoM;Owner\nA;Latch;90%;90;;-;Design\nB;Pull <1>;0,8;90;12,5;N;Lab\n"
)


def create(store, text=LIST, name="p", **options):
    Path("list.csv").write_text(text, encoding="utf-8")
    return campaign.create_programme(store, name, "list.csv", **options)


@pytest.fixture
def listed(store):
    create(store, particulars=Particulars(system="Hinge", customer="Cabinet maker"))
    return store


@pytest.fixture
def passed(listed):
    campaign.log_trials(listed, "p/A", "sample", "pass", count=22)
    for _ in range(11):
        campaign.log_trials(listed, "p/B", "sample", value="13.0")
    return listed


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [
        ("accepted accepted", "accepted"),
        ("accepted in-progress", "in-progress"),
        ("in-progress on-hold accepted", "on-hold"),
        ("on-hold failed", "failed"),
        ("failed rejected accepted", "rejected"),
        ("", "in-progress"),
    ],
)
def test_the_verdict_is_the_first_that_any_requirement_has(verdicts, expected):
    assert verdict_of(map(Verdict, verdicts.split())) == expected


class TestList:
    def test_each_row_is_an_ordinary_campaign(self, listed):
        first, second = (campaign.status(listed, f"p/{label}") for label in "AB")
        assert (first.remaining, second.remaining, str(second.requirement.lower)) == (22, 11, "12.5")
        assert (first.objects[0].name, second.particulars.customer) == ("sample", "Cabinet maker")
        assert [item.name for item in campaign.list_campaigns(listed)] == ["p/A", "p/B"]

    def test_a_row_takes_any_option_of_a_campaign(self, store):
        header = "id,reliability,risk,mtbf,unit,sequential,good,producer risk,fresh units\n"
        made = create(store, header + "M,,0.1,500,h,no,,,\nS,0.9,0.1,,,yes,0.98,0.1,yes\n")
        terms = [item.status.requirement for item in made.requirements]
        assert [(item.kind, item.fresh_units) for item in terms] == [("mtbf", False), ("sequential", True)]

    @pytest.mark.parametrize(
        ("rows", "cause"),
        [
            ("B,0.9,,", "line 3.*the column 'risk'"),
            ("a,0.9,0.1,", "line 3.*listed twice"),
            ("B,0.9,0.1,12", "line 3.*needs a limit"),
            (",0.9,0.1,", "line 3.*'id' is missing"),
        ],
    )
    def test_one_bad_row_stores_nothing(self, pumps, rows, cause):
        with pytest.raises(campaign.InvalidInputError, match=cause):
            create(pumps, f"id,reliability,risk,samples\nA,0.9,0.1,\n{rows}\n")
        assert len(campaign.list_campaigns(pumps)) == 1 and campaign.list_programmes(pumps) == ()

    def test_a_misspelt_limit_is_not_dropped_unasked(self, store):
        text = "id,reliability,risk,lower,uper\nA,0.9,0.1,10,20\n"
        with pytest.raises(campaign.DoubtError, match="'uper'") as raised:
            create(store, text)
        reading, _ = campaign.apply_answers(raised.value.doubts[0].answers[:1], campaign.Reading())
        made = create(store, text, reading=reading)
        assert made.requirements[0].status.requirement.upper == 20

    def test_existing_campaigns_can_be_grouped_once_each(self, accepted):
        assert campaign.create_programme(accepted, "p", campaigns="C").verdict == "accepted"
        with pytest.raises(campaign.InvalidInputError, match="twice"):
            campaign.create_programme(accepted, "q", campaigns=["c", "C"])

    def test_names_are_shared_and_kinds_are_not_confused(self, listed):
        with pytest.raises(campaign.ConflictError, match="programme 'p' already exists"):
            campaign.create_campaign(listed, "P", 0.9, 0.1)
        with pytest.raises(campaign.NotFoundError, match="is a programme"):
            campaign.log_trials(listed, "p", "sample", "pass")
        with pytest.raises(campaign.NotFoundError, match="is a campaign"):
            campaign.programme_status(listed, "p/A")


class TestStatus:
    def test_the_most_urgent_step_comes_first(self, listed):
        campaign.log_trials(listed, "p/B", "sample", value="12.4")
        steps = campaign.programme_steps(listed, "p")
        assert (steps.verdict, list(steps.requirements), steps.total_trials) == ("failed", ["B", "A"], 33)

    def test_a_failure_qualifies_a_later_programme_but_not_its_own_neighbours(self, listed):
        campaign.log_trials(listed, "p/A", "sample", "fail")
        assert [item.qualifications for item in campaign.programme_status(listed, "p").requirements] == [(), ()]
        again = create(listed, name="second try", particulars=Particulars(system="Hinge"))
        assert [found.kind for found in again.requirements[0].qualifications] == ["earlier-campaign"]


class TestCertificate:
    def test_it_needs_every_requirement(self, listed):
        campaign.log_trials(listed, "p/A", "sample", "pass", count=22)
        with pytest.raises(campaign.ConflictError, match="Not accepted: B"):
            campaign.certify(listed, "p", "p.html", by="Quality lead")
        assert "NOT A CERTIFICATE" in text_of(campaign.report(listed, "p")) and not Path("p.html").exists()

    def test_it_leads_with_the_matrix_and_verifies(self, passed):
        issued = campaign.certify(passed, "p", by="Quality lead")
        front = text_of(issued.document).partition("How to check this certificate")[0]
        assert "A Latch 90% at 90% confidence no failure 22 of 22 90.06% Accepted none" in front and "Pull <1>" in front
        assert campaign.verify(issued.document).valid and campaign.verify(issued.document, passed).current
        assert campaign.reprint(passed, "p").document == issued.document

    def test_page_one_says_when_a_whole_record_falls_short(self, passed):
        campaign.record_fix(passed, "p/A", "sample", action="New supplier")
        campaign.log_trials(passed, "p/A", "sample", "fail")
        campaign.record_fix(passed, "p/A", "sample", action="Rework")
        campaign.log_trials(passed, "p/A", "sample", "pass", count=22)
        issued = campaign.certify(passed, "p", by="Quality lead")
        front = text_of(issued.document).partition("How to check this certificate")[0]
        assert "Accepted after 1 retest" in front and "A passed only after a fix" in front
        assert "design as fixed shows a reliability of at least 90.06%" in front
        assert "the whole record shows at least 87.37%. That is less than the required 90%." in front
        assert campaign.verify(issued.document).qualifications == issued.qualifications != ()

    @pytest.mark.parametrize(
        ("change", "current"),
        [
            (lambda store: campaign.log_trials(store, "p/A", "sample", "pass"), True),
            (lambda store: campaign.certify(store, "p/A", by="Quality lead"), True),
            (lambda store: campaign.log_trials(store, "p/B", "sample", "fail"), False),
            (lambda store: campaign.void_trials(store, "p/A", 1, reason="Slip"), False),
            (lambda store: campaign.amend_programme(store, "p", Particulars(customer="Other")), False),
            (lambda store: campaign.certify(store, "p", by="Quality lead"), False),
        ],
    )
    def test_a_change_to_any_member_puts_it_out_of_date(self, passed, change, current):
        issued = campaign.certify(passed, "p", by="Quality lead")
        change(passed)
        assert campaign.verify(issued.document, passed).current is current

    @pytest.mark.parametrize(
        "edit", [(r'"trials": 22', '"trials": 21'), (r'"requirements": \[.*\], "u', '"requirements": [], "u')]
    )
    def test_edited_evidence_fails_even_with_a_new_digest(self, passed, edit):
        issued = campaign.certify(passed, "p", by="Quality lead")
        edited, changes = re.subn(*edit, issued.document.decode().replace(issued.digest, envelope.BLANK))
        assert changes == 1 and not campaign.verify(envelope.seal(edited)[0]).intact

    def test_one_approval_covers_every_member_until_one_is_amended(self, listed):
        approval = campaign.approve(listed, "p", by="Plan owner")
        assert "Pull <1>" in text_of(campaign.approved_plan(listed, "p"))
        assert campaign.status(listed, "p/B").approval.digest == approval.digest
        campaign.amend_campaign(listed, "p/B", 0.5, 0.1)
        rows = campaign.programme_status(listed, "p").requirements
        assert [[found.kind for found in item.qualifications] for item in rows] == [[], ["amended-plan"]]


class TestExport:
    def test_it_restores_with_its_members_plan_and_certificate(self, passed):
        campaign.approve(passed, "p", by="Plan owner")
        issued = campaign.certify(passed, "p", by="Quality lead")
        campaign.export(passed, "p", "p.json")
        with campaign.Store("other.db") as other:
            assert campaign.restore(other, "p.json") == campaign.programme_status(passed, "p")
            assert campaign.verify(issued.document, other).current and campaign.check(other).intact
            assert campaign.approved_plan(other, "p") == campaign.approved_plan(passed, "p")

    @pytest.mark.parametrize("listed_too", [False, True])
    def test_one_that_lacks_a_member_stores_nothing(self, passed, listed_too):
        campaign.export(passed, "p", "p.json")
        export = json.loads(Path("p.json").read_text(encoding="utf-8"))
        uid = next(iter(export["members"]))
        export["writes"] = [write for write in export["writes"] if write.get("member") != uid]
        if listed_too:
            del export["members"][uid]
        Path("p.json").write_text(json.dumps(export), encoding="utf-8")
        with campaign.Store("other.db") as other:
            campaign.create_campaign(other, "own", 0.9, 0.1)
            with pytest.raises(campaign.CampaignError, match=r"edited|missing"):
                campaign.restore(other, "p.json")
            assert len(campaign.list_campaigns(other)) == 1

    def test_a_table_names_each_trials_requirement(self, passed):
        campaign.export(passed, "p", "p.csv")
        rows = list(csv.DictReader(Path("p.csv").read_text(encoding="utf-8-sig").splitlines()))
        assert [(row["requirement"], row["count"], row["value"]) for row in rows[:2]] == [
            ("A", "22", ""),
            ("B", "1", "13.0"),
        ]


def test_the_demo_has_three_kinds_and_verifies(shell):
    made = shell.json("demo --programme")
    rows = shell.json(f"--db {made['database']} program status {made['campaign']} --check")["requirements"]
    assert [row["status"]["requirement"]["kind"] for row in rows] == ["zero-failures", "variables", "life"]
    assert shell.json(f"--db {made['database']} verify {made['certificate']}")["current"]
    assert "Nothing is left" in shell(f"--db {made['database']} next {made['campaign']}").stdout
