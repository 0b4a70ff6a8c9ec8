"""Photographs and logs that are kept with trials."""

import base64
import hashlib
import io
import re
from pathlib import Path

import pytest
from PIL import Image

import campaign
from campaign.service.trials.attaching import MAX_ATTACHMENT_BYTES
from tests.support import text_of

PAGE = b"<script>alert(1)</script><svg onload=alert(1)>"


@pytest.fixture
def failed(pumps):
    campaign.log_trials(pumps, "c", "pump", "pass", count=3)
    campaign.log_trials(pumps, "c", "pump", "fail")
    return pumps


def photograph(kind="JPEG", size=(1600, 1200), **options):
    output = io.BytesIO()
    Image.new("RGB", size, "red").save(output, kind, **options)
    return output.getvalue()


def pictures(document):
    found = re.findall(rb'src="data:image/jpeg;base64,([^"]+)"', document)
    return [Image.open(io.BytesIO(base64.b64decode(data))) for data in found]


def test_it_comes_back_whole_from_the_store_an_export_and_a_backup(failed):
    content = bytes(range(256)) * 500
    Path("scope.bin").write_bytes(content)
    kept = campaign.attach(failed, "c", 2, "scope.bin")
    assert (kept.trial, kept.object, kept.size, kept.digest) == (
        2,
        "pump",
        128_000,
        hashlib.sha256(content).hexdigest(),
    )
    campaign.export(failed, "c", "c.json")
    campaign.backup(failed, "copy.db")
    with campaign.Store("restored.db") as restored, campaign.Store("copy.db") as copy:
        campaign.restore(restored, "c.json")
        for store in (failed, restored, copy):
            assert campaign.attachment(store, "c", kept.number) == content and campaign.check(store).intact


def test_the_same_file_is_kept_once_for_each_trial(failed):
    numbers = [campaign.attach(failed, "c", trial, b"log", file_name="a.txt").number for trial in (4, 4, 1)]
    assert numbers == [1, 1, 2]


@pytest.mark.parametrize(
    ("trial", "size", "cause"), [(5, 1, "no trial 5"), (4, 0, "empty"), (4, MAX_ATTACHMENT_BYTES + 1, "25 MB")]
)
def test_refusals(failed, trial, size, cause):
    with pytest.raises(campaign.CampaignError, match=cause):
        campaign.attach(failed, "c", trial, bytes(size))
    assert campaign.history(failed, "c").attachments == ()


def test_a_name_keeps_no_folders(failed):
    assert campaign.attach(failed, "c", 4, b"x", file_name="..\\..\\lab/Насос №3.txt").file == "Насос №3.txt"


def test_only_a_failure_shows_its_photographs_and_only_as_small_upright_copies(failed):
    turned = Image.Exif()
    turned[0x0112] = 6  # the orientation of a phone held upright
    campaign.attach(failed, "c", 1, photograph("PNG"), file_name="pass.png")
    campaign.attach(failed, "c", 4, photograph(exif=turned) + PAGE, file_name="seal.jpg")
    document = campaign.report(failed, "c")
    assert [picture.size for picture in pictures(document)] == [(270, 360)]
    assert "pass.png" in text_of(document) and b"alert" not in document


@pytest.mark.parametrize("content", [PAGE, photograph()[:700], b"GIF89a" + PAGE], ids=["page", "cut", "disguised"])
def test_what_is_no_picture_is_only_listed(failed, content):
    kept = campaign.attach(failed, "c", 4, content, file_name='"><img src=x>.jpg')
    document = campaign.report(failed, "c")
    assert kept.digest in text_of(document) and b"<img" not in document and b"alert" not in document


def test_an_edited_attachment_is_refused_by_restore(failed):
    campaign.attach(failed, "c", 4, b"leak at stem", file_name="a.txt")
    campaign.export(failed, "c", "c.json")
    before, after = (base64.b64encode(text) for text in (b"leak at stem", b"dry all over"))
    Path("c.json").write_bytes(Path("c.json").read_bytes().replace(before, after))
    with campaign.Store("other.db") as other, pytest.raises(campaign.InvalidInputError, match="edited"):
        campaign.restore(other, "c.json")
