import csv
import json
import zipfile
from pathlib import Path

import pytest

import campaign
from campaign import InvalidInputError, log_trials


@pytest.fixture
def busy(accepted):
    campaign.add_objects(accepted, "c", ["=cmd"])
    log_trials(accepted, "c", "=cmd", "fail", note="@SUM(1)", serial="-1", operator="<r><f>1</f></r>", duration=3)
    campaign.record_fix(accepted, "c", "=cmd", action="+Rework; =1+1")
    log_trials(accepted, "c", "=cmd", "pass", count=25, note="Grüße\r\n\x1b")
    campaign.void_trials(accepted, "c", 50, through=51, reason="Slip")
    campaign.void_trials(accepted, "c", log_trials(accepted, "c", "pump", "fail").last_trial, reason="Rig")
    campaign.certify(accepted, "c", "c.html", by="QA")
    return accepted


def test_a_restored_campaign_is_the_same_campaign(busy):
    campaign.export(busy, "c", "c.json")
    # As another JSON tool might write it.
    Path("c.json").write_text(json.dumps(json.loads(Path("c.json").read_bytes()), indent=1, sort_keys=True))
    with campaign.Store("other.db") as other:
        campaign.create_campaign(other, "first", 0.5, 0.5)
        assert campaign.restore(other, "c.json") == campaign.status(busy, "c")
        assert campaign.history(other, "c") == campaign.history(busy, "c")
        assert campaign.verify("c.html", other).current
        with pytest.raises(campaign.ConflictError, match="already exists"):
            campaign.restore(other, "c.json")


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ('"count": 25', '"count": 99', "changed in trials"),
        ('"failed": 1', '"failed": "no"', "damaged"),
        ('"name": "c"', '"name": "d"', "name"),
        ('"version": 5', '"version": 6', "newer"),
        ("\n]}", "", "malformed or incomplete"),
        ("campaign-export", "other", "not a JSON export"),
    ],
)
def test_an_edited_export_is_refused_and_creates_nothing(busy, old, new, says):
    campaign.export(busy, "c", "c.json")
    Path("c.json").write_bytes(Path("c.json").read_bytes().replace(old.encode(), new.encode(), 1))
    with campaign.Store("other.db") as other, pytest.raises(InvalidInputError, match=says):
        campaign.restore(other, "c.json")
    assert not Path("other.db").exists()


def test_no_text_becomes_a_formula(busy):
    campaign.export(busy, "c", "c.csv")
    with Path("c.csv").open(encoding="utf-8-sig", newline="") as file:
        cells = [cell for row in csv.reader(file) for cell in row]
    assert "'@SUM(1)" in cells and not [cell for cell in cells if cell.startswith(tuple("=+-@"))]
    campaign.export(busy, "c", "c.xlsx")
    with zipfile.ZipFile("c.xlsx") as book:
        sheets = b"".join(book.read(name) for name in book.namelist() if "worksheets" in name)
    assert b"@SUM(1)" in sheets and b"<f>" not in sheets


@pytest.mark.parametrize("file", ["c.csv", "c.xlsx"])
def test_an_export_for_people_imports_elsewhere_and_adds_nothing_at_home(busy, file):
    campaign.export(busy, "c", file)
    at_home = campaign.import_trials(busy, "c", file)
    assert (at_home.imported, at_home.fixes) == (0, 0)
    campaign.create_campaign(busy, "d", 0.9, 0.1)
    assert campaign.import_trials(busy, "d", file).status.objects == campaign.status(busy, "c").objects
