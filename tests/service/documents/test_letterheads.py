"""The letterhead, and the numbers that its pattern gives."""

import base64
import io
import re
from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pytest
from PIL import Image, PngImagePlugin

import campaign
from campaign import ConflictError, InvalidInputError, change_letterhead
from tests.support import text_of


def certified(store, name, **particulars):
    campaign.create_campaign(store, name, 0.5, 0.2, particulars=campaign.Particulars(**particulars))
    campaign.log_trials(store, name, "pass", count=3)
    return campaign.certify(store, name, by="Quality lead")


def picture(size=(2000, 500)):
    hidden = PngImagePlugin.PngInfo()
    hidden.add_text("Comment", "<script>hidden</script>")
    Image.new("RGBA", size, (0, 0, 0, 0)).save(file := io.BytesIO(), "PNG", pnginfo=hidden)
    return file.getvalue()


def test_every_new_document_has_it_and_an_issued_one_does_not_change(store):
    before = certified(store, "c")
    change_letterhead(store, name="Lab <1>", address="Street 1\r\n\r\n Town ", logo=picture())
    campaign.approve(store, "c", by="Quality lead")
    for document in (campaign.report(store, "c"), campaign.approved_plan(store, "c"), certified(store, "d").document):
        assert "Lab <1> Street 1 Town" in text_of(document) and b"data:image/png" in document
    assert campaign.reprint(store, "c").document == before.document
    assert campaign.verify(before.document, store).current and campaign.check(store).intact


def test_the_logo_is_drawn_afresh_on_white(store):
    change_letterhead(store, logo=picture())
    shown = base64.b64decode(re.search(rb'data:image/png;base64,(.*?)"', certified(store, "c").document)[1])
    logo = Image.open(io.BytesIO(shown))
    assert (logo.size, logo.getpixel((0, 0))) == ((640, 160), (255, 255, 255)) and b"hidden" not in shown


def test_a_logo_of_sixteen_bits_keeps_its_greys(store):
    Image.new("I;16", (40, 20), 0x8000).save(file := io.BytesIO(), "PNG")
    assert Image.open(io.BytesIO(change_letterhead(store, logo=file.getvalue()).logo)).getpixel((5, 5)) == (128,) * 3


def test_what_is_not_given_stays_and_what_is_empty_goes(store):
    change_letterhead(store, name="Lab", address="Street 1", logo=picture(), numbering="{n}")
    assert change_letterhead(store, address="", logo="") == campaign.Letterhead("Lab", numbering="{n}")


@pytest.mark.parametrize(("own", "tested_by"), [("Lab", False), ("Subcontractor", True)])
def test_another_laboratory_of_a_campaign_is_still_named(store, own, tested_by):
    change_letterhead(store, name="Lab")
    assert (f"Tested by {own}" in text_of(certified(store, "c", laboratory=own).document)) == tested_by


@pytest.mark.parametrize(
    ("change", "says"),
    [
        *(({"numbering": text}, "must hold {n} once") for text in ("TR", "{n}{n}", "{n}{month}", "{n:x}", "{n}\n1")),
        ({"logo": b"<svg xmlns='http://www.w3.org/2000/svg'/>"}, "PNG or JPEG"),
        ({"logo": picture()[:60]}, "cannot be read as a picture"),
        ({"address": "a\n" * 7}, "7 lines"),
    ],
)
def test_a_bad_change_is_refused_whole(pumps, change, says):
    with pytest.raises(InvalidInputError, match=re.escape(says)):
        change_letterhead(pumps, name="Lab", **change)
    assert campaign.letterhead(pumps) == campaign.Letterhead()


def test_n_goes_on_across_campaigns_and_patterns(store):
    numbers = []
    for name, pattern in zip("abcd", ["TR-{n:04}", "TR-{n:04}", "{year}/{n}", "TR-{n:04}"], strict=True):
        change_letterhead(store, numbering=pattern)
        numbers.append(certified(store, name).number)
    assert numbers == ["TR-0001", "TR-0002", f"{date.today().year}/3", "TR-0004"]


def test_a_refused_certificate_uses_no_number(pumps):
    change_letterhead(pumps, numbering="TR-{n}")
    with pytest.raises(ConflictError):
        campaign.certify(pumps, "c", by="Quality lead")
    assert certified(pumps, "d").number == "TR-1"


def test_the_next_number_only_goes_up(store):
    change_letterhead(store, numbering="TR-{n}", next_number=418)
    assert certified(store, "c").number == "TR-418"
    with pytest.raises(ConflictError, match="419 or more"):
        change_letterhead(store, next_number=418)


def test_it_skips_the_numbers_of_restored_certificates(store):
    with campaign.Store("other.db") as other:
        change_letterhead(other, numbering="tr-{n:02}", next_number=7)
        certified(other, "old")
        campaign.export(other, "old", "old.json")
    change_letterhead(store, numbering="TR-{n:02}")
    campaign.restore(store, "old.json")
    assert certified(store, "c").number == "TR-08"


def test_certificates_that_are_issued_at_once_get_different_numbers(store):
    change_letterhead(store, numbering="{n}")
    with ThreadPoolExecutor(4) as pool:
        assert sorted(item.number for item in pool.map(lambda name: certified(store, name), "abcd")) == list("1234")


def test_a_number_stays_text_in_the_footers_stylesheet(store):
    change_letterhead(store, numbering='"</style>\\{n}')
    issued = certified(store, "c")
    assert issued.document.count(b"</style>") == 1 and rb'"Certificate \000022 \00003c ' in issued.document
    assert campaign.verify(issued.document, store).number == '"</style>\\1'
